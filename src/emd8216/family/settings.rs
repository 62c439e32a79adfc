//! The settings of an EMD-8216.

use std::net::SocketAddrV4;
use std::time::Duration;

use super::either::Link;
use super::points::Opened;
use super::restarts;
use crate::emd8216::{Watchdog, discover_with};
use crate::point::SettingKind::{Address, Number, Text};
use crate::point::{Assignments, Change, Configure, Error, Plan, Setting, Sheet, Value, is_elsewhere, parse};

pub(super) const TENTH: Duration = Duration::from_millis(100);

pub(super) fn list(names: &[String], is_modbus: bool) -> Vec<Setting> {
    let restarting = |setting: Setting| match is_modbus {
        true => setting.readable_if(false).read_only("Modbus cannot change it; use emd8216://"),
        false => Setting { restarts: true, ..setting.cutting_contact() },
    };
    vec![
        Setting::channels("inverted", names).moving_outputs(),
        Setting::channels("inputs", names).moving_outputs(),
        Setting::channels("counting", names).readable_if(is_modbus),
        Setting::switch("counters").readable_if(is_modbus),
        Setting::channels("safe", names).moving_outputs(),
        Setting::watchdog("off, or 1s to 1000s"),
        restarting(Setting { secret: true, ..Setting::new("password", Text, "1 to 8 ASCII characters") })
            .readable_if(false),
        restarting(Setting::new("port", Number, "1001 to 65535").the_address()),
        restarting(Setting::new("mask", Address, "a subnet mask")),
        restarting(Setting::new("ip", Address, "an IPv4 address").the_address()),
    ]
}

impl Configure for Opened {
    fn settings(&self) -> Vec<Setting> {
        list(&self.names(), matches!(self.link, Link::Modbus(_)))
    }

    fn read_settings(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let (emd, names) = (&self.link, self.names());
        let chosen = |mask: u16| Some(parse::names_in(mask.into(), &names));
        if sheet.wants(&["inputs"]) {
            let inputs = chosen(emd.inputs_among(u16::MAX)?);
            sheet.add_channels("inputs", inputs, &names).remark("the others are outputs");
        }
        if sheet.wants(&["inverted"]) {
            sheet.add_channels("inverted", chosen(emd.polarity()?), &names);
        }
        if sheet.wants(&["watchdog", "safe"]) {
            let (watchdog, enabled) = emd.watchdog()?;
            let time = if enabled { TENTH * watchdog.tenths.into() } else { Duration::ZERO };
            sheet.add_time("watchdog", Some(time)).remark("off, or 1s to 1000s");
            sheet
                .add_channels("safe", chosen(watchdog.safe_outputs), &names)
                .remark("on after the watchdog trips");
        }
        match emd {
            Link::Modbus(card) if sheet.wants(&["counters", "counting"]) => {
                sheet.add("counters", card.counters_enabled()?);
                sheet.add_channels("counting", chosen(card.counter_mask()?), &names);
            }
            Link::Modbus(_) => {}
            Link::Udp(card) => {
                for key in ["counters", "counting"] {
                    sheet.add(key, Value::Unknown).remark("can be set, but only Modbus reads it back");
                }
                // No command reads these two: they are where it was opened.
                if sheet.wants(&["ip"]) {
                    sheet.add("ip", self.host.resolve()?.ip().to_string());
                }
                sheet.add("port", self.host.port);
                let mask = sheet.optional(&["mask"], || card.subnet_mask())?;
                sheet.add("mask", mask.map(|mask| mask.to_string()));
            }
        }
        Ok(())
    }

    fn plan_settings<'a>(&'a self, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        let (emd, names) = (&self.link, self.names());
        let points = |text: &str| parse::mask(text, &names).map(|mask| mask as u16);
        // Polarity first, so that a point which becomes an output starts at the level that was meant.
        plan.change(changes.take("inverted", points)?, |value| emd.set_polarity(value));
        plan.change(changes.take("inputs", points)?, |value| emd.set_directions(value));
        for (point, channel) in names.iter().zip(0..) {
            let direction = |text: &str| parse::choice(text, &[("input", 1), ("output", 0)]);
            if let Some(Change { name, value }) = changes.take(point, direction)? {
                plan.step(name, move || {
                    emd.set_directions(emd.inputs_among(u16::MAX)? & !(1 << channel) | value << channel)
                });
            }
        }
        plan.change(changes.take("counting", points)?, |value| emd.set_counter_mask(value));
        plan.change(changes.take("counters", parse::switch)?, |value| emd.enable_counters(value));
        if let Some(Change { name, value: safe_outputs }) = changes.take("safe", points)? {
            plan.step(name, move || {
                // A watchdog that was never set may hold a time that cannot be written back.
                emd.set_watchdog(Watchdog {
                    tenths: emd.watchdog()?.0.tenths.clamp(10, 10_000),
                    safe_outputs,
                })
            });
        }
        if let Some(Change { name, value }) =
            changes.take("watchdog", |text| parse::time_or_off(text, 1000..=1_000_000, 100))?
        {
            plan.step(name, move || {
                if let Some(time) = value {
                    emd.set_watchdog(Watchdog {
                        tenths: (time.as_millis() / 100) as u16,
                        ..emd.watchdog()?.0
                    })?;
                }
                emd.enable_watchdog(value.is_some())
            });
        }
        match emd {
            Link::Udp(card) => restarts::plan(card, &self.host, &self.settings, changes, plan),
            Link::Modbus(_) => Ok(()),
        }
    }

    fn address_is_taken(&self, changes: &mut Assignments) -> Result<bool, Error> {
        let own = self.host.resolve()?;
        let ip = changes.take("ip", parse::device_address)?.map_or(*own.ip(), |change| change.value);
        let port = changes.take("port", restarts::parse_port)?.map_or(own.port(), |change| change.value);
        let wanted = SocketAddrV4::new(ip, port);
        if !is_elsewhere(own, wanted, &self.settings) {
            return Ok(false);
        }
        Ok(!discover_with(&[wanted], self.timeout, &self.settings)?.is_empty())
    }
}
