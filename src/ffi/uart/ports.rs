//! Opening and setting up ports.

use crate::dcon::table::{self, with_port};
use crate::dcon::{Result, Status, line_settings};
use crate::ffi::dcon::{ByteArg, CharArg, WordResult, status_guard, value_guard};
use crate::ffi::guard::returning;

/// The version of the vendor's DLL that this one follows: 0x0214.
#[unsafe(no_mangle)]
pub extern "system" fn Get_Uart_Version() -> WordResult {
    returning(traced!(Get_Uart_Version()), 0x0214)
}

/// Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1 odd,
/// 2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two.
/// A port that cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
#[unsafe(no_mangle)]
pub extern "system" fn Open_Com(
    cPort: ByteArg,
    dwBaudrate: u32,
    cData: CharArg,
    cParity: CharArg,
    cStop: CharArg,
) -> WordResult {
    status_guard(traced!(Open_Com(cPort, dwBaudrate, cData, cParity, cStop)), || {
        table::open(cPort.get(), line_settings(dwBaudrate, cData.get(), cParity.get(), cStop.get()))
    })
}

/// Closes the port once a call in progress on it has ended. Always returns 0.
#[unsafe(no_mangle)]
pub extern "system" fn Close_Com(cPort: ByteArg) -> i32 {
    status_guard(traced!(Close_Com(cPort)), || {
        table::close(cPort.get());
        Ok(())
    }) as i32
}

/// Returns 0 if the port could be opened now, and 1 if it is in use or missing.
#[unsafe(no_mangle)]
pub extern "system" fn Get_Com_Status(cPort: ByteArg) -> WordResult {
    status_guard(traced!(Get_Com_Status(cPort)), || {
        table::check_free(cPort.get()).map_err(|error| Status::Function.because(error.cause))
    })
}

/// Changes the rate of an open port, once all that was sent has left.
#[unsafe(no_mangle)]
pub extern "system" fn Change_Baudrate(cPort: ByteArg, dwBaudrate: u32) -> WordResult {
    status_guard(traced!(Change_Baudrate(cPort, dwBaudrate)), || {
        with_port(cPort.get(), |port| port.set_baud(dwBaudrate))
    })
}

/// Changes the settings of an open port. The arguments are those of Open_Com.
#[unsafe(no_mangle)]
pub extern "system" fn Change_Config(
    cPort: ByteArg,
    dwBaudrate: u32,
    cData: CharArg,
    cParity: CharArg,
    cStop: CharArg,
) -> WordResult {
    status_guard(traced!(Change_Config(cPort, dwBaudrate, cData, cParity, cStop)), || {
        with_port(cPort.get(), |port| {
            port.set_line(line_settings(dwBaudrate, cData.get(), cParity.get(), cStop.get())?)
        })
    })
}

/// With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails.
#[unsafe(no_mangle)]
pub extern "system" fn Change_ParityErrorCheck(port: i32, mode: i32, cErrorChar: CharArg) -> i32 {
    status_guard(traced!(Change_ParityErrorCheck(port, mode, cErrorChar)), || {
        with_port(number(port)?, |port| port.set_parity_error_byte((mode != 0).then(|| cErrorChar.get())))
    }) as i32
}

/// Returns the number of bytes waiting to be read.
#[unsafe(no_mangle)]
pub extern "system" fn DataSizeInCom(port: i32) -> u32 {
    value_guard(traced!(DataSizeInCom(port)), || with_port(number(port)?, |port| Ok(port.waiting()? as u32)))
}

/// Returns the number of bytes waiting to be sent.
#[unsafe(no_mangle)]
pub extern "system" fn DataSizeOutCom(port: i32) -> u32 {
    value_guard(traced!(DataSizeOutCom(port)), || {
        with_port(number(port)?, |port| Ok(port.queued_output()? as u32))
    })
}

/// pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake.
#[unsafe(no_mangle)]
pub extern "system" fn SetLineStatus(port: i32, pin: i32, mode: i32) -> WordResult {
    status_guard(traced!(SetLineStatus(port, pin, mode)), || {
        with_port(number(port)?, |port| port.set_output_pins(pin, mode))
    })
}

/// Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD.
#[unsafe(no_mangle)]
pub extern "system" fn GetLineStatus(port: i32, pin: i32) -> WordResult {
    value_guard(traced!(GetLineStatus(port, pin)), || {
        with_port(number(port)?, |port| port.input_pin(pin).map(u32::from))
    })
}

/// DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32 DCB.
#[unsafe(no_mangle)]
pub extern "system" fn Set_FlowControl(cPort: ByteArg, DCB_Member: i32, mode: i32) -> WordResult {
    status_guard(traced!(Set_FlowControl(cPort, DCB_Member, mode)), || {
        with_port(cPort.get(), |port| port.set_flow_control(DCB_Member, mode))
    })
}

/// Returns the mode that Set_FlowControl sets.
#[unsafe(no_mangle)]
pub extern "system" fn Get_FlowControl(cPort: ByteArg, DCB_Member: i32) -> WordResult {
    value_guard(traced!(Get_FlowControl(cPort, DCB_Member)), || {
        with_port(cPort.get(), |port| port.flow_control(DCB_Member).map(u32::from))
    })
}

/// Starts a break if cAction is not 0, and ends it if it is.
#[unsafe(no_mangle)]
pub extern "system" fn Set_Break(cPort: ByteArg, cAction: ByteArg) -> WordResult {
    status_guard(traced!(Set_Break(cPort, cAction)), || {
        with_port(cPort.get(), |port| port.set_break(cAction.get() != 0))
    })
}

fn number(port: i32) -> Result<u8> {
    u8::try_from(port).map_err(|_| Status::NotOpen.because(format_args!("there is no port {port}")))
}
