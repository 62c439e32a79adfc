//! `hei_pas.h`: the exports of `HEI_PAS.dll`, the stdcall twins for Visual Basic and Delphi.
//!
//! For each export of `ffi::hei` that `twins.txt` names, `build.rs` writes a `PASCAL_` one that has the same
//! parameters and only calls it. So a twin's contract is that export's.
#![allow(unsafe_op_in_unsafe_fn)]

use std::ffi::c_int;

use super::hei::*;

include!(concat!(env!("OUT_DIR"), "/hei_twins.rs"));
