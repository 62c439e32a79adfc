//! What makes a step a likely mistake.

use fieldio::emd8216::{OutputMode, Step, TimerMode};

use super::words::{mode_name, point_names};

/// The action of the modes that have only one, so that the file need not name it.
pub fn implied_action(mode: TimerMode) -> Option<OutputMode> {
    match mode {
        TimerMode::TIMER_OFF => Some(OutputMode::INACTIVE),
        _ => mode.is_periodic().then_some(OutputMode::CHANGE),
    }
}

/// Why a step will not do what it seems to say.
pub struct Flaw {
    /// The keys to blame, of which the file may have none.
    pub keys: &'static [&'static str],
    pub cause: String,
}

/// The flaw of the last of `steps`. A module may hold such a step, so a file can mark it as unchecked.
pub fn flaw_of_last(steps: &[Step]) -> Option<Flaw> {
    const WHEN: &[&str] = &["when_on", "when_off"];
    let (step, before) = steps.split_last().filter(|(step, _)| **step != Step::default())?;
    let (mode, name) = (step.timer_mode, mode_name(step.timer_mode).unwrap_or("of this step"));
    let both = step.input_points & step.output_points;
    let (keys, cause): (&[&str], _) = if before.contains(&Step::default()) {
        (&[], "the module never reaches a step after the end".into())
    } else if mode.watches_inputs() && step.input_points == 0 {
        (WHEN, format!("mode {name} needs a point in when_on or when_off"))
    } else if !mode.watches_inputs() && step.input_points != 0 {
        (WHEN, format!("mode {name} starts with the program, and ignores when_on and when_off"))
    } else if step.input_states & !step.input_points != 0 {
        (&["unwatched_on"], "the points in unwatched_on have no effect".into())
    } else if mode.has_time() && step.ticks == 0 {
        (&["time"], format!("mode {name} needs a time of 5 ms or more"))
    } else if !mode.has_time() && step.ticks != 0 {
        (&["time"], format!("mode {name} ignores the time"))
    } else if mode != TimerMode::TIMER_OFF && step.output_points == 0 {
        (&["outputs"], format!("mode {name} needs a point in outputs"))
    } else if both != 0 {
        (&["outputs"], format!("{} cannot be both an input and an output", point_names(both).join(", ")))
    } else if mode.is_pulse() && step.output_mode == OutputMode::CHANGE {
        (&["action"], "the action of a pulse is its level, on or off".into())
    } else if implied_action(mode).is_some_and(|implied| implied != step.output_mode) {
        (&["action"], format!("mode {name} ignores the action"))
    } else if mode == TimerMode::TIMER_OFF && !before.last().is_some_and(|step| step.timer_mode.has_time()) {
        (&["mode"], "mode timer-off must follow the step whose timer it stops".into())
    } else {
        return None;
    };
    Some(Flaw { keys, cause })
}
