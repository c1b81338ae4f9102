//! RANLUX in states whose layout is fixed elsewhere: by GSL, by CLHEP, or by one of our headers.
//! They hold one block, and have no room for the look-ahead of a [`ranluxpp::Engine`].
//!
//! Only ranluxpp's own C libraries use this crate. What it needs of the generator beyond the public
//! interface is in `ranluxpp::internal`.

#![deny(unsafe_code)]

#[macro_use]
#[path = "../../../crates/ranluxpp/src/unroll.rs"]
mod unroll;

pub mod memo;

pub mod drop_in;
pub mod in_place;
