//! `fieldio scan`.

mod network;
mod range;
mod serial;

use std::time::Duration;

use clap::Subcommand;
use fieldio::ErrorKind;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::Value;

use crate::failure::Failure;
use crate::open::pasteable;
use crate::output::Output;
use crate::report::columns;
use crate::text::printable;

pub const EXAMPLES: &str = "\
Examples:
  fieldio scan emd8216 192.168.0.0/24
  fieldio scan hei --broadcast
  fieldio scan 3el --broadcast --json
  fieldio scan l8000 COM3

A scan changes nothing, and sends only where it is told to.";

#[derive(Subcommand)]
pub enum Family {
    /// EMD-8216 modules in a range of addresses
    Emd8216(network::EmdOptions),
    /// Host Engineering modules, by broadcast or in a range
    Hei(network::HeiOptions),
    /// The Ethernet bridges of 3el cards, by broadcast or in a range
    #[command(name = "3el")]
    Iocard(network::IocardOptions),
    /// L-8000 modules on a serial port
    L8000(serial::Options),
}

impl Family {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let mut listing = Listing::new(output);
        let (outcome, cure) = match self {
            Self::Emd8216(options) => (options.run(&mut listing), network::CURE),
            Self::Hei(options) => (options.run(&mut listing), network::CURE),
            Self::Iocard(options) => (options.run(&mut listing), network::BRIDGE_CURE),
            Self::L8000(options) => (options.run(&mut listing), serial::CURE),
        };
        listing.bar.finish_and_clear();
        let searched = outcome?;
        if output.json {
            output.json_line(&listing.found)?;
        }
        if listing.found.is_empty() {
            return Err(Failure::new(ErrorKind::NoReply, format_args!("found no {searched}")).cure(cure));
        }
        output.note(format_args!("{} found", listing.found.len()));
        Ok(())
    }
}

/// A device that answered.
struct Found {
    url: String,
    /// What a person sees after the URL.
    words: Vec<String>,
    /// An object, to which the URL is added.
    facts: Value,
}

/// The progress bar, which is drawn only on a terminal, and the devices found so far.
struct Listing {
    output: Output,
    bar: ProgressBar,
    found: Vec<Value>,
    /// Aligns devices that are printed one by one.
    url_width: usize,
}

impl Listing {
    fn new(output: Output) -> Self {
        let style = ProgressStyle::with_template("{spinner} [{bar:24}] {percent:>3}% {wide_msg}")
            .expect("the template is valid")
            // Plain ASCII, which the console of Windows 7 can draw.
            .tick_chars("|/-\\ ")
            .progress_chars("=> ");
        Self { output, bar: ProgressBar::new(1).with_style(style), found: Vec::new(), url_width: 0 }
    }

    fn start(&self, steps: usize) {
        self.bar.set_length(steps as u64);
        self.bar.enable_steady_tick(Duration::from_millis(100));
    }

    /// Prints at once, so that a long scan can be interrupted when it has found enough.
    fn add(&mut self, devices: Vec<Found>) -> Result<(), Failure> {
        let mut rows = Vec::new();
        for Found { url, words, mut facts } in devices {
            rows.push(
                [format!("{:1$}", pasteable(&url), self.url_width)]
                    .into_iter()
                    .chain(words.iter().map(|word| printable(word)))
                    .collect(),
            );
            facts["url"] = url.into();
            self.found.push(facts);
        }
        if self.output.json {
            return Ok(());
        }
        self.bar.suspend(|| columns(&rows).iter().try_for_each(|line| self.output.line(line)))
    }
}
