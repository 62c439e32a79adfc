//! One simulated device whose every answer can be traced to its request.
//!
//! `soak-plant DEVICE NUMBER FAULTS SEED FOLDER` prints where it listens, serves until its input closes,
//! and then prints the faults that it injected.
//!
//! It numbers the requests that it carries out, and sets the inputs from that number before each. The
//! number, and how often each tagged command was carried out, go into a file that ledger.c reads.

#[cfg(unix)]
mod devices;
#[cfg(unix)]
mod ledger;

#[cfg(unix)]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [device, number, faults, seed, folder] = &arguments[..] else {
        return Err("usage: soak-plant DEVICE NUMBER FAULTS SEED FOLDER".into());
    };
    let folder = std::path::Path::new(folder);
    let plant = devices::Plant {
        ledger: ledger::Ledger::create(&folder.join(format!("ledger{number}")), number.parse()?)?,
        faults: faults.parse()?,
        seed: seed.parse()?,
        link: folder.join(format!("bus{number}")),
    };
    plant.serve(device)
}

#[cfg(not(unix))]
fn main() -> Result<(), &'static str> {
    Err("the soak runs only on Linux")
}
