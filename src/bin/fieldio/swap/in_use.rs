//! Whether a running program has a file. Both systems let such a file be renamed, so a swap has to ask first.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};

use crate::failure::Failure;

pub fn refuse_if_any(files: &[PathBuf]) -> Result<(), Failure> {
    // A program that has just closed, or a virus scanner, lets go within moments.
    for _ in 0..4 {
        if first_in_use(files).is_none() {
            return Ok(());
        }
        thread::sleep(Duration::from_millis(200));
    }
    first_in_use(files).map_or(Ok(()), |(file, by)| {
        let cause = format!("{} is in use{by}, so nothing was changed", file.display());
        Err(Failure::other(cause).cure("close the program, or stop its service, and try again"))
    })
}

/// Clears Windows' read-only attribute. Gives the permissions to put back, if it was set.
#[cfg(windows)]
pub fn make_writable(path: &Path) -> std::io::Result<Option<fs::Permissions>> {
    let before = fs::metadata(path)?.permissions();
    if !before.readonly() {
        return Ok(None);
    }
    let mut writable = before.clone();
    #[allow(clippy::permissions_set_readonly_false, reason = "that lint is about Unix")]
    writable.set_readonly(false);
    fs::set_permissions(path, writable).map(|()| Some(before))
}

/// Only opening it to write shows that a file is loaded. Nothing is written.
#[cfg(windows)]
fn first_in_use(files: &[PathBuf]) -> Option<(&PathBuf, String)> {
    use std::os::windows::fs::OpenOptionsExt;
    const ERROR_SHARING_VIOLATION: i32 = 32;

    let is_in_use = |file: &&PathBuf| {
        let before = make_writable(file);
        let error = fs::OpenOptions::new().write(true).share_mode(0).open(file).err();
        if let Ok(Some(before)) = before {
            let _ = fs::set_permissions(file, before);
        }
        error.and_then(|error| error.raw_os_error()) == Some(ERROR_SHARING_VIOLATION)
    };
    files.iter().find(is_in_use).map(|file| (file, String::new()))
}

/// Finds programs under Wine or Mono, as far as `/proc` shows them to this user.
#[cfg(not(windows))]
fn first_in_use(files: &[PathBuf]) -> Option<(&PathBuf, String)> {
    use std::os::unix::ffi::OsStrExt;

    let real: Vec<_> = files.iter().filter_map(|file| Some((file, file.canonicalize().ok()?))).collect();
    fs::read_dir("/proc").ok()?.flatten().find_map(|process| {
        let id: u32 = process.file_name().to_str()?.parse().ok()?;
        let maps = fs::read(process.path().join("maps")).unwrap_or_default();
        let mapped = maps.split(|&byte| byte == b'\n').filter_map(|line| {
            Some(
                Path::new(std::ffi::OsStr::from_bytes(&line[line.iter().position(|&byte| byte == b'/')?..]))
                    .into(),
            )
        });
        let descriptors = fs::read_dir(process.path().join("fd")).into_iter().flatten().flatten();
        let mut held =
            descriptors.filter_map(|descriptor| fs::read_link(descriptor.path()).ok()).chain(mapped);
        let (file, _) = held.find_map(|held| real.iter().find(|(_, real)| *real == held))?;
        Some((*file, format!(" by process {id}")))
    })
}
