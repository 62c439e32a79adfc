//! The body of the fuzz target for program files.

use fieldio::emd8216::MAX_STEPS;
use fieldio::text_file;

use super::read::parse;
use super::write::to_toml;

/// The bytes of a file.
pub fn run(bytes: &[u8]) {
    let text = text_file::decode(bytes);
    match parse(&text) {
        Ok(program) => {
            assert!(program.step_count() <= MAX_STEPS);
            assert_eq!(parse(&to_toml(&program)), Ok(program));
        }
        Err(error) => {
            let (line, _) = error.strip_prefix("line ").unwrap().split_once(':').unwrap();
            assert!((1..=text.split('\n').count()).contains(&line.parse().unwrap()), "{error}");
            assert!(!error.contains(char::is_control), "{error:?} is not safe to print");
        }
    }
}

#[test]
fn on_its_seeds() {
    use fieldio::emd8216::{ExtendedStep, Program};

    let manual = include_str!("../../../../docs/programs.md");
    let examples = manual.split("```toml").skip(1).filter_map(|rest| rest.split("```").next());
    let extended = Program { steps: vec![ExtendedStep::default()], start_at_power_on: true };
    let extended = to_toml(&super::AnyProgram::Extended(extended));
    let seeds: Vec<Vec<u8>> = examples.chain([extended.as_str()]).map(Vec::from).collect();
    assert!(seeds.len() > 1, "the manual has no examples");
    crate::seeded::exercise("program", run, &seeds);
}
