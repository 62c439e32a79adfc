//! The `fieldio` command-line tool.

mod arguments;
mod backup;
mod config;
mod failure;
mod info;
mod open;
mod output;
mod plan;
mod plant;
mod program;
mod raw;
mod read;
mod report;
mod scan;
#[cfg(test)]
#[path = "../../fuzzing/seeded.rs"]
mod seeded;
mod sim;
mod swap;
mod text;
mod watch;
mod write;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::failure::Failure;
use crate::output::Output;

const AFTER_HELP: &str = "\
Examples:
  fieldio check C:\\Plant\\plant.exe
  fieldio scan emd8216 192.168.0.0/24
  fieldio read emd8216://192.168.0.100
  fieldio write \"l8000:COM3?address=03\" DO0=on
  fieldio sim 3el

Device URLs (quote those with ? or &; each takes timeout=MS):
{urls}A serial PORT is COM3, /dev/ttyUSB0, tcp://HOST:PORT or rfc2217://HOST:PORT.

Exit codes:
  0 done    2 usage error, nothing changed    3 no contact    4 the device refused    1 anything else";

/// Finds, reads, switches, configures and simulates industrial remote I/O.
#[derive(Parser)]
#[command(name = "fieldio", bin_name = "fieldio", version, after_help = AFTER_HELP.replace("{urls}", &open::url_forms()))]
struct Cli {
    /// Print results, and errors, as JSON
    #[arg(long, global = true, display_order = 100)]
    json: bool,

    /// For read, write and watch: a plant file, whose names are then given in place of a URL
    #[arg(long, global = true, value_name = "FILE", display_order = 101)]
    plant: Option<PathBuf>,

    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Say whether a Windows program will run on fieldio, and which DLLs to replace
    Check(swap::CheckOptions),
    /// Replace the vendor's DLLs beside a Windows program, or put them back
    Swap(swap::SwapOptions),
    /// Find devices, and print their URLs
    #[command(subcommand)]
    Scan(scan::Scan),
    /// Show what a device is, and its settings
    Info(info::Options),
    /// Read inputs, outputs, counters, analog values or PLC memory
    Read(read::Options),
    /// Switch outputs, or write analog values or PLC memory
    Write(write::Options),
    /// Show devices on a live panel, or log their changes
    Watch(watch::Options),
    /// Show or change a device's settings
    Config(config::Options),
    /// Save a module's settings and program in a text file
    Backup(backup::Backup),
    /// Put a backup on the module's replacement
    Restore(backup::Restore),
    /// Check, upload, download, start and stop an EMD-8216's standalone program
    #[command(subcommand, after_help = program::EXAMPLES)]
    Program(program::Action),
    /// Send command lines to an L-8000 bus or a 3el card, and show the replies
    Raw(raw::Options),
    /// Run a simulated device
    #[command(subcommand, after_help = "Example:\n  fieldio sim l8000 --link /tmp/bus --module 01:8050")]
    Sim(sim::Family),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  source <(fieldio completions bash)\n  \
                            fieldio completions powershell | Out-String | Invoke-Expression")]
    Completions { shell: clap_complete::Shell },
}

impl Command {
    fn run_on_plant(self, file: &Path, output: Output) -> Result<(), Failure> {
        match self {
            Self::Read(options) if options.list => Err(Failure::usage("--list needs a URL, not --plant")),
            Self::Read(options) => plant::read(file, &options.words(), output),
            Self::Write(options) => plant::write(file, &options.words(), output),
            Self::Watch(options) => options.run(Some(file), output),
            _ => Err(Failure::usage("--plant is for read, write and watch")),
        }
    }

    fn run(self, output: Output) -> Result<(), Failure> {
        match self {
            Self::Check(options) => options.run(output),
            Self::Swap(options) => options.run(output),
            Self::Scan(scan) => scan.run(output),
            Self::Info(options) => options.run(output),
            Self::Read(options) => options.run(output),
            Self::Write(options) => options.run(output),
            Self::Watch(options) => options.run(None, output),
            Self::Config(options) => options.run(output),
            Self::Backup(options) => options.run(output),
            Self::Restore(options) => options.run(output),
            Self::Program(action) => action.run(output),
            Self::Raw(options) => options.run(output),
            Self::Sim(family) => {
                let Err(error) = family.run();
                Err(if error.kind() == ErrorKind::InvalidInput {
                    Failure::usage(error)
                } else {
                    Failure::other(error)
                })
            }
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "fieldio", &mut script);
                output.line(String::from_utf8_lossy(&script).trim_end())
            }
        }
    }
}

fn main() -> ExitCode {
    let cli: Cli = match arguments::parse() {
        Ok(cli) => cli,
        Err(code) => return code,
    };
    let output = Output { json: cli.json };
    let outcome = match &cli.plant {
        Some(file) => cli.command.run_on_plant(file, output),
        None => cli.command.run(output),
    };
    outcome.map_or_else(|failure| failure.report(output), |()| ExitCode::SUCCESS)
}
