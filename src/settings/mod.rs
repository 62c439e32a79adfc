//! Settings for programs that cannot be rebuilt: `fieldio.ini` and the `FIELDIO_*` variables.

mod keys;
mod map;
mod sources;
mod words;

use std::env;
use std::path::Path;
use std::time::Duration;

pub(crate) use keys::{BitOrder, CounterClear, Rts};
pub(crate) use map::{AddressMap, SerialTarget};
pub use words::{parse_switch, parse_time, unquoted};

use crate::link::os;
use crate::{text_file, trace};

const ERROR_LOG: &str = "fieldio-error.log";
/// A program may try its open again without end.
const MAX_ERROR_LOG_SIZE: u64 = 64 << 10;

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
    /// The file and line, or the variable, to blame if the trace cannot be written.
    trace_place: String,
}

impl Settings {
    /// Reads the file that `FIELDIO_CONFIG` names, else `fieldio.ini` beside the program, else beside the
    /// library; then the environment. It points the process's trace where they say.
    ///
    /// An error also goes into `fieldio-error.log`, since a program without source cannot show it.
    pub fn load() -> Result<Self, SettingsError> {
        let file = sources::find_file();
        Self::load_from(file.as_deref()).inspect_err(|error| report(error, file.as_deref()))
    }

    fn load_from(file: Option<&Path>) -> Result<Self, SettingsError> {
        let settings = sources::read(file)?;
        trace::set_sink(settings.trace.clone()).map_err(|error| {
            let file = match &settings.trace {
                Some(trace::Sink::File(path)) => path.as_path(),
                _ => Path::new("stderr"),
            };
            SettingsError {
                place: settings.trace_place.clone(),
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

/// Beside the settings file, else in the temporary folder; and to a debugger.
fn report(error: &SettingsError, file: Option<&Path>) {
    let line = trace::stamped(format_args!("fieldio refuses its settings: {error}"));
    os::tell_debugger(&line);
    let logs =
        file.map(|file| file.with_file_name(ERROR_LOG)).into_iter().chain([env::temp_dir().join(ERROR_LOG)]);
    // Anyone can leave a link in a shared folder, and point it at a file of ours.
    logs.filter(|log| !log.is_symlink()).any(|log| trace::append(&log, &line, MAX_ERROR_LOG_SIZE).is_ok());
}
