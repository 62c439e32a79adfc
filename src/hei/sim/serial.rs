//! An EBC's serial ports. What they send leaves at the baud rate, and the console plays the far end.

use std::collections::VecDeque;
use std::time::Duration;

use super::frame::{Answer, Fields, Outcome, Refusal, with_status, word};
use super::setup::{SERIAL_SETUP, Setup};

const WRITE: u8 = 0x01;
const READ: u8 = 0x02;
const RX_AVAILABLE: u8 = 0x03;
const RX_FLUSH: u8 = 0x04;
const SET_UP: u8 = 0x05;
const TX_LEFT: u8 = 0x06;
const READ_SETUP: u8 = 0x07;
const ACCESS: u8 = 0x08;
const TX_FLUSH: u8 = 0x09;
/// In a sub-function, this says that a port number follows.
const WITH_PORT: u8 = 0x80;
const ERROR: u8 = 0x80;
const READ_RESPONSE: u8 = 0x82;
const DONE: u8 = 0xFF;

const QUEUE_LENGTH: usize = 256;
/// What fits in the vendor's receive buffer.
const MAX_READ: usize = 187;
/// How much of what was sent waits for the console.
const MAX_KEPT: usize = 2048;
/// 9600 baud, 8 data bits, no parity, 1 stop bit.
const FACTORY_SETUP: [u8; 8] = [0x80, 0x25, 0, 0, 0b10, 0, 0, 0];

#[derive(Clone, Default)]
pub(super) struct Uart {
    setup: [u8; 8],
    received: VecDeque<u8>,
    unsent: VecDeque<u8>,
    /// When the first unsent character started, or the present if there is none.
    started: Duration,
    pub sent: VecDeque<u8>,
}

impl Uart {
    /// Returns how many bytes found room.
    pub fn receive(&mut self, bytes: &[u8]) -> usize {
        enqueue(&mut self.received, bytes)
    }

    /// `None` while a baud rate of 0 has the port off.
    fn character_time(&self) -> Option<Duration> {
        let [a, b, c, d, framing, ..] = self.setup;
        let (second_stop_bit, eighth_data_bit, parity_bit) =
            (framing & 1, framing >> 1 & 1, framing >> 3 & 1);
        let bits = 9 + second_stop_bit + eighth_data_bit + parity_bit;
        Duration::from_secs(bits.into()).checked_div(u32::from_le_bytes([a, b, c, d]))
    }

    fn advance(&mut self, now: Duration) {
        while let Some(time) = self.character_time().filter(|&time| self.started + time <= now)
            && let Some(byte) = self.unsent.pop_front()
        {
            self.started += time;
            self.sent.push_back(byte);
        }
        self.sent.drain(..self.sent.len().saturating_sub(MAX_KEPT));
        if self.unsent.is_empty() {
            self.started = now;
        }
    }

    /// Returns how many bytes found no room.
    fn write(&mut self, bytes: &[u8]) -> Outcome<usize> {
        self.character_time().ok_or(Refusal::SerialSetup)?;
        Ok(bytes.len() - enqueue(&mut self.unsent, bytes))
    }

    fn read(&mut self, most: usize) -> Vec<u8> {
        self.received.drain(..most.min(self.received.len())).collect()
    }

    /// One command of a chain. Returns what it adds to the reply.
    fn chained(&mut self, command: u8, number: u8, argument: &[u8]) -> Outcome {
        match (command, argument) {
            (WRITE, _) if self.write(argument)? > 0 => return Err(Refusal::Size),
            (READ, &[most]) => {
                let data = self.read(most.into());
                return Ok([&[READ_RESPONSE, number, data.len() as u8], &data[..]].concat());
            }
            (RX_FLUSH, _) => self.received.clear(),
            (TX_FLUSH, _) => self.unsent.clear(),
            _ => {}
        }
        Ok(Vec::new())
    }
}

fn enqueue(queue: &mut VecDeque<u8>, bytes: &[u8]) -> usize {
    let taken = bytes.len().min(QUEUE_LENGTH - queue.len());
    queue.extend(&bytes[..taken]);
    taken
}

/// The setup record that keeps a port's settings over a power cycle.
fn stored_setup(port: u8) -> u16 {
    SERIAL_SETUP + 0x100 * u16::from(port)
}

/// Counted from 0, as on the wire.
pub(super) struct Ports(Vec<Uart>);

impl Ports {
    pub fn new(count: u8) -> Self {
        Self(vec![Uart::default(); count.into()])
    }

    pub fn get(&mut self, number: u8) -> Outcome<&mut Uart> {
        self.0.get_mut(usize::from(number)).ok_or(Refusal::InvalidRequest)
    }

    pub fn power_on(&mut self, setup: &Setup) {
        for (port, number) in self.0.iter_mut().zip(0..) {
            let stored = setup.get(stored_setup(number)).and_then(|bytes| Fields(bytes).array());
            port.setup = stored.unwrap_or(FACTORY_SETUP);
            port.received.clear();
            port.unsent.clear();
        }
    }

    pub fn advance(&mut self, now: Duration) {
        self.0.iter_mut().for_each(|port| port.advance(now));
    }

    pub fn answer(
        &mut self,
        fields: &mut Fields<'_>,
        setup: &mut Setup,
        flash_time: Duration,
    ) -> Outcome<Answer> {
        let operation = fields.byte()?;
        let number = if operation & WITH_PORT == 0 { 0 } else { fields.byte()? };
        let counted = |data: Vec<u8>| [&word(data.len()), &data[..]].concat();
        let data = match operation & !WITH_PORT {
            SET_UP => {
                let (to_flash, settings) = (fields.byte()? != 0, fields.after_filler()?.array()?);
                let mut outcome = self.get(number).map(|port| port.setup = settings);
                if to_flash {
                    outcome = outcome.and_then(|()| setup.put(stored_setup(number), &settings));
                    return Ok(Answer::Double(flash_time, with_status(outcome.map(|()| Vec::new()))));
                }
                outcome.map(|()| Vec::new())?
            }
            READ_SETUP => return Ok(Answer::raw(self.get(number)?.setup.to_vec())),
            WRITE => return Ok(Answer::raw(word(self.get(number)?.write(fields.counted()?)?).to_vec())),
            READ => counted(self.get(number)?.read(MAX_READ.min(fields.word()?.into()))),
            RX_AVAILABLE => word(self.get(number)?.received.len()).to_vec(),
            TX_LEFT => word(self.get(number)?.unsent.len()).to_vec(),
            flush @ (RX_FLUSH | TX_FLUSH) => self.get(number)?.chained(flush, number, &[])?,
            ACCESS => counted(self.run_chain(Fields(fields.counted()?))?),
            _ => return Err(Refusal::InvalidRequest),
        };
        Ok(Answer::status(Ok(data)))
    }

    /// Checks the whole chain before it carries out any command.
    fn run_chain(&mut self, mut chain: Fields<'_>) -> Outcome {
        let mut commands = Vec::new();
        while let command = chain.byte()?
            && command != DONE
        {
            let number = chain.byte()?;
            let length = match command {
                WRITE => chain.byte()?,
                READ => 1,
                RX_FLUSH | TX_FLUSH => 0,
                _ => return Err(Refusal::InvalidData),
            };
            commands.push((command, number, chain.bytes(length.into())?));
        }
        let replies = commands.into_iter().flat_map(|(command, number, argument)| {
            let outcome = self.get(number).and_then(|port| port.chained(command, number, argument));
            outcome.unwrap_or_else(|refusal| vec![ERROR, number, refusal as u8])
        });
        Ok(replies.chain([DONE]).collect())
    }
}
