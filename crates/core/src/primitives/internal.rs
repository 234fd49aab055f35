//! Steps that the parser and the compiler add of their own accord. No name means them.

use super::prelude::*;
use crate::fault::Notice;
use crate::value::Array;

primitives! {
    /// An array that is written in a program is copied each time that it is evaluated.
    COPY = "";
    fn(_, array: &Array) -> Value { Value::array(array.members().to_vec(), array.origin) }

    /// Assigns a variable through SET and its name.
    SET = "";
    fn(m, name: &Value, value: &Value) {
        if !m.workspace.find(name)?.is_some_and(|symbol| m.variable_exists(symbol)) {
            return Err(Fault::UnknownCall(m.word()));
        }
        super::variables::make(m, name, value.clone())?;
    }

    WARN_OF_SECOND_LIST = "";
    fn(m, condition: &Value) -> Value {
        m.notify_once(&Notice::IfWithTwoLists);
        condition.clone()
    }

    WARN_OF_MISSING_SPACE = "";
    fn(m, name: String, number: &Value) -> f64 {
        m.notify_once(&Notice::MissingSpace { name, number: m.read(number)? });
        m.read(number)?
    }

    /// Shows the next line of a stepped procedure, and waits for Enter.
    STEP = "";
    fn(m, line: &Value) {
        let prompt = format!("{} >>> ", m.plain_printer().text(line, true)?);
        m.read_typed_line(&prompt)?;
    }
}
