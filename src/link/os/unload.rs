//! Closing what is open when the host unloads the library, so that it can load it and open them again.
//!
//! Nothing is done when the process ends: the system closes everything then, and other code may still call.

use std::ffi::c_int;
use std::sync::OnceLock;

use crate::link::fork::RunningCall;

static CLOSE_EVERYTHING: OnceLock<fn()> = OnceLock::new();

unsafe extern "C" {
    /// In a shared library the handler runs at its unload or at exit, whichever comes first.
    safe fn atexit(handler: extern "C" fn()) -> c_int;
}

/// Has `close_everything` run by `FreeLibrary` or `dlclose`, unless a call is still running.
pub(crate) fn at_unload(close_everything: fn()) {
    if CLOSE_EVERYTHING.set(close_everything).is_ok() {
        atexit(on_exit_or_unload);
    }
}

extern "C" fn unload() {
    if let Some(close_everything) = CLOSE_EVERYTHING.get().filter(|_| RunningCall::none_anywhere()) {
        let _ = std::panic::catch_unwind(close_everything);
    }
}

#[cfg(windows)]
extern "C" fn on_exit_or_unload() {
    if !super::system::is_process_ending() {
        unload();
    }
}

#[cfg(unix)]
use destructor::on_exit_or_unload;

/// `exit` runs the `atexit` handlers before a library's destructors, and `dlclose` runs them after.
#[cfg(unix)]
mod destructor {
    use std::sync::atomic::{AtomicBool, Ordering};

    static EXITING: AtomicBool = AtomicBool::new(false);

    #[used]
    #[unsafe(link_section = ".fini_array")]
    static DESTRUCTOR: extern "C" fn() = destruct;

    pub extern "C" fn on_exit_or_unload() {
        EXITING.store(true, Ordering::Relaxed);
    }

    extern "C" fn destruct() {
        if !EXITING.load(Ordering::Relaxed) {
            super::unload();
        }
    }
}
