//! The serial ports of a module.

use super::codes::serial;
use super::reply::Reply;
use super::request;
use super::{Device, Error, Fault};
use crate::link::{self, LineSettings};

/// A serial line's parity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Parity {
    /// No parity bit.
    #[default]
    None,
    /// Odd parity.
    Odd,
    /// Even parity.
    Even,
}

/// A serial port's settings. Start from [`SerialSetup::new`] and set what differs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SerialSetup {
    /// 0 turns a module's port off.
    pub baud: u32,
    /// 7 or 8.
    pub data_bits: u8,
    /// The parity.
    pub parity: Parity,
    /// 1 or 2.
    pub stop_bits: u8,
    /// Whether a module's port carries the program's bytes. If not, it serves its memory to a panel.
    pub is_master: bool,
    /// Whether a module raises RTS while it sends.
    pub use_rts: bool,
    /// From RTS to the first byte, in steps of 2 ms.
    pub rts_lead: u8,
    /// From the last byte to the end of RTS, in steps of 2 ms.
    pub rts_lag: u8,
}

impl SerialSetup {
    /// Eight data bits, no parity, one stop bit, master, no RTS.
    pub fn new(baud: u32) -> Self {
        let parity = Parity::None;
        Self {
            baud,
            data_bits: 8,
            parity,
            stop_bits: 1,
            is_master: true,
            use_rts: false,
            rts_lead: 0,
            rts_lag: 0,
        }
    }

    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        let [baud @ .., bits, rts_lead, rts_lag, _] = *data.first_chunk::<8>()?;
        Some(Self {
            baud: u32::from_le_bytes(baud),
            stop_bits: 1 + (bits & 1),
            data_bits: 7 + (bits >> 1 & 1),
            parity: [Parity::None, Parity::None, Parity::Odd, Parity::Even][usize::from(bits >> 2 & 3)],
            is_master: bits & 0x10 != 0,
            use_rts: bits & 0x20 != 0,
            rts_lead,
            rts_lag,
        })
    }

    fn check(&self) -> Result<(), Fault> {
        match (self.data_bits, self.stop_bits) {
            (7 | 8, 1 | 2) => Ok(()),
            _ => Err(Fault::Argument("a port takes 7 or 8 data bits and 1 or 2 stop bits")),
        }
    }

    pub(super) fn record(&self) -> Result<[u8; 8], Fault> {
        self.check()?;
        let parity = match self.parity {
            Parity::None => 0,
            Parity::Odd => 2,
            Parity::Even => 3,
        };
        let format = (self.stop_bits - 1) | (self.data_bits - 7) << 1 | parity << 2;
        let bits = format | u8::from(self.is_master) << 4 | u8::from(self.use_rts) << 5;
        let [b0, b1, b2, b3] = self.baud.to_le_bytes();
        Ok([b0, b1, b2, b3, bits, self.rts_lead, self.rts_lag, 0])
    }

    /// The settings for this computer's end of a line to a module.
    pub(super) fn line(&self) -> Result<LineSettings, Fault> {
        use link::serial::{Parity as Line, StopBits};
        self.check()?;
        let parity = match self.parity {
            Parity::None => Line::None,
            Parity::Odd => Line::Odd,
            Parity::Even => Line::Even,
        };
        let stop_bits = if self.stop_bits == 2 { StopBits::Two } else { StopBits::One };
        Ok(LineSettings { baud: self.baud, data_bits: self.data_bits, parity, stop_bits })
    }
}

/// One serial port of a module. Reads, writes and flushes are sent once, so after a timeout bytes may
/// have gone out or been lost.
#[derive(Clone, Copy, Debug)]
pub struct SerialPort<'a> {
    device: &'a Device,
    number: Option<u8>,
}

impl Device {
    /// The module's own serial port, addressed in the way that all firmware knows.
    pub fn serial_port(&self) -> SerialPort<'_> {
        SerialPort { device: self, number: None }
    }

    /// One of several serial ports, counted from 1.
    pub fn serial_port_number(&self, number: u8) -> SerialPort<'_> {
        SerialPort { device: self, number: Some(number) }
    }
}

impl SerialPort<'_> {
    /// Queues at most 179 bytes. Up to 8 more fit without a port number and without addressed broadcast.
    pub fn write(&self, data: &[u8]) -> Result<(), Error> {
        let request = request::serial(serial::WRITE, self.number).counted(data);
        self.device.command("write to its serial port", &request)
    }

    /// Takes at most `limit` of the bytes that the port has received, without waiting for any.
    pub fn read(&self, limit: u16) -> Result<Vec<u8>, Error> {
        let request = request::serial(serial::READ, self.number).word(limit);
        self.device.query_accepted("read its serial port", &request, |mut reply| match reply.counted(1)? {
            data if data.len() <= limit.into() => Ok(data.into()),
            _ => Err(Fault::Malformed("holds more bytes than were asked for")),
        })
    }

    /// How many received bytes are waiting.
    pub fn received(&self) -> Result<u16, Error> {
        self.count("count its received bytes", serial::RECEIVED)
    }

    /// How many bytes are still to be sent.
    pub fn unsent(&self) -> Result<u16, Error> {
        self.count("count its unsent bytes", serial::UNSENT)
    }

    /// Throws away the received bytes.
    pub fn discard_received(&self) -> Result<(), Error> {
        let request = request::serial(serial::FLUSH_RECEIVED, self.number);
        self.device.command("discard its received bytes", &request)
    }

    /// Throws away the bytes that are still to be sent.
    pub fn discard_unsent(&self) -> Result<(), Error> {
        // This function has only the form with a port number.
        let request = request::serial(serial::FLUSH_UNSENT, self.number.or(Some(1)));
        self.device.command("discard its unsent bytes", &request)
    }

    /// Reads the port's settings.
    pub fn setup(&self) -> Result<SerialSetup, Error> {
        let request = request::read_serial_setup(self.number);
        self.device.query_bare("read its serial settings", &request, SerialSetup::parse)
    }

    /// Changes the port's settings. With `to_flash` they outlast a restart.
    pub fn set_up(&self, setup: &SerialSetup, to_flash: bool) -> Result<(), Error> {
        const OPERATION: &str = "change its serial settings";
        let record = setup.record().map_err(|fault| self.device.error(OPERATION, fault))?;
        self.device.command(OPERATION, &request::set_up_serial(self.number, &record[..], to_flash.into()))
    }

    fn count(&self, operation: &'static str, function: u8) -> Result<u16, Error> {
        let request = request::serial(function, self.number);
        self.device.query_accepted(operation, &request, |mut reply: Reply<'_>| reply.word())
    }
}
