use core::array::from_fn;

use super::chain::{Chain, LENGTH, MISSES_TO_LOOK_AHEAD};
use super::pool::CHAINS_OF_A_THREAD;
use super::*;
use ranluxpp::internal::words::{self, DIGIT_MASK, Words};
use ranluxpp::{Luxury, Ranluxpp};

/// The definition: RANLUX, one step at a time.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Stepped([u32; 24], bool);

impl Stepped {
    /// Digits near both ends make ties and long borrows common.
    fn random(rng: &mut Ranluxpp) -> Self {
        let plain_share = rng.next_u32() % 4;
        let digits = from_fn(|_| match rng.next_u32() % 3 < plain_share {
            true => rng.next_u32() & DIGIT_MASK,
            false => [0, 0, 0, 1, DIGIT_MASK, DIGIT_MASK][rng.next_u32() as usize % 6],
        });
        Self(digits, rng.next_u32() % 2 == 1)
    }

    fn after(mut self, steps: u32) -> Self {
        for _ in 0..steps {
            let difference = self.0[14] as i32 - self.0[0] as i32 - i32::from(self.1);
            self.0.rotate_left(1);
            (self.0[23], self.1) = (difference as u32 & DIGIT_MASK, difference < 0);
        }
        self
    }

    fn words(&self) -> (Words, bool) {
        (words::from_digits(&self.0), self.1)
    }

    fn check_next(&mut self, p: u32) {
        let expected = self.after(p);
        let mut words = self.words().0;
        advance(&mut words, &mut self.1, luxury(p));
        self.0 = words::to_digits(&words);
        assert_eq!(*self, expected, "p = {p}");
    }
}

fn luxury(p: u32) -> Luxury {
    Luxury::from_p(p).unwrap()
}

#[test]
fn every_form_makes_the_steps_of_the_definition() {
    let mut rng = Ranluxpp::new(1);
    let edges = [0, DIGIT_MASK].map(|digit| [false, true].map(|c| Stepped([digit; 24], c)));
    let random = (0..600).map(|_| Stepped::random(&mut rng));
    for (start, p) in edges.concat().into_iter().chain(random).zip(48..) {
        start.clone().check_next(p);

        // The last count is more than a luxury level has.
        for steps in [p - 48, p - 24]
            .into_iter()
            .chain((p % 100 == 0).then_some(65_536))
        {
            let (mut words, mut carry) = start.words();
            crate::in_place::discard(&mut words, &mut carry, steps);
            assert_eq!((words, carry), start.after(steps).words(), "{start:?}");
        }

        let (mut words, mut carry) = start.words();
        words::step(&mut words, &mut carry);
        assert_eq!((words, carry), start.after(24).words(), "{start:?}");
        start.clone().check_next(24);
    }
}

#[test]
fn a_chain_answers_only_for_its_own_block_carry_and_multiplier() {
    let (chain, start) = (Chain::new(), Stepped([5; 24], false));
    let (mut words, mut carry) = start.words();
    chain.look_ahead(&mut words, &mut carry, luxury(223));
    for block in 2..=LENGTH as u32 {
        for index in 0..12 {
            let mut other = words;
            other[index] ^= 1;
            assert_eq!(chain.find(&other, carry, luxury(223)), None);
        }
        assert_eq!(chain.find(&words, !carry, luxury(223)), None);
        assert_eq!(chain.find(&words, carry, luxury(389)), None);
        let place = chain.find(&words, carry, luxury(223)).unwrap();
        assert!(chain.advance_from(place, &mut words, &mut carry).is_some());
        assert_eq!((words, carry), start.after(223 * block).words());
    }
    let last = chain.find(&words, carry, luxury(223)).unwrap();
    assert_eq!(chain.advance_from(last, &mut words, &mut carry), None);
}

#[test]
fn a_place_is_void_in_another_chain_or_version() {
    let (chain, elsewhere) = (Chain::new(), Chain::new());
    let (mut words, mut carry) = ([5; 12], false);
    let place = chain.look_ahead(&mut words, &mut carry, luxury(223));
    assert_eq!(
        elsewhere.look_ahead(&mut [6; 12], &mut false, luxury(223)),
        place
    );
    chain.look_ahead(&mut [5; 12], &mut false, luxury(223));
    for chain in [chain, elsewhere] {
        assert_eq!(
            chain.advance_from(place.unwrap(), &mut words, &mut carry),
            None
        );
    }
}

#[test]
fn a_writer_that_never_finishes_changes_no_number() {
    let (chain, mut expected) = (Chain::new(), Stepped([5; 24], false));
    let (mut words, mut carry) = expected.words();
    chain.look_ahead(&mut words, &mut carry, luxury(97));
    chain.abandon_write();
    for _ in 0..3 * LENGTH {
        expected = expected.after(97);
        assert_eq!((words, carry), expected.words());
        chain.advance(&mut words, &mut carry, luxury(97));
    }
}

#[test]
fn busy_generators_in_turn_find_their_blocks_made() {
    let mut generators: [_; CHAINS_OF_A_THREAD] = from_fn(|i| ([i as u64 + 1; 12], false));
    let (rounds, mut found) = (100 * LENGTH, 0);
    for _ in 0..rounds {
        for (words, carry) in &mut generators {
            found += usize::from(advance(words, carry, luxury(778)) != MemoHandle::NONE);
        }
    }
    let expected = ranluxpp::internal::has_lanes();
    assert_eq!(found > rounds * CHAINS_OF_A_THREAD / 2, expected, "{found}");
}

#[test]
fn any_order_of_generators_gives_their_own_blocks() {
    let mut rng = Ranluxpp::new(2);
    let mut generators: [_; 6] = from_fn(|_| Stepped::random(&mut rng));
    for _ in 0..400 {
        let mut pick = |range: u32| (rng.next_u32() % range) as usize;
        let (which, p) = (pick(6), [48, 97][pick(2)]);
        if pick(8) == 0 {
            generators[which] = generators[pick(6)];
        }
        for _ in 0..pick(2 * (MISSES_TO_LOOK_AHEAD + LENGTH as u32)) {
            generators[which].check_next(p);
        }
    }
}

/// They run the same stream, so each keeps finding blocks that another is overwriting.
#[test]
fn threads_may_share_a_chain() {
    let (chain, mut stream) = (Chain::new(), vec![Stepped([9; 24], true)]);
    for block in 0..3 * LENGTH {
        stream.push(stream[block].after(48));
    }
    let stream: Vec<_> = stream.iter().map(Stepped::words).collect();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                for pair in stream.windows(2).cycle().take(200_000) {
                    let (mut words, mut carry) = pair[0];
                    chain.advance(&mut words, &mut carry, luxury(48));
                    assert_eq!((words, carry), pair[1]);
                }
            });
        }
    });
}
