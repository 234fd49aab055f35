//! What a turtle draws with.

/// A colour: red, green and blue, each from 0 to 255.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rgb(pub u8, pub u8, pub u8);

/// What the pen does to the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PenMode {
    /// Lays down the pen's colour.
    #[default]
    Paint,
    /// Uncovers the background.
    Erase,
    /// Swaps the pen's colour with the background, so that drawing a line twice removes it.
    Reverse,
}

/// The typeface of a label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Face {
    #[default]
    Mono,
    Sans,
    Serif,
}

/// A pattern of 64 steps, highest bit first, that repeats along a painted line: a set bit draws.
///
/// Erasing and reversing ignore it, or they could not undo a line by retracing it backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dash(pub u64);

impl Dash {
    /// An unbroken line.
    pub const SOLID: Dash = Dash(u64::MAX);

    /// A pattern that repeats every 8 steps.
    pub const fn from_bits(bits: u8) -> Dash {
        Dash(u64::from_be_bytes([bits; 8]))
    }
}

/// A turtle's pen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub down: bool,
    pub mode: PenMode,
    pub color: Rgb,
    /// In steps. However small it is, a line is drawn at least one pixel wide.
    pub width: f64,
    pub dash: Dash,
}
