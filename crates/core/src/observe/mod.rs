//! Watching a program: a history of what it drew and printed, stepping, breakpoints, and a view of the stack.
//!
//! The inner loop knows nothing of this. Calls are read off the stacks when something is drawn, and stepping has the
//! code compiled afresh with a probe before each instruction.

mod calls;
mod history;
#[cfg(test)]
mod observe_test;
mod places;
mod stack;
mod stepping;

use std::cell::Cell;
use std::rc::Rc;

pub use calls::Call;
pub use history::{Pose, Provenance, Rewound};
pub use places::Excerpt;
pub(crate) use places::Instructions;
pub use stack::{Frame, Inspection, Variable};
pub(crate) use stepping::PROBE;
pub use stepping::{Halt, Pace};

use crate::host::Host;
use crate::logo::Logo;
use crate::machine::Machine;
use crate::meter;

/// Frames beyond which tail calls take over their callers' frames again, although that hides the callers.
const KEPT_CALLERS: usize = 1000;

/// The number of moments so far. A host can stamp what is printed with it.
pub type Clock = Rc<Cell<u64>>;

pub(crate) struct Observer {
    history: history::History,
    stepper: stepping::Stepper,
    /// The clock at the last upkeep.
    last_look: u64,
}

impl<H: Host> Logo<H> {
    /// Starts to keep a history, and allows stepping.
    #[doc(hidden)]
    pub fn observe(&mut self, clock: Clock) {
        self.with(|machine| {
            let history = history::History::new(clock, machine.graphics.world.scene().background());
            machine.observer = Some(Box::new(Observer { history, stepper: Default::default(), last_look: 0 }));
            machine.workspace.instructions = Some(Instructions::default());
            machine.graphics.world.keep_cleared();
            machine.keep_callers(true);
            machine.recompile();
        });
    }

    /// Gives up all that is running or queued. The workspace stays.
    #[doc(hidden)]
    pub fn abandon(&mut self) {
        self.with(|machine| {
            machine.abandon();
            if let Some(observer) = &mut machine.observer {
                observer.history.release_inputs();
                machine.keep_callers(true);
            }
        });
    }
}

impl Machine {
    /// Keeps the callers of tail calls in sight for as long as that takes little room.
    pub(crate) fn review_callers(&mut self) {
        let (depth, keeps) = (self.depth(), self.keeps_callers());
        let Some(observer) = &mut self.observer else { return };
        let now = observer.history.end();
        let is_drawing = std::mem::replace(&mut observer.last_look, now) != now;
        let is_crowded = depth > KEPT_CALLERS || meter::used() > meter::limit() / 16;
        self.keep_callers(!is_crowded && (keeps || (is_drawing && depth < KEPT_CALLERS / 16)));
    }
}
