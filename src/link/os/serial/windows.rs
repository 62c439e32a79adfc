//! A local serial port on Windows.
//!
//! It waits by reading one byte with a total timeout, and then reads only what is queued. Reads that
//! "return at once with what there is" are not handled alike by every USB driver, nor by Wine.

use std::io;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::{null, null_mut};
use std::time::{Duration, Instant};

use windows_sys::Win32::Devices::Communication::{
    CE_BREAK, CE_FRAME, CE_OVERRUN, CE_RXOVER, CE_RXPARITY, CLRBREAK, CLRRTS, COMMTIMEOUTS, COMSTAT,
    ClearCommError, DCB, EVENPARITY, EscapeCommFunction, GetCommModemStatus, GetCommState, MARKPARITY,
    MS_CTS_ON, MS_DSR_ON, MS_RING_ON, MS_RLSD_ON, NOPARITY, ODDPARITY, ONE5STOPBITS, ONESTOPBIT,
    PURGE_TXABORT, PURGE_TXCLEAR, PurgeComm, SETBREAK, SETRTS, SPACEPARITY, SetCommState, SetCommTimeouts,
    SetupComm, TWOSTOPBITS,
};
use windows_sys::Win32::Foundation::{
    ERROR_ACCESS_DENIED, ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED, ERROR_SHARING_VIOLATION, GENERIC_READ,
    GENERIC_WRITE, INVALID_HANDLE_VALUE,
};
use windows_sys::Win32::Storage::FileSystem::{CreateFileW, OPEN_EXISTING, ReadFile, WriteFile};

use super::damage::{Damage, DamageCause, Received};
use crate::link::os::system::{COARSE_TICK, SHORT_WAIT};
use crate::link::serial::{Control, InputPin, LineSettings, Parity, StopBits};
use crate::link::wait::Wait;

/// How often a port is looked at when it is waited for beside other devices.
const POLL_INTERVAL: Duration = Duration::from_micros(500);
const QUEUE_SIZE: u32 = 4096;
/// Timeouts are cut to this, so that steady polling seldom has to change them.
const LONGEST_READ_MS: u32 = 50;
/// `fRtsControl` in the `DCB`'s flags. With both bits set it is `RTS_CONTROL_TOGGLE`.
const RTS_TOGGLE: u32 = 3 << 12;

#[derive(Debug)]
pub(crate) struct SerialDevice {
    port: OwnedHandle,
    /// What the last wait read, kept for the next receive.
    waited: Option<io::Result<u8>>,
    read_ms: u32,
    write_ms: u32,
    parity_error_byte: Option<u8>,
    /// The `CE_` flags of bytes that have not all been handed over. Windows reports each once.
    errors: u32,
}

impl SerialDevice {
    pub fn open(path: &str, line: &LineSettings, control: &Control) -> io::Result<Self> {
        let mut device = Self::claim(path)?;
        device.configure(line, control).map(|()| device)
    }

