//! Tells a request's reply from all else that reaches its port.

use std::net::SocketAddrV4;

use super::{CARD_NAME, REPLY_LENGTH, Reply, Request, secrets};
use crate::link::Skipped;
use crate::trace;

/// Longer than a reply, so that a datagram cut to fit is never taken for one.
pub(in crate::emd8216) const RECEIVE_BUFFER: usize = REPLY_LENGTH + 30;

/// What the reply to a request looks like.
#[derive(Clone, Copy)]
pub(in crate::emd8216) struct Expected {
    pub request: Request,
    /// The module's address, and the one that the request moves it to.
    pub senders: [SocketAddrV4; 2],
}

impl Expected {
    pub fn accept(&self, datagram: &[u8], sender: SocketAddrV4) -> Option<Reply> {
        Reply::decode(datagram).filter(|reply| self.senders.contains(&sender) && self.request.matches(reply))
    }

    /// Notes why a datagram was not accepted. Its bytes may hold a password, so they are not quoted.
    #[cold]
    pub fn explain(&self, datagram: &[u8], sender: SocketAddrV4, skipped: &mut Skipped) {
        match (Reply::decode(datagram), datagram.len()) {
            _ if !self.senders.contains(&sender) => {
                skipped.note(format_args!("a datagram from another sender, {sender}"));
            }
            (Some(Reply { command, .. }), _) => {
                skipped.note(format_args!("a reply to another request (command {command:#04x})"));
            }
            _ if datagram.starts_with(CARD_NAME) => skipped.note(format_args!("an echo of the request")),
            (_, length @ ..REPLY_LENGTH) => {
                skipped
                    .note_damage(format_args!("a short frame of {length} bytes in place of {REPLY_LENGTH}"));
            }
            _ => skipped.note_damage(format_args!("a frame longer than {REPLY_LENGTH} bytes")),
        }
    }
}

#[inline(always)]
pub(in crate::emd8216) fn trace_datagram(event: &str, peer: SocketAddrV4, datagram: &[u8]) {
    #[cold]
    fn write(event: &str, peer: SocketAddrV4, datagram: &[u8]) {
        trace::frame(event, &peer, datagram, &secrets(datagram));
    }
    if trace::enabled() {
        write(event, peer, datagram);
    }
}
