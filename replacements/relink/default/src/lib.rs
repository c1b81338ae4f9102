//! `libranluxpp-legacy`: CERNLIB's RANLUX, and versions 3.3 and 3.4 of Lüscher's.
//!
//! These interfaces have no handle and no way to return an error. So the generators are global,
//! and a call that cannot be served ends the process.

mod layout;
mod luscher;

ranluxpp_relink::export_cernlib!(f32);
