//! Parses the command line. Clap quotes the arguments it rejects, so it never gets to quote a password.

pub mod names;

use std::env;
use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use crate::failure::Failure;
use crate::output::Output;
use crate::text::{self, MASK};

/// On an error or `--help`, prints it and gives the exit code.
pub fn parse<P: Parser>() -> Result<P, ExitCode> {
    let arguments: Vec<OsString> = env::args_os().collect();
    let error = match P::try_parse_from(&arguments) {
        Ok(parsed) => return Ok(parsed),
        Err(error) => error,
    };
    if !error.use_stderr() {
        // Help to a closed pipe is no failure.
        let _ = error.print();
        return Err(ExitCode::SUCCESS);
    }
    let output = Output { json: arguments.iter().any(|argument| argument == "--json") };
    Err(match P::try_parse_from(masked(&arguments)).err().filter(clap::Error::use_stderr) {
        Some(error) if output.json => {
            let rendered = error.to_string();
            let cause = rendered.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
            Failure::usage(cause.split_whitespace().collect::<Vec<_>>().join(" ")).report(output)
        }
        Some(error) => {
            let _ = error.print();
            ExitCode::from(2)
        }
        None => Failure::usage("a bad password, or an argument that is not valid Unicode").report(output),
    })
}

fn masked(arguments: &[OsString]) -> Vec<String> {
    let secrets = ["FIELDIO_PASSWORD", "FIELDIO_NEW_PASSWORD", "FIELDIO_SEARCH_CODE"].map(env::var_os);
    let mut follows_password = false;
    let mask = |argument: &OsString| {
        let shown = text::printable(&argument.to_string_lossy());
        let lower = shown.to_ascii_lowercase();
        let takes_password = ["password", "new-password"].contains(&lower.trim_start_matches('-'));
        let is_value = std::mem::replace(&mut follows_password, takes_password);
        if is_value || secrets.iter().flatten().any(|secret| secret == argument) {
            return MASK.to_owned();
        }
        match lower.find("password=") {
            Some(start) => format!("{}{MASK}", &shown[..start + "password=".len()]),
            None => shown,
        }
    };
    arguments.iter().map(mask).collect()
}
