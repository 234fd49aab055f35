//! Terrapin Logo.

use super::Dialect;
use super::ucb::BERKELEY;

pub(super) static DIALECT: Dialect = Dialect { name: "terrapin", title: "Terrapin Logo", ..BERKELEY };
