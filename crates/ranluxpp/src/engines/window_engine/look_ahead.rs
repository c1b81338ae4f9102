//! The words that follow a position, made in advance. Every window engine draws from one of these,
//! and so do the relink libraries, which keep floats as floats and have room for more of them.

// Other crates can name a `Word`, but have no need of the traits behind it.
#![allow(private_bounds)]

use core::marker::PhantomData;
use core::slice;

use crate::cut::{self, Cut, Number, PADDING_LAG, PaddedDigits, Unrounded};
use crate::engines::buffer::{Buffer, Buffered, CAPACITY, Queued};
use crate::engines::position::WindowPosition;
use crate::engines::refill_size::RefillSize;
use crate::engines::table::shape::{
    AllDigits, AllWords, DigitsButLast, MAX_GENERATORS, Shape, WordsButLast, WordsTop32,
};
use crate::lcg::Lcg;
use crate::slot::Slot;
use crate::{Luxury, Residue, U576, Window};

/// A type in which words can wait.
pub trait Word: Number + Queued + PartialEq + Send + 'static {}

impl Word for f32 {}
impl Word for f64 {}
impl Word for Unrounded {}

/// Its buffer has the size of so many `DOUBLES`, and the words run to that buffer's end.
#[derive(Clone)]
#[repr(C)]
pub struct LookAhead<W, const DOUBLES: usize> {
    pub(in crate::engines) buffer: Buffer<DOUBLES>,
    word: PhantomData<W>,
    skips_zeros: bool,
    shape: Shape,
    /// The words in a block, over all generators.
    length: usize,
    /// The words at the buffer's end that are kept out of its queue, because one of them is a zero
    /// to skip. The usual draw then needs no test for zero.
    withheld: usize,
    /// The blocks made since the start, with the one that was begun there. It lasts for centuries.
    blocks: u64,
    refill_size: RefillSize,
    pub(in crate::engines) lcg: Lcg,
    /// The last block made.
    states: [Residue; MAX_GENERATORS],
}

impl Buffered for LookAhead<f64, CAPACITY> {
    #[inline(always)]
    fn buffer(&mut self) -> &mut Buffer {
        &mut self.buffer
    }
}

impl<W: Word, const DOUBLES: usize> LookAhead<W, DOUBLES> {
    const END: usize = DOUBLES * size_of::<f64>() / size_of::<W>();

    /// One for the engine of `position`. It is of no use before it is [started](Self::start).
    #[inline(always)]
    pub fn new<const MOST: usize>(position: &WindowPosition<MOST>) -> Self {
        Self {
            buffer: Buffer::EMPTY,
            word: PhantomData,
            skips_zeros: position.kind.skips_zeros(),
            shape: position.kind.description().shape,
            length: position.kind.block_length(),
            withheld: 0,
            blocks: 0,
            refill_size: RefillSize::default(),
            lcg: Lcg::new(Luxury::from_p(position.p).unwrap_or_default()),
            states: [Residue([0; 9]); MAX_GENERATORS],
        }
    }

    /// Goes to a valid position of the same engine: it makes the steps to the end of the block that
    /// is begun there, and offers its rest.
    #[inline(never)]
    pub fn start<const MOST: usize>(&mut self, position: &WindowPosition<MOST>) {
        if self.lcg.luxury.p() != Some(position.p) {
            self.lcg = Lcg::new(Luxury::from_p(position.p).unwrap_or_default());
        }
        let (used, (layout, generators)) = (position.used as usize, self.shape.parts());
        let turns = used >> generators.ilog2()..layout.count;
        let block = &mut self.buffer.slots_mut::<W>()[Self::END - self.length..];
        let steps = position.steps_left_in_block();
        for (generator, begun) in position.windows.iter().enumerate() {
            let finished = (steps > 0).then(|| begun.after(steps));
            let finished = finished.as_ref().unwrap_or(begun);
            self.states[generator] = finished.to_state();
            let mut cut = |words: &[u64], layout| {
                for turn in turns.clone() {
                    block[turn * generators + generator] = W::from_word(words[turn], layout);
                }
            };
            match layout.width {
                24 => cut(&finished.digits().map(u64::from), AllDigits::LAYOUT),
                _ => cut(&finished.words(), AllWords::LAYOUT),
            }
            if self.shape == Shape::Padded {
                let mut digits = [begun.digits(), finished.digits()];
                digits[1].copy_within(used.., 0);
                let digits = &digits.as_flattened()[24 - PADDING_LAG..];
                cut::pad(digits, Slot::over(&mut block[used..]));
            }
        }
        (self.blocks, self.refill_size) = (1, RefillSize::default());
        self.offer(self.length - used);
    }

    /// The words drawn since the start, where `used` words of a block had been drawn.
    pub(super) fn drawn(&self, used: u32) -> u128 {
        let made = u128::from(self.blocks) * self.length as u128;
        made - u128::from(used) - self.words_left() as u128
    }

    /// Moves the position at which this started to the present one.
    #[inline(always)]
    pub fn catch_up<const MOST: usize>(&self, position: &mut WindowPosition<MOST>) {
        let steps = position.count_words(self.drawn(position.used));
        if steps == 0 || position.kind.is_stepped() || self.words_left() >= self.length {
            return position.make_steps(steps);
        }
        // The windows are those of the last block made, which saves their products.
        position.count_steps(steps);
        for (window, state) in position.windows.iter_mut().zip(&self.states) {
            *window = Window::of(state);
        }
    }

