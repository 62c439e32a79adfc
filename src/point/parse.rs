//! Parses the values that people type. An error says what was expected.

use std::net::Ipv4Addr;
use std::ops::RangeInclusive;
use std::time::Duration;

pub use crate::settings::unquoted;
use crate::settings::{parse_switch, parse_time};

pub type Parsed<T> = Result<T, String>;

pub fn choice<T: Copy>(text: &str, choices: &[(&str, T)]) -> Parsed<T> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    found.map(|&(_, value)| value).ok_or_else(|| {
        format!("expected {}", choices.iter().map(|&(name, _)| name).collect::<Vec<_>>().join(" or "))
    })
}

pub fn switch(text: &str) -> Parsed<bool> {
    parse_switch(text).ok_or_else(|| "expected on or off".into())
}

/// Decimal, or hexadecimal after `0x`.
pub fn number(text: &str, range: RangeInclusive<i64>) -> Parsed<i64> {
    let parsed = match hex_digits(text) {
        Some(digits) => i64::from_str_radix(digits, 16),
        None => text.parse(),
    };
    let expected = || format!("expected a whole number from {} to {}", range.start(), range.end());
    parsed.ok().filter(|number| range.contains(number)).ok_or_else(expected)
}

/// An address on an RS-485 bus, in hexadecimal with or without `0x`. Two digits at most, so that 100 is
/// neither decimal nor cut to 00.
pub fn bus_address(text: &str) -> Parsed<u8> {
    let digits = hex_digits(text).unwrap_or(text);
    let is_short = digits.len() <= 2 && !digits.starts_with('+');
    let address = u8::from_str_radix(digits, 16).ok().filter(|_| is_short);
    address.ok_or_else(|| "expected hexadecimal, from 00 to FF".into())
}

pub(super) fn hex_digits(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

/// A time from 1 ms to `longest`, such as `250ms` or `1.5s`. A bare number is milliseconds.
pub fn wait(text: &str, longest: Duration) -> Parsed<Duration> {
    let time = parse_time(text)?;
    if !(Duration::from_millis(1)..=longest).contains(&time) {
        return Err(format!("expected a time from 1ms to {}", show_time(longest)));
    }
    Ok(time)
}

/// `off`, or a [`time`].
pub fn time_or_off(text: &str, milliseconds: RangeInclusive<u64>, step: u64) -> Parsed<Option<Duration>> {
    match switch(text) {
        Ok(false) => Ok(None),
        _ if parse_time(text) == Ok(Duration::ZERO) => Ok(None),
        _ => time(text, milliseconds, step).map(Some).map_err(|cause| format!("{cause}, or off")),
    }
}

/// A time with its unit, as a whole number of steps. All three limits are in milliseconds.
pub fn time(text: &str, range: RangeInclusive<u64>, step: u64) -> Parsed<Duration> {
    let fits = |time: &Duration| {
        time.as_nanos().is_multiple_of(u128::from(step) * 1_000_000)
            && u64::try_from(time.as_millis()).is_ok_and(|milliseconds| range.contains(&milliseconds))
    };
    // A bare number could mean seconds as well, and a watchdog that is far too short trips.
    parse_time(text).ok().filter(fits).filter(|_| text.contains(char::is_alphabetic)).ok_or_else(|| {
        let [least, most, step] =
            [*range.start(), *range.end(), step].map(|limit| show_time(Duration::from_millis(limit)));
        format!("expected a time with its unit, from {least} to {most} in steps of {step}")
    })
}

pub fn show_time(time: Duration) -> String {
    match time.as_millis() {
        milliseconds @ ..1000 => format!("{milliseconds}ms"),
        milliseconds => format!("{}s", milliseconds as f64 / 1000.0),
    }
}

pub fn ip_address(text: &str) -> Parsed<Ipv4Addr> {
    text.parse().map_err(|_| "expected an IPv4 address such as 192.168.0.20".into())
}

/// Six hexadecimal bytes, joined by colons or hyphens.
pub fn mac_address(text: &str) -> Parsed<[u8; 6]> {
    let bytes: Option<Vec<u8>> =
        text.split([':', '-']).map(|pair| u8::from_str_radix(pair, 16).ok()).collect();
    let address = bytes.and_then(|bytes| bytes.try_into().ok());
    address.ok_or_else(|| "expected six bytes, as in 00:E0:62:20:00:01".into())
}

pub fn device_address(text: &str) -> Parsed<Ipv4Addr> {
    match ip_address(text)?.octets() {
        [0 | 224..=255, ..] | [.., 0 | 255] => Err("that cannot be the address of a device".into()),
        octets => Ok(octets.into()),
    }
}

pub fn subnet_mask(text: &str) -> Parsed<Ipv4Addr> {
    let is_mask = |mask: &Ipv4Addr| mask.to_bits().leading_ones() == mask.to_bits().count_ones();
    ip_address(text).ok().filter(is_mask).ok_or("expected a subnet mask such as 255.255.255.0".into())
}

/// What is compared of a name: letter case, `_` and `-` do not matter.
fn plain(name: &str) -> impl Iterator<Item = char> {
    name.trim().chars().filter(|c| !"_-".contains(*c)).map(|c| c.to_ascii_uppercase())
}

pub fn same_name(a: &str, b: &str) -> bool {
    plain(a).eq(plain(b))
}

/// Whether a name has the form `FIRST-LAST` or `FIRST:COUNT`. No point's own name does.
pub fn is_range(name: &str) -> bool {
    name.matches(['-', ':']).count() == 1
}

/// The known name that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |name: &str| plain(name).take(64).collect::<String>();
    let name = plain(name);
    let distance = |other: &str| {
        let other = plain(other);
        let shared_start = name.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
        (strsim::osa_distance(&name, &other), std::cmp::Reverse(shared_start))
    };
    known.into_iter().min_by_key(|other| distance(other))
}

