//! The options after a URL's `?`. One that nobody asks for is an error, so a typo cannot pass.

use std::fmt::Display;
use std::ops::RangeInclusive;

use percent_encoding::percent_decode_str;

use super::parse;

pub(crate) struct Query {
    /// Each option's name in lower case, its value, and the pair as it was written.
    options: Vec<(String, String, String)>,
    /// For options that the URL does not give. One that nobody asks for is no error.
    pub fallbacks: Vec<(&'static str, String)>,
    asked_for: Vec<&'static str>,
    has_password: bool,
}

pub(super) fn decode(text: &str) -> Result<String, String> {
    percent_decode_str(text).decode_utf8().map(String::from).map_err(|_| "a %-escape is not UTF-8".into())
}

impl Query {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut options: Vec<(String, String, String)> = Vec::new();
        for pair in text.split('&').filter(|pair| !pair.is_empty()) {
            let (name, value) =
                pair.split_once('=').ok_or("each option is name=value; write a \"&\" in a value as %26")?;
            // Otherwise "timeout=5?password=x" would put the password into an error about the timeout.
            if value.contains('=') && !name.eq_ignore_ascii_case("password") {
                return Err("options are joined with \"&\"".into());
            }
            let name = name.to_ascii_lowercase();
            if options.iter().any(|(known, ..)| *known == name) {
                return Err(format!("the option {name:?} is given twice"));
            }
            options.push((name, decode(value)?, pair.into()));
        }
        let has_password = options.iter().any(|(name, ..)| name == "password");
        Ok(Self { options, fallbacks: Vec::new(), asked_for: Vec::new(), has_password })
    }

    /// The query as it was written, with its `?`, less one option.
    pub fn without(&self, left_out: &str) -> String {
        let pairs: Vec<&str> = self
            .options
            .iter()
            .filter(|(name, ..)| name != left_out)
            .map(|(.., pair)| pair.as_str())
            .collect();
        if pairs.is_empty() { String::new() } else { format!("?{}", pairs.join("&")) }
    }

    pub fn take(&mut self, name: &'static str) -> Option<String> {
        self.asked_for.push(name);
        match self.options.iter().position(|(known, ..)| known == name) {
            Some(position) => Some(self.options.remove(position).1),
            None => self.fallbacks.iter().find(|&&(known, _)| known == name).map(|(_, value)| value.clone()),
        }
    }

    pub fn parsed<T>(
        &mut self,
        name: &'static str,
        expected: impl Display,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, String> {
        self.take(name)
            .map(|value| parse(&value).ok_or_else(|| format!("{name} must be {expected}, not {value:?}")))
            .transpose()
    }

    /// Decimal, or hexadecimal after `0x`.
    pub fn number<T: Copy + Into<i64> + TryFrom<i64>>(
        &mut self,
        name: &'static str,
        range: RangeInclusive<T>,
        default: T,
    ) -> Result<T, String> {
        let (least, most) = ((*range.start()).into(), (*range.end()).into());
        let number = |text: &str| parse::number(text, least..=most).ok()?.try_into().ok();
        Ok(self.parsed(name, format_args!("a number from {least} to {most}"), number)?.unwrap_or(default))
    }

    /// The first choice is the default.
    pub fn choice<T: Copy>(&mut self, name: &'static str, choices: &[(&str, T)]) -> Result<T, String> {
        let chosen = self
            .take(name)
            .map(|text| parse::choice(&text, choices).map_err(|cause| format!("{name}: {cause}")));
        chosen.unwrap_or(Ok(choices[0].1))
    }

    pub fn finish(self) -> Result<(), String> {
        let known = self.asked_for.join(", ");
        match self.options.first() {
            None => Ok(()),
            // It may be the tail of a password with a "&" in it.
            Some(_) if self.has_password && self.asked_for.contains(&"password") => {
                Err(format!("it has an unknown option; this scheme takes {known}"))
            }
            Some((name, ..)) => Err(format!("unknown option {name:?}; this scheme takes {known}")),
        }
    }
}
