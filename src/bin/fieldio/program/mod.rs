//! `fieldio program`: an EMD-8216's standalone program as a TOML file. `docs/programs.md` has the format.

pub mod contents;
pub mod describe;
#[cfg(test)]
mod fuzzing;
pub mod module;
pub mod read;
mod rules;
mod table;
pub mod upload;
mod words;
pub mod write;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Subcommand;
use fieldio::text_file;
use serde_json::json;

use self::contents::{AnyProgram, FORMAT};
use self::module::{Module, with_module};
use crate::failure::Failure;
use crate::output::Output;
use crate::text::printable;

pub const EXAMPLES: &str = r#"Examples:
  fieldio program check gate.toml
  fieldio program upload emd8216://192.168.0.100 gate.toml --start
  fieldio program download emd8216+modbus://192.168.0.100 backup.toml
  fieldio program stop emd8216://192.168.0.100

A program file:
  format = 1
  start_at_power_on = false

  [[step]]
  mode = "input-pulse"    # direct, timer-off, or input- or timer- with delay, pulse or periodic
  when_on = ["IO_10"]
  when_off = ["IO_11"]
  time = "1.5 s"
  outputs = ["IO_00"]
  action = "on"           # on, off or toggle"#;

#[derive(Subcommand)]
pub enum Action {
    /// Check a program file and say what it does; needs no module
    #[command(after_help = "Example:\n  fieldio program check gate.toml")]
    Check { file: PathBuf },
    /// Stop the module's program, store the file's, and verify it
    #[command(after_help = "Example:\n  fieldio program upload emd8216://192.168.0.100 gate.toml --start")]
    Upload {
        /// emd8216://HOST or emd8216+modbus://HOST
        url: String,
        file: PathBuf,
        /// Start the program once it is verified
        #[arg(long)]
        start: bool,
    },
    /// Save the module's program as a file, or print it
    #[command(after_help = "Example:\n  fieldio program download emd8216://192.168.0.100 backup.toml")]
    Download {
        /// emd8216://HOST or emd8216+modbus://HOST
        url: String,
        file: Option<PathBuf>,
        /// Replace the file if it exists
        #[arg(long, requires = "file")]
        force: bool,
        /// Read the extended steps of later firmware
        #[arg(long)]
        extended: bool,
    },
    /// Start the stored program
    #[command(after_help = "Example:\n  fieldio program start emd8216://192.168.0.100")]
    Start {
        /// emd8216://HOST or emd8216+modbus://HOST
        url: String,
    },
    /// Stop the program
    #[command(after_help = "Example:\n  fieldio program stop emd8216://192.168.0.100")]
    Stop {
        /// emd8216://HOST or emd8216+modbus://HOST
        url: String,
    },
}

impl Action {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        match self {
            Self::Check { file } => check(&load(&file)?, output),
            Self::Upload { url, file, start } => {
                let program = load(&file)?;
                with_module(&url, |module| upload(module, &program, start, output))
            }
            Self::Download { url, file, force, extended } => {
                let (program, running) = with_module(&url, |module| module.read(extended))?;
                if program.step_count() == 0 && !extended {
                    output.note("The module has no program. Later firmware may have one under --extended.");
                }
                match file {
                    Some(file) => {
                        save(&file, &write::to_toml(&program), force)?;
                        report(&format!("Saved {}", file.display()), &program, running, &[], output)
                    }
                    None if output.json => report("", &program, running, &[], output),
                    None => output.line(write::to_toml(&program).trim_end()),
                }
            }
            Self::Start { url } => set_running(&url, true, output),
            Self::Stop { url } => set_running(&url, false, output),
        }
    }
}

fn load(file: &Path) -> Result<AnyProgram, Failure> {
    let name = file.display();
    let text =
        text_file::read(file).map_err(|error| Failure::usage(format!("cannot read {name}: {error}")))?;
    read::parse(&text).map_err(|error| Failure::usage(format!("{name} {error}")))
}

/// A file that exists is replaced only by a whole new one.
pub fn save(file: &Path, text: &str, force: bool) -> Result<(), Failure> {
    let create = |path: &Path| {
        let mut created = File::create_new(path)?;
        let written = created.write_all(text.as_bytes()).and_then(|()| created.sync_all());
        drop(created);
        written.inspect_err(|_| drop(fs::remove_file(path)))
    };
    let replace = || {
        let target = fs::canonicalize(file)?;
        let draft = target.with_extension(format!("{}.tmp", std::process::id()));
        create(&draft)?;
        fs::rename(&draft, target).inspect_err(|_| drop(fs::remove_file(&draft)))
    };
    let saved = if force && file.is_file() { replace() } else { create(file) };
    saved.map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists if file.is_file() => {
            Failure::usage(format!("{} exists already", file.display())).cure("add --force to replace it")
        }
        _ => Failure::other(format!("cannot write {}: {error}", file.display())),
    })
}

fn check(program: &AnyProgram, output: Output) -> Result<(), Failure> {
    if output.json {
        return output.json_line(&describe::to_json(program));
    }
    output.line(format_args!("A valid program: {}.", describe::summary(program)))?;
    describe::sentences(program).iter().try_for_each(|sentence| output.line(sentence))
}

fn upload(module: Module<'_>, program: &AnyProgram, start: bool, output: Output) -> Result<(), Failure> {
    if start && program.step_count() == 0 {
        return Err(Failure::usage("the program has no steps to start"));
    }
    let warnings = upload::direction_warnings(program, module.directions()?);
    warnings.iter().for_each(|warning| output.note(format_args!("warning: {warning}")));
    upload::replace(module, program)?;
    if start {
        let started = module.set_running(true);
        started.map_err(|failure| {
            failure.during("the program is stored and verified, but starting it failed")
        })?;
    }
    report("Stored and verified", program, start, &warnings, output)
}

fn set_running(url: &str, running: bool, output: Output) -> Result<(), Failure> {
    with_module(url, |module| {
        if running && !module.has_program()? {
            let failure = Failure::new(fieldio::ErrorKind::Refused, format!("{module} has no program"));
            return Err(failure.cure("store one with `fieldio program upload`"));
        }
        module.set_running(running)
    })?;
    if output.json {
        return output.json_line(&json!({ "running": running }));
    }
    output.line(state(running))
}

fn state(running: bool) -> &'static str {
    if running { "The program is running." } else { "The program is stopped." }
}

fn report(
    done: &str,
    program: &AnyProgram,
    running: bool,
    warnings: &[String],
    output: Output,
) -> Result<(), Failure> {
    if output.json {
        let mut result = describe::to_json(program);
        (result["running"], result["warnings"]) = (running.into(), warnings.into());
        return output.json_line(&result);
    }
    output.line(format_args!("{}: {}. {}", printable(done), describe::summary(program), state(running)))
}
