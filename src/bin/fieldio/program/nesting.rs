//! Bounds the memory that parsing a TOML text can take.

use toml_parser::Source;
use toml_parser::lexer::TokenKind::{Dot, LeftCurlyBracket};

/// Each of these signs can open a table, which costs the parser a kilobyte. A header with a key
/// costs the same, but takes ten bytes, so the file's size bounds those.
const MAX_OPENINGS: usize = 1 << 16;

/// Call it before the parser. An error is a byte offset and the cause.
pub fn check(text: &str) -> Result<(), (usize, String)> {
    let mut openings = Source::new(text).lex().filter(|token| matches!(token.kind(), Dot | LeftCurlyBracket));
    openings.nth(MAX_OPENINGS).map_or(Ok(()), |token| {
        Err((token.span().start(), format!("the file has over {MAX_OPENINGS} dots and braces")))
    })
}
