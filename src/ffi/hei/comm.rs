//! The module's serial ports.

use std::ffi::c_int;

use super::glue::*;
use crate::hei::codes::serial::*;
use crate::hei::request::{self, serial};
use crate::hei::session::Session;

fn read(session: &mut Session<'_>, port: Option<BYTE>, output: Output) -> Outcome {
    Rule::Counted.ask(session, &serial(READ, port).word(output.byte_capacity() as WORD), output)
}

fn set_up(session: &mut Session<'_>, port: Option<BYTE>, setup: Input, to_flash: BOOL) -> Outcome {
    // The vendor sends the low byte, which must not turn a true value into a false one.
    let to_flash = (to_flash as u8).max((to_flash != 0).into());
    Rule::Status.tell(session, &request::set_up_serial(port, setup, to_flash))
}

/// Queues at most 187 bytes (186 with a port number) on the module's serial port. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteComm(
    pDevice: *mut HEIDevice,
    Num2Write: WordArg,
    pData: *mut BYTE,
) -> c_int {
    call(traced!(HEIWriteComm(pDevice, Num2Write, pData)), pDevice, |session| {
        Rule::Status.tell(session, &serial(WRITE, None).counted(Input::new(pData, Num2Write.get())?))
    })
}

/// As HEIWriteComm, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteCommEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    Num2Write: WordArg,
    pData: *mut BYTE,
) -> c_int {
    call(traced!(HEIWriteCommEx(pDevice, Port, Num2Write, pData)), pDevice, |session| {
        let request = serial(WRITE, Some(Port.get())).counted(Input::new(pData, Num2Write.get())?);
        Rule::Status.tell(session, &request)
    })
}

/// Takes at most *pNum2Read received bytes, and sets it to their number. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadComm(
    pDevice: *mut HEIDevice,
    pNum2Read: *mut WORD,
    pData: *mut BYTE,
) -> c_int {
    call(traced!(HEIReadComm(pDevice, pNum2Read, pData)), pDevice, |session| {
        read(session, None, Output::sized(pData, pNum2Read)?)
    })
}

/// As HEIReadComm, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadCommEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pNum2Read: *mut WORD,
    pData: *mut BYTE,
) -> c_int {
    call(traced!(HEIReadCommEx(pDevice, Port, pNum2Read, pData)), pDevice, |session| {
        read(session, Some(Port.get()), Output::sized(pData, pNum2Read)?)
    })
}

/// Counts the received bytes that are waiting.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetRXAvailable(pDevice: *mut HEIDevice, pAvailable: *mut WORD) -> c_int {
    call(traced!(HEIGetRXAvailable(pDevice, pAvailable)), pDevice, |session| {
        Rule::Whole.ask(session, &serial(RECEIVED, None), Output::fixed(pAvailable, 1)?)
    })
}

/// As HEIGetRXAvailable, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetRXAvailableEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pAvailable: *mut WORD,
) -> c_int {
    call(traced!(HEIGetRXAvailableEx(pDevice, Port, pAvailable)), pDevice, |session| {
        Rule::Whole.ask(session, &serial(RECEIVED, Some(Port.get())), Output::fixed(pAvailable, 1)?)
    })
}

/// Counts the bytes that are still to be sent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetTXLeft(pDevice: *mut HEIDevice, pLeft: *mut WORD) -> c_int {
    call(traced!(HEIGetTXLeft(pDevice, pLeft)), pDevice, |session| {
        Rule::Whole.ask(session, &serial(UNSENT, None), Output::fixed(pLeft, 1)?)
    })
}

/// As HEIGetTXLeft, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetTXLeftEx(pDevice: *mut HEIDevice, Port: ByteArg, pLeft: *mut WORD) -> c_int {
    call(traced!(HEIGetTXLeftEx(pDevice, Port, pLeft)), pDevice, |session| {
        Rule::Whole.ask(session, &serial(UNSENT, Some(Port.get())), Output::fixed(pLeft, 1)?)
    })
}

/// Throws away the received bytes. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIFlushRXQueue(pDevice: *mut HEIDevice) -> c_int {
    call(traced!(HEIFlushRXQueue(pDevice)), pDevice, |session| {
        Rule::Status.tell(session, &serial(FLUSH_RECEIVED, None))
    })
}

/// As HEIFlushRXQueue, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIFlushRXQueueEx(pDevice: *mut HEIDevice, Port: ByteArg) -> c_int {
    call(traced!(HEIFlushRXQueueEx(pDevice, Port)), pDevice, |session| {
        Rule::Status.tell(session, &serial(FLUSH_RECEIVED, Some(Port.get())))
    })
}

/// Throws away the unsent bytes of a port counted from 1. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIFlushTXQueueEx(pDevice: *mut HEIDevice, Port: ByteArg) -> c_int {
    call(traced!(HEIFlushTXQueueEx(pDevice, Port)), pDevice, |session| {
        Rule::Status.tell(session, &serial(FLUSH_UNSENT, Some(Port.get())))
    })
}

/// Changes the port's settings. With WriteToFlash they outlast a restart, and it waits up to 30 s more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEISetupSerialPort(
    pDevice: *mut HEIDevice,
    pSetup: *mut SerialSetup,
    WriteToFlash: BOOL,
) -> c_int {
    call(traced!(HEISetupSerialPort(pDevice, pSetup, WriteToFlash)), pDevice, |session| {
        set_up(session, None, Input::new(pSetup, size_of::<SerialSetup>())?, WriteToFlash)
    })
}

/// As HEISetupSerialPort, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEISetupSerialPortEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pSetup: *mut SerialSetup,
    WriteToFlash: BOOL,
) -> c_int {
    call(traced!(HEISetupSerialPortEx(pDevice, Port, pSetup, WriteToFlash)), pDevice, |session| {
        set_up(session, Some(Port.get()), Input::new(pSetup, size_of::<SerialSetup>())?, WriteToFlash)
    })
}

/// Reads the port's settings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadSerialPortSetup(pDevice: *mut HEIDevice, pSetup: *mut SerialSetup) -> c_int {
    call(traced!(HEIReadSerialPortSetup(pDevice, pSetup)), pDevice, |session| {
        Rule::WholeRecord.ask(session, &request::read_serial_setup(None), Output::fixed(pSetup, 1)?)
    })
}

/// As HEIReadSerialPortSetup, for a port counted from 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadSerialPortSetupEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pSetup: *mut SerialSetup,
) -> c_int {
    call(traced!(HEIReadSerialPortSetupEx(pDevice, Port, pSetup)), pDevice, |session| {
        let request = request::read_serial_setup(Some(Port.get()));
        Rule::WholeRecord.ask(session, &request, Output::fixed(pSetup, 1)?)
    })
}

/// Runs at most 1487 bytes of SPC_ commands, only once. Ports count from 0 there. The answer is dropped if
/// a return pointer is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIAccessComm(
    pDevice: *mut HEIDevice,
    SendDataSize: WordArg,
    pSendData: *mut BYTE,
    pReturnDataSize: *mut WORD,
    pReturnData: *mut BYTE,
) -> c_int {
    let trace = traced!(HEIAccessComm(pDevice, SendDataSize, pSendData, pReturnDataSize, pReturnData));
    call(trace, pDevice, |session| {
        let request = serial(ACCESS, None).counted(Input::new(pSendData, SendDataSize.get())?);
        Rule::CountedCutFirst.ask(session, &request, Output::optional(pReturnData, pReturnDataSize))
    })
}
