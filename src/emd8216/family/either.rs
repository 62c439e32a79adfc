//! An EMD-8216 over either of its protocols. In each word, bit 0 is IO_00 and bit 15 is IO_17.

use std::net::SocketAddrV4;

use crate::emd8216::{Card, Error, ModbusCard, Point, Port, Watchdog};

pub(super) enum Link {
    Udp(Card),
    Modbus(Box<ModbusCard>),
}

/// For a method that both drivers have.
macro_rules! either {
    ($link:expr, $($call:tt)*) => {
        match $link {
            Link::Udp(card) => card.$($call)*,
            Link::Modbus(card) => card.$($call)*,
        }
    };
}

/// Asks only for the ports that `mask` has a point of.
fn read_ports(mask: u16, read: impl Fn(Port) -> Result<u8, Error>) -> Result<u16, Error> {
    let of_port = |port, mask: u8| if mask == 0 { Ok(0) } else { read(port).map(|bits| bits & mask) };
    let [low, high] = mask.to_le_bytes();
    Ok(u16::from_le_bytes([of_port(Port::IO_0, low)?, of_port(Port::IO_1, high)?]))
}

fn write_ports(word: u16, write: impl Fn(Port, u8) -> Result<(), Error>) -> Result<(), Error> {
    let [low, high] = word.to_le_bytes();
    write(Port::IO_0, low).and_then(|()| write(Port::IO_1, high))
}

pub(super) fn points_in(mask: u16) -> impl Iterator<Item = Point> {
    Point::all().filter(move |point| mask >> point.channel() & 1 != 0)
}

impl Link {
    pub fn address(&self) -> SocketAddrV4 {
        either!(self, address())
    }

    /// Which of the points in `mask` are inputs.
    pub fn inputs_among(&self, mask: u16) -> Result<u16, Error> {
        match self {
            Self::Udp(card) => read_ports(mask, |port| card.directions(port)),
            Self::Modbus(_) if mask == 0 => Ok(0),
            Self::Modbus(card) => Ok(card.directions()? & mask),
        }
    }

    pub fn set_directions(&self, inputs: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(inputs, |port, bits| card.set_directions(port, bits)),
            Self::Modbus(card) => card.set_directions(inputs),
        }
    }

    /// Never read-modify-write, which could undo what a standalone program or another host has just done.
    pub fn switch(&self, levels: u16, mut mask: u16) -> Result<(), Error> {
        while let Some(first) = points_in(mask).next() {
            let start = u16::from(first.channel());
            let (neighbours, levels) = ((mask >> start).trailing_ones() as u16, levels >> start);
            let count = match self {
                Self::Udp(card) if first.bit() == 0 && neighbours >= 8 => {
                    card.write_port(first.port(), levels as u8).map(|()| 8)
                }
                Self::Modbus(card) if neighbours > 1 => {
                    card.write_output_run(start, neighbours, levels).map(|()| neighbours)
                }
                Self::Udp(_) | Self::Modbus(_) => {
                    either!(self, write_point(first, levels & 1 != 0)).map(|()| 1)
                }
            }?;
            mask &= !(u16::MAX >> (16 - count) << start);
        }
        Ok(())
    }

    pub fn polarity(&self) -> Result<u16, Error> {
        match self {
            Self::Udp(card) => read_ports(u16::MAX, |port| card.polarity(port)),
            Self::Modbus(card) => card.polarity(),
        }
    }

    pub fn set_polarity(&self, inverted: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(inverted, |port, bits| card.set_polarity(port, bits)),
            Self::Modbus(card) => card.set_polarity(inverted),
        }
    }

    pub fn set_counter_mask(&self, counting: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => write_ports(counting, |port, bits| card.set_counter_mask(port, bits)),
            Self::Modbus(card) => card.set_counter_mask(counting),
        }
    }

    pub fn clear_counters(&self, mask: u16) -> Result<(), Error> {
        match self {
            Self::Udp(card) => points_in(mask).try_for_each(|point| card.clear_counter(point)),
            Self::Modbus(_) if mask == 0 => Ok(()),
            Self::Modbus(card) => card.clear_counters(mask),
        }
    }

    pub fn enable_counters(&self, enabled: bool) -> Result<(), Error> {
        either!(self, enable_counters(enabled))
    }

    pub fn watchdog(&self) -> Result<(Watchdog, bool), Error> {
        either!(self, watchdog())
    }

    pub fn set_watchdog(&self, watchdog: Watchdog) -> Result<(), Error> {
        either!(self, set_watchdog(watchdog))
    }

    pub fn enable_watchdog(&self, enabled: bool) -> Result<(), Error> {
        either!(self, enable_watchdog(enabled))
    }

    #[cfg(feature = "tool")]
    pub fn read_program(&self) -> Result<crate::emd8216::StoredProgram, Error> {
        either!(self, read_program())
    }
}
