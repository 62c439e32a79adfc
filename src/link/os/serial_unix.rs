//! A local serial port on Linux. serialport opens and locks it; its `read` and `write` are not used,
//! because they unblock every signal while they wait.

use std::io;
use std::os::fd::{AsRawFd, BorrowedFd, OwnedFd, RawFd};
use std::time::{Duration, Instant};

use crate::link::fork::Opener;
use crate::link::serial::{Control, InputPin, LineSettings, Parity, PinMode, StopBits};
use crate::link::{Wait, is_not_ready};

/// How late a sleep may end.
pub(crate) const SLEEP_OVERSHOOT: Duration = Duration::from_micros(200);
/// The major device numbers of `/dev/pts`.
const PTY_MAJORS: std::ops::RangeInclusive<u32> = 136..=143;
const TRANSMITTER_EMPTY: libc::c_int = 1;

#[derive(Debug)]
pub(crate) struct SerialDevice {
    port: OwnedFd,
    opener: Opener,
    flow_controlled: bool,
}

impl SerialDevice {
    pub fn open(path: &str, line: &LineSettings, control: &Control) -> io::Result<Self> {
        let opened =
            serialport::new(path, line.baud).preserve_dtr_on_open().open_native().map_err(|error| {
                let unmapped = path.starts_with("COM") && !std::path::Path::new(path).exists();
                let hint = if unmapped { "; map it to a device with FIELDIO_MAP" } else { "" };
                let cause = format!("cannot open {path}: {error}{hint}");
                io::Error::new(io::Error::from(error).kind(), cause)
            })?;
        // serialport's own close lifts the exclusive flag, even in a child whose parent is using the port.
        // SAFETY: `opened` keeps the descriptor open.
        let port = unsafe { BorrowedFd::borrow_raw(opened.as_raw_fd()) }.try_clone_to_owned()?;
        drop(opened);
        let mut device = Self { port, opener: Opener::this_process(), flow_controlled: false };
        device.int_ioctl(libc::FIONBIO, 1)?;
        // A pty would keep this flag after its user is killed, and lock the next one out. It has the flock.
        if !device.is_pty() {
            device.int_ioctl(libc::TIOCEXCL, 0)?;
        }
        device.configure(line, control)?;
        Ok(device)
    }

    /// Whether another process opened it, and may be using it.
    pub fn is_inherited(&self) -> bool {
        self.opener.is_ancestor()
    }

    fn is_pty(&self) -> bool {
        // SAFETY: all zeros is a valid `stat`, and fstat writes only to it.
        let device_number = unsafe {
            let mut status: libc::stat = std::mem::zeroed();
            libc::fstat(self.port.as_raw_fd(), &mut status);
            status.st_rdev
        };
        PTY_MAJORS.contains(&libc::major(device_number))
    }

    /// Nothing is read back to compare, because a pty drops parity and character size.
    pub fn configure(&mut self, line: &LineSettings, control: &Control) -> io::Result<()> {
        if control.wait_for_dsr || control.dtr == PinMode::Handshake {
            return Err(io::Error::new(io::ErrorKind::Unsupported, "Linux has no DTR/DSR flow control"));
        }
        let mut termios = terminal_settings(self.port.as_raw_fd())?;
        apply(&mut termios, line, control);
        // SAFETY: TCSETS2 reads one `termios2`.
        checked(unsafe { libc::ioctl(self.port.as_raw_fd(), libc::TCSETS2, &termios) })?;
        self.flow_controlled = termios.c_cflag & libc::CRTSCTS != 0 || control.obey_xoff;
        self.set_pin(libc::TIOCM_DTR, control.dtr != PinMode::Off)?;
        self.set_rts(control.rts != PinMode::Off)
    }

