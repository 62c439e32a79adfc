//! Setup data: the records in which a module keeps its name, addresses and settings.

use std::net::Ipv4Addr;
use std::time::Duration;

use super::codes::{DELETE_SETUP, LIST_SETUP, READ_SETUP, WRITE_SETUP, status};
use super::reply::Reply;
use super::request::{self, Request};
use super::{Device, Error, Fault, check_length};

const TEXT_RECORD: usize = 256;
const WATCHDOG_RECORD: usize = 256;
/// The most bytes of output records that the watchdog's record holds.
pub(super) const WATCHDOG_PATTERN: usize = 251;

/// Names a setup record. `hei.h` lists them all as `DT_*`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SetupType(pub u16);

impl SetupType {
    /// Four bytes, first octet first.
    pub const IP_ADDRESS: Self = Self(0x0010);
    /// The module's number, in 32 bits.
    pub const NUMBER: Self = Self(0x0020);
    /// Four bytes, first octet first.
    pub const SUBNET_MASK: Self = Self(0x0030);
    /// Four bytes, first octet first.
    pub const GATEWAY: Self = Self(0x0040);
    /// The part number, as text.
    pub const PART_NUMBER: Self = Self(0x0033);
    /// 256 bytes of text.
    pub const NAME: Self = Self(0x0016);
    /// 256 bytes of text.
    pub const DESCRIPTION: Self = Self(0x0026);
    /// See [`LinkWatchdog`].
    pub const LINK_WATCHDOG: Self = Self(0x8006);
    /// The key that the module starts with.
    pub const STORED_KEY: Self = Self(0x0014);
    /// The key in force.
    pub const ACTIVE_KEY: Self = Self(0x8014);
    pub(super) const RESET: Self = Self(0x8010);
    pub(super) const COMMAND: Self = Self(0x8026);

    pub(crate) fn is_key(self) -> bool {
        matches!(self, Self::STORED_KEY | Self::ACTIVE_KEY)
    }
}

/// What an EBC does when it hears no I/O call for too long. It is kept in RAM, so a restart resets it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkWatchdog {
    /// The outputs stay as they are.
    Off,
    /// All outputs go off.
    ClearOutputs {
        /// After this much silence, in whole milliseconds.
        after: Duration,
    },
    /// The outputs take a pattern.
    SetOutputs {
        /// After this much silence, in whole milliseconds.
        after: Duration,
        /// Output records as for [`Device::write_io`], at most 251 bytes. They are read back zero-padded.
        records: Vec<u8>,
    },
}

impl LinkWatchdog {
    pub(super) fn parse(mut reply: Reply<'_>) -> Result<Self, Fault> {
        let after = Duration::from_millis(u32::from_le_bytes(reply.array()?).into());
        match reply.array()? {
            _ if after.is_zero() => Ok(Self::Off),
            [0] => Ok(Self::ClearOutputs { after }),
            [1] => Ok(Self::SetOutputs { after, records: reply.data.into() }),
            _ => Err(Fault::Malformed("has an unknown watchdog mode")),
        }
    }

    pub(super) fn record(&self) -> Result<Vec<u8>, Fault> {
        let (after, mode, records) = match self {
            Self::Off => return Ok(vec![0; WATCHDOG_RECORD]),
            Self::ClearOutputs { after } => (after, 0, &[][..]),
            Self::SetOutputs { after, records } => (after, 1, &records[..]),
        };
        let Ok(milliseconds @ 1..) = u32::try_from(after.as_millis()) else {
            return Err(Fault::Argument("the watchdog's time must be from 1 ms to 49 days"));
        };
        check_length(records.len(), WATCHDOG_PATTERN)?;
        let mut record = [&milliseconds.to_le_bytes()[..], &[mode], records].concat();
        record.resize(WATCHDOG_RECORD, 0);
        Ok(record)
    }
}

/// The vendor's tools store text in the Windows code page, of which Latin-1 is the best guess.
pub(super) fn parse_text(reply: Reply<'_>) -> Result<String, Fault> {
    let text = reply.data.split(|&byte| byte == 0).next().unwrap_or_default();
    Ok(str::from_utf8(text).map_or_else(|_| text.iter().copied().map(char::from).collect(), String::from))
}

/// Latin-1, as the vendor's tools expect, wherever [`parse_text`] reads that back as the same text; else UTF-8.
pub(super) fn text_bytes(text: &str) -> Vec<u8> {
    let latin1: Option<Vec<u8>> = text.chars().map(|character| character.try_into().ok()).collect();
    latin1.filter(|bytes| str::from_utf8(bytes).is_err()).unwrap_or_else(|| text.into())
}

pub(super) fn text_record(text: &str) -> Result<Vec<u8>, Fault> {
    let mut record = text_bytes(text);
    if record.len() >= TEXT_RECORD || record.contains(&0) {
        return Err(Fault::Argument("the text may have at most 255 bytes, and no NUL"));
    }
    record.resize(TEXT_RECORD, 0);
    Ok(record)
}

fn parse_address(mut reply: Reply<'_>) -> Result<Ipv4Addr, Fault> {
    reply.array::<4>().map(Ipv4Addr::from)
}

