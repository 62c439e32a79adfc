//! The 50 ASCII commands: the text of each, and the shape of its reply.

use std::fmt::{self, Write as _};

use arrayvec::ArrayString;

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
    /// The request for `address`, without checksum and CR, and the shape of its reply if it has one.
    pub(super) fn spell(self, address: u8) -> (ArrayString<32>, Option<Shape>) {
        use Shape::{Bare, Prompt, Text};
        let (bit, letter) = (u8::from, |preset| if preset == Preset::Safe { 'S' } else { 'P' });
        let signed = |pattern| Shape::Addressed(address, pattern);
        let (done, written) = (signed(""), Prompt(""));
        let to_all = |text| (ArrayString::from(text).expect("it is short"), None);
        let spell = |lead: char, rest: fmt::Arguments<'_>, reply| {
            let mut text = ArrayString::new();
            write!(text, "{lead}{address:02X}{rest}").expect("no command is that long");
            (text, reply)
        };
        // The reply, the lead character, and the format of what follows the address.
        macro_rules! row {
            ($reply:expr, $lead:literal, $($rest:tt)*) => { spell($lead, format_args!($($rest)*), $reply.into()) };
        }
        match self {
            Self::SetConfig { address: new, baud_code, format } => {
                row!(Shape::Addressed(new, ""), '%', "{new:02X}{DIO_TYPE:02X}{baud_code:02X}{format:02X}")
            }
            // A module in INIT mode listens at 00, and may tell its stored address.
            Self::ReadConfig if address == 0 => row!(Bare("hhhhhhhh"), '$', "2"),
            Self::ReadConfig => row!(signed("hhhhhh"), '$', "2"),
            Self::SoftInit => row!(done, '~', "I"),
            Self::SetSoftInitSeconds(seconds) => row!(done, '~', "T{seconds:02X}"),
            Self::ReadResetStatus => row!(signed("b"), '$', "5"),
            Self::ReadFirmware => row!(Text, '$', "F"),
            Self::ReadName => row!(Text, '$', "M"),
            Self::SetName(name) => row!(done, '~', "O{name}"),
            Self::SetProtocol { modbus } => row!(done, '$', "P{}", bit(modbus)),
            Self::ReadProtocol => row!(signed("bb"), '$', "P"),
            Self::Reboot => row!(None, '$', "RS"),
            Self::FactoryReset => row!(done, '$', "S1"),
            Self::SetLeds(leds) => row!(done, '~', "X3{}{}", bit(leds.input), bit(leds.output)),
            Self::ReadLeds => row!(signed("bb"), '~', "X3"),
            Self::SampleAll => to_all("#**"),
            Self::ReadSample => row!(Bare("bhhhh00"), '$', "4"),
            Self::ReadIo => row!(Bare("hhhh00"), '$', "6"),
            Self::WriteByte(value) => row!(written, '#', "00{value:02X}"),
            Self::WriteWord(value) => row!(written, '#', "00{value:04X}"),
            Self::WriteLowByte(value) => row!(written, '#', "0A{value:02X}"),
            Self::WriteHighByte(value) => row!(written, '#', "0B{value:02X}"),
            Self::WriteBit(channel, on) => row!(written, '#', "1{channel:X}0{}", bit(on)),
            Self::WriteLowBit(channel, on) => row!(written, '#', "A{channel:X}0{}", bit(on)),
            Self::WriteHighBit(channel, on) => row!(written, '#', "B{channel:X}0{}", bit(on)),
            Self::ShortRead => row!(Prompt("hhhh"), '@', ""),
            Self::ShortWrite { value, digits } => row!(written, '@', "{value:0digits$X}"),
            Self::ExtendedWrite(value) => row!(written, '@', "DO{value:08X}"),
            Self::ExtendedReadOutputs => row!(Prompt("hhhhhhhh"), '@', "DO"),
            Self::ExtendedWriteBit(channel, on) => row!(written, '@', "DO{channel:02X}{}", bit(on)),
            Self::ExtendedReadOutput(channel) => row!(Prompt("b"), '@', "DO{channel:02X}"),
            Self::ExtendedReadInput(channel) => row!(Prompt("b"), '@', "DI{channel:02X}"),
            Self::ExtendedReadInputs => row!(Prompt("hhhhhhhh"), '@', "DI"),
            Self::ReadCounter(channel) => row!(signed("ddddd"), '#', "{channel:X}"),
            Self::SetOverflowMode(on) => row!(done, '$', "V{}", bit(on)),
            Self::ReadOverflowMode => row!(signed("b"), '$', "V"),
            Self::ReadCounterWithOverflow(channel, after) => {
                let clearing = match after {
                    AfterRead::Keep => 0,
                    AfterRead::ClearOverflow => 1,
                    AfterRead::ClearAll => 2,
                };
                row!(signed("bddddd"), '#', "V{channel:X}{clearing}")
            }
            Self::ClearCounter(channel) => row!(done, '$', "C{channel:X}"),
            Self::SetDebounce(steps) => row!(done, '~', "X4{steps:02X}"),
            Self::ReadDebounce => row!(signed("hh"), '~', "X4"),
            Self::ClearLatches => row!(done, '$', "C"),
            Self::ReadLatches(latch) => row!(Bare("hhhh00"), '$', "L{}", bit(latch == Latch::High)),
            Self::SetActiveStates(states) => row!(done, '~', "D{}{}", bit(states.input), bit(states.output)),
            Self::ReadActiveStates => row!(signed("bb"), '~', "D"),
            Self::HostOk => to_all("~**"),
            Self::ReadWatchdogStatus => row!(signed("hh"), '~', "0"),
            Self::ClearWatchdog => row!(done, '~', "1"),
            Self::ReadWatchdog => row!(signed("bhh"), '~', "2"),
            Self::SetWatchdog { enabled, tenths } => row!(done, '~', "3{}{tenths:02X}", bit(enabled)),
            Self::StorePreset(preset) => row!(done, '~', "5{}", letter(preset)),
            Self::ReadPreset(preset) => row!(signed("hhhh"), '~', "4{}", letter(preset)),
        }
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
