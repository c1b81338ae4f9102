//! What the kernels' assembly must not disturb in the program that calls it.

#![cfg(vector_kernels)]

mod floating_point;
// It calls the GNU C library.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod unwinding;
