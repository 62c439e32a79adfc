//! Asks before a plan is run, and says what it did.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use fieldio::device::Url;
use fieldio::point::Plan;
use serde_json::json;

use crate::failure::Failure;
use crate::open::pasteable;
use crate::output::Output;
use crate::text::printable;

/// An input without line ends must not fill the memory.
const MAX_ANSWER: u64 = 4096;

/// Asks on the terminal, unless there are no `risks`. The URL follows `heading`.
pub fn ask(url: &Url, heading: &str, risks: &[String]) -> Result<(), Failure> {
    if risks.is_empty() {
        return Ok(());
    }
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        let cause = format!("{url}: nothing was changed, because this needs consent: {}", risks.join("; "));
        return Err(Failure::usage(cause).cure("add --yes, or run it in a terminal"));
    }
    let risks: String = risks.iter().map(|risk| format!("  {}\n", printable(risk))).collect();
    let question = format!("{heading} {}:\n{risks}", printable(&url.to_string()));
    go_ahead(&question, Failure::other("nothing was changed"))
}

/// Fails unless the answer is yes, and with `no_answer` if the input has ended.
pub fn go_ahead(question: &str, no_answer: Failure) -> Result<(), Failure> {
    let mut answer = String::new();
    write!(io::stderr(), "{question}Go ahead? [y/N] ")
        .and_then(|()| io::stdin().lock().take(MAX_ANSWER).read_line(&mut answer))
        .map_err(Failure::other)?;
    match answer.trim().to_ascii_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ if answer.is_empty() => {
            let _ = writeln!(io::stderr());
            Err(no_answer)
        }
        _ => Err(Failure::other("nothing was changed")),
    }
}

/// Prints only at the end, so that a closed output cannot stop it halfway. `last_note` is asked for
/// afterwards too, so that it cannot delay or prevent a change.
pub fn run(
    plan: Plan<'_>,
    url: &Url,
    last_note: impl FnOnce() -> Option<String>,
    output: Output,
) -> Result<(), Failure> {
    let (names, mut notes, new_url) = (plan.names(), plan.notes.clone(), plan.new_url.clone());
    plan.run()?;
    notes.extend(last_note());
    if output.json {
        let url = new_url.unwrap_or_else(|| url.to_string());
        return output.json_line(&json!({"url": url, "done": names, "notes": notes}));
    }
    names.iter().try_for_each(|name| output.line(format_args!("done: {}", printable(name))))?;
    notes.iter().for_each(|note| output.note(format_args!("note: {note}")));
    new_url.map_or(Ok(()), |url| output.line(format_args!("new URL: {}", pasteable(&url))))
}
