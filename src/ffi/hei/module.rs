//! The module itself: identity, setup data, restarts, and what it passes on to a PLC or a panel.

use std::ffi::c_int;
use std::mem::offset_of;

use super::glue::*;
use crate::hei::codes::*;
use crate::hei::request::{self, Request};

/// Reads a SupportDef. Bytes that the module does not send are left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadSupportInfo(
    pDevice: *mut HEIDevice,
    pSupportInfo: *mut BYTE,
    SizeOfSupportInfo: WordArg,
) -> c_int {
    call(traced!(HEIReadSupportInfo(pDevice, pSupportInfo, SizeOfSupportInfo)), pDevice, |session| {
        let request = Request::new(&[READ_SUPPORT]);
        Rule::Record.ask(session, &request, Output::fixed(pSupportInfo, SizeOfSupportInfo.get())?)
    })
}

/// Reads a VersionInfoDef. Bytes that the module does not send are left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadVersionInfo(
    pDevice: *mut HEIDevice,
    pVerInfo: *mut BYTE,
    SizeVerInfo: WordArg,
) -> c_int {
    call(traced!(HEIReadVersionInfo(pDevice, pVerInfo, SizeVerInfo)), pDevice, |session| {
        let request = Request::new(&[READ_VERSIONS]);
        Rule::Record.ask(session, &request, Output::fixed(pVerInfo, SizeVerInfo.get())?)
    })
}

/// Reads a DeviceDef. Bytes that the module does not send are left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadDeviceDef(
    pDevice: *mut HEIDevice,
    pModuleDefInfo: *mut BYTE,
    SizeOfModuleDefInfo: WordArg,
) -> c_int {
    call(traced!(HEIReadDeviceDef(pDevice, pModuleDefInfo, SizeOfModuleDefInfo)), pDevice, |session| {
        let request = Request::new(&[READ_IDENTITY]);
        Rule::Record.ask(session, &request, Output::fixed(pModuleDefInfo, SizeOfModuleDefInfo.get())?)
    })
}

/// Reads an EthernetStats. With Clear the counters are zeroed, and the request is sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadEthernetStats(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
    Clear: BOOL,
) -> c_int {
    call(traced!(HEIReadEthernetStats(pDevice, pData, DataSize, Clear)), pDevice, |session| {
        Rule::Raw.ask(session, &request::read_stats(Clear != 0), Output::sized(pData, DataSize)?)
    })
}

/// Reads the setup record of a DT_ type.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadSetupData(
    pDevice: *mut HEIDevice,
    SetupType: WordArg,
    pData: *mut BYTE,
    pSizeofData: *mut WORD,
) -> c_int {
    call(traced!(HEIReadSetupData(pDevice, SetupType, pData, pSizeofData)), pDevice, |session| {
        Rule::Status.ask(session, &setup_request(READ_SETUP, SetupType), Output::sized(pData, pSizeofData)?)
    })
}

/// Writes a setup record of at most 587 bytes. It waits up to 30 s more for the flash.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteSetupData(
    pDevice: *mut HEIDevice,
    SetupType: WordArg,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    call(traced!(HEIWriteSetupData(pDevice, SetupType, pData, SizeofData)), pDevice, |session| {
        let request = setup_request(WRITE_SETUP, SetupType).bytes(Input::new(pData, SizeofData.get())?);
        Rule::Flash.tell(session, &request)
    })
}

/// Deletes a setup record. It waits up to 30 s more for the flash.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIDeleteSetupData(pDevice: *mut HEIDevice, SetupType: WordArg) -> c_int {
    call(traced!(HEIDeleteSetupData(pDevice, SetupType)), pDevice, |session| {
        Rule::Flash.tell(session, &request::setup(DELETE_SETUP, SetupType.get()))
    })
}

/// Lists the DT_ types that the module holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIEnumSetupData(
    pDevice: *mut HEIDevice,
    pData: *mut WORD,
    pSizeofDataInWords: *mut WORD,
) -> c_int {
    call(traced!(HEIEnumSetupData(pDevice, pData, pSizeofDataInWords)), pDevice, |session| {
        Rule::Counted.ask(session, &Request::new(&[LIST_SETUP]), Output::sized(pData, pSizeofDataInWords)?)
    })
}

