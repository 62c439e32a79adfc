//! Sleeps that end on time, although Windows' own end on a 15.6 ms tick.
//!
//! Windows 10 since 1803 has a timer that needs no tick. Before it, the tick is made 1 ms while a port is
//! open. Both are used, because Windows 11 ignores the second for a program whose window is hidden.

use std::ffi::{CStr, OsString, c_void};
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::ptr::null;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use windows_sys::Win32::Foundation::{FARPROC, HANDLE, MAX_PATH};
use windows_sys::Win32::System::LibraryLoader::{GetProcAddress, LoadLibraryW};
use windows_sys::Win32::System::SystemInformation::GetSystemDirectoryW;
use windows_sys::Win32::System::Threading::{
    CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, CreateWaitableTimerW, INFINITE, SetWaitableTimer,
    TIMER_ALL_ACCESS, WaitForSingleObject,
};

/// How late a timeout of Windows' own may end.
pub(super) const COARSE_TICK: Duration = Duration::from_millis(16);
/// How late a sleep may end while a [`FineTimer`] is held.
pub(crate) const SLEEP_OVERSHOOT: Duration = Duration::from_micros(1200);
/// A sleep aims early by about half of its timer's step and spins the rest, which halves its lateness.
const SPIN_AFTER_PRECISE_TIMER: Duration = Duration::from_micros(250);
const SPIN_AFTER_TICK: Duration = Duration::from_micros(530);
/// Shorter sleeps are those of polling, where a spin would take too large a share.
const SHORTEST_WITH_SPIN: Duration = Duration::from_millis(1);

type Period = unsafe extern "system" fn(milliseconds: u32) -> u32;
type CreateTimer = unsafe extern "system" fn(*const c_void, *const u16, u32, u32) -> HANDLE;

static HOLDERS: AtomicUsize = AtomicUsize::new(0);
/// Not imported, because winmm.dll brings user32.dll into a host that may open no port at all.
static PERIODS: LazyLock<Option<[Period; 2]>> = LazyLock::new(|| {
    let pair = [look_up("winmm.dll", c"timeBeginPeriod")?, look_up("winmm.dll", c"timeEndPeriod")?];
    // SAFETY: this is the documented signature of both.
    Some(unsafe { std::mem::transmute::<[unsafe extern "system" fn() -> isize; 2], [Period; 2]>(pair) })
});
static CREATE_TIMER: LazyLock<Option<CreateTimer>> = LazyLock::new(|| {
    let found = look_up("kernel32.dll", c"CreateWaitableTimerExW");
    // SAFETY: this is its documented signature.
    unsafe { std::mem::transmute::<FARPROC, Option<CreateTimer>>(found) }
});

pub(crate) fn monotonic_nanoseconds() -> u64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_nanos() as u64
}

/// By its full path, so that a file of that name beside the host is not taken.
fn look_up(dll: &str, function: &CStr) -> FARPROC {
    let mut folder = [0; MAX_PATH as usize];
    // SAFETY: the pointer and length are those of `folder`.
    let length = unsafe { GetSystemDirectoryW(folder.as_mut_ptr(), MAX_PATH) };
    let path = std::path::PathBuf::from(OsString::from_wide(folder.get(..length as usize)?)).join(dll);
    let path: Vec<u16> = path.as_os_str().encode_wide().chain([0]).collect();
    // SAFETY: both names are terminated. The DLL is never freed, so the function stays valid.
    unsafe {
        let module = LoadLibraryW(path.as_ptr());
        if module.is_null() { None } else { GetProcAddress(module, function.as_ptr().cast()) }
    }
}

/// Keeps short sleeps precise while it lives. Windows counts the requests, so the host's own are untouched.
#[derive(Debug)]
pub(crate) struct FineTimer(());

impl FineTimer {
    pub fn hold() -> Self {
        HOLDERS.fetch_add(1, Ordering::Relaxed);
        if let Some([begin, _]) = *PERIODS {
            // SAFETY: it takes no pointer.
            unsafe { begin(1) };
        }
        Self(())
    }

    pub(super) fn is_held() -> bool {
        HOLDERS.load(Ordering::Relaxed) > 0
    }
}

impl Drop for FineTimer {
    fn drop(&mut self) {
        HOLDERS.fetch_sub(1, Ordering::Relaxed);
        if let Some([_, end]) = *PERIODS {
            // SAFETY: it takes no pointer.
            unsafe { end(1) };
        }
    }
}

/// Sleeps for at least `time`.
pub(super) fn sleep(time: Duration) {
    let end = Instant::now() + time;
    if !time.is_zero() && wait_on_timer(time).is_none() {
        std::thread::sleep(time);
    }
    while Instant::now() < end {
        std::thread::yield_now();
    }
}

/// Unlike `Sleep`, a timer takes fractions of a millisecond. It ends early by the time to spin.
fn wait_on_timer(time: Duration) -> Option<()> {
    // SAFETY: the pointers may be null, and each call gives null or a handle that has no other owner.
    let (timer, spin) = unsafe {
        let owned = |handle| OwnedHandle::try_from(HandleOrNull::from_raw_handle(handle)).ok();
        let flags = CREATE_WAITABLE_TIMER_HIGH_RESOLUTION;
        match CREATE_TIMER.and_then(|create| owned(create(null(), null(), flags, TIMER_ALL_ACCESS))) {
            Some(precise) => (precise, SPIN_AFTER_PRECISE_TIMER),
            None => (owned(CreateWaitableTimerW(null(), 1, null()))?, SPIN_AFTER_TICK),
        }
    };
    let time = if FineTimer::is_held() && time >= SHORTEST_WITH_SPIN { time - spin } else { time };
    // Negative means from now, in units of 100 ns.
    let due = -i64::try_from(time.as_nanos().div_ceil(100)).ok()?;
    // SAFETY: the handle is open, `due` is only read, and there is no callback.
    let has_fired = unsafe {
        SetWaitableTimer(timer.as_raw_handle(), &due, 0, None, null(), 0) != 0
            && WaitForSingleObject(timer.as_raw_handle(), INFINITE) == 0
    };
    has_fired.then_some(())
}

/// Rounded up: rounding down would spin through the last millisecond.
pub(super) fn whole_milliseconds(time: Duration) -> u32 {
    time.as_nanos().div_ceil(1_000_000).min(i32::MAX as u128) as u32
}
