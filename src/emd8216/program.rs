//! Standalone programs: rules that a module runs by itself, on a 5 ms tick.

use super::ArgumentError;

/// The most steps that a module stores.
pub const MAX_STEPS: usize = 32;

/// What starts a step's timer, and what the timer does. A module may return a code that has no name here.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TimerMode(pub u8);

impl TimerMode {
    /// No timer: the inputs act on the outputs at once.
    pub const UNUSED: Self = Self(0);
    /// The inputs act on the outputs after the time.
    pub const INPUT_DELAY: Self = Self(1);
    /// The inputs start a pulse that lasts the time.
    pub const INPUT_PULSE: Self = Self(2);
    /// The inputs start toggling the outputs, once per time.
    pub const INPUT_PERIODIC: Self = Self(3);
    /// The start of the program acts on the outputs after the time.
    pub const TIMER_DELAY: Self = Self(4);
    /// The start of the program starts a pulse.
    pub const TIMER_PULSE: Self = Self(5);
    /// The start of the program starts toggling the outputs.
    pub const TIMER_PERIODIC: Self = Self(6);
    /// The inputs stop the timer of the step before this one.
    pub const TIMER_OFF: Self = Self(7);
}

#[doc(hidden)]
impl TimerMode {
    /// If not, the start of the program triggers the step.
    pub fn watches_inputs(self) -> bool {
        !matches!(self, Self::TIMER_DELAY | Self::TIMER_PULSE | Self::TIMER_PERIODIC)
    }

    pub fn has_time(self) -> bool {
        !matches!(self, Self::UNUSED | Self::TIMER_OFF)
    }

    pub fn is_pulse(self) -> bool {
        matches!(self, Self::INPUT_PULSE | Self::TIMER_PULSE)
    }

    pub fn is_periodic(self) -> bool {
        matches!(self, Self::INPUT_PERIODIC | Self::TIMER_PERIODIC)
    }
}

/// What a step does to its outputs. For a pulse it is the level during the pulse.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OutputMode(pub u8);

impl OutputMode {
    /// Switches them off.
    pub const INACTIVE: Self = Self(0);
    /// Switches them on.
    pub const ACTIVE: Self = Self(1);
    /// Toggles them.
    pub const CHANGE: Self = Self(2);
}

/// One rule. In each word, bit 0 is IO_00 and bit 15 is IO_17. A step of all zeros ends the program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Step {
    /// The inputs to watch.
    pub input_points: u16,
    /// The levels of those inputs that trigger the step.
    pub input_states: u16,
    /// The timer's role.
    pub timer_mode: TimerMode,
    /// The timer's time, in ticks of 5 ms.
    pub ticks: u16,
    /// The outputs to act on.
    pub output_points: u16,
    /// What to do to them.
    pub output_mode: OutputMode,
}

/// One rule of later firmware, which also has virtual points. The meaning of its values is not documented,
/// so they pass through unchecked. Each pair is probably one byte per port.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExtendedStep {
    /// Probably a [`TimerMode`].
    pub control_mode: u8,
    /// Probably an [`OutputMode`].
    pub output_mode: u8,
    /// The timer's time.
    pub timer_value: u32,
    /// The inputs to watch.
    pub input_points: [u8; 2],
    /// The virtual inputs to watch.
    pub virtual_input_points: [u8; 2],
    /// The levels of the inputs that trigger the step.
    pub input_states: [u8; 2],
    /// The levels of the virtual inputs that trigger the step.
    pub virtual_input_states: [u8; 2],
    /// The outputs to act on.
    pub output_points: [u8; 2],
    /// The virtual outputs to act on.
    pub virtual_output_points: [u8; 2],
    /// Probably one byte per peer.
    pub disconnect_mask: [u8; 4],
}

/// A program of [`Step`]s, or of [`ExtendedStep`]s.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program<S = Step> {
    /// From 1 to [`MAX_STEPS`] to write; a module without a program returns none.
    pub steps: Vec<S>,
    /// Whether the module starts the program by itself when it is switched on.
    pub start_at_power_on: bool,
}

/// A program as read from a module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredProgram<S = Step> {
    /// What is stored.
    pub program: Program<S>,
    /// Whether it is running now.
    pub running: bool,
    /// The vendor's API returns this byte as the module sent it.
    pub(crate) power_on_byte: u8,
}

impl<S> StoredProgram<S> {
    pub(super) fn new(steps: Vec<S>, running: bool, power_on_byte: u8) -> Self {
        Self { program: Program { steps, start_at_power_on: power_on_byte != 0 }, running, power_on_byte }
    }
}

pub(crate) fn check_step_count(count: usize) -> Result<(), ArgumentError> {
    if (1..=MAX_STEPS).contains(&count) { Ok(()) } else { Err(ArgumentError::StepCount(count)) }
}

impl Program {
    /// Checks what every module demands: the number of steps, and known modes.
    pub fn check(&self) -> Result<(), ArgumentError> {
        check_step_count(self.steps.len())?;
        for (index, step) in self.steps.iter().enumerate() {
            if step.timer_mode.0 > TimerMode::TIMER_OFF.0 {
                return Err(ArgumentError::TimerMode { index, mode: step.timer_mode.0 });
            }
            if step.output_mode.0 > OutputMode::CHANGE.0 {
                return Err(ArgumentError::OutputMode { index, mode: step.output_mode.0 });
            }
        }
        Ok(())
    }
}
