//! Consecutive blocks of one stream in vector lanes.
//!
//! Block n + k is A^k·xₙ. So one product of xₙ with a table of A¹ … A¹⁶ fills sixteen lanes with
//! the next sixteen blocks, and from there each product with A¹⁶ moves all of them on.

mod avx2;
mod group;
mod ifma;
mod output;
mod toeplitz;
mod vector;

pub(super) use avx2::Avx2;
use group::Group;
pub(super) use ifma::Ifma;

use super::{GROUP, Kernel};
use crate::Residue;
use crate::cut::{Cut, Number};

/// A¹ … A¹⁶.
#[derive(Clone)]
pub(crate) struct Powers([Group; 2]);

impl Powers {
    pub(crate) fn new(_: Lanes, multiplier: &Residue, kernel: Kernel) -> Self {
        let mut groups = [Group::ZERO; 2];
        let mut power = Residue::ONE;
        for index in 0..2 * GROUP {
            kernel.multiply_assign(&mut power, multiplier);
            groups[index / GROUP].set(index % GROUP, &power);
        }
        Self(groups)
    }

    /// A^`exponent`, for an exponent from 1 to 16.
    pub(crate) fn get(&self, exponent: usize) -> Residue {
        self.0[(exponent - 1) / GROUP].get((exponent - 1) % GROUP)
    }
}

/// An instruction set. A value is proof that the CPU has it.
trait InstructionSet: Copy {
    /// A multiplier, prepared for [`multiply`](Self::multiply).
    type Matrix;

    fn matrix(self, limbs: [u64; 12]) -> Self::Matrix;
    /// Multiplies every lane by the same residue.
    fn multiply(self, matrix: &Self::Matrix, group: &mut Group);
    fn cut<C: Cut, N: Number>(self, group: &Group, numbers: &mut [N]);
    /// Cuts one block from each of eight generators, which have the places from `first` on in
    /// each turn.
    fn cut_across<C: Cut, N: Number, const G: usize>(
        self,
        group: &Group,
        turns: &mut [[N; G]],
        first: usize,
    );
    /// Takes a number from each row in turn.
    fn interleave<N: Number, const G: usize>(self, rows: &[Row<N>; G], numbers: &mut [[N; G]]);
}

/// Room for the numbers of a group in any layout.
type Row<N> = [N; GROUP * 24];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Lanes {
    Avx2(Avx2),
    Ifma(Ifma),
}

impl Lanes {
    /// Fills `numbers`, a whole number of batches, with the blocks after `states`, and leaves the
    /// last block's states there. The numbers of `G` generators are taken in turn.
    #[inline]
    pub(crate) fn fill<C: Cut, N: Number, const G: usize>(
        self,
        powers: &Powers,
        states: &mut [Residue; G],
        numbers: &mut [N],
    ) {
        fn on<I: InstructionSet, C: Cut, N: Number, const G: usize>(
            set: I,
            powers: &Powers,
            states: &mut [Residue; G],
            numbers: &mut [N],
        ) {
            if const { G == 1 } {
                fill::<I, C, N>(set, powers, &mut states[0], numbers);
            } else if const { G < GROUP } {
                fill_in_turn::<I, C, N, G>(set, powers, states, numbers);
            } else {
                fill_side_by_side::<I, C, N, G>(set, powers, states, numbers);
            }
        }
        match self {
            Self::Avx2(set) => on::<_, C, N, G>(set, powers, states, numbers),
            Self::Ifma(set) => on::<_, C, N, G>(set, powers, states, numbers),
        }
    }
}

/// Keeps vectors within cache lines. Only working copies are aligned, so that a generator can
/// live in memory from C's `malloc`.
#[repr(align(64))]
struct Aligned<T>(T);

/// Makes the calling function align its stack frame. The compiler does not do so for vectors that
/// it spills, which then straddle cache lines.
#[inline(always)]
fn align_spills() {
    core::hint::black_box(&mut Aligned(core::mem::MaybeUninit::<u8>::uninit()));
}

/// Two groups alternate, so that the processor can cut one while it multiplies the other.
fn fill<I: InstructionSet, C: Cut, N: Number>(
    set: I,
    powers: &Powers,
    state: &mut Residue,
    numbers: &mut [N],
) {
    let length = GROUP * C::LAYOUT.count;
    let count = numbers.len() / length;
    let Aligned(groups) = &mut Aligned(powers.0);
    let mut matrix = set.matrix(group::split(state));
    set.multiply(&matrix, &mut groups[0]);
    for (index, numbers) in numbers.chunks_exact_mut(length).enumerate() {
        if index + 1 == count {
            *state = groups[index % 2].get(GROUP - 1);
        } else {
            if index == 1 {
                matrix = set.matrix(powers.0[1].limbs(GROUP - 1));
            }
            set.multiply(&matrix, &mut groups[(index + 1) % 2]);
        }
        set.cut::<C, N>(&groups[index % 2], numbers);
    }
}

/// One group for each generator.
fn fill_in_turn<I: InstructionSet, C: Cut, N: Number, const G: usize>(
    set: I,
    powers: &Powers,
    states: &mut [Residue; G],
    numbers: &mut [N],
) {
    let Aligned(groups) = &mut Aligned([powers.0[0]; G]);
    let Aligned(rows) = &mut Aligned([[N::default(); GROUP * 24]; G]);
    let mut stride = None;
    let (turns, _) = numbers.as_chunks_mut::<G>();
    for (index, turns) in turns.chunks_exact_mut(GROUP * C::LAYOUT.count).enumerate() {
        if index == 1 {
            stride = Some(set.matrix(powers.0[0].limbs(GROUP - 1)));
        }
        for (group, state) in groups.iter_mut().zip(&*states) {
            match &stride {
                None => set.multiply(&set.matrix(group::split(state)), group),
                Some(stride) => set.multiply(stride, group),
            }
        }
        for (group, row) in groups.iter().zip(&mut *rows) {
            set.cut::<C, N>(group, row);
        }
        set.interleave(rows, turns);
    }
    for (state, group) in states.iter_mut().zip(groups) {
        *state = group.get(GROUP - 1);
    }
}

/// One lane for each generator.
fn fill_side_by_side<I: InstructionSet, C: Cut, N: Number, const G: usize>(
    set: I,
    powers: &Powers,
    states: &mut [Residue; G],
    numbers: &mut [N],
) {
    let count = C::LAYOUT.count;
    let matrix = set.matrix(powers.0[0].limbs(0));
    let Aligned(group) = &mut Aligned(Group::ZERO);
    for (index, states) in states.chunks_exact_mut(GROUP).enumerate() {
        for (lane, state) in states.iter().enumerate() {
            group.set(lane, state);
        }
        for block in numbers.as_chunks_mut::<G>().0.chunks_exact_mut(count) {
            set.multiply(&matrix, group);
            set.cut_across::<C, N, G>(group, block, GROUP * index);
        }
        for (lane, state) in states.iter_mut().enumerate() {
            *state = group.get(lane);
        }
    }
}

/// Plain enough for the compiler to vectorise with its caller's instructions.
#[inline(always)]
fn interleave<N: Number, const G: usize>(rows: &[Row<N>; G], turns: &mut [[N; G]]) {
    for (index, turn) in turns.iter_mut().take(GROUP * 24).enumerate() {
        for (number, row) in turn.iter_mut().zip(rows) {
            *number = row[index];
        }
    }
}