    /// Draws `count` words, if so many are waiting.
    #[inline(always)]
    pub fn take_waiting(&mut self, count: usize) -> Option<&[W]> {
        let start = self.buffer.queue::<W>().start;
        if start > Self::END.checked_sub(count)? {
            return None;
        }
        self.buffer.advance::<W>(count);
        Some(&self.buffer.slots()[start..][..count])
    }

    /// The queue is empty, and the caller needs `wanted` words.
    #[cold]
    #[inline(never)]
    pub(in crate::engines) fn refill_and_next(&mut self, wanted: usize) -> W {
        loop {
            let word = self.refill_and_next_or_zero(wanted);
            if word != W::default() || !self.skips_zeros {
                return word;
            }
        }
    }

    #[cold]
    pub(super) fn refill_and_next_or_zero(&mut self, wanted: usize) -> W {
        let left = match self.words_left() {
            0 => self.refill(wanted),
            left => left,
        };
        self.offer(left - 1);
        self.buffer.slots()[Self::END - left]
    }

    /// Draws the next words.
    #[inline(always)]
    pub fn fill(&mut self, numbers: &mut [Slot<W>]) {
        self.fill_as(numbers, Slot::set_all);
    }

    /// The same for another type, which `copy` makes of the words that are waiting.
    #[inline(always)]
    pub(super) fn fill_as<N: Number>(
        &mut self,
        numbers: &mut [Slot<N>],
        copy: impl Fn(&mut [Slot<N>], &[W]) + Copy,
    ) {
        let mut rest = self.buffer.drain(numbers, copy);
        if rest.len() >= CAPACITY / 2 && !self.skips_zeros {
            let generators = self.shape.parts().1;
            let blocks = self
                .refill_size
                .direct(rest.len() / self.length, generators);
            let direct;
            (direct, rest) = rest.split_at_mut(blocks * self.length);
            make(&self.lcg, self.shape, &mut self.states, direct);
            self.blocks += blocks as u64;
        }
        if !rest.is_empty() {
            self.fill_from_buffer(rest, copy);
        }
    }

    #[inline(always)]
    pub(super) fn fill_from_buffer<T: Copy>(
        &mut self,
        numbers: &mut [Slot<T>],
        copy: impl Fn(&mut [Slot<T>], &[W]) + Copy,
    ) {
        let mut rest = numbers;
        while let [first, others @ ..] = self.buffer.drain(rest, copy) {
            let word = self.refill_and_next(1 + others.len());
            copy(slice::from_mut(first), &[word]);
            rest = others;
        }
    }

    /// Passes over as many of `words` as have been made, and takes them off that count.
    pub(super) fn pass_over(&mut self, words: &mut U576) {
        let left = self.words_left();
        self.offer(left - words.take_up_to(left));
    }

    fn words_left(&self) -> usize {
        self.withheld + self.buffer.waiting::<W>().len()
    }

    /// Makes the buffer's `last` words the next to be drawn.
    #[inline]
    fn offer(&mut self, last: usize) {
        let words = &self.buffer.slots::<W>()[Self::END - last..];
        // A fold, unlike `any`, is vectorised.
        let is_zero = |&word: &W| word == W::default();
        let has_zero = || words.iter().map(is_zero).fold(false, |any, is| any | is);
        self.withheld = last * usize::from(self.skips_zeros && has_zero());
        (self.buffer).offer::<W>(Self::END - last + self.withheld..Self::END);
    }

    /// Makes the next blocks for a caller who needs `wanted` words, and returns how many it made.
    fn refill(&mut self, wanted: usize) -> usize {
        let most = 1 << (Self::END / self.length).ilog2();
        let wanted = wanted.div_ceil(self.length);
        let blocks = self.refill_size.blocks(self.lcg.kernel, wanted, most);
        let words =
            Slot::over(&mut self.buffer.slots_mut::<W>()[Self::END - blocks * self.length..]);
        make(&self.lcg, self.shape, &mut self.states, words);
        self.blocks += blocks as u64;
        words.len()
    }
}

/// Fills `numbers` with the whole blocks after `states`.
fn make<N: Number>(lcg: &Lcg, shape: Shape, states: &mut [Residue], numbers: &mut [Slot<N>]) {
    #[inline(never)]
    fn make_as<C: Cut, N: Number, const G: usize>(
        lcg: &Lcg,
        states: &mut [Residue],
        numbers: &mut [Slot<N>],
    ) {
        lcg.fill::<C, N, G>(&mut states.as_chunks_mut().0[0], numbers);
    }

    let make = match shape {
        Shape::Padded => make_as::<PaddedDigits, N, 1>,
        Shape::AllDigits => make_as::<AllDigits, N, 1>,
        Shape::DigitsButLast => make_as::<DigitsButLast, N, 1>,
        Shape::AllWords => make_as::<AllWords, N, 1>,
        Shape::WordsButLast => make_as::<WordsButLast, N, 1>,
        Shape::WordsTop32 => make_as::<WordsTop32, N, 1>,
        Shape::DigitsOf4 => make_as::<AllDigits, N, 4>,
        Shape::DigitsOf8 => make_as::<AllDigits, N, 8>,
        Shape::DigitsOf16 => make_as::<AllDigits, N, 16>,
        Shape::WordsOf4 => make_as::<AllWords, N, 4>,
        Shape::Residue => unreachable!("the paper's engines are `Ranluxpp`"),
    };
    make(lcg, states, numbers);
}
