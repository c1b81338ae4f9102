//! Which of Lüscher's two layouts of a saved state the program gets.
//!
//! The environment decides if it names one. Otherwise the program keeps the size that it was told,
//! or else gets the layout that it loaded. The default is the shorter one, which fits the arrays of
//! programs written for either version.

use std::ffi::{CStr, c_int};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicI32};

use ranluxpp_relink::Refusal;
use ranluxpp_relink::foreign::stop;
use ranluxpp_relink::luscher::{Layout, Precision};

/// A layout or none, which threads and signal handlers may share.
struct Remembered(AtomicI32);

impl Remembered {
    const fn none() -> Self {
        Self(AtomicI32::new(0))
    }

    fn get(&self) -> Option<Layout> {
        let size = self.0.load(Relaxed);
        (Layout::ALL.into_iter()).find(|&layout| layout as c_int == size)
    }

    fn set(&self, layout: Layout) {
        self.0.store(layout as c_int, Relaxed);
    }
}

/// What `rlx?_size` has returned. It never changes, so that a size and the states after it agree.
static TOLD: Remembered = Remembered::none();
/// What `rlxs_reset` and `rlxd_reset` were last given.
static LOADED: [Remembered; 2] = [const { Remembered::none() }; 2];

/// The layouts that were loaded into the generator of this precision, and into the other.
fn loaded<P: Precision>() -> [&'static Remembered; 2] {
    let own = usize::from(P::KIND == f64::KIND);
    [&LOADED[own], &LOADED[1 - own]]
}

/// The layout of `rlx?_get`.
pub(crate) fn written<P: Precision>(routine: &str) -> Layout {
    (TOLD.get())
        .or_else(|| from_environment(routine))
        .or_else(|| loaded::<P>().into_iter().find_map(Remembered::get))
        .unwrap_or(Layout::V34)
}

/// The result of `rlx?_size`.
pub(crate) fn tell_size<P: Precision>(routine: &str) -> c_int {
    let layout = written::<P>(routine);
    TOLD.set(layout);
    layout as c_int
}

/// The length of a state that `rlx?_reset` is given, and that starts with `size`.
pub(crate) fn accept_size<P: Precision>(size: c_int) -> Result<usize, Refusal> {
    let layout = Layout::of_size(size).map_err(with_advice)?;
    // Whatever lies after 104 integers can pass for the last one, so the contents prove nothing.
    if layout == Layout::V33 && TOLD.get() == Some(Layout::V34) {
        let cause = "this state has 105 integers, but the program was told that a state has 104, \
                     so the last may be missing";
        return Err(with_advice(cause.into()));
    }
    loaded::<P>()[0].set(layout);
    Ok(layout as usize)
}

/// A program that reads a checkpoint with the wrong size passes a state that is cut or shifted.
pub(crate) fn with_advice(cause: Refusal) -> Refusal {
    let advice = match TOLD.get() {
        Some(Layout::V33) => "ranlux 3.4 wrote, set RANLUXPP_LUSCHER_LAYOUT=3.4",
        Some(Layout::V34) => "ranlux 3.3 wrote, set RANLUXPP_LUSCHER_LAYOUT=3.3",
        None => return cause,
    };
    format!("{cause}. If the program reads checkpoints that {advice}").into()
}

/// It is read once, since a program may save its state for every few numbers.
fn from_environment(routine: &str) -> Option<Layout> {
    static NAMED: Remembered = Remembered::none();
    static IS_READ: AtomicBool = AtomicBool::new(false);
    if !IS_READ.load(Acquire) {
        if let Some(layout) = read_environment(routine) {
            NAMED.set(layout);
        }
        IS_READ.store(true, Release);
    }
    NAMED.get()
}

fn read_environment(routine: &str) -> Option<Layout> {
    // Rust's `env::var` takes a lock, which a signal handler must not.
    // SAFETY: the name ends in a zero, and so does the value if there is one.
    let value = unsafe {
        let value = libc::getenv(c"RANLUXPP_LUSCHER_LAYOUT".as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value))
    };
    match value?.to_bytes() {
        b"" => None,
        b"3.3" => Some(Layout::V33),
        b"3.4" => Some(Layout::V34),
        other => {
            let other = String::from_utf8_lossy(other);
            let cause = format!("RANLUXPP_LUSCHER_LAYOUT is {other:?}: use 3.3 or 3.4");
            stop(routine, &cause)
        }
    }
}
