//! Saved states: this crate's checkpoints, and the files of other RANLUX programs.
//!
//! A state records the logical position alone, so it does not depend on the kernel, the number of
//! threads or the machine's byte order.
//!
//! ```
//! use ranluxpp::state::{self, Format};
//! use ranluxpp::{Engine, EngineKind};
//!
//! let mut engine = Engine::new(EngineKind::James, 12345, Some(3))?;
//! engine.next_f32();
//!
//! // The 25 integers that CERNLIB's RLUXIN takes.
//! let saved = state::encode(&engine, Format::Cernlib)?;
//!
//! let (mut resumed, format) = state::decode(&saved, None, None)?;
//! assert_eq!(format, Format::Cernlib);
//! assert_eq!(resumed.next_f32(), engine.next_f32());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The formats.
pub(crate) mod cernlib;
mod checkpoint;
pub(crate) mod clhep;
mod cxx;
mod gsl;
pub(crate) mod luscher;

// What they share.
mod describe;
mod detect;
mod error;
mod file;
mod format;
mod numbers;
mod ranluxpp;
pub(crate) mod ring;
#[cfg(feature = "serde")]
mod serde;
mod text;

use std::path::Path;

pub use describe::describe;
pub use error::{Error, ErrorKind, Hint};
pub use format::Format;

use crate::engines::position::{Position, WindowPosition};
use crate::{Engine, EngineKind};
use error::refuse;

/// No state comes near this size, so a larger input is the wrong file and is not read to its end.
const MAX_BYTES: usize = 1 << 20;

/// The contents of a state file for `engine`. All formats but [`Format::Gsl`] are ASCII text.
///
/// # Errors
///
/// [`Format::Checkpoint`] takes every engine at every position. Another program's format refuses
/// an engine that the program lacks, and one whose byte draws have stopped inside a word.
pub fn encode(engine: &Engine, format: Format) -> Result<Vec<u8>, Error> {
    let position = || foreign_position(engine, format);
    let text = match format {
        Format::Checkpoint => checkpoint::write(&engine.position()),
        Format::Cernlib => cernlib::write(&mut position()?),
        Format::Luscher33 | Format::Luscher34 => luscher::write(&position()?, format),
        Format::Libstdcxx | Format::Libcxx => cxx::write(&position()?, format),
        Format::Clhep => clhep::write(&mut position()?),
        Format::Gsl => return Ok(gsl::write(&mut position()?)),
    };
    Ok(text.into_bytes())
}

/// The engine that the contents of a state file describe, and their format.
///
/// `format` and `kind` are needed only where the contents leave them open. If given, the contents
/// must agree with them. Text may be UTF-8, or UTF-16 with a byte-order mark, and have any line
/// ends and white space.
///
/// # Errors
///
/// If the contents are cut, altered, impossible, of a newer version or over 1 MiB, or if they are
/// ambiguous (see [`Error::missing_hint`]).
pub fn decode(
    bytes: &[u8],
    format: Option<Format>,
    kind: Option<EngineKind>,
) -> Result<(Engine, Format), Error> {
    let (position, format) = detect(bytes, format, kind)?;
    resume(&position, |engine| (engine, format))
}

fn detect(
    bytes: &[u8],
    format: Option<Format>,
    kind: Option<EngineKind>,
) -> Result<(Position, Format), Error> {
    if bytes.len() > MAX_BYTES {
        refuse!("too large: a saved state has at most 1 MiB");
    }
    detect::Wanted::new(format, kind)?.read_bytes(bytes)
}

/// The readers pass positions, which are small, and the engine is built once at the end. `result`
/// makes the caller's result of it, so that no caller keeps an engine on its own stack.
#[inline(never)]
fn resume<T>(position: &Position, result: impl FnOnce(Engine) -> T) -> Result<T, Error> {
    /// Apart, so that its copy is not on the stack while the engine is being built.
    #[inline(never)]
    fn finish<T>(engine: &Engine, result: impl FnOnce(Engine) -> T) -> Result<T, Error> {
        Ok(result(engine.clone()))
    }

    match Engine::from_position(position) {
        Ok(ref engine) => finish(engine, result),
        Err(error) => Err(error.into()),
    }
}

/// Saves `engine` atomically: after a crash or a full disk, `path` holds the old state or the new
/// one, whole.
///
/// A symbolic link is followed, and an existing file keeps its permissions (on Linux also its
/// access control list and extended attributes). What cannot be replaced, such as a pipe, a
/// device or `/dev/stdout`, is appended to.
///
/// # Errors
///
/// As for [`encode`], or if the file or its directory cannot be written.
pub fn save(engine: &Engine, format: Format, path: impl AsRef<Path>) -> Result<(), Error> {
    save_with_trailer(engine, format, path, "")
}

