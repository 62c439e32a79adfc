//! Any Modbus device, over TCP or RTU: its coils, discrete inputs and registers by their address on the wire.

mod master;
mod points;

use std::time::Duration;

use self::master::{Master, Route};
use self::points::Opened;
use crate::Settings;
use crate::link::LineSettings;
use crate::link::serial::{Parity, StopBits};
use crate::point::parse::Parsed;
use crate::point::{Backend, Error, Host, Place, Query, Scheme, WordOrder, serial_port};

#[derive(Debug)]
pub(crate) struct Location {
    route: Route,
    unit: u8,
    words: WordOrder,
}

impl Place for Location {
    fn schemes() -> &'static [Scheme] {
        const SCHEMES: &[Scheme] = &[
            Scheme::network("modbus", "//HOST[:PORT]?unit=1[&words=low-first]"),
            Scheme::serial("modbus+rtu", "PORT?unit=1&baud=9600&parity=even"),
        ];
        SCHEMES
    }

    fn parse(scheme: &str, rest: &str, query: &mut Query) -> Parsed<Self> {
        let (route, units) = if scheme == "modbus" {
            (Route::Tcp(Host::parse(rest, 502)?), 0..=255)
        } else {
            // The standard's default is even parity.
            let parities = [("even", Parity::Even), ("odd", Parity::Odd), ("none", Parity::None)];
            let format = LineSettings {
                parity: query.choice("parity", &parities)?,
                stop_bits: query.choice("stop_bits", &[("1", StopBits::One), ("2", StopBits::Two)])?,
                ..LineSettings::new(query.number("baud", 300..=921_600, 9600)?)
            };
            // Unit 0 is a broadcast, which would switch every device on the bus.
            (Route::Rtu(serial_port(scheme, rest)?, format), 1..=247)
        };
        let orders = [("high-first", WordOrder::HighFirst), ("low-first", WordOrder::LowFirst)];
        Ok(Self { route, unit: query.number("unit", units, 1)?, words: query.choice("words", &orders)? })
    }

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error> {
        Ok(Box::new(Opened::new(Master::open(&self.route, self.unit, timeout, settings)?, self.words)))
    }

    fn host(&self) -> Option<&Host> {
        if let Route::Tcp(host) = &self.route { Some(host) } else { None }
    }

    #[cfg(feature = "tool")]
    fn typical() -> (crate::point::Catalog, Vec<crate::point::Setting>) {
        (points::catalog(WordOrder::HighFirst), Vec::new())
    }
}
