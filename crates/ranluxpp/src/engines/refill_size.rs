//! How far a generator looks ahead.

use crate::Kernel;
use crate::kernel::GROUP;

/// A fill of this many blocks goes straight to the caller's slice, and not through the buffer.
const DIRECT_BLOCKS: usize = 2 * GROUP;

/// The blocks made since seeding or the last skip. The look-ahead grows with them, so a generator
/// that is seeded for three numbers pays for one block, and a busy one keeps the lanes full.
#[derive(Clone, Copy, Default)]
pub(super) struct RefillSize(usize);

impl RefillSize {
    /// How many blocks to put in a buffer that holds `most`, when the caller needs `wanted`.
    #[inline]
    pub(super) fn blocks(&mut self, kernel: Kernel, wanted: usize, most: usize) -> usize {
        let lanes = kernel.lanes().map_or(1, |lanes| lanes.count());
        // Blocks are made singly until they have cost about as much as a first group would. After that
        // the refills grow with the blocks made, and faster where wide vectors make unused ones cheap.
        // With four lanes they are 1, 1, 1, 4, 4, 8, 16, 32 … blocks, and with eight 1, 1, 8, 16, 32 ….
        let blocks = if lanes == 1 || self.0 + wanted <= ((2 * GROUP - 1) / lanes).max(2) {
            1
        } else {
            let groups = self.0 * lanes.div_ceil(4) / lanes;
            (groups.max(wanted.div_ceil(lanes)) * lanes).min(most)
        };
        self.count(blocks)
    }

    /// How many of the `wanted` blocks, each from `generators` generators, to write straight to
    /// the caller. They fill all lanes, and the rest go through the buffer, where they do so too.
    #[inline]
    pub(super) fn direct(&mut self, wanted: usize, generators: usize) -> usize {
        if wanted * generators < DIRECT_BLOCKS {
            return 0;
        }
        // Enough generators fill the lanes by themselves.
        self.count(if generators < GROUP {
            wanted - wanted % GROUP
        } else {
            wanted
        })
    }

    fn count(&mut self, blocks: usize) -> usize {
        // No buffer holds nearly as many, and sums then cannot overflow.
        self.0 = (self.0 + blocks).min(1 << 10);
        blocks
    }
}
