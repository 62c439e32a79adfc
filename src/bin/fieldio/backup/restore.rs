//! `fieldio restore`. It never writes an output and never starts a program.

use std::path::PathBuf;
use std::thread;
use std::time::{Duration, Instant};

use clap::Args;
use fieldio::device::{Device, Url};
use fieldio::{ErrorKind, text_file};
use serde_json::json;

use super::differences::{Difference, Differences, Left, SettingChange, is_same, pairs};
use super::{file, programs};
use crate::failure::Failure;
use crate::open::{open, parse_url, pasteable, with_cure};
use crate::output::Output;
use crate::program::contents::AnyProgram;
use crate::program::module::Module;
use crate::text::printable;

/// A module may go on answering for a moment after it has agreed to restart.
const SHUTDOWN_TIME: Duration = Duration::from_millis(500);
/// Three times what an EMD-8216's restart takes.
const RESTART_LIMIT: Duration = Duration::from_secs(30);
/// For a device that moves without a restart.
const MOVE_LIMIT: Duration = Duration::from_secs(3);

const AFTER_HELP: &str = "\
Examples:
  fieldio restore emd8216://192.168.0.100 press.toml --dry-run
  fieldio restore emd8216://192.168.0.100 press.toml

It shows the differences first, and reads back what it writes. It never writes an output or starts a program.";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct Restore {
    /// The replacement, where it answers now
    url: String,

    /// What `fieldio backup` wrote
    file: PathBuf,

    /// Show the differences, and change nothing
    #[arg(long)]
    dry_run: bool,

    /// Do not ask before what can move an output, start a watchdog or cut contact
    #[arg(long, short)]
    yes: bool,
}

#[derive(Default)]
struct Progress {
    done: Vec<&'static str>,
    notes: Vec<String>,
    new_url: Option<String>,
}

impl Restore {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let (url, name) = (parse_url(&self.url)?, self.file.display().to_string());
        let text = text_file::read(&self.file)
            .map_err(|error| Failure::usage(format_args!("cannot read {name}: {error}")))?;
        let contents =
            file::parse(&text).map_err(|mistake| Failure::usage(format_args!("{name} {mistake}")))?;
        let device = open(&url)?;
        let model = device.model();
        if !model.eq_ignore_ascii_case(&contents.model) {
            let cause = format!("{name} is for the model {}, and {url} is the model {model}", contents.model);
            return Err(Failure::usage(cause).cure("nothing was changed; check the URL and the file"));
        }
        let mut found =
            Differences::find(&device, &contents, &name).map_err(|failure| with_cure(failure, &url))?;
        if !output.json {
            show(&found, output)?;
        }
        let mut progress = Progress::default();
        if !self.dry_run {
            let risk =
                |change: &Difference| Some(format!("{}={}: {}", change.name, change.wanted, change.risk?));
            let risks: Vec<String> = found.all().filter_map(risk).collect();
            if !self.yes {
                crate::plan::ask(&url, "This needs your consent for", &risks)?;
            }
            if device.settings().iter().any(|setting| setting.secret) {
                progress.notes.push("a backup holds no password, so this module keeps its own".into());
            }
            progress.write(device, &mut found).map_err(|failure| {
                let done = if progress.done.is_empty() { "nothing".into() } else { progress.done.join(", ") };
                let failure =
                    failure.after_a_change().during(format_args!("the restore stopped ({done} done)"));
                failure.cure("run it again: it writes only what still differs")
            })?;
        }
        self.report(&url, &found, &progress, output)
    }

    fn report(
        &self,
        url: &Url,
        found: &Differences,
        progress: &Progress,
        output: Output,
    ) -> Result<(), Failure> {
        if output.json {
            let difference = |it: &Difference| json!({"name": it.name, "now": it.now, "backup": it.wanted, "risk": it.risk});
            let left = |it: &Left| json!({"name": it.name, "backup": it.wanted, "reason": it.reason});
            return output.json_line(&json!({
                "url": progress.new_url.clone().unwrap_or_else(|| url.to_string()),
                "differences": found.all().map(difference).collect::<Vec<_>>(),
                "done": progress.done,
                "left": found.left.iter().map(left).collect::<Vec<_>>(),
                "notes": progress.notes,
            }));
        }
        if self.dry_run {
            output.line("This was a dry run: nothing was changed.")?;
        } else if !progress.done.is_empty() {
            output.line(format_args!("done: {}", progress.done.join(", ")))?;
        }
        for alike in found.left.chunk_by(|left, next| left.reason == next.reason) {
            let named = |Left { name, wanted, .. }: &Left| {
                wanted.as_ref().map_or(name.clone(), |wanted| format!("{name}={wanted}"))
            };
            let names: Vec<String> = alike.iter().map(named).collect();
            output.line(printable(&format!("left for you: {}: {}", names.join(", "), alike[0].reason)))?;
        }
        progress.notes.iter().for_each(|note| output.note(format_args!("note: {note}")));
        progress
            .new_url
            .as_ref()
            .map_or(Ok(()), |url| output.line(format_args!("new URL: {}", pasteable(url))))
    }
}

