//! The values that operations take and give.

use std::fmt;
use std::time::Duration;

/// How a module talks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Protocol {
    /// ASCII without checksums, as from the factory.
    #[default]
    Ascii,
    /// ASCII with checksums.
    AsciiChecksum,
    /// Modbus RTU.
    Rtu,
}

impl Protocol {
    /// Every protocol.
    pub const ALL: &'static [Self] = &[Self::Ascii, Self::AsciiChecksum, Self::Rtu];

    pub(super) fn of(is_rtu: bool, has_checksum: bool) -> Self {
        match (is_rtu, has_checksum) {
            (true, _) => Self::Rtu,
            (false, true) => Self::AsciiChecksum,
            (false, false) => Self::Ascii,
        }
    }

    pub(super) fn has_address(self, address: u8) -> bool {
        self != Self::Rtu || (1..=247).contains(&address)
    }
}

impl fmt::Display for Protocol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Ascii => "ASCII",
            Self::AsciiChecksum => "ASCII with checksum",
            Self::Rtu => "Modbus RTU",
        })
    }
}

/// Which commands to use where the modules have several for one job.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandSet {
    /// Those that every firmware has.
    #[default]
    Common,
    /// ASCII: `@AA`, `@AA(data)` and `#AA1CDD`, which are the shortest.
    Short,
    /// ASCII: the `@AADI` and `@AADO` commands of firmware D04.01.
    Extended,
    /// Modbus: coils and registers in place of function 0x46, for gateways that pass only standard functions.
    StandardModbus,
}

/// The channels, as the module reports them. A model that lacks one kind has 0 for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Io {
    /// A bit for each input.
    pub inputs: u32,
    /// A bit for each output.
    pub outputs: u32,
}

/// What a module stored at the last [`Bus::sample`](super::Bus::sample).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sample {
    /// The channels at that moment.
    pub io: Io,
    /// False if it has been read before, which means that the module missed any later command to sample.
    pub fresh: bool,
}

/// The level that an input has had since the latches were cleared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Latch {
    /// It has read 0.
    Low,
    /// It has read 1.
    High,
}

/// The change of an input that its counter counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    /// From 1 to 0, as from the factory.
    Falling,
    /// From 0 to 1.
    Rising,
}

/// A counter in overflow mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// The pulses, modulo 65,536.
    pub value: u16,
    /// Whether it has wrapped since the flag was cleared.
    pub overflowed: bool,
}

/// What the module does once it has reported a [`Count`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AfterRead {
    /// Nothing.
    Keep,
    /// It clears the overflow flag.
    ClearOverflow,
    /// It clears the flag and the count.
    ClearAll,
}

/// A stored state of the outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    /// Taken at power-on and after a reboot.
    PowerOn,
    /// Taken when the host watchdog trips.
    Safe,
}

/// The host watchdog.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Watchdog {
    /// Whether it runs. Tripping switches it off.
    pub enabled: bool,
    /// Whether the outputs are held at their safe value.
    pub tripped: bool,
    /// How long it waits for a host-OK.
    pub timeout: Duration,
}

/// A module's stored line settings, which are not always in force yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    /// 0 to 255 in ASCII, 1 to 247 in Modbus.
    pub address: u8,
    /// One of [`BAUD_RATES`](super::BAUD_RATES).
    pub baud: u32,
    /// In ASCII, whether frames carry a checksum. In Modbus, whether the module checks the CRC.
    pub checksum: bool,
}

/// The protocol that a module will talk after its next power-on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StoredProtocol {
    /// Modbus RTU rather than ASCII.
    pub modbus: bool,
    /// Whether the firmware has Modbus at all.
    pub modbus_supported: bool,
}

/// The value that stands for an active channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ActiveStates {
    /// What an active input reads. The factory's setting depends on the model.
    pub input: bool,
    /// What switches an output on: true from the factory.
    pub output: bool,
}

/// Whether a D model lights a channel's LED while it is active, or else while it is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leds {
    /// For the inputs.
    pub input: bool,
    /// For the outputs.
    pub output: bool,
}
