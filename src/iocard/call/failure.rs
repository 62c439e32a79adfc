//! The words for a call that failed.

use std::io;
use std::ops::DerefMut;

use super::{Call, Session, Stage};
use crate::ErrorKind;
use crate::iocard::Error;
use crate::iocard::command::Effect;
use crate::link::Quoted;

/// A bridge that is taken refuses, hangs up, or accepts and stays silent, depending on its firmware.
const TAKEN: &str = "another program may hold the card's one connection: it serves one at a time";
const SILENT: &str = "the card may be off or held in reset, or its bridge set to another mode or baud rate";

impl<S: DerefMut<Target = Session>, D> Call<'_, S, D> {
    #[cold]
    pub(super) fn link_failure(&mut self, error: &io::Error) -> Error {
        use io::ErrorKind::{
            BrokenPipe, ConnectionAborted, ConnectionRefused, ConnectionReset, UnexpectedEof,
        };
        self.session.link.give_up();
        let cause = match error.kind() {
            // A command that was sent shows only that the connection was ours at the time.
            _ if self.command_sent && self.reconnects == 0 => error.to_string(),
            ConnectionRefused => format!("{error} ({TAKEN}; or the port is wrong)"),
            BrokenPipe | ConnectionAborted | ConnectionReset | UnexpectedEof => format!("{error} ({TAKEN})"),
            _ => error.to_string(),
        };
        self.failure(ErrorKind::Link, &cause)
    }

    #[cold]
    pub(super) fn time_out(&mut self) -> Error {
        let session = &mut *self.session;
        let waited = format!("within {} ms", self.timeout.as_millis());
        let unfinished = session.inbox.take_rest();
        let unusable =
            if unfinished.is_empty() { self.unusable.take() } else { Some(Quoted(unfinished).to_string()) };
        if let Some(attempt) = &self.attempt {
            session.reply_time.unanswered(attempt);
        }
        // A silent connection may be dead, and must not deliver a queued write minutes from now.
        session.link.give_up();
        let skipped = &self.skipped;
        let (kind, cause) = match (self.stage, unusable) {
            (Stage::Connect { .. }, _) => (
                ErrorKind::NoReply,
                format!("no connection {waited} (check the address and the cable; or {TAKEN})"),
            ),
            (_, Some(bytes)) => {
                (ErrorKind::Damaged, format!("no valid reply {waited}, only {bytes}{skipped}"))
            }
            _ if skipped.is_damage() => (ErrorKind::Damaged, format!("no valid reply {waited}{skipped}")),
            _ if self.command_sent => (ErrorKind::NoReply, format!("no reply {waited}{skipped}")),
            _ if session.link.is_udp() => {
                (ErrorKind::NoReply, format!("no reply {waited}{skipped} ({SILENT})"))
            }
            _ => (ErrorKind::NoReply, format!("no reply {waited}{skipped} ({TAKEN}; or {SILENT})")),
        };
        self.failure(kind, &cause)
    }

    #[cold]
    pub(super) fn refusal(&self) -> Error {
        Error::new(ErrorKind::Refused, self.device, format!("the card refused {}", self.quoted_command()))
    }

    fn failure(&self, kind: ErrorKind, cause: &str) -> Error {
        let outcome = match (self.command.effect(), self.command_sent) {
            (Effect::None, _) => "",
            (_, true) => "; it may or may not have been carried out",
            (_, false) => "; it was not sent",
        };
        Error::new(kind, self.device, format_args!("{}: {cause}{outcome}", self.quoted_command()))
    }

    fn quoted_command(&self) -> String {
        Quoted(self.command.to_string().as_bytes()).to_string()
    }
}
