//! The host for a terminal or a pipe: standard streams, real files and a real clock.

pub mod files;
mod input;
mod programs;
mod system;

use std::io::{self, BufWriter, ErrorKind, IsTerminal, Stdout, Write};
use std::task::Poll;
use std::time::SystemTime;

use leatherback_core::{Access, Console, Error, File, Host, HostError, Listed, Look, STANDOUT};
use leatherback_render::{Canvas, View};
use leatherback_turtle::{Bitmap, Face, Point, Rgb, Scene, Size};

use crate::complain;
use crate::picture::Format;
use crate::stop::Stop;
use input::Input;
use system::Gate;

/// Bytes of recent output that PRINTTEXT can send to the printer.
const TRANSCRIPT: usize = 1 << 16;

pub struct Terminal {
    output: BufWriter<Stdout>,
    /// Why the output cannot be written.
    failure: Option<io::Error>,
    is_screen: bool,
    has_keyboard: bool,
    has_colors: bool,
    has_prompted: bool,
    transcript: String,
    input: Input,
    view: View,
    gate: Gate,
    /// The field as pixels, kept for programs that look at it often.
    seen: Option<(Size, Canvas)>,
    pub stop: Stop,
}

impl Terminal {
    pub fn new(view: View, sandbox: bool) -> Self {
        Self {
            output: BufWriter::with_capacity(1 << 16, io::stdout()),
            failure: None,
            is_screen: io::stdout().is_terminal(),
            has_keyboard: io::stdin().is_terminal(),
            has_colors: false,
            has_prompted: false,
            transcript: String::new(),
            input: Input::default(),
            view,
            gate: Gate::new(sandbox),
            seen: None,
            stop: Stop::default(),
        }
    }

    fn send(&mut self, text: &str) {
        if self.failure.is_none() {
            self.failure = self.output.write_all(text.as_bytes()).err();
        }
    }

    pub fn flush(&mut self) {
        if self.failure.is_none() {
            self.failure = self.output.flush().err();
        }
    }

    /// Whether the output can no longer be written, so that there is no point in going on.
    pub fn is_cut_off(&self) -> bool {
        self.failure.is_some()
    }

    /// Leaves the terminal as it was found. A closed pipe is no failure.
    pub fn finish(&mut self) -> Result<(), HostError> {
        if self.has_colors {
            self.send("\x1b[0m");
        }
        self.flush();
        self.failure
            .take()
            .filter(|error| error.kind() != ErrorKind::BrokenPipe)
            .map_or(Ok(()), |error| Err(error.into()))
    }

    pub fn report(&mut self, error: &Error) {
        let is_screen = io::stderr().is_terminal();
        if is_screen && (error.was_interrupted() || (self.is_screen && !self.is_at_line_start())) {
            complain("");
        }
        complain(error.report(is_screen && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())));
        self.has_prompted = false;
        self.transcript.push('\n');
    }

    fn is_at_line_start(&self) -> bool {
        self.transcript.is_empty() || self.transcript.ends_with('\n')
    }
}

impl Host for Terminal {
    fn write(&mut self, text: &str) -> Result<(), HostError> {
        let [on, off] = if self.is_screen { ["\x1b[7m", "\x1b[27m"] } else { ["", ""] };
        match text.contains(STANDOUT) {
            true => self.send(&text.replace(STANDOUT[0], on).replace(STANDOUT[1], off)),
            false => self.send(text),
        }
        if self.transcript.len() > 2 * TRANSCRIPT {
            self.transcript.drain(..self.transcript.ceil_char_boundary(self.transcript.len() - TRANSCRIPT));
        }
        self.transcript += &text[text.ceil_char_boundary(text.len().saturating_sub(TRANSCRIPT))..];
        Ok(())
    }

    fn warn(&mut self, text: &str) {
        self.flush();
        complain(text);
    }

    fn read_line(&mut self, prompt: &str) -> Poll<Option<String>> {
        if self.has_keyboard && !std::mem::replace(&mut self.has_prompted, true) {
            self.flush();
            write!(io::stderr(), "{prompt}").ok();
        }
        let line = std::task::ready!(self.input.line());
        self.has_prompted = false;
        if self.has_keyboard {
            self.transcript += &format!("{prompt}{}\n", line.as_deref().unwrap_or_default());
            if line.is_none() && !prompt.is_empty() {
                complain("");
            }
        }
        Poll::Ready(line)
    }

    fn read_char(&mut self) -> Poll<Option<char>> {
        self.input.char()
    }

    fn has_input(&mut self, whole_line: bool) -> bool {
        self.input.is_ready(whole_line)
    }

    fn input_ended(&mut self) -> Poll<bool> {
        if self.has_keyboard { Poll::Ready(false) } else { self.input.has_ended() }
    }

