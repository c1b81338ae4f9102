//! The paper's three kinds of numbers, which take whole blocks from one state.
//!
//! A kind that keeps asking gets several blocks at a time. When another kind asks, the blocks
//! that the first has not begun are handed back, so the look-ahead never shows.

use super::position::PaperPosition;
use crate::cut::{Cut, Number, StateWords};
use crate::kernel::GROUP;
use crate::machine::{Machine, TABLE_BLOCKS};
use crate::{Residue, Stream, U576};

/// The blocks that a queue holds.
const LOOK_AHEAD: usize = 2 * GROUP;

pub(super) type DoubleCut = StateWords<52, 11>;
type FloatCut = StateWords<24, 24>;
type WordCut = StateWords<64, 9>;

/// A queue's numbers run to its buffer's end, so that a draw needs only one comparison.
#[derive(Clone)]
pub(super) struct Buffers {
    doubles: [f64; f64::CAPACITY],
    floats: [f32; f32::CAPACITY],
    bytes: [u8; u8::CAPACITY],
}

pub(super) trait Kind: Copy {
    const QUEUE: usize;
    const PER_BLOCK: usize;
    const CAPACITY: usize = LOOK_AHEAD * Self::PER_BLOCK;

    fn buffer(buffers: &mut Buffers) -> &mut [Self];
    fn make(machine: &mut Machine, state: &mut [Residue; 1], blocks: &mut [Self]);
}

impl Kind for f64 {
    const QUEUE: usize = 0;
    const PER_BLOCK: usize = 11;

    #[inline]
    fn buffer(buffers: &mut Buffers) -> &mut [Self] {
        &mut buffers.doubles
    }

    fn make(machine: &mut Machine, state: &mut [Residue; 1], blocks: &mut [Self]) {
        machine.fill::<DoubleCut, _, 1>(state, blocks);
    }
}

impl Kind for f32 {
    const QUEUE: usize = 1;
    const PER_BLOCK: usize = 24;

    #[inline]
    fn buffer(buffers: &mut Buffers) -> &mut [Self] {
        &mut buffers.floats
    }

    fn make(machine: &mut Machine, state: &mut [Residue; 1], blocks: &mut [Self]) {
        machine.fill::<FloatCut, _, 1>(state, blocks);
    }
}

impl Kind for u8 {
    const QUEUE: usize = 2;
    const PER_BLOCK: usize = 72;

    #[inline]
    fn buffer(buffers: &mut Buffers) -> &mut [Self] {
        &mut buffers.bytes
    }

    fn make(machine: &mut Machine, state: &mut [Residue; 1], blocks: &mut [Self]) {
        machine.fill::<WordCut, [u8; 8], 1>(state, blocks.as_chunks_mut().0);
    }
}

#[derive(Clone)]
pub(super) struct Queues {
    /// The index of each queue's next number.
    next: [usize; 3],
    buffers: Buffers,
    pub(super) machine: Machine,
    /// The last block made.
    state: [Residue; 1],
    /// The queue that got the last block, and about how many it got in a row.
    owner: usize,
    run: usize,
    /// While the owner's whole buffer is in use: the state before its first block.
    before_look_ahead: Option<Residue>,
}

impl Queues {
    const EMPTY: [usize; 3] = [f64::CAPACITY, f32::CAPACITY, u8::CAPACITY];
    const PER_BLOCK: [usize; 3] = [f64::PER_BLOCK, f32::PER_BLOCK, u8::PER_BLOCK];

    #[inline(always)]
    pub(super) fn new(stream: &Stream) -> Self {
        Self {
            next: Self::EMPTY,
            buffers: Buffers {
                doubles: [0.0; _],
                floats: [0.0; _],
                bytes: [0; _],
            },
            machine: Machine::new(stream.luxury()),
            state: [stream.origin()],
            owner: 0,
            run: 0,
            before_look_ahead: None,
        }
    }

