//! A serial line's settings as Linux's terminal flags.

use std::io;
use std::os::fd::RawFd;

use crate::link::serial::{Control, LineSettings, Parity, PinMode, StopBits};

/// Makes the port raw, whatever its last user left.
pub(super) fn apply(termios: &mut libc::termios2, line: &LineSettings, control: &Control) {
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
    termios.c_iflag = libc::INPCK
        | libc::PARMRK
        | flag(control.obey_xoff, libc::IXON)
        | flag(control.send_xoff, libc::IXOFF);
    (termios.c_oflag, termios.c_lflag) = (0, 0);
    // With these, a read of nothing means that the port has gone.
    (termios.c_cc[libc::VMIN], termios.c_cc[libc::VTIME]) = (1, 0);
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
pub fn set_baud(descriptor: RawFd, baud: u32) -> io::Result<()> {
    let mut termios = terminal_settings(descriptor)?;
    termios.c_cflag = termios.c_cflag & !(libc::CBAUD | libc::CIBAUD) | speed_flag(baud);
    (termios.c_ispeed, termios.c_ospeed) = (baud, baud);
    // SAFETY: TCSETS2 reads one `termios2`.
    checked(unsafe { libc::ioctl(descriptor, libc::TCSETS2, &termios) })
}

pub fn terminal_settings(descriptor: RawFd) -> io::Result<libc::termios2> {
    // SAFETY: all zeros is a valid `termios2`, and TCGETS2 writes one.
    unsafe {
        let mut termios: libc::termios2 = std::mem::zeroed();
        checked(libc::ioctl(descriptor, libc::TCGETS2, &mut termios)).map(|()| termios)
    }
}

pub fn checked(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use std::os::fd::AsRawFd;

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
