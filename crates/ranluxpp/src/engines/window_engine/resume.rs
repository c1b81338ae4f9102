//! From a position to an engine, and back.

use super::WindowEngine;
use super::bytes::Spare;
use super::source::{States, Steps, WindowSource};
use super::word::WordWidths;
use crate::arithmetic::limbs;
use crate::cut::{self, Layout, Number, Source};
use crate::engines::buffer::{Buffer, CAPACITY};
use crate::engines::position::{WindowPosition, Windows};
use crate::engines::refill_size::RefillSize;
use crate::engines::table::shape::MAX_GENERATORS;
use crate::machine::Machine;
use crate::slot::Slot;
use crate::{EngineKind, Luxury, Residue, Stream, Window};

/// What the buffer was filled from, and so how to find the position again.
#[derive(Clone)]
pub(super) enum BufferStart {
    /// The blocks after these states.
    After(States),
    /// The rest of the block in which these windows had `used` words drawn. They are kept as they
    /// are, because a seeded window does not come back from its state.
    Windows { windows: Windows, used: usize },
}

impl WindowEngine {
    /// The position is valid, and `luxury` is its multiplier. The engine is of no use before
    /// [`finish_block`](Self::finish_block), which is apart so that it can work in place.
    #[inline(always)]
    pub(in crate::engines) fn new(position: &WindowPosition, luxury: Luxury) -> Self {
        let kind = position.kind;
        let length = kind.block_length();
        Self {
            widths: WordWidths::of(kind.layout()),
            spare: Spare::new(&position.spare),
            skips_zeros: kind.skips_zeros(),
            withheld: 0,
            blocks: 1,
            refill_size: RefillSize::default(),
            kind,
            source: WindowSource {
                machine: Machine::new(luxury),
                shape: kind.description().shape,
                generators: kind.generators(),
                length,
                most_blocks: 1 << (CAPACITY / length).ilog2(),
                p: position.p,
                ring: position.ring,
                james: position
                    .james
                    .map(|(seed, steps)| (seed, Steps(steps.into()))),
                states: [Residue([0; 9]); MAX_GENERATORS],
            },
            buffer_start: BufferStart::Windows {
                windows: position.windows,
                used: position.used as usize,
            },
            stream: position.stream,
            buffer: Buffer::EMPTY,
        }
    }

    /// Goes to `used` words into the block of `window`, for an engine of one generator that keeps
    /// no count of steps. It is quicker than a new engine, which has kilobytes to write.
    #[cfg(feature = "std")]
    pub(in crate::engines) fn move_to(
        &mut self,
        window: Window,
        used: u32,
    ) -> Result<(), crate::Error> {
        let mut position = WindowPosition::unseeded(self.kind, self.source.machine.luxury);
        position.windows.extend([window]);
        position.used = used;
        position.validate()?;
        self.buffer_start = BufferStart::Windows {
            windows: position.windows,
            used: used as usize,
        };
        (self.spare, self.stream, self.source.ring) = (Spare::new(&[]), None, 0);
        (self.blocks, self.refill_size) = (1, RefillSize::default());
        self.finish_block(&position);
        Ok(())
    }

    /// Makes the steps to the end of the block that is begun at `position`, and offers its rest.
    #[inline(never)]
    pub(in crate::engines) fn finish_block(&mut self, position: &WindowPosition) {
        let (windows, used) = (&position.windows, position.used as usize);
        let (layout, generators) = self.source.shape.parts();
        let (steps, length) = (
            steps_to_block_end(self.kind, layout, used),
            self.source.length,
        );
        for (generator, window) in windows.iter().enumerate() {
            let finished = if steps > 0 {
                window.after(steps)
            } else {
                *window
            };
            self.source.states[generator] = finished.to_state();
            if used < length {
                let block = &mut self.buffer.slots_mut()[CAPACITY - length..];
                let words = begun_block(layout, window, used, &finished);
                for (turn, word) in block.chunks_exact_mut(generators).zip(words) {
                    turn[generator] = word;
                }
            }
        }
        self.source.count_steps(steps as u128, steps as u32);
        self.offer(length - used);
    }

    /// Goes to the start of a stream that has the same multiplier, in an engine that has keys.
    pub(in crate::engines) fn restart(&mut self, stream: &Stream) {
        let window = Window::of(&stream.origin());
        let (layout, length) = (self.kind.layout(), self.source.length);
        let words = begun_block(layout, &window, 0, &window);
        self.buffer.slots_mut()[CAPACITY - length..].copy_from_slice(&words[..length]);
        match &mut self.buffer_start {
            BufferStart::Windows { windows, used } => (windows[0], *used) = (window, 0),
            start => {
                let windows = [window].into_iter().collect();
                *start = BufferStart::Windows { windows, used: 0 };
            }
        }
        (self.source.states[0], self.source.ring) = (stream.origin(), 0);
        (self.blocks, self.refill_size) = (1, RefillSize::default());
        (self.spare, self.stream) = (Spare::new(&[]), Some(*stream));
        self.offer(length);
    }

    pub(in crate::engines) fn position(&self) -> WindowPosition {
        let source = &self.source;
        let layout = self.kind.layout();
        let drawn = self.blocks * source.length - self.words_left();
        let (begun, used) = match self.buffer_start {
            BufferStart::Windows { .. } => (1, drawn),
            BufferStart::After(_) => (
                drawn.div_ceil(source.length),
                (drawn + source.length - 1) % source.length + 1,
            ),
        };
        let steps_to_end = steps_to_block_end(self.kind, layout, used);
        let windows = match &self.buffer_start {
            BufferStart::Windows {
                windows,
                used: before,
            } => {
                let steps = steps_to_block_end(self.kind, layout, *before) - steps_to_end;
                windows.iter().map(|window| window.after(steps)).collect()
            }
            BufferStart::After(states) => {
                let factor = source
                    .machine
                    .after(Residue::steps_back(steps_to_end), begun);
                let states = states[..source.generators].iter();
                states.map(|&state| Window::of(&(state * factor))).collect()
            }
        };
        let blocks_ahead = self.blocks - begun;
        let steps_ahead = blocks_ahead as u32 * source.p + steps_to_end as u32;
        let count = |(seed, Steps(steps))| {
            Some((seed, u64::try_from(steps - u128::from(steps_ahead)).ok()?))
        };
        WindowPosition {
            kind: self.kind,
            p: source.p,
            windows,
            used: used as u32,
            ring: (source.ring + 24 - steps_ahead % 24) % 24,
            spare: self.spare.bytes(),
            stream: self.stream,
            james: source.james.and_then(count),
        }
    }
}

/// The words of the block that `finished` holds, of which `window` had drawn `used`.
fn begun_block(layout: Layout, window: &Window, used: usize, finished: &Window) -> [f64; 24] {
    let mut words = [0.0; 24];
    for (index, word) in words[..layout.count].iter_mut().enumerate() {
        let bits = limbs::field(finished.packed(), index * layout.width, layout.width);
        *word = f64::from_word(bits, layout);
    }
    if layout.source == Source::PaddedWindow {
        // The digits before the block, as far as the words still to come need them.
        let mut earlier = [0; 9];
        for (index, digit) in (used..24).zip(window.digits()) {
            limbs::set_field(&mut earlier, 24 * index, digit.into());
        }
        cut::pad(&earlier, finished.packed(), Slot::over(&mut words));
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
