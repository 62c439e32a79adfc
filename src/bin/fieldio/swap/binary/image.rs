//! The headers and sections of a PE file.

use std::fmt::{self, Display};

use object::read::pe::{DataDirectories, ImageNtHeaders, ImageOptionalHeader, optional_header_magic};
use object::{LittleEndian as LE, Pod, ReadRef, pe};

/// As many as Windows XP loads.
const MAX_SECTIONS: usize = 96;
/// The longest name that a compiler makes.
const MAX_NAME: usize = 4096;
/// What the names of well-known packers' sections start with.
const PACKERS: [&str; 8] = ["UPX", ".aspack", ".petite", ".MPRESS", ".themida", ".vmp", ".nsp", "PEC2"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    X86,
    X64,
}

impl Display for Width {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::X86 { "x86" } else { "x64" })
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    /// It may be sound, but it cannot load a DLL of ours.
    #[error("is {0}, not for x86 or x64 Windows")]
    Foreign(&'static str),
    #[error("is not a Windows program or DLL, or is damaged")]
    NotExecutable,
    #[error("is cut short")]
    Cut,
    #[error("is damaged: {0}")]
    Damaged(String),
}

pub type Result<T> = std::result::Result<T, Unreadable>;

pub fn damaged(cause: impl Display) -> Unreadable {
    Unreadable::Damaged(cause.to_string())
}

impl From<object::Error> for Unreadable {
    fn from(error: object::Error) -> Self {
        damaged(error)
    }
}

pub struct Section<'a> {
    pub address: u32,
    /// What the file holds of it.
    pub data: &'a [u8],
    header: &'a pe::ImageSectionHeader,
}

impl Section<'_> {
    fn has(&self, flag: pe::SectionFlags) -> bool {
        self.header.characteristics.get(LE).0 & flag.0 != 0
    }

    pub fn is_code(&self) -> bool {
        self.has(pe::IMAGE_SCN_MEM_EXECUTE) || self.has(pe::IMAGE_SCN_CNT_CODE)
    }

    /// Relocations and debugging records, which the running program does not read.
    pub fn is_discardable(&self) -> bool {
        self.has(pe::IMAGE_SCN_MEM_DISCARDABLE)
    }

    fn is_packed(&self) -> bool {
        let name = &self.header.name;
        // MSVC's debug builds reserve `.textbss` for code that is edited while it runs.
        let is_filled_later = self.is_code() && self.data.is_empty() && name != b".textbss";
        is_filled_later || PACKERS.iter().any(|packer| name.starts_with(packer.as_bytes()))
    }
}

/// Addresses are relative to `base` unless a name says otherwise.
pub struct Image<'a> {
    pub bytes: &'a [u8],
    pub width: Width,
    pub is_dll: bool,
    pub base: u64,
    pub sections: Vec<Section<'a>>,
    directories: DataDirectories<'a>,
}

