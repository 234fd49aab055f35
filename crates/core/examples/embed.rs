//! Embeds Logo, and gives it a primitive of our own. Run it with `cargo run -p leatherback-core --example embed`.

use leatherback_core::{Datum, Error, Logo, Options, Step};

const PROGRAM: &str = "
foreach [level turtle noon] [(print ? palindromep ?)]
repeat 3 [forward 100 right 90]
";

fn main() -> Result<(), Error> {
    // A `String` is the simplest host: it collects what is printed, and has no files.
    let mut logo = Logo::new(String::new(), Options::default());
    logo.add_primitive("palindromep", 1, |inputs| match inputs {
        [Datum::Word(word)] => Ok(Some(Datum::Word(word.chars().eq(word.chars().rev()).to_string()))),
        _ => Err("palindromep needs a word".into()),
    });
    logo.load("program", PROGRAM);
    // Between two calls of `run` we are free to do other work, or to give up.
    while logo.run(10_000)? == Step::OutOfFuel {}
    print!("{}", logo.host());
    println!("The turtle is at {:?}", logo.world().turtle().position());
    Ok(())
}
