//! What a program file holds.

use fieldio::emd8216::{ExtendedStep, Program, Step};

/// The version of the file format that is written. Every older one must stay readable.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnyProgram {
    Plain(Program),
    Extended(Program<ExtendedStep>),
}

impl AnyProgram {
    pub fn is_extended(&self) -> bool {
        matches!(self, Self::Extended(_))
    }

    pub fn plain_steps(&self) -> &[Step] {
        match self {
            Self::Plain(program) => &program.steps,
            Self::Extended(_) => &[],
        }
    }

    pub fn step_count(&self) -> usize {
        match self {
            Self::Plain(program) => program.steps.len(),
            Self::Extended(program) => program.steps.len(),
        }
    }

    pub fn starts_at_power_on(&self) -> bool {
        match self {
            Self::Plain(program) => program.start_at_power_on,
            Self::Extended(program) => program.start_at_power_on,
        }
    }

    pub fn without_power_on(&self) -> Self {
        match self.clone() {
            Self::Plain(program) => Self::Plain(Program { start_at_power_on: false, ..program }),
            Self::Extended(program) => Self::Extended(Program { start_at_power_on: false, ..program }),
        }
    }
}
