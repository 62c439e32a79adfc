//! What has been read of a device's settings or identity.
#![expect(missing_docs, reason = "public only for the tool")]

use std::time::Duration;

use super::error::Error;
use super::parse::{show_channels, show_time};
use crate::ErrorKind;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Unknown,
    Switch(bool),
    Number(i64),
    Text(String),
    List(Vec<String>),
}

macro_rules! values_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

values_from!(bool => Switch, u8 => Number, u16 => Number, u32 => Number, &str => Text, String => Text, Vec<String> => List);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unknown, Into::into)
    }
}

pub struct Entry {
    pub key: &'static str,
    pub value: Value,
    /// How a person sees the value, if not in the usual way.
    pub shown: Option<String>,
    pub remark: &'static str,
}

impl Entry {
    /// The text that sets this value again.
    pub fn text(&self) -> Option<String> {
        self.shown.clone().or_else(|| match &self.value {
            Value::Unknown => None,
            Value::Switch(on) => Some(if *on { "on" } else { "off" }.into()),
            Value::Number(number) => Some(number.to_string()),
            Value::Text(text) => Some(text.clone()),
            Value::List(items) => Some(if items.is_empty() { "none".into() } else { items.join(",") }),
        })
    }

    pub(crate) fn shown_as(&mut self, text: Option<String>) -> &mut Self {
        self.shown = text;
        self
    }

    pub(crate) fn remark(&mut self, remark: &'static str) {
        self.remark = remark;
    }
}

#[derive(Default)]
pub struct Sheet {
    pub entries: Vec<Entry>,
    /// The one key that is asked for, so that nothing else need be read.
    pub(crate) only: Option<&'static str>,
}

impl Sheet {
    pub(crate) fn text(&self, key: &str) -> Option<String> {
        self.entries.iter().find(|entry| entry.key == key)?.text()
    }

    pub(crate) fn wants(&self, keys: &[&str]) -> bool {
        self.only.is_none_or(|only| keys.contains(&only))
    }

    /// Reads what older firmware refuses or ignores, if any of `keys` is wanted. That firmware is no failure
    /// for a whole sheet, whose first reading has shown that the device is there.
    pub(crate) fn optional<T, E: Into<Error>>(
        &self,
        keys: &[&str],
        read: impl FnOnce() -> Result<T, E>,
    ) -> Result<Option<T>, Error> {
        match self.only {
            None => optional(read()),
            Some(_) => self.wants(keys).then(read).transpose().map_err(Into::into),
        }
    }

    pub(crate) fn add(&mut self, key: &'static str, value: impl Into<Value>) -> &mut Entry {
        self.push(key, value.into())
    }

    fn push(&mut self, key: &'static str, value: Value) -> &mut Entry {
        self.entries.push(Entry { key, value, shown: None, remark: "" });
        self.entries.last_mut().expect("one has just been added")
    }

    pub(crate) fn add_channels(
        &mut self,
        key: &'static str,
        chosen: Option<Vec<String>>,
        names: &[String],
    ) -> &mut Entry {
        let text = chosen.as_ref().map(|chosen| show_channels(chosen, names));
        self.add(key, chosen).shown_as(text)
    }

    /// The value is in milliseconds. Zero stands for off.
    pub(crate) fn add_time(&mut self, key: &'static str, time: Option<Duration>) -> &mut Entry {
        let text = time.map(|time| if time.is_zero() { "off".into() } else { show_time(time) });
        self.push(key, time.map_or(Value::Unknown, |time| Value::Number(time.as_millis() as i64)))
            .shown_as(text)
    }
}

/// For what older firmware refuses or ignores, once the device has shown that it is there.
pub(crate) fn optional<T>(result: Result<T, impl Into<Error>>) -> Result<Option<T>, Error> {
    match result.map_err(Into::into) {
        Err(error)
            if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Refused | ErrorKind::NoReply) =>
        {
            Ok(None)
        }
        result => result.map(Some),
    }
}
