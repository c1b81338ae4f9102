//! CERNLIB's ring and counts, and the 25 integers in which it saves them.

use std::ffi::c_int;

use ranluxpp::Luxury;
use ranluxpp::internal::{self, words, words::DIGIT_MASK};

use super::{BLOCK_LENGTH, HIGHEST_P, Real, p_of};
use crate::block::{Block, Origin};

/// The ring of 24 digits, then ±(i24 + 100·j24 + 10^4·in24 + 10^6·luxury).
pub type Integers = [c_int; 25];
const IN24_UNIT: u32 = 10_000;
pub(super) const LUXURY_UNIT: u32 = 1_000_000;

/// CERNLIB's ring and carry, when `used` numbers of a block have been drawn.
#[derive(Clone, Copy)]
pub(super) struct Window {
    /// Oldest first.
    pub(super) digits: [u32; 24],
    pub(super) carry: bool,
    pub(super) used: usize,
}

impl Window {
    /// Makes the steps until `used` numbers of the block have been drawn.
    #[inline(never)]
    fn step_to(&mut self, used: usize) {
        words::step_digits(&mut self.digits, &mut self.carry, used - self.used);
        self.used = used;
    }
}

/// The earliest window of a block. That of the origin's is kept, since a seeded one does not follow
/// from the digits after it.
#[inline(never)]
pub(super) fn first_window<R: Real>(origin: &Origin<R>, block: &Block) -> Window {
    if block.index == 0 {
        return origin.seeding.window;
    }
    let before = words::before(&block.words[0]);
    Window {
        digits: words::to_digits(&before),
        carry: words::carry_on_cycle(&before),
        used: 0,
    }
}

/// The window after `drawn` numbers, and the discards that follow a block's last one.
pub(super) fn window_after<R: Real>(origin: &Origin<R>, earlier: &Block, drawn: u64) -> Window {
    let mut block = *earlier;
    block.skip_to(origin, drawn / BLOCK_LENGTH);
    let mut window = first_window(origin, &block);
    window.step_to((drawn % BLOCK_LENGTH) as usize);
    window
}

/// What the last `RLUXGO` or `RLUXIN` left.
#[derive(Clone, Copy)]
pub struct Seeding {
    pub(super) window: Window,
    /// The index of the window's oldest digit in CERNLIB's ring, counted from 0.
    pub(super) oldest: u32,
    /// A level or a p, as the program named it.
    pub(super) luxury: u32,
    /// `None` after `RLUXIN`.
    pub(super) seed: Option<u32>,
    /// `RLUXAT`'s count at the window. It runs on through `RLUXIN`.
    pub(super) steps: u64,
}

impl Seeding {
    pub(super) fn new(luxury: u32, seed: u32) -> Self {
        let window = internal::james_seeded_window(seed.into());
        let window = window.expect("James's choice of the carry avoids both fixed points");
        let (digits, carry, used) = (window.digits(), window.carry(), 0);
        Self {
            window: Window {
                digits,
                carry,
                used,
            },
            oldest: 23,
            luxury,
            seed: Some(seed),
            steps: 0,
        }
    }

    /// The fields of a saved state, if a run can reach it. The count is left at 0.
    pub(super) fn read(integers: &Integers, luxury: u32) -> Option<Self> {
        let packed = integers[24].unsigned_abs();
        let (oldest, tap) = ((packed % 100).wrapping_sub(1), packed / 100 % 100);
        let (used, carry) = (
            (packed % LUXURY_UNIT / IN24_UNIT) as usize,
            integers[24] < 0,
        );
        if oldest >= 24 || tap != tap_of(oldest) + 1 || used >= 24 || luxury > HIGHEST_P {
            return None;
        }
        let mut digits: [u32; 24] = std::array::from_fn(|age| integers[23 - age].cast_unsigned());
        digits.rotate_left(23 - oldest as usize);
        let is_fixed_point = digits == [DIGIT_MASK * u32::from(carry); 24];
        let are_digits = digits.iter().fold(0, |all, digit| all | digit) <= DIGIT_MASK;
        (are_digits && !is_fixed_point).then_some(Self {
            window: Window {
                digits,
                carry,
                used,
            },
            oldest,
            luxury,
            seed: None,
            steps: 0,
        })
    }

    pub(super) fn origin<R: Real>(self) -> Origin<R> {
        let (mut last, mut block) = (self.window, Block::default());
        last.step_to(24);
        (block.words[0], block.carries[0]) = (words::from_digits(&last.digits), last.carry);
        Origin {
            block,
            luxury: Luxury::from_p(p_of(self.luxury)).expect("every p of CERNLIB's is in range"),
            seeding: self,
        }
    }

    /// The steps from the window to the place after `drawn` numbers. A block's discards are made
    /// with its last number.
    pub(super) fn steps_to(&self, drawn: u64) -> u64 {
        let whole_blocks = drawn / BLOCK_LENGTH * u64::from(p_of(self.luxury));
        whole_blocks + drawn % BLOCK_LENGTH - self.window.used as u64
    }

    /// The ring is written downwards.
    pub(super) fn oldest_after(&self, steps: u64) -> u32 {
        (self.oldest + 24 - (steps % 24) as u32) % 24
    }
}

/// The index in the ring of the digit from which a step subtracts the `oldest`.
fn tap_of(oldest: u32) -> u32 {
    (oldest + 10) % 24
}

pub(super) fn integers_of(window: &Window, oldest: u32, luxury: u32) -> Integers {
    let mut integers = [0; 25];
    let (from_oldest, wrapped) = window.digits.split_at(oldest as usize + 1);
    let (low, high) = integers[..24].split_at_mut(from_oldest.len());
    for (entries, digits) in [(low, from_oldest), (high, wrapped)] {
        for (entry, digit) in entries.iter_mut().zip(digits.iter().rev()) {
            *entry = digit.cast_signed();
        }
    }
    let indices = oldest + 1 + 100 * (tap_of(oldest) + 1);
    let packed = (indices + IN24_UNIT * window.used as u32 + LUXURY_UNIT * luxury).cast_signed();
    integers[24] = if window.carry { -packed } else { packed };
    integers
}
