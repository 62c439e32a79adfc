//! What all simulators share: servers, faults and the console. Each family's model is in its own folder.

mod console;
mod endpoint;
mod faults;
#[cfg(unix)]
mod pty;
mod server;
mod simulator;

use std::time::Duration;

pub use console::console_is_old;
pub use endpoint::{Carrier, Endpoint, Stream};
pub use faults::Faults;
#[cfg(unix)]
pub use pty::{LineSpeed, serve_pty};
pub use server::{Clients, UdpServer, serve_tcp};
pub use simulator::Simulator;

// The paths under which these were released.
pub use crate::{emd8216::sim as emd8216, hei::sim as hei, iocard::sim as iocard, l8000::sim as l8000};

/// A device. It never reads a clock: `now` is the time since the simulator started, and never goes back.
pub trait Model: Send + 'static {
    /// The console commands of [`Model::control`], for `help`.
    const COMMANDS: &'static str;

    /// Runs the device's timers up to `now`. It is called before each of the other methods.
    fn advance(&mut self, now: Duration);

    /// Cycles the power.
    fn reboot(&mut self, now: Duration);

    /// Carries out a console command, and returns its one-line answer. One that fails changes nothing.
    fn control(&mut self, now: Duration, words: &[&str]) -> Result<String, String>;

    /// What a person would see on the device, as `name=value` words on one line. Printed on each change.
    fn state(&self) -> String;
}

/// Bytes that a device sends, `after` it got the request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    pub after: Duration,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn at_once(bytes: impl Into<Vec<u8>>) -> Self {
        Self { after: Duration::ZERO, bytes: bytes.into() }
    }
}

/// Turns a datagram, or the next bytes of a stream, into replies. On a stream it keeps the unfinished frame.
pub trait Protocol<M>: FnMut(&mut M, Duration, &[u8]) -> Vec<Reply> + Send + 'static {}

impl<M, F: FnMut(&mut M, Duration, &[u8]) -> Vec<Reply> + Send + 'static> Protocol<M> for F {}

/// Parses a console number: decimal, or hexadecimal after `0x`.
pub fn parse_number<T: TryFrom<u64>>(text: &str) -> Result<T, String> {
    let parsed = match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(digits) => u64::from_str_radix(digits, 16),
        None => text.parse(),
    };
    let number = parsed.map_err(|_| format!("\"{text}\" is not a number"))?;
    T::try_from(number).map_err(|_| format!("{text} is too large"))
}

/// Parses a channel, or each of a range such as `0-3`, so that all are known to be good before one is changed.
pub(crate) fn parse_each<T>(
    text: &str,
    mut parse: impl FnMut(&str) -> Result<T, String>,
) -> Result<Vec<T>, String> {
    let Some((first, last)) = text.split_once('-') else { return Ok(vec![parse(text)?]) };
    match (parse_number::<u16>(first), parse_number::<u16>(last)) {
        (Ok(first), Ok(last)) if first <= last => {
            (first..=last).map(|number| parse(&number.to_string())).collect()
        }
        _ => Err(format!("\"{text}\" is not a range such as 1-3")),
    }
}

/// Parses the time that a device takes over a request: milliseconds, or a time with its unit.
pub fn parse_latency(text: &str) -> Result<Duration, String> {
    if crate::parse_switch(text) == Some(false) {
        return Ok(Duration::ZERO);
    }
    let time = parse_number(text).map(Duration::from_millis).or_else(|_| crate::parse_time(text))?;
    if time.as_millis() > u32::MAX.into() { Err(format!("{text} is too large")) } else { Ok(time) }
}

/// Parses a console level: any word for on or off.
pub fn parse_level(text: &str) -> Result<bool, String> {
    crate::parse_switch(text).ok_or_else(|| format!("\"{text}\" is not on, off, 1 or 0"))
}
