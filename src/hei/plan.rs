//! How each function travels. It follows from the payload, so it also holds for a caller's own packets.

use std::time::Duration;

use super::SetupType;
use super::codes::*;
use super::frame::word_at;
use super::records::may_hold_delay;

const SETUP_TIME: Duration = Duration::from_millis(10);
const FLASH_TIME: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Replies {
    /// Send, and leave the replies to a later call.
    NotAwaited,
    One,
    /// An acknowledgement of unknown content, then the result once the flash is written.
    Flash,
    /// An acknowledgement, then the PLC's result. Both carry this tag.
    Backplane(u8),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    pub replies: Replies,
    /// Added to the timeout for the first reply.
    pub first_extra: Duration,
    /// Added to the timeout for the second reply.
    pub second_extra: Duration,
    /// Whether carrying it out twice does no harm. Modules do not filter repeats.
    pub repeatable: bool,
    /// Whether the request or its reply holds a key.
    pub secret: bool,
}

impl Plan {
    #[inline(always)]
    pub fn of(payload: &[u8]) -> Self {
        let replies = match payload {
            [WRITE_SETUP | DELETE_SETUP | WRITE_BASE | WRITE_PANEL, ..] => Replies::Flash,
            [SERIAL, serial::SET_UP, 1..=255, ..] => Replies::Flash,
            [SERIAL, function, _, 1..=255, ..] if *function == serial::SET_UP | serial::WITH_PORT => {
                Replies::Flash
            }
            [tag @ (CCM | K_SEQUENCE), ..] => Replies::Backplane(*tag),
            [MTX, ..] => Replies::Backplane(MTX_TAG),
            _ => Replies::One,
        };
        let first_extra = match payload {
            [LIST_SETUP | READ_SETUP | WRITE_SETUP | DELETE_SETUP | WRITE_PANEL, ..] => SETUP_TIME,
            [SERIAL, ..] if replies == Replies::Flash => SETUP_TIME,
            _ => Duration::ZERO,
        };
        Self {
            replies,
            first_extra,
            second_extra: if replies == Replies::Flash { first_extra + FLASH_TIME } else { Duration::ZERO },
            repeatable: is_repeatable(payload),
            secret: setup_type(payload).is_some_and(SetupType::is_key),
        }
    }
}

/// Whether parallel mode sends it without waiting.
pub(super) fn is_parallel(payload: &[u8]) -> bool {
    matches!(
        payload,
        [READ_IO | WRITE_IO | WRITE_IO_NO_READ | READ_CONFIG | WRITE_CONFIG | CCM | K_SEQUENCE | MTX, ..]
    )
}

fn setup_type(payload: &[u8]) -> Option<SetupType> {
    let has_type = matches!(payload, [READ_SETUP | WRITE_SETUP | QUERY_SETUP, ..]);
    word_at(payload, 2).filter(|_| has_type).map(SetupType)
}

/// Plain reads, and writes of absolute values.
#[inline(always)]
fn is_repeatable(payload: &[u8]) -> bool {
    use remote::*;
    match payload {
        [READ_VERSIONS | READ_SUPPORT | READ_IDENTITY | POLL_ALL | QUERY_SETUP | PET, ..]
        | [READ_IO | READ_CONFIG | WRITE_CONFIG, ..]
        | [READ_BASE | WRITE_BASE | INIT_BASE | LIST_SETUP | READ_SETUP | DELETE_SETUP, ..]
        | [READ_MEMORY | WRITE_MEMORY | LIST_MEMORY | READ_SHARED_RAM | CCM, ..] => true,
        // A write with a delay is a sequence, such as a pulse, and not a state.
        [WRITE_IO | WRITE_IO_NO_READ, records @ ..] => !may_hold_delay(records),
        [ACCESS_MEMORY, _, _, _, entries @ ..] => !writes_what_it_read(entries),
        [READ_STATS | READ_MODULE_STATUS, _, clear] => *clear == 0,
        [WRITE_SETUP, ..] => !matches!(setup_type(payload), Some(SetupType::RESET | SetupType::COMMAND)),
        [SERIAL, function, ..] => matches!(
            function & !serial::WITH_PORT,
            serial::RECEIVED | serial::UNSENT | serial::SET_UP | serial::READ_SETUP
        ),
        [REMOTE_CALL, _, function, 0, ..] => matches!(
            *function,
            GET_LAST_ERROR
                | SET_LAST_ERROR
                | GET_COMM_STATE
                | SET_COMM_STATE
                | GET_COMM_TIMEOUTS
                | SET_COMM_TIMEOUTS
                | GET_COMM_PROPERTIES
                | GET_FILE_TIME
                | SET_FILE_TIME
                | GET_FILE_ATTRIBUTES
                | SET_FILE_ATTRIBUTES
                | GET_FILE_SIZE
                | GET_FILE_INFORMATION
        ),
        _ => false,
    }
}

/// Sent again, such a request would read what it wrote itself. Offsets count in units that differ from type
/// to type, so all of one type is taken to overlap.
fn writes_what_it_read(entries: &[u8]) -> bool {
    memory_accesses(entries).enumerate().any(|(index, (is_write, memory_type))| {
        is_write && memory_accesses(entries).take(index).any(|earlier| earlier == (false, memory_type))
    })
}

/// Whether each entry is a write, and its type of memory.
fn memory_accesses(mut entries: &[u8]) -> impl Iterator<Item = (bool, u16)> {
    std::iter::from_fn(move || {
        let (detail, rest) = entries.split_first_chunk::<9>()?;
        let is_write = detail[0] != 0;
        entries = if is_write { rest.get(word_at(detail, 7)?.into()..)? } else { rest };
        Some((is_write, word_at(detail, 1)?))
    })
}
