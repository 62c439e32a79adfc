//! `fieldio raw`.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use clap::Args;
use fieldio::ErrorKind;
use fieldio::device::{Device, Driver, Family, Url};
use fieldio::l8000::{Bus, Protocol};
use serde_json::json;

use crate::failure::Failure;
use crate::open::{open, parse_url, with_cure};
use crate::output::Output;

const EXAMPLES: &str = "\
Examples:
  fieldio raw l8000:/dev/ttyUSB0 '$012' '$01M'        a shell needs the single quotes; cmd needs none
  fieldio raw \"l8000:COM3?baud=19200&checksum=on\"     type commands; the checksum is added
  fieldio raw l8000+rtu:COM3 \"01 01 0000 0008\"        hexadecimal; the CRC is added
  fieldio raw l8000+modbus://gateway \"01 46 00\"       through a Modbus TCP gateway
  fieldio raw 3el://192.168.0.52 VER \"OUT01 1\"

Each line is sent once, as it is: it can switch outputs and change settings.";

/// Far more than any device takes.
const MAX_LINE: u64 = 4096;

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// An L-8000 bus, whose address and model do not matter, or a 3el card
    url: String,

    /// What to send [default: the lines of standard input]
    #[arg(value_name = "LINE")]
    lines: Vec<String>,
}

/// The reply as it is shown, and whether it is a refusal.
type Reply = (String, bool);

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let url = parse_url(&self.url)?;
        let is_ascii = url.serial_line().is_some_and(|(.., protocol)| protocol != Protocol::Rtu);
        if url.family() == Family::L8000 && !is_ascii {
            // Nothing is sent if any line is mistyped.
            self.lines.iter().try_for_each(|line| parse_hex(line).map(drop))?;
        }
        if let Some(opened) = url.open_bus() {
            let (bus, protocol) = opened.map_err(|error| with_cure(error.into(), &url))?;
            return self.converse(&url, output, |line| ask_bus(&bus, protocol, line));
        }
        // Another family's device is not even opened.
        let device = (url.family() == Family::Iocard).then(|| open(&url)).transpose()?;
        let Some(Driver::Iocard(card)) = device.as_ref().map(Device::driver) else {
            let cause =
                format!("{url}: raw is for L-8000 buses and 3el cards; this protocol has no command lines");
            return Err(Failure::new(ErrorKind::Unsupported, cause));
        };
        self.converse(&url, output, |line| match card.raw(line) {
            Err(error) if error.kind() == ErrorKind::Refused => Ok(("!".into(), true)),
            reply => Ok((show_text(&reply?), false)),
        })
    }

    /// A script stops at the first failure. A person is told of it and goes on.
    fn converse(
        &self,
        url: &Url,
        output: Output,
        ask: impl Fn(&str) -> Result<Reply, Failure>,
    ) -> Result<(), Failure> {
        let exchange = |line: &str| {
            let (reply, refused) =
                ask(line).map_err(|failure| with_cure(failure.during(format!("sending {line}")), url))?;
            let printed = if output.json {
                output.json_line(&json!({"sent": line, "reply": reply, "refused": refused}))
            } else if reply.is_empty() {
                output.note("sent; this request gets no reply");
                Ok(())
            } else {
                output.line(reply)
            };
            if refused {
                return Err(Failure::new(ErrorKind::Refused, format_args!("{url}: {line} was refused")));
            }
            // Stopping here would report success for lines that were never sent.
            printed.or_else(|failure| if failure.is_closed_output() { Ok(()) } else { Err(failure) })
        };
        if !self.lines.is_empty() {
            return self.lines.iter().try_for_each(|line| exchange(line));
        }
        let is_person = io::stdin().is_terminal();
        if is_person {
            output.note(format_args!("{url}: type a command, or quit"));
        }
        while let Some(line) = next_line(is_person)? {
            match (!line.is_empty()).then(|| exchange(&line)) {
                Some(Err(failure)) if is_person && failure.kind().is_some() => drop(failure.report(output)),
                outcome => outcome.unwrap_or(Ok(()))?,
            }
        }
        Ok(())
    }
}

fn next_line(prompt: bool) -> Result<Option<String>, Failure> {
    if prompt {
        let _ = write!(io::stderr(), "raw> ");
    }
    let mut line = Vec::new();
    io::stdin().lock().take(MAX_LINE).read_until(b'\n', &mut line).map_err(Failure::other)?;
    if line.len() as u64 == MAX_LINE {
        return Err(Failure::usage("a line of the input is longer than any command"));
    }
    let text = String::from_utf8_lossy(&line);
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\r', '\n']);
    Ok((!line.is_empty() && !text.eq_ignore_ascii_case("quit")).then(|| text.into()))
}

fn ask_bus(bus: &Bus, protocol: Protocol, line: &str) -> Result<Reply, Failure> {
    if protocol != Protocol::Rtu {
        let reply = bus.raw(protocol, line.as_bytes())?;
        return Ok((show_text(&reply), reply.starts_with(b"?")));
    }
    let reply = bus.raw(protocol, &parse_hex(line)?)?;
    let bytes: Vec<String> = reply.iter().map(|byte| format!("{byte:02X}")).collect();
    Ok((bytes.join(" "), reply.get(1).is_some_and(|function| function & 0x80 != 0)))
}

/// Every byte that is not printable ASCII becomes `\xNN`.
fn show_text(reply: &[u8]) -> String {
    let show = |&byte: &u8| {
        if matches!(byte, b' '..=b'~') { char::from(byte).into() } else { format!("\\x{byte:02X}") }
    };
    reply.iter().map(show).collect()
}

fn parse_hex(line: &str) -> Result<Vec<u8>, Failure> {
    let words: Result<Vec<_>, _> = line.split_whitespace().map(hex::decode).collect();
    words.map(|words| words.concat()).map_err(|_| {
        Failure::usage(format_args!("{line:?} is not pairs of hex digits, such as 01 01 0000 0008"))
    })
}
