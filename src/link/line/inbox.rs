//! What has been received and not yet taken, and where the port reported damage in it.

use std::ops::{Deref, Range};

use super::echo::shifted;
use crate::link::os::Damage;

/// Only the latest reports matter, since a reply is short.
const MAX_REPORTS: usize = 64;

#[derive(Debug, Default)]
pub(crate) struct Inbox {
    bytes: Vec<u8>,
    damage: Vec<Damage>,
}

impl Deref for Inbox {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Inbox {
    /// `damage` counts from the start of `bytes`.
    pub fn add(&mut self, bytes: &[u8], damage: Option<Damage>) {
        if let Some(damage) = damage {
            if self.damage.len() == MAX_REPORTS {
                self.damage.remove(0);
            }
            self.damage.push(Damage { bytes: shifted(damage.bytes.clone(), self.bytes.len()), ..damage });
        }
        self.bytes.extend_from_slice(bytes);
    }

    pub fn remove(&mut self, part: Range<usize>) {
        let moved = |at: usize| at - (at.clamp(part.start, part.end) - part.start);
        self.damage.retain_mut(|Damage { bytes, .. }| {
            let is_removed = part.start <= bytes.start && bytes.end <= part.end;
            *bytes = moved(bytes.start)..moved(bytes.end);
            !is_removed
        });
        self.bytes.drain(part);
    }

    /// The reports that touch `frame`. An empty one marks lost bytes, and counts only inside it.
    pub fn damage_in(&self, frame: Range<usize>) -> impl Iterator<Item = &Damage> {
        self.damage
            .iter()
            .filter(move |damage| damage.bytes.start < frame.end && damage.bytes.end > frame.start)
    }
}
