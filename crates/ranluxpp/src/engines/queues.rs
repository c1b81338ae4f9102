//! The paper's three types of numbers, which take whole blocks from one state.
//!
//! While only one type is drawn, the kernel cuts the look-ahead for it. When another type needs
//! a block, the state goes back to the last block begun. The next look-ahead is then left uncut,
//! and each type cuts one block at a time from it.

use core::ops::Range;

use super::buffer::{Buffer, Buffered, Queued};
use super::position::{ResiduePosition, SpawnCounts};
use super::refill_size::RefillSize;
use super::residue_number::{DoubleCut, FloatCut, ResidueNumber, Uncut};
use crate::cut::{Cut, Number};
use crate::lcg::Lcg;
use crate::slot::Slot;
use crate::{Residue, Stream, U576};

/// The buffer is first, as in a window engine, so that `Engine` finds it without a branch.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Queues {
    pub(super) buffer: Buffer,
    /// The queue for which the look-ahead is cut.
    cut_for: Option<u8>,
    /// A bit for each queue that took a block since the look-ahead was made.
    recent_queues: u8,
    /// The blocks in the look-ahead, and how many of them, at its end, are still uncut.
    blocks: usize,
    uncut: usize,
    refill_size: RefillSize,
    /// The block before the look-ahead, and the last block made.
    before: Residue,
    state: [Residue; 1],
    pub(super) lcg: Lcg,
}

impl Buffered for Queues {
    #[inline(always)]
    fn buffer(&mut self) -> &mut Buffer {
        &mut self.buffer
    }
}

impl Queues {
    #[inline(always)]
    pub(super) fn new(stream: &Stream) -> Self {
        Self {
            lcg: Lcg::new(stream.luxury()),
            buffer: Buffer::EMPTY,
            cut_for: None,
            recent_queues: 0,
            blocks: 0,
            uncut: 0,
            refill_size: RefillSize::default(),
            before: Residue::ONE,
            state: [stream.origin()],
        }
    }

    /// Goes to the start of a stream that has the same multiplier.
    #[inline]
    pub(super) fn restart(&mut self, stream: &Stream) {
        self.buffer.clear();
        (self.cut_for, self.recent_queues, self.uncut) = (None, 0, 0);
        self.refill_size = RefillSize::default();
        self.state = [stream.origin()];
    }

    /// Moves a new generator to `position`.
    pub(super) fn resume(&mut self, position: &ResiduePosition) {
        self.state = [position.state];
        let doubles = position.doubles.iter();
        self.restore(doubles.map(|&word| f64::from_word(word, DoubleCut::LAYOUT)));
        let floats = position.floats.iter();
        self.restore(floats.map(|&word| f32::from_word(word.into(), FloatCut::LAYOUT)));
        self.restore(position.bytes.iter().copied());
    }

    fn restore<T: ResidueNumber>(&mut self, numbers: impl ExactSizeIterator<Item = T>) {
        for (slot, number) in self.offer_reserved(numbers.len()).iter_mut().zip(numbers) {
            *slot = number;
        }
    }

    pub(super) fn position(&self, stream: &Stream, spawn_counts: SpawnCounts) -> ResiduePosition {
        let doubles = self.rest_of_block::<f64>().iter();
        let floats = self.rest_of_block::<f32>().iter();
        ResiduePosition {
            stream: *stream,
            spawn_counts,
            state: self.last_block_begun(),
            doubles: doubles
                .map(|&double| (double * (1_u64 << 52) as f64) as u64)
                .collect(),
            floats: floats
                .map(|&float| (float * (1 << 24) as f32) as u32)
                .collect(),
            bytes: self.rest_of_block::<u8>().iter().copied().collect(),
        }
    }

    #[inline(always)]
    pub(super) fn next<T: ResidueNumber>(&mut self) -> T {
        self.take(|queues| [queues.refill_and_next()])[0]
    }

    /// The queue is empty.
    #[cold]
    #[inline(never)]
    pub(super) fn refill_and_next<T: ResidueNumber>(&mut self) -> T {
        let number = self.refill::<T>(1)[0];
        self.buffer.advance::<T>(1);
        number
    }

    #[inline(always)]
    pub(super) fn next_bytes<const N: usize>(&mut self) -> [u8; N] {
        self.take(Self::refill_and_next_bytes)
    }

