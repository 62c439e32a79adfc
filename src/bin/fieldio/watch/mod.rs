//! `fieldio watch`: a live panel on a terminal, and a log of changes anywhere else.

mod board;
mod log;
mod panel;
mod poller;
mod sample;
mod screen;
mod view;

use std::env;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use clap::{Args, value_parser};
use fieldio::Settings;
use fieldio::device::Url;

use self::poller::Pace;
use crate::failure::Failure;
use crate::open;
use crate::output::Output;

const AFTER_HELP: &str = "\
Examples:
  fieldio watch emd8216://192.168.0.100 \"l8000:COM3?address=03\"
  fieldio watch 3el://192.168.0.101 --duration 8h > shift.csv
  fieldio watch hei://192.168.0.102 --json

Keys: arrows select an output, a arms, then space toggles it and 1 and 0 set it; q quits.

Watching feeds the watchdog of an EMD-8216 or an EBC, so it will not trip if the real controller
hangs, and may trip when you quit.";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct Options {
    /// The devices
    #[arg(required = true, value_name = "URL")]
    urls: Vec<String>,

    /// Time from one reading of a device to the next
    #[arg(long, value_name = "MS", default_value_t = 100, value_parser = value_parser!(u32).range(1..=3_600_000))]
    interval: u32,

    /// End after this long, such as 30s or 8h
    #[arg(long, value_name = "TIME", value_parser = humantime::parse_duration)]
    duration: Option<Duration>,

    /// Log changes as CSV even on a terminal; it is the default in a pipe
    #[arg(long)]
    csv: bool,

    /// Do not read counters, which saves time on a serial bus
    #[arg(long)]
    no_counters: bool,

    /// Draw the lamps in ASCII, for a terminal that lacks the round ones
    #[arg(long)]
    ascii: bool,
}

/// What to watch, once the command line has been checked.
pub struct Plan {
    urls: Vec<Url>,
    settings: Settings,
    pace: Pace,
    end: Option<Instant>,
}

impl Plan {
    fn is_over(&self) -> bool {
        self.end.is_some_and(|end| Instant::now() >= end)
    }
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        if self.csv && output.json {
            return Err(Failure::usage("give either --csv or --json"));
        }
        let plan = Plan {
            urls: self.urls.iter().map(|url| open::parse_url(url)).collect::<Result<_, _>>()?,
            settings: Settings::load()?,
            pace: Pace {
                interval: Duration::from_millis(self.interval.into()),
                with_counters: !self.no_counters,
            },
            end: self.duration.and_then(|duration| Instant::now().checked_add(duration)),
        };
        let can_draw = io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb");
        if can_draw && !self.csv && !output.json {
            panel::run(&plan, self.ascii)
        } else {
            log::run(&plan, output)
        }
    }
}
