//! The built-in words, a file to each chapter of the reference. None of them asks which dialect is running.

#[macro_use]
pub(crate) mod declare;

pub(crate) mod arithmetic;
mod backquote;
mod bitwise;
mod cascades;
pub(crate) mod constructors;
mod contents;
mod control;
mod definitions;
mod files;
mod graphics;
pub(crate) mod internal;
mod listing;
mod loading;
mod logic;
mod loops;
mod motion;
mod mutators;
mod pen;
pub(crate) mod predicates;
mod reading;
mod screen;
mod selectors;
mod streams;
mod templates;
mod terminal;
mod variables;
mod words;

pub(crate) use declare::{Group, Grouping, Parameter, Primitive, Role, Times};
pub(crate) use graphics::Graphics;
pub(crate) use loading::Folders;
pub(crate) use streams::Streams;

/// The chapters, in the order of the reference.
pub(crate) static GROUPS: &[&Group] = &[
    &motion::GROUP,
    &pen::GROUP,
    &screen::GROUP,
    &constructors::GROUP,
    &selectors::GROUP,
    &mutators::GROUP,
    &predicates::GROUP,
    &words::GROUP,
    &arithmetic::GROUP,
    &bitwise::GROUP,
    &logic::GROUP,
    &variables::GROUP,
    &definitions::GROUP,
    &control::GROUP,
    &loops::GROUP,
    &templates::GROUP,
    &cascades::GROUP,
    &backquote::GROUP,
    &reading::GROUP,
    &terminal::GROUP,
    &files::GROUP,
    &contents::GROUP,
    &listing::GROUP,
    &loading::GROUP,
];

/// What nearly every chapter uses.
mod prelude {
    pub(super) use super::declare::bad;
    pub(super) use crate::fault::{Fault, Outcome};
    pub(super) use crate::machine::Machine;
    pub(super) use crate::value::{List, Value};
}

/// What the chapters with control words use besides.
mod forms {
    pub(super) use crate::compile::op::{Op, Want};
    pub(super) use crate::compile::tree::{Call, Expression};
    pub(super) use crate::compile::{Destination, Emitter, Inline, Statements};
    pub(super) use crate::machine::{Control, Next, Process};
    pub(super) use crate::workspace::cell;
}
