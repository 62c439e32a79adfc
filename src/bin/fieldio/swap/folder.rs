//! A folder as Windows sees it, with names in any letter case, and bounded reads of its files.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::binary::exports::{self, Target};
use super::binary::image::{Image, Unreadable};
use crate::failure::Failure;

/// What follows this much of a file is not read. Only an installer's payload usually does.
const MAX_FILE_BYTES: u64 = 128 << 20;

pub struct Folder {
    pub path: PathBuf,
    /// By name in lower case. Only outside Windows can a name have several.
    files: BTreeMap<String, Vec<PathBuf>>,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let mut files = BTreeMap::<_, Vec<_>>::new();
        for entry in fs::read_dir(path).map_err(|error| cannot("read", path, error))? {
            let file = entry.map_err(|error| cannot("read", path, error))?.path();
            files.entry(name(&file).to_lowercase()).or_default().push(file);
        }
        Ok(Self { path: path.into(), files })
    }

    pub fn find(&self, name: &str) -> Result<Option<&Path>, Failure> {
        match self.files.get(&name.to_lowercase()).map(Vec::as_slice) {
            Some([one, other, ..]) => {
                let (one, other) = (one.display(), other.display());
                Err(Failure::other(format!("{one} and {other} are one name to Windows")).cure("remove one"))
            }
            found => Ok(found.and_then(<[_]>::first).map(PathBuf::as_path)),
        }
    }

    /// The file of that name, or where it would be.
    pub fn place(&self, name: &str) -> Result<PathBuf, Failure> {
        Ok(self.find(name)?.map_or_else(|| self.path.join(name), Into::into))
    }

    pub fn has(&self, key: &str) -> bool {
        self.files.contains_key(key)
    }

    /// The names, in lower case, with one of these endings.
    pub fn keys_ending(&self, endings: &[&str]) -> Vec<String> {
        let is_wanted = |key: &String| endings.iter().any(|ending| key.ends_with(ending));
        let files = self.files.iter().filter(|(key, paths)| is_wanted(key) && !paths[0].is_dir());
        files.map(|(key, _)| key.clone()).collect()
    }
}

pub fn name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn cannot(verb: &str, path: &Path, cause: impl Display) -> Failure {
    Failure::other(format!("cannot {verb} {}: {cause}", path.display()))
}

/// At most `limit` bytes from the start.
pub fn read_start(path: &Path, limit: u64) -> Result<Vec<u8>, Failure> {
    let read = || {
        // Opening a pipe would wait for ever.
        let metadata = fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a file"));
        }
        let mut bytes = Vec::with_capacity(metadata.len().min(limit) as usize);
        File::open(path)?.take(limit).read_to_end(&mut bytes).map(|_| bytes)
    };
    read().map_err(|error| cannot("read", path, error))
}

pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    read_start(path, MAX_FILE_BYTES)
}

pub fn unreadable(path: &Path, cause: Unreadable) -> Failure {
    let is_huge = fs::metadata(path).is_ok_and(|metadata| metadata.len() > MAX_FILE_BYTES);
    match cause {
        Unreadable::Cut if is_huge => {
            cannot("read", path, format_args!("it is over {} MiB", MAX_FILE_BYTES >> 20))
        }
        cause => Failure::other(format!("{} {cause}", path.display())),
    }
}

/// Whether a file that has a vendor's name, or that of fieldio.dll, is fieldio's.
pub fn is_ours(image: &Image<'_>) -> bool {
    const MARK: &[u8] = b"fieldio forwarder\0";
    // The first release's forwarders have no mark, and no code.
    let leads_to_us = |export: &exports::Export| {
        matches!(&export.target, Target::Forward(to) if to.to_ascii_lowercase().starts_with("fieldio."))
            || export.names.iter().any(|name| name == "fieldio_version")
    };
    exports::read(image).is_ok_and(|exports| exports.values().any(leads_to_us))
        || image.bytes.windows(MARK.len()).any(|bytes| bytes == MARK)
}

/// The same for a file on the disk. One that is no DLL is not ours.
pub fn holds_ours(path: &Path) -> Result<bool, Failure> {
    Ok(Image::parse(&read(path)?).is_ok_and(|image| is_ours(&image)))
}
