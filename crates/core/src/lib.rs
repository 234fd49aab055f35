//! The Logo language: values, reader, dialects, compiler, machine and primitives. It does no I/O of its own.
//!
//! ```
//! use leatherback_core::{Logo, Options, Step};
//!
//! let mut logo = Logo::new(String::new(), Options::default());
//! logo.load("squares.logo", "show map [? * ?] [1 2 3]");
//! while logo.run(10_000)? == Step::OutOfFuel {}
//! assert_eq!(logo.host(), "[1 4 9]\n");
//! # Ok::<(), leatherback_core::Error>(())
//! ```

#[macro_use]
mod primitives;

mod compile;
mod dialect;
mod embedding;
mod encoding;
mod error;
mod fault;
mod help;
#[doc(hidden)]
pub mod hints;
mod host;
mod limits;
mod logo;
mod machine;
mod meter;
#[doc(hidden)]
pub mod observe;
#[doc(hidden)]
pub mod outline;
mod read;
mod source;
mod value;
mod workspace;

pub use dialect::Dialect;
pub use embedding::Datum;
pub use error::Error;
pub use help::{Example, Help};
pub use host::{Access, Console, File, Host, HostError, Layout, Listed, Look, Mouse, Press, STANDOUT, Typed};
pub use limits::SOURCE_BYTES;
pub use logo::{Logo, Options, Step};
pub use meter::Interrupter;
pub use source::{Place, decode};
