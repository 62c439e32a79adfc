//! A local serial port on Linux.

use std::fs::File;
use std::io;
use std::os::fd::{AsFd, AsRawFd};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};

use super::adapter::{self, DriverModes};
use super::damage::{Damage, DamageCause, Received};
use super::marks::Marks;
use super::termios::{apply, checked, terminal_settings};
use crate::link::fork::Opener;
use crate::link::os::count_or_errno;
use crate::link::serial::{Control, InputPin, LineSettings, Parity, PinMode};
use crate::link::{Instant, Wait, is_not_ready};

/// The major device numbers of `/dev/pts`.
const PTY_MAJORS: std::ops::RangeInclusive<u32> = 136..=143;
const TRANSMITTER_EMPTY: libc::c_int = 1;

#[derive(Debug)]
pub(crate) struct SerialDevice {
    port: File,
    opener: Opener,
    /// Whether the exclusive flag is ours to lift.
    made_exclusive: bool,
    modes: DriverModes,
    flow_controlled: bool,
    marks: Marks,
    /// What a mark means on this line, and the byte that stands for a damaged one.
    marked_as: (DamageCause, u8),
    overruns: Option<libc::c_uint>,
    /// Made at the open, because the stable name goes with the adapter.
    replug_hint: String,
}

impl SerialDevice {
    /// Opens and locks the port. One that another program holds is left exactly as it is.
    pub fn claim(path: &str) -> io::Result<Self> {
        let replug_hint = adapter::replug_hint(path);
        let port = open_unless_held(path).map_err(|error| {
            let hint = match error.kind() {
                io::ErrorKind::NotFound if path.starts_with("COM") => "; map it to a device with FIELDIO_MAP",
                io::ErrorKind::NotFound => &replug_hint,
                _ => "",
            };
            io::Error::new(error.kind(), format!("cannot open {path}: {error}{hint}"))
        })?;
        let is_pty = PTY_MAJORS.contains(&libc::major(port.metadata()?.rdev()));
        let mut device = Self {
            overruns: adapter::overruns(port.as_fd()),
            port,
            opener: Opener::this_process(),
            made_exclusive: false,
            modes: DriverModes::default(),
            flow_controlled: false,
            marks: Marks::default(),
            marked_as: (DamageCause::Framing, 0),
            replug_hint,
        };
        // A pty would keep this flag after its user is killed, and lock the next one out. It has the flock.
        device.made_exclusive = !is_pty && device.int_ioctl(libc::TIOCEXCL, 0).is_ok();
        device.modes.ask_for_low_latency(device.port.as_fd());
        Ok(device)
    }

    /// Whether another process opened it, and may be using it.
    pub fn is_inherited(&self) -> bool {
        self.opener.is_ancestor()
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
        self.marked_as = match (line.parity, control.parity_error_byte) {
            (Parity::None, _) => (DamageCause::Framing, 0),
            (_, None) => (DamageCause::Parity, 0),
            (_, Some(byte)) => (DamageCause::Replaced, byte),
        };
        self.set_pin(libc::TIOCM_DTR, control.dtr != PinMode::Off)?;
        self.set_rts(control.rts != PinMode::Off)
    }

    /// Says whether the driver will hold RTS at `sending_level` while it sends.
    pub fn leave_rts_to_driver(&mut self, sending_level: Option<bool>) -> bool {
        self.modes.set_rs485(self.port.as_fd(), sending_level)
    }

    #[inline(always)]
    pub fn send(&mut self, mut bytes: &[u8], deadline: Instant) -> io::Result<()> {
        while !bytes.is_empty() {
            // SAFETY: the pointer and length are those of a slice.
            let written = unsafe { libc::write(self.port.as_raw_fd(), bytes.as_ptr().cast(), bytes.len()) };
            match count_or_errno(written).map_err(io::Error::from_raw_os_error) {
                Ok(written) => bytes = &bytes[written..],
                Err(error) if !is_not_ready(&error) => return Err(self.gone(&error)),
                Err(_) if Instant::now() >= deadline => {
                    return Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"));
                }
                Err(_) => drop(Wait::writable(&self.port, deadline).block()),
            }
        }
        Ok(())
    }