/// Writes go to flash, which can take seconds. Text from a module may hold control characters.
impl Device {
    /// Lists the records that the module holds.
    pub fn setup_types(&self) -> Result<Vec<SetupType>, Error> {
        self.query_accepted("list its setup data", &Request::new(&[LIST_SETUP]), |mut reply| {
            let (words, _) = reply.counted(2)?.as_chunks();
            Ok(words.iter().map(|&word| SetupType(u16::from_le_bytes(word))).collect())
        })
    }

    /// Reads any record. `None` if the module holds none of this type.
    pub fn read_setup(&self, setup_type: SetupType) -> Result<Option<Vec<u8>>, Error> {
        self.read_record("read setup data", setup_type, |reply| Ok(reply.data.into()))
    }

    /// Writes any record.
    pub fn write_setup(&self, setup_type: SetupType, data: &[u8]) -> Result<(), Error> {
        self.write_record("write setup data", setup_type, Ok(data))
    }

    /// Deletes a record.
    pub fn delete_setup(&self, setup_type: SetupType) -> Result<(), Error> {
        self.command("delete setup data", &request::setup(DELETE_SETUP, setup_type.0))
    }

    /// Its name; empty if it has none.
    pub fn name(&self) -> Result<String, Error> {
        Ok(self.read_record("read its name", SetupType::NAME, parse_text)?.unwrap_or_default())
    }

    /// Sets its name, of at most 255 bytes: in Latin-1 if it can be, and otherwise in UTF-8.
    pub fn set_name(&self, name: &str) -> Result<(), Error> {
        self.write_record("set its name", SetupType::NAME, text_record(name))
    }

    /// Its description; empty if it has none.
    pub fn description(&self) -> Result<String, Error> {
        Ok(self.read_record("read its description", SetupType::DESCRIPTION, parse_text)?.unwrap_or_default())
    }

    /// Sets its description, which is stored as the [name](Self::set_name) is.
    pub fn set_description(&self, description: &str) -> Result<(), Error> {
        self.write_record("set its description", SetupType::DESCRIPTION, text_record(description))
    }

    /// Its part number, such as `H2-ECOM`. Old firmware has none.
    pub fn part_number(&self) -> Result<Option<String>, Error> {
        self.read_record("read its part number", SetupType::PART_NUMBER, parse_text)
    }

    /// The number by which programs find it.
    pub fn number(&self) -> Result<Option<u32>, Error> {
        self.read_record("read its number", SetupType::NUMBER, |mut reply| {
            reply.array().map(u32::from_le_bytes)
        })
    }

    /// Sets its number.
    pub fn set_number(&self, number: u32) -> Result<(), Error> {
        self.write_record("set its number", SetupType::NUMBER, Ok(number.to_le_bytes()))
    }

    /// Its stored IP address.
    pub fn ip_address(&self) -> Result<Option<Ipv4Addr>, Error> {
        self.read_record("read its IP address", SetupType::IP_ADDRESS, parse_address)
    }

    /// Sets its IP address. Open it by [broadcast](super::Target::Broadcast) for this, or the result may
    /// come from the new address and be missed.
    pub fn set_ip_address(&self, address: Ipv4Addr) -> Result<(), Error> {
        self.write_record("set its IP address", SetupType::IP_ADDRESS, Ok(address.octets()))
    }

    /// Its subnet mask.
    pub fn subnet_mask(&self) -> Result<Option<Ipv4Addr>, Error> {
        self.read_record("read its subnet mask", SetupType::SUBNET_MASK, parse_address)
    }

    /// Sets its subnet mask.
    pub fn set_subnet_mask(&self, mask: Ipv4Addr) -> Result<(), Error> {
        self.write_record("set its subnet mask", SetupType::SUBNET_MASK, Ok(mask.octets()))
    }

    /// Its gateway.
    pub fn gateway(&self) -> Result<Option<Ipv4Addr>, Error> {
        self.read_record("read its gateway", SetupType::GATEWAY, parse_address)
    }

    /// Sets its gateway.
    pub fn set_gateway(&self, address: Ipv4Addr) -> Result<(), Error> {
        self.write_record("set its gateway", SetupType::GATEWAY, Ok(address.octets()))
    }

    /// What it does when the program falls silent. `None` if it does not say.
    pub fn link_watchdog(&self) -> Result<Option<LinkWatchdog>, Error> {
        self.read_record("read its link watchdog", SetupType::LINK_WATCHDOG, LinkWatchdog::parse)
    }

    /// Sets what it does when the program falls silent.
    pub fn set_link_watchdog(&self, watchdog: &LinkWatchdog) -> Result<(), Error> {
        self.write_record("set its link watchdog", SetupType::LINK_WATCHDOG, watchdog.record())
    }

    fn read_record<T>(
        &self,
        operation: &'static str,
        setup_type: SetupType,
        parse: impl FnOnce(Reply<'_>) -> Result<T, Fault>,
    ) -> Result<Option<T>, Error> {
        self.query(operation, &request::setup(READ_SETUP, setup_type.0), |payload| {
            match Reply::parse(payload)? {
                Reply { status: status::NOT_FOUND, .. } => Ok(None),
                reply => parse(reply.accepted()?).map(Some),
            }
        })
    }

    fn write_record(
        &self,
        operation: &'static str,
        setup_type: SetupType,
        record: Result<impl AsRef<[u8]>, Fault>,
    ) -> Result<(), Error> {
        let record = record.map_err(|fault| self.error(operation, fault))?;
        self.command(operation, &request::setup(WRITE_SETUP, setup_type.0).bytes(record.as_ref()))
    }
}
