//! Analog inputs and outputs.

use super::call::call;
use crate::dcon::analog::{MAX_FIELDS, dcon_pc};
use crate::ffi::dcon::{ByteArg, ShortArg, ShortResult};
use crate::ffi::pointers;

const HEX_FORMAT: i16 = 2;

/// Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and with
/// more it may be negative too.
#[unsafe(no_mangle)]
pub extern "system" fn DCON_Write_AO(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iAO_TotalCh: ShortArg,
    fValue: f32,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced =
        traced!(DCON_Write_AO(cComPort, iAddress, iSlot, iChannel, iAO_TotalCh, fValue, iCheckSum, iTimeOut));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        dcon_pc::write_output(module, iChannel.get(), iAO_TotalCh.get(), fValue)
    })
}

/// As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Write_AO_DOTNET(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iAO_TotalCh: ShortArg,
    fValue: *mut f32,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
) -> ShortResult {
    let traced = traced!(DCON_Write_AO_DOTNET(
        cComPort,
        iAddress,
        iSlot,
        iChannel,
        iAO_TotalCh,
        fValue,
        iCheckSum,
        iTimeOut
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        // SAFETY: the contract in `pointers`.
        let value = unsafe { pointers::read(fValue, "fValue") }?;
        dcon_pc::write_output(module, iChannel.get(), iAO_TotalCh.get(), value)
    })
}

/// Reads the value that an analog output was last given.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_AO(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iAO_TotalCh: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    fValue: *mut f32,
) -> ShortResult {
    let traced =
        traced!(DCON_Read_AO(cComPort, iAddress, iSlot, iChannel, iAO_TotalCh, iCheckSum, iTimeOut, fValue));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        outputs!(fValue);
        fValue.write(dcon_pc::read_output(module, iChannel.get(), iAO_TotalCh.get())?);
        Ok(())
    })
}

/// Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into fValue.
/// The other may be null. UnderInputRange and ExceedInputRange come with a value.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_AI(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iChannel: ShortArg,
    iAI_TotalCh: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    iDataFormat: ShortArg,
    fValue: *mut f32,
    iValue: *mut i16,
) -> ShortResult {
    let traced = traced!(DCON_Read_AI(
        cComPort,
        iAddress,
        iSlot,
        iChannel,
        iAI_TotalCh,
        iCheckSum,
        iTimeOut,
        iDataFormat,
        fValue,
        iValue
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        if iDataFormat.get() == HEX_FORMAT {
            outputs!(iValue);
            let reading = dcon_pc::read_input::<u16>(module, iChannel.get(), iAI_TotalCh.get())?;
            iValue.write(reading.value as i16);
            return reading.verdict();
        }
        outputs!(fValue);
        let reading = dcon_pc::read_input(module, iChannel.get(), iAI_TotalCh.get())?;
        fValue.write(reading.value);
        reading.verdict()
    })
}

/// As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
/// The last input that is beyond its range sets the status.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DCON_Read_AI_ALL(
    cComPort: ByteArg,
    iAddress: ShortArg,
    iSlot: ShortArg,
    iCheckSum: ShortArg,
    iTimeOut: ShortArg,
    iDataFormat: ShortArg,
    fValue: *mut f32,
    iValue: *mut i16,
) -> ShortResult {
    let traced = traced!(DCON_Read_AI_ALL(
        cComPort,
        iAddress,
        iSlot,
        iCheckSum,
        iTimeOut,
        iDataFormat,
        fValue,
        iValue
    ));
    call(traced, cComPort, [iAddress, iSlot, iCheckSum, iTimeOut], |module| {
        if iDataFormat.get() == HEX_FORMAT {
            outputs!(iValue[MAX_FIELDS]);
            let reading = dcon_pc::read_inputs::<u16>(module)?;
            for (channel, &word) in reading.value.iter().enumerate() {
                iValue.write_at(channel, &[word as i16])?;
            }
            return reading.verdict();
        }
        outputs!(fValue[MAX_FIELDS]);
        let reading = dcon_pc::read_inputs(module)?;
        fValue.write(&reading.value)?;
        reading.verdict()
    })
}
