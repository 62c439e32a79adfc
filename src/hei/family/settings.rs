//! The settings of an EBC or ECOM.

use std::net::SocketAddrV4;
use std::time::Duration;

use super::base::Base;
use super::opened::Opened;
use crate::ErrorKind;
use crate::hei::setup::{WATCHDOG_PATTERN, text_bytes};
use crate::hei::{self, LinkWatchdog, Options, PORT};
use crate::point::SettingKind::{Address, Number, Text};
use crate::point::parse::{self, Parsed};
use crate::point::{
    Action, Assignments, Change, Configure, Error, Plan, Setting, Sheet, is_elsewhere, network_url,
};

/// The time, which is zero for off, and the pattern if there is one.
type Watchdog = (Duration, Option<Vec<u8>>);

pub(super) fn read_watchdog(module: &hei::Device) -> Result<Option<Watchdog>, Error> {
    Ok(module.link_watchdog()?.map(|watchdog| match watchdog {
        LinkWatchdog::ClearOutputs { after } => (after, None),
        LinkWatchdog::SetOutputs { after, records } => (after, Some(records)),
        LinkWatchdog::Off => (Duration::ZERO, None),
    }))
}

/// `outputs` are those of an EBC.
pub(super) fn list(outputs: Option<Vec<String>>) -> Vec<Setting> {
    let mut settings = vec![
        Setting::new("name", Text, "at most 255 bytes"),
        Setting::new("description", Text, "at most 255 bytes"),
    ];
    if let Some(outputs) = outputs {
        settings.extend([
            Setting::watchdog("off, or 1ms to 3600s"),
            Setting::channels("safe", &outputs).moving_outputs(),
        ]);
    }
    settings.extend([
        Setting::new("number", Number, "0 to 4294967295").cutting_contact(),
        Setting::new("gateway", Address, "an IPv4 address").cutting_contact(),
        Setting::new("mask", Address, "a subnet mask").cutting_contact(),
        Setting::new("ip", Address, "an IPv4 address").the_address(),
    ]);
    settings
}

impl Configure for Opened {
    fn settings(&self) -> Vec<Setting> {
        list(self.base.as_ref().map(|_| self.output_names()))
    }

    fn read_settings(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let module = &self.module;
        if sheet.wants(&["name"]) {
            sheet.add("name", module.name()?);
        }
        if sheet.wants(&["description"]) {
            sheet.add("description", module.description()?);
        }
        if sheet.wants(&["number"]) {
            sheet.add("number", module.number()?);
        }
        let addresses = [
            ("ip", sheet.wants(&["ip"]).then(|| module.ip_address()).transpose()?),
            ("mask", sheet.optional(&["mask"], || module.subnet_mask())?),
            ("gateway", sheet.optional(&["gateway"], || module.gateway())?),
        ];
        for (key, address) in addresses {
            let text = address.flatten().map(|address| address.to_string());
            sheet.add(key, text).shown_as((address == Some(None)).then(|| "not set".into()));
        }
        if let Some(base) = self.base.as_ref().filter(|_| sheet.wants(&["watchdog", "safe"])) {
            let (watchdog, names) = (read_watchdog(module)?, self.output_names());
            sheet.add_time("watchdog", watchdog.as_ref().map(|&(time, _)| time)).remark("until it restarts");
            let levels =
                watchdog.and_then(|(_, pattern)| pattern.map_or(Some(Vec::new()), |it| base.levels_in(&it)));
            let on = |levels: Vec<bool>| {
                names.iter().zip(levels).filter(|&(_, on)| on).map(|(name, _)| name.clone()).collect()
            };
            sheet.add_channels("safe", levels.map(on), &names).remark("on after the watchdog trips");
        }
        Ok(())
    }

