//! The card's I2C and RS-485 ports.

use std::ffi::c_char;
use std::time::Duration;

use super::constants::{IOCARD_RS485_HEX, IOCARD_RS485_TEXT};
use super::{bad_argument, with_card};
use crate::ffi::narrow::{ByteArg, WordArg};
use crate::ffi::own_status::OwnFailure;
use crate::ffi::pointers::{self, Out, OutArray};
use crate::iocard::{I2cStep, MAX_LINE, Rs485Mode};

/// The most that one RS-485 read hands over, so that a huge capacity is not allocated.
const MAX_READ: u32 = 65_536;

/// # Safety
/// `data` is null or readable for `length` bytes.
unsafe fn read_bytes(data: *const u8, length: u32) -> Result<Vec<u8>, OwnFailure> {
    if length as usize > MAX_LINE {
        return Err(bad_argument(format_args!("{length} bytes do not fit in one command")));
    }
    let mut bytes = vec![0; length as usize];
    // SAFETY: promised by the caller.
    unsafe { pointers::read_into(data, &mut bytes, "data") }?;
    Ok(bytes)
}

fn read_step(address: u8, length: u32) -> Result<I2cStep, OwnFailure> {
    let too_long = |_| bad_argument(format_args!("an I2C read takes at most 255 bytes, not {length}"));
    Ok(I2cStep::Read { address, length: length.try_into().map_err(too_long)? })
}

/// Sets the I2C clock, from 1 to 9999 kHz.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_i2c_set_frequency(card: i32, kilohertz: WordArg) -> i32 {
    let kilohertz = kilohertz.get();
    with_card(traced!(IOCARD_i2c_set_frequency(card, kilohertz)), card, &|card| {
        card.i2c(&[I2cStep::Frequency { kilohertz }])?;
        Ok(())
    })
}

/// Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27, where a
/// write can switch outputs without IOCARD_read_outputs showing it.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_i2c_write(
    card: i32,
    address: ByteArg,
    data: *const u8,
    length: u32,
) -> i32 {
    with_card(traced!(IOCARD_i2c_write(card, address, data, length)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let data = unsafe { read_bytes(data, length) }?;
        card.i2c(&[I2cStep::Write { address: address.get(), data }])?;
        Ok(())
    })
}

/// Reads 1 to 255 bytes from the device at a 7-bit address.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_i2c_read(
    card: i32,
    address: ByteArg,
    data: *mut u8,
    length: u32,
) -> i32 {
    with_card(traced!(IOCARD_i2c_read(card, address, data, length)), card, &|card| {
        outputs!(data[length]);
        Ok(data.write(&card.i2c(&[read_step(address.get(), length)?])?)?)
    })
}

/// Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_i2c_write_read(
    card: i32,
    address: ByteArg,
    data: *const u8,
    length: u32,
    reply: *mut u8,
    reply_length: u32,
) -> i32 {
    let address = address.get();
    with_card(
        traced!(IOCARD_i2c_write_read(card, address, data, length, reply, reply_length)),
        card,
        &|card| {
            // SAFETY: the caller's side of the pointer contract.
            let (data, reply) =
                unsafe { (read_bytes(data, length)?, OutArray::new(reply, reply_length, "reply")?) };
            Ok(reply
                .write(&card.i2c(&[I2cStep::Write { address, data }, read_step(address, reply_length)?])?)?)
        },
    )
}

/// Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and bytes
/// in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and length their
/// number. data may be null if nothing is read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_i2c_transaction(
    card: i32,
    steps: *const c_char,
    data: *mut u8,
    capacity: u32,
    length: *mut u32,
) -> i32 {
    with_card(traced!(IOCARD_i2c_transaction(card, steps, data, capacity, length)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let (steps, data, length) = unsafe {
            (
                pointers::read_text(steps, "steps")?,
                OutArray::new(data, capacity, "data"),
                Out::new(length, "length")?,
            )
        };
        let words = steps.split(' ').filter(|word| !word.is_empty());
        let steps: Vec<I2cStep> = words.map(str::parse).collect::<Result<_, _>>()?;
        let needed: usize = steps.iter().map(I2cStep::read_length).sum();
        if needed > capacity as usize {
            return Err(bad_argument(format_args!(
                "the steps read {needed} bytes, and capacity is {capacity}"
            )));
        }
        let data = (needed > 0).then_some(data).transpose()?;
        let bytes = card.i2c(&steps)?;
        if let Some(data) = data {
            data.write(&bytes)?;
        }
        length.write(bytes.len() as u32);
        Ok(())
    })
}

/// Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_rs485_set_mode(card: i32, mode: u32) -> i32 {
    with_card(traced!(IOCARD_rs485_set_mode(card, mode)), card, &|card| {
        let mode = match mode {
            IOCARD_RS485_TEXT => Rs485Mode::Text,
            IOCARD_RS485_HEX => Rs485Mode::Hex,
            _ => return Err(bad_argument(format_args!("the mode is 0 for text or 1 for hex, not {mode}"))),
        };
        Ok(card.rs485_set_mode(mode)?)
    })
}

/// Reads how the card collects what it receives.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_get_mode(card: i32, mode: *mut u32) -> i32 {
    with_card(traced!(IOCARD_rs485_get_mode(card, mode)), card, &|card| {
        outputs!(mode);
        mode.write(match card.rs485_mode()? {
            Rs485Mode::Text => IOCARD_RS485_TEXT,
            Rs485Mode::Hex => IOCARD_RS485_HEX,
        });
        Ok(())
    })
}

/// Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_set_baud(card: i32, baud: u32, achieved: *mut u32) -> i32 {
    with_card(traced!(IOCARD_rs485_set_baud(card, baud, achieved)), card, &|card| {
        outputs!(achieved);
        achieved.write(card.rs485_set_baud(baud)?);
        Ok(())
    })
}

/// Reads the achieved baud rate.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_get_baud(card: i32, baud: *mut u32) -> i32 {
    with_card(traced!(IOCARD_rs485_get_baud(card, baud)), card, &|card| {
        outputs!(baud);
        baud.write(card.rs485_baud()?);
        Ok(())
    })
}

/// Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the card
/// could take a part for a command is sent as hex, which puts the same bytes on the bus.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_write_text(card: i32, text: *const c_char) -> i32 {
    with_card(traced!(IOCARD_rs485_write_text(card, text)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let text = unsafe { pointers::borrow_text(text, "text") }?;
        Ok(card.rs485_write_text(text)?)
    })
}

/// Sends 1 to 255 bytes, once.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_write_bytes(card: i32, data: *const u8, length: u32) -> i32 {
    with_card(traced!(IOCARD_rs485_write_bytes(card, data, length)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let data = unsafe { read_bytes(data, length) }?;
        Ok(card.rs485_write_bytes(&data)?)
    })
}

/// In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it with
/// its LF and a terminator, and length without the terminator: 0 if there is none. What does not fit is
/// kept for the next read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_read_text(
    card: i32,
    wait_ms: u32,
    text: *mut c_char,
    capacity: u32,
    length: *mut u32,
) -> i32 {
    with_card(traced!(IOCARD_rs485_read_text(card, wait_ms, text, capacity, length)), card, &|card| {
        outputs!(text[capacity], length);
        let mut buffer = vec![0; capacity.saturating_sub(1).min(MAX_READ) as usize];
        let count = card.rs485_read_text(&mut buffer, Duration::from_millis(wait_ms.into()))?;
        text.write_text(&buffer[..count])?;
        length.write(count as u32);
        Ok(())
    })
}

/// In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms is
/// over; 0 asks once. length may be 0. What does not fit, or came before a failure, is kept for the next read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_rs485_read_bytes(
    card: i32,
    wait_ms: u32,
    data: *mut u8,
    capacity: u32,
    length: *mut u32,
) -> i32 {
    with_card(traced!(IOCARD_rs485_read_bytes(card, wait_ms, data, capacity, length)), card, &|card| {
        outputs!(data[capacity], length);
        let mut buffer = vec![0; capacity.min(MAX_READ) as usize];
        let count = card.rs485_read_bytes(&mut buffer, Duration::from_millis(wait_ms.into()))?;
        data.write(&buffer[..count])?;
        length.write(count as u32);
        Ok(())
    })
}
