//! Identity and settings.

use std::ffi::c_char;
use std::time::Duration;

use super::*;
use crate::ffi::narrow::ByteArg;
use crate::ffi::pointers::read_text;
use crate::l8000::{ActiveStates, Config, Leds};

/// Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_name(module: i32, name: *mut c_char, capacity: u32) -> i32 {
    on_module(traced!(L8000_read_name(module, name, capacity)), module, &|module| {
        outputs!(name[capacity]);
        Ok(name.write_text(module.read_name()?.as_bytes())?)
    })
}

/// Sets the name: 1 to 6 printable characters. ASCII only.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_set_name(module: i32, name: *const c_char) -> i32 {
    on_module(traced!(L8000_set_name(module, name)), module, &|module| {
        // SAFETY: the contract of every export.
        let name = unsafe { read_text(name, "name") }?;
        Ok(module.set_name(&name)?)
    })
}

/// Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_firmware(module: i32, version: *mut c_char, capacity: u32) -> i32 {
    on_module(traced!(L8000_read_firmware(module, version, capacity)), module, &|module| {
        outputs!(version[capacity]);
        Ok(version.write_text(module.read_firmware()?.as_bytes())?)
    })
}

/// Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks the CRC
/// (Modbus). At address 0 it reads those of a module in INIT mode.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_config(
    module: i32,
    address: *mut u8,
    baud: *mut u32,
    checksum: *mut u8,
) -> i32 {
    on_module(traced!(L8000_read_config(module, address, baud, checksum)), module, &|module| {
        outputs!(address, baud, checksum);
        let config = module.read_config()?;
        address.write(config.address);
        baud.write(config.baud);
        checksum.write(config.checksum.into());
        Ok(())
    })
}

/// Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on; for
/// the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_write_config(
    module: i32,
    address: ByteArg,
    baud: u32,
    checksum: ByteArg,
) -> i32 {
    on_module(traced!(L8000_write_config(module, address, baud, checksum)), module, &|module| {
        Ok(module.write_config(Config { address: address.get(), baud, checksum: checksum.get() != 0 })?)
    })
}

/// Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle is at
/// address 0, where a module in INIT mode stays. In Modbus it comes into force at the next power-on.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_address(module: i32, address: ByteArg) -> i32 {
    on_module(traced!(L8000_set_address(module, address)), module, &|module| {
        Ok(module.set_address(address.get())?)
    })
}

/// Reads whether the module will talk Modbus after its next power-on, and whether its firmware can.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_protocol(
    module: i32,
    modbus: *mut u8,
    modbus_supported: *mut u8,
) -> i32 {
    on_module(traced!(L8000_read_protocol(module, modbus, modbus_supported)), module, &|module| {
        outputs!(modbus, modbus_supported);
        let stored = module.read_protocol()?;
        modbus.write(stored.modbus.into());
        modbus_supported.write(stored.modbus_supported.into());
        Ok(())
    })
}

/// Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_switch_to_modbus(module: i32) -> i32 {
    on_module(traced!(L8000_switch_to_modbus(module)), module, &|module| Ok(module.set_protocol(true)?))
}

/// Makes the module talk ASCII after its next power-on, through soft INIT if that is needed.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_switch_to_ascii(module: i32) -> i32 {
    on_module(traced!(L8000_switch_to_ascii(module)), module, &|module| Ok(module.set_protocol(false)?))
}

/// Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only raw
/// commands need this. ASCII only.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_soft_init(module: i32, seconds: u32) -> i32 {
    on_module(traced!(L8000_soft_init(module, seconds)), module, &|module| {
        Ok(module.soft_init(Duration::from_secs(seconds.into()))?)
    })
}

/// Reads whether the module has started since this was last asked. Asking clears the flag.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_take_reset_flag(module: i32, was_reset: *mut u8) -> i32 {
    on_module(traced!(L8000_take_reset_flag(module, was_reset)), module, &|module| {
        outputs!(was_reset);
        was_reset.write(module.take_reset_flag()?.into());
        Ok(())
    })
}

/// Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
#[unsafe(no_mangle)]
pub extern "system" fn L8000_reboot(module: i32) -> i32 {
    on_module(traced!(L8000_reboot(module)), module, &|module| Ok(module.reboot()?))
}

/// Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT pin.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_factory_reset(module: i32) -> i32 {
    on_module(traced!(L8000_factory_reset(module)), module, &|module| Ok(module.factory_reset()?))
}

/// Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while it is
/// not.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_leds(module: i32, input: *mut u8, output: *mut u8) -> i32 {
    on_module(traced!(L8000_read_leds(module, input, output)), module, &|module| {
        outputs!(input, output);
        let leds = module.read_leds()?;
        input.write(leds.input.into());
        output.write(leds.output.into());
        Ok(())
    })
}

/// Sets what L8000_read_leds reads.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_leds(module: i32, input: ByteArg, output: ByteArg) -> i32 {
    on_module(traced!(L8000_set_leds(module, input, output)), module, &|module| {
        Ok(module.set_leds(Leds { input: input.get() != 0, output: output.get() != 0 })?)
    })
}

/// Reads what an active input reads, and the value that switches an output on.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_active_states(module: i32, input: *mut u8, output: *mut u8) -> i32 {
    on_module(traced!(L8000_read_active_states(module, input, output)), module, &|module| {
        outputs!(input, output);
        let states = module.read_active_states()?;
        input.write(states.input.into());
        output.write(states.output.into());
        Ok(())
    })
}

/// Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every output.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_active_states(module: i32, input: ByteArg, output: ByteArg) -> i32 {
    on_module(traced!(L8000_set_active_states(module, input, output)), module, &|module| {
        Ok(module.set_active_states(ActiveStates { input: input.get() != 0, output: output.get() != 0 })?)
    })
}
