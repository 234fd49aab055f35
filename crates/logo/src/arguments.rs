//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{CommandFactory, Parser, Subcommand};
use leatherback_core::Dialect;
use leatherback_render::View;
use leatherback_turtle::Size;

use crate::picture::Format;
use crate::tools;

const EXAMPLES: &str = "\
Examples:
  logo                              type instructions at a prompt
  logo tree.logo -o tree.png        run a program and save its drawing
  logo -e 'print 6 * 7'             run one line
  logo sum.logo - 3 4               the words after a lone - go to :command.line
  logo doc forward                  explain a word";

/// Leatherback Logo: runs Logo programs, and draws with the turtle.
#[derive(Parser)]
#[command(name = "logo", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// Programs to run, in order. With none, instructions come from standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,

    /// Run CODE, after any files
    #[arg(short, long = "eval", value_name = "CODE", allow_hyphen_values = true)]
    pub evaluate: Vec<String>,

    /// Stay at the prompt afterwards
    #[arg(short, long)]
    pub interactive: bool,

    /// Be another Logo: ucb is Berkeley Logo
    #[arg(long, value_name = "NAME", value_parser = dialect, global = true)]
    pub dialect: Option<&'static Dialect>,

    /// Write the drawing to a .png, .svg, .pdf, .gif or .eps file. WAIT then takes no time
    #[arg(short, long, value_name = "FILE", value_parser = picture)]
    pub output: Vec<(PathBuf, Format)>,

    /// The turtle's field, in steps [default: 800x800]
    #[arg(long, value_name = "WxH", value_parser = size)]
    pub size: Option<Size>,

    /// Pixels to a step in the picture
    #[arg(long, value_name = "N", value_parser = positive, default_value = "1")]
    pub scale: f64,

    /// Let the turtle leave the field, and frame the whole drawing
    #[arg(long)]
    pub fit: bool,

    /// Make RANDOM give the same numbers each time
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub seed: Option<i64>,

    /// Never open a window
    #[arg(long)]
    pub headless: bool,

    /// Stop the program after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,

    /// Memory for the program's values, calls and drawing [default: 1024]
    #[arg(long, value_name = "MIB", value_parser = mebibytes)]
    pub max_memory: Option<usize>,

    /// Allow no files, shell, editor or printer: for other people's programs
    #[arg(long)]
    pub sandbox: bool,

    /// What follows a lone `-`.
    #[arg(skip)]
    pub for_program: Vec<String>,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Tool(tools::Command),
}

impl Arguments {
    /// Reads the command line, and ends the process if it is wrong.
    pub fn from_environment() -> Self {
        let mut words: Vec<OsString> = std::env::args_os().collect();
        // A subcommand has its own uses for a dash.
        let is_tool = words.get(1).is_some_and(|word| Self::command().find_subcommand(word).is_some());
        let dash = (1..words.len()).find(|&index| words[index] == "-" && words[index - 1] != "-e" && !is_tool);
        let for_program = words.split_off(dash.unwrap_or(words.len()));
        let for_program = for_program.iter().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
        Self { for_program, ..Self::parse_from(words) }
    }

    pub fn view(&self) -> View {
        View { scale: self.scale, fit: self.fit }
    }
}

pub fn dialect(name: &str) -> Result<&'static Dialect, String> {
    let names: Vec<&str> = Dialect::ALL.iter().map(|dialect| dialect.name()).collect();
    Dialect::named(name).ok_or_else(|| format!("the dialects are: {}", names.join(", ")))
}

fn picture(path: &str) -> Result<(PathBuf, Format), String> {
    let path = PathBuf::from(path);
    let format = path.extension().and_then(|extension| Format::named(extension.to_str()?));
    Ok((path, format.ok_or("the name must end in .png, .svg, .pdf, .gif or .eps")?))
}

fn positive(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite() && *number > 0.0)
        .ok_or_else(|| "it must be a number above 0".into())
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    Ok(Duration::try_from_secs_f64(positive(text)?).unwrap_or(Duration::MAX))
}

pub fn mebibytes(text: &str) -> Result<usize, String> {
    let count = text.parse::<usize>().ok().filter(|&count| count > 0);
    Ok(count.ok_or("it must be a whole number above 0")?.saturating_mul(1 << 20))
}

fn size(text: &str) -> Result<Size, String> {
    let side = |text: &str| text.parse::<u32>().ok().filter(|&steps| steps > 0).map(f64::from);
    let size = text
        .split_once(['x', 'X'])
        .and_then(|(width, height)| Some(Size { width: side(width)?, height: side(height)? }));
    size.ok_or_else(|| "it must be a width and a height, such as 800x600".into())
}
