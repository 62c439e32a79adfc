//! Opening a card, and its inputs and outputs.

use std::ffi::c_char;
use std::time::Duration;

use super::constants::{IOCARD_DATA_PORT, IOCARD_REPLY_SIZE};
use super::{CARDS, bad_argument, with_card};
use crate::ffi::narrow::{ByteArg, WordArg};
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{self, Out, OutArray};
use crate::iocard::{Card, MAX_LINE, Options, Transport};

const _: () = assert!(IOCARD_REPLY_SIZE as usize > MAX_LINE);

fn open(host: &str, port: u16, transport: Transport, timeout_ms: u32) -> Result<i32, OwnFailure> {
    let port = if port == 0 { IOCARD_DATA_PORT } else { port };
    let mut options = Options { port, transport, ..Options::default() };
    if timeout_ms != 0 {
        options.timeout = Duration::from_millis(timeout_ms.into());
    }
    Ok(CARDS.insert(Card::open(host, &options)?))
}

/// Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
/// (default 1000) limits each command, reconnecting included. The card serves one client at a time.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_open(
    host: *const c_char,
    port: WordArg,
    timeout_ms: u32,
    card: *mut i32,
) -> i32 {
    own_guard(traced!(IOCARD_open(host, port, timeout_ms, card)), || {
        // SAFETY: the caller's side of the pointer contract.
        let (host, card) = unsafe { (pointers::read_text(host, "host")?, Out::new(card, "card")?) };
        card.write(open(&host, port.get(), Transport::Tcp, timeout_ms)?);
        Ok(())
    })
}

/// As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
/// or 0 if the bridge answers whoever asked last.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_open_udp(
    host: *const c_char,
    port: WordArg,
    local_port: WordArg,
    timeout_ms: u32,
    card: *mut i32,
) -> i32 {
    let (port, local_port) = (port.get(), local_port.get());
    own_guard(traced!(IOCARD_open_udp(host, port, local_port, timeout_ms, card)), || {
        // SAFETY: the caller's side of the pointer contract.
        let (host, card) = unsafe { (pointers::read_text(host, "host")?, Out::new(card, "card")?) };
        card.write(open(&host, port, Transport::Udp { local_port }, timeout_ms)?);
        Ok(())
    })
}

/// Closes the card, and leaves its outputs as they are. A call that another thread has begun ends normally.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_close(card: i32) -> i32 {
    own_guard(traced!(IOCARD_close(card)), || Ok(CARDS.remove(card).map(drop)?))
}

/// Reads the firmware version times 100: 500 for 5.00, 420 for 4.2.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_read_firmware(card: i32, hundredths: *mut u32) -> i32 {
    with_card(traced!(IOCARD_read_firmware(card, hundredths)), card, &|card| {
        outputs!(hundredths);
        hundredths.write(card.read_firmware()?.hundredths());
        Ok(())
    })
}

/// Checks that the card answers.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_ping(card: i32) -> i32 {
    with_card(traced!(IOCARD_ping(card)), card, &|card| Ok(card.ping()?))
}

/// Reads all 48 inputs in one exchange.
/// cbindgen:ptrs-as-arrays=[[boards;3]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_read_inputs(card: i32, boards: *mut u16) -> i32 {
    with_card(traced!(IOCARD_read_inputs(card, boards)), card, &|card| {
        outputs!(boards as [u16; 3]);
        boards.write(card.read_inputs()?);
        Ok(())
    })
}

/// Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_read_board_inputs(card: i32, board: ByteArg, inputs: *mut u16) -> i32 {
    with_card(traced!(IOCARD_read_board_inputs(card, board, inputs)), card, &|card| {
        outputs!(inputs);
        inputs.write(card.read_board_inputs(board.get())?);
        Ok(())
    })
}

/// Reads the four analog inputs as raw counts.
/// cbindgen:ptrs-as-arrays=[[counts;4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_read_analog(card: i32, counts: *mut u16) -> i32 {
    with_card(traced!(IOCARD_read_analog(card, counts)), card, &|card| {
        outputs!(counts as [u16; 4]);
        counts.write(card.read_analog()?);
        Ok(())
    })
}

/// Chooses which inputs latch, and clears every latch.
/// cbindgen:ptrs-as-arrays=[[inputs;3]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_set_latches(card: i32, inputs: *const u16) -> i32 {
    with_card(traced!(IOCARD_set_latches(card, inputs)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let inputs = unsafe { pointers::read(inputs.cast(), "inputs") }?;
        Ok(card.set_latches(inputs)?)
    })
}

/// Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_write_output(card: i32, number: ByteArg, on: ByteArg) -> i32 {
    with_card(traced!(IOCARD_write_output(card, number, on)), card, &|card| {
        Ok(card.write_output(number.get(), on.get() != 0)?)
    })
}

/// Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
/// cbindgen:ptrs-as-arrays=[[values;3], [masks;3]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_write_outputs(card: i32, values: *const u16, masks: *const u16) -> i32 {
    with_card(traced!(IOCARD_write_outputs(card, values, masks)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let (values, masks) =
            unsafe { (pointers::read(values.cast(), "values")?, pointers::read(masks.cast(), "masks")?) };
        card.write_outputs(values, masks)?;
        Ok(())
    })
}

/// Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
/// cbindgen:ptrs-as-arrays=[[boards;3]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_read_outputs(card: i32, boards: *mut u16) -> i32 {
    with_card(traced!(IOCARD_read_outputs(card, boards)), card, &|card| {
        outputs!(boards as [u16; 3]);
        boards.write(card.read_outputs()?);
        Ok(())
    })
}

/// Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_write_power(card: i32, number: ByteArg, on: ByteArg) -> i32 {
    with_card(traced!(IOCARD_write_power(card, number, on)), card, &|card| {
        Ok(card.write_power(number.get(), on.get() != 0)?)
    })
}

/// Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_clear_outputs(card: i32) -> i32 {
    with_card(traced!(IOCARD_clear_outputs(card)), card, &|card| Ok(card.clear_outputs()?))
}

/// Switches off every output and both power outputs. All three commands are tried even if one fails.
#[unsafe(no_mangle)]
pub extern "system" fn IOCARD_all_off(card: i32) -> i32 {
    with_card(traced!(IOCARD_all_off(card)), card, &|card| Ok(card.all_off()?))
}

/// Sends one line of ASCII, once, adding the CR. Gives the reply from its ">" to before its CR, with a
/// terminator. capacity must be at least IOCARD_REPLY_SIZE.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_command(
    card: i32,
    line: *const c_char,
    reply: *mut c_char,
    capacity: u32,
) -> i32 {
    with_card(traced!(IOCARD_command(card, line, reply, capacity)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let (line, reply) =
            unsafe { (pointers::read_text(line, "line")?, OutArray::new(reply, capacity, "reply")?) };
        if capacity < IOCARD_REPLY_SIZE {
            return Err(bad_argument(format_args!(
                "a reply needs {IOCARD_REPLY_SIZE} bytes, not {capacity}"
            )));
        }
        Ok(reply.write_text(&card.raw(&line)?)?)
    })
}
