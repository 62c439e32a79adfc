//! A backup as text. Whatever format 1 accepts today, every later release must read the same way.

use std::fmt::Write;

use fieldio::plant::flat_toml::{self, Entry, Mistake, Value};

use crate::program::contents::AnyProgram;
use crate::program::{read, write};

const FORMAT: u32 = 1;
/// No device has a tenth of this.
const MAX_SETTINGS: usize = 500;

/// A setting's name and text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saved {
    pub name: String,
    pub text: String,
    /// 0 until it has been in a file.
    pub line: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Programs {
    /// Those that have steps: the plain one, and then the extended one.
    pub stored: Vec<AnyProgram>,
    pub running: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Contents {
    pub model: String,
    /// The URL, which is for people, as the time is.
    pub from: String,
    pub time: String,
    pub settings: Vec<Saved>,
    /// The text of each is why it could not be read.
    pub unread: Vec<Saved>,
    /// None if the device has no program memory, or that could not be read.
    pub programs: Option<Programs>,
}

/// Anything but letters and visible ASCII is escaped, so that the text comes back as it was.
fn quoted(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' => c.into(),
        _ if c.is_alphanumeric() => c.into(),
        ..='\u{FFFF}' => format!("\\u{:04X}", u32::from(c)),
        _ => format!("\\U{:08X}", u32::from(c)),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

pub fn to_text(contents: &Contents) -> String {
    let mut text = format!(
        "# A module's set-up. `fieldio restore URL FILE` puts it on another of the same model.\n\
         format = {FORMAT}\nmodel = {}\nfrom = {}\ntime = {}\n",
        quoted(&contents.model),
        quoted(&contents.from),
        quoted(&contents.time)
    );
    let unread = "\n# These could not be read, so they are not restored.\n[unread]\n";
    for (heading, list) in [("\n[settings]\n", &contents.settings), (unread, &contents.unread)] {
        text += if list.is_empty() { "" } else { heading };
        for saved in list {
            let _ = writeln!(text, "{} = {}", saved.name, quoted(&saved.text));
        }
    }
    if let Some(Programs { stored, running }) = &contents.programs {
        let _ = writeln!(text, "\n[program]\nrunning = {running}");
        for program in stored {
            let key = if program.is_extended() { "extended" } else { "plain" };
            let _ = writeln!(text, "{key} = '''\n{}'''", write::to_toml(program));
        }
    }
    text + "\n# Without this line, the file has been cut short.\n[end]\n"
}

pub fn parse(text: &str) -> Result<Contents, Mistake> {
    let entries = flat_toml::parse(text, "a backup", FORMAT)?;
    let (mut contents, mut is_whole) = (Contents::default(), false);
    for entry in &entries {
        let key = entry.key();
        let key: Vec<&str> = key.iter().map(String::as_str).collect();
        match (&key[..], &entry.value) {
            (["model"], _) => contents.model = entry.text()?.into(),
            (["from"], _) => contents.from = entry.text()?.into(),
            (["time"], _) => contents.time = entry.text()?.into(),
            (["settings" | "unread"], Value::Table) => {}
            (["end"], Value::Table) => is_whole = true,
            ([list @ ("settings" | "unread"), _], _) => {
                let list = if *list == "settings" { &mut contents.settings } else { &mut contents.unread };
                if list.len() == MAX_SETTINGS {
                    return entry.mistake(format!("a backup has at most {MAX_SETTINGS} settings"));
                }
                list.push(Saved {
                    name: entry.path[1].clone(),
                    text: entry.text()?.into(),
                    line: entry.line,
                });
            }
            (["program"], Value::Table) => drop(contents.programs.get_or_insert_default()),
            (["program", "running"], &Value::Switch(on)) => {
                contents.programs.get_or_insert_default().running = on
            }
            (["program", kind @ ("plain" | "extended")], _) => {
                let stored = &mut contents.programs.get_or_insert_default().stored;
                stored.push(program(entry, *kind == "extended")?);
                stored.retain(|program| program.step_count() > 0);
                stored.sort_by_key(AnyProgram::is_extended);
            }
            _ => return entry.mistake(format!("a backup has no such {}", entry.path.join("."))),
        }
    }
    if !is_whole {
        let line = text.lines().count().max(1);
        return Err(Mistake { line, cause: "the file has been cut short: a backup ends with [end]".into() });
    }
    if contents.model.is_empty() {
        return Err(Mistake { line: 1, cause: "the file does not say which model it is for".into() });
    }
    Ok(contents)
}

fn program(entry: &Entry, is_extended: bool) -> Result<AnyProgram, Mistake> {
    match read::parse(entry.text()?) {
        Ok(program) if program.is_extended() == is_extended => Ok(program),
        Ok(_) => entry.mistake("[[step]] belongs under plain, and [[extended_step]] under extended"),
        Err(error) => entry.mistake(format!("in the program that starts here, {error}")),
    }
}
