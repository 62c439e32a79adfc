//! The one serial line that every family uses. `docs/serial.md` describes its behaviour.
//!
//! A [`SharedLine`] opens a port and gives turns on its [`Line`]. A family asks a [`Question`] through
//! [`Asking`] or [`Transfer`]. One whose replies are read apart from their requests uses their parts: a
//! [`Clearance`], then [`Line::make_way`], [`Line::send`] and [`Line::fill`].

mod asking;
mod clearance;
mod echo;
mod error;
mod history;
mod inbox;
mod listen;
mod notes;
mod opening;
mod question;
mod shared;
mod state;
mod strays;
#[cfg(test)]
mod tests;
mod transfer;

pub(crate) use asking::Asking;
pub(crate) use clearance::{Clearance, Clearing};
pub(crate) use echo::Echo;
#[cfg(any(test, fuzzing))]
pub(crate) use echo::{Sifted, sift};
pub(crate) use error::{Failure, LineError};
pub(crate) use history::LateReply;
pub(crate) use question::{HarmlessRead, Nature, Precedence, Question, show};
pub(crate) use shared::{LineGuard, SharedLine, Sharing};
pub(crate) use state::{Line, LineOptions};
pub(crate) use strays::{REPLY_LEADS, REQUEST_LEADS, ends_a_banner};
pub(crate) use transfer::{Answer, Transfer};
