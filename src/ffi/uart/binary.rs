//! Exchanges of counted bytes.

use std::ffi::{c_char, c_void};
use std::ptr;

use super::transfer::{milliseconds, read_bytes, receive};
use crate::dcon::table;
use crate::ffi::dcon::{ByteArg, WordArg, WordResult, status_guard, value_guard};
use crate::ffi::pointers::{Out, OutArray};
use crate::modbus::rtu::crc;

/// Discards waiting input and sends iLen bytes.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Binary(cPort: ByteArg, szCmd: *const c_char, iLen: i32) -> WordResult {
    status_guard(traced!(Send_Binary(cPort, szCmd, iLen)), || {
        // SAFETY: the contract in `pointers`.
        table::send_bytes(cPort.get(), &unsafe { read_bytes(szCmd, iLen, "szCmd") }?)
    })
}

/// Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Receive_Binary(
    cPort: ByteArg,
    szResult: *mut c_char,
    wTimeOut: WordArg,
    wLen: WordArg,
    wT: *mut u16,
) -> WordResult {
    status_guard(traced!(Receive_Binary(cPort, szResult, wTimeOut, wLen, wT)), || {
        let length = usize::from(wLen.get());
        // SAFETY: the contract in `pointers`.
        unsafe {
            let result = OutArray::new(szResult, length + 1, "szResult")?;
            receive(cPort, result, wT, |port| port.receive_bytes(length, milliseconds(wTimeOut)))
        }
    })
}

/// A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it gets
/// the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives TimeOut.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Send_Receive_Binary(
    cPort: ByteArg,
    ByteCmd: *const c_char,
    in_Len: WordArg,
    ByteResult: *mut c_char,
    out_Len: WordArg,
    wTimeOut: WordArg,
) -> WordResult {
    status_guard(traced!(Send_Receive_Binary(cPort, ByteCmd, in_Len, ByteResult, out_Len, wTimeOut)), || {
        // SAFETY: the contract in `pointers`.
        unsafe {
            let request = read_bytes(ByteCmd, in_Len.get().into(), "ByteCmd")?;
            let result = OutArray::new(ByteResult, usize::from(out_Len.get()) + 3, "ByteResult")?;
            receive(cPort, result, ptr::null_mut(), |port| {
                port.exchange_rtu(&request, out_Len.get().into(), milliseconds(wTimeOut))
            })
        }
    })
}

/// Stores the two bytes of a message's Modbus CRC, in the order they are sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ModbusGetCRC16(
    puchMsg: *const c_char,
    CRC: *mut u8,
    DataLen: i32,
) -> WordResult {
    status_guard(traced!(ModbusGetCRC16(puchMsg, CRC, DataLen)), || {
        // SAFETY: the contract in `pointers`.
        unsafe { Out::new(CRC.cast(), "CRC")?.write(crc(&read_bytes(puchMsg, DataLen, "puchMsg")?)) };
        Ok(())
    })
}

/// Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadComn(
    cPort: ByteArg,
    szResult: *mut c_char,
    wmaxLen: WordArg,
    wT: *mut u16,
) -> WordResult {
    value_guard(traced!(ReadComn(cPort, szResult, wmaxLen, wT)), || {
        // SAFETY: the contract in `pointers`.
        let (result, waited) = unsafe {
            (OutArray::new(szResult, usize::from(wmaxLen.get()) + 1, "szResult")?, Out::new(wT, "wT"))
        };
        table::with_port(cPort.get(), |port| {
            let outcome = port.take_waiting(wmaxLen.get().into());
            result.write_text(port.reply())?;
            if let Ok(waited) = waited {
                waited.write(0);
            }
            outcome.map(|()| port.reply().len() as u32)
        })
    })
}

/// As ReadComn, without the NUL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Receive_Binary_MOS(
    cPort: ByteArg,
    szResult: *mut c_void,
    wLen: WordArg,
) -> i32 {
    value_guard(traced!(Receive_Binary_MOS(cPort, szResult, wLen)), || {
        // SAFETY: the contract in `pointers`.
        let result = unsafe { OutArray::new(szResult.cast::<u8>(), wLen.get(), "szResult") }?;
        table::with_port(cPort.get(), |port| {
            port.take_waiting(wLen.get().into())?;
            result.write(port.reply())?;
            Ok(port.reply().len() as u32)
        })
    }) as i32
}
