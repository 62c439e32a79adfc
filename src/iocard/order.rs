//! Knows whether the next reply can be trusted to answer the next command.
//!
//! Replies carry no sequence number, and one can outlive its connection. But the card answers in order,
//! so after any doubt a harmless *marker* command is sent and all that precedes its reply is dropped.

use super::reply;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Marker {
    Version,
    Ping,
}

impl Marker {
    pub fn line(self) -> &'static str {
        match self {
            Self::Version => "VER\r",
            Self::Ping => "PING\r",
        }
    }

    pub fn is_answered_by(self, line: &[u8]) -> bool {
        match self {
            Self::Version => reply::version(line).is_some(),
            Self::Ping => reply::pong(line).is_some(),
        }
    }

    fn other(self) -> Self {
        if self == Self::Version { Self::Ping } else { Self::Version }
    }
}

#[derive(Debug)]
pub(super) struct Order {
    /// The marker that must be answered before the next command.
    needed: Option<Marker>,
    /// How many of those have been sent.
    unanswered: u32,
    /// Spare replies to this marker may still come, so it cannot vouch for a later command.
    stragglers: Option<Marker>,
}

impl Order {
    pub fn new() -> Self {
        Self { needed: Some(Marker::Version), unanswered: 0, stragglers: None }
    }

    pub fn needed(&self) -> Option<Marker> {
        self.needed
    }

    pub fn stragglers(&self) -> Option<Marker> {
        self.stragglers
    }

    /// Something unexpected has arrived, or may have been missed.
    pub fn doubt(&mut self) {
        if self.needed.is_none() {
            self.command_sent(None);
        }
    }

    pub fn marker_sent(&mut self) {
        self.unanswered = self.unanswered.saturating_add(1);
    }

    pub fn marker_answered(&mut self) {
        self.stragglers = self.needed.take().filter(|_| self.unanswered > 1);
    }

    /// The order is in doubt from now until the command's reply. `like` is the marker that it resembles.
    pub fn command_sent(&mut self, like: Option<Marker>) {
        self.needed = Some(self.stragglers.or(like).map_or(Marker::Version, Marker::other));
        self.unanswered = (self.needed == like).into();
    }

    /// The command was sent once, and nothing but its reply and stragglers came.
    pub fn command_answered(&mut self, like: Option<Marker>) {
        self.needed = None;
        self.stragglers = self.stragglers.filter(|&marker| Some(marker) == like);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(2000))]

        /// Each call is a command, and whether each of the replies that come before its deadline is lost.
        #[test]
        fn however_replies_lag_or_vanish_a_call_gets_only_its_own(
            calls in prop::collection::vec(
                (
                    prop::sample::select(&[None, None, Some(Marker::Version), Some(Marker::Ping)][..]),
                    prop::collection::vec(prop::bool::weighted(0.15), 0..4),
                ),
                1..30,
            ),
        ) {
            let mut order = Order::new();
            let mut on_the_way = VecDeque::new();
            for (call, (like, losses)) in calls.into_iter().enumerate() {
                let mut marker = order.needed();
                if marker.is_some() { order.marker_sent() } else { order.command_sent(like) }
                on_the_way.push_back((marker.or(like), call));
                for lost in losses {
                    let Some((kind, sender)) = on_the_way.pop_front().filter(|_| !lost) else { continue };
                    if marker.is_some() && kind == marker {
                        marker = None;
                        order.marker_answered();
                        order.command_sent(like);
                        on_the_way.push_back((like, call));
                    } else if marker.is_none() && kind == like {
                        prop_assert!(like.is_some() || sender == call);
                        order.command_answered(like);
                        break;
                    }
                }
            }
        }
    }
}
