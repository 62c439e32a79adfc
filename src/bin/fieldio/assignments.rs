//! The `NAME=VALUE` arguments of `write` and `config`. One that nobody takes is an error.

use std::fmt;

use crate::failure::Failure;
use crate::text::MASK;
use crate::values::Parsed;

/// It is shown without its value if that is a password.
pub struct Assignment {
    pub key: String,
    text: String,
}

/// An assignment that has been understood.
pub struct Change<T> {
    pub name: String,
    pub value: T,
}

pub struct Assignments {
    left: Vec<Assignment>,
    asked_for: Vec<&'static str>,
}

fn plain(key: &str) -> String {
    key.replace(['_', '-'], "").to_ascii_lowercase()
}

impl Assignment {
    pub fn parsed<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<T, Failure> {
        parse(&self.text).map_err(|cause| Failure::usage(format_args!("{self}: {cause}")))
    }
}

impl fmt::Display for Assignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, if plain(&self.key) == "password" { MASK } else { &self.text })
    }
}

impl Assignments {
    pub fn parse(words: &[String]) -> Result<Self, Failure> {
        let mut left: Vec<Assignment> = Vec::new();
        for (word, number) in words.iter().zip(1..) {
            // The word is not quoted: it may be a password, or the end of one.
            let Some((key, text)) = word.split_once('=').filter(|(key, _)| !key.is_empty()) else {
                return Err(Failure::usage(format_args!(
                    "argument {number} after the URL is not NAME=VALUE"
                )));
            };
            if left.iter().any(|earlier| plain(&earlier.key) == plain(key)) {
                return Err(Failure::usage(format_args!("{key} is given twice")));
            }
            left.push(Assignment { key: key.into(), text: text.into() });
        }
        Ok(Self { left, asked_for: Vec::new() })
    }

    pub fn is_empty(&self) -> bool {
        self.left.is_empty()
    }

    pub fn take<T>(
        &mut self,
        key: &'static str,
        parse: impl FnOnce(&str) -> Parsed<T>,
    ) -> Result<Option<Change<T>>, Failure> {
        self.asked_for.push(key);
        self.take_unlisted(key, parse)
    }

    /// As [`Self::take`], for a key that an error should not offer.
    pub fn take_unlisted<T>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str) -> Parsed<T>,
    ) -> Result<Option<Change<T>>, Failure> {
        let Some(at) = self.left.iter().position(|known| plain(&known.key) == plain(key)) else {
            return Ok(None);
        };
        let assignment = Assignment { key: key.into(), ..self.left.remove(at) };
        Ok(Some(Change { value: assignment.parsed(parse)?, name: assignment.to_string() }))
    }

    /// Fails with `reason` if any of these keys was given.
    pub fn refuse(&mut self, keys: &[&str], reason: &str) -> Result<(), Failure> {
        keys.iter().try_for_each(|key| self.take_unlisted::<()>(key, |_| Err(reason.into())).map(drop))
    }

    pub fn rest(self) -> Vec<Assignment> {
        self.left
    }

    pub fn finish(self, device: impl fmt::Display) -> Result<(), Failure> {
        let Some(Assignment { key, .. }) = self.left.first() else { return Ok(()) };
        Err(Failure::usage(format_args!("{device} has no setting {key:?}, so nothing was changed"))
            .cure(format_args!("its settings are {}", self.asked_for.join(", "))))
    }
}