/// The end of an error about `name`.
pub(crate) fn did_you_mean<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    nearest(name, known).map(|name| format!("; did you mean {name}?")).unwrap_or_default()
}

/// `none`, `all`, a mask such as `0x0F`, or names and runs such as `DO0,DO4-DO7`. Gives a flag for each name.
pub fn channels(text: &str, names: &[String]) -> Parsed<Vec<bool>> {
    let [first, .., last] = names else { return Err("the device has no such channels".into()) };
    // Any word for off is none, but 0 may be meant as channel 0.
    let is_none = text.trim() != "0" && switch(text) == Ok(false);
    if is_none || text.eq_ignore_ascii_case("all") {
        return Ok(vec![!is_none; names.len()]);
    }
    if text.to_ascii_lowercase().starts_with("0x") {
        let mask = number(text, 0..=(1 << names.len().min(62)) - 1)?;
        return Ok((0..names.len()).map(|channel| channel < 62 && mask >> channel & 1 == 1).collect());
    }
    let expected =
        || format!("expected none, all, a mask such as 0x03, or names from {first}-{last} joined by commas");
    let find = |name: &str| names.iter().position(|known| same_name(known, name)).ok_or_else(expected);
    let mut chosen = vec![false; names.len()];
    for run in text.split(',') {
        let (from, to) = run.split_once('-').unwrap_or((run, run));
        // `same_name` would take the rest of DO0-DO1-2 for DO12.
        if to.contains('-') {
            return Err(expected());
        }
        let (from, to) = (find(from)?, find(to)?);
        chosen[from.min(to)..=from.max(to)].fill(true);
    }
    Ok(chosen)
}

/// As [`channels`], for at most 64 names, with a bit for each.
pub fn mask(text: &str, names: &[String]) -> Parsed<u64> {
    Ok(channels(text, names)?.iter().rev().fold(0, |mask, &on| mask << 1 | u64::from(on)))
}

pub fn names_in(mask: u64, names: &[String]) -> Vec<String> {
    names.iter().zip(0..64).filter(|(_, bit)| mask >> bit & 1 == 1).map(|(name, _)| name.clone()).collect()
}

/// What [`channels`] takes back, with three or more neighbours as a run.
pub fn show_channels(chosen: &[String], names: &[String]) -> String {
    let runs = names.split(|name| !chosen.contains(name)).filter(|run| !run.is_empty());
    let shown: Vec<String> = runs
        .map(|run| if let [first, _, .., last] = run { format!("{first}-{last}") } else { run.join(",") })
        .collect();
    if shown.is_empty() { "none".into() } else { shown.join(",") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_list_of_channels_that_is_shown_parses_back() {
        let names: Vec<String> = (0..8).map(|channel| format!("DO{channel}")).collect();
        for bits in 0..=255 {
            assert_eq!(mask(&show_channels(&names_in(bits, &names), &names), &names), Ok(bits));
        }
        assert_eq!(show_channels(&names_in(0xF3, &names), &names), "DO0,DO1,DO4-DO7");
        for text in ["0x100", "DO8", "DO1,", "", "3", "DO0-DO-1"] {
            assert!(mask(text, &names).is_err(), "{text}");
        }
    }

    #[test]
    fn a_time_needs_its_unit_and_is_never_rounded() {
        assert_eq!(time("2.5s", 100..=25_500, 100), Ok(Duration::from_millis(2500)));
        for text in ["2", "250ms", "26s", "0s"] {
            assert!(time(text, 100..=25_500, 100).is_err(), "{text}");
        }
    }
}