    /// Reads what has arrived into `buffer`, which must not be empty.
    pub fn receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        let (cause, substitute) = self.marked_as;
        loop {
            // SAFETY: the pointer and length are those of a slice.
            let read = unsafe { libc::read(self.port.as_raw_fd(), buffer.as_mut_ptr().cast(), buffer.len()) };
            let raw = match count_or_errno(read) {
                Ok(0) => return Err(self.gone(&io::ErrorKind::UnexpectedEof.into())),
                Ok(length) => &mut buffer[..length],
                Err(libc::EAGAIN | libc::EINTR) => return Ok(Received::default()),
                Err(code) => return Err(self.gone(&io::Error::from_raw_os_error(code))),
            };
            let (length, marked) = self.marks.remove(raw, substitute);
            if length > 0 {
                let overrun =
                    self.has_overrun().then_some(Damage { cause: DamageCause::Overrun, bytes: 0..length });
                return Ok(Received {
                    length,
                    damage: overrun.or(marked.map(|bytes| Damage { cause, bytes })),
                });
            }
        }
    }

    /// The count stays news until the input is empty, since the gap may lie in bytes that are still queued.
    fn has_overrun(&mut self) -> bool {
        let count = self.overruns.and_then(|_| adapter::overruns(self.port.as_fd()));
        let has_overrun = count != self.overruns;
        if has_overrun && !self.int_ioctl(libc::FIONREAD, 0).is_ok_and(|queued| queued > 0) {
            self.overruns = count;
        }
        has_overrun
    }

    #[cold]
    fn gone(&self, error: &io::Error) -> io::Error {
        let cause = error.raw_os_error().map(|_| format!(": {error}")).unwrap_or_default();
        io::Error::new(error.kind(), format!("the port has gone away{cause}{}", self.replug_hint))
    }

    pub fn ready(&self, until: Instant) -> Wait {
        Wait::readable(&self.port, until)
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

    /// Whether [`Self::is_drained`] covers the adapter's own buffer.
    pub fn sees_transmitter(&self) -> bool {
        self.int_ioctl(libc::TIOCSERGETLSR, 0).is_ok()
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
        self.modes.restore(self.port.as_fd());
        // The next program may not set the input flags, and would read each FF twice.
        if let Ok(mut termios) = terminal_settings(self.port.as_raw_fd()) {
            termios.c_iflag &= !libc::PARMRK;
            // SAFETY: TCSETS2 reads one `termios2`.
            unsafe { libc::ioctl(self.port.as_raw_fd(), libc::TCSETS2, &termios) };
        }
        // Both locks would last as long as any child has a copy of the descriptor.
        if self.made_exclusive {
            let _ = self.int_ioctl(libc::TIOCNXCL, 0);
        }
        // SAFETY: it takes no pointer.
        unsafe { libc::flock(self.port.as_raw_fd(), libc::LOCK_UN) };
    }
}

fn open_unless_held(path: &str) -> io::Result<File> {
    let busy = |holder: &str| io::Error::new(io::ErrorKind::ResourceBusy, format!("it is busy: {holder}"));
    let exclusive = || busy("another program, or this one, has it open exclusively");
    if let Some(process) = adapter::lock_file_holder(path) {
        return Err(busy(&format!("process {process} has a lock file for it")));
    }
    let flags = libc::O_NOCTTY | libc::O_NONBLOCK;
    let port = File::options()
        .read(true)
        .write(true)
        .custom_flags(flags)
        .open(path)
        .map_err(|error| if error.kind() == io::ErrorKind::ResourceBusy { exclusive() } else { error })?;
    terminal_settings(port.as_raw_fd())
        .map_err(|error| io::Error::other(format!("no serial port: {error}")))?;
    let mut is_exclusive: libc::c_int = 0;
    // SAFETY: TIOCGEXCL writes one int, and flock takes no pointer. The kernel lets root past the flag.
    let is_held = unsafe {
        libc::ioctl(port.as_raw_fd(), libc::TIOCGEXCL, &mut is_exclusive);
        is_exclusive != 0 || libc::flock(port.as_raw_fd(), libc::LOCK_EX | libc::LOCK_NB) != 0
    };
    if is_held { Err(exclusive()) } else { Ok(port) }
}

/// A pty has no modem pins, and few USB adapters report on their transmitter.
fn unless_absent(result: io::Result<libc::c_int>, default: libc::c_int) -> io::Result<libc::c_int> {
    match result {
        Err(error) if matches!(error.raw_os_error(), Some(libc::ENOTTY | libc::EINVAL)) => Ok(default),
        result => result,
    }
}
