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

#[derive(PartialEq, Eq)]
enum Timer {
    None,
    Delay,
    Pulse,
    Periodic,
}

/// Whether the start of the program triggers the step, rather than its inputs.
pub(super) fn starts_by_itself(step: &Step) -> bool {
    matches!(step.timer_mode, TimerMode::TIMER_DELAY | TimerMode::TIMER_PULSE | TimerMode::TIMER_PERIODIC)
}

impl Engine {
    pub fn start(steps: &[Step], outputs: &mut u16) -> Self {
        let in_use = steps.iter().take_while(|&&step| step != Step::default());
        let mut rules: Vec<Rule> =
            in_use.map(|&step| Rule { step, matched: false, ticks_left: None }).collect();
        rules.iter_mut().filter(|rule| starts_by_itself(&rule.step)).for_each(|rule| rule.trigger(outputs));
        Self { rules }
    }

    pub fn tick(&mut self, inputs: u16, outputs: &mut u16) {
        for index in 0..self.rules.len() {
            let rule = &mut self.rules[index];
            rule.count_down(outputs);
            let step = rule.step;
            let matches = !starts_by_itself(&step) && (inputs ^ step.input_states) & step.input_points == 0;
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
        let timed =
            self.rules.iter().filter(|rule| rule.ticks_left.is_some() && rule.timer() != Timer::Delay);
        timed.fold(0, |points, rule| points | rule.step.output_points)
    }
}

impl Rule {
    fn timer(&self) -> Timer {
        match self.step.timer_mode {
            TimerMode::INPUT_DELAY | TimerMode::TIMER_DELAY => Timer::Delay,
            TimerMode::INPUT_PULSE | TimerMode::TIMER_PULSE => Timer::Pulse,
            TimerMode::INPUT_PERIODIC | TimerMode::TIMER_PERIODIC => Timer::Periodic,
            _ => Timer::None,
        }
    }

    /// A timer that is running is not restarted.
    fn trigger(&mut self, outputs: &mut u16) {
        if self.ticks_left.is_some() {
            return;
        }
        match self.timer() {
            Timer::None | Timer::Pulse => self.act(self.step.output_mode, outputs),
            Timer::Periodic => self.act(OutputMode::CHANGE, outputs),
            Timer::Delay => {}
        }
        self.ticks_left = (self.timer() != Timer::None).then_some(self.step.ticks);
    }

    fn count_down(&mut self, outputs: &mut u16) {
        let Some(left) = self.ticks_left else { return };
        self.ticks_left = (left > 1).then(|| left - 1);
        if self.ticks_left.is_none() {
            match (self.timer(), self.step.output_mode) {
                (Timer::Periodic, _) => self.trigger(outputs),
                (Timer::Pulse, OutputMode::ACTIVE) => self.act(OutputMode::INACTIVE, outputs),
                (Timer::Pulse, OutputMode::INACTIVE) => self.act(OutputMode::ACTIVE, outputs),
                (_, mode) => self.act(mode, outputs),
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
