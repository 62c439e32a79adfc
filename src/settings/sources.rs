//! Where settings come from: the file, then the environment.

use std::env;
use std::io::ErrorKind::NotFound;
use std::path::{Path, PathBuf};

use ini_core::{Item, Parser};

use super::keys::{KEYS, Key, MAP, Origin, PREFIX};
use super::words::{closing_quote, parse_switch, unquoted};
use super::{AddressMap, Settings, SettingsError};
use crate::link::os;
use crate::text_file;

const CONFIG: &str = "FIELDIO_CONFIG";
const FILE_NAME: &str = "fieldio.ini";
/// What Notepad and Explorer make of the name while they hide its ending.
const MISNAMED: [&str; 2] = ["fieldio.ini.txt", "fieldio.ini.ini"];

/// The file that `FIELDIO_CONFIG` names, else the one beside the program, else the one beside the library.
/// A misnamed file is found too, so that it can be refused. `FIELDIO_CONFIG=off` means no file at all.
pub(super) fn find_file() -> Option<PathBuf> {
    if let Some(named) = env::var_os(CONFIG).filter(|path| !path.is_empty()) {
        // cmd.exe keeps the quotes of `set NAME="value"`.
        let bare = named.to_str().filter(|_| !Path::new(&named).exists()).map(unquoted);
        if bare.is_some_and(|word| parse_switch(word) == Some(false) && !Path::new(word).exists()) {
            return None;
        }
        return Some(bare.map_or(Path::new(&named), Path::new).into());
    }
    let beside_program = env::current_exe().ok().and_then(|program| Some(program.parent()?.to_owned()));
    // One that cannot be looked at may be there, so it is not passed over.
    let is_there = |path: &PathBuf| !path.symlink_metadata().is_err_and(|error| error.kind() == NotFound);
    let file_in =
        |folder: PathBuf| [FILE_NAME].iter().chain(&MISNAMED).map(|name| folder.join(name)).find(is_there);
    beside_program.and_then(file_in).or_else(|| os::library_folders().into_iter().find_map(file_in))
}

/// Reads `file`, then the environment.
pub(super) fn read(file: Option<&Path>) -> Result<Settings, SettingsError> {
    refuse_misspelt_variables()?;
    let mut settings = file.map_or_else(|| Ok(Settings::default()), read_file)?;
    for key in KEYS {
        // An empty variable counts as unset, as it must on Windows.
        let Some(value) = env::var_os(key.variable).filter(|value| !value.is_empty()) else { continue };
        let fail = |cause| SettingsError { place: key.variable.into(), cause };
        let value = unquoted(value.to_str().ok_or_else(|| fail("the value is not Unicode".into()))?);
        // The environment wins pair by pair: the file's other pairs must not fall back to real machines.
        let adds_pairs = key.variable == MAP && parse_switch(value) != Some(false);
        let from_file = if adds_pairs { std::mem::take(&mut settings.map) } else { AddressMap::default() };
        let origin = Origin { place: key.variable, folder: Path::new("") };
        (key.apply)(&mut settings, value, origin).map_err(fail)?;
        settings.map.fill_from(from_file);
    }
    Ok(settings)
}

/// Ignoring `FIELDIO_MAPS` would send a simulator's commands to the real machine.
fn refuse_misspelt_variables() -> Result<(), SettingsError> {
    let known = || KEYS.iter().map(|key| key.variable).chain([CONFIG]);
    for (name, _) in env::vars_os() {
        let name = name.to_string_lossy();
        let upper = name.to_ascii_uppercase();
        let effective = if cfg!(windows) { upper.as_str() } else { &name };
        if !upper.starts_with('F') || known().any(|variable| variable == effective) {
            continue;
        }
        if let Some(meant) = known().find(|variable| strsim::osa_distance(variable, &upper) <= 1) {
            return Err(SettingsError {
                place: name.into(),
                cause: format!("no such variable; did you mean {meant}?"),
            });
        }
    }
    Ok(())
}

