//! `fieldio write`.

use clap::Args;
use fieldio::point::Assignments;

use crate::arguments::names::Names;
use crate::failure::Failure;
use crate::open::{required_url, with_device};
use crate::output::Output;
use crate::plan;

const EXAMPLES: &str = "\
Examples:
  fieldio write emd8216://192.168.0.100 IO_00=on IO_04-IO_07=off
  fieldio write \"l8000:COM3?address=03\" all=off RL1=on
  fieldio write \"l8000:COM3?address=03\" counters=0 latches=0
  fieldio write 3el://192.168.0.52 OUT17=on PWR1=on
  fieldio write hei://192.168.0.30 S1.0=on S3.AO0=2048      an EBC's point and analog output
  fieldio write hei://192.168.0.31 V2000=10,0x1234 C0=on    PLC memory, through an ECOM

Every name and value is checked before anything is switched.";

#[derive(Args)]
#[command(after_help = Names::Writable.help(EXAMPLES))]
pub struct Options {
    /// The device
    #[arg(value_parser = Names::Urls, hide_possible_values = true)]
    url: Option<String>,

    /// A point, a range such as DO0-DO3, or "all" for the discrete outputs
    #[arg(value_name = "NAME=VALUE", value_parser = Names::Writable, hide_possible_values = true)]
    values: Vec<String>,
}

impl Options {
    /// With a plant file there is no URL, and the first word is like the rest.
    pub fn words(self) -> Vec<String> {
        self.url.into_iter().chain(self.values).collect()
    }

    pub fn run(self, output: Output) -> Result<(), Failure> {
        let (url, wanted) = (required_url(self.url.as_deref())?, Assignments::parse(&self.values)?);
        if wanted.is_empty() {
            return Err(Failure::usage("give what to write after the URL, as NAME=VALUE"));
        }
        with_device(url, |device| {
            plan::run(device.plan_write(wanted)?, device.url(), || device.writing_note(), output)
        })
    }
}
