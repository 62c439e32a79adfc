//! Opening a device by URL, and asking what it is.

use std::ffi::c_char;

use super::status::FIELDIO_E_ARGUMENT;
use crate::device::Device;
use crate::ffi::handles::Handles;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{Out, OutArray, read_text};

/// JS Automation's EMD-8216.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_FAMILY_EMD8216: u32 = 1;
/// Host Engineering's EBC and ECOM.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_FAMILY_HEI: u32 = 2;
/// Inlog's L-8000.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_FAMILY_L8000: u32 = 3;
/// The 3el IO card.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_FAMILY_IOCARD: u32 = 4;
/// A plain Modbus device.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_FAMILY_MODBUS: u32 = 5;
/// Enough bytes for the name of any model, channel, point or setting.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_NAME_SIZE: u32 = 32;

pub(super) static DEVICES: Handles<Device> = Handles::new("device");

/// Opens a device and gives its handle. The URL is one of
///   emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
///   l8000:PORT?address=01&baud=9600&model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
///   modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&baud=9600&parity=even
/// and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_open(url: *const c_char, device: *mut i32) -> i32 {
    own_guard(traced!(fieldio_open(url, device)), || {
        // SAFETY: the pointer contract.
        let (url, device) = unsafe { (read_text(url, "url")?, Out::new(device, "device")?) };
        device.write(DEVICES.insert(Device::open(&url)?));
        Ok(())
    })
}

/// Frees the handle. Nothing is sent, so the outputs stay as they are.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_close(device: i32) -> i32 {
    own_guard(traced!(fieldio_close(device)), || Ok(DEVICES.remove(device).map(drop)?))
}

/// Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_family(device: i32, family: *mut u32) -> i32 {
    own_guard(traced!(fieldio_family(device, family)), || {
        let code = DEVICES.get(device)?.url().family() as u32 + 1;
        outputs!(family);
        family.write(code);
        Ok(())
    })
}

/// Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_model(device: i32, model: *mut c_char, capacity: u32) -> i32 {
    own_guard(traced!(fieldio_model(device, model, capacity)), || {
        let text = DEVICES.get(device)?.model();
        outputs!(model[capacity]);
        Ok(model.write_text(text.as_bytes())?)
    })
}

/// Gives the numbers of input and output channels. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_channel_counts(
    device: i32,
    inputs: *mut u32,
    outputs: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_channel_counts(device, inputs, outputs)), || {
        let device = DEVICES.get(device)?;
        outputs!(inputs, outputs);
        inputs.write(device.input_count());
        outputs.write(device.output_count());
        Ok(())
    })
}

/// Gives the name printed on the device for an input channel. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_input_name(
    device: i32,
    channel: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_input_name(device, channel, name, capacity)), || {
        let text = DEVICES.get(device)?.input_name(channel);
        // SAFETY: the pointer contract.
        unsafe { give_name(text.as_deref(), "channel", name, capacity) }
    })
}

/// Gives the name printed on the device for an output channel. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_output_name(
    device: i32,
    channel: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_output_name(device, channel, name, capacity)), || {
        let text = DEVICES.get(device)?.output_name(channel);
        // SAFETY: the pointer contract.
        unsafe { give_name(text.as_deref(), "channel", name, capacity) }
    })
}

/// Gives the channel of the output with this name, in any letter case. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_find_output(
    device: i32,
    name: *const c_char,
    channel: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_find_output(device, name, channel)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract.
        let (name, channel) = unsafe { (read_text(name, "name")?, Out::new(channel, "channel")?) };
        channel.write(device.find_output(&name)?);
        Ok(())
    })
}

/// Writes the name of a list's `item`, which is None past the end of the list.
///
/// # Safety
/// The pointer contract, with `capacity` bytes at `name`.
pub(super) unsafe fn give_name(
    text: Option<&str>,
    item: &str,
    name: *mut c_char,
    capacity: u32,
) -> Result<(), OwnFailure> {
    let text =
        text.ok_or_else(|| OwnFailure::new(FIELDIO_E_ARGUMENT, format_args!("there is no such {item}")))?;
    // SAFETY: the caller's promise.
    Ok(unsafe { OutArray::new(name, capacity, "name") }?.write_text(text.as_bytes())?)
}
