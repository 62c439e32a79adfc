//! What lasts from one call to the next.

use std::io;
use std::net::SocketAddrV4;

use crate::iocard::data_link::DataLink;
use crate::iocard::inbox::Inbox;
use crate::iocard::order::Order;
use crate::iocard::{Firmware, MAX_LINE};
use crate::link::{Pace, Quoted, ReplyTime, Skipped};
use crate::trace;

pub(crate) struct Session {
    pub(super) link: DataLink,
    pub(super) inbox: Inbox,
    pub(super) order: Order,
    /// The latest line sent.
    pub(super) line: String,
    pub(super) reply_time: ReplyTime,
    pub(in crate::iocard) pace: Pace,
    /// From the latest reply to `VER`.
    pub(in crate::iocard) firmware: Option<Firmware>,
}

impl Session {
    pub(in crate::iocard) fn new(link: DataLink) -> Self {
        Self {
            link,
            inbox: Inbox::new(),
            order: Order::new(),
            line: String::with_capacity(MAX_LINE + 1),
            reply_time: ReplyTime::default(),
            pace: Pace::default(),
            firmware: None,
        }
    }

    pub(in crate::iocard) fn peer(&self) -> SocketAddrV4 {
        self.link.peer()
    }

    /// The processor may have lost half a command, or sent half a reply.
    pub(in crate::iocard) fn note_reset(&mut self) {
        self.order.doubt();
    }

    /// Drops what is in the inbox, and says whether there was anything.
    pub(super) fn discard(&mut self) -> bool {
        let stale = self.inbox.take_rest();
        if !stale.is_empty() {
            trace::frame("skipped", &self.link.peer(), stale, &[]);
        }
        !stale.is_empty()
    }

    /// Says whether anything came. The inbox drops unprintable bytes unseen, so they are noted here.
    pub(super) fn receive(&mut self, skipped: &mut Skipped) -> io::Result<bool> {
        self.inbox.fill(|room| {
            let length = self.link.try_receive(room, skipped)?;
            match &room[..length] {
                [0xFF, 0xFB..=0xFE, ..] => skipped.note(format_args!("Telnet negotiation")),
                bytes if !bytes.iter().any(u8::is_ascii_graphic) && !bytes.trim_ascii().is_empty() => {
                    skipped.note_damage(format_args!("{}, which is not text", Quoted(bytes)));
                }
                _ => {}
            }
            Ok(length)
        })
    }
}
