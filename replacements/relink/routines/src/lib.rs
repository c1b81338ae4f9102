//! CERNLIB's and Lüscher's RANLUX routines, for programs that only relink.
//!
//! This crate exports no symbol. Each `ranluxpp-legacy*` crate gives one set of the routines
//! their C names, and `ranluxpp-check` runs all sets beside a program's own copy.
//!
//! A batch job may call any routine from a signal handler, or in a child that it forked while
//! another thread drew. So nothing here waits for a lock or calls `malloc`.

pub mod cernlib;
pub mod foreign;
#[cfg(unix)]
mod heap;
mod look_ahead;
pub mod luscher;
#[cfg(unix)]
mod openmp;
#[cfg(unix)]
pub mod openqcd;
mod shared;
#[cfg(test)]
mod shared_tests;
mod sync;
pub mod thread;

pub use ranluxpp::internal::{Slot, Unrounded, Word};

/// Why a routine cannot serve a call, in words for the user.
pub type Refusal = Box<dyn std::error::Error>;
