//! Says what a program does, in sentences for people and as JSON for scripts.

use fieldio::emd8216::{ExtendedStep, OutputMode, Step, TimerMode};
use serde_json::{Value, json};

use super::{AnyProgram, words};

pub fn summary(program: &AnyProgram) -> String {
    let count = program.step_count();
    format!(
        "{count} {}step{}; {} at power-on",
        if program.is_extended() { "extended " } else { "" },
        if count == 1 { "" } else { "s" },
        if program.starts_at_power_on() { "starts" } else { "does not start" }
    )
}

/// One for each step. What extended steps mean is not known, so they get none.
pub fn sentences(program: &AnyProgram) -> Vec<String> {
    let steps = program.plain_steps().iter().zip(1..);
    steps.map(|(step, number)| format!("{number:2}. {}", sentence(step))).collect()
}

fn list(points: u16) -> String {
    if points == 0 { "nothing".into() } else { words::point_names(points).join(", ") }
}

fn sentence(step: &Step) -> String {
    if *step == Step::default() {
        return "The end of the program.".into();
    }
    let (outputs, time) = (list(step.output_points), words::time_text(step.ticks));
    let level = words::action_name(step.output_mode).unwrap_or("?");
    let switch = match step.output_mode {
        OutputMode::CHANGE => format!("toggle {outputs}"),
        _ => format!("switch {outputs} {level}"),
    };
    let effect = match step.timer_mode {
        TimerMode::UNUSED => switch,
        TimerMode::TIMER_OFF => "stop the timer of the step before".into(),
        mode if mode.is_pulse() => format!("{switch} for {time}"),
        mode if mode.is_periodic() => format!("toggle {outputs} every {time}"),
        _ => format!("wait {time}, then {switch}"),
    };
    if !step.timer_mode.watches_inputs() || step.input_points == 0 {
        return format!("At the start: {effect}.");
    }
    let levels = [(step.input_states, "on"), (!step.input_states, "off")];
    let conditions: Vec<String> = (levels.into_iter())
        .map(|(states, level)| (states & step.input_points, level))
        .filter(|&(points, _)| points != 0)
        .map(|(points, level)| format!("{} {level}", list(points)))
        .collect();
    format!("With {}: {effect}.", conditions.join(" and "))
}

pub fn to_json(program: &AnyProgram) -> Value {
    let (key, steps): (_, Vec<Value>) = match program {
        AnyProgram::Plain(program) => ("steps", program.steps.iter().map(step_json).collect()),
        AnyProgram::Extended(program) => {
            ("extended_steps", program.steps.iter().map(extended_json).collect())
        }
    };
    json!({ "start_at_power_on": program.starts_at_power_on(), key: steps })
}

fn step_json(step: &Step) -> Value {
    json!({
        "mode": if *step == Step::default() { Some(words::END) } else { words::mode_name(step.timer_mode) },
        "when_on": words::point_names(step.input_points & step.input_states),
        "when_off": words::point_names(step.input_points & !step.input_states),
        "time_ms": words::milliseconds(step.ticks),
        "outputs": words::point_names(step.output_points),
        "action": words::action_name(step.output_mode),
    })
}

fn extended_json(step: &ExtendedStep) -> Value {
    words::extended_fields(step).into_iter().map(|(key, number, _)| (key, number)).collect()
}
