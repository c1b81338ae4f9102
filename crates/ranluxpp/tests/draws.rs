//! Look-ahead is invisible: any mix of draws, fills, skips and kernels gives one stream.

mod common;

use common::{TYPES, big, modulus, wide};
use num_bigint::BigUint;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use ranluxpp::{CompactRanluxpp, Engine, EngineKind, Luxury, NumberType, Ranluxpp, Stream, U576};

fn singly(engine: &mut Engine, number_type: NumberType, count: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for _ in 0..count {
        match number_type {
            NumberType::F64 => bytes.extend(engine.next_f64().to_le_bytes()),
            NumberType::F32 => bytes.extend(engine.next_f32().to_le_bytes()),
            NumberType::Int => bytes.extend(engine.next_int().to_le_bytes()),
            NumberType::Bytes => bytes.extend(common::fill(engine, number_type, 1)),
        }
    }
    bytes
}

/// The portable kernel never looks ahead, so it is the reference here.
#[test]
fn any_mix_of_calls_gives_the_stream_of_single_draws() {
    let (mut choices, kernels) = (Xoshiro256PlusPlus::seed_from_u64(1), common::kernels());
    for &kind in EngineKind::ALL {
        let mut engine = Engine::new(kind, choices.random_range(1..1_000_000), None).unwrap();
        let mut reference = engine.clone();
        reference.set_kernel("portable".parse().unwrap());
        for round in 0..400 {
            if round % 20 == 0 {
                engine.set_kernel(kernels[round / 20 % kernels.len()]);
            }
            let number_type = TYPES[choices.random_range(0..4)];
            let longest = [3, 30, 300, 3000][choices.random_range(0..4)];
            let count = choices.random_range(0..longest);
            let expected = singly(&mut reference, number_type, count);
            match choices.random_range(0..4) {
                0 => engine.skip(number_type, count as u64),
                1 => assert!(
                    singly(&mut engine, number_type, count) == expected,
                    "{kind}"
                ),
                _ => assert!(
                    common::fill(&mut engine, number_type, count) == expected,
                    "{kind}"
                ),
            }
            assert_eq!(engine, reference);
            // Debug shows the whole position, which is what a checkpoint holds.
            assert_eq!(format!("{engine:?}"), format!("{reference:?}"));
        }
        engine.next_f64();
        assert_ne!(engine, reference);
    }
}

#[test]
fn each_kind_takes_a_whole_block_and_keeps_the_rest() {
    let multiplier = big(Luxury::DEFAULT.multiplier().value());
    let field = |block: u32, width: u32, index: u32| {
        let state = multiplier.modpow(&((BigUint::from(5_u8) << 96) + block), &modulus());
        u64::try_from((state >> (width * index)) % (BigUint::from(1_u8) << width)).unwrap()
    };
    let double = |block, index| field(block, 52, index) as f64 / 2_f64.powi(52);
    let mut rng = Ranluxpp::new(5);
    for block in 1..=40 {
        assert!((0..11).all(|index| rng.next_f64() == double(block, index)));
    }
    assert_eq!(rng.next_f64(), double(41, 0));
    assert_eq!(rng.next_f32(), field(42, 24, 0) as f32 / 2_f32.powi(24));
    assert_eq!(rng.next_u64(), field(43, 64, 0));
    assert_eq!(u64::from(rng.next_u32()), field(43, 32, 2));
    assert!((1..11).all(|index| rng.next_f64() == double(41, index)));
    assert_eq!(rng.next_f64(), double(44, 0));
    rng.jump_blocks(6_u32);
    assert_eq!(rng.next_u64(), field(51, 64, 0));
    rng.jump_steps(2048_u32 * 3);
    assert_eq!(rng.next_f64(), double(55, 0));
}

#[test]
fn skips_reach_round_the_whole_period() {
    for (luxury, divisor) in [(Luxury::DEFAULT, 98304_u32), (Luxury::PRIMITIVE, 1)] {
        let period = wide(&((modulus() - 1_u8) / divisor));
        let start = Ranluxpp::from(Stream::with_luxury(9, luxury).unwrap());
        let (mut jumped, mut skipped) = (start.clone(), start.clone());
        jumped.jump_blocks(period);
        assert_eq!(jumped, start);
        for _ in 0..9 {
            skipped.skip_u64(period);
        }
        assert_eq!(skipped, start);
    }
    let start = Engine::new(EngineKind::Ranlxd, 3, None).unwrap();
    let mut jumped = start.clone();
    jumped.jump_blocks(wide(&(modulus() - 1_u8)));
    assert_eq!(jumped, start);
    jumped.skip(NumberType::Bytes, U576::MAX);
    assert_ne!(jumped, start);
}

