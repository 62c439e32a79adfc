//! `fieldio-swap.json`: which files a swap replaced or added, and how far it got.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::catalog::{LIBRARY, replaceable};
use super::folder::{self, Folder};
use crate::failure::Failure;

pub const RECORD: &str = "fieldio-swap.json";
/// Ends the name of a kept original. It is not `.dll`, so that no program loads it as a plug-in.
pub const KEPT: &str = ".before-fieldio";
/// Ends the name of a file until it is whole.
pub const STAGED: &str = ".fieldio-new";
const FORMAT: u32 = 1;
const MAX_RECORD_BYTES: u64 = 64 << 10;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    Swapping,
    Swapped,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Fingerprint {
    size: u64,
    crc32: u32,
}

impl Fingerprint {
    pub fn of(path: &Path) -> Result<Self, Failure> {
        const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
        folder::read(path).map(|bytes| Self { size: bytes.len() as u64, crc32: CRC.checksum(&bytes) })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    /// `None` if the swap added the file.
    pub original: Option<Fingerprint>,
}

/// What has the entry's name now.
#[derive(PartialEq)]
pub enum Occupant {
    Nothing,
    Original,
    Ours,
    /// Somebody has put another file there since, such as the vendor's installer.
    Stranger,
}

impl Entry {
    pub fn occupant(&self, folder: &Folder) -> Result<Occupant, Failure> {
        let Some(path) = folder.find(&self.name)? else { return Ok(Occupant::Nothing) };
        Ok(if self.original == Some(Fingerprint::of(path)?) {
            Occupant::Original
        } else if folder::holds_ours(path)? {
            Occupant::Ours
        } else {
            Occupant::Stranger
        })
    }

    /// Where the original is, kept or in place. Fails if it is lost.
    pub fn original_path(&self, folder: &Folder) -> Result<Option<PathBuf>, Failure> {
        let Some(original) = self.original else { return Ok(None) };
        let kept = format!("{}{KEPT}", self.name);
        match folder.find(&kept)?.or(folder.find(&self.name)?) {
            Some(path) if Fingerprint::of(path)? == original => Ok(Some(path.into())),
            _ => Err(Failure::other(format!("the kept original {kept} is gone or damaged"))
                .cure(format_args!("put the vendor's {} from a backup under that name", self.name))),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    format: u32,
    pub stage: Stage,
    pub files: Vec<Entry>,
}

impl Record {
    pub fn new(files: Vec<Entry>) -> Self {
        Self { format: FORMAT, stage: Stage::Swapping, files }
    }

    /// `None` for a folder that no swap has touched.
    pub fn read(folder: &Folder) -> Result<Option<Self>, Failure> {
        let by_hand =
            format!("to go back by hand, take {KEPT} off the names, and delete {LIBRARY} and {RECORD}");
        let record = match folder.find(RECORD)? {
            Some(path) => {
                let parsed = Self::parse(&folder::read_start(path, MAX_RECORD_BYTES + 1)?);
                Some(parsed.map_err(|cause| folder::cannot("use", path, cause).cure(&by_hand))?)
            }
            // Stopped while it wrote its first record.
            None => folder.find(&format!("{RECORD}{STAGED}"))?.map(|_| Self::new(Vec::new())),
        };
        for name in replaceable() {
            let is_listed = record.as_ref().and_then(|record| record.entry(name)?.original).is_some();
            if let Some(kept) = folder.find(&format!("{name}{KEPT}"))?.filter(|_| !is_listed) {
                let cause = format!("{} is from a swap that {RECORD} does not list", kept.display());
                return Err(Failure::other(cause).cure(by_hand));
            }
        }
        Ok(record)
    }

    fn parse(bytes: &[u8]) -> Result<Self, String> {
        if bytes.len() as u64 > MAX_RECORD_BYTES {
            return Err(format!("it is over {} KiB", MAX_RECORD_BYTES >> 10));
        }
        let text = fieldio::text_file::decode(bytes);
        let value: serde_json::Value = serde_json::from_str(&text).map_err(|error| error.to_string())?;
        if let Some(format) = value["format"].as_u64().filter(|&format| format != u64::from(FORMAT)) {
            return Err(format!("it has format {format}, and this fieldio reads format {FORMAT}"));
        }
        let record: Self = serde_json::from_value(value).map_err(|error| error.to_string())?;
        // Undoing deletes what is listed, so nothing else may be.
        let mut allowed: Vec<_> = replaceable().collect();
        for entry in &record.files {
            let place = allowed.iter().position(|name| name.eq_ignore_ascii_case(&entry.name));
            allowed.swap_remove(place.ok_or_else(|| format!("it should not list {}", entry.name))?);
        }
        Ok(record)
    }

    pub fn entry(&self, name: &str) -> Option<&Entry> {
        self.files.iter().find(|entry| entry.name.eq_ignore_ascii_case(name))
    }

    /// Whether the swap ran to its end, and its files are still there.
    pub fn is_complete(&self, folder: &Folder) -> Result<bool, Failure> {
        for entry in &self.files {
            if folder.find(&entry.name)?.map(folder::holds_ours).transpose()? != Some(true) {
                return Ok(false);
            }
        }
        Ok(self.stage == Stage::Swapped)
    }
}
