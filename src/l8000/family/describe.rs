//! What only the tool shows of an L-8000, or does to it.

use std::time::Duration;

use super::bus_place::BusPlace;
use super::points::Opened;
use crate::ErrorKind;
use crate::l8000::Latch;
use crate::point::{Assignments, Describe, Error, Plan, View, group, parse, port_hint};

impl Describe for Opened {
    fn firmware(&self) -> Result<Option<String>, Error> {
        Ok(Some(self.module.read_firmware()?))
    }

    fn views(&self) -> &'static [View] {
        if self.module.model().inputs() > 0 { &[View { name: "latches", is_usual: false }] } else { &[] }
    }

    fn view(&self, _: &str) -> Result<serde_json::Value, Error> {
        let (low, high) = (self.module.read_latches(Latch::Low)?, self.module.read_latches(Latch::High)?);
        let latch =
            |bit: u8| ["none", "low", "high", "both"][(low >> bit & 1 | (high >> bit & 1) << 1) as usize];
        Ok((0..self.module.model().inputs())
            .map(|channel| (format!("DI{channel}"), latch(channel)))
            .collect())
    }

    fn watchdog_time(&self) -> Option<Duration> {
        self.module.read_watchdog().ok().filter(|watchdog| watchdog.enabled).map(|watchdog| watchdog.timeout)
    }

    fn caveat(&self, group: &str, _: &[f64]) -> Option<&'static str> {
        let usual = self.module.model().active_input_reads();
        let reads_off =
            group == group::INPUTS && !self.module.read_active_states().map_or(usual, |states| states.input);
        reads_off.then_some(
            "this module reports an active input as off; DI0.active and the like are on when it is active",
        )
    }

    fn plan_write<'a>(&'a self, wanted: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        if self.module.model().inputs() > 0
            && wanted.take("latches", |text| parse::choice(text, &[("0", ())]))?.is_some()
        {
            plan.step("latches=0", || self.module.clear_latches());
        }
        Ok(())
    }
}

pub(super) fn hint(place: &BusPlace, kind: ErrorKind) -> Option<String> {
    Some(match (kind, place) {
        (ErrorKind::WatchdogTripped, _) => "clear it with `fieldio config URL --clear-watchdog`".into(),
        (ErrorKind::Link, BusPlace::Serial { port, .. }) => port_hint(port).into(),
        (ErrorKind::Link, BusPlace::Gateway { .. }) => "check the gateway's power, address and port".into(),
        (ErrorKind::NoReply, BusPlace::Serial { port, .. }) => {
            format!("check the wiring, address, baud rate and protocol: try `fieldio scan l8000 {port}`")
        }
        (ErrorKind::NoReply, BusPlace::Gateway { .. }) => {
            "check the wiring and address, that the module talks Modbus, and the gateway's baud rate".into()
        }
        (ErrorKind::Damaged, _) => {
            "check the line's termination, and that no two modules have the same address".into()
        }
        _ => return None,
    })
}
