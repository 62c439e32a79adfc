//! Finds, among bytes that nobody asked for, the frames that show other traffic on the bus.
//!
//! A banner, a heartbeat or noise cannot pass for a reply, so it shows nothing.

use super::echo::{position, shifted};
use super::question::Question;

pub(crate) const REPLY_LEADS: &[u8] = b"!>?";
pub(crate) const REQUEST_LEADS: &[u8] = b"$#%@~";

fn is_lead(byte: &u8) -> bool {
    REPLY_LEADS.contains(byte) || REQUEST_LEADS.contains(byte)
}

/// Whether the lead character at `at` ends a line of text, as in "ready>" or "Welcome!". No module sends an LF.
pub(crate) fn ends_a_banner(received: &[u8], at: usize) -> bool {
    received[..at].last().is_some_and(u8::is_ascii_graphic) && received[at + 1..].starts_with(b"\r\n")
}

/// The lines, the last perhaps unfinished, but for those that [`ends_a_banner`] knows.
fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut end = 0;
    bytes.split_inclusive(|&byte| byte == b'\r').filter(move |line| {
        end += line.len();
        !(line.len() > 2 && is_lead(&bytes[end - 2]) && ends_a_banner(bytes, end - 2))
    })
}

/// Each whole line's ASCII frame, from its last lead character to its CR.
fn frames(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    lines(bytes).filter(|line| line.ends_with(b"\r")).filter_map(|line| {
        let start = line.iter().rposition(is_lead)?;
        let is_data = |byte: &u8| matches!(byte, b'0'..=b'9' | b'A'..=b'Z' | b'+' | b'-' | b'.' | b' ');
        let data = &line[start + 1..line.len() - 1];
        // A banner may end in "!" or ">".
        let ends_a_sentence = data.trim_ascii().is_empty()
            && (!data.is_empty() || line[..start].last().is_some_and(u8::is_ascii_lowercase));
        (data.iter().all(is_data) && !ends_a_sentence).then(|| &line[start..])
    })
}

pub(super) fn count_replies(bytes: &[u8]) -> usize {
    frames(bytes).filter(|frame| REPLY_LEADS.contains(&frame[0])).count()
}

/// Whether there is a request to some module that is not among those `sent` from here.
pub(super) fn has_foreign_request(bytes: &[u8], sent: &[u8]) -> bool {
    frames(bytes).any(|frame| {
        matches!(frame, [lead, high, low, ..]
            if REQUEST_LEADS.contains(lead) && high.is_ascii_hexdigit() && low.is_ascii_hexdigit())
            && position(sent, frame).is_none()
    })
}

/// Whole lines of any text, but for echoes of what was `sent`.
pub(super) fn count_lines(bytes: &[u8], sent: &[u8]) -> usize {
    let lines = bytes.split_inclusive(|&byte| byte == b'\r');
    lines.filter(|line| line.ends_with(b"\r") && position(sent, line).is_none()).count()
}

/// Whether an ASCII frame has begun and not ended.
pub(super) fn ends_inside_a_frame(bytes: &[u8]) -> bool {
    bytes.iter().rev().take_while(|&&byte| byte != b'\r').any(is_lead)
}

/// The frames that would pass for the reply to `question`.
pub(super) fn rivals<'a>(question: &'a dyn Question, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rival = shifted(question.find_credible(&bytes[start..])?, start);
        start = rival.end;
        Some(&bytes[rival]).filter(|rival| !rival.is_empty())
    })
}

/// Whether `others` holds something that may be the real reply, and says something else than `reply`.
pub(super) fn contradicts(question: &dyn Question, reply: &[u8], others: &[u8]) -> bool {
    if question.names_its_sender(reply) {
        return rivals(question, others).any(|rival| rival != reply);
    }
    // The real one may have been damaged, so its lead character is enough.
    lines(others).any(|line| {
        line.iter().position(|byte| REPLY_LEADS.contains(byte)).is_some_and(|lead| &line[lead..] != reply)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn replies_count_and_banners_heartbeats_and_noise_do_not() {
        assert_eq!(count_replies(b"\0!001100\r>\rHB?02\r>+01.234-00.100\r"), 4);
        assert_eq!(count_replies(b"Welcome!\r\nport 4001> \r\nalive\r!\x80\r$016\r!0011"), 0);
    }

    #[test]
    fn a_request_is_foreign_unless_it_was_sent_from_here() {
        assert!(has_foreign_request(b"$026\r", b"$016\r"));
        assert!(!has_foreign_request(b"~**\r$016\r", b"$016\r"));
    }
}
