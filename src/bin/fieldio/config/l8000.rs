//! The settings of an L-8000 module.

use std::time::Duration;

use fieldio::ErrorKind;
use fieldio::device::Device;
use fieldio::l8000::{Config, Edge, Model, Module, Preset, Protocol};

use super::{Options, RESTART_RISK, add_channels, add_time, watchdog_time};
use crate::assignments::{Assignments, Change};
use crate::failure::Failure;
use crate::open::{output_names, serial_url};
use crate::plan::Plan;
use crate::report::{Report, optional};
use crate::values::{self, Parsed, choice};

const PRESETS: [(&str, Preset, &str); 2] = [
    ("safe", Preset::Safe, "on after the watchdog trips"),
    ("power-on", Preset::PowerOn, "on after a start"),
];

pub fn show(device: &Device, module: &Module, report: &mut Report) -> Result<(), Failure> {
    let config = module.read_config()?;
    report.add("address", format!("{:02X}", config.address)).remark("hexadecimal");
    report.add("baud", config.baud).add("checksum", config.checksum);
    let protocol =
        optional(module.read_protocol())?.map(|stored| if stored.modbus { "rtu" } else { "ascii" });
    report.add("protocol", protocol).remark("ascii or rtu");
    report.add("name", optional(module.read_name())?);
    let watchdog = optional(module.read_watchdog())?;
    let time = watchdog.map(|watchdog| if watchdog.enabled { watchdog.timeout } else { Duration::ZERO });
    add_time(report, "watchdog", time).remark("off, or 100ms to 25.5s");
    let tripped = watchdog.map(|watchdog| watchdog.tripped);
    report
        .add("watchdog-tripped", tripped)
        .shown_as(tripped.map(|tripped| if tripped { "YES" } else { "no" }.into()));
    let (states, leds) = (optional(module.read_active_states())?, optional(module.read_leds())?);
    let led = |lit_while_active| if lit_while_active { "active" } else { "inactive" };
    if device.output_count() > 0 {
        for (key, preset, remark) in PRESETS {
            let outputs = optional(module.read_preset(preset))?.map(u64::from);
            add_channels(report, key, outputs, &output_names(device)).remark(remark);
        }
        report
            .add("output-active", states.map(|states| u8::from(states.output)))
            .remark("what switches an output on");
        report.add("output-leds", leds.map(|leds| led(leds.output))).remark("lit while active or inactive");
    }
    if device.input_count() > 0 {
        report
            .add("input-active", states.map(|states| u8::from(states.input)))
            .remark("what an active input reads");
        report.add("input-leds", leds.map(|leds| led(leds.input))).remark("lit while active or inactive");
        let edge = optional(module.read_count_edge())?;
        report.add("count-edge", edge.map(|edge| if edge == Edge::Rising { "rising" } else { "falling" }));
        report.add("counter-wrap", optional(module.read_overflow_mode())?).remark("off stops at 65535");
        if module.protocol() != Protocol::Rtu {
            add_time(report, "debounce", optional(module.read_debounce())?).remark("2ms to 510ms");
        }
    }
    Ok(())
}

/// Reads a setting that is to be changed, so that firmware which lacks it is found out before any change.
fn require<T>(name: &str, read: Result<T, fieldio::l8000::Error>) -> Result<T, Failure> {
    read.map_err(|error| {
        Failure::from(error).during(format_args!("nothing was changed, because {name} is not possible"))
    })
}