#[test]
fn classic_types_are_one_word_and_bytes_are_packed_integers() {
    for &kind in &EngineKind::ALL[2..] {
        let start = Engine::new(kind, 77, None).unwrap();
        let (mut doubles, mut floats, mut integers) = (start.clone(), start.clone(), start.clone());
        let (bits, mut packed) = (kind.int_bits(), Vec::new());
        for _ in 0..20_000 {
            let (double, float, integer) =
                (doubles.next_f64(), floats.next_f32(), integers.next_int());
            assert_eq!(integer, (double * 2_f64.powi(bits as i32)) as u64, "{kind}");
            let lost = double - f64::from(float);
            assert!(
                float < 1.0 && (0.0..2_f64.powi(-24)).contains(&lost),
                "{kind}"
            );
            assert!(bits > 24 || lost == 0.0, "{kind}");
            packed.extend(&integer.to_le_bytes()[..bits as usize / 8]);
        }
        let mut bytes = start.clone();
        assert_eq!(bytes.next_u32().to_le_bytes(), packed[..4]);
        assert_eq!(bytes.next_u64().to_le_bytes(), packed[4..12]);
        assert!(common::fill(&mut bytes, NumberType::Bytes, packed.len() - 12) == packed[12..]);
    }
}

/// Seed 0 at level 0 starts with words of all zeros and of all ones.
#[test]
fn open_draws_avoid_both_ends() {
    let start = Ranluxpp::from(Stream::with_luxury(0, Luxury::LEVEL_0).unwrap());
    let (mut closed, mut open) = (start.clone(), start.clone());
    let doubles: Vec<_> = (0..22)
        .map(|_| (closed.next_f64(), open.next_open_f64()))
        .collect();
    assert!(doubles.contains(&(0.0, 2_f64.powi(-53))));
    assert!(doubles.contains(&(1.0 - f64::EPSILON, 1_f64.next_down())));
    let (mut closed, mut open) = (start.clone(), start);
    let floats: Vec<_> = (0..48)
        .map(|_| (closed.next_f32(), open.next_open_f32()))
        .collect();
    assert!(floats.contains(&(0.0, 2_f32.powi(-24))));
    assert!(floats.contains(&(1_f32.next_down(), 1_f32.next_down())));
}

#[test]
fn the_compact_generator_gives_the_same_doubles() {
    assert!(size_of::<CompactRanluxpp>() <= 96);
    for luxury in [Luxury::DEFAULT, Luxury::LEVEL_3, Luxury::PRIMITIVE] {
        let stream = Stream::with_luxury(12, luxury).unwrap().child(5).unwrap();
        let (mut compact, mut full) = (CompactRanluxpp::from(stream), Ranluxpp::from(stream));
        assert!((0..500).all(|_| compact.next_f64() == full.next_f64()));
        assert_eq!(compact.next_open_f64(), full.next_open_f64());
    }
    assert_eq!(
        CompactRanluxpp::new(3).next_f64(),
        Ranluxpp::new(3).next_f64()
    );
}

#[test]
fn rand_and_its_distributions_work() {
    assert_eq!(Ranluxpp::seed_from_u64(42), Ranluxpp::new(42));
    assert_eq!(
        Ranluxpp::from_seed(42_u128.to_le_bytes()),
        Ranluxpp::new(42)
    );
    assert_eq!(
        Ranluxpp::new(42).random::<u64>(),
        Ranluxpp::new(42).next_u64()
    );
    for &kind in EngineKind::ALL {
        let mut engine = Engine::new(kind, 42, None).unwrap();
        let squares =
            (0..20_000).map(|_| engine.sample::<f64, _>(rand_distr::StandardNormal).powi(2));
        // The standard error of this mean is 0.01.
        assert!(
            (squares.sum::<f64>() / 20_000.0 - 1.0).abs() < 0.05,
            "{kind}"
        );
        assert_eq!(
            (0..64).fold(0, |bits, _| bits | engine.random::<u64>()),
            u64::MAX,
            "{kind}"
        );
    }
}

#[cfg(feature = "rayon")]
#[test]
fn parallel_fills_give_the_serial_numbers_and_end_where_they_do() {
    use common::filled;

    for threads in [1, 2, 3, 7] {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        for &kind in EngineKind::ALL {
            // Seed 0 makes clhep-ranluxpp pass over zero words.
            let mut serial = Engine::new(kind, u32::from(!kind.has_keys()), None).unwrap();
            let mut parallel = serial.clone();
            for (number_type, count) in TYPES.into_iter().zip([70_001, 100_003, 50_007, 400_009]) {
                let numbers = pool.install(|| match number_type {
                    NumberType::F64 => {
                        filled(count, |to| parallel.par_fill_f64(to), f64::to_le_bytes)
                    }
                    NumberType::F32 => {
                        filled(count, |to| parallel.par_fill_f32(to), f32::to_le_bytes)
                    }
                    NumberType::Int => {
                        filled(count, |to| parallel.par_fill_int(to), u64::to_le_bytes)
                    }
                    NumberType::Bytes => {
                        filled(count, |to| parallel.par_fill_bytes(to), u8::to_le_bytes)
                    }
                });
                assert!(
                    numbers == common::fill(&mut serial, number_type, count),
                    "{kind}"
                );
                assert_eq!(format!("{parallel:?}"), format!("{serial:?}"));
            }
        }
        let (mut serial, mut parallel) = (Ranluxpp::new(1), Ranluxpp::new(1));
        let (mut expected, mut numbers) = (vec![0; 99_999], vec![0; 99_999]);
        assert_eq!(serial.next_u32(), parallel.next_u32());
        serial.fill_u64(&mut expected);
        pool.install(|| parallel.par_fill_u64(&mut numbers));
        assert!(numbers == expected && parallel == serial);
    }
}
