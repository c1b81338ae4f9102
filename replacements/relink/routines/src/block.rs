//! The originals' own fields, from which a draw or a saved state is a copy.

use ranluxpp::internal::words::{self, Words};
use ranluxpp::internal::{self, Slot};
use ranluxpp::{Luxury, Residue};
use ranluxpp_support::memo;

use crate::shared::Cursor;

/// Lüscher's routines take their numbers from four windows in turn, and CERNLIB's from one.
pub(crate) const MOST_WINDOWS: usize = 4;
const LONGEST_BLOCK: usize = 24 * MOST_WINDOWS;
/// From this many blocks on, it is faster to have a kernel write them into the program's array.
const LEAST_DIRECT_BLOCKS: usize = 12;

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

    /// The block of the cursor if there is one, and otherwise an earlier one.
    pub(crate) fn latest_block<'a>(&'a self, cursor: Option<&'a Current<R>>) -> &'a Block {
        cursor.map_or(&self.block, |cursor| &cursor.block)
    }
}

/// The index of the block that gave the last of `drawn` numbers.
pub(crate) fn last_block<R: Routine>(drawn: u64) -> u64 {
    drawn.saturating_sub(1) / R::LENGTH as u64
}

/// The block of the last number that was drawn.
#[repr(C)]
pub struct Current<R: Routine> {
    /// The block's numbers, unless they have all been drawn.
    numbers: [R::Number; LONGEST_BLOCK],
    /// The count at the start of the block.
    first: u64,
    block: Block,
    /// One for each window.
    memos: Vec<memo::Reserved>,
}

impl<R: Routine> Current<R> {
    fn restart_memos(&mut self) {
        (self.memos[..R::WINDOWS].iter_mut()).for_each(memo::Reserved::restart);
    }

    #[inline(always)]
    fn advance(&mut self, luxury: Luxury) {
        let Block { words, carries, .. } = &mut self.block;
        for (window, memo) in self.memos[..R::WINDOWS].iter_mut().enumerate() {
            memo.advance(&mut words[window], &mut carries[window], luxury);
        }
        self.block.index += 1;
    }
}

impl<R: Routine> Cursor for Current<R> {
    type Number = R::Number;
    type Origin = Origin<R>;

    fn new(origin: &Origin<R>) -> Self {
        Self {
            first: 0,
            numbers: [R::Number::default(); LONGEST_BLOCK],
            block: origin.block,
            memos: (0..R::WINDOWS).map(|_| Default::default()).collect(),
        }
    }

    fn restart(&mut self, origin: &Origin<R>, drawn: u64) {
        self.block = origin.block;
        self.block.skip_to(origin, last_block::<R>(drawn));
        self.first = self.block.index * R::LENGTH as u64;
        self.restart_memos();
        R::cut(origin, &self.block, Slot::over(&mut self.numbers));
    }

    #[inline(always)]
    fn give_few(&self, start: u64, numbers: &mut [Slot<R::Number>]) -> bool {
        let used = (start - self.first) as usize;
        if let [slot] = numbers {
            let number = self.numbers[..R::LENGTH].get(used);
            return number.map(|&number| slot.set(number)).is_some();
        }
        let few = self.numbers[..R::LENGTH].get(used..used + numbers.len());
        few.is_some_and(|few| copy_few(few, numbers))
    }

    #[inline(always)]
    fn give(&mut self, origin: &Origin<R>, start: u64, numbers: &mut [Slot<R::Number>]) {
        let waiting = &self.numbers[(start - self.first) as usize..R::LENGTH];
        let (served, mut rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        copy(waiting, served);
        if rest.len() >= LEAST_DIRECT_BLOCKS * R::LENGTH {
            let (direct, tail) = rest.split_at_mut(rest.len() - rest.len() % R::LENGTH);
            R::fill(origin, &mut self.block, direct);
            self.restart_memos();
            rest = tail;
        }
        for piece in rest.chunks_mut(R::LENGTH) {
            self.advance(origin.luxury);
            if piece.len() == R::LENGTH {
                R::cut(origin, &self.block, piece);
            } else {
                R::cut(origin, &self.block, Slot::over(&mut self.numbers));
                copy(&self.numbers, piece);
            }
        }
        self.first = self.block.index * R::LENGTH as u64;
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
