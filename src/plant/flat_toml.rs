//! The TOML of plant files and backups, as a flat list of keys, each with its line.
//!
//! It sits on the parser under the `toml` crate and builds no tree, which keeps the DLL small and the
//! memory in proportion to the text. Neither format has lists or dates, so those are refused.

use std::collections::BTreeMap;

use toml_parser::decoder::{Encoding, ScalarKind};
use toml_parser::parser::{EventReceiver, parse_document};
use toml_parser::{ErrorSink, ParseError, Raw, Source, Span};

/// As in `signals.level.scale`.
const MAX_DEPTH: usize = 3;
/// In bytes. Each entry holds its tables' names too, so this also bounds the memory.
pub const MAX_NAME: usize = 100;

/// What is wrong with a file. It never quotes a value, which could hold a password.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct Mistake {
    /// From 1.
    pub line: usize,
    /// In words.
    pub cause: String,
}

/// What a key is set to.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A string of any kind.
    Text(String),
    /// An integer or a float.
    Number(f64),
    /// `true` or `false`.
    Switch(bool),
    /// A header or a pair of braces. Its keys are entries of their own.
    Table,
}

/// A key and its value.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The tables that it is in, and then its own name.
    pub path: Vec<String>,
    /// What follows the `=`.
    pub value: Value,
    /// From 1.
    pub line: usize,
}

impl Entry {
    /// The path in lower case, to match on.
    pub fn key(&self) -> Vec<String> {
        self.path.iter().map(|name| name.chars().flat_map(char::to_lowercase).collect()).collect()
    }

    /// Blames this entry's line.
    pub fn mistake<T>(&self, cause: impl Into<String>) -> Result<T, Mistake> {
        Err(Mistake { line: self.line, cause: cause.into() })
    }

    /// The value, which must be text.
    pub fn text(&self) -> Result<&str, Mistake> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => self.mistake(format!("{} must be text in quotes", self.path.join("."))),
        }
    }
}

/// The entries but `format`, which must be from 1 to `newest`. `what` is such as "a plant file".
pub fn parse(text: &str, what: &str, newest: u32) -> Result<Vec<Entry>, Mistake> {
    // Text that was pasted from a web page or a mail has spaces that TOML does not know.
    let is_odd_space = |c: char| !c.is_ascii() && (c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}'));
    let text = text.replace(is_odd_space, " ");
    let mut reader = Reader { text: &text, line: 1, ..Reader::default() };
    let mut error: Option<ParseError> = None;
    parse_document(&Source::new(&text).lex().into_vec(), &mut reader, &mut error);
    let Reader { mut entries, mistake, .. } = reader;
    let error = error.map(|error| syntax_mistake(&text, &error));
    let mistake = [error, mistake].into_iter().flatten().min_by_key(|mistake| mistake.line);

    let format = entries.iter().position(|entry| entry.key() == ["format"]).map(|at| entries.remove(at));
    let starts = format!("{what} starts with: format = {newest}");
    match (format, mistake) {
        // A newer format may have anything in it.
        (Some(Entry { value: Value::Number(format), line, .. }), _) if format > newest.into() => {
            let cause = format!("the format is newer than {newest}, the last that this fieldio reads");
            Err(Mistake { line, cause })
        }
        (_, Some(mistake)) => Err(mistake),
        (None, _) => Err(Mistake { line: 1, cause: starts }),
        (Some(entry), _) => match entry.value {
            Value::Number(format) if format >= 1.0 && format.fract() == 0.0 => Ok(entries),
            Value::Text(_) => entry.mistake(format!("{starts}, without quotes")),
            _ => entry.mistake(starts),
        },
    }
}

fn syntax_mistake(text: &str, error: &ParseError) -> Mistake {
    let at = error.unexpected().or(error.context()).map_or(0, |span| span.start());
    let index = text.bytes().take(at).filter(|&byte| byte == b'\n').count();
    let code = text.split('\n').nth(index).and_then(|line| line.split('#').next()).unwrap_or_default();
    let cause = if code.contains(['\u{201C}', '\u{201D}', '\u{201E}', '\u{2018}', '\u{2019}']) {
        "it has curly quotes; use straight ones".into()
    } else if code.contains([char::REPLACEMENT_CHARACTER, '\0']) {
        UNREADABLE.into()
    } else if code.trim_start().starts_with(';') {
        "a comment starts with #".into()
    } else if code.contains('\\') {
        format!("{}; text with a backslash goes in 'single quotes'", error.description())
    } else if code.as_bytes().windows(3).any(|bytes| matches!(bytes, [b'0'..=b'9', b',', b'0'..=b'9'])) {
        format!("{}; a number has a decimal point, not a comma", error.description())
    } else {
        error.description().into()
    };
    Mistake { line: index + 1, cause }
}

