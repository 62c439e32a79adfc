//! A Host Engineering module: an EBC with its bases, or an ECOM with its PLC.
//!
//! What real modules do is known only in part. `docs/hei-simulator.md` lists what is guessed here.

mod base;
mod console;
mod ebc;
mod frame;
mod identity;
mod memory;
mod plc;
mod serial;
mod setup;
mod slot;
#[cfg(test)]
pub(super) mod tests;

use std::net::Ipv4Addr;
use std::time::Duration;

use self::base::Bases;
use self::ebc::Ebc;
use self::frame::function::{self, *};
use self::frame::{Answer, Fields, Outcome, Refusal, Request, with_status, word};
use self::identity::Statistics;
use self::memory::Memory;
use self::serial::Ports;
use self::setup::Setup;
use crate::hei::records::Family;
use crate::sim::{Model, Reply};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    /// A base controller with I/O modules
    Ebc,
    /// A PLC's Ethernet module
    Ecom,
}

/// The module as it leaves the factory.
#[derive(Clone, Debug)]
pub struct Config {
    pub kind: Kind,
    pub family: Family,
    /// Each lists one base's modules, such as `di16,do8,empty,ai4+ao2`.
    pub bases: Vec<String>,
    pub mac: [u8; 6],
    pub ip: Option<Ipv4Addr>,
    pub node: u32,
    pub name: String,
    /// The link watchdog after power-on. 0 is off.
    pub watchdog_ms: u32,
    pub serial_ports: u8,
    pub flash_time: Duration,
    /// How long the PLC takes over a request.
    pub scan_time: Duration,
}

pub struct Hei {
    config: Config,
    setup: Setup,
    statistics: Statistics,
    memory: Memory,
    /// `None` in an ECOM.
    ebc: Option<Ebc>,
    cpu_answers: bool,
    reboots: u32,
}

impl Hei {
    pub fn new(config: Config) -> Result<Self, String> {
        let ebc = match config.kind {
            Kind::Ebc => {
                let bases = Bases::new(config.family, &config.bases)?;
                Some(Ebc::new(bases, Ports::new(config.serial_ports), config.flash_time))
            }
            Kind::Ecom => None,
        };
        let mut setup = Setup::default();
        let part_number = identity::part_number(&config);
        let records = [
            (setup::IP_ADDRESS, &config.ip.unwrap_or(Ipv4Addr::BROADCAST).octets()[..]),
            (setup::NODE_NUMBER, &config.node.to_le_bytes()),
            (setup::NODE_NAME, config.name.as_bytes()),
            (setup::DESCRIPTION, b"fieldio simulator"),
            (setup::TYPE_STRING, part_number.as_bytes()),
        ];
        let stored = records.into_iter().try_for_each(|(record, data)| setup.put(record, data));
        stored.or(Err("the name is longer than 256 bytes"))?;
        let (statistics, memory) = (Statistics::default(), Memory::new());
        let mut module = Self { config, setup, statistics, memory, ebc, cpu_answers: true, reboots: 0 };
        module.power_on();
        Ok(module)
    }

    /// The module's [`Protocol`](crate::sim::Protocol). Like real modules, it minds neither a wrong CRC or
    /// length nor a repeated sequence number.
    pub fn answer_udp(&mut self, now: Duration, datagram: &[u8]) -> Vec<Reply> {
        let Some((request, may_change)) = self.admit(datagram) else {
            self.statistics.discarded += 1;
            return Vec::new();
        };
        self.statistics.bad_crc += u32::from(!request.has_good_crc());
        let (code, rest) = match *request.payload() {
            [ADDRESSED, a, b, c, d, e, f, code, ref rest @ ..] if [a, b, c, d, e, f] == self.config.mac => {
                (code, rest)
            }
            [code @ (POLL_ALL | QUERY_SETUP), ref rest @ ..] => (code, rest),
            // Only a broadcast reaches a module without an IP address.
            [code, ref rest @ ..] if code != ADDRESSED && self.setup.ip().is_some() => (code, rest),
            _ => return Vec::new(),
        };
        let outcome = match may_change || changes_nothing(code, rest) {
            true => self.answer(now, code, &mut Fields(rest)),
            false => Err(Refusal::Protected),
        };
        let reply = |after, payload: &[u8]| Reply { after, bytes: request.reply(payload) };
        match outcome.unwrap_or_else(|refusal| self.refuse(code, rest, refusal)) {
            Answer::Silence => Vec::new(),
            Answer::Single(after, payload) => vec![reply(after, &payload)],
            Answer::Double(after, payload) => {
                vec![reply(Duration::ZERO, &[function::ACK, code, 0, 0, 0, 0]), reply(after, &payload)]
            }
        }
    }

    /// The request, and whether it may change anything. Once there is a key, only the CRC and the length
    /// tell an encrypted request from a clear one, or from one under another key.
    fn admit(&self, datagram: &[u8]) -> Option<(Request, bool)> {
        let key = self.setup.key();
        let decrypted = Request::new(datagram, key)?;
        if key.is_empty() || decrypted.is_intact() {
            return Some((decrypted, true));
        }
        Request::new(datagram, &[]).filter(Request::is_intact).map(|clear| (clear, false))
    }

