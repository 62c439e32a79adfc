//! Settings for programs that cannot be rebuilt: `fieldio.ini` and the `FIELDIO_*` variables.

mod keys;
mod map;
mod sources;
mod words;

use std::path::Path;
use std::time::Duration;

pub(crate) use keys::{BitOrder, CounterClear, Rts};
pub(crate) use map::{AddressMap, SerialTarget};
pub use words::{parse_switch, parse_time};

use crate::{text_file, trace};

/// A setting is malformed. The text names the file and line, or the variable, and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct SettingsError {
    place: String,
    cause: String,
}

/// The address map, the trace and the compatibility switches. `docs/settings.md` lists them.
///
/// [`Settings::default`] maps nothing and has every switch at its default.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub(crate) map: AddressMap,
    /// Between a TCP connection and its first request, outside the call's timeout.
    pub(crate) connect_delay: Duration,
    pub(crate) counter_clear: CounterClear,
    /// Treat the EMD-8216 program's `Host_Port` as 0.
    pub(crate) emd_any_host_port: bool,
    pub(crate) hei_live_key: bool,
    pub(crate) iocard_bit_order: BitOrder,
    pub(crate) serial_echo: bool,
    /// The least silence before each request on a bus.
    pub(crate) serial_gap: Duration,
    pub(crate) serial_rts: Rts,
    trace: Option<trace::Sink>,
}

impl Settings {
    /// Reads `fieldio.ini` beside the program (or the file `FIELDIO_CONFIG` names), then the
    /// environment, and points the process's trace where they say.
    pub fn load() -> Result<Self, SettingsError> {
        let settings = sources::read()?;
        trace::set_sink(settings.trace.clone()).map_err(|error| {
            let file = match &settings.trace {
                Some(trace::Sink::File(path)) => path.as_path(),
                _ => Path::new("stderr"),
            };
            SettingsError {
                place: "FIELDIO_TRACE".into(),
                cause: format!("cannot write {}: {error}", file.display()),
            }
        })?;
        Ok(settings)
    }

    /// Parses the text of a `fieldio.ini`. It reads no environment and leaves the trace as it is.
    pub fn parse(text: &str) -> Result<Self, SettingsError> {
        sources::parse_ini(&text_file::normalise(text), Path::new("fieldio.ini"))
    }
}
