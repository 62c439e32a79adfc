//! The exports that build records.

use super::buffers::{Bytes, copy_of};
use super::{data_format, narrow, position};
use crate::ffi::narrow::ByteArg;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{self, Out, OutArray};
use crate::hei::records::{Block, Builder, Module, Record, RecordError, Records};

/// More than the header, the end mark and all that precedes one record's data.
const OVERHEAD: usize = 32;

/// Lets `add` append a record to a copy of the request, and copies that back. The record has at most
/// `data_length` bytes, or repeats one that is there.
///
/// # Safety
/// `request` is null or valid for `capacity` bytes, and `size` is null or valid.
unsafe fn append(
    request: *mut u8,
    capacity: u32,
    size: *mut u32,
    data_length: usize,
    add: impl FnOnce(&mut Builder<'_>) -> Result<(), RecordError>,
) -> Result<(), OwnFailure> {
    // SAFETY: the caller's promise.
    let (length, request_out, size_out) = unsafe {
        (pointers::read(size, "size")?, OutArray::new(request, capacity, "request")?, Out::new(size, "size")?)
    };
    let length = usize::from(narrow::<u16>(length, "the size")?);
    // The vendor's functions take sizes of 16 bits.
    let capacity = capacity.min(u16::MAX.into()) as usize;
    let mut copy = Bytes::from_elem(0, capacity.min(length + data_length.max(length) + OVERHEAD));
    let present = copy.get_mut(..length).ok_or(RecordError::NoRoom { needed: length, capacity })?;
    // SAFETY: the caller's promise, and the length is within the capacity.
    unsafe { pointers::read_into(request, present, "request") }?;
    let mut builder = if length == 0 { Builder::new(&mut copy) } else { Builder::resume(&mut copy, length) }?;
    add(&mut builder)?;
    request_out.write(builder.bytes())?;
    size_out.write(builder.bytes().len() as u32);
    Ok(())
}

/// Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
/// request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to send.
/// `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless the module
/// takes an offset.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_add_block(
    request: *mut u8,
    capacity: u32,
    size: *mut u32,
    base: u32,
    slot: u32,
    format: u32,
    first: u32,
    data: *const std::ffi::c_void,
    length: u32,
) -> i32 {
    let trace =
        traced!(fieldio_hei_add_block(request, capacity, size, base, slot, format, first, data, length));
    own_guard(trace, || {
        // SAFETY: the pointer contract.
        let data = unsafe { copy_of(data.cast(), length, "data") }?;
        let block = Block::new(data_format(format)?, &data)?.starting_at(narrow(first, "first")?);
        let record = Record::Data(position(base, slot)?, block);
        // SAFETY: the pointer contract.
        unsafe { append(request, capacity, size, data.len(), |builder| builder.push(record)) }
    })
}

/// Adds to a request what switches one discrete output. The module's other points stay as the request
/// already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before a delay
/// is left as it is, so on, a delay and off make a pulse.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_add_output(
    request: *mut u8,
    capacity: u32,
    size: *mut u32,
    io: *const u8,
    io_size: u32,
    base: u32,
    slot: u32,
    point: u32,
    on: ByteArg,
) -> i32 {
    let on = on.get();
    let trace = traced!(fieldio_hei_add_output(request, capacity, size, io, io_size, base, slot, point, on));
    own_guard(trace, || {
        // SAFETY: the pointer contract.
        let bytes = unsafe { copy_of(io, io_size, "io") }?;
        let (io, position) = (Records::parse(&bytes)?, position(base, slot)?);
        let add = |builder: &mut Builder<'_>| builder.switch_output(&io, position, point, on != 0);
        // SAFETY: the pointer contract.
        unsafe { append(request, capacity, size, bytes.len(), add) }
    })
}

/// Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_add_delay(
    request: *mut u8,
    capacity: u32,
    size: *mut u32,
    periods: u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_add_delay(request, capacity, size, periods)), || {
        // SAFETY: the pointer contract.
        unsafe { append(request, capacity, size, 0, |builder| builder.push(Record::Delay(periods))) }
    })
}

/// Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID; for
/// type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_add_module(
    request: *mut u8,
    capacity: u32,
    size: *mut u32,
    base: u32,
    slot: u32,
    module_type: u32,
    id: u32,
    data: *const u8,
    length: u32,
) -> i32 {
    let trace =
        traced!(fieldio_hei_add_module(request, capacity, size, base, slot, module_type, id, data, length));
    own_guard(trace, || {
        // SAFETY: the pointer contract.
        let data = unsafe { copy_of(data, length, "data") }?;
        let module = Module::new(narrow(module_type, "module_type")?, narrow(id, "id")?, &data)?;
        let record = Record::Module(position(base, slot)?, module);
        // SAFETY: the pointer contract.
        unsafe { append(request, capacity, size, data.len(), |builder| builder.push(record)) }
    })
}
