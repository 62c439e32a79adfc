//! Writes a program as a file that reads back bit for bit.

use fieldio::emd8216::{ExtendedStep, Step};

use super::{AnyProgram, FORMAT, rules, words};

pub fn to_toml(program: &AnyProgram) -> String {
    let (key, steps): (_, Vec<Vec<String>>) = match program {
        AnyProgram::Plain(program) => {
            ("step", (1..=program.steps.len()).map(|count| last_step(&program.steps[..count])).collect())
        }
        AnyProgram::Extended(program) => ("extended_step", program.steps.iter().map(extended_step).collect()),
    };
    let mut text = format!(
        "# A standalone program for an EMD-8216.\nformat = {FORMAT}\nstart_at_power_on = {}\n",
        program.starts_at_power_on()
    );
    if steps.is_empty() {
        text += &format!("{key} = []\n");
    }
    for lines in steps {
        text += &format!("\n[[{key}]]\n{}\n", lines.join("\n"));
    }
    text
}

fn last_step(steps: &[Step]) -> Vec<String> {
    let Some(step) = steps.last().filter(|&&step| step != Step::default()) else {
        return vec![format!("mode = \"{}\"", words::END)];
    };
    let word = |key: &str, name: Option<&str>, code: u8| match name {
        Some(name) => format!("{key} = \"{name}\""),
        None => format!("{key} = {code} # not a documented code"),
    };
    let points =
        |key: &str, points: u16| (points != 0).then(|| format!("{key} = {:?}", words::point_names(points)));
    let lines = [
        Some(word("mode", words::mode_name(step.timer_mode), step.timer_mode.0)),
        points("when_on", step.input_points & step.input_states),
        points("when_off", step.input_points & !step.input_states),
        points("unwatched_on", !step.input_points & step.input_states),
        (step.ticks != 0).then(|| format!("time = \"{}\"", words::time_text(step.ticks))),
        points("outputs", step.output_points),
        (rules::implied_action(step.timer_mode) != Some(step.output_mode))
            .then(|| word("action", words::action_name(step.output_mode), step.output_mode.0)),
        rules::flaw_of_last(steps).map(|flaw| format!("unchecked = true # {}", flaw.cause)),
    ];
    lines.into_iter().flatten().collect()
}

fn extended_step(step: &ExtendedStep) -> Vec<String> {
    let line = |(key, number, hex_digits)| match hex_digits {
        Some(digits) => format!("{key} = 0x{number:0digits$x}"),
        None => format!("{key} = {number}"),
    };
    words::extended_fields(step).map(line).into()
}

#[cfg(test)]
mod tests {
    use fieldio::emd8216::{OutputMode, Program, TimerMode};
    use proptest::prelude::*;

    use super::super::read::parse;
    use super::*;

    /// Zero is where the special cases are.
    fn word() -> impl Strategy<Value = u16> {
        prop_oneof![Just(0), Just(1), Just(0x100), any::<u16>()]
    }

    fn step() -> impl Strategy<Value = Step> {
        let filled = (0..8u8, 0..3u8, [word(), word(), word(), word()]).prop_map(
            |(mode, action, [input_points, input_states, ticks, output_points])| Step {
                input_points,
                input_states,
                timer_mode: TimerMode(mode),
                ticks,
                output_points,
                output_mode: OutputMode(action),
            },
        );
        prop_oneof![1 => Just(Step::default()), 20 => filled]
    }

    proptest! {
        #![proptest_config(crate::seeded::config(256))]

        #[test]
        fn any_program_reads_back(steps in prop::collection::vec(step(), 0..=32), start_at_power_on: bool) {
            let program = AnyProgram::Plain(Program { steps, start_at_power_on });
            prop_assert_eq!(parse(&to_toml(&program)), Ok(program));
        }
    }
}
