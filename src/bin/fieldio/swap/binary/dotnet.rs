//! The P/Invoke declarations and assembly references in .NET metadata (ECMA-335, II.22 and II.24).
//!
//! Written here because the crates for it are either whole analysis frameworks or at their first release.

use object::{LittleEndian as LE, pe};

use super::image::{Image, Result, Width, damaged, terminated};
use super::imports::{Binding, Imports, Symbol};

const MAX_REFERENCES: usize = 4096;

pub struct Assembly {
    /// `None` for AnyCPU, which runs as wide as Windows is.
    pub width: Option<Width>,
    /// The names of the assemblies that it uses.
    pub references: Vec<String>,
}

/// Adds the P/Invokes to `imports`. Gives `None` for a native file.
pub fn read(image: &Image<'_>, imports: &mut Imports) -> Result<Option<Assembly>> {
    let Some((address, _)) = image.directory(pe::IMAGE_DIRECTORY_ENTRY_COM_DESCRIPTOR) else {
        return Ok(None);
    };
    let bad = || damaged("its .NET metadata cannot be read");
    let header = image.array_at::<pe::ImageCor20Header>(address).and_then(<[_]>::first).ok_or_else(bad)?;
    let root = image.bytes_at(header.meta_data.virtual_address.get(LE));
    let metadata = root.and_then(Metadata::parse).ok_or_else(bad)?;

    for row in 1..=metadata.rows[IMPL_MAP] {
        let name = metadata.text(IMPL_MAP, row, 2).ok_or_else(bad)?;
        let module = metadata.cell(IMPL_MAP, row, 3).ok_or_else(bad)?;
        // C++/CLI leaves the module empty for calls within the file.
        let dll =
            if module == 0 { String::new() } else { metadata.text(MODULE_REF, module, 0).ok_or_else(bad)? };
        imports.add(&dll, Symbol::declared(name), Binding::PInvoke)?;
    }
    let rows = (1..=metadata.rows[ASSEMBLY_REF]).take(MAX_REFERENCES);
    let references =
        rows.map(|row| metadata.text(ASSEMBLY_REF, row, 3).ok_or_else(bad)).collect::<Result<_>>()?;

    // "32-bit preferred" sets the flag for "required" too.
    let flags = header.flags.get(LE).0 & (pe::COMIMAGE_FLAGS_ILONLY.0 | pe::COMIMAGE_FLAGS_32BITREQUIRED.0);
    let is_any = image.width == Width::X86 && flags == pe::COMIMAGE_FLAGS_ILONLY.0;
    Ok(Some(Assembly { width: (!is_any).then_some(image.width), references }))
}

#[derive(Clone, Copy)]
enum Column {
    Fixed(usize),
    Text,
    Guid,
    Blob,
    /// A row of one of these tables. The low bits say which.
    Row(&'static [usize]),
}
use Column::{Blob, Fixed, Guid, Row, Text};

const MODULE_REF: usize = 0x1A;
const IMPL_MAP: usize = 0x1C;
const ASSEMBLY_REF: usize = 0x23;
/// Stands for a tag that no table has.
const UNUSED: usize = 0x3F;

const TYPE: Column = Row(&[0x02, 0x01, 0x1B]);
const METHOD: Column = Row(&[0x06, 0x0A]);
const HAS_ATTRIBUTE: Column = Row(&[
    0x06, 0x04, 0x01, 0x02, 0x08, 0x09, 0x0A, 0x00, 0x0E, 0x17, 0x14, 0x11, 0x1A, 0x1B, 0x20, 0x23, 0x26,
    0x27, 0x28, 0x2A, 0x2C, 0x2B,
]);

/// The tables lie end to end, so reaching one takes the layout of all before it.
const TABLES: [&[Column]; ASSEMBLY_REF + 1] = [
    &[Fixed(2), Text, Guid, Guid, Guid],                       // Module
    &[Row(&[0x00, 0x1A, 0x23, 0x01]), Text, Text],             // TypeRef
    &[Fixed(4), Text, Text, TYPE, Row(&[0x04]), Row(&[0x06])], // TypeDef
    &[Row(&[0x04])],                                           // FieldPtr
    &[Fixed(2), Text, Blob],                                   // Field
    &[Row(&[0x06])],                                           // MethodPtr
    &[Fixed(8), Text, Blob, Row(&[0x08])],                     // MethodDef
    &[Row(&[0x08])],                                           // ParamPtr
    &[Fixed(4), Text],                                         // Param
    &[Row(&[0x02]), TYPE],                                     // InterfaceImpl
    &[Row(&[0x02, 0x01, 0x1A, 0x06, 0x1B]), Text, Blob],       // MemberRef
    &[Fixed(2), Row(&[0x04, 0x08, 0x17]), Blob],               // Constant
    &[HAS_ATTRIBUTE, Row(&[UNUSED, UNUSED, 0x06, 0x0A, UNUSED]), Blob], // CustomAttribute
    &[Row(&[0x04, 0x08]), Blob],                               // FieldMarshal
    &[Fixed(2), Row(&[0x02, 0x06, 0x20]), Blob],               // DeclSecurity
    &[Fixed(6), Row(&[0x02])],                                 // ClassLayout
    &[Fixed(4), Row(&[0x04])],                                 // FieldLayout
    &[Blob],                                                   // StandAloneSig
    &[Row(&[0x02]), Row(&[0x14])],                             // EventMap
    &[Row(&[0x14])],                                           // EventPtr
    &[Fixed(2), Text, TYPE],                                   // Event
    &[Row(&[0x02]), Row(&[0x17])],                             // PropertyMap
    &[Row(&[0x17])],                                           // PropertyPtr
    &[Fixed(2), Text, Blob],                                   // Property
    &[Fixed(2), Row(&[0x06]), Row(&[0x14, 0x17])],             // MethodSemantics
    &[Row(&[0x02]), METHOD, METHOD],                           // MethodImpl
    &[Text],                                                   // ModuleRef
    &[Blob],                                                   // TypeSpec
    &[Fixed(2), Row(&[0x04, 0x06]), Text, Row(&[MODULE_REF])], // ImplMap
    &[Fixed(4), Row(&[0x04])],                                 // FieldRVA
    &[Fixed(8)],                                               // EncLog
    &[Fixed(4)],                                               // EncMap
    &[Fixed(16), Blob, Text, Text],                            // Assembly
    &[Fixed(4)],                                               // AssemblyProcessor
    &[Fixed(12)],                                              // AssemblyOS
    &[Fixed(8), Fixed(4), Blob, Text, Text, Blob],             // AssemblyRef
];

struct Metadata<'a> {
    strings: &'a [u8],
    /// A bit for each heap whose indexes take four bytes.
    wide_heaps: u8,
    rows: [u32; 64],
    tables: Vec<&'a [u8]>,
}

