//! The vendor's Modbus function 0x46, which reads and writes settings.

use super::module::{Module, UNITS, baud_of};
use crate::modbus::Exception;

pub(super) const CODE: u8 = 0x46;

const READ_NAME: u8 = 0x00;
const SET_ADDRESS: u8 = 0x04;
const READ_PORT: u8 = 0x05;
const SET_PORT: u8 = 0x06;
const READ_FIRMWARE: u8 = 0x20;
const SET_COUNT_EDGE: u8 = 0x21;
const READ_COUNT_EDGE: u8 = 0x22;
const SET_POWER_ON_VALUE: u8 = 0x27;
const READ_POWER_ON_VALUE: u8 = 0x28;
const SET_ACTIVE_STATES: u8 = 0x29;
const READ_ACTIVE_STATES: u8 = 0x2A;
const SET_LEDS: u8 = 0x80;
const READ_LEDS: u8 = 0x81;

/// The bytes that follow a sub-function in a request.
pub(super) fn request_length(sub_function: u8) -> Option<usize> {
    match sub_function {
        READ_NAME | READ_COUNT_EDGE | READ_POWER_ON_VALUE | READ_ACTIVE_STATES | READ_LEDS => Some(0),
        READ_PORT | READ_FIRMWARE | SET_ACTIVE_STATES | SET_LEDS => Some(1),
        SET_ADDRESS | SET_COUNT_EDGE | SET_POWER_ON_VALUE => Some(4),
        SET_PORT => Some(8),
        _ => None,
    }
}

/// Takes and returns what follows the function code.
pub(super) fn serve(module: &mut Module, request: &[u8]) -> Result<Vec<u8>, Exception> {
    let (&sub_function, data) = request.split_first().ok_or(Exception::ILLEGAL_ADDRESS)?;
    let (input_mask, output_mask) = (module.model.input_mask(), module.model.output_mask());
    let reply = match (sub_function, data) {
        (SET_COUNT_EDGE | READ_COUNT_EDGE, _) if input_mask == 0 => return Err(Exception::ILLEGAL_ADDRESS),
        (SET_POWER_ON_VALUE | READ_POWER_ON_VALUE, _) if output_mask == 0 => {
            return Err(Exception::ILLEGAL_ADDRESS);
        }
        (READ_NAME, []) => (u32::from(module.model.number()) << 8).to_be_bytes().to_vec(),
        (SET_ADDRESS, &[address, 0, 0, 0]) => set_address(module, address).map(|()| vec![0; 4])?,
        (READ_PORT, [0]) => {
            let port = module.stored.port;
            vec![0, port.baud_code(), 0, 0, 0, port.modbus.into(), 0, module.stored.crc_check.into()]
        }
        (SET_PORT, &[0, baud_code, 0, 0, 0, protocol, 0, crc_check]) => {
            let baud = baud_of(baud_code);
            if let (Some(baud), 0 | 1, 0 | 1) = (baud, protocol, crc_check) {
                module.stored.port.baud = baud;
                module.stored.port.modbus = protocol == 1;
                module.stored.crc_check = crc_check == 1;
            }
            // Each setting has a result byte of its own.
            vec![0, baud.is_none().into(), 0, 0, 0, (protocol > 1).into(), 0, (crc_check > 1).into()]
        }
        (READ_FIRMWARE, [0]) => firmware(module).to_vec(),
        (SET_COUNT_EDGE, &[a, b, c, d]) => {
            let rising = u32::from_le_bytes([a, b, c, d]) & input_mask;
            allowed(rising == 0 || rising == input_mask)?;
            module.stored.counting.rising_edge = rising != 0;
            vec![0]
        }
        (READ_COUNT_EDGE, []) => vec![module.stored.counting.rising_edge.into()],
        (SET_POWER_ON_VALUE, &[a, b, c, d]) => {
            module.stored.power_on_value = u32::from_le_bytes([a, b, c, d]) & output_mask;
            vec![0]
        }
        (READ_POWER_ON_VALUE, []) => module.stored.power_on_value.to_le_bytes().to_vec(),
        (SET_ACTIVE_STATES, &[bits]) => set_active_states(module, bits).map(|()| vec![0])?,
        (READ_ACTIVE_STATES, []) => vec![active_states(module)],
        (SET_LEDS, &[bits]) => set_leds(module, bits).map(|()| vec![0])?,
        (READ_LEDS, []) => vec![leds(module)],
        _ if request_length(sub_function).is_some() => return Err(Exception::ILLEGAL_VALUE),
        _ => return Err(Exception::ILLEGAL_ADDRESS),
    };
    Ok([&[sub_function], &reply[..]].concat())
}

pub(super) fn firmware(module: &Module) -> [u8; 3] {
    [0x0D, module.firmware.0, module.firmware.1]
}

/// It comes into force at the next power-on.
pub(super) fn set_address(module: &mut Module, address: u8) -> Result<(), Exception> {
    allowed(UNITS.contains(&address)).map(|()| module.stored.port.address = address)
}

pub(super) fn leds(module: &Module) -> u8 {
    u8::from(module.stored.input_leds) | u8::from(module.stored.output_leds) << 1
}

pub(super) fn set_leds(module: &mut Module, bits: u8) -> Result<(), Exception> {
    allowed(bits <= 3)?;
    (module.stored.input_leds, module.stored.output_leds) = (bits & 1 != 0, bits & 2 != 0);
    Ok(())
}

/// The output bit has the opposite sense of the ASCII command's.
pub(super) fn active_states(module: &Module) -> u8 {
    u8::from(module.stored.active_input_reads) | u8::from(module.stored.outputs_inverted) << 1
}

pub(super) fn set_active_states(module: &mut Module, bits: u8) -> Result<(), Exception> {
    allowed(bits <= 3).map(|()| module.set_active_states(bits & 1 != 0, bits & 2 != 0))
}

pub(super) fn allowed(value_is_valid: bool) -> Result<(), Exception> {
    value_is_valid.then_some(()).ok_or(Exception::ILLEGAL_VALUE)
}
