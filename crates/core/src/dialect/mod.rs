//! A dialect is data: how text is read, how numbers look, which words exist, what errors say, and the screen.
//!
//! Each dialect is one folder, which fills in a [`Dialect`]. Nothing else asks which one is running.

mod apple;
mod default;
mod jslogo;
mod pico;
mod rules;
mod syntax;
mod terrapin;
mod ucb;

use leatherback_turtle::{Rgb, Size};

pub(crate) use rules::{CatchAll, Rules, Strays, TopLevel, Traced};
pub(crate) use syntax::{AfterQuote, Comments, OpenBracket, Operator, Syntax};

use crate::fault::{Fault, Notice, Outcome};
use crate::machine::Machine;
use crate::primitives::declare::Kind;
use crate::primitives::saving::Format;
use crate::primitives::{Group, Primitive};
use crate::value::print::Printer;
use crate::value::{Letter, Numerals, Value};
use crate::workspace::Standing;
use crate::workspace::cell::Cell;

/// One of the Logos that Leatherback can be.
pub struct Dialect {
    pub(crate) name: &'static str,
    /// What its users call it.
    pub(crate) title: &'static str,
    pub(crate) syntax: Syntax,
    pub(crate) rules: Rules,
    pub(crate) numerals: &'static Numerals,
    /// False and true, as predicates output them.
    pub(crate) truth: [&'static str; 2],
    /// The names of the machine's settings.
    pub(crate) settings: &'static [(&'static str, Cell)],
    /// Variables that exist at the start, buried.
    pub(crate) variables: &'static [(&'static str, &'static str)],
    /// The vocabulary. Groups that have the same title make one chapter of the reference.
    pub(crate) chapters: &'static [&'static Group],
    pub(crate) standing: fn(&Primitive) -> Standing,
    /// Sets up whatever else is different at the start.
    pub(crate) start: fn(&mut Machine),
    /// Logo text that runs before any program.
    pub(crate) prelude: &'static str,
    /// A file that is loaded from the current folder, and whether only for a person at the prompt.
    pub(crate) startup_file: Option<(&'static str, bool)>,
    /// For an instruction, for a line of a definition, and for the rest of a line.
    pub(crate) prompts: [&'static str; 3],
    /// How a letter of a name is spelled in a contents list, however the program wrote it.
    pub(crate) listed_letter: fn(Letter) -> Letter,
    pub(crate) error: fn(&Blame) -> Message,
    /// Keeps an error where the program can find it.
    pub(crate) record: fn(&mut Machine, &Blame, &Message),
    /// What an error's message gains in a procedure, given its name and the running line.
    pub(crate) whereabouts: fn(&Value, &Value, Printer) -> String,
    pub(crate) notice: fn(&Notice, Printer) -> String,
    pub(crate) saving: Format,
    pub(crate) screen: Screen,
}

pub(crate) struct Screen {
    pub field: Size,
    /// Red, green and blue of each numbered colour, from 0 to 100.
    pub palette: fn() -> Vec<[f64; 3]>,
    /// The colours at the start of the palette that cannot be changed.
    pub fixed_colors: usize,
    pub pen: usize,
    pub background: usize,
    /// Red, green and blue, from 0 to 100, of a colour as a program gives it.
    pub color: fn(&Machine, &Value) -> Outcome<[f64; 3]>,
    /// The decimal places after which the turtle's reported position is cut off, if it is.
    pub position_decimals: Option<i32>,
    /// Turtles are numbered from 0 to below this.
    pub turtles: usize,
}

impl Screen {
    /// A colour as the palette holds it.
    pub fn percentages(Rgb(red, green, blue): Rgb) -> [f64; 3] {
        [red, green, blue].map(|byte| f64::from(byte) * 100.0 / 255.0)
    }
}

fn capital(letter: Letter) -> Letter {
    Letter::marked(letter.char().to_ascii_uppercase(), letter.mark())
}

/// Whether a primitive's first name is one of these, which blanks separate.
fn is_among(names: &str, primitive: &Primitive) -> bool {
    // Starting up asks this of every word, so most are turned away by one search.
    let name = primitive.name();
    names.contains(name) && names.split_ascii_whitespace().any(|word| word == name)
}

/// For a dialect to which Leatherback adds these words. Its programs may have procedures of the same names.
fn extra_if_among(names: &str, primitive: &Primitive) -> Standing {
    if is_among(names, primitive) { Standing::Extra } else { Standing::Primitive }
}

/// A fault, and all that is known of where it happened.
pub(crate) struct Blame<'a> {
    pub fault: &'a Fault,
    /// The word to blame, as the program spelled it.
    pub word: &'a Value,
    /// What that word means, if it is built in.
    pub primitive: Option<&'static Primitive>,
    /// The inputs that it had, if they are known.
    pub inputs: &'a [Value],
    /// The running procedure's name, and its running line.
    pub whereabouts: Option<&'a (Value, Value)>,
    /// Writes data as it would be typed.
    pub printer: Printer,
}

impl Blame<'_> {
    /// Which input, counted from 0, is `value`, and what it should have been.
    pub fn input(&self, value: &Value) -> Option<(usize, Kind)> {
        let index = self.inputs.iter().position(|input| input.identity() == value.identity())?;
        let parameters = self.primitive?.inputs;
        Some((index, parameters.get(index).or(parameters.last())?.kind))
    }
}

pub(crate) struct Message {
    pub number: u8,
    pub text: String,
}

impl Dialect {
    /// Berkeley's language with the useful words of the others, drawing black on white.
    pub const DEFAULT: &'static Self = &default::DIALECT;

    /// The dialects that can be asked for by name.
    pub const ALL: &'static [&'static Self] =
        &[&ucb::DIALECT, &apple::DIALECT, &pico::DIALECT, &terrapin::DIALECT, &jslogo::DIALECT];

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name.eq_ignore_ascii_case(name))
    }

    /// The name that `--dialect` takes.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What its users call it, such as "Berkeley Logo".
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// The size of the turtle's field, unless another is chosen.
    pub fn field(&self) -> Size {
        self.screen.field
    }

    /// The file to load first if the current folder has it. `interactive` tells whether a person is at the prompt.
    pub fn startup_file(&self, interactive: bool) -> Option<&'static str> {
        self.startup_file.filter(|&(_, only_at_prompt)| interactive || !only_at_prompt).map(|(name, _)| name)
    }

    /// The name in a program's first line, or the one after `#!`, if that is like `; dialect: apple`.
    pub fn declared_in(text: &str) -> Option<&str> {
        text.lines().nth(usize::from(text.starts_with("#!"))).and_then(Self::declared_by)
    }

    pub(crate) fn declared_by(line: &str) -> Option<&str> {
        let (key, name) = line.trim().strip_prefix(';')?.split_once(':')?;
        key.trim().eq_ignore_ascii_case("dialect").then(|| name.trim())
    }

    /// Every built-in name, with what it means.
    pub(crate) fn words(&self) -> impl Iterator<Item = (&'static str, &'static Primitive, Standing)> {
        let named = |primitive: &'static Primitive| {
            let standing = (self.standing)(primitive);
            primitive.all_names().map(move |name| (name, primitive, standing))
        };
        let operator = |operator: &Operator| (operator.text, operator.meaning, Standing::Primitive);
        let words = self.chapters.iter().flat_map(|group| group.primitives).copied().flat_map(named);
        words.chain(self.syntax.operators.iter().map(operator))
    }
}
