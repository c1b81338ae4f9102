//! The one block machine: every engine gets its blocks here.

use crate::cut::{self, Cut, Number};
use crate::kernel::{GROUP, Powers};
use crate::{Kernel, Luxury, Residue, U576};

/// The vector kernels' table costs this many products, so it waits until as many blocks have
/// been asked for. A generator that is seeded for a few numbers never builds it.
pub(crate) const TABLE_BLOCKS: usize = 2 * GROUP;

#[derive(Clone)]
pub(crate) struct Machine {
    pub(crate) luxury: Luxury,
    multiplier: Residue,
    pub(crate) kernel: Kernel,
    powers: Option<Powers>,
}

impl Machine {
    /// A call writes its result in place. Inlined, the room for the table would be copied.
    #[inline(never)]
    pub(crate) fn new(luxury: Luxury) -> Self {
        Self {
            luxury,
            multiplier: luxury.multiplier(),
            kernel: Kernel::best(),
            powers: None,
        }
    }

    /// Whether to make blocks before they are needed, after `run` in a row went to one buffer.
    pub(crate) fn should_look_ahead(&self, run: usize) -> bool {
        let enough = if self.powers.is_some() {
            4
        } else {
            TABLE_BLOCKS
        };
        self.kernel.lanes().is_some() && run >= enough
    }

    /// How many blocks keep every lane busy. Enough generators do so by themselves.
    pub(crate) const fn batch(generators: usize) -> usize {
        if generators < GROUP { GROUP } else { 1 }
    }

    /// Fills `numbers`, a whole number of blocks, with the blocks after `states`, and leaves the
    /// last block's states there. The numbers of `G` generators are taken in turn.
    #[inline]
    pub(crate) fn fill<C: Cut, N: Number, const G: usize>(
        &mut self,
        states: &mut [Residue; G],
        mut numbers: &mut [N],
    ) {
        let block = G * C::LAYOUT.count;
        let in_batches = numbers.len() - numbers.len() % (Self::batch(G) * block);
        if let Some(lanes) = self.kernel.lanes().filter(|_| in_batches > 0) {
            let build = || Powers::new(lanes, &self.multiplier, self.kernel);
            let powers = self.powers.get_or_insert_with(build);
            let batches;
            (batches, numbers) = numbers.split_at_mut(in_batches);
            lanes.fill::<C, N, G>(powers, states, batches);
        }
        for numbers in numbers.chunks_exact_mut(block) {
            for (generator, state) in states.iter_mut().enumerate() {
                self.kernel.multiply_assign(state, &self.multiplier);
                if G == 1 {
                    cut::cut_block::<C, N>(state, numbers);
                } else {
                    cut::cut_into_turns::<C, N, G>(state, numbers.as_chunks_mut().0, generator);
                }
            }
        }
    }

    /// The state a few blocks after `state`: no more than a buffer holds.
    pub(crate) fn after(&self, mut state: Residue, mut blocks: usize) -> Residue {
        while blocks > 0 {
            let (stride, factor) = match &self.powers {
                Some(powers) => (
                    blocks.min(TABLE_BLOCKS),
                    powers.get(blocks.min(TABLE_BLOCKS)),
                ),
                None => (1, self.multiplier),
            };
            self.kernel.multiply_assign(&mut state, &factor);
            blocks -= stride;
        }
        state
    }

    /// Moves every state on by any number of blocks.
    pub(crate) fn jump(&self, states: &mut [Residue], blocks: U576) {
        if blocks != U576::ZERO {
            let factor = self.luxury.power(blocks, None);
            for state in states {
                self.kernel.multiply_assign(state, &factor);
            }
        }
    }
}

#[cfg(test)]
mod tests;
