//! `IOCARD.h`: the 3el card.

mod bridge;
mod buses;
mod card;
#[allow(dead_code, reason = "most are here only for the header")]
mod constants;

use std::fmt;

use super::handles::Handles;
use super::own_status::{OwnFailure, own_device_guard};
use super::traced::Call;
use crate::iocard::{Card, Error};

static CARDS: Handles<Card> = Handles::new("3el card");

impl From<Error> for OwnFailure {
    fn from(error: Error) -> Self {
        match error.is_held_in_reset() {
            true => Self::new(constants::IOCARD_E_HELD_IN_RESET, error),
            false => Self::of_kind(error.kind(), error),
        }
    }
}

/// The body of an export that takes a card's handle. Not generic: one copy for all keeps the DLL small.
#[inline(never)]
fn with_card(call: &Call<'_>, card: i32, body: &dyn Fn(&Card) -> Result<(), OwnFailure>) -> i32 {
    own_device_guard(call, || body(&*CARDS.get(card)?))
}

fn bad_argument(cause: impl fmt::Display) -> OwnFailure {
    OwnFailure::new(constants::IOCARD_E_ARGUMENT, cause)
}
