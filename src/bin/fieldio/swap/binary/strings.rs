//! Names that are in no table: Visual Basic's `Declare`s, and plain strings.

use object::{LittleEndian as LE, U32};

use super::image::{Image, Result};
use super::imports::{Binding, Imports, Symbol};

/// Longer text is no path or function name.
const MAX_LENGTH: usize = 300;

/// Visual Basic 5 and 6 give each `Declare` that is called a record for the runtime's `DllFunctionCall`: a
/// pointer to the DLL's name, one to the function's, and a word whose low half is the ordinal if there is no name.
pub fn add_declares(
    image: &Image<'_>,
    is_wanted: impl Fn(&str) -> bool,
    imports: &mut Imports,
) -> Result<()> {
    let text = |pointer: &U32<LE>| image.text_at(image.relative(pointer.get(LE))?);
    let is_name = |name: &String| !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_graphic());
    for section in &image.sections {
        for record in image.array_at::<U32<LE>>(section.address).unwrap_or_default().windows(3) {
            let Some(dll) = text(&record[0]).filter(|dll| is_wanted(dll)) else { continue };
            let flags = record[2].get(LE);
            let symbol = match text(&record[1]).filter(is_name) {
                Some(name) if !is_wanted(&name) => Symbol::declared(name),
                None if flags >> 16 == 2 => Symbol::Ordinal(flags as u16),
                _ => continue,
            };
            imports.add(&dll, symbol, Binding::Declare)?;
        }
    }
    Ok(())
}

/// Each run of printable ASCII that the running program can read, with characters of `step` bytes: 1, or 2 for
/// UTF-16.
pub fn visit(image: &Image<'_>, step: usize, mut visitor: impl FnMut(&str)) {
    let mut run = String::new();
    for section in image.sections.iter().filter(|section| !section.is_discardable()) {
        for start in 0..step.min(section.data.len()) {
            for unit in section.data[start..].chunks_exact(step).chain([&[0][..]]) {
                if let [byte @ b' '..=b'~'] | [byte @ b' '..=b'~', 0] = *unit {
                    if run.len() <= MAX_LENGTH {
                        run.push(byte.into());
                    }
                } else if !run.is_empty() {
                    if (4..=MAX_LENGTH).contains(&run.len()) {
                        visitor(&run);
                    }
                    run.clear();
                }
            }
        }
    }
}