/// Opens the device as soon as it answers.
fn find_again(url: &Url, limit: Duration) -> Result<Device, Failure> {
    // A long timeout would sit out the whole restart.
    let quick =
        url.moved_to(&format!("{}?timeout=1000", url.to_string().split('?').next().unwrap_or_default()))?;
    let deadline = Instant::now() + limit;
    loop {
        thread::sleep(SHUTDOWN_TIME);
        match open(&quick).map(drop) {
            Ok(()) => return open(url),
            Err(failure) if Instant::now() >= deadline => return Err(failure),
            Err(_) => {}
        }
    }
}

fn show(found: &Differences, output: Output) -> Result<(), Failure> {
    let Some(width) = found.all().map(|difference| difference.name.len()).max() else {
        return output.line("There are no differences that restore can put right.");
    };
    output.line("Differences, from the module to the backup:")?;
    found.all().try_for_each(|Difference { name, now, wanted, risk }| {
        let (now, risk) = (now.as_deref().unwrap_or("unknown"), risk.map(|risk| format!("  ({risk})")));
        output.line(printable(&format!("  {name:width$}  {now} -> {wanted}{}", risk.unwrap_or_default())))
    })
}

impl Progress {
    fn write(&mut self, device: Device, found: &mut Differences) -> Result<(), Failure> {
        let module = Module::of(&device);
        // A restart would start a program that is marked to start at power-on.
        let restarts = found.restarts();
        let held_back = found.program.as_ref().map(|program| program.wanted.clone());
        let held_back = held_back.filter(|wanted| restarts && programs::starts_at_power_on(wanted));
        // First, so that an old program does not run on with the new directions.
        if let (Some(module), Some(program)) = (module, &found.program) {
            let harmless: Vec<_> = program.wanted.iter().map(AnyProgram::without_power_on).collect();
            programs::store(
                module,
                &program.present,
                if held_back.is_some() { &harmless } else { &program.wanted },
            )?;
            self.done.extend(program.difference.as_ref().map(|difference| difference.name));
        }
        self.send(&device, &found.settings)?;
        self.read_back(&device, &found.settings)?;
        if found.last.is_empty() {
            return Ok(());
        }

        self.send(&device, &found.last)?;
        // A module on a bus is followed by its driver, and may take its new settings only with a power cycle.
        let url = device.url().clone();
        let device = match &self.new_url {
            Some(new_url) if url.serial_line().is_none() => {
                drop(device);
                find_again(&url.moved_to(new_url)?, if restarts { RESTART_LIMIT } else { MOVE_LIMIT })
            }
            None if restarts => find_again(&url, RESTART_LIMIT),
            _ => Ok(device),
        };
        match device {
            Ok(device) => {
                self.read_back(&device, &found.last)?;
                if let (Some(module), Some(wanted)) = (Module::of(&device), held_back) {
                    programs::store(module, &[], &wanted)?;
                }
            }
            // This computer may well be on another network than the module's new one.
            Err(failure) => {
                let names: Vec<&str> = found.last.iter().map(|change| change.setting.name).collect();
                let reason =
                    format!("written, but not read back: {failure}; run restore again at the new URL");
                found.leave(&names.join(", "), None, reason);
                if held_back.is_some() {
                    found.leave("program", None, "it will not start at power-on until restore has run again");
                }
            }
        }
        Ok(())
    }

    fn send(&mut self, device: &Device, changes: &[SettingChange]) -> Result<(), Failure> {
        if changes.is_empty() {
            return Ok(());
        }
        let mut plan = device.plan_settings(&pairs(changes))?;
        let (notes, new_url) = (std::mem::take(&mut plan.notes), plan.new_url.take());
        plan.run()?;
        self.notes.extend(notes);
        self.new_url = new_url.or(self.new_url.take());
        self.done.extend(changes.iter().map(|change| change.setting.name));
        Ok(())
    }

    fn read_back(&mut self, device: &Device, changes: &[SettingChange]) -> Result<(), Failure> {
        for SettingChange { setting, difference: Difference { name, wanted, .. }, .. } in changes {
            match device.get_setting(name) {
                Ok(now) if is_same(device, setting, &now, wanted) => {}
                Ok(now) => {
                    let cause = format!("{}: {name} reads back as {now}, not {wanted}", device.url());
                    return Err(Failure::new(ErrorKind::Refused, cause));
                }
                Err(error) if error.kind() == ErrorKind::Unsupported => {
                    self.notes.push(format!("{name} was written, but this device cannot read it back"));
                }
                Err(error) => return Err(Failure::from(error).during(format_args!("reading back {name}"))),
            }
        }
        Ok(())
    }
}
