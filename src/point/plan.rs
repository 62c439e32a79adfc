//! Changes that have all been checked, and are then sent one after the other.

use std::fmt::Display;

use super::assignments::Change;
use super::error::Error;

type Step<'a> = Box<dyn FnOnce() -> Result<(), Error> + 'a>;

/// Nothing is changed until it is run.
#[derive(Default)]
pub struct Plan<'a> {
    steps: Vec<(String, Step<'a>)>,
    risks: Vec<String>,
    /// What to say once all is done.
    pub notes: Vec<String>,
    /// Where the device is afterwards, if it moves. It has no password.
    pub new_url: Option<String>,
}

impl<'a> Plan<'a> {
    /// `name` is printed, so it holds no password.
    pub(crate) fn step<E: Into<Error>>(
        &mut self,
        name: impl Display,
        step: impl FnOnce() -> Result<(), E> + 'a,
    ) {
        self.steps.push((name.to_string(), Box::new(|| step().map_err(Into::into))));
    }

    /// Adds a step that sends the new value, if one was given.
    pub(crate) fn change<T: 'a, E: Into<Error>>(
        &mut self,
        change: Option<Change<T>>,
        send: impl FnOnce(T) -> Result<(), E> + 'a,
    ) {
        if let Some(Change { name, value }) = change {
            self.step(name, move || send(value));
        }
    }

    /// Adds the steps of a plan that has nothing else.
    #[cfg(feature = "tool")]
    pub(crate) fn then(&mut self, later: Self) {
        self.steps.extend(later.steps);
    }

    /// Says why the last step can cut contact, which makes the tool ask first.
    pub(crate) fn risk(&mut self, risk: &str) {
        self.risks.extend(self.steps.last().map(|(name, _)| format!("{name}: {risk}")));
    }

    /// Adds a restart as the last step.
    pub(crate) fn reboot<E: Into<Error>>(&mut self, step: impl FnOnce() -> Result<(), E> + 'a) {
        self.step("reboot", step);
        self.risk("the device restarts, and its outputs may change");
    }

    pub(crate) fn note(&mut self, note: impl Display) {
        self.notes.push(note.to_string());
    }

    /// Each step, as `NAME=VALUE`.
    pub fn names(&self) -> Vec<String> {
        self.steps.iter().map(|(name, _)| name.clone()).collect()
    }

    /// Each step that can cut contact, and how.
    pub fn risks(&self) -> &[String] {
        &self.risks
    }

    /// Stops at the first failure, whose text says what was done and what was not tried.
    pub fn run(self) -> Result<(), Error> {
        let names = self.names();
        for (index, (_, step)) in self.steps.into_iter().enumerate() {
            step()
                .map_err(|error| if index > 0 { error.after_a_change() } else { error })
                .map_err(|error| error.during(progress(&names, index)))?;
        }
        Ok(())
    }
}

fn progress(names: &[String], failed: usize) -> String {
    let others = [("already done", &names[..failed]), ("not tried", &names[failed + 1..])];
    let others = others.iter().filter(|(_, names)| !names.is_empty());
    let others: String = others.map(|(state, names)| format!(" ({state}: {})", names.join(", "))).collect();
    format!("{} failed{others}", names[failed])
}
