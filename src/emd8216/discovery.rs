//! Finds modules by asking each address, since the protocol has no search of its own.

use std::net::SocketAddrV4;
use std::time::Duration;

use parking_lot::Mutex;

use super::call::{Call, Credentials, Route};
use super::card::check_destination;
use super::channel::Channel;
use super::codec::{Request, command};
use super::error::ErrorDetail;
use super::{Error, Password};
use crate::Settings;
use crate::link::{Begin, Destination, run_all};

/// Loads the [`Settings`], and lists those of `addresses` at which a module answers, in the order given.
///
/// The question changes nothing and carries no password. 256 addresses are asked at once, so each 256 cost
/// one `timeout`. It fails only if the question could be sent nowhere.
pub fn discover(addresses: &[SocketAddrV4], timeout: Duration) -> Result<Vec<SocketAddrV4>, Error> {
    discover_with(addresses, timeout, &Settings::load()?)
}

/// As [`discover`], with the given settings.
pub fn discover_with(
    addresses: &[SocketAddrV4],
    timeout: Duration,
    settings: &Settings,
) -> Result<Vec<SocketAddrV4>, Error> {
    addresses.iter().try_for_each(|&address| check_destination(address, timeout))?;
    let channel = Channel::open(0).map_err(|source| Error::HostPort { port: 0, source })?;
    let asked = |&address| (Mutex::new(Destination::mapped(address, settings)), Mutex::default());
    let modules: Vec<_> = addresses.iter().map(asked).collect();
    let (mut answered, mut unsent) = (Vec::new(), Vec::new());
    run_all(
        addresses.len(),
        |index, _| {
            let ((destination, conversation), detail) = (&modules[index], ErrorDetail::Plain);
            let route = Route { channel: &channel, destination, moved_to: None, timeout, detail };
            let identify = Request::new(command::IDENTIFY, &[]);
            Begin::Started(Call::new(
                route,
                conversation.lock(),
                Credentials::Offered(Password::BLANK),
                identify,
            ))
        },
        |index, result| match result {
            Ok(_) => answered.push(index),
            Err(error @ Error::Link { .. }) => unsent.push(error),
            Err(_) => {}
        },
    );
    answered.sort_unstable();
    match unsent.pop() {
        Some(error) if unsent.len() + 1 == addresses.len() => Err(error),
        _ => Ok(answered.into_iter().map(|index| addresses[index]).collect()),
    }
}
