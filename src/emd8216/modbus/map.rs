//! The register map. Addresses are those on the wire: 00001, 10001, 30001 and 40001 are all 0.

use crate::emd8216::{MAX_STEPS, OutputMode, Step, TimerMode};

/// Coils 0 to 15 are the outputs, and discrete inputs 0 to 15 the inputs.
pub const POINTS: u16 = 16;

/// Input registers.
pub const LEVELS: u16 = 0;
/// Two registers each, the high word first.
pub const COUNTERS: u16 = 1;

/// Holding registers.
pub const DIRECTIONS: u16 = 0;
pub const POLARITY: u16 = 1;
pub const WATCHDOG_TIME: u16 = 2;
pub const WATCHDOG_OUTPUTS: u16 = 3;
pub const WATCHDOG_ENABLED: u16 = 4;
pub const COUNTERS_ENABLED: u16 = 5;
/// Write-only, so no read may span it.
pub const COUNTER_CLEAR: u16 = 6;
pub const COUNTER_MASK: u16 = 7;
pub const PROGRAM_RUNNING: u16 = 8;
pub const STEP_COUNT: u16 = 9;
pub const STEPS: u16 = 10;
pub const STEP_REGISTERS: usize = 6;
pub const START_AT_POWER_ON: u16 = STEPS + (MAX_STEPS * STEP_REGISTERS) as u16;

pub fn step_to_registers(step: Step) -> [u16; STEP_REGISTERS] {
    [
        step.timer_mode.0.into(),
        step.ticks,
        step.input_points,
        step.input_states,
        step.output_points,
        step.output_mode.0.into(),
    ]
}

pub fn step_from_registers(registers: [u16; STEP_REGISTERS]) -> Step {
    let [timer_mode, ticks, input_points, input_states, output_points, output_mode] = registers;
    Step {
        // The register's other bits are unused.
        timer_mode: TimerMode(timer_mode as u8 & 7),
        ticks,
        input_points,
        input_states,
        output_points,
        // A value too large for a byte must not turn into a valid mode.
        output_mode: OutputMode(output_mode.try_into().unwrap_or(u8::MAX)),
    }
}
