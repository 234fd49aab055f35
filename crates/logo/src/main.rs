//! The `logo` command.

mod arguments;
mod desk;
mod editor;
mod host;
mod picture;
mod prompt;
mod recovery;
mod run;
mod session;
mod stop;
mod terminal;
mod theme;
mod tools;
mod window;

use std::process::ExitCode;
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};

use arguments::{Arguments, Command};

/// How the command ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Success = 0,
    /// A Logo error, or a limit.
    Failure = 1,
    WrongCommandLine = 2,
    Interrupted = 130,
    #[cfg(unix)]
    Terminated = 143,
}

/// The compiler recurses as deep as an expression nests, and some systems give a thread little room for that.
const STACK: usize = 16 << 20;

fn main() -> ExitCode {
    let arguments = Arguments::from_environment();
    let status = match &arguments.command {
        Some(Command::Tool(command)) => tools::run(command, arguments.dialect),
        Some(Command::Completions { shell }) => show(&Arguments::completions(*shell)),
        Some(Command::Man) => show(&Arguments::manual_page()),
        None => run_beside_window(arguments),
    };
    ExitCode::from(status as u8)
}

/// Logo gets a thread of its own, which ends the process. The main thread waits in case a window is wanted.
fn run_beside_window(arguments: Arguments) -> Status {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        window::survive_panic(panic.payload_as_str().unwrap_or_default());
        terminal::modes::restore();
        report(panic);
        exit(Status::Failure);
    }));
    let (launcher, requests) = mpsc::channel();
    match std::thread::Builder::new().stack_size(STACK).spawn(move || exit(run::run(&arguments, launcher))) {
        Ok(thread) => {
            window::serve(&requests);
            thread.join().ok();
        }
        Err(cause) => complain(format_args!("logo: cannot start a thread: {cause}")),
    }
    Status::Failure
}

/// Ends the process, from any thread, and leaves the terminal as it was found.
fn exit(status: Status) -> ! {
    terminal::modes::restore();
    std::process::exit(status as i32)
}

/// Writes to standard output. A reader that has seen enough closes the pipe, which is no failure.
fn show(text: &[u8]) -> Status {
    std::io::Write::write_all(&mut std::io::stdout(), text).ok();
    Status::Success
}

/// Writes a line to standard error. If that has been closed, there is nobody left to tell.
fn complain(text: impl std::fmt::Display) {
    use std::io::Write;
    writeln!(std::io::stderr(), "{text}").ok();
}

/// A panic ends the process, so nothing is ever left half changed behind a lock.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