pub fn plan<'a>(
    device: &'a Device,
    module: &'a Module,
    changes: &mut Assignments,
    options: &Options,
) -> Result<Plan<'a>, Failure> {
    let mut plan = Plan::default();
    if options.clear_watchdog {
        plan.step("clear the watchdog", || module.clear_watchdog());
    }
    if device.output_count() > 0 {
        plan_presets(device, module, changes, &mut plan)?;
    }
    plan_levels(device, module, changes, &mut plan)?;
    if device.input_count() > 0 {
        plan_counters(module, changes, &mut plan)?;
    }
    if module.protocol() == Protocol::Rtu {
        changes.refuse(&["name", "debounce"], "only the ASCII protocol can set it")?;
    } else if let Some(Change { name, value }) = changes.take("name", module_name)? {
        if Model::find(&value) != Some(module.model()) {
            plan.note(format_args!(
                "the name no longer tells the model, so URLs need model={}",
                module.model().name()
            ));
        }
        plan.step(name, move || module.set_name(&value));
    }
    let watchdog = changes.take("watchdog", |text| watchdog_time(text, 100..=25_500, 100))?;
    if let Some(Change { name, value }) = watchdog {
        plan.step(name, move || {
            value.map_or_else(|| module.disable_watchdog(), |time| module.enable_watchdog(time))
        });
        if value.is_some() {
            plan.note("the watchdog runs from now on, and trips unless a program sends host-OK");
        }
    }
    plan_line(module, changes, &mut plan)?;
    if options.factory_reset {
        plan.step("factory reset", || module.factory_reset());
        plan.risk("every setting is lost, and the module goes back to address 01 at 9600 baud");
    }
    if options.reboot {
        plan.step("reboot", || module.reboot());
        plan.risk(RESTART_RISK);
    }
    Ok(plan)
}

fn module_name(text: &str) -> Parsed<String> {
    let is_allowed = |character: char| matches!(character, ' '..='}') && !"$#%@".contains(character);
    let fits = (1..=6).contains(&text.len()) && text.chars().all(is_allowed);
    if fits { Ok(text.into()) } else { Err("expected 1 to 6 ASCII characters other than $ # % @ ~".into()) }
}

fn plan_presets<'a>(
    device: &Device,
    module: &'a Module,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    let outputs = |text: &str| match text.eq_ignore_ascii_case("current") {
        true => Ok(None),
        false => values::mask(text, &output_names(device)).map(|mask| Some(mask as u32)),
    };
    for (key, preset, _) in PRESETS {
        let Some(Change { name, value }) = changes.take(key, outputs)? else { continue };
        match value {
            Some(outputs) if module.protocol() == Protocol::Rtu => {
                plan.step(name, move || module.write_preset(preset, outputs))
            }
            // Switching machinery is not something that a change of settings may do on the side.
            Some(outputs) if outputs != module.read_outputs()? => {
                let cause =
                    format!("{module}: {name}: in ASCII a module can only store its outputs as they are now");
                let cure =
                    format!("switch them with `fieldio write` when that is safe, then give {key}=current");
                return Err(Failure::new(ErrorKind::Unsupported, cause).cure(cure));
            }
            _ => plan.step(name, move || module.store_preset(preset)),
        }
    }
    Ok(())
}

fn plan_levels<'a>(
    device: &Device,
    module: &'a Module,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    let sides = [
        (true, device.input_count(), "input-active", "input-leds"),
        (false, device.output_count(), "output-active", "output-leds"),
    ];
    for (is_input, _, active_key, leds_key) in sides.into_iter().filter(|&(_, count, ..)| count > 0) {
        if let Some(Change { name, value }) =
            changes.take(active_key, |text| choice(text, &[("0", false), ("1", true)]))?
        {
            require(&name, module.read_active_states())?;
            plan.step(name, move || {
                let mut states = module.read_active_states()?;
                *(if is_input { &mut states.input } else { &mut states.output }) = value;
                module.set_active_states(states)
            });
        }
        let lit = |text: &str| choice(text, &[("active", true), ("inactive", false)]);
        if let Some(Change { name, value }) = changes.take(leds_key, lit)? {
            require(&name, module.read_leds())?;
            plan.step(name, move || {
                let mut leds = module.read_leds()?;
                *(if is_input { &mut leds.input } else { &mut leds.output }) = value;
                module.set_leds(leds)
            });
        }
    }
    Ok(())
}

