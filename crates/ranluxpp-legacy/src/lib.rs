//! `libranluxpp-legacy`: the entry points of CERNLIB's and Lüscher's RANLUX programs.
//!
//! These interfaces have no handle and no way to return an error. So this library, alone in the
//! project, keeps its generators in globals and ends the process on a call that it cannot serve.

mod cernlib;
mod draw;
mod foreign;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod glibc;
mod global;
mod luscher;
