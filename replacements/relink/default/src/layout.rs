//! The user's choice between the layouts of Lüscher's saved states.

use std::ffi::{CStr, c_int};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicI32};

use ranluxpp_relink::Refusal;
use ranluxpp_relink::foreign::{stop, warn};
use ranluxpp_relink::luscher::Layout;

/// The chosen layout's size, or 0 until the program has asked for a size or a state.
static CHOSEN: AtomicI32 = AtomicI32::new(0);

/// The layout of `rlx?_size` and `rlx?_get`. The default is the shorter one, which fits the
/// arrays of programs written for either version.
pub(crate) fn written(routine: &str) -> Layout {
    // Read once, so that a size and the state that follows it always agree.
    chosen().unwrap_or_else(|| {
        // Rust's `env::var` takes a lock, which a signal handler must not.
        // SAFETY: the name ends in a zero, and so does the value if there is one.
        let value = unsafe {
            let value = libc::getenv(c"RANLUXPP_LUSCHER_LAYOUT".as_ptr());
            (!value.is_null()).then(|| CStr::from_ptr(value))
        };
        let layout = match value.map_or(&[][..], CStr::to_bytes) {
            b"" | b"3.4" => Layout::V34,
            b"3.3" => Layout::V33,
            other => {
                let other = String::from_utf8_lossy(other);
                let cause = format!("RANLUXPP_LUSCHER_LAYOUT is {other:?}: use 3.3 or 3.4");
                stop(routine, &cause)
            }
        };
        CHOSEN.store(layout as c_int, Relaxed);
        layout
    })
}

fn chosen() -> Option<Layout> {
    match CHOSEN.load(Relaxed) {
        0 => None,
        size => Layout::of_size(size).ok(),
    }
}

fn advice() -> &'static str {
    if chosen() == Some(Layout::V33) {
        "If the program reads checkpoints that ranlux 3.4 wrote, unset RANLUXPP_LUSCHER_LAYOUT"
    } else {
        "If the program reads checkpoints that ranlux 3.3 wrote, set RANLUXPP_LUSCHER_LAYOUT=3.3"
    }
}

/// A program that reads a checkpoint with the wrong size passes a state that is cut or shifted.
pub(crate) fn with_advice(cause: Refusal) -> Refusal {
    format!("{cause}. {}", advice()).into()
}

/// A program that was told 104 may have read only 104 of 105 integers. Whatever lies after them
/// can pass for the last one, so a state that loads is no proof.
pub(crate) fn warn_if_cut(routine: &str, length: usize) {
    static WARNED: AtomicBool = AtomicBool::new(false);
    if length == Layout::V33 as usize
        && chosen() == Some(Layout::V34)
        && !WARNED.swap(true, Relaxed)
    {
        let doubt = "this state has 105 integers, but the program was told that a state has 104, \
                     so the last may be missing";
        warn(routine, &format_args!("{doubt}. {}", advice()));
    }
}
