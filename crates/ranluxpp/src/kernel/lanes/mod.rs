//! Consecutive blocks of one stream in vector lanes.
//!
//! Block n + k is A^k·xₙ. So one product of xₙ with A¹ … A⁸ puts the next eight blocks in the
//! lanes, and group j is that first group times A^(8j), whose matrix comes from a table. No
//! product waits for another, and the cut of each group is interleaved with the next product.

mod bounds;
mod group;
mod matrix;
mod output_layout;
mod routines;
mod tables;

use core::mem::{MaybeUninit, swap};

use group::Group;
use matrix::Matrix;
use output_layout::OutputLayout;
pub(crate) use routines::Lanes;
pub(super) use routines::{AVX2, AVX512, AVX512_IFMA, NEON, Routines};
use routines::{Operands, Output};
pub(crate) use tables::Multiplier;
use tables::{Table, TableStorage};

use crate::Residue;
use crate::cut::{self, Cut, Number};
use crate::slot::Slot;

/// Cuts a state exactly, into the place of one generator in a block.
type Recut = unsafe fn(&Residue, *mut u8);

impl Lanes {
    /// Fills `numbers`, a whole number of blocks, with the blocks after `states`, and leaves the
    /// last block's states there. The numbers of `G` generators are taken in turn.
    ///
    /// It returns false, and changes nothing, in the rare case that a factor has no matrix.
    #[inline]
    #[must_use]
    pub(crate) fn fill<C: Cut, N: Number, const G: usize>(
        self,
        multiplier: &Multiplier,
        states: &mut [Residue; G],
        numbers: &mut [Slot<N>],
    ) -> bool {
        let output = &const {
            assert!(size_of::<N>() == N::ENCODING.size());
            Output::of(OutputLayout {
                block: C::LAYOUT,
                generators: G,
                encoding: N::ENCODING,
            })
        };
        let blocks = numbers.len() / (G * C::LAYOUT.count);
        let fill = Fill {
            lanes: self,
            multiplier,
            output,
            recut: recut::<C, N, G>,
            numbers: numbers.as_mut_ptr().cast(),
            blocks,
        };
        // SAFETY: `numbers` holds that many blocks of the layout, and any bits are a `Number`.
        blocks == 0 || unsafe { fill.run(states) }
    }
}

/// # Safety
/// `numbers` is a generator's first number in a writable block of `G` generators.
unsafe fn recut<C: Cut, N: Number, const G: usize>(state: &Residue, numbers: *mut u8) {
    // SAFETY: this generator's last number is that far into the block.
    let own = unsafe { Slot::from_raw_parts(numbers.cast(), G * (C::LAYOUT.count - 1) + 1) };
    cut::cut_in_turn::<C, N, G>(state, own);
}

/// A fill without its types, so that one copy of this code serves all of them. Its unsafe methods
/// need `numbers` to be writable for `blocks` blocks of the output's layout, which is at least one.
struct Fill<'a> {
    lanes: Lanes,
    multiplier: &'a Multiplier<'a>,
    output: &'a Output,
    recut: Recut,
    numbers: *mut u8,
    blocks: usize,
}

