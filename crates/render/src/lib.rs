//! Turns a [`Scene`] into pixels, PNG, SVG, PDF, EPS or GIF. Nothing here touches a file or a window.
//!
//! [`Canvas`] is the only rasteriser. The vector formats write strokes, shapes and labels as paths, and borrow its
//! pixels for what has no outline: flood fills, reversed strokes and bitmaps. A drawing with so many of
//! those, or of letters, that the file would run to hundreds of megabytes is embedded as one picture instead,
//! which [`Format::encode`] reports.
//!
//! ```
//! use leatherback_render::{View, pixel, svg};
//! use leatherback_turtle::{Origin, Point, Rgb, Size, World};
//!
//! let mut world = World::new(Size { width: 200.0, height: 200.0 }, Rgb(255, 0, 0), Rgb(255, 255, 255));
//! world.forward(50.0, Origin::NONE)?;
//! assert_eq!(pixel(world.scene(), Point::new(0.0, 25.0)), Rgb(255, 0, 0));
//! assert!(svg(world.scene(), View::default())?.contains("<path"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod baking;
mod canvas;
mod compare;
mod dash;
mod encode;
mod eps;
mod figure;
mod film;
mod format;
mod frame;
mod nib;
mod path;
mod pdf;
mod plotter;
mod sight;
mod svg;
mod text;
mod vector;
mod viewer;

use leatherback_turtle::{Bitmap, Dash, Item, Point, Rgb, Scene};

pub use baking::{Baker, abridge, bake};
pub use canvas::Canvas;
pub use compare::{Comparison, Likeness, compare};
pub use eps::eps;
pub use figure::{Figure, Overlay};
pub use film::{Film, gif};
pub use format::{Format, Loss};
pub use frame::{MAX_PIXELS, RenderError, View, check_size, extent, overflows};
pub use pdf::pdf;
pub use sight::Sight;
pub use svg::svg;
pub use text::label_size;
pub use viewer::{Viewer, Viewport, bitmap_png};

use frame::Frame;

/// The drawing as a PNG file.
pub fn png(scene: &Scene, view: View) -> Result<Vec<u8>, RenderError> {
    let canvas = Canvas::new(scene, view)?;
    encode::png(canvas.width(), canvas.height(), png::ColorType::Rgb, &canvas.rgb())
}

/// The drawing, framed closely but showing no more than the field, as a PNG file of at most about `pixels` on a side.
pub fn thumbnail(scene: &Scene, pixels: u32) -> Result<Vec<u8>, RenderError> {
    if overflows(scene) {
        let scale = f64::from(pixels) / scene.field().width.max(scene.field().height);
        return png(scene, View { scale, fit: false });
    }
    let canvas = Canvas::of(scene, Frame::within(frame::extent(scene), pixels.into(), 2.0));
    encode::png(canvas.width(), canvas.height(), png::ColorType::Rgb, &canvas.rgb())
}

/// Copies a rectangle of the drawing, a pixel to a step. It is transparent where only the background shows.
///
/// Each side is limited to [`MAX_PIXELS`].
pub fn cut(scene: &Scene, top_left: Point, width: u32, height: u32) -> Bitmap {
    let (width, height) = (width.min(MAX_PIXELS), height.min(MAX_PIXELS));
    if width == 0 || height == 0 {
        return Bitmap { width, height, rgba: Vec::new() };
    }
    region(scene, top_left, width, height).ink()
}

/// The colour seen at a point. This draws the Scene; to ask often, keep a [`Canvas`].
pub fn pixel(scene: &Scene, at: Point) -> Rgb {
    region(scene, at, 1, 1).color_at(at).unwrap_or(scene.background())
}

fn region(scene: &Scene, top_left: Point, width: u32, height: u32) -> Canvas {
    let mut canvas = Canvas::of(scene, Frame::region(top_left, width, height));
    // Where a flood stops and where a dash starts depend on lines that may lie anywhere on the field.
    let looks_afar = |item| match item {
        Item::Strokes(strokes) => strokes.style.dash != Dash::SOLID,
        item => matches!(item, Item::Flood(_)),
    };
    if scene.items().any(looks_afar) {
        canvas.copy_from(&Canvas::of(scene, Frame::nearest(scene, View::default())));
    }
    canvas
}
