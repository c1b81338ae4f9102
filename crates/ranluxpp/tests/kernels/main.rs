//! What the kernels' assembly must not disturb in the program that calls it.

// The tests call the GNU C library.
#![cfg(all(vector_kernels, target_os = "linux", target_env = "gnu"))]

mod unwinding;
