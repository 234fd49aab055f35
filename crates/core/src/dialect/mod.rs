//! A dialect is data: how text is read, how numbers look, which words exist, what errors say, and the screen.

mod ucb;

use leatherback_turtle::Size;

use crate::fault::{Fault, Notice};
use crate::primitives::Primitive;
use crate::value::print::Printer;
use crate::value::{Letter, Numerals, Value};
use crate::workspace::Standing;
use crate::workspace::cell::Cell;

/// One of the Logos that Leatherback can be.
pub struct Dialect {
    pub(crate) name: &'static str,
    pub(crate) syntax: Syntax,
    pub(crate) numerals: &'static Numerals,
    /// False and true, as predicates output them.
    pub(crate) truth: [&'static str; 2],
    /// How a letter of a name is spelled in a contents list, however the program wrote it.
    pub(crate) listed_letter: fn(Letter) -> Letter,
    /// The names of the machine's settings.
    pub(crate) settings: &'static [(&'static str, Cell)],
    /// Variables that exist at the start, buried.
    pub(crate) variables: &'static [(&'static str, &'static str)],
    pub(crate) vocabulary: fn() -> Vec<(&'static str, &'static Primitive, Standing)>,
    /// Words a fault, given the word to blame.
    pub(crate) error: fn(&Fault, &Value, Printer) -> Message,
    /// What an error's message gains in a procedure, given its name and the running line.
    pub(crate) whereabouts: fn(&Value, &Value, Printer) -> String,
    pub(crate) notice: fn(&Notice, Printer) -> String,
    pub(crate) screen: Screen,
}

pub(crate) struct Syntax {
    /// `;` starts a comment.
    pub comments: bool,
    /// `|` protects what it encloses.
    pub bars: bool,
    /// Braces enclose an array.
    pub arrays: bool,
    /// `~` continues a line.
    pub continuation: bool,
    pub operators: &'static [Operator],
    /// What a minus sign does.
    pub sign: &'static Primitive,
}

pub(crate) struct Operator {
    pub text: &'static str,
    /// A higher level binds more tightly.
    pub level: u8,
    pub meaning: &'static Primitive,
}

pub(crate) struct Screen {
    pub field: Size,
    /// Red, green and blue of each numbered colour, from 0 to 100.
    pub palette: &'static [[f64; 3]],
    /// The colours at the start of the palette that cannot be changed.
    pub fixed_colors: usize,
    pub pen: usize,
    pub background: usize,
    /// Whether CSS colours such as `coral` and `#ff7f50` are understood.
    pub color_names: bool,
    /// The decimal places after which the turtle's reported position is cut off, if it is.
    pub position_decimals: Option<i32>,
}

pub(crate) struct Message {
    pub number: u8,
    pub text: String,
    pub hint: Option<String>,
}

impl Dialect {
    /// Berkeley's language, drawing black on white and knowing colours by name.
    pub const DEFAULT: &'static Self = &ucb::DEFAULT;

    /// The dialects that can be asked for by name.
    pub const ALL: &'static [&'static Self] = &[&ucb::UCB];

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name.eq_ignore_ascii_case(name))
    }

    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The size of the turtle's field, unless another is chosen.
    pub fn field(&self) -> Size {
        self.screen.field
    }

    /// Every built-in name, with what it means.
    pub(crate) fn words(&self) -> impl Iterator<Item = (&'static str, &'static Primitive, Standing)> {
        let operators =
            self.syntax.operators.iter().map(|operator| (operator.text, operator.meaning, Standing::Primitive));
        (self.vocabulary)().into_iter().chain(operators)
    }
}
