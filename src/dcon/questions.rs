//! How the DCON functions frame a request and recognise its reply. As with the vendor the reply
//! is what comes first, unless that cannot be one.

use std::ops::Range;
use std::time::Duration;

use crate::l8000::wire::text::{CommandText, checksum_digits};
use crate::link::line::{
    HarmlessRead, LineOptions, Nature, Question, REPLY_LEADS, REQUEST_LEADS, ends_a_banner,
};
use crate::modbus::rtu;

/// The vendor's limit for a command and for a reply.
pub(crate) const MAX_TEXT: usize = 1022;
/// How long to listen for a real reply behind something that the vendor would have taken for one.
const SECOND_CHANCE: Duration = Duration::from_millis(300);

/// What surrounds a command and its reply.
#[derive(Clone, Copy)]
pub(crate) struct Framing<'a> {
    pub checksum: bool,
    pub command_end: &'a [u8],
    pub reply_end: &'a [u8],
    /// Whether `reply_end` stays in the reply.
    pub keep_reply_end: bool,
}

impl Framing<'_> {
    /// Lines that end with CR. The vendor looks only at the low byte of `checksum`.
    pub fn lines(checksum: u16) -> Self {
        Self { checksum: checksum & 0xFF != 0, command_end: b"\r", reply_end: b"\r", keep_reply_end: false }
    }

    pub(super) fn is_lines(&self) -> bool {
        self.command_end == b"\r" && self.reply_end == b"\r"
    }

    /// The whole frame.
    pub(super) fn around(&self, command: &[u8]) -> impl Iterator<Item = u8> {
        let sum = self.checksum.then(|| checksum_digits(command));
        command.iter().copied().chain(sum.into_iter().flatten()).chain(self.command_end.iter().copied())
    }
}

/// Other devices take commands that look like a module's, and answer with any text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DeviceKind {
    Unknown,
    Module,
    Other,
}

impl DeviceKind {
    /// Says whether `reply` may be noise, with the real one still to come.
    pub fn learn(&mut self, reply: &[u8]) -> bool {
        let is_usual = *self == Self::Other && reply.iter().any(u8::is_ascii_graphic);
        if reply.first().is_some_and(|lead| REPLY_LEADS.contains(lead)) {
            *self = Self::Module;
            return false;
        } else if *self == Self::Unknown {
            *self = Self::Other;
        }
        !is_usual
    }
}

/// How much of `line` is a banner or a heartbeat. The vendor's recorded calls fail on other noise.
fn chatter_length(line: &[u8]) -> usize {
    let is_text = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    line.iter().take_while(|byte| is_text(byte) && !REPLY_LEADS.contains(byte)).count()
}

/// Whether the library reads the reply, or only hands it to the program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reader {
    Program,
    Library,
}

pub(super) struct TextQuestion<'a> {
    pub frame: &'a [u8],
    pub command: CommandText<'a>,
    pub framing: Framing<'a>,
    pub device: DeviceKind,
    pub options: &'a LineOptions,
}

impl TextQuestion<'_> {
    /// Anything else may be for another kind of device, of which nothing can be assumed.
    pub fn is_for_a_module(&self) -> bool {
        self.command.address().is_some() && self.framing.is_lines()
    }

    /// The first line from `start`, or as much as shows that it is too long.
    fn line_from(&self, received: &[u8], start: usize) -> Option<Range<usize>> {
        line_length(&received[start..], self.framing.reply_end).map(|length| start..start + length)
    }
}

/// With its end. A line that is too long is cut off once that shows.
pub(super) fn line_length(received: &[u8], end: &[u8]) -> Option<usize> {
    let longest = MAX_TEXT + end.len();
    let found = received[..received.len().min(longest)].windows(end.len()).position(|window| window == end);
    found.map(|at| at + end.len()).or((received.len() >= longest).then_some(longest))
}

