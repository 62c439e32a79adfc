//! Decodes replies. Each function takes a line from its `>` to before its CR, and gives `None` unless
//! the line is, in every detail, the reply that was asked for.

use std::fmt::{self, Write};

use super::{Firmware, Rs485Mode};
use crate::settings::BitOrder;

/// What follows `>` and the optional space.
fn body(line: &[u8]) -> Option<&[u8]> {
    let body = line.strip_prefix(b">")?;
    Some(body.strip_prefix(b" ").unwrap_or(body))
}

fn trimmed_body(line: &[u8]) -> Option<&str> {
    Some(str::from_utf8(body(line)?).ok()?.trim_end_matches(' '))
}

/// The words after `keyword`, which ends in a colon or must be followed by a space.
pub(super) fn words<'a>(line: &'a [u8], keyword: &str) -> Option<impl Iterator<Item = &'a str> + use<'a>> {
    let rest = trimmed_body(line)?.strip_prefix(keyword)?;
    let rest = match rest.strip_prefix(' ') {
        Some(rest) => rest,
        None if rest.is_empty() || keyword.ends_with(':') => rest,
        None => return None,
    };
    Some(rest.split_terminator(' '))
}

fn fields<T: Copy + Default, const N: usize>(
    line: &[u8],
    keyword: &str,
    parse: impl Fn(&str) -> Option<T>,
) -> Option<[T; N]> {
    let mut words = words(line, keyword)?;
    let mut fields = [T::default(); N];
    for field in &mut fields {
        *field = parse(words.next()?)?;
    }
    words.next().is_none().then_some(fields)
}

/// Unlike std's parser, this takes no sign.
pub(super) fn number<T: TryFrom<u32>>(word: &str, radix: u32) -> Option<T> {
    u32::from_str_radix(word, radix).ok().filter(|_| !word.starts_with('+'))?.try_into().ok()
}

fn hex<T: TryFrom<u32>>(word: &str) -> Option<T> {
    number(word, 16).filter(|_| word.len() == 2 * size_of::<T>())
}

pub(super) fn exactly(line: &[u8], expected: &str) -> Option<()> {
    (trimmed_body(line)? == expected).then_some(())
}

pub(super) fn echo(line: &[u8], command: &dyn fmt::Display) -> Option<()> {
    /// Ticks off what is written against what is left, so that nothing is allocated.
    struct Unmatched<'a>(&'a str);

    impl Write for Unmatched<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            let (start, rest) = self.0.split_at_checked(piece.len()).ok_or(fmt::Error)?;
            self.0 = rest;
            if start.eq_ignore_ascii_case(piece) { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut unmatched = Unmatched(trimmed_body(line)?);
    write!(unmatched, "{command}").ok().filter(|()| unmatched.0.is_empty())
}

pub(super) fn version(line: &[u8]) -> Option<Firmware> {
    Firmware::parse(trimmed_body(line)?.strip_prefix("VER:")?)
}

pub(super) fn pong(line: &[u8]) -> Option<()> {
    exactly(line, "PONG")
}

pub(super) fn inputs(line: &[u8]) -> Option<[u16; 3]> {
    let bytes: [u8; 6] = fields(line, "IND:", |word| number(word, 10))?;
    Some([0, 2, 4].map(|low| u16::from_le_bytes([bytes[low], bytes[low + 1]])))
}

pub(super) fn board_inputs(line: &[u8], board: u8, order: BitOrder) -> Option<u16> {
    let digits = trimmed_body(line)?.as_bytes().strip_prefix(&[b'I', b'N', b'0' + board, b':'])?;
    // The manual prints 17 digits for the 16 inputs. A 1 in the last could be an input that we would miss.
    if !matches!(digits.get(16..), Some(b"" | b"0")) || !digits.iter().all(|digit| b"01".contains(digit)) {
        return None;
    }
    let as_written = digits[..16].iter().fold(0, |bits: u16, digit| bits << 1 | u16::from(digit - b'0'));
    Some(match order {
        BitOrder::LeftFirst => as_written.reverse_bits(),
        BitOrder::RightFirst => as_written,
    })
}

pub(super) fn analog(line: &[u8]) -> Option<[u16; 4]> {
    fields(line, "INA:", |word| number(word, 10))
}

pub(super) fn outputs(line: &[u8]) -> Option<[u16; 3]> {
    fields(line, "GETOUT", hex)
}

/// The reply holds every output, and those under the masks must be as they were set.
pub(super) fn outputs_set(line: &[u8], values: [u16; 3], masks: [u16; 3]) -> Option<[u16; 3]> {
    let outputs: [u16; 3] = fields(line, "SETBYMASK", hex)?;
    (0..3).all(|board| (outputs[board] ^ values[board]) & masks[board] == 0).then_some(outputs)
}

pub(super) fn mode(line: &[u8]) -> Option<Rs485Mode> {
    match fields(line, "RS485GETMODE", |word| number::<u8>(word, 10))? {
        [0] => Some(Rs485Mode::Text),
        [1] => Some(Rs485Mode::Hex),
        _ => None,
    }
}

pub(super) fn baud(line: &[u8], keyword: &str) -> Option<u32> {
    fields(line, keyword, |word| number(word, 10)).map(|[baud]| baud).filter(|&baud| baud > 0)
}

/// Whether `start` begins a reply to `RS485RDTEXT`, in which `>` and CR may be data.
pub(super) fn begins_text(start: &[u8]) -> bool {
    body(start).is_some_and(|body| body.starts_with(b"RS485RDTEXT"))
}

/// The received text up to its last LF, or nothing. Text without an LF has been cut short.
pub(super) fn text(line: &[u8]) -> Option<&[u8]> {
    let rest = body(line)?.strip_prefix(b"RS485RDTEXT")?;
    match &rest[..rest.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)] {
        [] => Some(&[]),
        [b' ', text @ ..] if text.ends_with(b"\n") => Some(text),
        _ => None,
    }
}

pub(super) fn received_bytes(line: &[u8]) -> Option<Vec<u8>> {
    let mut words = words(line, "RS485RDHEX")?;
    let count: u8 = words.next().map_or(Some(0), hex)?;
    words.map(hex::<u8>).collect::<Option<Vec<u8>>>().filter(|bytes| bytes.len() == usize::from(count))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn any_values_are_read_with_or_without_spaces(boards: [u16; 3], pad in " ?") {
            let [a, b, c] = boards;
            let line = |body: String| format!(">{pad}{body}{pad}").into_bytes();
            let bytes = boards.map(|board| format!("{} {}", board & 0xFF, board >> 8)).join(" ");
            prop_assert_eq!(inputs(&line(format!("IND:{bytes}"))), Some(boards));
            prop_assert_eq!(analog(&line(format!("INA:{a} {b} {c} 0"))), Some([a, b, c, 0]));
            prop_assert_eq!(outputs(&line(format!("GETOUT {a:04X} {b:04X} {c:04X}"))), Some(boards));
            prop_assert_eq!(board_inputs(&line(format!("IN2:{a:016b}")), 2, BitOrder::RightFirst), Some(a));
        }
    }
}