fn read_file(path: &Path) -> Result<Settings, SettingsError> {
    let fail = |cause| SettingsError { place: path.display().to_string(), cause };
    let is_named = env::var_os(CONFIG).is_some_and(|path| !path.is_empty());
    if !is_named && !path.ends_with(FILE_NAME) {
        return Err(fail(format!(
            "rename it to {FILE_NAME}; Explorer may be hiding the last part of its name"
        )));
    }
    parse_ini(&text_file::read(path).map_err(|error| fail(format!("cannot read it: {error}")))?, path)
}

pub(super) fn parse_ini(text: &str, path: &Path) -> Result<Settings, SettingsError> {
    let mut settings = Settings::default();
    let mut seen = Vec::new();
    let folder = path.parent().unwrap_or(Path::new(""));
    for (index, line) in text.lines().enumerate() {
        let place = format!("{} line {}", path.display(), index + 1);
        apply_line(&mut settings, line.trim(), Origin { place: &place, folder }, &mut seen)
            .map_err(|cause| SettingsError { place, cause })?;
    }
    Ok(settings)
}

fn apply_line(
    settings: &mut Settings,
    line: &str,
    origin: Origin<'_>,
    seen: &mut Vec<&str>,
) -> Result<(), String> {
    if line.starts_with([';', '#']) {
        return Ok(());
    }
    let line = if line.starts_with('[') { cut_comment(line, &[';', '#']) } else { line };
    match Parser::new(line).find(|item| *item != Item::SectionEnd) {
        None | Some(Item::Blank) => Ok(()),
        Some(Item::Section(name)) if name.trim().eq_ignore_ascii_case("fieldio") => Ok(()),
        Some(Item::Section(name)) => Err(format!("unknown section [{name}]; the only one is [fieldio]")),
        Some(Item::Property(name, Some(value))) => {
            let key = find_key(name.trim())?;
            // In a map `;` joins pairs, and further `map` lines add to the first.
            let is_map = key.variable == MAP;
            if !is_map && seen.contains(&key.variable) {
                return Err(format!("{} is set twice", name.trim()));
            }
            seen.push(key.variable);
            let value = unquoted(cut_comment(value, if is_map { &['#'] } else { &[';', '#'] }));
            if value.contains(|c: char| c == char::REPLACEMENT_CHARACTER || (c.is_control() && c != '\t')) {
                return Err("the value has characters that cannot be read; save the file as UTF-8".into());
            }
            (key.apply)(settings, value, origin)
        }
        Some(_) => Err("expected \"name = value\"".into()),
    }
}

fn find_key(name: &str) -> Result<&'static Key, String> {
    let short = |key: &Key| &key.variable[PREFIX.len()..];
    let matches =
        |key: &&Key| name.eq_ignore_ascii_case(key.variable) || name.eq_ignore_ascii_case(short(key));
    KEYS.iter().find(matches).ok_or_else(|| {
        let names: Vec<String> = KEYS.iter().map(|key| short(key).to_ascii_lowercase()).collect();
        format!("unknown setting \"{}\"; the settings are {}", name.escape_debug(), names.join(", "))
    })
}

