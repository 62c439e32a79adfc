//! The version, and the calls that reboot the module. None of those is ever re-sent.

use super::cards::{Fault, require_unlocked, with_card, with_open};
use super::status::*;
use crate::Settings;
use crate::emd8216::Card;
use crate::ffi::narrow::WordArg;
use crate::ffi::pointers::read;
use crate::ffi::traced::Call;

/// `body` returns the card at its new address, if it has one.
fn rebooting(
    call: &Call<'_>,
    id: u32,
    fallback: u32,
    body: impl FnOnce(&Card) -> Result<Option<Card>, Fault>,
) -> u32 {
    with_open(call, id, fallback, |card, id| body(card).map(|moved| id.rebooted(card, moved)))
}

/// Reads the firmware version x.y: Version[1] is x and Version[0] is y.
/// cbindgen:ptrs-as-arrays=[[Version; 2]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_firmware_version_read(CardID: u32, Version: *mut u8) -> u32 {
    with_card(traced!(EMD8216_firmware_version_read(CardID, Version)), CardID, CARD_VERSION_ERROR, &|card| {
        outputs!(Version as [u8; 2]);
        let version = card.firmware_version()?;
        Version.write([version.minor, version.major]);
        Ok(())
    })
}

/// Restarts the module, which takes about 10 s. The call returns at once. After this or any other call
/// that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_reboot(CardID: u32) -> u32 {
    rebooting(traced!(EMD8216_reboot(CardID)), CardID, REBOOT_ERROR, |card| {
        card.reboot()?;
        Ok(None)
    })
}

/// Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_change_socket_port(CardID: u32, Remote_port: WordArg) -> u32 {
    let Remote_port = Remote_port.get();
    rebooting(traced!(EMD8216_change_socket_port(CardID, Remote_port)), CardID, CHANGE_SOCKET_ERROR, |card| {
        require_unlocked(card)?;
        if Remote_port < 1024 {
            let cause = format_args!(
                "UDP port {Remote_port} is below the vendor's 1024; `fieldio config` sets ports from 1001"
            );
            return Err(Fault::new(PARAMETERS_ERROR, cause));
        }
        Ok(Some(card.change_udp_port(Remote_port, &Settings::load()?)?))
    })
}

/// Gives the module a new IP address and reboots it. The CardID follows.
/// cbindgen:ptrs-as-arrays=[[IP; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_change_IP(CardID: u32, IP: *mut u8) -> u32 {
    rebooting(traced!(EMD8216_change_IP(CardID, IP)), CardID, CHANGE_IP_ERROR, |card| {
        require_unlocked(card)?;
        // SAFETY: the pointer contract.
        let ip = unsafe { read(IP.cast::<[u8; 4]>(), "IP") }?;
        Ok(Some(card.change_ip(ip.into(), &Settings::load()?)?))
    })
}

/// Another name for EMD8216_change_socket_port.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_socket_port_change(CardID: u32, Remote_port: WordArg) -> u32 {
    EMD8216_change_socket_port(CardID, Remote_port)
}

/// Another name for EMD8216_change_IP.
/// cbindgen:ptrs-as-arrays=[[IP; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_IP_change(CardID: u32, IP: *mut u8) -> u32 {
    // SAFETY: the same contract.
    unsafe { EMD8216_change_IP(CardID, IP) }
}

/// Changes the password and reboots the module. It works on a locked card, which stays locked.
/// cbindgen:ptrs-as-arrays=[[Oldpassword; 8], [password; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_password_change(
    CardID: u32,
    Oldpassword: *mut u8,
    password: *mut u8,
) -> u32 {
    rebooting(
        traced!(EMD8216_password_change(CardID, Oldpassword, password)),
        CardID,
        PASSWORD_ERROR,
        |card| {
            // SAFETY: the pointer contract.
            let old = unsafe { read(Oldpassword.cast::<[u8; 8]>(), "Oldpassword") }?.into();
            card.check_old_password(&old)?;
            // SAFETY: the pointer contract.
            let new = unsafe { read(password.cast::<[u8; 8]>(), "password") }?;
            card.change_password(&old, &new.into())?;
            Ok(None)
        },
    )
}

/// Restores the password 12345678 and reboots the module. It works on a locked card, which stays locked.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_password_set_default(CardID: u32) -> u32 {
    rebooting(traced!(EMD8216_password_set_default(CardID)), CardID, SET_SECURITY_ERROR, |card| {
        card.restore_password()?;
        Ok(None)
    })
}

/// Sets the subnet mask and reboots the module. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[subnet_mask; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_subnet_mask_set(CardID: u32, subnet_mask: *mut u8) -> u32 {
    rebooting(traced!(EMD8216_subnet_mask_set(CardID, subnet_mask)), CardID, PARAMETERS_ERROR, |card| {
        require_unlocked(card)?;
        // SAFETY: the pointer contract.
        let subnet_mask = unsafe { read(subnet_mask.cast::<[u8; 4]>(), "subnet_mask") }?;
        card.set_subnet_mask(subnet_mask.into())?;
        Ok(None)
    })
}

/// Reads the subnet mask. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[subnet_mask; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_subnet_mask_read(CardID: u32, subnet_mask: *mut u8) -> u32 {
    with_card(traced!(EMD8216_subnet_mask_read(CardID, subnet_mask)), CardID, PARAMETERS_ERROR, &|card| {
        outputs!(subnet_mask as [u8; 4]);
        subnet_mask.write(card.subnet_mask()?.octets());
        Ok(())
    })
}