fn plan_counters<'a>(
    module: &'a Module,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    let edges = [("rising", Edge::Rising), ("falling", Edge::Falling)];
    if let Some(Change { name, value }) = changes.take("count-edge", |text| choice(text, &edges))? {
        plan.step(name, move || module.set_count_edge(value));
    }
    if let Some(Change { name, value }) = changes.take("counter-wrap", values::switch)? {
        require(&name, module.read_overflow_mode())?;
        plan.step(name, move || module.set_overflow_mode(value));
    }
    if module.protocol() != Protocol::Rtu
        && let Some(Change { name, value }) =
            changes.take("debounce", |text| values::time(text, 2..=510, 2))?
    {
        require(&name, module.read_debounce())?;
        plan.step(name, move || module.set_debounce(value));
    }
    Ok(())
}

fn plan_line<'a>(module: &'a Module, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Failure> {
    let address = changes.take("address", values::bus_address)?;
    let baud = changes.take("baud", values::baud)?;
    let checksum = changes.take("checksum", values::switch)?;
    let protocol = changes.take("protocol", |text| choice(text, &[("ascii", false), ("rtu", true)]))?;
    let names = [
        address.as_ref().map(|c| &c.name),
        baud.as_ref().map(|c| &c.name),
        checksum.as_ref().map(|c| &c.name),
    ];
    let names: Vec<String> = names.into_iter().flatten().cloned().collect();
    if names.is_empty() && protocol.is_none() {
        return Ok(());
    }
    let is_rtu = module.protocol() == Protocol::Rtu;
    if is_rtu && checksum.is_some() && protocol.as_ref().is_some_and(|change| !change.value) {
        return Err(Failure::usage(
            "over Modbus, checksum= is the CRC check; set ASCII's once the module talks ASCII",
        ));
    }
    let waits_for_power = is_rtu || baud.is_some() || checksum.is_some() || protocol.is_some();
    let stored = module.read_config()?;
    let config = Config {
        address: address.map_or(stored.address, |change| change.value),
        baud: baud.map_or(stored.baud, |change| change.value),
        checksum: checksum.map_or(stored.checksum, |change| change.value),
    };
    let will_be_rtu = match &protocol {
        Some(change) if change.value && !require(&change.name, module.read_protocol())?.modbus_supported => {
            return Err(Failure::new(
                ErrorKind::Unsupported,
                format_args!("{module}: its firmware has no Modbus"),
            ));
        }
        Some(change) => change.value,
        None => optional(module.read_protocol())?.map_or(is_rtu, |stored| stored.modbus),
    };
    if (is_rtu || will_be_rtu) && !(1..=247).contains(&config.address) {
        return Err(Failure::usage(format_args!(
            "Modbus addresses are 01 to F7, not {:02X}",
            config.address
        )));
    }
    if ![stored.address, module.address()].contains(&config.address) {
        require_vacant(module, config.address)?;
    }
    if !names.is_empty() {
        plan.step(names.join(" "), move || module.write_config(config));
        plan.risk("the module will answer only with these settings");
    }
    if let Some(Change { name, value }) = protocol {
        plan.step(name, move || module.set_protocol(value));
        plan.risk("the module will talk only this protocol");
    }
    if waits_for_power {
        plan.note(match is_rtu {
            true => "cycle the module's power to put this in force",
            false => "cycle the module's power to put a new baud rate, checksum or protocol in force",
        });
    }
    let protocol = match (will_be_rtu, config.checksum) {
        (true, _) => Protocol::Rtu,
        (false, _) if is_rtu => {
            plan.note(
                "Modbus cannot tell whether ASCII checksums are on; if they are, add &checksum=on to the URL",
            );
            Protocol::Ascii
        }
        (false, true) => Protocol::AsciiChecksum,
        (false, false) => Protocol::Ascii,
    };
    plan.new_url = Some(serial_url(module.bus().port(), config.address, config.baud, protocol));
    Ok(())
}

/// Two modules at one address can be told apart only by unplugging one.
fn require_vacant(module: &Module, address: u8) -> Result<(), Failure> {
    match module.bus().attach(address, Some(module.model()), module.protocol())?.read_name() {
        Err(error) if error.kind() == ErrorKind::NoReply => Ok(()),
        Err(error) if error.kind() == ErrorKind::Link => Err(error.into()),
        _ => Err(Failure::usage(format_args!(
            "another device on {} answers at address {address:02X}",
            module.bus()
        ))),
    }
}
