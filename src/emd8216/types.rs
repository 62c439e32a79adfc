//! The values that the driver takes and returns.

use std::fmt;
use std::net::SocketAddrV4;
use std::str::FromStr;

use zeroize::Zeroize;

use super::ArgumentError;

/// A group of eight points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Port(u8);

impl Port {
    /// Points IO_00 to IO_07.
    pub const IO_0: Self = Self(0);
    /// Points IO_10 to IO_17.
    pub const IO_1: Self = Self(1);

    /// Port 0 or 1, or one of the virtual ports 2 and 3 of later firmware, which have only levels.
    pub fn new(number: u8) -> Result<Self, ArgumentError> {
        if number <= 3 { Ok(Self(number)) } else { Err(ArgumentError::Port { number, last: 3 }) }
    }

    /// Port 0 or 1.
    pub fn physical(number: u8) -> Result<Self, ArgumentError> {
        if number <= 1 { Ok(Self(number)) } else { Err(ArgumentError::Port { number, last: 1 }) }
    }

    /// From 0 to 3.
    pub fn number(self) -> u8 {
        self.0
    }

    /// Point `bit`, from 0 to 7, of this port.
    pub fn point(self, bit: u8) -> Result<Point, ArgumentError> {
        if bit <= 7 { Ok(Point { port: self, bit }) } else { Err(ArgumentError::Point(bit)) }
    }
}

/// One input or output. It shows as, and parses from, its printed name: `IO_00` to `IO_17`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Point {
    port: Port,
    bit: u8,
}

impl Point {
    /// The 16 physical points, in the order of their channel numbers.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..16).map(|channel| Self { port: Port(channel / 8), bit: channel % 8 })
    }

    /// The port it belongs to.
    pub fn port(self) -> Port {
        self.port
    }

    /// Its place in the port, from 0 to 7.
    pub fn bit(self) -> u8 {
        self.bit
    }

    /// Its place in a word of all points: IO_00 is 0 and IO_17 is 15.
    pub fn channel(self) -> u8 {
        self.port.0 * 8 + self.bit
    }

    /// Parses one point, or a range such as `IO_06-IO_11`, into a word with a bit for each.
    #[doc(hidden)]
    pub fn parse_range(text: &str) -> Result<u16, ArgumentError> {
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        let (first, last) = (first.parse::<Self>()?.channel(), last.parse::<Self>()?.channel());
        Ok((first.min(last)..=first.max(last)).map(|channel| 1 << channel).sum())
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "IO_{}{}", self.port.0, self.bit)
    }
}

impl FromStr for Point {
    type Err = ArgumentError;

    /// Takes any letter case, and the spellings `IO17`, `DIO17`, `IN17` and `OUT17` of the vendor's tools.
    fn from_str(name: &str) -> Result<Self, ArgumentError> {
        let upper = name.trim().to_ascii_uppercase();
        let digits = ["IO", "DIO", "IN", "OUT"].iter().find_map(|prefix| upper.strip_prefix(prefix));
        match digits.map(|digits| digits.strip_prefix('_').unwrap_or(digits).as_bytes()) {
            Some(&[port @ b'0'..=b'1', bit @ b'0'..=b'7']) => {
                Ok(Self { port: Port(port - b'0'), bit: bit - b'0' })
            }
            _ => Err(ArgumentError::PointName(name.to_owned())),
        }
    }
}

/// The eight bytes that go, in clear, into every request. Never shown by `Debug`, and wiped when dropped.
#[derive(Clone, PartialEq, Eq)]
pub struct Password(pub(crate) [u8; 8]);

impl Password {
    /// What a module has as it leaves the factory.
    pub const FACTORY: Self = Self(*b"12345678");
    /// For the requests that need none.
    pub(super) const BLANK: Self = Self([0; 8]);
}

impl From<[u8; 8]> for Password {
    fn from(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }
}

impl FromStr for Password {
    type Err = ArgumentError;

    /// Pads a short password with zeros.
    fn from_str(text: &str) -> Result<Self, ArgumentError> {
        let mut password = Self::BLANK;
        let room = password.0.get_mut(..text.len()).filter(|_| text.is_ascii());
        room.ok_or(ArgumentError::Password)?.copy_from_slice(text.as_bytes());
        Ok(password)
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Password(..)")
    }
}

impl Drop for Password {
    fn drop(&mut self) {
        self.0.zeroize();
    }
}

/// The version of a module's firmware.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FirmwareVersion {
    /// Before the dot.
    pub major: u8,
    /// After the dot.
    pub minor: u8,
}

impl fmt::Display for FirmwareVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.major, self.minor)
    }
}

/// What a module does when it hears nothing from the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Watchdog {
    /// How long a silence trips it, in tenths of a second, from 10 to 10,000.
    pub tenths: u16,
    /// The outputs after a trip. Bit 0 is IO_00 and bit 15 is IO_17.
    pub safe_outputs: u16,
}

impl Watchdog {
    pub(crate) fn check_time(tenths: u16) -> Result<(), ArgumentError> {
        if (10..=10_000).contains(&tenths) { Ok(()) } else { Err(ArgumentError::WatchdogTime(tenths)) }
    }
}

/// Another device that a module with later firmware exchanges virtual points with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Peer {
    /// Its address and UDP port.
    pub address: SocketAddrV4,
    /// The vendor's code for its model; 3 is an EMD-8216 and 9 a PC.
    pub card_type: u8,
}

/// How the link to a [`Peer`] stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PeerLink {
    /// Whether it works.
    pub state: PeerState,
    /// The module's error code, whose values are not documented.
    pub error: u8,
}

/// Whether the link to a [`Peer`] works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PeerState {
    /// No peer is set.
    Unused,
    /// Connected, reconnecting or sending.
    Connected,
    /// Disconnected, or waiting for a response.
    Broken,
    /// A state of 7 or more, whose meaning is not known.
    Other(u8),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn point_names_round_trip_and_odd_ones_are_refused() {
        for (channel, point) in Point::all().enumerate() {
            assert_eq!(point.to_string().parse::<Point>().unwrap().channel(), channel as u8);
        }
        assert_eq!(" out12".parse::<Point>().unwrap().channel(), 10);
        for name in ["12", "IO_08", "IO_20", "IO_1", "IO_001", ""] {
            assert!(name.parse::<Point>().is_err(), "{name}");
        }
    }

    #[test]
    fn a_range_may_cross_the_ports() {
        for (text, word) in [("IO_10", 0x0100), ("IO_06 - in11", 0x03C0), ("IO_17-IO_00", 0xFFFF)] {
            assert_eq!(Point::parse_range(text), Ok(word), "{text}");
        }
        for text in ["IO_06-IO_08", "IO_00-", "IO_00-IO_01-IO_02"] {
            assert!(Point::parse_range(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_password_is_padded_never_cut_and_never_shown() {
        assert_eq!("abc".parse::<Password>().unwrap().0, *b"abc\0\0\0\0\0");
        assert!("123456789".parse::<Password>().is_err());
        assert!(!format!("{:?}", Password::FACTORY).contains('1'));
    }
}
