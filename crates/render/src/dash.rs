//! Dash patterns as the lengths that SVG, PostScript and the rasteriser all take.

use leatherback_turtle::{Dash, PenMode, Style};

/// Lengths in steps, alternately drawn and skipped, and how far into them a line starts.
#[derive(Debug, PartialEq)]
pub(crate) struct Dashes {
    /// Empty if the pattern draws nothing.
    pub lengths: Vec<u32>,
    pub offset: f64,
}

impl Dashes {
    /// `None` for an unbroken line.
    pub fn of(style: Style) -> Option<Dashes> {
        let Dash(bits) = style.dash;
        if style.mode != PenMode::Paint || style.dash == Dash::SOLID {
            return None;
        }
        let period = [2, 4, 8, 16, 32].into_iter().find(|&steps| bits.rotate_left(steps) == bits).unwrap_or(64);
        // The lengths must begin with a dash that follows a gap.
        let start = (bits & !bits.rotate_right(1)).leading_zeros();
        let pattern: Vec<bool> = (0..period).map(|step| bits.rotate_left(start + step) >> 63 == 1).collect();
        let lengths = pattern.chunk_by(|a, b| a == b).filter(|_| bits != 0).map(|run| run.len() as u32).collect();
        // A line starts in the middle of its first step, as it does in the middle of its first pixel.
        Some(Dashes { lengths, offset: f64::from((64 - start) % period) + 0.5 })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use leatherback_turtle::Rgb;

    fn dashes(bits: u8) -> Option<Dashes> {
        Dashes::of(Style { mode: PenMode::Paint, color: Rgb(0, 0, 0), width: 1.0, dash: Dash::from_bits(bits) })
    }

    #[test]
    fn patterns_become_their_shortest_lengths() {
        assert_eq!(dashes(0xff), None);
        assert_eq!(dashes(0b1100_1100), Some(Dashes { lengths: vec![2, 2], offset: 0.5 }));
        assert_eq!(dashes(0b1001_0011), Some(Dashes { lengths: vec![1, 2, 3, 2], offset: 5.5 }));
        assert_eq!(dashes(0).map(|dashes| dashes.lengths), Some(vec![]));
    }
}