    #[cold]
    #[inline(never)]
    fn refill_and_next_bytes<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        if self.buffer.queue::<u8>().is_empty() {
            bytes.copy_from_slice(&self.refill::<u8>(1)[..N]);
            self.buffer.advance::<u8>(N);
        } else {
            self.fill_many(Slot::over(&mut bytes));
        }
        bytes
    }

    #[inline(always)]
    pub(super) fn fill<T: ResidueNumber>(&mut self, numbers: &mut [Slot<T>]) {
        match numbers {
            [number] => number.set(self.next()),
            _ => self.fill_many(numbers),
        }
    }

    #[inline(never)]
    pub(super) fn fill_many<T: ResidueNumber>(&mut self, numbers: &mut [Slot<T>]) {
        let rest = self.buffer.drain(numbers, Slot::set_all);
        let blocks = self.claim_direct(rest.len() / T::PER_BLOCK);
        let (direct, mut rest) = rest.split_at_mut(blocks * T::PER_BLOCK);
        if blocks > 0 {
            T::make(&self.lcg, &mut self.state, direct);
        }
        while !rest.is_empty() {
            self.refill::<T>(rest.len().div_ceil(T::PER_BLOCK));
            rest = self.buffer.drain(rest, Slot::set_all);
        }
    }

    /// Takes eight bytes for each word.
    pub(super) fn fill_words(&mut self, words: &mut [Slot<u64>]) {
        let mut rest = self.drain_words(words);
        // After an odd number of bytes, words straddle the blocks.
        if self.buffer.waiting::<u8>().is_empty() {
            let direct;
            (direct, rest) = rest.split_at_mut(self.claim_direct(rest.len() / 9) * 9);
            if !direct.is_empty() {
                self.lcg.fill::<Uncut, _, 1>(&mut self.state, direct);
            }
        }
        while let [first, others @ ..] = rest {
            first.set(u64::from_le_bytes(self.next_bytes()));
            rest = self.drain_words(others);
        }
    }

    fn drain_words<'a>(&mut self, words: &'a mut [Slot<u64>]) -> &'a mut [Slot<u64>] {
        let (waiting, _) = self.buffer.waiting::<u8>().as_chunks();
        let (served, rest) = words.split_at_mut(waiting.len().min(words.len()));
        for (word, &bytes) in served.iter_mut().zip(waiting) {
            word.set(u64::from_le_bytes(bytes));
        }
        self.buffer.advance::<u8>(8 * served.len());
        rest
    }

    pub(super) fn skip<T: ResidueNumber>(&mut self, mut count: U576) {
        let waiting = self.buffer.waiting::<T>().len();
        self.buffer.advance::<T>(count.take_up_to(waiting));
        if count != U576::ZERO {
            let (blocks, rest) = count.in_groups_of(T::PER_BLOCK);
            self.drop_look_ahead();
            self.state = [self.lcg.luxury.power(blocks, Some(self.state[0]))];
            self.refill_size = RefillSize::default();
            if rest > 0 {
                self.refill::<T>(1);
                self.buffer.advance::<T>(rest);
            }
        }
    }

    /// Multiplies the state, and drops what is left of every begun block.
    pub(super) fn jump(&mut self, factor: Residue) {
        self.drop_look_ahead();
        self.buffer.clear();
        self.state = [self.state[0] * factor];
        self.refill_size = RefillSize::default();
    }

    /// How many of `wanted` blocks to make straight from `state`, for a queue that is empty.
    fn claim_direct(&mut self, wanted: usize) -> usize {
        let blocks = self.refill_size.direct(wanted, 1);
        if blocks > 0 {
            self.drop_look_ahead();
        }
        blocks
    }

    /// Refills the empty queue of `T`, whose caller needs `wanted` blocks, and returns its numbers.
    #[inline(always)]
    fn refill<T: ResidueNumber>(&mut self, wanted: usize) -> &[T] {
        if self.uncut == 0 {
            self.look_ahead::<T>(wanted);
        }
        self.cut_next::<T>();
        self.buffer.waiting()
    }

    /// Replaces the queue of `T` by the next uncut block, if there is one. No other queue changes.
    #[inline(always)]
    pub(super) fn cut_next<T: ResidueNumber>(&mut self) -> Option<&[T]> {
        let start = u8::AHEAD_END - self.uncut * u8::PER_BLOCK;
        self.uncut = self.uncut.checked_sub(1)?;
        self.recent_queues |= 1 << T::QUEUE;
        let numbers = T::cut(self.buffer.slots()[start..].first_chunk()?);
        let slots = self.offer_reserved(T::PER_BLOCK);
        slots.copy_from_slice(numbers.as_ref());
        Some(slots)
    }

    /// Makes the next blocks: for `T` alone, unless other types have taken some of late. No block
    /// is uncut, and the queue of `T` is empty.
    #[inline(never)]
    fn look_ahead<T: ResidueNumber>(&mut self, wanted: usize) {
        if self
            .cut_for
            .is_some_and(|cut_for| usize::from(cut_for) != T::QUEUE)
        {
            self.drop_look_ahead();
        }
        self.cut_for = None;
        self.recent_queues |= 1 << T::QUEUE;
        let alone = self.recent_queues == 1 << T::QUEUE;
        let most = if alone {
            T::MOST_BLOCKS
        } else {
            u8::MOST_BLOCKS
        };
        let blocks = self.refill_size.blocks(self.lcg.kernel, wanted, most);
        let (buffer, lcg, state) = (&mut self.buffer, &self.lcg, &mut self.state);
        if blocks == 1 {
            return T::make(
                lcg,
                state,
                Slot::over(buffer.offer(last::<T>(1, T::RESERVED_END))),
            );
        }
        (self.before, self.blocks, self.recent_queues) = (state[0], blocks, 1 << T::QUEUE);
        if alone {
            self.cut_for = Some(T::QUEUE as u8);
            T::make(
                lcg,
                state,
                Slot::over(buffer.offer(last::<T>(blocks, T::AHEAD_END))),
            );
        } else {
            self.uncut = blocks;
            let slots = last::<u8>(blocks, u8::AHEAD_END);
            u8::make(lcg, state, Slot::over(&mut buffer.slots_mut()[slots]));
        }
    }

    /// Goes back to the last block begun, with every queue in its reserved slots.
    #[inline]
    fn drop_look_ahead(&mut self) {
        if self.blocks_not_begun() > 0 {
            self.state = [self.last_block_begun()];
            // Blocks were made for nothing, so the next look-ahead starts small again.
            self.refill_size = RefillSize::default();
        }
        match self.cut_for.take().map(usize::from) {
            Some(f64::QUEUE) => self.move_to_reserved::<f64>(),
            Some(f32::QUEUE) => self.move_to_reserved::<f32>(),
            Some(_) => self.move_to_reserved::<u8>(),
            None => self.uncut = 0,
        }
    }

    fn move_to_reserved<T: ResidueNumber>(&mut self) {
        let (start, count) = (
            self.buffer.queue::<T>().start,
            self.rest_of_block::<T>().len(),
        );
        if count > 0 {
            let slots = self.buffer.slots_mut::<T>();
            slots.copy_within(start..start + count, T::RESERVED_END - count);
        }
        self.offer_reserved::<T>(count);
    }

    #[inline(always)]
    fn offer_reserved<T: ResidueNumber>(&mut self, count: usize) -> &mut [T] {
        self.buffer.offer(T::RESERVED_END - count..T::RESERVED_END)
    }

    /// What `T` has left of the block that it began.
    fn rest_of_block<T: ResidueNumber>(&self) -> &[T] {
        let waiting = self.buffer.waiting();
        &waiting[..waiting.len() % T::PER_BLOCK]
    }

    /// Between calls, only the queue for which the look-ahead is cut can hold whole blocks.
    #[inline]
    fn blocks_not_begun(&self) -> usize {
        self.uncut
            + self.buffer.waiting::<f64>().len() / f64::PER_BLOCK
            + self.buffer.waiting::<f32>().len() / f32::PER_BLOCK
            + self.buffer.waiting::<u8>().len() / u8::PER_BLOCK
    }

    fn last_block_begun(&self) -> Residue {
        match self.blocks_not_begun() {
            0 => self.state[0],
            left if self.uncut > 0 && left < self.blocks => {
                let start = u8::AHEAD_END - (left + 1) * u8::PER_BLOCK;
                let (limbs, _) = self.buffer.slots::<u8>()[start..].as_chunks();
                Residue(core::array::from_fn(|index| {
                    u64::from_le_bytes(limbs[index])
                }))
            }
            left => (self.lcg.luxury).power((self.blocks - left).into(), Some(self.before)),
        }
    }
}

/// The slots of `blocks` blocks that end at the slot `end`.
#[inline(always)]
fn last<T: ResidueNumber>(blocks: usize, end: usize) -> Range<usize> {
    end - blocks * T::PER_BLOCK..end
}
