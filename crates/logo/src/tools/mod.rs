//! The subcommands, which work on programs and words without opening a prompt or a window.

mod doc;
mod gallery;

use clap::Subcommand;
use leatherback_core::Dialect;

use crate::Status;

#[derive(Subcommand)]
pub enum Command {
    /// Explain a word, or list the words
    Doc(doc::Request),
    /// Run a folder of programs safely, and show them all on one page
    Gallery(gallery::Request),
    #[command(hide = true)]
    GalleryTrial(gallery::Trial),
}

pub fn run(command: &Command, dialect: Option<&'static Dialect>) -> Status {
    match command {
        Command::Doc(request) => doc::show(request, dialect),
        Command::Gallery(request) => gallery::run(request, dialect),
        Command::GalleryTrial(trial) => gallery::run_trial(trial, dialect),
    }
}
