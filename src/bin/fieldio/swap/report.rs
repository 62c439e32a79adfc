//! A verdict in words, and as JSON.

use serde_json::{Value, json};

use super::catalog::LIBRARY;
use super::survey::Survey;
use super::verdict::{Decision, State, Verdict};
use crate::failure::Failure;
use crate::output::{ALARM, BOLD, Output};
use crate::text::printable;

/// Fits the console of any Windows, which would otherwise break a line within a word.
const COLUMNS: usize = 79;
const INTERRUPTED: &str = "A swap was interrupted here, or its files have changed. `fieldio swap` finishes it, and \
                           `fieldio swap --undo` puts the vendor's files back.";

fn action(decision: &Decision) -> &'static str {
    if decision.is_replaced { "replace" } else { "keep" }
}

fn problems(verdict: &Verdict) -> Vec<&str> {
    let interrupted = (verdict.state == State::Interrupted).then_some(INTERRUPTED);
    interrupted.into_iter().chain(verdict.problems.iter().map(String::as_str)).collect()
}

pub fn json(survey: &Survey, verdict: &Verdict) -> Value {
    let dll = |decision: &Decision| {
        let Decision { name, missing, reason, needed, .. } = decision;
        json!({"name": name, "action": action(decision), "missing": missing, "reason": reason, "needs": needed})
    };
    json!({
        "runs": verdict.runs(),
        "width": survey.width.to_string(),
        "state": match verdict.state {
            State::Original => "original",
            State::Swapped => "swapped",
            State::Interrupted => "interrupted",
        },
        "dlls": verdict.decisions.iter().map(dll).collect::<Vec<_>>(),
        "problems": problems(verdict),
        "notes": verdict.notes,
    })
}

/// For a folder that could not be read as far as a verdict.
pub fn json_without_verdict(failure: &Failure) -> Value {
    json!({"runs": false, "width": null, "state": null, "dlls": [], "problems": [failure.to_string()], "notes": []})
}

pub fn print(survey: &Survey, verdict: &Verdict, output: Output) -> Result<(), Failure> {
    let subject = format!("{} ({})", printable(&survey.subject), survey.width);
    output.line(match verdict.state {
        _ if !verdict.problems.is_empty() => format!("{ALARM}{subject} will NOT run on fieldio.{ALARM:#}"),
        State::Interrupted => format!("{ALARM}{subject} will NOT run as the folder is now.{ALARM:#}"),
        _ if verdict.replaced().next().is_none() => {
            format!("{subject} uses none of the DLLs that fieldio replaces.")
        }
        State::Swapped => format!("{BOLD}{subject} will run on fieldio, and is swapped already.{BOLD:#}"),
        State::Original => format!("{BOLD}{subject} will run on fieldio.{BOLD:#}"),
    })?;
    let row = |action: &str, name: &str, reason: &str| wrapped(&format!("  {action:<8} {name:<15} "), reason);
    let mut rows: Vec<_> =
        verdict.decisions.iter().map(|each| row(action(each), &each.name, &each.reason)).collect();
    rows.extend(verdict.replaced().next().map(|_| row("add", LIBRARY, "fieldio itself")));
    let problems = problems(verdict).into_iter().map(|problem| wrapped("problem: ", problem)).collect();
    let notes = verdict.notes.iter().map(|note| wrapped("note: ", note)).collect();
    let mut blocks = [rows, problems, notes].into_iter().filter(|lines: &Vec<String>| !lines.is_empty());
    blocks.try_for_each(|lines| output.line(format_args!("\n{}", lines.join("\n"))))
}

/// Breaks `text` between words, and lines it up after `start`.
fn wrapped(start: &str, text: &str) -> String {
    let mut lines = vec![start.to_owned()];
    for word in printable(text).split(' ') {
        let used = lines.last().map_or(0, |line| line.chars().count());
        if used > start.len() && used + word.chars().count() > COLUMNS {
            lines.push(" ".repeat(start.len()));
        }
        lines.last_mut().into_iter().for_each(|line| line.extend([word, " "]));
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}
