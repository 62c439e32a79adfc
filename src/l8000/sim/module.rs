//! One module's state and timers, whichever protocol reaches them.

use std::time::Duration;

use super::DEFAULT_BAUD;
use super::inputs::{Counting, Inputs};
use super::setup::{Dialect, Firmware, ModuleSetup};
use crate::l8000::{BAUD_RATES, Model};

/// The addresses that Modbus allows.
pub(super) const UNITS: std::ops::RangeInclusive<u8> = 1..=247;

/// The code of the lowest baud rate.
const FIRST_BAUD_CODE: u8 = 3;

/// How a module is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Communication {
    pub address: u8,
    pub baud: u32,
    pub checksum: bool,
    pub modbus: bool,
}

impl Communication {
    const FACTORY: Self = Self { address: 1, baud: DEFAULT_BAUD, checksum: false, modbus: false };
    const INIT: Self = Self { address: 0, ..Self::FACTORY };

    pub fn baud_code(&self) -> u8 {
        FIRST_BAUD_CODE + BAUD_RATES.iter().take_while(|&&baud| baud != self.baud).count() as u8
    }
}

pub(super) fn baud_of(code: u8) -> Option<u32> {
    BAUD_RATES.get(usize::from(code.checked_sub(FIRST_BAUD_CODE)?)).copied()
}

/// What survives a power cycle.
#[derive(Clone, Debug)]
pub(super) struct Eeprom {
    pub port: Communication,
    pub crc_check: bool,
    pub name: String,
    pub counting: Counting,
    /// In steps of 2 ms.
    pub debounce: u8,
    pub input_leds: bool,
    pub output_leds: bool,
    pub active_input_reads: bool,
    pub outputs_inverted: bool,
    pub power_on_value: u32,
    pub safe_value: u32,
    pub watchdog_enabled: bool,
    pub watchdog_tenths: u8,
    pub watchdog_tripped: bool,
}

impl Eeprom {
    fn factory(model: Model) -> Self {
        Self {
            port: Communication::FACTORY,
            crc_check: false,
            name: model.name().into(),
            counting: Counting::default(),
            debounce: 1,
            input_leds: true,
            output_leds: true,
            active_input_reads: model.active_input_reads(),
            outputs_inverted: false,
            power_on_value: 0,
            safe_value: 0,
            watchdog_enabled: false,
            watchdog_tenths: u8::MAX,
            watchdog_tripped: false,
        }
    }
}

/// What `#**` took.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub data: u16,
    pub unread: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Module {
    /// The address it was given at the start. The console calls it so for good.
    pub label: u8,
    pub model: Model,
    pub firmware: Firmware,
    pub stored: Eeprom,
    /// The settings in force, which are read from the EEPROM at power-on.
    pub port: Communication,
    pub powered: bool,
    pub init_pin_grounded: bool,
    /// The pin was grounded at power-on.
    pub init_mode: bool,
    pub soft_init_seconds: u8,
    pub soft_init_until: Duration,
    pub was_reset: bool,
    pub sample: Option<Sample>,
    pub inputs: Inputs,
    pub outputs: u32,
    pub host_seen: Duration,
}

impl Module {
    pub fn new(setup: &ModuleSetup, dialect: Dialect, baud: u32) -> Self {
        let model = setup.model;
        let port = Communication {
            address: setup.address,
            baud,
            checksum: dialect == Dialect::AsciiChecksum,
            modbus: dialect == Dialect::Rtu,
        };
        let idle_levels = if model.active_input_reads() { 0 } else { model.input_mask() };
        let mut module = Self {
            label: setup.address,
            model,
            firmware: setup.firmware,
            stored: Eeprom { port, ..Eeprom::factory(model) },
            port,
            powered: false,
            init_pin_grounded: setup.init,
            init_mode: false,
            soft_init_seconds: 0,
            soft_init_until: Duration::ZERO,
            was_reset: true,
            sample: None,
            inputs: Inputs { levels: idle_levels, ..Inputs::default() },
            outputs: 0,
            host_seen: Duration::ZERO,
        };
        module.power_on(Duration::ZERO);
        module
    }

    pub fn power_on(&mut self, now: Duration) {
        let stored = &self.stored;
        self.powered = true;
        self.init_mode = self.init_pin_grounded;
        self.port = if self.init_mode { Communication::INIT } else { stored.port };
        self.outputs = if stored.watchdog_tripped { stored.safe_value } else { stored.power_on_value };
        (self.soft_init_seconds, self.soft_init_until) = (0, Duration::ZERO);
        self.was_reset = true;
        self.sample = None;
        self.host_seen = now;
        self.clear_latches_and_counters();
    }

    pub fn advance(&mut self, now: Duration) {
        let timeout = Duration::from_millis(100) * self.stored.watchdog_tenths.into();
        if self.powered && self.stored.watchdog_enabled && now >= self.host_seen + timeout {
            self.stored.watchdog_enabled = false;
            self.stored.watchdog_tripped = true;
            self.outputs = self.stored.safe_value;
        }
    }

    pub fn enable_watchdog(&mut self, enabled: bool, now: Duration) {
        self.stored.watchdog_enabled = enabled;
        self.host_seen = now;
    }

    /// The address in its ASCII replies. In INIT mode it listens at 00, but real modules sign with the stored one.
    pub fn signature(&self) -> u8 {
        if self.init_mode { self.stored.port.address } else { self.port.address }
    }

    /// Whether baud rate, checksum and protocol may be changed.
    pub fn is_unlocked(&self, now: Duration) -> bool {
        self.init_pin_grounded || now < self.soft_init_until
    }

    /// A change clears the latches and counters.
    pub fn set_active_states(&mut self, active_input_reads: bool, outputs_inverted: bool) {
        let before = (self.stored.active_input_reads, self.stored.outputs_inverted);
        if active_input_reads != before.0 {
            self.inputs.levels ^= self.model.input_mask();
        }
        if (active_input_reads, outputs_inverted) != before {
            self.clear_latches_and_counters();
        }
        (self.stored.active_input_reads, self.stored.outputs_inverted) =
            (active_input_reads, outputs_inverted);
    }

    pub fn load_factory_settings(&mut self) {
        self.set_active_states(self.model.active_input_reads(), false);
        self.stored = Eeprom::factory(self.model);
    }

    /// The outputs that conduct, or whose relays have pulled in.
    pub fn energised(&self) -> u32 {
        match (self.powered, self.stored.outputs_inverted) {
            (false, _) => 0,
            (true, false) => self.outputs,
            (true, true) => self.outputs ^ self.model.output_mask(),
        }
    }

    fn clear_latches_and_counters(&mut self) {
        self.inputs = Inputs { levels: self.inputs.levels, ..Inputs::default() };
    }
}

pub(super) fn with_bit(bits: u32, channel: u32, on: bool) -> u32 {
    bits & !(1 << channel) | u32::from(on) << channel
}
