//! The table of CardIDs, and the checks that every export starts with.

use std::fmt;
use std::sync::Arc;

use parking_lot::Mutex;

use super::status::{self, DEVICE_RW_ERROR, DUPLICATE_ID, ID_ERROR, JSDRV_NO_ERROR, PARAMETERS_ERROR};
use crate::emd8216::{Card, Error};
use crate::ffi::guard::{Failure, device_guard, guard};
use crate::ffi::pointers::NullPointer;
use crate::ffi::traced::Call;
use crate::ffi::unload::{self, Table};

static SLOTS: [Mutex<Slot>; 2000] = [const { Mutex::new(Slot::Closed) }; 2000];

enum Slot {
    Closed,
    Opening,
    Open(Arc<Card>),
    /// Open, after a call that reboots the module. Some programs carry on and others call
    /// `EMD8216_initial` again without closing, so both are allowed.
    Rebooted(Arc<Card>),
}

impl<const N: usize> Table for [Mutex<Slot>; N] {
    fn clear(&self) {
        self.iter().for_each(|slot| *slot.lock() = Slot::Closed);
    }
}

impl Slot {
    fn card(&self) -> Option<&Arc<Card>> {
        match self {
            Self::Open(card) | Self::Rebooted(card) => Some(card),
            Self::Closed | Self::Opening => None,
        }
    }
}

/// Why an export failed.
pub(super) enum Fault {
    Driver(Error),
    /// A check that only the vendor's API has.
    Check(Failure<u32>),
}

impl Fault {
    pub fn new(status: u32, cause: impl fmt::Display) -> Self {
        Self::Check(Failure::new(status, cause))
    }
}

impl<E: Into<Error>> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Driver(error.into())
    }
}

impl From<NullPointer> for Fault {
    fn from(null: NullPointer) -> Self {
        Self::new(PARAMETERS_ERROR, null)
    }
}

/// A CardID that is in range.
#[derive(Clone, Copy)]
pub(super) struct CardId(&'static Mutex<Slot>);

impl CardId {
    #[inline]
    fn with_card(self, body: impl FnOnce(&Card) -> Result<(), Fault>) -> Result<(), Fault> {
        let card = self.0.lock().card().cloned().ok_or_else(not_open)?;
        let is_closed = || !self.0.lock().card().is_some_and(|now| Arc::ptr_eq(now, &card));
        body(&card).map_err(|fault| match fault {
            // Closing wipes the password under a call that waits for its turn.
            Fault::Driver(Error::Locked { .. }) if is_closed() => not_open(),
            fault => fault,
        })
    }

    /// Holds the ID while `open` waits for the module. A failure or a panic leaves it closed.
    pub fn open(self, open: impl FnOnce() -> Result<Card, Fault>) -> Result<(), Fault> {
        {
            let mut slot = self.0.lock();
            if matches!(*slot, Slot::Opening | Slot::Open(_)) {
                return Err(Fault::new(DUPLICATE_ID, "the CardID is open already"));
            }
            *slot = Slot::Opening;
        }
        let mut opening = Opening { id: self, outcome: Slot::Closed };
        unload::register(&SLOTS);
        opening.outcome = Slot::Open(Arc::new(open()?));
        Ok(())
    }

    /// A call in flight ends as it would have. One that needs the unlock, and is still waiting for its
    /// turn, sends nothing.
    pub fn close(self) -> Result<(), Fault> {
        let mut slot = self.0.lock();
        slot.card().ok_or_else(not_open)?.lock();
        *slot = Slot::Closed;
        Ok(())
    }

    /// Records that `card` has rebooted, perhaps to another address, unless it was closed meanwhile.
    pub fn rebooted(self, card: &Card, moved: Option<Card>) {
        let mut slot = self.0.lock();
        if let Some(current) = slot.card().filter(|current| std::ptr::eq(Arc::as_ptr(current), card)) {
            *slot = Slot::Rebooted(moved.map_or_else(|| Arc::clone(current), Arc::new));
        }
    }
}

/// Ends `Slot::Opening` when it is dropped, however the open ended.
struct Opening {
    id: CardId,
    outcome: Slot,
}

impl Drop for Opening {
    fn drop(&mut self) {
        *self.id.0.lock() = std::mem::replace(&mut self.outcome, Slot::Closed);
    }
}

fn not_open() -> Fault {
    Fault::new(ID_ERROR, "the CardID is not open: call EMD8216_initial first")
}

/// Runs the body of an export. `fallback` is its status for a refusal that has none of its own.
#[inline]
pub(super) fn with_id(
    call: &Call<'_>,
    id: u32,
    fallback: u32,
    body: impl FnOnce(CardId) -> Result<(), Fault>,
) -> u32 {
    guard(call, DEVICE_RW_ERROR, || on_id(id, fallback, body))
}

#[inline]
fn on_id(
    id: u32,
    fallback: u32,
    body: impl FnOnce(CardId) -> Result<(), Fault>,
) -> Result<u32, Failure<u32>> {
    let slot = SLOTS
        .get(id as usize)
        .ok_or_else(|| Failure::new(ID_ERROR, "the CardID is out of range; it is 0 to 1999"))?;
    match body(CardId(slot)) {
        Ok(()) => Ok(JSDRV_NO_ERROR),
        Err(Fault::Driver(error)) => Err(Failure::new(status::of(&error, fallback), error)),
        Err(Fault::Check(failure)) => Err(failure),
    }
}

/// As [`with_id`], for a card that is open, locked or not.
#[inline]
pub(super) fn with_open(
    call: &Call<'_>,
    id: u32,
    fallback: u32,
    body: impl FnOnce(&Card, CardId) -> Result<(), Fault>,
) -> u32 {
    with_id(call, id, fallback, |id| id.with_card(|card| body(card, id)))
}

/// The vendor reports a locked card before any bad argument.
pub(super) fn require_unlocked(card: &Card) -> Result<(), Error> {
    if card.is_unlocked() { Ok(()) } else { Err(Error::Locked { module: card.address() }) }
}

/// As [`with_id`], for a card that is open and unlocked. Not generic, which keeps the DLL small.
#[inline(never)]
pub(super) fn with_card(
    call: &Call<'_>,
    id: u32,
    fallback: u32,
    body: &dyn Fn(&Card) -> Result<(), Fault>,
) -> u32 {
    let unlocked = |card: &Card| require_unlocked(card).map_err(Fault::Driver).and_then(|()| body(card));
    device_guard(call, DEVICE_RW_ERROR, || on_id(id, fallback, |id| id.with_card(unlocked)))
}

/// An argument that must be 0 or 1.
pub(super) fn boolean(value: u8, name: &str, status: u32) -> Result<bool, Fault> {
    if value <= 1 {
        Ok(value == 1)
    } else {
        Err(Fault::new(status, format_args!("{name} is {value}; it must be 0 or 1")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_during_an_open_leaves_the_id_free() {
        let open = |open: fn() -> Result<Card, Fault>| with_id(traced!(open()), 1999, 0, |id| id.open(open));
        assert_eq!(open(|| panic!("midway")), DEVICE_RW_ERROR);
        assert_eq!(open(|| Err(Fault::new(PARAMETERS_ERROR, "it was tried"))), PARAMETERS_ERROR);
    }
}
