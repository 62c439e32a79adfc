//! A device server whose port is set up from here, through Telnet's COM port option (RFC 2217).

use std::io;
use std::time::Duration;

use super::format::{InputPin, Parity, PinMode, PortSetup, StopBits};
use super::medium::{Identity, Medium, Opening};
use super::telnet::{self, DO, DONT, Decoder, Event, IAC, WILL, WONT};
use crate::link::os::{Damage, DamageCause, Received};
use crate::link::{Instant, Wait};

const BINARY: u8 = 0;
const NO_GO_AHEAD: u8 = 3;
const COM_PORT: u8 = 44;
const OPTIONS: [u8; 3] = [BINARY, NO_GO_AHEAD, COM_PORT];

const BAUD: u8 = 1;
const DATA_BITS: u8 = 2;
const STOP_BITS: u8 = 4;
const CONTROL: u8 = 5;
const LINE_STATE: u8 = 6;
const MODEM_STATE: u8 = 7;
const LINE_STATE_MASK: u8 = 10;
const MODEM_STATE_MASK: u8 = 11;
/// The server answers with the command's number plus this.
const FROM_SERVER: u8 = 100;

const LINE_ERRORS: [(u8, DamageCause); 3] =
    [(2, DamageCause::Overrun), (4, DamageCause::Parity), (8, DamageCause::Framing)];
/// Not every server confirms a setting. One that is silent for this long is taken to have obeyed.
const CONFIRMATION_TIME: Duration = Duration::from_millis(500);
const COMMAND_TIME: Duration = Duration::from_secs(1);
/// Bounds the line's bytes that are kept while a negotiation is under way.
const MAX_HELD: usize = 1 << 16;

#[derive(Debug)]
pub(super) struct Rfc2217 {
    server: Box<dyn Medium>,
    connection: Negotiated,
    /// Kept so that steady polling does not allocate.
    outgoing: Vec<u8>,
}

/// What holds for one connection.
#[derive(Debug, Default)]
struct Negotiated {
    decoder: Decoder,
    is_offered: bool,
    is_agreed: Option<bool>,
    /// What the server was last told.
    setup: Option<PortSetup>,
    /// How many settings are still to be confirmed, and until when.
    unconfirmed: Option<(u8, Instant)>,
    was_ready: bool,
    other_baud: Option<u32>,
    other_format: bool,
    /// Outside binary mode a server puts NUL after CR.
    pads_cr: bool,
    after_cr: bool,
    modem_state: u8,
    data: Vec<u8>,
    damage: Option<Damage>,
}

/// The values of the commands for data bits, parity and stop bits, which follow each other.
fn format_codes(PortSetup { format, .. }: &PortSetup) -> [u8; 3] {
    let parity = match format.parity {
        Parity::None => 1,
        Parity::Odd => 2,
        Parity::Even => 3,
        Parity::Mark => 4,
        Parity::Space => 5,
    };
    [format.data_bits, parity, if format.stop_bits == StopBits::One { 1 } else { 2 }]
}

/// The values of `CONTROL` for flow control, DTR and RTS. A pin that flow control drives is not set.
fn control_codes(PortSetup { control, .. }: &PortSetup) -> [Option<u8>; 3] {
    let flow = match control {
        _ if control.wait_for_cts || control.rts == PinMode::Handshake => 3,
        _ if control.wait_for_dsr => 19,
        _ if control.obey_xoff || control.send_xoff => 2,
        _ => 1,
    };
    let level = |mode, on: u8| (mode != PinMode::Handshake).then_some(on + u8::from(mode == PinMode::Off));
    [Some(flow), level(control.dtr, 8), level(control.rts, 11).filter(|_| flow != 3)]
}

