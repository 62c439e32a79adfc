//! The trace of calls and frames that `FIELDIO_TRACE` switches on.

mod log_file;

use std::fmt::{self, Write as _};
use std::io::{self, Write as _};
use std::ops::Range;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

pub(crate) use log_file::append;
use parking_lot::Mutex;

const MAX_FILE_SIZE: u64 = 4 << 20;

static ENABLED: AtomicBool = AtomicBool::new(false);
static SINK: Mutex<Option<Sink>> = Mutex::new(None);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Sink {
    Stderr,
    File(PathBuf),
}

/// Sends the whole process's trace to `sink`, or switches it off.
pub(crate) fn set_sink(sink: Option<Sink>) -> io::Result<()> {
    if let Some(Sink::File(path)) = &sink {
        log_file::check(path)?;
    }
    let mut current = SINK.lock();
    ENABLED.store(sink.is_some(), Ordering::Relaxed);
    *current = sink;
    Ok(())
}

#[inline]
pub(crate) fn enabled() -> bool {
    ENABLED.load(Ordering::Relaxed)
}

/// Traces a frame in hex. `event` is `sent`, `received` or `skipped`; `secrets` are shown as `**`.
#[inline]
pub(crate) fn frame(event: &str, peer: &dyn fmt::Display, bytes: &[u8], secrets: &[Range<usize>]) {
    if enabled() {
        write_line(format_args!("{event} {peer}:{}", MaskedHex { bytes, secrets }));
    }
}

/// Traces a call or an event.
#[inline]
pub(crate) fn line(text: fmt::Arguments<'_>) {
    if enabled() {
        write_line(text);
    }
}

/// A whole line of a log, with the time and the thread.
pub(crate) fn stamped(text: fmt::Arguments<'_>) -> String {
    // A plant PC with a flat clock battery can be before 1970, which humantime cannot show.
    let now = humantime::format_rfc3339_micros(SystemTime::now().max(SystemTime::UNIX_EPOCH));
    let mut line = format!("{now} [{}] ", crate::link::os::thread_id());
    // Error texts can quote a device, which must not reach a terminal as escapes.
    line.extend(text.to_string().chars().map(|c| if c.is_control() { '?' } else { c }));
    // Before Windows 10, Notepad knows no other line end.
    line + if cfg!(windows) { "\r\n" } else { "\n" }
}

/// A trace that cannot be written must not fail the call it describes, so errors are dropped.
#[cold]
fn write_line(text: fmt::Arguments<'_>) {
    let line = stamped(text);
    match &*SINK.lock() {
        Some(Sink::Stderr) if crate::link::os::stderr_accepts_output() => {
            let _ = io::stderr().write_all(line.as_bytes());
        }
        Some(Sink::File(path)) => {
            // A viewer on Windows may let nobody write to the file.
            let _ = append(path, &line, MAX_FILE_SIZE)
                .or_else(|_| append(&log_file::sibling(path, "more"), &line, MAX_FILE_SIZE));
        }
        _ => {}
    }
}

struct MaskedHex<'a> {
    bytes: &'a [u8],
    secrets: &'a [Range<usize>],
}

impl fmt::Display for MaskedHex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (offset, byte) in self.bytes.iter().enumerate() {
            f.write_char(' ')?;
            if self.secrets.iter().any(|secret| secret.contains(&offset)) {
                f.write_str("**")?;
            } else {
                write!(f, "{byte:02x}")?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn secrets_are_masked() {
        let shown = MaskedHex { bytes: &[1, 2, 3, 0xAB], secrets: &[1..3, 9..12] }.to_string();
        assert_eq!(shown, " 01 ** ** ab");
    }
}