impl Fill<'_> {
    /// # Safety
    /// See [`Fill`]. `states` has one for each of the layout's generators.
    #[inline(never)]
    unsafe fn run(&self, states: &mut [Residue]) -> bool {
        let in_group = states.len().min(self.lanes.count());
        // SAFETY: the caller vouches for the memory, and the table is for these groups.
        unsafe {
            match tables::shared(&self.lanes, self.multiplier, in_group) {
                Some(table) => self.run_with(table.first, table.matrices, states),
                None => self.run_with_own_table(states, in_group),
            }
        }
    }

    /// Apart, so that only this case takes the table's room on the stack.
    ///
    /// # Safety
    /// As for [`run`](Self::run).
    #[cold]
    #[inline(never)]
    unsafe fn run_with_own_table(&self, states: &mut [Residue], in_group: usize) -> bool {
        // A matrix costs about as much as three new starts.
        let groups = self.blocks * states.len() / self.lanes.count();
        let mut storage = TableStorage::<1, 4>::new();
        let table = storage.build(
            &self.lanes,
            self.multiplier.value,
            in_group,
            (groups / 3).isqrt(),
        );
        // SAFETY: the caller vouches for the memory, and the table is for these groups.
        unsafe { self.run_with(table.first, table.matrices, states) }
    }

    /// Takes the generators as many at a time as there are lanes.
    ///
    /// # Safety
    /// As for [`run`](Self::run). This kernel built the table, for that many generators.
    #[inline(never)]
    unsafe fn run_with(
        &self,
        first: &[Operands],
        matrices: &[Matrix],
        states: &mut [Residue],
    ) -> bool {
        let (table, mut numbers) = (Table { first, matrices }, self.numbers);
        let storage = &mut MaybeUninit::uninit();
        let start = match states {
            [state] => self.lanes.matrix(state, storage),
            _ if states.len() < self.lanes.count() => {
                self.lanes.matrix(self.multiplier.value, storage)
            }
            _ => matrices.first(),
        };
        let Some(start) = start.filter(|_| !matrices.is_empty()) else {
            return false;
        };
        for states in states.chunks_mut(self.lanes.count()) {
            // SAFETY: these generators' numbers follow the earlier ones' in each turn.
            unsafe {
                self.run_groups(table, start, states, numbers);
                numbers = numbers.add(states.len() * self.output.layout.encoding.size());
            }
        }
        true
    }

    /// The lanes hold a block of each generator, then the next block of each, and so on.
    ///
    /// # Safety
    /// As for [`run_with`](Self::run_with). `numbers` is the first number of the first state.
    /// `start` is the matrix of a single state, or else of the multiplier, and the table has one too.
    #[inline(always)]
    unsafe fn run_groups(
        &self,
        table: Table,
        start: &Matrix,
        states: &mut [Residue],
        mut numbers: *mut u8,
    ) {
        let (lanes, output, block_size) =
            (self.lanes, self.output, self.output.layout.block_size());
        let stride = lanes.count() >> states.len().ilog2();
        let (mut group, mut next) = (&mut Group::new(), &mut Group::new());
        let mut storage = MaybeUninit::<Operands>::uninit();
        let mut left = self.blocks;

        // Cuts the group while it makes the next, unless the group is the last.
        macro_rules! advance {
            ($matrix:expr, $operands:expr) => {
                if left <= stride {
                    break;
                }
                let inexact = lanes.cut(output, group, numbers, Some(($matrix, $operands)), next);
                if inexact != 0 {
                    self.cut_again(group, inexact, states.len(), numbers);
                }
                swap(&mut group, &mut next);
                (numbers, left) = (numbers.add(stride * block_size), left - stride);
            };
        }

        // SAFETY: this kernel made every matrix and operand here, and each group is cut or
        // prepared only after a product has written it. A group is cut into `numbers` only while
        // at least `stride` blocks are left, and otherwise into the operands' storage.
        unsafe {
            if let [first, further @ ..] = table.first {
                lanes.multiply(start, first, group);
                for operands in further {
                    advance!(start, operands);
                }
            } else {
                self.start_several(
                    [start, &table.matrices[0]],
                    states,
                    group,
                    next,
                    &mut storage,
                );
            }
            while left > stride {
                // Whenever the table ends, start again from the latest group.
                let operands = lanes.prepare(group, &mut storage);
                for matrix in table.matrices {
                    advance!(matrix, operands);
                }
            }

            const { assert!(size_of::<Operands>() >= 8 * 24 * size_of::<f64>()) };
            let last = if left == stride {
                numbers
            } else {
                storage.as_mut_ptr().cast()
            };
            let inexact = lanes.cut(output, group, last, None, next);
            if inexact != 0 {
                self.cut_again(group, inexact, states.len(), last);
            }
            for (lane, state) in (states.len() * (left - 1)..).zip(states) {
                group.get(lanes.count(), lane, state);
            }
            if left < stride {
                numbers.copy_from_nonoverlapping(last, left * block_size);
            }
        }
    }

    /// Puts the first blocks after several states in `group`.
    ///
    /// # Safety
    /// `multiplier` is this kernel's matrix of A.
    /// `step` is the first matrix of this kernel's table for that many generators.
    #[inline(never)]
    unsafe fn start_several(
        &self,
        [multiplier, step]: [&Matrix; 2],
        states: &[Residue],
        group: &mut Group,
        spare: &mut Group,
        storage: &mut MaybeUninit<Operands>,
    ) {
        let lanes = self.lanes;
        for (lane, state) in (0..lanes.count()).zip(states.iter().cycle()) {
            spare.set(lanes.count(), lane, state);
        }
        // SAFETY: every lane has been set, and this kernel made all factors.
        unsafe {
            let operands = lanes.prepare(spare, storage);
            if states.len() == lanes.count() {
                lanes.multiply(step, operands, group);
            } else {
                // Each generator has two lanes, and the table starts with A².
                debug_assert_eq!(2 * states.len(), lanes.count());
                lanes.multiply(step, operands, spare);
                lanes.multiply(multiplier, operands, group);
                group.take_upper_half(lanes.count(), spare);
            }
        }
    }

    /// Cuts the lanes in the mask again, exactly.
    ///
    /// # Safety
    /// `group` has just been cut into `numbers`, and holds `generators` generators.
    #[cold]
    #[inline(never)]
    unsafe fn cut_again(&self, group: &Group, mut lanes: u32, generators: usize, numbers: *mut u8) {
        let (layout, mut state) = (self.output.layout, Residue::ONE);
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            let (block, generator) = (lane / generators, lane % generators);
            // SAFETY: the routine marks only lanes that exist, and wrote this lane's numbers here.
            unsafe {
                group.get(self.lanes.count(), lane, &mut state);
                let own =
                    numbers.add(block * layout.block_size() + generator * layout.encoding.size());
                (self.recut)(&state, own);
            }
            lanes &= lanes - 1;
        }
    }
}
