//! Makes text from a device or a file harmless for a terminal, a JSON reader and a spreadsheet.

use std::fmt::Write;

/// Stands for a password. It is a valid one itself, so that masking an argument makes no new error.
pub const MASK: &str = "********";

/// Masks what follows `password=`, for a message that quotes an argument given in the wrong place.
pub fn without_passwords(text: &str) -> String {
    let word = |word: &str| match word.to_ascii_lowercase().find("password=") {
        Some(start) => match word.split_at(start + "password=".len()) {
            (_, "" | "...") => word.into(),
            (key, _) => format!("{key}{MASK}"),
        },
        None => word.into(),
    };
    text.split(' ').map(word).collect::<Vec<String>>().join(" ")
}

/// Control codes, and the invisible marks that reorder or break a line.
fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
}

/// One line that a terminal only displays: ESC becomes `\x1B`.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let _ = match u32::from(character) {
            _ if !is_unsafe(character) => shown.write_char(character),
            code @ ..=0xFF => write!(shown, "\\x{code:02X}"),
            code => write!(shown, "\\u{{{code:04X}}}"),
        };
    }
    shown
}

/// One line of JSON in pure ASCII, so that it is safe on a terminal and right in every code page.
pub fn json(value: &serde_json::Value) -> String {
    let mut ascii = String::new();
    for character in value.to_string().chars() {
        if (' '..='~').contains(&character) {
            ascii.push(character);
        } else {
            for unit in character.encode_utf16(&mut [0; 2]) {
                let _ = write!(ascii, "\\u{unit:04x}");
            }
        }
    }
    ascii
}

/// One CSV field of text. An apostrophe goes before what a spreadsheet would run as a formula.
pub fn csv_field(text: &str) -> String {
    let mut field = String::new();
    // In many locales a spreadsheet splits at semicolons, and then ignores our quotes.
    for part in printable(text).split_inclusive(';') {
        if part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(['=', '+', '-', '@'])
        {
            field.push('\'');
        }
        field += part;
    }
    if field.contains([',', ';', '"']) { format!("\"{}\"", field.replace('"', "\"\"")) } else { field }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOSTILE: &str = "a\x1b[2J\r\n\u{9b}\u{202e}\x7f\"é😀";

    #[test]
    fn a_terminal_gets_no_control_codes() {
        assert_eq!(printable(HOSTILE), r#"a\x1B[2J\x0D\x0A\x9B\u{202E}\x7F"é😀"#);
    }

    #[test]
    fn json_is_printable_ascii_and_loses_nothing() {
        let line = json(&HOSTILE.into());
        assert!(line.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
        assert_eq!(serde_json::from_str::<String>(&line).unwrap(), HOSTILE);
    }

    #[test]
    fn a_field_is_never_a_formula() {
        let fields = ["IO_00", "=1+1", " @x", "a,\"b\"", "a;-1", "\t=1"].map(csv_field);
        assert_eq!(fields, ["IO_00", "'=1+1", "' @x", "\"a,\"\"b\"\"\"", "\"a;'-1\"", "\\x09=1"]);
    }
}
