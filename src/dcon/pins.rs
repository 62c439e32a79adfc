//! A port's line settings, modem pins and flow control, by the vendor's codes.

use std::io;

use super::{ComPort, Error, Result, Status};
use crate::link::serial::{Control, InputPin, LineSettings, Parity, PinMode, PortSetup, StopBits};
use crate::settings::Rts;

/// The `DCB` mode in which RTS is high only while sending.
const RTS_TOGGLE: i32 = 3;

impl ComPort {
    pub fn set_line(&mut self, format: LineSettings) -> Result<()> {
        self.set_up(PortSetup { format, ..self.setup() }).map(|()| self.options.format = format)
    }

    pub fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.set_line(LineSettings { baud, ..self.options.format })
    }

    pub fn set_break(&mut self, on: bool) -> Result<()> {
        let outcome = self.line.lock().line().set_break(on, self.options.connect_time);
        outcome.map_err(|error| Status::Function.because(error))
    }

    pub fn queued_output(&mut self) -> Result<usize> {
        let outcome = self.line.lock().line().queued_output(self.options.connect_time);
        outcome.map_err(|error| Status::Receive.because(error))
    }

    pub fn input_pin(&mut self, code: i32) -> Result<bool> {
        let pin = match code {
            0 => InputPin::ClearToSend,
            1 => InputPin::DataSetReady,
            2 => InputPin::Ring,
            3 => InputPin::CarrierDetect,
            _ => return Err(bad_code("pin", code)),
        };
        self.line
            .lock()
            .line()
            .pin(pin, self.options.connect_time)
            .map_err(|error| Status::Receive.because(error))
    }

    /// Bit 0 of `pins` is DTR and bit 1 is RTS.
    pub fn set_output_pins(&mut self, pins: i32, mode: i32) -> Result<()> {
        let (mode, control) = (pin_mode(mode)?, self.setup().control);
        match pins {
            1 => self.set_control(Control { dtr: mode, ..control }, self.setup().direction),
            2 => self.set_control(Control { rts: mode, ..control }, self.configured_direction),
            3 => self.set_control(Control { dtr: mode, rts: mode, ..control }, self.configured_direction),
            _ => Err(bad_code("pin", pins)),
        }
    }

    pub fn flow_control(&self, member: i32) -> Result<u16> {
        let control = self.setup().control;
        Ok(match member {
            0 => control.wait_for_cts.into(),
            1 if self.setup().direction != Rts::Off => RTS_TOGGLE as u16,
            1 => control.rts as u16,
            2 => control.wait_for_dsr.into(),
            3 => control.dtr as u16,
            4 => control.obey_xoff.into(),
            5 => control.send_xoff.into(),
            _ => return Err(bad_code("member", member)),
        })
    }

    pub fn set_flow_control(&mut self, member: i32, mode: i32) -> Result<()> {
        let (mut control, mut direction) = (self.setup().control, self.setup().direction);
        match member {
            0 => control.wait_for_cts = mode != 0,
            1 if mode == RTS_TOGGLE && direction == Rts::Off => direction = Rts::HighToSend,
            1 if mode == RTS_TOGGLE => {}
            1 => (control.rts, direction) = (pin_mode(mode)?, self.configured_direction),
            2 => control.wait_for_dsr = mode != 0,
            3 => control.dtr = pin_mode(mode)?,
            4 => control.obey_xoff = mode != 0,
            5 => control.send_xoff = mode != 0,
            _ => return Err(bad_code("member", member)),
        }
        self.set_control(control, direction)
    }

    pub fn set_parity_error_byte(&mut self, parity_error_byte: Option<u8>) -> Result<()> {
        self.set_control(Control { parity_error_byte, ..self.setup().control }, self.setup().direction)
    }

    fn set_control(&mut self, control: Control, direction: Rts) -> Result<()> {
        self.set_up(PortSetup { control, direction, ..self.setup() })
    }

    fn setup(&self) -> PortSetup {
        self.line.lock().line().setup()
    }

    fn set_up(&mut self, setup: PortSetup) -> Result<()> {
        self.line.lock().line().set_up(setup, self.options.connect_time).map_err(|error| set_up_error(&error))
    }
}

fn pin_mode(code: i32) -> Result<PinMode> {
    match code {
        0 => Ok(PinMode::Off),
        1 => Ok(PinMode::On),
        2 => Ok(PinMode::Handshake),
        _ => Err(bad_code("mode", code)),
    }
}

fn bad_code(name: &str, code: i32) -> Error {
    Status::Data.because(format_args!("there is no {name} {code}"))
}

pub(super) fn set_up_error(error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported => Status::SettingsRefused,
        _ => Status::CannotOpen,
    }
    .because(error)
}

/// From the vendor's codes. Programs pass 1 for "one stop bit", and the vendor gives them two.
pub fn line_settings(baud: u32, data_bits: u8, parity: u8, stop_bits: u8) -> Result<LineSettings> {
    let refuse = |name: &str, code: u8, last: u8| {
        Status::SettingsRefused.because(format_args!("the {name} code {code} is not 0 to {last}"))
    };
    let parities = [Parity::None, Parity::Odd, Parity::Even, Parity::Mark, Parity::Space];
    let parity = *parities.get(usize::from(parity)).ok_or_else(|| refuse("parity", parity, 4))?;
    let stop_bits = match stop_bits {
        0 => StopBits::One,
        1 | 2 => StopBits::Two,
        code => return Err(refuse("stop bit", code, 2)),
    };
    Ok(LineSettings { baud, data_bits, parity, stop_bits })
}
