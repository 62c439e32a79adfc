//! What the device has really done, written where the caller can see it before the reply leaves.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

/// Commands of each kind are told apart by a tag below this.
const TAGS: usize = 16;
/// The count of requests, then of each write, then of each unsafe command, come before these.
const STALLED_LATELY_MS: usize = 1 + 2 * TAGS;
const LONGEST_STALL_MS: usize = STALLED_LATELY_MS + 1;
const ENTRIES: usize = LONGEST_STALL_MS + 1;

/// What a request asks for.
#[derive(Clone, Copy)]
pub enum Asked {
    /// One of three things to read.
    Read(u8),
    /// A tagged write that is safe to repeat.
    Write(u8),
    /// A tagged command that must not be repeated.
    Once(u8),
    Other,
}

#[derive(Clone)]
pub struct Ledger {
    device: u32,
    book: Arc<Mutex<(File, [u32; ENTRIES])>>,
}

impl Ledger {
    pub fn create(path: &Path, device: u32) -> io::Result<Self> {
        let file = File::create(path)?;
        (0..ENTRIES).try_for_each(|entry| write_entry(&file, entry, 0))?;
        Ok(Self { device, book: Arc::new(Mutex::new((file, [0; ENTRIES]))) })
    }

    /// Records a request, and returns the value that a read must show. It is `answer` in rig.c.
    pub fn record(&self, asked: Asked) -> u32 {
        let number = self.count(0);
        let reading = match asked {
            Asked::Read(reading) => reading.into(),
            Asked::Write(tag) => return self.count(1 + usize::from(tag) % TAGS),
            Asked::Once(tag) => return self.count(1 + TAGS + usize::from(tag) % TAGS),
            Asked::Other => 3,
        };
        number.wrapping_mul(0x9E37_79B1).wrapping_add((self.device * 4 + reading).wrapping_mul(0x85EB_CA6B))
    }

    pub fn record_stalls(&self, lately: Duration, longest: Duration) {
        let (file, _) = &*self.book.lock();
        for (entry, time) in [(STALLED_LATELY_MS, lately), (LONGEST_STALL_MS, longest)] {
            write_entry(file, entry, time.as_millis() as u32).expect("the ledger is writable");
        }
    }

    fn count(&self, entry: usize) -> u32 {
        let (file, counts) = &mut *self.book.lock();
        counts[entry] += 1;
        write_entry(file, entry, counts[entry]).expect("the ledger is writable");
        counts[entry]
    }
}

/// The complement lets a reader notice an entry that is half written.
fn write_entry(file: &File, entry: usize, count: u32) -> io::Result<()> {
    file.write_all_at(&(u64::from(!count) << 32 | u64::from(count)).to_ne_bytes(), 8 * entry as u64)
}
