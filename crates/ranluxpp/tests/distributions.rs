//! The distributions against the known answers of reference/, and their independence of how they
//! are drawn.

use ranluxpp::{CompactRanluxpp, Engine, EngineKind, ErrorKind, Kernel, NumberType, Ranluxpp};

/// A line of the known answers. reference/check_distributions.py describes them.
#[derive(Debug)]
struct Case {
    what: &'static str,
    kind: EngineKind,
    seed: u64,
    most: u64,
    count: usize,
    checksum: u64,
    next: u64,
}

fn cases() -> Vec<Case> {
    let lines = include_str!("data/distributions.txt").lines();
    let cases: Vec<_> = lines
        .filter(|line| !line.contains(" fraction"))
        .map(|line| {
            let fields: Vec<_> = line.split(' ').collect();
            let number = |index: usize| fields[index].parse::<i64>().unwrap() as u64;
            Case {
                what: fields[0],
                kind: fields[1].parse().unwrap(),
                seed: number(2),
                most: number(3),
                count: number(4) as usize,
                checksum: number(5),
                next: number(6),
            }
        })
        .collect();
    assert!(cases.len() > 200);
    cases
}

/// The first third is drawn singly, and the rest by fills of growing lengths.
fn mixed<G, T: Clone + Default>(
    generator: &mut G,
    count: usize,
    next: impl Fn(&mut G) -> T,
    fill: impl Fn(&mut G, &mut [T]),
) -> impl Iterator<Item = T> {
    let mut numbers = vec![T::default(); count];
    let (singles, mut rest) = numbers.split_at_mut(count / 3);
    singles.fill_with(|| next(generator));
    let mut length = 0;
    while !rest.is_empty() {
        let piece;
        (piece, rest) = rest.split_at_mut(length.min(rest.len()));
        fill(generator, piece);
        length = 4 * length + 1;
    }
    numbers.into_iter()
}

macro_rules! check {
    ($type:ty, $generator:expr, $case:expr) => {{
        let (generator, case): (&mut $type, &Case) = (&mut $generator, $case);
        let (count, range) = (case.count, 0..=case.most);
        let doubles = |generator, next: fn(&mut $type) -> f64, fill: fn(&mut $type, &mut [f64])| {
            mixed(generator, count, next, fill)
                .map(f64::to_bits)
                .collect()
        };
        let floats = |generator, next: fn(&mut $type) -> f32, fill: fn(&mut $type, &mut [f32])| {
            mixed(generator, count, next, fill)
                .map(|x| f64::from(x).to_bits())
                .collect()
        };
        let numbers: Vec<u64> = match case.what {
            "open" => doubles(generator, <$type>::next_open_f64, <$type>::fill_open_f64),
            "normal" => doubles(generator, <$type>::next_normal, <$type>::fill_normal),
            "exponential" => doubles(
                generator,
                <$type>::next_exponential,
                <$type>::fill_exponential,
            ),
            "normal-f32" => floats(
                generator,
                <$type>::next_normal_f32,
                <$type>::fill_normal_f32,
            ),
            "exponential-f32" => floats(
                generator,
                <$type>::next_exponential_f32,
                <$type>::fill_exponential_f32,
            ),
            "integer" => mixed(
                generator,
                count,
                |own| own.next_in_range(range.clone()).unwrap(),
                |own, piece| own.fill_in_range(piece, range.clone()).unwrap(),
            )
            .collect(),
            "shuffle" => {
                let mut items: Vec<u64> = (0..count as u64).collect();
                generator.shuffle(&mut items);
                items
            }
            other => panic!("{other}"),
        };
        let checksum = numbers.iter().fold(0_u64, |sum, n| sum.rotate_left(1) ^ n);
        assert_eq!(checksum, case.checksum, "{case:?}");
        assert_eq!(generator.next_f64().to_bits(), case.next, "{case:?}");
    }};
}

#[test]
fn known_answers_on_every_kernel_and_generator() {
    for case in &cases() {
        for kernel in Kernel::available() {
            let mut engine = Engine::new(case.kind, case.seed, None).unwrap();
            engine.set_kernel(kernel);
            if let Ok(mut paper) = Ranluxpp::try_from(engine.clone()) {
                check!(Ranluxpp, paper, case);
            }
            check!(Engine, engine, case);
        }
        if case.kind == EngineKind::Ranluxpp {
            check!(CompactRanluxpp, CompactRanluxpp::new(case.seed), case);
        }
    }
}

