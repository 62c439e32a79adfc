//! The payload of each request. All fields are little-endian.

use arrayvec::ArrayVec;

use super::codes::*;
use super::frame::{HEADER, MAX_REQUEST, PREFIX};
use super::{Fault, Slot, check_length};

/// The most that one CCM or K-sequence request carries.
const MAX_BACKPLANE: usize = 256;
const MAX_MTX: usize = 1050;
/// A longer value in a search is cut to this.
pub(crate) const MAX_QUERY_VALUE: usize = 512;
const PROGRAM_NAME_FIELD: usize = 64;

/// Bytes for a request. A C caller's are read only once their length is known to be allowed.
pub(crate) trait Body: Copy {
    fn length(self) -> usize;
    /// `out` is as long as [`Self::length`] says.
    fn copy_to(self, out: &mut [u8]);
}

impl Body for &[u8] {
    fn length(self) -> usize {
        self.len()
    }

    fn copy_to(self, out: &mut [u8]) {
        out.copy_from_slice(self);
    }
}

#[derive(Clone)]
pub(crate) struct Request {
    payload: ArrayVec<u8, { MAX_REQUEST - HEADER }>,
    /// More than the payload holds if something did not fit.
    length: usize,
    /// A caller's own packet is bound by no function's limit.
    is_raw: bool,
}

impl Request {
    /// `start` is a few bytes. Inlined, this builds the request in place.
    #[inline]
    pub fn new(start: &[u8]) -> Self {
        let mut request = Self { payload: ArrayVec::new(), length: start.len(), is_raw: false };
        request.payload.try_extend_from_slice(start).expect("it is a few bytes");
        request
    }

    pub fn raw(payload: impl Body) -> Self {
        Self { payload: ArrayVec::new(), length: 0, is_raw: true }.bytes(payload)
    }

    pub fn bytes(mut self, body: impl Body) -> Self {
        let start = self.length;
        self.length = start.saturating_add(body.length());
        if self.length <= self.limit(false) {
            self.payload.extend(std::iter::repeat_n(0, body.length()));
            body.copy_to(&mut self.payload[start..]);
        }
        self
    }

    pub fn byte(self, value: u8) -> Self {
        self.bytes(&[value][..])
    }

    pub fn word(self, value: u16) -> Self {
        self.bytes(&value.to_le_bytes()[..])
    }

    pub fn dword(self, value: u32) -> Self {
        self.bytes(&value.to_le_bytes()[..])
    }

    /// A length word and the bytes. A length that overflows the word is over every limit too.
    pub fn counted(self, body: impl Body) -> Self {
        self.word(body.length() as u16).bytes(body)
    }

    fn limit(&self, addressed: bool) -> usize {
        longest_payload(if self.is_raw { &[] } else { &self.payload }, addressed)
    }

    /// The payload, if the function takes one of this length.
    pub fn payload(&self, addressed: bool) -> Result<&[u8], Fault> {
        check_length(self.length, self.limit(addressed))?;
        Ok(&self.payload)
    }
}

/// The longest payload that starts like this one. Most limits are on the datagram, prefix included.
fn longest_payload(start: &[u8], addressed: bool) -> usize {
    let datagram = |limit: usize| limit - HEADER - if addressed { PREFIX } else { 0 };
    match start {
        [WRITE_IO | WRITE_IO_NO_READ | WRITE_CONFIG, ..] => datagram(1200),
        [WRITE_BASE | WRITE_SETUP | ACCESS_MEMORY, ..] => datagram(600),
        [SERIAL, function, ..] if *function != serial::ACCESS => datagram(200),
        [WRITE_MEMORY, ..] => 10 + 512,
        [WRITE_SHARED_RAM, ..] => 10 + 256,
        [WRITE_PANEL, ..] => 4 + 316,
        _ => datagram(MAX_REQUEST),
    }
}

/// A read of I/O, configuration or the base definition.
pub(crate) fn read_records(function: u8, new_format: bool) -> Request {
    if new_format { Request::new(&[function, NEW_FORMAT]) } else { Request::new(&[function]) }
}

pub(crate) fn write_records(function: u8, records: impl Body) -> Request {
    Request::new(&[function]).bytes(records)
}

pub(crate) fn write_base(definition: impl Body) -> Request {
    Request::new(&[WRITE_BASE, 0]).counted(definition)
}

pub(crate) fn rescan_base(flags: u32) -> Request {
    Request::new(&[INIT_BASE]).dword(flags)
}

pub(crate) fn read_module_status(new_format: bool, reset: bool) -> Request {
    Request::new(&[READ_MODULE_STATUS, new_format.into(), reset.into()])
}

pub(crate) fn read_stats(clear: bool) -> Request {
    Request::new(&[READ_STATS, 0, clear.into()])
}

