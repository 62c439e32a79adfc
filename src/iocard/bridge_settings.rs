//! What a bridge says about itself.

use std::net::Ipv4Addr;

use super::reply::number;
use super::segcp::{Item, Reply};

/// The rates that the bridge's codes 0, 1, 2... stand for.
const BAUD_RATES: [u32; 15] =
    [300, 600, 1200, 1800, 2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 115_200, 230_400, 460_800];

/// How a bridge carries the card's commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BridgeMode {
    /// It connects to a host by itself, which this driver does not support.
    TcpClient,
    /// For [`Transport::Tcp`](super::Transport::Tcp).
    TcpServer,
    /// A server that also connects by itself when it has data and no client.
    TcpMixed,
    /// For [`Transport::Udp`](super::Transport::Udp).
    Udp,
    /// A code of another WIZnet product.
    Other(u8),
}

/// The state of the bridge's GPIO A, which is wired to the reset of the card's processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResetPin {
    /// A low output: the processor runs.
    Released,
    /// A high output: the processor is halted.
    Held,
    /// An input, as it leaves WIZnet's factory: the processor may not start.
    NotAnOutput,
}

/// A bridge's identity and address. Any WIZnet serial bridge has these, whether or not a card is behind it.
///
/// In the texts, control characters have been replaced by `?`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BridgeInfo {
    /// The MAC address.
    pub mac: [u8; 6],
    /// The bridge's firmware version, which is not the card's.
    pub version: String,
    /// `W7500P-S2E`, unless it was changed.
    pub name: String,
    /// `OPEN` when free, `CONNECT` when a client holds the data port, `UDP`, `BOOT`, `UPGRADE` or `ATMODE`.
    pub status: String,
    /// Whether the address comes from DHCP.
    pub dhcp: bool,
    /// How it carries commands.
    pub mode: BridgeMode,
    /// Its IP address.
    pub address: Ipv4Addr,
    /// Its subnet mask.
    pub mask: Ipv4Addr,
    /// Its gateway.
    pub gateway: Ipv4Addr,
    /// Its data port.
    pub port: u16,
}

impl BridgeInfo {
    pub(super) const ITEMS: [Item; 10] = {
        use Item::*;
        [Mac, Version, Name, Status, Dhcp, Mode, Address, Mask, Gateway, DataPort]
    };

    pub(super) fn decode(reply: &Reply) -> Option<Self> {
        let text = |item| Some(reply.get(item)?.replace(char::is_control, "?"));
        let address = |item| reply.get(item)?.parse().ok();
        Some(Self {
            mac: reply.mac,
            version: text(Item::Version)?,
            name: text(Item::Name)?,
            status: text(Item::Status)?,
            dhcp: code(reply, Item::Dhcp)? == 1,
            mode: match code(reply, Item::Mode)? {
                0 => BridgeMode::TcpClient,
                1 => BridgeMode::TcpServer,
                2 => BridgeMode::TcpMixed,
                3 => BridgeMode::Udp,
                other => BridgeMode::Other(other),
            },
            address: address(Item::Address)?,
            mask: address(Item::Mask)?,
            gateway: address(Item::Gateway)?,
            port: number(reply.get(Item::DataPort)?, 10)?,
        })
    }

    /// The boot loader knows nothing of GPIO A.
    pub(super) fn is_in_boot_loader(&self) -> bool {
        self.status == "BOOT"
    }
}

/// The settings of a bridge that matter to the card.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BridgeSettings {
    /// Its identity and address.
    pub info: BridgeInfo,
    /// The rate of the line to the processor, which needs 115200. `None` for a code that is not known.
    pub baud: Option<u32>,
    /// Whether that line has 8 data bits, no parity and 1 stop bit, as the processor needs.
    pub is_8n1: bool,
    /// Whether that line has flow control, which the processor lacks.
    pub flow_control: bool,
    /// `None` while the bridge is in its boot loader.
    pub reset_pin: Option<ResetPin>,
}

impl BridgeSettings {
    pub(super) const UART_ITEMS: [Item; 5] =
        [Item::Baud, Item::DataBits, Item::Parity, Item::StopBits, Item::FlowControl];

    pub(super) fn decode(info: &BridgeInfo, uart: &Reply, reset_pin: Option<ResetPin>) -> Option<Self> {
        let [baud, data_bits, parity, stop_bits, flow_control] =
            Self::UART_ITEMS.map(|item| code(uart, item));
        Some(Self {
            info: info.clone(),
            baud: BAUD_RATES.get(usize::from(baud?)).copied(),
            is_8n1: [data_bits?, parity?, stop_bits?] == [1, 0, 0],
            flow_control: flow_control? != 0,
            reset_pin,
        })
    }

    /// What would keep the card from answering, in words for a person. Empty if all is well.
    pub fn problems(&self) -> Vec<&'static str> {
        let is_reachable = !matches!(self.info.mode, BridgeMode::TcpClient | BridgeMode::Other(_));
        [
            (self.info.is_in_boot_loader(), "the bridge is in its boot loader"),
            (!is_reachable, "the bridge must be a TCP server or in UDP mode"),
            (self.baud != Some(115_200), "the serial line must run at 115200 baud"),
            (!self.is_8n1, "the serial line must have 8 data bits, no parity and 1 stop bit"),
            (self.flow_control, "the serial line must have no flow control"),
            (self.reset_pin == Some(ResetPin::Held), "GPIO A is high, which holds the card in reset"),
            (self.reset_pin == Some(ResetPin::NotAnOutput), "GPIO A must be a digital output, set low"),
        ]
        .into_iter()
        .filter_map(|(applies, problem)| applies.then_some(problem))
        .collect()
    }
}

impl ResetPin {
    pub(super) const ITEMS: [Item; 2] = [Item::PinType, Item::PinLevel];

    pub(super) fn decode(reply: &Reply) -> Option<Self> {
        match (code(reply, Item::PinType)?, reply.get(Item::PinLevel)?) {
            (1, "0") => Some(Self::Released),
            (1, "1") => Some(Self::Held),
            (1, _) => None,
            _ => Some(Self::NotAnOutput),
        }
    }
}

fn code(reply: &Reply, item: Item) -> Option<u8> {
    number(reply.get(item)?, 10)
}