#[test]
fn every_engine_takes_the_doubles_that_the_manual_says() {
    for &kind in EngineKind::ALL {
        let start = Engine::new(kind, 5, None).unwrap();
        let mut doubles = [0.0; 64];
        start.clone().fill_f64(&mut doubles);
        let bits = match kind.int_bits() {
            24 => 24,
            64 => 52,
            _ => 48,
        };
        let (mut drawn, mut skipped) = (start.clone(), start);
        let open = drawn.next_open_f64();
        assert!((open - doubles[0]).abs() < 0.5_f64.powi(bits), "{kind}");
        assert_eq!(open * 2_f64.powi(bits.max(48) + 1) % 2.0, 1.0, "{kind}");
        drawn.fill_normal(&mut [0.0; 999]);
        skipped.skip(NumberType::F64, if bits == 24 { 2000_u32 } else { 1000 });
        assert_eq!(drawn, skipped, "{kind}");
        assert_eq!(kind.doubles_per_variate(), if bits == 24 { 2 } else { 1 });
        for span in [0, 65_535, 65_536, (1 << 20) - 1, 1 << 20, u64::MAX] {
            drawn.next_in_range(0..=span).unwrap();
            skipped.skip(NumberType::F64, kind.doubles_per_integer(span));
            assert_eq!(drawn, skipped, "{kind}, {span}");
        }
    }
}

#[test]
fn open_floats_are_the_floats_with_their_last_bit_set() {
    for &kind in EngineKind::ALL {
        let mut plain = Engine::new(kind, 5, None).unwrap();
        let (next, fill) = (Engine::next_open_f32, Engine::fill_open_f32);
        for open in mixed(&mut plain.clone(), 20_000, next, fill) {
            let units = (f64::from(plain.next_f32()) * 16_777_216.0) as u32;
            assert_eq!(f64::from(open) * 16_777_216.0, f64::from(units | 1));
        }
    }
}

#[test]
fn a_range_gives_the_same_offsets_in_every_type() {
    let start = Ranluxpp::new(3);
    for skipped in 0..200_u32 {
        let at = || {
            let mut generator = start.clone();
            generator.skip_f64(skipped);
            generator
        };
        let small: u64 = at().next_in_range(0..256).unwrap();
        assert_eq!(at().next_in_range::<u8>(..).unwrap(), small as u8);
        assert_eq!(
            i64::from(at().next_in_range::<i8>(..).unwrap()),
            small as i64 - 128
        );
        assert_eq!(at().next_in_range(-300..=-45).unwrap(), small as i32 - 300);
        let wide: u64 = at().next_in_range(..).unwrap();
        assert_eq!(
            at().next_in_range::<i64>(..).unwrap(),
            (wide ^ 1 << 63) as i64
        );
    }
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn an_empty_range_is_refused_and_draws_nothing() {
    let mut generator = Ranluxpp::new(1);
    let error = generator.next_in_range(6..=1).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::EmptyRange);
    assert_eq!(
        error.to_string(),
        "the range from 6 to 1 inclusive is empty"
    );
    assert!(generator.next_in_range(0_u64..0).is_err());
    assert!(generator.next_in_range(..i64::MIN).is_err());
    assert!(generator.next_in_range(u64::MAX..0).is_err());
    assert!(generator.fill_in_range(&mut [0; 0], 5..5).is_err());
    assert_eq!(generator, Ranluxpp::new(1));
}

#[cfg(feature = "rayon")]
#[test]
fn parallel_fills_give_the_serial_numbers() {
    fn same<T: Clone + Default + PartialEq>(
        start: &Engine,
        serial: impl Fn(&mut Engine, &mut [T]),
        parallel: impl Fn(&mut Engine, &mut [T]),
    ) {
        let (mut one, mut many) = (start.clone(), start.clone());
        let (mut expected, mut got) = (vec![T::default(); 100_003], vec![T::default(); 100_003]);
        serial(&mut one, &mut expected);
        parallel(&mut many, &mut got);
        assert!(expected == got && one == many, "{}", start.kind());
    }

    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build();
    pool.unwrap().install(|| {
        for name in ["ranluxpp", "clhep-ranluxpp", "james"] {
            let e = &Engine::new(name.parse().unwrap(), 0, None).unwrap();
            same(e, Engine::fill_normal, Engine::par_fill_normal);
            same(e, Engine::fill_normal_f32, Engine::par_fill_normal_f32);
            same(e, Engine::fill_exponential, Engine::par_fill_exponential);
            same(
                e,
                Engine::fill_exponential_f32,
                Engine::par_fill_exponential_f32,
            );
            same(e, Engine::fill_open_f64, Engine::par_fill_open_f64);
            same(e, Engine::fill_open_f32, Engine::par_fill_open_f32);
            for last in [6_i64, 1 << 40] {
                same(
                    e,
                    |own, numbers| own.fill_in_range(numbers, 1..=last).unwrap(),
                    |own, numbers| own.par_fill_in_range(numbers, 1..=last).unwrap(),
                );
            }
        }
    });
}
