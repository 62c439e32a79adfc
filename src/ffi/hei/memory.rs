//! An EBC's own memory, and the shared RAM of intelligent modules.

use std::ffi::c_int;

use super::glue::*;
use crate::hei::codes::LIST_MEMORY;
use crate::hei::request::{self, Request};

/// Reads the module's memory of an MT_ type. With HEIE_LENGTH_WARNING, only what came is delivered.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadMemory(
    pDevice: *mut HEIDevice,
    Type: WordArg,
    Offset: DWORD,
    NumBytes: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    call(traced!(HEIReadMemory(pDevice, Type, Offset, NumBytes, pBuffer)), pDevice, |session| {
        let request = request::read_memory(Type.get(), Offset, NumBytes.get());
        Rule::Memory.ask(session, &request, Output::fixed(pBuffer, NumBytes.get())?)
    })
}

/// Writes at most 512 bytes of the module's memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteMemory(
    pDevice: *mut HEIDevice,
    Type: WordArg,
    Offset: DWORD,
    NumBytes: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    call(traced!(HEIWriteMemory(pDevice, Type, Offset, NumBytes, pBuffer)), pDevice, |session| {
        let request = request::write_memory(Type.get(), Offset, Input::new(pBuffer, NumBytes.get())?);
        Rule::Status.tell(session, &request)
    })
}

/// Lists the types of memory. *pNumWords counts MemoryTypeDefs, not words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIENumMemory(
    pDevice: *mut HEIDevice,
    pNumWords: *mut WORD,
    pBuffer: *mut MemoryTypeDef,
) -> c_int {
    call(traced!(HEIENumMemory(pDevice, pNumWords, pBuffer)), pDevice, |session| {
        Rule::Counted.ask(session, &Request::new(&[LIST_MEMORY]), Output::sized(pBuffer, pNumWords)?)
    })
}

/// Does several reads and writes in one request. Request and reply must each fit 600 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIAccessMemory(
    pDevice: *mut HEIDevice,
    MemRefs: *mut MemRef,
    NumRefs: WordArg,
) -> c_int {
    call(traced!(HEIAccessMemory(pDevice, MemRefs, NumRefs)), pDevice, |session| {
        access_memory(session, MemRefs, NumRefs.get())
    })
}

/// Reads an intelligent module's shared RAM. Bit 15 of Address picks its second area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadSharedRAM(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Address: WordArg,
    Bytes2Read: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    call(traced!(HEIReadSharedRAM(pDevice, Base, Slot, Address, Bytes2Read, pBuffer)), pDevice, |session| {
        let request = request::read_shared_ram(slot(Base, Slot), Address.get(), Bytes2Read.get());
        Rule::Memory.ask(session, &request, Output::fixed(pBuffer, Bytes2Read.get())?)
    })
}

/// Writes at most 256 bytes of shared RAM. Sent only once, because such a write can start a command.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteSharedRAM(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Address: WordArg,
    Bytes2Write: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    call(traced!(HEIWriteSharedRAM(pDevice, Base, Slot, Address, Bytes2Write, pBuffer)), pDevice, |session| {
        let data = Input::new(pBuffer, Bytes2Write.get())?;
        let request = request::write_shared_ram(slot(Base, Slot), Address.get(), data);
        Rule::Status.tell(session, &request)
    })
}
