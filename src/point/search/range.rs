//! The addresses that a scan is told to ask.

use std::collections::BTreeSet;
use std::net::Ipv4Addr;
use std::str::FromStr;

use crate::point::Error;

const MAX_ADDRESSES: usize = 1 << 16;

/// `192.168.0.7`, `192.168.0.0/24`, `192.168.0.10-20` or `192.168.0.10-192.168.1.20`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Range {
    first: u32,
    last: u32,
}

impl FromStr for Range {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = crate::point::parse::unquoted(text);
        let range = parse(text).ok_or("expected an address, 192.168.0.0/24 or 192.168.0.10-20")?;
        if range.first > range.last {
            Err("the range ends before it starts")
        } else if (range.last - range.first) as usize >= MAX_ADDRESSES {
            Err("a scan covers at most 65536 addresses, which is a /16")
        } else if range.first >> 24 == 0 || range.last >> 24 >= 224 {
            Err("no device can have such an address")
        } else {
            Ok(range)
        }
    }
}

fn parse(text: &str) -> Option<Range> {
    let bits = |text: &str| text.parse().ok().map(Ipv4Addr::to_bits);
    if let Some((address, prefix)) = text.split_once('/') {
        let hosts = u32::MAX.checked_shr(prefix.parse().ok().filter(|&prefix| prefix <= 32)?).unwrap_or(0);
        // Without the subnet's own address and its broadcast, which a /31 and a /32 do not have.
        let ends = u32::from(hosts > 1);
        return Some(Range {
            first: (bits(address)? & !hosts) + ends,
            last: (bits(address)? | hosts) - ends,
        });
    }
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let first = bits(first)?;
    Some(Range {
        first,
        last: bits(last).or_else(|| Some(first & !0xFF | u32::from(last.parse::<u8>().ok()?)))?,
    })
}

/// Each address once, in order. Those that would be a broadcast on one of this computer's networks are left out.
pub(crate) fn addresses(ranges: &[Range]) -> Result<Vec<Ipv4Addr>, Error> {
    let mut addresses: BTreeSet<u32> = ranges.iter().flat_map(|range| range.first..=range.last).collect();
    if addresses.len() > MAX_ADDRESSES {
        return Err(Error::argument(format_args!("a scan covers at most {MAX_ADDRESSES} addresses")));
    }
    for (own, netmask, _) in crate::link::os::ipv4_addresses().unwrap_or_default() {
        if netmask.to_bits().leading_ones() < 31 {
            addresses.remove(&(own.to_bits() | !netmask.to_bits()));
        }
    }
    if addresses.is_empty() && !ranges.is_empty() {
        return Err(Error::argument(
            "that is a broadcast address; give a range, or --broadcast where there is one",
        ));
    }
    Ok(addresses.into_iter().map(Ipv4Addr::from_bits).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends(text: &str) -> String {
        let Range { first, last } = text.parse().unwrap();
        format!("{} {}", Ipv4Addr::from_bits(first), Ipv4Addr::from_bits(last))
    }

    #[test]
    fn each_form_gives_its_hosts() {
        assert_eq!(ends("127.0.1.77/24"), "127.0.1.1 127.0.1.254");
        assert_eq!(ends("127.0.1.7/32"), "127.0.1.7 127.0.1.7");
        assert_eq!(ends("127.0.1.7"), "127.0.1.7 127.0.1.7");
        assert_eq!(ends("127.0.1.7-9"), "127.0.1.7 127.0.1.9");
        assert_eq!(ends("127.0.1.7-127.0.2.3"), "127.0.1.7 127.0.2.3");
    }

    #[test]
    fn what_is_no_set_of_devices_is_refused() {
        let texts =
            ["", "127.0.0.9-1", "127.0.0.0/8", "127.0.0.0/0", "127.0.0.0/33", "0.0.0.0", "255.255.255.255"];
        for text in texts.into_iter().chain(["224.0.0.1", "127.0.0.1-256", "127.0.1"]) {
            assert!(text.parse::<Range>().is_err(), "{text}");
        }
        assert!(addresses(&["127.255.255.255".parse().unwrap()]).is_err());
    }
}
