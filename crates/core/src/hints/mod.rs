//! The cause of an error, where a dialect's classic words leave it out.

use leatherback_turtle::MAX_WRAPS;

use crate::dialect::{Blame, Dialect};
use crate::fault::Fault;
use crate::limits;
use crate::machine::Machine;
use crate::source::Place;
use crate::value::Value;

pub(crate) fn hint(_machine: &Machine, blame: &Blame, _place: Option<&Place>) -> Option<String> {
    Some(match blame.fault {
        Fault::UnknownCall(name) | Fault::UnknownProcedure(name) => return other_dialects(name),
        Fault::OutOfMemory => {
            "the program's words, lists, variables and drawing have filled the memory that it may use".into()
        }
        Fault::TooDeep => format!("over {} calls were waiting at once; is a stop rule missing?", limits::CALL_DEPTH),
        Fault::TooNested => format!("this expression is nested too deeply; the limit is {} levels", limits::NESTING),
        Fault::TooManyLoads => format!("over {} files were loading at once; does one load itself?", limits::LOAD_DEPTH),
        Fault::TooManyWraps => format!("this move would wrap round the field over {MAX_WRAPS} times"),
        Fault::DivisionByZero(_) => "nothing can be divided by zero".into(),
        Fault::NoSlot(_) => "no template that is running has this input".into(),
        Fault::NoTag(_) => "no line of this procedure is marked with that word".into(),
        Fault::CannotOpen { cause, .. } => cause.to_string(),
        _ => return None,
    })
}

fn other_dialects(name: &Value) -> Option<String> {
    let word_of = |dialect: &'static Dialect| {
        dialect.words().find(|(word, ..)| name.spells(word)).map(|(word, ..)| (word, dialect))
    };
    let (word, dialect) = Dialect::ALL.iter().copied().find_map(word_of)?;
    Some(format!("`{word}` is a word of {}; try --dialect {}", dialect.title, dialect.name))
}
