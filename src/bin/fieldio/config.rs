//! `fieldio config`.

use clap::Args;
use fieldio::point::{Action, Assignments, Plan};

use crate::arguments::names::Names;
use crate::failure::Failure;
use crate::open::{DeviceArgs, open, with_cure};
use crate::output::Output;
use crate::plan;
use crate::report::Report;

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

#[derive(Args)]
#[command(after_help = Names::Settings.help(EXAMPLES))]
pub struct Options {
    #[command(flatten)]
    device: DeviceArgs,

    /// The changes [default: show the settings]
    #[arg(value_name = "SETTING=VALUE", value_parser = Names::Settings, hide_possible_values = true)]
    changes: Vec<String>,

    /// List the settings and the values that they take, and read none
    #[arg(long, conflicts_with_all = ["changes", "reboot", "change_password", "restore_password", "clear_watchdog", "factory_reset"])]
    list: bool,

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
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        let url = self.device.url()?;
        let mut changes = Assignments::parse(&self.changes)?;
        let flags = [
            (self.reboot, Action::Reboot),
            (self.change_password, Action::ChangePassword),
            (self.restore_password, Action::RestorePassword),
            (self.clear_watchdog, Action::ClearWatchdog),
            (self.factory_reset, Action::FactoryReset),
        ];
        changes.actions =
            flags.into_iter().filter_map(|(is_given, action)| is_given.then_some(action)).collect();
        url.check_actions(&changes.actions)?;
        let carry_out = |plan: Plan<'_>| {
            if !self.yes {
                plan::ask(&url, "This can cut contact with", plan.risks())?;
            }
            plan::run(plan, &url, || None, output)
        };
        let work = || {
            if let ([action], []) = (&changes.actions[..], &self.changes[..])
                && let Some(plan) = url.plan_rescue(*action)
            {
                return carry_out(plan?);
            }
            let (device, mut report) = (open(&url)?, Report::new(&url));
            if changes.is_empty() && device.settings().is_empty() {
                output.note(format_args!("note: this {} has no settings", device.model()));
            }
            if self.list {
                report.add("settings", device.settings().iter().map(describe).collect::<Vec<_>>());
            } else if changes.is_empty() {
                report.extend(device.settings_sheet()?);
            } else {
                return carry_out(device.plan_changes(changes)?);
            }
            report.print(output)
        };
        work().map_err(|failure| with_cure(failure, &url))
    }
}

fn describe(setting: &fieldio::point::Setting) -> serde_json::Value {
    let flags = [
        (!setting.readable, "not readable"),
        (!setting.writable, "not writable"),
        (setting.cuts_contact, "can cut contact"),
        (setting.moves_outputs, "can move an output"),
        (setting.starts_watchdog, "starts a watchdog"),
    ];
    let flags: Vec<_> = flags.into_iter().filter_map(|(is_set, words)| is_set.then_some(words)).collect();
    serde_json::json!({"name": setting.name, "takes": setting.range, "notes": flags.join(", ")})
}
