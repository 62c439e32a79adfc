//! Changes that have all been checked, and are then sent one after the other.

use std::fmt::Display;
use std::io::{self, BufRead, IsTerminal, Write};

use fieldio::device::Url;
use serde_json::json;

use crate::failure::Failure;
use crate::output::Output;
use crate::text::printable;

type Action<'a> = Box<dyn FnOnce() -> Result<(), Failure> + 'a>;

#[derive(Default)]
pub struct Plan<'a> {
    steps: Vec<(String, Action<'a>)>,
    risks: Vec<String>,
    notes: Vec<String>,
    /// Where the device is afterwards, if it moves.
    pub new_url: Option<String>,
}

impl<'a> Plan<'a> {
    /// `name` is printed, so it holds no password.
    pub fn step<E: Into<Failure>>(
        &mut self,
        name: impl Display,
        action: impl FnOnce() -> Result<(), E> + 'a,
    ) {
        self.steps.push((name.to_string(), Box::new(|| action().map_err(Into::into))));
    }

    /// Adds the steps of a plan that has nothing else.
    pub fn then(&mut self, later: Self) {
        self.steps.extend(later.steps);
    }

    /// Says why the last step can cut contact, which makes the plan need consent.
    pub fn risk(&mut self, risk: &str) {
        self.risks.extend(self.steps.last().map(|(name, _)| format!("{name}: {risk}")));
    }

    /// Something to say once all is done.
    pub fn note(&mut self, note: impl Display) {
        self.notes.push(note.to_string());
    }

    /// Asks on the terminal if any step has a risk.
    pub fn confirm(&self, url: &Url) -> Result<(), Failure> {
        if self.risks.is_empty() {
            return Ok(());
        }
        if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
            let cause =
                format!("{url}: nothing was changed, because this needs consent: {}", self.risks.join("; "));
            return Err(Failure::usage(cause).cure("add --yes, or run it in a terminal"));
        }
        let risks: String = self.risks.iter().map(|risk| format!("  {}\n", printable(risk))).collect();
        let url = printable(&url.to_string());
        let mut answer = String::new();
        write!(io::stderr(), "This can cut contact with {url}:\n{risks}Go ahead? [y/N] ")
            .and_then(|()| io::stdin().lock().read_line(&mut answer))
            .map_err(Failure::other)?;
        match answer.trim().to_ascii_lowercase().as_str() {
            "y" | "yes" => Ok(()),
            _ => Err(Failure::other("nothing was changed")),
        }
    }

    /// Prints only at the end, so that a closed output cannot stop it halfway.
    pub fn run(self, url: &Url, output: Output) -> Result<(), Failure> {
        let (names, actions): (Vec<String>, Vec<Action<'_>>) = self.steps.into_iter().unzip();
        for (index, action) in actions.into_iter().enumerate() {
            action()
                .map_err(|failure| if index > 0 { failure.after_a_change() } else { failure })
                .map_err(|failure| failure.during(progress(&names, index)))?;
        }
        if output.json {
            let url = self.new_url.unwrap_or_else(|| url.to_string());
            return output.json_line(&json!({"url": url, "done": names, "notes": self.notes}));
        }
        names.iter().try_for_each(|name| output.line(format_args!("done: {}", printable(name))))?;
        self.notes.iter().for_each(|note| output.note(format_args!("note: {note}")));
        self.new_url
            .map_or(Ok(()), |url| output.line(format_args!("new URL: {}", crate::open::pasteable(&url))))
    }
}

fn progress(names: &[String], failed: usize) -> String {
    let others = [("already done", &names[..failed]), ("not tried", &names[failed + 1..])];
    let others = others.iter().filter(|(_, names)| !names.is_empty());
    let others: String = others.map(|(state, names)| format!(" ({state}: {})", names.join(", "))).collect();
    format!("{} failed{others}", names[failed])
}
