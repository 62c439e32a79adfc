//! A local serial port on Windows.
//!
//! It waits by reading one byte with a total timeout, and then reads only what is queued. Reads that
//! "return at once with what there is" are not handled alike by every USB driver, nor by Wine.

use std::io::{self, Read, Write};
use std::os::windows::io::AsRawHandle;
use std::time::{Duration, Instant};

use serialport::COMPort;
use windows_sys::Win32::Devices::Communication::{
    CLRBREAK, CLRRTS, COMMTIMEOUTS, COMSTAT, ClearCommError, DCB, EVENPARITY, EscapeCommFunction,
    GetCommModemStatus, GetCommState, MARKPARITY, MS_CTS_ON, MS_DSR_ON, MS_RING_ON, MS_RLSD_ON, NOPARITY,
    ODDPARITY, ONE5STOPBITS, ONESTOPBIT, PURGE_TXABORT, PURGE_TXCLEAR, PurgeComm, SETBREAK, SETRTS,
    SPACEPARITY, SetCommState, SetCommTimeouts, SetupComm, TWOSTOPBITS,
};
use windows_sys::Win32::Foundation::{ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED};

use crate::link::Wait;
use crate::link::serial::{Control, InputPin, LineSettings, Parity, StopBits};

/// How late a sleep may end: one tick of the system's timer.
pub(crate) const SLEEP_OVERSHOOT: Duration = Duration::from_millis(16);
/// How often a port is looked at when it is waited for beside other devices.
const POLL_INTERVAL: Duration = Duration::from_millis(1);
const QUEUE_SIZE: u32 = 4096;
/// Timeouts are cut to this, so that steady polling seldom has to change them.
const LONGEST_READ_MS: u32 = 50;

#[derive(Debug)]
pub(crate) struct SerialDevice {
    port: COMPort,
    /// What the last wait read, kept for the next receive.
    waited: Option<io::Result<u8>>,
    read_ms: u32,
    write_ms: u32,
}

impl SerialDevice {
    pub fn open(path: &str, line: &LineSettings, control: &Control) -> io::Result<Self> {
        // Opened at a rate that every port has, so that a refused one is told apart from a missing port.
        let port = serialport::new(path, 9600).preserve_dtr_on_open().open_native().map_err(|error| {
            let cause = format!("cannot open {path}: {error}");
            io::Error::new(io::Error::from(error).kind(), cause)
        })?;
        // SAFETY: the handle is open. The sizes are only advice, so a failure does not matter.
        unsafe { SetupComm(port.as_raw_handle(), QUEUE_SIZE, QUEUE_SIZE) };
        let mut device = Self { port, waited: None, read_ms: 0, write_ms: 0 };
        device.set_timeouts(LONGEST_READ_MS, 1)?;
        device.configure(line, control)?;
        Ok(device)
    }

    /// Windows does not fork.
    pub fn is_inherited(&self) -> bool {
        false
    }

    pub fn configure(&mut self, line: &LineSettings, control: &Control) -> io::Result<()> {
        let mut dcb = DCB { DCBlength: size_of::<DCB>() as u32, ..DCB::default() };
        // SAFETY: the handle is open, and `dcb` states its own size.
        checked(unsafe { GetCommState(self.port.as_raw_handle(), &mut dcb) })?;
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
        dcb.ErrorChar = control.parity_error_byte.unwrap_or(0) as _;
        let has_parity = line.parity != Parity::None;
        // In order: fBinary, fParity, fOutxCtsFlow, fOutxDsrFlow, fDtrControl, fOutX, fInX, fErrorChar
        // and fRtsControl.
        dcb._bitfield = 1
            | u32::from(has_parity) << 1
            | u32::from(control.wait_for_cts) << 2
            | u32::from(control.wait_for_dsr) << 3
            | (control.dtr as u32) << 4
            | u32::from(control.obey_xoff) << 8
            | u32::from(control.send_xoff) << 9
            | u32::from(has_parity) << 10
            | (control.rts as u32) << 12;
        // SAFETY: the handle is open, and `dcb` is complete.
        checked(unsafe { SetCommState(self.port.as_raw_handle(), &dcb) }).map_err(|error| {
            io::Error::new(io::ErrorKind::InvalidInput, format!("the port refuses these settings: {error}"))
        })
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
        let write_ms = milliseconds_until(deadline + SLEEP_OVERSHOOT).next_multiple_of(64);
        self.set_timeouts(self.read_ms, write_ms)?;
        if bytes.is_empty() || self.port.write(bytes)? == bytes.len() {
            Ok(())
        } else {
            Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"))
        }
    }

    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut length = 0;
        if let Some(byte) = self.waited.take().transpose()? {
            buffer[0] = byte;
            length = 1;
        }
        let queued = (self.queues()?.cbInQue as usize).min(buffer.len() - length);
        if queued > 0 {
            length += self.read(&mut buffer[length..length + queued])?;
        }
        Ok(length)
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.port.read(buffer) {
            // serialport makes up this error for a read that brought nothing.
            Err(error) if error.raw_os_error().is_none() => Ok(0),
            result => result,
        }
    }

    pub fn ready(&self, until: Instant) -> Wait {
        Wait::timer(until.min(Instant::now() + POLL_INTERVAL))
    }

    pub fn block(&mut self, until: Instant) {
        let read_ms = milliseconds_until(until).min(LONGEST_READ_MS);
        if self.waited.is_none() && read_ms > 0 {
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

    fn queues(&self) -> io::Result<COMSTAT> {
        let (mut errors, mut queues) = (0, COMSTAT::default());
        // SAFETY: the handle is open, and both pointers are to locals of the right types.
        checked(unsafe { ClearCommError(self.port.as_raw_handle(), &mut errors, &mut queues) })?;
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
