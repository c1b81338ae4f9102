//! The originals' own fields, and the numbers that the kernels have made from them in advance.
//!
//! The memo would spare us that buffer, but copying and cutting its blocks halves the speed of
//! arrays of 24 to 1,000 numbers, which are what most programs draw.

use ranluxpp::internal::words::{self, Words};
use ranluxpp::internal::{self, RefillSize, Slot};
use ranluxpp::{Kernel, Luxury, Residue};

use crate::shared::Cursor;

/// Lüscher's routines take their numbers from four windows in turn, and CERNLIB's from one.
pub(crate) const MOST_WINDOWS: usize = 4;
/// Whole groups of every routine's blocks. It leaves most of the first-level cache to the program.
const BUFFER_BYTES: usize = 6144;

/// How one routine turns blocks into numbers.
pub trait Routine: Sized + 'static {
    /// `f32` or `f64`.
    type Number: Copy + Default + Send;
    /// What the routine remembers of its last seeding, besides the block.
    type Seeding: Copy + Send + Sync;
    /// The windows that it uses.
    const WINDOWS: usize;
    /// The numbers in a block.
    const LENGTH: usize;

    /// Writes the numbers of one block.
    fn cut(origin: &Origin<Self>, block: &Block, numbers: &mut [Slot<Self::Number>]);

    /// Sets the words of `block` from its numbers, and says whether those showed them.
    fn uncut(numbers: &[Self::Number], block: &mut Block) -> bool;

    /// Writes the numbers of the whole blocks after `block`, and makes it the last of them.
    fn fill(origin: &Origin<Self>, block: &mut Block, numbers: &mut [Slot<Self::Number>]);
}

/// The windows whose digits are the numbers that are being drawn.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Block {
    /// How many blocks lie between the origin's and this one.
    pub(crate) index: u64,
    pub(crate) words: [Words; MOST_WINDOWS],
    pub(crate) carries: [bool; MOST_WINDOWS],
}

impl Block {
    /// Moves on to the block with this index. That takes a few products, and little stack.
    #[inline(never)]
    pub(crate) fn skip_to<R: Routine>(&mut self, origin: &Origin<R>, index: u64) {
        if index > self.index {
            let steps = u128::from(index - self.index) * u128::from(origin.p());
            let factor = internal::step_power(steps.into(), None);
            for window in 0..R::WINDOWS {
                self.set(window, &(self.state(window) * factor));
            }
            self.index = index;
        }
    }

    /// Moves on by `blocks` blocks, through which `fill` takes the states of the windows.
    pub(crate) fn advance_with<const WINDOWS: usize>(
        &mut self,
        blocks: usize,
        fill: impl FnOnce(&mut [Residue; WINDOWS]),
    ) {
        let mut states = std::array::from_fn(|window| self.state(window));
        fill(&mut states);
        for (window, state) in states.iter().enumerate() {
            self.set(window, state);
        }
        self.index += blocks as u64;
    }

    fn state(&self, window: usize) -> Residue {
        words::to_state(&self.words[window], self.carries[window])
    }

    fn set(&mut self, window: usize, state: &Residue) {
        words::set_to_state(&mut self.words[window], state);
        self.carries[window] = words::carry_on_cycle(&self.words[window]);
    }
}

/// What the program last seeded or loaded. Numbers are counted from the start of its block.
pub struct Origin<R: Routine> {
    /// None of its windows is a fixed point.
    pub(crate) block: Block,
    pub(crate) luxury: Luxury,
    pub(crate) seeding: R::Seeding,
}

impl<R: Routine> Copy for Origin<R> {}
impl<R: Routine> Clone for Origin<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Routine> Origin<R> {
    pub(crate) fn p(&self) -> u64 {
        self.luxury.p().unwrap_or(0).into()
    }

    /// The block of the last of `drawn` numbers if the cursor shows it, and otherwise an earlier one.
    #[inline(always)]
    pub(crate) fn latest_block(&self, cursor: Option<&Current<R>>, drawn: u64) -> Block {
        let mut block = *cursor.map_or(&self.block, |cursor| &cursor.block);
        let index = last_block::<R>(drawn);
        if let Some(cursor) = cursor.filter(|_| index < block.index) {
            if !R::uncut(cursor.waiting(index * R::LENGTH as u64), &mut block) {
                return self.block;
            }
            block.index = index;
            for window in 0..R::WINDOWS {
                block.carries[window] = words::carry_on_cycle(&block.words[window]);
            }
        }
        block
    }
}

/// The digit that is nearest to a number. This is quicker than a cast, which has to saturate.
#[inline(always)]
pub(crate) fn digit_of(number: impl Into<f64>) -> u32 {
    // The last bit of 2^28 is 2^−24.
    (number.into() + f64::from(1 << 28)).to_bits() as u32
}

