//! Runs programs, and the prompt.

use std::io::{self, IsTerminal};
use std::path::Path;

use leatherback_core::{Dialect, Logo, Options, SOURCE_BYTES, Step, decode};

use crate::arguments::{self, Arguments};
use crate::host::{Terminal, files};
use crate::stop::Stop;
use crate::{Status, complain};

/// Fuel between two chances to show what has been printed.
const FUEL: u64 = 200_000;

/// Runs first, if it is in the current folder.
const STARTUP_FILE: &str = "startup.lg";

/// Where Debian's package of Berkeley Logo keeps the programs of *Computer Science Logo Style*.
const CSLS_FOLDER: &str = "/usr/share/ucblogo/csls";

struct Program {
    name: String,
    text: String,
}

/// How the running of some instructions came to an end.
enum Ending {
    Done,
    Exit(Status),
    /// An error has been reported.
    Failed(Status),
}

pub fn run(arguments: &Arguments) -> Status {
    let (programs, options) = match prepare(arguments) {
        Ok(prepared) => prepared,
        Err(problem) => {
            complain(format_args!("logo: {problem}"));
            return Status::WrongCommandLine;
        }
    };
    let has_program = !arguments.files.is_empty() || !arguments.evaluate.is_empty();
    let interactive = arguments.interactive || (!has_program && io::stdin().is_terminal());
    let mut logo = Logo::new(Terminal::new(arguments.view(), arguments.sandbox), options);
    let stop = Stop::new(logo.interrupter(), arguments.timeout);
    logo.host_mut().stop = stop.clone();
    // Without a handler Ctrl-C still ends the process, only less tidily.
    ctrlc::set_handler(move || stop.interrupt()).ok();

    let sleeps = arguments.output.is_empty();
    let mut ending = Ending::Done;
    for program in programs {
        if matches!(ending, Ending::Done) {
            logo.load(&program.name, &program.text);
            ending = drive(&mut logo, sleeps);
        }
    }
    if matches!(
        (&ending, interactive, has_program),
        (Ending::Done | Ending::Failed(_), true, _) | (Ending::Done, _, false)
    ) {
        if interactive && io::stdin().is_terminal() {
            complain(format_args!(
                "Leatherback Logo {}. Type help for the words, and bye to leave.",
                env!("CARGO_PKG_VERSION")
            ));
        }
        logo.listen(interactive);
        ending = drive(&mut logo, sleeps);
    }
    let status = match ending {
        Ending::Done => Status::Success,
        Ending::Exit(status) | Ending::Failed(status) => status,
    };
    finish(&mut logo, arguments, status)
}

/// Reads every program and checks every option before anything runs.
fn prepare(arguments: &Arguments) -> Result<(Vec<Program>, Options), String> {
    let read = |path: &Path| {
        let bytes =
            files::read(path, SOURCE_BYTES).map_err(|cause| format!("cannot read {}: {cause}", path.display()))?;
        Ok(Program { name: path.display().to_string(), text: decode(&bytes) })
    };
    let mut programs = arguments.files.iter().map(|path| read(path)).collect::<Result<Vec<Program>, String>>()?;
    programs.extend(arguments.evaluate.iter().map(|code| Program { name: "-e".into(), text: code.clone() }));

    let mut options = Options::default();
    options.dialect = match (arguments.dialect, programs.first()) {
        (Some(dialect), _) => dialect,
        (None, Some(program)) => declared_dialect(program)?,
        (None, None) => Dialect::DEFAULT,
    };
    options.field = arguments.size;
    options.memory = arguments.max_memory.unwrap_or(options.memory);
    options.unbounded = arguments.fit;
    options.seed = arguments.seed.map_or_else(|| fastrand::u64(..), |seed| seed as u64);
    options.arguments.clone_from(&arguments.for_program);
    options.csls_folder = Some(std::env::var("CSLS").unwrap_or_else(|_| CSLS_FOLDER.into()));

    leatherback_render::check_size(arguments.size.unwrap_or(options.dialect.field()), arguments.view())
        .map_err(|error| error.to_string())?;
    for (path, _) in &arguments.output {
        if let Some(folder) = path.parent().filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir()) {
            return Err(format!("cannot write {}: there is no folder {}", path.display(), folder.display()));
        }
    }
    let startup = Path::new(STARTUP_FILE);
    if !arguments.sandbox && startup.is_file() && !arguments.files.iter().any(|path| path == startup) {
        programs.insert(0, read(startup)?);
    }
    Ok((programs, options))
}

/// The dialect that a first line such as `; dialect: ucb` asks for.
fn declared_dialect(program: &Program) -> Result<&'static Dialect, String> {
    let line = program.text.lines().nth(usize::from(program.text.starts_with("#!"))).unwrap_or_default().to_lowercase();
    match line.trim().strip_prefix(';').and_then(|comment| comment.trim_start().strip_prefix("dialect:")).map(str::trim)
    {
        Some(name) => arguments::dialect(name)
            .map_err(|known| format!("{} asks for the dialect {name:?}, but {known}", program.name)),
        None => Ok(Dialect::DEFAULT),
    }
}

fn drive(logo: &mut Logo<Terminal>, sleeps: bool) -> Ending {
    loop {
        let step = logo.run(FUEL);
        logo.host_mut().flush();
        if logo.host().is_cut_off() {
            return Ending::Exit(Status::Success);
        }
        if logo.host().stop.is_late() {
            let place = step.as_ref().err().and_then(|error| error.place()).map(|place| format!("\n --> {place}"));
            let limit = logo.host().stop.describe_limit();
            complain(format_args!("logo: stopped at {limit}{}", place.unwrap_or_default()));
            return Ending::Exit(Status::Failure);
        }
        match step {
            Ok(Step::Done) => return Ending::Done,
            Ok(Step::Exit) => return Ending::Exit(Status::Success),
            Ok(Step::Sleep(duration)) if sleeps => logo.host().stop.sleep(duration),
            Ok(Step::NeedsInput) => {
                if let Err(cause) = logo.flush() {
                    complain(format_args!("logo: cannot write a file: {cause}"));
                }
            }
            Ok(_) => {}
            Err(error) => {
                logo.host_mut().report(&error);
                if !logo.is_listening() {
                    return Ending::Failed(if error.was_interrupted() { Status::Interrupted } else { Status::Failure });
                }
            }
        }
    }
}

/// Writes out the program's files and its pictures.
fn finish(logo: &mut Logo<Terminal>, arguments: &Arguments, mut status: Status) -> Status {
    let mut problems = Vec::new();
    problems.extend(logo.flush().err().map(|cause| format!("cannot write a file: {cause}")));
    problems.extend(logo.host_mut().finish().err().map(|cause| format!("cannot write the output: {cause}")));
    let scene = logo.world().scene();
    // What was drawn before an error helps to find it, but a blank must not replace an earlier picture.
    for (path, format) in arguments.output.iter().filter(|_| status == Status::Success || !scene.is_empty()) {
        let bytes = crate::picture::encode(*format, scene, arguments.view()).map_err(|error| error.to_string());
        let written = bytes.and_then(|bytes| files::replace(path, &bytes).map_err(|cause| cause.to_string()));
        problems.extend(written.err().map(|cause| format!("cannot write {}: {cause}", path.display())));
    }
    for problem in problems {
        complain(format_args!("logo: {problem}"));
        status = if status == Status::Success { Status::Failure } else { status };
    }
    status
}
