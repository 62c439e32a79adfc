//! `L8000.h`: our own API for the L-8000 modules.

mod bus;
mod config;
// Most of these exist for the header alone.
#[allow(dead_code)]
mod constants;
mod counters;
mod io;
mod scan;
mod watchdog;

use std::sync::Arc;

use parking_lot::Mutex;

use self::constants::*;
use super::handles::Handles;
use super::own_status::{OwnFailure, own_guard};
use super::pointers::OutArray;
use super::traced::Call;
use crate::l8000::{Bus, Error, Module, Protocol};

struct OpenBus {
    bus: Bus,
    /// The handles that close with the bus. `None` once it has.
    modules: Mutex<Option<Vec<i32>>>,
}

struct Attached {
    module: Module,
    bus: i32,
}

static BUSES: Handles<OpenBus> = Handles::new();
static MODULES: Handles<Attached> = Handles::new();

type Outcome = Result<(), OwnFailure>;

impl From<Error> for OwnFailure {
    fn from(error: Error) -> Self {
        Self::of_kind(error.kind(), error)
    }
}

fn find_bus(handle: i32) -> Result<Arc<OpenBus>, OwnFailure> {
    BUSES.get(handle).ok_or_else(|| OwnFailure::bad_handle(handle, "L-8000 bus"))
}

fn no_such_module(handle: i32) -> OwnFailure {
    OwnFailure::bad_handle(handle, "L-8000 module")
}

/// Guards the body of an export that takes a module's handle.
fn on_module(call: &Call<'_>, handle: i32, body: impl FnOnce(&Module) -> Outcome) -> i32 {
    let mut body = Some(body);
    on_module_shared(call, handle, &mut |module| body.take().expect("it is called once")(module))
}

/// One copy for all exports, which keeps the DLL small.
#[inline(never)]
fn on_module_shared(call: &Call<'_>, handle: i32, body: &mut dyn FnMut(&Module) -> Outcome) -> i32 {
    own_guard(call, || body(&MODULES.get(handle).ok_or_else(|| no_such_module(handle))?.module))
}

/// The value that a named constant stands for. `values` is in the order of the constants.
fn choice<T: Copy>(name: &str, number: u32, values: &[T]) -> Result<T, OwnFailure> {
    values.get(number as usize).copied().ok_or_else(|| {
        OwnFailure::new(L8000_E_ARGUMENT, format_args!("{name} is {number}, not 0 to {}", values.len() - 1))
    })
}

fn protocol_of(number: u32) -> Result<Protocol, OwnFailure> {
    choice("protocol", number, Protocol::ALL)
}

fn protocol_number(protocol: Protocol) -> u32 {
    match protocol {
        Protocol::Ascii => L8000_ASCII,
        Protocol::AsciiChecksum => L8000_ASCII_CHECKSUM,
        Protocol::Rtu => L8000_RTU,
    }
}

/// Turns pointer arguments into writers of the same names, or returns the failure for a null one.
/// `name[capacity]` is an array.
macro_rules! outputs {
    (@one $pointer:ident) => {
        // SAFETY: the contract of every export, which `pointers` states.
        unsafe { $crate::ffi::pointers::Out::new($pointer, stringify!($pointer)) }
    };
    (@one $pointer:ident $capacity:expr) => {
        // SAFETY: the contract of every export, which `pointers` states.
        unsafe { OutArray::new($pointer, $capacity, stringify!($pointer)) }
    };
    ($($pointer:ident $([$capacity:expr])?),+) => {
        $(let $pointer = outputs!(@one $pointer $($capacity)?)?;)+
    };
}
use outputs;
