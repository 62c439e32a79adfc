//! Finds the files that make up a program: itself, the DLLs that it loads, and the vendors' DLLs.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::binary::image::{Unreadable, Width};
use super::catalog::{APIS, Api, LIBRARY, LIBRARY_ENDINGS};
use super::folder::{self, Folder};
use super::module::{Module, Reader};
use super::record::Record;
use super::vendor::VendorDll;
use crate::failure::Failure;

pub struct Survey {
    pub folder: Folder,
    pub record: Option<Record>,
    /// The program's file name, or the folder's path.
    pub subject: String,
    pub width: Width,
    pub vendors: Vec<VendorDll>,
    /// The program and what it loads.
    pub modules: Vec<Module>,
    /// Other files in the folder that use a vendor's DLL, and would get ours too.
    pub bystanders: Vec<Module>,
    /// Whether something here may use a vendor's DLL though no file shows it.
    pub may_hide_uses: bool,
    pub notes: Vec<String>,
}

/// The folder that `target` is or lies in, and the program if it is one.
pub fn locate(target: &Path) -> Result<(Folder, Option<PathBuf>), Failure> {
    // In cmd.exe, "C:\Plant\" arrives with a quote in place of its last backslash.
    let target = target
        .to_str()
        .filter(|_| cfg!(windows))
        .map_or(target, |text| Path::new(text.trim_end_matches('"')));
    if target.is_dir() {
        return Ok((Folder::open(target)?, None));
    }
    let parent = target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let folder = Folder::open(parent)?;
    match folder.find(&folder::name(target))?.map(PathBuf::from) {
        Some(program) => Ok((folder, Some(program))),
        None => Err(Failure::other(format!("there is no program or folder {}", target.display()))),
    }
}

impl Survey {
    pub fn of(target: &Path) -> Result<Self, Failure> {
        let (folder, program) = locate(target)?;
        let record = Record::read(&folder)?;
        let mut vendors = Vec::new();
        for api in APIS.iter() {
            vendors.extend(VendorDll::beside(api, &folder, record.as_ref())?);
        }
        let mut files = Files::new(&folder, &vendors);
        let named = program.as_deref().map(|path| folder::name(path).to_lowercase());
        let (roots, is_whole_folder) = match named {
            Some(key) if is_module(&key) => (files.with_managed_part(key), false),
            _ => (files.all(), true),
        };
        let mut modules = files.follow(&roots, !is_whole_folder)?;
        if modules.is_empty() && vendors.is_empty() {
            let cause = format!("{} holds no Windows program", folder.path.display());
            return Err(Failure::other(cause).cure("name the program's .exe, or the folder that it is in"));
        }
        let mut bystanders = if is_whole_folder { Vec::new() } else { files.others_in_use(&modules) };
        if !modules.iter().any(Module::uses_any) {
            // Then the work is done by a plug-in or an ActiveX control, which the program need not name.
            let plug_ins;
            (plug_ins, bystanders) = bystanders.into_iter().partition(|module| module.is_dll);
            modules.extend(plug_ins);
        }
        let mut notes = files.notes;
        let width = choose_width(&modules, &vendors, is_whole_folder, &mut notes)?;
        modules.retain(|module| module.width.is_none_or(|own| own == width));

        for api in
            APIS.iter().filter(|&api| modules.iter().any(|module| module.uses(api)) || api.runs_on.is_none())
        {
            if !vendors.iter().any(|dll| dll.api == api) {
                vendors.extend(VendorDll::installed(api, width));
            }
        }
        let may_hide_uses = modules.iter().any(|module| module.is_packed)
            || (!modules.iter().any(Module::uses_any)
                && bystanders.is_empty()
                && (is_whole_folder || modules.iter().any(|module| module.can_look_up)));
        let subject = program.map_or_else(|| folder.path.display().to_string(), |path| folder::name(&path));
        Ok(Self { folder, record, subject, width, vendors, modules, bystanders, may_hide_uses, notes })
    }

    pub fn vendor(&self, api: &Api) -> Option<&VendorDll> {
        self.vendors.iter().find(|dll| dll.api == api)
    }

    /// The vendor's DLL, if it lies in the program's folder.
    pub fn vendor_beside(&self, api: &Api) -> Option<&VendorDll> {
        self.vendor(api).filter(|dll| dll.path.parent() == Some(&self.folder.path))
    }

    /// A vendor's DLL that stays is one more user of the others.
    pub fn as_module(&self, dll: &VendorDll) -> Result<Module, Failure> {
        let module = Reader::new(&self.folder, &self.vendors).read(&dll.path, &folder::read(&dll.path)?);
        let module = module.map_err(|cause| folder::unreadable(&dll.path, cause))?;
        Ok(Module { name: dll.api.file.into(), ..module })
    }
}

/// Neither ours nor a vendor's.
fn is_module(key: &str) -> bool {
    Api::named(&key.replace(".vendor.dll", ".dll")).is_none() && key != LIBRARY && key != "fieldio.exe"
}

/// Reads each file once.
struct Files<'a> {
    folder: &'a Folder,
    reader: Reader<'a>,
    modules: BTreeMap<String, Module>,
    notes: Vec<String>,
}

impl<'a> Files<'a> {
    fn new(folder: &'a Folder, vendors: &'a [VendorDll]) -> Self {
        Self { folder, reader: Reader::new(folder, vendors), modules: BTreeMap::new(), notes: Vec::new() }
    }

