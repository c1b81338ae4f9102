//! The distributions against the known answers of reference/, and their independence of how they
//! are drawn.

#[cfg(feature = "std")]
use ranluxpp::ChoiceTable;
use ranluxpp::{
    CompactRanluxpp, Distribution, Engine, EngineKind, ErrorKind, Kernel, NumberType, Ranluxpp,
};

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
        .filter(|line| !line.contains(" fraction") && !line.contains(" none "))
        .filter(|line| cfg!(feature = "std") || !line.starts_with("choice-"))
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
        let value = f64::from_bits(case.most);
        let size = || case.what.split_once('-').unwrap().1.parse::<u64>().unwrap();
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
            "poisson" => mixed(
                generator,
                count,
                |own| own.next_poisson(value).unwrap(),
                |own, piece| own.fill_poisson(piece, value).unwrap(),
            )
            .collect(),
            "gamma" => mixed(
                generator,
                count,
                |own| own.next_gamma(value).unwrap(),
                |own, piece| own.fill_gamma(piece, value).unwrap(),
            )
            .map(f64::to_bits)
            .collect(),
            other if other.starts_with("binomial-") => mixed(
                generator,
                count,
                |own| own.next_binomial(size(), value).unwrap(),
                |own, piece| own.fill_binomial(piece, size(), value).unwrap(),
            )
            .collect(),
            #[cfg(feature = "std")]
            other if other.starts_with("choice-") => {
                let weights =
                    (0..size()).map(|index| (case.most >> (4 * (index % 16)) & 15) as f64);
                let table = ChoiceTable::new(&weights.collect::<Vec<_>>()).unwrap();
                mixed(
                    generator,
                    count,
                    |own| own.next_choice(&table) as u64,
                    |own, piece| own.fill_choice(piece, &table).unwrap(),
                )
                .collect()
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

/// Parameters of every size, so that neighbouring lanes take different ways to their numbers.
fn parameters(count: usize) -> (Vec<f64>, Vec<u64>, Vec<f64>) {
    let mut rng = Ranluxpp::new(29);
    let sizes: Vec<_> = (0..count)
        .map(|_| (5.0 * rng.next_normal() + 2.0).exp2())
        .collect();
    let trials = sizes.iter().map(|&size| (3.0 * size) as u64).collect();
    (sizes, trials, (0..count).map(|_| rng.next_f64()).collect())
}

#[test]
fn arrays_of_parameters_give_the_single_draws_and_skips_keep_pace() {
    let (sizes, trials, ps) = parameters(5000);
    let (mut counts, mut gammas, mut floats) =
        (vec![0_u64; 5000], vec![0.0; 5000], vec![0.0_f32; 5000]);
    for kernel in Kernel::available() {
        for name in ["ranluxpp", "ranlxd", "james"] {
            let mut filled = Engine::new(name.parse().unwrap(), 3, None).unwrap();
            filled.set_kernel(kernel);
            let (mut single, mut skipped) = (filled.clone(), filled.clone());
            filled.fill_poisson(&mut counts, &sizes).unwrap();
            assert!(
                sizes
                    .iter()
                    .map(|&mean| single.next_poisson(mean).unwrap())
                    .eq(counts.clone())
            );
            filled.fill_binomial(&mut counts, &trials, &ps).unwrap();
            let both = trials.iter().zip(&ps);
            assert!(
                both.map(|(&n, &p)| single.next_binomial(n, p).unwrap())
                    .eq(counts.clone())
            );
            filled.fill_gamma(&mut gammas, &sizes).unwrap();
            assert!(
                sizes
                    .iter()
                    .map(|&shape| single.next_gamma(shape).unwrap())
                    .eq(gammas.clone())
            );
            let gamma = Distribution::gamma(&sizes).unwrap();
            filled.fill_variates(&gamma, &mut floats).unwrap();
            for (&shape, &float) in sizes.iter().zip(&floats) {
                let rounded = single.next_gamma(shape).unwrap() as f32;
                assert_eq!(float, if rounded.is_normal() { rounded } else { 0.0 });
            }
            skipped.skip_variates::<u64>(&Distribution::poisson(1.0).unwrap(), 10_000_u32);
            skipped.skip_variates::<f64>(&gamma, 10_000_u32);
            assert!(filled == single && filled == skipped, "{name} on {kernel}");
        }
    }
}

#[test]
fn a_bad_parameter_is_named_and_draws_nothing() {
    let mut rng = Ranluxpp::new(1);
    let refused = |error: Option<ranluxpp::Error>, words: &str| {
        let error = error.unwrap();
        assert_eq!(error.kind(), ErrorKind::InvalidParameter);
        assert!(error.to_string().contains(words), "{error}");
    };
    for (bad, text) in [
        (-10.0, "-10"),
        (f64::NAN, "NaN"),
        (f64::INFINITY, "inf"),
        (-5e-324, "-5e-324"),
    ] {
        refused(rng.next_poisson(bad).err(), &format!("the mean is {text},"));
        refused(
            rng.next_binomial(3, bad).err(),
            &format!("probability p is {text},"),
        );
        refused(rng.next_gamma(bad).err(), &format!("the shape is {text},"));
        #[cfg(feature = "std")]
        refused(
            ChoiceTable::new(&[1.0, bad]).err(),
            &format!("weight at index 1 is {text},"),
        );
        let late = [vec![1.0; 5000], vec![bad]].concat();
        refused(
            rng.fill_poisson(&mut [0; 5001], &late).err(),
            "mean at index 5000",
        );
    }
    refused(rng.next_poisson(1e19).err(), "the mean is 1e19");
    refused(rng.next_binomial(1 << 63, 0.5).err(), "count of trials");
    refused(rng.next_binomial(1, 1.0_f64.next_up()).err(), "from 0 to 1");
    #[cfg(feature = "std")]
    for weights in [&[][..], &[0.0, -0.0]] {
        refused(ChoiceTable::new(weights).err(), "no weight is positive");
    }
    refused(
        rng.fill_gamma(&mut [0.0; 3], &[1.0; 2]).err(),
        "2 values, but there are 3",
    );
    refused(
        rng.fill_poisson(&mut [0_u8; 3], 200.0).err(),
        "which u8 cannot hold",
    );
    refused(
        rng.fill_binomial(&mut [0_i8; 1], 128, 0.1).err(),
        "from 0 to 128, which i8",
    );
    refused(
        rng.next_variate::<u64>(&Distribution::NORMAL).err(),
        "gives reals",
    );
    refused(
        rng.next_variate::<f64>(&Distribution::integers(1..=6).unwrap())
            .err(),
        "gives integers",
    );
    refused(
        rng.next_variate::<f32>(&Distribution::gamma(1e39).unwrap())
            .err(),
        "for floats",
    );
    assert_eq!(rng, Ranluxpp::new(1));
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
            let (sizes, ..) = parameters(100_003);
            let gamma = Distribution::gamma(&sizes).unwrap();
            same::<f64>(
                e,
                |own, numbers| own.fill_variates(&gamma, numbers).unwrap(),
                |own, numbers| own.par_fill_variates(&gamma, numbers).unwrap(),
            );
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