/// Restarts the module. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReboot(pDevice: *mut HEIDevice) -> c_int {
    call(traced!(HEIReboot(pDevice)), pDevice, |session| Rule::Ignore.tell(session, &request::reboot()))
}

/// Sets whether the module loads its operating system. Sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEISetOSLoad(pDevice: *mut HEIDevice, Val: c_int) -> c_int {
    call(traced!(HEISetOSLoad(pDevice, Val)), pDevice, |session| {
        Rule::Ignore.tell(session, &request::set_os_load(Val.cast_unsigned()))
    })
}

/// Reads or writes at most 256 bytes of the PLC's memory through an ECOM. DataType and Address are
/// DirectNET's: V-memory is type 0x31, at the V number plus 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEICCMRequest(
    pDevice: *mut HEIDevice,
    bWrite: BOOL,
    DataType: ByteArg,
    Address: WordArg,
    DataLen: WordArg,
    pData: *mut BYTE,
) -> c_int {
    call(traced!(HEICCMRequest(pDevice, bWrite, DataType, Address, DataLen, pData)), pDevice, |session| {
        if bWrite != 0 {
            let request =
                request::ccm_write(DataType.get(), Address.get(), Input::new(pData, DataLen.get())?)?;
            return Rule::Status.tell(session, &request);
        }
        let output = Output::fixed(pData, DataLen.get())?;
        verdict(0, output.deliver(session.ccm_read(DataType.get(), Address.get(), DataLen.get().into())?))
    })
}

/// Passes a K-sequence frame of at most 256 bytes to the PLC, only once. The answer replaces it in pData;
/// *pDataLen is the capacity on entry, and should be 256.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIKSEQRequest(
    pDevice: *mut HEIDevice,
    DataLenIn: WordArg,
    pData: *mut BYTE,
    pDataLen: *mut WORD,
) -> c_int {
    call(traced!(HEIKSEQRequest(pDevice, DataLenIn, pData, pDataLen)), pDevice, |session| {
        let output = Output::sized(pData, pDataLen)?;
        Rule::Backplane.ask(session, &request::k_sequence(Input::new(pData, DataLenIn.get())?)?, output)
    })
}

/// As HEIKSEQRequest, for an MTX request of at most 1050 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIMTXRequest(
    pDevice: *mut HEIDevice,
    DataLenIn: WordArg,
    pData: *mut BYTE,
    pDataLen: *mut WORD,
) -> c_int {
    call(traced!(HEIMTXRequest(pDevice, DataLenIn, pData, pDataLen)), pDevice, |session| {
        let output = Output::sized(pData, pDataLen)?;
        Rule::Backplane.ask(session, &request::mtx(Input::new(pData, DataLenIn.get())?)?, output)
    })
}

/// Writes at most 316 bytes to an operator panel's adapter, only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteEZethernetPgmSpace(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    call(traced!(HEIWriteEZethernetPgmSpace(pDevice, pData, SizeofData)), pDevice, |session| {
        Rule::Flash.tell(session, &request::write_panel(Input::new(pData, SizeofData.get())?))
    })
}

/// Writes Len bytes of PgmData as HEIWriteEZethernetPgmSpace does. Returns 1 and empties Error_message on
/// success, and 0 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn EZSendPacket(
    pDevice: *mut HEIDevice,
    pBuffer: *mut PGM_BUF,
    Error_message: *mut BYTE,
    Len: WordArg,
) -> BOOL {
    let status = call(traced!(EZSendPacket(pDevice, pBuffer, Error_message, Len)), pDevice, |session| {
        if usize::from(Len.get()) > PGM_BUF::DATA_LENGTH {
            return Err(Stop::new(HEIE_DATA_TOO_LARGE, "Len is more than PgmData holds"));
        }
        let data =
            Input::new(pBuffer, size_of::<PGM_BUF>())?.part(offset_of!(PGM_BUF, PgmData), Len.get().into());
        Rule::Flash.tell(session, &request::write_panel(data))
    });
    if status == 0 {
        Output::if_wanted(Error_message, 1).deliver(&[0]);
    }
    (status == 0).into()
}
