//! A model of the EMD-8216. `docs/emd8216.md` lists what it assumes where the manual is silent.

mod engine;
mod modbus;
#[cfg(test)]
mod tests;
mod udp;

use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use self::engine::{Engine, TICK};
use crate::emd8216::{ExtendedStep, MAX_STEPS, Password, Point, Step, Watchdog};
use crate::sim::{Model, parse_level, parse_number};

/// What survives a reboot.
struct Stored {
    address: SocketAddrV4,
    subnet_mask: Ipv4Addr,
    password: Password,
    /// 1 is an input.
    directions: u16,
    polarity: u16,
    counter_mask: u16,
    watchdog: Watchdog,
    watchdog_enabled: bool,
    steps: [Step; MAX_STEPS],
    step_count: u8,
    extended_steps: [ExtendedStep; MAX_STEPS],
    extended_step_count: u8,
    start_at_power_on: bool,
    peers: [[u8; 16]; 4],
}

/// What a reboot resets.
#[derive(Default)]
struct Volatile {
    /// Active outputs, before polarity.
    outputs: u16,
    virtual_ports: u16,
    counters: [u32; 16],
    counters_enabled: bool,
    engine: Option<Engine>,
    next_tick: Duration,
    last_fed: Duration,
    tripped: bool,
    /// When the module will have finished booting.
    booting_until: Option<Duration>,
}

pub struct Module {
    stored: Stored,
    live: Volatile,
    /// The voltages that the plant puts on the pins.
    pins: u16,
    boot_time: Duration,
    boots: u32,
    /// Where the server listens.
    listening: SocketAddrV4,
    /// Whether `stored.address` has changed since the server last asked.
    moved: bool,
}

impl Module {
    /// A running module, with port 0 as outputs and port 1 as inputs.
    pub fn new(address: SocketAddrV4, password: Password, boot_time: Duration) -> Self {
        let stored = Stored {
            address,
            subnet_mask: Ipv4Addr::new(255, 255, 255, 0),
            password,
            directions: 0xFF00,
            polarity: 0,
            counter_mask: 0,
            watchdog: Watchdog { tenths: 10, safe_outputs: 0 },
            watchdog_enabled: false,
            steps: Default::default(),
            step_count: 0,
            extended_steps: Default::default(),
            extended_step_count: 0,
            start_at_power_on: false,
            peers: Default::default(),
        };
        Self {
            stored,
            live: Volatile::default(),
            pins: 0,
            boot_time,
            boots: 0,
            listening: address,
            moved: false,
        }
    }

    /// Where the server should listen now, if that has changed. It takes up only loopback addresses, so
    /// that a client cannot put the simulator on a real network.
    pub fn take_move(&mut self) -> Option<SocketAddrV4> {
        let wanted = self.stored.address;
        let ip = if wanted.ip().is_loopback() { *wanted.ip() } else { *self.listening.ip() };
        let address = SocketAddrV4::new(ip, wanted.port());
        (std::mem::take(&mut self.moved) && std::mem::replace(&mut self.listening, address) != address)
            .then_some(address)
    }

    fn inputs(&self) -> u16 {
        (self.pins ^ self.stored.polarity) & self.stored.directions
    }

    fn outputs(&self) -> u16 {
        self.live.outputs & !self.stored.directions
    }

    fn levels(&self) -> u16 {
        self.inputs() | self.outputs()
    }

    /// Writes to inputs are ignored.
    fn write_outputs(&mut self, mask: u16, active: u16) {
        merge(&mut self.live.outputs, mask & !self.stored.directions, active);
    }

    fn drive_pins(&mut self, mask: u16, high: u16) {
        let before = self.inputs();
        merge(&mut self.pins, mask, high);
        self.count(self.inputs() & !before, 1);
    }

    fn count(&mut self, points: u16, pulses: u32) {
        if self.live.counters_enabled {
            for channel in channels(points & self.stored.counter_mask & self.stored.directions) {
                self.live.counters[channel] = self.live.counters[channel].wrapping_add(pulses);
            }
        }
    }

