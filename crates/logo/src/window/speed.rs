//! How fast the turtle is seen to move.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

/// How long the turtle keeps its walking pace at the automatic speed, and when it is no longer seen to move at all.
const STROLL: Duration = Duration::from_millis(1200);
const SPRINT_ENDS: Duration = Duration::from_millis(2600);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Speed {
    /// From 1 to 9, each twice the one before.
    Steady(u8),
    /// Walks at first and then hurries, so that a square can be followed and a fractal is not waited for.
    #[default]
    Auto,
    Instant,
}

impl Speed {
    /// Steps a second, when the turtle has been `moving` this long for one instruction.
    pub fn pace(self, moving: Duration) -> Option<f64> {
        match self {
            Self::Steady(level) => Some(f64::from(15_u32 << level)),
            Self::Auto if moving < SPRINT_ENDS => {
                Some(500.0 * libm::exp2(moving.saturating_sub(STROLL).as_secs_f64() * 7.0))
            }
            Self::Auto | Self::Instant => None,
        }
    }

    /// Faster or slower. The automatic speed comes between 9 and instant.
    pub fn changed(self, notches: isize) -> Self {
        let ladder: Vec<Self> = (1..=9).map(Self::Steady).chain([Self::Auto, Self::Instant]).collect();
        let rung = ladder.iter().position(|&speed| speed == self).unwrap_or_default();
        ladder[rung.saturating_add_signed(notches).min(ladder.len() - 1)]
    }
}

impl FromStr for Speed {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match (text, text.parse()) {
            ("auto", _) => Ok(Self::Auto),
            ("instant", _) => Ok(Self::Instant),
            (_, Ok(level @ 1..=9)) => Ok(Self::Steady(level)),
            _ => Err("it must be auto, instant, or a number from 1 (slow) to 9"),
        }
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Steady(level) => level.fmt(formatter),
            Self::Auto => formatter.write_str("auto"),
            Self::Instant => formatter.write_str("instant"),
        }
    }
}
