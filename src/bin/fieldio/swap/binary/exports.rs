//! Reads a DLL's export table, and gives a DLL a new one.

use std::collections::BTreeMap;

use object::read::pe::ExportTable;
use object::{LittleEndian as LE, ReadRef, pe};

use super::image::{Image, Result, Width, damaged};

/// Bounds the memory that a damaged table can take.
const MAX_TEXT_BYTES: usize = 4 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Code(u32),
    /// `DLL.name`
    Forward(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Export {
    pub names: Vec<String>,
    pub target: Target,
}

/// By ordinal.
pub type Exports = BTreeMap<u16, Export>;

pub fn read(image: &Image<'_>) -> Result<Exports> {
    let mut exports = Exports::new();
    let Some((start, size)) = image.directory(pe::IMAGE_DIRECTORY_ENTRY_EXPORT) else { return Ok(exports) };
    let outside = || damaged("its export table leads outside the file");
    let table = ExportTable::parse(image.bytes_at(start).ok_or_else(outside)?, start)?;
    let mut room = MAX_TEXT_BYTES;
    let mut text_at = |address| {
        let text = image.text_at(address).ok_or_else(outside)?;
        room = room.checked_sub(text.len() + 32).ok_or_else(|| damaged("its exports have no end"))?;
        Result::Ok(text)
    };
    for (_, ordinal, address) in table.address_iter().filter(|&(_, _, address)| address != 0) {
        let is_forward = address.wrapping_sub(start) < size;
        let target = if is_forward { Target::Forward(text_at(address)?) } else { Target::Code(address) };
        exports.insert(ordinal.0, Export { names: Vec::new(), target });
    }
    for (name, index) in table.name_iter() {
        if let Some(export) = exports.get_mut(&table.ordinal_from_index(index)?.0) {
            export.names.push(text_at(name)?);
        }
    }
    Ok(exports)
}

/// A copy of the DLL with `exports` in a new last section. All else stays, so a forwarder keeps its way of
/// finding fieldio.dll, and its version resource.
pub fn replace(image: &Image<'_>, dll_name: &str, exports: &Exports) -> Result<Vec<u8>> {
    let mut file = image.bytes.to_vec();
    let field = |at: usize| image.bytes.read_at::<object::U32<LE>>(at as u64).map(|word| word.get(LE));
    let field = |at| field(at).map_err(|()| damaged("its headers are cut short"));
    // Offsets from the PE format. Those in the optional header, up to the checksum, are the same for both widths.
    let header = field(0x3C)? as usize + 4;
    let optional = header + size_of::<pe::ImageFileHeader>();
    let directories = optional + if image.width == Width::X86 { 96 } else { 112 };
    let count = image.sections.len();
    let entry =
        optional + (field(header + 16)? & 0xFFFF) as usize + count * size_of::<pe::ImageSectionHeader>();
    let entry = entry..entry + size_of::<pe::ImageSectionHeader>();
    let is_free = file.get(entry.clone()).is_some_and(|bytes| bytes.iter().all(|&byte| byte == 0));
    if !is_free || entry.end > field(optional + 60)? as usize || field(directories - 4)? < 5 {
        return Err(damaged("its headers have no room for another section"));
    }
    let (page, block) = (field(optional + 32)?, field(optional + 36)?);
    let size_of_image = field(optional + 56)?;
    if ![page, block].iter().all(|size| (1..=1 << 16).contains(size)) || size_of_image > 1 << 30 {
        return Err(damaged("its sizes are impossible"));
    }

    let address = size_of_image.next_multiple_of(page);
    if image.sections.iter().any(|section| section.address >= address) {
        return Err(damaged("its sections lie beyond its end"));
    }
    let table = table(address, dll_name, exports);
    let (start, size) = ((file.len() as u32).next_multiple_of(block), table.len() as u32);
    file.resize(start as usize, 0);
    file.extend(table);
    file.resize((start + size.next_multiple_of(block)) as usize, 0);

    let flags = pe::IMAGE_SCN_CNT_INITIALIZED_DATA.0 | pe::IMAGE_SCN_MEM_READ.0;
    let section = words([size, address, size.next_multiple_of(block), start, 0, 0, 0, flags]);
    let mut put = |at: usize, bytes: &[u8]| file[at..at + bytes.len()].copy_from_slice(bytes);
    put(entry.start, &[b".exports", &section[..]].concat());
    put(header + 2, &(count as u16 + 1).to_le_bytes());
    put(optional + 56, &words([(address + size).next_multiple_of(page)]));
    put(directories, &words([address, size]));
    // Neither a checksum nor a signature would hold any more. Windows needs neither of a DLL.
    put(optional + 64, &words([0]));
    put(directories + 8 * pe::IMAGE_DIRECTORY_ENTRY_SECURITY, &words([0, 0]));
    Ok(file)
}

fn words(values: impl IntoIterator<Item = u32>) -> Vec<u8> {
    values.into_iter().flat_map(u32::to_le_bytes).collect()
}

/// The directory, its three arrays and its strings, for loading at `address`.
fn table(address: u32, dll_name: &str, exports: &Exports) -> Vec<u8> {
    let first = exports.keys().next().copied().unwrap_or(1);
    let ordinals = first..=exports.keys().next_back().copied().unwrap_or(1);
    // Windows searches the names by halving, so they are in byte order.
    let names: BTreeMap<&str, u16> = exports
        .iter()
        .flat_map(|(ordinal, export)| export.names.iter().map(move |name| (name.as_str(), ordinal - first)))
        .collect();
    let (target_count, name_count) = (ordinals.len() as u32, names.len() as u32);
    let targets_at = address + size_of::<pe::ImageExportDirectory>() as u32;
    let names_at = targets_at + 4 * target_count;
    let indexes_at = names_at + 4 * name_count;
    let strings_at = indexes_at + 2 * name_count;

    let mut strings = Vec::new();
    let mut store = |text: &str| {
        let at = strings_at + strings.len() as u32;
        strings.extend(text.bytes().chain([0]));
        at
    };
    let own_name = store(dll_name);
    let mut table =
        words([0, 0, 0, own_name, first.into(), target_count, name_count, targets_at, names_at, indexes_at]);
    table.extend(words(ordinals.map(|ordinal| match exports.get(&ordinal).map(|export| &export.target) {
        None => 0,
        Some(Target::Code(address)) => *address,
        Some(Target::Forward(text)) => store(text),
    })));
    table.extend(words(names.keys().map(|name| store(name))));
    table.extend(names.values().flat_map(|index| index.to_le_bytes()));
    table.extend(strings);
    table
}