pub(crate) fn pet() -> Request {
    Request::new(&[PET, 0])
}

pub(crate) fn reboot() -> Request {
    Request::new(&[REBOOT, !REBOOT])
}

pub(crate) fn set_os_load(value: u32) -> Request {
    Request::new(&[SET_OS_LOAD, !SET_OS_LOAD]).dword(value)
}

/// The start of a read, write, deletion or search of a setup record.
pub(crate) fn setup(function: u8, setup_type: u16) -> Request {
    Request::new(&[function, 0]).word(setup_type)
}

pub(crate) fn write_panel(data: impl Body) -> Request {
    Request::new(&[WRITE_PANEL, 0, 0, 0]).bytes(data)
}

/// The start of a serial port request. Ports count from 1; `None` is the form of single-port modules.
pub(crate) fn serial(function: u8, port: Option<u8>) -> Request {
    match port {
        Some(port) => Request::new(&[SERIAL, function | serial::WITH_PORT, port.wrapping_sub(1)]),
        None => Request::new(&[SERIAL, function]),
    }
}

pub(crate) fn set_up_serial(port: Option<u8>, setup: impl Body, to_flash: u8) -> Request {
    serial(serial::SET_UP, port).word(to_flash.into()).bytes(setup)
}

pub(crate) fn read_serial_setup(port: Option<u8>) -> Request {
    serial(serial::READ_SETUP, port).word(0)
}

pub(crate) fn read_memory(memory_type: u16, offset: u32, length: u16) -> Request {
    Request::new(&[READ_MEMORY, 0]).word(memory_type).word(length).dword(offset)
}

pub(crate) fn write_memory(memory_type: u16, offset: u32, data: impl Body) -> Request {
    Request::new(&[WRITE_MEMORY, 0]).word(memory_type).word(data.length() as u16).dword(offset).bytes(data)
}

fn shared_ram(function: u8, slot: Slot, address: u16) -> Request {
    let area = u8::from(address & SECOND_AREA != 0);
    Request::new(&[function, area]).word(slot.base).word(slot.slot).word(address & !SECOND_AREA)
}

pub(crate) fn read_shared_ram(slot: Slot, address: u16, length: u16) -> Request {
    shared_ram(READ_SHARED_RAM, slot, address).word(length)
}

pub(crate) fn write_shared_ram(slot: Slot, address: u16, data: impl Body) -> Request {
    shared_ram(WRITE_SHARED_RAM, slot, address).counted(data)
}

/// The one-byte length of a backplane request, in which 0 stands for 256.
fn backplane_length(length: usize) -> Result<u8, Fault> {
    (length <= MAX_BACKPLANE).then_some(length as u8).ok_or(Fault::Argument("the length is over 256 bytes"))
}

pub(crate) fn ccm_read(data_type: u8, address: u16, length: usize) -> Result<Request, Fault> {
    Ok(Request::new(&[CCM, 0, 1, 0x1E, backplane_length(length)?]).word(address).byte(data_type))
}

pub(crate) fn ccm_write(data_type: u8, address: u16, data: impl Body) -> Result<Request, Fault> {
    if data.length() == 0 {
        return Err(Fault::Argument("there is nothing to write, and the module would read 0 bytes as 256"));
    }
    let length = backplane_length(data.length())?;
    Ok(Request::new(&[CCM, 0, 1, 0x20, length]).word(address).byte(data_type).bytes(data))
}

pub(crate) fn k_sequence(frame: impl Body) -> Result<Request, Fault> {
    Ok(Request::new(&[K_SEQUENCE, 0, backplane_length(frame.length())?, 0]).bytes(frame))
}

pub(crate) fn mtx(data: impl Body) -> Result<Request, Fault> {
    if data.length() > MAX_MTX {
        return Err(Fault::Argument("the length is over 1050 bytes"));
    }
    Ok(Request::new(&[MTX, 0]).counted(data))
}

/// Splits a command line into the program's name and its arguments.
pub(crate) fn run_program(command: &[u8]) -> Result<Request, Fault> {
    let command = &command[command.iter().take_while(|&&byte| byte == b' ').count()..];
    let (name, arguments) = command.split_at(command.iter().take_while(|&&byte| byte != b' ').count());
    check_length(name.len() + 1, PROGRAM_NAME_FIELD)?;
    let padding = &[0; PROGRAM_NAME_FIELD][name.len()..];
    let request = Request::new(&[RUN_PROGRAM, !RUN_PROGRAM]).bytes(name).bytes(padding);
    Ok(request.bytes(arguments.trim_ascii_start()).byte(0))
}

/// The start of a WinPLC remote call.
pub(crate) fn remote_call(function: u8) -> Request {
    Request::new(&[REMOTE_CALL, !REMOTE_CALL, function, 0])
}
