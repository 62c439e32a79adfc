//! The EMD-8216 as channels. Each of its 16 points is listed both as an input and as an output, because
//! its direction is a setting that anyone may change.

use std::net::SocketAddrV4;
use std::time::Duration;

use super::channels::Channels;
use super::url::Host;
use super::{Bits, Error};
use crate::emd8216::{Card, ModbusCard, ModbusOptions, Options, Password, Point, Port};
use crate::{ErrorKind, Settings};

const PASSWORD_VARIABLE: &str = "FIELDIO_PASSWORD";

pub(super) fn open(
    host: &Host,
    password: Option<&Password>,
    timeout: Duration,
    settings: &Settings,
) -> Result<Card, Error> {
    let password = password.cloned().map_or_else(|| password_from_environment(host), Ok)?;
    let card = Card::open_with(host.resolve()?, &Options { host_port: 0, timeout }, settings)?;
    card.unlock(&password)?;
    Ok(card)
}

/// The factory's password is never tried unasked.
fn password_from_environment(host: &Host) -> Result<Password, Error> {
    match std::env::var(PASSWORD_VARIABLE) {
        Ok(text) if !text.is_empty() => text
            .parse()
            .map_err(|error| Error::new(ErrorKind::Settings, format_args!("{PASSWORD_VARIABLE}: {error}"))),
        _ => {
            let cure = format_args!("set {PASSWORD_VARIABLE}, or add ?password=... to the URL");
            Err(Error::new(
                ErrorKind::Password,
                format_args!("the EMD-8216 at {host} needs its password: {cure}"),
            ))
        }
    }
}

pub(super) fn open_modbus(
    host: &Host,
    unit: u8,
    timeout: Duration,
    settings: &Settings,
) -> Result<ModbusCard, Error> {
    Ok(ModbusCard::open_with(host.resolve()?, &ModbusOptions { unit, timeout }, settings)?)
}

pub(super) fn levels_to_bits(levels: u16) -> Bits {
    Bits::from_word(levels.into(), 16)
}

/// What the two protocols do differently. Words have a bit per point.
pub(super) trait Points {
    fn module(&self) -> SocketAddrV4;
    fn levels(&self) -> Result<u16, Error>;
    /// Which of the points in `mask` are inputs.
    fn inputs_among(&self, mask: u16) -> Result<u16, Error>;
    /// Active outputs; the bits of inputs are undefined.
    fn outputs(&self) -> Result<u16, Error>;
    fn write(&self, levels: u16, mask: u16) -> Result<(), Error>;
}

fn points_in(mask: u16) -> impl Iterator<Item = Point> {
    Point::all().filter(move |point| mask >> point.channel() & 1 != 0)
}

impl Points for Card {
    fn module(&self) -> SocketAddrV4 {
        self.address()
    }

    fn levels(&self) -> Result<u16, Error> {
        Ok(self.read_levels()?)
    }

    fn inputs_among(&self, mask: u16) -> Result<u16, Error> {
        let [low, high] = mask.to_le_bytes();
        let of_port = |port, mask: u8| {
            if mask == 0 { Ok(0) } else { self.directions(port).map(|inputs| inputs & mask) }
        };
        Ok(u16::from_le_bytes([of_port(Port::IO_0, low)?, of_port(Port::IO_1, high)?]))
    }

    fn outputs(&self) -> Result<u16, Error> {
        self.levels()
    }

    /// Never read-modify-write, which could undo what a standalone program or another host has just done.
    fn write(&self, levels: u16, mask: u16) -> Result<(), Error> {
        for (port, shift) in [(Port::IO_0, 0), (Port::IO_1, 8)] {
            match mask >> shift & 0xFF {
                0xFF => self.write_port(port, (levels >> shift) as u8)?,
                some => points_in(some << shift)
                    .try_for_each(|point| self.write_point(point, levels >> point.channel() & 1 != 0))?,
            }
        }
        Ok(())
    }
}

impl Points for ModbusCard {
    fn module(&self) -> SocketAddrV4 {
        self.address()
    }

    fn levels(&self) -> Result<u16, Error> {
        Ok(self.read_levels()?)
    }

    fn inputs_among(&self, mask: u16) -> Result<u16, Error> {
        Ok(self.directions()? & mask)
    }

    fn outputs(&self) -> Result<u16, Error> {
        Ok(ModbusCard::read_outputs(self)?)
    }

    /// One request for each run of neighbouring points.
    fn write(&self, levels: u16, mut mask: u16) -> Result<(), Error> {
        while let Some(first) = points_in(mask).next() {
            let start = u16::from(first.channel());
            let count = (mask >> start).trailing_ones() as u16;
            match count {
                1 => self.write_point(first, levels >> start & 1 != 0)?,
                _ => self.write_output_run(start, count, levels >> start)?,
            }
            mask &= !(u16::MAX >> (16 - count) << start);
        }
        Ok(())
    }
}

impl<T: Points> Channels for T {
    fn model(&self) -> String {
        "EMD-8216".into()
    }

    fn input_count(&self) -> u32 {
        16
    }

    fn output_count(&self) -> u32 {
        16
    }

    fn input_name(&self, channel: u32) -> String {
        format!("IO_{}{}", channel / 8, channel % 8)
    }

    fn output_name(&self, channel: u32) -> String {
        self.input_name(channel)
    }

    fn output_alias(&self, name: &str) -> Option<u32> {
        name.parse::<Point>().ok().map(|point| point.channel().into())
    }

    fn read_inputs(&self) -> Result<Bits, Error> {
        self.levels().map(levels_to_bits)
    }

    fn read_outputs(&self) -> Result<Bits, Error> {
        Ok(levels_to_bits(!self.inputs_among(u16::MAX)? & self.outputs()?))
    }

    fn write_outputs(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        let mask = mask.to_word() as u16;
        // The module would acknowledge a write to an input, and ignore it.
        if let Some(input) = points_in(self.inputs_among(mask)?).next() {
            let cause = format_args!(
                "{input} of the EMD-8216 at {} is set as an input, so nothing was switched",
                self.module()
            );
            return Err(Error::new(ErrorKind::Refused, cause));
        }
        self.write(levels.to_word() as u16, mask)
    }
}
