//! Every engine that reads the windows' digits, as one stream of words. All types are drawn from
//! the buffer's queue of doubles.

mod bytes;
mod resume;
mod source;
mod word;

use bytes::Spare;
use resume::BufferStart;
use source::WindowSource;
use word::{FromWord, WordWidths};

use super::buffer::{Buffer, Buffered, CAPACITY};
use super::refill_size::RefillSize;
use crate::slot::Slot;
use crate::{EngineKind, Stream, U576};

/// The buffer is first, as in the paper's generator, so that `Engine` finds it without a branch.
#[derive(Clone)]
#[repr(C)]
pub(super) struct WindowEngine {
    pub(super) buffer: Buffer,
    pub(super) widths: WordWidths,
    spare: Spare,
    skips_zeros: bool,
    /// The words at the buffer's end that are kept out of its queue, because one of them is a zero
    /// to skip. The usual draw then needs no test for zero.
    withheld: usize,
    /// How many blocks the buffer was filled with. They run to its end.
    blocks: usize,
    refill_size: RefillSize,
    pub(super) kind: EngineKind,
    pub(super) source: WindowSource,
    buffer_start: BufferStart,
    pub(super) stream: Option<Stream>,
}

impl Buffered for WindowEngine {
    #[inline(always)]
    fn buffer(&mut self) -> &mut Buffer {
        &mut self.buffer
    }
}

impl WindowEngine {
    #[inline(always)]
    pub(super) fn next<N: FromWord>(&mut self) -> N {
        let [word] = self.take(|windowed| [windowed.refill_and_next(1)]);
        N::from_double(word, self.widths)
    }

    /// The next integer, even if it is a zero that `next` would skip.
    #[inline(always)]
    pub(super) fn next_int_or_zero(&mut self) -> u64 {
        let [word] = self.take(|windowed| [windowed.refill_and_next_or_zero(1)]);
        u64::from_double(word, self.widths)
    }

    /// The queue is empty, and the caller needs `wanted` words.
    #[cold]
    #[inline(never)]
    pub(super) fn refill_and_next(&mut self, wanted: usize) -> f64 {
        loop {
            let word = self.refill_and_next_or_zero(wanted);
            if word != 0.0 || !self.skips_zeros {
                return word;
            }
        }
    }

    #[cold]
    fn refill_and_next_or_zero(&mut self, wanted: usize) -> f64 {
        let left = match self.words_left() {
            0 => self.refill(wanted),
            left => left,
        };
        self.offer(left - 1);
        self.buffer.slots()[CAPACITY - left]
    }

    #[inline(never)]
    pub(super) fn fill<N: FromWord>(&mut self, numbers: &mut [Slot<N>]) {
        let widths = self.widths;
        let convert = |word| N::from_double(word, widths);
        let mut rest = self.drain(numbers, convert);
        if rest.len() >= CAPACITY / 2 && !self.skips_zeros {
            let length = self.source.length;
            let blocks = self
                .refill_size
                .direct(rest.len() / length, self.source.generators);
            let direct;
            (direct, rest) = rest.split_at_mut(blocks * length);
            if !direct.is_empty() {
                self.source.make(direct);
                self.empty_buffer();
            }
        }
        self.fill_from_buffer(rest, convert);
    }

    fn fill_from_buffer<T: Copy>(
        &mut self,
        numbers: &mut [Slot<T>],
        convert: impl Fn(f64) -> T + Copy,
    ) {
        let mut rest = numbers;
        while let [first, others @ ..] = self.drain(rest, convert) {
            first.set(convert(self.refill_and_next(1 + others.len())));
            rest = others;
        }
    }

    /// Moves waiting words to the start of `numbers`, and returns the rest of it.
    #[inline(always)]
    fn drain<'a, T: Copy>(
        &mut self,
        numbers: &'a mut [Slot<T>],
        convert: impl Fn(f64) -> T,
    ) -> &'a mut [Slot<T>] {
        let waiting = self.buffer.waiting::<f64>();
        let (served, rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        for (number, &word) in served.iter_mut().zip(waiting) {
            number.set(convert(word));
        }
        self.buffer.advance::<f64>(served.len());
        rest
    }

    /// Passes over words, zero or not.
    pub(super) fn skip(&mut self, mut words: U576) {
        let left = self.words_left();
        self.offer(left - words.take_up_to(left));
        if words != U576::ZERO {
            let (blocks, rest) = words.in_groups_of(self.source.length);
            self.source.jump(blocks);
            self.refill_size = RefillSize::default();
            self.empty_buffer();
            if rest > 0 {
                let made = self.refill(1);
                self.offer(made - rest);
            }
        }
    }

    pub(super) fn jump_blocks(&mut self, blocks: U576) {
        match blocks.checked_mul_add(self.source.length as u64, 0) {
            Some(words) => self.skip(words),
            None => (0..self.source.length).for_each(|_| self.skip(blocks)),
        }
    }

    fn words_left(&self) -> usize {
        self.withheld + self.buffer.waiting::<f64>().len()
    }

    /// Makes the buffer's `last` words the next to be drawn.
    fn offer(&mut self, last: usize) {
        let words = &self.buffer.slots::<f64>()[CAPACITY - last..];
        // A fold, unlike `any`, is vectorised.
        let has_zero = || words.iter().fold(false, |any, &word| any | (word == 0.0));
        self.withheld = if self.skips_zeros && has_zero() {
            last
        } else {
            0
        };
        self.buffer
            .offer::<f64>(CAPACITY - last + self.withheld..CAPACITY);
    }

    /// Makes the next blocks for a caller who needs `wanted` words, and returns how many it made.
    fn refill(&mut self, wanted: usize) -> usize {
        self.empty_buffer();
        let WindowSource {
            length,
            most_blocks,
            ..
        } = self.source;
        let wanted = if wanted <= length {
            1
        } else {
            wanted.div_ceil(length)
        };
        self.blocks = self
            .refill_size
            .blocks(self.source.machine.kernel, wanted, most_blocks);
        let words = self.blocks * length;
        self.source
            .make::<f64>(Slot::over(&mut self.buffer.slots_mut()[CAPACITY - words..]));
        words
    }

    /// Stands at the end of the last block made. No word is left.
    fn empty_buffer(&mut self) {
        self.blocks = 0;
        let made = &self.source.states;
        match (&mut self.buffer_start, self.source.generators) {
            (BufferStart::After(states), 1) => states[0] = made[0],
            (BufferStart::After(states), count) => states[..count].copy_from_slice(&made[..count]),
            (buffer_start, _) => *buffer_start = BufferStart::After(*made),
        }
    }
}
