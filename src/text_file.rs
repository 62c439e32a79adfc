//! Reads the text files that people write, however their editor saved them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

const MAX_SIZE: u64 = 1 << 20;

/// Reads a file of at most 1 MiB and decodes it as [`decode`] does.
pub fn read(path: &Path) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_SIZE + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_SIZE {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, "the file is larger than 1 MiB"));
    }
    Ok(decode(&bytes))
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with LF.
///
/// Bytes of a Windows code page become U+FFFD. That is harmless in a comment; anywhere else the caller
/// must refuse it, because the page cannot be known.
pub fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        // Without a mark, the first character is ASCII in every format we read, so its zero byte tells.
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => decode_utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => decode_utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    normalise(&text)
}

/// Drops an editor's marks at both ends, and ends every line with LF.
pub(crate) fn normalise(text: &str) -> String {
    // DOS editors end a file with Ctrl-Z.
    text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('\r', "\n")
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    // A lone last byte becomes a lone surrogate, so that a cut file shows as damaged.
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xD800, unit));
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_notepad_encoding_gives_the_same_text() {
        let saved = "a = é\r\nb = 2\r\n";
        for text in [saved.to_owned(), format!("\u{FEFF}{saved}")] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes), "a = é\nb = 2\n");
            }
        }
    }

    #[test]
    fn code_page_bytes_and_cut_utf16_are_marked() {
        assert_eq!(decode(b"; K\xFChler"), "; K\u{FFFD}hler");
        assert_eq!(decode(b"\xFF\xFEa\0b"), "a\u{FFFD}");
    }

    #[cfg(unix)]
    #[test]
    fn an_endless_file_is_refused() {
        assert_eq!(read(Path::new("/dev/zero")).unwrap_err().kind(), io::ErrorKind::FileTooLarge);
    }
}
