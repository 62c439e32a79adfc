//! The vendor's types, as far as the library looks into them. `hei.h` declares them all for C.
#![allow(clippy::upper_case_acronyms)]

use std::ffi::{c_int, c_void};
use std::mem::offset_of;

pub use crate::ffi::narrow::{ByteArg, WordArg};

pub type BYTE = u8;
pub type WORD = u16;
pub type DWORD = u32;
pub type BOOL = c_int;
pub type AsyncHandler = Option<unsafe extern "C" fn(*mut HEIDevice, *mut BYTE, c_int)>;

pub type SerialSetup = [u8; 8];
pub type MemoryTypeDef = [u8; crate::hei::memory::AREA_RECORD];
/// A `sockaddr_in` in its first 16 bytes, or the settings of a serial line.
pub type ENetAddress = [u8; 20];
/// Never made: the function that returns it needs IPX.
pub type NODELIST = c_void;

#[derive(Clone, Copy)]
#[repr(C, packed)]
pub struct Encryption {
    pub Algorithm: BYTE,
    pub Unused: [BYTE; 3],
    pub Key: [BYTE; 60],
}

#[repr(C, packed)]
pub struct HEITransport {
    pub Transport: WORD,
    pub Protocol: WORD,
    pub Encrypt: Encryption,
    pub pSourceAddress: *mut ENetAddress,
    /// Some callers keep data of their own here.
    pub Reserved: [BYTE; 48],
}

#[repr(C, packed)]
pub struct HEIDevice {
    pub Address: ENetAddress,
    pub wParam: WORD,
    pub dwParam: DWORD,
    pub Timeout: WORD,
    pub Retrys: WORD,
    pub ENetAddress: [BYTE; 6],
    pub RetryCount: WORD,
    pub BadCRCCount: WORD,
    pub LatePacketCount: WORD,
    pub ParallelPackets: BOOL,
    pub UseAddressedBroadcast: BOOL,
    pub UseBroadcast: BOOL,
    /// Our handle.
    pub _dwParam: i32,
    pub DataOffset: WORD,
    /// Only ever compared with null.
    pub _pTransport: usize,
    /// With `pData`, the seal on the handle.
    pub SizeOfData: u32,
    pub pData: usize,
    pub pBuffer: usize,
    pub LastAppVal: WORD,
    pub UseProxy: BYTE,
    pub ProxyBase: BYTE,
    pub ProxySlot: BYTE,
    pub ProxyDevNum: BYTE,
    pub Reserved: [BYTE; 44],
}

#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct MemRef {
    pub Direction: BYTE,
    pub Type: WORD,
    pub Offset: DWORD,
    pub NumBytes: WORD,
    pub pBuffer: *mut BYTE,
}

#[repr(C, packed)]
pub struct PGM_BUF {
    pub CntlBuf: [BYTE; 60],
    pub PgmData: [BYTE; PGM_BUF::DATA_LENGTH],
}

impl PGM_BUF {
    pub const DATA_LENGTH: usize = 255;
}

/// Pins a size and each offset, given for 32-bit pointers and, where they differ, for 64-bit ones.
macro_rules! pin {
    ($name:ty, $size:literal / $wide_size:literal: $($field:ident $offset:literal $(/ $wide:literal)?),*) => {
        const _: () = {
            const fn pick(values: &[usize]) -> usize {
                values[if size_of::<usize>() == 8 { values.len() - 1 } else { 0 }]
            }
            assert!(size_of::<$name>() == pick(&[$size, $wide_size]) && align_of::<$name>() == 1);
            $(assert!(offset_of!($name, $field) == pick(&[$offset $(, $wide)?]));)*
        };
    };
}

pin!(Encryption, 64 / 64: Algorithm 0, Unused 1, Key 4);
pin!(HEITransport, 120 / 124: Transport 0, Protocol 2, Encrypt 4, pSourceAddress 68, Reserved 72 / 76);
pin!(HEIDevice, 126 / 138: Address 0, wParam 20, dwParam 22, Timeout 26, Retrys 28, ENetAddress 30,
    RetryCount 36, BadCRCCount 38, LatePacketCount 40, ParallelPackets 42, UseAddressedBroadcast 46,
    UseBroadcast 50, _dwParam 54, DataOffset 58, _pTransport 60, SizeOfData 64 / 68, pData 68 / 72,
    pBuffer 72 / 80, LastAppVal 76 / 88, UseProxy 78 / 90, ProxyBase 79 / 91, ProxySlot 80 / 92,
    ProxyDevNum 81 / 93, Reserved 82 / 94);
pin!(MemRef, 13 / 17: Direction 0, Type 1, Offset 3, NumBytes 7, pBuffer 9);
pin!(PGM_BUF, 315 / 315: CntlBuf 0, PgmData 60);
