//! Where a point's raw value lies in its device, and how it becomes a number.

/// What sort of value a point has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// 0 or 1.
    Discrete,
    /// A counter. Writing 0 clears it, and no other value can be written.
    Count,
    /// A whole number.
    Integer,
    /// A floating-point number.
    Real,
}

/// A point in its family's own terms. An area is what one kind of request reads, and `index` a cell of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spot {
    pub area: u8,
    pub index: u32,
    pub form: Form,
}

impl Spot {
    pub const fn new(area: u8, index: u32, form: Form) -> Self {
        Self { area, index, form }
    }

    /// The cell after its last.
    pub fn end(self) -> u32 {
        self.index + self.form.cells()
    }
}

/// Which half of a 32-bit value has the lower address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WordOrder {
    HighFirst,
    LowFirst,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Bit,
    /// A bit, as 1 when it equals the level that an active input has.
    Active,
    /// With its width in bits.
    Count(u8),
    /// With its width in bits.
    Unsigned(u8),
    /// A cell that is itself an IEEE single.
    Single,
    Double,
    /// A word in two's complement.
    Signed,
    /// A word of four decimal digits.
    Bcd,
    /// Two words, unsigned.
    Long(WordOrder),
    /// Two words, an IEEE single.
    Float(WordOrder),
}

impl WordOrder {
    fn join(self, [first, second]: [f64; 2]) -> u32 {
        let (high, low) = if self == Self::HighFirst { (first, second) } else { (second, first) };
        (high as u32) << 16 | low as u32
    }

    fn split(self, bits: u32) -> [f64; 2] {
        let (high, low) = ((bits >> 16).into(), (bits & 0xFFFF).into());
        if self == Self::HighFirst { [high, low] } else { [low, high] }
    }
}

impl Form {
    pub fn cells(self) -> u32 {
        if matches!(self, Self::Long(_) | Self::Float(_)) { 2 } else { 1 }
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Bit | Self::Active => Kind::Discrete,
            Self::Count(_) => Kind::Count,
            Self::Unsigned(_) | Self::Signed | Self::Bcd | Self::Long(_) => Kind::Integer,
            Self::Single | Self::Double | Self::Float(_) => Kind::Real,
        }
    }

    pub fn range(self) -> (f64, f64) {
        match self {
            Self::Bit | Self::Active => (0.0, 1.0),
            Self::Count(bits) | Self::Unsigned(bits) => (0.0, ((1_u64 << bits) - 1) as f64),
            Self::Signed => (i16::MIN.into(), i16::MAX.into()),
            Self::Bcd => (0.0, 9999.0),
            Self::Long(_) => (0.0, u32::MAX.into()),
            Self::Single | Self::Float(_) => (f32::MIN.into(), f32::MAX.into()),
            Self::Double => (f64::MIN, f64::MAX),
        }
    }

    /// `None` for a word that is not BCD.
    pub fn decode(self, cells: [f64; 2]) -> Option<f64> {
        let word = cells[0] as u16;
        Some(match self {
            Self::Bit | Self::Active | Self::Count(_) | Self::Unsigned(_) | Self::Single | Self::Double => {
                cells[0]
            }
            Self::Signed => (word as i16).into(),
            Self::Bcd => {
                let mut digits = [12, 8, 4, 0].into_iter().map(|shift| word >> shift & 0xF);
                digits.try_fold(0, |number, digit| (digit < 10).then(|| number * 10 + digit))?.into()
            }
            Self::Long(order) => order.join(cells).into(),
            Self::Float(order) => f32::from_bits(order.join(cells)).into(),
        })
    }

    /// The cells for a value, or what would have been allowed.
    pub fn encode(self, value: f64) -> Result<[f64; 2], String> {
        let (least, most) = self.range();
        let fits = (least..=most).contains(&value);
        match self.kind() {
            Kind::Count if value != 0.0 => return Err("only 0, which clears it".into()),
            Kind::Discrete if value != 0.0 && value != 1.0 => return Err("0 or 1".into()),
            Kind::Integer if !fits || value.fract() != 0.0 => {
                return Err(format!("a whole number from {} to {}", least as i64, most as i64));
            }
            Kind::Real if !fits => return Err("a finite number that its format can hold".into()),
            Kind::Count | Kind::Discrete | Kind::Integer | Kind::Real => {}
        }
        let cell = match self {
            Self::Bit | Self::Active | Self::Count(_) | Self::Unsigned(_) | Self::Single | Self::Double => {
                value
            }
            Self::Signed => (value as i16 as u16).into(),
            Self::Bcd => {
                let digits = [1000, 100, 10, 1].map(|place| value as u16 / place % 10);
                digits.into_iter().fold(0, |word, digit| word << 4 | digit).into()
            }
            Self::Long(order) => return Ok(order.split(value as u32)),
            Self::Float(order) => return Ok(order.split((value as f32).to_bits())),
        };
        Ok([cell, 0.0])
    }
}

#[cfg(test)]
mod tests {
    use super::WordOrder::{HighFirst, LowFirst};
    use super::*;

    #[test]
    fn each_form_has_its_published_words() {
        for (form, value, words) in [
            (Form::Signed, -2.0, [0xFFFE, 0]),
            (Form::Bcd, 1209.0, [0x1209, 0]),
            (Form::Long(HighFirst), 65_538.0, [1, 2]),
            (Form::Long(LowFirst), 65_538.0, [2, 1]),
            (Form::Float(HighFirst), -2.5, [0xC020, 0]),
            (Form::Float(LowFirst), 1.0, [0, 0x3F80]),
        ] {
            let cells = words.map(|word: u16| f64::from(word));
            assert_eq!((form.encode(value), form.decode(cells)), (Ok(cells), Some(value)), "{form:?}");
        }
    }

    #[test]
    fn exactly_ten_thousand_words_are_bcd() {
        assert_eq!((0..=u16::MAX).filter_map(|word| Form::Bcd.decode([word.into(), 0.0])).count(), 10_000);
    }
}
