//! The timed loops for Rust generators; peers/cases.hpp has their C++ twins.

use std::hint::black_box;
use std::ops::AddAssign;

use super::{ARRAY_LENGTH, Case, Name};

/// The seed, key or distance of repeat `index`: about half of its 64 bits are set.
pub fn scattered(index: u64) -> u64 {
    (index + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

pub trait Number: Copy + Default + Send + 'static {
    const NAME: &str;
    fn bits(self) -> u64;
}

impl Number for f64 {
    const NAME: &str = "f64";
    fn bits(self) -> u64 {
        self.to_bits()
    }
}

impl Number for f32 {
    const NAME: &str = "f32";
    fn bits(self) -> u64 {
        self.to_bits().into()
    }
}

impl Number for u64 {
    const NAME: &str = "int";
    fn bits(self) -> u64 {
        self
    }
}

#[repr(align(64))]
struct Array<T>([T; ARRAY_LENGTH]);

/// Adds the cases of one generator, whose seeded state `make` returns.
pub struct Generator<'a, Make> {
    pub cases: &'a mut Vec<Case>,
    pub name: &'a str,
    pub build: &'a str,
    pub make: Make,
}

impl<G: 'static, Make: Fn() -> G + Clone + 'static> Generator<'_, Make> {
    /// `run(state, repeats)` returns the digest.
    pub fn add(&mut self, work: &str, run: impl Fn(&mut G, u64) -> u64 + Clone + 'static) {
        let make = self.make.clone();
        self.cases.push(Case {
            name: Name::new(self.name, work),
            build: self.build.to_owned(),
            start: Box::new(move || {
                let (mut state, run) = (make(), run.clone());
                Box::new(move |repeats| run(&mut state, repeats))
            }),
        });
    }

    /// Work whose results are XORed together: `step(state, index)` does one repeat.
    pub fn add_steps<T: Number>(
        &mut self,
        work: &str,
        step: impl Fn(&mut G, u64) -> T + Copy + 'static,
    ) {
        self.add(work, move |state, repeats| xor(step, state, repeats));
    }

    /// The works `next-NAME` and `fill-NAME`.
    pub fn add_next_and_fill<T: Number>(
        &mut self,
        name: &str,
        next: impl Fn(&mut G) -> T + Copy + 'static,
        fill: impl Fn(&mut G, &mut [T]) + Copy + 'static,
    ) {
        self.add_steps(&format!("next-{name}"), move |state, _| next(state));
        self.add(&format!("fill-{name}"), move |state, repeats| {
            let mut digest = 0;
            for_each_array(fill, state, repeats, |array| {
                digest ^= array[ARRAY_LENGTH - 1].bits();
            });
            digest
        });
    }

    /// Every work that draws numbers of type `T`.
    pub fn add_draws<T: Number + AddAssign>(
        &mut self,
        next: impl Fn(&mut G) -> T + Copy + 'static,
        fill: impl Fn(&mut G, &mut [T]) + Copy + 'static,
    ) {
        let work = |kind: &str| format!("{kind}-{}", T::NAME);
        self.add_next_and_fill(T::NAME, next, fill);
        if T::NAME == u64::NAME {
            return;
        }
        self.add(&work("sum-calls"), move |state, repeats| {
            // With one sum, the time would show how each compiler keeps it across the call.
            let mut sums = [T::default(); 4];
            for index in 0..repeats as usize {
                sums[index % 4] += call(next, state);
            }
            sums.iter().fold(0, |digest, sum| digest ^ sum.bits())
        });
        self.add(&work("sum-arrays"), move |state, repeats| {
            let mut total = T::default();
            for_each_array(fill, state, repeats, |array| {
                let mut sum = T::default();
                array.iter().for_each(|&number| sum += number);
                total += sum;
            });
            total.bits()
        });
    }
}

#[inline(never)]
fn xor<G, T: Number>(step: impl Fn(&mut G, u64) -> T, state: &mut G, repeats: u64) -> u64 {
    let mut digest = 0;
    for index in 0..repeats {
        digest ^= step(state, index).bits();
    }
    digest
}

#[inline(never)]
fn call<G, T>(next: impl Fn(&mut G) -> T, state: &mut G) -> T {
    next(state)
}

#[inline(never)]
fn for_each_array<G, T: Number>(
    fill: impl Fn(&mut G, &mut [T]),
    state: &mut G,
    repeats: u64,
    mut consume: impl FnMut(&[T; ARRAY_LENGTH]),
) {
    let mut array = Array([T::default(); ARRAY_LENGTH]);
    for _ in 0..repeats {
        fill(state, &mut array.0);
        consume(black_box(&array.0));
    }
}
