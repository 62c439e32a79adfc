//! One reading of all of a device's channels.

use std::time::{Duration, Instant};

use fieldio::ErrorKind;
use fieldio::device::{Device, Driver, Error};
use fieldio::emd8216::Port;

/// Counters take one part in this many of a device's time. In ASCII each costs an exchange on the bus.
const COUNTER_SHARE: u32 = 10;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Channel {
    pub name: String,
    pub on: bool,
    pub count: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Sample {
    pub model: String,
    pub inputs: Vec<Channel>,
    pub outputs: Vec<Channel>,
    /// How long the first row of levels took to read.
    pub reply_time: Duration,
}

/// An open device, and its latest counts.
pub struct Sampler {
    pub device: Device,
    counts: Vec<u32>,
    /// None if there are no counters to read.
    counts_due: Option<Instant>,
}

impl Sampler {
    pub fn new(device: Device, with_counters: bool) -> Self {
        Self { device, counts: Vec::new(), counts_due: with_counters.then(Instant::now) }
    }

    pub fn read(&mut self) -> Result<Sample, Error> {
        // First, so that slow counters do not make the levels old before they are shown.
        self.refresh_counts()?;
        let device = &self.device;
        let start = Instant::now();
        let inputs = (device.input_count() > 0).then(|| device.read_inputs()).transpose()?;
        let input_time = inputs.is_some().then(|| start.elapsed());
        let outputs = match device.driver() {
            Driver::Emd8216(_) => inputs.clone(),
            // A device with no channels at all gets the driver's refusal.
            _ => {
                (device.output_count() > 0 || inputs.is_none()).then(|| device.read_outputs()).transpose()?
            }
        };
        let reply_time = input_time.unwrap_or_else(|| start.elapsed());

        let directions = self.directions()?;
        let is_set_as =
            |input: bool, channel: u32| directions.is_none_or(|word| (word >> channel & 1 != 0) == input);
        let inputs =
            inputs.iter().flat_map(|bits| bits.iter().zip(0..)).filter(|&(_, at)| is_set_as(true, at));
        let outputs =
            outputs.iter().flat_map(|bits| bits.iter().zip(0..)).filter(|&(_, at)| is_set_as(false, at));
        let channel = |name: Option<String>, on, count| Channel { name: name.unwrap_or_default(), on, count };
        Ok(Sample {
            model: device.model(),
            inputs: inputs
                .map(|(on, at)| channel(device.input_name(at), on, self.counts.get(at as usize).copied()))
                .collect(),
            outputs: outputs.map(|(on, at)| channel(device.output_name(at), on, None)).collect(),
            reply_time,
        })
    }

    /// Which points are inputs, on a device where that is a setting.
    fn directions(&self) -> Result<Option<u16>, Error> {
        Ok(match self.device.driver() {
            Driver::Emd8216(card) => {
                Some(u16::from_le_bytes([card.directions(Port::IO_0)?, card.directions(Port::IO_1)?]))
            }
            Driver::Emd8216Modbus(card) => Some(card.directions()?),
            _ => None,
        })
    }

    fn refresh_counts(&mut self) -> Result<(), Error> {
        let start = Instant::now();
        if self.counts_due.is_none_or(|due| start < due) {
            return Ok(());
        }
        self.counts = match self.read_counts() {
            Err(error) if matches!(error.kind(), ErrorKind::Refused | ErrorKind::Unsupported) => Vec::new(),
            counts => counts?,
        };
        self.counts_due = (!self.counts.is_empty()).then(|| start + start.elapsed() * COUNTER_SHARE);
        Ok(())
    }

    fn read_counts(&self) -> Result<Vec<u32>, Error> {
        Ok(match self.device.driver() {
            Driver::Emd8216(card) => [card.counters(Port::IO_0)?, card.counters(Port::IO_1)?].concat(),
            Driver::Emd8216Modbus(card) => card.counters()?.into(),
            Driver::L8000(module) if self.device.input_count() > 0 => {
                let mut counts = vec![0; self.device.input_count() as usize];
                module.read_counters(0, &mut counts)?;
                counts.into_iter().map(u32::from).collect()
            }
            _ => Vec::new(),
        })
    }
}
