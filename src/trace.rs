//! The trace of calls and frames that `FIELDIO_TRACE` switches on.

use std::fmt::{self, Write as _};
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write as _};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use parking_lot::Mutex;

/// A file that would pass this size is renamed to `NAME.old`, so a trace takes at most twice as much.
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
        open_for_append(path)?;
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

/// A trace that cannot be written must not fail the call it describes, so errors are dropped.
#[cold]
fn write_line(text: fmt::Arguments<'_>) {
    // A plant PC with a flat clock battery can be before 1970, which humantime cannot show.
    let now = humantime::format_rfc3339_micros(SystemTime::now().max(SystemTime::UNIX_EPOCH));
    let mut line = format!("{now} [{}] ", crate::link::thread_id());
    // Error texts can quote a device, which must not reach a terminal as escapes.
    line.extend(text.to_string().chars().map(|c| if c.is_control() { '?' } else { c }));
    line.push('\n');
    match &*SINK.lock() {
        Some(Sink::Stderr) if crate::link::stderr_accepts_output() => {
            let _ = io::stderr().write_all(line.as_bytes());
        }
        Some(Sink::File(path)) => {
            let _ = append(path, &line, MAX_FILE_SIZE);
        }
        _ => {}
    }
}

/// The file is opened for each line, so nothing stays open at unload and it can be moved at any time.
fn append(path: &Path, line: &str, max_size: u64) -> io::Result<()> {
    let mut file = open_for_append(path)?;
    if file.metadata()?.len() + line.len() as u64 > max_size {
        drop(file);
        let mut old = path.as_os_str().to_owned();
        old.push(".old");
        fs::rename(path, old)?;
        file = open_for_append(path)?;
    }
    file.write_all(line.as_bytes())
}

fn open_for_append(path: &Path) -> io::Result<File> {
    // A pipe or terminal could block the open, or raise SIGPIPE.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    OpenOptions::new().create(true).append(true).open(path)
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

    #[test]
    fn a_full_file_is_rotated_and_keeps_the_newest_lines() {
        let folder = std::env::temp_dir().join(format!("fieldio-trace-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        let path = folder.join("trace.log");
        for number in 0..5 {
            append(&path, &format!("line {number}\n"), 14).unwrap();
        }
        assert_eq!(fs::read_to_string(folder.join("trace.log.old")).unwrap(), "line 2\nline 3\n");
        assert_eq!(fs::read_to_string(&path).unwrap(), "line 4\n");
        fs::remove_dir_all(folder).unwrap();
    }
}
