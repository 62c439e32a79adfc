//! The user's own vendor DLL: what its ordinals mean, and whether its functions take what ours take.

use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::path::{Path, PathBuf};

use super::binary::exports::{self, Exports, Target};
use super::binary::image::{Image, Width};
use super::binary::stack::{self, Pops};
use super::catalog::{Api, Function, undecorated};
use super::folder::{self, Folder};
use super::record::Record;
use crate::failure::Failure;

/// Only the UART.dll whose `Send_Cmd` takes four arguments has these.
const OLD_UART: [&str; 4] = ["ComPortStatus", "Send_Str", "Receive_Str", "Read_Com_Status"];

pub struct VendorDll {
    pub api: &'static Api,
    pub path: PathBuf,
    pub width: Width,
    /// The names at each ordinal.
    pub names: BTreeMap<u16, Vec<String>>,
    /// For each function that we have too, the bytes that the vendor's pops, where that can be told. Empty on x64,
    /// where the caller always does.
    pub pops: Vec<(&'static Function, Option<u16>)>,
}

impl VendorDll {
    /// The one that the program ran with before any swap.
    pub fn beside(
        api: &'static Api,
        folder: &Folder,
        record: Option<&Record>,
    ) -> Result<Option<Self>, Failure> {
        let original = match record.and_then(|record| record.entry(api.file)) {
            Some(entry) => entry.original_path(folder)?,
            None => folder.find(api.file)?.map(Into::into),
        };
        // The name that the manual gives it in a swap by hand.
        let renamed = folder.find(&api.file.replace(".dll", ".vendor.dll"))?;
        for path in original.as_deref().into_iter().chain(renamed) {
            if let Some(dll) = Self::read(api, path)? {
                return Ok(Some(dll));
            }
        }
        Ok(None)
    }

    /// The one that Windows finds when there is none beside the program.
    pub fn installed(api: &'static Api, width: Width) -> Option<Self> {
        let windows = PathBuf::from(env::var_os("SystemRoot").filter(|_| cfg!(windows))?);
        let system = ["SysWOW64", "Sysnative", "System32", "System", ""].map(|name| windows.join(name));
        let search_path = env::var_os("PATH").unwrap_or_default();
        let folders = system.into_iter().chain(env::split_paths(&search_path));
        folders
            .filter_map(|folder| Self::read(api, &folder.join(api.file)).ok()?)
            .find(|dll| dll.width == width)
    }

    /// `None` if it is one of ours.
    fn read(api: &'static Api, path: &Path) -> Result<Option<Self>, Failure> {
        let bytes = folder::read(path)?;
        let image = Image::parse(&bytes).map_err(|cause| folder::unreadable(path, cause))?;
        if folder::is_ours(&image) {
            return Ok(None);
        }
        let mut exports = exports::read(&image).map_err(|cause| folder::unreadable(path, cause))?;
        name_the_nameless(api, &mut exports);
        let pops = if image.width == Width::X86 { read_pops(api, &image, &exports) } else { Vec::new() };
        let names = exports.into_iter().map(|(ordinal, export)| (ordinal, export.names)).collect();
        Ok(Some(Self { api, path: path.into(), width: image.width, names, pops }))
    }

    pub fn exports(&self, spelling: &str) -> bool {
        let wanted = undecorated(spelling).0;
        self.names.values().flatten().any(|name| undecorated(name).0.eq_ignore_ascii_case(wanted))
    }

    /// Its exports that we lack.
    pub fn extras(&self) -> Vec<&str> {
        let lacking =
            self.names.values().filter(|names| names.iter().all(|name| self.api.supplied(name).is_none()));
        lacking.filter_map(|names| Some(names.first()?.as_str())).collect()
    }
}

/// An export without a name is taken for the function that usually has its ordinal, unless the DLL's other
/// exports show that it is numbered otherwise.
fn name_the_nameless(api: &Api, exports: &mut Exports) {
    let usual = |ordinal: u16| api.at_fixed_ordinal(ordinal).map(|function| function.name);
    let is_usual = exports.iter().all(|(&ordinal, export)| {
        let function = export.names.iter().find_map(|name| api.function(name));
        function.is_none_or(|function| usual(ordinal) == Some(function.name))
    });
    for (&ordinal, export) in exports.iter_mut().filter(|(_, export)| is_usual && export.names.is_empty()) {
        export.names.extend(usual(ordinal).map(String::from));
    }
}

fn read_pops(
    api: &'static Api,
    image: &Image<'_>,
    exports: &Exports,
) -> Vec<(&'static Function, Option<u16>)> {
    let code = |target: &Target| if let Target::Code(address) = *target { Some(address) } else { None };
    let starts: BTreeSet<u32> = exports.values().filter_map(|export| code(&export.target)).collect();
    let mut readings = Vec::new();
    let mut seen = BTreeSet::new();
    for export in exports.values() {
        let Some(function) = export.names.iter().find_map(|name| api.supplied(name)) else { continue };
        let address = code(&export.target).filter(|_| !image.is_packed());
        // A damaged table may hold one function thousands of times.
        if seen.len() < 1000 && seen.insert((function.name, address)) {
            let read = address.map_or(Pops::Unknown, |address| stack::pops(image, address, &starts));
            readings.push((function, read, export.names.iter().find_map(|name| undecorated(name).1)));
        }
    }
    // Encrypted bytes now and then decode as a function, so none is believed among many that do not.
    let is_code = 2 * readings.iter().filter(|(_, read, _)| *read == Pops::NotCode).count() <= readings.len();
    let is_old_uart =
        exports.values().flat_map(|export| &export.names).any(|name| OLD_UART.contains(&undecorated(name).0));
    let judge = |(function, read, spelt): (&'static Function, Pops, Option<u16>)| match read {
        Pops::Bytes(bytes) if is_code => (function, Some(bytes)),
        _ => (function, spelt.or((is_old_uart && function.name == "Send_Cmd").then_some(16))),
    };
    readings.into_iter().map(judge).collect()
}