    fn all(&self) -> Vec<String> {
        let keys = [self.folder.keys_ending(&[".exe"]), self.folder.keys_ending(&LIBRARY_ENDINGS)].concat();
        keys.into_iter().filter(|key| is_module(key)).collect()
    }

    /// Since .NET Core, NAME.exe only starts NAME.dll.
    fn with_managed_part(&self, key: String) -> Vec<String> {
        let stem =
            key.strip_suffix(".exe").filter(|stem| self.folder.has(&format!("{stem}.runtimeconfig.json")));
        let managed = stem.map(|stem| format!("{stem}.dll"));
        [key].into_iter().chain(managed).collect()
    }

    /// `None` for a file that is missing or, unless the user `is_named` it, that is for another system.
    fn module(&mut self, key: &str, is_named: bool) -> Result<Option<&Module>, Failure> {
        if !self.modules.contains_key(key) {
            let Some(path) = self.folder.find(key)?.filter(|path| !path.is_dir()) else { return Ok(None) };
            match self.reader.read(path, &folder::read(path)?) {
                Ok(module) => _ = self.modules.insert(key.into(), module),
                Err(cause @ Unreadable::Foreign(_)) if !is_named => {
                    self.notes.push(format!("{} {cause}. It was left out.", folder::name(path)));
                }
                Err(cause) => return Err(folder::unreadable(path, cause)),
            }
        }
        Ok(self.modules.get(key))
    }

    /// The roots first, and then all that they lead to.
    fn follow(&mut self, roots: &[String], is_named: bool) -> Result<Vec<Module>, Failure> {
        let (mut queue, mut found) = (roots.to_vec(), Vec::new());
        let mut seen: BTreeSet<String> = roots.iter().cloned().collect();
        let mut next = 0;
        while let Some(key) = queue.get(next).cloned() {
            if let Some(module) = self.module(&key, is_named && next == 0)? {
                let neighbours =
                    module.neighbours.iter().filter(|key| is_module(key) && seen.insert((*key).clone()));
                queue.extend(neighbours.cloned());
                found.push(module.clone());
            }
            next += 1;
        }
        Ok(found)
    }

    /// Files that the program does not load cannot fail its check, even if they are damaged.
    fn others_in_use(&mut self, reached: &[Module]) -> Vec<Module> {
        let mut others = Vec::new();
        for key in
            self.all().iter().filter(|key| !reached.iter().any(|module| module.name.to_lowercase() == **key))
        {
            match self.module(key, true) {
                Ok(module) => others.extend(module.filter(|module| module.uses_any()).cloned()),
                Err(failure) => self.notes.push(format!("{failure}. It was left out.")),
            }
        }
        others
    }
}

fn choose_width(
    modules: &[Module],
    vendors: &[VendorDll],
    is_whole_folder: bool,
    notes: &mut Vec<String>,
) -> Result<Width, Failure> {
    let by_name: BTreeMap<String, &Module> =
        modules.iter().map(|each| (each.name.to_lowercase(), each)).collect();
    let leads_to_a_use = |program: &&Module| {
        let (mut queue, mut seen) = (vec![*program], BTreeSet::new());
        while let Some(module) = queue.pop() {
            if module.uses_any() {
                return true;
            }
            queue.extend(
                module.neighbours.iter().filter(|&key| seen.insert(key)).filter_map(|key| by_name.get(key)),
            );
        }
        false
    };
    let programs: Vec<&Module> = if is_whole_folder {
        modules.iter().filter(|module| !module.is_dll).filter(leads_to_a_use).collect()
    } else {
        modules.iter().take(1).collect()
    };
    let of_width = |width| programs.iter().find(|program| program.width == Some(width));
    match (of_width(Width::X86), of_width(Width::X64)) {
        (Some(x86), Some(x64)) => {
            let cause =
                format!("{} is x86 and {} is x64, and one fieldio.dll cannot serve both", x86.name, x64.name);
            return Err(Failure::other(cause).cure("give each program a folder of its own"));
        }
        (Some(_), None) => return Ok(Width::X86),
        (None, Some(_)) => return Ok(Width::X64),
        (None, None) => {}
    }
    // The program does not say, so it is as wide as the DLLs that it has been running with.
    let is_used = |dll: &&VendorDll| modules.iter().any(|module| module.uses(dll.api));
    let widest =
        |widths: Vec<Width>| widths.iter().find(|&&width| width == Width::X64).or(widths.first()).copied();
    let shown =
        widest(modules.iter().filter(|module| module.uses_any()).filter_map(|module| module.width).collect())
            .or_else(|| widest(vendors.iter().filter(is_used).map(|dll| dll.width).collect()))
            .or_else(|| {
                programs
                    .is_empty()
                    .then(|| vendors.first().map(|dll| dll.width).or(modules.first()?.width))?
            });
    if let Some(program) = programs.first() {
        notes.push(match shown {
            Some(Width::X86) => format!(
                "{} is built for AnyCPU, and its DLLs are x86. As before, it can load them only as a 32-bit process.",
                program.name
            ),
            _ => format!("{} is built for AnyCPU, and is taken to run on 64-bit Windows.", program.name),
        });
    }
    Ok(shown.unwrap_or(Width::X64))
}
