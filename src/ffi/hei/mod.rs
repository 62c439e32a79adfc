//! `hei.h`: the exports of Host Engineering's `hei32_3.dll`.
//!
//! An export names a request and the [`glue::Rule`] for its result. What they share is in `glue`, which
//! as a folder stays out of the header.

mod glue;

// These files do one unsafe thing, in every function: they hand the caller's pointers to `glue` under the
// contract of `pointers`, which is the export's own. Memory is touched only there.
#[allow(unsafe_op_in_unsafe_fn)]
mod base_io;
#[allow(unsafe_op_in_unsafe_fn)]
mod comm;
#[allow(unsafe_op_in_unsafe_fn)]
mod erm;
#[allow(unsafe_op_in_unsafe_fn)]
mod memory;
#[allow(unsafe_op_in_unsafe_fn)]
mod module;
#[allow(unsafe_op_in_unsafe_fn)]
mod opening;
#[allow(unsafe_op_in_unsafe_fn)]
mod packets;
#[allow(unsafe_op_in_unsafe_fn)]
mod winplc;
#[allow(unsafe_op_in_unsafe_fn)]
mod winplc_files;

pub(super) use self::glue::own_call::own_call;
pub(super) use self::{base_io::*, comm::*, glue::types::*, memory::*, module::*, opening::*, packets::*};
