//! The exports that take PLC addresses as text.

use std::ffi::c_char;

use crate::ffi::own_status::own_guard;
use crate::ffi::pointers::{self, Out};
use crate::hei::PlcAddress;

/// The arguments of HEICCMRequest for a run of words or points.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct fieldio_hei_ccm {
    pub data_type: u32,
    pub address: u32,
    /// In bytes.
    pub length: u32,
    /// 1 for points, 16 for words.
    pub element_bits: u32,
    /// Where the first point lies in the data, counted from bit 0 of byte 0.
    pub first_bit: u32,
}

/// Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or "c100".
/// The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX and GY (points).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_parse_address(
    address: *const c_char,
    count: u32,
    ccm: *mut fieldio_hei_ccm,
) -> i32 {
    own_guard(format_args!("fieldio_hei_parse_address({count})"), || {
        // SAFETY: the pointer contract.
        let (address, ccm) = unsafe { (pointers::read_text(address, "address")?, Out::new(ccm, "ccm")?) };
        let first: PlcAddress = address.parse()?;
        let span = first.span(count as usize)?;
        ccm.write(fieldio_hei_ccm {
            data_type: span.data_type.into(),
            address: span.address.into(),
            length: span.length as u32,
            element_bits: if first.is_point() { 1 } else { 16 },
            first_bit: span.first_bit as u32,
        });
        Ok(())
    })
}
