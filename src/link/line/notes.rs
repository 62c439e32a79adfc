//! Tells the next process what a port may still deliver.
//!
//! A note is an empty file in the temporary folder, and its modification time says when it expires. Nothing
//! is ever read from it. Where it cannot be written, only this process knows.

use std::fs::{self, File, FileTimes};
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use crate::link::serial::{Identity, changed_at};

#[derive(Clone, Copy)]
pub(super) enum Subject {
    LateReply,
    Distrust,
    /// It is removed when the port is closed, so one that is left shows a process that was cut off.
    InUse,
}

fn path(port: &Identity, subject: Subject) -> PathBuf {
    let name = port.name.replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '.', "-");
    let subject = match subject {
        Subject::LateReply => "late",
        Subject::Distrust => "distrust",
        Subject::InUse => "in-use",
    };
    std::env::temp_dir().join(format!("fieldio-{}.{subject}", name.trim_start_matches('-')))
}

pub(super) fn write(port: &Identity, subject: Subject, lasts: Duration) {
    remove(port, subject);
    let times = FileTimes::new().set_modified(SystemTime::now() + lasts);
    let times = mark(port).map_or(times, |mark| times.set_accessed(mark));
    // A new file, so that a link which someone has put there is not followed.
    let _ = File::create_new(path(port, subject)).and_then(|note| note.set_times(times));
}

/// A note's access time, which names its device. File times move in ticks, so a note that is made at once is
/// no newer than its device.
fn mark(port: &Identity) -> Option<SystemTime> {
    let made_at = u64::try_from(port.made_at).ok().filter(|&made_at| made_at > 0)?;
    Some(SystemTime::UNIX_EPOCH + Duration::from_nanos(made_at))
}

/// The time that is left of a note. One that has expired, or was about an earlier device of this name, is removed.
pub(super) fn read(port: &Identity, subject: Subject) -> Option<Duration> {
    let note = fs::symlink_metadata(path(port, subject)).ok()?;
    let is_marked = mark(port).is_some_and(|mark| note.accessed().is_ok_and(|accessed| accessed == mark));
    // Whoever reads the note wipes its mark.
    let is_about_this_device = port.made_at == 0 || is_marked || changed_at(&note) > port.made_at;
    let left = note.modified().ok()?.duration_since(SystemTime::now()).ok().filter(|_| is_about_this_device);
    if left.is_none() {
        remove(port, subject);
    }
    left
}

pub(super) fn remove(port: &Identity, subject: Subject) {
    let _ = fs::remove_file(path(port, subject));
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_note_that_is_no_newer_than_its_device_holds_for_it_and_not_for_the_next() {
        let hour = Duration::from_secs(3600);
        let made_at = (SystemTime::UNIX_EPOCH.elapsed().unwrap() + hour).as_secs() as i128 * 1_000_000_000;
        let port = Identity { name: format!("test-{}", std::process::id()), made_at };
        write(&port, Subject::InUse, hour);
        assert!(read(&port, Subject::InUse).is_some());
        assert_eq!(read(&Identity { made_at: made_at + 1, ..port }, Subject::InUse), None);
    }
}
