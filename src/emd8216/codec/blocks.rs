//! The structured data fields: program steps, counters and the watchdog.

use super::Data;
use crate::emd8216::{ExtendedStep, OutputMode, PeerState, Step, TimerMode, Watchdog};

fn bytes_at<const N: usize>(data: &Data, offset: usize) -> [u8; N] {
    std::array::from_fn(|index| data[offset + index])
}

pub(crate) fn word_at(data: &Data, offset: usize) -> u16 {
    u16::from_le_bytes(bytes_at(data, offset))
}

/// Two steps, A and B, with their fields interleaved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StepPair {
    /// Of step A.
    pub index: u8,
    pub total: u8,
    pub steps: [Step; 2],
    /// In a request, the power-on choice. In a reply, bit 0 is "running" and bit 1 the power-on choice.
    pub state: u8,
}

impl StepPair {
    pub fn encode(&self) -> Data {
        let mut data = [0; 32];
        (data[0], data[1], data[22]) = (self.index, self.total, self.state);
        for (half, step) in self.steps.iter().enumerate() {
            (data[2 + half], data[20 + half]) = (step.timer_mode.0, step.output_mode.0);
            for (offset, word) in
                [(4, step.ticks), (8, step.input_points), (12, step.input_states), (16, step.output_points)]
            {
                data[offset + 2 * half..][..2].copy_from_slice(&word.to_le_bytes());
            }
        }
        data
    }

    pub fn decode(data: &Data) -> Self {
        let steps = [0, 1].map(|half| Step {
            timer_mode: TimerMode(data[2 + half]),
            ticks: word_at(data, 4 + 2 * half),
            input_points: word_at(data, 8 + 2 * half),
            input_states: word_at(data, 12 + 2 * half),
            output_points: word_at(data, 16 + 2 * half),
            output_mode: OutputMode(data[20 + half]),
        });
        Self { index: data[0], total: data[1], steps, state: data[22] }
    }
}

/// One step of later firmware.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ExtendedBlock {
    pub index: u8,
    pub total: u8,
    /// Only in a reply.
    pub running: bool,
    pub power_on: u8,
    pub step: ExtendedStep,
}

impl ExtendedBlock {
    pub fn encode(&self) -> Data {
        let step = &self.step;
        let mut data = [0; 32];
        data[..6].copy_from_slice(&[
            self.index,
            self.total,
            self.running.into(),
            self.power_on,
            step.control_mode,
            step.output_mode,
        ]);
        data[6..10].copy_from_slice(&step.timer_value.to_le_bytes());
        let pairs = [
            step.input_points,
            step.virtual_input_points,
            step.input_states,
            step.virtual_input_states,
            step.output_points,
            step.virtual_output_points,
        ];
        data[10..22].copy_from_slice(pairs.as_flattened());
        data[22..26].copy_from_slice(&step.disconnect_mask);
        data
    }

    pub fn decode(data: &Data) -> Self {
        let step = ExtendedStep {
            control_mode: data[4],
            output_mode: data[5],
            timer_value: u32::from_le_bytes(bytes_at(data, 6)),
            input_points: bytes_at(data, 10),
            virtual_input_points: bytes_at(data, 12),
            input_states: bytes_at(data, 14),
            virtual_input_states: bytes_at(data, 16),
            output_points: bytes_at(data, 18),
            virtual_output_points: bytes_at(data, 20),
            disconnect_mask: bytes_at(data, 22),
        };
        Self { index: data[0], total: data[1], running: data[2] & 1 != 0, power_on: data[3], step }
    }
}

pub(crate) fn decode_counters(data: &Data) -> [u32; 8] {
    std::array::from_fn(|bit| u32::from_le_bytes(bytes_at(data, 4 * bit)))
}

pub(crate) fn encode_watchdog(watchdog: Watchdog) -> [u8; 4] {
    let ([time_low, time_high], [port_0, port_1]) =
        (watchdog.tenths.to_le_bytes(), watchdog.safe_outputs.to_le_bytes());
    [time_low, time_high, port_0, port_1]
}

pub(crate) fn decode_watchdog(data: &Data) -> Watchdog {
    Watchdog { tenths: word_at(data, 0), safe_outputs: word_at(data, 2) }
}

pub(crate) fn decode_peer_state(wire: u8) -> PeerState {
    match wire {
        0 => PeerState::Unused,
        1 | 2 | 5 | 6 => PeerState::Connected,
        3 | 4 => PeerState::Broken,
        other => PeerState::Other(other),
    }
}
