//! What must hold of any program. The programs are random, from fixed seeds.

#[allow(dead_code, reason = "these tests use only part of the host")]
#[path = "language/memory_host.rs"]
mod memory_host;

use fastrand::Rng;
use leatherback_core::{Dialect, Logo, Options, Step};

use memory_host::MemoryHost;

/// What a program prints within some fuel, and the message of the error that ends it.
fn run(dialect: &'static Dialect, program: &str) -> (String, Option<String>) {
    let mut options = Options::default();
    (options.dialect, options.memory) = (dialect, 8 << 20);
    let mut logo = Logo::new(MemoryHost::new("a b\n3\n", false), options);
    logo.load("random.logo", program);
    let mut steps = std::iter::repeat_with(|| logo.run(2000)).take(50);
    let error = steps.find(|step| !matches!(step, Ok(Step::OutOfFuel | Step::Sleep(_)))).and_then(Result::err);
    let message = error.inspect(|error| assert!(error.to_string().len() < 4000, "{program}"));
    (logo.host().output.clone(), message.map(|error| error.message().split("  in ").next().unwrap().to_owned()))
}

/// `SEEDS=100000 cargo test --test properties` searches further.
fn seeds(usual: u64) -> impl Iterator<Item = Rng> {
    (0..std::env::var("SEEDS").map_or(usual, |seeds| seeds.parse().unwrap())).map(Rng::with_seed)
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

#[test]
fn any_word_on_any_inputs_gives_a_result_or_an_error() {
    const INPUTS: &[&str] = &[
        "0",
        "1",
        "2",
        "-1",
        "0.5",
        "255",
        "1e15",
        "-1e300",
        "1e300*1e300",
        "\"",
        "\"a",
        "\"f",
        "\"true",
        "\"error",
        ":x",
        "[]",
        "[a b]",
        "[1 2]",
        "[1 2 3]",
        "[[]]",
        "[[a] [b] [c]]",
        "[f 1]",
        "[stop]",
        "[output 1]",
        "[?]",
        "[i 1 3]",
        "{a b}",
        "(f 2)",
    ];
    const NOISE: &[&str] =
        &["(", ")", "[", "]", "+", "-", "=", "\n", "to g :x\n", "\nend\n", "|", "\\", "~\n", ";", "then", "else"];
    for &dialect in Dialect::ALL.iter().chain([&Dialect::DEFAULT]) {
        let names = dialect.names();
        for mut random in seeds(400) {
            let mut program = String::from("to f :x\noutput :x\nend\nmake \"x [1 [2]]\n");
            for _ in 0..25 {
                let mut call = vec![pick(&mut random, &names)];
                for _ in 0..random.usize(..5) {
                    let choices = [INPUTS, INPUTS, INPUTS, INPUTS, INPUTS, &names, NOISE][random.usize(..7)];
                    call.push(pick(&mut random, choices));
                }
                let frame = pick(&mut random, &["(@)", "@", "make \"x (@)", "repeat 2 [(@)]", "print (@)"]);
                program += &format!("catch \"error [{}]\n", frame.replace('@', &call.join(" ")));
            }
            let outcome = std::panic::catch_unwind(|| run(dialect, &program));
            assert!(outcome.is_ok(), "in {}:\n{program}", dialect.name());
        }
    }
}

/// Random instructions, in which `«` and `»` enclose each list that is run.
fn instructions(random: &mut Rng, depth: usize) -> String {
    const SIMPLE: &[&str] = &[
        "type $",
        "type repcount",
        "make \"n $",
        "localmake \"n $",
        "test ¿",
        "if ¿ «output $»",
        "if ¿ «(throw \"t $)»",
        "type inner $",
        "if ¿ «output inner $»",
    ];
    const COMPOUND: &[&str] = &[
        "if ¿ «@»",
        "ifelse ¿ «@» «@»",
        "repeat 2 «@»",
        "run «@»",
        "for [i 1 $ 3] «type :i @»",
        "type catch \"t «@ $»",
        "catch \"error «@»",
        "foreach [1 2] «type ? + # @»",
        "type map «@ ? + $» [1 2]",
        "type filter «? > $» [1 5 9]",
        "type reduce «?1 - ?2 + $» [1 2 3]",
        "type find «? > $» [1 5 9]",
        "iftrue «@»",
        "case $ «[[1 2] type 0] [else type $]»",
        "cond «[[¿] type 0] [[:n = 7] output $]»",
        "type and «¿» «¿»",
        "make \"k 0 while «:k < 2» «make \"k :k + 1 type $»",
        "type map «[x] :x + $» [1 2]",
        "type 1 + ifelse ¿ «$» «$»",
    ];
    let mut text = String::new();
    for _ in 0..random.usize(1..3) {
        for char in pick(random, if depth == 0 { SIMPLE } else { COMPOUND }).chars().chain([' ']) {
            match char {
                '@' => {
                    let depth = random.usize(..depth);
                    text += &instructions(random, depth);
                }
                '$' => text += pick(random, &["1", "7", ":n", "(:n + 1)", "(inner 2)", "(:n * inner :n)"]),
                '¿' => text += pick(random, &["(:n > 2)", "(:n = 1)", "\"true", "(not :n < 5)"]),
                _ => text.push(char),
            }
        }
    }
    text
}

#[test]
fn forms_do_the_same_whether_or_not_their_lists_are_known_in_advance() {
    for mut random in seeds(1500) {
        let body = instructions(&mut random, 3);
        let program = format!(
            "to inner :m\nmake \"n remainder :n + :m 11\noutput :n\nend\nto outer :n\ntest \"true\n{body}\noutput :n\nend\nprint catch \"t [outer 1]"
        );
        let [inline, computed] =
            [("[", "]"), ("(first [[", "]])")].map(|(open, close)| program.replace('«', open).replace('»', close));
        assert_eq!(run(Dialect::DEFAULT, &inline), run(Dialect::DEFAULT, &computed), "{inline}");
    }
}

/// An expression, in words that every dialect has, for a random word or list.
fn datum(random: &mut Rng, depth: usize) -> String {
    let codes: Vec<u32> = "aB1 \t[](){}|\\;~\"':+-*/=<>?.".chars().map(u32::from).collect();
    match random.usize(..if depth == 0 { 2 } else { 3 }) {
        0 => format!("({} / 8)", random.i32(0..4000)),
        1 => format!(
            "(word \"a {})",
            (0..random.usize(1..5))
                .map(|_| format!("char {} ", codes[random.usize(..codes.len())]))
                .collect::<String>()
        ),
        _ => format!("(list {} {})", datum(random, depth - 1), datum(random, depth - 1)),
    }
}

#[test]
fn a_saved_workspace_loads_as_it_was() {
    for dialect in Dialect::ALL.iter().filter(|dialect| dialect.help("save").is_some()) {
        for mut random in seeds(200) {
            let [a, b, c] = [(); 3].map(|()| datum(&mut random, 2));
            let program = format!(
                "make \"v {a}\npprop \"p \"k {b}\ndefine \"f list [] list \"output (list {c} 1)\nsave \"w\n\
                 make \"v 0\nremprop \"p \"k\nerase \"f\nload \"w\n\
                 print equalp :v {a}\nprint equalp gprop \"p \"k {b}\nprint equalp first f {c}"
            );
            let (output, error) = run(dialect, &program);
            assert!(
                error.is_none() && output.to_lowercase().ends_with("true\ntrue\ntrue\n"),
                "{}: {program}\n{output}{error:?}",
                dialect.name()
            );
        }
    }
}
