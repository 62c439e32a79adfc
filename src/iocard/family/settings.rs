//! The settings of a 3el card and of its Ethernet bridge.

use super::bridge_address::BRIDGE_HINT;
use super::points::{Opened, by_board};
use crate::iocard::bridge::is_valid_name;
use crate::iocard::{BridgeMode, BridgeSettings, Rs485Mode};
use crate::point::SettingKind::{self, Address, Choice, Number, Switch, Text};
use crate::point::parse::{self, Parsed};
use crate::point::{Action, Assignments, Change, Configure, Error, Plan, Setting, Sheet, Value};

/// What the bridge tells, and cannot be changed from here.
const BRIDGE_SETTINGS: [(&str, SettingKind); 6] = [
    ("ip", Address),
    ("mask", Address),
    ("gateway", Address),
    ("port", Number),
    ("dhcp", Switch),
    ("bridge-mode", Text),
];
const BRIDGE_FACTS: [&str; 3] = ["mac", "bridge-firmware", "bridge-problems"];

pub(super) fn list(inputs: &[String]) -> Vec<Setting> {
    let own = [
        Setting::new("name", Text, "1 to 14 ASCII characters, without spaces"),
        Setting::new("rs485-mode", Choice, "text or hex"),
        Setting::new("rs485-baud", Number, "a baud rate"),
        Setting::channels("latch", inputs).readable_if(false),
    ];
    let reason = "the bridge's network settings are changed with WIZnet's configuration tool";
    let bridge = BRIDGE_SETTINGS.map(|(name, kind)| Setting::new(name, kind, "").read_only(reason));
    let facts = BRIDGE_FACTS.map(|name| Setting::new(name, Text, "").fact("it can only be read"));
    own.into_iter().chain(bridge).chain(facts).collect()
}

impl Configure for Opened {
    fn settings(&self) -> Vec<Setting> {
        list(&self.input_names())
    }

    fn read_settings(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let Self { card, bridge, .. } = self;
        let mode = sheet.optional(&["rs485-mode"], || card.rs485_mode())?;
        sheet
            .add("rs485-mode", mode.map(|mode| if mode == Rs485Mode::Hex { "hex" } else { "text" }))
            .remark("text or hex");
        let baud = sheet.optional(&["rs485-baud"], || card.rs485_baud())?;
        sheet.add("rs485-baud", baud).remark("as the card's clock achieves it");
        sheet.add("latch", Value::Unknown).remark("can be set, but not read back");
        if sheet.wants(&["name"])
            || sheet.wants(&BRIDGE_SETTINGS.map(|(name, _)| name))
            || sheet.wants(&BRIDGE_FACTS)
        {
            match bridge.open().and_then(|bridge| Ok(bridge.settings()?)) {
                Ok(settings) => show_bridge(&settings, sheet),
                // A firewall may pass the data port alone, and the card is still worth showing.
                Err(error) if sheet.only.is_none() => {
                    sheet.add("bridge-error", error.to_string()).remark("the card itself answers")
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn plan_settings<'a>(&'a self, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        let Self { card, bridge, .. } = self;
        if let Some(Change { name, value }) = changes.take("name", bridge_name)? {
            let bridge = bridge.open()?;
            plan.step(name, move || {
                bridge.set_name(&value).map_err(|error| Error::from(error).with_hint(BRIDGE_HINT))
            });
            plan.note("the bridge keeps the name until its power is cycled");
        }
        let modes = [("text", Rs485Mode::Text), ("hex", Rs485Mode::Hex)];
        plan.change(changes.take("rs485-mode", |text| parse::choice(text, &modes))?, |value| {
            card.rs485_set_mode(value)
        });
        plan.change(changes.take("rs485-baud", |text| parse::number(text, 1..=u32::MAX.into()))?, |value| {
            card.rs485_set_baud(value as u32).map(drop)
        });
        plan.change(changes.take("latch", |text| parse::mask(text, &self.input_names()))?, |value| {
            card.set_latches(by_board(value))
        });
        if changes.has(Action::Reboot) {
            bridge.plan_reset(plan)?;
        }
        Ok(())
    }
}

fn show_bridge(settings: &BridgeSettings, sheet: &mut Sheet) {
    let info = &settings.info;
    let mode = match info.mode {
        BridgeMode::TcpServer => "TCP server",
        BridgeMode::TcpClient => "TCP client",
        BridgeMode::TcpMixed => "TCP mixed",
        BridgeMode::Udp => "UDP",
        _ => "unknown",
    };
    sheet.add("name", info.name.as_str());
    sheet.add("ip", info.address.to_string()).remark("only WIZnet's tool changes this and the rest");
    sheet.add("mask", info.mask.to_string());
    sheet.add("gateway", info.gateway.to_string());
    sheet.add("port", info.port);
    sheet.add("dhcp", info.dhcp);
    sheet.add("mac", show_mac(info.mac));
    sheet.add("bridge-mode", mode);
    sheet.add("bridge-firmware", info.version.as_str());
    let problems: Vec<String> = settings.problems().iter().map(ToString::to_string).collect();
    let text = (!problems.is_empty()).then(|| problems.join("; "));
    sheet.add("bridge-problems", problems).shown_as(text);
}

pub(super) fn show_mac(mac: [u8; 6]) -> String {
    mac.map(|byte| format!("{byte:02X}")).join(":")
}

fn bridge_name(text: &str) -> Parsed<String> {
    is_valid_name(text).then(|| text.into()).ok_or("expected 1 to 14 ASCII characters, without spaces".into())
}
