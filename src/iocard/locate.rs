//! Checks the host, port and timeout that a card or a bridge is opened with.

use std::time::Duration;

use super::Error;
use crate::link::{self, Destination};
use crate::{ErrorKind, Settings};

const MAX_TIMEOUT: Duration = Duration::from_millis(u32::MAX as u64);

pub(super) fn check_port_and_timeout(name: &str, port: u16, timeout: Duration) -> Result<(), Error> {
    let cause = match port {
        0 => "the port must not be 0",
        _ if timeout.is_zero() || timeout > MAX_TIMEOUT => {
            "the timeout must be more than zero and at most 49 days"
        }
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Argument, name, cause))
}

/// Checks the arguments of an open, and finds the one device.
pub(super) fn locate(
    name: &str,
    host: &str,
    port: u16,
    timeout: Duration,
    settings: &Settings,
) -> Result<Destination, Error> {
    check_port_and_timeout(name, port, timeout)?;
    let bad = |cause| Err(Error::new(ErrorKind::Argument, name, cause));
    if host.is_empty() || host.contains([':', '/', ' ']) {
        return bad("the host must be a name or an IPv4 address, without a port");
    }
    link::check_host(host).map_err(|error| Error::new(ErrorKind::Argument, name, error))?;
    let destination = Destination::look_up(host, port, settings)
        .map_err(|error| Error::new(ErrorKind::Link, name, format_args!("cannot find the host: {error}")))?;
    let address = destination.named();
    if address.ip().is_unspecified() || address.ip().is_broadcast() || address.ip().is_multicast() {
        return bad("that is not the address of one device");
    }
    Ok(destination)
}
