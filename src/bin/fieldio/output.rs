//! Standard output and standard error. Use this in place of `println!`, which panics when the reader has gone.

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;

use clap::builder::styling::{AnsiColor, Style};
use serde::Serialize;
use serde_json::json;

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

impl Failure {
    /// Prints the failure on standard error.
    pub fn report(&self, output: Output) -> ExitCode {
        if self.is_closed_output() {
            return ExitCode::SUCCESS;
        }
        let (name, code) = self.name_and_code();
        let (cause, cure) = self.words();
        let text = if output.json {
            text::json(&json!({"error": {"kind": name, "message": cause, "hint": cure}}))
        } else {
            let cure = cure.map(|cure| format!("\n{DIM}hint:{DIM:#} {}", text::printable(&cure)));
            format!("{ALARM}fieldio:{ALARM:#} {self}{}", cure.unwrap_or_default())
        };
        // There is nowhere left to report a closed standard error.
        let _ = writeln!(anstream::stderr(), "{text}");
        ExitCode::from(code)
    }
}
