//! What a file asks of other DLLs, and the two import tables that say so.

use std::fmt::{self, Display};

use object::{LittleEndian as LE, pe};

use super::image::{Image, Result, Width, damaged};

/// Bounds the memory that a damaged table can take.
const MAX_IMPORT_BYTES: usize = 16 << 20;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Name(String),
    Ordinal(u16),
}

impl Symbol {
    /// Visual Basic and .NET write an ordinal as `#7`.
    pub fn declared(name: String) -> Self {
        name.strip_prefix('#').and_then(|number| number.parse().ok()).map_or(Self::Name(name), Self::Ordinal)
    }
}

impl Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => f.write_str(name),
            Self::Ordinal(ordinal) => write!(f, "#{ordinal}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Import,
    DelayImport,
    Declare,
    PInvoke,
    /// The name is a string in the file, presumably for `GetProcAddress`.
    LookUp,
}

#[derive(Debug, PartialEq)]
pub struct Import {
    /// As the file spells it, perhaps with a folder or without `.dll`.
    pub dll: String,
    pub symbol: Symbol,
    pub binding: Binding,
}

#[derive(Default)]
pub struct Imports {
    pub list: Vec<Import>,
    bytes: usize,
}

impl Imports {
    pub fn add(&mut self, dll: &str, symbol: Symbol, binding: Binding) -> Result<()> {
        let name = if let Symbol::Name(name) = &symbol { name.len() } else { 0 };
        self.bytes += size_of::<Import>() + dll.len() + name;
        if self.bytes > MAX_IMPORT_BYTES {
            return Err(damaged("its imports have no end"));
        }
        self.list.push(Import { dll: dll.into(), symbol, binding });
        Ok(())
    }

    /// The ordinary and the delay-loaded ones.
    pub fn read(image: &Image<'_>) -> Result<Self> {
        let mut imports = Self::default();
        for entry in table::<pe::ImageImportDescriptor>(image, pe::IMAGE_DIRECTORY_ENTRY_IMPORT)? {
            let (name, first) = (entry.name.get(LE), entry.first_thunk.get(LE));
            if name == 0 || first == 0 {
                break;
            }
            // Borland's linkers write only the second list.
            let thunks = Some(entry.original_first_thunk.get(LE)).filter(|&at| at != 0).unwrap_or(first);
            imports.add_thunks(image, name, thunks, 0, Binding::Import)?;
        }
        for entry in table::<pe::ImageDelayloadDescriptor>(image, pe::IMAGE_DIRECTORY_ENTRY_DELAY_IMPORT)? {
            let (name, thunks) = (entry.dll_name_rva.get(LE), entry.import_name_table_rva.get(LE));
            if name == 0 {
                break;
            }
            // Visual C++ 6 writes absolute addresses here.
            let is_absolute = entry.attributes.get(LE) & 1 == 0 && image.relative(name).is_some();
            let base = if is_absolute { image.base as u32 } else { 0 };
            imports.add_thunks(image, name, thunks, base, Binding::DelayImport)?;
        }
        if image.directory(pe::IMAGE_DIRECTORY_ENTRY_DELAY_IMPORT).is_none() {
            imports.add_unlisted_delay_imports(image);
        }
        Ok(imports)
    }

    /// GNU ld links delay imports without entering them in the header, so they are found by their shape.
    fn add_unlisted_delay_imports(&mut self, image: &Image<'_>) {
        for section in image.sections.iter().filter(|section| !section.is_discardable()) {
            let words: &[object::U32<LE>] = image.array_at(section.address).unwrap_or_default();
            for entry in words.windows(8).filter(|entry| entry[0].get(LE) == 1) {
                let [name, addresses, thunks] = [1, 3, 4].map(|field| entry[field].get(LE));
                if entry[5..].iter().all(|word| word.get(LE) == 0)
                    && image.bytes_at(addresses).is_some()
                    && image.text_at(name).is_some_and(|name| name.to_ascii_lowercase().ends_with(".dll"))
                {
                    // Other data may have this shape by chance, and is no damage.
                    let _ = self.add_thunks(image, name, thunks, 0, Binding::DelayImport);
                }
            }
        }
    }

    fn add_thunks(
        &mut self,
        image: &Image<'_>,
        dll: u32,
        list: u32,
        base: u32,
        binding: Binding,
    ) -> Result<()> {
        let outside = || damaged("its import table leads outside the file");
        let dll = image.text_at(dll.wrapping_sub(base)).ok_or_else(outside)?;
        let size = if image.width == Width::X86 { 4 } else { 8 };
        for thunk in image.bytes_at(list.wrapping_sub(base)).ok_or_else(outside)?.chunks_exact(size) {
            let low = u32::from_le_bytes([thunk[0], thunk[1], thunk[2], thunk[3]]);
            let symbol = if thunk[size - 1] & 0x80 != 0 {
                Symbol::Ordinal(low as u16)
            } else if low == 0 {
                break;
            } else {
                // A hint of two bytes comes first.
                Symbol::Name(image.text_at(low.wrapping_sub(base).wrapping_add(2)).ok_or_else(outside)?)
            };
            self.add(&dll, symbol, binding)?;
        }
        Ok(())
    }
}

fn table<'a, T: object::Pod>(image: &Image<'a>, directory: usize) -> Result<&'a [T]> {
    let Some((address, _)) = image.directory(directory) else { return Ok(&[]) };
    image.array_at(address).ok_or_else(|| damaged("its import table lies outside the file"))
}
