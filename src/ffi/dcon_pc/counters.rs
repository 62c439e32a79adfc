//! The counters of digital inputs, and counter modules.

use super::call::call;
use crate::dcon::dcon_pc;
use crate::ffi::dcon::{ByteArg, ShortArg, ShortResult};

/// Reads the counter of a digital input.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_DI_Counter(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iDI_TotalCh: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    lCounter_Value: *mut u32,
) -> ShortResult {
    let traced = traced!(DCON_Read_DI_Counter(
        cComPort,
        iAddress,
        iSlot,
        iChannel,
        iDI_TotalCh,
        iCheckSum,
        iTimeOut,
        lCounter_Value
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        outputs!(lCounter_Value);
        lCounter_Value.write(dcon_pc::read_input_counter(module, iChannel.get(), iDI_TotalCh.get())?);
        Ok(())
    })
}

/// Clears the counter of a digital input.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Clear_DI_Counter(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iDI_TotalCh: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced =
        traced!(DCON_Clear_DI_Counter(cComPort, iAddress, iSlot, iChannel, iDI_TotalCh, iCheckSum, iTimeOut));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        dcon_pc::clear_input_counter(module, iChannel.get(), iDI_TotalCh.get())
    })
}

/// Reads a channel of a counter module. No L-8000 is one.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_Counter(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    lCounter_Value: *mut u32,
) -> ShortResult {
    let traced =
        traced!(DCON_Read_Counter(cComPort, iAddress, iSlot, iChannel, iCheckSum, iTimeOut, lCounter_Value));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        outputs!(lCounter_Value);
        lCounter_Value.write(dcon_pc::read_counter(module, iChannel.get())?);
        Ok(())
    })
}

/// Clears a channel of a counter module.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Clear_Counter(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced = traced!(DCON_Clear_Counter(cComPort, iAddress, iSlot, iChannel, iCheckSum, iTimeOut));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        dcon_pc::clear_counter(module, iChannel.get())
    })
}

/// Reads whether a channel of a counter module has overflowed.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_Overflow(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    iOverflow: *mut i16,
) -> ShortResult {
    let traced =
        traced!(DCON_Read_Overflow(cComPort, iAddress, iSlot, iChannel, iCheckSum, iTimeOut, iOverflow));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        outputs!(iOverflow);
        iOverflow.write(dcon_pc::read_overflow(module, iChannel.get())? as i16);
        Ok(())
    })
}
