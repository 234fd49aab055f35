//! The turtle's world, and the settings that a program can ask to have back in the form in which it gave them.

use leatherback_turtle::{Edge, Face, MoveError, Origin, Rgb, Turtle, World};
use rustc_hash::FxHashMap;

use super::declare::numbers;
use super::prelude::*;
use crate::host::Layout;
use crate::logo::Options;

pub(crate) struct Graphics {
    pub world: World,
    /// Red, green and blue of each numbered colour, from 0 to 100.
    pub(super) palette: FxHashMap<usize, [f64; 3]>,
    pub(super) pen_color: Value,
    pub(super) background: Value,
    pub(super) pen_size: [f64; 2],
    pub(super) pen_pattern: Value,
    pub(super) layout: Layout,
    pub(super) font: String,
    pub(super) text_size: f64,
}

impl Graphics {
    pub fn new(options: &Options) -> Self {
        let screen = &options.dialect.screen;
        let [pen, background] = [screen.pen, screen.background].map(|number| rgb(screen.palette[number]));
        let mut world = World::new(options.field.unwrap_or(screen.field), pen, background);
        if options.unbounded {
            world.set_edge(Edge::Window);
        }
        Self {
            world,
            palette: screen.palette.iter().copied().enumerate().collect(),
            pen_color: screen.pen.into(),
            background: screen.background.into(),
            pen_size: [1.0; 2],
            pen_pattern: List::from_iter([-1.0]).into(),
            layout: Layout::Text,
            font: "Courier".into(),
            text_size: 12.0,
        }
    }

    pub(super) fn set_font(&mut self, name: &str) {
        let lowercase = name.to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| lowercase.contains(word));
        self.world.turtle_mut().face = match () {
            () if has(&["mono", "courier", "consol", "typewriter"]) => Face::Mono,
            () if has(&["times", "georgia", "roman", "serif"]) && !has(&["sans"]) => Face::Serif,
            () => Face::Sans,
        };
        self.font = name.to_owned();
    }
}

impl Machine {
    pub(super) fn turtle(&mut self) -> &mut Turtle {
        self.graphics.world.turtle_mut()
    }

    /// Draws, and records the running instruction as the drawing's origin.
    #[inline]
    pub(super) fn draw<T>(&mut self, draw: impl FnOnce(&mut World, Origin) -> T) -> T {
        if self.graphics.layout == Layout::Text {
            self.graphics.layout = Layout::Split;
        }
        let (origin, before) = (Origin(self.site().word.span.start), self.graphics.world.bytes());
        let result = draw(&mut self.graphics.world, origin);
        // One move can make a great many strokes, so the drawing's memory is looked at soon.
        crate::meter::work(self.graphics.world.bytes().saturating_sub(before) / 16);
        result
    }

    /// Moves the turtle. `input` is blamed if the move makes no sense.
    #[inline]
    pub(super) fn travel(
        &mut self,
        input: f64,
        go: impl FnOnce(&mut World, Origin) -> Result<(), MoveError>,
    ) -> Outcome<()> {
        self.draw(go).map_err(|error| match error {
            MoveError::OutOfBounds => Fault::OutOfBounds,
            MoveError::TooManyWraps => Fault::TooManyWraps,
            MoveError::NotFinite => bad(&input),
        })
    }
}

pub(super) fn finite(number: f64) -> Outcome<f64> {
    if number.is_finite() { Ok(number) } else { Err(bad(&number)) }
}

fn rgb(percentages: [f64; 3]) -> Rgb {
    let [red, green, blue] = percentages.map(|percent| ((percent * 655.35).round() as u16 >> 8) as u8);
    Rgb(red, green, blue)
}

/// Red, green and blue from 0 to 100, of a colour that is given as a number, a list or a name.
pub(super) fn percentages(m: &Machine, color: &Value) -> Outcome<[f64; 3]> {
    if color.is_list() {
        return Some(numbers(m, color)?)
            .filter(|parts| parts.iter().all(|part| (0.0..=100.0).contains(part)))
            .ok_or_else(|| bad(color));
    }
    if m.dialect.numerals.value(color).is_some() || !m.dialect.screen.color_names {
        return Ok(m.graphics.palette.get(&m.read(color)?).copied().unwrap_or_default());
    }
    let named = csscolorparser::parse(&m.read::<String>(color)?).map_err(|_| bad(color))?;
    let [red, green, blue, _] = named.to_rgba8();
    Ok([red, green, blue].map(|byte| f64::from(byte) / 2.55))
}

pub(super) fn color(m: &Machine, color: &Value) -> Outcome<Rgb> {
    percentages(m, color).map(rgb)
}
