//! Runs the lists in KEYACT and BUTTONACT between two slices of the program, one after the other.

use std::collections::VecDeque;
use std::time::Duration;

use super::{Control, Machine, Next, Process};
use crate::compile::Statements;
use crate::compile::op::Want;
use crate::fault::Outcome;
use crate::host::Press;
use crate::value::Value;
use crate::workspace::cell;

/// Presses that wait for their turn are forgotten past this many.
const BACKLOG: usize = 100;

#[derive(Default)]
pub(super) struct Reactions {
    presses: VecDeque<Press>,
    /// What is left of the WAIT that they cut short.
    rest: Duration,
    are_running: bool,
}

struct Reacting;

impl Process for Reacting {
    fn resume(&mut self, machine: &mut Machine, _: Value) -> Outcome<Next> {
        while let Some(press) = machine.reactions.presses.pop_front() {
            if let Some(action) = machine.action(press) {
                return Ok(Next::Do(Control::Run(action, Statements::Many), Want::Nothing));
            }
        }
        let rest = std::mem::take(&mut machine.reactions).rest;
        Ok(Next::Finish(if rest.is_zero() { Control::NOTHING } else { Control::Sleep(rest) }))
    }

    fn abandon(&mut self, machine: &mut Machine) {
        machine.reactions = Reactions::default();
    }
}

impl Machine {
    pub fn action(&self, press: Press) -> Option<Value> {
        let action = &self.workspace[if press == Press::Key { cell::KEY_ACTION } else { cell::BUTTON_ACTION }];
        (action.is_list() && !action.is_empty()).then(|| action.clone())
    }

    pub fn react(&mut self, press: Press, rest: Duration) {
        if self.reactions.presses.len() < BACKLOG {
            self.reactions.presses.push_back(press);
        }
        // Tasks keep their own time.
        if !self.reactions.are_running && !self.tasks.are_several() {
            self.reactions.rest = self.reactions.rest.max(rest);
        }
    }

    /// What to do before the program's next step.
    pub(super) fn reaction(&mut self) -> Option<Control> {
        let is_due = !self.reactions.presses.is_empty() && !self.reactions.are_running;
        self.reactions.are_running |= is_due;
        is_due.then(|| Control::start(Reacting))
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use crate::{Logo, Options, Press, Step};

    #[test]
    fn a_reaction_between_any_two_steps_changes_no_result() {
        let program = "make \"keys 0 make \"keyact [make \"keys :keys + count map [? * 2] [1]]
            to fib :n
            output ifelse :n < 2 [:n] [(fib :n - 1) + fib :n - 2]
            end
            make \"twice [? * 2]
            show (list fib 6 apply \"map list :twice [1 2] runresult [1 + 2] sort [3 1 2] catch \"a [(throw \"a fib 4)])
            for [i 1 2] [repeat 2 [type :i * 10 + repcount]]
            print :keys > 20";
        let mut logo = Logo::new(String::new(), Options::default());
        logo.load("", program);
        while logo.run(1).unwrap() != Step::Done {
            let machine = logo.with(|machine| (machine.reactions.are_running, machine.stacks.is_busy()));
            // The program takes a step of its own between two reactions.
            if machine == (false, true) && logo.run(1).unwrap() != Step::Done {
                logo.react(Press::Key, Duration::ZERO);
            }
        }
        assert_eq!(logo.host(), "[8 [2 4] [3] [1 2 3] 3]\n11122122true\n");
    }
}
