//! The canvas's memory, and arithmetic on its pixels.

use std::ops::Range;

use leatherback_turtle::{Bitmap, Rgb};

use crate::frame::Patch;

/// Red, green, blue and alpha, premultiplied.
pub(super) type Pixel = [u8; 4];

pub(super) const CLEAR: Pixel = [0; 4];

pub(super) fn opaque(Rgb(red, green, blue): Rgb) -> Pixel {
    [red, green, blue, 255]
}

/// `pixel` with its opacity multiplied by `alpha` / 255.
#[inline]
pub(super) fn faded(pixel: Pixel, alpha: u8) -> Pixel {
    pixel.map(|channel| ((u32::from(channel) * u32::from(alpha) + 127) / 255) as u8)
}

#[inline]
pub(super) fn over(top: Pixel, bottom: Pixel) -> Pixel {
    match top[3] {
        0 => bottom,
        255 => top,
        alpha => {
            let rest = faded(bottom, 255 - alpha);
            std::array::from_fn(|channel| top[channel].saturating_add(rest[channel]))
        }
    }
}

/// The ink that swaps `pen` with `background` where `seen` shows. Doing it again gives `seen` back.
pub(super) fn reversed(seen: Pixel, pen: Rgb, background: Rgb) -> Pixel {
    let (pen, background) = (opaque(pen), opaque(background));
    // The alphas are all 255, and stay so.
    let ink = std::array::from_fn(|channel| seen[channel] ^ pen[channel] ^ background[channel]);
    if ink == background { CLEAR } else { ink }
}

/// Undoes the premultiplication.
pub(super) fn straight(pixel: Pixel) -> [u8; 4] {
    let alpha = u32::from(pixel[3]);
    if alpha == 0 || alpha == 255 {
        return pixel;
    }
    let [red, green, blue, _] = pixel.map(|channel| ((u32::from(channel) * 255 + alpha / 2) / alpha).min(255) as u8);
    [red, green, blue, pixel[3]]
}

/// The mean of pixels that are not premultiplied.
pub(super) fn mean(pixels: impl Iterator<Item = [u8; 4]>) -> Pixel {
    let (mut sums, mut count) = ([0_u64; 4], 0);
    for [red, green, blue, alpha] in pixels {
        let pixel = faded([red, green, blue, 255], alpha);
        sums = std::array::from_fn(|channel| sums[channel] + u64::from(pixel[channel]));
        count += 1;
    }
    sums.map(|sum| if count > 1 { (sum + count / 2) / count } else { sum } as u8)
}

/// Two layers of pixels, indexed row by row.
pub(super) struct Layers {
    pub width: usize,
    pub height: usize,
    /// Strokes and labels.
    pub lines: Vec<Pixel>,
    /// Floods, the insides of shapes, and bitmaps. Empty until there is one.
    areas: Vec<Pixel>,
}

impl Layers {
    pub fn new(width: usize, height: usize) -> Layers {
        Layers { width, height, lines: vec![CLEAR; width * height], areas: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    #[inline]
    pub fn area(&self, index: usize) -> Pixel {
        self.areas.get(index).copied().unwrap_or(CLEAR)
    }

    #[inline]
    pub fn areas_mut(&mut self) -> &mut [Pixel] {
        if self.areas.is_empty() {
            self.areas = vec![CLEAR; self.len()];
        }
        &mut self.areas
    }

    #[inline]
    pub fn ink(&self, index: usize) -> Pixel {
        over(self.lines[index], self.area(index))
    }

    /// Makes `pixel` the only ink at `index`.
    pub fn replace(&mut self, index: usize, pixel: Pixel) {
        self.lines[index] = pixel;
        if let Some(area) = self.areas.get_mut(index) {
            *area = CLEAR;
        }
    }

    /// Lays `pixel` over the ink at `index`, as an area.
    pub fn cover(&mut self, index: usize, pixel: Pixel) {
        let ink = over(pixel, self.ink(index));
        self.areas_mut()[index] = ink;
        self.lines[index] = CLEAR;
    }

    /// The smallest patch that holds every pixel that `source` does not leave clear.
    pub fn crop(&self, source: impl Fn(usize) -> Pixel) -> Option<Patch> {
        let mut extent = Extent::default();
        for y in 0..self.height {
            let mut inked = (0..self.width).filter(|x| source(y * self.width + x) != CLEAR);
            for x in [inked.next(), inked.next_back()].into_iter().flatten() {
                extent.include(x, y);
            }
        }
        extent.patch(self.width, source)
    }
}

/// A rectangle of pixels.
#[derive(Clone, Default)]
struct Extent {
    columns: Range<usize>,
    rows: Range<usize>,
}

impl Extent {
    #[inline]
    fn include(&mut self, x: usize, y: usize) {
        for (range, at) in [(&mut self.columns, x), (&mut self.rows, y)] {
            *range = if range.end == 0 { at..at + 1 } else { range.start.min(at)..range.end.max(at + 1) };
        }
    }

    fn patch(&self, stride: usize, source: impl Fn(usize) -> Pixel) -> Option<Patch> {
        let mut rgba = Vec::with_capacity(self.rows.len() * self.columns.len() * 4);
        for y in self.rows.clone() {
            rgba.extend(self.columns.clone().flat_map(|x| straight(source(y * stride + x))));
        }
        let bitmap = Bitmap { width: self.columns.len() as u32, height: self.rows.len() as u32, rgba };
        (!self.rows.is_empty()).then_some(Patch { left: self.columns.start, top: self.rows.start, bitmap })
    }
}

/// A byte for each pixel, 0 at first. Clearing it costs only as much as the rectangle that was marked.
#[derive(Default)]
pub(super) struct Marks {
    marks: Vec<u8>,
    extent: Extent,
}

impl Marks {
    #[inline]
    pub fn get(&self, index: usize) -> u8 {
        self.marks.get(index).copied().unwrap_or(0)
    }

    #[inline]
    pub fn set(&mut self, layers: &Layers, x: usize, y: usize, mark: u8) {
        if self.marks.is_empty() {
            self.marks = vec![0; layers.len()];
        }
        self.marks[y * layers.width + x] = mark;
        self.extent.include(x, y);
    }

    /// The column and row of every marked pixel.
    pub fn marked(&self, stride: usize) -> impl Iterator<Item = (usize, usize)> {
        let all = self.extent.rows.clone().flat_map(|y| self.extent.columns.clone().map(move |x| (x, y)));
        all.filter(move |(x, y)| self.marks[y * stride + x] != 0)
    }

    /// The marked pixels of `source`.
    pub fn patch(&self, layers: &Layers, source: impl Fn(usize) -> Pixel) -> Option<Patch> {
        self.extent.patch(layers.width, |index| if self.get(index) == 0 { CLEAR } else { source(index) })
    }

    pub fn clear(&mut self, stride: usize) {
        let Extent { columns, rows } = std::mem::take(&mut self.extent);
        for y in rows {
            self.marks[y * stride..][columns.clone()].fill(0);
        }
    }
}
