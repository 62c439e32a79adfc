//! The server's side of RFC 2217. Written apart from the library's client, so that each checks the other.

const IAC: u8 = 255;
const DONT: u8 = 254;
const DO: u8 = 253;
const WONT: u8 = 252;
const WILL: u8 = 251;
const BEGIN: u8 = 250;
const END: u8 = 240;
const BINARY: u8 = 0;
const SUPPRESS_GO_AHEAD: u8 = 3;
const COM_PORT: u8 = 44;
/// A server's answer to a COM port command has the command's code plus this.
const ANSWER: u8 = 100;
const CARRIER_DETECTED: [u8; 7] = [IAC, BEGIN, COM_PORT, ANSWER + 7, 0x88, IAC, END];

#[derive(Default)]
pub struct Telnet {
    /// The start of a command that is still arriving.
    pending: Vec<u8>,
    bytes_sent: u64,
}

impl Telnet {
    /// Returns the bytes for the serial line, and the answers for the client.
    pub fn decode(&mut self, bytes: &[u8]) -> (Vec<u8>, Vec<u8>) {
        let (mut data, mut answers) = (Vec::new(), Vec::new());
        for &byte in bytes {
            self.pending.push(byte);
            match self.pending[..] {
                [IAC] | [IAC, WILL..=DONT] => continue,
                [IAC, IAC] | [_] => data.push(byte),
                [IAC, verb @ (WILL | DO), option] => {
                    let (yes, no) = if verb == WILL { (DO, DONT) } else { (WILL, WONT) };
                    let is_known = matches!(option, BINARY | SUPPRESS_GO_AHEAD | COM_PORT);
                    answers.extend([IAC, if is_known { yes } else { no }, option]);
                }
                [IAC, BEGIN, COM_PORT, command, ref value @ .., IAC, END] => {
                    answers.extend([&[IAC, BEGIN, COM_PORT, ANSWER + command], value, &[IAC, END]].concat());
                }
                [IAC, BEGIN, ..] => continue,
                _ => {}
            }
            self.pending.clear();
        }
        (data, answers)
    }

    /// Now and then a notice about the modem lines comes in the middle of a reply.
    pub fn encode(&mut self, data: &[u8]) -> Vec<u8> {
        let mut bytes = Vec::new();
        for &byte in data {
            bytes.extend(std::iter::repeat_n(byte, if byte == IAC { 2 } else { 1 }));
            self.bytes_sent += 1;
            if self.bytes_sent.is_multiple_of(997) {
                bytes.extend(CARRIER_DETECTED);
            }
        }
        bytes
    }
}
