//! The vendor's C layouts of a program step. Neither is the layout on the wire.

use crate::emd8216::{ExtendedStep, OutputMode, Step, TimerMode};

/// One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct StandaloneData {
    /// The inputs to watch.
    pub in_point_bit: u16,
    /// Their levels that trigger the step.
    pub in_state_bit: u16,
    /// The time, in ticks of 5 ms.
    pub timer_value: u16,
    /// The outputs to act on.
    pub out_point_bit: u16,
    /// 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
    /// program does; 7 the inputs stop the timer of the step before.
    pub timer_mode: u8,
    /// 0 inactive, 1 active, 2 toggle.
    pub out_mode: u8,
}

/// One step for later firmware. Each pair has a byte per port.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct V_StandaloneData {
    pub timer_value: u32,
    pub in_virtual_point_bit: [u8; 2],
    pub in_virtual_state_bit: [u8; 2],
    pub out_virtual_point_bit: [u8; 2],
    pub in_point_bit: [u8; 2],
    pub in_state_bit: [u8; 2],
    pub out_point_bit: [u8; 2],
    pub control_mode: u8,
    pub out_mode: u8,
    pub disconnect_mask: [u8; 4],
}

const _: () = assert!(size_of::<StandaloneData>() == 10 && size_of::<PaddedVStep>() == 24);

/// [`V_StandaloneData`] with its two bytes of padding spelt out, so that a read leaves zeros there.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct PaddedVStep {
    timer_value: u32,
    pairs: [[u8; 2]; 6],
    control_mode: u8,
    out_mode: u8,
    disconnect_mask: [u8; 4],
    padding: [u8; 2],
}

const _: () = assert!(
    size_of::<V_StandaloneData>() == 24 && std::mem::offset_of!(V_StandaloneData, control_mode) == 16
);

impl From<StandaloneData> for Step {
    fn from(step: StandaloneData) -> Self {
        Self {
            input_points: step.in_point_bit,
            input_states: step.in_state_bit,
            timer_mode: TimerMode(step.timer_mode),
            ticks: step.timer_value,
            output_points: step.out_point_bit,
            output_mode: OutputMode(step.out_mode),
        }
    }
}

impl From<Step> for StandaloneData {
    fn from(step: Step) -> Self {
        Self {
            in_point_bit: step.input_points,
            in_state_bit: step.input_states,
            timer_value: step.ticks,
            out_point_bit: step.output_points,
            timer_mode: step.timer_mode.0,
            out_mode: step.output_mode.0,
        }
    }
}

impl From<PaddedVStep> for ExtendedStep {
    fn from(step: PaddedVStep) -> Self {
        let [
            virtual_input_points,
            virtual_input_states,
            virtual_output_points,
            input_points,
            input_states,
            output_points,
        ] = step.pairs;
        Self {
            control_mode: step.control_mode,
            output_mode: step.out_mode,
            timer_value: step.timer_value,
            input_points,
            virtual_input_points,
            input_states,
            virtual_input_states,
            output_points,
            virtual_output_points,
            disconnect_mask: step.disconnect_mask,
        }
    }
}

impl From<ExtendedStep> for PaddedVStep {
    fn from(step: ExtendedStep) -> Self {
        Self {
            timer_value: step.timer_value,
            pairs: [
                step.virtual_input_points,
                step.virtual_input_states,
                step.virtual_output_points,
                step.input_points,
                step.input_states,
                step.output_points,
            ],
            control_mode: step.control_mode,
            out_mode: step.output_mode,
            disconnect_mask: step.disconnect_mask,
            padding: [0; 2],
        }
    }
}
