//! Searches, as `fieldio scan` offers them. Each family brings its own arguments.

pub(crate) mod network;
pub(crate) mod range;

use std::time::Duration;

use clap::{ArgMatches, Args, Command};

use super::error::Error;
use super::parse::{self, Parsed};

/// A device that answered.
pub struct Found {
    pub url: String,
    /// What a person sees after the URL.
    pub words: Vec<String>,
    /// An object, to which the URL is added.
    pub facts: serde_json::Value,
}

/// Where a search reports as it goes.
pub trait Listing {
    /// `longest_url` lets devices that are shown one by one be aligned.
    fn start(&mut self, steps: usize, longest_url: &str);
    fn progress(&mut self, steps_done: usize, activity: String);
    fn note(&mut self, note: String);
    /// Returns whether the search should go on.
    fn add(&mut self, devices: Vec<Found>) -> bool;
}

/// A family's arguments for a search.
pub(crate) trait Searcher: Args {
    const NAME: &str;
    const ABOUT: &str;
    /// The first is also shown in the help of `scan` itself.
    const EXAMPLES: &[&str];
    const REMARK: &str = "";
    /// What to try if nothing is found.
    const HINT: &str;

    /// Returns what it looked for and where, to follow the words "found no".
    fn run(self, listing: &mut dyn Listing) -> Result<String, Error>;
}

pub struct Search {
    pub command: Command,
    pub example: String,
    pub hint: &'static str,
    pub run: fn(&ArgMatches, &mut dyn Listing) -> Result<String, Error>,
}

impl Search {
    pub(crate) fn of<S: Searcher>() -> Self {
        let examples: Vec<_> =
            S::EXAMPLES.iter().map(|rest| format!("  fieldio scan {} {rest}", S::NAME)).collect();
        let help = format!("Examples:\n{}\n\n{}", examples.join("\n"), S::REMARK).trim_end().to_owned();
        Self {
            command: S::augment_args(Command::new(S::NAME)).about(S::ABOUT).after_help(help),
            example: examples[0].clone(),
            hint: S::HINT,
            run: |matches, listing| S::from_arg_matches(matches).map_err(Error::argument)?.run(listing),
        }
    }
}

/// The value of a search's `--timeout`.
pub(crate) fn timeout(text: &str) -> Parsed<Duration> {
    parse::wait(text, Duration::from_secs(60))
}
