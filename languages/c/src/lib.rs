//! The C interface that `include/ranluxpp.h` declares and documents.
//!
//! # Safety
//!
//! The header is the contract of every function here: a pointer is null or points to what the
//! header says, and the caller keeps its rule for threads. A pointer to one object arrives as an
//! `Option` of a reference, so only strings, arrays and freeing need unsafe code.
//!
//! The public modules serve the entry points of the replacements, which lie in the same library.

#![allow(
    missing_docs,
    clippy::missing_safety_doc,
    reason = "the header documents the interface"
)]

pub mod arguments;
mod compact;
pub mod create;
mod distribution;
mod draw;
mod flat;
pub mod generator;
mod inspect;
mod named_distributions;
mod parametric;
pub mod state;
pub mod status;
