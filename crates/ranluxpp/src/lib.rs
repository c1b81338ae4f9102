//! RANLUX++ and the common classic RANLUX generators, bit for bit, with vector kernels. They give
//! uniform, normal, exponential, gamma, Poisson and binomial numbers, integers in a range and
//! weighted choices.
//!
//! RANLUX is a linear congruential generator modulo 2^576 − 2^240 + 1, so one modular product
//! replaces the hundreds of steps that it discards (A. Sibidanov, Comput. Phys. Commun. 221
//! (2017) 299). Vector lanes compute consecutive blocks of one stream, and the numbers depend on
//! nothing but the seed. It is **not for cryptography**: a few numbers give the state away.
//!
//! ```
//! let mut rng = ranluxpp::Ranluxpp::new(1);
//! let one = rng.next_f64();
//! let mut many = [0.0; 1000];
//! rng.fill_f64(&mut many);
//! assert!(one < 1.0 && many[0] != one);
//! rng.fill_normal(&mut many);
//! ```
//!
//! | To | use |
//! | --- | --- |
//! | draw the paper's numbers | [`Ranluxpp`], or [`CompactRanluxpp`] if you keep millions of generators |
//! | give each piece of work a stream of its own | [`Stream`] |
//! | reproduce CERNLIB, GSL, CLHEP, ROOT, Lüscher or C++ | [`Engine`] |
//! | save and resume | `Ranluxpp::save`, or the `state` module for any engine |
//! | study the generator | [`Residue`], [`Window`], [`Kernel`], [`SubtractWithBorrow`] |
//!
//! | Feature | Default | Adds |
//! | --- | --- | --- |
//! | `std` | yes | the `state` module and `ChoiceTable`; the rest needs neither `std` nor a heap |
//! | `rand_core` | yes | the traits that `rand` and `rand_distr` build on |
//! | `hashed` | yes | `Stream::hashed_child` |
//! | `seed-table` | yes | a table of 880 KB in place of 62 KB, for faster seeds, keys and skips |
//! | `rayon` | no | the `par_fill_*` methods |
//! | `serde` | no | generators as serde values |

#![cfg_attr(not(any(feature = "std", test)), no_std)]
#![deny(unsafe_code)]

#[macro_use]
mod unroll;

// Each layer knows only those before it. The first two are one layer, since an error may quote a
// wide integer.
mod arithmetic;
mod error;

mod slot;

mod cut;
mod kernel;
mod power;
mod streams;

mod lcg;

mod engines;

mod distributions;
mod subtract_with_borrow;

#[cfg(feature = "std")]
pub mod state;

#[doc(hidden)]
pub mod internal;

pub use arithmetic::{Residue, U576, Window};
#[cfg(feature = "std")]
pub use distributions::ChoiceTable;
pub use distributions::{Distribution, Integer, Parameter, Variate};
pub use engines::{CompactRanluxpp, Engine, EngineKind, NumberType, Ranluxpp};
pub use error::{Error, ErrorKind};
pub use kernel::Kernel;
pub use kernel::direct::SwbMethod;
pub use kernel::variates::exp;
pub use streams::{Keys, Luxury, Seed, Stream};
pub use subtract_with_borrow::SubtractWithBorrow;
