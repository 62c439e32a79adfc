//! The functions of an Ethernet base controller, and its link watchdog.

use std::time::Duration;

use super::base::Bases;
use super::frame::{Answer, Fields, Outcome, Refusal, function, with_status};
use super::memory::Memory;
use super::serial::Ports;
use super::setup::{self, Setup};

const SET_PATTERN: u8 = 1;

/// When the controlling program was last heard from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Link {
    NotYet,
    Heard(Duration),
    Lost,
}

pub(super) struct Ebc {
    pub bases: Bases,
    pub ports: Ports,
    pub trips: u32,
    link: Link,
    flash_time: Duration,
}

impl Ebc {
    pub fn new(bases: Bases, ports: Ports, flash_time: Duration) -> Self {
        Self { bases, ports, trips: 0, link: Link::NotYet, flash_time }
    }

    pub fn power_on(&mut self, setup: &Setup) {
        self.link = Link::NotYet;
        self.ports.power_on(setup);
        self.bases
            .images_mut()
            .filter(|image| !image.format.is_input())
            .for_each(|image| image.bytes.fill(0));
        self.bases.reset_statuses();
        self.scan(setup);
    }

    pub fn advance(&mut self, now: Duration, setup: &Setup) {
        self.ports.advance(now);
        if let (Link::Heard(then), Some(timeout)) = (self.link, watchdog_timeout(setup))
            && now >= then + timeout
        {
            self.link = Link::Lost;
            self.trips += 1;
            let has_pattern = match setup.get(setup::LINK_MONITOR) {
                Ok([_, _, _, _, SET_PATTERN, pattern @ ..]) => self.bases.write(pattern).is_ok(),
                _ => false,
            };
            if !has_pattern {
                self.bases.clear_outputs();
            }
        }
    }

    /// A new timeout counts from when it is set.
    pub fn restart_watchdog(&mut self, now: Duration) {
        if self.link_is_good() {
            self.link = Link::Heard(now);
        }
    }

    pub fn link_is_good(&self) -> bool {
        matches!(self.link, Link::Heard(_))
    }

    pub fn watchdog_state(&self, setup: &Setup) -> &'static str {
        match self.link {
            _ if watchdog_timeout(setup).is_none() => "off",
            Link::NotYet => "idle",
            Link::Heard(_) => "running",
            Link::Lost => "tripped",
        }
    }

    pub fn answer(
        &mut self,
        now: Duration,
        code: u8,
        fields: &mut Fields<'_>,
        setup: &mut Setup,
        memory: &mut Memory,
    ) -> Outcome<Answer> {
        use function::*;
        if [READ_IO, WRITE_IO, WRITE_IO_NO_READ, PET].contains(&code) {
            self.link = Link::Heard(now);
        }
        Ok(match code {
            PET => Answer::status(Ok(Vec::new())),
            READ_BASE => Answer::raw(self.bases.definition()),
            RESCAN => {
                if fields.dword().is_ok_and(|flags| flags & 1 == 1) {
                    self.bases.clear_outputs();
                }
                self.scan(setup);
                Answer::raw(self.bases.definition())
            }
            WRITE_BASE => Answer::Double(self.flash_time, with_status(self.declare(fields, setup))),
            READ_IO if !matches!(fields.0, [0xB0..=0xBF, ..]) => {
                self.io_answer(Duration::ZERO, Bases::old_reading)
            }
            READ_IO => self.io_answer(Duration::ZERO, Bases::reading),
            READ_CONFIG => self.io_answer(Duration::ZERO, Bases::configuration),
            WRITE_IO | WRITE_CONFIG | WRITE_IO_NO_READ => {
                let delay = self.bases.write(fields.0)?;
                match code {
                    WRITE_IO => self.io_answer(delay, Bases::reading),
                    WRITE_CONFIG => self.io_answer(delay, Bases::configuration),
                    _ => self.io_answer(delay, |_| Vec::new()),
                }
            }
            READ_STATUS => {
                let [_format, reset] = fields.array()?;
                let statuses = self.bases.statuses();
                if reset != 0 {
                    self.bases.reset_statuses();
                }
                Answer::status(Ok(statuses))
            }
            SERIAL => self.ports.answer(fields, setup, self.flash_time)?,
            READ_MEMORY | WRITE_MEMORY | LIST_MEMORY | ACCESS_MEMORY => {
                Answer::status(memory.answer(code, fields))
            }
            _ => return Err(Refusal::NotHandled),
        })
    }

    fn io_answer(&self, delay: Duration, records: fn(&Bases) -> Vec<u8>) -> Answer {
        Answer::Single(delay, [&self.bases.status_word().to_le_bytes(), &records(&self.bases)[..]].concat())
    }

    fn declare(&mut self, fields: &mut Fields<'_>, setup: &mut Setup) -> Outcome {
        let definition = fields.after_filler()?.counted()?;
        self.bases.check_declaration(definition)?;
        setup.put(setup::BASE_DEFINITION, definition)?;
        self.scan(setup);
        Ok(self.bases.definition())
    }

    fn scan(&mut self, setup: &Setup) {
        self.bases.scan(setup.get(setup::BASE_DEFINITION).unwrap_or_default());
    }
}

fn watchdog_timeout(setup: &Setup) -> Option<Duration> {
    setup.dword(setup::LINK_MONITOR).filter(|&time| time > 0).map(|time| Duration::from_millis(time.into()))
}
