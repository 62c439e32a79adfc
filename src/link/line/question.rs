//! What a family tells the line: a request, and how to recognise its reply.

use std::ops::Range;
use std::time::Duration;

use arrayvec::ArrayVec;

/// Which late replies a request waits out before it is sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Precedence {
    #[default]
    Ordinary,
    /// No two requests of a scan expect the same reply, so they do not wait for each other's.
    Scan,
    /// It waits for none: a host-OK, or a request whose reply repeats its sequence number.
    Immediate,
}

/// What the line must know about a request, beyond its bytes.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Nature {
    /// Modbus RTU: frames are kept apart by silence, and a CRC guards them.
    pub is_rtu: bool,
    /// How many bytes to allow time for. 0 if nothing answers.
    pub longest_reply: usize,
    /// What the module needs beyond the timeout.
    pub extra_time: Duration,
    pub addressee: Option<u8>,
    pub precedence: Precedence,
    /// It changes nothing, so it may be asked again.
    pub is_repeatable: bool,
    /// The module will answer a [`HarmlessRead`] afterwards, and in another form than this request.
    pub is_confirmable: bool,
    /// The reply that grants it equals it.
    pub is_answered_by_copy: bool,
    /// The timeout starts again with each byte, in place of the allowance for the reply's length.
    pub has_timeout_per_byte: bool,
    /// Nothing is known of the device, so what looks like an echo may be its reply.
    pub keeps_echo: bool,
}

pub(crate) trait Question {
    fn request(&self) -> &[u8];

    fn nature(&self) -> Nature;

    /// The first whole reply among `received`, a refusal too.
    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>>;

    /// The first frame that would be believed. It differs only where [`Self::find_reply`] does not judge.
    fn find_credible(&self, received: &[u8]) -> Option<Range<usize>> {
        self.find_reply(received)
    }

    fn names_its_sender(&self, _reply: &[u8]) -> bool {
        true
    }

    /// How long the line must stay silent before `reply` counts as whole.
    fn silence_after(&self, _reply: &[u8]) -> Duration {
        Duration::ZERO
    }

    /// How many replies of this protocol, to anyone, are among `stray`, apart from echoes of what was `sent`.
    /// The line counts ASCII replies itself.
    fn count_frames(&self, _stray: &[u8], _sent: &[u8]) -> usize {
        0
    }

    /// A read from the same module, for when the bytes alone cannot settle whose they are.
    fn harmless_read(&self) -> Option<HarmlessRead>;

    /// Why these bytes are not the reply, as a noun: "a reply from unit 2".
    fn describe(&self, stray: &[u8]) -> String;
}

/// Finds the reply to a request, which comes first, among what was received.
type Finder = fn(&[u8], &[u8]) -> Option<Range<usize>>;

/// A request of the line's own, which changes nothing and whose reply names its sender.
pub(crate) struct HarmlessRead {
    pub request: ArrayVec<u8, 8>,
    pub is_rtu: bool,
    pub find_reply: Finder,
}

impl Question for HarmlessRead {
    fn request(&self) -> &[u8] {
        &self.request
    }

    fn nature(&self) -> Nature {
        Nature { is_rtu: self.is_rtu, longest_reply: 12, ..Nature::default() }
    }

    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>> {
        (self.find_reply)(&self.request, received)
    }

    fn harmless_read(&self) -> Option<HarmlessRead> {
        None
    }

    fn describe(&self, _: &[u8]) -> String {
        "something else".into()
    }
}

/// The start of some bytes, for an error's text: in hex for RTU, else in quotes.
pub(crate) fn show(bytes: &[u8], is_rtu: bool) -> String {
    let shown = &bytes[..bytes.len().min(if is_rtu { 40 } else { 80 })];
    let text = if is_rtu {
        shown.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
    } else {
        format!("\"{}\"", shown.strip_suffix(b"\r").unwrap_or(shown).escape_ascii())
    };
    if shown.len() < bytes.len() { text + "..." } else { text }
}
