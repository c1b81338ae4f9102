//! The engines: each is a seeding rule, a multiplier and a way to cut blocks, as `table` says.
//!
//! `paper` reads the state's bits as three types of numbers. `classic` reads the windows' digits
//! as one stream of words, for every other engine. Both draw from a `buffer`, which they refill
//! as `pace` says. `Engine` is either.

mod buffer;
mod classic;
pub(crate) mod compact;
mod engine;
mod inline_draws;
mod originals;
mod pace;
mod paper;
mod paper_number;
#[cfg(feature = "rayon")]
mod parallel;
#[allow(missing_docs)]
pub(crate) mod position;
mod queues;
#[cfg(feature = "rand_core")]
mod rand;
pub(crate) mod seeding;
mod table;

pub use buffer::Ready;
pub use compact::CompactRanluxpp;
pub use engine::{Drawn, Engine};
pub use paper::Ranluxpp;
pub(crate) use table::APPENDIX_P;
pub use table::{EngineKind, NumberType};
