//! The C interface that `include/ranluxpp.h` declares and documents.
//!
//! # Safety
//!
//! The header is the contract of every function here: a pointer is null or points to what the
//! header says, and the caller keeps its rule for threads. A pointer to one object arrives as an
//! `Option` of a reference, so only strings, arrays and freeing need unsafe code.

mod arguments;
mod clhep;
mod compact;
mod create;
mod distributions;
mod draw;
mod drop_in;
mod flat;
mod generator;
mod inspect;
mod state;
mod status;
