//! What only the tool shows of an EMD-8216, or does to it.

use std::time::Duration;

use super::either::Link;
use super::points::Opened;
use super::restarts::RESTART_NOTE;
use super::settings::TENTH;
use crate::ErrorKind;
use crate::emd8216::{Card, Options};
use crate::point::{Describe, Error, Host, Plan, Sheet, group, optional};

impl Describe for Opened {
    fn firmware(&self) -> Result<Option<String>, Error> {
        let Link::Udp(card) = &self.link else { return Ok(None) };
        Ok(optional(card.firmware_version())?.map(|version| version.to_string()))
    }

    fn identify(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let stored = optional(self.link.read_program())?;
        sheet.add("program-steps", stored.as_ref().map(|stored| stored.program.steps.len() as u32));
        sheet.add("program-running", stored.map(|stored| stored.running));
        Ok(())
    }

    fn watchdog_time(&self) -> Option<Duration> {
        let (watchdog, enabled) = self.link.watchdog().ok()?;
        enabled.then(|| TENTH * watchdog.tenths.into())
    }

    fn caveat(&self, group: &str, counts: &[f64]) -> Option<&'static str> {
        if group != group::COUNTERS || counts.is_empty() {
            return None;
        }
        match &self.link {
            Link::Modbus(card) if !card.counters_enabled().ok()? => Some(
                "the counters are switched off; `fieldio config URL counters=on counting=all` starts them",
            ),
            Link::Modbus(card) if counts.contains(&0.0) => {
                let idle = self.link.inputs_among(!card.counter_mask().ok()?).ok()?;
                (idle != 0).then_some("some counters are switched off; see counting in `fieldio config URL`")
            }
            Link::Modbus(_) => None,
            Link::Udp(_) => counts.contains(&0.0).then_some(
                "a counter at 0 may be switched off, which this protocol cannot tell; \
                 `fieldio config URL counters=on counting=all` starts them",
            ),
        }
    }
}

/// It opens the module without unlocking it.
pub(super) fn plan_password_restore(host: &Host, timeout: Duration) -> Result<Plan<'static>, Error> {
    let card = Card::open(host.resolve()?, &Options { timeout, ..Options::default() })?;
    let mut plan = Plan::default();
    plan.step("restore the factory's password", move || {
        card.restore_password().map_err(|error| match Error::from(error) {
            error if error.kind() == ErrorKind::Password => error
                .with_hint("this firmware wants the present password even for that; ask the module's maker"),
            error => error,
        })
    });
    plan.risk("the module restarts, and programs that use the present password are locked out");
    plan.note(RESTART_NOTE);
    Ok(plan)
}
