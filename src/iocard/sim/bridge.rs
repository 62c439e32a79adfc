//! The WIZnet bridge's configuration port.

use std::collections::BTreeMap;
use std::net::SocketAddrV4;
use std::sync::{Arc, Weak};

/// The settings of a card that has been set up as its manual says.
const SET_UP: [(&str, &str); 11] = [
    ("MN", "W7500P-S2E"),
    ("IM", "0"),
    ("SM", "255.255.255.0"),
    ("GW", "0.0.0.0"),
    ("BR", "12"),
    ("DB", "1"),
    ("PR", "0"),
    ("SB", "0"),
    ("FL", "0"),
    ("CA", "1"),
    ("GA", "0"),
];

type Items = BTreeMap<&'static str, String>;

/// Network and serial settings can be written and saved, but the simulator keeps listening where it is.
pub(super) struct Bridge {
    mac: [u8; 6],
    search_code: String,
    udp: bool,
    items: Items,
    saved: Items,
    /// Each connection to the data port holds a clone.
    connections: Arc<()>,
}

impl Bridge {
    pub fn new(search_code: Option<String>) -> Self {
        let items: Items = SET_UP.into_iter().map(|(item, value)| (item, value.into())).collect();
        let search_code = search_code.filter(|code| !code.is_empty()).unwrap_or_else(|| " ".into());
        Self { mac: [0; 6], search_code, udp: false, saved: items.clone(), items, connections: Arc::new(()) }
    }

    /// Tells the bridge where its data port is.
    pub fn install(&mut self, address: SocketAddrV4, udp: bool, mac: Option<[u8; 6]>) {
        let [high, low] = address.port().to_be_bytes();
        self.mac = mac.unwrap_or([0x00, 0x08, 0xDC, address.ip().octets()[3], high, low]);
        self.udp = udp;
        self.items.extend([
            ("LI", address.ip().to_string()),
            ("LP", address.port().to_string()),
            ("OP", if udp { "3" } else { "1" }.into()),
        ]);
        self.saved = self.items.clone();
    }

    pub fn connections(&self) -> Weak<()> {
        Arc::downgrade(&self.connections)
    }

    pub fn reboot(&mut self) {
        self.items = self.saved.clone();
    }

    /// The processor runs only while GPIO A is a low output.
    pub fn holds_reset(&self) -> bool {
        self.items["CA"] != "1" || self.items["GA"] != "0"
    }

    pub fn drive_reset(&mut self, held: bool) {
        self.items.extend([("CA", "1".into()), ("GA", u8::from(held).to_string())]);
    }

    /// A request for another bridge, or with the wrong search code, gets no reply.
    pub fn answer(&mut self, request: &[u8]) -> Option<Vec<u8>> {
        let (&mac, rest) = request.strip_prefix(b"MA")?.split_first_chunk::<6>()?;
        let text = str::from_utf8(rest.strip_prefix(b"\r\nPW")?.strip_suffix(b"\r\n")?).ok()?;
        let (code, commands) = text.split_once("\r\n")?;
        if ![self.mac, [0xFF; 6]].contains(&mac) || code != self.search_code {
            return None;
        }
        let mut lines = format!("\r\nPW{code}\r\n");
        let mut failed = false;
        for command in commands.split("\r\n") {
            // After an error the later reads are left out, but the later writes still run.
            match self.run(command) {
                Some(line) if !failed => lines += &line,
                Some(_) => {}
                None => failed = true,
            }
        }
        Some([b"MA", &self.mac[..], lines.as_bytes()].concat())
    }

    /// Gives the command's line in the reply, which is empty unless it is a read.
    fn run(&mut self, command: &str) -> Option<String> {
        match command.split_at_checked(2)? {
            ("SV", _) => self.saved = self.items.clone(),
            ("RT", _) => self.reboot(),
            (item, "") => return Some(format!("{item}{}\r\n", self.read(item)?)),
            (item, value) if self.accepts(item, value) => *self.items.get_mut(item)? = value.into(),
            _ => return None,
        }
        Some(String::new())
    }

    fn read(&self, item: &str) -> Option<String> {
        Some(match item {
            "MC" => self.mac.map(|byte| format!("{byte:02X}")).join(":"),
            "VR" => "1.3.3".into(),
            "ST" if self.udp => "UDP".into(),
            "ST" if Arc::strong_count(&self.connections) > 1 => "CONNECT".into(),
            "ST" => "OPEN".into(),
            _ => self.items.get(item)?.clone(),
        })
    }

    fn accepts(&self, item: &str, value: &str) -> bool {
        let at_most = |highest| value.parse::<u16>().is_ok_and(|number| number <= highest);
        match item {
            "MN" => value.len() < 15,
            "LI" | "SM" | "GW" => value.parse::<std::net::Ipv4Addr>().is_ok(),
            "LP" => at_most(u16::MAX),
            "BR" => at_most(14),
            "OP" => at_most(3),
            "CA" | "PR" | "FL" => at_most(2),
            "GA" => at_most(1) && self.items["CA"] == "1",
            _ => at_most(1),
        }
    }
}
