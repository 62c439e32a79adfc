//! Commands to one module, and the checks that a reply must pass before it becomes a value.

use std::fmt::{self, Write as _};
use std::time::Duration;

use arrayvec::{ArrayString, ArrayVec};

use super::questions::Reader;
use super::{Framing, Port, Result, Status, table};

/// The latest command, without checksum, and its reply, with it.
#[derive(Default)]
pub(crate) struct Transcript {
    pub command: ArrayString<16>,
    /// Cut to fit the 80 bytes that programs commonly provide.
    pub reply: ArrayVec<u8, 79>,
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

pub(crate) struct Module {
    pub port: u8,
    pub address: u8,
    pub checksum: u16,
    pub timeout_ms: u16,
    /// `None` until a command has been made.
    pub transcript: Option<Transcript>,
}

/// A command: its leading character, and what follows the address.
pub(super) type Command<'a> = (char, fmt::Arguments<'a>);

impl Module {
    pub fn new(port: u8, address: u8, checksum: u16, timeout_ms: u16) -> Self {
        Self { port, address, checksum, timeout_ms, transcript: None }
    }

    pub(super) fn ask(&mut self, command: Command<'_>, expect: Expect) -> Result<u32> {
        self.ask_in_turn(&[(command, expect)])
    }

    /// `decode` gets the reply without its checksum, and gives `None` if it has the wrong form.
    pub(super) fn ask_for<T>(
        &mut self,
        command: Command<'_>,
        decode: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T> {
        self.in_turn(command, |turn| turn.ask_for(command, decode))
    }

    /// It stops at a failure, and returns the last value.
    pub(super) fn ask_in_turn(&mut self, steps: &[(Command<'_>, Expect)]) -> Result<u32> {
        self.in_turn(steps[0].0, |turn| {
            steps.iter().try_fold(0, |_, &(command, expect)| turn.ask(command, expect))
        })
    }

    /// No other thread gets between the commands of `steps`.
    pub(super) fn in_turn<T>(
        &mut self,
        shown: Command<'_>,
        steps: impl FnOnce(&mut Turn<'_>) -> Result<T>,
    ) -> Result<T> {
        // Recorded even if the port is not open, as the vendor does.
        self.transcript = Some(self.start(shown));
        table::with_port(self.port, |port| steps(&mut Turn { module: self, port }))
    }

    pub(super) fn broadcast(&mut self, command: &str) -> Result<()> {
        self.transcript.insert(Transcript::default()).command.push_str(command);
        table::send_command(self.port, command.as_bytes(), Framing::lines(self.checksum))
    }

    fn start(&self, (leader, rest): Command<'_>) -> Transcript {
        let mut transcript = Transcript::default();
        write!(transcript.command, "{leader}{:02X}{rest}", self.address).expect("commands are short");
        transcript
    }

    fn exchange(
        &mut self,
        port: &mut Port,
        command: Command<'_>,
        accept: &mut dyn FnMut(&[u8]) -> bool,
    ) -> Result<()> {
        let (framing, timeout) =
            (Framing::lines(self.checksum), Duration::from_millis(self.timeout_ms.into()));
        let Transcript { command, reply } = self.transcript.insert(self.start(command));
        let outcome = port.exchange_for(Reader::Library, command.as_bytes(), framing, timeout);
        reply.extend(port.reply().iter().copied().take(reply.capacity()));
        outcome.map_err(|error| error.status.because(format_args!("{command}: {}", error.cause)))?;

        let text = &port.reply()[..port.reply().len() - if framing.checksum { 2 } else { 0 }];
        if accept(text) {
            return Ok(());
        }
        let cause = match text {
            b"!" if command.starts_with(['@', '#']) && command.len() > 3 => {
                "the module ignored it, because its host watchdog has tripped".into()
            }
            [b'?', from @ ..] if from.is_empty() || is_from(from, self.address) => {
                "the module refused it".into()
            }
            _ if text == command.as_bytes() => "the adapter echoed it; set FIELDIO_SERIAL_ECHO=on".into(),
            _ => {
                let cause = format!("\"{}\" is not a reply to it", text.escape_ascii());
                port.reject_reply();
                cause
            }
        };
        Err(Status::BadReply.because(format_args!("{command}: {cause}")))
    }
}

/// A module while its port is held.
pub(super) struct Turn<'a> {
    module: &'a mut Module,
    port: &'a mut Port,
}

impl Turn<'_> {
    pub fn ask(&mut self, command: Command<'_>, expect: Expect) -> Result<u32> {
        let address = self.module.address;
        self.ask_for(command, |reply| decode(reply, address, expect))
    }

    pub fn ask_for<T>(&mut self, command: Command<'_>, decode: impl Fn(&[u8]) -> Option<T>) -> Result<T> {
        let mut value = None;
        self.module.exchange(self.port, command, &mut |reply| {
            value = decode(reply);
            value.is_some()
        })?;
        Ok(value.expect("the reply was accepted"))
    }
}

pub(super) fn decode(text: &[u8], address: u8, expect: Expect) -> Option<u32> {
    let hex = |digits: &[u8], length| number(digits, 16).filter(|_| digits.len() == length);
    let after_address = |rest| <[u8]>::split_at_checked(rest, 2).filter(|(from, _)| is_from(from, address));
    match (expect, text) {
        (Expect::Written, b">") => Some(0),
        (Expect::Addressed(length), [b'!', rest @ ..]) => hex(after_address(rest)?.1, length),
        (Expect::Count, [b'!', rest @ ..]) => {
            // Five digits for a 16-bit counter and ten for a 32-bit one.
            Some(after_address(rest)?.1)
                .filter(|digits| matches!(digits.len(), 5 | 10))
                .and_then(|digits| number(digits, 10))
        }
        (Expect::Configuration, [b'!', rest @ ..]) => after_address(rest).and(hex(rest, 8)),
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

/// A module in INIT mode is asked at 00, and may answer with its stored address.
pub(super) fn is_from(digits: &[u8], address: u8) -> bool {
    digits.len() == 2 && number(digits, 16).is_some_and(|from| from == u32::from(address) || address == 0)
}

/// Lower case is refused: one flipped bit makes it.
pub(super) fn number(digits: &[u8], radix: u32) -> Option<u32> {
    digits.iter().try_fold(0u32, |value, &digit| {
        let digit = char::from(digit).to_digit(radix).filter(|_| !digit.is_ascii_lowercase())?;
        value.checked_mul(radix)?.checked_add(digit)
    })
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
impl Port {
    /// `$AA6` or a write, as the module functions run it, on a port that is not in the table.
    pub(crate) fn ask_as_library(&mut self, command: &str, timeout: Duration) -> Result<u32> {
        let address = u8::from_str_radix(&command[1..3], 16).unwrap();
        let (leader, expect) =
            if command.starts_with('$') { ('$', Expect::Padded(4)) } else { ('@', Expect::Written) };
        let module = &mut Module::new(0, address, 0, timeout.as_millis() as u16);
        Turn { module, port: self }.ask((leader, format_args!("{}", &command[3..])), expect)
    }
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
