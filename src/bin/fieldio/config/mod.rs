//! `fieldio config`: what the families have in common.

mod emd8216;
mod hei;
mod iocard;
mod l8000;

use std::ops::RangeInclusive;
use std::time::Duration;

use clap::Args;
use fieldio::ErrorKind;
use fieldio::device::{Device, Driver, Family, Url};

pub use self::iocard::BridgeArgs;
use crate::assignments::Assignments;
use crate::emd::Emd;
use crate::failure::Failure;
use crate::open::{parse_url, with_cure, with_device};
use crate::output::Output;
use crate::plan::Plan;
use crate::report::Report;
use crate::values::{self, Parsed, show_channels, show_time};

const EXAMPLES: &str = "\
Examples:
  fieldio config emd8216://192.168.0.100                   show the settings
  fieldio config emd8216://192.168.0.100 inputs=IO_10-IO_17 inverted=none watchdog=2s safe=IO_00
  fieldio config emd8216://192.168.0.100 ip=192.168.0.20 --yes
  fieldio config emd8216://192.168.0.100 --restore-password
  fieldio config l8000:COM3 address=0A baud=19200 protocol=rtu
  fieldio config \"hei://broadcast?mac=00:E0:62:20:00:01\" ip=192.168.0.30 name=Press

A list of channels is none, all, a mask such as 0x0F, or names such as DO0,DO4-DO7.
Every change is checked before any is sent.";

const RESTART_RISK: &str = "the device restarts, and its outputs may change";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// The device
    url: String,

    /// The changes [default: show the settings]
    #[arg(value_name = "SETTING=VALUE")]
    changes: Vec<String>,

    /// Do not ask before a change that can cut contact
    #[arg(long, short)]
    yes: bool,

    /// Restart the device, after any changes
    #[arg(long)]
    reboot: bool,

    /// EMD-8216: take a new password from FIELDIO_NEW_PASSWORD
    #[arg(long)]
    change_password: bool,

    /// EMD-8216: go back to the factory's password, without knowing the present one
    #[arg(long, conflicts_with_all = ["changes", "reboot", "change_password", "clear_watchdog", "factory_reset"])]
    restore_password: bool,

    /// L-8000: let the outputs be written again after the watchdog has tripped
    #[arg(long)]
    clear_watchdog: bool,

    /// L-8000: restore all the factory's settings
    #[arg(long, conflicts_with_all = ["changes", "reboot"])]
    factory_reset: bool,

    #[command(flatten)]
    bridge: BridgeArgs,
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let url = parse_url(&self.url)?;
        let mut changes = Assignments::parse(&self.changes)?;
        let has_action = self.check_actions(&url)?;
        let carry_out = |plan: Plan<'_>| {
            if !self.yes {
                plan.confirm(&url)?;
            }
            plan.run(&url, output)
        };
        // These two are for a device that cannot be opened.
        if self.restore_password {
            return emd8216::plan_restore(&url)
                .and_then(carry_out)
                .map_err(|failure| with_cure(failure, &url));
        }
        if self.reboot && changes.is_empty() && url.family() == Family::Iocard {
            let mut plan = Plan::default();
            iocard::plan_reset(&url, &self.bridge, &mut plan)?;
            return carry_out(plan);
        }
        with_device(&self.url, |device| {
            if changes.is_empty() && !has_action {
                let mut report = Report::new(&url);
                show(device, &self.bridge, &mut report)?;
                return report.print(output);
            }
            let plan = match (Emd::of(device), device.driver()) {
                (Some(emd), _) => emd8216::plan(device, emd, &mut changes, &self)?,
                (_, Driver::Hei(module)) => hei::plan(device, module, &mut changes, &self)?,
                (_, Driver::L8000(module)) => l8000::plan(device, module, &mut changes, &self)?,
                (_, Driver::Iocard(card)) => iocard::plan(device, card, &mut changes, &self)?,
                _ => Plan::default(),
            };
            changes.finish(format_args!("{url}: this {}", device.model()))?;
            carry_out(plan)
        })
    }

    /// Whether any flag asks for an action. One that the device lacks is an error.
    fn check_actions(&self, url: &Url) -> Result<bool, Failure> {
        let is_modbus_tcp = url.to_string().to_ascii_lowercase().starts_with("emd8216+modbus:");
        let is_emd = url.family() == Family::Emd8216 && !is_modbus_tcp;
        let is_l8000 = url.family() == Family::L8000;
        let actions = [
            (self.reboot, !is_modbus_tcp, "Modbus cannot restart it; use emd8216://"),
            (self.change_password || self.restore_password, is_emd, "only emd8216:// has a password"),
            (self.clear_watchdog, is_l8000, "only an L-8000's watchdog needs clearing"),
            (self.factory_reset, is_l8000, "only an L-8000 has a factory reset"),
        ];
        match actions.iter().find(|&&(asked, possible, _)| asked && !possible) {
            Some((.., cause)) => Err(Failure::new(ErrorKind::Unsupported, format_args!("{url}: {cause}"))),
            None => Ok(actions.iter().any(|&(asked, ..)| asked)),
        }
    }
}

/// Adds the device's settings, under the names that change them.
pub fn show(device: &Device, bridge: &BridgeArgs, report: &mut Report) -> Result<(), Failure> {
    let shown = match (Emd::of(device), device.driver()) {
        (Some(emd), _) => emd8216::show(device, emd, report),
        (_, Driver::Hei(module)) => hei::show(device, module, report),
        (_, Driver::L8000(module)) => l8000::show(device, module, report),
        (_, Driver::Iocard(card)) => iocard::show(device, card, bridge, report),
        _ => Ok(()),
    };
    shown.map_err(|failure| failure.during("reading its settings"))
}

fn add_channels<'a>(
    report: &'a mut Report,
    key: &str,
    mask: Option<u64>,
    names: &[String],
) -> &'a mut Report {
    let chosen = mask.map(|mask| values::names_in(mask, names));
    let text = chosen.as_ref().map(|chosen| show_channels(chosen, names));
    report.add(key, chosen).shown_as(text)
}

/// In JSON a time is in milliseconds. Zero stands for off.
fn add_time<'a>(report: &'a mut Report, key: &str, time: Option<Duration>) -> &'a mut Report {
    let text = time.map(|time| if time.is_zero() { "off".into() } else { show_time(time) });
    report.add(key, time.map(|time| time.as_millis() as u64)).shown_as(text)
}

/// `off`, or the time.
fn watchdog_time(text: &str, milliseconds: RangeInclusive<u64>, step: u64) -> Parsed<Option<Duration>> {
    match values::switch(text) {
        Ok(false) => Ok(None),
        _ => values::time(text, milliseconds, step).map(Some).map_err(|cause| format!("{cause}, or off")),
    }
}
