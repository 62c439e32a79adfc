//! What a module says about itself.

use std::fmt;
use std::str::FromStr;

use hex::FromHex;

use super::codes::{READ_IDENTITY, READ_SUPPORT, READ_VERSIONS};
use super::frame::{dword_at, word_at};
use super::request::{self, Request};
use super::{Device, Error, Fault, Mac};

impl FromStr for Mac {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        FromHex::from_hex(text.replace([':', '-', ' '], "")).map(Self).map_err(|_| {
            let fault = Fault::Argument("expected 12 hex digits, such as 00:E0:62:20:00:01");
            Error::of_module(text.escape_debug(), "read its Ethernet address", fault)
        })
    }
}

/// What sort of module answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModuleKind {
    /// An Ethernet base controller, which has I/O.
    Ebc,
    /// A PLC's Ethernet module, which serves the PLC's memory.
    Ecom,
    /// A Windows CE controller.
    WinPlc,
    /// A motor drive's interface.
    Drive,
    /// A remote I/O master.
    Erm,
    /// A counter module.
    Ctrio,
    /// An operator panel's adapter.
    Panel,
    /// Any other, by its `MT_` number.
    Other(u8),
}

impl ModuleKind {
    fn of(number: u8) -> Self {
        let known = [Self::Ebc, Self::Ecom, Self::WinPlc, Self::Drive, Self::Erm, Self::Ctrio, Self::Panel];
        known.get(usize::from(number)).copied().unwrap_or(Self::Other(number))
    }
}

impl fmt::Display for ModuleKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ebc => f.pad("EBC"),
            Self::Ecom => f.pad("ECOM"),
            Self::WinPlc => f.pad("WinPLC"),
            Self::Drive => f.pad("drive"),
            Self::Erm => f.pad("ERM"),
            Self::Ctrio => f.pad("CTRIO"),
            Self::Panel => f.pad("panel"),
            Self::Other(number) => f.pad(&format!("type {number}")),
        }
    }
}

/// A module's hardware.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// What it is.
    pub kind: ModuleKind,
    /// For an EBC or ECOM: 0 DL05, 2 DL205, 3 DL305, 4 DL405, 10 Terminator.
    pub family: u8,
    /// 0 if it has no error.
    pub status_code: u8,
    /// Its Ethernet address.
    pub mac: Mac,
    /// Its RAM.
    pub ram_kib: u16,
    /// Its flash memory.
    pub flash_kib: u16,
    /// The positions of its DIP switches.
    pub dip_switches: u8,
    /// Whether its port is for fibre rather than twisted pair.
    pub is_fibre: bool,
    /// How often its power began to fail.
    pub power_failures: u32,
    /// Whether its run relay is closed.
    pub run_relay: bool,
    /// Whether its battery is low.
    pub battery_low: bool,
    /// Old firmware does not say.
    pub model_number: Option<u8>,
    /// 10 or 100. Old firmware does not say.
    pub speed_mbit: Option<u16>,
}

impl Identity {
    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        let flags = *data.get(20)?;
        Some(Self {
            family: data[0],
            kind: ModuleKind::of(data[2]),
            status_code: data[3],
            mac: Mac(*data[4..].first_chunk()?),
            ram_kib: word_at(data, 10)?,
            flash_kib: word_at(data, 12)?,
            dip_switches: data[14],
            is_fibre: data[15] == 1,
            power_failures: dword_at(data, 16)?,
            run_relay: flags & 1 != 0,
            battery_low: flags & 2 != 0,
            model_number: data.get(24).copied(),
            speed_mbit: data.get(25).and_then(|&speed| [10, 100].get(usize::from(speed)).copied()),
        })
    }
}

/// A firmware version, shown as `4.0.165`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The first number.
    pub major: u8,
    /// The second number.
    pub minor: u8,
    /// The third number.
    pub build: u16,
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}.{}.{}", self.major, self.minor, self.build))
    }
}

/// The versions of a module's firmware.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Versions {
    /// The boot loader.
    pub boot: Version,
    /// The operating system.
    pub os: Version,
    /// The operating system's extensions.
    pub extensions: Vec<Version>,
}

impl Versions {
    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        let at = |offset: usize| {
            let build = word_at(data, offset + 2)?;
            Some(Version { major: data[offset], minor: data[offset + 1], build })
        };
        let extensions = (0..usize::from(*data.get(9)?)).map(|index| at(10 + 4 * index));
        Some(Self { boot: at(1)?, os: at(5)?, extensions: extensions.collect::<Option<_>>()? })
    }
}

