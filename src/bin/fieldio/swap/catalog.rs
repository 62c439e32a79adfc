//! The vendors' DLLs that we stand in for, and their exports, from the tables that the DLLs are built to.

use std::collections::HashMap;
use std::sync::LazyLock;

/// The DLL that holds all the code.
pub const LIBRARY: &str = "fieldio.dll";
/// Of the files that a program can load.
pub const LIBRARY_ENDINGS: [&str; 6] = [".dll", ".ocx", ".drv", ".bpl", ".ax", ".pyd"];

pub struct Function {
    pub name: &'static str,
    ordinal: Option<u16>,
    /// The bytes of arguments that ours takes off the x86 stack.
    pub pops: u16,
    /// Why we lack it, if we do.
    pub absent: Option<&'static str>,
}

pub struct Api {
    pub file: &'static str,
    /// The DLL through which the vendor's does its I/O. The vendor's can stay, on top of ours of that name.
    pub runs_on: Option<&'static str>,
    /// Whether every known build of the vendor's numbers its exports alike.
    has_fixed_ordinals: bool,
    /// By undecorated name in lower case.
    functions: HashMap<String, Function>,
}

macro_rules! table {
    ($name:literal) => {
        include_str!(concat!("../../../../tools/vendor/", $name, ".tsv"))
    };
}

/// Each comes before the one that it runs on.
pub static APIS: LazyLock<[Api; 7]> = LazyLock::new(|| {
    let stdcall = |file, table, runs_on, has_fixed_ordinals| Api {
        file,
        runs_on,
        has_fixed_ordinals,
        functions: functions(table),
    };
    let mut hei = stdcall("hei32_3.dll", table!("hei32_3"), None, false);
    // It is cdecl: the caller pops.
    hei.functions.values_mut().for_each(|function| function.pops = 0);
    [
        stdcall("EMD8216.dll", table!("EMD8216"), None, false),
        stdcall("EMD8216_64.dll", table!("EMD8216"), None, false),
        stdcall("HEI_PAS.dll", table!("HEI_PAS"), Some("hei32_3.dll"), true),
        hei,
        stdcall("I7000.dll", table!("I7000"), Some("UART.dll"), true),
        stdcall("DCON_PC.dll", table!("DCON_PC"), Some("UART.dll"), true),
        stdcall("UART.dll", table!("UART"), None, true),
    ]
});

/// The only files that a swap touches.
pub fn replaceable() -> impl Iterator<Item = &'static str> {
    APIS.iter().map(|api| api.file).chain([LIBRARY])
}

fn functions(table: &'static str) -> HashMap<String, Function> {
    let mut rows = table.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let headings = rows.next().unwrap_or_default();
    let function = |row: Vec<&'static str>| {
        let cell =
            |wanted| headings.iter().zip(&row).find(|(name, _)| **name == wanted).map_or("", |cell| cell.1);
        let (stem, decoration) = undecorated(cell("export"));
        let function = Function {
            // The underscore of `_SendPacket` is part of its name.
            name: if decoration.is_some() { stem } else { cell("export") },
            ordinal: cell("ordinal").parse().ok(),
            pops: cell("bytes").parse().unwrap_or(0),
            absent: (cell("state") == "absent").then(|| cell("note")),
        };
        (stem.to_ascii_lowercase(), function)
    };
    rows.map(function).collect()
}

/// The function's own name in `_Name@8`, `Name@8`, `_Name` or C++'s `?Name@@Y…`, and the bytes that it pops if the
/// spelling says.
pub fn undecorated(spelling: &str) -> (&str, Option<u16>) {
    if let Some((name, _)) = spelling.strip_prefix('?').and_then(|rest| rest.split_once("@@Y")) {
        return (name.trim_start_matches('_'), None);
    }
    let name = spelling.trim_start_matches('_');
    let with_bytes = name.rsplit_once('@').and_then(|(name, bytes)| Some((name, Some(bytes.parse().ok()?))));
    with_bytes.unwrap_or((name, None))
}

/// The file that Windows looks for when a program names `dll`, in lower case and without a folder.
pub fn file_key(dll: &str) -> String {
    let name = dll.rsplit(['\\', '/']).next().unwrap_or(dll).trim().to_lowercase();
    if name.contains('.') { name } else { name + ".dll" }
}

impl Api {
    pub fn named(dll: &str) -> Option<&'static Self> {
        let key = file_key(dll);
        APIS.iter().find(|api| api.file.eq_ignore_ascii_case(&key))
    }

    /// In any decoration and letter case. It may be absent.
    pub fn function(&self, spelling: &str) -> Option<&Function> {
        self.functions.get(&undecorated(spelling).0.to_ascii_lowercase())
    }

    /// The same, if we have it.
    pub fn supplied(&self, spelling: &str) -> Option<&Function> {
        self.function(spelling).filter(|function| function.absent.is_none())
    }

    /// Undecorated.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.functions.values().map(|function| undecorated(function.name).0)
    }

    /// The function that has this ordinal in every known build.
    pub fn at_fixed_ordinal(&self, ordinal: u16) -> Option<&Function> {
        self.functions.values().find(|function| self.has_fixed_ordinals && function.ordinal == Some(ordinal))
    }
}

impl PartialEq for Api {
    fn eq(&self, other: &Self) -> bool {
        self.file == other.file
    }
}
