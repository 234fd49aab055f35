//! Any bytes, decoded and then read as data by every reading word. The first byte chooses the dialect.

#![no_main]

use std::task::Poll;

use leatherback_core::{Dialect, Host, HostError, Logo, Options, Step, decode};

/// Each line is read three times over: as a list, as a word, and as a word to parse.
const PROGRAM: &str = "repeat 20 [catch \"error [show readlist] catch \"error [show readword] \
    catch \"error [show runparse parse readword]]";

struct Keyboard(Vec<String>);

impl Host for Keyboard {
    fn write(&mut self, _: &str) -> Result<(), HostError> {
        Ok(())
    }

    fn read_line(&mut self, _: &str) -> Poll<Option<String>> {
        Poll::Ready(self.0.pop())
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, text)) = bytes.split_first() else { return };
    let mut options = Options::default();
    (options.dialect, options.memory) = (Dialect::ALL[usize::from(choice) % Dialect::ALL.len()], 16 << 20);
    let lines = decode(text).lines().rev().flat_map(|line| [line; 3]).map(str::to_owned).collect();
    let mut logo = Logo::new(Keyboard(lines), options);
    logo.load("read.logo", PROGRAM);
    while matches!(logo.run(10_000), Ok(Step::OutOfFuel)) {}
});
