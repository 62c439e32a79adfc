//! What a port's driver says about the bytes that it hands over.

use std::fmt;
use std::ops::Range;

/// The outcome of one read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Received {
    /// 0 means nothing yet.
    pub length: usize,
    pub damage: Option<Damage>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Damage {
    pub cause: DamageCause,
    /// The part of the buffer that cannot be trusted. It is empty if bytes were lost and none came.
    pub bytes: Range<usize>,
}

/// From the least to the most grave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum DamageCause {
    /// Bad parity, and the byte that the program chose for that stands in the buffer.
    Replaced,
    /// On a line with parity, Linux reports a framing error as this too.
    Parity,
    Framing,
    Overrun,
}

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.cause {
            DamageCause::Replaced | DamageCause::Parity => "a parity error",
            DamageCause::Framing => "a framing error",
            DamageCause::Overrun => "an overrun, which lost bytes",
        })
    }
}
