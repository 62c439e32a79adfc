//! Standalone programs.

use std::fmt::Debug;

use super::cards::{Fault, boolean, with_card};
use super::status::*;
use super::steps::{PaddedVStep, StandaloneData, V_StandaloneData};
use crate::emd8216::{Error, MAX_STEPS, Program, StoredProgram, check_step_count};
use crate::ffi::narrow::ByteArg;
use crate::ffi::pointers::{Out, OutArray, read_into};

/// Reads only the `number` elements in use, since programs pass shorter arrays than the manual asks for.
///
/// # Safety
/// The pointer contract, for `number` elements.
unsafe fn steps_from<C: Copy + Debug + Default + Into<S>, S>(
    data: *const C,
    number: u8,
) -> Result<Vec<S>, Fault> {
    check_step_count(number.into())?;
    let mut steps = vec![C::default(); number.into()];
    // SAFETY: the caller's promise; the C structs hold only integers.
    unsafe { read_into(data, &mut steps, "data") }?;
    Ok(steps.into_iter().map(C::into).collect())
}

/// # Safety
/// The pointer contract, with 32 elements at `data`.
unsafe fn read_program_into<C: Copy + Debug + Default + From<S>, S: Copy>(
    number: *mut u8,
    data: *mut C,
    enable: *mut u8,
    power_on: *mut u8,
    read: impl FnOnce() -> Result<StoredProgram<S>, Error>,
) -> Result<(), Fault> {
    // SAFETY: the caller's promise.
    let (number, data, enable, power_on) = unsafe {
        (
            Out::new(number, "number")?,
            OutArray::new(data, MAX_STEPS, "data")?,
            Out::new(enable, "enable")?,
            Out::new(power_on, "the power-on output")?,
        )
    };
    let stored = read()?;
    let steps = &stored.program.steps;
    number.write(steps.len() as u8);
    data.write_fitting(&std::array::from_fn::<C, MAX_STEPS, _>(|index| {
        steps.get(index).map_or_else(C::default, |&step| step.into())
    }));
    enable.write(stored.running.into());
    power_on.write(stored.power_on_byte);
    Ok(())
}

/// Starts the stored program. Never re-sent.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_standalone_enable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_standalone_enable(CardID)), CardID, STANDALONE_ENABLE_ERROR, &|card| {
        Ok(card.start_program()?)
    })
}

/// Stops the program.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_standalone_disable(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_standalone_disable(CardID)), CardID, STANDALONE_DISABLE_ERROR, &|card| {
        Ok(card.stop_program()?)
    })
}

/// Erases the program. Needs later firmware.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_standalone_config_clear(CardID: u32) -> u32 {
    with_card(traced!(EMD8216_standalone_config_clear(CardID)), CardID, STANDALONE_ENABLE_ERROR, &|card| {
        Ok(card.clear_program()?)
    })
}

/// Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at power-on.
/// A failure midway leaves a mix of two programs, so disable first, and read back before you enable.
/// cbindgen:ptrs-as-arrays=[[data; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_standalone_config_set(
    CardID: u32,
    number: ByteArg,
    data: *mut StandaloneData,
    standalone_state: ByteArg,
) -> u32 {
    with_card(
        traced!(EMD8216_standalone_config_set(CardID, number, data, standalone_state)),
        CardID,
        STANDALONE_CONFIG_ERROR,
        &|card| {
            // SAFETY: the pointer contract.
            let steps = unsafe { steps_from(data, number.get()) }?;
            let start_at_power_on =
                boolean(standalone_state.get(), "standalone_state", STANDALONE_CONFIG_ERROR)?;
            Ok(card.write_program(&Program { steps, start_at_power_on })?)
        },
    )
}

/// Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
/// running and whether it starts at power-on.
/// cbindgen:ptrs-as-arrays=[[data; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_standalone_config_read(
    CardID: u32,
    number: *mut u8,
    data: *mut StandaloneData,
    enable: *mut u8,
    power_on_enable: *mut u8,
) -> u32 {
    with_card(
        traced!(EMD8216_standalone_config_read(CardID, number, data, enable, power_on_enable)),
        CardID,
        STANDALONE_CONFIG_ERROR,
        &|card| {
            // SAFETY: the pointer contract.
            unsafe { read_program_into(number, data, enable, power_on_enable, || card.read_program()) }
        },
    )
}

/// As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
/// cbindgen:ptrs-as-arrays=[[data; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_standalone_V_config_set(
    CardID: u32,
    number: ByteArg,
    data: *mut V_StandaloneData,
    standalone_state: ByteArg,
) -> u32 {
    with_card(
        traced!(EMD8216_standalone_V_config_set(CardID, number, data, standalone_state)),
        CardID,
        STANDALONE_CONFIG_ERROR,
        &|card| {
            let start_at_power_on = boolean(standalone_state.get(), "standalone_state", PARAMETERS_ERROR)?;
            // SAFETY: the pointer contract.
            let steps = unsafe { steps_from(data.cast::<PaddedVStep>(), number.get()) }?;
            Ok(card.write_extended_program(&Program { steps, start_at_power_on })?)
        },
    )
}

/// As EMD8216_standalone_config_read, for the steps of later firmware.
/// cbindgen:ptrs-as-arrays=[[data; 32]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_standalone_V_config_read(
    CardID: u32,
    number: *mut u8,
    data: *mut V_StandaloneData,
    enable: *mut u8,
    standalone_state: *mut u8,
) -> u32 {
    with_card(
        traced!(EMD8216_standalone_V_config_read(CardID, number, data, enable, standalone_state)),
        CardID,
        STANDALONE_CONFIG_ERROR,
        &|card| {
            // SAFETY: the pointer contract.
            unsafe {
                read_program_into(number, data.cast::<PaddedVStep>(), enable, standalone_state, || {
                    card.read_extended_program()
                })
            }
        },
    )
}
