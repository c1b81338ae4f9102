//! Normals, exponentials and integers, as functions of a generator's next doubles. Nothing is kept
//! between calls, so skips, threads and checkpoints work for them as they do for doubles.
//!
//! `doubles` takes the doubles, `integers` makes ranges of them, and `methods` is what users call.

mod doubles;
mod integers;
mod methods;
#[cfg(feature = "rayon")]
mod parallel;

use doubles::doubles_per_fraction;
pub use doubles::{Doubles, PIECE};
pub use integers::{Integer, Interval, shuffle_with};
pub use methods::open_float;
