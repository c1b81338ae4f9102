//! Return codes and messages, and the guard that keeps panics on this side of the boundary.

use std::ffi::{c_char, c_int};
use std::fmt::Display;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub const RANLUXPP_OK: c_int = 0;
pub const RANLUXPP_ERROR_NULL: c_int = 1;
pub const RANLUXPP_ERROR_ARGUMENT: c_int = 2;
pub const RANLUXPP_ERROR_STATE: c_int = 3;
pub const RANLUXPP_ERROR_CAPACITY: c_int = 4;
pub const RANLUXPP_ERROR_MEMORY: c_int = 5;
pub const RANLUXPP_ERROR_INTERNAL: c_int = 6;

/// `ranluxpp_error`.
#[repr(C)]
pub struct Report {
    message: [c_char; 512],
}

impl Report {
    /// A long message loses its middle, since one that names a long path ends with the cause.
    fn new(text: &str) -> Self {
        const GAP: &str = "...";
        let mut message = [0; 512];
        let room = message.len() - 1;
        let parts = if text.len() <= room {
            [text, "", ""]
        } else {
            let half = (room - GAP.len()) / 2;
            let head = (0..=half).rev().find_map(|end| text.get(..end));
            let tail = (text.len() - half..).find_map(|start| text.get(start..));
            [head.unwrap_or(""), GAP, tail.unwrap_or("")]
        };
        for (slot, byte) in message.iter_mut().zip(parts.concat().bytes()) {
            *slot = byte as c_char;
        }
        Self { message }
    }
}

/// Why a call failed.
#[derive(Debug)]
pub struct Failure {
    status: c_int,
    message: String,
}

impl Failure {
    #[cold]
    pub fn new(status: c_int, message: impl Display) -> Self {
        let message = message.to_string();
        Self { status, message }
    }

    pub fn argument(message: impl Display) -> Self {
        Self::new(RANLUXPP_ERROR_ARGUMENT, message)
    }

    pub fn state(message: impl Display) -> Self {
        Self::new(RANLUXPP_ERROR_STATE, message)
    }
}

impl From<ranluxpp::Error> for Failure {
    fn from(error: ranluxpp::Error) -> Self {
        match error.kind() {
            ranluxpp::ErrorKind::InvalidState => Self::state(error),
            _ => Self::argument(error),
        }
    }
}

/// Runs the body of a C function, and turns its failure or panic into a return code.
#[inline(always)]
pub fn guard(
    error: Option<&mut MaybeUninit<Report>>,
    body: impl FnOnce() -> Result<(), Failure>,
) -> c_int {
    // After a panic the header tells the caller to free the generator, so no broken state is used.
    let failure = match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => return RANLUXPP_OK,
        Ok(Err(failure)) => failure,
        Err(_) => Failure::new(RANLUXPP_ERROR_INTERNAL, "ranluxpp has a bug: it panicked"),
    };
    report(error, failure)
}

#[cold]
fn report(error: Option<&mut MaybeUninit<Report>>, failure: Failure) -> c_int {
    if let Some(error) = error {
        error.write(Report::new(&failure.message));
    }
    failure.status
}

#[unsafe(no_mangle)]
pub extern "C" fn ranluxpp_strerror(status: c_int) -> *const c_char {
    match status {
        RANLUXPP_OK => c"no error",
        RANLUXPP_ERROR_NULL => c"a pointer is null",
        RANLUXPP_ERROR_ARGUMENT => c"an argument is not allowed",
        RANLUXPP_ERROR_STATE => c"a state cannot be read or written",
        RANLUXPP_ERROR_CAPACITY => c"the buffer is too small",
        RANLUXPP_ERROR_MEMORY => c"out of memory",
        RANLUXPP_ERROR_INTERNAL => c"a bug in ranluxpp",
        _ => c"not a return code of ranluxpp",
    }
    .as_ptr()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(report: &Report) -> String {
        let end = report.message.iter().position(|&c| c == 0).unwrap();
        let bytes = report.message[..end].iter().map(|c| c.to_ne_bytes()[0]);
        String::from_utf8(bytes.collect()).unwrap()
    }

    #[test]
    fn a_panic_becomes_a_return_code() {
        assert_eq!(guard(None, || panic!("a bug")), RANLUXPP_ERROR_INTERNAL);
    }

    #[test]
    fn a_long_message_keeps_both_ends_and_whole_characters() {
        let fits = "x".repeat(511);
        assert_eq!(text(&Report::new(&fits)), fits);
        for padding in ["", "x", "xx"] {
            let long = format!("start {padding}{}{padding} cause", "€".repeat(400));
            let cut = text(&Report::new(&long));
            assert!(cut.starts_with("start ") && cut.ends_with(" cause"));
            assert!(cut.contains("€...€"));
        }
    }
}
