//! Memories: runs of points that are too many to list, named by letters and an address, as in `V2000.bcd`.

use super::form::{Form, Spot};
use super::parse::hex_digits;

#[derive(Clone, Debug)]
pub(crate) struct Memory {
    pub letters: &'static str,
    pub size: u32,
    pub is_octal: bool,
    pub is_writable: bool,
    /// What may follow an address, such as `.int`. The first is the form without a suffix.
    pub forms: &'static [(&'static str, Form)],
}

impl Memory {
    pub const BITS: &[(&str, Form)] = &[("", Form::Bit), (".active", Form::Active)];

    pub fn name(&self, index: u32, form: Form) -> String {
        let suffix = self.forms.iter().find(|&&(_, known)| known == form).map_or("", |(suffix, _)| suffix);
        match self.is_octal {
            true => format!("{}{index:o}{suffix}", self.letters),
            false => format!("{}{index}{suffix}", self.letters),
        }
    }

    pub fn past_end(&self, name: &str) -> String {
        format!("{name} goes past {}, the end of that memory", self.name(self.size - 1, self.forms[0].1))
    }
}

/// Splits `V2000.bcd` into `V`, `2000` and `.bcd`. The number may start with `0x`.
pub(super) fn split(name: &str) -> (&str, &str, &str) {
    let (letters, rest) = name.split_at(name.bytes().take_while(u8::is_ascii_alphabetic).count());
    let rest = rest.strip_prefix('_').unwrap_or(rest);
    let length = match hex_digits(rest) {
        Some(digits) => "0x".len() + digits.bytes().take_while(u8::is_ascii_hexdigit).count(),
        None => rest.bytes().take_while(u8::is_ascii_digit).count(),
    };
    let (digits, suffix) = rest.split_at(length);
    (letters, digits, suffix)
}

/// A memory's area is its place in the list. `Err(None)` means that the name is none of theirs.
pub(super) fn find(memories: &[Memory], name: &str) -> Result<Spot, Option<String>> {
    let (letters, digits, suffix) = split(name);
    let area = memories.iter().position(|memory| memory.letters.eq_ignore_ascii_case(letters));
    let area = area.filter(|_| !digits.is_empty()).ok_or(None)?;
    let memory = &memories[area];
    let &(_, form) = memory.forms.iter().find(|(known, _)| known.eq_ignore_ascii_case(suffix)).ok_or(None)?;
    let (digits, radix) = match hex_digits(digits) {
        Some("") => return Err(None),
        Some(digits) => (digits, 16),
        None => (digits, if memory.is_octal { 8 } else { 10 }),
    };
    if radix == 8 && digits.contains(['8', '9']) {
        return Err(Some(format!(
            "{name} is not an address: its number is octal, so it has no digit 8 or 9"
        )));
    }
    match u32::from_str_radix(digits, radix) {
        Ok(index) if index <= memory.size - form.cells() => Ok(Spot::new(area as u8, index, form)),
        _ => Err(Some(memory.past_end(name))),
    }
}

/// The names of all memories and forms at the address in `name`, for a suggestion.
pub(super) fn neighbours(memories: &[Memory], name: &str) -> Vec<String> {
    let digits = split(name.trim_start_matches(|c: char| !c.is_ascii_digit())).1;
    let digits = if digits.is_empty() { "0" } else { digits };
    let names = memories.iter().flat_map(|memory| {
        memory.forms.iter().map(move |(suffix, _)| format!("{}{digits}{suffix}", memory.letters))
    });
    names.filter(|name| find(memories, name).is_ok()).collect()
}
