//! What a person can do to the bus, and see on it.

use std::time::Duration;

use super::Bus;
use super::module::{Module, with_bit};
use super::setup::parse_address;
use crate::sim::{Model, parse_each, parse_level, parse_number};

impl Model for Bus {
    const COMMANDS: &'static str = "input MODULE CHANNEL on|off; inputs MODULE BITS; \
        pulse MODULE CHANNEL [COUNT [MS]]; init MODULE on|off; power MODULE on|off; reboot MODULE";

    fn advance(&mut self, now: Duration) {
        self.modules.iter_mut().for_each(|module| module.advance(now));
    }

    fn reboot(&mut self, now: Duration) {
        self.modules.iter_mut().for_each(|module| module.power_on(now));
    }

    fn control(&mut self, now: Duration, words: &[&str]) -> Result<String, String> {
        let ["input" | "inputs" | "pulse" | "init" | "power" | "reboot", labels, ..] = words else {
            return Err(unknown(words));
        };
        let (first, last) = labels.split_once('-').unwrap_or((labels, labels));
        let (first, last) = (parse_address(first)?, parse_address(last)?);
        let is_missing = |&label: &u8| self.modules.iter().all(|module| module.label != label);
        if let Some(label) = [first, last].into_iter().find(is_missing) {
            return Err(format!("no module was started as {label:02X}"));
        }
        let labels = first.min(last)..=first.max(last);
        let mut modules: Vec<_> = self.modules.iter_mut().filter(|it| labels.contains(&it.label)).collect();
        // What the module with the fewest inputs takes, all take, so only the first can refuse.
        modules.sort_by_key(|module| module.model.inputs());
        modules.into_iter().try_for_each(|module| control(module, now, words)).map(|()| String::new())
    }

    fn state(&self) -> String {
        self.modules.iter().flat_map(describe).collect::<Vec<_>>().join(" ")
    }
}

fn unknown(words: &[&str]) -> String {
    format!("unknown command \"{}\"; try help", words.join(" "))
}

fn control(module: &mut Module, now: Duration, words: &[&str]) -> Result<(), String> {
    match words {
        ["input", _, channels, level] => {
            for channel in parse_inputs(module, channels)? {
                let levels = with_bit(module.inputs.levels, channel, parse_level(level)?);
                module.inputs.change_to(levels, module.stored.counting);
            }
        }
        ["inputs", _, bits] => {
            let levels: u32 = parse_number(bits)?;
            if levels & !module.model.input_mask() != 0 {
                return Err(format!("{bits} is more than the {} has inputs for", module.model));
            }
            module.inputs.change_to(levels, module.stored.counting);
        }
        ["pulse", _, channels, options @ ..] if options.len() <= 2 => {
            let channels = parse_inputs(module, channels)?;
            let count = options.first().map_or(Ok(1), |count| parse_number(count))?;
            let width_ms = options.get(1).map_or(Ok(u32::MAX), |width| parse_number(width))?;
            for channel in channels {
                if count > 0 {
                    module.inputs.latch_pulse(channel as usize);
                }
                if width_ms >= 2 * u32::from(module.stored.debounce) {
                    module.inputs.count(channel as usize, count, module.stored.counting);
                }
            }
        }
        ["init", _, level] => module.init_pin_grounded = parse_level(level)?,
        ["power", _, level] => match parse_level(level)? {
            true if !module.powered => module.power_on(now),
            on => module.powered = on,
        },
        ["reboot", _] => module.power_on(now),
        _ => return Err(unknown(words)),
    }
    Ok(())
}

fn parse_inputs(module: &Module, text: &str) -> Result<Vec<u32>, String> {
    parse_each(text, |text| {
        Some(parse_number(text)?)
            .filter(|&channel| channel < u32::from(module.model.inputs()))
            .ok_or_else(|| format!("the {} has no input {text}", module.model))
    })
}

fn describe(module: &Module) -> impl Iterator<Item = String> {
    let bits = |count: u8, bits: u32| {
        (count > 0).then(|| format!("0x{bits:0digits$x}", digits = if count > 8 { 4 } else { 2 }))
    };
    let protocol = match (module.powered, module.port.modbus, module.port.checksum) {
        (false, ..) => "off",
        (_, true, _) => "rtu",
        (_, _, true) => "ascii-checksum",
        _ => "ascii",
    };
    let watchdog = match (module.stored.watchdog_tripped, module.stored.watchdog_enabled) {
        (true, _) => "tripped",
        (_, true) => "on",
        _ => "off",
    };
    [
        ("inputs", bits(module.model.inputs(), module.inputs.levels)),
        ("outputs", bits(module.model.outputs(), module.energised())),
        ("watchdog", Some(watchdog.into())),
        ("port", Some(format!("{:02X}:{protocol}:{}", module.port.address, module.port.baud))),
    ]
    .into_iter()
    .filter_map(|(name, value)| Some(format!("{:02X}.{name}={}", module.label, value?)))
}
