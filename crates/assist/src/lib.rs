//! Understands Logo source without running it, for the prompt, the language server and the page alike.
//!
//! Any text is accepted. Offsets count its bytes, and one that is out of place is rounded down.
//!
//! ```
//! use leatherback_assist::Analysis;
//! use leatherback_core::Dialect;
//!
//! let analysis = Analysis::new("repeat 4 [forw", Dialect::DEFAULT);
//! assert_eq!(analysis.completions(14).items[0].name, "forward");
//! assert_eq!(analysis.unfinished().unwrap().hint, "Type `]` to finish.");
//! ```

mod check;
mod colors;
mod complete;
mod describe;
mod format;
mod loads;
mod navigate;
mod nesting;
mod scope;

use leatherback_core::Dialect;
use leatherback_core::outline::Outline;
pub use leatherback_core::outline::{Edit, Extent, Known};

pub use check::{Fix, Problem, Severity, fix};
pub use colors::{Class, Colored};
pub use complete::{Completion, Completions, NameKind};
pub use describe::{Hover, Signature};
pub use format::format;
pub use loads::Load;
pub use navigate::Symbol;
pub use nesting::Unfinished;

/// What is known of one text. Make another after each edit.
pub struct Analysis<'a> {
    outline: Outline<'a>,
    /// The text is a whole program, and not something typed into a workspace.
    is_program: bool,
}

impl<'a> Analysis<'a> {
    /// Of a whole program.
    pub fn new(text: &'a str, dialect: &'static Dialect) -> Self {
        Self { is_program: true, ..Self::with(text, dialect, &Known::default()) }
    }

    /// Of text that is typed into a workspace.
    pub fn with(text: &'a str, dialect: &'static Dialect, known: &Known) -> Self {
        Self { outline: Outline::of(text, dialect, known), is_program: false }
    }

    fn rounded(&self, offset: usize) -> usize {
        self.outline.text.floor_char_boundary(offset)
    }
}

/// A text after some edits. Of two that overlap, the first is made.
pub fn apply(text: &str, edits: &[Edit]) -> String {
    Edit::apply(text, Extent::new(0, text.len()), edits)
}
