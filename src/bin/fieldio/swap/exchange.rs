//! Moves the files. Each step is one rename or removal, so [`undo`] can start from wherever a run was killed.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::folder::{self, Folder, cannot};
use super::record::{Entry, Fingerprint, KEPT, Occupant, RECORD, Record, STAGED, Stage};
use crate::failure::Failure;

pub struct NewFile {
    pub name: &'static str,
    pub bytes: Vec<u8>,
}

/// Puts `files` into a folder that has no swap. If a step fails, those before it are undone.
pub fn install(path: &Path, files: &[NewFile]) -> Result<(), Failure> {
    let folder = Folder::open(path)?;
    if Record::read(&folder)?.is_some() {
        return Err(Failure::other("another swap is at work in this folder"));
    }
    let mut entries = Vec::new();
    for file in files {
        let original = folder.find(file.name)?.map(Fingerprint::of).transpose()?;
        entries.push(Entry { name: folder::name(&folder.place(file.name)?), original });
    }
    let mut record = Record::new(entries);
    move_in(&folder, &mut record, files).map_err(|failure| {
        match Folder::open(path).and_then(|folder| undo(&folder, &record)) {
            Ok(_) => failure.cure("the vendor's files are in place; the folder may need an administrator"),
            Err(_) => failure.cure("mend that, then run the swap again, or with --undo"),
        }
    })
}

fn move_in(folder: &Folder, record: &mut Record, files: &[NewFile]) -> Result<(), Failure> {
    save(folder, record)?;
    let path = |entry: &Entry, ending| folder.path.join(format!("{}{ending}", entry.name));
    for (entry, file) in record.files.iter().zip(files) {
        write(&path(entry, STAGED), &file.bytes)?;
    }
    // All leave before any comes, so that the program never starts on a mixture.
    for entry in record.files.iter().filter(|entry| entry.original.is_some()) {
        if path(entry, KEPT).symlink_metadata().is_ok() {
            return Err(cannot("keep", &path(entry, ""), "an original is kept already"));
        }
        rename(&path(entry, ""), &path(entry, KEPT))?;
    }
    for entry in &record.files {
        rename(&path(entry, STAGED), &path(entry, ""))?;
    }
    record.stage = Stage::Swapped;
    save(folder, record)
}

/// Gives what it did, in words. Changes nothing if an original is lost, and needs no room on the disk.
pub fn undo(folder: &Folder, record: &Record) -> Result<Vec<String>, Failure> {
    let mut states = Vec::new();
    for entry in &record.files {
        states.push((
            entry,
            folder.place(&entry.name)?,
            entry.original_path(folder)?,
            entry.occupant(folder)?,
        ));
    }
    let mut done = Vec::new();
    for (entry, place, original, occupant) in &states {
        remove(&folder.place(&format!("{}{STAGED}", entry.name))?)?;
        if *occupant == Occupant::Stranger {
            let aside = free_name(place);
            rename(place, &aside)?;
            done.push(format!(
                "renamed {}, which came after the swap, to {}",
                entry.name,
                folder::name(&aside)
            ));
        } else if original.as_ref() != Some(place) {
            remove(place)?;
            done.extend(original.is_none().then(|| format!("removed {}", entry.name)));
        }
    }
    for (entry, place, original, _) in &states {
        if let Some(kept) = original.as_ref().filter(|&kept| kept != place) {
            rename(kept, &place.with_file_name(&entry.name))?;
            done.push(format!("restored {}", entry.name));
        }
    }
    remove(&folder.place(&format!("{RECORD}{STAGED}"))?)?;
    remove(&folder.place(RECORD)?)?;
    Ok(done)
}

fn free_name(path: &Path) -> PathBuf {
    let mut names = (1..).map(|number| path.with_file_name(format!("{}.{number}.bak", folder::name(path))));
    names.find(|name| name.symlink_metadata().is_err()).unwrap_or_default()
}

fn save(folder: &Folder, record: &Record) -> Result<(), Failure> {
    let staged = folder.place(&format!("{RECORD}{STAGED}"))?;
    write(&staged, &serde_json::to_vec_pretty(record).map_err(Failure::other)?)?;
    rename(&staged, &folder.place(RECORD)?)
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    remove(path)?;
    File::create_new(path)
        .and_then(|mut file| file.write_all(bytes).and_then(|()| file.sync_all()))
        .map_err(|error| cannot("write", path, error))
}

/// A rename keeps the original's dates, attributes and rights.
fn rename(from: &Path, to: &Path) -> Result<(), Failure> {
    fs::rename(from, to).map_err(|error| cannot("rename", from, error))
}

fn remove(path: &Path) -> Result<(), Failure> {
    if path.symlink_metadata().is_err_and(|error| error.kind() == io::ErrorKind::NotFound) {
        return Ok(());
    }
    // Windows does not delete a read-only file. If this fails, so does the removal, with the cause.
    #[cfg(windows)]
    let _ = super::in_use::make_writable(path);
    fs::remove_file(path).map_err(|error| cannot("remove", path, error))
}
