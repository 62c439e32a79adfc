//! The L-8000's replies in ASCII and RTU, among echoes and noise.

use super::codec::ascii::{self, Fields};
use super::codec::{Command, Echo, Query, Reply, rtu};
use super::wire::settings;
use super::{AfterRead, Latch};
use crate::fuzzing::{Input, flipped, has_checksum, has_rtu_crc};
use crate::modbus::{MAX_PDU, Request};

/// A command for each shape of reply, and the lead character and length of the data that grants it.
/// A name has any length.
const COMMANDS: &[(Command<'_>, u8, usize)] = &[
    (Command::ReadIo, b'!', 6),
    (Command::ReadLatches(Latch::High), b'!', 6),
    (Command::ReadSample, b'!', 7),
    (Command::ReadConfig, b'!', 8),
    (Command::ReadResetStatus, b'!', 3),
    (Command::ReadProtocol, b'!', 4),
    (Command::ReadDebounce, b'!', 4),
    (Command::ReadWatchdog, b'!', 5),
    (Command::ReadCounter(0), b'!', 7),
    (Command::ReadCounterWithOverflow(0, AfterRead::Keep), b'!', 8),
    (Command::ClearLatches, b'!', 2),
    (Command::SetName("!01>"), b'!', 2),
    (Command::ReadName, b'!', 0),
    (Command::ShortRead, b'>', 4),
    (Command::ExtendedReadInputs, b'>', 8),
    (Command::ExtendedReadInput(0), b'>', 1),
    (Command::WriteByte(0x3E), b'>', 0),
];

#[cfg(test)]
pub(crate) const COMMAND_COUNT: u8 = COMMANDS.len() as u8;

/// The first byte of an input: how the request is made.
pub(crate) mod kind {
    pub const COMMAND: u8 = 0;
    pub const RAW_ASCII: u8 = 1;
    pub const RTU: u8 = 2;
    pub const RAW_RTU: u8 = 3;
    pub const CHECKSUM: u8 = 4;
    /// What was received follows an echo of the request.
    pub const ECHOED: u8 = 8;
}

/// A kind, a number that picks the command and a bit to damage, an address, a request as a piece, then what
/// was received.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (how, number, address) = (input.byte(), usize::from(input.byte()), input.byte());
    let (request, checksum) = (input.piece(), how & kind::CHECKSUM != 0);
    let command = COMMANDS[number % COMMANDS.len()];
    let query = match how & 3 {
        kind::COMMAND => Some(ascii::query(command.0, address, checksum)),
        kind::RAW_ASCII => ascii::raw_query(request, checksum).ok(),
        kind::RTU => driver_request(request).map(|request| rtu::query(address, request)),
        kind::RAW_RTU.. => rtu::raw_query(&[&[address], request].concat()).ok(),
    };
    let Some(query) = query else { return };
    let echo = if how & kind::ECHOED != 0 { &query.frame[..] } else { &[] };
    let received = [echo, input.rest()].concat();

    let echo_so_far = &query.frame[..=number % query.frame.len()];
    for adapter in [Echo::Unknown, Echo::Present] {
        assert_eq!(query.sift(echo_so_far, adapter).reply, None, "the echo passes for a reply");
    }
    for reply in replies(&query, &received) {
        let frame = &received[reply.frame.clone()];
        if query.is_rtu() {
            assert!(has_rtu_crc(frame) && frame[0] == address && frame[1] | 0x80 == request[0] | 0x80);
        } else {
            let line = frame.strip_suffix(b"\r").unwrap();
            assert!(ascii::is_printable(line) && (!checksum || has_checksum(line)));
        }
        if checksum || query.is_rtu() {
            let damaged = query.sift(&flipped(frame, number), Echo::Absent).reply;
            assert!(damaged.is_none_or(|damaged| damaged.frame.len() < frame.len()));
        }
        let Ok(body) = reply.body.map(|body| &received[body]) else { continue };
        match how & 3 {
            kind::COMMAND => check_granted_command(command, address, frame[0], body),
            kind::RTU => check_granted_request(request, body),
            _ => continue,
        }
        assert!(frame.len() <= query.longest_reply());
    }
}

/// The driver sends standard functions, and the vendor's sub-functions that it knows.
fn driver_request(pdu: &[u8]) -> Option<Request<'_>> {
    Request::decode(pdu).ok().filter(|request| match request {
        Request::Vendor { function, data: [sub_function, ..] } => {
            *function == settings::FUNCTION
                && settings::lengths(*sub_function).is_some()
                && pdu.len() <= MAX_PDU
        }
        _ => !matches!(request, Request::Vendor { .. }),
    })
}

/// All that the sifter offers as a reply, whatever is known of the adapter.
fn replies(query: &Query, received: &[u8]) -> Vec<Reply> {
    let [present, absent, unknown] =
        [Echo::Present, Echo::Absent, Echo::Unknown].map(|echo| query.sift(received, echo));
    assert!(present.doubtful.is_none() && absent.doubtful.is_none());
    if let (Some(reply), Some(echo_start)) = (&present.reply, present.echo_start) {
        assert!(reply.frame.start >= echo_start + query.frame.len());
    }
    let mut replies: Vec<Reply> =
        [present.reply, absent.reply, unknown.reply, unknown.doubtful].into_iter().flatten().collect();
    assert!(query.is_answered() || replies.is_empty());
    replies.dedup();
    replies
}

fn check_granted_command(expected: (Command<'_>, u8, usize), address: u8, lead: u8, body: &[u8]) {
    let (command, expected_lead, length) = expected;
    assert_eq!(lead, expected_lead);
    let has_no_address =
        matches!(command, Command::ReadIo | Command::ReadLatches(_) | Command::ReadSample) || address == 0;
    assert!(lead == b'>' || has_no_address || body.starts_with(format!("{address:02X}").as_bytes()));
    let fields = Fields(body.iter().copied().collect());
    if matches!(command, Command::ReadName) {
        return assert_eq!(fields.text().as_bytes(), &body[2..]);
    }
    assert_eq!(body.len(), length);
    if !body.is_empty() {
        assert_eq!(format!("{:01$X}", fields.hex(0..body.len()), body.len()).as_bytes(), body);
    }
    if let Command::ReadCounter(_) = command {
        assert_eq!(fields.count(2).ok(), str::from_utf8(&body[2..]).unwrap().parse().ok());
    }
}

fn check_granted_request(asked: &[u8], pdu: &[u8]) {
    match *asked {
        [settings::FUNCTION, sub_function, ..] => {
            assert!(pdu[..2] == asked[..2] && pdu.len() >= 2 + settings::lengths(sub_function).unwrap().1);
        }
        // The host-OK asks for no register and gets one.
        [3, 0x01, 0xEB, 0, 0] => assert!(matches!(pdu, [3, 2, _, _])),
        _ => assert!(Request::decode(asked).unwrap().decode_reply(pdu).is_ok()),
    }
}
