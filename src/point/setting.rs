//! What a setting is.

/// What sort of text a setting takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SettingKind {
    /// `on` or `off`.
    Switch,
    /// A whole number.
    Number,
    /// A time with its unit, such as `250ms` or `2.5s`.
    Time,
    /// One of a few words.
    Choice,
    /// `none`, `all`, a mask such as `0x0F`, or names such as `DO0,DO4-DO7`.
    Channels,
    /// An address on a network or a bus.
    Address,
    /// Free text.
    Text,
}

/// Something that a device remembers, and that is read and written as text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// Letter case, `-` and `_` do not matter.
    pub name: &'static str,
    /// What sort of text it takes.
    pub kind: SettingKind,
    /// The values that it takes, in words; or why it takes none.
    pub range: String,
    /// Whether this protocol can read it. Old firmware may still be unable to.
    pub readable: bool,
    /// Whether this protocol can change it.
    pub writable: bool,
    /// Whether a change can make the device unreachable, for this program or another.
    pub cuts_contact: bool,
    /// Whether a change can switch an output, at once or at the next trip or start.
    pub moves_outputs: bool,
    /// Whether a change can start a watchdog.
    pub starts_watchdog: bool,
    /// Whether a change restarts the device.
    pub restarts: bool,
    /// Whether it is a password.
    pub secret: bool,
    /// Whether the device can only store it from the outputs as they are.
    pub needs_outputs: bool,
    /// Whether it is part of the address that no two devices may share.
    pub is_address: bool,
    /// Whether it tells what the device is or has met with, and not how it is set up.
    pub is_fact: bool,
}

impl Setting {
    /// One that can be read and written, and has none of the flags.
    pub(crate) fn new(name: &'static str, kind: SettingKind, range: &str) -> Self {
        Self {
            name,
            kind,
            range: range.into(),
            readable: true,
            writable: true,
            cuts_contact: false,
            moves_outputs: false,
            starts_watchdog: false,
            restarts: false,
            secret: false,
            needs_outputs: false,
            is_address: false,
            is_fact: false,
        }
    }

    pub(crate) fn switch(name: &'static str) -> Self {
        Self::new(name, SettingKind::Switch, "on or off")
    }

    pub(crate) fn channels(name: &'static str, names: &[String]) -> Self {
        let all = super::parse::show_channels(names, names);
        Self::new(name, SettingKind::Channels, &format!("none, all, or some of {all}"))
    }

    pub(crate) fn watchdog(range: &str) -> Self {
        Self { starts_watchdog: true, ..Self::new("watchdog", SettingKind::Time, range) }
    }

    pub(crate) fn cutting_contact(self) -> Self {
        Self { cuts_contact: true, ..self }
    }

    pub(crate) fn moving_outputs(self) -> Self {
        Self { moves_outputs: true, ..self }
    }

    pub(crate) fn the_address(self) -> Self {
        Self { is_address: true, cuts_contact: true, ..self }
    }

    pub(crate) fn readable_if(self, readable: bool) -> Self {
        Self { readable, ..self }
    }

    pub(crate) fn fact(self, reason: &str) -> Self {
        Self { is_fact: true, ..self.read_only(reason) }
    }

    pub(crate) fn read_only(self, reason: &str) -> Self {
        Self { writable: false, range: reason.into(), ..self }
    }
}
