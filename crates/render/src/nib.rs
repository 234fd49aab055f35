//! Where a pen's strokes fall among the pixels. Every back end asks here, so that they agree.

use leatherback_turtle::{Point, Vertex};

use crate::frame::{Frame, crisp_offset};
use crate::path::{self, Piece};

/// A stroke this many pixels long is taken for a straight side, and not for part of a curve.
pub(crate) const LONG: f64 = 24.0;

/// A pen as a frame sees it.
#[derive(Clone, Copy)]
pub(crate) struct Nib {
    pub frame: Frame,
    /// In pixels.
    pub width: f64,
    /// Half a pixel right and down, if that is what it takes for lines at whole steps to have sharp edges.
    pub shift: f64,
}

impl Nib {
    pub fn new(frame: Frame, width: f32) -> Nib {
        let width = frame.pen_pixels(width);
        let shift = if width.fract() == 0.0 { (crisp_offset(width) - crisp_offset(frame.scale)).abs() } else { 0.0 };
        Nib { frame, width, shift }
    }

    /// The parts of a line that may be seen, in steps.
    pub fn pieces(self, line: &[Vertex]) -> impl Iterator<Item = Piece> {
        // A long stroke stays long when it is clipped, so a small frame shows the same pixels as a large one.
        path::pieces(line, self.frame.visible(self.width / 2.0 + 2.0 + LONG))
    }

    /// A piece in device coordinates.
    pub fn place(self, piece: Piece) -> Piece {
        // Rounding away the last bits lets a line retraced by other arithmetic land on the same pixels.
        let settle = |at: f64| ((at + self.shift) * 256.0).round() / 256.0;
        let [from, to] = [piece.from, piece.to].map(|end| self.frame.to_device(end));
        Piece { from: Point::new(settle(from.x), settle(from.y)), to: Point::new(settle(to.x), settle(to.y)) }
    }

    /// The parts of a line that may be seen, in device coordinates.
    pub fn placed_pieces(self, line: &[Vertex]) -> impl Iterator<Item = Piece> {
        self.pieces(line).map(move |piece| self.place(piece))
    }

    /// Whether both edges of a piece, given in steps, lie between pixels.
    pub fn is_sharp(self, piece: Piece) -> bool {
        let Piece { from, to } = self.place(piece);
        let fits = |middle: f64| [-0.5, 0.5].iter().all(|side| (middle + side * self.width).fract() == 0.0);
        (from.x == to.x && fits(from.x)) || (from.y == to.y && fits(from.y))
    }
}
