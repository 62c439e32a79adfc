//! The card's commands as they go on the wire.

use std::fmt;

use super::order::Marker;
use super::{I2cStep, Rs485Mode};

/// Its `Display` is the line without the CR. Arguments are checked before a command is made.
#[derive(Clone, Copy, Debug)]
pub(super) enum Command<'a> {
    Version,
    Ping,
    BoardInputs(u8),
    Inputs,
    Analog,
    Output(u8, bool),
    Power(u8, bool),
    Clear,
    SetByMask { values: [u16; 3], masks: [u16; 3] },
    GetOutputs,
    SetLatch([u16; 3]),
    I2c(&'a [I2cStep]),
    SetMode(Rs485Mode),
    GetMode,
    SetBaud(u32),
    GetBaud,
    WriteText(&'a str),
    ReadText,
    WriteHex(&'a [u8]),
    ReadHex,
    Raw(&'a str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    None,
    /// Doing it twice is the same as doing it once.
    Repeatable,
    /// It must never be sent a second time.
    Once,
}

impl Command<'_> {
    pub fn effect(&self) -> Effect {
        use Command::*;
        match self {
            Version | Ping | BoardInputs(_) | Inputs | Analog | GetOutputs | GetMode | GetBaud => {
                Effect::None
            }
            Output(..) | Power(..) | Clear | SetByMask { .. } | SetMode(_) | SetBaud(_) => Effect::Repeatable,
            SetLatch(_) | I2c(_) | WriteText(_) | ReadText | WriteHex(_) | ReadHex | Raw(_) => Effect::Once,
        }
    }

    /// The marker whose reply looks like this command's.
    pub fn marker(&self) -> Option<Marker> {
        match self {
            Self::Version => Some(Marker::Version),
            Self::Ping => Some(Marker::Ping),
            Self::Raw(line) => [Marker::Version, Marker::Ping]
                .into_iter()
                .find(|marker| line.trim().eq_ignore_ascii_case(marker.line().trim())),
            _ => None,
        }
    }
}

impl fmt::Display for Command<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Version => f.write_str("VER"),
            Self::Ping => f.write_str("PING"),
            Self::BoardInputs(board) => write!(f, "IN{board}"),
            Self::Inputs => f.write_str("IND"),
            Self::Analog => f.write_str("INA"),
            Self::Output(number, on) => write!(f, "OUT{number:02} {}", u8::from(on)),
            Self::Power(number, on) => write!(f, "PWR{number} {}", u8::from(on)),
            Self::Clear => f.write_str("CLEAR"),
            Self::SetByMask { values, masks } => {
                f.write_str("SETBYMASK")?;
                values.iter().chain(&masks).try_for_each(|word| write!(f, " {word:04X}"))
            }
            Self::GetOutputs => f.write_str("GETOUT"),
            Self::SetLatch(boards) => {
                let [main, first, second] = boards.map(u16::swap_bytes);
                write!(f, "SETLATCH {main:04X}{first:04X}{second:04X}0000")
            }
            Self::I2c(steps) => {
                f.write_str("I2CEXT")?;
                steps.iter().try_for_each(|step| write!(f, " {step}"))
            }
            Self::SetMode(mode) => write!(f, "RS485SETMODE {}", u8::from(mode == Rs485Mode::Hex)),
            Self::GetMode => f.write_str("RS485GETMODE"),
            Self::SetBaud(baud) => write!(f, "RS485SETBAUD {baud}"),
            Self::GetBaud => f.write_str("RS485GETBAUD"),
            Self::WriteText(text) => write!(f, "RS485WRTEXT {text}"),
            Self::ReadText => f.write_str("RS485RDTEXT"),
            Self::WriteHex(bytes) => {
                write!(f, "RS485WRHEX {:02X}", bytes.len())?;
                bytes.iter().try_for_each(|byte| write!(f, " {byte:02X}"))
            }
            Self::ReadHex => f.write_str("RS485RDHEX"),
            Self::Raw(line) => f.write_str(line),
        }
    }
}
