//! The card's processor: lines in, replies out.

use super::{Build, Field, Spaces};
use crate::iocard::Firmware;
use crate::iocard::reply::number;

const MAX_LINE: usize = 1024;
const RS485_BUFFER: usize = 255;
/// The baud rate is this over a whole divider, which turns 115200 into the manual's 117647.
const BAUD_CLOCK: u32 = 16_000_000;
const SPACED_IN_THE_MANUAL: [&str; 3] = ["CLEAR", "RS485SET", "RS485GET"];

/// All that a reset clears. In the bit sets, bit 0 is channel 1.
#[derive(Default)]
pub(super) struct Processor {
    line: Vec<u8>,
    outputs: u64,
    power: [bool; 2],
    latching: u64,
    latched: u64,
    hex_mode: bool,
    /// `None` until it is set.
    baud: Option<u32>,
    heard: Vec<u8>,
}

impl Processor {
    pub fn latch(&mut self, risen: u64) {
        self.latched |= risen & self.latching;
    }

    /// Bytes from the RS-485 bus. What does not fit in the buffer is lost.
    pub fn hear(&mut self, bytes: &[u8]) {
        self.heard.extend(bytes);
        self.heard.truncate(RS485_BUFFER);
    }

    fn baud(&self) -> u32 {
        self.baud.unwrap_or(117_647)
    }

    pub fn state(&self) -> String {
        let [first, second] = self.power.map(u8::from);
        let mode = if self.hex_mode { "hex" } else { "text" };
        format!(
            "outputs={:#014x} power={first},{second} latched={:#014x} rs485={mode},{}",
            self.outputs,
            self.latched,
            self.baud()
        )
    }

    /// Takes a byte, and gives the reply if that ends a line.
    pub fn receive(&mut self, byte: u8, build: &Build, field: &mut Field) -> Option<Vec<u8>> {
        if byte != b'\r' {
            // A terminal that ends its lines with CRLF works too.
            if self.line.len() < MAX_LINE && !(self.line.is_empty() && byte == b'\n') {
                self.line.push(byte);
            }
            return None;
        }
        let line = std::mem::take(&mut self.line);
        let Some(body) = (line.len() < MAX_LINE).then(|| self.run(&line, build, field)).flatten() else {
            return Some(if build.bare_refusal { b"!".into() } else { b"!\r".into() });
        };
        let starts = |keyword: &str| body.starts_with(keyword.as_bytes());
        let (before, after) = match build.spaces {
            Spaces::All => ("> ", " \r"),
            Spaces::Manual if SPACED_IN_THE_MANUAL.into_iter().any(starts) => ("> ", "\r"),
            Spaces::Manual if starts("RS485RDHEX") => (">", " \r"),
            _ => (">", "\r"),
        };
        Some([before.as_bytes(), &body, after.as_bytes()].concat())
    }

