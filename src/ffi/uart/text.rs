//! Commands and replies as strings.

use std::ffi::c_char;

use arrayvec::ArrayVec;

use super::transfer::{hand_over, milliseconds, read_bytes, receive};
use crate::dcon::{Framing, MAX_TEXT, Result, Status, table};
use crate::ffi::dcon::{ByteArg, WordArg, WordResult, status_guard};
use crate::ffi::pointers::{self, OutArray};
use crate::link::Instant;

/// Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply up to
/// its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes and a NUL.
/// The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the call took.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Receive_Cmd(
    cPort: ByteArg,
    szCmd: *const c_char,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wChksum: WordArg,
    wT: *mut u16,
) -> WordResult {
    status_guard(traced!(Send_Receive_Cmd(cPort, szCmd, szResult, wTimeOut, wChksum, wT)), || {
        // SAFETY: the contract in `pointers`.
        unsafe { exchange(cPort, szCmd, szResult, wTimeOut, Framing::lines(wChksum.get()), wT) }
    })
}

/// The sending half of Send_Receive_Cmd. The command ends at its first space.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Cmd(cPort: ByteArg, szCmd: *const c_char, wChksum: WordArg) -> WordResult {
    status_guard(traced!(Send_Cmd(cPort, szCmd, wChksum)), || {
        // SAFETY: the contract in `pointers`.
        unsafe { send(cPort, szCmd, Framing::lines(wChksum.get())) }
    })
}

/// The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is kept.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Receive_Cmd(
    cPort: ByteArg,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wChksum: WordArg,
    wT: *mut u16,
) -> WordResult {
    status_guard(traced!(Receive_Cmd(cPort, szResult, wTimeOut, wChksum, wT)), || {
        let framing = Framing::lines(wChksum.get());
        // SAFETY: the contract in `pointers`.
        unsafe {
            receive(cPort, text_result(szResult)?, wT, |port| {
                port.receive_reply(framing, milliseconds(wTimeOut))
            })
        }
    })
}

/// As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
/// towards its 1022 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Receive_Cmd_WithChar(
    cPort: ByteArg,
    szCmd: *const c_char,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wChksum: WordArg,
    wT: *mut u16,
    cEndChar: ByteArg,
) -> WordResult {
    let traced = traced!(Send_Receive_Cmd_WithChar(cPort, szCmd, szResult, wTimeOut, wChksum, wT, cEndChar));
    status_guard(traced, || {
        let framing =
            Framing { reply_end: &[cEndChar.get()], keep_reply_end: true, ..Framing::lines(wChksum.get()) };
        // SAFETY: the contract in `pointers`.
        unsafe { exchange(cPort, szCmd, szResult, wTimeOut, framing, wT) }
    })
}

/// As Send_Cmd, with cEndChar in place of CR.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Cmd_WithChar(
    cPort: ByteArg,
    szCmd: *const c_char,
    wChksum: WordArg,
    cEndChar: ByteArg,
) -> WordResult {
    status_guard(traced!(Send_Cmd_WithChar(cPort, szCmd, wChksum, cEndChar)), || {
        // SAFETY: the contract in `pointers`.
        unsafe {
            send(cPort, szCmd, Framing { command_end: &[cEndChar.get()], ..Framing::lines(wChksum.get()) })
        }
    })
}

/// As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
/// towards its 1022 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Receive_Cmd_WithChar(
    cPort: ByteArg,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wChksum: WordArg,
    wT: *mut u16,
    cEndChar: ByteArg,
) -> WordResult {
    status_guard(traced!(Receive_Cmd_WithChar(cPort, szResult, wTimeOut, wChksum, wT, cEndChar)), || {
        let framing =
            Framing { reply_end: &[cEndChar.get()], keep_reply_end: true, ..Framing::lines(wChksum.get()) };
        // SAFETY: the contract in `pointers`.
        unsafe {
            receive(cPort, text_result(szResult)?, wT, |port| {
                port.receive_reply(framing, milliseconds(wTimeOut))
            })
        }
    })
}

/// As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Receive_UserCmd(
    cPort: ByteArg,
    szCmd: *const c_char,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wChksum: WordArg,
    wT: *mut u16,
    sUserString: *const c_char,
    iUserLen: i32,
) -> WordResult {
    let traced =
        traced!(Send_Receive_UserCmd(cPort, szCmd, szResult, wTimeOut, wChksum, wT, sUserString, iUserLen));
    status_guard(traced, || {
        Status::Data.unless(iUserLen != 0, format_args!("sUserString is empty"))?;
        // SAFETY: the contract in `pointers`.
        unsafe {
            let end = &read_bytes(sUserString, iUserLen, "sUserString")?;
            let framing = Framing { command_end: end, reply_end: end, ..Framing::lines(wChksum.get()) };
            exchange(cPort, szCmd, szResult, wTimeOut, framing, wT)
        }
    })
}

/// # Safety
/// The contract in `pointers`.
unsafe fn exchange(
    port: ByteArg,
    command: *const c_char,
    result: *mut c_char,
    timeout: WordArg,
    framing: Framing<'_>,
    waited: *mut u16,
) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe {
        let (command, result) = (read_command(command, b"\0")?, text_result(result)?);
        let (timeout, started) = (milliseconds(timeout), Instant::now());
        // A host-OK must not queue behind a call that waits for a dead module.
        match table::exchange_broadcast(port.get(), &command, framing, timeout) {
            None => receive(port, result, waited, |port| port.exchange(&command, framing, timeout)),
            Some(error) if error.status == Status::NotOpen => Err(error),
            Some(error) => hand_over(b"", result, started, waited).and(Err(error)),
        }
    }
}

/// # Safety
/// The contract in `pointers`.
unsafe fn send(port: ByteArg, command: *const c_char, framing: Framing<'_>) -> Result<()> {
    // SAFETY: the caller's promise. Visual Basic pads its strings with spaces.
    let command = unsafe { read_command(command, b"\0 ") }?;
    table::send_command(port.get(), &command, framing)
}

/// # Safety
/// `pointer` is null, or readable up to one of `ends`.
unsafe fn read_command(pointer: *const c_char, ends: &[u8]) -> Result<ArrayVec<u8, MAX_TEXT>> {
    // SAFETY: the caller's promise, and it is copied at once.
    let command = unsafe { pointers::borrow_text_until(pointer, ends, MAX_TEXT + 1, "szCmd") }?;
    ArrayVec::try_from(command)
        .map_err(|_| Status::Function.because(format_args!("the command is longer than {MAX_TEXT} bytes")))
}

/// # Safety
/// `result` is null, or has room for the reply and a NUL.
unsafe fn text_result(result: *mut c_char) -> Result<OutArray<c_char>> {
    // SAFETY: the caller's promise.
    Ok(unsafe { OutArray::new(result, MAX_TEXT + 1, "szResult") }?)
}
