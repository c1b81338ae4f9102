//! Distributions, as functions of a generator's next doubles. Nothing is kept between calls, so
//! skips, threads and checkpoints work for them as they do for doubles.
//!
//! `doubles` is what a generator supplies, `distribution` makes numbers of that, and `variate` has
//! their types. `parameter` checks and slices parameters, for the fills in `varying`.
//! `methods` and `parallel` are what users call.

mod choice;
mod distribution;
mod doubles;
pub(crate) mod gamma;
mod integers;
mod methods;
#[cfg(feature = "rayon")]
mod parallel;
mod parameter;
#[cfg(all(feature = "std", feature = "hashed"))]
mod plain_compacts;
mod variate;
mod varying;

#[cfg(feature = "std")]
pub use choice::ChoiceTable;
pub use choice::prepare_choice;
pub use distribution::{Distribution, choice_of_rows};
pub use methods::fill_slots;
pub use parameter::Parameter;
pub use variate::{Integer, Variate};