    pub(super) fn from_position(position: &PaperPosition) -> Self {
        let mut queues = Self::new(&position.stream);
        queues.state = [position.state];
        let doubles = position.doubles.iter();
        queues.restore(doubles.map(|&word| f64::from_word(word, DoubleCut::LAYOUT)));
        let floats = position.floats.iter();
        queues.restore(floats.map(|&word| f32::from_word(word.into(), FloatCut::LAYOUT)));
        queues.restore(position.bytes.iter().copied());
        queues
    }

    fn restore<K: Kind>(&mut self, numbers: impl ExactSizeIterator<Item = K>) {
        self.next[K::QUEUE] = K::CAPACITY - numbers.len();
        for (slot, number) in self.waiting::<K>().iter_mut().zip(numbers) {
            *slot = number;
        }
    }

    pub(super) fn position(&self, stream: &Stream) -> PaperPosition {
        let begun = |queue: usize| {
            let next = self.next[queue];
            next..next.next_multiple_of(Self::PER_BLOCK[queue])
        };
        let doubles = self.buffers.doubles[begun(f64::QUEUE)].iter();
        let floats = self.buffers.floats[begun(f32::QUEUE)].iter();
        let bytes = self.buffers.bytes[begun(u8::QUEUE)].iter();
        PaperPosition {
            stream: *stream,
            state: self.last_block_begun(),
            doubles: doubles
                .map(|&double| (double * (1_u64 << 52) as f64) as u64)
                .collect(),
            floats: floats
                .map(|&float| (float * (1 << 24) as f32) as u32)
                .collect(),
            bytes: bytes.copied().collect(),
        }
    }

    #[inline]
    pub(super) fn next<K: Kind>(&mut self) -> K {
        let index = self.next[K::QUEUE];
        match K::buffer(&mut self.buffers).get(index) {
            Some(&number) => {
                self.next[K::QUEUE] = index + 1;
                number
            }
            None => self.next_after_refill(),
        }
    }

    #[cold]
    #[inline(never)]
    fn next_after_refill<K: Kind>(&mut self) -> K {
        let index = self.refill::<K>();
        self.next[K::QUEUE] = index + 1;
        K::buffer(&mut self.buffers)[index]
    }

    #[inline]
    pub(super) fn next_bytes<const N: usize>(&mut self) -> [u8; N] {
        let index = self.next[u8::QUEUE];
        if index <= u8::CAPACITY - N {
            self.next[u8::QUEUE] = index + N;
            return core::array::from_fn(|offset| self.buffers.bytes[index..index + N][offset]);
        }
        self.next_bytes_after_refill()
    }

