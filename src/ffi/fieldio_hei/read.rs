//! The exports that read records.

use std::ffi::c_char;

use super::buffers::{c_text, copy_of, write_list};
use super::{data_format, position};
use crate::ffi::own_status::own_guard;
use crate::ffi::pointers::Out;
use crate::hei::records::{Family, Format, Module, Position, Records};

/// One slot of a base definition.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct fieldio_hei_module {
    pub base: u32,
    pub slot: u32,
    /// The generic module type; 0 for an empty slot, however the EBC wrote that.
    pub module_type: u32,
    pub id: u32,
    /// 0 if the type has no published layout. The counts are then 0 too.
    pub counts_known: u32,
    pub bits_in: u32,
    pub bits_out: u32,
    pub bytes_in: u32,
    pub bytes_out: u32,
    pub words_in: u32,
    pub words_out: u32,
    pub dwords_in: u32,
    pub dwords_out: u32,
    pub floats_in: u32,
    pub floats_out: u32,
    pub doubles_in: u32,
    pub doubles_out: u32,
    /// Where the bytes that follow the ID are in the buffer, and how many there are.
    pub data_offset: u32,
    pub data_length: u32,
    /// From the module table, such as "analog input"; empty if it is not there.
    pub name: [c_char; 52],
}

/// What one module reports.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct fieldio_hei_status {
    pub base: u32,
    pub slot: u32,
    /// Bits 0 to 3 say which of the next four are valid.
    pub flags: u32,
    pub error: u32,
    pub warning: u32,
    pub info: u32,
    /// The channel, or the mask of channels, that a code is about.
    pub detail: u32,
    /// "ok", or such as "error 139, broken transmitter on channel 2".
    pub text: [c_char; 292],
}

/// Consecutive inputs, outputs or configuration bytes of one module.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct fieldio_hei_block {
    pub base: u32,
    pub slot: u32,
    pub format: u32,
    /// The module's number for the first element.
    pub first: u32,
    /// How many elements there are. Points come in eights.
    pub count: u32,
    /// Where the elements are in the buffer, and how many bytes they take.
    pub data_offset: u32,
    pub data_length: u32,
}

fn offset_in(buffer: &[u8], part: &[u8]) -> u32 {
    (part.as_ptr().addr() - buffer.as_ptr().addr()) as u32
}

fn describe(buffer: &[u8], at: Position, module: Module<'_>, family: Option<Family>) -> fieldio_hei_module {
    let count = |format| module.count(format).unwrap_or(0).into();
    let known = family.or(module.family()).and_then(|family| module.known_as(family));
    fieldio_hei_module {
        base: at.base.into(),
        slot: at.slot.into(),
        module_type: if module.is_empty() { 0 } else { module.kind().into() },
        id: module.id().into(),
        counts_known: module.count(Format::BitIn).is_some().into(),
        bits_in: count(Format::BitIn),
        bits_out: count(Format::BitOut),
        bytes_in: count(Format::ByteIn),
        bytes_out: count(Format::ByteOut),
        words_in: count(Format::WordIn),
        words_out: count(Format::WordOut),
        dwords_in: count(Format::DwordIn),
        dwords_out: count(Format::DwordOut),
        floats_in: count(Format::FloatIn),
        floats_out: count(Format::FloatOut),
        doubles_in: count(Format::DoubleIn),
        doubles_out: count(Format::DoubleOut),
        data_offset: offset_in(buffer, module.type_data()),
        data_length: module.type_data().len() as u32,
        name: c_text(if module.is_empty() { "empty slot" } else { known.map_or("", |known| known.name) }),
    }
}

/// Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks the names.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_list_modules(
    records: *const u8,
    size: u32,
    family: u32,
    modules: *mut fieldio_hei_module,
    capacity: u32,
    count: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_list_modules(records, size, family, modules, capacity, count)), || {
        // SAFETY: the pointer contract.
        let bytes = unsafe { copy_of(records, size, "records") }?;
        let records = Records::parse(&bytes)?;
        let family = u8::try_from(family).ok().and_then(Family::from_code);
        let items = || records.modules().map(|(at, module)| describe(&bytes, at, module, family));
        // SAFETY: the pointer contract.
        unsafe { write_list(items, modules, capacity, count) }
    })
}

/// Lists the statuses in what HEIReadModuleStatus gave.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_list_statuses(
    records: *const u8,
    size: u32,
    statuses: *mut fieldio_hei_status,
    capacity: u32,
    count: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_list_statuses(records, size, statuses, capacity, count)), || {
        // SAFETY: the pointer contract.
        let bytes = unsafe { copy_of(records, size, "records") }?;
        let records = Records::parse(&bytes)?;
        let items = || {
            records.statuses().map(|(at, status)| fieldio_hei_status {
                base: at.base.into(),
                slot: at.slot.into(),
                flags: status.flags.into(),
                error: status.error.into(),
                warning: status.warning.into(),
                info: status.info.into(),
                detail: status.internal.into(),
                text: c_text(status),
            })
        };
        // SAFETY: the pointer contract.
        unsafe { write_list(items, statuses, capacity, count) }
    })
}

/// Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_list_blocks(
    records: *const u8,
    size: u32,
    blocks: *mut fieldio_hei_block,
    capacity: u32,
    count: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_list_blocks(records, size, blocks, capacity, count)), || {
        // SAFETY: the pointer contract.
        let bytes = unsafe { copy_of(records, size, "records") }?;
        let records = Records::parse(&bytes)?;
        let items = || {
            records.blocks().map(|(at, block)| fieldio_hei_block {
                base: at.base.into(),
                slot: at.slot.into(),
                format: block.format() as u32,
                first: block.first().into(),
                count: (block.bytes().len() * 8 / block.format().bits()) as u32,
                data_offset: offset_in(&bytes, block.bytes()),
                data_length: block.bytes().len() as u32,
            })
        };
        // SAFETY: the pointer contract.
        unsafe { write_list(items, blocks, capacity, count) }
    })
}

/// Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
/// a double holds each exactly.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_get_value(
    records: *const u8,
    size: u32,
    base: u32,
    slot: u32,
    format: u32,
    index: u32,
    value: *mut f64,
) -> i32 {
    own_guard(traced!(fieldio_hei_get_value(records, size, base, slot, format, index, value)), || {
        // SAFETY: the pointer contract.
        let (bytes, value) = unsafe { (copy_of(records, size, "records")?, Out::new(value, "value")?) };
        let (position, format) = (position(base, slot)?, data_format(format)?);
        value.write(Records::parse(&bytes)?.value(position, format, index)?.into());
        Ok(())
    })
}