    fn console(&mut self, change: Console) {
        let code = match change {
            Console::Clear => {
                self.transcript.clear();
                "\x1b[2J".to_owned()
            }
            Console::MoveCursor { column, row } => format!("\x1b[{};{}H", row + 1, column + 1),
            Console::Colors { text: Rgb(r, g, b), background: Rgb(back_r, back_g, back_b) } => {
                self.has_colors = self.is_screen;
                format!("\x1b[38;2;{r};{g};{b};48;2;{back_r};{back_g};{back_b}m")
            }
            Console::Look(look) => {
                self.has_colors = self.is_screen;
                match look {
                    Look::Plain => "\x1b[25;27m",
                    Look::Inverse => "\x1b[25;7m",
                    Look::Flashing => "\x1b[5;7m",
                }
                .to_owned()
            }
            Console::Bell => "\x07".to_owned(),
            // A terminal has its own font, and shows no drawing.
            _ => return,
        };
        if self.is_screen {
            self.send(&code);
        }
    }

    fn read_file(&mut self, path: &str, limit: usize) -> Result<Vec<u8>, HostError> {
        self.gate.pass()?.read(path, limit)
    }

    fn write_file(&mut self, path: &str, bytes: &[u8]) -> Result<(), HostError> {
        self.gate.pass()?.replace(path, bytes)
    }

    fn open_file(&mut self, path: &str, access: Access) -> Result<Box<dyn File>, HostError> {
        self.gate.pass()?.open(path, access)
    }

    fn remove_file(&mut self, path: &str) -> Result<(), HostError> {
        self.gate.pass()?.remove(path)
    }

    fn file_exists(&mut self, path: &str) -> bool {
        self.gate.pass().is_ok_and(|system| system.is_file(path))
    }

    fn list_folder(&mut self, path: &str) -> Result<Vec<Listed>, HostError> {
        self.gate.pass()?.list(path)
    }

    fn create_folder(&mut self, path: &str) -> Result<(), HostError> {
        self.gate.pass()?.create_folder(path)
    }

    fn remove_folder(&mut self, path: &str) -> Result<(), HostError> {
        self.gate.pass()?.remove_folder(path)
    }

    fn rename(&mut self, from: &str, to: &str) -> Result<(), HostError> {
        self.gate.pass()?.rename(from, to)
    }

    fn current_folder(&mut self) -> String {
        self.gate.pass().and_then(|system| system.current_folder()).unwrap_or_else(|_| "/".into())
    }

    fn shell(&mut self, command: &str, limit: usize) -> Result<Vec<u8>, HostError> {
        self.flush();
        self.gate.pass()?.shell(command, limit, &self.stop)
    }

    fn edit(&mut self, text: &str, editor: Option<&str>, folder: Option<&str>) -> Poll<Result<String, HostError>> {
        self.flush();
        Poll::Ready(self.gate.pass()?.edit(text, editor, folder))
    }

    fn time_zone(&mut self) -> i32 {
        chrono::Local::now().offset().local_minus_utc()
    }

    fn pixel(&mut self, scene: &Scene, at: Point) -> Rgb {
        if self.seen.as_ref().is_none_or(|(field, _)| *field != scene.field()) {
            self.seen = Canvas::new(scene, View::default()).ok().map(|canvas| (scene.field(), canvas));
        }
        let on_field = self.seen.as_mut().and_then(|(_, canvas)| {
            canvas.update(scene);
            canvas.color_at(at)
        });
        on_field.unwrap_or_else(|| leatherback_render::pixel(scene, at))
    }

    fn cut(&mut self, scene: &Scene, top_left: Point, width: u32, height: u32) -> Result<Bitmap, HostError> {
        Ok(leatherback_render::cut(scene, top_left, width, height))
    }

    fn now(&mut self) -> f64 {
        SystemTime::UNIX_EPOCH.elapsed().map_or(0.0, |time| time.as_secs_f64())
    }

    /// A terminal has just one sound.
    fn tone(&mut self, _hertz: f64, _seconds: f64) {
        if self.is_screen {
            self.send("\x07");
        }
    }

    fn measure(&mut self, text: &str, face: Face, height: f64) -> Size {
        leatherback_render::label_size(text, face, height)
    }

    fn encode(&mut self, scene: &Scene, extension: &str) -> Result<Vec<u8>, HostError> {
        let format =
            Format::named(extension).ok_or_else(|| HostError(format!("there is no picture format {extension}")))?;
        crate::picture::encode(format, scene, self.view).map_err(|error| HostError(error.to_string()))
    }

    fn bake(&mut self, scene: &mut Scene) {
        leatherback_render::bake(scene, self.view);
    }

    fn print_on_paper(&mut self, scene: Option<&Scene>) -> Result<(), HostError> {
        let document = scene.map_or(Ok(self.transcript.clone().into_bytes()), |scene| self.encode(scene, "eps"))?;
        self.gate.pass()?.print_on_paper(&document)
    }
}