    fn answer(&mut self, now: Duration, code: u8, fields: &mut Fields<'_>) -> Outcome<Answer> {
        let here = || Answer::raw(identity::discovery_reply(self.config.mac, self.setup.ip()));
        Ok(match code {
            POLL_ALL => here(),
            QUERY_SETUP => {
                let stored = self.setup.get(fields.after_filler()?.word()?)?;
                if stored.starts_with(fields.counted()?) { here() } else { Answer::Silence }
            }
            READ_VERSION => Answer::raw(identity::VERSION.to_vec()),
            READ_SUPPORT => Answer::raw(identity::support(self.config.kind)),
            READ_DEVICE => {
                let run_relay = self.ebc.as_ref().is_some_and(Ebc::link_is_good);
                Answer::raw(identity::device_definition(&self.config, run_relay))
            }
            READ_STATISTICS => {
                let counts = self.statistics.bytes();
                if fields.after_filler()?.byte()? != 0 {
                    self.statistics = Statistics::default();
                }
                Answer::raw(counts)
            }
            LIST_SETUP => Answer::status(Ok(self.setup.list())),
            READ_SETUP => Answer::status(self.setup.get(fields.after_filler()?.word()?).map(Vec::from)),
            WRITE_SETUP | DELETE_SETUP => {
                let record = fields.after_filler()?.word()?;
                if code == WRITE_SETUP {
                    self.setup.put(record, fields.0)
                } else {
                    self.setup.delete(record)
                }?;
                if let (setup::LINK_MONITOR, Some(ebc)) = (record, &mut self.ebc) {
                    ebc.restart_watchdog(now);
                }
                Answer::Double(self.config.flash_time, with_status(Ok(Vec::new())))
            }
            REBOOT => {
                self.reboot(now);
                Answer::status(Ok(Vec::new()))
            }
            _ => match &mut self.ebc {
                Some(ebc) => ebc.answer(now, code, fields, &mut self.setup, &mut self.memory)?,
                None => self.ask_cpu(code, fields)?,
            },
        })
    }

    fn ask_cpu(&mut self, code: u8, fields: &mut Fields<'_>) -> Outcome<Answer> {
        let outcome = match code {
            CCM | K_SEQUENCE if !self.cpu_answers => Err(Refusal::Timeout),
            CCM => plc::ccm(&mut self.memory, fields),
            K_SEQUENCE => plc::k_sequence(&mut self.memory, fields),
            _ => return Err(Refusal::NotHandled),
        };
        Ok(Answer::Double(self.config.scan_time, [&[RESULT, code], &with_status(outcome)[..]].concat()))
    }

    /// A refusal has as many replies as the caller is waiting for.
    fn refuse(&mut self, code: u8, rest: &[u8], refusal: Refusal) -> Answer {
        self.statistics.unknown_function += u32::from(refusal == Refusal::NotHandled);
        match (code, rest) {
            (QUERY_SETUP, _) => Answer::Silence,
            (CCM | K_SEQUENCE, _) => Answer::raw([[NAK, code], word(refusal as usize)].concat()),
            (WRITE_SETUP | DELETE_SETUP | WRITE_BASE, _)
            | (SERIAL, [0x05, 1..=0xFF, ..] | [0x85, _, 1..=0xFF, ..]) => {
                Answer::Double(Duration::ZERO, with_status(Err(refusal)))
            }
            _ => Answer::status(Err(refusal)),
        }
    }

    fn power_on(&mut self) {
        self.setup.power_on();
        self.statistics = Statistics::default();
        // An ECOM's memory is the PLC's, which outlives the module's restart.
        if let Some(ebc) = &mut self.ebc {
            self.memory = Memory::new();
            let stored = self.setup.put(setup::LINK_MONITOR, &self.config.watchdog_ms.to_le_bytes());
            stored.expect("a timeout fits the link monitor's record");
            ebc.power_on(&self.setup);
        }
    }
}

/// Whether a module with a key serves this request in clear.
fn changes_nothing(code: u8, rest: &[u8]) -> bool {
    match code {
        POLL_ALL | QUERY_SETUP | READ_VERSION | READ_SUPPORT | READ_DEVICE | LIST_SETUP => true,
        READ_BASE | READ_IO | READ_CONFIG | READ_MEMORY | LIST_MEMORY => true,
        // The key itself, in flash or in RAM, is not given away.
        READ_SETUP => !matches!(rest, [_, 0x14, 0x00 | 0x80, ..]),
        READ_STATISTICS | READ_STATUS => matches!(rest, [_, 0, ..]),
        CCM => matches!(rest, [_, _, 0x1E, ..]),
        _ => false,
    }
}

impl Model for Hei {
    const COMMANDS: &'static str = console::COMMANDS;

    fn advance(&mut self, now: Duration) {
        if let Some(ebc) = &mut self.ebc {
            ebc.advance(now, &self.setup);
        }
    }

    fn reboot(&mut self, _: Duration) {
        self.reboots += 1;
        self.power_on();
    }

    fn control(&mut self, _: Duration, words: &[&str]) -> Result<String, String> {
        console::run(self, words)
    }

    fn state(&self) -> String {
        console::state(self)
    }
}