    fn plan_settings<'a>(&'a self, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        let module = &self.module;
        plan.change(changes.take("name", label)?, |value| module.set_name(&value));
        plan.change(changes.take("description", label)?, |value| module.set_description(&value));
        if let Some(base) = &self.base {
            plan_watchdog(self, base, changes, plan)?;
        }
        if let Some(Change { name, value }) =
            changes.take("number", |text| parse::number(text, 0..=u32::MAX.into()))?
        {
            plan.step(name, move || module.set_number(value as u32));
            plan.risk("programs that find the module by its number lose it");
        }
        let strands = "the module may no longer reach this computer";
        if let Some(Change { name, value }) = changes.take("gateway", parse::ip_address)? {
            plan.step(name, move || module.set_gateway(value));
            plan.risk(strands);
        }
        if let Some(Change { name, value }) = changes.take("mask", parse::subnet_mask)? {
            plan.step(name, move || module.set_subnet_mask(value));
            plan.risk(strands);
        }
        if let Some(Change { name, value }) = changes.take("ip", parse::device_address)? {
            if changes.has(Action::Reboot) && self.host.is_some() {
                return Err(Error::argument(
                    "after ip= the module is elsewhere; --reboot it at its new address",
                ));
            }
            plan.step(name, move || {
                module.set_ip_address(value).map_err(|error| {
                    Error::from(error)
                        .with_hint("it may have moved all the same: try `fieldio scan hei --broadcast`")
                })
            });
            plan.risk("the module answers only there");
            plan.new_url = Some(network_url("hei", value, self.port(), PORT));
        }
        if changes.has(Action::Reboot) {
            plan.reboot(|| module.reboot());
        }
        Ok(())
    }

    fn address_is_taken(&self, changes: &mut Assignments) -> Result<bool, Error> {
        let Some(ip) = changes.take("ip", parse::device_address)? else { return Ok(false) };
        let wanted = SocketAddrV4::new(ip.value, self.port());
        let own = match &self.host {
            Some(host) => host.resolve()?,
            None => SocketAddrV4::new(std::net::Ipv4Addr::BROADCAST, PORT),
        };
        if !is_elsewhere(own, wanted, &self.settings) {
            return Ok(false);
        }
        let options = Options { proxy: None, ..self.options.clone() };
        match hei::Device::open_with(&wanted.into(), &options, &self.settings)?.identity() {
            Ok(identity) => Ok(identity.mac != self.mac),
            Err(error) => Ok(!matches!(error.kind(), ErrorKind::NoReply | ErrorKind::Link)),
        }
    }
}

fn label(text: &str) -> Parsed<String> {
    if text_bytes(text).len() <= 255 { Ok(text.into()) } else { Err("it may have at most 255 bytes".into()) }
}

/// The time and the pattern share a record, so the one that is not given is kept.
fn plan_watchdog<'a>(
    opened: &'a Opened,
    base: &Base,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Error> {
    let module = &opened.module;
    let time = changes.take("watchdog", |text| parse::time_or_off(text, 1..=3_600_000, 1))?;
    let safe = changes.take("safe", |text| parse::channels(text, &opened.output_names()))?;
    let names: Vec<String> =
        time.iter().map(|time| &time.name).chain(safe.iter().map(|safe| &safe.name)).cloned().collect();
    if names.is_empty() {
        return Ok(());
    }
    let (stored_time, stored_pattern) = read_watchdog(module)?.unwrap_or_default();
    let after = time.map_or(stored_time, |time| time.value.unwrap_or_default());
    let pattern = match safe {
        None => stored_pattern,
        Some(safe) if !safe.value.contains(&true) => None,
        Some(_) if after.is_zero() => {
            return Err(Error::argument(
                "an EBC keeps safe= only while its watchdog is on; add watchdog=TIME",
            ));
        }
        Some(safe) => Some(base.pattern(&safe.value)?),
    };
    let watchdog = match pattern {
        _ if after.is_zero() => LinkWatchdog::Off,
        Some(records) if records.len() > WATCHDOG_PATTERN => {
            return Err(Error::argument(
                "safe=: this base has more outputs than the watchdog's pattern holds",
            ));
        }
        Some(records) => LinkWatchdog::SetOutputs { after, records },
        None => LinkWatchdog::ClearOutputs { after },
    };
    plan.step(names.join(" "), move || module.set_link_watchdog(&watchdog));
    plan.note("an EBC forgets its watchdog's settings when it restarts");
    Ok(())
}
