//! The pulse counters.

use std::time::Duration;

use arrayvec::ArrayVec;

use super::*;
use crate::ffi::narrow::ByteArg;
use crate::l8000::{AfterRead, Edge};

const MAX_COUNTERS: usize = 16;

/// Reads one input's counter. It stops at 65535 unless overflow mode is on.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_counter(module: i32, channel: ByteArg, count: *mut u32) -> i32 {
    on_module(traced!(L8000_read_counter(module, channel, count)), module, &|module| {
        outputs!(count);
        count.write(module.read_counter(channel.get())?.into());
        Ok(())
    })
}

/// Reads `length` counters from channel `first` on. Modbus does it in one exchange.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_counters(
    module: i32,
    first: ByteArg,
    length: ByteArg,
    counts: *mut u32,
) -> i32 {
    on_module(traced!(L8000_read_counters(module, first, length, counts)), module, &|module| {
        outputs!(counts[length.get()]);
        let mut values = [0; 256];
        let values = &mut values[..length.get().into()];
        module.read_counters(first.get(), values)?;
        counts.write(&values.iter().map(|&count| count.into()).collect::<ArrayVec<u32, MAX_COUNTERS>>())?;
        Ok(())
    })
}

/// Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
/// L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_counter_with_overflow(
    module: i32,
    channel: ByteArg,
    after: u32,
    count: *mut u32,
    overflowed: *mut u8,
) -> i32 {
    let traced = traced!(L8000_read_counter_with_overflow(module, channel, after, count, overflowed));
    on_module(traced, module, &|module| {
        outputs!(count, overflowed);
        let after =
            choice("after", after, &[AfterRead::Keep, AfterRead::ClearOverflow, AfterRead::ClearAll])?;
        let counter = module.read_counter_with_overflow(channel.get(), after)?;
        count.write(counter.value.into());
        overflowed.write(counter.overflowed.into());
        Ok(())
    })
}

/// Clears one counter.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_clear_counter(module: i32, channel: ByteArg) -> i32 {
    on_module(traced!(L8000_clear_counter(module, channel)), module, &|module| {
        Ok(module.clear_counter(channel.get())?)
    })
}

/// Clears the counters whose bits are set. Modbus does it in one exchange.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_clear_counters(module: i32, channels: u32) -> i32 {
    on_module(traced!(L8000_clear_counters(module, channels)), module, &|module| {
        Ok(module.clear_counters(channels)?)
    })
}

/// Reads whether the counters wrap and set a flag, rather than stop.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_overflow_mode(module: i32, on: *mut u8) -> i32 {
    on_module(traced!(L8000_read_overflow_mode(module, on)), module, &|module| {
        outputs!(on);
        on.write(module.read_overflow_mode()?.into());
        Ok(())
    })
}

/// Makes the counters wrap and set a flag, or stop at 65535.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_overflow_mode(module: i32, on: ByteArg) -> i32 {
    on_module(traced!(L8000_set_overflow_mode(module, on)), module, &|module| {
        Ok(module.set_overflow_mode(on.get() != 0)?)
    })
}

/// Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_count_edge(module: i32, edge: *mut u32) -> i32 {
    on_module(traced!(L8000_read_count_edge(module, edge)), module, &|module| {
        outputs!(edge);
        edge.write(if module.read_count_edge()? == Edge::Rising {
            L8000_EDGE_RISING
        } else {
            L8000_EDGE_FALLING
        });
        Ok(())
    })
}

/// Sets the edge that all the counters count.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_count_edge(module: i32, edge: u32) -> i32 {
    on_module(traced!(L8000_set_count_edge(module, edge)), module, &|module| {
        Ok(module.set_count_edge(choice("edge", edge, &[Edge::Falling, Edge::Rising])?)?)
    })
}

/// Reads how long a level must last to be counted. ASCII only.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_read_debounce(module: i32, time_ms: *mut u32) -> i32 {
    on_module(traced!(L8000_read_debounce(module, time_ms)), module, &|module| {
        outputs!(time_ms);
        time_ms.write(module.read_debounce()?.as_millis() as u32);
        Ok(())
    })
}

/// Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only.
#[unsafe(no_mangle)]
pub extern "system" fn L8000_set_debounce(module: i32, time_ms: u32) -> i32 {
    on_module(traced!(L8000_set_debounce(module, time_ms)), module, &|module| {
        Ok(module.set_debounce(Duration::from_millis(time_ms.into()))?)
    })
}
