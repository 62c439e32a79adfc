//! Address, baud rate, checksum and protocol.

use std::time::Duration;

use super::{Module, Session, check_address};
use crate::ErrorKind;
use crate::l8000::bus::check_baud;
use crate::l8000::codec::Command;
use crate::l8000::error::{Error, Fault};
use crate::l8000::wire::{DIO_TYPE, FORMAT_CHECKSUM, baud_of_code, coil, register, settings};
use crate::l8000::{Config, StoredProtocol};

const MAX_SOFT_INIT: Duration = Duration::from_secs(60);
/// Long enough for the one command that follows, at any baud rate.
const OWN_SOFT_INIT_SECONDS: u8 = 10;
const NEEDS_INIT: &str = "the change may need its INIT pin grounded";

/// What `$AA2` reads and `%AANNTTCCFF` writes, all at once.
#[derive(Clone, Copy)]
pub(super) struct AsciiConfig {
    address: u8,
    type_code: u8,
    baud_code: u8,
    pub format: u8,
}

impl AsciiConfig {
    pub fn set_format(&mut self, bit: u8, on: bool) {
        self.format = if on { self.format | bit } else { self.format & !bit };
    }
}

/// What sub-functions 05 and 06 read and write, all at once.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Communication {
    baud_code: u8,
    modbus: bool,
    crc_check: bool,
}

impl Module {
    /// Reads the stored address, baud rate and checksum setting. At address 0 it reads those of a module in
    /// INIT mode.
    pub fn read_config(&self) -> Result<Config, Error> {
        self.run(|session| {
            let (address, code, checksum) = if session.is_rtu() {
                let Communication { baud_code, crc_check, .. } = session.read_communication()?;
                (session.read_register(register::ADDRESS, "an address")?, baud_code, crc_check)
            } else {
                let config = session.read_ascii_config()?;
                (config.address, config.baud_code, config.format & FORMAT_CHECKSUM != 0)
            };
            let baud = baud_of_code(code).ok_or_else(|| Fault::impossible("a baud rate's code", code))?;
            Ok(Config { address, baud, checksum })
        })
    }

    /// Stores the address, baud rate and checksum setting. The last two come into force at the next
    /// power-on; for the address see [`set_address`](Self::set_address).
    ///
    /// In ASCII, a module that is not in INIT mode is put into soft INIT for the change, and out again.
    pub fn write_config(&self, config: Config) -> Result<(), Error> {
        self.run(|session| {
            check_address(config.address, self.protocol)?;
            let baud_code = check_baud(config.baud)?;
            if !session.is_rtu() {
                return session.change_ascii_config(|stored| {
                    (stored.address, stored.baud_code) = (config.address, baud_code);
                    stored.set_format(FORMAT_CHECKSUM, config.checksum);
                });
            }
            let stored = session.read_communication()?;
            let stored_address = session.read_register(register::ADDRESS, "an address")?;
            let wanted = Communication { baud_code, crc_check: config.checksum, ..stored };
            session.change_communication(stored, wanted).map_err(|fault| fault.if_refused(NEEDS_INIT))?;
            if stored_address == config.address {
                Ok(())
            } else {
                session.write_modbus_address(config.address)
            }
        })
    }

    /// Stores a new address. In ASCII it is in force at once and this `Module` follows it, unless it is at
    /// address 0, where a module in INIT mode stays. In Modbus it comes into force at the next power-on.
    pub fn set_address(&self, address: u8) -> Result<(), Error> {
        self.run(|session| {
            check_address(address, self.protocol)?;
            if session.is_rtu() {
                return session.write_modbus_address(address);
            }
            session.change_ascii_config(|stored| stored.address = address)
        })
    }

    /// Reads the protocol that the module will talk after its next power-on.
    pub fn read_protocol(&self) -> Result<StoredProtocol, Error> {
        self.run(|session| {
            if session.is_rtu() {
                return Ok(StoredProtocol {
                    modbus: session.read_coil(coil::PROTOCOL)?,
                    modbus_supported: true,
                });
            }
            let reply = session.ask(Command::ReadProtocol)?;
            Ok(StoredProtocol { modbus_supported: reply.flag(2), modbus: reply.flag(3) })
        })
    }

    /// Chooses Modbus RTU or ASCII from the next power-on, through soft INIT if that is needed.
    pub fn set_protocol(&self, modbus: bool) -> Result<(), Error> {
        self.run(|session| {
            if session.is_rtu() {
                return session.write_coil(coil::PROTOCOL, modbus);
            }
            if modbus && session.state.address != 0 {
                // The module could not be reached afterwards.
                check_address(session.state.address, crate::l8000::Protocol::Rtu)?;
            }
            session.with_init(|session| session.tell(Command::SetProtocol { modbus }))
        })
    }

