//! Serves a model on a pseudo-terminal, which programs open like a serial port.

use std::fs::{self, File};
use std::os::unix::fs::{MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{io, thread};

use super::{Carrier, Endpoint, Model, Protocol, Simulator};
use crate::link::pty::{Terminal, remove_at_exit};

/// Tells the baud rate that the program has set.
pub type LineSpeed = Box<dyn Fn() -> u32 + Send>;

/// Makes `link` lead to a new pty at `baud`, and serves that on a new thread. The link is removed when
/// the process ends. A hang-up is an adapter pulled out and plugged in again.
pub fn serve_pty<M: Model, P: Protocol<M>>(
    simulator: &Simulator<M>,
    link: &Path,
    baud: u32,
    new_session: impl Fn(LineSpeed) -> P + Send + 'static,
) -> io::Result<()> {
    let describe = |error: io::Error| {
        io::Error::new(error.kind(), format!("cannot make {} a link to a pty: {error}", link.display()))
    };
    check_replaceable(link).map_err(describe)?;
    let (mut master, mut terminal) = plug_in(link, baud).map_err(describe)?;
    remove_at_exit(link)?;
    let (simulator, link) = (simulator.clone(), link.to_owned());
    thread::spawn(move || {
        loop {
            let watched = Arc::clone(&terminal);
            let speed = Box::new(move || watched.baud().ok().filter(|&baud| baud > 0).unwrap_or(baud));
            let served = Endpoint::new(&simulator, new_session(speed), Carrier::Serial).serve(&mut master);
            // The new pty is in place before the old one hangs up.
            match served.and_then(|()| plug_in(&link, baud)) {
                Ok(ends) => (master, terminal) = ends,
                Err(error) => {
                    super::console::say(&format!("error the pty failed: {error}"));
                    std::process::exit(1);
                }
            }
        }
    });
    Ok(())
}

fn plug_in(link: &Path, baud: u32) -> io::Result<(File, Arc<Terminal>)> {
    let (master, terminal) = Terminal::open(baud)?;
    let mut fresh = PathBuf::from(link);
    fresh.as_mut_os_string().push(format!(".{}", std::process::id()));
    symlink(&terminal.path, &fresh)?;
    fs::rename(&fresh, link).inspect_err(|_| drop(fs::remove_file(&fresh)))?;
    Ok((master, Arc::new(terminal)))
}

/// Only a link that a killed simulator may have left is replaced.
fn check_replaceable(link: &Path) -> io::Result<()> {
    let (Ok(own), Ok(target)) = (fs::symlink_metadata(link), fs::metadata(link)) else { return Ok(()) };
    let cause = if !fs::read_link(link).is_ok_and(|path| path.starts_with("/dev/pts")) {
        "something else has that name"
    } else if (target.ctime(), target.ctime_nsec()) <= (own.ctime(), own.ctime_nsec()) {
        "it leads to a pty that is in use"
    } else {
        // The pty is younger than the link, so its number has been given out again.
        return Ok(());
    };
    Err(io::Error::new(io::ErrorKind::AlreadyExists, cause))
}
