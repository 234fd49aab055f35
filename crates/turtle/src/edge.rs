//! What happens at the edge of the field.

use std::fmt;

use crate::{Bounds, Point};

/// The most times that one move may wrap around the field.
pub const MAX_WRAPS: u32 = 100_000;

/// Rounding may carry a turtle this far past an edge that it was meant to stop on.
pub(crate) const SLACK: f64 = 1e-9;

/// What the edge of the field does to a turtle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edge {
    /// The turtle comes back in on the opposite side.
    #[default]
    Wrap,
    /// The turtle carries on, out of sight.
    Window,
    /// The turtle may not pass; see [`AtFence`].
    Fence,
}

/// What a move that would cross the fence does instead. Dialects disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum AtFence {
    #[default]
    GoToEdgeAndFail,
    StayAndFail,
    GoToEdge,
}

/// Why a move was not completed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveError {
    /// It met the fence.
    OutOfBounds,
    /// It would wrap more than [`MAX_WRAPS`] times. Nothing was changed.
    TooManyWraps,
    /// It would end at infinity, or at no number at all. Nothing was changed.
    NotFinite,
}

impl fmt::Display for MoveError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            MoveError::OutOfBounds => write!(f, "turtle out of bounds"),
            MoveError::TooManyWraps => write!(f, "one move may wrap at most {MAX_WRAPS} times"),
            MoveError::NotFinite => write!(f, "the turtle cannot go that far"),
        }
    }
}

impl std::error::Error for MoveError {}

/// One of the copies of the field that tile the plane in wrap mode. The field itself is column 0, row 0.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Tile {
    pub column: f64,
    pub row: f64,
}

impl Tile {
    /// The tile that holds `point`. On a border, the one nearer to the field.
    pub fn of(point: Point, field: Bounds) -> Tile {
        let index = |at: f64, half: f64| ((at.abs() - half - SLACK) / (2.0 * half)).ceil().max(0.0).copysign(at);
        Tile { column: index(point.x, field.max.x), row: index(point.y, field.max.y) }
    }

    /// How many edges lie between two tiles.
    pub fn wraps_to(self, other: Tile) -> f64 {
        (other.column - self.column).abs() + (other.row - self.row).abs()
    }

    /// `point` as seen from the centre of this tile.
    pub fn local(self, point: Point, field: Bounds) -> Point {
        Point::new(point.x - self.column * 2.0 * field.max.x, point.y - self.row * 2.0 * field.max.y)
    }
}

/// Where `point` falls when the plane is wrapped onto the field.
pub(crate) fn wrap_point(point: Point, field: Bounds) -> Point {
    field.clamp(Tile::of(point, field).local(point, field))
}

/// Cuts a line where it wraps and passes each piece to `draw`. The caller limits the number of wraps.
pub(crate) fn wrap_line(from: Point, to: Point, field: Bounds, mut draw: impl FnMut(Point, Point)) {
    let (mut tile, last) = (Tile::of(from, field), Tile::of(to, field));
    let (dx, dy) = (to.x - from.x, to.y - from.y);
    // The fraction of the line at which it leaves a tile along one axis.
    let exit = |index: f64, last: f64, start: f64, change: f64, half: f64| {
        if index == last { f64::INFINITY } else { ((2.0 * index + change.signum()) * half - start) / change }
    };
    let mut start = from;
    for _ in 0..tile.wraps_to(last) as u32 {
        let sideways = exit(tile.column, last.column, from.x, dx, field.max.x);
        let upright = exit(tile.row, last.row, from.y, dy, field.max.y);
        let fraction = sideways.min(upright);
        let end = Point::new(from.x + dx * fraction, from.y + dy * fraction);
        // A line that only touches a tile's corner or edge leaves no dot there.
        if start.distance(end) > SLACK {
            draw(field.clamp(tile.local(start, field)), field.clamp(tile.local(end, field)));
        }
        if sideways <= upright {
            tile.column += dx.signum();
        } else {
            tile.row += dy.signum();
        }
        start = end;
    }
    draw(field.clamp(last.local(start, field)), field.clamp(last.local(to, field)));
}