    /// Lets the baud rate, checksum and protocol be changed for `window`: whole seconds, at most 60. Zero
    /// forbids it again. Only raw commands need this. ASCII only.
    pub fn soft_init(&self, window: Duration) -> Result<(), Error> {
        self.run(|session| {
            session.require_ascii("soft INIT")?;
            if window > MAX_SOFT_INIT || window.subsec_nanos() != 0 {
                return Err(Fault::argument(format_args!(
                    "soft INIT lasts 0 to 60 whole seconds, not {window:?}"
                )));
            }
            session.soft_init(window.as_secs() as u8)
        })
    }
}

impl Session<'_> {
    pub(super) fn read_ascii_config(&mut self) -> Result<AsciiConfig, Fault> {
        let reply = self.ask(Command::ReadConfig)?;
        let [address, type_code, baud_code, format] = [0, 2, 4, 6].map(|start| reply.byte(start));
        Ok(AsciiConfig { address, type_code, baud_code, format })
    }

    pub(super) fn change_ascii_config(&mut self, change: impl FnOnce(&mut AsciiConfig)) -> Result<(), Fault> {
        let mut config = self.read_ascii_config()?;
        if config.type_code != DIO_TYPE {
            // On an analog module the command would change the input range.
            let cause = format_args!("its type is {:02X}, so it is no digital module", config.type_code);
            return Err(Fault::unsupported(cause));
        }
        change(&mut config);
        let AsciiConfig { address, baud_code, format, .. } = config;
        self.with_init(|session| {
            session.tell(Command::SetConfig { address, baud_code, format })?;
            if session.state.address != 0 {
                session.state.address = address;
            }
            Ok(())
        })
    }

    fn soft_init(&mut self, seconds: u8) -> Result<(), Fault> {
        self.tell(Command::SetSoftInitSeconds(seconds))?;
        if seconds > 0 { self.tell(Command::SoftInit) } else { Ok(()) }
    }

    /// Makes a change that may need INIT mode. A refused one has had no effect, so it can be tried again.
    fn with_init(&mut self, change: impl Fn(&mut Self) -> Result<(), Fault>) -> Result<(), Fault> {
        let refusal = match change(self) {
            Err(fault) if fault.kind == ErrorKind::Refused => fault,
            result => return result,
        };
        match self.soft_init(OWN_SOFT_INIT_SECONDS) {
            Err(fault) if fault.kind == ErrorKind::Link => return Err(fault),
            // Firmware before D02.01 has no soft INIT.
            Err(_) => return Err(refusal.if_refused(NEEDS_INIT)),
            Ok(()) => {}
        }
        let result = change(self);
        // If this is lost, the window closes by itself.
        let _ = self.soft_init(0);
        result.map_err(|fault| fault.if_refused(NEEDS_INIT))
    }

    fn read_communication(&mut self) -> Result<Communication, Fault> {
        if self.uses_vendor_function() {
            let bytes = self.vendor(settings::READ_COMMUNICATION, &[0])?;
            return Ok(Communication {
                baud_code: bytes[1],
                modbus: bytes[5] != 0,
                crc_check: bytes[7] != 0,
            });
        }
        let baud_code = self.read_register(register::BAUD, "a baud rate's code")?;
        Ok(Communication {
            baud_code,
            modbus: self.read_coil(coil::PROTOCOL)?,
            crc_check: self.read_coil(coil::CRC_CHECK)?,
        })
    }

    fn change_communication(&mut self, stored: Communication, wanted: Communication) -> Result<(), Fault> {
        let Communication { baud_code, modbus, crc_check } = wanted;
        if baud_code != stored.baud_code {
            if self.uses_vendor_function() {
                let bytes = [0, baud_code, 0, 0, 0, modbus.into(), 0, crc_check.into()];
                return self.vendor(settings::SET_COMMUNICATION, &bytes).map(drop);
            }
            self.write_register(register::BAUD, baud_code)?;
        }
        // The coil needs no INIT.
        if crc_check == stored.crc_check { Ok(()) } else { self.write_coil(coil::CRC_CHECK, crc_check) }
    }

    fn write_modbus_address(&mut self, address: u8) -> Result<(), Fault> {
        if self.uses_vendor_function() {
            return self.vendor(settings::SET_ADDRESS, &[address, 0, 0, 0]).map(drop);
        }
        self.write_register(register::ADDRESS, address)
    }
}
