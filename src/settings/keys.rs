//! The name of each setting and the values it takes.

use std::path::Path;

use super::Settings;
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
    /// Takes the trimmed value, and the folder that a relative path starts from.
    pub apply: fn(&mut Settings, &str, &Path) -> Result<(), String>,
}

pub(super) const PREFIX: &str = "FIELDIO_";
pub(super) const MAP: &str = "FIELDIO_MAP";

pub(super) const KEYS: &[Key] = &[
    Key { variable: MAP, apply: |settings, value, _| settings.map.add(value) },
    Key {
        variable: "FIELDIO_TRACE",
        apply: |settings, value, folder| {
            settings.trace = match value.to_ascii_lowercase().as_str() {
                "" | "off" => None,
                "stderr" => Some(Sink::Stderr),
                // Fixed now, because the program may change its directory later.
                _ => Some(Sink::File(
                    std::path::absolute(folder.join(value)).map_err(|error| error.to_string())?,
                )),
            };
            Ok(())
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
        variable: "FIELDIO_SERIAL_RTS",
        apply: |settings, value, _| {
            let choices = [("off", Rts::Off), ("high", Rts::HighToSend), ("low", Rts::LowToSend)];
            choose(&mut settings.serial_rts, value, &choices)
        },
    },
];

const SWITCH: &[(&str, bool)] = &[
    ("on", true),
    ("off", false),
    ("yes", true),
    ("no", false),
    ("true", true),
    ("false", false),
    ("1", true),
    ("0", false),
];

/// The words for on and off, which URLs take too.
pub(crate) fn parse_switch(word: &str) -> Option<bool> {
    find(word, SWITCH)
}

fn find<T: Copy>(word: &str, choices: &[(&str, T)]) -> Option<T> {
    choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, choice)| choice)
}

/// An empty value means the default.
fn choose<T: Copy + Default>(setting: &mut T, value: &str, choices: &[(&str, T)]) -> Result<(), String> {
    *setting = match find(value, choices) {
        Some(choice) => choice,
        None if value.is_empty() => T::default(),
        None => {
            let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
            return Err(format!("\"{value}\" is not one of {}", names.join(", ")));
        }
    };
    Ok(())
}
