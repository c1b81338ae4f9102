//! Saved states, in files and in memory.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::path::Path;

use ranluxpp::Engine;
use ranluxpp::internal::Slot;
use ranluxpp::state::{self, Format, Hint};

use crate::arguments::{array, named, output, required, string};
use crate::create::create;
use crate::generator::Generator;
use crate::status::{Failure, RANLUXPP_ERROR_CAPACITY, Report, guard};

impl From<state::Error> for Failure {
    fn from(error: state::Error) -> Self {
        let remedy = match error.missing_hint() {
            None => "",
            Some(Hint::Engine) => "; pass the argument `engine`",
            Some(Hint::Format) => "; pass the argument `format`",
            Some(Hint::Both) => "; pass the argument `format` or `engine`",
        };
        Self::state(format_args!("{error}{remedy}"))
    }
}

/// As [`crate::create::boxed`], for an engine that comes with its format.
#[inline(always)]
fn boxed(read: Result<(Engine, Format), state::Error>) -> Result<Box<Generator>, Failure> {
    match read {
        Ok((ref engine, _)) => Generator::boxed(engine),
        Err(error) => Err(error.into()),
    }
}

#[cfg(unix)]
pub fn to_path(path: &CStr) -> Result<&Path, Failure> {
    use std::os::unix::ffi::OsStrExt;
    Ok(std::ffi::OsStr::from_bytes(path.to_bytes()).as_ref())
}

#[cfg(not(unix))]
pub fn to_path(path: &CStr) -> Result<&Path, Failure> {
    let path = path.to_str().map(Path::new);
    path.map_err(|_| Failure::argument("`path` is not UTF-8"))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_save(
    rng: Option<&Generator>,
    path: *const c_char,
    format: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for two strings.
        let (path, format) = unsafe { (string(path), named(format)?) };
        let path = to_path(required(path, "path")?)?;
        let format = format.unwrap_or(Format::Checkpoint);
        Ok(state::save(&required(rng, "rng")?.engine, format, path)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_load(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    path: *const c_char,
    format: *const c_char,
    engine: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for three strings.
        let (path, format, kind) = unsafe { (string(path), named(format)?, named(engine)?) };
        boxed(state::load(to_path(required(path, "path")?)?, format, kind))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_encode(
    rng: Option<&Generator>,
    buffer: *mut c_void,
    capacity: usize,
    size: Option<&mut MaybeUninit<usize>>,
    format: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    guard(error, || {
        // SAFETY: the header asks for a string.
        let format = unsafe { named(format) }?.unwrap_or(Format::Checkpoint);
        let bytes = state::encode(&required(rng, "rng")?.engine, format)?;
        let size = *required(size, "size")?.write(bytes.len());
        if size > capacity {
            return Err(Failure::new(
                RANLUXPP_ERROR_CAPACITY,
                format_args!("the state takes {size} bytes, but the buffer holds {capacity}"),
            ));
        }
        // SAFETY: the header asks for `capacity` bytes, which is no fewer.
        Slot::set_all(unsafe { output(buffer.cast(), size, "buffer") }?, &bytes);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranluxpp_decode(
    rng: Option<&mut MaybeUninit<*mut Generator>>,
    state: *const c_void,
    size: usize,
    format: *const c_char,
    engine: *const c_char,
    error: Option<&mut MaybeUninit<Report>>,
) -> c_int {
    create(rng, "rng", error, || {
        // SAFETY: the header asks for `size` bytes.
        let bytes = unsafe { array(state.cast(), size, "state") }?;
        // SAFETY: the header asks for two strings.
        let (format, kind) = unsafe { (named(format)?, named(engine)?) };
        boxed(state::decode(bytes, format, kind))
    })
}