    #[cold]
    #[inline(never)]
    fn next_bytes_after_refill<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        self.fill(&mut bytes);
        bytes
    }

    pub(super) fn fill<K: Kind>(&mut self, numbers: &mut [K]) {
        let rest = self.drain(numbers);
        let blocks = self.claim_direct::<K>(rest.len() / K::PER_BLOCK);
        let (direct, mut rest) = rest.split_at_mut(blocks * K::PER_BLOCK);
        if !direct.is_empty() {
            K::make(&mut self.machine, &mut self.state, direct);
        }
        while !rest.is_empty() {
            self.refill::<K>();
            rest = self.drain(rest);
        }
    }

    /// Takes eight bytes for each word.
    pub(super) fn fill_words(&mut self, words: &mut [u64]) {
        let mut rest = self.drain_words(words);
        // After an odd number of bytes, words straddle the blocks.
        if self.waiting::<u8>().is_empty() {
            let direct;
            (direct, rest) = rest.split_at_mut(self.claim_direct::<u8>(rest.len() / 9) * 9);
            self.machine.fill::<WordCut, _, 1>(&mut self.state, direct);
        }
        while let [first, others @ ..] = rest {
            *first = u64::from_le_bytes(self.next_bytes());
            rest = self.drain_words(others);
        }
    }

    pub(super) fn skip<K: Kind>(&mut self, mut count: U576) {
        self.next[K::QUEUE] += count.take_up_to(self.waiting::<K>().len());
        if count != U576::ZERO {
            let (blocks, rest) = count.in_groups_of(K::PER_BLOCK);
            self.claim::<K>();
            self.machine.jump(&mut self.state, blocks);
            self.run = 0;
            if rest > 0 {
                self.next[K::QUEUE] = self.refill::<K>() + rest;
            }
        }
    }

    /// Multiplies the state, and drops what is left of every begun block.
    pub(super) fn jump(&mut self, factor: Residue) {
        self.state = [self.last_block_begun() * factor];
        (self.next, self.run, self.before_look_ahead) = (Self::EMPTY, 0, None);
    }

    fn waiting<K: Kind>(&mut self) -> &mut [K] {
        &mut K::buffer(&mut self.buffers)[self.next[K::QUEUE]..]
    }

    /// Moves waiting numbers to the start of `numbers`, and returns the rest of it.
    fn drain<'a, K: Kind>(&mut self, numbers: &'a mut [K]) -> &'a mut [K] {
        let waiting = self.waiting::<K>();
        let (served, rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        served.copy_from_slice(&waiting[..served.len()]);
        self.next[K::QUEUE] += served.len();
        rest
    }

    fn drain_words<'a>(&mut self, words: &'a mut [u64]) -> &'a mut [u64] {
        let (waiting, _) = self.waiting::<u8>().as_chunks();
        let (served, rest) = words.split_at_mut(waiting.len().min(words.len()));
        for (word, &bytes) in served.iter_mut().zip(waiting) {
            *word = u64::from_le_bytes(bytes);
        }
        self.next[u8::QUEUE] += 8 * served.len();
        rest
    }

    /// How many of `blocks` to write straight to the caller. The rest go through the buffer, so
    /// that they too come from vector lanes.
    fn claim_direct<K: Kind>(&mut self, blocks: usize) -> usize {
        if blocks < TABLE_BLOCKS {
            return 0;
        }
        self.claim::<K>();
        self.run = self.run.saturating_add(blocks);
        blocks - blocks % GROUP
    }

    /// Refills an empty queue, and returns the index of its next number.
    fn refill<K: Kind>(&mut self) -> usize {
        self.claim::<K>();
        let mut start = K::CAPACITY - K::PER_BLOCK;
        if self.machine.should_look_ahead(self.run) {
            self.before_look_ahead = Some(self.state[0]);
            start = 0;
        }
        self.run = self.run.saturating_add(1);
        self.next[K::QUEUE] = start;
        K::make(
            &mut self.machine,
            &mut self.state,
            &mut K::buffer(&mut self.buffers)[start..],
        );
        start
    }

    /// Makes the next block that of `K`, whose queue is empty.
    fn claim<K: Kind>(&mut self) {
        if self.owner != K::QUEUE {
            self.state = [self.last_block_begun()];
            match self.owner {
                f64::QUEUE => self.keep_begun_block::<f64>(),
                f32::QUEUE => self.keep_begun_block::<f32>(),
                _ => self.keep_begun_block::<u8>(),
            }
            (self.owner, self.run) = (K::QUEUE, 0);
        }
        self.before_look_ahead = None;
    }

    fn keep_begun_block<K: Kind>(&mut self) {
        let next = self.next[K::QUEUE];
        let begun = next..next.next_multiple_of(K::PER_BLOCK);
        self.next[K::QUEUE] = K::CAPACITY - begun.len();
        K::buffer(&mut self.buffers).copy_within(begun, self.next[K::QUEUE]);
    }

    fn last_block_begun(&self) -> Residue {
        let begun = self.next[self.owner].div_ceil(Self::PER_BLOCK[self.owner]);
        match self.before_look_ahead {
            Some(before) if begun < LOOK_AHEAD => self.machine.after(before, begun),
            _ => self.state[0],
        }
    }
}
