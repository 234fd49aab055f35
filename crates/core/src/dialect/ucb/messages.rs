//! Berkeley Logo's error numbers and words.

use leatherback_turtle::MAX_WRAPS;

use crate::dialect::Message;
use crate::fault::{Fault, Notice};
use crate::limits;
use crate::value::Value;
use crate::value::print::{Printer, Quoting};

/// Letters of a thrown message, or of a procedure's line, that are shown.
const LONG_TEXT: usize = 400;

pub(super) fn error(fault: &Fault, word: &Value, printer: Printer) -> Message {
    let plain = printer.quoting(Quoting::None);
    let (data, name) = (|value: &Value| printer.abridged(value), |value: &Value| plain.abridged(value));
    let who = name(word);
    let dislike = |value: &Value| format!("{who} doesn't like {} as input", data(value));
    let (number, text) = match fault {
        Fault::OutOfMemory => (1, "out of space".into()),
        Fault::TooDeep | Fault::TooNested | Fault::TooManyLoads => (2, "stack overflow".into()),
        Fault::OutOfBounds | Fault::TooManyWraps => (3, "turtle out of bounds".into()),
        Fault::OutOfRange(value) | Fault::DivisionByZero(value) | Fault::NoSuchItem { index: value } => {
            (4, dislike(value))
        }
        Fault::NoTag(value) => (4, dislike(value)),
        Fault::NoSlot(number) => (4, format!("? doesn't like {number} as input")),
        Fault::Circular => (4, format!("{who} doesn't like a circular list as input")),
        Fault::NoOutput { from, to } => (5, format!("{} didn't output to {}", name(from), name(to))),
        Fault::NotEnoughInputs => (6, format!("not enough inputs to {who}")),
        Fault::BadInput(value) | Fault::NotTruth(value) => (7, dislike(value)),
        Fault::TooManyInputs => (8, format!("too many inputs to {who}")),
        Fault::TooMuchInParentheses => (8, "too much inside ()'s".into()),
        Fault::UnusedValue(value) => (9, format!("You don't say what to do with {}", data(value))),
        Fault::UnclosedParenthesis | Fault::Unclosed('(') => (10, "too many ('s".into()),
        Fault::NoValue(variable) => (11, format!("{} has no value", data(variable))),
        Fault::Unexpected(']') => (26, "unexpected ']'".into()),
        Fault::Unexpected('}') => (27, "unexpected '}'".into()),
        Fault::Unexpected(char) => (12, format!("unexpected '{char}'")),
        Fault::UnknownCall(unknown) => (13, format!("I don't know how  to {}", data(unknown))),
        Fault::NoCatch(tag) => (14, format!("Can't find catch tag for {}", name(tag))),
        Fault::NotPaused => (14, "Can't find catch tag for pause".into()),
        Fault::AlreadyDefined(procedure) => (15, format!("{} is already defined", name(procedure))),
        Fault::Interrupted | Fault::Pending => (16, "Stopping...".into()),
        Fault::AlreadyDribbling => (17, "Already dribbling".into()),
        Fault::Host(cause) => (18, format!("File system error: {cause}")),
        Fault::Thrown(None) => (21, "Throw \"Error".into()),
        Fault::IsPrimitive(primitive) => (22, format!("{} is a primitive", name(primitive))),
        Fault::DefiningInProcedure => (23, "Can't use TO inside a procedure".into()),
        Fault::UnknownProcedure(unknown) => (24, format!("I don't know how  to {}", name(unknown))),
        Fault::NoTest => (25, format!("{who} without TEST")),
        Fault::MacroGave(value) => {
            (29, format!("Macro returned {} instead of a list", value.as_ref().map_or("nothing".into(), data)))
        }
        Fault::UnusedOutput(value) => (30, format!("You don't say what to do with {}", data(value))),
        Fault::OnlyInProcedure => (31, format!("Can only use {who} inside a procedure")),
        Fault::BadTemplate(template) => (32, format!("APPLY doesn't like {} as input", data(template))),
        Fault::EndInsideInstruction { procedure } => {
            (33, format!("END inside multi-line instruction in {}", name(procedure)))
        }
        Fault::Thrown(Some(message)) => (35, printer.abridged_to(message, false, LONG_TEXT)),
        Fault::EmptyClause => (35, format!("Empty {} clause", who.to_uppercase())),
        Fault::ClauseNotTruth(value) => (35, format!("{} not TRUE or FALSE", name(value))),
        Fault::HandlerLoop => (35, "Erract loop".into()),
        Fault::Unclosed(opener) => {
            (36, format!("End of input inside a multi-line instruction: this {opener} is never closed"))
        }
        Fault::BadDefault(default) => (37, format!("Bad default expression for optional input: {}", data(default))),
        Fault::LeavingRunResult => (38, "Can't use OUTPUT or STOP inside RUNRESULT".into()),
        Fault::CannotOpen { file, .. } => (40, format!("I can't open file {}", name(file))),
        Fault::AlreadyOpen(file) => (41, format!("File {} already open", name(file))),
        Fault::NotOpen(file) => (42, format!("File {} not open", name(file))),
        Fault::SeveralExpressions(list) => (43, format!("Runlist {} has more than one expression", data(list))),
        Fault::At(_, fault) => return error(fault, word, printer),
        Fault::Unhandled(error) => (35, error.message().into()),
    };
    Message { number, text, hint: hint(fault) }
}

/// The cause, where the classic words leave it out.
fn hint(fault: &Fault) -> Option<String> {
    Some(match fault {
        Fault::OutOfMemory => {
            "the program's words, lists, variables and drawing have filled the memory that it may use".into()
        }
        Fault::TooDeep => format!("over {} calls were waiting at once; is a stop rule missing?", limits::CALL_DEPTH),
        Fault::TooNested => format!("this expression is nested too deeply; the limit is {} levels", limits::NESTING),
        Fault::TooManyLoads => format!("over {} files were loading at once; does one load itself?", limits::LOAD_DEPTH),
        Fault::TooManyWraps => format!("this move would wrap round the field over {MAX_WRAPS} times"),
        Fault::DivisionByZero(_) => "nothing can be divided by zero".into(),
        Fault::NoSlot(_) => "no template that is running has this input".into(),
        Fault::NoTag(_) => "no line of this procedure starts with TAG and that word".into(),
        Fault::CannotOpen { cause, .. } => cause.to_string(),
        _ => return None,
    })
}

pub(super) fn whereabouts(procedure: &Value, line: &Value, printer: Printer) -> String {
    format!("  in {}\n{}", printer.abridged(procedure), printer.abridged_to(line, true, LONG_TEXT))
}

pub(super) fn notice(notice: &Notice, printer: Printer) -> String {
    match notice {
        Notice::IfWithTwoLists => "Assuming you mean IFELSE, not IF".into(),
        Notice::MissingSpace { name, number } => format!("Assuming you meant '{name} {number}', not {name}{number}"),
        Notice::MissingEnd(procedure, place) => {
            let place = place.as_ref().map(|place| format!(" ({place})")).unwrap_or_default();
            format!(
                "Assuming END: the definition of {}{place} runs to the end of the input",
                printer.abridged(procedure)
            )
        }
        Notice::Defined(procedure) => format!("{} defined", printer.abridged(procedure)),
        Notice::Shadowed(variable) => {
            format!("Warning: {} shadowed by local in procedure call", printer.abridged(variable))
        }
        Notice::Pausing => "Pausing...".into(),
    }
}
