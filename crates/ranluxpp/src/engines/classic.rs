//! Every engine that reads the windows' digits, as one stream of words.

use super::position::{ClassicPosition, MAX_GENERATORS, Windows};
use super::window_source::{States, WindowSource};
use crate::arithmetic::limbs;
use crate::cut::{self, Fraction, Layout, Number, Source};
use crate::kernel::GROUP;
use crate::list::List;
use crate::machine::{Machine, TABLE_BLOCKS};
use crate::{EngineKind, Luxury, Residue, Stream, U576, Window};

/// The words that the buffer holds: a group of Lüscher's blocks.
const CAPACITY: usize = GROUP * 96;

#[derive(Clone)]
pub(super) struct Classic {
    /// The words from `next` to the buffer's end are waiting.
    next: usize,
    buffer: [Fraction; CAPACITY],
    /// Where the buffer's first block starts.
    start: usize,
    origin: Origin,
    pub(super) source: WindowSource,
    /// About how many blocks were made since the last skip.
    run: usize,
    pub(super) kind: EngineKind,
    layout: Layout,
    pub(super) stream: Option<Stream>,
    /// CLHEP never returns a zero word.
    passes_zeros: bool,
    spare: List<u8, 5>,
}

/// What the buffer was filled from, and so how to find the position again.
#[derive(Clone)]
enum Origin {
    /// The blocks after these states.
    After(States),
    /// The rest of the block in which these windows had `used` words drawn. They are kept as they
    /// are, because a seeded window does not come back from its state.
    Windows { windows: Windows, used: usize },
}

impl Classic {
    /// The position is valid, and `luxury` is its multiplier. Inlined, so that the engine is
    /// built where it will live.
    #[inline(always)]
    pub(super) fn new(position: &ClassicPosition, luxury: Luxury) -> Self {
        let (kind, used) = (position.kind, position.used as usize);
        let blocks = kind.description().blocks;
        let ((layout, generators), length) = (blocks.shape(), position.block_length() as usize);
        let steps = steps_to_block_end(kind, layout, used);
        let mut engine = Self {
            next: CAPACITY - length + used,
            buffer: [Fraction::ZERO; CAPACITY],
            start: CAPACITY - length,
            origin: Origin::Windows {
                windows: position.windows,
                used,
            },
            source: WindowSource {
                machine: Machine::new(luxury),
                blocks,
                states: [Residue::ONE; MAX_GENERATORS],
                generators,
                length,
                p: position.p,
                ring: (position.ring + steps as u32) % 24,
                james: position
                    .james
                    .map(|(seed, count)| (seed, u128::from(count) + steps as u128)),
            },
            run: 0,
            kind,
            layout,
            stream: position.stream,
            passes_zeros: kind == EngineKind::ClhepRanluxpp,
            spare: position.spare,
        };
        for (generator, window) in position.windows.iter().enumerate() {
            let finished = window.after(steps);
            engine.source.states[generator] = finished.to_state();
            let turns = engine.buffer[engine.start..].chunks_exact_mut(generators);
            for (turn, word) in turns.zip(begun_block(layout, window, used, &finished)) {
                turn[generator] = word;
            }
        }
        engine
    }

    pub(super) fn position(&self) -> ClassicPosition {
        let source = &self.source;
        let drawn = self.next - self.start;
        let (begun, used) = match self.origin {
            Origin::Windows { .. } => (1, drawn),
            Origin::After(_) => (
                drawn.div_ceil(source.length),
                (drawn + source.length - 1) % source.length + 1,
            ),
        };
        let steps_to_end = steps_to_block_end(self.kind, self.layout, used);
        let windows = match &self.origin {
            Origin::Windows {
                windows,
                used: before,
            } => {
                let steps = steps_to_block_end(self.kind, self.layout, *before) - steps_to_end;
                windows.iter().map(|window| window.after(steps)).collect()
            }
            Origin::After(states) => {
                let factor = source
                    .machine
                    .after(Residue::steps_back(steps_to_end), begun);
                let states = states[..source.generators].iter();
                states.map(|&state| Window::of(&(state * factor))).collect()
            }
        };
        let blocks_ahead = (CAPACITY - self.start) / source.length - begun;
        let steps_ahead = blocks_ahead as u32 * source.p + steps_to_end as u32;
        let count = |(seed, steps): (u32, u128)| {
            Some((seed, u64::try_from(steps - u128::from(steps_ahead)).ok()?))
        };
        ClassicPosition {
            kind: self.kind,
            p: source.p,
            windows,
            used: used as u32,
            ring: (source.ring + 24 - steps_ahead % 24) % 24,
            spare: self.spare,
            stream: self.stream,
            james: source.james.and_then(count),
        }
    }

    #[inline]
    pub(super) fn next<N: Number>(&mut self) -> N {
        let index = self.next;
        let word = match self.buffer.get(index) {
            Some(&word) if word != Fraction::ZERO => {
                self.next = index + 1;
                word
            }
            _ => self.next_rarely(),
        };
        N::from_fraction(word, self.layout)
    }

    /// The buffer is empty, or its next word is zero.
    #[cold]
    #[inline(never)]
    fn next_rarely(&mut self) -> Fraction {
        loop {
            if self.next == CAPACITY {
                self.refill();
            }
            let word = self.buffer[self.next];
            self.next += 1;
            if word != Fraction::ZERO || !self.passes_zeros {
                return word;
            }
        }
    }

