//! `fieldio write`.

use std::collections::BTreeMap;
use std::time::Duration;

use clap::Args;
use fieldio::device::{Device, Driver};
use fieldio::hei::{self, LinkWatchdog, PlcAddress};

use crate::assignments::{Assignment, Assignments};
use crate::ebc::{self, Base};
use crate::emd::Emd;
use crate::failure::Failure;
use crate::open::with_device;
use crate::output::Output;
use crate::plan::Plan;
use crate::values::{self, same_name, show_time};

const EXAMPLES: &str = "\
Examples:
  fieldio write emd8216://192.168.0.100 IO_00=on IO_01=off
  fieldio write \"l8000:COM3?address=03\" all=off RL1=on
  fieldio write \"l8000:COM3?address=03\" counters=0 latches=0
  fieldio write 3el://192.168.0.52 OUT17=on PWR1=on
  fieldio write hei://192.168.0.30 S1.0=on S3.AO0=2048      an EBC's point and analog output
  fieldio write hei://192.168.0.31 V2000=10,0x1234 C0=on    PLC memory, through an ECOM

Every name and value is checked before anything is switched.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// The device
    url: String,

    /// An output by the name printed on the device, or "all"; or PLC memory
    #[arg(required = true, value_name = "NAME=VALUE")]
    values: Vec<String>,
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let mut wanted = Assignments::parse(&self.values)?;
        with_device(&self.url, |device| {
            let mut plan = Plan::default();
            match device.driver() {
                Driver::Hei(module) if ebc::controller(device).is_none() => {
                    plan_plc(module, wanted, &mut plan)?
                }
                _ => {
                    // Counts are lost only once the outputs have been accepted.
                    let mut clearing = Plan::default();
                    plan_clearing(device, &mut wanted, &mut clearing)?;
                    plan_outputs(device, wanted, &mut plan)?;
                    plan.then(clearing);
                }
            }
            plan.run(device.url(), output)?;
            // Afterwards, so that it cannot delay or prevent the write.
            if let Some(time) = (!output.json).then(|| watchdog_time(device)).flatten() {
                let time = show_time(time);
                output.note(format_args!(
                    "note: the watchdog is on; unfed, it takes over the outputs after {time}"
                ));
            }
            Ok(())
        })
    }
}

fn plan_clearing<'a>(
    device: &'a Device,
    wanted: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    let mut clears =
        |name| Ok::<_, Failure>(wanted.take(name, |text| values::choice(text, &[("0", ())]))?.is_some());
    match (Emd::of(device), device.driver()) {
        (Some(emd), _) if clears("counters")? => plan.step("counters=0", move || emd.clear_counters()),
        (_, Driver::L8000(module)) if device.input_count() > 0 => {
            if clears("counters")? {
                plan.step("counters=0", || module.clear_counters((1 << module.model().inputs()) - 1));
            }
            if clears("latches")? {
                plan.step("latches=0", || module.clear_latches());
            }
        }
        _ => {}
    }
    Ok(())
}

/// The channels that `all` stands for.
fn every_output(device: &Device) -> Result<Vec<u32>, Failure> {
    let inputs = Emd::of(device).map(Emd::directions).transpose()?;
    let is_output = |channel: &u32| inputs.is_none_or(|inputs| inputs >> channel & 1 == 0);
    match (0..device.output_count()).filter(is_output).collect::<Vec<_>>() {
        none if none.is_empty() => {
            Err(Failure::usage(format_args!("{} has no discrete outputs", device.url())))
        }
        channels => Ok(channels),
    }
}

