//! Inputs, outputs, latches and samples.

use super::*;
use crate::ffi::narrow::ByteArg;
use crate::l8000::Latch;

/// Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model with
/// both costs two exchanges.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_io(module: i32, inputs: *mut u32, outputs: *mut u32) -> i32 {
    on_module(traced!(L8000_read_io(module, inputs, outputs)), module, &|module| {
        outputs!(inputs, outputs);
        let io = module.read_io()?;
        inputs.write(io.inputs);
        outputs.write(io.outputs);
        Ok(())
    })
}

/// Reads the inputs.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_inputs(module: i32, inputs: *mut u32) -> i32 {
    on_module(traced!(L8000_read_inputs(module, inputs)), module, &|module| {
        outputs!(inputs);
        inputs.write(module.read_inputs()?);
        Ok(())
    })
}

/// Reads the outputs.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_outputs(module: i32, outputs: *mut u32) -> i32 {
    on_module(traced!(L8000_read_outputs(module, outputs)), module, &|module| {
        outputs!(outputs);
        outputs.write(module.read_outputs()?);
        Ok(())
    })
}

/// Reads one input.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_input(module: i32, channel: ByteArg, on: *mut u8) -> i32 {
    on_module(traced!(L8000_read_input(module, channel, on)), module, &|module| {
        outputs!(on);
        on.write(module.read_input(channel.get())?.into());
        Ok(())
    })
}

/// Reads one output.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_output(module: i32, channel: ByteArg, on: *mut u8) -> i32 {
    on_module(traced!(L8000_read_output(module, channel, on)), module, &|module| {
        outputs!(on);
        on.write(module.read_output(channel.get())?.into());
        Ok(())
    })
}

/// Sets all outputs at once. A bit for an output that the model lacks is an error.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_write_outputs(module: i32, outputs: u32) -> i32 {
    on_module(traced!(L8000_write_outputs(module, outputs)), module, &|module| {
        Ok(module.write_outputs(outputs)?)
    })
}

/// Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_write_output_bank(module: i32, bank: ByteArg, outputs: ByteArg) -> i32 {
    on_module(traced!(L8000_write_output_bank(module, bank, outputs)), module, &|module| {
        Ok(module.write_output_bank(bank.get(), outputs.get())?)
    })
}

/// Sets one output, and leaves the others.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_write_output(module: i32, channel: ByteArg, on: ByteArg) -> i32 {
    on_module(traced!(L8000_write_output(module, channel, on)), module, &|module| {
        Ok(module.write_output(channel.get(), on.get() != 0)?)
    })
}

/// Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches were
/// cleared.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_latches(module: i32, latch: u32, inputs: *mut u32) -> i32 {
    on_module(traced!(L8000_read_latches(module, latch, inputs)), module, &|module| {
        outputs!(inputs);
        inputs.write(module.read_latches(choice("latch", latch, &[Latch::Low, Latch::High])?)?);
        Ok(())
    })
}

/// Clears the high and the low latches.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_clear_latches(module: i32) -> i32 {
    on_module(traced!(L8000_clear_latches(module)), module, &|module| Ok(module.clear_latches()?))
}

/// Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
/// answers, so success means "sent".
#[unsafe(no_mangle)]
pub extern "system" fn L8000_sample_all(bus: i32, protocol: u32) -> i32 {
    own_guard(traced!(L8000_sample_all(bus, protocol)), || {
        Ok(BUSES.get(bus)?.bus.sample(protocol_of(protocol)?)?)
    })
}

/// Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read before.
/// ASCII only.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_sample(
    module: i32,
    inputs: *mut u32,
    outputs: *mut u32,
    fresh: *mut u8,
) -> i32 {
    on_module(traced!(L8000_read_sample(module, inputs, outputs, fresh)), module, &|module| {
        outputs!(inputs, outputs, fresh);
        let sample = module.read_sample()?;
        inputs.write(sample.io.inputs);
        outputs.write(sample.io.outputs);
        fresh.write(sample.fresh.into());
        Ok(())
    })
}
