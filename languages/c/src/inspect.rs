//! Names, comparison and the choice of kernel.

use std::ffi::{CString, c_char, c_int};
use std::mem::MaybeUninit;
use std::ptr;
use std::sync::LazyLock;

use ranluxpp::{EngineKind, Kernel};

use crate::arguments::{RANLUXPP_DEFAULT_LUXURY, named, required};
use crate::generator::Generator;
use crate::status::{Report, guard};

/// `ranluxpp_info`.
#[repr(C)]
pub struct Info {
    engine: *const c_char,
    kernel: *const c_char,
    luxury: c_int,
    int_bits: c_int,
}

/// The name of an engine or kernel as a C string that lasts.
fn c_name(name: &str) -> *const c_char {
    static NAMES: LazyLock<Vec<CString>> = LazyLock::new(|| {
        let engines = EngineKind::ALL.iter().map(|kind| kind.name());
        let names = engines.chain(Kernel::NAMES.iter().copied());
        names.flat_map(CString::new).collect()
    });
    let found = NAMES.iter().find(|each| each.as_bytes() == name.as_bytes());
    found.map_or(ptr::null(), |name| name.as_ptr())
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_engine_name(index: usize) -> *const c_char {
    let kind = EngineKind::ALL.get(index);
    kind.map_or(ptr::null(), |kind| c_name(kind.name()))
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_get_info(
    rng: Option<&Generator>,
    info: Option<&mut MaybeUninit<Info>>,
) -> c_int {
    guard(None, || {
        let engine = &required(rng, "rng")?.engine;
        let luxury = engine.luxury().map(u32::cast_signed);
        required(info, "info")?.write(Info {
            engine: c_name(engine.kind().name()),
            kernel: c_name(engine.kernel().name()),
            luxury: luxury.unwrap_or(RANLUXPP_DEFAULT_LUXURY),
            int_bits: engine.kind().int_bits().cast_signed(),
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_equal(
    first: Option<&Generator>,
    second: Option<&Generator>,
    equal: Option<&mut MaybeUninit<bool>>,
) -> c_int {
    guard(None, || {
        let (first, second) = (required(first, "first")?, required(second, "second")?);
        required(equal, "equal")?.write(first.engine == second.engine);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_set_kernel(
    rng: Option<&mut Generator>,
    kernel: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for a string.
        let kernel = required(unsafe { named(kernel) }?, "kernel")?;
        required(rng, "rng")?.engine.set_kernel(kernel);
        Ok(())
    })
}
