//! CERNLIB's and Lüscher's RANLUX routines, for programs that only relink.
//!
//! This crate exports no symbol. Each `ranluxpp-legacy*` crate gives one form of the routines
//! their C names, and `ranluxpp-check` runs all forms beside a program's own copy.
//!
//! A batch job may call any routine from a signal handler, or in a child that it forked while
//! another thread drew. So nothing here takes a lock or calls `malloc`.

pub mod cernlib;
pub mod foreign;
#[cfg(unix)]
mod heap;
pub mod luscher;
#[cfg(unix)]
mod openmp;
#[cfg(unix)]
pub mod openqcd;
mod shared;
pub mod thread;

/// Why a routine cannot serve a call, in words for the user.
pub type Refusal = Box<dyn std::error::Error>;
