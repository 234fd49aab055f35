//! Trigonometry in degrees, exact wherever the answer is a round number.

use std::sync::LazyLock;

/// Most programs turn by whole degrees, and looking those up is several times faster than computing them.
static WHOLE_DEGREES: LazyLock<[(f64, f64); 360]> = LazyLock::new(|| std::array::from_fn(|d| compute(d as f64)));

/// The sine of an angle in degrees. Exact at multiples of 90, and where it is one half.
pub fn sin_degrees(degrees: f64) -> f64 {
    // Working on the magnitude keeps the precision of small negative angles. Subtracting from 0 avoids -0.
    let sine = sin_cos(normalise(degrees.abs())).0;
    if degrees < 0.0 { 0.0 - sine } else { sine }
}

/// The cosine of an angle in degrees. Exact at multiples of 90, and where it is one half.
pub fn cos_degrees(degrees: f64) -> f64 {
    sin_cos(normalise(degrees.abs())).1
}

/// The same direction, at least 0 and below 360.
#[inline]
pub(crate) fn normalise(degrees: f64) -> f64 {
    let reduced = match degrees {
        0.0..360.0 => degrees,
        360.0..720.0 => degrees - 360.0,
        -360.0..0.0 => degrees + 360.0,
        _ => degrees.rem_euclid(360.0),
    };
    // A tiny negative angle rounds up to 360. Adding 0 turns -0 into 0.
    if reduced == 360.0 { 0.0 } else { reduced + 0.0 }
}

/// The sine and cosine of a normalised angle.
#[inline]
pub(crate) fn sin_cos(degrees: f64) -> (f64, f64) {
    let whole = degrees as u32;
    match WHOLE_DEGREES.get(whole as usize) {
        Some(&pair) if f64::from(whole) == degrees => pair,
        _ => compute(degrees),
    }
}

/// Folds the angle into the first 45 degrees, so that mirrored headings give mirrored moves to the last bit.
fn compute(degrees: f64) -> (f64, f64) {
    let quadrant = (degrees / 90.0) as u32;
    let rest = degrees - f64::from(quadrant) * 90.0;
    let (sin, cos) = if rest <= 45.0 {
        first_octant(rest)
    } else {
        let (cos, sin) = first_octant(90.0 - rest);
        (sin, cos)
    };
    match quadrant % 4 {
        0 => (sin, cos),
        1 => (cos, 0.0 - sin),
        2 => (0.0 - sin, 0.0 - cos),
        _ => (0.0 - cos, sin),
    }
}

fn first_octant(degrees: f64) -> (f64, f64) {
    match degrees {
        30.0 => (0.5, 0.75_f64.sqrt()),
        45.0 => (std::f64::consts::FRAC_1_SQRT_2, std::f64::consts::FRAC_1_SQRT_2),
        _ => libm::sincos(degrees.to_radians()),
    }
}
