//! The watchdog.

use super::cards::with_card;
use super::status::PASSWORD_ERROR;
use crate::emd8216::Watchdog;
use crate::ffi::narrow::WordArg;
use crate::ffi::pointers::read;

/// Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs of
/// ports 0 and 1 after a trip.
/// cbindgen:ptrs-as-arrays=[[state; 2]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_WDT_set(CardID: u32, time: WordArg, state: *mut u8) -> u32 {
    let time = time.get();
    with_card(traced!(EMD8216_WDT_set(CardID, time, state)), CardID, PASSWORD_ERROR, &|card| {
        Watchdog::check_time(time)?;
        // SAFETY: the pointer contract.
        let state = unsafe { read(state.cast::<[u8; 2]>(), "state") }?;
        Ok(card.set_watchdog(Watchdog { tenths: time, safe_outputs: u16::from_le_bytes(state) })?)
    })
}

/// Reads the watchdog's setting, and whether it is enabled (1).
/// cbindgen:ptrs-as-arrays=[[state; 2]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_WDT_read(
    CardID: u32,
    time: *mut u16,
    state: *mut u8,
    enable: *mut u8,
) -> u32 {
    with_card(traced!(EMD8216_WDT_read(CardID, time, state, enable)), CardID, PASSWORD_ERROR, &|card| {
        outputs!(time, state as [u8; 2], enable);
        let (watchdog, enabled) = card.watchdog()?;
        time.write(watchdog.tenths);
        state.write(watchdog.safe_outputs.to_le_bytes());
        enable.write(enabled.into());
        Ok(())
    })
}

/// Arms the watchdog. From now on the program must call the card often enough; the library never does.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_WDT_enable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_WDT_enable(CardID)), CardID, PASSWORD_ERROR, &|card| {
        Ok(card.enable_watchdog(true)?)
    })
}

/// Disarms the watchdog.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_WDT_disable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_WDT_disable(CardID)), CardID, PASSWORD_ERROR, &|card| {
        Ok(card.enable_watchdog(false)?)
    })
}
