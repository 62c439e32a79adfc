//! How a serial line is set up.

use std::io;
use std::time::Duration;

use crate::settings::Rts;

/// All that is set on a port, and set again when it is reopened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PortSetup {
    pub format: LineSettings,
    pub control: Control,
    pub direction: Rts,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Parity {
    #[default]
    None,
    Odd,
    Even,
    Mark,
    Space,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum StopBits {
    #[default]
    One,
    /// With five data bits a UART makes this one and a half.
    Two,
}

/// Speed and character format. A `tcp://` server has its own, so there they only give the timing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineSettings {
    pub baud: u32,
    pub data_bits: u8,
    pub parity: Parity,
    pub stop_bits: StopBits,
}

impl LineSettings {
    /// Eight data bits, no parity, one stop bit.
    pub fn new(baud: u32) -> Self {
        Self { baud, data_bits: 8, parity: Parity::None, stop_bits: StopBits::One }
    }

    /// How long `bytes` characters take on the wire.
    pub fn wire_time(&self, bytes: usize) -> Duration {
        let framing = 2 + u64::from(self.parity != Parity::None) + u64::from(self.stop_bits == StopBits::Two);
        let bits = (u64::from(self.data_bits) + framing).saturating_mul(bytes as u64);
        Duration::from_nanos(bits.saturating_mul(1_000_000_000).div_ceil(u64::from(self.baud.max(1))))
    }

    /// The silence that separates Modbus RTU frames: 3.5 characters, and at least 1.75 ms.
    pub fn frame_gap(&self) -> Duration {
        Duration::from_micros((self.wire_time(7).as_nanos() as u64).div_ceil(2000).max(1750))
    }

    pub fn check(&self) -> io::Result<()> {
        let cause = match self {
            Self { baud: 0, .. } => "the baud rate is 0".into(),
            Self { data_bits: 5..=8, .. } => return Ok(()),
            Self { data_bits, .. } => format!("{data_bits} data bits are not 5 to 8"),
        };
        Err(io::Error::new(io::ErrorKind::InvalidInput, cause))
    }
}

/// What drives DTR or RTS. The numbers are those of the Win32 `DCB`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PinMode {
    Off = 0,
    #[default]
    On = 1,
    /// The driver lowers the pin when its input buffer fills.
    Handshake = 2,
}

/// The modem pins and flow control. By default DTR and RTS are raised and nothing holds data back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Control {
    pub dtr: PinMode,
    pub rts: PinMode,
    pub wait_for_cts: bool,
    pub wait_for_dsr: bool,
    pub obey_xoff: bool,
    pub send_xoff: bool,
    /// Stands in for a byte with bad parity on Windows. Linux always gives NUL.
    pub parity_error_byte: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputPin {
    ClearToSend,
    DataSetReady,
    Ring,
    CarrierDetect,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wire_time_counts_start_parity_and_stop_bits() {
        assert_eq!(LineSettings::new(9600).wire_time(960), Duration::from_secs(1));
        let line = LineSettings { baud: 1100, data_bits: 7, parity: Parity::Mark, stop_bits: StopBits::Two };
        assert_eq!(line.wire_time(1), Duration::from_millis(10));
    }

    #[test]
    fn the_frame_gap_counts_the_real_bits_of_a_character() {
        let even = LineSettings { parity: Parity::Even, ..LineSettings::new(9600) };
        let formats = [
            LineSettings::new(9600),
            even,
            LineSettings { stop_bits: StopBits::Two, ..even },
            LineSettings::new(115_200),
        ];
        assert_eq!(formats.map(|format| format.frame_gap().as_micros()), [3646, 4011, 4375, 1750]);
    }
}
