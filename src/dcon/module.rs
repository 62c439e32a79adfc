//! Commands to one module, and the checks that a reply must pass before it becomes a value.

use std::fmt::{Arguments, Write as _};
use std::time::Duration;

use arrayvec::{ArrayString, ArrayVec};

use super::questions::Reader;
use super::table::{self, HeldPort};
use super::{ComPort, Framing, Result, Status};
use crate::l8000::wire::text::{is_from, number};

/// The latest command, without checksum, and its reply, with it.
#[derive(Default)]
pub(crate) struct Transcript {
    pub command: ArrayString<16>,
    /// Cut to fit the 80 bytes that programs commonly provide.
    pub reply: ArrayVec<u8, 79>,
}

impl Transcript {
    pub(super) fn of(command: Arguments<'_>, address: u8) -> Self {
        let (mut bare, mut transcript) = (ArrayString::<14>::new(), Self::default());
        bare.write_fmt(command).expect("commands are short");
        let (lead, rest) = bare.split_at(1);
        write!(transcript.command, "{lead}{address:02X}{rest}").expect("there is room for the address");
        transcript
    }
}

/// The form of the reply that grants a command.
#[derive(Clone, Copy)]
pub(super) enum Expect {
    /// `>`
    Written,
    /// `!AA` and this many hex digits.
    Addressed(usize),
    /// `!AA` and a decimal count.
    Count,
    /// `!`, this many hex digits, and `00`.
    Padded(usize),
    /// `>` and this many hex digits.
    Data(usize),
    /// As `Data`, but some modules start it with `!`.
    AnyData(usize),
    /// `!` and the address, type, baud code and format.
    Configuration,
}

/// One call's commands to a module. It holds the port from the first of them on, so no other thread gets between.
///
/// A command is written without its address: `$6` goes out as `$016`.
pub(crate) struct Module {
    port_number: u8,
    port: Option<HeldPort>,
    pub(super) address: u8,
    checksum: u16,
    timeout: Duration,
    /// `None` until a command has been made.
    pub transcript: Option<Transcript>,
}

impl Module {
    pub fn new(port_number: u8, address: u8, checksum: u16, timeout_ms: u16) -> Self {
        let timeout = Duration::from_millis(timeout_ms.into());
        Self { port_number, port: None, address, checksum, timeout, transcript: None }
    }

    /// For a command that is granted with `>`.
    pub(super) fn write(&mut self, command: Arguments<'_>) -> Result<()> {
        self.ask(command, Expect::Written).map(drop)
    }

    /// For a command that is granted with `!AA`.
    pub(super) fn tell(&mut self, command: Arguments<'_>) -> Result<()> {
        self.ask(command, Expect::Addressed(0)).map(drop)
    }

    pub(super) fn ask(&mut self, command: Arguments<'_>, expect: Expect) -> Result<u32> {
        let address = self.address;
        self.ask_for(command, |reply| decode(reply, address, expect))
    }

