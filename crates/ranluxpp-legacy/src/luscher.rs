//! Lüscher's `ranlxs` and `ranlxd`, versions 3.3 and 3.4.

use std::env;
use std::ffi::c_int;
use std::slice;
use std::sync::LazyLock;

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind};

use crate::draw;
use crate::foreign::{output, stop};
use crate::global::Global;

/// A way to write the state as integers, the first of which is their number.
#[derive(Clone, Copy)]
struct Layout {
    format: Format,
    size: c_int,
}

const LAYOUT_3_3: Layout = Layout {
    format: Format::Luscher33,
    size: 105,
};
const LAYOUT_3_4: Layout = Layout {
    format: Format::Luscher34,
    size: 104,
};
const LAYOUT_VARIABLE: &str = "RANLUXPP_LUSCHER_LAYOUT";

/// The layout of `rlx?_size` and `rlx?_get`. The default is the shorter one, which fits the
/// arrays of programs written for either version.
fn written_layout(routine: &str) -> Layout {
    // Read once, so that a size and the state that follows it always agree.
    static CHOICE: LazyLock<Result<Layout, String>> = LazyLock::new(|| {
        let choice = env::var_os(LAYOUT_VARIABLE).unwrap_or_default();
        match choice.to_str() {
            Some("" | "3.4") => Ok(LAYOUT_3_4),
            Some("3.3") => Ok(LAYOUT_3_3),
            _ => Err(format!("{LAYOUT_VARIABLE} is {choice:?}: use 3.3 or 3.4")),
        }
    });
    *CHOICE.as_ref().unwrap_or_else(|cause| stop(routine, cause))
}

/// One of the two generators, which know nothing of each other.
struct Generator {
    kind: EngineKind,
    lowest_level: c_int,
    engine: Global<Engine>,
}

static SINGLE: Generator = Generator {
    kind: EngineKind::Ranlxs,
    lowest_level: 0,
    engine: Global::new(),
};
static DOUBLE: Generator = Generator {
    kind: EngineKind::Ranlxd,
    lowest_level: 1,
    engine: Global::new(),
};

impl Generator {
    #[inline]
    fn with_engine(&self, call: impl FnOnce(&mut Engine)) {
        self.engine.with_default(|| self.unseeded(), call);
    }

    /// Version 3.3's default. Version 3.4 has none, so none of its programs gets here.
    fn unseeded(&self) -> Engine {
        Engine::new(self.kind, 1, Some(self.lowest_level.cast_unsigned()))
            .expect("the defaults are in range")
    }

    fn init(&self, routine: &str, level: c_int, seed: c_int) {
        let Ok(level) = u32::try_from(level) else {
            let levels = self.kind.luxuries();
            stop(
                routine,
                format_args!("level {level} is negative: use {levels}"),
            );
        };
        let seeded =
            Engine::new(self.kind, seed, Some(level)).unwrap_or_else(|cause| stop(routine, cause));
        self.engine.with(|engine| *engine = Some(seeded));
    }

    /// # Safety
    ///
    /// `integers` is valid for writing as many elements as the written layout has.
    unsafe fn get(&self, routine: &str, integers: *mut c_int) {
        let Layout { format, size } = written_layout(routine);
        let saved = self
            .engine
            .with(|engine| Some(state::to_integers(engine.as_ref()?, format)))
            .unwrap_or_else(|| stop(routine, "there is no state yet: seed the generator first"))
            .unwrap_or_else(|cause| stop(routine, cause));
        // SAFETY: the caller's promise.
        unsafe { output(routine, integers, size) }.copy_from_slice(&saved);
    }

    /// # Safety
    ///
    /// `integers` is null or valid for reading one element, and for reading 104 or 105 if that is
    /// the element's value.
    unsafe fn reset(&self, routine: &str, integers: *const c_int) {
        // SAFETY: the caller's promise.
        let Some(&size) = (unsafe { integers.as_ref() }) else {
            stop(routine, "the array is a null pointer");
        };
        if size != LAYOUT_3_3.size && size != LAYOUT_3_4.size {
            stop(
                routine,
                format_args!("a state starts with its size, 104 or 105, not with {size}"),
            );
        }
        // SAFETY: the size is one of the two that the caller vouches for.
        let integers = unsafe { slice::from_raw_parts(integers, size as usize) };
        let resumed =
            state::from_integers(integers, self.kind).unwrap_or_else(|cause| stop(routine, cause));
        self.engine.with(|engine| *engine = Some(resumed));
    }
}

/// The next `length` floats.
///
/// # Safety
///
/// `numbers` is valid for writing `length` elements.
#[unsafe(no_mangle)]
unsafe extern "C" fn ranlxs(numbers: *mut f32, length: c_int) {
    // SAFETY: the caller's promise.
    let numbers = unsafe { output("ranlxs", numbers, length) };
    SINGLE.with_engine(|engine| draw::floats(engine, numbers));
}

/// The next `length` doubles.
///
/// # Safety
///
/// `numbers` is valid for writing `length` elements.
#[unsafe(no_mangle)]
unsafe extern "C" fn ranlxd(numbers: *mut f64, length: c_int) {
    // SAFETY: the caller's promise.
    let numbers = unsafe { output("ranlxd", numbers, length) };
    DOUBLE.with_engine(|engine| draw::doubles(engine, numbers));
}

#[unsafe(no_mangle)]
extern "C" fn rlxs_init(level: c_int, seed: c_int) {
    SINGLE.init("rlxs_init", level, seed);
}

#[unsafe(no_mangle)]
extern "C" fn rlxd_init(level: c_int, seed: c_int) {
    DOUBLE.init("rlxd_init", level, seed);
}

#[unsafe(no_mangle)]
extern "C" fn rlxs_size() -> c_int {
    written_layout("rlxs_size").size
}

#[unsafe(no_mangle)]
extern "C" fn rlxd_size() -> c_int {
    written_layout("rlxd_size").size
}

/// # Safety
///
/// As for [`Generator::get`].
#[unsafe(no_mangle)]
unsafe extern "C" fn rlxs_get(state: *mut c_int) {
    // SAFETY: the caller's promise.
    unsafe { SINGLE.get("rlxs_get", state) }
}

/// # Safety
///
/// As for [`Generator::get`].
#[unsafe(no_mangle)]
unsafe extern "C" fn rlxd_get(state: *mut c_int) {
    // SAFETY: the caller's promise.
    unsafe { DOUBLE.get("rlxd_get", state) }
}

/// # Safety
///
/// As for [`Generator::reset`].
#[unsafe(no_mangle)]
unsafe extern "C" fn rlxs_reset(state: *const c_int) {
    // SAFETY: the caller's promise.
    unsafe { SINGLE.reset("rlxs_reset", state) }
}

/// # Safety
///
/// As for [`Generator::reset`].
#[unsafe(no_mangle)]
unsafe extern "C" fn rlxd_reset(state: *const c_int) {
    // SAFETY: the caller's promise.
    unsafe { DOUBLE.reset("rlxd_reset", state) }
}
