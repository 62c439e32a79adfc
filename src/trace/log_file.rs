//! A file of lines that never outgrows its limit, and goes on whatever is done to it meanwhile.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

/// Windows' `ERROR_SHARING_VIOLATION`.
const HELD_BY_ANOTHER_PROGRAM: i32 = 32;

/// Whether the file can be written, now or once a viewer lets go of it.
pub(super) fn check(path: &Path) -> io::Result<()> {
    match open_for_append(path) {
        Err(error) if !(cfg!(windows) && error.raw_os_error() == Some(HELD_BY_ANOTHER_PROGRAM)) => Err(error),
        _ => Ok(()),
    }
}

/// Adds `line`. A file that would pass `max_size` becomes `NAME.old` first.
///
/// The file is opened for each line, so nothing stays open at unload and it can be moved at any time.
pub(crate) fn append(path: &Path, line: &str, max_size: u64) -> io::Result<()> {
    let mut file = open_for_append(path)?;
    if file.metadata()?.len() + line.len() as u64 > max_size {
        drop(file);
        let old = sibling(path, "old");
        fs::rename(path, &old).or_else(|_| make_room_in_place(path, &old, max_size))?;
        file = open_for_append(path)?;
    }
    file.write_all(line.as_bytes())
}

pub(super) fn sibling(path: &Path, ending: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.extend([".", ending].map(std::ffi::OsStr::new));
    name.into()
}

/// For a file that a viewer holds, or whose folder cannot be written. Its lines are copied to `old`; if
/// that fails too, the newer half stays.
fn make_room_in_place(path: &Path, old: &Path, max_size: u64) -> io::Result<()> {
    let mut file = File::options().read(true).write(true).open(path)?;
    let size = file.metadata()?.len();
    // Tried on the last line end alone, so that a file that cannot shrink is not read for every line.
    file.set_len(size.saturating_sub(1))?;
    file.seek(SeekFrom::Start(size.saturating_sub(max_size)))?;
    let mut lines = Vec::new();
    (&file).take(max_size).read_to_end(&mut lines)?;
    lines.push(b'\n');
    let is_plain = old.symlink_metadata().map_or(true, |found| found.is_file());
    let kept = if is_plain && fs::write(old, &lines).is_ok() {
        &[]
    } else {
        lines[lines.len() / 2..].splitn(2, |&byte| byte == b'\n').nth(1).unwrap_or(&[])
    };
    file.rewind()?;
    file.write_all(kept)?;
    file.set_len(kept.len() as u64)
}

fn open_for_append(path: &Path) -> io::Result<File> {
    // A pipe or terminal could block the open, or raise SIGPIPE.
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return Err(io::Error::other("it is not a regular file"));
    }
    File::options().create(true).append(true).open(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Writes the lines "0" to "9" with room for six, and gives what the file and `NAME.old` then hold.
    fn ten_lines(name: &str, prepare: fn(&Path)) -> (String, Option<String>) {
        let folder = std::env::temp_dir().join(format!("fieldio-{name}-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        let (path, old) = (folder.join("trace.log"), folder.join("trace.log.old"));
        prepare(&old);
        for number in 0..10 {
            append(&path, &format!("{number}\n"), 12).unwrap();
        }
        let files = (fs::read_to_string(path).unwrap(), fs::read_to_string(old).ok());
        fs::remove_dir_all(folder).unwrap();
        files
    }

    #[test]
    fn a_full_file_is_renamed() {
        assert_eq!(ten_lines("renamed", |_| ()), ("6\n7\n8\n9\n".into(), Some("0\n1\n2\n3\n4\n5\n".into())));
    }

    #[test]
    fn a_full_file_that_has_nowhere_to_go_keeps_its_newest_lines() {
        let files = ten_lines("in-place", |old| fs::create_dir(old).unwrap());
        assert_eq!(files, ("4\n5\n6\n7\n8\n9\n".into(), None));
    }
}
