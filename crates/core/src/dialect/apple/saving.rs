//! Writes the workspace as the instructions that make it again.

use super::definitions::is_name;
use super::listing::{definition, line, title};
use super::packages::{Choice, is_buried};
use crate::meter;
use crate::primitives::definitions::procedure;
use crate::primitives::prelude::*;
use crate::value::print::Quoting;
use crate::value::{Equality, Letter, Word};
use crate::workspace::{Space, Symbol};

pub(super) fn workspace(m: &Machine, choice: &Choice) -> Outcome<String> {
    let mut text = format!("; dialect: {}\n", m.dialect.name);
    let mut add = |more: String| {
        text += &more;
        meter::afford(text.len())
    };
    for symbol in choice.members(m, Space::Procedure) {
        add(procedure_text(m, &m.workspace.entry(symbol).name)?)?;
    }
    add(variables(m, choice)?)?;
    for symbol in choice.members(m, Space::Properties) {
        let entry = m.workspace.entry(symbol);
        // A procedure and a variable of one name may be in different packages, of which only one is saved.
        let is_left_out = |property: &Value| {
            (property.spells("procpkg") && !choice.covers(m, symbol, Space::Procedure))
                || (property.spells("valpkg") && !choice.covers(m, symbol, Space::Variable))
        };
        for [property, value] in entry.properties.pairs().iter().filter(|[property, _]| !is_left_out(property)) {
            add(instruction(m, "PPROP", &[&entry.name, property, value])?)?;
        }
    }
    if let Choice::Packages(packages) = choice {
        for &package in packages.iter().filter(|&&package| is_buried(m, package)) {
            add(instruction(m, "BURY", &[&m.workspace.entry(package).name])?)?;
        }
    }
    Ok(text)
}

pub(super) fn variables(m: &Machine, choice: &Choice) -> Outcome<String> {
    let make = |symbol: Symbol| instruction(m, "MAKE", &[&m.workspace.entry(symbol).name, &m.workspace[symbol]]);
    choice.members(m, Space::Variable).into_iter().try_fold(String::new(), |text, symbol| {
        meter::afford(text.len())?;
        Ok(text + &make(symbol)?)
    })
}

/// A procedure as it would be typed, or through DEFINE if typing could not make it.
pub(super) fn procedure_text(m: &Machine, name: &Value) -> Outcome<String> {
    let procedure = procedure(m, name)?;
    let name = if m.equal(name, &procedure.name)? { &procedure.name } else { name };
    let mut can_be_typed = is_name(m, name);
    for list in [title(m, name, &procedure)?.into()].iter().chain(&procedure.lines) {
        let is_end = List::of(list)?.exactly().is_some_and(|[only]| only.spells("end"));
        can_be_typed = can_be_typed && !is_end && !list.is_empty() && reads_as(m, &line(m, list)?, list)?;
    }
    if can_be_typed { definition(m, name, &procedure) } else { instruction(m, "DEFINE", &[name, &procedure.text()]) }
}

fn reads_as(m: &Machine, line: &str, list: &Value) -> Outcome<bool> {
    let mut reader = m.reader(false);
    // Loading takes a Return for the end of the line, even after a backslash.
    let is_whole = !line.contains('\r') && reader.feed(line, 0)?;
    Ok(is_whole && Equality { ignore_case: false, ..m.equality() }.equal(&reader.finish_anyway(), list)?)
}

fn instruction(m: &Machine, command: &str, inputs: &[&Value]) -> Outcome<String> {
    let mut text = command.to_owned();
    // What is still to be written, last first. `None` closes a parenthesis.
    let mut waiting: Vec<Option<Value>> = inputs.iter().rev().map(|&input| Some(input.clone())).collect();
    while let Some(next) = waiting.pop() {
        meter::step()?;
        meter::afford(text.len())?;
        text.push(' ');
        match next {
            None => text.push(')'),
            Some(word) if word.is_word() => text += &word_expression(m, &word)?,
            Some(list) => match line(m, &list)? {
                typed if reads_as(m, &typed, &list)? => text += &format!("[{}]", &typed[..typed.len() - 1]),
                // Some words, the empty one among them, cannot be typed in a list.
                _ => {
                    text += "( LIST";
                    let members: Vec<Value> = List::of(&list)?.iter().collect();
                    waiting.push(None);
                    waiting.extend(members.into_iter().rev().map(Some));
                }
            },
        }
    }
    Ok(text + "\n")
}

fn word_expression(m: &Machine, value: &Value) -> Outcome<String> {
    let (numerals, printer) = (m.dialect.numerals, m.plain_printer().quoting(Quoting::Readable));
    let Some(word) = Word::of(value) else { return printer.text(value, false) };
    let text = word.to_string();
    if let Some(number) = numerals.value(value) {
        if (numerals.parse)(&text) != Some(number) {
            // A large decimal shows fewer digits than it has.
            return Ok(format!("{number}."));
        }
        if numerals.word(&(numerals.literal)(number, value)).is_some_and(|again| again.to_string() == text) {
            return Ok(text);
        }
    }
    let mut parts = Vec::new();
    for letters in word.letters().split(|letter| letter.char() == '\r') {
        let mut part = String::new();
        printer.write_expression(&Word::from_iter(letters.iter().map(|letter| plain(*letter))), &mut part)?;
        parts.push(part);
    }
    Ok(if parts.len() == 1 { parts.remove(0) } else { format!("( WORD {} )", parts.join(" CHAR 13 ")) })
}

/// After a quotation mark a negating minus can only be written as a plain one.
fn plain(letter: Letter) -> Letter {
    if letter == Letter::NEGATION { Letter::plain('-') } else { letter }
}
