//! Links to other modules, which later firmware has.

use std::net::SocketAddrV4;

use super::cards::with_card;
use super::status::PARAMETERS_ERROR;
use crate::emd8216::{Peer, PeerState};
use crate::ffi::narrow::{ByteArg, WordArg};
use crate::ffi::pointers::read;

/// Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5 EMC8432,
/// 6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[IP_address; 4], [password; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_host_config_set(
    CardID: u32,
    host_ID: ByteArg,
    IP_address: *mut u8,
    password: *mut u8,
    host_port: WordArg,
    card_type: ByteArg,
) -> u32 {
    let (host_ID, host_port, card_type) = (host_ID.get(), host_port.get(), card_type.get());
    with_card(
        traced!(EMD8216_host_config_set(CardID, host_ID, IP_address, password, host_port, card_type)),
        CardID,
        PARAMETERS_ERROR,
        &|card| {
            // SAFETY: the pointer contract.
            let ip = unsafe { read(IP_address.cast::<[u8; 4]>(), "IP_address") }?;
            // SAFETY: the pointer contract.
            let password = unsafe { read(password.cast::<[u8; 8]>(), "password") }?;
            let peer = Peer { address: SocketAddrV4::new(ip.into(), host_port), card_type };
            Ok(card.set_peer(host_ID, peer, &password.into())?)
        },
    )
}

/// Reads peer host_ID. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[IP_address; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_host_config_read(
    CardID: u32,
    host_ID: ByteArg,
    IP_address: *mut u8,
    host_port: *mut u16,
    card_type: *mut u8,
) -> u32 {
    with_card(
        traced!(EMD8216_host_config_read(CardID, host_ID, IP_address, host_port, card_type)),
        CardID,
        PARAMETERS_ERROR,
        &|card| {
            outputs!(IP_address as [u8; 4], host_port, card_type);
            let peer = card.peer(host_ID.get())?;
            IP_address.write(peer.address.ip().octets());
            host_port.write(peer.address.port());
            card_type.write(peer.card_type);
            Ok(())
        },
    )
}

/// Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[state; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_host_connection_clear(CardID: u32, state: *mut u8) -> u32 {
    with_card(traced!(EMD8216_host_connection_clear(CardID, state)), CardID, PARAMETERS_ERROR, &|card| {
        // SAFETY: the pointer contract.
        let state = unsafe { read(state.cast::<[u8; 4]>(), "state") }?;
        Ok(card.clear_peer_links(state)?)
    })
}

/// Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later firmware.
/// cbindgen:ptrs-as-arrays=[[state; 4], [error_state; 4]]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn EMD8216_host_connection_read(
    CardID: u32,
    state: *mut u8,
    error_state: *mut u8,
) -> u32 {
    with_card(
        traced!(EMD8216_host_connection_read(CardID, state, error_state)),
        CardID,
        PARAMETERS_ERROR,
        &|card| {
            outputs!(state as [u8; 4], error_state as [u8; 4]);
            let links = card.peer_links()?;
            state.write(links.map(|link| match link.state {
                PeerState::Unused => 0,
                PeerState::Connected => 1,
                PeerState::Broken => 2,
                PeerState::Other(code) => code,
            }));
            error_state.write(links.map(|link| link.error));
            Ok(())
        },
    )
}
