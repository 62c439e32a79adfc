//! Identity, addresses, passwords and peers.

use std::net::{Ipv4Addr, SocketAddrV4};

use super::codec::command::*;
use super::codec::{Request, blocks};
use super::{ArgumentError, Card, Error, FirmwareVersion, Password, Peer, PeerLink};
use crate::Settings;

/// Identity and addresses.
///
/// Each change makes the module reboot, which takes about 10 s; the method returns at once. None is ever
/// re-sent. After [`Error::NoReply`] the module may have either the old or the new value.
impl Card {
    /// The version of the module's firmware.
    pub fn firmware_version(&self) -> Result<FirmwareVersion, Error> {
        let data = self.ask(READ_VERSION, &[])?;
        Ok(FirmwareVersion { major: data[1], minor: data[0] })
    }

    /// Restarts the module.
    pub fn reboot(&self) -> Result<(), Error> {
        self.tell(REBOOT, &[])
    }

    /// Gives the module a new IP address, and returns the card that reaches it there.
    ///
    /// If the map in `settings` covers the old address but not the new one, requests keep going where they went.
    pub fn change_ip(&self, ip: Ipv4Addr, settings: &Settings) -> Result<Self, Error> {
        if matches!(ip.octets(), [0 | 224..=255, ..] | [.., 0 | 255]) {
            return Err(ArgumentError::Address(ip).into());
        }
        self.relocate(
            Request::new(CHANGE_IP, &ip.octets()),
            SocketAddrV4::new(ip, self.named().port()),
            settings,
        )
    }

    /// Gives the module a new UDP port, from 1001 up, and returns the card that reaches it there.
    pub fn change_udp_port(&self, port: u16, settings: &Settings) -> Result<Self, Error> {
        if port <= 1000 {
            return Err(ArgumentError::UdpPort(port).into());
        }
        self.relocate(
            Request::new(CHANGE_PORT, &port.to_le_bytes()),
            SocketAddrV4::new(*self.named().ip(), port),
            settings,
        )
    }

    /// The subnet mask. Needs later firmware.
    pub fn subnet_mask(&self) -> Result<Ipv4Addr, Error> {
        let [a, b, c, d, ..] = self.ask(READ_SUBNET, &[])?;
        Ok(Ipv4Addr::new(a, b, c, d))
    }

    /// Sets the subnet mask. Needs later firmware.
    pub fn set_subnet_mask(&self, mask: Ipv4Addr) -> Result<(), Error> {
        if mask.to_bits().leading_ones() != mask.to_bits().count_ones() {
            return Err(ArgumentError::SubnetMask(mask).into());
        }
        self.tell(SET_SUBNET, &mask.octets())
    }

    /// Changes the password. It works on a locked card, which stays locked.
    pub fn change_password(&self, old: &Password, new: &Password) -> Result<(), Error> {
        let turn = self.conversation.lock();
        self.check_old_password(old)?;
        let mut call = self.offer(turn, old, Request::new(CHANGE_PASSWORD, &new.0));
        call.run().map(|_| self.adopt_password(new))
    }

    /// Changes the password of a card that is unlocked.
    pub fn set_password(&self, new: &Password) -> Result<(), Error> {
        self.change_password(&self.accepted_password()?, new)
    }

    /// Restores [`Password::FACTORY`]. It works on a locked card, which stays locked.
    pub fn restore_password(&self) -> Result<(), Error> {
        let turn = self.conversation.lock();
        let known = self.password.lock().clone().unwrap_or(Password::BLANK);
        let mut call = self.offer(turn, &known, Request::new(RESTORE_PASSWORD, &[]));
        call.run().map(|_| self.adopt_password(&Password::FACTORY))
    }

    pub(crate) fn check_old_password(&self, old: &Password) -> Result<(), Error> {
        match &*self.password.lock() {
            Some(accepted) if accepted != old => Err(Error::OldPassword { module: self.address() }),
            _ => Ok(()),
        }
    }

    fn adopt_password(&self, new: &Password) {
        if let Some(accepted) = &mut *self.password.lock() {
            accepted.clone_from(new);
        }
    }
}

/// Peers, which need later firmware. A module has four, numbered from 0.
impl Card {
    /// The peer numbered `id`. Its password is never returned.
    pub fn peer(&self, id: u8) -> Result<Peer, Error> {
        let mut block = [0; 16];
        block[15] = id;
        let data = self.ask(READ_PEER, &block)?;
        let ip = Ipv4Addr::new(data[0], data[1], data[2], data[3]);
        Ok(Peer { address: SocketAddrV4::new(ip, blocks::word_at(&data, 12)), card_type: data[14] })
    }

    /// Sets the peer numbered `id`, with the password that the module is to give it.
    pub fn set_peer(&self, id: u8, peer: Peer, password: &Password) -> Result<(), Error> {
        let mut block = [0; 16];
        block[..4].copy_from_slice(&peer.address.ip().octets());
        block[4..12].copy_from_slice(&password.0);
        block[12..14].copy_from_slice(&peer.address.port().to_le_bytes());
        (block[14], block[15]) = (peer.card_type, id);
        self.tell(SET_PEER, &block)
    }

    /// How the link to each peer stands.
    pub fn peer_links(&self) -> Result<[PeerLink; 4], Error> {
        let data = self.ask(READ_PEER_LINKS, &[])?;
        Ok(std::array::from_fn(|id| PeerLink {
            state: blocks::decode_peer_state(data[id]),
            error: data[4 + id],
        }))
    }

    /// Clears the links' faults. There is one byte per peer, whose values are not documented.
    /// Never re-sent, because a repeat could erase a new fault.
    pub fn clear_peer_links(&self, which: [u8; 4]) -> Result<(), Error> {
        self.tell(CLEAR_PEER_LINKS, &which)
    }
}
