//! Telnet's framing (RFC 854), which RFC 2217 rides on. No I/O.

use arrayvec::ArrayVec;

pub(super) const IAC: u8 = 255;
pub(super) const DONT: u8 = 254;
pub(super) const DO: u8 = 253;
pub(super) const WONT: u8 = 252;
pub(super) const WILL: u8 = 251;
pub(super) const BEGIN: u8 = 250;
pub(super) const END: u8 = 240;

/// An option's number, a command and its value. The rest of a longer one is dropped.
pub(super) type Parameters = ArrayVec<u8, 8>;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Event {
    Data(u8),
    /// `WILL`, `WONT`, `DO` or `DONT`, and the option.
    Negotiation(u8, u8),
    Subnegotiation(Parameters),
}

#[derive(Debug, Default)]
pub(super) struct Decoder {
    after_iac: bool,
    verb: Option<u8>,
    parameters: Option<Parameters>,
}

impl Decoder {
    pub fn feed(&mut self, byte: u8) -> Option<Event> {
        if let Some(verb) = self.verb.take() {
            return Some(Event::Negotiation(verb, byte));
        }
        match (std::mem::take(&mut self.after_iac), byte) {
            (false, IAC) => self.after_iac = true,
            (false, _) | (true, IAC) => match &mut self.parameters {
                Some(parameters) => drop(parameters.try_push(byte)),
                None => return Some(Event::Data(byte)),
            },
            (true, WILL..=DONT) => self.verb = Some(byte),
            (true, BEGIN) => self.parameters = Some(Parameters::new()),
            (true, END) => return self.parameters.take().map(Event::Subnegotiation),
            // A keep-alive or the like.
            (true, _) => {}
        }
        None
    }
}

/// What is left of `stream` without its commands.
pub(in crate::link) fn data_in(stream: &[u8]) -> Vec<u8> {
    let mut decoder = Decoder::default();
    let data = |event| if let Event::Data(byte) = event { Some(byte) } else { None };
    stream.iter().filter_map(|&byte| decoder.feed(byte).and_then(data)).collect()
}

pub(super) fn put_data(bytes: &[u8], out: &mut Vec<u8>) {
    for &byte in bytes {
        out.extend(std::iter::repeat_n(byte, if byte == IAC { 2 } else { 1 }));
    }
}

pub(super) fn put_subnegotiation(option: u8, command: u8, value: &[u8], out: &mut Vec<u8>) {
    out.extend([IAC, BEGIN, option, command]);
    put_data(value, out);
    out.extend([IAC, END]);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_are_told_from_data_and_ff_is_doubled_in_both() {
        let mut stream = vec![IAC, DO, 44, IAC, 241];
        put_data(&[5, 0xFF, 0], &mut stream);
        put_subnegotiation(44, 101, &[0, 0, 0xFF, 0xF0], &mut stream);
        assert_eq!(stream[5..], [5, 255, 255, 0, 255, 250, 44, 101, 0, 0, 255, 255, 240, 255, 240]);
        let mut decoder = Decoder::default();
        let events: Vec<Event> = stream.iter().filter_map(|&byte| decoder.feed(byte)).collect();
        let baud = Event::Subnegotiation(Parameters::from_iter([44, 101, 0, 0, 0xFF, 0xF0]));
        assert_eq!(
            events,
            [Event::Negotiation(DO, 44), Event::Data(5), Event::Data(0xFF), Event::Data(0), baud]
        );
    }
}
