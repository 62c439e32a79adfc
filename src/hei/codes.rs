//! The numbers of the protocol.

pub(crate) const READ_VERSIONS: u8 = 0x01;
pub(crate) const READ_SUPPORT: u8 = 0x02;
pub(crate) const READ_IDENTITY: u8 = 0x04;
pub(crate) const POLL_ALL: u8 = 0x05;
pub(crate) const WRITE_IO: u8 = 0x06;
pub(crate) const READ_IO: u8 = 0x07;
pub(crate) const READ_BASE: u8 = 0x08;
pub(crate) const QUERY_SETUP: u8 = 0x09;
pub(crate) const LIST_SETUP: u8 = 0x0A;
pub(crate) const READ_SETUP: u8 = 0x0B;
pub(crate) const WRITE_SETUP: u8 = 0x0C;
pub(crate) const DELETE_SETUP: u8 = 0x0D;
pub(crate) const READ_STATS: u8 = 0x0E;
pub(crate) const WRITE_BASE: u8 = 0x0F;
pub(crate) const PET: u8 = 0x14;
pub(crate) const ADDRESSED_BROADCAST: u8 = 0x15;
pub(crate) const READ_MODULE_STATUS: u8 = 0x17;
pub(crate) const INIT_BASE: u8 = 0x18;
pub(crate) const CCM: u8 = 0x19;
pub(crate) const K_SEQUENCE: u8 = 0x1A;
pub(crate) const MTX: u8 = 0x1D;
pub(crate) const SERIAL: u8 = 0x23;
pub(crate) const WRITE_MEMORY: u8 = 0x24;
pub(crate) const READ_MEMORY: u8 = 0x25;
pub(crate) const LIST_MEMORY: u8 = 0x26;
pub(crate) const ACCESS_MEMORY: u8 = 0x27;
pub(crate) const READ_SHARED_RAM: u8 = 0x28;
pub(crate) const WRITE_SHARED_RAM: u8 = 0x29;
pub(crate) const WRITE_IO_NO_READ: u8 = 0x30;
pub(crate) const RUN_PROGRAM: u8 = 0x34;
pub(crate) const REMOTE_CALL: u8 = 0x35;
pub(crate) const WRITE_PANEL: u8 = 0x60;
pub(crate) const WRITE_CONFIG: u8 = 0x61;
pub(crate) const READ_CONFIG: u8 = 0x62;
pub(crate) const SET_OS_LOAD: u8 = 0xF9;
pub(crate) const REBOOT: u8 = 0xFA;

/// The first byte of the two replies to a backplane request.
pub(crate) const ACKNOWLEDGED: u8 = 0x20;
pub(crate) const RESULT: u8 = 0x22;
/// The second byte of a reply to [`MTX`]. The other backplane replies repeat their function code there.
pub(crate) const MTX_TAG: u8 = 0x98;

/// Asks for variable-length records.
pub(crate) const NEW_FORMAT: u8 = 0xB1;
/// Set in a shared RAM address for the second area.
pub(crate) const SECOND_AREA: u16 = 0x8000;

/// What follows [`SERIAL`].
pub(crate) mod serial {
    pub(crate) const WRITE: u8 = 0x01;
    pub(crate) const READ: u8 = 0x02;
    pub(crate) const RECEIVED: u8 = 0x03;
    pub(crate) const FLUSH_RECEIVED: u8 = 0x04;
    pub(crate) const SET_UP: u8 = 0x05;
    pub(crate) const UNSENT: u8 = 0x06;
    pub(crate) const READ_SETUP: u8 = 0x07;
    pub(crate) const ACCESS: u8 = 0x08;
    pub(crate) const FLUSH_UNSENT: u8 = 0x09;
    /// Added to the others when a port number follows.
    pub(crate) const WITH_PORT: u8 = 0x80;
}

/// What follows [`REMOTE_CALL`]: the Win32 functions that a WinPLC runs for its caller.
pub(crate) mod remote {
    pub(crate) const CREATE_FILE: u8 = 0x01;
    pub(crate) const READ_FILE: u8 = 0x02;
    pub(crate) const WRITE_FILE: u8 = 0x03;
    pub(crate) const GET_LAST_ERROR: u8 = 0x04;
    pub(crate) const CLOSE_HANDLE: u8 = 0x05;
    pub(crate) const SET_COMM_STATE: u8 = 0x06;
    pub(crate) const GET_COMM_STATE: u8 = 0x07;
    pub(crate) const SET_COMM_TIMEOUTS: u8 = 0x08;
    pub(crate) const GET_COMM_TIMEOUTS: u8 = 0x09;
    pub(crate) const SET_LAST_ERROR: u8 = 0x0A;
    pub(crate) const GET_FILE_TIME: u8 = 0x0B;
    pub(crate) const SET_FILE_TIME: u8 = 0x0C;
    pub(crate) const FIND_FIRST_FILE: u8 = 0x0D;
    pub(crate) const FIND_CLOSE: u8 = 0x0E;
    pub(crate) const FIND_NEXT_FILE: u8 = 0x0F;
    pub(crate) const DELETE_FILE: u8 = 0x10;
    pub(crate) const SET_END_OF_FILE: u8 = 0x11;
    pub(crate) const SET_FILE_POINTER: u8 = 0x12;
    pub(crate) const FLUSH_FILE_BUFFERS: u8 = 0x13;
    pub(crate) const GET_FILE_SIZE: u8 = 0x14;
    pub(crate) const GET_FILE_INFORMATION: u8 = 0x16;
    pub(crate) const SET_FILE_ATTRIBUTES: u8 = 0x17;
    pub(crate) const GET_FILE_ATTRIBUTES: u8 = 0x18;
    pub(crate) const CREATE_DIRECTORY: u8 = 0x19;
    pub(crate) const REMOVE_DIRECTORY: u8 = 0x1A;
    pub(crate) const PURGE_COMM: u8 = 0x1B;
    pub(crate) const CLEAR_COMM_ERROR: u8 = 0x1C;
    pub(crate) const GET_COMM_PROPERTIES: u8 = 0x1D;
}

/// Status words that the driver acts on.
pub(crate) mod status {
    /// The bits of a status word that hold an error code. The others are alerts.
    pub(crate) const CODE_BITS: u16 = 0x0FFF;
    pub(crate) const NOT_FOUND: u16 = 110;
    pub(crate) const LENGTH_WARNING: u16 = 134;
}