impl Negotiated {
    fn take_in(&mut self, byte: u8, answers: &mut Vec<u8>) {
        match self.decoder.feed(byte) {
            Some(Event::Data(byte)) => {
                let is_padding =
                    std::mem::replace(&mut self.after_cr, byte == b'\r') && byte == 0 && self.pads_cr;
                if !is_padding && self.data.len() < MAX_HELD {
                    self.data.push(byte);
                }
            }
            Some(Event::Negotiation(verb, option)) => match (verb, option) {
                (DO | WILL, COM_PORT) => self.is_agreed = Some(true),
                (DONT, COM_PORT) => self.is_agreed = Some(false),
                (WILL | WONT, BINARY) => self.pads_cr = verb == WONT,
                // Ours were offered at the start, so these are answers and get none.
                (DO, _) if !OPTIONS.contains(&option) => answers.extend([IAC, WONT, option]),
                (WILL, _) if !OPTIONS.contains(&option) => answers.extend([IAC, DONT, option]),
                _ => {}
            },
            Some(Event::Subnegotiation(parameters)) => {
                if let [COM_PORT, command @ FROM_SERVER..=u8::MAX, ref value @ ..] = parameters[..] {
                    self.take_report(command - FROM_SERVER, value);
                }
            }
            None => {}
        }
    }

    /// A value of 0 means that the server does not know.
    fn take_report(&mut self, command: u8, value: &[u8]) {
        match (command, value, &self.setup) {
            (BAUD, &[a, b, c, d], Some(setup)) => {
                let (baud, wanted) = (u32::from_be_bytes([a, b, c, d]), setup.format.baud);
                // A UART rounds to what its clock allows.
                self.other_baud = (baud != 0 && baud.abs_diff(wanted) > wanted / 32).then_some(baud);
            }
            (DATA_BITS..=STOP_BITS, &[code @ 1..=u8::MAX], Some(setup)) => {
                self.other_format |= code != format_codes(setup)[usize::from(command - DATA_BITS)];
            }
            (LINE_STATE, &[state], _) => {
                if let Some(&(_, cause)) = LINE_ERRORS.iter().find(|(bit, _)| state & bit != 0) {
                    self.damage = Some(Damage { cause, bytes: self.data.len()..self.data.len() });
                }
            }
            (MODEM_STATE, &[state], _) => self.modem_state = state,
            _ => {}
        }
        if let (BAUD..=STOP_BITS, Some((count, _))) = (command, &mut self.unconfirmed) {
            *count = count.saturating_sub(1);
        }
    }
}

impl Rfc2217 {
    pub fn new(server: Box<dyn Medium>) -> Self {
        Self { server, connection: Negotiated::default(), outgoing: Vec::new() }
    }

    fn put(&mut self, command: u8, value: &[u8]) {
        telnet::put_subnegotiation(COM_PORT, command, value, &mut self.outgoing);
    }

    fn flush(&mut self, wire_time: Duration, deadline: Instant) -> io::Result<Instant> {
        let sent = self.server.send(&self.outgoing, wire_time, deadline);
        self.outgoing.clear();
        sent
    }

    fn send_commands(&mut self) -> io::Result<()> {
        if self.outgoing.is_empty() {
            return Ok(());
        }
        self.flush(Duration::ZERO, Instant::now() + COMMAND_TIME).map(drop)
    }

    /// Reads from the server once, and says whether anything came.
    fn pump(&mut self) -> io::Result<bool> {
        let mut buffer = [0; 1024];
        let length = self.server.try_receive(&mut buffer)?.length;
        buffer[..length].iter().for_each(|&byte| self.connection.take_in(byte, &mut self.outgoing));
        self.send_commands().map(|()| length > 0)
    }

    /// Sends what differs from what the server was last told.
    fn send_setup(&mut self, setup: &PortSetup) -> io::Result<()> {
        let old = self.connection.setup.replace(*setup);
        if old.is_none_or(|old| old.format != setup.format) {
            self.put(BAUD, &setup.format.baud.to_be_bytes());
            for (command, code) in (DATA_BITS..).zip(format_codes(setup)) {
                self.put(command, &[code]);
            }
            (self.connection.other_baud, self.connection.other_format) = (None, false);
            self.connection.unconfirmed = Some((4, Instant::now() + CONFIRMATION_TIME));
        }
        let old_codes = old.as_ref().map(control_codes).unwrap_or_default();
        for (code, old_code) in control_codes(setup).into_iter().zip(old_codes) {
            if let Some(code) = code.filter(|_| code != old_code) {
                self.put(CONTROL, &[code]);
            }
        }
        if old.is_none() {
            self.put(LINE_STATE_MASK, &[LINE_ERRORS.iter().map(|(bit, _)| bit).sum()]);
            self.put(MODEM_STATE_MASK, &[0xFF]);
        }
        self.send_commands()
    }

