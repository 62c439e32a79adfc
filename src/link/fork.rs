//! What a fork, or the end of a Windows process, does to the library.
//!
//! A child shares its parent's descriptors, and each would read the other's replies. So every link notes
//! the process that opened it, and one that finds itself in another process is opened again.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicUsize, Ordering};

/// How many forks lie between the first process and this one. Asking for the process ID instead would
/// cost each call a system call.
static GENERATION: AtomicU32 = AtomicU32::new(0);
static WATCHING: AtomicBool = AtomicBool::new(false);
static RUNNING_CALLS: AtomicUsize = AtomicUsize::new(0);
static CALLS_WERE_CUT_OFF: AtomicBool = AtomicBool::new(false);

thread_local! {
    static OWN_CALLS: Cell<usize> = const { Cell::new(0) };
}

/// Two threads may both get here first, and a handler that runs twice does no harm. A `Once` that a fork
/// caught half way would hang the child.
#[inline]
fn watch_for_forks() {
    if !WATCHING.load(Ordering::Acquire) {
        #[cfg(unix)]
        super::os::run_in_each_child(note_fork);
        WATCHING.store(true, Ordering::Release);
    }
}

#[cfg(unix)]
extern "C" fn note_fork() {
    GENERATION.fetch_add(1, Ordering::Relaxed);
    if RUNNING_CALLS.load(Ordering::Relaxed) > OWN_CALLS.get() {
        CALLS_WERE_CUT_OFF.store(true, Ordering::Relaxed);
    }
}

/// The process that opened a descriptor.
#[derive(Debug)]
pub(super) struct Opener(AtomicU32);

impl Opener {
    pub fn this_process() -> Self {
        watch_for_forks();
        Self(GENERATION.load(Ordering::Relaxed).into())
    }

    #[inline]
    pub fn is_ancestor(&self) -> bool {
        self.0.load(Ordering::Acquire) != GENERATION.load(Ordering::Relaxed)
    }

    #[cfg(unix)]
    pub fn become_this_process(&self) {
        self.0.store(GENERATION.load(Ordering::Relaxed), Ordering::Release);
    }
}

/// Marks a thread as inside the library for as long as it lives.
pub(crate) struct RunningCall(());

impl RunningCall {
    /// Why [`Self::begin`] gives `None`.
    pub const REFUSAL: &str = if cfg!(windows) {
        "the process is ending, and Windows has killed a thread that was inside fieldio"
    } else {
        "this process was forked while another thread was inside fieldio"
    };

    /// `None` if a thread that was inside no longer exists. Its locks are held for ever, and what they
    /// guard may be half changed.
    #[inline]
    pub fn begin() -> Option<Self> {
        watch_for_forks();
        let were_killed =
            super::os::is_process_ending() && RUNNING_CALLS.load(Ordering::Relaxed) > OWN_CALLS.get();
        if were_killed || CALLS_WERE_CUT_OFF.load(Ordering::Relaxed) {
            return None;
        }
        RUNNING_CALLS.fetch_add(1, Ordering::Acquire);
        OWN_CALLS.set(OWN_CALLS.get() + 1);
        Some(Self(()))
    }

    pub fn is_on_this_thread() -> bool {
        OWN_CALLS.get() > 0
    }

    /// Whether no thread is inside, nor was cut off there.
    pub(super) fn none_anywhere() -> bool {
        RUNNING_CALLS.load(Ordering::Acquire) == 0
    }
}

impl Drop for RunningCall {
    #[inline]
    fn drop(&mut self) {
        OWN_CALLS.set(OWN_CALLS.get() - 1);
        RUNNING_CALLS.fetch_sub(1, Ordering::Release);
    }
}
