//! Opening, closing and unlocking.

use std::net::SocketAddrV4;
use std::time::Duration;

use super::cards::{Fault, with_id, with_open};
use super::status::*;
use crate::Settings;
use crate::emd8216::{Card, ErrorDetail, Options};
use crate::ffi::narrow::WordArg;
use crate::ffi::pointers::read;
use crate::link::Destination;

/// Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999, and
/// checks that it answers. Cards may share a Host_Port; 0 takes any free one. TimeOut is from 1000 to
/// 50000 ms. CardType is never written and may be null. The card starts locked.
/// cbindgen:ptrs-as-arrays=[[IP_Address; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_initial(
    CardID: u32,
    IP_Address: *mut u8,
    Host_Port: WordArg,
    Remote_port: WordArg,
    TimeOut: WordArg,
    CardType: *mut u8,
) -> u32 {
    let (Host_Port, Remote_port, TimeOut) = (Host_Port.get(), Remote_port.get(), TimeOut.get());
    with_id(
        traced!(EMD8216_initial(CardID, IP_Address, Host_Port, Remote_port, TimeOut, CardType)),
        CardID,
        IP_ADDRESS_ERROR,
        |id| {
            let _ = CardType;
            if !(1000..=50_000).contains(&TimeOut) {
                return Err(Fault::new(
                    TIME_OUT_ERROR,
                    format_args!("TimeOut {TimeOut} is out of range; it is 1000 to 50000 ms"),
                ));
            }
            id.open(|| {
                // SAFETY: the pointer contract.
                let ip = unsafe { read(IP_Address.cast::<[u8; 4]>(), "IP_Address") }?;
                let options =
                    Options { host_port: Host_Port, timeout: Duration::from_millis(TimeOut.into()) };
                let settings = Settings::load()?;
                let module = Destination::mapped(SocketAddrV4::new(ip.into(), Remote_port), &settings);
                Ok(Card::open_at(module, &options, &settings, ErrorDetail::Full)?)
            })
        },
    )
}

/// Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are.
#[unsafe(no_mangle)]
pub extern "system" fn EMD8216_close(CardID: u32) -> u32 {
    with_id(traced!(EMD8216_close(CardID)), CardID, ID_ERROR, |id| id.close())
}

/// Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
/// cbindgen:ptrs-as-arrays=[[password; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_security_unlock(CardID: u32, password: *mut u8) -> u32 {
    with_open(traced!(EMD8216_security_unlock(CardID, password)), CardID, UNLOCK_SECURITY_ERROR, |card, _| {
        // SAFETY: the pointer contract.
        let password = unsafe { read(password.cast::<[u8; 8]>(), "password") }?;
        Ok(card.unlock(&password.into())?)
    })
}

/// Gives 1 if the card is locked and 0 if it is not. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_security_status_read(CardID: u32, lock_status: *mut u8) -> u32 {
    with_open(traced!(EMD8216_security_status_read(CardID, lock_status)), CardID, ID_ERROR, |card, _| {
        outputs!(lock_status);
        lock_status.write((!card.is_unlocked()).into());
        Ok(())
    })
}
