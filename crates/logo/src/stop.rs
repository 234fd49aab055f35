//! What ends a program from outside: Ctrl-C and the time limit.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use leatherback_core::Interrupter;

use crate::{Status, complain};

/// How long after the time limit the files and pictures may take to write.
const GRACE: Duration = Duration::from_secs(3);

/// How often anything that waits looks for a reason to stop.
pub const GLANCE: Duration = Duration::from_millis(20);

#[derive(Clone, Default)]
pub struct Stop {
    interrupter: Interrupter,
    limit: Option<Duration>,
    is_late: Arc<AtomicBool>,
}

impl Stop {
    /// Starts the clock, if there is a limit.
    pub fn new(interrupter: Interrupter, limit: Option<Duration>) -> Self {
        let stop = Self { interrupter, limit, is_late: Arc::default() };
        if let Some(limit) = limit {
            let stop = stop.clone();
            std::thread::spawn(move || stop.watch(limit));
        }
        stop
    }

    fn watch(&self, limit: Duration) {
        std::thread::sleep(limit);
        self.is_late.store(true, Ordering::SeqCst);
        self.interrupt();
        // Rendering and writing to a full pipe never look at the interrupter. Files are replaced whole, so none is torn.
        std::thread::sleep(GRACE);
        complain(format_args!("logo: gave up writing the results, at {}", self.describe_limit()));
        std::process::exit(Status::Failure as i32);
    }

    pub fn interrupt(&self) {
        self.interrupter.interrupt();
    }

    pub fn is_wanted(&self) -> bool {
        self.interrupter.is_pending() || self.is_late()
    }

    pub fn has_limit(&self) -> bool {
        self.limit.is_some()
    }

    pub fn is_late(&self) -> bool {
        self.is_late.load(Ordering::SeqCst)
    }

    pub fn describe_limit(&self) -> String {
        let seconds = self.limit.unwrap_or_default().as_secs_f64();
        format!("the time limit of {seconds} second{} (--timeout)", if seconds == 1.0 { "" } else { "s" })
    }

    pub fn sleep(&self, duration: Duration) {
        let start = Instant::now();
        while let Some(left) = duration.checked_sub(start.elapsed()).filter(|_| !self.is_wanted()) {
            std::thread::sleep(left.min(GLANCE));
        }
    }
}
