//! The host watchdog, and the power-on and safe values.

use std::time::Duration;

use super::*;
use crate::l8000::Preset;

fn preset_of(number: u32) -> Result<Preset, OwnFailure> {
    choice("preset", number, &[Preset::PowerOn, Preset::Safe])
}

/// Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is the
/// same as L8000_host_ok_all.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_host_ok(module: i32) -> i32 {
    on_module(traced!(L8000_host_ok(module)), module, &|module| Ok(module.host_ok()?))
}

/// Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
#[unsafe(no_mangle)]
pub extern "system" fn L8000_host_ok_all(bus: i32, protocol: u32) -> i32 {
    own_guard(traced!(L8000_host_ok_all(bus, protocol)), || {
        Ok(BUSES.get(bus)?.bus.host_ok(protocol_of(protocol)?)?)
    })
}

/// Reads the watchdog's settings and state. Tripping switches it off.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_watchdog(
    module: i32,
    enabled: *mut u8,
    tripped: *mut u8,
    timeout_ms: *mut u32,
) -> i32 {
    on_module(traced!(L8000_read_watchdog(module, enabled, tripped, timeout_ms)), module, &|module| {
        outputs!(enabled, tripped, timeout_ms);
        let watchdog = module.read_watchdog()?;
        enabled.write(watchdog.enabled.into());
        tripped.write(watchdog.tripped.into());
        timeout_ms.write(watchdog.timeout.as_millis() as u32);
        Ok(())
    })
}

/// Reads whether the watchdog has tripped, in one exchange.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_watchdog_tripped(module: i32, tripped: *mut u8) -> i32 {
    on_module(traced!(L8000_read_watchdog_tripped(module, tripped)), module, &|module| {
        outputs!(tripped);
        tripped.write(module.watchdog_tripped()?.into());
        Ok(())
    })
}

/// Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs take
/// their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_enable_watchdog(module: i32, timeout_ms: u32) -> i32 {
    on_module(traced!(L8000_enable_watchdog(module, timeout_ms)), module, &|module| {
        Ok(module.enable_watchdog(Duration::from_millis(timeout_ms.into()))?)
    })
}

/// Stops the watchdog, and keeps its timeout.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_disable_watchdog(module: i32) -> i32 {
    on_module(traced!(L8000_disable_watchdog(module)), module, &|module| Ok(module.disable_watchdog()?))
}

/// Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_clear_watchdog(module: i32) -> i32 {
    on_module(traced!(L8000_clear_watchdog(module)), module, &|module| Ok(module.clear_watchdog()?))
}

/// Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_preset(module: i32, preset: u32, outputs: *mut u32) -> i32 {
    on_module(traced!(L8000_read_preset(module, preset, outputs)), module, &|module| {
        outputs!(outputs);
        outputs.write(module.read_preset(preset_of(preset)?)?);
        Ok(())
    })
}

/// Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_write_preset(module: i32, preset: u32, outputs: u32) -> i32 {
    on_module(traced!(L8000_write_preset(module, preset, outputs)), module, &|module| {
        Ok(module.write_preset(preset_of(preset)?, outputs)?)
    })
}

/// Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT while
/// the last write of outputs through this handle has failed.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_store_preset(module: i32, preset: u32) -> i32 {
    on_module(traced!(L8000_store_preset(module, preset)), module, &|module| {
        Ok(module.store_preset(preset_of(preset)?)?)
    })
}
