//! The wrapper around the body of every export.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Once, OnceLock};

use super::journal::{self, Journal};
use super::last_error;
use super::traced::Call;
use crate::link::RunningCall;
use crate::trace;

/// A failed call: the status for the caller, and the words for `fieldio_last_error`.
#[derive(Debug)]
pub(super) struct Failure<S> {
    pub status: S,
    pub cause: String,
}

impl<S> Failure<S> {
    #[cold]
    #[inline(never)]
    pub fn new(status: S, cause: impl fmt::Display) -> Self {
        Self { status, cause: cause.to_string() }
    }
}

/// Runs an export's body, traces the call, records a failure, and turns a panic into `on_panic`.
#[inline]
pub(super) fn guard<S: Copy + fmt::Debug>(
    call: &Call<'_>,
    on_panic: S,
    body: impl FnOnce() -> Result<S, Failure<S>>,
) -> S {
    let mut body = Some(body);
    run_guarded(call, on_panic, &mut || body.take().expect("it is called once")())
}

/// [`guard`] for an export that has its result already.
pub(super) fn returning<S: Copy + fmt::Debug>(call: &Call<'_>, result: S) -> S {
    guard(call, result, || Ok(result))
}

/// Not generic over the body: a copy in each of several hundred exports would be a third of the DLL.
#[inline(never)]
fn run_guarded<S: Copy + fmt::Debug>(
    call: &Call<'_>,
    on_panic: S,
    body: &mut dyn FnMut() -> Result<S, Failure<S>>,
) -> S {
    enter(call, on_panic, Some(&Journal::new()), body)
}

/// [`guard`] for polling an open device. That does not switch the trace on, so it needs a journal only if the trace
/// is on already. It is inlined, so use it in a frame that many exports share.
#[inline(always)]
pub(super) fn device_guard<S: Copy + fmt::Debug>(
    call: &Call<'_>,
    on_panic: S,
    body: impl FnOnce() -> Result<S, Failure<S>>,
) -> S {
    enter(call, on_panic, trace::enabled().then(Journal::boxed).as_deref(), body)
}

#[inline(always)]
fn enter<S: Copy + fmt::Debug>(
    call: &Call<'_>,
    on_panic: S,
    journal: Option<&RefCell<Journal>>,
    body: impl FnOnce() -> Result<S, Failure<S>>,
) -> S {
    let Some(_running) = RunningCall::begin() else {
        refuse(call);
        return on_panic;
    };
    set_up_once();
    let attempt = || {
        let (status, cause) = match journal::keep(journal, body) {
            Ok(status) if !trace::enabled() => return status,
            Ok(status) => (status, None),
            Err(Failure { status, cause }) => (status, Some(cause)),
        };
        report(call, journal, &status, cause);
        status
    };
    panic::catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|payload| {
        report_panic(call, journal, &on_panic, payload);
        on_panic
    })
}

/// Not traced, because the trace has a lock too.
#[cold]
fn refuse(call: &Call<'_>) {
    last_error::set(&format!("{call}: {}", RunningCall::REFUSAL));
}

#[cold]
fn report(
    call: &Call<'_>,
    journal: Option<&RefCell<Journal>>,
    status: &dyn fmt::Debug,
    cause: Option<String>,
) {
    let cause =
        cause.map(|cause| format!(": {cause}")).inspect(|cause| last_error::set(&format!("{call}{cause}")));
    if trace::enabled() {
        let described = journal.unwrap_or(&Journal::new()).borrow().describe(call, status);
        trace::line(format_args!("{described}{}", cause.unwrap_or_default()));
    }
}

#[cold]
fn report_panic(
    call: &Call<'_>,
    journal: Option<&RefCell<Journal>>,
    status: &dyn fmt::Debug,
    payload: Box<dyn Any + Send>,
) {
    let text =
        payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
    let cause = format!("internal error in fieldio: {}", text.unwrap_or("unknown"));
    let _ = panic::catch_unwind(AssertUnwindSafe(|| report(call, journal, status, Some(cause))));
}

/// Silences our own panics, which the default hook prints to stderr. A Rust program that links us keeps
/// its hook for its own.
#[inline]
pub(super) fn set_up_once() {
    type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;
    static INSTALL: Once = Once::new();
    // Not captured by the closure, so that installing it allocates nothing that an unload would leak.
    static PREVIOUS: OnceLock<Hook> = OnceLock::new();
    if INSTALL.is_completed() || std::thread::panicking() {
        return;
    }
    INSTALL.call_once(|| {
        crate::link::os::at_unload(super::unload::close_everything);
        PREVIOUS.get_or_init(panic::take_hook);
        panic::set_hook(Box::new(|info| {
            if let (false, Some(previous)) = (RunningCall::is_on_this_thread(), PREVIOUS.get()) {
                previous(info);
            }
        }));
    });
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;
    use std::process::Command;

    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        let count = 1;
        assert_eq!(guard(traced!(f(count)), 7, || panic!("broken {}", "promise")), 7);
        // SAFETY: the pointer is to this thread's terminated buffer.
        let text = unsafe { CStr::from_ptr(last_error::get()) };
        assert_eq!(text, c"f(count 1): internal error in fieldio: broken promise");
    }

    #[test]
    fn a_panic_prints_nothing() {
        let test = "ffi::guard::tests::a_panic_becomes_a_status";
        let run = Command::new(std::env::current_exe().unwrap())
            .args(["--exact", test, "--nocapture"])
            .output()
            .unwrap();
        assert!(String::from_utf8_lossy(&run.stdout).contains("1 passed"));
        assert_eq!(String::from_utf8_lossy(&run.stderr), "");
    }
}