impl Question for TextQuestion<'_> {
    fn request(&self) -> &[u8] {
        self.frame
    }

    fn nature(&self) -> Nature {
        let nature = if self.is_for_a_module() { self.command.nature() } else { Nature::default() };
        Nature {
            longest_reply: MAX_TEXT + self.framing.reply_end.len() + self.frame.len(),
            has_timeout_per_byte: true,
            keeps_echo: !self.is_for_a_module() && !self.options.echo,
            ..nature
        }
    }

    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>> {
        let mut line = self.line_from(received, 0)?;
        if !self.is_for_a_module() {
            return Some(line);
        }
        let mut first = None;
        loop {
            let bytes = &received[line.clone()];
            let chatter = chatter_length(bytes);
            if bytes != self.frame {
                first.get_or_insert(line.clone());
                if self.device == DeviceKind::Other || !bytes.ends_with(b"\r") {
                    return first;
                } else if chatter < bytes.len() && !ends_a_banner(received, line.start + chatter) {
                    // `@010>` is the echo `@0106` with a flipped bit.
                    let is_echo = bytes[..chatter].iter().any(|byte| REQUEST_LEADS.contains(byte));
                    let is_reply = REPLY_LEADS.contains(&bytes[chatter]) && !is_echo;
                    return if is_reply { Some(line.start + chatter..line.end) } else { first };
                }
            }
            match self.line_from(received, line.end) {
                Some(next) => line = next,
                None => return first.filter(|_| self.device == DeviceKind::Unknown),
            }
        }
    }

    fn silence_after(&self, reply: &[u8]) -> Duration {
        // A banner may end in a lead character.
        let chatter = chatter_length(reply);
        let is_chatter = reply.ends_with(b"\r") && chatter > 0 && chatter + 2 >= reply.len();
        let may_be_followed = is_chatter && self.is_for_a_module() && self.device == DeviceKind::Unknown;
        if may_be_followed { SECOND_CHANCE.min(self.options.timeout) } else { Duration::ZERO }
    }

    fn find_credible(&self, received: &[u8]) -> Option<Range<usize>> {
        let mut start = 0;
        while self.is_for_a_module() {
            let line = self.line_from(received, start)?;
            if let Some(lead) = received[line.clone()].iter().position(|byte| REPLY_LEADS.contains(byte))
                && self.command.is_named_in(&received[line.start + lead..line.end])
            {
                return Some(line.start + lead..line.end);
            }
            start = line.end;
        }
        None
    }

    fn names_its_sender(&self, reply: &[u8]) -> bool {
        self.command.is_named_in(reply)
    }

    fn harmless_read(&self) -> Option<HarmlessRead> {
        self.command.harmless_read().filter(|_| self.is_for_a_module())
    }

    fn describe(&self, stray: &[u8]) -> String {
        if self.is_for_a_module() {
            self.command.describe(stray)
        } else {
            "a short frame, without its end".into()
        }
    }
}

/// A Modbus RTU request whose reply has the length that the program gave, CRC included.
pub(super) struct BinaryQuestion<'a> {
    pub frame: &'a [u8],
    pub reply_length: usize,
    pub timeout: Duration,
}

impl BinaryQuestion<'_> {
    /// The length of the whole frame that `bytes` start with, if it answers another unit or function.
    fn foreign_frame(&self, bytes: &[u8]) -> Option<usize> {
        let (&[unit @ 1..=247, function @ (1..=6 | 15 | 16), ..], [_, pdu @ ..]) = (self.frame, bytes) else {
            return None;
        };
        let rtu::StatedLength::Is(length) = rtu::stated_length(pdu) else { return None };
        let (sender, pdu) = rtu::parse(bytes.get(..length + rtu::OVERHEAD)?)?;
        ((sender, pdu[0] & 0x7F) != (unit, function)).then_some(length + rtu::OVERHEAD)
    }
}

impl Question for BinaryQuestion<'_> {
    fn request(&self) -> &[u8] {
        self.frame
    }

    fn nature(&self) -> Nature {
        let nature = rtu::nature(self.frame);
        Nature {
            longest_reply: self.reply_length + self.frame.len(),
            has_timeout_per_byte: true,
            // On an L-8000, reading a coil can clear it.
            is_repeatable: false,
            is_answered_by_copy: nature.is_answered_by_copy && self.reply_length == self.frame.len(),
            ..nature
        }
    }

    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>> {
        if let Some(reply) = self.find_credible(received) {
            return Some(reply);
        }
        let mut start = 0;
        while let Some(length) = self.foreign_frame(&received[start..]) {
            start += length;
        }
        Some(start..start + self.reply_length).filter(|reply| reply.end <= received.len())
    }

    fn find_credible(&self, received: &[u8]) -> Option<Range<usize>> {
        let is_reply = |bytes: &[u8]| bytes.get(..2) == self.frame.get(..2) && rtu::parse(bytes).is_some();
        received.windows(self.reply_length).position(is_reply).map(|start| start..start + self.reply_length)
    }

    fn silence_after(&self, reply: &[u8]) -> Duration {
        if rtu::has_good_crc(reply) { Duration::ZERO } else { SECOND_CHANCE.min(self.timeout) }
    }

    fn count_frames(&self, stray: &[u8], sent: &[u8]) -> usize {
        rtu::count_replies(stray, sent)
    }

    fn harmless_read(&self) -> Option<HarmlessRead> {
        rtu::harmless_read_beside(self.frame)
    }

    fn describe(&self, stray: &[u8]) -> String {
        rtu::describe(self.frame, stray)
    }
}
