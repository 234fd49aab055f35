//! The `logo` command.

mod arguments;
mod doc;
mod host;
mod picture;
mod run;

use std::process::ExitCode;

use arguments::{Arguments, Command};

/// How the command ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Success = 0,
    /// A Logo error, or a limit.
    Failure = 1,
    WrongCommandLine = 2,
    Interrupted = 130,
}

fn main() -> ExitCode {
    let arguments = Arguments::from_environment();
    let status = match &arguments.command {
        Some(Command::Doc(request)) => doc::show(request, arguments.dialect),
        None => run::run(&arguments),
    };
    ExitCode::from(status as u8)
}

/// Writes a line to standard error. If that has been closed, there is nobody left to tell.
fn complain(text: impl std::fmt::Display) {
    use std::io::Write;
    writeln!(std::io::stderr(), "{text}").ok();
}
