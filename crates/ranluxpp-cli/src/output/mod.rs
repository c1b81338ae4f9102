//! From an engine to a file: encoding numbers, sharing the work among threads, and writing.

pub mod draw;
pub mod encoding;
pub mod npy;
pub mod number;
pub mod pipeline;
mod progress;
pub mod sink;

use std::io::{self, Write};

use crate::failure::{Failure, Result};

/// Writes a short answer to standard output. Unlike `print!`, it does not panic on a closed pipe.
pub fn print(text: impl AsRef<[u8]>) -> Result {
    let mut stdout = io::stdout().lock();
    stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush())
        .map_err(|error| Failure::writing("standard output", &error))
}
