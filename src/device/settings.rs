//! A device's settings, by name and as text.

use super::{Device, Error};
use crate::ErrorKind;
use crate::point::parse::{nearest, same_name};
use crate::point::{Assignments, Plan, Setting, Sheet};

impl Device {
    /// Every setting, in the order in which several are changed: those that can cut contact come last.
    /// It sends nothing.
    pub fn settings(&self) -> Vec<Setting> {
        self.backend.settings()
    }

    /// The setting with this name. It sends nothing.
    pub fn setting(&self, name: &str) -> Result<Setting, Error> {
        self.settings()
            .into_iter()
            .find(|setting| same_name(setting.name, name))
            .ok_or_else(|| self.no_setting(name))
    }

    fn no_setting(&self, name: &str) -> Error {
        let settings = self.settings();
        let Some(nearest) = nearest(name, settings.iter().map(|setting| setting.name)) else {
            return self.bad_argument(format!("this {} has no settings", self.model()));
        };
        let writable: Vec<_> =
            settings.iter().filter(|setting| setting.writable).map(|setting| setting.name).collect();
        self.bad_argument(format!("this {} has no setting {name:?}; the nearest is {nearest}", self.model()))
            .with_hint(format_args!("its settings are {}", writable.join(", ")))
    }

    /// Reads a setting, as the text that [`Self::set_setting`] takes.
    pub fn get_setting(&self, name: &str) -> Result<String, Error> {
        let Setting { name, readable, .. } = self.setting(name)?;
        let mut sheet = Sheet { only: Some(name), ..Sheet::default() };
        if readable {
            self.backend.read_settings(&mut sheet)?;
        }
        sheet
            .text(name)
            .ok_or_else(|| self.error(ErrorKind::Unsupported, format_args!("{name} cannot be read")))
    }

    /// Reads every setting. `None` stands for one that this firmware or protocol cannot tell.
    pub fn read_settings(&self) -> Result<Vec<(Setting, Option<String>)>, Error> {
        let sheet = self.settings_sheet()?;
        let with_text = |setting: Setting| {
            let text = sheet.text(setting.name);
            (setting, text)
        };
        Ok(self.settings().into_iter().map(with_text).collect())
    }

    #[doc(hidden)]
    pub fn settings_sheet(&self) -> Result<Sheet, Error> {
        let mut sheet = Sheet::default();
        self.backend.read_settings(&mut sheet).map_err(|error| error.during("reading its settings"))?;
        Ok(sheet)
    }

    /// Changes a setting, without asking. After one that [cuts contact](Setting::cuts_contact), open the
    /// device again where it then is.
    pub fn set_setting(&self, name: &str, text: &str) -> Result<(), Error> {
        self.plan_settings(&[(name, text)])?.run()
    }

    /// Checks all the changes, and makes none yet.
    #[doc(hidden)]
    pub fn plan_settings(&self, changes: &[(&str, &str)]) -> Result<Plan<'_>, Error> {
        self.plan_changes(Assignments::of(changes)?)
    }

    #[doc(hidden)]
    pub fn plan_changes(&self, mut changes: Assignments) -> Result<Plan<'_>, Error> {
        self.url.check_actions(&changes.actions)?;
        if let Some(change) = changes.left.first().filter(|_| self.settings().is_empty()) {
            return Err(self.no_setting(&change.key));
        }
        for change in std::mem::take(&mut changes.left) {
            match self.setting(&change.key) {
                Ok(setting) if !setting.writable => return Err(change.error(&setting.range)),
                Ok(_) => changes.left.push(change),
                // A family may take a point's name too, for a setting of that point.
                Err(error) => {
                    for point in self.catalog().range(&change.key).map_err(|_| error)? {
                        changes.push(&point.name, &change.text)?;
                    }
                }
            }
        }
        let mut plan = Plan::default();
        self.backend.plan_settings(&mut changes, &mut plan)?;
        changes.left.first().map_or(Ok(plan), |unknown| Err(self.no_setting(&unknown.key)))
    }

    /// Whether another device answers where these changes would put this one. It only reads.
    pub fn address_is_taken(&self, changes: &[(&str, &str)]) -> Result<bool, Error> {
        self.backend.address_is_taken(&mut Assignments::of(changes)?)
    }
}
