use std::cell::Cell;
use std::thread::scope;

use ranluxpp::{Engine, EngineKind};

use super::{ANYONE, Form, STREAK, Shared};
use crate::thread;

thread_local!(static INTERRUPTION: Cell<Option<fn()>> = const { Cell::new(None) });

/// Doubles, whose next fill can be interrupted as a signal would interrupt it.
struct Doubles;

impl Form for Doubles {
    type Number = f64;
    type Labels = ();

    fn fill(engine: &mut Engine, numbers: &mut [f64], _: &Engine, _: u64) {
        if let Some(handler) = INTERRUPTION.take() {
            handler();
        }
        engine.fill_f64(numbers);
    }
}

fn engine(seed: u32) -> Engine {
    Engine::new(EngineKind::Ranlxd, seed, Some(1)).unwrap()
}

fn stream(seed: u32, count: usize) -> Vec<f64> {
    let mut numbers = vec![0.0; count];
    engine(seed).fill_f64(&mut numbers);
    numbers
}

fn draw(shared: &Shared<Doubles>, count: usize) -> Vec<f64> {
    let mut numbers = vec![0.0; count];
    let seed = || shared.seed_if_empty(&engine(1), ());
    // SAFETY: every thread has its own id.
    unsafe { shared.draw(thread::id(), &mut numbers, seed) };
    numbers
}

#[test]
fn every_length_continues_the_stream() {
    let shared = Shared::new();
    let drawn: Vec<_> = (0..1600).flat_map(|count| draw(&shared, count)).collect();
    assert!(drawn == stream(1, drawn.len()));
}

#[test]
fn a_draw_inside_a_draw_gets_the_numbers_after_it() {
    static SHARED: Shared<Doubles> = Shared::new();
    let expected = stream(1, 1015);
    INTERRUPTION.set(Some(|| {
        assert_eq!(draw(&SHARED, 5), stream(1, 1005)[1000..])
    }));
    assert_eq!(draw(&SHARED, 1000), expected[..1000]);
    assert_eq!(draw(&SHARED, 10), expected[1005..]);
}

#[test]
fn seeding_inside_a_draw_leaves_that_draw_alone() {
    static SHARED: Shared<Doubles> = Shared::new();
    INTERRUPTION.set(Some(|| {
        for seed in 2..=5 {
            // SAFETY: every thread has its own id.
            unsafe { SHARED.seed(thread::id(), &engine(seed), ()) };
        }
    }));
    assert_eq!(draw(&SHARED, 1000), stream(1, 1000));
    assert_eq!(draw(&SHARED, 10), stream(5, 10));
}

#[test]
fn a_thread_that_is_left_alone_owns_the_generator_again() {
    let shared = Shared::new();
    let mut drawn = Vec::new();
    for _ in 0..4 {
        drawn.extend(scope(|scope| {
            scope.spawn(|| draw(&shared, 1)).join().unwrap()
        }));
        drawn.extend(draw(&shared, 1));
    }
    assert_eq!(shared.current().unwrap().owner, ANYONE);
    drawn.extend((0..=STREAK).flat_map(|_| draw(&shared, 1)));
    assert_eq!(shared.current().unwrap().owner, thread::id());
    assert!(drawn == stream(1, drawn.len()));
}

#[test]
fn threads_get_every_number_once() {
    for _ in 0..3 {
        let shared = Shared::new();
        let work = || -> Vec<_> { (0..20_000).flat_map(|i| draw(&shared, i % 4)).collect() };
        let mut drawn: Vec<f64> = scope(|scope| {
            let threads: Vec<_> = (0..8).map(|_| scope.spawn(work)).collect();
            let numbers = threads.into_iter().map(|thread| thread.join().unwrap());
            numbers.flatten().collect()
        });
        let mut expected = stream(1, drawn.len());
        drawn.sort_unstable_by_key(|number| number.to_bits());
        expected.sort_unstable_by_key(|number| number.to_bits());
        assert!(drawn == expected);
    }
}
