//! How people and tests drive a simulator: commands on standard input or a TCP port, and a line
//! on standard output for each change.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{SocketAddr, SocketAddrV4};
use std::thread;
use std::time::Duration;

use super::server::accept_on_threads;
use super::{Model, Simulator, parse_latency};
use crate::link::os;

/// How often the state is compared with the one last printed.
const REPORT_PERIOD: Duration = Duration::from_millis(10);

impl<M: Model> Simulator<M> {
    /// Takes console commands on a TCP port too. Returns where it listens.
    pub fn serve_control(&self, address: SocketAddrV4) -> io::Result<SocketAddr> {
        let simulator = self.clone();
        accept_on_threads(address, move |stream| {
            simulator.answer_lines(BufReader::new(&stream), |answer| {
                (&stream).write_all(format!("{answer}\n").as_bytes())
            })
        })
    }

    /// Prints the `ready` line, then serves standard input and reports changes until the process ends.
    pub fn run_console(&self, ready: &str, quiet: bool) -> ! {
        say(&format!("ready {ready}"));
        let simulator = self.clone();
        thread::spawn(move || {
            simulator.answer_lines(BufReader::new(ForegroundInput), |answer| {
                say(answer);
                Ok(())
            })
        });
        let mut reported = self.with_model(|model, _| model.state());
        loop {
            thread::sleep(REPORT_PERIOD);
            let state = self.with_model(|model, _| model.state());
            if state != reported && !quiet {
                say(&format!("state {state}"));
            }
            reported = state;
        }
    }

    fn answer_lines(
        &self,
        input: impl BufRead,
        mut answer: impl FnMut(&str) -> io::Result<()>,
    ) -> io::Result<()> {
        for line in input.split(b'\n') {
            let line = line?;
            let line = String::from_utf8_lossy(&line);
            let words: Vec<&str> = line.split_whitespace().collect();
            if !words.is_empty() {
                match self.command(&words) {
                    Ok(text) => answer(format!("ok {text}").trim_end())?,
                    Err(cause) => answer(&format!("error {cause}"))?,
                }
            }
        }
        Ok(())
    }

    fn command(&self, words: &[&str]) -> Result<String, String> {
        self.with_shared(|shared, now| {
            match words {
                ["help"] => {
                    return Ok(format!(
                        "{}; show; reboot; faults LIST; injected; latency MS; quit",
                        M::COMMANDS
                    ));
                }
                ["show"] => return Ok(shared.model.state()),
                ["injected"] => return Ok(shared.dice.to_string()),
                ["reboot"] => shared.model.reboot(now),
                ["faults", list @ ..] => shared.dice.faults = list.join(",").parse()?,
                ["latency", time] => shared.latency = parse_latency(time)?,
                ["quit"] => std::process::exit(0),
                _ => {
                    return shared.model.control(now, words).or_else(|cause| {
                        let (place, channels) = range_among(words).ok_or(cause)?;
                        channels.iter().try_fold(String::new(), |_, channel| {
                            shared
                                .model
                                .control(now, &[&words[..place], &[channel], &words[place + 1..]].concat())
                        })
                    });
                }
            }
            Ok(String::new())
        })
    }
}

/// The place of a word such as `0-3` or `IO_10-IO_13`, and the channels that it stands for.
fn range_among(words: &[&str]) -> Option<(usize, Vec<String>)> {
    words.iter().enumerate().find_map(|(place, word)| {
        let (first, last) = word.split_once('-')?;
        let stem = first.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let (from, to) = (&first[stem.len()..], last.strip_prefix(stem)?);
        let numbers = from.parse::<u8>().ok()?..=to.parse().ok()?;
        let channels: Vec<_> =
            numbers.map(|number| format!("{stem}{number:0width$}", width = from.len())).collect();
        (!channels.is_empty()).then_some((place, channels))
    })
}

/// Standard input, read so that a shell does not stop `fieldio sim ... &`.
struct ForegroundInput;

impl io::Read for ForegroundInput {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        os::read_stdin_in_foreground(buffer)
    }
}

/// Whether standard output is a Windows console that knows no escape sequences.
pub fn console_is_old() -> bool {
    os::console_is_old()
}

/// A simulator keeps running when nobody reads its output any more.
pub(super) fn say(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}
