//! A device's settings, as text.

use std::ffi::c_char;

use super::devices::{DEVICES, give_name};
use super::points::{FIELDIO_FLAG_READABLE, FIELDIO_FLAG_WRITABLE, flags_of};
use crate::ffi::journal;
use crate::ffi::own_status::own_guard;
use crate::ffi::pointers::{Out, OutArray, read_text};
use crate::point::SettingKind;

/// A setting that is "on" or "off".
pub const FIELDIO_SETTING_SWITCH: u32 = 1;
/// A setting that is a decimal number.
pub const FIELDIO_SETTING_NUMBER: u32 = 2;
/// A setting such as "1s" or "250ms".
pub const FIELDIO_SETTING_TIME: u32 = 3;
/// A setting that is one of a few words.
pub const FIELDIO_SETTING_CHOICE: u32 = 4;
/// A setting such as "DO0,DO4-DO7", "all" or "none".
pub const FIELDIO_SETTING_CHANNELS: u32 = 5;
/// A setting that is an IP address, or a bus address in hexadecimal.
pub const FIELDIO_SETTING_ADDRESS: u32 = 6;
/// A setting that is free text.
pub const FIELDIO_SETTING_TEXT: u32 = 7;

/// After a change of this setting, the device may no longer answer at its URL.
pub const FIELDIO_FLAG_CUTS_CONTACT: u32 = 4;
/// A change of this setting can move an output.
pub const FIELDIO_FLAG_MOVES_OUTPUTS: u32 = 8;
/// A change of this setting can start a watchdog.
pub const FIELDIO_FLAG_STARTS_WATCHDOG: u32 = 16;

/// Enough bytes for any setting's value or range, and for any text of a plant file.
#[expect(dead_code, reason = "for the header")]
pub const FIELDIO_TEXT_SIZE: u32 = 8192;

/// Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s" for
/// "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_get_setting(
    device: i32,
    name: *const c_char,
    text: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_get_setting(device, name, text, capacity)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract.
        let (name, text) = unsafe { (read_text(name, "name")?, OutArray::new(text, capacity, "text")?) };
        Ok(text.write_text(device.get_setting(&name)?.as_bytes())?)
    })
}

/// Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After one that
/// cuts contact, close the device and open it at its new URL.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_set_setting(
    device: i32,
    name: *const c_char,
    text: *const c_char,
) -> i32 {
    own_guard(traced!(fieldio_set_setting(device, name, text)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract.
        let (name, text) = unsafe { (read_text(name, "name")?, read_text(text, "text")?) };
        // A name that is not known may be a misspelt "password".
        if !device.setting(&name).is_ok_and(|setting| !setting.secret) {
            journal::conceal();
        }
        Ok(device.set_setting(&name, &text)?)
    })
}

/// Gives the number of the device's settings. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_setting_count(device: i32, count: *mut u32) -> i32 {
    own_guard(traced!(fieldio_setting_count(device, count)), || {
        let settings = DEVICES.get(device)?.settings();
        outputs!(count);
        count.write(settings.len() as u32);
        Ok(())
    })
}

/// Gives the name of a setting, from index 0. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_setting_name(
    device: i32,
    index: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_setting_name(device, index, name, capacity)), || {
        let found = DEVICES.get(device)?.settings().get(index as usize).map(|setting| setting.name);
        // SAFETY: the pointer contract.
        unsafe { give_name(found, "setting", name, capacity) }
    })
}

/// Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words, such as
/// "off, or 1s to 1000s". Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_setting_info(
    device: i32,
    name: *const c_char,
    kind: *mut u32,
    flags: *mut u32,
    range: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_setting_info(device, name, kind, flags, range, capacity)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract.
        let (name, kind, flags) =
            unsafe { (read_text(name, "name")?, Out::new(kind, "kind")?, Out::new(flags, "flags")?) };
        let setting = device.setting(&name)?;
        outputs!(range[capacity]);
        range.write_text(setting.range.as_bytes())?;
        kind.write(match setting.kind {
            SettingKind::Switch => FIELDIO_SETTING_SWITCH,
            SettingKind::Number => FIELDIO_SETTING_NUMBER,
            SettingKind::Time => FIELDIO_SETTING_TIME,
            SettingKind::Choice => FIELDIO_SETTING_CHOICE,
            SettingKind::Channels => FIELDIO_SETTING_CHANNELS,
            SettingKind::Address => FIELDIO_SETTING_ADDRESS,
            SettingKind::Text => FIELDIO_SETTING_TEXT,
        });
        flags.write(flags_of(&[
            (setting.readable, FIELDIO_FLAG_READABLE),
            (setting.writable, FIELDIO_FLAG_WRITABLE),
            (setting.cuts_contact, FIELDIO_FLAG_CUTS_CONTACT),
            (setting.moves_outputs, FIELDIO_FLAG_MOVES_OUTPUTS),
            (setting.starts_watchdog, FIELDIO_FLAG_STARTS_WATCHDOG),
        ]));
        Ok(())
    })
}
