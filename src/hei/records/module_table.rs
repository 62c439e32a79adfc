//! The modules that each family of bases is known to take.

use Family::{Dl205, Dl405, Terminator};

use super::Module;
use super::module::LIST_OF_FORMATS;

/// A family of bases. The number is `PLCFamily` in the EBC's device definition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[non_exhaustive]
pub enum Family {
    /// DirectLOGIC 205.
    Dl205 = 2,
    /// DirectLOGIC 305.
    Dl305 = 3,
    /// DirectLOGIC 405.
    Dl405 = 4,
    /// Terminator I/O.
    Terminator = 10,
}

impl Family {
    /// The family with this number.
    pub fn from_code(code: u8) -> Option<Self> {
        [Dl205, Self::Dl305, Dl405, Terminator].into_iter().find(|&family| family as u8 == code)
    }
}

/// A row of the module table.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KnownModule {
    /// The bases that take it.
    pub family: Family,
    /// The generic module type.
    pub kind: u8,
    /// The module ID. Terminator modules of several sizes share one.
    pub id: u8,
    /// What it is, with the part number where the ID tells it.
    pub name: &'static str,
    /// False if the EBC sees the module only once a written base definition declares it.
    pub detectable: bool,
    /// `None` where it depends on the module's firmware.
    type_data: Option<&'static [u8]>,
}

const fn row(family: Family, kind: u8, id: u8, data: &'static [u8], name: &'static str) -> KnownModule {
    KnownModule { family, kind, id, name, detectable: true, type_data: Some(data) }
}

const fn varying(family: Family, kind: u8, id: u8, name: &'static str) -> KnownModule {
    KnownModule { type_data: None, ..row(family, kind, id, &[], name) }
}

const fn analog_405(id: u8, data: &'static [u8], name: &'static str) -> KnownModule {
    KnownModule { detectable: false, ..row(Dl405, 1, id, data, name) }
}

const fn terminator(id: u8, data: &'static [u8], name: &'static str) -> KnownModule {
    row(Terminator, LIST_OF_FORMATS, id, data, name)
}

impl Module<'_> {
    /// The family that a module of type 7 may give after its counts.
    pub fn family(&self) -> Option<Family> {
        Family::from_code(*self.after_pairs().get(1)?)
    }

    /// The module's entry in the table. The EBC gives its family in its device definition.
    pub fn known_as(&self, family: Family) -> Option<&'static KnownModule> {
        KnownModule::ALL
            .iter()
            .find(|known| (known.family, known.kind, known.id) == (family, self.kind(), self.id()))
    }
}

impl KnownModule {
    /// The table.
    pub const ALL: &[Self] = &[
        row(Dl205, 1, 0xFF, &[], "empty slot"),
        row(Dl205, 1, 0xEF, &[4, 0, 0, 0], "discrete input"),
        row(Dl205, 1, 0xFE, &[8, 0, 0, 0], "discrete input"),
        row(Dl205, 1, 0xBF, &[16, 0, 0, 0], "discrete input"),
        row(Dl205, 1, 0x7E, &[32, 0, 0, 0], "discrete input"),
        row(Dl205, 1, 0xDF, &[0, 4, 0, 0], "discrete output"),
        row(Dl205, 1, 0xFD, &[0, 8, 0, 0], "discrete output"),
        row(Dl205, 1, 0x7F, &[0, 16, 0, 0], "discrete output"),
        row(Dl205, 1, 0xF9, &[0, 32, 0, 0], "discrete output"),
        row(Dl205, 1, 0xF7, &[4, 4, 0, 0], "discrete input and output"),
        row(Dl205, 1, 0xFC, &[8, 8, 0, 0], "discrete input and output"),
        row(Dl205, 1, 0xFA, &[0, 0, 2, 0], "analog input"),
        row(Dl205, 1, 0x3E, &[0, 0, 4, 0], "analog input"),
        row(Dl205, 1, 0x3B, &[0, 0, 8, 0], "analog input"),
        row(Dl205, 1, 0xF6, &[0, 0, 0, 2], "analog output"),
        row(Dl205, 1, 0x3F, &[0, 0, 0, 2], "analog output"),
        row(Dl205, 1, 0x3D, &[0, 0, 4, 2], "analog input and output"),
        row(Dl205, 0xFF, 0xFB, &[], "counter interface"),
        row(Dl205, 0xFF, 0xEE, &[], "Z-01DM, H2-ECOM or H2-ERM"),
        row(Dl205, 0xFF, 0xDE, &[], "Z-02RM"),
        row(Dl205, 0xFF, 0xBE, &[], "Z-13RM"),
        row(Dl205, 0xFF, 0x50, &[0, 0, 0, 0], "H2-SERIO serial ports"),
        varying(Dl205, 5, 0x51, "H2-CTRIO counter"),
        row(Dl405, 1, 0x81, &[8, 0, 0, 0], "discrete input"),
        row(Dl405, 1, 0x82, &[16, 0, 0, 0], "discrete input"),
        row(Dl405, 1, 0x84, &[32, 0, 0, 0], "discrete input"),
        row(Dl405, 1, 0x87, &[64, 0, 0, 0], "discrete input"),
        row(Dl405, 1, 0x90, &[0, 8, 0, 0], "discrete output"),
        row(Dl405, 1, 0xA0, &[0, 16, 0, 0], "discrete output"),
        row(Dl405, 1, 0xC0, &[0, 32, 0, 0], "discrete output"),
        row(Dl405, 1, 0xF0, &[0, 64, 0, 0], "discrete output"),
        varying(Dl405, 3, 0x18, "high-speed counter"),
        varying(Dl405, 3, 0x1A, "H4-CTRIO counter"),
        analog_405(0x89, &[0, 0, 4, 0], "D4-04AD analog input"),
        analog_405(0xA9, &[0, 0, 4, 0], "F4-04AD analog input, two's complement"),
        analog_405(0xB9, &[0, 0, 4, 0], "F4-04AD analog input, 16 bits"),
        analog_405(0x99, &[0, 0, 4, 0], "F4-04ADS analog input"),
        analog_405(0x8A, &[0, 0, 8, 0], "F4-08AD or F4-08THM analog input"),
        analog_405(0xC8, &[0, 0, 0, 2], "D4-02DA analog output"),
        analog_405(0xC9, &[0, 0, 0, 4], "F4-04DA analog output"),
        analog_405(0xD9, &[0, 0, 0, 4], "F4-04DA-1 or F4-04DA-2 analog output"),
        analog_405(0xCA, &[0, 0, 0, 8], "F4-08DA-1 analog output"),
        analog_405(0xCB, &[0, 0, 0, 16], "F4-16DA-1 analog output"),
        terminator(0x11, &[1, 0x03, 8], "discrete input"),
        terminator(0x11, &[1, 0x03, 16], "discrete input"),
        terminator(0x12, &[1, 0x04, 8], "discrete output"),
        terminator(0x12, &[1, 0x04, 16], "discrete output"),
        terminator(0x25, &[1, 0x08, 8], "analog input"),
        terminator(0x25, &[1, 0x08, 16], "analog input"),
        terminator(0x26, &[2, 0x04, 8, 0x09, 8], "analog output"),
        terminator(0x26, &[2, 0x04, 8, 0x09, 16], "analog output"),
        varying(Terminator, LIST_OF_FORMATS, 0x38, "T1H-CTRIO counter"),
    ];

    /// The definition that declares this module. `None` if it depends on the module's firmware.
    pub fn definition(&self) -> Option<Module<'static>> {
        Module::new(self.kind, self.id, self.type_data?).ok()
    }
}
