//! The card's Ethernet bridge: discovery, settings and reset.

use std::ffi::c_char;
use std::net::Ipv4Addr;
use std::time::Duration;

use super::constants::*;
use super::{bad_argument, with_card};
use crate::ffi::narrow::WordArg;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{self, Out, OutArray};
use crate::iocard::{self, Bridge, BridgeInfo, BridgeMode, BridgeOptions, ResetPin};

/// A bridge's identity and address. The texts are terminated, and hold no control characters.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct IOCARD_bridge {
    pub mac: [u8; 6],
    /// The data port.
    pub port: u16,
    pub address: [c_char; 16],
    pub mask: [c_char; 16],
    pub gateway: [c_char; 16],
    pub name: [c_char; 32],
    /// The bridge's firmware, which is not the card's.
    pub version: [c_char; 16],
    /// "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
    pub status: [c_char; 16],
    /// 1 if the address comes from DHCP.
    pub dhcp: u32,
    /// An IOCARD_MODE_ value.
    pub mode: u32,
}

/// The settings of a bridge that matter to the card.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct IOCARD_bridge_settings {
    pub bridge: IOCARD_bridge,
    /// Of the line to the card's processor, which needs 115200. 0 if it is not known.
    pub baud: u32,
    /// 1 if that line has 8 data bits, no parity and 1 stop bit, as it must.
    pub is_8n1: u32,
    /// 0 if that line has no flow control, as it must.
    pub flow_control: u32,
    /// An IOCARD_PIN_ value.
    pub reset_pin: u32,
}

/// As much of `text` as fits before a terminator, in ASCII.
fn field<const N: usize>(text: &str) -> [c_char; N] {
    let mut field = [0; N];
    for (slot, c) in field[..N - 1].iter_mut().zip(text.chars()) {
        *slot = if c.is_ascii() { c } else { '?' } as c_char;
    }
    field
}

fn describe(info: &BridgeInfo) -> IOCARD_bridge {
    IOCARD_bridge {
        mac: info.mac,
        port: info.port,
        address: field(&info.address.to_string()),
        mask: field(&info.mask.to_string()),
        gateway: field(&info.gateway.to_string()),
        name: field(&info.name),
        version: field(&info.version),
        status: field(&info.status),
        dhcp: info.dhcp.into(),
        mode: match info.mode {
            BridgeMode::TcpClient => IOCARD_MODE_TCP_CLIENT,
            BridgeMode::TcpServer => IOCARD_MODE_TCP_SERVER,
            BridgeMode::TcpMixed => IOCARD_MODE_TCP_MIXED,
            BridgeMode::Udp => IOCARD_MODE_UDP,
            BridgeMode::Other(code) => code.into(),
        },
    }
}

/// # Safety
/// `search_code` is null or points to a terminated string.
unsafe fn options(config_port: u16, search_code: *const c_char, timeout_ms: u32) -> BridgeOptions {
    // SAFETY: promised by the caller.
    let search_code = unsafe { pointers::read_text(search_code, "search_code") }.unwrap_or_default();
    let port = if config_port == 0 { IOCARD_CONFIG_PORT } else { config_port };
    let mut options = BridgeOptions { port, search_code, ..BridgeOptions::default() };
    if timeout_ms != 0 {
        options.timeout = Duration::from_millis(timeout_ms.into());
    }
    options
}

/// # Safety
/// `host` and `search_code` are null or point to terminated strings.
unsafe fn open_bridge(
    host: *const c_char,
    config_port: u16,
    search_code: *const c_char,
    timeout_ms: u32,
) -> Result<Bridge, OwnFailure> {
    // SAFETY: promised by the caller.
    let (host, options) =
        unsafe { (pointers::read_text(host, "host")?, options(config_port, search_code, timeout_ms)) };
    Ok(Bridge::open(&host, &options)?)
}

/// Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a host
/// or of a subnet's broadcast; null asks on every interface. search_code is the bridges' password, or null.
/// count gets the number found, and bridges the first capacity of them, in the order of their addresses.
/// Nothing is sent to a data port, so a bridge that is found may have no card behind it.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_discover(
    target: *const c_char,
    config_port: WordArg,
    search_code: *const c_char,
    wait_ms: u32,
    bridges: *mut IOCARD_bridge,
    capacity: u32,
    count: *mut u32,
) -> i32 {
    own_guard(
        traced!(IOCARD_discover(target, config_port, search_code, wait_ms, bridges, capacity, count)),
        || {
            // SAFETY: the caller's side of the pointer contract.
            let (target, options) = unsafe {
                (pointers::read_text(target, "target").ok(), options(config_port.get(), search_code, wait_ms))
            };
            // SAFETY: the caller's side of the pointer contract.
            let (bridges, count) =
                unsafe { (OutArray::or_empty(bridges, capacity, "bridges")?, Out::new(count, "count")?) };
            let target = target.map_or(Ok(Ipv4Addr::BROADCAST), |text| {
                text.parse().map_err(|_| bad_argument(format_args!("\"{text}\" is not an IPv4 address")))
            })?;
            let found = iocard::discover(&[target], &options)?;
            bridges.write_fitting(&found.iter().map(describe).collect::<Vec<_>>());
            count.write(found.len() as u32);
            Ok(())
        },
    )
}

/// Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What the
/// outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the bridge.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_reset(
    card: i32,
    config_port: WordArg,
    search_code: *const c_char,
    timeout_ms: u32,
) -> i32 {
    with_card(traced!(IOCARD_reset(card, config_port, search_code, timeout_ms)), card, &|card| {
        // SAFETY: the caller's side of the pointer contract.
        let options = unsafe { options(config_port.get(), search_code, timeout_ms) };
        Ok(card.reset(&options)?)
    })
}

/// Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is halted.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_bridge_read_settings(
    host: *const c_char,
    config_port: WordArg,
    search_code: *const c_char,
    timeout_ms: u32,
    settings: *mut IOCARD_bridge_settings,
) -> i32 {
    own_guard(
        traced!(IOCARD_bridge_read_settings(host, config_port, search_code, timeout_ms, settings)),
        || {
            // SAFETY: the caller's side of the pointer contract.
            let bridge = unsafe { open_bridge(host, config_port.get(), search_code, timeout_ms) }?;
            outputs!(settings);
            let found = bridge.settings()?;
            settings.write(IOCARD_bridge_settings {
                bridge: describe(&found.info),
                baud: found.baud.unwrap_or(0),
                is_8n1: found.is_8n1.into(),
                flow_control: found.flow_control.into(),
                reset_pin: match found.reset_pin {
                    Some(ResetPin::Released) => IOCARD_PIN_RELEASED,
                    Some(ResetPin::Held) => IOCARD_PIN_HELD,
                    Some(ResetPin::NotAnOutput) => IOCARD_PIN_NOT_AN_OUTPUT,
                    None => IOCARD_PIN_UNKNOWN,
                },
            });
            Ok(())
        },
    )
}

/// As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_bridge_reset(
    host: *const c_char,
    config_port: WordArg,
    search_code: *const c_char,
    timeout_ms: u32,
) -> i32 {
    own_guard(traced!(IOCARD_bridge_reset(host, config_port, search_code, timeout_ms)), || {
        // SAFETY: the caller's side of the pointer contract.
        let bridge = unsafe { open_bridge(host, config_port.get(), search_code, timeout_ms) }?;
        Ok(bridge.reset_processor()?)
    })
}

/// Makes the bridge's GPIO A a low output, so that the card runs. It is not saved.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_bridge_release(
    host: *const c_char,
    config_port: WordArg,
    search_code: *const c_char,
    timeout_ms: u32,
) -> i32 {
    own_guard(traced!(IOCARD_bridge_release(host, config_port, search_code, timeout_ms)), || {
        // SAFETY: the caller's side of the pointer contract.
        let bridge = unsafe { open_bridge(host, config_port.get(), search_code, timeout_ms) }?;
        Ok(bridge.release_processor()?)
    })
}

/// Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn IOCARD_bridge_set_name(
    host: *const c_char,
    config_port: WordArg,
    search_code: *const c_char,
    timeout_ms: u32,
    name: *const c_char,
) -> i32 {
    own_guard(traced!(IOCARD_bridge_set_name(host, config_port, search_code, timeout_ms, name)), || {
        // SAFETY: the caller's side of the pointer contract.
        let bridge = unsafe { open_bridge(host, config_port.get(), search_code, timeout_ms) }?;
        // SAFETY: the caller's side of the pointer contract.
        let name = unsafe { pointers::read_text(name, "name") }?;
        Ok(bridge.set_name(&name)?)
    })
}
