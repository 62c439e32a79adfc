//! `fieldio sim`: the options of each family's simulator.

mod emd8216;
mod hei;
mod iocard;
mod l8000;

use std::convert::Infallible;
use std::io;
use std::net::SocketAddrV4;
use std::time::Duration;

use clap::{Args, Subcommand};
use fieldio::point::parse::unquoted;
use fieldio::sim::{Faults, Model, Simulator, parse_latency, parse_number};

fn socket_address(text: &str) -> Result<SocketAddrV4, &'static str> {
    unquoted(text).parse().or(Err("expected an IPv4 address and a port, such as 127.0.0.1:5000"))
}

#[derive(Subcommand)]
pub enum Family {
    /// A JS Automation EMD-8216
    Emd8216(emd8216::Options),
    /// A Host Engineering EBC or ECOM
    Hei(hei::Options),
    /// A 3el 2x16 IO card with its Ethernet bridge
    #[command(name = "3el")]
    Iocard(iocard::Options),
    /// A bus of Inlog L-8000 modules
    L8000(l8000::Options),
}

impl Family {
    /// Returns only if the simulator cannot start.
    pub fn run(self) -> io::Result<Infallible> {
        match self {
            Self::Emd8216(options) => options.run(),
            Self::Hei(options) => options.run(),
            Self::Iocard(options) => options.run(),
            Self::L8000(options) => options.run(),
        }
    }
}

/// The options that every simulator takes.
#[derive(Args)]
#[command(next_help_heading = "Options of every simulator")]
struct Common {
    /// Also take console commands on this TCP address (type "help" for the commands)
    #[arg(long, value_name = "ADDRESS:PORT", value_parser = socket_address)]
    control: Option<SocketAddrV4>,

    /// Faults to inject, as NAME=CHANCE[:MS],...: drop, delay, duplicate, reorder, corrupt, split, echo,
    /// noise, hangup, reboot
    #[arg(long, value_name = "LIST", default_value = "none")]
    faults: Faults,

    /// Seed of the faults
    #[arg(long, default_value_t = 1, value_parser = parse_number::<u64>)]
    seed: u64,

    /// Time the device takes over each request: milliseconds, or a time such as 1s
    #[arg(long, value_name = "MS", default_value = "0", value_parser = parse_latency)]
    latency: Duration,

    /// Do not print a line when the device's state changes
    #[arg(long)]
    quiet: bool,
}

impl Common {
    fn simulator<M: Model>(&self, model: M) -> Simulator<M> {
        Simulator::new(model, self.faults.clone(), self.latency, self.seed)
    }

    /// `listening` follows `ready`: the main address, then any others as `name=address`.
    fn run<M: Model>(&self, simulator: &Simulator<M>, mut listening: String) -> io::Result<Infallible> {
        if let Some(address) = self.control {
            listening += &format!(" control={}", simulator.serve_control(address)?);
        }
        simulator.run_console(&listening, self.quiet)
    }
}
