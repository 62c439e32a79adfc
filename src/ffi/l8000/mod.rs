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

use parking_lot::Mutex;

use self::constants::*;
use super::handles::Handles;
use super::own_status::{OwnFailure, own_device_guard, own_guard};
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

static BUSES: Handles<OpenBus> = Handles::new("L-8000 bus");
static MODULES: Handles<Attached> = Handles::new("L-8000 module");

type Outcome = Result<(), OwnFailure>;

impl From<Error> for OwnFailure {
    fn from(error: Error) -> Self {
        Self::of_kind(error.kind(), error)
    }
}

/// The body of an export that takes a module's handle. Not generic: one copy for all keeps the DLL small.
#[inline(never)]
fn on_module(call: &Call<'_>, handle: i32, body: &dyn Fn(&Module) -> Outcome) -> i32 {
    own_device_guard(call, || body(&MODULES.get(handle)?.module))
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
