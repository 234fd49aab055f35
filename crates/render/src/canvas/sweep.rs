//! The cases that tiny-skia's general filler is far too slow for. All coordinates are the device's.

use leatherback_turtle::{Point, Rgb};

use super::layers::{Layers, Pixel, opaque};
use crate::path::Piece;

/// Paints one narrow stroke with round ends, tinting each pixel by its distance from the stroke.
pub(super) fn stroke(layers: &mut Layers, piece: Piece, width: f64, color: Rgb) {
    tint(layers, piece, width, color, |_| true);
}

/// Paints a line of narrow strokes, each longer than it is wide.
///
/// Two strokes share the pixels round a gentle corner along its bisector. Tinting them twice would make a bead.
pub(super) fn chain(layers: &mut Layers, corners: &[Point], width: f64, color: Rgb) {
    let direction = |index: usize| {
        let (from, to) = (*corners.get(index)?, *corners.get(index + 1)?);
        let (x, y) = (to.x - from.x, to.y - from.y);
        let length = (x * x + y * y).sqrt();
        Some(Point::new(x / length, y / length))
    };
    // The way through the corner after a stroke, or nothing if that is sharp.
    let through = |index: usize| {
        let (a, b) = direction(index).zip(direction(index + 1))?;
        (a.x * b.x + a.y * b.y > 0.0).then(|| Point::new(a.x + b.x, a.y + b.y))
    };
    let is_past = |at: Point, corner: Point, way: Point| (at.x - corner.x) * way.x + (at.y - corner.y) * way.y >= 0.0;
    let mut entry = None;
    for (index, pair) in corners.windows(2).enumerate() {
        let (from, to, exit) = (pair[0], pair[1], through(index));
        let owns = |at| entry.is_none_or(|way| is_past(at, from, way)) && exit.is_none_or(|way| !is_past(at, to, way));
        tint(layers, Piece { from, to }, width, color, owns);
        entry = exit;
    }
}

#[inline(always)]
fn tint(layers: &mut Layers, Piece { from, to }: Piece, width: f64, color: Rgb, owns: impl Fn(Point) -> bool) {
    // `u` is the axis along which the stroke runs further, and `v` the other.
    let steep = (to.y - from.y).abs() > (to.x - from.x).abs();
    let [a, b] = [from, to].map(|end| if steep { (end.y, end.x) } else { (end.x, end.y) });
    let (start, end) = if a.0 <= b.0 { (a, b) } else { (b, a) };
    let (u_limit, v_limit) = if steep { (layers.height, layers.width) } else { (layers.width, layers.height) };
    let (u_stride, v_stride) = if steep { (layers.width, 1) } else { (1, layers.width) };

    let run = end.0 - start.0;
    let slope = if run > 0.0 { (end.1 - start.1) / run } else { 0.0 };
    let secant = (1.0 + slope * slope).sqrt();
    let (cosine, reach) = (1.0 / secant, width / 2.0 + 0.5);
    let (color, lines) = (opaque(color), &mut layers.lines[..]);

    for u in (start.0 - reach + 0.5) as usize..((end.0 + reach + 0.5) as usize).min(u_limit) {
        let du = u as f64 + 0.5 - start.0;
        let middle = start.1 + du * slope;
        let near_an_end = du < reach || du > run - reach;
        let mut v = (middle - reach * secant + 0.5) as u32;
        let last = ((middle + reach * secant + 0.5) as u32).min(v_limit as u32);
        while v < last {
            let pixel = &mut lines[u * u_stride + v as usize * v_stride];
            let (along_u, along_v) = (u as f64 + 0.5, f64::from(v) + 0.5);
            if *pixel != color && owns(if steep { Point::new(along_v, along_u) } else { Point::new(along_u, along_v) })
            {
                let offset = along_v - middle;
                let mut distance = offset.abs() * cosine;
                if near_an_end {
                    let along = du * secant + offset * slope * cosine;
                    let beyond = along - along.clamp(0.0, run * secant);
                    distance = (distance * distance + beyond * beyond).sqrt();
                }
                *pixel = mix(*pixel, color, ((reach - distance) * 255.0 + 0.5) as u8);
            }
            v += 1;
        }
    }
}

/// `alpha` / 255 of the way from `old` to `new`, working on all four channels at once.
#[inline(always)]
fn mix(old: Pixel, new: Pixel, alpha: u8) -> Pixel {
    const LOW_BYTES: u64 = 0x00ff_00ff_00ff_00ff;
    let lanes = |pixel| {
        let bytes = u64::from(u32::from_le_bytes(pixel));
        (bytes | bytes << 24) & LOW_BYTES
    };
    let sum = lanes(old) * u64::from(255 - alpha) + lanes(new) * u64::from(alpha) + 0x0080_0080_0080_0080;
    let mixed = ((sum + ((sum >> 8) & LOW_BYTES)) >> 8) & LOW_BYTES;
    ((mixed | mixed >> 24) as u32).to_le_bytes()
}

/// Passes `visit` the column and row of each pixel inside a polygon by the even-odd rule, and how much of it is
/// inside, out of 255. The time taken does not depend on how often the sides cross.
pub(super) fn polygon(corners: &[Point], (width, height): (usize, usize), mut visit: impl FnMut(usize, usize, u8)) {
    // A pixel has four rows of four samples, a bit for each. A side flips every sample to its right: this notes
    // where that starts, and a running XOR along each row does the rest.
    let mut flips = vec![0_u16; (width + 1) * height];
    let first_sample = |at: f64| (at * 4.0 + 0.5) as usize;
    for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let (top, bottom) = if a.y <= b.y { (a, b) } else { (b, a) };
        let slope = (bottom.x - top.x) / (bottom.y - top.y);
        for row in first_sample(top.y)..first_sample(bottom.y).min(height * 4) {
            let column = first_sample(top.x + ((row as f64 + 0.5) / 4.0 - top.y) * slope);
            if column < width * 4 {
                let (index, right) = (row / 4 * (width + 1) + column / 4, 0xf >> (column % 4));
                flips[index] ^= right << (row % 4 * 4);
                flips[index + 1] ^= (0xf ^ right) << (row % 4 * 4);
            }
        }
    }
    for (y, row) in flips.chunks(width + 1).enumerate() {
        let mut samples = 0;
        for (x, flip) in row[..width].iter().enumerate() {
            samples ^= flip;
            if samples != 0 {
                visit(x, y, (samples.count_ones() * 255 / 16) as u8);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::mix;

    #[test]
    fn mixing_rounds_each_channel_by_itself() {
        let (old, new) = ([0, 255, 7, 200], [255, 0, 130, 255]);
        for alpha in 0..=255 {
            let channel = |index: usize| u32::from(old[index]) * (255 - alpha) + u32::from(new[index]) * alpha;
            assert_eq!(mix(old, new, alpha as u8), [0, 1, 2, 3].map(|index| ((channel(index) + 127) / 255) as u8));
        }
    }
}
