//! Distributions, as functions of a generator's next doubles. Nothing is kept between calls, so
//! skips, threads and checkpoints work for them as they do for doubles.
//!
//! `doubles` is what a generator supplies, `distribution` makes numbers of that, and `variate` has
//! their types. `methods` and `parallel` are what users call.

mod distribution;
mod doubles;
pub(crate) mod gamma;
mod integers;
mod methods;
#[cfg(feature = "rayon")]
mod parallel;
#[cfg(all(feature = "std", feature = "hashed"))]
mod plain_compacts;
mod variate;

pub use distribution::Distribution;
pub use methods::fill_slots;
pub use variate::{Integer, Variate};
