//! The generators against models that have no buffer, on random sequences of mixed calls.

mod common;

use std::collections::VecDeque;

use common::{TYPES, modulus, wide};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use ranluxpp::{Engine, EngineKind, Luxury, NumberType, Residue, U576, Window, internal};

/// Gives each number as its bits.
trait Model {
    fn next(&mut self, number_type: NumberType) -> u64;

    fn skip(&mut self, number_type: NumberType) {
        self.next(number_type);
    }

    /// Lowest first.
    fn bytes(&mut self, count: usize) -> u64 {
        (0..count).fold(0, |value, at| {
            value | self.next(NumberType::Bytes) << (8 * at)
        })
    }
}

/// Each type takes the next block when it has used up its last.
struct ResidueModel {
    state: Residue,
    left: [VecDeque<u64>; 3],
}

impl ResidueModel {
    fn word(&mut self, queue: usize, width: usize) -> u64 {
        if self.left[queue].is_empty() {
            self.state = self.state * Luxury::DEFAULT.multiplier();
            let limbs = self.state.value().to_limbs();
            let field = |start: usize| {
                let above = limbs.get(start / 64 + 1).copied().unwrap_or(0);
                let pair = u128::from(above) << 64 | u128::from(limbs[start / 64]);
                (pair >> (start % 64)) as u64 % (1 << width)
            };
            self.left[queue].extend((0..576 / width).map(|index| field(index * width)));
        }
        self.left[queue].pop_front().unwrap()
    }
}

impl Model for ResidueModel {
    fn next(&mut self, number_type: NumberType) -> u64 {
        match number_type {
            NumberType::F64 => (self.word(0, 52) as f64 / 2_f64.powi(52)).to_bits(),
            NumberType::F32 => (self.word(1, 24) as f32 / 2_f32.powi(24)).to_bits().into(),
            NumberType::Int => self.bytes(8),
            NumberType::Bytes => self.word(2, 8),
        }
    }
}

/// ROOT's and CLHEP's RANLUX++: all types take the next word of 48 bits.
struct WindowModel {
    state: Residue,
    skips_zeros: bool,
    words: VecDeque<u64>,
    spare: VecDeque<u8>,
}

impl WindowModel {
    fn word(&mut self, skips_zeros: bool) -> u64 {
        if self.words.is_empty() {
            let digits = Window::from_state(self.state).unwrap().digits();
            let join = |pair: &[u32]| u64::from(pair[0]) | u64::from(pair[1]) << 24;
            self.words.extend(digits.chunks(2).map(join));
            self.state = self.state * Luxury::DEFAULT.multiplier();
        }
        match self.words.pop_front().unwrap() {
            0 if skips_zeros => self.word(true),
            word => word,
        }
    }
}

impl Model for WindowModel {
    fn next(&mut self, number_type: NumberType) -> u64 {
        if number_type == NumberType::Bytes && !self.spare.is_empty() {
            return self.spare.pop_front().unwrap().into();
        }
        let word = self.word(self.skips_zeros);
        match number_type {
            NumberType::F64 => (word as f64 / 2_f64.powi(48)).to_bits(),
            NumberType::F32 => ((word >> 24) as f32 / 2_f32.powi(24)).to_bits().into(),
            NumberType::Int => word,
            NumberType::Bytes => {
                self.spare.extend(&word.to_le_bytes()[1..6]);
                word % 256
            }
        }
    }

    /// A skip counts the zeros that draws pass over.
    fn skip(&mut self, _: NumberType) {
        self.word(false);
    }
}

fn draw(engine: &mut Engine, number_type: NumberType) -> u64 {
    match number_type {
        NumberType::F64 => engine.next_f64().to_bits(),
        NumberType::F32 => engine.next_f32().to_bits().into(),
        NumberType::Int => engine.next_int(),
        NumberType::Bytes => common::fill(engine, number_type, 1)[0].into(),
    }
}

/// One call, or one loop of calls, with a random type and length.
fn compare_a_call(engine: &mut Engine, model: &mut impl Model, choices: &mut Xoshiro256PlusPlus) {
    let longest = [3, 30, 300, 1000][choices.random_range(0..4)];
    let count = choices.random_range(1..longest);
    let [first, second] = [(); 2].map(|()| TYPES[choices.random_range(0..4)]);
    match choices.random_range(0..8) {
        0 | 1 => (0..count).for_each(|_| assert_eq!(draw(engine, first), model.next(first))),
        2 => {
            for number_type in [first, second].repeat(count) {
                assert_eq!(draw(engine, number_type), model.next(number_type));
            }
        }
        3 => {
            assert_eq!(u64::from(engine.next_u32()), model.bytes(4));
            (1..count).for_each(|_| assert_eq!(engine.next_u64(), model.bytes(8)));
        }
        4 => {
            let bytes = common::fill(engine, first, count);
            let size = bytes.len() / count;
            for number in bytes.chunks(size) {
                assert_eq!(number, &model.next(first).to_le_bytes()[..size]);
            }
        }
        5 if first != NumberType::Bytes => {
            engine.skip(first, count);
            (0..count).for_each(|_| model.skip(first));
        }
        6 => compare_single_draws(engine, model, [first, second].repeat(count)),
        _ => {
            #[cfg(feature = "std")]
            {
                use ranluxpp::state::{Format, decode, encode};
                let (saved, kernel) = (encode(engine, Format::Checkpoint), engine.kernel());
                *engine = decode(&saved.unwrap(), None, None).unwrap().0;
                engine.set_kernel(kernel);
            }
        }
    }
}

/// Single draws of several types in turn, with four bytes at a time.
fn compare_single_draws(engine: &mut Engine, model: &mut impl Model, types: Vec<NumberType>) {
    for number_type in types {
        match number_type {
            NumberType::Bytes => assert_eq!(u64::from(engine.next_u32()), model.bytes(4)),
            _ => assert_eq!(draw(engine, number_type), model.next(number_type)),
        }
    }
}

/// The engine of seed 0, moved `blocks` back from its start, and the state there.
fn before_the_start(kind: EngineKind, blocks: u32) -> (Engine, Residue) {
    let distance: U576 = wide(&(modulus() - 1_u8 - blocks));
    let mut engine = Engine::new(kind, 0, None).unwrap();
    engine.jump_blocks(distance);
    (engine, Luxury::DEFAULT.multiplier().pow(distance))
}

#[test]
fn the_papers_generator_follows_its_model() {
    let mut choices = Xoshiro256PlusPlus::seed_from_u64(1);
    for kernel in common::kernels() {
        let (mut engine, state) = before_the_start(EngineKind::Ranluxpp, 1000);
        engine.set_kernel(kernel);
        let left = Default::default();
        let mut model = ResidueModel { state, left };
        (0..1000).for_each(|_| compare_a_call(&mut engine, &mut model, &mut choices));
    }
}

/// The first block of seed 0 has eleven zeros, which here fall anywhere in the look-ahead.
#[test]
fn word_engines_follow_their_model_across_zeros() {
    let mut choices = Xoshiro256PlusPlus::seed_from_u64(2);
    for kind in [EngineKind::RootRanluxpp, EngineKind::ClhepRanluxpp] {
        for blocks in 0..100 {
            let (mut engine, state) = before_the_start(kind, blocks);
            let mut model = WindowModel {
                state,
                skips_zeros: kind == EngineKind::ClhepRanluxpp,
                words: VecDeque::new(),
                spare: VecDeque::new(),
            };
            for _ in 0..20 {
                compare_a_call(&mut engine, &mut model, &mut choices);
                assert_eq!(internal::next_word_or_zero(&mut engine), model.word(false));
            }
        }
    }
}
