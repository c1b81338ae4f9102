//! Any text with a right checksum, so that the search gets past it to the fields.
#![no_main]

use sha2::{Digest, Sha256};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let lines = text
        .lines()
        .take_while(|line| !line.starts_with("checksum"));
    let body: String = lines.flat_map(|line| [line, "\n"]).collect();
    ranluxpp_fuzz::check(format!("{body}checksum {:x}\n", Sha256::digest(&body)).as_bytes());
});
