//! Which whole pixels a stroke erases or reverses, row by row. All coordinates are the device's.

use std::ops::Range;

use leatherback_turtle::Point;

use crate::path::Piece;

/// Visits, once each, the pixels whose centres lie under a stroke.
///
/// The ends are cut square and the direction makes no difference, so strokes in a row share no pixel, and going
/// back over them visits just the same ones.
pub(super) fn covered(piece: Piece, width: f64, size: (usize, usize), mut visit: impl FnMut(usize, Range<usize>)) {
    let Piece { from, to } = piece;
    if from == to {
        // The smallest dot must still hold a pixel's centre.
        disc(from, (width / 2.0).max(0.71), 0.0, size, &mut visit);
    } else if (from.x, from.y) < (to.x, to.y) {
        band(from, to, width / 2.0, size, &mut visit);
    } else {
        band(to, from, width / 2.0, size, &mut visit);
    }
}

/// Visits every pixel that painting the stroke could have tinted, some of them twice.
pub(super) fn grazed(piece: Piece, width: f64, size: (usize, usize), mut visit: impl FnMut(usize, Range<usize>)) {
    let Piece { from, to } = piece;
    let (across, up) = ((to.x - from.x).abs(), (to.y - from.y).abs());
    // A slanting line needs room for rounding, but a level or upright one must spare the row beside it.
    let radius = width / 2.0 + if across == 0.0 || up == 0.0 { -0.02 } else { 0.25 };
    if from != to {
        band(from, to, radius + (across + up) / from.distance(to) / 2.0, size, &mut visit);
    }
    disc(from, radius, 0.5, size, &mut visit);
    disc(to, radius, 0.5, size, &mut visit);
}

/// The pixels whose centres are at least `low` and below `high`.
fn centres(low: f64, high: f64, limit: usize) -> Range<usize> {
    (low - 0.5).ceil() as usize..((high - 0.5).ceil() as usize).min(limit)
}

/// A rectangle along a line, `reach` to each side.
fn band(from: Point, to: Point, reach: f64, size: (usize, usize), visit: &mut impl FnMut(usize, Range<usize>)) {
    let length = from.distance(to);
    let (dx, dy) = ((to.x - from.x) / length, (to.y - from.y) / length);
    for y in centres(from.y.min(to.y) - reach, from.y.max(to.y) + reach + 1.0, size.1) {
        let rise = y as f64 + 0.5 - from.y;
        let along = solve(dx, rise * dy, 0.0..length);
        let across = solve(-dy, rise * dx, -reach..reach);
        visit(y, centres(from.x + along.start.max(across.start), from.x + along.end.min(across.end), size.0));
    }
}

/// The values of x for which `slope * x + offset` is within `wanted`.
fn solve(slope: f64, offset: f64, wanted: Range<f64>) -> Range<f64> {
    if slope == 0.0 {
        return if wanted.contains(&offset) { f64::MIN..f64::MAX } else { 0.0..0.0 };
    }
    let (a, b) = ((wanted.start - offset) / slope, (wanted.end - offset) / slope);
    a.min(b)..a.max(b)
}

/// A disc, spread by `spread` sideways, up and down.
fn disc(centre: Point, radius: f64, spread: f64, size: (usize, usize), visit: &mut impl FnMut(usize, Range<usize>)) {
    for y in centres(centre.y - radius - spread, centre.y + radius + spread, size.1) {
        let rise = ((y as f64 + 0.5 - centre.y).abs() - spread).max(0.0);
        let half = (radius * radius - rise * rise).max(0.0).sqrt() + spread;
        visit(y, centres(centre.x - half, centre.x + half, size.0));
    }
}
