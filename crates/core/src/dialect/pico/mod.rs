//! Pico Logo.

use super::Dialect;
use super::ucb::BERKELEY;

pub(super) static DIALECT: Dialect = Dialect { name: "pico", title: "Pico Logo", ..BERKELEY };