/// As [`save`], but the state is followed by a `trailer` that [`load_with_trailer`] returned.
///
/// # Errors
///
/// As for [`save`], or if there is a trailer and the format is not [`Format::Clhep`].
pub fn save_with_trailer(
    engine: &Engine,
    format: Format,
    path: impl AsRef<Path>,
    trailer: &str,
) -> Result<(), Error> {
    let path = path.as_ref();
    let write = || {
        if !trailer.is_empty() && format != Format::Clhep {
            refuse!(Unsupported: "a {format} state cannot be followed by a trailer");
        }
        let bytes = [&encode(engine, format)?, trailer.as_bytes()].concat();
        if !trailer.is_empty() {
            // One that begins with a number, for example, would spoil the state.
            detect(&bytes, Some(format), None)?;
        }
        Ok(file::write(path, &bytes, file::Survives::PowerCut)?)
    };
    write().map_err(|error: Error| error.while_doing("save", path))
}

/// Finds out whether [`save`] would work, so that a long run can be refused before it starts.
/// It leaves `path` alone, and nothing behind.
///
/// # Errors
///
/// As for [`save`], but for what only writing shows, such as a full disk.
pub fn check_save(engine: &Engine, format: Format, path: impl AsRef<Path>) -> Result<(), Error> {
    let path = path.as_ref();
    encode(engine, format)
        .and_then(|_| Ok(file::check_write(path)?))
        .map_err(|error| error.while_doing("save", path))
}

/// Reads a state file and [`decode`]s it. To keep what follows the state in a CLHEP file, use
/// [`load_with_trailer`].
///
/// # Errors
///
/// As for [`decode`], or if the file cannot be read.
pub fn load(
    path: impl AsRef<Path>,
    format: Option<Format>,
    kind: Option<EngineKind>,
) -> Result<(Engine, Format), Error> {
    let (position, format) = read_file(path.as_ref(), |bytes| detect(bytes, format, kind))?;
    resume(&position, |engine| (engine, format))
}

/// As [`load`], but also returns the text that follows the state in a CLHEP file, and that is empty
/// for any other. CLHEP's `RandGauss` and `RandFlat` keep their cached numbers there, so a file that
/// goes back to CLHEP must be written with [`save_with_trailer`].
///
/// # Errors
///
/// As for [`load`].
pub fn load_with_trailer(
    path: impl AsRef<Path>,
    format: Option<Format>,
    kind: Option<EngineKind>,
) -> Result<(Engine, Format, String), Error> {
    let loading = |error: Error| error.while_doing("load", path.as_ref());
    let bytes = read_file(path.as_ref(), |bytes| Ok(bytes.to_vec()))?;
    // Each move of a position would take another kilobyte of the stack.
    match detect(&bytes, format, kind) {
        Ok((ref position, format)) => {
            let trailer = clhep::trailer(&bytes, format).map_err(loading)?;
            resume(position, |engine| (engine, format, trailer))
        }
        Err(error) => Err(loading(error)),
    }
}

fn read_file<T>(path: &Path, read: impl FnOnce(&[u8]) -> Result<T, Error>) -> Result<T, Error> {
    let contents = file::read(path, MAX_BYTES + 1).map_err(Error::from);
    contents
        .and_then(|bytes| read(&bytes))
        .map_err(|error| error.while_doing("load", path))
}

/// The array that CERNLIB's `RLUXUT`, or Lüscher's `rlxs_get` and `rlxd_get`, would fill.
///
/// # Errors
///
/// As for [`encode`], or if `format` is not one of those programs'.
pub fn to_integers(engine: &Engine, format: Format) -> Result<Vec<i32>, Error> {
    let position = || foreign_position(engine, format);
    match format {
        Format::Cernlib => {
            let position = &mut position()?;
            Ok(cernlib::integers(position, ring::james_luxury(position.p)).to_vec())
        }
        Format::Luscher33 | Format::Luscher34 => Ok(luscher::integers(&position()?, format)),
        _ => refuse!(
            Unsupported: "a {format} state is not an array of integers, as cernlib, luscher-3.3 and \
             luscher-3.4 states are"
        ),
    }
}

/// The engine that `RLUXIN`, `rlxs_reset` or `rlxd_reset` would set up from this array. Its first
/// integer tells Lüscher's two layouts apart.
///
/// # Errors
///
/// If the array is no state of `kind`.
pub fn from_integers(integers: &[i32], kind: EngineKind) -> Result<Engine, Error> {
    if !Format::Cernlib.supports(kind) && !Format::Luscher34.supports(kind) {
        refuse!(
            Unsupported: "a state of {kind} is not an array of integers, as those of james, ranlxs \
             and ranlxd are"
        );
    }
    let numbers: Vec<i128> = integers.iter().map(|&integer| integer.into()).collect();
    let (position, _) = detect::Wanted::new(None, Some(kind))?.read_array(&numbers)?;
    resume(&position, |engine| engine)
}

/// The position of `engine`, if another program's `format` can hold all that decides its numbers.
fn foreign_position(engine: &Engine, format: Format) -> Result<WindowPosition, Error> {
    format.require(engine.kind())?;
    match engine.position() {
        Position::Window(position) if position.spare.is_empty() => Ok(position),
        _ => refuse!(
            Unsupported:
            "the engine's byte draws have stopped inside a word, whose rest a {format} state \
             cannot hold: use the ranluxpp format, or draw whole words of {} bits",
            engine.kind().int_bits()
        ),
    }
}
