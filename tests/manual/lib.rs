//! Makes doctests of the Rust examples in the crate's README and the manual. They have a crate of their
//! own because those pages are not in the library's package.
#![cfg(doctest)]

#[doc = include_str!("../../docs/rust.md")]
mod rust {}
#[doc = include_str!("../../crates/ranluxpp/README.md")]
mod crate_readme {}
#[doc = include_str!("../../docs/distributions.md")]
mod distributions {}
#[doc = include_str!("../../docs/streams.md")]
mod streams {}
#[doc = include_str!("../../docs/checkpoints.md")]
mod checkpoints {}
#[doc = include_str!("../../docs/state-formats.md")]
mod state_formats {}
#[doc = include_str!("../../docs/subtract-with-borrow.md")]
mod subtract_with_borrow {}
