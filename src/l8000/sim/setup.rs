//! What the command line says about a module.

use std::str::FromStr;

use crate::l8000::{BAUD_RATES, Model};

/// The protocol that a module starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Dialect {
    Ascii,
    #[value(alias = "checksum")]
    AsciiChecksum,
    Rtu,
}

/// `D04.06` is `Firmware(0x04, 0x06)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Firmware(pub u8, pub u8);

impl Firmware {
    /// The first with soft INIT and Modbus, and the oldest that is simulated.
    const OLDEST: Self = Self(2, 1);
    pub const WITH_LONG_COMMANDS: Self = Self(4, 1);
    pub const WITH_OVERFLOW_REGISTERS: Self = Self(4, 6);

    fn parse(text: &str) -> Option<Self> {
        let (major, minor) = text.strip_prefix(['D', 'd'])?.split_once('.')?;
        Some(Self(parse_address(major).ok()?, parse_address(minor).ok()?))
            .filter(|firmware| *firmware >= Self::OLDEST)
    }
}

/// `01:8050`, then any of a protocol, a baud rate, a firmware version and `init`, each after a colon.
#[derive(Clone, Debug)]
pub struct ModuleSetup {
    pub(super) address: u8,
    pub(super) model: Model,
    pub(super) dialect: Option<Dialect>,
    pub(super) baud: Option<u32>,
    pub(super) firmware: Firmware,
    pub(super) init: bool,
}

impl FromStr for ModuleSetup {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut words = text.split(':');
        let (Some(address), Some(model)) = (words.next(), words.next()) else {
            return Err("expected ADDRESS:MODEL, such as 01:8050".into());
        };
        let mut setup = Self {
            address: parse_address(address)?,
            model: Model::find(model).ok_or_else(|| {
                let known: Vec<&str> = Model::ALL.iter().map(|model| model.name()).collect();
                format!("unknown model \"{model}\"; the models are {}", known.join(", "))
            })?,
            dialect: None,
            baud: None,
            firmware: Firmware::WITH_OVERFLOW_REGISTERS,
            init: false,
        };
        for word in words {
            if let Ok(dialect) = clap::ValueEnum::from_str(word, true) {
                setup.dialect = Some(dialect);
            } else if let Some(firmware) = Firmware::parse(word) {
                setup.firmware = firmware;
            } else if word.eq_ignore_ascii_case("init") {
                setup.init = true;
            } else if word.starts_with(|c: char| c.is_ascii_digit()) {
                setup.baud = Some(parse_baud(word)?);
            } else {
                let known = "ascii, ascii-checksum, rtu, init, a baud rate, or firmware from D02.01 on";
                return Err(format!("\"{word}\" is not {known}"));
            }
        }
        Ok(setup)
    }
}

/// Parses one of the rates that modules have.
pub fn parse_baud(text: &str) -> Result<u32, String> {
    text.parse()
        .ok()
        .filter(|baud| BAUD_RATES.contains(baud))
        .ok_or_else(|| format!("\"{text}\" is not one of the baud rates {BAUD_RATES:?}"))
}

pub(super) fn parse_address(text: &str) -> Result<u8, String> {
    crate::point::parse::bus_address(text)
        .map_err(|_| format!("\"{text}\" is not a hexadecimal address, 00 to FF"))
}
