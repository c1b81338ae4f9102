//! The linear congruential generator: a multiplier and a kernel. Every engine gets its blocks here.

use crate::cut::{self, Cut, Number};
use crate::kernel::Multiplier;
use crate::power::usual_multiplier;
use crate::slot::Slot;
use crate::{Kernel, Luxury, Residue};

/// For fewer products than this, starting the lanes costs more than it saves. With several
/// generators it takes twice as many.
const LEAST_FOR_LANES: usize = 4;

#[derive(Clone)]
pub(crate) struct Lcg {
    pub(crate) luxury: Luxury,
    multiplier: Residue,
    pub(crate) kernel: Kernel,
    usual: bool,
}

impl Lcg {
    #[inline]
    pub(crate) fn new(luxury: Luxury) -> Self {
        Self {
            luxury,
            multiplier: luxury.multiplier(),
            kernel: Kernel::best(),
            usual: luxury.p().is_none_or(|p| usual_multiplier(p).is_some()),
        }
    }

    /// Fills `numbers`, a whole number of blocks, with the blocks after `states`, and leaves the
    /// last block's states there. The numbers of `G` generators are taken in turn.
    #[inline]
    pub(crate) fn fill<C: Cut, N: Number, const G: usize>(
        &self,
        states: &mut [Residue; G],
        numbers: &mut [Slot<N>],
    ) {
        if numbers.len() >= LEAST_FOR_LANES * G.min(2) * C::LAYOUT.count
            && let Some(lanes) = self.kernel.lanes()
        {
            let multiplier = Multiplier {
                value: &self.multiplier,
                name: self.luxury.p().unwrap_or(0),
                usual: self.usual,
            };
            if lanes.fill::<C, N, G>(&multiplier, states, numbers) {
                return;
            }
        }
        for numbers in numbers.chunks_exact_mut(G * C::LAYOUT.count) {
            for (generator, state) in states.iter_mut().enumerate() {
                self.kernel.multiply_assign(state, &self.multiplier);
                cut::cut_in_turn::<C, N, G>(state, &mut numbers[generator..]);
            }
        }
    }
}

#[cfg(test)]
mod tests;