    fn refuse(&mut self, kind: io::ErrorKind, cause: String) -> io::Result<Opening> {
        self.close();
        Err(io::Error::new(kind, cause))
    }

    fn has_input(&self) -> bool {
        let connection = &self.connection;
        connection.was_ready && connection.unconfirmed.is_none() && !connection.data.is_empty()
    }
}

impl Medium for Rfc2217 {
    fn identity(&self) -> &Identity {
        self.server.identity()
    }

    fn poll_open(&mut self, setup: &PortSetup, deadline: &mut Instant) -> io::Result<Opening> {
        let opening = self.server.poll_open(setup, deadline)?;
        if opening != Opening::Standing {
            self.connection = Negotiated::default();
        }
        match opening {
            Opening::Pending => return Ok(opening),
            Opening::Fresh => {
                self.connection.is_offered = true;
                self.outgoing.extend(OPTIONS.iter().flat_map(|&option| [IAC, WILL, option, IAC, DO, option]));
                self.send_commands()?;
            }
            Opening::Standing => {}
        }
        if !self.connection.was_ready || self.connection.unconfirmed.is_some() {
            self.pump()?;
        }
        match self.connection.is_agreed {
            None => return Ok(Opening::Pending),
            Some(false) => {
                let cause = "the server speaks Telnet but refuses RFC 2217; switch that on, or use raw TCP and tcp://";
                return self.refuse(io::ErrorKind::ConnectionRefused, cause.into());
            }
            Some(true) if self.connection.setup != Some(*setup) => self.send_setup(setup)?,
            Some(true) => {}
        }
        self.connection.unconfirmed.take_if(|(count, until)| *count == 0 || Instant::now() >= *until);
        if self.connection.unconfirmed.is_some() {
            return Ok(Opening::Pending);
        } else if let Some(baud) = self.connection.other_baud {
            let cause = format!("the server keeps {baud} baud in place of {}", setup.format.baud);
            return self.refuse(io::ErrorKind::InvalidInput, cause);
        }
        let was_ready = std::mem::replace(&mut self.connection.was_ready, true);
        Ok(if was_ready { Opening::Standing } else { Opening::Fresh })
    }

    fn abandon_opening(&mut self) -> &'static str {
        let was_connected = self.connection.is_offered;
        let cause = self.server.abandon_opening();
        if was_connected {
            "the server does not answer in RFC 2217; if its port is raw TCP, use tcp://"
        } else {
            cause
        }
    }

    fn close(&mut self) {
        self.server.close();
    }

    fn send(&mut self, bytes: &[u8], wire_time: Duration, deadline: Instant) -> io::Result<Instant> {
        telnet::put_data(bytes, &mut self.outgoing);
        self.flush(wire_time, deadline)
    }

    fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        if self.connection.data.is_empty() {
            self.pump()?;
        }
        let length = self.connection.data.len().min(buffer.len());
        buffer[..length].copy_from_slice(&self.connection.data[..length]);
        self.connection.data.drain(..length);
        let within = |damage: Damage| {
            let at = damage.bytes.start.min(length);
            Damage { bytes: at..at, ..damage }
        };
        Ok(Received { length, damage: self.connection.damage.take().map(within) })
    }

    fn ready(&self, until: Instant) -> Wait {
        if self.has_input() {
            return Wait::timer(Instant::now());
        }
        self.server.ready(self.connection.unconfirmed.map_or(until, |(_, end)| end.min(until)))
    }

    fn note_answer(&mut self) {
        self.server.note_answer();
    }

    fn give_up_request(&mut self) {
        self.server.give_up_request();
    }

    fn hint(&self) -> Option<&str> {
        self.connection.other_format.then_some("the server kept its own data bits, parity or stop bits")
    }

    fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        // The server reports each change unasked.
        for _ in 0..MAX_HELD / 1024 {
            if !self.pump()? {
                break;
            }
        }
        let bit = match pin {
            InputPin::ClearToSend => 0x10,
            InputPin::DataSetReady => 0x20,
            InputPin::Ring => 0x40,
            InputPin::CarrierDetect => 0x80,
        };
        Ok(self.connection.modem_state & bit != 0)
    }

    fn set_break(&mut self, on: bool) -> io::Result<()> {
        self.put(CONTROL, &[if on { 5 } else { 6 }]);
        self.send_commands()
    }
}
