//! Counters.

use super::cards::{Fault, with_card};
use super::status::*;
use crate::emd8216::Port;
use crate::ffi::narrow::ByteArg;

/// Chooses the inputs of a port that count pulses: one bit per point.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_counter_mask_set(CardID: u32, port: ByteArg, channel: ByteArg) -> u32 {
    with_card(traced!(EMD8216_counter_mask_set(CardID, port, channel)), CardID, MASK_ERROR, &|card| {
        Ok(card.set_counter_mask(Port::physical(port.get())?, channel.get())?)
    })
}

/// Starts the counters.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_counter_enable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_counter_enable(CardID)), CardID, COUNTER_ENABLE_ERROR, &|card| {
        Ok(card.enable_counters(true)?)
    })
}

/// Stops the counters.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_counter_disable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_counter_disable(CardID)), CardID, COUNTER_DISABLE_ERROR, &|card| {
        Ok(card.enable_counters(false)?)
    })
}

/// Reads the counts of a port's eight points.
/// cbindgen:ptrs-as-arrays=[[counter; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_counter_read(CardID: u32, port: ByteArg, counter: *mut u32) -> u32 {
    with_card(traced!(EMD8216_counter_read(CardID, port, counter)), CardID, COUNTER_READ_ERROR, &|card| {
        let port = Port::physical(port.get())?;
        outputs!(counter as [u32; 8]);
        counter.write(card.counters(port)?);
        Ok(())
    })
}

/// Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never re-sent.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_counter_clear(CardID: u32, port: ByteArg, channel: ByteArg) -> u32 {
    let (port, channel) = (port.get(), channel.get());
    with_card(traced!(EMD8216_counter_clear(CardID, port, channel)), CardID, COUNTER_CLEAR_ERROR, &|card| {
        if channel > 7 {
            return Err(Fault::new(
                IN_POINT_ERROR,
                format_args!("channel {channel} is out of range; it is 0 to 7"),
            ));
        }
        Ok(card.clear_counter(Port::physical(port)?.point(channel)?)?)
    })
}
