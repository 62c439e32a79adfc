//! The devices on the card's I2C port: eight port expanders at 0x20 to 0x27, and a memory at 0x50.

use std::collections::BTreeMap;

use crate::iocard::reply::number;

const CLOCK_KILOHERTZ: u32 = 12_800;

/// The first byte of a write chooses a register, and each byte after that moves on to the next.
struct Device {
    registers: Vec<u8>,
    chosen: usize,
}

impl Device {
    fn next_register(&mut self) -> &mut u8 {
        let index = self.chosen % self.registers.len();
        self.chosen = index + 1;
        &mut self.registers[index]
    }
}

pub(super) struct Bus(BTreeMap<u8, Device>);

impl Default for Bus {
    fn default() -> Self {
        let device = |size| Device { registers: vec![0; size], chosen: 0 };
        Self((0x20..=0x27).map(|address| (address, device(8))).chain([(0x50, device(256))]).collect())
    }
}

impl Bus {
    /// Carries out one step and gives its word of the reply. `None` is a bad step, or an absent device.
    pub fn run(&mut self, step: &str) -> Option<String> {
        let (letter, digits) = step.split_at_checked(1)?;
        if letter == "F" {
            let divider = (CLOCK_KILOHERTZ / 2).checked_div(number(digits, 10)?)?.checked_sub(2)?;
            return Some(format!("F{divider:03X}"));
        }
        let bytes = hex::decode(digits).ok()?;
        let (address, rest) = bytes.split_first()?;
        let device = self.0.get_mut(address)?;
        match (letter, rest) {
            ("W", []) => {}
            ("W", [register, data @ ..]) => {
                device.chosen = usize::from(*register);
                data.iter().for_each(|&byte| *device.next_register() = byte);
            }
            ("R", &[count]) => {
                let data: Vec<u8> = (0..count).map(|_| *device.next_register()).collect();
                return Some(format!("R{address:02X}{}", hex::encode_upper(data)));
            }
            _ => return None,
        }
        Some(step.into())
    }
}
