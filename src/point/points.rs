//! What a point is.

use super::form::{Form, Kind, Spot};

/// The values of [`Point::group`].
pub(crate) mod group {
    pub const INPUTS: &str = "inputs";
    pub const OUTPUTS: &str = "outputs";
    pub const ACTIVE: &str = "active";
    pub const COUNTERS: &str = "counters";
    pub const ANALOG: &str = "analog";
    pub const POWER: &str = "power";
    pub const MEMORY: &str = "memory";
}

pub(super) const ACTIVE: &str = ".active";
/// Tells an output from an input of the same name, which a module with both has.
pub(super) const OUT: &str = ".out";

/// A value of a device that has a name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Point {
    /// As it is printed on the device. Letter case and `_` do not matter.
    pub name: String,
    /// What sort of value it has.
    pub kind: Kind,
    /// Its least value.
    pub min: f64,
    /// Its greatest value.
    pub max: f64,
    /// Whether the device can tell its value.
    pub readable: bool,
    /// Whether it can be set.
    pub writable: bool,
    /// `inputs`, `outputs`, `active`, `counters`, `analog`, `power` or `memory`.
    pub group: &'static str,
    /// 1, except where a list has one entry for a whole memory: then how many addresses that has.
    pub count: u32,
    pub(crate) spot: Spot,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    Write,
    Both,
}

impl Point {
    pub(super) fn new(name: String, group: &'static str, access: Access, spot: Spot) -> Self {
        let ((min, max), kind) = (spot.form.range(), spot.form.kind());
        let (readable, writable) = (access != Access::Write, access != Access::Read);
        Self { name, kind, min, max, readable, writable, group, count: 1, spot }
    }

    /// Its name under the heading of its group.
    #[doc(hidden)]
    pub fn label(&self) -> &str {
        [".count", ACTIVE, OUT].iter().find_map(|suffix| self.name.strip_suffix(suffix)).unwrap_or(&self.name)
    }

    /// A value without the digits that widening a single would add.
    #[doc(hidden)]
    pub fn shortest(&self, value: f64) -> f64 {
        let is_single = matches!(self.spot.form, Form::Single | Form::Float(_));
        if is_single { (value as f32).to_string().parse().unwrap_or(value) } else { value }
    }
}
