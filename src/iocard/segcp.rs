//! SEGCP, the protocol of the WIZnet bridge's configuration port.
//!
//! A message is `MA`, six raw bytes of MAC address and CRLF, then `PW` with the search code, then a line
//! for each item. In a request an item alone is read, and one with a value is written.

use std::net::SocketAddrV4;

use crate::trace;

const EVERY_BRIDGE: [u8; 6] = [0xFF; 6];
const MAC_LINE: usize = 10;
const MAX_SEARCH_CODE: usize = 8;
/// Twice what the bridge's buffer holds.
pub(super) const MAX_REPLY: usize = 1024;

/// The items that are only data. Others save, reboot or erase even when they are "read", and so have no name here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Item {
    Mac,
    Version,
    Name,
    Status,
    Dhcp,
    Mode,
    Address,
    Mask,
    Gateway,
    DataPort,
    Baud,
    DataBits,
    Parity,
    StopBits,
    FlowControl,
    PinType,
    PinLevel,
}

impl Item {
    pub fn code(self) -> &'static str {
        match self {
            Self::Mac => "MC",
            Self::Version => "VR",
            Self::Name => "MN",
            Self::Status => "ST",
            Self::Dhcp => "IM",
            Self::Mode => "OP",
            Self::Address => "LI",
            Self::Mask => "SM",
            Self::Gateway => "GW",
            Self::DataPort => "LP",
            Self::Baud => "BR",
            Self::DataBits => "DB",
            Self::Parity => "PR",
            Self::StopBits => "SB",
            Self::FlowControl => "FL",
            Self::PinType => "CA",
            Self::PinLevel => "GA",
        }
    }
}

/// A code that cannot break out of its line.
#[derive(Clone)]
pub(super) struct SearchCode(String);

impl SearchCode {
    pub fn new(code: &str) -> Result<Self, &'static str> {
        if code.len() > MAX_SEARCH_CODE || !code.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err("a search code has at most 8 ASCII characters, without spaces");
        }
        Ok(Self(if code.is_empty() { " " } else { code }.into()))
    }

    /// Traces a whole message, or the start of one, with the code masked.
    pub fn trace(&self, event: &str, peer: SocketAddrV4, message: &[u8]) {
        let secret = MAC_LINE + 2..MAC_LINE + 2 + self.0.trim().len();
        trace::frame(event, &peer, message, &[secret]);
    }
}

/// Reads `items` from whichever bridge gets the request.
pub(super) fn read_request(code: &SearchCode, items: &[Item]) -> Vec<u8> {
    request(EVERY_BRIDGE, code, items.iter().map(|item| item.code()))
}

/// Writes an item of the bridge `mac`, and reads it back: a write has no reply of its own.
pub(super) fn write_request(mac: [u8; 6], code: &SearchCode, item: Item, value: &str) -> Vec<u8> {
    request(mac, code, [&format!("{}{value}", item.code()), item.code()])
}

fn request<'a>(mac: [u8; 6], code: &SearchCode, lines: impl IntoIterator<Item = &'a str>) -> Vec<u8> {
    let mut request = [b"MA", &mac[..], b"\r\nPW", code.0.as_bytes(), b"\r\n"].concat();
    request.extend(lines.into_iter().flat_map(|line| line.bytes().chain(*b"\r\n")));
    request
}

/// Splits what a connection has brought into a banner or heartbeats, and the first message.
pub(super) fn split_at_message(stream: &[u8]) -> (&[u8], &[u8]) {
    let is_start = |head: &[u8]| head.starts_with(b"MA") && head.ends_with(b"\r\nPW");
    stream.split_at(stream.windows(MAC_LINE + 2).position(is_start).unwrap_or(stream.len()))
}

/// The whole lines of a reply. It has no end marker, so the reader checks for the items it asked for.
pub(super) struct Reply {
    pub mac: [u8; 6],
    lines: Vec<String>,
}

impl Reply {
    pub fn parse(message: &[u8]) -> Option<Self> {
        // By position, because the address may contain CR or LF.
        let (&mac, rest) = message.strip_prefix(b"MA")?.split_first_chunk()?;
        let text = String::from_utf8_lossy(rest.strip_prefix(b"\r\nPW")?);
        let lines = text.rsplit_once("\r\n")?.0.split("\r\n").skip(1).map(String::from).collect();
        // Every bridge would carry out a write to a group address. It is also how our own broadcast looks.
        (mac != EVERY_BRIDGE).then_some(Self { mac, lines })
    }

    pub fn get(&self, item: Item) -> Option<&str> {
        self.lines.iter().find_map(|line| line.strip_prefix(item.code()))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn an_item_is_read_once_its_line_is_whole(
            mac in prop::array::uniform6(prop::sample::select(&b"\r\n\0MA"[..])),
            name in "[ -~]{0,15}",
        ) {
            let message = [b"MA", &mac[..], b"\r\nPWMN\r\nMN", name.as_bytes(), b"\r\n"].concat();
            let reply = Reply::parse(&message).unwrap();
            prop_assert_eq!((reply.mac, reply.get(Item::Name)), (mac, Some(name.as_str())));
            for length in 0..message.len() {
                prop_assert!(Reply::parse(&message[..length]).is_none_or(|cut| cut.get(Item::Name).is_none()));
            }
        }
    }
}
