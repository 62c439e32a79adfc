//! Inputs, outputs and latches.

use std::ffi::c_char;

use super::call::{OutBank, call};
use crate::dcon::dcon_pc;
use crate::ffi::dcon::{ByteArg, ShortArg, ShortResult};

/// Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Write_DO(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iDO_TotalCh: ShortArg,
    lDO_Value: u32,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced =
        traced!(DCON_Write_DO(cComPort, iAddress, iSlot, iDO_TotalCh, lDO_Value, iCheckSum, iTimeOut));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        dcon_pc::write_outputs(module, iDO_TotalCh.get(), lDO_Value)
    })
}

/// Sets one output to iBitValue, which is 0 or 1.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Write_DO_Bit(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iDO_TotalCh: ShortArg,
    iBitValue: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced = traced!(DCON_Write_DO_Bit(
        cComPort,
        iAddress,
        iSlot,
        iChannel,
        iDO_TotalCh,
        iBitValue,
        iCheckSum,
        iTimeOut
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        dcon_pc::write_output(module, iChannel.get(), iDO_TotalCh.get(), iBitValue.get())
    })
}

/// Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_DIO(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iDI_TotalCh: ShortArg,
    iDO_TotalCh: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    lDI_Value: *mut u32,
    lDO_Value: *mut u32,
    cDI_BitValue: *mut c_char,
    cDO_BitValue: *mut c_char,
) -> ShortResult {
    let traced = traced!(DCON_Read_DIO(
        cComPort,
        iAddress,
        iSlot,
        iDI_TotalCh,
        iDO_TotalCh,
        iCheckSum,
        iTimeOut,
        lDI_Value,
        lDO_Value,
        cDI_BitValue,
        cDO_BitValue
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        // SAFETY: the contract in `pointers`.
        let (inputs, outputs) = unsafe {
            (
                OutBank::new(iDI_TotalCh, lDI_Value, cDI_BitValue)?,
                OutBank::new(iDO_TotalCh, lDO_Value, cDO_BitValue)?,
            )
        };
        let [read_inputs, read_outputs] = dcon_pc::read_io(module, iDI_TotalCh.get(), iDO_TotalCh.get())?;
        inputs.write(read_inputs);
        outputs.write(read_outputs);
        Ok(())
    })
}

/// As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_DIO_Latch(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iDI_TotalCh: ShortArg,
    iDO_TotalCh: ShortArg,
    iLatchType: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    lDI_Latch_Value: *mut u32,
    lDO_Latch_Value: *mut u32,
    cDI_Latch_BitValue: *mut c_char,
    cDO_Latch_BitValue: *mut c_char,
) -> ShortResult {
    let traced = traced!(DCON_Read_DIO_Latch(
        cComPort,
        iAddress,
        iSlot,
        iDI_TotalCh,
        iDO_TotalCh,
        iLatchType,
        iCheckSum,
        iTimeOut,
        lDI_Latch_Value,
        lDO_Latch_Value,
        cDI_Latch_BitValue,
        cDO_Latch_BitValue
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        // SAFETY: the contract in `pointers`.
        let (inputs, outputs) = unsafe {
            (
                OutBank::new(iDI_TotalCh, lDI_Latch_Value, cDI_Latch_BitValue)?,
                OutBank::new(iDO_TotalCh, lDO_Latch_Value, cDO_Latch_BitValue)?,
            )
        };
        let [read_inputs, read_outputs] =
            dcon_pc::read_latches(module, iDI_TotalCh.get(), iDO_TotalCh.get(), iLatchType.get())?;
        inputs.write(read_inputs);
        outputs.write(read_outputs);
        Ok(())
    })
}

/// Clears all latches.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Clear_DIO_Latch(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced = traced!(DCON_Clear_DIO_Latch(cComPort, iAddress, iSlot, iCheckSum, iTimeOut));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], dcon_pc::clear_latches)
}
