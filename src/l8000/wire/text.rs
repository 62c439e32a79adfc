//! What a line must know about the ASCII commands, which L-8000 and DCON modules share.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::checksum;
use crate::link::line::{HarmlessRead, Nature, Precedence};

/// A command as it is sent, without its checksum and CR.
#[derive(Clone, Copy)]
pub(crate) struct CommandText<'a> {
    pub text: &'a [u8],
    pub has_checksum: bool,
}

pub(crate) fn hex_digits(byte: u8) -> [u8; 2] {
    [byte >> 4, byte & 0xF].map(|digit| b"0123456789ABCDEF"[usize::from(digit)])
}

fn hex_byte(digits: &[u8]) -> Option<u8> {
    let digit = |at: usize| char::from(*digits.get(at)?).to_digit(16);
    Some((digit(0)? << 4 | digit(1)?) as u8)
}

impl<'a> CommandText<'a> {
    /// `None` for a broadcast, and for text that is no command to a module.
    pub fn address(self) -> Option<u8> {
        let (lead, rest) = self.text.split_first()?;
        hex_byte(rest).filter(|_| b"$#%@~".contains(lead))
    }

    fn parts(self) -> Option<(u8, &'a [u8])> {
        self.address().map(|_| (self.text[0], &self.text[3..]))
    }

    pub fn nature(self) -> Nature {
        let parts = self.parts();
        Nature {
            addressee: self.address(),
            precedence: if self.text.starts_with(b"~**") {
                Precedence::Immediate
            } else {
                Precedence::Ordinary
            },
            is_repeatable: matches!(
                parts,
                Some(
                    (b'$', b"6" | b"L0" | b"L1" | b"F" | b"M")
                        | (b'#', [] | [_])
                        | (b'@', b"" | b"DI" | b"DO" | [b'D', b'I', _, _])
                )
            ),
            // These move the module or restart it, or are the confirming read itself.
            is_confirmable: !matches!(parts, None | Some((b'%', _) | (b'$', b"2" | b"S1" | b"RS"))),
            ..Nature::default()
        }
    }

    pub fn is_named_in(self, reply: &[u8]) -> bool {
        match (self.parts(), reply) {
            // These replies start with data, which may look like any address.
            (Some((b'$', b"4" | b"6" | [b'L', ..])), [b'!', ..]) => false,
            (Some((lead, _)), [b'!' | b'?', from @ ..])
                if from.len() > 2 + 2 * usize::from(self.has_checksum) =>
            {
                // A module in INIT mode listens at 00, and signs with its stored address.
                lead == b'%' || self.address() == Some(0) || hex_byte(from) == self.address()
            }
            _ => false,
        }
    }

    /// `$AA2`, which every module answers with its address.
    pub fn harmless_read(self) -> Option<HarmlessRead> {
        let [high, low] = hex_digits(self.address()?);
        let mut request = ArrayVec::from_iter([b'$', high, low, b'2']);
        if self.has_checksum {
            request.extend(hex_digits(checksum(&request)));
        }
        request.push(b'\r');
        Some(HarmlessRead { request, is_rtu: false, find_reply: find_configuration })
    }

    /// Why these bytes are not the reply.
    #[cold]
    pub fn describe(self, stray: &[u8]) -> String {
        let Some(lead) = stray.iter().position(|byte| b"!>?".contains(byte)) else {
            let is_text = stray.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
            return if is_text { "text that is no reply" } else { "noise; check the baud rate and protocol" }
                .into();
        };
        let Some(length) = stray[lead..].iter().position(|&byte| byte == b'\r') else {
            return "a short frame, without its CR".into();
        };
        let line = &stray[lead..lead + length];
        let own = self.address().map_or([0; 2], hex_digits);
        let would_be_named = line[0] != b'>' && self.is_named_in(&[&line[..1], &own, b"00\r"].concat());
        match hex_byte(&line[1..]) {
            _ if self.has_checksum && !has_good_checksum(line) => {
                "a frame whose checksum is wrong or missing".into()
            }
            Some(from) if would_be_named && Some(from) != self.address() => {
                format!("a reply from module {from:02X}")
            }
            _ => "not of the form that this command is answered in".into(),
        }
    }
}

/// `line` is without its CR.
pub(crate) fn has_good_checksum(line: &[u8]) -> bool {
    line.split_last_chunk().is_some_and(|(text, digits)| *digits == hex_digits(checksum(text)))
}

/// `!AATTCCFF`, with a checksum if the request has one.
fn find_configuration(request: &[u8], received: &[u8]) -> Option<Range<usize>> {
    let (address, has_checksum) = (&request[1..3], request.len() > 5);
    let length = request.len() + 5;
    let is_reply = |frame: &[u8]| {
        let [b'!', digits @ .., b'\r'] = frame else { return false };
        digits.iter().all(u8::is_ascii_hexdigit)
            && (digits.starts_with(address) || address == b"00")
            && (!has_checksum || has_good_checksum(&frame[..length - 1]))
    };
    received.windows(length).position(is_reply).map(|start| start..start + length)
}
