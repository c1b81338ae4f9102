//! The module `shared`, under the orders of events that the memory model allows. Loom also reports
//! any use of a producer or an origin that is not ordered with a write of it.

#![cfg(target_arch = "x86_64")]

#[allow(dead_code)]
#[path = "../src/shared/mod.rs"]
mod shared;

use std::sync::Arc;

use loom::thread::spawn;
use ranluxpp::internal::Slot;

use shared::{Producer, Shared};

/// Stands in for `src/sync.rs`.
mod sync {
    use std::cell::Cell;
    use std::sync::atomic::Ordering::SeqCst;

    pub(crate) use loom::cell::UnsafeCell;
    pub(crate) use loom::sync::atomic::*;

    // Loom runs all of a model's threads on the thread of its test.
    thread_local!(pub(crate) static CAN_FENCE_ALL: Cell<bool> = const { Cell::new(false) });

    pub(crate) fn can_fence_all() -> bool {
        CAN_FENCE_ALL.get()
    }

    /// The system promises that this and `light_fence` act as a pair of fences.
    pub(crate) fn fence_all() {
        assert!(can_fence_all());
        fence(SeqCst);
    }

    pub(crate) fn light_fence() {
        if can_fence_all() {
            fence(SeqCst);
        }
    }

    pub(crate) fn try_briefly(attempt: impl Fn() -> bool) -> bool {
        attempt()
    }

    macro_rules! const_fn {
        ($function:item) => {
            $function
        };
    }
    pub(crate) use const_fn;
}

/// The next of a stream of consecutive integers.
struct Counter {
    origin: u64,
    next: u64,
}

impl Producer for Counter {
    type Number = u64;
    type Origin = u64;

    fn advance(origin: &mut u64, drawn: u64) {
        *origin += drawn;
    }

    fn catch_up(&self, origin: &mut u64) {
        assert_eq!(*origin, self.origin);
        *origin = self.next;
    }

    fn new(_: &u64) -> Self {
        Self { origin: 0, next: 0 }
    }

    fn restart(&mut self, origin: &u64) {
        (self.origin, self.next) = (*origin, *origin);
    }

    fn give_few(&mut self, _: &mut [Slot<u64>]) -> bool {
        false
    }

    fn give(&mut self, numbers: &mut [Slot<u64>]) {
        numbers[0].set(self.next);
        self.next += 1;
    }
}

/// The generator, and the name by which one thread calls it.
struct Caller(Arc<Shared<Counter>>, usize);

// SAFETY, for each of these: every thread has its own `Caller`.
#[allow(clippy::undocumented_unsafe_blocks)]
impl Caller {
    fn draw(&self) -> u64 {
        let mut number = [0];
        unsafe { self.0.draw(self.1, Slot::over(&mut number), || 0) };
        number[0]
    }

    fn seed(&self, origin: u64) {
        unsafe { self.0.seed(self.1, &origin) };
    }

    /// The number that a state saved now would give next.
    fn save(&self) -> u64 {
        unsafe { self.0.look(self.1, |now| *now) }.unwrap()
    }

    /// The same once the other thread has ended. An owner saves from its producer and any other
    /// caller from the count of numbers drawn, and the two must agree.
    fn save_at_the_end(&self) -> u64 {
        let saved = [10, 20, 30].map(|name| Self(self.0.clone(), name).save());
        assert_eq!(saved, [saved[0]; 3]);
        saved[0]
    }
}

/// Runs a model of two threads, on a system with `fence_all` and on one without. The time
/// grows steeply with the `preemptions`, which `LOOM_MAX_PREEMPTIONS` overrides.
fn model(preemptions: usize, threads: fn(Caller, Caller)) {
    for can_fence_all in [true, false] {
        sync::CAN_FENCE_ALL.set(can_fence_all);
        let mut builder = loom::model::Builder::new();
        builder.preemption_bound.get_or_insert(preemptions);
        builder.check(move || {
            let shared = Arc::new(Shared::new());
            threads(Caller(shared.clone(), 10), Caller(shared, 20));
        });
    }
}

#[test]
fn two_threads_get_every_number_once() {
    model(1, |main, other| {
        main.seed(0);
        let other = spawn(move || other.draw());
        let drawn = [main.draw(), other.join().unwrap()];
        assert!(drawn == [0, 1] || drawn == [1, 0]);
        assert_eq!(main.save_at_the_end(), 2);
    });
}

#[test]
fn a_saved_state_is_whole_while_segments_are_used_again() {
    model(2, |main, other| {
        main.seed(100);
        let other = spawn(move || other.save());
        main.draw();
        main.seed(200);
        main.seed(300);
        assert!([100, 101, 200, 300].contains(&other.join().unwrap()));
    });
}

#[test]
fn a_draw_comes_before_or_after_a_seeding() {
    model(2, |main, other| {
        main.seed(100);
        let other = spawn(move || other.draw());
        main.seed(200);
        main.seed(300);
        let outcome = (other.join().unwrap(), main.save_at_the_end());
        assert!([(100, 300), (200, 300), (300, 301)].contains(&outcome));
    });
}
