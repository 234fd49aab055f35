//! The `logo` command.

mod arguments;
mod host;
mod picture;
mod run;
mod stop;
mod tools;

use std::process::ExitCode;

use arguments::{Arguments, Command};

/// Lists and words come and go in great numbers, which this allocator does faster than the usual ones.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
        Some(Command::Tool(command)) => tools::run(command, arguments.dialect),
        None => on_large_stack(move || run::run(&arguments)),
    };
    ExitCode::from(status as u8)
}

/// The compiler recurses as deep as an expression nests, and some systems give the main thread little room for that.
fn on_large_stack(work: impl FnOnce() -> Status + Send + 'static) -> Status {
    match std::thread::Builder::new().stack_size(16 << 20).spawn(work) {
        Ok(thread) => thread.join().unwrap_or(Status::Failure),
        Err(cause) => {
            complain(format_args!("logo: cannot start a thread: {cause}"));
            Status::Failure
        }
    }
}

/// Writes a line to standard error. If that has been closed, there is nobody left to tell.
fn complain(text: impl std::fmt::Display) {
    use std::io::Write;
    writeln!(std::io::stderr(), "{text}").ok();
}
