//! The settings of a 3el card and of its Ethernet bridge.

use std::env;
use std::time::Duration;

use clap::Args;
use fieldio::device::{Device, Url};
use fieldio::iocard::{Bridge, BridgeMode, BridgeOptions, BridgeSettings, CONFIG_PORT, Card, Rs485Mode};

use super::{Options, RESTART_RISK};
use crate::assignments::{Assignments, Change};
use crate::failure::Failure;
use crate::open::input_names;
use crate::plan::Plan;
use crate::report::{Report, optional};
use crate::values::{self, Parsed};

const BRIDGE_CURE: &str =
    "check --config-port, and put the bridge's search code, if any, in FIELDIO_SEARCH_CODE";

#[derive(Args)]
pub struct BridgeArgs {
    /// 3el: the bridge's configuration port. Its search code, if any, comes from FIELDIO_SEARCH_CODE
    #[arg(long, value_name = "PORT", default_value_t = CONFIG_PORT, value_parser = clap::value_parser!(u16).range(1..))]
    config_port: u16,
}

impl BridgeArgs {
    pub fn options(&self, timeout: Duration) -> BridgeOptions {
        let mut options = BridgeOptions::default();
        (options.port, options.timeout) = (self.config_port, timeout);
        options.search_code = env::var("FIELDIO_SEARCH_CODE").unwrap_or_default();
        options
    }

    fn open(&self, url: &Url) -> Result<Bridge, Failure> {
        Ok(Bridge::open(url.host().map_or("", |(host, _)| host), &self.options(url.timeout()))?)
    }
}

pub fn show(device: &Device, card: &Card, bridge: &BridgeArgs, report: &mut Report) -> Result<(), Failure> {
    let mode = optional(card.rs485_mode())?.map(|mode| if mode == Rs485Mode::Hex { "hex" } else { "text" });
    report.add("rs485-mode", mode).remark("text or hex");
    report.add("rs485-baud", optional(card.rs485_baud())?).remark("as the card's clock achieves it");
    report.add("latch", ()).remark("can be set, but not read back");
    // A firewall may pass the data port alone, and the card is still worth showing.
    match bridge.open(device.url()).and_then(|bridge| Ok(bridge.settings()?)) {
        Ok(settings) => show_bridge(&settings, report),
        Err(failure) => report.add("bridge-error", failure.to_string()).remark("the card itself answers"),
    }
    Ok(())
}

fn show_bridge(settings: &BridgeSettings, report: &mut Report) {
    let info = &settings.info;
    let mode = match info.mode {
        BridgeMode::TcpServer => "TCP server",
        BridgeMode::TcpClient => "TCP client",
        BridgeMode::TcpMixed => "TCP mixed",
        BridgeMode::Udp => "UDP",
        _ => "unknown",
    };
    report.add("name", info.name.as_str());
    report.add("ip", info.address.to_string()).remark("only WIZnet's tool changes this and the rest");
    report.add("mask", info.mask.to_string()).add("gateway", info.gateway.to_string());
    report.add("port", info.port).add("dhcp", info.dhcp).add("mac", fieldio::hei::Mac(info.mac).to_string());
    report.add("bridge-mode", mode).add("bridge-firmware", info.version.as_str());
    let problems = settings.problems();
    report
        .add("bridge-problems", problems.clone())
        .shown_as((!problems.is_empty()).then(|| problems.join("; ")));
}

fn bridge_name(text: &str) -> Parsed<String> {
    let fits = (1..=14).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_graphic());
    if fits { Ok(text.into()) } else { Err("expected 1 to 14 ASCII characters, without spaces".into()) }
}

pub fn plan<'a>(
    device: &'a Device,
    card: &'a Card,
    changes: &mut Assignments,
    options: &Options,
) -> Result<Plan<'a>, Failure> {
    let mut plan = Plan::default();
    let saved_by_wiznet = "the bridge's network settings are changed with WIZnet's configuration tool";
    changes.refuse(&["ip", "mask", "gateway", "port", "dhcp"], saved_by_wiznet)?;
    if let Some(Change { name, value }) = changes.take("name", bridge_name)? {
        let bridge = options.bridge.open(device.url())?;
        plan.step(name, move || {
            bridge.set_name(&value).map_err(|error| Failure::from(error).cure(BRIDGE_CURE))
        });
        plan.note("the bridge keeps the name until its power is cycled");
    }
    let modes = [("text", Rs485Mode::Text), ("hex", Rs485Mode::Hex)];
    if let Some(Change { name, value }) = changes.take("rs485-mode", |text| values::choice(text, &modes))? {
        plan.step(name, move || card.rs485_set_mode(value));
    }
    if let Some(Change { name, value }) =
        changes.take("rs485-baud", |text| values::number(text, 1..=u32::MAX.into()))?
    {
        plan.step(name, move || card.rs485_set_baud(value as u32).map(drop));
    }
    if let Some(Change { name, value }) =
        changes.take("latch", |text| values::mask(text, &input_names(device)))?
    {
        plan.step(name, move || card.set_latches([0, 16, 32].map(|shift| (value >> shift) as u16)));
    }
    if options.reboot {
        plan_reset(device.url(), &options.bridge, &mut plan)?;
    }
    Ok(plan)
}

/// Through the bridge alone, so that it also revives a card that has stopped answering.
pub fn plan_reset(url: &Url, bridge: &BridgeArgs, plan: &mut Plan<'_>) -> Result<(), Failure> {
    let bridge = bridge.open(url)?;
    plan.step("reboot", move || {
        bridge.reset_processor().map_err(|error| Failure::from(error).cure(BRIDGE_CURE))
    });
    plan.risk(RESTART_RISK);
    Ok(())
}
