//! Buses and module handles.

use std::ffi::c_char;
use std::time::Duration;

use super::*;
use crate::ffi::narrow::ByteArg;
use crate::ffi::pointers::{read_into, read_text};
use crate::l8000::{CommandSet, Model};

/// Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud, and
/// sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time on the wire
/// is added. Buses opened on one port share it and take turns.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_open(
    port: *const c_char,
    baud: u32,
    timeout_ms: u32,
    bus: *mut i32,
) -> i32 {
    own_guard(traced!(L8000_open(port, baud, timeout_ms, bus)), || {
        outputs!(bus);
        // SAFETY: the contract of every export.
        let port = unsafe { read_text(port, "port") }?;
        let opened = Bus::open(&port, baud, Duration::from_millis(timeout_ms.into()))?;
        bus.write(BUSES.insert(OpenBus { bus: opened, modules: Mutex::new(Some(Vec::new())) }));
        Ok(())
    })
}

/// Closes the bus and the handles of its modules. A call that is under way on another thread finishes.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_close(bus: i32) -> i32 {
    own_guard(traced!(L8000_close(bus)), || {
        let closed = BUSES.remove(bus)?;
        for module in closed.modules.lock().take().unwrap_or_default() {
            let _ = MODULES.remove(module);
        }
        Ok(())
    })
}

/// Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with NULL it
/// asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_attach(
    bus: i32,
    address: ByteArg,
    model: *const c_char,
    protocol: u32,
    module: *mut i32,
) -> i32 {
    own_guard(traced!(L8000_attach(bus, address, model, protocol, module)), || {
        let open = BUSES.get(bus)?;
        outputs!(module);
        // SAFETY: the contract of every export.
        let model = unsafe { read_text(model, "model") }.ok().map(|name| find_model(&name)).transpose()?;
        let attached =
            Attached { module: open.bus.attach(address.get(), model, protocol_of(protocol)?)?, bus };
        let mut handles = open.modules.lock();
        let handles = handles.as_mut().ok_or(BUSES.not_open(bus))?;
        let handle = MODULES.insert(attached);
        handles.push(handle);
        module.write(handle);
        Ok(())
    })
}

fn find_model(name: &str) -> Result<Model, OwnFailure> {
    Model::find(name).ok_or_else(|| {
        let known: Vec<&str> = Model::ALL.iter().map(|model| model.name()).collect();
        OwnFailure::new(
            L8000_E_ARGUMENT,
            format_args!("the model \"{name}\" is not one of {}", known.join(", ")),
        )
    })
}

/// Closes one module's handle, and sends nothing.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_detach(module: i32) -> i32 {
    own_guard(traced!(L8000_detach(module)), || {
        let detached = MODULES.remove(module)?;
        if let Ok(open) = BUSES.get(detached.bus) {
            open.modules.lock().iter_mut().for_each(|handles| handles.retain(|&handle| handle != module));
        }
        Ok(())
    })
}

/// Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_get_model(
    module: i32,
    model: *mut c_char,
    capacity: u32,
    inputs: *mut u32,
    outputs: *mut u32,
) -> i32 {
    on_module(traced!(L8000_get_model(module, model, capacity, inputs, outputs)), module, &|module| {
        outputs!(model[capacity], inputs, outputs);
        model.write_text(module.model().name().as_bytes())?;
        inputs.write(module.model().inputs().into());
        outputs.write(module.model().outputs().into());
        Ok(())
    })
}

/// Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_use_commands(module: i32, commands: u32) -> i32 {
    on_module(traced!(L8000_use_commands(module, commands)), module, &|module| {
        let sets = [CommandSet::Common, CommandSet::Short, CommandSet::Extended, CommandSet::StandardModbus];
        Ok(module.use_commands(choice("commands", commands, &sets)?)?)
    })
}

/// Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added to the
/// one and checked and taken off the other. A Modbus frame starts with the address. A request that is never
/// answered gives length 0. The reply has no terminator, and `capacity` must be at least L8000_RAW_SIZE, so
/// that no reply is lost.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_raw(
    bus: i32,
    protocol: u32,
    request: *const u8,
    request_length: u32,
    reply: *mut u8,
    capacity: u32,
    reply_length: *mut u32,
) -> i32 {
    let traced = traced!(L8000_raw(bus, protocol, request, request_length, reply, capacity, reply_length));
    own_guard(traced, || {
        let open = BUSES.get(bus)?;
        outputs!(reply[capacity], reply_length);
        reply.require(L8000_RAW_SIZE)?;
        let mut buffer = [0; L8000_RAW_SIZE];
        let too_long =
            || OwnFailure::new(L8000_E_ARGUMENT, format_args!("no request has {request_length} bytes"));
        let bytes = buffer.get_mut(..request_length as usize).ok_or_else(too_long)?;
        // SAFETY: the contract of every export.
        unsafe { read_into(request, bytes, "request") }?;
        let answer = open.bus.raw(protocol_of(protocol)?, bytes)?;
        reply.write(&answer)?;
        reply_length.write(answer.len() as u32);
        Ok(())
    })
}