const UNREADABLE: &str = "it has characters that cannot be read; save the file as UTF-8 text";

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    /// The line at the offset `counted`.
    line: usize,
    counted: usize,
    /// The open tables, and then the key so far.
    path: Vec<String>,
    /// The length of the path of the header's table, and of each pair of braces that is open.
    table_depths: Vec<usize>,
    entries: Vec<Entry>,
    first_lines: BTreeMap<Vec<String>, usize>,
    /// The first. Whatever follows it is skipped.
    mistake: Option<Mistake>,
}

impl<'a> Reader<'a> {
    fn raw(&mut self, span: Span, encoding: Option<Encoding>) -> Raw<'a> {
        let passed = self.text.as_bytes().get(self.counted..span.start()).unwrap_or_default();
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
        self.counted += passed.len();
        Raw::new_unchecked(self.text.get(span.start()..span.end()).unwrap_or_default(), encoding, span)
    }

    fn refuse(&mut self, cause: impl Into<String>) {
        self.mistake.get_or_insert_with(|| Mistake { line: self.line, cause: cause.into() });
    }

    fn add(&mut self, value: Value) {
        if self.mistake.is_some() {
            return;
        }
        let entry = Entry { path: self.path.clone(), value, line: self.line };
        match self.first_lines.insert(entry.key(), entry.line) {
            Some(first) => self.refuse(format!("{} is given on line {first} too", entry.path.join("."))),
            None => self.entries.push(entry),
        }
    }

    fn open_table(&mut self) {
        self.add(Value::Table);
        self.table_depths.push(self.path.len());
    }

    fn end_value(&mut self) {
        self.path.truncate(self.table_depths.last().copied().unwrap_or(0));
    }
}

impl EventReceiver for Reader<'_> {
    fn std_table_open(&mut self, _: Span, _: &mut dyn ErrorSink) {
        self.path.clear();
        self.table_depths.clear();
    }

    fn std_table_close(&mut self, _: Span, _: &mut dyn ErrorSink) {
        self.open_table();
    }

    fn array_table_open(&mut self, span: Span, _: &mut dyn ErrorSink) {
        self.raw(span, None);
        self.refuse("a heading has single brackets");
    }

    fn inline_table_open(&mut self, _: Span, _: &mut dyn ErrorSink) -> bool {
        self.open_table();
        // This also keeps the parser, which recurses, from going deep.
        self.mistake.is_none() && self.table_depths.len() <= MAX_DEPTH
    }

    fn inline_table_close(&mut self, _: Span, _: &mut dyn ErrorSink) {
        self.table_depths.pop();
        self.end_value();
    }

    fn array_open(&mut self, span: Span, _: &mut dyn ErrorSink) -> bool {
        self.raw(span, None);
        self.refuse("no value in this file is a list");
        false
    }

    fn simple_key(&mut self, span: Span, encoding: Option<Encoding>, errors: &mut dyn ErrorSink) {
        let (raw, mut name) = (self.raw(span, encoding), String::new());
        // TOML wants quotes around Füllstand, which nobody expects.
        if encoding.is_none() && raw.as_str().chars().all(|c| c.is_alphanumeric() || "_-".contains(c)) {
            name += raw.as_str();
        } else {
            raw.decode_key(&mut name, errors);
        }
        if self.path.len() == MAX_DEPTH {
            self.refuse(format!("a key has at most {MAX_DEPTH} parts, with those of its heading"));
        } else if name.contains(char::REPLACEMENT_CHARACTER) {
            self.refuse(UNREADABLE);
        } else if name.is_empty() || name.len() > MAX_NAME || name.contains(char::is_control) {
            self.refuse(format!("a name has 1 to {MAX_NAME} bytes, and no control character"));
        } else {
            self.path.push(name);
        }
    }

    fn scalar(&mut self, span: Span, encoding: Option<Encoding>, errors: &mut dyn ErrorSink) {
        let (raw, mut text) = (self.raw(span, encoding), String::new());
        let value = match raw.decode_scalar(&mut text, errors) {
            ScalarKind::String if raw.as_str().contains(char::REPLACEMENT_CHARACTER) => Err(UNREADABLE),
            ScalarKind::String => Ok(Value::Text(text)),
            ScalarKind::Boolean(on) => Ok(Value::Switch(on)),
            ScalarKind::Float => text.parse().map(Value::Number).or(Err("it is not a number")),
            ScalarKind::Integer(radix) => i64::from_str_radix(&text, radix.value())
                .map(|number| Value::Number(number as f64))
                .or(Err("it is not a number, or too large a one")),
            ScalarKind::DateTime => Err("text goes in quotes"),
        };
        match value {
            Ok(value) => self.add(value),
            Err(cause) => self.refuse(cause),
        }
        self.end_value();
    }
}
