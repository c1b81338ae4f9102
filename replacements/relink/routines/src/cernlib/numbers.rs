//! CERNLIB's numbers, as reals of 4 or 8 bytes.

use ranluxpp::internal::{self, Slot, words};

use super::BLOCK_LENGTH;
use super::fields::{Seeding, first_window};
use crate::block::{Block, Origin, Routine, digit_of};

/// CERNLIB as it was published, with reals of 4 bytes.
pub struct Real4;
/// CERNLIB with reals of 8 bytes, which keep all the padding of a small number.
pub struct Real8;

/// [`Real4`] or [`Real8`].
pub trait Real: Routine<Seeding = Seeding> {}
impl Real for Real4 {}
impl Real for Real8 {}

/// A digit under this is padded with the digit nine steps before it.
const SMALL: u32 = 1 << 12;
const DIGIT_UNIT: f32 = 1.0 / (1 << 24) as f32;

impl Routine for Real4 {
    type Number = f32;
    type Seeding = Seeding;
    const WINDOWS: usize = 1;
    const LENGTH: usize = BLOCK_LENGTH as usize;

    #[inline(always)]
    fn cut(origin: &Origin<Self>, block: &Block, numbers: &mut [Slot<f32>]) {
        cut(origin, block, numbers, internal::padded);
    }

    fn uncut(numbers: &[f32], block: &mut Block) -> bool {
        uncut(numbers, block)
    }

    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f32>]) {
        block.advance_with(numbers.len() / Self::LENGTH, |state| {
            internal::fill_james_f32(state, origin.luxury, numbers);
        });
    }
}

impl Routine for Real8 {
    type Number = f64;
    type Seeding = Seeding;
    const WINDOWS: usize = 1;
    const LENGTH: usize = BLOCK_LENGTH as usize;

    #[inline(always)]
    fn cut(origin: &Origin<Self>, block: &Block, numbers: &mut [Slot<f64>]) {
        cut(origin, block, numbers, |digit, older| {
            internal::padded_units(digit, older) as f64 / (1_u64 << 48) as f64
        });
    }

    fn uncut(numbers: &[f64], block: &mut Block) -> bool {
        uncut(numbers, block)
    }

    /// The kernels round a padded number to a float, so a block that has one is cut again.
    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<f64>]) {
        let may_be_padded = |number: f64| number <= f64::from(SMALL as f32 * DIGIT_UNIT);
        for piece in numbers.chunks_mut(64 * Self::LENGTH) {
            let (mut earlier, piece) = (*block, Slot::zeroed(piece));
            block.advance_with(piece.len() / Self::LENGTH, |state| {
                internal::fill_james_f64(state, origin.luxury, Slot::over(piece));
            });
            for (index, numbers) in (earlier.index + 1..).zip(piece.as_chunks_mut::<24>().0) {
                // A fold, unlike `any`, is vectorised.
                if (numbers.iter()).fold(false, |any, &number| any | may_be_padded(number)) {
                    earlier.skip_to(origin, index);
                    Self::cut(origin, &earlier, Slot::over(numbers));
                }
            }
        }
    }
}

/// Writes a block's numbers. `pad` makes one from a small digit and the digit nine steps before it.
#[inline(always)]
fn cut<R: Real<Number: From<f32>>>(
    origin: &Origin<R>,
    block: &Block,
    numbers: &mut [Slot<R::Number>],
    pad: fn(i32, i32) -> R::Number,
) {
    let (digits, numbers) = (words::to_digits(&block.words[0]), &mut numbers[..24]);
    let mut has_small = false;
    for (number, &digit) in numbers.iter_mut().zip(&digits) {
        number.set((digit as i32 as f32 * DIGIT_UNIT).into());
        has_small |= (digit as i32) < SMALL as i32;
    }
    if has_small {
        pad_small(origin, block, numbers, pad);
    }
}

/// A padded number may have been rounded up to the next digit, so it does not show its own.
fn uncut(numbers: &[impl Copy + Into<f64>], block: &mut Block) -> bool {
    let numbers = &numbers[..24];
    let digits = std::array::from_fn(|place| digit_of(numbers[place]));
    block.words[0] = words::from_digits(&digits);
    digits
        .iter()
        .fold(true, |all, &digit| all & (digit > SMALL))
}

#[cold]
#[inline(never)]
fn pad_small<R: Real>(
    origin: &Origin<R>,
    block: &Block,
    numbers: &mut [Slot<R::Number>],
    pad: fn(i32, i32) -> R::Number,
) {
    let (digits, first) = (
        words::to_digits(&block.words[0]),
        first_window(origin, block),
    );
    for place in (first.used..24).filter(|&place| digits[place] < SMALL) {
        let older = match place.checked_sub(9) {
            Some(older) => digits[older],
            None => first.digits[24 + place - 9 - first.used],
        };
        numbers[place].set(pad(digits[place] as i32, older as i32));
    }
}
