//! A module's error, warning and information values.

use std::fmt;

/// What a module reports. Each value counts only if its flag is set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Status {
    /// Bits 0 to 3: `error`, `warning`, `info` and `internal` are valid.
    pub flags: u8,
    /// An `HEIE_*` device code.
    pub error: u8,
    /// An `HEIE_*` device code.
    pub warning: u8,
    /// An `HEIE_*` device code.
    pub info: u8,
    /// The channel, or the mask of channels, that one of the codes is about.
    pub internal: u8,
}

impl Status {
    /// The flag of `error`.
    pub const ERROR: u8 = 1;
    /// The flag of `warning`.
    pub const WARNING: u8 = 2;
    /// The flag of `info`.
    pub const INFO: u8 = 4;
    /// The flag of `internal`.
    pub const INTERNAL: u8 = 8;

    /// Whether there is no error, warning or information.
    pub fn is_clear(&self) -> bool {
        self.flags & (Self::ERROR | Self::WARNING | Self::INFO) == 0
    }

    fn explain(&self, code: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const FAULT_BITS_405: [&str; 5] =
            ["terminal block off", "external supply low", "fuse blown", "bus error", "failed to start"];
        let set_bits = |mask: u8| (0..8_usize).filter(move |bit| mask >> bit & 1 == 1);
        match code {
            33..=63 => set_bits(code & 0x1F).try_for_each(|bit| write!(f, ", {}", FAULT_BITS_405[bit])),
            117 => f.write_str(", write to an analog channel that does not exist"),
            121 => write!(f, ", analog input channel {} failed", self.internal),
            122 => f.write_str(", some analog input channels are unused"),
            139 => write!(f, ", broken transmitter on channel {}", self.internal),
            142 => {
                f.write_str(", failed channels")?;
                set_bits(self.internal).try_for_each(|channel| write!(f, " {channel}"))
            }
            153 => f.write_str(", module not responding"),
            154 => f.write_str(", base changed"),
            155 => f.write_str(", module failed"),
            200..=216 => write!(f, ", unused analog input channels: {}", code - 200),
            _ => Ok(()),
        }
    }
}

/// As in "error 139, broken transmitter on channel 2", or "ok".
impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_clear() {
            return f.write_str("ok");
        }
        let levels = [
            (Self::ERROR, "error", self.error),
            (Self::WARNING, "warning", self.warning),
            (Self::INFO, "info", self.info),
        ];
        let flagged = levels.into_iter().filter(|(flag, ..)| self.flags & flag != 0);
        flagged.enumerate().try_for_each(|(number, (_, level, code))| {
            write!(f, "{}{level} {code}", if number == 0 { "" } else { "; " })?;
            self.explain(code, f)
        })
    }
}
