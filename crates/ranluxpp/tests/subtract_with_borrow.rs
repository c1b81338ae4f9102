//! The direct generator against its definition, and against the engines that multiply instead.

use ranluxpp::{Engine, EngineKind, Luxury, Residue, Stream, SubtractWithBorrow, SwbMethod};
use ranluxpp::{U576, Window};

const WIDTHS: [(usize, EngineKind); 4] = [
    (1, EngineKind::Swb),
    (4, EngineKind::Swb4),
    (8, EngineKind::Swb8),
    (16, EngineKind::Swb16),
];

/// A copy of `generator` for each method that fits it and runs here.
fn with_each_method(generator: &SubtractWithBorrow) -> Vec<SubtractWithBorrow> {
    let copies = SwbMethod::ALL.iter().filter_map(|&method| {
        let mut copy = generator.clone();
        copy.set_method(method).ok().map(|()| copy)
    });
    let copies: Vec<_> = copies.collect();
    assert!(!copies.is_empty(), "the scalar method runs everywhere");
    copies
}

fn ints(generator: &mut SubtractWithBorrow, count: usize) -> Vec<u32> {
    (0..count).map(|_| generator.next_int()).collect()
}

#[test]
fn lanes_step_from_the_first_states_of_sibling_streams() {
    let parent = Stream::with_luxury(7, Luxury::from_p(408).unwrap()).unwrap();
    let stride = Residue::STEP.pow(U576::from(408_u128 << 96));
    for (lanes, _) in WIDTHS {
        let numbers = ints(&mut SubtractWithBorrow::new(7, lanes).unwrap(), 72 * lanes);
        for lane in 0..lanes {
            let index = parent.child(lane as u64).unwrap().index();
            let mut window = Window::from_state(stride.pow(index)).unwrap();
            let steps = (0..3 * 408).map(|step| (step, window.step()));
            let kept = steps.filter_map(|(step, digit)| (step % 408 >= 384).then_some(digit));
            let own = numbers.iter().copied().skip(lane).step_by(lanes);
            assert!(kept.eq(own), "lane {lane} of {lanes}");
        }
    }
}

#[test]
fn every_method_gives_the_engines_numbers_at_every_p() {
    for (lanes, kind) in WIDTHS {
        for (p, seed) in (24..=2040)
            .step_by(24)
            .zip([0, 1, u128::MAX].into_iter().cycle())
        {
            let mut engine = Engine::new(kind, seed, Some(p)).unwrap();
            let expected: Vec<_> = (0..100 * lanes).map(|_| engine.next_int() as u32).collect();
            let generator = SubtractWithBorrow::with_p(seed, lanes, p).unwrap();
            for mut direct in with_each_method(&generator) {
                assert_eq!(ints(&mut direct, expected.len()), expected, "{direct:?}");
            }
        }
    }
}

#[test]
fn fills_draws_and_changes_of_method_mix_freely() {
    for (lanes, kind) in WIDTHS {
        let mut engine = Engine::new(kind, 3, None).unwrap();
        let mut direct = SubtractWithBorrow::new(3, lanes).unwrap();
        for length in (0..60).chain([383, 384, 385, 5000]) {
            let methods = with_each_method(&direct);
            direct = methods[length % methods.len()].clone();

            let mut floats = vec![-1.0; length];
            direct.fill_f32(&mut floats);
            assert!(
                floats.iter().all(|&float| float == engine.next_f32()),
                "{direct:?}"
            );
            assert_eq!(direct.next_f32(), engine.next_f32());

            let mut digits = vec![u32::MAX; length];
            direct.fill_int(&mut digits);
            assert!(
                digits
                    .iter()
                    .all(|&digit| u64::from(digit) == engine.next_int()),
                "{direct:?}"
            );
        }
    }
}

#[test]
fn equality_is_of_positions() {
    let fresh = SubtractWithBorrow::new(1, 16).unwrap();
    let mut filled = fresh.clone();
    filled.fill_int(&mut [0; 768]);
    for mut drawn in with_each_method(&fresh) {
        ints(&mut drawn, 767);
        assert_ne!(drawn, filled);
        drawn.next_int();
        assert_eq!(drawn, filled);
    }
    for (seed, lanes, p) in [(2, 16, 408), (1, 8, 408), (1, 16, 384)] {
        assert_ne!(fresh, SubtractWithBorrow::with_p(seed, lanes, p).unwrap());
    }
}

#[test]
fn the_widest_method_that_runs_is_chosen() {
    for (lanes, _) in WIDTHS {
        let generator = SubtractWithBorrow::new(1, lanes).unwrap();
        let widest = with_each_method(&generator).pop().unwrap().method();
        assert_eq!(
            (generator.method(), generator.lanes(), generator.p()),
            (widest, lanes, 408)
        );
    }
    let mut generator = SubtractWithBorrow::new(1, 16).unwrap();
    for &method in SwbMethod::ALL {
        match generator.set_method(method) {
            Ok(()) => assert_eq!(generator.method(), method),
            Err(error) => {
                assert!(
                    error
                        .to_string()
                        .contains(&format!("cannot run the method {method}"))
                );
                eprintln!("not tested: {error}");
            }
        }
    }
}

#[test]
fn bad_arguments_are_named() {
    for lanes in [0, 2, 17, usize::MAX] {
        let message = SubtractWithBorrow::new(1, lanes).unwrap_err().to_string();
        assert_eq!(
            message,
            format!("{lanes} lanes are not offered: 1, 4, 8 or 16")
        );
    }
    for p in [0, 23, 25, 389, 2064, u32::MAX] {
        let error = SubtractWithBorrow::with_p(1, 4, p).unwrap_err();
        assert_eq!(
            error,
            Engine::new(EngineKind::Swb4, 1, Some(p)).unwrap_err()
        );
        assert!(error.to_string().contains("2040"), "{error}");
    }
    let mut generator = SubtractWithBorrow::new(1, 4).unwrap();
    let before = generator.method();
    let message = generator
        .set_method(SwbMethod::Avx2)
        .unwrap_err()
        .to_string();
    assert_eq!(
        message,
        "the method avx2 needs at least 8 lanes, and the generator has 4"
    );
    assert_eq!(generator.method(), before);
}
