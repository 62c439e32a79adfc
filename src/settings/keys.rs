//! The name of each setting and the values it takes.

use std::path::Path;
use std::time::Duration;

use super::Settings;
use super::words::{parse_switch, parse_time};
use crate::trace::Sink;

/// The byte that the EMD-8216's clear-counter command carries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CounterClear {
    #[default]
    Mask,
    Index,
}

/// Which end of the 3el card's `INn` reply is input 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum BitOrder {
    #[default]
    LeftFirst,
    RightFirst,
}

/// RS-485 direction control.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Rts {
    /// The adapter turns the line round by itself.
    #[default]
    Off,
    HighToSend,
    LowToSend,
}

pub(super) struct Key {
    /// The variable's name. In the file, the `FIELDIO_` prefix is optional and case does not matter.
    pub variable: &'static str,
    /// Takes the trimmed value.
    pub apply: fn(&mut Settings, &str, Origin<'_>) -> Result<(), String>,
}

/// Where a value was given.
#[derive(Clone, Copy)]
pub(super) struct Origin<'a> {
    /// The file and line, or the variable.
    pub place: &'a str,
    /// What a relative path starts from.
    pub folder: &'a Path,
}

/// More than this is a slip of the unit, which would look like a hang.
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

pub(super) const PREFIX: &str = "FIELDIO_";
pub(super) const MAP: &str = "FIELDIO_MAP";

pub(super) const KEYS: &[Key] = &[
    Key { variable: MAP, apply: |settings, value, _| settings.map.add(value) },
    Key {
        variable: "FIELDIO_TRACE",
        apply: |settings, value, origin| {
            settings.trace_place = origin.place.into();
            trace_sink(value, origin.folder).map(|sink| settings.trace = sink)
        },
    },
    Key {
        variable: "FIELDIO_CONNECT_DELAY",
        apply: |settings, value, _| {
            time_up_to(LONGEST_PAUSE, value).map(|time| settings.connect_delay = time)
        },
    },
    Key {
        variable: "FIELDIO_EMD8216_HOST_PORT",
        apply: |settings, value, _| {
            let value = if is_off(value) { "" } else { value };
            choose(&mut settings.emd_any_host_port, value, &[("program", false), ("any", true)])
        },
    },
    Key {
        variable: "FIELDIO_EMD8216_COUNTER_CLEAR",
        apply: |settings, value, _| {
            let choices = [("mask", CounterClear::Mask), ("index", CounterClear::Index)];
            choose(&mut settings.counter_clear, value, &choices)
        },
    },
    Key {
        variable: "FIELDIO_HEI_LIVE_KEY",
        apply: |settings, value, _| choose(&mut settings.hei_live_key, value, SWITCH),
    },
    Key {
        variable: "FIELDIO_IOCARD_BIT_ORDER",
        apply: |settings, value, _| {
            let choices = [("left-first", BitOrder::LeftFirst), ("right-first", BitOrder::RightFirst)];
            choose(&mut settings.iocard_bit_order, value, &choices)
        },
    },
    Key {
        variable: "FIELDIO_SERIAL_ECHO",
        apply: |settings, value, _| choose(&mut settings.serial_echo, value, SWITCH),
    },
    Key {
        variable: "FIELDIO_SERIAL_GAP",
        apply: |settings, value, _| time_up_to(LONGEST_PAUSE, value).map(|time| settings.serial_gap = time),
    },
    Key {
        variable: "FIELDIO_SERIAL_RTS",
        apply: |settings, value, _| {
            let value = if is_off(value) { "" } else { value };
            let choices = [("off", Rts::Off), ("high", Rts::HighToSend), ("low", Rts::LowToSend)];
            choose(&mut settings.serial_rts, value, &choices)
        },
    },
];

/// A word for off, or nothing, means no time at all.
fn time_up_to(longest: Duration, value: &str) -> Result<Duration, String> {
    if is_off(value) {
        return Ok(Duration::ZERO);
    }
    let time = parse_time(value)?;
    if time > longest {
        return Err(format!("\"{value}\" is longer than {}", humantime::format_duration(longest)));
    }
    Ok(time)
}

/// For a setting whose other values are not a switch's.
fn is_off(value: &str) -> bool {
    value.is_empty() || parse_switch(value) == Some(false)
}

fn trace_sink(value: &str, folder: &Path) -> Result<Option<Sink>, String> {
    if is_off(value) {
        return Ok(None);
    } else if value.eq_ignore_ascii_case("stderr") {
        return Ok(Some(Sink::Stderr));
    }
    let file = if parse_switch(value) == Some(true) { "fieldio-trace.log" } else { value };
    // Fixed now, because the program may change its directory later.
    std::path::absolute(folder.join(file))
        .map(|path| Some(Sink::File(path)))
        .map_err(|error| error.to_string())
}

const SWITCH: &[(&str, bool)] = &[("on", true), ("off", false)];

/// An empty value means the default. Where `on` or `off` is a choice, any word for it will do.
fn choose<T: Copy + Default>(setting: &mut T, value: &str, choices: &[(&str, T)]) -> Result<(), String> {
    let word = parse_switch(value).map_or(value, |on| if on { "on" } else { "off" });
    *setting = match choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        Some(&(_, choice)) => choice,
        None if value.is_empty() => T::default(),
        None => {
            let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
            return Err(format!("\"{value}\" is not one of {}", names.join(", ")));
        }
    };
    Ok(())
}