    fn run(&mut self, line: &[u8], build: &Build, field: &mut Field) -> Option<Vec<u8>> {
        if let Some(text) = line.strip_prefix(b"RS485WRTEXT ") {
            self.transmit(text, field);
            return Some(b"RS485WRTEXT OK".into());
        }
        let line = str::from_utf8(line).ok()?.trim_end_matches(' ');
        let words: Vec<&str> = line.split(' ').collect();
        let inputs = field.inputs | self.latched;
        let is_recent = Firmware::parse(&build.firmware)?.has_grouped_outputs();
        let body = match words[..] {
            ["VER"] => format!("VER:{}", build.firmware),
            ["PING"] => "PONG".into(),
            ["IN0" | "IN1" | "IN2"] => {
                let board = (inputs >> (16 * (line.as_bytes()[2] - b'0'))) as u16;
                // The manual shows a seventeenth digit.
                format!("{line}:{:016b}0", if build.right_first { board } else { board.reverse_bits() })
            }
            ["IND"] => format!("IND:{}", joined(&inputs.to_le_bytes()[..6], u8::to_string)),
            ["INA"] => format!("INA:{}", joined(&field.analog, u16::to_string)),
            ["CLEAR"] => {
                self.outputs = 0;
                line.into()
            }
            ["GETOUT"] if is_recent => format!("GETOUT {}", self.output_words()),
            ["SETBYMASK", ref fields @ ..] if is_recent && (3..=6).contains(&fields.len()) => {
                let field =
                    |index: usize| fields.get(index).map_or(Some(0xFFFF), |word| number::<u16>(word, 16));
                let boards = |first: usize| {
                    (0..3_usize).rev().try_fold(0, |bits, n| Some(bits << 16 | u64::from(field(first + n)?)))
                };
                let (values, masks) = (boards(0)?, boards(3)?);
                self.outputs = self.outputs & !masks | values & masks;
                format!("SETBYMASK {}", self.output_words())
            }
            ["SETLATCH", digits] => {
                let bytes = hex::decode(digits).ok()?.try_into().ok()?;
                (self.latching, self.latched) = (u64::from_le_bytes(bytes), 0);
                line.into()
            }
            ["I2CEXT", ref steps @ ..] if !steps.is_empty() => {
                let results: Option<Vec<String>> = steps.iter().map(|step| field.i2c.run(step)).collect();
                format!("I2CEXT {}", results?.join(" "))
            }
            [output, level @ ("0" | "1")] if output.starts_with("OUT") && output.len() == 5 => {
                let index = number::<u8>(&output[3..], 10)?.checked_sub(1).filter(|&index| index < 16)?;
                self.outputs = self.outputs & !(1 << index) | u64::from(level == "1") << index;
                line.into()
            }
            [output @ ("PWR1" | "PWR2"), level @ ("0" | "1")] => {
                self.power[usize::from(output == "PWR2")] = level == "1";
                line.into()
            }
            _ => return self.run_rs485(&words, build, field),
        };
        Some(body.into())
    }

    fn run_rs485(&mut self, words: &[&str], build: &Build, field: &mut Field) -> Option<Vec<u8>> {
        let body = match words {
            ["RS485SETMODE", mode @ ("0" | "1")] => {
                self.hex_mode = *mode == "1";
                "RS485SETMODE OK".into()
            }
            ["RS485GETMODE"] => format!("RS485GETMODE {}", u8::from(self.hex_mode)),
            ["RS485SETBAUD", baud] => {
                let divider = BAUD_CLOCK.checked_div(number::<u32>(baud, 10)?.checked_mul(4)?)?;
                self.baud = Some(BAUD_CLOCK.checked_div(4 * divider)?);
                format!("RS485SETBAUD {}", self.baud())
            }
            ["RS485GETBAUD"] => format!("RS485GETBAUD {}", self.baud()),
            ["RS485WRHEX", count, bytes @ ..] if usize::from(hex_byte(count)?) == bytes.len() => {
                self.transmit(&bytes.iter().map(|byte| hex_byte(byte)).collect::<Option<Vec<u8>>>()?, field);
                "RS485WRHEX OK".into()
            }
            ["RS485RDTEXT"] if !self.hex_mode => {
                let length = self.heard.iter().position(|&byte| byte == b'\n').map_or(0, |end| end + 1);
                return Some([b"RS485RDTEXT ", &self.take_heard(length, build)?[..]].concat());
            }
            ["RS485RDHEX"] if self.hex_mode => {
                let mut bytes = self.take_heard(self.heard.len(), build)?;
                bytes.insert(0, bytes.len() as u8);
                format!("RS485RDHEX {}", joined(&bytes, |byte| format!("{byte:02X}")))
            }
            _ => return None,
        };
        Some(body.into())
    }

    fn take_heard(&mut self, length: usize, build: &Build) -> Option<Vec<u8>> {
        (length > 0 || !build.refuse_empty_read).then(|| self.heard.drain(..length).collect())
    }

    fn transmit(&mut self, bytes: &[u8], field: &mut Field) {
        field.rs485_last_sent = bytes.into();
        field.rs485_messages += 1;
        if field.rs485_loopback {
            self.hear(bytes);
        }
    }

    fn output_words(&self) -> String {
        joined(&[0, 16, 32], |shift| format!("{:04X}", (self.outputs >> shift) as u16))
    }
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(" ")
}

fn hex_byte(digits: &str) -> Option<u8> {
    number(digits, 16).filter(|_| digits.len() == 2)
}
