//! The UDP protocol's datagrams, as plain functions of bytes. Numbers are little-endian.

pub(crate) mod blocks;
pub(super) mod expected;
pub(crate) mod flag;

use std::ops::Range;

use super::Password;

pub(crate) const CARD_NAME: &[u8; 7] = b"EMD8216";
pub(crate) const PASSWORD: Range<usize> = 7..15;
pub(crate) const COMMAND: usize = 15;
pub(crate) const REQUEST_HEADER: usize = 16;
pub(crate) const REPLY_LENGTH: usize = 34;

/// The data field of a request or a reply.
pub(crate) type Data = [u8; 32];

/// The command codes.
pub(crate) mod command {
    pub const IDENTIFY: u8 = 0x01;
    pub const REBOOT: u8 = 0x02;
    pub const CHANGE_PORT: u8 = 0x03;
    pub const CHANGE_PASSWORD: u8 = 0x04;
    pub const RESTORE_PASSWORD: u8 = 0x05;
    pub const CHANGE_IP: u8 = 0x06;
    pub const READ_VERSION: u8 = 0x07;
    pub const SET_SUBNET: u8 = 0x08;
    pub const READ_SUBNET: u8 = 0x09;
    pub const SET_COUNTER_MASK: u8 = 0x20;
    pub const ENABLE_COUNTERS: u8 = 0x21;
    pub const DISABLE_COUNTERS: u8 = 0x22;
    pub const READ_COUNTERS: u8 = 0x23;
    pub const CLEAR_COUNTER: u8 = 0x24;
    pub const SET_PORT_DIRECTION: u8 = 0x30;
    pub const READ_PORT_DIRECTION: u8 = 0x31;
    pub const SET_PORT: u8 = 0x32;
    pub const READ_PORT: u8 = 0x33;
    pub const SET_PORT_POLARITY: u8 = 0x34;
    pub const READ_PORT_POLARITY: u8 = 0x35;
    pub const SET_POINT_DIRECTION: u8 = 0x36;
    pub const READ_POINT_DIRECTION: u8 = 0x37;
    pub const SET_POINT: u8 = 0x38;
    pub const READ_POINT: u8 = 0x39;
    pub const SET_POINT_POLARITY: u8 = 0x3A;
    pub const READ_POINT_POLARITY: u8 = 0x3B;
    pub const START_PROGRAM: u8 = 0x50;
    pub const STOP_PROGRAM: u8 = 0x51;
    pub const SET_STEPS: u8 = 0x52;
    pub const READ_STEPS: u8 = 0x53;
    pub const SET_EXTENDED_STEP: u8 = 0x54;
    pub const READ_EXTENDED_STEP: u8 = 0x55;
    pub const CLEAR_PROGRAM: u8 = 0x56;
    pub const ENABLE_WATCHDOG: u8 = 0x60;
    pub const DISABLE_WATCHDOG: u8 = 0x61;
    pub const SET_WATCHDOG: u8 = 0x62;
    pub const READ_WATCHDOG: u8 = 0x63;
    pub const SET_PEER: u8 = 0x70;
    pub const READ_PEER: u8 = 0x71;
    pub const CLEAR_PEER_LINKS: u8 = 0x74;
    pub const READ_PEER_LINKS: u8 = 0x75;
}

use command::*;

/// A request, less its password.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Request {
    pub command: u8,
    pub data: Data,
}

impl Request {
    /// `leading` is the start of the data field. The rest is zero.
    pub fn new(command: u8, leading: &[u8]) -> Self {
        let mut data = [0; 32];
        data[..leading.len()].copy_from_slice(leading);
        Self { command, data }
    }

    pub fn encode(&self, password: &Password) -> [u8; 48] {
        let mut datagram = [0; 48];
        datagram[..PASSWORD.start].copy_from_slice(CARD_NAME);
        datagram[PASSWORD].copy_from_slice(&password.0);
        datagram[COMMAND] = self.command;
        datagram[REQUEST_HEADER..].copy_from_slice(&self.data);
        datagram
    }

