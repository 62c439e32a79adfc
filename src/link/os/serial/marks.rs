//! Reads Linux's `PARMRK` stream, where FF 00 comes before a damaged byte and FF FF stands for FF.

use std::ops::Range;

/// How much of a mark has been read. A read can end inside one.
#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Marks {
    #[default]
    Outside,
    AfterEscape,
    BeforeDamagedByte,
}

impl Marks {
    /// Removes the marks in place and puts `substitute` for each damaged byte: dropping it could leave a
    /// shorter frame that still looks valid. Gives the new length, and the span of the damaged bytes.
    pub fn remove(&mut self, bytes: &mut [u8], substitute: u8) -> (usize, Option<Range<usize>>) {
        let (mut length, mut damaged) = (0, None::<Range<usize>>);
        for index in 0..bytes.len() {
            let (next, byte) = match (*self, bytes[index]) {
                (Self::Outside, 0xFF) => (Self::AfterEscape, None),
                (Self::AfterEscape, 0) => (Self::BeforeDamagedByte, None),
                (Self::BeforeDamagedByte, _) => {
                    damaged = Some(damaged.map_or(length, |span| span.start)..length + 1);
                    (Self::Outside, Some(substitute))
                }
                (_, byte) => (Self::Outside, Some(byte)),
            };
            *self = next;
            if let Some(byte) = byte {
                bytes[length] = byte;
                length += 1;
            }
        }
        (length, damaged)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_found_wherever_a_read_ends() {
        let stream = b">\xFF\xFF\x00\xFF\x008\xFF\x00\xFF\r";
        for cut in 0..=stream.len() {
            let (mut marks, mut clean, mut damaged) = (Marks::default(), Vec::new(), Vec::new());
            for mut part in [stream[..cut].to_vec(), stream[cut..].to_vec()] {
                let (length, span) = marks.remove(&mut part, b'?');
                damaged.extend(span.into_iter().flatten().map(|index| clean.len() + index));
                clean.extend_from_slice(&part[..length]);
            }
            assert_eq!((&clean[..], &damaged[..]), (&b">\xFF\x00??\r"[..], &[3, 4][..]), "{cut}");
        }
    }
}
