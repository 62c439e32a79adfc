//! What arrived in place of a reply, kept for the error's text.

use std::fmt;

/// How many different things an error lists.
const LISTED: usize = 3;
/// How many bytes a quotation shows.
const QUOTED: usize = 60;

/// Shows as nothing, or as `; skipped ...`. It allocates only once something is noted.
#[derive(Debug, Default)]
pub(crate) struct Skipped {
    listed: Vec<String>,
    has_more: bool,
    is_damage: bool,
}

impl Skipped {
    /// Notes something that was no attempt at the reply, such as an echo or another sender's datagram.
    #[cold]
    pub fn note(&mut self, what: fmt::Arguments<'_>) {
        let what = what.to_string();
        if self.listed.contains(&what) {
            return;
        }
        if self.listed.len() < LISTED {
            self.listed.push(what);
        } else {
            self.has_more = true;
        }
    }

    /// Notes what may have been the reply, malformed. It is listed whatever came before.
    #[cold]
    pub fn note_damage(&mut self, what: fmt::Arguments<'_>) {
        if !std::mem::replace(&mut self.is_damage, true) && self.listed.len() == LISTED {
            self.listed.pop();
            self.has_more = true;
        }
        self.note(what);
    }

    /// Moves what `other` has noted to here.
    #[cold]
    pub fn take_from(&mut self, other: &mut Self) {
        let other = std::mem::take(other);
        other.listed.iter().for_each(|what| self.note(format_args!("{what}")));
        self.has_more |= other.has_more;
        self.is_damage |= other.is_damage;
    }

    pub fn is_empty(&self) -> bool {
        self.listed.is_empty()
    }

    /// Whether the failure counts as damage rather than silence.
    pub fn is_damage(&self) -> bool {
        self.is_damage
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, what) in self.listed.iter().enumerate() {
            write!(f, "{}{what}", if index == 0 { "; skipped " } else { ", and " })?;
        }
        f.write_str(if self.has_more { ", and more" } else { "" })
    }
}

/// The start of some bytes, in quotes and escaped so that they cannot act on a terminal.
pub(crate) struct Quoted<'a>(pub &'a [u8]);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ellipsis = if self.0.len() > QUOTED { "..." } else { "" };
        write!(f, "\"{}{ellipsis}\"", self.0[..self.0.len().min(QUOTED)].escape_ascii())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flood_is_cut_short_but_does_not_hide_the_damage() {
        let mut skipped = Skipped::default();
        assert_eq!(skipped.to_string(), "");
        [1, 1, 2, 3, 4].iter().for_each(|number| skipped.note(format_args!("{number}")));
        assert!(!skipped.is_damage());
        skipped.note_damage(format_args!("{}", Quoted(b"\x1b[2J")));
        assert!(skipped.is_damage());
        assert_eq!(skipped.to_string(), r#"; skipped 1, and 2, and "\x1b[2J", and more"#);
    }
}
