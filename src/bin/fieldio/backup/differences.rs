//! What a restore would change, and what it must leave. Finding that out changes nothing.

use std::time::Duration;

use fieldio::ErrorKind;
use fieldio::device::{Device, Error};
use fieldio::point::{Setting, SettingKind, parse};

use super::file::{Contents, Programs, Saved};
use super::{programs, without_url};
use crate::failure::Failure;
use crate::program::contents::AnyProgram;
use crate::program::module::Module;

/// What a module shows for an address that it has never been given. It cannot be written.
const NOT_SET: &str = "not set";

pub struct Difference {
    pub name: &'static str,
    /// None if the device cannot tell.
    pub now: Option<String>,
    pub wanted: String,
    /// Why the user is asked first.
    pub risk: Option<&'static str>,
}

pub struct SettingChange {
    pub setting: Setting,
    pub difference: Difference,
    line: usize,
}

pub struct ProgramChange {
    pub present: Vec<AnyProgram>,
    pub wanted: Vec<AnyProgram>,
    /// None if the program is the same, and only has to be kept from starting.
    pub difference: Option<Difference>,
}

/// Something that the user has to see to.
pub struct Left {
    pub name: String,
    pub wanted: Option<String>,
    pub reason: String,
}

#[derive(Default)]
pub struct Differences {
    pub program: Option<ProgramChange>,
    pub settings: Vec<SettingChange>,
    /// Those that can cut contact.
    pub last: Vec<SettingChange>,
    pub left: Vec<Left>,
}

pub fn pairs(changes: &[SettingChange]) -> Vec<(&str, &str)> {
    changes.iter().map(|change| (change.setting.name, change.difference.wanted.as_str())).collect()
}

/// Whether two texts are one value, since a person may have edited the file.
pub fn is_same(device: &Device, setting: &Setting, first: &str, second: &str) -> bool {
    fn by<T: PartialEq>(texts: [&str; 2], parse: impl Fn(&str) -> Result<T, String>) -> bool {
        matches!(texts.map(parse), [Ok(first), Ok(second)] if first == second)
    }
    let texts = [first, second];
    match setting.kind {
        SettingKind::Text => first == second,
        _ if first.trim().eq_ignore_ascii_case(second.trim()) => true,
        SettingKind::Number => by(texts, |text| parse::number(text, 0..=i64::MAX)),
        SettingKind::Address => by(texts, parse::bus_address),
        SettingKind::Time => by(texts, parse::switch) || by(texts, |text| parse::wait(text, Duration::MAX)),
        SettingKind::Channels => ["inputs", "outputs"].iter().any(|&group| {
            let points = device.points().into_iter().filter(|point| point.group == group);
            let names: Vec<String> = points.map(|point| point.label().into()).collect();
            !names.is_empty() && by(texts, |text| parse::channels(text, &names))
        }),
        _ => by(texts, parse::switch),
    }
}

fn risk(setting: &Setting, wanted: &str) -> Option<&'static str> {
    match setting {
        Setting { cuts_contact: true, .. } => Some("can cut contact"),
        Setting { starts_watchdog: true, .. } if parse::switch(wanted) != Ok(false) => {
            Some("starts the watchdog, which trips unless a program feeds it")
        }
        Setting { moves_outputs: true, .. } => Some("can move an output"),
        _ => None,
    }
}

impl Differences {
    /// `file` is for the errors.
    pub fn find(device: &Device, contents: &Contents, file: &str) -> Result<Self, Failure> {
        let mut found = Self::default();
        let present = device.read_settings()?;
        let mut changes = Vec::new();
        for saved in &contents.settings {
            match present.iter().position(|(setting, _)| parse::same_name(setting.name, &saved.name)) {
                Some(place) => {
                    changes.extend(found.compare(device, &present[place], saved).map(|it| (place, it)))
                }
                None => found.leave(&saved.name, Some(&saved.text), "this device has no such setting here"),
            }
        }
        // The device's order is the safe one, whatever the file's is.
        changes.sort_by_key(|&(place, _)| place);
        let (mut last, first): (Vec<_>, Vec<_>) =
            changes.into_iter().map(|(_, change)| change).partition(|change| change.setting.cuts_contact);
        found.settings = found.possible(device, first, file)?;
        if last.iter().any(|change| change.setting.is_address) && is_taken(device, &last)? {
            for SettingChange { difference, .. } in last.extract_if(.., |change| change.setting.is_address) {
                let reason = "another device answers at that address, so it is left as it is";
                found.leave(difference.name, Some(&difference.wanted), reason);
            }
        }
        found.last = found.possible(device, last, file)?;
        if let Some(module) = Module::of(device) {
            found.compare_programs(module, contents.programs.as_ref())?;
        }
        for unread in &contents.unread {
            found.leave(&unread.name, None, "not in the backup, which says why under [unread]");
        }
        Ok(found)
    }

    /// In the order in which they are written.
    pub fn all(&self) -> impl Iterator<Item = &Difference> {
        let settings = self.settings.iter().chain(&self.last).map(|change| &change.difference);
        self.program.iter().flat_map(|program| &program.difference).chain(settings)
    }

