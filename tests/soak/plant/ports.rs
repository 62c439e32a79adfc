//! What stands between the library and a serial device: an adapter, or a device server.

use std::io::{self, Read, Write};
use std::net::{SocketAddrV4, TcpListener, TcpStream};
use std::os::unix::fs::symlink;
use std::path::PathBuf;
use std::time::Duration;
use std::{fs, mem};

use rustix::event::{PollFd, PollFlags, poll};
use serialport::{SerialPort as _, TTYPort};

use crate::telnet::Telnet;

const BANNER: &[u8] = b"\r\nport 1, 115200 8N1\r\n";

pub trait SerialPort: Send {
    /// What the library is to open.
    fn name(&self) -> String;

    /// The bytes that come within `wait`, if any.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;

    /// Bytes that cannot be sent are lost, as on a real line.
    fn send(&mut self, bytes: &[u8]);

    /// Breaks the link just before the device sends `reply`.
    fn hang_up(&mut self, reply: &[u8]) -> io::Result<()>;
}

/// A pty behind a link with a stable name.
pub struct Adapter {
    link: PathBuf,
    master: TTYPort,
    /// The master would fail whenever nobody had this open.
    _terminal: TTYPort,
}

impl Adapter {
    pub fn plug_in(link: PathBuf) -> io::Result<Self> {
        let (master, terminal) = TTYPort::pair()?;
        let fresh = link.with_extension("new");
        symlink(terminal.name().ok_or(io::ErrorKind::NotFound)?, &fresh)?;
        fs::rename(fresh, &link)?;
        Ok(Self { link, master, _terminal: terminal })
    }
}

impl SerialPort for Adapter {
    fn name(&self) -> String {
        self.link.display().to_string()
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let mut buffer = [0; 4096];
        self.master.set_timeout(wait)?;
        match self.master.read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::TimedOut => Ok(Vec::new()),
            length => Ok(buffer[..length?].to_vec()),
        }
    }

    fn send(&mut self, bytes: &[u8]) {
        let _ = self.master.write_all(bytes);
    }

    fn hang_up(&mut self, _: &[u8]) -> io::Result<()> {
        *self = Self::plug_in(self.link.clone())?;
        Ok(())
    }
}

/// It serves one client, greets some with a banner, and keeps what the device sends meanwhile for the next.
pub struct DeviceServer {
    listener: TcpListener,
    client: Option<TcpStream>,
    /// `None` for a raw server.
    telnet: Option<Telnet>,
    kept: Vec<u8>,
    hang_ups: u32,
}

impl DeviceServer {
    pub fn listen(address: SocketAddrV4, speaks_rfc2217: bool) -> io::Result<Self> {
        let (listener, telnet) = (TcpListener::bind(address)?, speaks_rfc2217.then(Telnet::default));
        Ok(Self { listener, client: None, telnet, kept: Vec::new(), hang_ups: 0 })
    }

    fn accept(&mut self) -> io::Result<()> {
        let (client, _) = self.listener.accept()?;
        if self.client.is_none() {
            client.set_nodelay(true)?;
            self.client = Some(client);
            self.telnet = self.telnet.take().map(|_| Telnet::default());
            let kept = mem::take(&mut self.kept);
            self.send(&kept);
        }
        Ok(())
    }
}

impl SerialPort for DeviceServer {
    fn name(&self) -> String {
        let scheme = if self.telnet.is_some() { "rfc2217" } else { "tcp" };
        format!("{scheme}://{}", self.listener.local_addr().expect("it is bound"))
    }

    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>> {
        let mut watched = vec![PollFd::new(&self.listener, PollFlags::IN)];
        watched.extend(self.client.iter().map(|client| PollFd::new(client, PollFlags::IN)));
        poll(&mut watched, Some(&wait.try_into().map_err(io::Error::other)?))?;
        let ready: Vec<bool> = watched.iter().map(|entry| !entry.revents().is_empty()).collect();
        // The client comes first, so that one which has just left does not lock its successor out.
        if let (Some(client), [_, true]) = (&mut self.client, &ready[..]) {
            let mut buffer = [0; 4096];
            match (client.read(&mut buffer).unwrap_or(0), &mut self.telnet) {
                (0, _) => self.client = None,
                (length, None) => return Ok(buffer[..length].to_vec()),
                (length, Some(telnet)) => {
                    let (data, answers) = telnet.decode(&buffer[..length]);
                    let _ = client.write_all(&answers);
                    return Ok(data);
                }
            }
        } else if ready[0] {
            self.accept()?;
        }
        Ok(Vec::new())
    }

    fn send(&mut self, bytes: &[u8]) {
        match (&mut self.client, &mut self.telnet) {
            (None, _) => self.kept.extend(bytes),
            (Some(client), None) => drop(client.write_all(bytes)),
            (Some(client), Some(telnet)) => drop(client.write_all(&telnet.encode(bytes))),
        }
    }

    fn hang_up(&mut self, reply: &[u8]) -> io::Result<()> {
        self.client = None;
        self.hang_ups += 1;
        if self.hang_ups.is_multiple_of(2) {
            self.kept.extend(BANNER);
        }
        self.kept.extend(reply);
        Ok(())
    }
}
