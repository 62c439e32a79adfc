//! `fieldio backup` and `fieldio restore`, which move a module's set-up to its replacement.
//!
//! `docs/backup.md` has the format and the rules.

mod differences;
mod file;
#[cfg(test)]
mod fuzzing;
mod programs;
mod restore;

use std::path::PathBuf;
use std::time::SystemTime;

use clap::Args;
use fieldio::ErrorKind;
use fieldio::device::Device;
use serde_json::{Map, Value, json};

use self::file::{Contents, Saved};
pub use self::restore::Restore;
use crate::failure::Failure;
use crate::open::with_device;
use crate::output::Output;
use crate::program::module::Module;
use crate::text::printable;

#[derive(Args)]
#[command(after_help = "Example:\n  fieldio backup emd8216://192.168.0.20 press.toml")]
pub struct Backup {
    /// The device
    url: String,

    /// The text file to write. It never holds a password
    file: PathBuf,

    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

impl Backup {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let contents = with_device(&self.url, read)?;
        crate::program::save(&self.file, &file::to_text(&contents), self.force)?;
        let steps = contents.programs.as_ref().map(programs::summary);
        if output.json {
            let map = |list: &[Saved]| -> Map<_, Value> {
                list.iter().map(|saved| (saved.name.clone(), saved.text.as_str().into())).collect()
            };
            return output.json_line(&json!({
                "url": contents.from, "model": contents.model, "file": self.file.to_string_lossy(),
                "settings": map(&contents.settings), "unread": map(&contents.unread), "program": steps,
            }));
        }
        let program = steps.map(|steps| format!("; its program: {steps}")).unwrap_or_default();
        let (count, model, file) = (contents.settings.len(), &contents.model, self.file.display());
        output.line(printable(&format!("Saved {count} settings of the {model} in {file}{program}.")))?;
        let mut unread = contents.unread.iter();
        unread.try_for_each(|saved| {
            output.line(printable(&format!("could not be read: {}: {}", saved.name, saved.text)))
        })
    }
}

fn read(device: &Device) -> Result<Contents, Failure> {
    let (model, from) = (device.model(), device.url().to_string());
    if device.settings().is_empty() {
        let cause = format!("{from}: fieldio knows no settings of this {model}");
        return Err(Failure::new(ErrorKind::Unsupported, cause));
    }
    let time = humantime::format_rfc3339_seconds(SystemTime::now()).to_string();
    let mut contents = Contents { model, from, time, ..Contents::default() };
    for (setting, text) in device.read_settings()?.into_iter().filter(|(setting, _)| !setting.secret) {
        let saved = |text| Saved { name: setting.name.into(), text, line: 0 };
        let text = match text {
            Some(text) => Ok(text),
            None if !setting.readable => Err("this protocol cannot read it".into()),
            None if !setting.writable => Err("the device did not tell it".into()),
            // A second try makes up for a lost reply, and otherwise gives the cause.
            None => device.get_setting(setting.name).map_err(|error| without_url(error, device)),
        };
        match text {
            Ok(text) => contents.settings.push(saved(text)),
            Err(cause) => contents.unread.push(saved(cause)),
        }
    }
    if let Some(module) = Module::of(device) {
        let (programs, unread) = programs::read(module)?;
        contents.programs = programs;
        contents.unread.extend(unread);
    }
    if !contents.unread.is_empty() {
        // Silence must have been the firmware's: a module that died halfway gets no backup.
        contents.settings.first().map(|first| device.get_setting(&first.name)).transpose()?;
    }
    Ok(contents)
}

/// For a list that is all about one device.
fn without_url(error: impl ToString, device: &Device) -> String {
    error.to_string().replace(&format!("{}: ", device.url()), "")
}
