//! `hei.h`: the exports of Host Engineering's `hei32_3.dll`.
//!
//! An export names a request and the [`glue::Rule`] for its result. What they share is in `glue`, which
//! as a folder stays out of the header.
// Outside `glue` there is one unsafe act, in every function: it hands the caller's pointers to `glue` under
// the contract of `pointers`, which is the export's own. Memory is touched only there.
#![allow(unsafe_op_in_unsafe_fn)]

mod base_io;
mod comm;
mod erm;
#[deny(unsafe_op_in_unsafe_fn)]
mod glue;
mod memory;
mod module;
mod opening;
mod packets;
mod winplc;
mod winplc_files;

pub(super) use self::glue::own_call;
pub(super) use self::{base_io::*, comm::*, glue::types::*, memory::*, module::*, opening::*, packets::*};
