//! Apple Logo.

use super::Dialect;
use super::ucb::BERKELEY;

pub(super) static DIALECT: Dialect = Dialect { name: "apple", title: "Apple Logo", ..BERKELEY };
