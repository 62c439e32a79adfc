//! The C interfaces. An export only translates: find the handle, check pointers, call a driver, map the error.
//!
//! Each folder with a `NAME.h.in` becomes the header `include/NAME.h`; see `build.rs`.
#![allow(unsafe_code)]
// The names are the vendors'. The pointer contract is the same for every export and stands in `pointers`.
#![allow(non_snake_case, non_camel_case_types, non_upper_case_globals, clippy::missing_safety_doc)]

#[macro_use]
mod pointers;
#[macro_use]
mod traced;

mod dcon;
mod dcon_pc;
mod emd8216;
mod fieldio;
mod fieldio_hei;
mod guard;
mod handles;
mod hei;
mod hei_pas;
mod i7000;
mod iocard;
mod journal;
mod l8000;
mod last_error;
mod narrow;
mod own_status;
mod uart;
mod unload;
