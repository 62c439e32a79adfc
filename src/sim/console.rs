//! How people and tests drive a simulator: commands on standard input or a TCP port, and a line
//! on standard output for each change.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, SocketAddrV4};
use std::thread;
use std::time::Duration;

use super::server::accept_on_threads;
use super::{Model, Simulator, parse_latency};
use crate::link::os;

/// How often the state is compared with the one last printed.
const REPORT_PERIOD: Duration = Duration::from_millis(10);
/// Enough to set all of a PLC's memory at once.
const MAX_LINE: u64 = 1 << 20;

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
        mut input: impl BufRead,
        mut answer: impl FnMut(&str) -> io::Result<()>,
    ) -> io::Result<()> {
        loop {
            let mut line = Vec::new();
            match input.by_ref().take(MAX_LINE + 1).read_until(b'\n', &mut line)? as u64 {
                0 => return Ok(()),
                1..=MAX_LINE => {}
                _ => return answer("error the line is longer than 1 MiB; this input is read no further"),
            }
            let line = String::from_utf8_lossy(&line);
            let words: Vec<&str> = line.split_whitespace().collect();
            if !words.is_empty() {
                match self.command(&words) {
                    Ok(text) => answer(format!("ok {text}").trim_end())?,
                    Err(cause) => answer(&format!("error {cause}"))?,
                }
            }
        }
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
                _ => return shared.model.control(now, words),
            }
            Ok(String::new())
        })
    }
}

/// Standard input, read so that a shell does not stop `fieldio sim ... &`.
struct ForegroundInput;

impl Read for ForegroundInput {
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
