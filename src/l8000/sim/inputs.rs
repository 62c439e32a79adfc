//! A module's inputs, with their latches and counters. Levels are as the module reports them.

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counter {
    pub count: u16,
    pub overflowed: bool,
}

/// The stored settings that counting follows.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counting {
    pub rising_edge: bool,
    /// Wrap round and set the flag, rather than stop at 65535.
    pub overflow: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Inputs {
    pub levels: u32,
    pub latched_low: u32,
    pub latched_high: u32,
    /// As many as the Modbus map has room for.
    pub counters: [Counter; 32],
}

impl Inputs {
    pub fn change_to(&mut self, levels: u32, counting: Counting) {
        let (rose, fell) = (levels & !self.levels, self.levels & !levels);
        self.levels = levels;
        self.latched_high |= rose;
        self.latched_low |= fell;
        let counted = if counting.rising_edge { rose } else { fell };
        for channel in (0..self.counters.len()).filter(|channel| counted >> channel & 1 == 1) {
            self.count(channel, 1, counting);
        }
    }

    /// A pulse has both edges, whatever the level at rest.
    pub fn latch_pulse(&mut self, channel: usize) {
        self.latched_high |= 1 << channel;
        self.latched_low |= 1 << channel;
    }

    pub fn count(&mut self, channel: usize, edges: u32, counting: Counting) {
        let counter = &mut self.counters[channel];
        let total = u64::from(counter.count) + u64::from(edges);
        counter.count = match u16::try_from(total) {
            Ok(count) => count,
            Err(_) if counting.overflow => {
                counter.overflowed = true;
                total as u16
            }
            Err(_) => u16::MAX,
        };
    }

    pub fn clear_latches(&mut self) {
        (self.latched_low, self.latched_high) = (0, 0);
    }
}
