//! The `fieldio` command-line tool.

mod sim;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Finds, reads, switches, configures and simulates industrial remote I/O.
#[derive(Parser)]
#[command(name = "fieldio", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run a simulated device
    #[command(subcommand)]
    Sim(sim::Family),
}

fn main() -> ExitCode {
    let Command::Sim(family) = Cli::parse().command;
    let Err(error) = family.run();
    eprintln!("fieldio: {error}");
    ExitCode::FAILURE
}
