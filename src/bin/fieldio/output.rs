//! Standard output. Use this in place of `println!`, which panics when the reader has gone.

use std::fmt::Display;
use std::io::Write;

use clap::builder::styling::{AnsiColor, Style};
use serde::Serialize;

use crate::failure::Failure;
use crate::text;

// Write `{BOLD}text{BOLD:#}`. Styles are dropped for a pipe, and under NO_COLOR.
pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const ALARM: Style = AnsiColor::Red.on_default().bold();

#[derive(Clone, Copy)]
pub struct Output {
    /// Whether `--json` was given.
    pub json: bool,
}

impl Output {
    /// Prints a line. Text from a device must have been through [`text::printable`].
    pub fn line(self, line: impl Display) -> Result<(), Failure> {
        let mut stdout = anstream::stdout().lock();
        stdout
            .write_all(format!("{line}\n").as_bytes())
            .and_then(|()| stdout.flush())
            .map_err(Failure::output)
    }

    /// Prints a value as one line of JSON.
    pub fn json_line(self, value: &impl Serialize) -> Result<(), Failure> {
        self.line(text::json(&serde_json::to_value(value).map_err(Failure::other)?))
    }

    /// Tells a person something on standard error. Under `--json` that stream is kept for errors.
    pub fn note(self, note: impl Display) {
        if !self.json {
            let _ = writeln!(anstream::stderr(), "{}", text::printable(&note.to_string()));
        }
    }
}
