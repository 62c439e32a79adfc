//! One simulated device whose every answer can be traced to its request.
//!
//! It prints where it listens, serves until its input closes, and then prints the faults that it injected.
//!
//! It numbers the requests that it carries out, and sets the inputs from that number before each. The
//! number, and how often each tagged command was carried out, go into a file that rig.c reads.

#[cfg(unix)]
mod devices;
#[cfg(unix)]
mod ledger;
#[cfg(unix)]
mod plant;
#[cfg(unix)]
mod ports;
#[cfg(unix)]
mod serial;
#[cfg(unix)]
mod telnet;

#[cfg(unix)]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    <plant::Plant as clap::Parser>::parse().serve()
}

#[cfg(not(unix))]
fn main() -> Result<(), &'static str> {
    Err("the soak runs only on Linux")
}
