//! The lines that the DCON functions receive, and the values that they take from them.

use std::net::TcpListener;
use std::sync::LazyLock;
use std::time::Duration;

use parking_lot::Mutex;

use super::module::{Expect, decode};
use super::{ComPort, Framing, MAX_TEXT, Status};
use crate::Settings;
use crate::fuzzing::{Input, has_checksum};
use crate::link::LineSettings;

/// A port needs a link. This one's server is silent, and the input is put straight into the port.
static PORT: LazyLock<Mutex<(ComPort, TcpListener)>> = LazyLock::new(|| {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let name = format!("tcp://{}", server.local_addr().unwrap());
    Mutex::new((ComPort::open(&name, LineSettings::new(9600), &Settings::default()).unwrap(), server))
});

/// Whether checksums are on, an address, then what was received.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (framing, address, stream) = (Framing::lines((input.byte() & 1).into()), input.byte(), input.rest());
    let port = &mut PORT.lock().0;
    let mut guard = port.line.lock();
    let inbox = &mut guard.line().inbox;
    inbox.remove(0..inbox.len());
    inbox.add(stream, None);
    drop(guard);
    for sent in stream.split_inclusive(|&byte| byte == b'\r') {
        let outcome = port.receive_reply(framing, Duration::ZERO).map_err(|error| error.status);
        let line = match sent.strip_suffix(b"\r") {
            Some(line) if line.len() <= MAX_TEXT => line,
            _ if sent.len() > MAX_TEXT => return assert_eq!(outcome, Err(Status::Function)),
            _ => return assert_eq!(outcome, Err(Status::Timeout)),
        };
        assert_eq!(port.reply(), line);
        if framing.checksum && !has_checksum(line) {
            assert_eq!(outcome, Err(Status::Checksum));
        } else {
            assert_eq!(outcome, Ok(()));
            check_values(&line[..line.len() - if framing.checksum { 2 } else { 0 }], address);
        }
    }
}

/// A value is taken only from a line that a module would send for that value.
fn check_values(text: &[u8], address: u8) {
    let sized = [Expect::Addressed, Expect::Padded, Expect::Data, Expect::AnyData];
    let sized = sized.into_iter().flat_map(|expect| [0, 1, 2, 3, 4, 6, 8].map(expect));
    for expect in sized.chain([Expect::Written, Expect::Count, Expect::Configuration]) {
        let Some(value) = decode(text, address, expect) else { continue };
        let text = str::from_utf8(text).unwrap();
        let hex = |length| if length == 0 { String::new() } else { format!("{value:00$X}", length) };
        // Any module may answer at 00.
        let from = || {
            format!(
                "{:02X}",
                if address == 0 { u8::from_str_radix(&text[1..3], 16).unwrap() } else { address }
            )
        };
        let forms = match expect {
            Expect::Written => vec![">".into()],
            Expect::Addressed(length) => vec![format!("!{}{}", from(), hex(length))],
            Expect::Count => vec![format!("!{}{value:05}", from()), format!("!{}{value:010}", from())],
            Expect::Configuration => vec![format!("!{}{:06X}", from(), value & 0xFF_FFFF)],
            Expect::Padded(length) => vec![format!("!{}00", hex(length))],
            Expect::Data(length) => vec![format!(">{}", hex(length))],
            Expect::AnyData(length) => {
                vec![format!(">{}", hex(length)), format!("!{}", hex(length)), format!("!{}00", hex(length))]
            }
        };
        assert!(forms.iter().any(|form| form == text), "{text} gave {value:#X}");
    }
}