    pub fn send(&mut self, mut bytes: &[u8], deadline: Instant) -> io::Result<()> {
        while !bytes.is_empty() {
            // SAFETY: the pointer and length are those of a slice.
            let written = unsafe { libc::write(self.port.as_raw_fd(), bytes.as_ptr().cast(), bytes.len()) };
            match usize::try_from(written).map_err(|_| io::Error::last_os_error()) {
                Ok(written) => bytes = &bytes[written..],
                Err(error) if !is_not_ready(&error) => return Err(error),
                Err(_) if Instant::now() >= deadline => {
                    return Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"));
                }
                Err(_) => drop(Wait::writable(&self.port, deadline).block()),
            }
        }
        Ok(())
    }

    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the pointer and length are those of a slice.
        let length = unsafe { libc::read(self.port.as_raw_fd(), buffer.as_mut_ptr().cast(), buffer.len()) };
        match usize::try_from(length).map_err(|_| io::Error::last_os_error()) {
            Ok(0) => Err(io::Error::new(io::ErrorKind::UnexpectedEof, "the port has gone away")),
            Err(error) if is_not_ready(&error) => Ok(0),
            result => result,
        }
    }

    pub fn ready(&self, until: Instant) -> Wait {
        Wait::readable(&self.port, until)
    }

    pub fn block(&mut self, until: Instant) {
        self.ready(until).block();
    }

    pub fn set_rts(&mut self, high: bool) -> io::Result<()> {
        self.set_pin(libc::TIOCM_RTS, high)
    }

    fn set_pin(&self, pin: libc::c_int, high: bool) -> io::Result<()> {
        unless_absent(self.int_ioctl(if high { libc::TIOCMBIS } else { libc::TIOCMBIC }, pin), 0).map(drop)
    }

    pub fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        let mask = match pin {
            InputPin::ClearToSend => libc::TIOCM_CTS,
            InputPin::DataSetReady => libc::TIOCM_DSR,
            InputPin::Ring => libc::TIOCM_RI,
            InputPin::CarrierDetect => libc::TIOCM_CD,
        };
        Ok(unless_absent(self.int_ioctl(libc::TIOCMGET, 0), 0)? & mask != 0)
    }

    pub fn set_break(&mut self, on: bool) -> io::Result<()> {
        if on && self.flow_controlled {
            // The kernel would first wait, without a timeout, for output that may be held back.
            self.discard_output();
        }
        self.int_ioctl(if on { libc::TIOCSBRK } else { libc::TIOCCBRK }, 0).map(drop)
    }

    pub fn queued_output(&mut self) -> io::Result<usize> {
        Ok(self.int_ioctl(libc::TIOCOUTQ, 0)? as usize)
    }

    /// Whether the last bit has left, as far as the driver can tell.
    pub fn is_drained(&mut self) -> io::Result<bool> {
        let status = unless_absent(self.int_ioctl(libc::TIOCSERGETLSR, 0), TRANSMITTER_EMPTY)?;
        Ok(status & TRANSMITTER_EMPTY != 0 && self.queued_output()? == 0)
    }

    pub fn discard_output(&self) {
        // SAFETY: it takes no pointer. A port that has gone has nothing to discard.
        unsafe { libc::tcflush(self.port.as_raw_fd(), libc::TCOFLUSH) };
    }

    fn int_ioctl(&self, request: libc::Ioctl, mut value: libc::c_int) -> io::Result<libc::c_int> {
        // SAFETY: every request used in this file reads or writes one int at most.
        checked(unsafe { libc::ioctl(self.port.as_raw_fd(), request, &mut value) }).map(|()| value)
    }
}

impl Drop for SerialDevice {
    fn drop(&mut self) {
        if self.is_inherited() {
            return;
        }
        if self.flow_controlled {
            // Closing waits half a minute for output that is held back.
            self.discard_output();
        }
        // Both locks would last as long as any child has a copy of the descriptor.
        let _ = self.int_ioctl(libc::TIOCNXCL, 0);
        // SAFETY: it takes no pointer.
        unsafe { libc::flock(self.port.as_raw_fd(), libc::LOCK_UN) };
    }
}

