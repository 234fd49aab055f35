//! The yardstick for `bench/costs strokes`: tiny-skia alone draws a million short strokes, and they are saved as a PNG.

use tiny_skia::{Color, LineCap, Paint, PathBuilder, Pixmap, Stroke, Transform};

const SIDE: u32 = 800;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("name the PNG file to write")?;
    let mut pixmap = Pixmap::new(SIDE, SIDE).ok_or("no pixmap")?;
    pixmap.fill(Color::WHITE);
    let (paint, stroke) = (Paint::default(), Stroke { line_cap: LineCap::Round, ..Stroke::default() });
    let (mut x, mut y, mut heading) = (400.0, 400.0, 0.0_f64);
    for round in 1..=1_000_000 {
        let (sin, cos) = libm::sincos(heading.to_radians());
        let mut line = PathBuilder::new();
        line.move_to(x as f32, y as f32);
        (x, y) = (x + 5.0 * sin, y - 5.0 * cos);
        line.line_to(x as f32, y as f32);
        pixmap.stroke_path(&line.finish().ok_or("no path")?, &paint, &stroke, Transform::identity(), None);
        (x, y) = (x.rem_euclid(SIDE.into()), y.rem_euclid(SIDE.into()));
        heading = (heading + f64::from(round * 7 % 61) - 29.9) % 360.0;
    }
    let mut encoder = png::Encoder::new(std::fs::File::create(path)?, SIDE, SIDE);
    encoder.set_color(png::ColorType::Rgba);
    Ok(encoder.write_header()?.write_image_data(pixmap.data())?)
}