    pub fn restarts(&self) -> bool {
        self.last.iter().any(|change| change.setting.restarts)
    }

    pub fn leave(&mut self, name: &str, wanted: Option<&str>, reason: impl Into<String>) {
        self.left.push(Left { name: name.into(), wanted: wanted.map(String::from), reason: reason.into() });
    }

    fn compare(
        &mut self,
        device: &Device,
        (setting, now): &(Setting, Option<String>),
        saved: &Saved,
    ) -> Option<SettingChange> {
        let wanted = saved.text.as_str();
        if setting.is_fact || now.as_ref().is_some_and(|now| is_same(device, setting, now, wanted)) {
            return None;
        }
        let reason = match setting {
            Setting { secret: true, .. } => {
                self.leave(setting.name, None, "restore never sets it; use `fieldio config`");
                return None;
            }
            Setting { writable: false, .. } => setting.range.clone(),
            Setting { needs_outputs: true, name, .. } => format!(
                "the module can only store its outputs as they are: when that is safe, switch them with \
                 `fieldio write`, and run `fieldio config URL {name}=current`"
            ),
            // Its firmware lacks the setting, or the part that holds it is out of reach.
            Setting { readable: true, .. } if now.is_none() => "this module does not answer for it".into(),
            Setting { kind: SettingKind::Address, .. } if wanted == NOT_SET => "it cannot be unset".into(),
            _ => {
                let (name, risk) = (setting.name, risk(setting, wanted));
                let difference = Difference { name, now: now.clone(), wanted: wanted.into(), risk };
                return Some(SettingChange { setting: setting.clone(), difference, line: saved.line });
            }
        };
        self.leave(setting.name, Some(wanted), reason);
        None
    }

    /// Leaves the changes that this module's firmware lacks. A value that is wrong stops the whole restore.
    fn possible(
        &mut self,
        device: &Device,
        mut changes: Vec<SettingChange>,
        file: &str,
    ) -> Result<Vec<SettingChange>, Failure> {
        while !changes.is_empty() {
            let Err(error) = device.plan_settings(&pairs(&changes)) else { break };
            // Some settings are only good together, so the culprit is one that fails in the same way alone.
            let fails_alike = |pair: &(&str, &str)| {
                device.plan_settings(&[*pair]).is_err_and(|alone| alone.to_string() == error.to_string())
            };
            let Some(culprit) = pairs(&changes).iter().position(fails_alike) else {
                return Err(error.into());
            };
            let SettingChange { difference, line, .. } = changes.remove(culprit);
            match error.kind() {
                ErrorKind::Unsupported | ErrorKind::Refused | ErrorKind::NoReply => {
                    self.leave(difference.name, Some(&difference.wanted), without_url(error, device));
                }
                ErrorKind::Argument => {
                    let failure = Failure::usage(format_args!("{file} line {line}: {error}"));
                    return Err(failure.cure("nothing was changed; correct or remove that line"));
                }
                _ => return Err(error.into()),
            }
        }
        Ok(changes)
    }

    fn compare_programs(&mut self, module: Module<'_>, saved: Option<&Programs>) -> Result<(), Failure> {
        let (now, unread) = programs::read(module)?;
        let lacks_extended = unread.is_some_and(|unread| unread.name != "program");
        let saved = saved.filter(|saved| {
            let is_possible = !(lacks_extended && saved.stored.iter().any(AnyProgram::is_extended));
            if !is_possible {
                let reason = "extended steps need later firmware, and an emd8216:// URL";
                self.leave("program", Some(&programs::summary(saved)), reason);
            }
            is_possible
        });
        let Programs { stored: present, running } = now.clone().unwrap_or_default();
        let changed = saved.filter(|saved| saved.stored != present);
        if saved.is_some_and(|saved| saved.running && !saved.stored.is_empty())
            && (changed.is_some() || !running || self.restarts())
        {
            let reason =
                "it was running, and restore starts none: when that is safe, run `fieldio program start URL`";
            self.leave("program", None, reason);
        }
        let difference = changed.map(|saved| Difference {
            name: "program",
            now: now.as_ref().map(programs::summary),
            wanted: programs::summary(saved),
            risk: match programs::starts_at_power_on(&saved.stored) {
                _ if running => Some("stops the program that is running"),
                true => Some("it can move outputs from the next power-on"),
                false => None,
            },
        });
        let would_start = self.restarts() && programs::starts_at_power_on(&present);
        if difference.is_some() || would_start {
            let wanted = changed.map_or_else(|| present.clone(), |saved| saved.stored.clone());
            self.program = Some(ProgramChange { present, wanted, difference });
        }
        Ok(())
    }
}

/// A text that is no address at all is for the planning to report, with its line.
fn is_taken(device: &Device, changes: &[SettingChange]) -> Result<bool, Error> {
    match device.address_is_taken(&pairs(changes)) {
        Err(error) if error.kind() == ErrorKind::Argument => Ok(false),
        answer => answer,
    }
}
