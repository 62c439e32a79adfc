//! The kinds of data that a module has.

use std::fmt;

/// What a block holds. The number is the record's code, and the vendor's `DF_*` constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Format {
    BitIn = 0x03,
    BitOut = 0x04,
    ByteIn = 0x10,
    ByteOut = 0x11,
    WordIn = 0x05,
    WordOut = 0x06,
    DwordIn = 0x08,
    DwordOut = 0x09,
    FloatIn = 0x14,
    FloatOut = 0x15,
    DoubleIn = 0x12,
    DoubleOut = 0x13,
    Config = 0x16,
}

impl Format {
    /// Every format, in the order in which a module of type 5 counts them.
    pub const ALL: &[Self] = &[
        Self::BitIn,
        Self::BitOut,
        Self::ByteIn,
        Self::ByteOut,
        Self::WordIn,
        Self::WordOut,
        Self::DwordIn,
        Self::DwordOut,
        Self::FloatIn,
        Self::FloatOut,
        Self::DoubleIn,
        Self::DoubleOut,
        Self::Config,
    ];

    /// The format with this record code.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.iter().copied().find(|&format| format as u8 == code)
    }

    /// The width of one element.
    pub fn bits(self) -> usize {
        match self {
            Self::BitIn | Self::BitOut => 1,
            Self::ByteIn | Self::ByteOut | Self::Config => 8,
            Self::WordIn | Self::WordOut => 16,
            Self::DwordIn | Self::DwordOut | Self::FloatIn | Self::FloatOut => 32,
            Self::DoubleIn | Self::DoubleOut => 64,
        }
    }

    /// Whether only the module sets it.
    pub fn is_input(self) -> bool {
        matches!(
            self,
            Self::BitIn | Self::ByteIn | Self::WordIn | Self::DwordIn | Self::FloatIn | Self::DoubleIn
        )
    }
}

/// Names one element, as in "discrete input".
impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let element = match self {
            Self::BitIn | Self::BitOut => "discrete",
            Self::ByteIn | Self::ByteOut => "byte",
            Self::WordIn | Self::WordOut => "word",
            Self::DwordIn | Self::DwordOut => "dword",
            Self::FloatIn | Self::FloatOut => "float",
            Self::DoubleIn | Self::DoubleOut => "double",
            Self::Config => return f.write_str("config byte"),
        };
        write!(f, "{element} {}", if self.is_input() { "input" } else { "output" })
    }
}
