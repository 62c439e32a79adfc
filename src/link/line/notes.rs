//! Tells the next process what a port may still deliver.
//!
//! A note is an empty file in the temporary folder, and its modification time says when it expires. Nothing
//! is ever read from it. Where it cannot be written, only this process knows.

use std::fs::{self, File};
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
    // A new file, so that a link which someone has put there is not followed.
    let _ =
        File::create_new(path(port, subject)).and_then(|note| note.set_modified(SystemTime::now() + lasts));
}

/// The time that is left of a note. One that has expired, or was about an earlier device of this name, is removed.
pub(super) fn read(port: &Identity, subject: Subject) -> Option<Duration> {
    let note = fs::symlink_metadata(path(port, subject)).ok()?;
    let is_about_this_device = port.made_at == 0 || changed_at(&note) > port.made_at;
    let left = note.modified().ok()?.duration_since(SystemTime::now()).ok().filter(|_| is_about_this_device);
    if left.is_none() {
        remove(port, subject);
    }
    left
}

pub(super) fn remove(port: &Identity, subject: Subject) {
    let _ = fs::remove_file(path(port, subject));
}
