//! A resumed engine goes on as the saved one does, wherever that stopped.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use ranluxpp::state::{self, Format};
use ranluxpp::{Engine, EngineKind, Kernel, NumberType};

use crate::support::{after, assert_refused, checkpoint, decode, future, pairs};

#[track_caller]
fn assert_resumes(engine: &Engine, format: Format) -> Engine {
    let kind = engine.kind();
    let saved = state::encode(engine, format).unwrap();
    let context = format!("{kind} as {format}:\n{}", checkpoint(engine));
    let (resumed, found) = state::decode(&saved, None, Some(kind)).expect(&context);
    assert_eq!(found, format);
    assert!(future(&resumed) == future(engine), "{context}");
    assert!(resumed == *engine, "{context}");
    assert!(
        state::encode(&resumed, format).unwrap() == saved,
        "{context}"
    );
    resumed
}

#[test]
fn at_every_offset_in_a_block() {
    for (format, kind) in pairs() {
        let mut engine = after(kind, 0);
        let longest_block = if kind.name().starts_with("swb") {
            384
        } else {
            96
        };
        for _ in 0..2 * longest_block + 2 {
            assert_resumes(&engine, format);
            engine.next_f64();
        }
    }
}

#[test]
fn at_every_offset_of_floats_and_of_bytes() {
    for &kind in EngineKind::ALL {
        let (mut floats, mut bytes) = (after(kind, 0), after(kind, 0));
        for _ in 0..80 {
            floats.next_f32();
            bytes.fill_bytes(&mut [0]);
            assert_resumes(&floats, Format::Checkpoint);
            assert_resumes(&bytes, Format::Checkpoint);
        }
    }
}

#[test]
fn at_every_luxury() {
    let luxuries = [0, 1, 2, 3, 4, 24, 25, 47, 72, 97, 389, 2000, 2040, 65536];
    for (format, kind) in pairs() {
        for mut engine in luxuries.iter().flat_map(|&l| Engine::new(kind, 7, Some(l))) {
            for count in [0_u32, 24, 5, 67] {
                engine.skip(NumberType::F64, count);
                assert_eq!(assert_resumes(&engine, format).p(), engine.p());
            }
        }
    }
}

/// Makes one draw, fill or jump that `seed` chooses, and returns what it gave.
fn act(engine: &mut Engine, seed: u64, whole_words: bool) -> Vec<u64> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let count = 1 << random.random_range(0..10);
    let count = random.random_range(0..=count);
    let mut numbers = vec![0; count];
    match random.random_range(0..if whole_words { 6 } else { 9 }) {
        0 => numbers.fill_with(|| engine.next_f64().to_bits()),
        1 => numbers.fill_with(|| engine.next_f32().to_bits().into()),
        2 => engine.fill_int(&mut numbers),
        3 => engine.skip(NumberType::F32, count as u64),
        4 => engine.skip(NumberType::F64, random.random::<u128>()),
        5 => engine.jump_blocks(count as u64),
        6 => numbers.fill_with(|| engine.next_u32().into()),
        7 => engine.skip(NumberType::Bytes, count as u64),
        _ => {
            let mut bytes = vec![0; count];
            engine.fill_bytes(&mut bytes);
            numbers = bytes.into_iter().map(u64::from).collect();
        }
    }
    numbers
}

#[test]
fn a_run_of_mixed_draws_may_stop_after_each() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let kernels: Vec<Kernel> = Kernel::available().collect();
    for (format, kind) in pairs() {
        let mut steady = Engine::new(kind, random.random_range(1..1 << 30), None).unwrap();
        let mut stopping = steady.clone();
        for _ in 0..60 {
            let (seed, whole_words) = (random.random(), format != Format::Checkpoint);
            stopping.set_kernel(kernels[random.random_range(0..kernels.len())]);
            let numbers = act(&mut stopping, seed, whole_words);
            assert!(
                numbers == act(&mut steady, seed, whole_words),
                "{kind} as {format}"
            );
            stopping = assert_resumes(&stopping, format);
            if format == Format::Checkpoint {
                assert_eq!(checkpoint(&stopping), checkpoint(&steady));
            }
        }
    }
}

#[test]
fn a_checkpoint_does_not_show_how_its_position_was_reached() {
    for &kind in EngineKind::ALL {
        for count in [1, 11, 12, 23, 24, 96, 384, 1001, 11 * 23 * 96] {
            let expected = checkpoint(&after(kind, count as u64));
            for kernel in Kernel::available() {
                let mut single = after(kind, 0);
                single.set_kernel(kernel);
                let mut filled = single.clone();
                filled.fill_f64(&mut vec![0.0; count]);
                assert_eq!(checkpoint(&filled), expected);
                for _ in 0..count {
                    single.next_f64();
                }
                assert_eq!(checkpoint(&single), expected);
            }
        }
    }
}

#[cfg(feature = "rayon")]
#[test]
fn nor_how_many_threads_drew() {
    for &kind in EngineKind::ALL {
        let mut engine = after(kind, 5);
        engine.par_fill_f64(&mut vec![0.0; 300_001]);
        assert_eq!(checkpoint(&engine), checkpoint(&after(kind, 300_006)));
    }
}

#[test]
fn a_resumed_engine_spawns_the_same_children() {
    for &kind in EngineKind::ALL.iter().filter(|kind| kind.has_keys()) {
        let root = Engine::new(kind, u128::MAX - 5, None).unwrap();
        let mut parents = vec![root.clone(), root.descendant(&[0, u64::MAX, 17]).unwrap()];
        #[cfg(feature = "hashed")]
        parents.push(root.hashed_child(b"a").unwrap().descendant(&[0]).unwrap());
        for parent in &mut parents {
            parent.next_f64();
            let resumed = decode(checkpoint(parent));
            assert_eq!(resumed.stream(), parent.stream());
            let child = |engine: &Engine| future(&engine.descendant(&[4]).unwrap());
            assert_eq!(child(&resumed), child(parent));
        }
    }
}

#[test]
fn james_keeps_his_count_in_a_checkpoint_alone() {
    for count in [0, 23, 24, 25, 10_000_000_000] {
        let engine = after(EngineKind::James, count);
        assert!(engine.james_count().is_some());
        let resumed = |format| assert_resumes(&engine, format).james_count();
        assert_eq!(resumed(Format::Checkpoint), engine.james_count());
        assert_eq!(resumed(Format::Cernlib), None);
    }
}

#[test]
fn another_programs_format_never_drops_waiting_bytes() {
    for (format, kind) in pairs().filter(|&(format, _)| format != Format::Checkpoint) {
        let mut engine = after(kind, 0);
        engine.fill_bytes(&mut [0]);
        assert_refused(state::encode(&engine, format), "inside a word");
        engine.fill_bytes(&mut [0; 11]);
        assert_resumes(&engine, format);
    }
}