/// The functions that a module has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Support(Vec<u8>);

/// In the order of their bits.
const FEATURES: &str = "POLLING READ_VER_INFO READ_SUPPORT_INFO READ_DEVICE_INFO POLLING_ALL WRITE_IO READ_IO \
    READ_BASE_DEF ENUM_SETUP_DATA READ_SETUP_DATA WRITE_SETUP_DATA DELETE_SETUP_DATA READ_ETHERNET_STATS \
    PET_LINK ADDRESSED_BROADCAST READ_MODULE_STATUS EXTENDED QUERY_SETUP_DATA INIT_BASE_DEF DATA_BROADCAST \
    CCM_REQUEST KSEQ_REQUEST BACKPLANE_REQUEST WRITE_BASE_DEF EXTEND_RESPONSE ACK NAK RESPONSE SERIAL_PORT \
    WRITE_MEMORY READ_MEMORY ENUM_MEMORY READ_SHARED_RAM WRITE_SHARED_RAM ACCESS_MEMORY COMM_RESPONSE \
    COMM_REQ_ACK WRITE_IO_NO_READ COMM_NO_REQ_ACK RUN_PROGRAM REMOTE_API NOTIFY COMPLETION SET_OS_LOAD REBOOT \
    EXTEND_RESPONSE_FIX NEW_STYLE_IO HOT_SWAP TCP_IP HTTP";

impl Support {
    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        let [_version, length, bits @ ..] = data else { return None };
        (!bits.is_empty()).then(|| Self(bits.iter().copied().take((*length).into()).collect()))
    }

    /// Their names, as in `hei.h` without `SUP_FUN_` or `SUP_`: `READ_IO`, `CCM_REQUEST`, `HOT_SWAP`.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        let bits = self.0.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
        FEATURES.split(' ').zip(bits).filter_map(|(name, is_set)| is_set.then_some(name))
    }

    /// Whether `name` is among [`Self::names`].
    pub fn has(&self, name: &str) -> bool {
        self.names().any(|known| known == name)
    }
}

/// A module's network counters. Old firmware has only the first three.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EthernetStats {
    /// Frames that its Ethernet chip missed.
    pub missed_frames: u32,
    /// Collisions while sending.
    pub collisions: u32,
    /// Packets received and thrown away.
    pub discarded_packets: u32,
    /// Packets with a wrong CRC.
    pub bad_crcs: Option<u32>,
    /// Packets of an unknown type.
    pub unknown_types: Option<u32>,
    /// Failed sends.
    pub send_errors: Option<u32>,
}

impl EthernetStats {
    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        Some(Self {
            missed_frames: dword_at(data, 2)?,
            collisions: dword_at(data, 6)?,
            discarded_packets: dword_at(data, 10)?,
            bad_crcs: dword_at(data, 14),
            unknown_types: dword_at(data, 18),
            send_errors: dword_at(data, 22),
        })
    }
}

impl Device {
    /// Reads what the module is.
    pub fn identity(&self) -> Result<Identity, Error> {
        self.query_bare("read its identity", &Request::new(&[READ_IDENTITY]), Identity::parse)
    }

    /// Reads the versions of its firmware.
    pub fn versions(&self) -> Result<Versions, Error> {
        self.query_bare("read its versions", &Request::new(&[READ_VERSIONS]), Versions::parse)
    }

    /// Reads which functions it has.
    pub fn support(&self) -> Result<Support, Error> {
        self.query_bare("read which functions it has", &Request::new(&[READ_SUPPORT]), Support::parse)
    }

    /// Reads its network counters. `clear` zeroes them afterwards.
    pub fn ethernet_stats(&self, clear: bool) -> Result<EthernetStats, Error> {
        self.query_bare("read its network counters", &request::read_stats(clear), EthernetStats::parse)
    }

    /// For replies without a status word, where a lone word can only be a refusal.
    pub(super) fn query_bare<T>(
        &self,
        operation: &'static str,
        request: &Request,
        parse: fn(&[u8]) -> Option<T>,
    ) -> Result<T, Error> {
        self.query(operation, request, |payload| {
            parse(payload).ok_or_else(|| match word_at(payload, 0) {
                Some(status @ 1..) if payload.len() == 2 => Fault::Refused(status),
                _ => Fault::Malformed("is too short"),
            })
        })
    }
}
