//! The I/O of an EBC's base. All data is in variable-length records, which [`records`](super::records) reads and builds.

use super::codes::{self, READ_BASE, READ_CONFIG, READ_IO, WRITE_CONFIG, WRITE_IO, WRITE_IO_NO_READ};
use super::reply::{Reply, unless_refused};
use super::request::{self, Request};
use super::{Device, Error, Fault};
use crate::link::{Begin, Exchange, Turn, run_all};

const READING: &str = "read the I/O";
const WRITING: &str = "write the outputs";

/// Whether some module in the base has something to report. [`Device::module_status`] has the details.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alerts {
    /// A module has an error, so its values may be wrong.
    pub error: bool,
    /// A module has a warning.
    pub warning: bool,
    /// A module has information.
    pub information: bool,
}

impl Alerts {
    pub(super) fn of(reply: Reply<'_>) -> Self {
        let has = |bit: u16| reply.status & bit != 0;
        Self { error: has(0x1000), warning: has(0x2000), information: has(0x4000) }
    }

    /// Whether there is anything to report.
    pub fn any(self) -> bool {
        self != Self::default()
    }
}

/// What an I/O call returns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct IoState {
    /// The records, as the module sent them.
    pub records: Vec<u8>,
    /// Whether a module in the base has something to report.
    pub alerts: Alerts,
}

impl IoState {
    fn of(reply: Reply<'_>) -> Self {
        Self { records: reply.data.into(), alerts: Alerts::of(reply) }
    }
}

/// A base definition has no status word, so a reply of one word can only be a refusal.
fn base_records(payload: &[u8]) -> Result<Vec<u8>, Fault> {
    match *payload {
        [] => Err(Fault::Malformed("is empty")),
        [low, high] if low != codes::NEW_FORMAT && [low, high] != [0, 0] => {
            Err(Fault::Refused(u16::from_le_bytes([low, high])))
        }
        _ => Ok(payload.into()),
    }
}

impl Device {
    /// Reads the inputs and outputs of the whole base, and feeds the link watchdog.
    pub fn read_io(&self) -> Result<IoState, Error> {
        self.query_state(READING, &request::read_records(READ_IO, true))
    }

    /// [`Self::read_io`] into `state`, whose memory is used again. On failure it is left as it was.
    pub fn read_io_into(&self, state: &mut IoState) -> Result<(), Error> {
        self.query_accepted(READING, &request::read_records(READ_IO, true), |reply| {
            reply.data.clone_into(&mut state.records);
            state.alerts = Alerts::of(reply);
            Ok(())
        })
    }

    /// Writes output records, feeds the link watchdog, and returns what [`Self::read_io`] would.
    pub fn write_io(&self, records: &[u8]) -> Result<IoState, Error> {
        self.query_state(WRITING, &request::write_records(WRITE_IO, records))
    }

    /// [`Self::write_io`] without reading back. Old firmware lacks it.
    pub fn write_io_only(&self, records: &[u8]) -> Result<Alerts, Error> {
        let request = request::write_records(WRITE_IO_NO_READ, records);
        self.query_accepted(WRITING, &request, |reply| Ok(Alerts::of(reply)))
    }

    /// Feeds the link watchdog and does nothing else.
    pub fn pet(&self) -> Result<(), Error> {
        self.query("feed the watchdog", &request::pet(), unless_refused)
    }

    /// Reads the records that say which module is in each slot.
    pub fn base_definition(&self) -> Result<Vec<u8>, Error> {
        self.query("read the base definition", &request::read_records(READ_BASE, true), base_records)
    }

    /// Stores the definitions of modules that the controller cannot detect, and returns the whole base's.
    pub fn write_base_definition(&self, records: &[u8]) -> Result<Vec<u8>, Error> {
        self.query_accepted("write the base definition", &request::write_base(records), |reply| {
            Ok(reply.data.into())
        })
    }

    /// Has the controller look at its slots again, and returns the new base definition.
    /// `clear_image` also clears its image of the I/O.
    pub fn rescan_base(&self, clear_image: bool) -> Result<Vec<u8>, Error> {
        self.query("rescan the base", &request::rescan_base(clear_image.into()), base_records)
    }

    /// Reads each module's error, warning and information records. `reset` clears them afterwards.
    pub fn module_status(&self, reset: bool) -> Result<IoState, Error> {
        self.query_state("read the module status", &request::read_module_status(true, reset))
    }

    /// Reads the configuration records of Terminator analog modules.
    pub fn read_config(&self) -> Result<IoState, Error> {
        self.query_state("read the configuration", &request::read_records(READ_CONFIG, true))
    }

    /// Writes configuration records, and returns the module's.
    pub fn write_config(&self, records: &[u8]) -> Result<IoState, Error> {
        self.query_state("write the configuration", &request::write_records(WRITE_CONFIG, records))
    }

    fn query_state(&self, operation: &'static str, request: &Request) -> Result<IoState, Error> {
        self.query_accepted(operation, request, |reply| Ok(IoState::of(reply)))
    }

    /// Starts [`Self::read_io`] for `run_all`. `finish` gets the reply, whose `data` are the records.
    pub(super) fn begin_read_io<T>(
        &self,
        turn: Turn,
        finish: impl FnOnce(Result<Reply<'_>, Error>) -> T,
    ) -> Begin<impl Exchange<Output = T>> {
        self.begin(turn, READING, request::read_records(READ_IO, true), finish)
    }
}

/// [`Device::read_io`] on all devices at once. It costs about one round trip, and a dead device spoils
/// no other's result.
pub fn read_io_many(devices: &[&Device]) -> Vec<Result<IoState, Error>> {
    collect(devices.len(), |index, turn| devices[index].begin_read_io(turn, |reply| reply.map(IoState::of)))
}

/// [`Device::write_io`] on all devices at once, each with its own records.
pub fn write_io_many(writes: &[(&Device, &[u8])]) -> Vec<Result<IoState, Error>> {
    collect(writes.len(), |index, turn| {
        let (device, records) = writes[index];
        device.begin(turn, WRITING, request::write_records(WRITE_IO, records), |reply| reply.map(IoState::of))
    })
}

fn collect<E: Exchange>(count: usize, begin: impl FnMut(usize, Turn) -> Begin<E>) -> Vec<E::Output> {
    let mut results: Vec<Option<E::Output>> = (0..count).map(|_| None).collect();
    run_all(count, begin, |index, result| results[index] = Some(result));
    results.into_iter().flatten().collect()
}
