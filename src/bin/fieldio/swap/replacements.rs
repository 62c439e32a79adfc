//! Makes the files that a swap puts in: fieldio.dll, and forwarders with the user's own ordinals and spellings.

use std::collections::BTreeSet;
use std::env;
use std::path::{Path, PathBuf};

use super::binary::exports::{self, Export, Exports};
use super::binary::image::{Image, Width, damaged};
use super::catalog::{Api, LIBRARY};
use super::exchange::NewFile;
use super::folder::{self, Folder};
use super::survey::Survey;
use super::vendor::VendorDll;
use super::verdict::{Decision, Verdict};
use crate::failure::Failure;

/// Functions that the vendor's DLL lacks are numbered from here, as in the forwarders that we ship.
const FIRST_FREE_ORDINAL: u16 = 1000;

/// fieldio.dll is last, because no forwarder loads until it is there.
pub fn prepare(survey: &Survey, verdict: &Verdict, from: Option<&Path>) -> Result<Vec<NewFile>, Failure> {
    let width = survey.width;
    let make = || {
        let source = source_folder(from, width)?;
        let library = Shipped::read(&source, LIBRARY, width)?;
        let mut files = Vec::new();
        for decision in verdict.replaced() {
            let name = decision.api.file;
            let model = if width == Width::X86 { name.replace("_64", "") } else { name.into() };
            let shipped = Shipped::read(&source, &model, width)?;
            library.must_supply(decision)?;
            shipped.must_supply(decision)?;
            files.push(NewFile { name, bytes: shipped.fitted(decision, survey.vendor(decision.api))? });
        }
        files.push(NewFile { name: LIBRARY, bytes: library.bytes });
        Ok(files)
    };
    make().map_err(|failure: Failure| {
        failure
            .cure(format_args!("unpack fieldio's windows-{width} archive, and give its folder with --from"))
    })
}

/// A folder that has `x86` and `x64` in it will do too.
fn source_folder(from: Option<&Path>, width: Width) -> Result<Folder, Failure> {
    let tool = || env::current_exe().map(|tool| tool.with_file_name("")).map_err(Failure::other);
    let folder = Folder::open(&from.map_or_else(tool, |from| Ok(from.into()))?)?;
    match folder.find(&width.to_string())? {
        Some(inner) if !folder.has(LIBRARY) => Folder::open(inner),
        _ => Ok(folder),
    }
}

/// One of our DLLs, as it came.
struct Shipped {
    path: PathBuf,
    bytes: Vec<u8>,
    exports: Exports,
}

impl Shipped {
    fn read(source: &Folder, name: &str, width: Width) -> Result<Self, Failure> {
        let absent = || Failure::other(format!("fieldio's {name} is not in {}", source.path.display()));
        let path = source.find(name)?.ok_or_else(absent)?;
        let bytes = folder::read(path)?;
        let image = Image::parse(&bytes).map_err(|cause| folder::unreadable(path, cause))?;
        let exports = exports::read(&image).map_err(|cause| folder::unreadable(path, cause))?;
        if !folder::is_ours(&image) {
            return Err(Failure::other(format!("{} is not fieldio's", path.display())));
        }
        if image.width != width {
            return Err(Failure::other(format!(
                "the program is {width}, but {} is {}",
                path.display(),
                image.width
            )));
        }
        Ok(Self { path: path.into(), bytes, exports })
    }

    fn export(&self, function: &str) -> Option<&Export> {
        self.exports.values().find(|export| export.names.iter().any(|name| name == function))
    }

    fn must_supply(&self, decision: &Decision) -> Result<(), Failure> {
        let mut functions = decision.needed.iter().filter_map(|name| decision.api.supplied(name));
        functions.find(|function| self.export(function.name).is_none()).map_or(Ok(()), |function| {
            let (path, name) = (self.path.display(), function.name);
            Err(Failure::other(format!("{path} lacks {name}, so it is older than this tool")))
        })
    }

    /// With the ordinals of the vendor's DLL, and every spelling that it or the program has.
    fn fitted(&self, decision: &Decision, vendor: Option<&VendorDll>) -> Result<Vec<u8>, Failure> {
        let api = decision.api;
        let mut table = vendor.map_or_else(|| self.exports.clone(), |vendor| self.numbered_like(vendor));
        let mut taken: BTreeSet<String> = table.values().flat_map(|export| export.names.clone()).collect();
        // A number that the vendor gave to a function that we lack must lead nowhere.
        let is_free = |ordinal: &u16| {
            !vendor.map_or(self.exports.contains_key(ordinal), |vendor| vendor.names.contains_key(ordinal))
        };
        let mut free = (FIRST_FREE_ORDINAL..=u16::MAX).filter(is_free);
        for name in self.exports.values().flat_map(|export| &export.names).chain(&decision.needed) {
            if let Some(export) = self.leading_to(api, name).filter(|_| taken.insert(name.clone())) {
                let ordinal =
                    free.next().ok_or_else(|| Failure::other("the vendor's DLL uses every ordinal"))?;
                table.insert(ordinal, Export { names: vec![name.clone()], target: export.target.clone() });
            }
        }
        if table == self.exports {
            return Ok(self.bytes.clone());
        }
        let write = || {
            let bytes = exports::replace(&Image::parse(&self.bytes)?, api.file, &table)?;
            let is_faithful = exports::read(&Image::parse(&bytes)?)? == table;
            if is_faithful { Ok(bytes) } else { Err(damaged("it does not take a new export table")) }
        };
        write().map_err(|cause| folder::unreadable(&self.path, cause))
    }

    fn leading_to(&self, api: &Api, spelling: &str) -> Option<&Export> {
        self.export(api.supplied(spelling).map_or(spelling, |function| function.name))
    }

    fn numbered_like(&self, vendor: &VendorDll) -> Exports {
        let mut taken = BTreeSet::new();
        let renumber = |(&ordinal, names): (&u16, &Vec<String>)| {
            let mut names: Vec<_> =
                names.iter().filter(|name| vendor.api.supplied(name).is_some()).cloned().collect();
            let target = self.leading_to(vendor.api, names.first()?)?.target.clone();
            // A number leads to one function. Any other that shares it gets a new one.
            names.retain(|name| {
                self.leading_to(vendor.api, name).is_some_and(|export| export.target == target)
                    && taken.insert(name.clone())
            });
            names.sort();
            Some((ordinal, Export { names, target }))
        };
        vendor.names.iter().filter_map(renumber).collect()
    }
}
