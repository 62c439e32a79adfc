//! `fieldio.h`: what every API shares.

mod channels;
mod devices;
mod outcomes;
mod owner;
mod plant;
mod plc;
mod points;
mod settings;
pub(super) mod status;
mod values;

use std::ffi::c_char;

use super::{guard, last_error};

/// The library's version, such as "0.1.0". The text is static.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The device, operation and cause of this thread's latest failure in any of the library's APIs, in
/// UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
/// The thread's next failure overwrites the text.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_last_error() -> *const c_char {
    guard::set_up_once();
    last_error::get()
}
