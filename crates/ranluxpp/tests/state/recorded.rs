//! The files that the original programs saved, and the numbers that they gave next.

use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, Kernel, NumberType};
use sha2::{Digest, Sha256};

use crate::common::kernels;
use crate::support::{Recorded, assert_refused, checkpoint, decode, recorded, sample};

fn load(case: &Recorded) -> Engine {
    let (engine, format) = state::decode(&case.bytes, Some(case.format), Some(case.kind)).unwrap();
    assert_eq!((engine.kind(), format), (case.kind, case.format));
    engine
}

/// The engine as the original program seeded it, and how many numbers it then drew.
fn seeded(case: &Recorded) -> (Engine, u64) {
    let number = |field: &str| case.index[field].as_str().unwrap().parse::<u64>().unwrap();
    let luxury = case.index["luxury"].as_u64().map(|luxury| luxury as u32);
    let engine = Engine::new(case.kind, number("seed"), luxury).unwrap();
    (engine, number("skip"))
}

#[test]
fn each_run_continues_here_on_every_kernel() {
    for kernel in kernels() {
        for case in recorded() {
            let mut engine = load(&case);
            engine.set_kernel(kernel);
            let mut digest = Sha256::new();
            for _ in 0..case.index["count"].as_u64().unwrap() {
                match case.index["type"].as_str().unwrap() {
                    "f32" => digest.update(engine.next_f32().to_le_bytes()),
                    "f64" => digest.update(engine.next_f64().to_le_bytes()),
                    _ => digest.update(engine.next_int().to_le_bytes()),
                }
            }
            let digest = format!("{:x}", digest.finalize());
            assert_eq!(digest, case.index["sha256"], "{} on {kernel:?}", case.name);
        }
    }
}

#[test]
fn the_same_run_here_saves_the_same_bytes() {
    for case in recorded() {
        let (fresh, count) = seeded(&case);
        let mut skipped = fresh.clone();
        skipped.skip(NumberType::F64, count);
        let mut engines = vec![skipped];
        for kernel in Kernel::available() {
            let mut drawn = fresh.clone();
            drawn.set_kernel(kernel);
            drawn.fill_f64(&mut vec![0.0; count as usize]);
            engines.push(drawn);
        }
        for engine in engines {
            let saved = state::encode(&engine, case.format).unwrap();
            assert_eq!(saved, case.bytes, "{}", case.name);
            assert_eq!(engine, load(&case), "{}", case.name);
        }
    }
}

#[test]
fn a_trip_through_a_checkpoint_changes_no_byte() {
    for case in recorded() {
        let back = state::encode(&decode(checkpoint(&load(&case))), case.format).unwrap();
        assert_eq!(back, case.bytes, "{}", case.name);
    }
}

#[test]
fn libstdcxx_converts_to_what_libcxx_printed() {
    for case in recorded().iter().filter(|c| c.format == Format::Libstdcxx) {
        let converted = state::encode(&load(case), Format::Libcxx).unwrap();
        assert_eq!(converted, sample(&case.name.replace("libstdc++", "libc++")));
    }
}

#[test]
fn integer_arrays_are_the_files_numbers() {
    for case in recorded() {
        let integers = state::to_integers(&load(&case), case.format);
        if ![Format::Cernlib, Format::Luscher33, Format::Luscher34].contains(&case.format) {
            assert_refused(integers, "not an array of integers");
            continue;
        }
        let words = str::from_utf8(&case.bytes).unwrap().split_whitespace();
        let expected: Vec<i32> = words.map(|word| word.parse().unwrap()).collect();
        assert_eq!(integers.unwrap(), expected);
        let engine = state::from_integers(&expected, case.kind).unwrap();
        assert_eq!(engine, load(&case));
        assert_refused(state::from_integers(&expected[2..], case.kind), "length");
    }
    assert_refused(state::from_integers(&[], EngineKind::James), "found 0");
    let from_ones = |kind| state::from_integers(&[1; 25], kind);
    assert_refused(
        from_ones(EngineKind::StdRanlux24Base),
        "not an array of integers",
    );
    let error = from_ones(EngineKind::James).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the index j is 0, but must be 11 where i is 1"
    );
}
