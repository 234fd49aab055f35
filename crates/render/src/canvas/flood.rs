//! Flood fill that neither leaks through a soft edge nor leaves a halo along it.
//!
//! The flood spreads through pixels of one colour, passing beneath faint ink and stopping at strong ink. Then it
//! tucks itself under the lines that stopped it.

use leatherback_turtle::{Flood, PenMode};

use super::layers::{CLEAR, Layers, Marks, Pixel, faded, opaque, over, reversed, straight};

/// A line covers at least half of some pixel at every step along it, so stopping short of half leaves no gaps.
const STRONG: u8 = 100;
/// Ink fainter than this has too few bits left to tell its colour.
const LEGIBLE: u8 = 16;
/// How far a channel may differ, through rounding, and still be the same colour.
const TOLERANCE: u8 = 3;
/// How many pixels the flood creeps into the sliver where two lines meet.
const CREEP: usize = 8;

const INSIDE: u8 = 1;
const RIM: u8 = 2;

/// Keeps its working memory from one flood to the next.
#[derive(Default)]
pub(super) struct Flooder {
    marks: Marks,
    /// Whether any flood has recoloured a line.
    pub reached_lines: bool,
}

impl Flooder {
    pub fn flood(
        &mut self,
        layers: &mut Layers,
        start: (usize, usize),
        flood: &Flood,
        mut touched: Option<&mut Marks>,
    ) {
        let target = Target::at(layers, start.1 * layers.width + start.0, opaque(flood.background));
        let stops = self.spread(layers, start, target);
        self.tuck_under(layers, stops, target);

        let color = match flood.mode {
            PenMode::Paint => opaque(flood.color),
            PenMode::Erase => CLEAR,
            PenMode::Reverse => reversed(target.color, flood.color, flood.background),
        };
        for (x, y) in self.marks.marked(layers.width) {
            let index = y * layers.width + x;
            let (line, area) = (layers.lines[index], layers.area(index));
            if target.is_line(line) {
                layers.lines[index] = faded(color, line[3]);
                self.reached_lines = true;
            }
            if target.is_area(area) {
                layers.areas_mut()[index] = color;
            } else if target.is_background {
                layers.areas_mut()[index] = over(area, color);
            }
            if let Some(touched) = &mut touched {
                touched.set(layers, x, y, 1);
            }
        }
        self.marks.clear(layers.width);
    }

    /// Marks the inside a row at a time, and returns the pixels that stopped it.
    fn spread(&mut self, layers: &Layers, start: (usize, usize), target: Target) -> Vec<(usize, usize)> {
        let admits = |x: usize, y: usize| target.admits(layers, y * layers.width + x);
        let (mut pending, mut stops) = (vec![start], Vec::new());
        while let Some((x, y)) = pending.pop() {
            if self.marks.get(y * layers.width + x) == INSIDE {
                continue;
            }
            let left_stop = (0..x).rfind(|&x| !admits(x, y));
            let right_stop = (x + 1..layers.width).find(|&x| !admits(x, y));
            stops.extend([left_stop, right_stop].into_iter().flatten().map(|x| (x, y)));
            let run = left_stop.map_or(0, |x| x + 1)..right_stop.unwrap_or(layers.width);
            run.clone().for_each(|x| self.marks.set(layers, x, y, INSIDE));

            for y in [y.wrapping_sub(1), y + 1].into_iter().filter(|&y| y < layers.height) {
                let mut in_run = false;
                for x in run.clone().filter(|x| self.marks.get(y * layers.width + x) != INSIDE) {
                    let open = admits(x, y);
                    if !open {
                        stops.push((x, y));
                    } else if !in_run {
                        pending.push((x, y));
                    }
                    in_run = open;
                }
            }
        }
        stops
    }

    /// Marks the pixels of the boundary whose uncovered part faces the inside.
    fn tuck_under(&mut self, layers: &Layers, mut candidates: Vec<(usize, usize)>, target: Target) {
        let index = |(x, y): (usize, usize)| y * layers.width + x;
        let alpha = |at| target.obstruction(layers, index(at));
        for _ in 0..CREEP {
            let mut further = Vec::new();
            for at in candidates {
                if self.marks.get(index(at)) != 0 {
                    continue;
                }
                // The side on which a pixel's neighbours have least ink is the side that shows through it.
                let clearest = |inside: bool| {
                    let side = neighbours(layers, at).filter(|&next| (self.marks.get(index(next)) != 0) == inside);
                    side.map(alpha).min().unwrap_or(255)
                };
                let (ours, theirs) = (clearest(true), clearest(false));
                if theirs >= STRONG || ours <= theirs || alpha(at) == 255 {
                    self.marks.set(layers, at.0, at.1, RIM);
                    if (STRONG..255).contains(&alpha(at)) && theirs >= STRONG {
                        further.extend(neighbours(layers, at).filter(|&next| alpha(next) < 255));
                    }
                }
            }
            candidates = further;
        }
    }
}

fn neighbours(layers: &Layers, (x, y): (usize, usize)) -> impl Iterator<Item = (usize, usize)> {
    let around = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
    around.into_iter().filter(|&(x, y)| x < layers.width && y < layers.height)
}

/// The colour that is being replaced.
#[derive(Clone, Copy)]
struct Target {
    color: Pixel,
    background: Pixel,
    is_background: bool,
}

impl Target {
    fn at(layers: &Layers, index: usize, background: Pixel) -> Target {
        let [red, green, blue, alpha] = straight(layers.lines[index]);
        let color = if alpha >= STRONG { [red, green, blue, 255] } else { over(layers.area(index), background) };
        Target { color, background, is_background: alike(color, background) }
    }

    #[inline]
    fn admits(self, layers: &Layers, index: usize) -> bool {
        self.obstruction(layers, index) < STRONG || self.is_line(layers.lines[index])
    }

    /// How much of a pixel is hidden by lines, or by an area of another colour, out of 255.
    #[inline]
    fn obstruction(self, layers: &Layers, index: usize) -> u8 {
        let (line, area) = (layers.lines[index], layers.area(index));
        match self.is_area(area) {
            true => line[3],
            // The soft edge of a shape or a bitmap lets the background through, as a line's does.
            false if self.is_background => over(line, area)[3],
            false => 255,
        }
    }

    #[inline]
    fn is_line(self, line: Pixel) -> bool {
        line[3] >= LEGIBLE && alike(line, faded(self.color, line[3]))
    }

    #[inline]
    fn is_area(self, area: Pixel) -> bool {
        alike(over(area, self.background), self.color)
    }
}

#[inline]
fn alike(a: Pixel, b: Pixel) -> bool {
    a == b || a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= TOLERANCE)
}
