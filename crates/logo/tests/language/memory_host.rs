//! A host whose files, keyboard and clock are all make-believe.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::rc::Rc;
use std::task::Poll;

use leatherback_core::{Access, File, Host, HostError, STANDOUT};
use leatherback_render::View;
use leatherback_turtle::Scene;

type Bytes = Rc<RefCell<Vec<u8>>>;

#[derive(Default)]
pub struct MemoryHost {
    pub output: String,
    pub clock: f64,
    input: VecDeque<char>,
    is_slow: bool,
    has_waited: bool,
    files: BTreeMap<String, Bytes>,
}

impl MemoryHost {
    pub fn new(input: &str, is_slow: bool) -> Self {
        Self { input: input.chars().collect(), is_slow, ..Self::default() }
    }

    fn wait(&mut self) -> Poll<()> {
        self.has_waited = !self.has_waited;
        if self.is_slow && self.has_waited { Poll::Pending } else { Poll::Ready(()) }
    }

    fn key(path: &str) -> String {
        path.trim_start_matches("./").to_owned()
    }

    fn new_file(&mut self, path: &str) -> Result<&mut Bytes, HostError> {
        if Self::key(path).contains('/') { Err(missing()) } else { Ok(self.files.entry(Self::key(path)).or_default()) }
    }
}

fn missing() -> HostError {
    HostError("No such file or directory".into())
}

impl Host for MemoryHost {
    fn write(&mut self, text: &str) -> Result<(), HostError> {
        self.output += &text.replace(STANDOUT, "");
        Ok(())
    }

    fn read_line(&mut self, _: &str) -> Poll<Option<String>> {
        std::task::ready!(self.wait());
        let has_more = !self.input.is_empty();
        Poll::Ready(
            has_more.then(|| std::iter::from_fn(|| self.input.pop_front().filter(|&char| char != '\n')).collect()),
        )
    }

    fn read_char(&mut self) -> Poll<Option<char>> {
        self.wait().map(|()| self.input.pop_front())
    }

    fn has_input(&mut self, _: bool) -> bool {
        !self.input.is_empty()
    }

    fn input_ended(&mut self) -> Poll<bool> {
        self.wait().map(|()| self.input.is_empty())
    }

    fn read_file(&mut self, path: &str, _: usize) -> Result<Vec<u8>, HostError> {
        self.files.get(&Self::key(path)).map(|bytes| bytes.borrow().clone()).ok_or_else(missing)
    }

    fn write_file(&mut self, path: &str, bytes: &[u8]) -> Result<(), HostError> {
        self.new_file(path)?.replace(bytes.to_vec());
        Ok(())
    }

    fn open_file(&mut self, path: &str, access: Access) -> Result<Box<dyn File>, HostError> {
        let bytes = self.new_file(path)?.clone();
        if access == Access::Write {
            bytes.take();
        }
        Ok(Box::new(MemoryFile { bytes, position: 0 }))
    }

    fn remove_file(&mut self, path: &str) -> Result<(), HostError> {
        self.files.remove(&Self::key(path)).map(drop).ok_or_else(missing)
    }

    fn file_exists(&mut self, path: &str) -> bool {
        self.files.contains_key(&Self::key(path))
    }

    /// Knows only `echo`, once or several times.
    fn shell(&mut self, command: &str, _: usize) -> Result<Vec<u8>, HostError> {
        let echoed = |command: &str| command.trim().strip_prefix("echo ").map(|text| format!("{text}\n"));
        Ok(command.split([';', '&']).filter_map(echoed).collect::<String>().into_bytes())
    }

    fn edit(&mut self, text: &str, _: Option<&str>, _: Option<&str>) -> Poll<Result<String, HostError>> {
        self.wait().map(|()| Ok(text.to_owned()))
    }

    fn now(&mut self) -> f64 {
        self.clock
    }

    fn encode(&mut self, scene: &Scene, _: &str) -> Result<Vec<u8>, HostError> {
        Ok(leatherback_render::svg(scene, View::default()).unwrap().into_bytes())
    }

    fn bake(&mut self, scene: &mut Scene) {
        leatherback_render::bake(scene, View::default());
    }

    fn print_on_paper(&mut self, _: Option<&Scene>) -> Result<(), HostError> {
        Ok(())
    }
}

struct MemoryFile {
    bytes: Bytes,
    position: u64,
}

impl MemoryFile {
    fn with<T>(&mut self, work: impl FnOnce(&mut Cursor<&mut Vec<u8>>) -> T) -> T {
        let mut bytes = self.bytes.borrow_mut();
        let mut cursor = Cursor::new(&mut *bytes);
        cursor.set_position(self.position);
        let result = work(&mut cursor);
        self.position = cursor.position();
        result
    }
}

impl Read for MemoryFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.with(|cursor| cursor.read(buffer))
    }
}

impl Write for MemoryFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.with(|cursor| cursor.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for MemoryFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.with(|cursor| cursor.seek(to))
    }
}
