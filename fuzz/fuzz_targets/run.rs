//! Any bytes, run as a program with bounded fuel. The first byte chooses the dialect.

#![no_main]

use leatherback_core::{Dialect, Logo, Options, Step, decode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, text)) = bytes.split_first() else { return };
    let mut options = Options::default();
    options.dialect = Dialect::ALL.get(usize::from(choice % 8)).copied().unwrap_or(Dialect::DEFAULT);
    options.memory = 4 << 20;
    let mut logo = Logo::new(String::new(), options);
    logo.load("fuzz.logo", &decode(text));
    for _ in 0..5 {
        match logo.run(1000) {
            Ok(Step::OutOfFuel | Step::Sleep(_)) => {}
            Ok(_) => break,
            Err(error) => assert!(!error.to_string().is_empty() || error.message().is_empty()),
        }
    }
});
