//! What several test programs share.

#![allow(dead_code)]

mod states;

use std::io::Write;

use ranluxpp::{Engine, Kernel, NumberType, Residue, U576};
#[allow(unused_imports)]
pub use states::*;

pub const TYPES: [NumberType; 4] = [
    NumberType::F64,
    NumberType::F32,
    NumberType::Int,
    NumberType::Bytes,
];

/// The kernels that run here. The others are reported, past the test harness's capture.
#[allow(clippy::explicit_write)]
pub fn kernels() -> Vec<Kernel> {
    let runs = |name: &&str| {
        let skipped = |_: &_| {
            writeln!(
                std::io::stderr(),
                "SKIPPED: this CPU cannot run the kernel {name}"
            )
            .unwrap()
        };
        name.parse().inspect_err(skipped).ok()
    };
    Kernel::NAMES.iter().filter_map(runs).collect()
}

/// `count` numbers from one fill, as little-endian bytes.
pub fn fill(engine: &mut Engine, number_type: NumberType, count: usize) -> Vec<u8> {
    match number_type {
        NumberType::F64 => filled(count, |to| engine.fill_f64(to), f64::to_le_bytes),
        NumberType::F32 => filled(count, |to| engine.fill_f32(to), f32::to_le_bytes),
        NumberType::Int => filled(count, |to| engine.fill_int(to), u64::to_le_bytes),
        NumberType::Bytes => filled(count, |to| engine.fill_bytes(to), u8::to_le_bytes),
    }
}

pub fn filled<N: Copy + Default, const SIZE: usize>(
    count: usize,
    fill: impl FnOnce(&mut [N]),
    to_bytes: fn(N) -> [u8; SIZE],
) -> Vec<u8> {
    let mut numbers = vec![N::default(); count];
    fill(&mut numbers);
    numbers
        .into_iter()
        .map(to_bytes)
        .collect::<Vec<_>>()
        .into_flattened()
}
