//! An EMD-8216's standalone programs, as a part of its set-up.

use fieldio::ErrorKind;
use fieldio::emd8216::Program;

use super::file::{Programs, Saved};
use crate::failure::Failure;
use crate::program::contents::AnyProgram;
use crate::program::module::Module;
use crate::program::{describe, upload};

/// The programs, and what could not be read of them.
pub fn read(module: Module<'_>) -> Result<(Option<Programs>, Option<Saved>), Failure> {
    let unread =
        |name: &str, failure: Failure| Some(Saved { name: name.into(), text: failure.to_string(), line: 0 });
    let (plain, running) = match module.read(false) {
        Err(failure) if failure.kind() == Some(ErrorKind::Damaged) => {
            return Ok((None, unread("program", failure)));
        }
        result => result?,
    };
    // Older firmware refuses or ignores this.
    let (extended, unread) = match module.read(true) {
        Ok((extended, _)) => (Some(extended), None),
        Err(failure) => (None, unread("extended-program", failure)),
    };
    let stored = [plain].into_iter().chain(extended).filter(|program| program.step_count() > 0).collect();
    Ok((Some(Programs { stored, running }), unread))
}

pub fn summary(programs: &Programs) -> String {
    let each: Vec<String> = programs.stored.iter().map(describe::summary).collect();
    if each.is_empty() { "none".into() } else { each.join(" and ") }
}

pub fn starts_at_power_on(programs: &[AnyProgram]) -> bool {
    programs.iter().any(AnyProgram::starts_at_power_on)
}

/// Stores and verifies `wanted` in place of `present`, and leaves it stopped.
pub fn store(module: Module<'_>, present: &[AnyProgram], wanted: &[AnyProgram]) -> Result<(), Failure> {
    let is_stale = |old: &&AnyProgram| wanted.iter().all(|new| new.is_extended() != old.is_extended());
    // Erasing takes both kinds.
    let erasure = present.iter().find(is_stale).map(|old| match old {
        AnyProgram::Plain(_) => AnyProgram::Plain(Program { steps: Vec::new(), start_at_power_on: false }),
        AnyProgram::Extended(_) => {
            AnyProgram::Extended(Program { steps: Vec::new(), start_at_power_on: false })
        }
    });
    erasure.iter().chain(wanted).try_for_each(|program| upload::replace(module, program))
}