    /// Opens the port, which Windows gives to one program at a time.
    pub fn claim(path: &str) -> io::Result<Self> {
        let prefix = if path.starts_with('\\') { "" } else { r"\\.\" };
        let name: Vec<u16> = prefix.encode_utf16().chain(path.encode_utf16()).chain([0]).collect();
        let access = GENERIC_READ | GENERIC_WRITE;
        // SAFETY: the name is terminated, and the other pointers may be null.
        let handle = unsafe { CreateFileW(name.as_ptr(), access, 0, null(), OPEN_EXISTING, 0, null_mut()) };
        if handle == INVALID_HANDLE_VALUE {
            let error = io::Error::last_os_error();
            let (kind, hint) = match error.raw_os_error().map(|code| code as u32) {
                Some(ERROR_ACCESS_DENIED | ERROR_SHARING_VIOLATION) => {
                    (io::ErrorKind::ResourceBusy, "it is busy: another program, or this one, has it open")
                }
                _ => (
                    io::ErrorKind::NotFound,
                    "a replugged adapter may get another number: see Device Manager",
                ),
            };
            return Err(io::Error::new(kind, format!("cannot open {path}: {error}; {hint}")));
        }
        // SAFETY: the handle is open and has no other owner. The sizes are only advice, so a failure does
        // not matter.
        let port = unsafe {
            SetupComm(handle, QUEUE_SIZE, QUEUE_SIZE);
            OwnedHandle::from_raw_handle(handle)
        };
        let mut device =
            Self { port, waited: None, read_ms: 0, write_ms: 0, parity_error_byte: None, errors: 0 };
        device.set_timeouts(LONGEST_READ_MS, 1)?;
        Ok(device)
    }

    /// Windows does not fork.
    pub fn is_inherited(&self) -> bool {
        false
    }

    fn state(&self) -> io::Result<DCB> {
        let mut dcb = DCB { DCBlength: size_of::<DCB>() as u32, ..DCB::default() };
        // SAFETY: the handle is open, and `dcb` states its own size.
        checked(unsafe { GetCommState(self.port.as_raw_handle(), &mut dcb) }).map(|()| dcb)
    }

    fn set_state(&self, dcb: &DCB) -> io::Result<()> {
        // SAFETY: the handle is open, and `dcb` is complete.
        checked(unsafe { SetCommState(self.port.as_raw_handle(), dcb) })
    }

    pub fn configure(&mut self, line: &LineSettings, control: &Control) -> io::Result<()> {
        let mut dcb = self.state()?;
        dcb.BaudRate = line.baud;
        dcb.ByteSize = line.data_bits;
        dcb.Parity = match line.parity {
            Parity::None => NOPARITY,
            Parity::Odd => ODDPARITY,
            Parity::Even => EVENPARITY,
            Parity::Mark => MARKPARITY,
            Parity::Space => SPACEPARITY,
        };
        dcb.StopBits = match line.stop_bits {
            StopBits::One => ONESTOPBIT,
            StopBits::Two if line.data_bits == 5 => ONE5STOPBITS,
            StopBits::Two => TWOSTOPBITS,
        };
        let has_parity = line.parity != Parity::None;
        let parity_error_byte = control.parity_error_byte.filter(|_| has_parity);
        dcb.ErrorChar = parity_error_byte.unwrap_or(0) as _;
        // SetCommState refuses equal characters, which some drivers start with.
        (dcb.XonChar, dcb.XoffChar) = (0x11, 0x13);
        // In order: fBinary, fParity, fOutxCtsFlow, fOutxDsrFlow, fDtrControl, fOutX, fInX, fErrorChar
        // and fRtsControl.
        dcb._bitfield = 1
            | u32::from(has_parity) << 1
            | u32::from(control.wait_for_cts) << 2
            | u32::from(control.wait_for_dsr) << 3
            | (control.dtr as u32) << 4
            | u32::from(control.obey_xoff) << 8
            | u32::from(control.send_xoff) << 9
            | 1 << 10
            | (control.rts as u32) << 12;
        self.set_state(&dcb).map_err(|error| {
            io::Error::new(io::ErrorKind::InvalidInput, format!("the port refuses these settings: {error}"))
        })?;
        self.parity_error_byte = parity_error_byte;
        Ok(())
    }

    /// Says whether the driver will hold RTS at `sending_level` while it sends. Call it after each
    /// [`Self::configure`]. Windows can only hold it high.
    pub fn leave_rts_to_driver(&mut self, sending_level: Option<bool>) -> bool {
        let toggles = || {
            let dcb = self.state()?;
            self.set_state(&DCB { _bitfield: dcb._bitfield | RTS_TOGGLE, ..dcb })?;
            io::Result::Ok(self.state()?._bitfield & RTS_TOGGLE == RTS_TOGGLE)
        };
        // Many USB drivers accept the mode and ignore it. One that keeps to it lets no one else move RTS.
        sending_level == Some(true) && toggles().unwrap_or(false) && self.escape(CLRRTS).is_err()
    }

    fn set_timeouts(&mut self, read_ms: u32, write_ms: u32) -> io::Result<()> {
        if (read_ms, write_ms) != (self.read_ms, self.write_ms) {
            let timeouts = COMMTIMEOUTS {
                ReadTotalTimeoutConstant: read_ms,
                WriteTotalTimeoutConstant: write_ms,
                ..COMMTIMEOUTS::default()
            };
            // SAFETY: the handle is open, and `timeouts` is only read.
            checked(unsafe { SetCommTimeouts(self.port.as_raw_handle(), &timeouts) })?;
            (self.read_ms, self.write_ms) = (read_ms, write_ms);
        }
        Ok(())
    }

    pub fn send(&mut self, bytes: &[u8], deadline: Instant) -> io::Result<()> {
        // A write ends only when the adapter has taken it, which the timer's tick must not cut short.
        let write_ms = milliseconds_until(deadline + COARSE_TICK).next_multiple_of(64);
        self.set_timeouts(self.read_ms, write_ms)?;
        let (port, mut written) = (self.port.as_raw_handle(), 0);
        if !bytes.is_empty() {
            // SAFETY: the handle is open and not overlapped, and the pointer and length are a slice's.
            checked(unsafe {
                WriteFile(port, bytes.as_ptr(), bytes.len() as u32, &mut written, null_mut())
            })?;
        }
        if written as usize == bytes.len() {
            Ok(())
        } else {
            Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"))
        }
    }

    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.receive(buffer).map(|received| received.length)
    }

