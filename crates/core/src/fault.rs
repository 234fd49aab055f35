//! What can go wrong, as data. The machine adds the place, and the dialect supplies the words.

use crate::host::HostError;
use crate::value::Value;

pub(crate) type Outcome<T> = Result<T, Fault>;

#[derive(Clone, Debug)]
pub(crate) enum Fault {
    /// An input of the wrong kind. ERRACT may replace it.
    BadInput(Value),
    /// An input of the right kind that cannot be used.
    OutOfRange(Value),
    NotTruth(Value),
    DivisionByZero(Value),
    NoSuchItem { index: Value },
    BadTemplate(Value),
    BadDefault(Value),
    Circular,

    NoValue(Value),
    /// A name in an instruction. ERRACT may supply its output.
    UnknownCall(Value),
    /// A name given as data.
    UnknownProcedure(Value),
    IsPrimitive(Value),
    AlreadyDefined(Value),

    NoOutput { from: Value, to: Value },
    UnusedValue(Value),
    UnusedOutput(Value),
    NotEnoughInputs,
    TooManyInputs,
    TooMuchInParentheses,
    SeveralExpressions(Value),
    MacroGave(Option<Value>),

    UnclosedParenthesis,
    /// A bracket, brace, parenthesis or bar still open where the text ends.
    Unclosed(char),
    Unexpected(char),
    EndInsideInstruction { procedure: Value },
    DefiningInProcedure,

    OnlyInProcedure,
    LeavingRunResult,
    NotPaused,
    NoTest,
    NoCatch(Value),
    NoTag(Value),
    /// `throw "error`, with or without a message.
    Thrown(Option<Value>),
    /// An error that a library word raises in words of its own.
    EmptyClause,
    HandlerLoop,

    CannotOpen { file: Value, cause: HostError },
    AlreadyOpen(Value),
    NotOpen(Value),
    AlreadyDribbling,
    Host(HostError),

    OutOfBounds,
    TooManyWraps,
    OutOfMemory,
    TooDeep,
    TooNested,
    TooManyLoads,

    /// The user asked to stop. It cannot be caught.
    Interrupted,
    /// No error: the primitive needs input that has not arrived, and will be tried again.
    Pending,
}

impl From<HostError> for Fault {
    fn from(error: HostError) -> Self {
        Self::Host(error)
    }
}

/// Something doubtful that does not stop the program.
#[derive(Clone, Debug)]
pub(crate) enum Notice {
    IfWithTwoLists,
    MissingSpace { name: String, number: String },
    MissingEnd(Value),
    Defined(Value),
    Shadowed(Value),
    Pausing,
}
