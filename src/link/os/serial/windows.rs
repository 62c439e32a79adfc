//! A local serial port on Windows.

use std::io;
use std::os::windows::io::{FromRawHandle, OwnedHandle};
use std::ptr::{null, null_mut};
use std::sync::Arc;

use windows_sys::Win32::Devices::Communication::{
    CE_BREAK, CE_FRAME, CE_OVERRUN, CE_RXOVER, CE_RXPARITY, CLRBREAK, CLRRTS, COMSTAT, ClearCommError, DCB,
    EVENPARITY, EscapeCommFunction, GetCommModemStatus, GetCommState, MARKPARITY, MS_CTS_ON, MS_DSR_ON,
    MS_RING_ON, MS_RLSD_ON, NOPARITY, ODDPARITY, ONE5STOPBITS, ONESTOPBIT, PURGE_TXABORT, PURGE_TXCLEAR,
    PurgeComm, SETBREAK, SETRTS, SPACEPARITY, SetCommState, SetupComm, TWOSTOPBITS,
};
use windows_sys::Win32::Foundation::{
    ERROR_ACCESS_DENIED, ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED, ERROR_SHARING_VIOLATION, GENERIC_READ,
    GENERIC_WRITE, INVALID_HANDLE_VALUE,
};
use windows_sys::Win32::Storage::FileSystem::{CreateFileW, OPEN_EXISTING};

use super::damage::{Damage, DamageCause, Received};
use crate::link::Instant;
use crate::link::os::system::port::{PortHandle, checked};
use crate::link::serial::{Control, InputPin, LineSettings, Parity, StopBits};
use crate::link::wait::Wait;

const QUEUE_SIZE: u32 = 4096;
/// `fRtsControl` in the `DCB`'s flags. With both bits set it is `RTS_CONTROL_TOGGLE`.
const RTS_TOGGLE: u32 = 3 << 12;

#[derive(Debug)]
pub(crate) struct SerialDevice {
    port: Arc<PortHandle>,
    parity_error_byte: Option<u8>,
    /// The `CE_` flags of bytes that have not all been handed over. Windows reports each once.
    errors: u32,
}

impl SerialDevice {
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
        Ok(Self { port: PortHandle::new(port)?, parity_error_byte: None, errors: 0 })
    }

    /// Windows does not fork.
    pub fn is_inherited(&self) -> bool {
        false
    }

    fn state(&self) -> io::Result<DCB> {
        let mut dcb = DCB { DCBlength: size_of::<DCB>() as u32, ..DCB::default() };
        // SAFETY: the handle is open, and `dcb` states its own size.
        checked(unsafe { GetCommState(self.port.raw(), &mut dcb) }).map(|()| dcb)
    }

    fn set_state(&self, dcb: &DCB) -> io::Result<()> {
        // SAFETY: the handle is open, and `dcb` is complete.
        checked(unsafe { SetCommState(self.port.raw(), dcb) })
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

    pub fn send(&mut self, bytes: &[u8], deadline: Instant) -> io::Result<()> {
        let timeout = deadline - Instant::now();
        if bytes.is_empty() || self.port.write(bytes, timeout)? == bytes.len() {
            Ok(())
        } else {
            Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"))
        }
    }

    /// Only bytes that were counted together with the error flags are read, so none comes before its flag.
    pub fn receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        let mut length = 0;
        if let Some(byte) = self.port.take_waited()? {
            buffer[0] = byte;
            length = 1;
        }
        let arrived = length + self.queues()?.cbInQue as usize;
        let wanted = arrived.min(buffer.len());
        if wanted > length {
            length += self.port.read(&mut buffer[length..wanted])?;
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

    pub fn ready(&self, until: Instant) -> Wait {
        Wait::readable(&*self.port, until)
    }

    pub fn set_rts(&mut self, high: bool) -> io::Result<()> {
        unless_absent(self.escape(if high { SETRTS } else { CLRRTS }))
    }

    pub fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        let mut levels = 0;
        // SAFETY: the handle is open, and one integer is written.
        unless_absent(checked(unsafe { GetCommModemStatus(self.port.raw(), &mut levels) }))?;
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
        unsafe { PurgeComm(self.port.raw(), PURGE_TXABORT | PURGE_TXCLEAR) };
    }

    fn escape(&self, function: u32) -> io::Result<()> {
        // SAFETY: the handle is open, and no pointer is passed.
        checked(unsafe { EscapeCommFunction(self.port.raw(), function) })
    }

    fn queues(&mut self) -> io::Result<COMSTAT> {
        let (mut errors, mut queues) = (0, COMSTAT::default());
        // SAFETY: the handle is open, and both pointers are to locals of the right types.
        checked(unsafe { ClearCommError(self.port.raw(), &mut errors, &mut queues) })?;
        self.errors |= errors;
        Ok(queues)
    }
}

/// A virtual port may have no modem pins.
fn unless_absent(result: io::Result<()>) -> io::Result<()> {
    let code = result.as_ref().err().and_then(io::Error::raw_os_error).map(|code| code as u32);
    if matches!(code, Some(ERROR_NOT_SUPPORTED | ERROR_INVALID_FUNCTION)) { Ok(()) } else { result }
}
