//! The words of a program file: modes, actions, points and times.

use fieldio::emd8216::{ExtendedStep, OutputMode, Point, TimerMode};

const TICK_MS: u64 = 5;

/// The mode of a step of all zeros, at which the module stops reading its program.
pub const END: &str = "end";

/// In the order of their codes.
const MODES: [&str; 8] = [
    "direct",
    "input-delay",
    "input-pulse",
    "input-periodic",
    "timer-delay",
    "timer-pulse",
    "timer-periodic",
    "timer-off",
];

/// In the order of their codes: our word, and that of the vendor's utility.
const ACTIONS: [[&str; 2]; 3] = [["off", "inactive"], ["on", "active"], ["toggle", "change"]];

/// Each key of an extended step, its number, and for a set of bits how many hexadecimal digits that has.
pub fn extended_fields(step: &ExtendedStep) -> [(&'static str, u32, Option<usize>); 10] {
    let pair = |key, bytes| (key, u16::from_le_bytes(bytes).into(), Some(4));
    [
        ("control_mode", step.control_mode.into(), None),
        ("output_mode", step.output_mode.into(), None),
        ("timer_value", step.timer_value, None),
        pair("input_points", step.input_points),
        pair("input_states", step.input_states),
        pair("output_points", step.output_points),
        pair("virtual_input_points", step.virtual_input_points),
        pair("virtual_input_states", step.virtual_input_states),
        pair("virtual_output_points", step.virtual_output_points),
        ("disconnect_mask", u32::from_le_bytes(step.disconnect_mask), Some(8)),
    ]
}

/// Whether two words differ only in letter case, spaces around them, and the sign that joins their parts.
pub fn same(written: &str, word: &str) -> bool {
    let parts = |text: &str| -> Vec<String> {
        text.split([' ', '\t', '-', '_'])
            .filter(|part| !part.is_empty())
            .map(str::to_ascii_lowercase)
            .collect()
    };
    parts(written) == parts(word)
}

/// Text from the file, short enough and safe to show.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("{start:?}{}", if start.len() < text.len() { "..." } else { "" })
}

pub fn mode_name(mode: TimerMode) -> Option<&'static str> {
    MODES.get(usize::from(mode.0)).copied()
}

pub fn parse_mode(text: &str) -> Result<TimerMode, String> {
    match MODES.iter().position(|name| same(text, name)) {
        Some(code) => Ok(TimerMode(code as u8)),
        None if same(text, "unused") => Ok(TimerMode::UNUSED),
        None => Err(format!("{} is not a mode; the modes are {}, {END}", quoted(text), MODES.join(", "))),
    }
}

pub fn action_name(action: OutputMode) -> Option<&'static str> {
    ACTIONS.get(usize::from(action.0)).map(|names| names[0])
}

pub fn parse_action(text: &str) -> Result<OutputMode, String> {
    let code = ACTIONS.iter().position(|names| names.iter().any(|name| same(text, name)));
    code.map(|code| OutputMode(code as u8))
        .ok_or_else(|| format!("{} is not an action; the actions are on, off and toggle", quoted(text)))
}

pub fn point_names(points: u16) -> Vec<String> {
    Point::all().filter(|point| points >> point.channel() & 1 != 0).map(|point| point.to_string()).collect()
}

/// A point or a range, as bits in a word of all points.
pub fn parse_points(text: &str) -> Result<u16, String> {
    Point::parse_range(text).map_err(|_| {
        format!("{} is not a point; the points are IO_00 to IO_07 and IO_10 to IO_17", quoted(text))
    })
}

pub fn milliseconds(ticks: u16) -> u64 {
    u64::from(ticks) * TICK_MS
}

pub fn time_text(ticks: u16) -> String {
    match milliseconds(ticks) {
        ms if ms > 0 && ms % 1000 == 0 => format!("{} s", ms / 1000),
        ms => format!("{ms} ms"),
    }
}

/// Exact, so a time that the module cannot keep is refused rather than rounded.
pub fn parse_time(text: &str) -> Result<u16, String> {
    let shown = quoted(text);
    let malformed = || format!("{shown} is not a time; write a number and ms, s or min, as in \"1.5 s\"");
    let text = text.trim().to_ascii_lowercase();
    let (number, unit) = text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).ok_or_else(malformed)?);
    let unit_ms: u128 = match unit {
        "ms" => 1,
        "s" => 1000,
        "min" => 60_000,
        _ => return Err(malformed()),
    };
    let number = number.trim_end();
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits = format!("{whole}{fraction}");
    if !(1..=18).contains(&digits.len()) || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(malformed());
    }
    // In much of the world this is how thousands are written, and 1.5 ms is no valid time anyway.
    if unit == "ms" && number.contains('.') {
        return Err(format!("{shown} has a point; write milliseconds as a whole number"));
    }
    let scaled_ms = digits.parse::<u128>().map_err(|_| malformed())? * unit_ms;
    let scaled_tick = 10u128.pow(fraction.len() as u32) * u128::from(TICK_MS);
    let ticks = u16::try_from(scaled_ms.div_ceil(scaled_tick))
        .map_err(|_| format!("{shown} is too long; the longest time is {}", time_text(u16::MAX)))?;
    if !scaled_ms.is_multiple_of(scaled_tick) {
        return Err(format!("{shown} is not a multiple of the module's 5 ms tick; try {}", time_text(ticks)));
    }
    Ok(ticks)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_time_survives_being_written() {
        for ticks in 0..=u16::MAX {
            assert_eq!(parse_time(&time_text(ticks)), Ok(ticks));
        }
    }

    #[test]
    fn times_are_exact_or_refused() {
        for (text, ticks) in [("50ms", 10), (" 1.5 S ", 300), ("0.005 s", 1), (".5 min", 6000)] {
            assert_eq!(parse_time(text), Ok(ticks), "{text}");
        }
        for (text, cause) in [
            ("50", "not a time"),
            ("s", "not a time"),
            ("1,5 s", "not a time"),
            ("-5 ms", "not a time"),
            ("1e3 ms", "not a time"),
            ("1 m", "not a time"),
            ("10.000 ms", "whole number"),
            ("52 ms", "try 55 ms"),
            ("327.68 s", "too long"),
            ("999999999999999999 min", "too long"),
        ] {
            assert!(parse_time(text).unwrap_err().contains(cause), "{text}");
        }
    }
}
