//! What one program or DLL wants from the vendors' DLLs, and which of its neighbours it loads.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use super::binary::image::{Image, Unreadable, Width};
use super::binary::imports::{Binding, Import, Imports, Symbol};
use super::binary::{dotnet, exports, strings};
use super::catalog::{APIS, Api, LIBRARY_ENDINGS, file_key, undecorated};
use super::folder::{self, Folder};
use super::vendor::VendorDll;

/// Far more than the DLLs have functions.
const MAX_LOOK_UPS: usize = 4096;

#[derive(Clone)]
pub struct Module {
    pub path: PathBuf,
    pub name: String,
    /// `None` for .NET's AnyCPU.
    pub width: Option<Width>,
    pub is_dll: bool,
    pub is_packed: bool,
    /// Whether it can look functions up while it runs.
    pub can_look_up: bool,
    pub needs: Vec<Need>,
    /// The vendors' DLLs that it names in a string, without naming any function of theirs.
    pub opens: Vec<&'static Api>,
    /// Vendors' DLLs that it names together with a folder.
    pub full_paths: BTreeSet<String>,
    /// The files in its folder that it names, in lower case.
    pub neighbours: BTreeSet<String>,
}

#[derive(Clone)]
pub struct Need {
    pub api: &'static Api,
    pub symbol: Symbol,
    pub binding: Binding,
}

/// Reads the modules of one folder.
pub struct Reader<'a> {
    folder: &'a Folder,
    vendors: &'a [VendorDll],
    /// Every function name that we or the vendors' DLLs know.
    known: HashSet<&'a str>,
}

impl<'a> Reader<'a> {
    pub fn new(folder: &'a Folder, vendors: &'a [VendorDll]) -> Self {
        let theirs =
            vendors.iter().flat_map(|dll| dll.names.values().flatten()).map(|name| undecorated(name).0);
        let mut known: HashSet<&str> = theirs.collect();
        APIS.iter().flat_map(Api::names).for_each(|name| _ = known.insert(name));
        Self { folder, vendors, known }
    }

    pub fn read(&self, path: &Path, bytes: &[u8]) -> Result<Module, Unreadable> {
        let image = Image::parse(bytes)?;
        let mut imports = Imports::read(&image)?;
        let assembly = dotnet::read(&image, &mut imports)?;
        let is_visual_basic = imports.list.iter().any(|import| file_key(&import.dll).starts_with("msvbvm"));
        if is_visual_basic {
            let is_wanted = |dll: &str| Api::named(dll).is_some() || self.folder.has(&file_key(dll));
            strings::add_declares(&image, is_wanted, &mut imports)?;
        }
        let mut module = Module {
            path: path.into(),
            name: folder::name(path),
            width: assembly.as_ref().map_or(Some(image.width), |assembly| assembly.width),
            is_dll: image.is_dll,
            is_packed: image.is_packed(),
            can_look_up: is_visual_basic
                || imports.list.iter().any(|import| name_of(import) == Some("GetProcAddress")),
            needs: Vec::new(),
            opens: Vec::new(),
            full_paths: BTreeSet::new(),
            neighbours: BTreeSet::new(),
        };
        for Import { dll, symbol, binding } in &imports.list {
            self.add(&mut module, dll, symbol.clone(), *binding);
        }
        // A wrapper's own exports are strings too, and those that it forwards are needs.
        let own = exports::read(&image).unwrap_or_default();
        for export in own.values() {
            if let exports::Target::Forward(to) = &export.target
                && let Some((dll, name)) = to.rsplit_once('.')
            {
                self.add(&mut module, dll, Symbol::declared(name.into()), Binding::Import);
            }
        }
        let references = assembly.iter().flat_map(|assembly| &assembly.references);
        let references = references
            .flat_map(|name| ["dll", "exe"].map(|ending| format!("{name}.{ending}").to_lowercase()));
        module.neighbours.extend(references.filter(|key| self.folder.has(key)));

        let own_names = own.values().flat_map(|export| &export.names).map(String::as_str);
        let explained = imports.list.iter().filter_map(name_of).chain(own_names).collect();
        // In .NET only UTF-16 text is a string: the rest names methods.
        self.add_look_ups(&mut module, &image, if assembly.is_some() { &[2] } else { &[1, 2] }, &explained);
        Ok(module)
    }

    fn add(&self, module: &mut Module, dll: &str, symbol: Symbol, binding: Binding) {
        let key = file_key(dll);
        if let Some(api) = Api::named(&key) {
            module.needs.push(Need { api, symbol, binding });
            note_folder(module, dll);
        } else if self.folder.has(&key) {
            module.neighbours.insert(key);
        }
    }

    fn add_look_ups(
        &self,
        module: &mut Module,
        image: &Image<'_>,
        steps: &[usize],
        explained: &HashSet<&str>,
    ) {
        let (mut names, mut files, mut stems) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        for &step in steps {
            strings::visit(image, step, |text| {
                if self.known.contains(undecorated(text).0)
                    && !explained.contains(text)
                    && names.len() < MAX_LOOK_UPS
                {
                    names.insert(text.to_owned());
                }
                let key = file_key(text);
                match APIS.iter().find(|api| api.file.eq_ignore_ascii_case(&key)) {
                    Some(api) if text.contains('.') => {
                        files.insert(api.file);
                        note_folder(module, text);
                    }
                    Some(api) => _ = stems.insert(api.file),
                    None if self.folder.has(&key) && LIBRARY_ENDINGS.iter().any(|end| key.ends_with(end)) => {
                        module.neighbours.insert(key);
                    }
                    None => {}
                }
            });
        }
        for api in APIS.iter().filter(|api| !module.name.to_lowercase().starts_with(&api.file.to_lowercase()))
        {
            let vendor = self.vendors.iter().find(|dll| dll.api == api);
            let belongs =
                |name: &&String| api.function(name).is_some() || vendor.is_some_and(|dll| dll.exports(name));
            let seen: Vec<&String> = names.iter().filter(belongs).collect();
            let is_bound = module.needs.iter().any(|need| need.api == api);
            let is_opened = files.contains(api.file) && !is_bound;
            // The DLL's name may come from a settings file. A word such as `Test` is no sign of that.
            let is_telling = seen.iter().any(|name| name.contains('_') || name.len() >= 7);
            let is_likely = if is_bound {
                module.can_look_up
            } else {
                is_telling && (stems.contains(api.file) || (vendor.is_some() && module.can_look_up))
            };
            if is_opened && seen.is_empty() {
                module.opens.push(api);
            } else if is_opened || is_likely {
                let need = |name: &String| Need {
                    api,
                    symbol: Symbol::Name(name.clone()),
                    binding: Binding::LookUp,
                };
                module.needs.extend(seen.into_iter().map(need));
            }
        }
    }
}

fn name_of(import: &Import) -> Option<&str> {
    if let Symbol::Name(name) = &import.symbol { Some(name) } else { None }
}

fn note_folder(module: &mut Module, dll: &str) {
    let is_elsewhere =
        dll.trim_start_matches(['.', '\\', '/']).contains(['\\', '/']) || dll.starts_with("..");
    // `%s\UART.dll` is nearly always the program's own folder.
    if is_elsewhere && !dll.contains('%') && module.full_paths.len() < 16 {
        module.full_paths.insert(dll.into());
    }
}

impl Module {
    pub fn uses(&self, api: &Api) -> bool {
        self.opens.contains(&api) || self.needs.iter().any(|need| need.api == api)
    }

    pub fn uses_any(&self) -> bool {
        !(self.needs.is_empty() && self.opens.is_empty())
    }
}
