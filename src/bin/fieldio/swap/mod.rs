//! `fieldio check` and `fieldio swap`: whether a Windows program will run on our DLLs, and putting them in.
//!
//! A [`Survey`] reads the folder, a [`Verdict`] judges it, `replacements` makes the files and `exchange` moves them.

mod binary;
mod catalog;
mod exchange;
mod folder;
mod in_use;
mod module;
mod record;
mod replacements;
mod report;
mod survey;
mod uses;
mod vendor;
mod verdict;

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use self::exchange::NewFile;
use self::folder::Folder;
use self::record::{KEPT, Record};
use self::survey::Survey;
use self::verdict::{State, Verdict};
use crate::failure::Failure;
use crate::output::Output;
use crate::text::printable;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  fieldio check C:\\Plant\\plant.exe\n  fieldio check C:\\Plant --json\n\n\
                        It changes nothing. The exit code is 0 if the program will run, and 1 if not."
)]
pub struct CheckOptions {
    /// The program's .exe, or its folder for all that is in it
    #[arg(value_name = "PROGRAM|FOLDER")]
    target: PathBuf,
    /// The folder with fieldio's DLLs [default: this tool's own]
    #[arg(long, value_name = "DIR")]
    from: Option<PathBuf>,
}

#[derive(Args)]
#[command(after_help = "Examples:\n  fieldio swap C:\\Plant\\plant.exe\n  fieldio swap C:\\Plant --undo\n\n\
                        If the check fails, nothing is changed and the exit code is 1.")]
pub struct SwapOptions {
    #[command(flatten)]
    check: CheckOptions,
    /// Do not ask first
    #[arg(long, short)]
    yes: bool,
    /// Put the folder back as it was before the swap
    #[arg(long)]
    undo: bool,
}

impl CheckOptions {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let (survey, mut verdict) = self.judge(output)?;
        if verdict.runs() && verdict.state == State::Original && verdict.replaced().next().is_some() {
            let unready = replacements::prepare(&survey, &verdict, self.from.as_deref()).err();
            let width = survey.width;
            verdict.notes.extend(
                unready.map(|why| format!("To swap, give --from a folder with the {width} DLLs: {why}.")),
            );
        }
        conclude(&survey, &verdict, output)
    }

    fn judge(&self, output: Output) -> Result<(Survey, Verdict), Failure> {
        let judged =
            Survey::of(&self.target).and_then(|survey| Verdict::of(&survey).map(|verdict| (survey, verdict)));
        judged.inspect_err(|failure| {
            if output.json {
                let _ = output.json_line(&report::json_without_verdict(failure));
            }
        })
    }
}

/// The exit code is the verdict, even if nobody reads the words to their end.
fn conclude(survey: &Survey, verdict: &Verdict, output: Output) -> Result<(), Failure> {
    let printed = if output.json {
        output.json_line(&report::json(survey, verdict))
    } else {
        report::print(survey, verdict, output)
    };
    if verdict.runs() { printed } else { Err(Failure::other("the check failed, and nothing was changed")) }
}

impl SwapOptions {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        if self.undo {
            return undo(&self.check.target, output);
        }
        let (survey, mut verdict) = self.check.judge(output)?;
        let is_idle = verdict.replaced().next().is_none();
        if !verdict.problems.is_empty() || is_idle {
            return conclude(&survey, &verdict, output);
        }
        let folder = &survey.folder;
        let files = replacements::prepare(&survey, &verdict, self.check.from.as_deref())?;
        if verdict.state == State::Swapped && are_in_place(folder, &files)? {
            return conclude(&survey, &verdict, output);
        }
        if verdict.state == State::Interrupted {
            verdict.notes.push("This finishes a swap that was interrupted.".into());
        }
        verdict.state = State::Original;

        let mut affected = files_at_stake(folder, survey.record.as_ref())?;
        affected.extend(survey.modules.iter().map(|module| module.path.clone()));
        in_use::refuse_if_any(&affected)?;
        if !output.json {
            // A closed output would otherwise end the tool as if it had swapped.
            report::print(&survey, &verdict, output)
                .and_then(|()| {
                    output
                        .line(format_args!("\nEach file that is replaced stays in the folder as NAME{KEPT}."))
                })
                .map_err(|failure| Failure::other(failure).during("nothing was changed"))?;
        }
        if !self.yes {
            let no_answer = Failure::usage("nothing was changed, because no answer came");
            crate::plan::go_ahead("", no_answer.cure("add --yes, or run it in a terminal"))?;
            in_use::refuse_if_any(&affected)?;
        }
        // Starting from the originals each time is what keeps a second swap from ever overwriting them.
        if let Some(record) = &survey.record {
            exchange::undo(&Folder::open(&folder.path)?, record)?;
        }
        exchange::install(&folder.path, &files)?;
        verdict.state = State::Swapped;
        if output.json {
            return output.json_line(&report::json(&survey, &verdict));
        }
        let target = printable(&self.check.target.display().to_string());
        output.line(format_args!("Swapped. To go back: fieldio swap \"{target}\" --undo"))
    }
}

fn are_in_place(folder: &Folder, files: &[NewFile]) -> Result<bool, Failure> {
    for file in files {
        if folder::read(&folder.place(file.name)?)? != file.bytes {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The vendors' DLLs and ours, under all their names.
fn files_at_stake(folder: &Folder, record: Option<&Record>) -> Result<Vec<PathBuf>, Failure> {
    let kept = record.iter().flat_map(|record| &record.files).map(|entry| format!("{}{KEPT}", entry.name));
    catalog::replaceable().map(String::from).chain(kept).map(|name| folder.place(&name)).collect()
}

/// Reads no program, so it works whatever has become of them.
fn undo(target: &Path, output: Output) -> Result<(), Failure> {
    let (folder, program) = survey::locate(target)?;
    let mut done = Vec::new();
    let record = Record::read(&folder)?;
    if let Some(record) = &record {
        let mut affected = files_at_stake(&folder, Some(record))?;
        affected.extend(program);
        in_use::refuse_if_any(&affected)?;
        done = exchange::undo(&folder, record)?;
    }
    if output.json {
        return output.json_line(&json!({"state": "original", "done": done}));
    }
    done.iter().try_for_each(|step| output.line(printable(step)))?;
    output.line(if record.is_some() {
        "The swap is undone."
    } else {
        "There is no swap to undo in this folder."
    })
}
