//! Runs a standalone program, one tick at a time.

use std::time::Duration;

use crate::emd8216::{OutputMode, Step, TimerMode};

pub(super) const TICK: Duration = Duration::from_millis(5);

pub(super) struct Engine {
    rules: Vec<Rule>,
}

struct Rule {
    step: Step,
    /// A step fires when its inputs come to match, not all the while they do.
    matched: bool,
    ticks_left: Option<u16>,
}

impl Engine {
    pub fn start(steps: &[Step], outputs: &mut u16) -> Self {
        let in_use = steps.iter().take_while(|&&step| step != Step::default());
        let mut rules: Vec<Rule> =
            in_use.map(|&step| Rule { step, matched: false, ticks_left: None }).collect();
        for rule in rules.iter_mut().filter(|rule| !rule.step.timer_mode.watches_inputs()) {
            rule.trigger(outputs);
        }
        Self { rules }
    }

    pub fn tick(&mut self, inputs: u16, outputs: &mut u16) {
        for index in 0..self.rules.len() {
            let rule = &mut self.rules[index];
            rule.count_down(outputs);
            let step = rule.step;
            let matches =
                step.timer_mode.watches_inputs() && (inputs ^ step.input_states) & step.input_points == 0;
            if std::mem::replace(&mut rule.matched, matches) || !matches {
                continue;
            }
            if step.timer_mode != TimerMode::TIMER_OFF {
                rule.trigger(outputs);
            } else if let Some(before) = self.rules[..index].last_mut() {
                before.ticks_left = None;
                *outputs &= !(before.step.output_points | step.output_points);
            }
        }
    }

    /// The outputs in the middle of a pulse or of toggling, which a stop resets.
    pub fn timed_outputs(&self) -> u16 {
        let running = self.rules.iter().filter(|rule| rule.ticks_left.is_some()).map(|rule| rule.step);
        let timed = running.filter(|step| step.timer_mode.is_pulse() || step.timer_mode.is_periodic());
        timed.fold(0, |points, step| points | step.output_points)
    }
}

impl Rule {
    /// A timer that is running is not restarted.
    fn trigger(&mut self, outputs: &mut u16) {
        if self.ticks_left.is_some() {
            return;
        }
        let mode = self.step.timer_mode;
        if mode.is_periodic() {
            self.act(OutputMode::CHANGE, outputs);
        } else if mode.is_pulse() || !mode.has_time() {
            self.act(self.step.output_mode, outputs);
        }
        self.ticks_left = mode.has_time().then_some(self.step.ticks);
    }

    fn count_down(&mut self, outputs: &mut u16) {
        let Some(left) = self.ticks_left else { return };
        self.ticks_left = (left > 1).then(|| left - 1);
        if self.ticks_left.is_none() {
            let mode = self.step.timer_mode;
            match self.step.output_mode {
                _ if mode.is_periodic() => self.trigger(outputs),
                OutputMode::ACTIVE if mode.is_pulse() => self.act(OutputMode::INACTIVE, outputs),
                OutputMode::INACTIVE if mode.is_pulse() => self.act(OutputMode::ACTIVE, outputs),
                action => self.act(action, outputs),
            }
        }
    }

    fn act(&self, mode: OutputMode, outputs: &mut u16) {
        match mode {
            OutputMode::INACTIVE => *outputs &= !self.step.output_points,
            OutputMode::ACTIVE => *outputs |= self.step.output_points,
            _ => *outputs ^= self.step.output_points,
        }
    }
}
