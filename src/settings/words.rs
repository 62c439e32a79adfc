//! How values are written: quotes, and the switches and times that URLs and the tool's flags share.

use std::time::Duration;

const ON: [&str; 7] = ["on", "yes", "y", "true", "1", "enable", "enabled"];
const OFF: [&str; 9] = ["off", "no", "n", "false", "0", "disable", "disabled", "none", "never"];

/// Reads a word for on or off, in any letter case.
pub fn parse_switch(word: &str) -> Option<bool> {
    let is_among = |words: &[&str]| words.iter().any(|known| known.eq_ignore_ascii_case(word.trim()));
    (is_among(&ON) || is_among(&OFF)).then(|| is_among(&ON))
}

/// Reads a time such as `50ms`, `1.5 s` or `2min`, in any letter case. A bare number is milliseconds.
pub fn parse_time(text: &str) -> Result<Duration, String> {
    let mut time = text.trim().to_ascii_lowercase();
    if time.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        time.push_str("ms");
    }
    // humantime skips a space inside a number, and would read "1 5ms" as 15 ms.
    let is_split = time
        .split_whitespace()
        .zip(time.split_whitespace().skip(1))
        .any(|(left, right)| !left.ends_with(char::is_alphabetic) && !right.starts_with(char::is_alphabetic));
    humantime::parse_duration(&time)
        .ok()
        .filter(|_| !is_split)
        .ok_or_else(|| format!("\"{}\" is not a time such as 50 (milliseconds), 50ms or 1s", text.trim()))
}

/// Word processors and chat programs curl the quotes of a line that is passed on through them.
const QUOTES: [(char, char); 5] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('\u{201C}', '\u{201D}'), ('\u{2018}', '\u{2019}')];

/// If `text` starts with a quote, the offset just past the one that closes it.
pub(super) fn closing_quote(text: &str) -> Option<usize> {
    QUOTES.iter().find_map(|&(open, close)| {
        Some(open.len_utf8() + text.strip_prefix(open)?.find(close)? + close.len_utf8())
    })
}

/// The text without the spaces and the pair of quotes that come along when it is pasted.
pub fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = QUOTES.iter().find_map(|&(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        // In `"COM1"="COM2"` the outer two are no pair.
        inside.split_once(close).is_none_or(|(_, rest)| !rest.contains(open)).then_some(inside)
    });
    inside.map_or(text, str::trim)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_milliseconds_unless_it_has_a_unit() {
        for (text, microseconds) in [
            ("50", 50_000),
            ("0", 0),
            ("1.75", 1750),
            (" 50 MS ", 50_000),
            ("1s", 1_000_000),
            ("0.5s", 500_000),
            ("1s 500ms", 1_500_000),
        ] {
            assert_eq!(parse_time(text), Ok(Duration::from_micros(microseconds)), "{text}");
        }
        for text in ["", "-1", "ms", "1,5", "1 5ms", "1.2.3", "5 parsecs", "99999999999999999999999"] {
            assert!(parse_time(text).is_err(), "{text}");
        }
    }
}
