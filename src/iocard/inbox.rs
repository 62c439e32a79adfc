//! Joins bytes that arrive in any pieces into replies.

use std::io;

use super::{MAX_LINE, reply};

/// An unfinished line, and behind it room for any datagram that the bridge sends.
const CAPACITY: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Frame<'a> {
    /// From `>` to before the CR.
    Reply(&'a [u8]),
    /// `!`, which may or may not be followed by a CR.
    Refusal,
    Junk(&'a [u8]),
}

pub(super) struct Inbox {
    buffer: Box<[u8]>,
    start: usize,
    end: usize,
}

impl Inbox {
    pub fn new() -> Self {
        Self { buffer: vec![0; CAPACITY].into(), start: 0, end: 0 }
    }

    /// Lets `receive` add bytes, and says whether it did. Take all whole frames first.
    pub fn fill(&mut self, receive: impl FnOnce(&mut [u8]) -> io::Result<usize>) -> io::Result<bool> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let length = receive(&mut self.buffer[self.end..])?;
        self.end += length;
        Ok(length > 0)
    }

    /// Empties the inbox, and returns what was in it apart from leading padding.
    pub fn take_rest(&mut self) -> &[u8] {
        self.skip_padding();
        let start = std::mem::replace(&mut self.start, self.end);
        &self.buffer[start..self.end]
    }

    pub fn next_frame(&mut self) -> Option<Frame<'_>> {
        self.skip_padding();
        let waiting = &self.buffer[self.start..self.end];
        if *waiting.first()? == b'!' {
            self.start += 1;
            return Some(Frame::Refusal);
        }
        let window = &waiting[..waiting.len().min(MAX_LINE + 1)];
        let end = if reply::begins_text(window) {
            // Received text ends in LF, so an earlier CR is part of it.
            (1..window.len()).find(|&end| window[end] == b'\r' && reply::text(&window[..end]).is_some())
        } else {
            // A second `>` means that the rest of this line was lost.
            (1..window.len()).find(|&end| matches!(window[end], b'\r' | b'>'))
        };
        let line = &window[..end.or((window.len() > MAX_LINE).then_some(window.len()))?];
        self.start += line.len();
        let is_whole = line[0] == b'>' && window.get(line.len()) == Some(&b'\r');
        Some(if is_whole { Frame::Reply(line) } else { Frame::Junk(line) })
    }

    /// Line ends, spaces, and the noise that a UART picks up while the processor starts.
    fn skip_padding(&mut self) {
        self.start += self.buffer[self.start..self.end].iter().take_while(|b| !b.is_ascii_graphic()).count();
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn frames(stream: &[u8], piece_size: usize) -> Vec<String> {
        let mut inbox = Inbox::new();
        let mut frames = Vec::new();
        for piece in stream.chunks(piece_size) {
            let receive = |room: &mut [u8]| io::Read::read(&mut &*piece, room);
            assert!(inbox.fill(receive).unwrap());
            while let Some(frame) = inbox.next_frame() {
                frames.push(match frame {
                    Frame::Reply(line) => line.escape_ascii().to_string(),
                    Frame::Refusal => "!".into(),
                    Frame::Junk(bytes) => format!("junk {}", bytes.len()),
                });
            }
        }
        frames
    }

    #[test]
    fn replies_are_found_between_padding_refusals_and_broken_lines() {
        assert_eq!(
            frames(b"\n\0\xff>PONG\r\n!!\rIND\r>IND:1 2>VER:5.00\r>A!\r", 1),
            [">PONG", "!", "!", "junk 3", "junk 8", ">VER:5.00", ">A!"]
        );
    }

    #[test]
    fn received_text_cannot_pose_as_another_reply() {
        assert_eq!(frames(b">RS485RDTEXT a\r>PONG\r!\n\r", 1), [r">RS485RDTEXT a\r>PONG\r!\n"]);
    }

    #[test]
    fn an_endless_line_is_dropped_and_the_next_reply_found() {
        let stream = [&b">"[..], &[b'x'; 2047], b">PONG\r"].concat();
        assert_eq!(frames(&stream, 1500), ["junk 1024", "junk 1024", ">PONG"]);
    }

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn frames_do_not_depend_on_where_the_stream_is_cut(
            parts in prop::collection::vec(
                prop::sample::select(&[">", "!", "\r", "\n", " ", "RS485RDTEXT", "IND:1", "\u{e9}"][..]),
                0..400,
            ),
            piece_size in 2..2000_usize,
        ) {
            let stream = parts.concat().into_bytes();
            prop_assert_eq!(frames(&stream, piece_size), frames(&stream, 1));
        }
    }
}
