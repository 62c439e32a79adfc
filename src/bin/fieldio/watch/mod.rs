//! `fieldio watch`: a live panel on a terminal, and a log of changes anywhere else.

mod board;
mod compact;
mod log;
#[cfg(windows)]
mod old_console;
mod panel;
mod poller;
mod sample;
mod sampler;
mod screen;
mod symbols;
mod targets;
mod view;

use std::env;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::{Duration, Instant};

use clap::Args;
use fieldio::Settings;
use fieldio::plant::Plant;
use fieldio::point::parse;

use self::poller::Schedule;
use self::sampler::Extras;
use self::symbols::Lamps;
use crate::failure::Failure;
use crate::output::Output;

const AFTER_HELP: &str = "\
Examples:
  fieldio watch emd8216://192.168.0.100 \"l8000:COM3?address=03\"
  fieldio watch 3el://192.168.0.101 --duration 8h > shift.csv
  fieldio watch hei://192.168.0.102 V2000:4 V2010.float X17 --interval 1s --json
  fieldio --plant plant.toml watch

Keys: arrows select an output, a arms, then space toggles it and 1 and 0 set it; c shows one
line for each device; q quits.

Watching feeds the watchdog of an EMD-8216 or an EBC, so it will not trip if the real controller
hangs, and may trip when you quit.";

#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub struct Options {
    /// The devices, each followed by the points to show, if not all. With --plant: its names [default: all]
    #[arg(value_name = "URL")]
    urls: Vec<String>,

    /// Time from one reading of a device to the next, such as 1s or 250ms; a bare number is milliseconds
    #[arg(long, value_name = "TIME", default_value = "100", value_parser = interval)]
    interval: Duration,

    /// End after this long, such as 30s or 8h
    #[arg(long, value_name = "TIME", value_parser = duration)]
    duration: Option<Duration>,

    /// Log changes as CSV even on a terminal; it is the default in a pipe
    #[arg(long)]
    csv: bool,

    /// Do not read counters, which saves time on a serial bus
    #[arg(long)]
    no_counters: bool,

    /// Do not read analog values, whose noise fills a log
    #[arg(long)]
    no_analog: bool,

    /// Show each device on one line; it is the default for more than six
    #[arg(long)]
    compact: bool,

    /// Draw the lamps in ASCII, for a terminal that lacks the round ones
    #[arg(long)]
    ascii: bool,
}

/// More devices than this never fit on 24 lines in full.
const MOST_IN_FULL: usize = 6;

/// Its own parser comes first, for which `1M` has always been a month.
fn duration(text: &str) -> Result<Duration, String> {
    humantime::parse_duration(text).or_else(|_| fieldio::parse_time(text))
}

fn interval(text: &str) -> Result<Duration, String> {
    parse::wait(text, Duration::from_secs(3600))
}

impl Options {
    pub fn run(self, plant: Option<&Path>, output: Output) -> Result<(), Failure> {
        if self.csv && output.json {
            return Err(Failure::usage("give either --csv or --json"));
        }
        let schedule = Schedule {
            targets: match plant {
                Some(path) => targets::of_plant(&Plant::load(path)?, &self.urls)?,
                None if self.urls.is_empty() => return Err(Failure::usage("give a <URL>, or --plant FILE")),
                None => targets::of_urls(&self.urls)?,
            },
            settings: Settings::load()?,
            interval: self.interval,
            extras: Extras { counters: !self.no_counters, analog: !self.no_analog },
            end: self.duration.and_then(|duration| Instant::now().checked_add(duration)),
        };
        let can_draw = io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb");
        if can_draw && !is_in_background() && !self.csv && !output.json {
            let lamps = Lamps { ascii: self.ascii || lacks_unicode() };
            panel::run(&schedule, lamps, self.compact || schedule.targets.len() > MOST_IN_FULL)
        } else {
            log::run(&schedule, output)
        }
    }
}

/// A shell stops a job in the background as soon as it takes over the terminal.
fn is_in_background() -> bool {
    #[cfg(unix)]
    return rustix::termios::tcgetpgrp(io::stdout()).is_ok_and(|owner| owner != rustix::process::getpgrp());
    #[cfg(not(unix))]
    false
}

/// An unset locale says nothing, and such a terminal most likely has UTF-8.
fn lacks_unicode() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].iter().flat_map(env::var).find(|value| !value.is_empty());
    fieldio::sim::console_is_old() || locale.is_some_and(|locale| !locale.to_lowercase().contains("utf"))
}
