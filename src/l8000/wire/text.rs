//! The ASCII protocol as L-8000 and DCON modules share it: digits, checksums, and what a line must know of a command.

use std::ops::Range;

use arrayvec::ArrayVec;

use crate::link::line::{HarmlessRead, Nature, Precedence, REPLY_LEADS, REQUEST_LEADS};

/// A command as it is sent, without its checksum and CR.
#[derive(Clone, Copy)]
pub(crate) struct CommandText<'a> {
    pub text: &'a [u8],
    pub has_checksum: bool,
}

pub(crate) fn hex_digits(byte: u8) -> [u8; 2] {
    [byte >> 4, byte & 0xF].map(|digit| b"0123456789ABCDEF"[usize::from(digit)])
}

pub(crate) fn checksum_digits(text: &[u8]) -> [u8; 2] {
    hex_digits(text.iter().fold(0, |sum, &byte| sum.wrapping_add(byte)))
}

/// `line` is without its CR.
pub(crate) fn has_good_checksum(line: &[u8]) -> bool {
    line.split_last_chunk().is_some_and(|(text, digits)| *digits == checksum_digits(text))
}

/// Of a reply. Modules send capitals only, so a small letter is a flipped bit.
pub(crate) fn number(digits: &[u8], radix: u32) -> Option<u32> {
    digits.iter().try_fold(0u32, |value, &digit| {
        let digit = char::from(digit).to_digit(radix).filter(|_| !digit.is_ascii_lowercase())?;
        value.checked_mul(radix)?.checked_add(digit)
    })
}

/// A module in INIT mode listens at 00, and signs with its stored address.
pub(crate) fn is_from(digits: &[u8], address: u8) -> bool {
    digits.len() == 2 && number(digits, 16).is_some_and(|from| from == u32::from(address) || address == 0)
}

/// The first two digits, in either case, since a program may have written them.
fn hex_byte(digits: &[u8]) -> Option<u8> {
    let digit = |at: usize| char::from(*digits.get(at)?).to_digit(16);
    Some((digit(0)? << 4 | digit(1)?) as u8)
}

impl<'a> CommandText<'a> {
    /// `None` for a broadcast, and for text that is no command to a module.
    pub fn address(self) -> Option<u8> {
        let (lead, rest) = self.text.split_first()?;
        hex_byte(rest).filter(|_| REQUEST_LEADS.contains(lead))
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
                // `%` moves the module, and at 00 it may be in INIT mode.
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
            request.extend(checksum_digits(&request));
        }
        request.push(b'\r');
        Some(HarmlessRead { request, is_rtu: false, find_reply: find_configuration })
    }

    /// Why these bytes are not the reply.
    #[cold]
    pub fn describe(self, stray: &[u8]) -> String {
        let Some(lead) = stray.iter().position(|byte| REPLY_LEADS.contains(byte)) else {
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
