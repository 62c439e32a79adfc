//! A plant file's devices and signals.

use std::ffi::c_char;
use std::path::Path;

use super::devices::{DEVICES, give_name};
use super::status::FIELDIO_E_ARGUMENT;
use crate::ffi::handles::Handles;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{Out, read_text};
use crate::plant::{Named, Plant};

pub(super) static PLANTS: Handles<Plant> = Handles::new("plant");

/// Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first needed.
/// fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this handle in place of
/// a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_open(path: *const c_char, plant: *mut i32) -> i32 {
    own_guard(traced!(fieldio_plant_open(path, plant)), || {
        // SAFETY: the pointer contract.
        let (path, plant) = unsafe { (read_text(path, "path")?, Out::new(plant, "plant")?) };
        plant.write(PLANTS.insert(Plant::load(Path::new(&path))?));
        Ok(())
    })
}

/// Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is sent.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_plant_close(plant: i32) -> i32 {
    own_guard(traced!(fieldio_plant_close(plant)), || Ok(PLANTS.remove(plant).map(drop)?))
}

/// Gives the numbers of the plant's devices and signals.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_counts(plant: i32, devices: *mut u32, signals: *mut u32) -> i32 {
    own_guard(traced!(fieldio_plant_counts(plant, devices, signals)), || {
        let plant = PLANTS.get(plant)?;
        outputs!(devices, signals);
        devices.write(plant.device_count() as u32);
        signals.write(plant.signals().len() as u32);
        Ok(())
    })
}

/// Gives the name of a device, from index 0 in the order of the file.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_device_name(
    plant: i32,
    index: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_plant_device_name(plant, index, name, capacity)), || {
        let (plant, index) = (PLANTS.get(plant)?, index as usize);
        let found = (index < plant.device_count()).then(|| plant.device_name(index));
        // SAFETY: the pointer contract.
        unsafe { give_name(found, "device", name, capacity) }
    })
}

/// Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two share one
/// connection. Free the handle with fieldio_close.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_device(plant: i32, name: *const c_char, device: *mut i32) -> i32 {
    own_guard(traced!(fieldio_plant_device(plant, name, device)), || {
        let plant = PLANTS.get(plant)?;
        // SAFETY: the pointer contract.
        let (name, device) = unsafe { (read_text(name, "name")?, Out::new(device, "device")?) };
        let place = plant.find_device(&name).ok_or_else(|| plant.unknown(&name))?;
        device.write(DEVICES.insert(plant.open(place)?));
        Ok(())
    })
}

/// Gives the name of a signal, from index 0 in the order of the file.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_signal_name(
    plant: i32,
    index: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_plant_signal_name(plant, index, name, capacity)), || {
        let plant = PLANTS.get(plant)?;
        let found = plant.signals().get(index as usize).map(|signal| &*signal.name);
        // SAFETY: the pointer contract.
        unsafe { give_name(found, "signal", name, capacity) }
    })
}

/// Gives what the file says of a signal: its value is raw * scale + offset, its point is DEVICE.POINT, and its
/// unit may be empty. Each of the two texts has room for capacity bytes. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_plant_signal_info(
    plant: i32,
    name: *const c_char,
    scale: *mut f64,
    offset: *mut f64,
    point: *mut c_char,
    unit: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_plant_signal_info(plant, name, scale, offset, point, unit, capacity)), || {
        let plant = PLANTS.get(plant)?;
        // SAFETY: the pointer contract.
        let (name, scale, offset) =
            unsafe { (read_text(name, "name")?, Out::new(scale, "scale")?, Out::new(offset, "offset")?) };
        outputs!(point[capacity], unit[capacity]);
        let Named::Signal(signal) = plant.find(&name)? else {
            return Err(OwnFailure::new(FIELDIO_E_ARGUMENT, format_args!("{name} is not a signal")));
        };
        let full_name = format!("{}.{}", plant.device_name(signal.device), signal.point);
        unit.require(signal.unit.len() + 1)?;
        point.write_text(full_name.as_bytes())?;
        unit.write_text(signal.unit.as_bytes())?;
        scale.write(signal.scale.factor);
        offset.write(signal.scale.offset);
        Ok(())
    })
}
