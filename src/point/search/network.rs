//! What the searches on Ethernet share.

use std::net::Ipv4Addr;
use std::thread;
use std::time::Duration;

use clap::Args;

use super::range::{self, Range};
use super::{Found, Listing};
use crate::ErrorKind;
use crate::point::Error;

pub const HINT: &str = "check the power and the cable, that this computer has an address in the device's subnet, \
                        and that its firewall lets UDP replies in";
pub const RANGE_HELP: &str = "Addresses to ask: 192.168.0.7, 192.168.0.0/24 or 192.168.0.10-20";
/// How many addresses are asked at once.
const WAVE: usize = 256;

#[derive(Args)]
pub struct Patience {
    /// How long to wait for replies: milliseconds, or a time such as 2s
    #[arg(long, value_name = "TIME", default_value = "1000", value_parser = super::timeout)]
    pub timeout: Duration,
}

/// The hint for a device on the network that does not answer. `scan` is the arguments that look for it.
pub fn no_contact(kind: ErrorKind, scan: &str) -> Option<String> {
    matches!(kind, ErrorKind::Link | ErrorKind::NoReply)
        .then(|| format!("check the power, the cable and the address: try `fieldio scan {scan}`"))
}

#[derive(Args)]
#[group(required = true)]
pub struct Places {
    #[arg(value_name = "RANGE", help = RANGE_HELP)]
    ranges: Vec<Range>,

    /// Ask by broadcast, on every network of this computer
    #[arg(long)]
    pub broadcast: bool,
}

impl Places {
    pub fn addresses(&self) -> Result<Vec<Ipv4Addr>, Error> {
        let broadcast = self.broadcast.then_some(Ipv4Addr::BROADCAST);
        Ok(broadcast.into_iter().chain(range::addresses(&self.ranges)?).collect())
    }
}

pub fn describe(addresses: &[Ipv4Addr]) -> String {
    match addresses {
        [Ipv4Addr::BROADCAST] => "by broadcast".into(),
        [Ipv4Addr::BROADCAST, rest @ ..] => format!("by broadcast or {}", describe(rest)),
        [first, .., last] => format!("from {first} to {last}"),
        one => one.iter().map(|address| format!("at {address}")).collect(),
    }
}

/// Calls `ask` for each wave of addresses. It fails only if no wave could be sent.
pub fn in_waves(
    addresses: &[Ipv4Addr],
    listing: &mut dyn Listing,
    mut ask: impl FnMut(&[Ipv4Addr]) -> Result<Vec<Found>, Error>,
) -> Result<(), Error> {
    listing.start(addresses.len(), "");
    let mut outcomes = Vec::new();
    for (number, wave) in addresses.chunks(WAVE).enumerate() {
        listing.progress(number * WAVE, format!("asking {}", describe(wave)));
        match ask(wave).map(|found| listing.add(found)) {
            Ok(false) => return Ok(()),
            outcome => outcomes.push(outcome.map(drop).map_err(|error| error.with_hint(HINT))),
        }
    }
    outcomes.into_iter().reduce(Result::or).unwrap_or(Ok(()))
}

/// For the searches that take one address and block. It fails only if all do.
pub fn at_once<A: Sync, T: Send>(
    items: &[A],
    ask: impl Fn(&A) -> Result<Vec<T>, Error> + Sync,
) -> Result<Vec<T>, Error> {
    let (mut outcomes, ask) = (Vec::new(), &ask);
    for wave in items.chunks(WAVE) {
        thread::scope(|scope| {
            let start =
                |item| thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, move || ask(item));
            let threads: Vec<_> = wave.iter().map(start).collect::<Result<_, _>>()?;
            outcomes
                .extend(threads.into_iter().map(|thread| thread.join().expect("a search does not panic")));
            Ok(())
        })
        .map_err(|error: std::io::Error| {
            Error::new(ErrorKind::Link, format_args!("cannot start a thread: {error}"))
        })?;
    }
    if outcomes.iter().all(Result::is_err) {
        return outcomes.pop().unwrap_or(Ok(Vec::new()));
    }
    Ok(outcomes.into_iter().flatten().flatten().collect())
}
