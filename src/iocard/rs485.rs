//! The modes of the card's RS-485 port.

/// How the card collects what it receives on RS-485.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rs485Mode {
    /// Lines that end in LF, for [`Card::rs485_read_text`](super::Card::rs485_read_text). The card starts in this mode.
    Text,
    /// Any bytes, for [`Card::rs485_read_bytes`](super::Card::rs485_read_bytes).
    Hex,
}
