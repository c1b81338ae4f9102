//! The engines: each is a seeding rule, a multiplier and a way to cut blocks, as `table` says.
//!
//! `residue_engine` reads the state's bits as three types of numbers. `window_engine` reads the windows' digits
//! as one stream of words, for every other engine. Both draw from a `buffer`, which they refill
//! as `refill_size` says. `Engine` is either.

mod buffer;
pub(crate) mod compact;
mod engine;
mod originals;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
#[allow(missing_docs)]
pub(crate) mod position;
mod queues;
#[cfg(feature = "rand_core")]
mod rand;
mod refill_size;
mod residue_engine;
mod residue_number;
pub(crate) mod reuse;
pub(crate) mod seeding;
mod table;
mod window_engine;

pub use compact::CompactRanluxpp;
pub use engine::{Drawn, Engine, next_word_or_zero, take_waiting_bytes, word_conversions};
pub use residue_engine::Ranluxpp;
pub(crate) use table::APPENDIX_P;
#[cfg(feature = "std")]
pub(crate) use table::levels::LUSCHER_P;
pub use table::{EngineKind, NumberType};
pub use window_engine::look_ahead::{LookAhead, Word};