fn apply(termios: &mut libc::termios2, line: &LineSettings, control: &Control) {
    let flag = |on: bool, flag: libc::tcflag_t| if on { flag } else { 0 };
    let size = match line.data_bits {
        5 => libc::CS5,
        6 => libc::CS6,
        7 => libc::CS7,
        _ => libc::CS8,
    };
    let parity = match line.parity {
        Parity::None => 0,
        Parity::Odd => libc::PARENB | libc::PARODD,
        Parity::Even => libc::PARENB,
        Parity::Mark => libc::PARENB | libc::CMSPAR | libc::PARODD,
        Parity::Space => libc::PARENB | libc::CMSPAR,
    };
    termios.c_cflag = (termios.c_cflag & libc::HUPCL)
        | (libc::CREAD | libc::CLOCAL | speed_flag(line.baud) | size | parity)
        | flag(line.stop_bits == StopBits::Two, libc::CSTOPB)
        | flag(control.wait_for_cts || control.rts == PinMode::Handshake, libc::CRTSCTS);
    // A damaged byte reads as NUL. Dropping it could leave a shorter frame that still looks valid.
    termios.c_iflag =
        libc::INPCK | flag(control.obey_xoff, libc::IXON) | flag(control.send_xoff, libc::IXOFF);
    (termios.c_ispeed, termios.c_ospeed) = (line.baud, line.baud);
}

/// A rate given only as a number stays on the port, where Wine and older programs cannot read it.
fn speed_flag(baud: u32) -> libc::tcflag_t {
    match baud {
        300 => libc::B300,
        600 => libc::B600,
        1200 => libc::B1200,
        2400 => libc::B2400,
        4800 => libc::B4800,
        9600 => libc::B9600,
        19200 => libc::B19200,
        38400 => libc::B38400,
        57600 => libc::B57600,
        115_200 => libc::B115200,
        230_400 => libc::B230400,
        460_800 => libc::B460800,
        921_600 => libc::B921600,
        _ => libc::BOTHER,
    }
}

#[cfg(feature = "tool")]
pub(super) fn set_baud(descriptor: RawFd, baud: u32) -> io::Result<()> {
    let mut termios = terminal_settings(descriptor)?;
    termios.c_cflag = termios.c_cflag & !(libc::CBAUD | libc::CIBAUD) | speed_flag(baud);
    (termios.c_ispeed, termios.c_ospeed) = (baud, baud);
    // SAFETY: TCSETS2 reads one `termios2`.
    checked(unsafe { libc::ioctl(descriptor, libc::TCSETS2, &termios) })
}

pub(super) fn terminal_settings(descriptor: RawFd) -> io::Result<libc::termios2> {
    // SAFETY: all zeros is a valid `termios2`, and TCGETS2 writes one.
    unsafe {
        let mut termios: libc::termios2 = std::mem::zeroed();
        checked(libc::ioctl(descriptor, libc::TCGETS2, &mut termios)).map(|()| termios)
    }
}

pub(super) fn checked(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// A pty has no modem pins, and few USB adapters report on their transmitter.
fn unless_absent(result: io::Result<libc::c_int>, default: libc::c_int) -> io::Result<libc::c_int> {
    match result {
        Err(error) if matches!(error.raw_os_error(), Some(libc::ENOTTY | libc::EINVAL)) => Ok(default),
        result => result,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pty drops these flags, so they cannot be seen from its other end.
    #[test]
    fn every_format_has_its_termios_flags() {
        let (master, _slave) = serialport::TTYPort::pair().unwrap();
        let mut termios = terminal_settings(master.as_raw_fd()).unwrap();
        let format = libc::CSIZE | libc::PARENB | libc::PARODD | libc::CMSPAR | libc::CSTOPB;
        for (data_bits, parity, stop_bits, flags) in [
            (
                5,
                Parity::Mark,
                StopBits::Two,
                libc::CS5 | libc::PARENB | libc::PARODD | libc::CMSPAR | libc::CSTOPB,
            ),
            (6, Parity::Space, StopBits::One, libc::CS6 | libc::PARENB | libc::CMSPAR),
            (7, Parity::Odd, StopBits::One, libc::CS7 | libc::PARENB | libc::PARODD),
            (7, Parity::Even, StopBits::Two, libc::CS7 | libc::PARENB | libc::CSTOPB),
            (8, Parity::None, StopBits::One, libc::CS8),
        ] {
            apply(
                &mut termios,
                &LineSettings { baud: 9600, data_bits, parity, stop_bits },
                &Control::default(),
            );
            assert_eq!(termios.c_cflag & format, flags);
        }
    }
}