fn plan_outputs<'a>(device: &'a Device, mut wanted: Assignments, plan: &mut Plan<'a>) -> Result<(), Failure> {
    let all = wanted.take("all", values::switch)?;
    let mut power = Vec::new();
    if let Driver::Iocard(card) = device.driver() {
        if all.as_ref().is_some_and(|all| !all.value) && wanted.is_empty() {
            // Unlike a grouped write, this works on every firmware.
            plan.step("all=off", || card.all_off());
            return Ok(());
        }
        for (number, name) in [(1, "PWR1"), (2, "PWR2")] {
            let named = wanted.take(name, values::switch)?.map(|change| change.value);
            // Nobody who writes all=on means the high-power outputs too.
            let level = named.or(all.as_ref().map(|all| all.value).filter(|on| !on));
            power.extend(level.map(|on| (card, number, on)));
        }
    }
    let base = ebc::controller(device).map(Base::read).transpose()?;
    let (mut named, mut numbers) = (BTreeMap::new(), Vec::new());
    let (mut switch_names, mut number_names) =
        (Vec::from_iter(all.as_ref().map(|all| all.name.clone())), Vec::new());
    for assignment in wanted.rest() {
        let mut analog =
            base.iter().flat_map(|base| &base.elements).filter(|element| element.format.bits() > 1);
        match analog.find(|element| same_name(&element.name, &assignment.key)) {
            Some(element) if element.format.is_input() => {
                return Err(Failure::usage(format_args!("{}: {} is an input", device.url(), element.name)));
            }
            Some(element) => {
                numbers.push((element.clone(), assignment.parsed(|text| element.encode(text))?));
                number_names.push(assignment.to_string());
            }
            None => {
                let (channel, on) =
                    (device.find_output(&assignment.key)?, assignment.parsed(values::switch)?);
                if named.insert(channel, on) == Some(!on) {
                    return Err(Failure::usage(format_args!("{} is to be both on and off", assignment.key)));
                }
                switch_names.push(assignment.to_string());
            }
        }
    }
    if let Some(all) = all {
        for channel in every_output(device)? {
            named.entry(channel).or_insert(all.value);
        }
    }
    if !named.is_empty() {
        plan.step(switch_names.join(" "), move || {
            device
                .write_outputs(&Vec::from_iter(named))
                .map_err(|error| explain_refusal(device, error.into()))
        });
    }
    if let Some(base) = base.filter(|_| !numbers.is_empty()) {
        plan.step(number_names.join(" "), move || base.write_numbers(&numbers));
    }
    for (card, number, on) in power {
        plan.step(format!("PWR{number}={}", if on { "on" } else { "off" }), move || {
            card.write_power(number, on)
        });
    }
    Ok(())
}

fn explain_refusal(device: &Device, failure: Failure) -> Failure {
    let url = crate::open::pasteable(&device.url().to_string());
    match (failure.kind(), device.driver()) {
        (Some(fieldio::ErrorKind::Refused), Driver::Hei(_)) => {
            failure.cure(format_args!("`fieldio read {url} base` shows each module's status"))
        }
        (Some(fieldio::ErrorKind::Refused), Driver::Emd8216(_) | Driver::Emd8216Modbus(_)) => {
            failure.cure(format_args!("`fieldio config {url}` shows and changes which points are inputs"))
        }
        _ => failure,
    }
}

fn plan_plc<'a>(module: &'a hei::Device, wanted: Assignments, plan: &mut Plan<'a>) -> Result<(), Failure> {
    for assignment in wanted.rest() {
        let first: PlcAddress = assignment.key.parse()?;
        let words = plc_values(first, &assignment)?;
        first.span(words.len())?;
        plan.step(assignment, move || module.write_plc(first, &words));
    }
    Ok(())
}

fn plc_values(first: PlcAddress, assignment: &Assignment) -> Result<Vec<u16>, Failure> {
    let element = |text: &str| match first.is_point() {
        true => values::switch(text).map(u16::from),
        false => values::number(text, -32_768..=65_535).map(|word| word as u16),
    };
    assignment.parsed(|list| list.split(',').map(|text| element(text.trim())).collect())
}

/// How long the outputs will stay as written, if the device says that it is not for ever.
fn watchdog_time(device: &Device) -> Option<Duration> {
    if let Some(emd) = Emd::of(device) {
        let (watchdog, enabled) = emd.watchdog().ok()?;
        return enabled.then(|| Duration::from_millis(100) * watchdog.tenths.into());
    }
    if let Driver::L8000(module) = device.driver() {
        return module
            .read_watchdog()
            .ok()
            .filter(|watchdog| watchdog.enabled)
            .map(|watchdog| watchdog.timeout);
    }
    match ebc::controller(device)?.link_watchdog().ok()?? {
        LinkWatchdog::ClearOutputs { after } | LinkWatchdog::SetOutputs { after, .. } => Some(after),
        _ => None,
    }
}