    /// False for the commands that reboot, lose pulses, restart timers or could erase a new fault.
    pub fn is_safe_to_repeat(&self) -> bool {
        !matches!(
            self.command,
            REBOOT..=CHANGE_IP | SET_SUBNET | CLEAR_COUNTER | START_PROGRAM | CLEAR_PEER_LINKS
        )
    }

    /// Whether it changes nothing.
    pub fn is_read(&self) -> bool {
        matches!(
            self.command,
            IDENTIFY
                | READ_VERSION
                | READ_SUBNET
                | READ_COUNTERS
                | READ_PORT_DIRECTION
                | READ_PORT
                | READ_PORT_POLARITY
                | READ_POINT_DIRECTION
                | READ_POINT
                | READ_POINT_POLARITY
                | READ_STEPS
                | READ_EXTENDED_STEP
                | READ_WATCHDOG
                | READ_PEER
                | READ_PEER_LINKS
        )
    }

    /// Whether the reply has data but need not say which port, step or peer it is about.
    pub fn is_answered_without_echo(&self) -> bool {
        matches!(self.command, READ_COUNTERS | READ_EXTENDED_STEP | READ_PEER)
    }

    /// Whether `reply` could be the answer. The protocol has no sequence number, so this cannot tell a
    /// request from an earlier one like it.
    pub fn matches(&self, reply: &Reply) -> bool {
        let echoed = match self.command {
            READ_PORT_DIRECTION | READ_PORT | READ_PORT_POLARITY | READ_STEPS => 1,
            READ_POINT_DIRECTION | READ_POINT | READ_POINT_POLARITY => 2,
            _ => 0,
        };
        reply.command == self.command
            && (reply.flag != flag::SUCCESS || reply.data[..echoed] == self.data[..echoed])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reply {
    pub data: Data,
    pub flag: u8,
    pub command: u8,
}

impl Reply {
    pub fn decode(datagram: &[u8]) -> Option<Self> {
        match datagram.split_first_chunk() {
            Some((&data, &[flag, command])) => Some(Self { data, flag, command }),
            _ => None,
        }
    }
}

/// The bytes of a datagram that may hold a password. One of unknown form is hidden whole.
pub(crate) fn secrets(datagram: &[u8]) -> [Range<usize>; 2] {
    let in_data = |command, start: usize| match command {
        CHANGE_PASSWORD => start..start + 8,
        SET_PEER | READ_PEER => start + 4..start + 12,
        _ => 0..0,
    };
    match Reply::decode(datagram) {
        _ if datagram.starts_with(CARD_NAME) && datagram.len() > COMMAND => {
            [PASSWORD, in_data(datagram[COMMAND], REQUEST_HEADER)]
        }
        Some(reply) => [in_data(reply.command, 0), 0..0],
        None => [0..datagram.len(), 0..0],
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn no_password_survives_masking(command in prop::sample::select(vec![READ_PORT, CHANGE_PASSWORD]), length in 0..=48usize) {
            let new_password: &[u8] = if command == CHANGE_PASSWORD { &[0xEE; 8] } else { &[] };
            let datagram = &Request::new(command, new_password).encode(&[0xEE; 8].into())[..length];
            let hidden = secrets(datagram);
            for (offset, &byte) in datagram.iter().enumerate() {
                prop_assert!(byte != 0xEE || hidden.iter().any(|range| range.contains(&offset)));
            }
        }

        #[test]
        fn a_point_read_matches_only_its_own_point(asked: [u8; 2], answered in [0..2u8, 0..8u8]) {
            let asked = [asked[0] % 2, asked[1] % 8];
            let reply = Reply { data: Request::new(0, &answered).data, flag: flag::SUCCESS, command: READ_POINT };
            prop_assert_eq!(Request::new(READ_POINT, &asked).matches(&reply), asked == answered);
            prop_assert!(!Request::new(READ_POINT_POLARITY, &answered).matches(&reply));
        }
    }
}
