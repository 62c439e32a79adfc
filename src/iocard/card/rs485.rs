//! The card's RS-485 port.

use std::time::Duration;

use super::Card;
use crate::iocard::command::Command;
use crate::iocard::{Error, Rs485Mode, reply};
use crate::link::Instant;
use crate::{ErrorKind, link, trace};

/// The count in `RS485WRHEX` has two hex digits.
const MAX_MESSAGE: usize = 255;
/// With its keyword, this much text is as long as the longest command that the manual shows.
const SURELY_FITS: usize = 45;
/// Every command contains one of these.
const KEYWORDS: [&str; 8] = ["VER", "IN", "OUT", "PWR", "CLEAR", "SET", "I2CEXT", "RS485"];
const POLL_PERIOD: Duration = Duration::from_millis(5);

/// What has been taken from the card's buffer and not yet handed on.
#[derive(Default)]
pub(super) struct Unread {
    bytes: Vec<u8>,
    is_text: bool,
}

impl Unread {
    fn discard(&mut self) {
        if !self.bytes.is_empty() {
            trace::frame("skipped", &"unread RS-485 data", &self.bytes, &[]);
            self.bytes.clear();
        }
    }
}

impl Card {
    /// Bytes left over from the last reply would shift the next one. Lines have their ends, and are kept.
    /// A read that is waiting on another thread has none left over, and must not hold up the write.
    fn rs485_send(&self, command: Command<'_>, confirmation: &str) -> Result<(), Error> {
        if let Some(mut unread) = self.rs485_unread.try_lock().filter(|unread| !unread.is_text) {
            unread.discard();
        }
        self.call(command, |line| reply::exactly(line, confirmation))
    }

    /// Sets how the card collects what it receives.
    pub fn rs485_set_mode(&self, mode: Rs485Mode) -> Result<(), Error> {
        self.call(Command::SetMode(mode), |line| reply::exactly(line, "RS485SETMODE OK"))
    }

    /// Reads how the card collects what it receives.
    pub fn rs485_mode(&self) -> Result<Rs485Mode, Error> {
        self.call(Command::GetMode, reply::mode)
    }

    /// Sets the baud rate, and returns the one that the card's clock achieves: 117647 for 115200.
    pub fn rs485_set_baud(&self, baud: u32) -> Result<u32, Error> {
        self.require(baud > 0, format_args!("the baud rate must not be 0"))?;
        self.call(Command::SetBaud(baud), |line| reply::baud(line, "RS485SETBAUD"))
    }

    /// Reads the achieved baud rate.
    pub fn rs485_baud(&self) -> Result<u32, Error> {
        self.call(Command::GetBaud, |line| reply::baud(line, "RS485GETBAUD"))
    }

    /// Sends 1 to 255 bytes of text, once. The caller supplies the line ending.
    ///
    /// Text of which the card could take a part for a command is sent as hex, which puts the same bytes
    /// on the bus.
    pub fn rs485_write_text(&self, text: &[u8]) -> Result<(), Error> {
        match str::from_utf8(text) {
            Ok(text) if is_safe_as_text(text) => self.rs485_send(Command::WriteText(text), "RS485WRTEXT OK"),
            _ => self.rs485_write_bytes(text),
        }
    }

    /// Sends 1 to 255 bytes, once.
    pub fn rs485_write_bytes(&self, bytes: &[u8]) -> Result<(), Error> {
        let fits = (1..=MAX_MESSAGE).contains(&bytes.len());
        self.require(
            fits,
            format_args!("an RS-485 message has 1 to {MAX_MESSAGE} bytes, not {}", bytes.len()),
        )?;
        self.rs485_send(Command::WriteHex(bytes), "RS485WRHEX OK")
    }

    /// In text mode, asks for received text until there is some or `wait` is over, and returns its length,
    /// LF included; 0 if there is none. What does not fit in `buffer` is kept for the next read.
    pub fn rs485_read_text(&self, buffer: &mut [u8], wait: Duration) -> Result<usize, Error> {
        self.rs485_read(buffer, 1, wait, Command::ReadText, |line| reply::text(line).map(Vec::from))
    }

    /// In hex mode, collects received bytes until `buffer` is full or `wait` is over, and returns how many.
    /// What does not fit, or came before a failure, is kept for the next read of bytes, unless a write comes first.
    pub fn rs485_read_bytes(&self, buffer: &mut [u8], wait: Duration) -> Result<usize, Error> {
        self.rs485_read(buffer, buffer.len(), wait, Command::ReadHex, reply::received_bytes)
    }

    fn rs485_read(
        &self,
        buffer: &mut [u8],
        enough: usize,
        wait: Duration,
        command: Command<'_>,
        decode: fn(&[u8]) -> Option<Vec<u8>>,
    ) -> Result<usize, Error> {
        self.require(!buffer.is_empty(), format_args!("the buffer has no room for RS-485 data"))?;
        let mut kept = self.rs485_unread.lock();
        let is_text = matches!(command, Command::ReadText);
        if std::mem::replace(&mut kept.is_text, is_text) != is_text {
            kept.discard();
        }
        let unread = &mut kept.bytes;
        let started = Instant::now();
        while unread.len() < enough {
            let outcome = self.call(command, decode);
            let is_over = started.elapsed() >= wait;
            match outcome {
                Ok(bytes) => unread.extend(bytes),
                // `!` may be how the card says that nothing has come yet.
                Err(error) if error.kind() == ErrorKind::Refused && !(is_over && unread.is_empty()) => {}
                Err(error) => return Err(error),
            }
            if is_over || unread.len() >= enough {
                break;
            }
            link::sleep_until(Instant::now() + POLL_PERIOD);
        }
        let length = unread.len().min(buffer.len());
        buffer[..length].copy_from_slice(unread.drain(..length).as_slice());
        Ok(length)
    }
}

/// A CR would end the command. So might another control character or a full line buffer, whose size is
/// not documented; the hex digits that would then be left over are no command.
fn is_safe_as_text(text: &str) -> bool {
    let is_printable =
        text.strip_suffix('\n').unwrap_or(text).bytes().all(|byte| matches!(byte, b' '..=b'~'));
    let names_a_command = || KEYWORDS.iter().any(|keyword| text.to_ascii_uppercase().contains(keyword));
    (1..=MAX_MESSAGE).contains(&text.len())
        && is_printable
        && (text.len() <= SURELY_FITS || !names_a_command())
}
