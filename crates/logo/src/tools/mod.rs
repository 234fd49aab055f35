//! The subcommands, which work on programs and words without opening a prompt or a window.

mod doc;

use clap::Subcommand;
use leatherback_core::Dialect;

use crate::Status;

#[derive(Subcommand)]
pub enum Command {
    /// Explain a word, or list the words
    Doc(doc::Request),
}

pub fn run(command: &Command, dialect: Option<&'static Dialect>) -> Status {
    match command {
        Command::Doc(request) => doc::show(request, dialect),
    }
}
