//! An EMD-8216 over either of its protocols. In each word, bit 0 is IO_00 and bit 15 is IO_17.

use fieldio::device::{Device, Driver};
use fieldio::emd8216::{Card, Error, ModbusCard, Point, Port, StoredProgram, Watchdog};

#[derive(Clone, Copy)]
pub enum Emd<'a> {
    Udp(&'a Card),
    Modbus(&'a ModbusCard),
}

/// For a method that both drivers have.
macro_rules! either {
    ($emd:expr, $($call:tt)*) => {
        match $emd {
            Emd::Udp(card) => card.$($call)*,
            Emd::Modbus(card) => card.$($call)*,
        }
    };
}

fn read_ports(read: impl Fn(Port) -> Result<u8, Error>) -> Result<u16, Error> {
    Ok(u16::from_le_bytes([read(Port::IO_0)?, read(Port::IO_1)?]))
}

fn write_ports(word: u16, write: impl Fn(Port, u8) -> Result<(), Error>) -> Result<(), Error> {
    let [low, high] = word.to_le_bytes();
    write(Port::IO_0, low).and_then(|()| write(Port::IO_1, high))
}

impl<'a> Emd<'a> {
    pub fn of(device: &'a Device) -> Option<Self> {
        match device.driver() {
            Driver::Emd8216(card) => Some(Self::Udp(card)),
            Driver::Emd8216Modbus(card) => Some(Self::Modbus(card)),
            _ => None,
        }
    }

    /// The points that are inputs.
    pub fn directions(self) -> Result<u16, Error> {
        match self {
            Self::Udp(card) => read_ports(|port| card.directions(port)),
            Self::Modbus(card) => card.directions(),
        }
    }

    pub fn set_directions(self, inputs: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(inputs, |port, bits| card.set_directions(port, bits)),
            Self::Modbus(card) => card.set_directions(inputs),
        }
    }

    pub fn polarity(self) -> Result<u16, Error> {
        match self {
            Self::Udp(card) => read_ports(|port| card.polarity(port)),
            Self::Modbus(card) => card.polarity(),
        }
    }

    pub fn set_polarity(self, inverted: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(inverted, |port, bits| card.set_polarity(port, bits)),
            Self::Modbus(card) => card.set_polarity(inverted),
        }
    }

    pub fn set_counter_mask(self, counting: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(counting, |port, bits| card.set_counter_mask(port, bits)),
            Self::Modbus(card) => card.set_counter_mask(counting),
        }
    }

    pub fn counters(self) -> Result<Vec<u32>, Error> {
        match self {
            Self::Udp(card) => Ok([card.counters(Port::IO_0)?, card.counters(Port::IO_1)?].concat()),
            Self::Modbus(card) => card.counters().map(Vec::from),
        }
    }

    pub fn clear_counters(self) -> Result<(), Error> {
        match self {
            Self::Udp(card) => Point::all().try_for_each(|point| card.clear_counter(point)),
            Self::Modbus(card) => card.clear_counters(u16::MAX),
        }
    }

    pub fn enable_counters(self, enabled: bool) -> Result<(), Error> {
        either!(self, enable_counters(enabled))
    }

    pub fn watchdog(self) -> Result<(Watchdog, bool), Error> {
        either!(self, watchdog())
    }

    pub fn set_watchdog(self, watchdog: Watchdog) -> Result<(), Error> {
        either!(self, set_watchdog(watchdog))
    }

    pub fn enable_watchdog(self, enabled: bool) -> Result<(), Error> {
        either!(self, enable_watchdog(enabled))
    }

    pub fn read_program(self) -> Result<StoredProgram, Error> {
        either!(self, read_program())
    }
}