/// Cuts at the first marker that follows white space outside quotes, and trims.
fn cut_comment<'a>(text: &'a str, markers: &[char]) -> &'a str {
    // An apostrophe inside a value, as in a path, opens nothing.
    let start = closing_quote(text.trim_start()).map_or(0, |end| text.len() - text.trim_start().len() + end);
    let (mut quoted, mut after_space) = (false, false);
    for (offset, c) in text.char_indices().skip_while(|&(offset, _)| offset < start) {
        if after_space && !quoted && markers.contains(&c) {
            return text[..offset].trim();
        }
        quoted ^= c == '"';
        after_space = c.is_whitespace();
    }
    text.trim()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{BitOrder, CounterClear, Rts, SerialTarget};
    use super::*;
    use crate::trace::Sink;

    #[test]
    fn names_take_any_case_spacing_and_prefix() {
        let text = " [ FieldIO ] ; main\n# note\n\tFIELDIO_Map=192.0.2.1=127.0.0.1 ; COM1=COM2 # two\n\
                    map = 192.0.2.2 = 127.0.0.2:9\nEMD8216_counter_clear =\u{A0}Index ; guess\nTrace = STDERR";
        let settings = Settings::parse(text).unwrap();
        assert_eq!(settings.map.socket("192.0.2.1:7".parse().unwrap()).to_string(), "127.0.0.1:7");
        assert_eq!(settings.map.socket("192.0.2.2:7".parse().unwrap()).to_string(), "127.0.0.2:9");
        assert_eq!(settings.counter_clear, CounterClear::Index);
        assert_eq!(settings.trace, Some(Sink::Stderr));
    }

    #[cfg(unix)]
    #[test]
    fn a_trace_path_starts_beside_the_file_and_may_be_quoted() {
        let settings = parse_ini("trace = \"line #2.log\"", Path::new("/plant/fieldio.ini")).unwrap();
        assert_eq!(settings.trace, Some(Sink::File("/plant/line #2.log".into())));
    }

    #[test]
    fn a_file_of_the_first_release_keeps_its_meaning() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/first-release.ini");
        let settings = parse_ini(&text_file::read(&path).unwrap(), &path).unwrap();
        let route = |address: &str| settings.map.socket(address.parse().unwrap()).to_string();
        assert_eq!([route("127.0.0.7:6936"), route("127.0.0.7:502")], ["127.0.0.1:7000", "127.0.0.1:5020"]);
        assert_eq!(settings.map.broadcast(9), "127.0.0.1:9".parse().ok());
        assert_eq!(
            settings.map.serial("COM3"),
            Ok(SerialTarget::Tcp { host: "localhost".into(), port: 4001 })
        );
        assert_eq!(settings.map.serial("COM12"), Ok(SerialTarget::Device("COM1".into())));
        assert_eq!(settings.trace, Some(Sink::File(path.with_file_name("line #2.log"))));
        assert_eq!(
            (settings.counter_clear, settings.iocard_bit_order),
            (CounterClear::Index, BitOrder::RightFirst)
        );
        assert_eq!(
            (settings.hei_live_key, settings.serial_echo, settings.serial_rts),
            (true, true, Rts::LowToSend)
        );
    }

    #[test]
    fn a_value_a_pair_or_one_side_may_be_quoted() {
        let plain =
            format!("{:?}", Settings::parse("map = COM1=COM2;COM3=/dev/a b\nserial_gap = 5").unwrap());
        for text in [
            "map = \"COM1=COM2;COM3=/dev/a b\"\nserial_gap = \" 5 \" ; ms",
            "map = 'COM1=COM2'; 'COM3=/dev/a b' # two\nserial_gap = '5ms'",
            "map = \"COM1\"=\"COM2\"; COM3 = \"/dev/a b\"\nserial_gap = \u{201C}5\u{201D}",
        ] {
            assert_eq!(format!("{:?}", Settings::parse(text).unwrap()), plain, "{text}");
        }
    }

    #[test]
    fn a_bad_line_gives_its_number_and_cause() {
        for (line, cause) in [
            ("mop = 1", "unknown setting \"mop\""),
            ("[other]", "unknown section"),
            ("[fieldio", "expected \"name = value\""),
            ("map", "expected \"name = value\""),
            ("serial_echo = maybe", "\"maybe\" is not one of"),
            ("serial_gap = 5 minutes", "longer than 1m"),
            ("connect_delay = soon", "is not a time"),
            ("TRACE = stderr", "set twice"),
            ("map = COM1=/dev/\u{FFFD}", "save the file as UTF-8"),
        ] {
            let error = Settings::parse(&format!("trace = off\n\n{line}")).unwrap_err().to_string();
            assert!(error.starts_with("fieldio.ini line 3: ") && error.contains(cause), "{error}");
        }
    }

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn a_pair_takes_effect_however_its_line_is_laid_out(
            name in "(FIELDIO_|fieldio_)?[mM][aA][pP]",
            space in "[ \t]{0,2}",
            end in "( #[ -~]{0,9})?(\r|\n|\r\n)",
            host: u8,
            port in 1..=u16::MAX,
        ) {
            let to = format!("127.0.1.{host}:{port}");
            let text = format!("[fieldio]{end}{space}{name}{space}={space}127.0.0.2{space}={space}{to}{end}");
            let map = Settings::parse(&text).unwrap().map;
            prop_assert_eq!(map.socket("127.0.0.2:7".parse().unwrap()).to_string(), to);
        }
    }
}
