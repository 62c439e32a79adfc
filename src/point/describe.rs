//! What a family can tell a person beyond its points and settings. Only the tool has this.

use std::time::Duration;

use super::assignments::Assignments;
use super::error::Error;
use super::plan::Plan;
use super::sheet::Sheet;
use crate::settings::SerialTarget;

/// A table or a grid that `fieldio read` shows by name, and that is not made of points.
pub(crate) struct View {
    pub name: &'static str,
    /// Whether `read` shows it unasked, and `info` too.
    pub is_usual: bool,
}

/// Every method is optional.
pub(crate) trait Describe {
    fn firmware(&self) -> Result<Option<String>, Error> {
        Ok(None)
    }

    /// Adds more lines for `fieldio info`.
    fn identify(&self, _sheet: &mut Sheet) -> Result<(), Error> {
        Ok(())
    }

    fn views(&self) -> &'static [View] {
        &[]
    }

    fn view(&self, _name: &str) -> Result<serde_json::Value, Error> {
        Ok(serde_json::Value::Null)
    }

    /// The watchdog's time, if it is on and the device says so.
    fn watchdog_time(&self) -> Option<Duration> {
        None
    }

    /// Whether reading points starts a watchdog that is on but has not been fed yet.
    fn reading_starts_watchdog(&self) -> bool {
        false
    }

    /// What could mislead someone who sees these values of a group.
    fn caveat(&self, _group: &str, _values: &[f64]) -> Option<&'static str> {
        None
    }

    /// Takes or adds assignments of `fieldio write` that mean more to this family. Its steps run last.
    fn plan_write<'a>(&'a self, _wanted: &mut Assignments, _plan: &mut Plan<'a>) -> Result<(), Error> {
        Ok(())
    }
}

impl Describe for () {}

/// What to try when a serial port cannot be used. The address map may have put a server in its place.
pub(crate) fn port_hint(port: &str) -> &'static str {
    let target = crate::Settings::load().ok().and_then(|settings| settings.map.serial(port).ok());
    match target {
        Some(SerialTarget::Device(_)) | None => {
            "check the port's name, that the adapter is plugged in, and that no other program has it open"
        }
        Some(_) => "check the device server's power, address and port, and that no other client holds it",
    }
}