    pub(super) fn fill<N: Number>(&mut self, numbers: &mut [N]) {
        let mut rest = self.drain(numbers);
        let length = self.source.length;
        let batch = Machine::batch(self.source.generators) * length;
        if rest.len() >= 2 * batch && !self.passes_zeros {
            let direct;
            (direct, rest) = rest.split_at_mut(rest.len() - rest.len() % batch);
            self.source.make(direct);
            self.run = self.run.saturating_add(TABLE_BLOCKS);
            self.empty_buffer();
        }
        while !rest.is_empty() {
            if self.next == CAPACITY {
                self.refill();
            }
            rest = self.drain(rest);
        }
    }

    pub(super) fn next_bytes<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        self.fill_bytes(&mut bytes);
        bytes
    }

    /// Packs the integers with no padding.
    pub(super) fn fill_bytes(&mut self, bytes: &mut [u8]) {
        match self.layout.int_bits {
            24 => self.pack::<3>(bytes),
            32 => self.pack::<4>(bytes),
            _ => self.pack::<6>(bytes),
        }
    }

    fn pack<const SIZE: usize>(&mut self, bytes: &mut [u8]) {
        let (served, rest) = bytes.split_at_mut(self.spare.len().min(bytes.len()));
        let (spare, kept) = self.spare.split_at(served.len());
        served.copy_from_slice(spare);
        self.spare = kept.iter().copied().collect();

        let (words, part) = rest.as_chunks_mut::<SIZE>();
        for word in words {
            word.copy_from_slice(&self.next::<[u8; 8]>()[..SIZE]);
        }
        if !part.is_empty() {
            let word = self.next::<[u8; 8]>();
            part.copy_from_slice(&word[..part.len()]);
            self.spare = word[part.len()..SIZE].iter().copied().collect();
        }
    }

    /// Passes over words, zero or not.
    pub(super) fn skip(&mut self, mut words: U576) {
        self.next += words.take_up_to(CAPACITY - self.next);
        if words != U576::ZERO {
            let (blocks, rest) = words.in_groups_of(self.source.length);
            self.source.jump(blocks);
            self.run = 0;
            self.empty_buffer();
            if rest > 0 {
                self.refill();
                self.next += rest;
            }
        }
    }

    pub(super) fn skip_bytes(&mut self, mut bytes: U576) {
        let mut dropped = [0; 6];
        self.fill_bytes(&mut dropped[..bytes.take_up_to(self.spare.len())]);
        let (words, rest) = bytes.in_groups_of(self.layout.int_bits / 8);
        self.skip(words);
        self.fill_bytes(&mut dropped[..rest]);
    }

    pub(super) fn jump_blocks(&mut self, blocks: U576) {
        match blocks.checked_mul_add(self.source.length as u64, 0) {
            Some(words) => self.skip(words),
            None => (0..self.source.length).for_each(|_| self.skip(blocks)),
        }
    }

    /// Moves waiting words to the start of `numbers`, and returns the rest of it.
    fn drain<'a, N: Number>(&mut self, numbers: &'a mut [N]) -> &'a mut [N] {
        let (waiting, layout) = (&self.buffer[self.next..], self.layout);
        let mut count = waiting.len().min(numbers.len());
        // A fold, unlike `any`, is vectorised.
        if self.passes_zeros
            && waiting[..count]
                .iter()
                .fold(false, |any, &word| any | (word == Fraction::ZERO))
        {
            count = waiting
                .iter()
                .take_while(|&&word| word != Fraction::ZERO)
                .count();
            self.next += 1;
        }
        let (served, rest) = numbers.split_at_mut(count);
        for (number, &word) in served.iter_mut().zip(waiting) {
            *number = N::from_fraction(word, layout);
        }
        self.next += count;
        rest
    }

    fn refill(&mut self) {
        let length = self.source.length;
        let looks_ahead = self.source.machine.should_look_ahead(self.run);
        let blocks = if looks_ahead {
            let batch = Machine::batch(self.source.generators);
            CAPACITY / length / batch * batch
        } else {
            1
        };
        self.empty_buffer();
        self.start = CAPACITY - blocks * length;
        self.next = self.start;
        self.run = self.run.saturating_add(1);
        self.source.make(&mut self.buffer[self.start..]);
    }

    /// Stands at the end of the last block made.
    fn empty_buffer(&mut self) {
        (self.start, self.next) = (CAPACITY, CAPACITY);
        match &mut self.origin {
            Origin::After(states) if self.source.generators == 1 => {
                states[0] = self.source.states[0]
            }
            origin => *origin = Origin::After(self.source.states),
        }
    }
}

/// The words of the block that `finished` holds, of which `window` had drawn `used`.
fn begun_block(layout: Layout, window: &Window, used: usize, finished: &Window) -> [Fraction; 24] {
    let mut words = [Fraction::ZERO; 24];
    for (index, word) in words[..layout.count].iter_mut().enumerate() {
        let bits = limbs::field(finished.packed(), index * layout.width, layout.width);
        *word = Fraction::from_word(bits, layout);
    }
    if layout.source == Source::PaddedWindow {
        // The digits before the block, as far as the words still to come need them.
        let mut earlier = [0; 9];
        for (index, digit) in (used..24).zip(window.digits()) {
            limbs::set_field(&mut earlier, 24 * index, digit.into());
        }
        cut::pad(&earlier, finished.packed(), &mut words);
    }
    words
}

/// The steps from a window with `used` words drawn to the window that holds the whole block.
fn steps_to_block_end(kind: EngineKind, layout: Layout, used: usize) -> usize {
    if kind.is_stepped() {
        24 - used * layout.width / 24
    } else {
        0
    }
}