/// The index of the block that gave the last of `drawn` numbers.
pub(crate) fn last_block<R: Routine>(drawn: u64) -> u64 {
    drawn.saturating_sub(1) / R::LENGTH as u64
}

/// The last block that was made, and a buffer that ends with its numbers.
#[repr(C)]
pub struct Current<R: Routine> {
    numbers: Box<[R::Number]>,
    /// The count at the buffer's end.
    end: u64,
    block: Block,
    refill_size: RefillSize,
}

impl<R: Routine> Current<R> {
    const CAPACITY: usize = BUFFER_BYTES / size_of::<R::Number>();

    /// The numbers from the count `start` on, which has been made and is still in the buffer.
    #[inline(always)]
    fn waiting(&self, start: u64) -> &[R::Number] {
        let place = Self::CAPACITY - (self.end - start) as usize;
        self.numbers.get(place..).unwrap_or_default()
    }

    /// Fills an array with new numbers, and leaves those that were made beyond them waiting.
    #[inline(never)]
    fn make(&mut self, origin: &Origin<R>, numbers: &mut [Slot<R::Number>]) {
        let blocks = self
            .refill_size
            .direct(numbers.len() / R::LENGTH, R::WINDOWS);
        let (direct, mut rest) = numbers.split_at_mut(blocks * R::LENGTH);
        if blocks > 0 {
            R::fill(origin, &mut self.block, direct);
        }
        while !rest.is_empty() {
            let (wanted, most) = (rest.len().div_ceil(R::LENGTH), Self::CAPACITY / R::LENGTH);
            let count = self.refill_size.blocks(Kernel::best(), wanted, most) * R::LENGTH;
            let (fresh, served) = (
                &mut self.numbers[Self::CAPACITY - count..],
                count.min(rest.len()),
            );
            R::fill(origin, &mut self.block, Slot::over(fresh));
            copy(fresh, &mut rest[..served]);
            rest = &mut rest[served..];
        }
        self.end = (self.block.index + 1) * R::LENGTH as u64;
    }
}

impl<R: Routine> Cursor for Current<R> {
    type Number = R::Number;
    type Origin = Origin<R>;

    fn new(origin: &Origin<R>) -> Self {
        Self {
            numbers: vec![R::Number::default(); Self::CAPACITY].into(),
            end: 0,
            block: origin.block,
            refill_size: RefillSize::default(),
        }
    }

    fn restart(&mut self, origin: &Origin<R>, drawn: u64) {
        (self.block, self.refill_size) = (origin.block, RefillSize::default());
        self.block.skip_to(origin, last_block::<R>(drawn));
        self.end = (self.block.index + 1) * R::LENGTH as u64;
        let numbers = &mut self.numbers[Self::CAPACITY - R::LENGTH..];
        R::cut(origin, &self.block, Slot::over(numbers));
    }

    #[inline(always)]
    fn give_few(&self, start: u64, numbers: &mut [Slot<R::Number>]) -> bool {
        let waiting = self.waiting(start);
        if let [slot] = numbers {
            return waiting.first().map(|&number| slot.set(number)).is_some();
        }
        (waiting.get(..numbers.len())).is_some_and(|few| copy_few(few, numbers))
    }

    #[inline(always)]
    fn give(&mut self, origin: &Origin<R>, start: u64, numbers: &mut [Slot<R::Number>]) {
        let waiting = self.waiting(start);
        let (served, rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        copy(waiting, served);
        if !rest.is_empty() {
            self.make(origin, rest);
        }
    }
}

/// Fills `to` from the start of `from`.
#[inline(always)]
fn copy<N: Copy>(from: &[N], to: &mut [Slot<N>]) {
    if let [slot] = to {
        slot.set(from[0]);
    } else if !to.is_empty() && !copy_few(&from[..to.len()], to) {
        Slot::set_all(to, &from[..to.len()]);
    }
}

/// Copies between slices of one length, if that is from 2 to 8. Old programs mostly ask for a few
/// numbers, where a call of `memcpy` would be most of the cost.
#[inline(always)]
fn copy_few<N: Copy>(from: &[N], to: &mut [Slot<N>]) -> bool {
    copy_both_ends::<N, 2>(from, to) || copy_both_ends::<N, 4>(from, to)
}

/// Copies between slices of one length, if that is from `COUNT` to twice as much.
#[inline(always)]
fn copy_both_ends<N: Copy, const COUNT: usize>(from: &[N], to: &mut [Slot<N>]) -> bool {
    let (Some(head), Some(tail)) = (from.first_chunk::<COUNT>(), from.last_chunk::<COUNT>()) else {
        return false;
    };
    let Some(last) = to.len().checked_sub(COUNT).filter(|&last| last <= COUNT) else {
        return false;
    };
    Slot::set_all(&mut to[..COUNT], head);
    Slot::set_all(&mut to[last..], tail);
    true
}
