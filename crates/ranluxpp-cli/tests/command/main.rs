//! The command, run as a subprocess as its users run it.

mod distributions;
mod generate;
mod interleave;
mod listings;
#[cfg(unix)]
mod manual;
mod refusals;
mod spellings;
mod states;
mod support;
#[cfg(target_os = "linux")]
mod system;
