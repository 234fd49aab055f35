//! The built-in words, a file to each chapter of the reference. None of them asks which dialect is running.

#[macro_use]
pub(crate) mod declare;

pub(crate) mod arithmetic;
pub(crate) mod backquote;
pub(crate) mod bitwise;
pub(crate) mod cascades;
pub(crate) mod clauses;
pub(crate) mod constructors;
pub(crate) mod contents;
pub(crate) mod control;
pub(crate) mod definitions;
pub(crate) mod files;
pub(crate) mod graphics;
pub(crate) mod internal;
pub(crate) mod listing;
pub(crate) mod loading;
pub(crate) mod logic;
pub(crate) mod loops;
pub(crate) mod maths;
pub(crate) mod motion;
pub(crate) mod mutators;
pub(crate) mod pen;
pub(crate) mod predicates;
pub(crate) mod reading;
pub(crate) mod saving;
pub(crate) mod screen;
pub(crate) mod selectors;
pub(crate) mod streams;
pub(crate) mod tasks;
pub(crate) mod templates;
pub(crate) mod terminal;
pub(crate) mod turtles;
pub(crate) mod variables;
pub(crate) mod variants;
pub(crate) mod words;

pub(crate) use declare::{Group, Grouping, Parameter, Primitive, Role, Times};
pub(crate) use graphics::Graphics;
pub(crate) use loading::Folders;
pub(crate) use streams::Streams;

/// What nearly every chapter uses.
pub(crate) mod prelude {
    pub(crate) use super::declare::bad;
    pub(crate) use crate::fault::{Fault, Outcome};
    pub(crate) use crate::machine::Machine;
    pub(crate) use crate::value::{List, Value};
}

/// What the chapters with control words use besides.
pub(crate) mod forms {
    pub(crate) use crate::compile::op::{Op, Want};
    pub(crate) use crate::compile::tree::{Call, Expression};
    pub(crate) use crate::compile::{Destination, Emitter, Inline, Statements};
    pub(crate) use crate::machine::{Control, Next, Process};
    pub(crate) use crate::workspace::cell;
}
