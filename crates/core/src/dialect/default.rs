//! The default dialect: Berkeley's language, with the useful words of the others.

use super::ucb::{self, BERKELEY};
use super::{Dialect, Screen};
use crate::primitives::graphics;

pub(super) static DIALECT: Dialect = Dialect {
    name: "default",
    title: "Leatherback Logo",
    screen: Screen { pen: 0, background: 7, color: graphics::color_or_name, turtles: 1 << 16, ..ucb::SCREEN },
    ..BERKELEY
};
