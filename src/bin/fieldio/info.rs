//! `fieldio info`.

use clap::Args;

use crate::failure::Failure;
use crate::open::{DeviceArgs, open, with_cure};
use crate::output::Output;
use crate::report::Report;

const EXAMPLES: &str = "\
Examples:
  fieldio info hei://192.168.0.30
  fieldio info \"l8000:COM3?address=03\" --json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    #[command(flatten)]
    device: DeviceArgs,
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let url = self.device.url()?;
        let (device, mut report) = (open(&url)?, Report::new(&url));
        let mut gather = || {
            report.extend(
                device.identify().map_err(|error| Failure::from(error).during("reading its identity"))?,
            );
            report.extend(device.settings_sheet()?);
            for (name, _) in device.views().into_iter().filter(|&(_, is_usual)| is_usual) {
                report.add(name, device.view(name)?);
            }
            Ok(())
        };
        gather().map_err(|failure| with_cure(failure, &url))?;
        report.print(output)
    }
}
