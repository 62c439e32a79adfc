//! Finds requests in the bytes on the bus. Both protocols may share it, so each skips the other's.

use std::time::Duration;

use super::function_46;
use crate::modbus::{MAX_PDU, Request, rtu};

const LONGEST_ASCII_REQUEST: usize = 32;
/// An unfinished RTU frame is dropped after this. The standard's 3.5 characters cannot be kept by a
/// master on a busy machine, nor measured through a pty.
const RTU_PATIENCE: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct AsciiFramer {
    line: Vec<u8>,
}

impl AsciiFramer {
    /// Returns a request, without its CR, when `byte` ends one.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        let is_in_name = matches!(self.line[..], [b'~', _, _, b'O', ..]);
        match byte {
            b'\r' if !self.line.is_empty() => return Some(std::mem::take(&mut self.line)),
            b'$' | b'#' | b'%' | b'@' | b'~' if !is_in_name => self.line = vec![byte],
            b' '..=b'~' if (1..LONGEST_ASCII_REQUEST).contains(&self.line.len()) => self.line.push(byte),
            _ => self.line.clear(),
        }
        None
    }
}

#[derive(Default)]
pub(super) struct RtuFramer {
    pending: Vec<u8>,
    last_heard: Duration,
}

impl RtuFramer {
    /// Returns the unit and PDU of each request that `bytes` complete.
    pub fn push(&mut self, now: Duration, bytes: &[u8]) -> Vec<(u8, Vec<u8>)> {
        if now > self.last_heard + RTU_PATIENCE {
            self.pending.clear();
        }
        self.last_heard = now;
        self.pending.extend(bytes);
        let mut requests = Vec::new();
        while let Some((end, unit, pdu)) = self.first_known_request() {
            requests.push((unit, pdu.to_vec()));
            self.pending.drain(..end);
        }
        // Only the pauses around it show where a request of unknown length is.
        if requests.is_empty()
            && let Some((unit, pdu)) = rtu::parse(bytes)
            && !matches!(pdu[0], 1..=6 | 15 | 16)
        {
            requests.push((unit, pdu.to_vec()));
            self.pending.clear();
        }
        self.pending.drain(..self.pending.len().saturating_sub(MAX_PDU + rtu::OVERHEAD));
        requests
    }

    fn first_known_request(&self) -> Option<(usize, u8, &[u8])> {
        (0..self.pending.len()).find_map(|start| {
            let length = match self.pending[start + 1..] {
                [function_46::CODE, sub_function, ..] => 2 + function_46::request_length(sub_function)?,
                ref pdu => Request::length(pdu)?,
            };
            let end = start + length + rtu::OVERHEAD;
            rtu::parse(self.pending.get(start..end)?).map(|(unit, pdu)| (end, unit, pdu))
        })
    }
}