impl<'a> Image<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self> {
        if !b"MZ".starts_with(&bytes[..bytes.len().min(2)]) {
            return Err(Unreadable::NotExecutable);
        }
        let dos: &pe::ImageDosHeader = bytes.read_at(0).map_err(|()| Unreadable::Cut)?;
        let start = dos.nt_headers_offset();
        match bytes.read_bytes_at(start.into(), 2) {
            Ok(b"PE") => {}
            Ok(b"NE" | b"LE" | b"LX") => return Err(Unreadable::Foreign("a 16-bit program")),
            _ if (0x1C..0x40).contains(&dos.e_lfarlc.get(LE)) => {
                return Err(Unreadable::Foreign("a DOS program"));
            }
            Ok(_) => return Err(Unreadable::NotExecutable),
            Err(()) => return Err(Unreadable::Cut),
        }
        if optional_header_magic(bytes)? == pe::IMAGE_NT_OPTIONAL_HDR64_MAGIC {
            Self::with_headers::<pe::ImageNtHeaders64>(bytes, start.into())
        } else {
            Self::with_headers::<pe::ImageNtHeaders32>(bytes, start.into())
        }
    }

    fn with_headers<Headers: ImageNtHeaders>(bytes: &'a [u8], mut offset: u64) -> Result<Self> {
        let (headers, directories) = Headers::parse(bytes, &mut offset)?;
        let file = headers.file_header();
        let width = match (file.machine.get(LE), headers.is_type_64()) {
            (pe::IMAGE_FILE_MACHINE_I386, false) => Width::X86,
            (pe::IMAGE_FILE_MACHINE_AMD64, true) => Width::X64,
            _ => return Err(Unreadable::Foreign("for another processor")),
        };
        let table = headers.sections(bytes, offset)?;
        if !(1..=MAX_SECTIONS).contains(&table.len()) {
            return Err(damaged(format_args!("it has {} sections", table.len())));
        }
        let (mut sections, mut end) = (Vec::new(), 0);
        for header in table.iter() {
            let start = u64::from(header.pointer_to_raw_data.get(LE));
            let size = if start == 0 { 0 } else { header.size_of_raw_data.get(LE).into() };
            let data = bytes.read_bytes_at(start, size).map_err(|()| Unreadable::Cut)?;
            end = end.max(start + size);
            sections.push(Section { address: header.virtual_address.get(LE), data, header });
        }
        if sections.iter().map(|section| section.data.len() as u64).sum::<u64>() > bytes.len() as u64 {
            return Err(damaged("its sections overlap"));
        }
        // MinGW leaves its symbols, and then their names, after the last section.
        if u64::from(file.pointer_to_symbol_table.get(LE)) == end {
            let names = end + 18 * u64::from(file.number_of_symbols.get(LE));
            let size = bytes.read_at::<object::U32<LE>>(names).map_err(|()| Unreadable::Cut)?;
            bytes.read_bytes_at(names, size.get(LE).into()).map_err(|()| Unreadable::Cut)?;
        }
        let is_dll = file.characteristics.get(LE).0 & pe::IMAGE_FILE_DLL.0 != 0;
        let base = headers.optional_header().image_base();
        Ok(Self { bytes, width, is_dll, base, sections, directories })
    }

    /// The address and size of one of the `IMAGE_DIRECTORY_ENTRY_*` tables.
    pub fn directory(&self, which: usize) -> Option<(u32, u32)> {
        self.directories.get(which).map(pe::ImageDataDirectory::address_range)
    }

    /// Whether it unpacks itself when it starts, so that the file shows little of its code and imports.
    pub fn is_packed(&self) -> bool {
        self.sections.iter().any(Section::is_packed)
    }

    fn section_at(&self, address: u32) -> Option<(&Section<'a>, &'a [u8])> {
        self.sections.iter().rev().find_map(|section| {
            let rest = section.data.get(address.checked_sub(section.address)? as usize..)?;
            (!rest.is_empty()).then_some((section, rest))
        })
    }

    /// From `address` to the end of its section. Unlike `object`'s readers, this accepts the virtual size of 0
    /// that old Borland and Watcom linkers write, and tables that are spread over several sections.
    pub fn bytes_at(&self, address: u32) -> Option<&'a [u8]> {
        self.section_at(address).map(|(_, rest)| rest)
    }

    pub fn code_at(&self, address: u32) -> Option<&'a [u8]> {
        self.section_at(address).filter(|(section, _)| section.is_code()).map(|(_, rest)| rest)
    }

    /// As many whole `T`s as lie between `address` and the end of its section.
    pub fn array_at<T: Pod>(&self, address: u32) -> Option<&'a [T]> {
        let bytes = self.bytes_at(address)?;
        bytes.read_slice_at(0, bytes.len() / size_of::<T>()).ok()
    }

    pub fn text_at(&self, address: u32) -> Option<String> {
        terminated(self.bytes_at(address)?)
    }

    /// The address that an absolute 32-bit pointer stands for.
    pub fn relative(&self, pointer: u32) -> Option<u32> {
        pointer.checked_sub(self.base.try_into().ok()?)
    }
}

/// The text before the first zero byte.
pub fn terminated(bytes: &[u8]) -> Option<String> {
    let length = bytes.iter().take(MAX_NAME).position(|&byte| byte == 0)?;
    Some(String::from_utf8_lossy(&bytes[..length]).into_owned())
}
