//! The models, and where each keeps its channels in an ASCII reply.

use std::fmt;

/// An L-8000 model. Channels count from 0, so relay RL1 is output 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Model {
    name: &'static str,
    number: u16,
    inputs: u8,
    outputs: u8,
    active_input_reads: bool,
}

/// `number` is the name's digits read as hex, as Modbus reports them.
const fn model(name: &'static str, number: u16, inputs: u8, outputs: u8, active_input_reads: u8) -> Model {
    Model { name, number, inputs, outputs, active_input_reads: active_input_reads == 1 }
}

impl Model {
    /// Every model.
    pub const ALL: &'static [Self] = &[
        model("8041", 0x8041, 14, 0, 0),
        model("8042", 0x8042, 0, 13, 0),
        model("8043", 0x8043, 0, 16, 0),
        model("8044", 0x8044, 4, 8, 0),
        model("8045", 0x8045, 0, 16, 0),
        model("8050", 0x8050, 8, 8, 0),
        model("8050A", 0x8050, 8, 8, 1),
        model("8051", 0x8051, 16, 0, 1),
        model("8052", 0x8052, 8, 0, 1),
        model("8053", 0x8053, 16, 0, 0),
        model("8055", 0x8055, 8, 8, 1),
        model("8058", 0x8058, 8, 0, 1),
        model("8059", 0x8059, 8, 0, 1),
        model("8060", 0x8060, 4, 4, 0),
        model("8063", 0x8063, 8, 3, 0),
        model("8063A", 0x8063, 8, 3, 0),
        model("8063B", 0x8063, 8, 3, 0),
        model("8065", 0x8065, 5, 5, 0),
        model("8065A", 0x8065, 4, 5, 0),
        model("8065B", 0x8065, 4, 5, 0),
        model("8066", 0x8066, 0, 8, 0),
        model("8067", 0x8067, 0, 8, 0),
        model("8067A", 0x8067, 0, 8, 0),
    ];

    /// Finds `8050`, `L-8050` or `l8050d`. A final D only adds LEDs, and an F an INIT switch.
    pub fn find(name: &str) -> Option<Self> {
        let name = name.trim();
        let name = name.strip_prefix(['L', 'l']).map_or(name, |rest| rest.strip_prefix('-').unwrap_or(rest));
        let name = name.strip_suffix(['F', 'f']).map_or(name, |rest| rest.strip_suffix('_').unwrap_or(rest));
        let name = name.strip_suffix(['D', 'd']).unwrap_or(name);
        // The manual's name for the 8052 without LEDs.
        let name = if name.eq_ignore_ascii_case("8052B") { "8052" } else { name };
        Self::ALL.iter().copied().find(|model| model.name.eq_ignore_ascii_case(name))
    }

    /// The name without the `L-`, such as `8063A`.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The number of inputs.
    pub fn inputs(self) -> u8 {
        self.inputs
    }

    /// The number of outputs.
    pub fn outputs(self) -> u8 {
        self.outputs
    }

    /// What an active input reads with the factory's settings.
    pub fn active_input_reads(self) -> bool {
        self.active_input_reads
    }

    /// 0x8050 for the 8050 and the 8050A.
    pub(crate) fn number(self) -> u16 {
        self.number
    }

    pub(crate) fn input_mask(self) -> u32 {
        (1 << self.inputs) - 1
    }

    pub(crate) fn output_mask(self) -> u32 {
        (1 << self.outputs) - 1
    }

    /// The number of hex digits in the write `@AA(data)`.
    pub(crate) fn output_digits(self) -> usize {
        match self.outputs {
            ..=4 => 1,
            5..=8 => 2,
            _ => 4,
        }
    }

    /// The four hex digits of `$AA6`, `$AA4`, `$AALS`, `@AA` and `~AA4V`, from the channels.
    #[cfg(any(test, feature = "tool"))]
    pub(crate) fn pack(self, inputs: u32, outputs: u32) -> u16 {
        let (input_shift, output_shift) = self.shifts();
        ((inputs & self.input_mask()) << input_shift | (outputs & self.output_mask()) << output_shift) as u16
    }

    /// The inputs and the outputs, from those four digits.
    pub(crate) fn unpack(self, data: u16) -> (u32, u32) {
        let (input_shift, output_shift) = self.shifts();
        let data = u32::from(data);
        (data >> input_shift & self.input_mask(), data >> output_shift & self.output_mask())
    }

    /// A bank of up to eight channels takes the first byte, and outputs come before inputs.
    fn shifts(self) -> (u32, u32) {
        (if self.outputs == 0 && self.inputs <= 8 { 8 } else { 0 }, if self.outputs <= 8 { 8 } else { 0 })
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "L-{}", self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_match_in_every_spelling() {
        for name in ["8063A", "L-8063A", " l8063ad "] {
            assert_eq!(Model::find(name).map(Model::name), Some("8063A"));
        }
        for name in ["8043F", "8050F", "8050DF", "8052F", "8052B", "l-8053f", "8065DF", "L-8067_F"] {
            assert!(
                Model::find(name).is_some_and(|model| name.contains(model.name()) && model.name().len() == 4)
            );
        }
        for name in ["", "F", "8050FF", "L", "8064", "7050", "8050B", "8050DD"] {
            assert_eq!(Model::find(name), None);
        }
    }

    #[test]
    fn each_layout_puts_its_channels_in_the_right_byte() {
        for (name, data, channels) in [
            ("8041", 0x1A7D, (0x1A7D, 0)),
            ("8042", 0x1A7D, (0, 0x1A7D)),
            ("8050", 0x3A7C, (0x7C, 0x3A)),
            ("8052", 0x7C00, (0x7C, 0)),
            ("8060", 0x0F05, (5, 15)),
            ("8067", 0x8100, (0, 0x81)),
        ] {
            let model = Model::find(name).unwrap();
            assert_eq!(model.unpack(data), channels, "{name}");
            assert_eq!(model.pack(channels.0, channels.1), data, "{name}");
        }
    }
}