    /// As [`Self::ask_for`], but `decode` gets what follows `!AA`.
    pub(super) fn ask_addressed<T>(
        &mut self,
        command: Arguments<'_>,
        decode: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T> {
        let address = self.address;
        self.ask_for(command, |reply| decode(after_address(reply, address)?))
    }

    /// `decode` gets the reply without its checksum, and gives `None` if it has the wrong form.
    pub(super) fn ask_for<T>(
        &mut self,
        command: Arguments<'_>,
        decode: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T> {
        let mut value = None;
        self.exchange(command, &mut |reply| {
            value = decode(reply);
            value.is_some()
        })?;
        Ok(value.expect("the reply was accepted"))
    }

    pub(super) fn host_ok(&mut self) -> Result<()> {
        self.transcript.insert(Transcript::default()).command.push_str("~**");
        table::send_command(self.port_number, b"~**", Framing::lines(self.checksum))
    }

    fn exchange(&mut self, command: Arguments<'_>, accept: &mut dyn FnMut(&[u8]) -> bool) -> Result<()> {
        // Recorded even if the port is not open, as the vendor does.
        let Transcript { command, reply } = self.transcript.insert(Transcript::of(command, self.address));
        let port = match &mut self.port {
            Some(port) => port,
            None => self.port.insert(table::hold(self.port_number)?),
        };
        let outcome = port.ask(command, self.address, Framing::lines(self.checksum), self.timeout, accept);
        reply.extend(port.reply().iter().copied().take(reply.capacity()));
        outcome.map_err(|error| error.during(command))
    }
}

impl ComPort {
    fn ask(
        &mut self,
        command: &str,
        address: u8,
        framing: Framing<'_>,
        timeout: Duration,
        accept: &mut dyn FnMut(&[u8]) -> bool,
    ) -> Result<()> {
        self.exchange_for(Reader::Library, command.as_bytes(), framing, timeout)?;
        let text = &self.reply()[..self.reply().len() - if framing.checksum { 2 } else { 0 }];
        let cause = match text {
            _ if accept(text) => return Ok(()),
            b"!" if command.starts_with(['@', '#']) && command.len() > 3 => {
                "the module ignored it, because its host watchdog has tripped".into()
            }
            [b'?', from @ ..] if from.is_empty() || is_from(from, address) => "the module refused it".into(),
            _ if text == command.as_bytes() => "the adapter echoed it; set FIELDIO_SERIAL_ECHO=on".into(),
            _ => {
                let cause = format!("\"{}\" is not a reply to it", text.escape_ascii());
                self.reject_reply();
                cause
            }
        };
        Err(Status::BadReply.because(cause))
    }

    /// `$AA6` or a write, as the module functions run it, on a port that is not in the table.
    #[cfg(test)]
    pub(crate) fn ask_as_library(&mut self, command: &str, timeout: Duration) -> Result<u32> {
        let (address, mut value) = (u8::from_str_radix(&command[1..3], 16).unwrap(), None);
        let expect = if command.starts_with('$') { Expect::Padded(4) } else { Expect::Written };
        self.ask(command, address, Framing::lines(0), timeout, &mut |reply| {
            value = decode(reply, address, expect);
            value.is_some()
        })?;
        Ok(value.unwrap())
    }
}

pub(super) fn decode(text: &[u8], address: u8, expect: Expect) -> Option<u32> {
    let hex = |digits: &[u8], length| number(digits, 16).filter(|_| digits.len() == length);
    match (expect, text) {
        (Expect::Written, b">") => Some(0),
        (Expect::Addressed(length), _) => hex(after_address(text, address)?, length),
        // Five digits for a 16-bit counter and ten for a 32-bit one.
        (Expect::Count, _) => {
            number(after_address(text, address).filter(|digits| matches!(digits.len(), 5 | 10))?, 10)
        }
        (Expect::Configuration, [_, digits @ ..]) => after_address(text, address).and(hex(digits, 8)),
        (Expect::Data(length), [b'>', digits @ ..]) => hex(digits, length),
        (Expect::AnyData(length), [b'>' | b'!', digits @ ..]) if digits.len() == length => {
            hex(digits, length)
        }
        (Expect::Padded(length) | Expect::AnyData(length), [b'!', digits @ .., b'0', b'0']) => {
            hex(digits, length)
        }
        _ => None,
    }
}

/// What follows `!AA`.
fn after_address(reply: &[u8], address: u8) -> Option<&[u8]> {
    let (from, rest) = reply.strip_prefix(b"!")?.split_at_checked(2)?;
    is_from(from, address).then_some(rest)
}

/// The hex digits that `@AA(data)` takes for this many outputs.
pub(super) fn output_digits(outputs: u32) -> usize {
    outputs.div_ceil(4).next_power_of_two() as usize
}

/// One bit for each of up to 32 channels.
pub(super) fn mask(channels: u32) -> u32 {
    ((1u64 << channels) - 1) as u32
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn a_value_is_read_only_from_the_module_that_was_asked(address in 1..=255u8, sender: u8, value: u16) {
            for from in [address, sender] {
                let expected = (from == address).then_some(u32::from(value));
                let (hex, decimal) = (format!("!{from:02X}{value:04X}"), format!("!{from:02X}{value:05}"));
                prop_assert_eq!(decode(hex.as_bytes(), address, Expect::Addressed(4)), expected);
                prop_assert_eq!(decode(decimal.as_bytes(), address, Expect::Count), expected);
                prop_assert_eq!(decode(&hex.as_bytes()[..6], address, Expect::Addressed(4)), None);
            }
        }
    }
}