    /// Only bytes that were counted together with the error flags are read, so none comes before its flag.
    pub fn receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        let mut length = 0;
        if let Some(byte) = self.waited.take().transpose()? {
            buffer[0] = byte;
            length = 1;
        }
        let arrived = length + self.queues()?.cbInQue as usize;
        let wanted = arrived.min(buffer.len());
        if wanted > length {
            length += self.read(&mut buffer[length..wanted])?;
        }
        let damage = self.damage(&buffer[..length], length == arrived);
        if length == arrived {
            self.errors = 0;
        }
        Ok(Received { length, damage })
    }

    /// Windows does not say which byte an error belongs to. Where the driver puts `ErrorChar` for it, that
    /// shows; otherwise all are suspect.
    fn damage(&self, bytes: &[u8], is_all: bool) -> Option<Damage> {
        let cause = match self.errors {
            errors if errors & (CE_OVERRUN | CE_RXOVER) != 0 => DamageCause::Overrun,
            errors if errors & (CE_FRAME | CE_BREAK) != 0 => DamageCause::Framing,
            errors if errors & CE_RXPARITY == 0 => return None,
            _ => DamageCause::Parity,
        };
        let is_mark = |&byte: &u8| byte == self.parity_error_byte.unwrap_or(0);
        let marked = bytes.iter().position(is_mark).zip(bytes.iter().rposition(is_mark));
        let is_replaced = cause == DamageCause::Parity && self.parity_error_byte.is_some();
        Some(match marked {
            Some((first, last)) if is_replaced => {
                Damage { cause: DamageCause::Replaced, bytes: first..last + 1 }
            }
            Some((first, last))
                if is_all && cause != DamageCause::Overrun && self.parity_error_byte.is_none() =>
            {
                Damage { cause, bytes: first..last + 1 }
            }
            _ => Damage { cause, bytes: 0..bytes.len() },
        })
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (port, mut length) = (self.port.as_raw_handle(), 0);
        // SAFETY: the handle is open and not overlapped, and the pointer and length are a slice's.
        checked(unsafe {
            ReadFile(port, buffer.as_mut_ptr(), buffer.len() as u32, &mut length, null_mut())
        })?;
        Ok(length as usize)
    }

    pub fn ready(&self, until: Instant) -> Wait {
        Wait::timer(until.min(Instant::now() + POLL_INTERVAL))
    }

    /// A read's timeout ends on the system's tick, so the last stretch is slept with the precise timer.
    pub fn block(&mut self, until: Instant) {
        let left = until.saturating_duration_since(Instant::now());
        if self.waited.is_some() {
            return;
        }
        if left <= SHORT_WAIT {
            Wait::timer(until).block();
        } else if left <= COARSE_TICK {
            self.ready(until).block();
        } else {
            let read_ms = milliseconds_until(until - COARSE_TICK).clamp(1, LONGEST_READ_MS);
            let mut byte = [0];
            let length = self.set_timeouts(read_ms, self.write_ms).and_then(|()| self.read(&mut byte));
            self.waited = length.map(|length| (length > 0).then_some(byte[0])).transpose();
        }
    }

    pub fn set_rts(&mut self, high: bool) -> io::Result<()> {
        unless_absent(self.escape(if high { SETRTS } else { CLRRTS }))
    }

    pub fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        let mut levels = 0;
        // SAFETY: the handle is open, and one integer is written.
        unless_absent(checked(unsafe { GetCommModemStatus(self.port.as_raw_handle(), &mut levels) }))?;
        let mask = match pin {
            InputPin::ClearToSend => MS_CTS_ON,
            InputPin::DataSetReady => MS_DSR_ON,
            InputPin::Ring => MS_RING_ON,
            InputPin::CarrierDetect => MS_RLSD_ON,
        };
        Ok(levels & mask != 0)
    }

    pub fn set_break(&mut self, on: bool) -> io::Result<()> {
        self.escape(if on { SETBREAK } else { CLRBREAK })
    }

    pub fn queued_output(&mut self) -> io::Result<usize> {
        Ok(self.queues()?.cbOutQue as usize)
    }

    /// Whether [`Self::is_drained`] covers the adapter's own buffer.
    pub fn sees_transmitter(&self) -> bool {
        false
    }

    /// Whether the last bit has left, as far as the driver can tell.
    pub fn is_drained(&mut self) -> io::Result<bool> {
        Ok(self.queued_output()? == 0)
    }

    pub fn discard_output(&self) {
        // SAFETY: the handle is open. A port that has gone has nothing to discard.
        unsafe { PurgeComm(self.port.as_raw_handle(), PURGE_TXABORT | PURGE_TXCLEAR) };
    }

    fn escape(&self, function: u32) -> io::Result<()> {
        // SAFETY: the handle is open, and no pointer is passed.
        checked(unsafe { EscapeCommFunction(self.port.as_raw_handle(), function) })
    }

    fn queues(&mut self) -> io::Result<COMSTAT> {
        let (mut errors, mut queues) = (0, COMSTAT::default());
        // SAFETY: the handle is open, and both pointers are to locals of the right types.
        checked(unsafe { ClearCommError(self.port.as_raw_handle(), &mut errors, &mut queues) })?;
        self.errors |= errors;
        Ok(queues)
    }
}

/// Rounded up: rounding down would spin through the last millisecond.
fn milliseconds_until(deadline: Instant) -> u32 {
    let left = deadline.saturating_duration_since(Instant::now());
    left.as_nanos().div_ceil(1_000_000).min(i32::MAX as u128) as u32
}

fn checked(succeeded: i32) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// A virtual port may have no modem pins.
fn unless_absent(result: io::Result<()>) -> io::Result<()> {
    let code = result.as_ref().err().and_then(io::Error::raw_os_error).map(|code| code as u32);
    if matches!(code, Some(ERROR_NOT_SUPPORTED | ERROR_INVALID_FUNCTION)) { Ok(()) } else { result }
}
