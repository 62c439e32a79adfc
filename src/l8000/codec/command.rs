//! The 50 ASCII commands: the text of each, and the shape of its reply.

use std::fmt;

use crate::l8000::wire::DIO_TYPE;
use crate::l8000::{ActiveStates, AfterRead, Latch, Leds, Preset};

/// What a reply holds. In a pattern, `h` is a hex digit, `d` a decimal one, `b` 0 or 1, and `0` itself.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    /// `!`, this address and the pattern.
    Addressed(u8, &'static str),
    /// `!`, the module's address and printable text.
    Text,
    /// `!` and the pattern.
    Bare(&'static str),
    /// `>` and the pattern.
    Prompt(&'static str),
    /// Any line with a reply's lead character, which is kept in the body.
    Raw,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::l8000) enum Command<'a> {
    SetConfig {
        address: u8,
        baud_code: u8,
        format: u8,
    },
    ReadConfig,
    SoftInit,
    SetSoftInitSeconds(u8),
    ReadResetStatus,
    ReadFirmware,
    ReadName,
    SetName(&'a str),
    SetProtocol {
        modbus: bool,
    },
    ReadProtocol,
    Reboot,
    FactoryReset,
    SetLeds(Leds),
    ReadLeds,
    SampleAll,
    ReadSample,
    ReadIo,
    WriteByte(u8),
    WriteWord(u16),
    WriteLowByte(u8),
    WriteHighByte(u8),
    WriteBit(u8, bool),
    WriteLowBit(u8, bool),
    /// The channel counts from output 8.
    WriteHighBit(u8, bool),
    ShortRead,
    ShortWrite {
        value: u16,
        digits: usize,
    },
    ExtendedWrite(u32),
    ExtendedReadOutputs,
    ExtendedWriteBit(u8, bool),
    ExtendedReadOutput(u8),
    ExtendedReadInput(u8),
    ExtendedReadInputs,
    ReadCounter(u8),
    SetOverflowMode(bool),
    ReadOverflowMode,
    ReadCounterWithOverflow(u8, AfterRead),
    ClearCounter(u8),
    /// In steps of 2 ms.
    SetDebounce(u8),
    ReadDebounce,
    ClearLatches,
    ReadLatches(Latch),
    SetActiveStates(ActiveStates),
    ReadActiveStates,
    HostOk,
    ReadWatchdogStatus,
    ClearWatchdog,
    ReadWatchdog,
    SetWatchdog {
        enabled: bool,
        tenths: u8,
    },
    StorePreset(Preset),
    ReadPreset(Preset),
}

impl Command<'_> {
    /// Writes the request for `address`, without checksum and CR.
    pub(super) fn write(self, address: u8, out: &mut impl fmt::Write) -> fmt::Result {
        let bit = u8::from;
        let letter = |preset| if preset == Preset::Safe { 'S' } else { 'P' };
        let mut put = |lead: char, rest: fmt::Arguments<'_>| write!(out, "{lead}{address:02X}{rest}");
        macro_rules! request {
            ($lead:literal, $($rest:tt)*) => { put($lead, format_args!($($rest)*)) };
        }
        match self {
            Self::SetConfig { address, baud_code, format } => {
                request!('%', "{address:02X}{DIO_TYPE:02X}{baud_code:02X}{format:02X}")
            }
            Self::ReadConfig => request!('$', "2"),
            Self::SoftInit => request!('~', "I"),
            Self::SetSoftInitSeconds(seconds) => request!('~', "T{seconds:02X}"),
            Self::ReadResetStatus => request!('$', "5"),
            Self::ReadFirmware => request!('$', "F"),
            Self::ReadName => request!('$', "M"),
            Self::SetName(name) => request!('~', "O{name}"),
            Self::SetProtocol { modbus } => request!('$', "P{}", bit(modbus)),
            Self::ReadProtocol => request!('$', "P"),
            Self::Reboot => request!('$', "RS"),
            Self::FactoryReset => request!('$', "S1"),
            Self::SetLeds(leds) => request!('~', "X3{}{}", bit(leds.input), bit(leds.output)),
            Self::ReadLeds => request!('~', "X3"),
            Self::SampleAll => out.write_str("#**"),
            Self::ReadSample => request!('$', "4"),
            Self::ReadIo => request!('$', "6"),
            Self::WriteByte(value) => request!('#', "00{value:02X}"),
            Self::WriteWord(value) => request!('#', "00{value:04X}"),
            Self::WriteLowByte(value) => request!('#', "0A{value:02X}"),
            Self::WriteHighByte(value) => request!('#', "0B{value:02X}"),
            Self::WriteBit(channel, on) => request!('#', "1{channel:X}0{}", bit(on)),
            Self::WriteLowBit(channel, on) => request!('#', "A{channel:X}0{}", bit(on)),
            Self::WriteHighBit(channel, on) => request!('#', "B{channel:X}0{}", bit(on)),
            Self::ShortRead => request!('@', ""),
            Self::ShortWrite { value, digits } => request!('@', "{value:0digits$X}"),
            Self::ExtendedWrite(value) => request!('@', "DO{value:08X}"),
            Self::ExtendedReadOutputs => request!('@', "DO"),
            Self::ExtendedWriteBit(channel, on) => request!('@', "DO{channel:02X}{}", bit(on)),
            Self::ExtendedReadOutput(channel) => request!('@', "DO{channel:02X}"),
            Self::ExtendedReadInput(channel) => request!('@', "DI{channel:02X}"),
            Self::ExtendedReadInputs => request!('@', "DI"),
            Self::ReadCounter(channel) => request!('#', "{channel:X}"),
            Self::SetOverflowMode(on) => request!('$', "V{}", bit(on)),
            Self::ReadOverflowMode => request!('$', "V"),
            Self::ReadCounterWithOverflow(channel, AfterRead::Keep) => request!('#', "V{channel:X}0"),
            Self::ReadCounterWithOverflow(channel, AfterRead::ClearOverflow) => {
                request!('#', "V{channel:X}1")
            }
            Self::ReadCounterWithOverflow(channel, AfterRead::ClearAll) => request!('#', "V{channel:X}2"),
            Self::ClearCounter(channel) => request!('$', "C{channel:X}"),
            Self::SetDebounce(steps) => request!('~', "X4{steps:02X}"),
            Self::ReadDebounce => request!('~', "X4"),
            Self::ClearLatches => request!('$', "C"),
            Self::ReadLatches(latch) => request!('$', "L{}", bit(latch == Latch::High)),
            Self::SetActiveStates(states) => request!('~', "D{}{}", bit(states.input), bit(states.output)),
            Self::ReadActiveStates => request!('~', "D"),
            Self::HostOk => out.write_str("~**"),
            Self::ReadWatchdogStatus => request!('~', "0"),
            Self::ClearWatchdog => request!('~', "1"),
            Self::ReadWatchdog => request!('~', "2"),
            Self::SetWatchdog { enabled, tenths } => request!('~', "3{}{tenths:02X}", bit(enabled)),
            Self::StorePreset(preset) => request!('~', "5{}", letter(preset)),
            Self::ReadPreset(preset) => request!('~', "4{}", letter(preset)),
        }
    }

    /// `None` if nothing answers.
    pub(super) fn reply(self, address: u8) -> Option<Shape> {
        let addressed = |digits| Shape::Addressed(address, digits);
        Some(match self {
            Self::Reboot | Self::SampleAll | Self::HostOk => return None,
            Self::SetConfig { address: new, .. } => Shape::Addressed(new, ""),
            // A module in INIT mode listens at 00, and may tell its stored address.
            Self::ReadConfig if address == 0 => Shape::Bare("hhhhhhhh"),
            Self::ReadConfig => addressed("hhhhhh"),
            Self::ReadFirmware | Self::ReadName => Shape::Text,
            Self::ReadResetStatus | Self::ReadOverflowMode => addressed("b"),
            Self::ReadProtocol | Self::ReadLeds | Self::ReadActiveStates => addressed("bb"),
            Self::ReadDebounce | Self::ReadWatchdogStatus => addressed("hh"),
            Self::ReadWatchdog => addressed("bhh"),
            Self::ReadPreset(_) => addressed("hhhh"),
            Self::ReadCounter(_) => addressed("ddddd"),
            Self::ReadCounterWithOverflow(..) => addressed("bddddd"),
            Self::ReadIo | Self::ReadLatches(_) => Shape::Bare("hhhh00"),
            Self::ReadSample => Shape::Bare("bhhhh00"),
            Self::ShortRead => Shape::Prompt("hhhh"),
            Self::ExtendedReadOutputs | Self::ExtendedReadInputs => Shape::Prompt("hhhhhhhh"),
            Self::ExtendedReadOutput(_) | Self::ExtendedReadInput(_) => Shape::Prompt("b"),
            Self::WriteByte(_)
            | Self::WriteWord(_)
            | Self::WriteLowByte(_)
            | Self::WriteHighByte(_)
            | Self::WriteBit(..)
            | Self::WriteLowBit(..)
            | Self::WriteHighBit(..)
            | Self::ShortWrite { .. }
            | Self::ExtendedWrite(_)
            | Self::ExtendedWriteBit(..) => Shape::Prompt(""),
            Self::SoftInit
            | Self::SetSoftInitSeconds(_)
            | Self::SetName(_)
            | Self::SetProtocol { .. }
            | Self::FactoryReset
            | Self::SetLeds(_)
            | Self::SetOverflowMode(_)
            | Self::ClearCounter(_)
            | Self::SetDebounce(_)
            | Self::ClearLatches
            | Self::SetActiveStates(_)
            | Self::ClearWatchdog
            | Self::SetWatchdog { .. }
            | Self::StorePreset(_) => addressed(""),
        })
    }

    /// Whether a module that has checksums off would take this command's checksum for data, and change
    /// something. `@01` with its checksum is `@01A1`, which switches outputs.
    pub fn checksum_can_pass_for_data(self) -> bool {
        matches!(
            self,
            Self::ShortRead
                | Self::ShortWrite { digits: 2, .. }
                | Self::WriteByte(_)
                | Self::SetName(_)
                | Self::ReadLeds
                | Self::ReadDebounce
                | Self::ReadActiveStates
        )
    }
}
