//! ASCII frames: a lead character, text, an optional checksum, and CR.

use std::ops::Range;
use std::time::Duration;

use super::command::Shape;
use super::{Command, Query, Refusal, Reply};
use crate::l8000::error::Fault;
use crate::l8000::wire::text::{checksum_digits, has_good_checksum, hex_digits, is_from, number};
use crate::link::line::{REPLY_LEADS, REQUEST_LEADS, ends_a_banner};
use crate::modbus::Frame;

/// A module keeps six characters of a name; related modules keep a few more.
const MAX_TEXT: usize = 15;
const MAX_RAW: usize = 250;

#[derive(Clone, Copy)]
pub(super) struct Expect {
    shape: Shape,
    address: u8,
    pub(super) checksum: bool,
}

pub(in crate::l8000) fn query(command: Command<'_>, address: u8, checksum: bool) -> Query {
    let (text, shape) = command.spell(address);
    framed(text.as_bytes(), shape.map(|shape| Expect { shape, address, checksum }), checksum)
}

/// A line that the user typed, with or without its CR.
pub(in crate::l8000) fn raw_query(text: &[u8], checksum: bool) -> Result<Query, Fault> {
    let text = text.strip_suffix(b"\r").unwrap_or(text);
    if text.is_empty() || text.len() > MAX_RAW || !is_printable(text) {
        return Err(Fault::argument(format_args!("a command is 1 to {MAX_RAW} printable ASCII characters")));
    }
    let answered = !matches!(text, b"#**" | b"~**" | [b'$', _, _, b'R', b'S']);
    Ok(framed(text, answered.then_some(Expect { shape: Shape::Raw, address: 0, checksum }), checksum))
}

fn framed(text: &[u8], expect: Option<Expect>, with_checksum: bool) -> Query {
    let mut frame: Frame = text.iter().copied().collect();
    if with_checksum {
        frame.extend(checksum_digits(text));
    }
    frame.push(b'\r');
    Query { frame, expect: expect.map(super::Expect::Ascii), is_rtu: false, extra_time: Duration::ZERO }
}

impl Expect {
    pub(super) fn longest_reply(self) -> usize {
        let longest_refusal = 2;
        let body = match self.shape {
            Shape::Addressed(_, pattern) => 2 + pattern.len(),
            Shape::Bare(pattern) | Shape::Prompt(pattern) => pattern.len(),
            Shape::Text => 2 + MAX_TEXT,
            Shape::Raw => 64,
        };
        body.max(longest_refusal) + 4
    }

    pub(super) fn reply_at(self, received: &[u8], start: usize) -> Option<Reply> {
        let lead = *received.get(start).filter(|lead| REPLY_LEADS.contains(lead))?;
        let end = start + received[start..].iter().take(MAX_RAW + 3).position(|&byte| byte == b'\r')?;
        let mut line = &received[start..end];
        if self.checksum {
            line = has_good_checksum(line).then(|| &line[..line.len() - 2])?;
        }
        let data = line.get(1..)?;
        if data.is_empty()
            && !self.checksum
            && (ends_a_damaged_frame(&received[..start]) || ends_a_banner(received, start))
        {
            return None;
        }
        let is_signed =
            |from: &[u8], address| from == hex_digits(address) || (self.address == 0 && is_from(from, 0));
        let after = |address| {
            data.split_at_checked(2).filter(|(from, _)| is_signed(from, address)).map(|(_, rest)| rest)
        };
        let granted = |fits: bool| fits.then_some(Ok(start + 1..start + line.len()));
        let body = match (lead, self.shape) {
            (_, Shape::Raw) => is_printable(line).then_some(Ok(start..start + line.len())),
            (b'?', _) => (data.is_empty() || is_signed(data, self.address)).then_some(Err(Refusal::Invalid)),
            (b'!', Shape::Prompt(_)) => data.is_empty().then_some(Err(Refusal::WatchdogTripped)),
            (b'>', Shape::Prompt(pattern)) | (b'!', Shape::Bare(pattern)) => granted(fits(data, pattern)),
            (b'!', Shape::Addressed(address, pattern)) => granted(fits(after(address)?, pattern)),
            (b'!', Shape::Text) => {
                granted(after(self.address).is_some_and(|text| text.len() <= MAX_TEXT && is_printable(text)))
            }
            _ => None,
        }?;
        Some(Reply { frame: start..end + 1, body })
    }
}

/// One flipped bit turns the refusal `?06` into `?0>`, and the echo `@0106` into `@010>`. Neither must
/// pass for noise and a success.
fn ends_a_damaged_frame(before: &[u8]) -> bool {
    let follows = |leads: &[u8], fewest: usize, is_part: fn(&u8) -> bool| {
        let length = before.iter().rev().take_while(|byte| is_part(byte)).count();
        length >= fewest && before.iter().rev().nth(length).is_some_and(|lead| leads.contains(lead))
    };
    follows(REPLY_LEADS, 1, u8::is_ascii_hexdigit) || follows(REQUEST_LEADS, 2, u8::is_ascii_alphanumeric)
}

fn fits(data: &[u8], pattern: &str) -> bool {
    data.len() == pattern.len()
        && data.iter().zip(pattern.bytes()).all(|(&byte, kind)| match kind {
            b'h' => number(&[byte], 16).is_some(),
            b'd' => byte.is_ascii_digit(),
            b'b' => matches!(byte, b'0' | b'1'),
            _ => byte == kind,
        })
}

pub(in crate::l8000) fn is_printable(text: &[u8]) -> bool {
    text.iter().all(|byte| (b' '..=b'~').contains(byte))
}

/// The body of a reply that has its command's shape. Positions count from after the lead character.
pub(in crate::l8000) struct Fields(pub Frame);

impl Fields {
    pub fn hex(&self, digits: Range<usize>) -> u32 {
        number(&self.0[digits], 16).expect("the shape has hex digits there")
    }

    pub fn byte(&self, start: usize) -> u8 {
        self.hex(start..start + 2) as u8
    }

    pub fn word(&self, start: usize) -> u16 {
        self.hex(start..start + 4) as u16
    }

    pub fn flag(&self, position: usize) -> bool {
        self.0[position] == b'1'
    }

    /// Counters alone are decimal.
    pub fn count(&self, start: usize) -> Result<u16, Fault> {
        let count = number(&self.0[start..start + 5], 10).expect("the shape has decimal digits there");
        count.try_into().map_err(|_| Fault::impossible("a count", count))
    }

    /// What follows the address.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.0[2..]).into_owned()
    }
}
