//! One reading of all that is watched on a device.

use std::time::Duration;

use serde_json::Number;

/// A discrete point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Channel {
    /// As it is shown: the plant's name, if it has one.
    pub name: String,
    /// The device's name for it.
    pub point: String,
    pub on: bool,
    pub count: Option<u32>,
}

/// Any other point.
#[derive(Clone, Debug, PartialEq)]
pub struct Gauge {
    pub name: String,
    /// One point may fail on a device that is live, such as a word that is not BCD.
    pub value: Result<Number, String>,
    pub unit: String,
    pub is_counter: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Sample {
    pub model: String,
    pub inputs: Vec<Channel>,
    pub outputs: Vec<Channel>,
    pub gauges: Vec<Gauge>,
    /// What reading the device sets off, and why its counts could mislead.
    pub notes: Vec<String>,
    /// How long all but the counters took to read.
    pub reply_time: Duration,
}

impl Gauge {
    /// With its unit, for a person.
    pub fn shown(&self) -> String {
        self.value.as_ref().map_or("error".into(), |number| crate::plant::with_unit(number, &self.unit))
    }
}