    fn clear_counters(&mut self, points: u16) {
        channels(points).for_each(|channel| self.live.counters[channel] = 0);
    }

    /// After a trip the outputs keep their safe state until they are written.
    fn feed_watchdog(&mut self, now: Duration) {
        (self.live.last_fed, self.live.tripped) = (now, false);
    }

    fn start_program(&mut self, now: Duration) {
        let steps = &self.stored.steps[..self.stored.step_count.into()];
        let mut outputs = self.live.outputs;
        self.live.engine = Some(Engine::start(steps, &mut outputs));
        self.live.next_tick = now + TICK;
        self.write_outputs(0xFFFF, outputs);
    }

    fn stop_program(&mut self) {
        if let Some(engine) = self.live.engine.take() {
            self.write_outputs(engine.timed_outputs(), 0);
        }
    }

    fn run_program_until(&mut self, time: Duration) {
        let (inputs, directions) = (self.inputs(), self.stored.directions);
        let Volatile { engine: Some(engine), next_tick, outputs, .. } = &mut self.live else { return };
        while *next_tick <= time {
            engine.tick(inputs, outputs);
            *outputs &= !directions;
            *next_tick += TICK;
        }
    }
}

fn merge(word: &mut u16, mask: u16, value: u16) {
    *word = *word & !mask | value & mask;
}

fn channels(points: u16) -> impl Iterator<Item = usize> {
    (0..16).filter(move |channel| points >> channel & 1 != 0)
}

impl Model for Module {
    const COMMANDS: &'static str = "set IO_10 on|off; inputs WORD; pulse IO_10 [COUNT]; counters";

    fn advance(&mut self, now: Duration) {
        if let Some(booted) = self.live.booting_until.take_if(|&mut booted| booted <= now) {
            self.feed_watchdog(booted);
            if self.stored.start_at_power_on {
                self.start_program(booted);
            }
        }
        let trips_at = self.live.last_fed + Duration::from_millis(100) * self.stored.watchdog.tenths.into();
        if self.stored.watchdog_enabled
            && !self.live.tripped
            && self.live.booting_until.is_none()
            && trips_at <= now
        {
            self.run_program_until(trips_at);
            self.write_outputs(0xFFFF, self.stored.watchdog.safe_outputs);
            self.live.tripped = true;
        }
        self.run_program_until(now);
    }

    fn reboot(&mut self, now: Duration) {
        self.live = Volatile { booting_until: Some(now + self.boot_time), ..Volatile::default() };
        self.boots += 1;
    }

    fn control(&mut self, _now: Duration, words: &[&str]) -> Result<String, String> {
        let points = |text: &str| Point::parse_range(text).map_err(|error| error.to_string());
        match *words {
            ["set", point, level] => {
                self.drive_pins(points(point)?, if parse_level(level)? { 0xFFFF } else { 0 })
            }
            ["inputs", word] => self.drive_pins(0xFFFF, parse_number(word)?),
            ["pulse", point] => self.count(points(point)?, 1),
            ["pulse", point, count] => self.count(points(point)?, parse_number(count)?),
            ["counters"] => return Ok(self.live.counters.map(|count| count.to_string()).join(" ")),
            _ => return Err("unknown command; try help".into()),
        }
        Ok(String::new())
    }

    fn state(&self) -> String {
        let Stored { directions, polarity, .. } = self.stored;
        let watchdog = match (self.live.tripped, self.stored.watchdog_enabled) {
            (true, _) => "tripped",
            (false, true) => "armed",
            (false, false) => "off",
        };
        format!(
            "inputs={:#06x} outputs={:#06x} pins={:#06x} directions={directions:#06x} watchdog={watchdog} program={} power={} reboots={}",
            self.inputs(),
            self.outputs(),
            self.pins & directions | (self.live.outputs ^ polarity) & !directions,
            if self.live.engine.is_some() { "running" } else { "stopped" },
            if self.live.booting_until.is_some() { "booting" } else { "on" },
            self.boots,
        )
    }
}
