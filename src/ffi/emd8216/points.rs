//! Levels, directions and polarity, by port and by point.

use super::cards::{boolean, with_card};
use super::status::*;
use crate::emd8216::Port;
use crate::ffi::narrow::ByteArg;

/// Makes each point of a port an input (1) or an output (0).
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_port_config_set(CardID: u32, port: ByteArg, config: ByteArg) -> u32 {
    with_card(traced!(EMD8216_port_config_set(CardID, port, config)), CardID, PORT_ERROR, &|card| {
        Ok(card.set_directions(Port::physical(port.get())?, config.get())?)
    })
}

/// Reads which points of a port are inputs (1) and which are outputs (0).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_port_config_read(CardID: u32, port: ByteArg, config: *mut u8) -> u32 {
    with_card(traced!(EMD8216_port_config_read(CardID, port, config)), CardID, PORT_ERROR, &|card| {
        let port = Port::physical(port.get())?;
        outputs!(config);
        config.write(card.directions(port)?);
        Ok(())
    })
}

/// Makes each point of a port inverted (1) or normal (0).
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_port_polarity_set(CardID: u32, port: ByteArg, data: ByteArg) -> u32 {
    with_card(traced!(EMD8216_port_polarity_set(CardID, port, data)), CardID, DEVICE_RW_ERROR, &|card| {
        Ok(card.set_polarity(Port::physical(port.get())?, data.get())?)
    })
}

/// Reads which points of a port are inverted (1).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_port_polarity_read(CardID: u32, port: ByteArg, data: *mut u8) -> u32 {
    with_card(traced!(EMD8216_port_polarity_read(CardID, port, data)), CardID, DEVICE_RW_ERROR, &|card| {
        let port = Port::physical(port.get())?;
        outputs!(data);
        data.write(card.polarity(port)?);
        Ok(())
    })
}

/// Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_port_set(CardID: u32, port: ByteArg, data: ByteArg) -> u32 {
    with_card(traced!(EMD8216_port_set(CardID, port, data)), CardID, PORT_ERROR, &|card| {
        Ok(card.write_port(Port::new(port.get())?, data.get())?)
    })
}

/// Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_port_read(CardID: u32, port: ByteArg, data: *mut u8) -> u32 {
    with_card(traced!(EMD8216_port_read(CardID, port, data)), CardID, DEVICE_RW_ERROR, &|card| {
        let port = Port::new(port.get())?;
        outputs!(data);
        data.write(card.read_port(port)?);
        Ok(())
    })
}

/// Makes one point, 0 to 7, an input (1) or an output (0).
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_point_config_set(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: ByteArg,
) -> u32 {
    with_card(traced!(EMD8216_point_config_set(CardID, port, point, state)), CardID, PORT_ERROR, &|card| {
        let point = Port::physical(port.get())?.point(point.get())?;
        Ok(card.set_input(point, boolean(state.get(), "state", PARAMETERS_ERROR)?)?)
    })
}

/// Reads whether one point is an input (1) or an output (0).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_point_config_read(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: *mut u8,
) -> u32 {
    with_card(traced!(EMD8216_point_config_read(CardID, port, point, state)), CardID, PORT_ERROR, &|card| {
        let point = Port::physical(port.get())?.point(point.get())?;
        outputs!(state);
        state.write(card.is_input(point)?.into());
        Ok(())
    })
}

/// Makes one point inverted (1) or normal (0).
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_point_polarity_set(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: ByteArg,
) -> u32 {
    with_card(
        traced!(EMD8216_point_polarity_set(CardID, port, point, state)),
        CardID,
        DEVICE_RW_ERROR,
        &|card| {
            let point = Port::physical(port.get())?.point(point.get())?;
            Ok(card.set_inverted(point, boolean(state.get(), "state", PARAMETERS_ERROR)?)?)
        },
    )
}

/// Reads whether one point is inverted (1) or normal (0).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_point_polarity_read(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: *mut u8,
) -> u32 {
    with_card(
        traced!(EMD8216_point_polarity_read(CardID, port, point, state)),
        CardID,
        DEVICE_RW_ERROR,
        &|card| {
            let point = Port::physical(port.get())?.point(point.get())?;
            outputs!(state);
            state.write(card.is_inverted(point)?.into());
            Ok(())
        },
    )
}

/// Makes one output active (1) or inactive (0), and leaves the others alone.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_point_set(CardID: u32, port: ByteArg, point: ByteArg, state: ByteArg) -> u32 {
    with_card(traced!(EMD8216_point_set(CardID, port, point, state)), CardID, PORT_ERROR, &|card| {
        let point = Port::new(port.get())?.point(point.get())?;
        Ok(card.write_point(point, boolean(state.get(), "state", PARAMETERS_ERROR)?)?)
    })
}

/// Reads whether one point is active (1) or inactive (0).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_point_read(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: *mut u8,
) -> u32 {
    with_card(traced!(EMD8216_point_read(CardID, port, point, state)), CardID, PORT_ERROR, &|card| {
        let point = Port::new(port.get())?.point(point.get())?;
        outputs!(state);
        state.write(card.read_point(point)?.into());
        Ok(())
    })
}

/// Another name for EMD8216_port_polarity_set.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_polarity_set(CardID: u32, port: ByteArg, data: ByteArg) -> u32 {
    EMD8216_port_polarity_set(CardID, port, data)
}

/// Another name for EMD8216_port_polarity_read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_polarity_read(CardID: u32, port: ByteArg, data: *mut u8) -> u32 {
    // SAFETY: the same contract.
    unsafe { EMD8216_port_polarity_read(CardID, port, data) }
}

/// Another name for EMD8216_point_config_set.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_config_point_set(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: ByteArg,
) -> u32 {
    EMD8216_point_config_set(CardID, port, point, state)
}

/// Another name for EMD8216_point_config_read.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_config_point_read(
    CardID: u32,
    port: ByteArg,
    point: ByteArg,
    state: *mut u8,
) -> u32 {
    // SAFETY: the same contract.
    unsafe { EMD8216_point_config_read(CardID, port, point, state) }
}
