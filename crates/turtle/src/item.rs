//! The things that a [`Scene`](crate::Scene) is made of. Their coordinates are in steps, with the scrunch applied.

use std::sync::Arc;

use crate::{Dash, Face, Pen, PenMode, Point, Rgb, Size};

/// The widest pen and the tallest label that a Scene records, in steps.
const MAX_THICKNESS: f64 = 100_000.0;

/// The source position of the instruction that drew an item. Its meaning is up to the caller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Origin(pub u32);

impl Origin {
    /// For what no instruction drew: baked pixels, and pictures read from a file.
    pub const NONE: Origin = Origin(u32::MAX);
}

/// Something that was drawn.
#[derive(Clone, Copy, Debug)]
pub enum Item<'a> {
    Strokes(Strokes<'a>),
    Polygon(&'a Polygon),
    Flood(&'a Flood),
    Label(&'a Label),
    Image(&'a Image),
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub mode: PenMode,
    pub color: Rgb,
    pub width: f32,
    pub dash: Dash,
}

impl Style {
    #[inline]
    pub(crate) fn of(pen: &Pen) -> Style {
        Style { mode: pen.mode, color: pen.color, width: thickness(pen.width) as f32, dash: pen.dash }
    }
}

/// Brings a pen width or label height within what a Scene records.
#[inline]
pub(crate) fn thickness(steps: f64) -> f64 {
    if steps > 0.0 { steps.min(MAX_THICKNESS) } else { 0.0 }
}

/// A corner of a line, with the instruction that drew the stroke ending there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub(crate) x: f32,
    pub(crate) y: f32,
    pub origin: Origin,
}

impl Vertex {
    /// Stands between two lines of one style.
    pub(crate) const GAP: Vertex = Vertex { x: f32::NAN, y: f32::NAN, origin: Origin::NONE };

    #[inline]
    pub(crate) fn new(point: Point, origin: Origin) -> Vertex {
        Vertex { x: point.x as f32, y: point.y as f32, origin }
    }

    /// Where it is.
    #[inline]
    pub fn point(self) -> Point {
        Point::new(self.x.into(), self.y.into())
    }
}

/// Consecutive strokes in one style.
#[derive(Clone, Copy, Debug)]
pub struct Strokes<'a> {
    pub style: Style,
    pub(crate) vertices: &'a [Vertex],
}

impl<'a> Strokes<'a> {
    /// Other vertices in the same style, such as a part of one of the lines.
    pub fn with(self, vertices: &'a [Vertex]) -> Self {
        Self { vertices, ..self }
    }

    /// Each connected line, as two or more vertices. A stroke that ends where it starts is a dot.
    pub fn lines(self) -> impl Iterator<Item = &'a [Vertex]> {
        self.vertices.split(|vertex| vertex.x.is_nan()).filter(|line| line.len() > 1)
    }
}

/// The inside of a shape, by the even-odd rule. Its outline, if it has one, follows as strokes.
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    pub corners: Vec<Point>,
    pub color: Rgb,
    pub mode: PenMode,
    pub origin: Origin,
}

/// A flood fill of the area of one colour around a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Flood {
    pub at: Point,
    pub color: Rgb,
    pub mode: PenMode,
    /// The background at the time, which decides what counted as a boundary.
    pub background: Rgb,
    pub origin: Origin,
}

/// Text.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    /// The start of the baseline.
    pub at: Point,
    /// The direction in which the text runs: 90 is level.
    pub heading: f64,
    pub height: f64,
    pub face: Face,
    pub color: Rgb,
    pub mode: PenMode,
    pub origin: Origin,
}

/// A bitmap, stretched over an upright rectangle.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub bitmap: Arc<Bitmap>,
    pub top_left: Point,
    pub size: Size,
    pub origin: Origin,
}

/// Pixels, row by row from the top: red, green, blue and alpha, not premultiplied.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    pub width: u32,
    pub height: u32,
    pub rgba: Vec<u8>,
}

impl Bitmap {
    /// Whether there are pixels, and as many as the width and height promise.
    pub(crate) fn is_drawable(&self) -> bool {
        !self.rgba.is_empty() && self.rgba.len() as u128 == u128::from(self.width) * u128::from(self.height) * 4
    }
}
