//! `fieldio info`.

use clap::Args;
use fieldio::device::{Device, Driver};
use fieldio::hei;

use crate::config::{self, BridgeArgs};
use crate::ebc::{self, Base};
use crate::emd::Emd;
use crate::failure::Failure;
use crate::open::with_device;
use crate::output::Output;
use crate::report::{Report, optional};

const EXAMPLES: &str = "\
Examples:
  fieldio info hei://192.168.0.30
  fieldio info \"l8000:COM3?address=03\" --json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// The device
    url: String,

    #[command(flatten)]
    bridge: BridgeArgs,
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        with_device(&self.url, |device| {
            let mut report = Report::new(device.url());
            identity(device, &mut report).map_err(|failure| failure.during("reading its identity"))?;
            config::show(device, &self.bridge, &mut report)?;
            if let Some(module) = ebc::controller(device) {
                report.add("base", Base::read(module)?.slots()?);
            }
            report.print(output)
        })
    }
}

fn identity(device: &Device, report: &mut Report) -> Result<(), Failure> {
    report.add("model", device.model());
    let firmware = match device.driver() {
        Driver::Emd8216(card) => optional(card.firmware_version())?.map(|version| version.to_string()),
        Driver::Hei(module) => Some(module.versions()?.os.to_string()),
        Driver::L8000(module) => Some(module.read_firmware()?),
        Driver::Iocard(card) => Some(card.firmware()?.to_string()),
        _ => None,
    };
    report.add("firmware", firmware);
    if let Some(emd) = Emd::of(device) {
        let inputs = emd.directions()?;
        report.add("input-count", inputs.count_ones()).add("output-count", inputs.count_zeros());
        let stored = optional(emd.read_program())?;
        report.add("program-steps", stored.as_ref().map(|stored| stored.program.steps.len()));
        report.add("program-running", stored.map(|stored| stored.running));
    } else {
        report.add("input-count", device.input_count()).add("output-count", device.output_count());
    }
    if let Driver::Hei(module) = device.driver() {
        hei_identity(module, report)?;
    }
    Ok(())
}

fn hei_identity(module: &hei::Device, report: &mut Report) -> Result<(), Failure> {
    let identity = module.identity()?;
    let family = match identity.family {
        0 => "DL05".into(),
        number @ 2..=4 => format!("DL{number}05"),
        10 => "Terminator".into(),
        number => number.to_string(),
    };
    report.add("part-number", optional(module.part_number())?.flatten()).add("family", family);
    report.add("mac", identity.mac.to_string()).add("boot-loader", module.versions()?.boot.to_string());
    report
        .add("dip-switches", identity.dip_switches)
        .shown_as(Some(format!("{:08b}", identity.dip_switches)));
    report.add("status-code", identity.status_code).remark("0 is no error");
    if let Some(stats) = optional(module.ethernet_stats(false))? {
        report.add("missed-frames", stats.missed_frames).add("collisions", stats.collisions);
        report.add("discarded-packets", stats.discarded_packets);
    }
    Ok(())
}
