//! `fieldio scan`. Its subcommands are the searches that the families bring.

use std::time::Duration;

use clap::{ArgMatches, Command, FromArgMatches, Subcommand};
use fieldio::ErrorKind;
use fieldio::device::Family;
use fieldio::point::search::{Found, Listing, Search};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::Value;

use crate::failure::Failure;
use crate::open::pasteable;
use crate::output::Output;
use crate::report::columns;
use crate::text::printable;

/// The search that was asked for, with its arguments.
pub struct Scan(Box<Search>, ArgMatches);

fn searches() -> impl Iterator<Item = Search> {
    Family::ALL.iter().filter_map(|family| family.search())
}

fn find(name: &str) -> Option<Search> {
    searches().find(|search| search.command.get_name() == name)
}

impl FromArgMatches for Scan {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let chosen = matches.subcommand().and_then(|(name, own)| Some(Self(find(name)?.into(), own.clone())));
        chosen.ok_or_else(|| clap::Error::new(clap::error::ErrorKind::MissingSubcommand))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|scan| *self = scan)
    }
}

impl Subcommand for Scan {
    fn augment_subcommands(command: Command) -> Command {
        let examples: String = searches().map(|search| search.example + "\n").collect();
        let help =
            format!("Examples:\n{examples}\nA scan changes nothing, and sends only where it is told to.");
        command.subcommands(searches().map(|search| search.command)).after_help(help)
    }

    fn augment_subcommands_for_update(command: Command) -> Command {
        Self::augment_subcommands(command)
    }

    fn has_subcommand(name: &str) -> bool {
        find(name).is_some()
    }
}

impl Scan {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let Self(search, arguments) = self;
        let style = ProgressStyle::with_template("{spinner} [{bar:24}] {percent:>3}% {wide_msg}")
            .expect("the template is valid")
            // Plain ASCII, which the console of Windows 7 can draw.
            .tick_chars("|/-\\ ")
            .progress_chars("=> ");
        let bar = ProgressBar::new(1).with_style(style);
        let mut screen = Screen { output, bar, found: Vec::new(), url_width: 0, printed: Ok(()) };
        let outcome = (search.run)(&arguments, &mut screen);
        screen.bar.finish_and_clear();
        screen.printed?;
        let searched = outcome?;
        if output.json {
            output.json_line(&screen.found)?;
        }
        if screen.found.is_empty() {
            return Err(
                Failure::new(ErrorKind::NoReply, format_args!("found no {searched}")).cure(search.hint)
            );
        }
        output.note(format_args!("{} found", screen.found.len()));
        Ok(())
    }
}

/// The progress bar, which is drawn only on a terminal, and the devices found so far.
struct Screen {
    output: Output,
    bar: ProgressBar,
    found: Vec<Value>,
    /// Aligns devices that are printed one by one.
    url_width: usize,
    printed: Result<(), Failure>,
}

impl Listing for Screen {
    fn start(&mut self, steps: usize, longest_url: &str) {
        self.url_width = pasteable(longest_url).len();
        self.bar.set_length(steps as u64);
        self.bar.enable_steady_tick(Duration::from_millis(100));
    }

    fn progress(&mut self, steps_done: usize, activity: String) {
        self.bar.set_position(steps_done as u64);
        self.bar.set_message(activity);
    }

    fn note(&mut self, note: String) {
        self.bar.suspend(|| self.output.note(format_args!("note: {note}")));
    }

    /// Prints at once, so that a long scan can be interrupted when it has found enough.
    fn add(&mut self, devices: Vec<Found>) -> bool {
        let mut rows = Vec::new();
        for Found { url, words, mut facts } in devices {
            let padded_url = format!("{:1$}", pasteable(&url), self.url_width);
            rows.push([padded_url].into_iter().chain(words.iter().map(|word| printable(word))).collect());
            facts["url"] = url.into();
            self.found.push(facts);
        }
        if !self.output.json {
            self.printed =
                self.bar.suspend(|| columns(&rows).iter().try_for_each(|line| self.output.line(line)));
        }
        self.printed.is_ok()
    }
}
