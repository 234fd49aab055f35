//! The date and the time.

use chrono::{DateTime, Datelike, Timelike, Utc};

use crate::primitives::prelude::*;

primitives!(
    const TITLE: &str = "Control";

    /// Outputs today's date, as a list of year, month and day.
    ///
    /// ? print count date
    /// 3
    #[logo(names = "date")]
    fn DATE(m: &mut Machine) -> List {
        let now = wall_clock(m);
        List::from_iter([f64::from(now.year()), now.month().into(), now.day().into()])
    }

    /// Outputs the time of day, as a list of hour, minute and second.
    ///
    /// ? print (first time) < 24
    /// true
    #[logo(names = "time")]
    fn TIME(m: &mut Machine) -> List {
        let now = wall_clock(m);
        [now.hour(), now.minute(), now.second()].into_iter().map(f64::from).collect()
    }

    /// Outputs the thousandths of a second since Logo started.
    ///
    /// ? make "before ticks wait 1
    /// ? print ticks > :before
    /// true
    #[logo(names = "ticks")]
    fn TICKS(m: &mut Machine) -> f64 {
        ((m.host.now() - m.started) * 1000.0).round()
    }
);

/// The moment whose fields in UTC are those that a local clock shows now.
fn wall_clock(m: &mut Machine) -> DateTime<Utc> {
    let seconds = m.host.now() + f64::from(m.host.time_zone());
    DateTime::from_timestamp(seconds.floor() as i64, 0).unwrap_or_default()
}
