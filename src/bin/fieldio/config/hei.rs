//! The settings of an EBC or ECOM.

use std::time::Duration;

use fieldio::device::Device;
use fieldio::hei::{self, LinkWatchdog, PORT};

use super::{Options, RESTART_RISK, add_time, watchdog_time};
use crate::assignments::{Assignments, Change};
use crate::ebc::{self, Base};
use crate::failure::Failure;
use crate::open::{network_url, output_names};
use crate::plan::Plan;
use crate::report::{Report, optional};
use crate::values::{self, Parsed};

/// The most that the watchdog's record holds.
const MAX_PATTERN: usize = 251;

/// The time, which is zero for off, and the pattern if there is one.
type Watchdog = (Duration, Option<Vec<u8>>);

fn read_watchdog(module: &hei::Device) -> Result<Option<Watchdog>, Failure> {
    Ok(module.link_watchdog()?.map(|watchdog| match watchdog {
        LinkWatchdog::ClearOutputs { after } => (after, None),
        LinkWatchdog::SetOutputs { after, records } => (after, Some(records)),
        _ => (Duration::ZERO, None),
    }))
}

pub fn show(device: &Device, module: &hei::Device, report: &mut Report) -> Result<(), Failure> {
    report
        .add("name", module.name()?)
        .add("description", module.description()?)
        .add("number", module.number()?);
    let addresses = [
        ("ip", Some(module.ip_address()?)),
        ("mask", optional(module.subnet_mask())?),
        ("gateway", optional(module.gateway())?),
    ];
    for (key, address) in addresses {
        let text = address.flatten().map(|address| address.to_string());
        report.add(key, text).shown_as((address == Some(None)).then(|| "not set".into()));
    }
    if ebc::controller(device).is_some() {
        let watchdog = read_watchdog(module)?;
        add_time(report, "watchdog", watchdog.as_ref().map(|&(time, _)| time)).remark("until it restarts");
        let safe = match watchdog {
            Some((_, Some(pattern))) => Base::read(module)?.switched_on_by(&pattern),
            Some((_, None)) => Some(Vec::new()),
            None => None,
        };
        let text = safe.as_ref().map(|safe| values::show_channels(safe, &output_names(device)));
        report.add("safe", safe).shown_as(text).remark("on after the watchdog trips");
    }
    Ok(())
}

fn label(text: &str) -> Parsed<String> {
    if text.len() <= 255 { Ok(text.into()) } else { Err("it may have at most 255 bytes".into()) }
}

pub fn plan<'a>(
    device: &'a Device,
    module: &'a hei::Device,
    changes: &mut Assignments,
    options: &Options,
) -> Result<Plan<'a>, Failure> {
    let mut plan = Plan::default();
    if let Some(Change { name, value }) = changes.take("name", label)? {
        plan.step(name, move || module.set_name(&value));
    }
    if let Some(Change { name, value }) = changes.take("description", label)? {
        plan.step(name, move || module.set_description(&value));
    }
    if ebc::controller(device).is_some() {
        plan_watchdog(device, module, changes, &mut plan)?;
    }
    if let Some(Change { name, value }) =
        changes.take("number", |text| values::number(text, 0..=u32::MAX.into()))?
    {
        plan.step(name, move || module.set_number(value as u32));
        plan.risk("programs that find the module by its number lose it");
    }
    let strands = "the module may no longer reach this computer";
    if let Some(Change { name, value }) = changes.take("gateway", values::ip_address)? {
        plan.step(name, move || module.set_gateway(value));
        plan.risk(strands);
    }
    if let Some(Change { name, value }) = changes.take("mask", values::subnet_mask)? {
        plan.step(name, move || module.set_subnet_mask(value));
        plan.risk(strands);
    }
    if let Some(Change { name, value }) = changes.take("ip", values::device_address)? {
        if options.reboot && device.url().host().is_some() {
            return Err(Failure::usage("after ip= the module is elsewhere; --reboot it at its new address"));
        }
        plan.step(name, move || {
            module.set_ip_address(value).map_err(|error| {
                Failure::from(error)
                    .cure("it may have moved all the same: try `fieldio scan hei --broadcast`")
            })
        });
        plan.risk("the module answers only there");
        plan.new_url =
            Some(network_url("hei", value, device.url().host().map_or(PORT, |(_, port)| port), PORT));
    }
    if options.reboot {
        plan.step("reboot", || module.reboot());
        plan.risk(RESTART_RISK);
    }
    Ok(plan)
}

/// The time and the pattern share a record, so the one that is not given is kept.
fn plan_watchdog<'a>(
    device: &Device,
    module: &'a hei::Device,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    let time = changes.take("watchdog", |text| watchdog_time(text, 1..=3_600_000, 1))?;
    let safe = changes.take("safe", |text| values::channels(text, &output_names(device)))?;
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
            return Err(Failure::usage(
                "an EBC keeps safe= only while its watchdog is on; add watchdog=TIME",
            ));
        }
        Some(safe) => Some(Base::read(module)?.pattern(&safe.value)?),
    };
    let watchdog = match pattern {
        _ if after.is_zero() => LinkWatchdog::Off,
        Some(records) if records.len() > MAX_PATTERN => {
            return Err(Failure::usage(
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
