//! The module `shared` with real threads and fences, on a stream of consecutive integers.

use std::cell::Cell;
use std::ops::Range;
use std::thread::scope;

use ranluxpp::internal::Slot;

use crate::shared::{DRAWS_TO_OWN, Producer, Shared};
use crate::thread;

thread_local!(static INTERRUPTION: Cell<Option<fn()>> = const { Cell::new(None) });
thread_local!(static PRODUCER_WAS_READ: Cell<bool> = const { Cell::new(false) });

/// The next integer. A draw can be interrupted as a signal would interrupt it.
struct Counter(u64);

impl Producer for Counter {
    type Number = u64;
    type Origin = u64;

    fn advance(origin: &mut u64, drawn: u64) {
        *origin += drawn;
    }

    fn catch_up(&self, origin: &mut u64) {
        PRODUCER_WAS_READ.set(true);
        *origin = self.0;
    }

    fn new(_: &u64) -> Self {
        Self(0)
    }

    fn restart(&mut self, origin: &u64) {
        self.0 = *origin;
    }

    fn give_few(&mut self, _: &mut [Slot<u64>]) -> bool {
        false
    }

    fn give(&mut self, numbers: &mut [Slot<u64>]) {
        if let Some(handler) = INTERRUPTION.take() {
            handler();
        }
        for number in numbers {
            number.set(self.0);
            self.0 += 1;
        }
    }
}

/// The next `count` numbers. They are kept on the stack, since this crate's allocator is slow.
fn draw(shared: &Shared<Counter>, count: usize) -> Range<u64> {
    let (numbers, caller) = (&mut [0; 3][..count], thread::id());
    // SAFETY: every thread has its own id.
    unsafe { shared.draw(caller, Slot::over(numbers), || 0) };
    numbers
        .first()
        .map_or(0..0, |&first| first..numbers[count - 1] + 1)
}

/// The number that a state saved now would give next, and whether it came from the producer.
fn look(shared: &Shared<Counter>) -> Option<(u64, bool)> {
    // SAFETY: every thread has its own id.
    unsafe { shared.look(thread::id(), |now| (*now, PRODUCER_WAS_READ.take())) }
}

#[test]
fn calls_inside_a_draw_come_after_it() {
    static SHARED: Shared<Counter> = Shared::new();
    INTERRUPTION.set(Some(|| {
        assert_eq!(look(&SHARED), Some((3, false)));
        assert_eq!(draw(&SHARED, 2), 3..5);
    }));
    assert_eq!(draw(&SHARED, 3), 0..3);
    assert_eq!(draw(&SHARED, 1), 5..6);
    assert_eq!(look(&SHARED), Some((6, thread::can_fence_all())));
}

#[test]
fn seeding_inside_a_draw_leaves_that_draw_alone() {
    static SHARED: Shared<Counter> = Shared::new();
    INTERRUPTION.set(Some(|| {
        for origin in [100, 200, 300, 400] {
            // SAFETY: every thread has its own id.
            unsafe { SHARED.seed(thread::id(), &origin) };
        }
    }));
    assert_eq!(draw(&SHARED, 2), 0..2);
    assert_eq!(draw(&SHARED, 2), 400..402);
}

#[test]
fn a_thread_that_is_left_alone_owns_the_generator_again() {
    let shared = Shared::new();
    let mut drawn = Vec::new();
    for _ in 0..4 {
        let in_thread = scope(|scope| scope.spawn(|| draw(&shared, 1)).join().unwrap());
        drawn.extend(in_thread.chain(draw(&shared, 1)));
    }
    assert!(!shared.is_owned());
    drawn.extend((0..=DRAWS_TO_OWN).flat_map(|_| draw(&shared, 1)));
    assert_eq!(shared.is_owned(), thread::can_fence_all());
    assert!(drawn.iter().copied().eq(0..drawn.len() as u64));
}

#[test]
fn threads_get_every_number_once() {
    for _ in 0..3 {
        let shared = Shared::new();
        let work = || -> Vec<_> { (0..20_000).flat_map(|i| draw(&shared, i % 4)).collect() };
        let mut drawn: Vec<u64> = scope(|scope| {
            let threads: Vec<_> = (0..8).map(|_| scope.spawn(work)).collect();
            let numbers = threads.into_iter().map(|thread| thread.join().unwrap());
            numbers.flatten().collect()
        });
        drawn.sort_unstable();
        assert!(drawn.iter().copied().eq(0..drawn.len() as u64));
    }
}
