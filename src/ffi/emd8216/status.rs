//! The vendor's statuses, and which failure gives which.

use crate::emd8216::codec::flag;
use crate::emd8216::{ArgumentError, Error};

/// Success.
pub const JSDRV_NO_ERROR: u32 = 0;
/// fieldio.ini or a FIELDIO_ variable is malformed.
pub const INITIAL_SOCKET_ERROR: u32 = 1;
/// The address cannot be a module's, or what answers there is no EMD-8216.
pub const IP_ADDRESS_ERROR: u32 = 2;
/// The card is locked: call EMD8216_security_unlock first.
pub const UNLOCK_ERROR: u32 = 3;
/// Defined by the vendor, and never returned.
#[expect(dead_code, reason = "for the header")]
pub const LOCK_COUNTER_ERROR: u32 = 4;
/// The module refused to restore its password.
pub const SET_SECURITY_ERROR: u32 = 5;
/// The system refused to send, or the module refused a read or a polarity change.
pub const DEVICE_RW_ERROR: u32 = 100;
/// Defined by the vendor, and never returned.
#[expect(dead_code, reason = "for the header")]
pub const NO_CARD: u32 = 101;
/// The CardID is open already.
pub const DUPLICATE_ID: u32 = 102;
/// The CardID is above 1999, or is not open.
pub const ID_ERROR: u32 = 300;
/// The port is out of range, or the module refused a port or point operation.
pub const PORT_ERROR: u32 = 301;
/// The counter channel is above 7.
pub const IN_POINT_ERROR: u32 = 302;
/// Defined by the vendor, and never returned.
#[expect(dead_code, reason = "for the header")]
pub const OUT_POINT_ERROR: u32 = 303;
/// An argument is null or out of range.
pub const PARAMETERS_ERROR: u32 = 305;
/// The module refused the new UDP port.
pub const CHANGE_SOCKET_ERROR: u32 = 306;
/// The unlock failed for a reason other than the password.
pub const UNLOCK_SECURITY_ERROR: u32 = 307;
/// The password is wrong, or the module refused a watchdog operation.
pub const PASSWORD_ERROR: u32 = 308;
/// The module refused to reboot.
pub const REBOOT_ERROR: u32 = 309;
/// No reply came in time, so a write may or may not have been carried out. Also a TimeOut out of range.
pub const TIME_OUT_ERROR: u32 = 310;
/// Host_Port cannot be opened; another process may hold it.
pub const CREAT_SOCKET_ERROR: u32 = 311;
/// Another spelling of CREAT_SOCKET_ERROR.
#[expect(dead_code, reason = "for the header")]
pub const CREATE_SOCKET_ERROR: u32 = 311;
/// The module refused the new address.
pub const CHANGE_IP_ERROR: u32 = 312;
/// The module refused the counter mask.
pub const MASK_ERROR: u32 = 313;
/// The module refused to start its counters.
pub const COUNTER_ENABLE_ERROR: u32 = 314;
/// The module refused to stop its counters.
pub const COUNTER_DISABLE_ERROR: u32 = 315;
/// The module refused to read its counters.
pub const COUNTER_READ_ERROR: u32 = 316;
/// The module refused to clear the counter.
pub const COUNTER_CLEAR_ERROR: u32 = 317;
/// The watchdog time is out of range.
pub const TIME_ERROR: u32 = 318;
/// The module refused to give its version.
pub const CARD_VERSION_ERROR: u32 = 320;
/// The module refused to start or erase its program.
pub const STANDALONE_ENABLE_ERROR: u32 = 321;
/// The module refused to stop its program.
pub const STANDALONE_DISABLE_ERROR: u32 = 322;
/// A step is invalid, or the program could not be moved.
pub const STANDALONE_CONFIG_ERROR: u32 = 323;

/// `fallback` is the function's own status for a refusal that has no status of its own.
pub(super) fn of(error: &Error, fallback: u32) -> u32 {
    match error {
        Error::Argument(ArgumentError::Port { .. }) => PORT_ERROR,
        Error::Argument(ArgumentError::Address(_)) => IP_ADDRESS_ERROR,
        Error::Argument(ArgumentError::WatchdogTime(_)) => TIME_ERROR,
        Error::Argument(ArgumentError::TimerMode { .. } | ArgumentError::OutputMode { .. }) => {
            STANDALONE_CONFIG_ERROR
        }
        Error::Argument(_) => PARAMETERS_ERROR,
        Error::Settings(_) => INITIAL_SOCKET_ERROR,
        Error::HostPort { .. } => CREAT_SOCKET_ERROR,
        Error::Link { .. } => DEVICE_RW_ERROR,
        // The vendor's API has no status for a malformed reply.
        Error::NoReply { .. } | Error::Unanswered { .. } => TIME_OUT_ERROR,
        Error::Locked { .. } => UNLOCK_ERROR,
        Error::OldPassword { .. } => PASSWORD_ERROR,
        Error::Refused { flag, .. } => match *flag {
            flag::PASSWORD if fallback == REBOOT_ERROR => REBOOT_ERROR,
            flag::PASSWORD => PASSWORD_ERROR,
            flag::IP_ADDRESS => CHANGE_IP_ERROR,
            flag::UDP_PORT => CHANGE_SOCKET_ERROR,
            flag::PORT => PORT_ERROR,
            // The vendor's library also knows 140 and 141, which no manual lists.
            flag::POINT..=flag::MODE | 140 | 141 => PARAMETERS_ERROR,
            _ => fallback,
        },
        _ => fallback,
    }
}
