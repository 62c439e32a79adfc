//! What Linux knows about a serial adapter beyond its terminal settings: who holds it, its stable name,
//! and the driver's modes. A mode outlasts the descriptor, so each is put back.

use std::fs;
use std::os::fd::{AsRawFd, BorrowedFd};
use std::path::{Path, PathBuf};

use libc::{c_int, c_uint};

const STABLE_NAMES: &str = "/dev/serial/by-id";
const ASYNC_LOW_LATENCY: c_int = 1 << 13;
const RS485_ENABLED: u32 = 1;
const RS485_RTS_ON_SEND: u32 = 1 << 1;
const RS485_RTS_AFTER_SEND: u32 = 1 << 2;
const RS485_DIRECTION: u32 = RS485_ENABLED | RS485_RTS_ON_SEND | RS485_RTS_AFTER_SEND;

/// `struct serial_struct`, with room for the rest of it on every architecture.
#[derive(Default)]
#[repr(C)]
struct SerialInfo {
    _identity: [c_int; 4],
    flags: c_int,
    _rest: [usize; 16],
}

/// `struct serial_rs485`.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
struct Rs485 {
    flags: u32,
    _delays_and_addresses: [u32; 7],
}

/// `struct serial_icounter_struct`.
#[derive(Default)]
#[repr(C)]
struct Counters {
    _pins_bytes_and_framing: [c_uint; 7],
    overrun: c_uint,
    _parity_and_break: [c_uint; 2],
    buffer_overrun: c_uint,
    _reserved: [c_uint; 9],
}

/// `None` if the driver lacks the request or refuses the value.
fn exchange<T>(port: BorrowedFd<'_>, request: libc::Ioctl, mut value: T) -> Option<T> {
    // SAFETY: each caller in this file passes the structure of its request, which holds only integers.
    (unsafe { libc::ioctl(port.as_raw_fd(), request, &mut value) } == 0).then_some(value)
}

/// The driver's modes that were changed for this port.
#[derive(Debug, Default)]
pub(super) struct DriverModes {
    raised_low_latency: bool,
    original_rs485: Option<Rs485>,
}

impl DriverModes {
    /// Without it an FTDI adapter keeps each reply for up to 16 ms.
    pub fn ask_for_low_latency(&mut self, port: BorrowedFd<'_>) {
        self.raised_low_latency = change_low_latency(port, true);
    }

    /// Has the kernel hold RTS at `sending_level` while it sends, and says whether it will.
    pub fn set_rs485(&mut self, port: BorrowedFd<'_>, sending_level: Option<bool>) -> bool {
        let is_set = sending_level.is_some_and(|high| {
            let Some(found) = exchange(port, libc::TIOCGRS485, Rs485::default()) else { return false };
            let wanted = RS485_ENABLED | if high { RS485_RTS_ON_SEND } else { RS485_RTS_AFTER_SEND };
            let flags = found.flags & !RS485_DIRECTION | wanted;
            // The kernel answers with the mode that it could give, which may have the other polarity.
            exchange(port, libc::TIOCSRS485, Rs485 { flags, ..found }).is_some_and(|given| {
                self.original_rs485.get_or_insert(found);
                given.flags & RS485_DIRECTION == wanted
            })
        });
        if !is_set && let Some(original) = self.original_rs485.take() {
            exchange(port, libc::TIOCSRS485, original);
        }
        is_set
    }

    pub fn restore(&mut self, port: BorrowedFd<'_>) {
        self.set_rs485(port, None);
        if self.raised_low_latency {
            change_low_latency(port, false);
        }
    }
}

/// Says whether that was a change.
fn change_low_latency(port: BorrowedFd<'_>, on: bool) -> bool {
    exchange(port, libc::TIOCGSERIAL, SerialInfo::default())
        .filter(|info| (info.flags & ASYNC_LOW_LATENCY != 0) != on)
        .and_then(|info| {
            exchange(port, libc::TIOCSSERIAL, SerialInfo { flags: info.flags ^ ASYNC_LOW_LATENCY, ..info })
        })
        .is_some()
}

/// How often bytes were lost, if the driver counts that. An overrun leaves no mark in the stream.
pub(super) fn overruns(port: BorrowedFd<'_>) -> Option<c_uint> {
    exchange(port, libc::TIOCGICOUNT, Counters::default())
        .map(|counters| counters.overrun.wrapping_add(counters.buffer_overrun))
}

/// The living process that has a UUCP lock file for the port, as minicom and ser2net make.
pub(super) fn lock_file_holder(path: &str) -> Option<u32> {
    let device = fs::canonicalize(path).ok()?;
    let name = device.strip_prefix("/dev").ok()?.to_str()?.replace('/', "_");
    let lock = format!("/var/lock/LCK..{name}");
    // Anyone can write in that folder, and a pipe would block the read.
    fs::metadata(&lock).ok().filter(|found| found.is_file() && found.len() < 256)?;
    let holder: u32 = fs::read_to_string(lock).ok()?.split_whitespace().next()?.parse().ok()?;
    (holder != std::process::id() && Path::new(&format!("/proc/{holder}")).exists()).then_some(holder)
}

/// Words for an error's end, if `path` is a number that a replugged adapter may not get again.
pub(super) fn replug_hint(path: &str) -> String {
    hint_from(Path::new(STABLE_NAMES), path)
}

fn hint_from(folder: &Path, path: &str) -> String {
    if !["/dev/ttyUSB", "/dev/ttyACM"].iter().any(|numbered| path.starts_with(numbered)) {
        return String::new();
    }
    let leads_here = |link: &PathBuf| {
        fs::read_link(link).is_ok_and(|target| target.file_name() == Path::new(path).file_name())
    };
    let links = fs::read_dir(folder).into_iter().flatten().flatten();
    let name = match links.map(|entry| entry.path()).find(leads_here) {
        Some(link) => link.display().to_string(),
        None => format!("which is in {STABLE_NAMES}/"),
    };
    format!("; a replugged adapter may get another number, so use its stable name, {name}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_numbered_adapter_is_told_its_stable_name() {
        let folder = std::env::temp_dir().join(format!("fieldio-by-id-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        std::os::unix::fs::symlink("../../ttyUSB7", folder.join("usb-FTDI_A1-port0")).unwrap();
        assert!(hint_from(&folder, "/dev/ttyUSB7").ends_with("/usb-FTDI_A1-port0"));
        assert!(hint_from(&folder, "/dev/ttyUSB8").ends_with("in /dev/serial/by-id/"));
        assert_eq!(hint_from(&folder, "/dev/ttyS0"), "");
        fs::remove_dir_all(folder).unwrap();
    }
}
