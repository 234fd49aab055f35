//! jslogo.

use super::Dialect;
use super::ucb::BERKELEY;

pub(super) static DIALECT: Dialect = Dialect { name: "jslogo", title: "jslogo", ..BERKELEY };
