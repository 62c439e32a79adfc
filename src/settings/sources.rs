//! Where settings come from: the file, then the environment.

use std::env;
use std::io;
use std::path::{Path, PathBuf};

use ini_core::{Item, Parser};

use super::keys::{KEYS, Key, MAP, PREFIX};
use super::{AddressMap, Settings, SettingsError};
use crate::text_file;

const CONFIG: &str = "FIELDIO_CONFIG";

pub(super) fn read() -> Result<Settings, SettingsError> {
    refuse_misspelt_variables()?;
    let mut settings = read_file()?;
    for key in KEYS {
        // An empty variable counts as unset, as it must on Windows.
        let Some(value) = env::var_os(key.variable).filter(|value| !value.is_empty()) else { continue };
        let fail = |cause| SettingsError { place: key.variable.into(), cause };
        let value = value.to_str().ok_or_else(|| fail("the value is not Unicode".into()))?;
        // The environment wins pair by pair: the file's other pairs must not fall back to real machines.
        let from_file =
            if key.variable == MAP { std::mem::take(&mut settings.map) } else { AddressMap::default() };
        (key.apply)(&mut settings, unquote(value.trim()), Path::new("")).map_err(fail)?;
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

fn read_file() -> Result<Settings, SettingsError> {
    let named = env::var_os(CONFIG).filter(|path| !path.is_empty()).map(PathBuf::from);
    let optional = named.is_none();
    let beside_program = || Some(env::current_exe().ok()?.with_file_name("fieldio.ini"));
    let Some(path) = named.or_else(beside_program) else { return Ok(Settings::default()) };
    match text_file::read(&path) {
        Ok(text) => parse_ini(&text, &path),
        Err(error) if optional && error.kind() == io::ErrorKind::NotFound => Ok(Settings::default()),
        Err(error) => Err(SettingsError {
            place: path.display().to_string(),
            cause: format!("cannot read it: {error}"),
        }),
    }
}

pub(super) fn parse_ini(text: &str, path: &Path) -> Result<Settings, SettingsError> {
    let mut settings = Settings::default();
    let mut seen = Vec::new();
    let folder = path.parent().unwrap_or(Path::new(""));
    for (index, line) in text.lines().enumerate() {
        apply_line(&mut settings, line.trim(), folder, &mut seen).map_err(|cause| SettingsError {
            place: format!("{} line {}", path.display(), index + 1),
            cause,
        })?;
    }
    Ok(settings)
}

fn apply_line(
    settings: &mut Settings,
    line: &str,
    folder: &Path,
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
            let value = unquote(cut_comment(value, if is_map { &['#'] } else { &[';', '#'] }));
            if value.contains(|c: char| c == char::REPLACEMENT_CHARACTER || (c.is_control() && c != '\t')) {
                return Err("the value has characters that cannot be read; save the file as UTF-8".into());
            }
            (key.apply)(settings, value, folder)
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
    let (mut quoted, mut after_space) = (false, false);
    for (offset, c) in text.char_indices() {
        if after_space && !quoted && markers.contains(&c) {
            return text[..offset].trim();
        }
        quoted ^= c == '"';
        after_space = c.is_whitespace();
    }
    text.trim()
}

fn unquote(value: &str) -> &str {
    value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::CounterClear;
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
    fn a_bad_line_gives_its_number_and_cause() {
        for (line, cause) in [
            ("mop = 1", "unknown setting \"mop\""),
            ("[other]", "unknown section"),
            ("[fieldio", "expected \"name = value\""),
            ("map", "expected \"name = value\""),
            ("serial_echo = maybe", "\"maybe\" is not one of"),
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