/// Takes a little-endian number of up to four bytes from the front.
fn take(bytes: &mut &[u8], size: usize) -> Option<u32> {
    Some(bytes.split_off(..size)?.iter().rev().fold(0, |value, &byte| value << 8 | u32::from(byte)))
}

fn stream<'a>(root: &'a [u8], names: &[&str]) -> Option<&'a [u8]> {
    let mut rest = root.strip_prefix(b"BSJB")?.get(8..)?;
    let version_length = take(&mut rest, 4)? as usize;
    rest = rest.get(version_length..)?.get(2..)?;
    for _ in 0..take(&mut rest, 2)? {
        let (offset, size) = (take(&mut rest, 4)? as usize, take(&mut rest, 4)? as usize);
        let name = terminated(rest)?;
        if names.contains(&name.as_str()) {
            return root.get(offset..)?.get(..size);
        }
        rest = rest.get((name.len() + 1).next_multiple_of(4)..)?;
    }
    None
}

impl<'a> Metadata<'a> {
    fn parse(root: &'a [u8]) -> Option<Self> {
        let (header, mut rest) = stream(root, &["#~", "#-"])?.split_at_checked(24)?;
        let present = u64::from_le_bytes(header[8..16].try_into().ok()?);
        let strings = stream(root, &["#Strings"])?;
        let mut metadata = Self { strings, wide_heaps: header[6], rows: [0; 64], tables: Vec::new() };
        for table in (0..64).filter(|table| present >> table & 1 != 0) {
            metadata.rows[table] = take(&mut rest, 4)?;
        }
        // The runtime skips four more bytes when this flag is set, and obfuscators use that.
        if metadata.wide_heaps & 0x40 != 0 {
            take(&mut rest, 4)?;
        }
        for (columns, rows) in TABLES.iter().zip(metadata.rows) {
            let size = metadata.size(columns).checked_mul(rows as usize)?;
            metadata.tables.push(rest.split_off(..size)?);
        }
        Some(metadata)
    }

    fn size(&self, columns: &[Column]) -> usize {
        let index = |is_wide| if is_wide { 4 } else { 2 };
        let size = |column: &Column| match *column {
            Fixed(size) => size,
            Text => index(self.wide_heaps & 1 != 0),
            Guid => index(self.wide_heaps & 2 != 0),
            Blob => index(self.wide_heaps & 4 != 0),
            Row(tables) => {
                let limit = (1 << 16) / tables.len().next_power_of_two() as u32;
                index(tables.iter().any(|&table| self.rows[table] >= limit))
            }
        };
        columns.iter().map(size).sum()
    }

    /// Rows count from 1.
    fn cell(&self, table: usize, row: u32, column: usize) -> Option<u32> {
        let columns = TABLES[table];
        let row = self.tables[table].chunks_exact(self.size(columns)).nth(row.checked_sub(1)? as usize)?;
        take(&mut &row[self.size(&columns[..column])..], self.size(&columns[column..=column]))
    }

    fn text(&self, table: usize, row: u32, column: usize) -> Option<String> {
        terminated(self.strings.get(self.cell(table, row, column)? as usize..)?)
    }
}
