//! Cuts numbers from a group of blocks, and stores them in the order of the stream.

use super::group::Group;
use super::vector::Vector;
use crate::cut::{self, Cut, Encoding, Layout, Number, PADDING_LIMIT, Source};
use crate::kernel::GROUP;

/// Writes the numbers of the group's eight blocks, one block after another.
///
/// # Safety
/// The CPU has the instructions of `V`.
#[inline(always)]
pub(super) unsafe fn cut_group<V: Vector, C: Cut, N: Number>(group: &Group, numbers: &mut [N]) {
    let layout = C::LAYOUT;
    let numbers = &mut numbers[..GROUP * layout.count];
    // Numbers are stored 32 bytes at a time.
    let per_store = 32 / size_of::<N>();
    const { assert!(C::LAYOUT.count * size_of::<N>() >= 32) };

    let mut doubtful = 0;
    for first in (0..GROUP).step_by(V::LANES) {
        // SAFETY: the caller vouches for the CPU.
        let mut limbs = unsafe { group.load::<V>(first) };
        if const { !matches!(C::LAYOUT.source, Source::State) } {
            doubtful |= to_window(&mut limbs).outside_limb() << first;
        }
        if const { matches!(C::LAYOUT.source, Source::PaddedWindow) } {
            doubtful |= small_digits(&limbs).outside_limb() << first;
        }
        unroll!(store < (C::LAYOUT.count * size_of::<N>()).div_ceil(32) => {
            // The last store overlaps the one before it rather than the next block.
            let start = (store * per_store).min(layout.count - per_store);
            let rows = [
                row::<V, N>(&limbs, layout, start),
                row::<V, N>(&limbs, layout, start + per_store / 4),
                row::<V, N>(&limbs, layout, start + per_store / 2),
                row::<V, N>(&limbs, layout, start + per_store / 4 * 3),
            ];
            let to = numbers[first * layout.count + start..].as_mut_ptr().cast();
            // SAFETY: each lane writes `per_store` numbers from `start` of its own block, which
            // ends inside that block, and `numbers` holds all eight blocks. Any bits are a
            // valid `Number`.
            unsafe { V::store_transposed(rows, to, layout.count * size_of::<N>()) };
        });
    }
    if doubtful != 0 {
        cut_lanes::<C, N>(group, doubtful, numbers);
    }
}

/// Writes the 24 digits of eight generators' windows into their places in 24 turns. The lanes are
/// in the right order already.
///
/// # Safety
/// The CPU has the instructions of `V`.
#[inline(always)]
pub(super) unsafe fn cut_across<V: Vector, C: Cut, N: Number, const G: usize>(
    group: &Group,
    turns: &mut [[N; G]],
    place: usize,
) {
    debug_assert!(C::LAYOUT.source == Source::Window && C::LAYOUT.count == 24);
    let (mut windows, mut doubtful) = ([[0; GROUP]; 12], 0);
    for first in (0..GROUP).step_by(V::LANES) {
        // SAFETY: the caller vouches for the CPU.
        let mut limbs = unsafe { group.load::<V>(first) };
        doubtful |= to_window(&mut limbs).outside_limb() << first;
        for (row, limb) in windows.iter_mut().zip(limbs) {
            limb.store(&mut row[first..]);
        }
    }
    for (pair, row) in turns.as_chunks_mut::<2>().0.iter_mut().zip(&windows) {
        for (turn, shift) in pair.iter_mut().zip([0, 24]) {
            for (number, limb) in turn[place..][..GROUP].iter_mut().zip(row) {
                *number = N::from_word(limb >> shift & 0xff_ffff, C::LAYOUT);
            }
        }
    }
    if doubtful != 0 {
        for lane in 0..GROUP {
            cut::cut_into_turns::<C, N, G>(&group.get(lane), turns, place + lane);
        }
    }
}

/// Cuts the lanes in the mask again, exactly.
#[cold]
#[inline(never)]
fn cut_lanes<C: Cut, N: Number>(group: &Group, mut lanes: u32, numbers: &mut [N]) {
    while lanes != 0 {
        let lane = lanes.trailing_zeros() as usize;
        cut::cut_block::<C, N>(&group.get(lane), &mut numbers[lane * C::LAYOUT.count..]);
        lanes &= lanes - 1;
    }
}

/// Turns x into Y = x + (x >> 336) − [limb 6 < limb 11]. The result is outside a limb's range in
/// the lanes where that comparison is too close to call, or where a carry runs on.
#[inline(always)]
fn to_window<V: Vector>(limbs: &mut [V; 12]) -> V {
    let difference = limbs[6].sub(limbs[11]);
    let one = difference.splat(1);
    let mut doubt = difference.add(one).low_bits(48).sub(one.splat(3));
    let mut carry = one.splat(0).sub(difference.shift_right(63));
    for index in 0..5 {
        let sum = limbs[index].add(limbs[index + 7]);
        limbs[index] = sum.low_bits(48).add(carry);
        carry = sum.shift_right(48);
        doubt = doubt.or(limbs[index]);
    }
    limbs[5] = limbs[5].add(carry);
    doubt.or(limbs[5])
}

/// Negative in the lanes that have a digit for James to pad.
#[inline(always)]
fn small_digits<V: Vector>(limbs: &[V; 12]) -> V {
    let limit = limbs[0].splat(PADDING_LIMIT);
    let mut any = limit;
    for limb in limbs {
        any = any.or(limb.low_bits(24).sub(limit));
        any = any.or(limb.sub(limit.shift_left(24)));
    }
    any
}

/// Eight bytes of each block's output from the number `index` on.
#[inline(always)]
fn row<V: Vector, N: Number>(limbs: &[V; 12], layout: Layout, index: usize) -> V {
    match const { N::ENCODING } {
        Encoding::Integer => top_of_word(limbs, layout, index, layout.int_bits),
        Encoding::Fraction => {
            top_of_word(limbs, layout, index, layout.width).shift_left(52 - layout.width)
        }
        Encoding::Double if layout.width == 52 => {
            V::join_double(limbs[index], limbs[index + 1], 4 * index).less_one()
        }
        Encoding::Double => {
            let word = top_of_word(limbs, layout, index, layout.width);
            let one = word.splat(1_f64.to_bits());
            word.shift_left(52 - layout.width).or(one).less_one()
        }
        Encoding::Float => {
            let second = top_of_word(limbs, layout, index + 1, 24).shift_left(32);
            top_of_word(limbs, layout, index, 24).or(second).to_floats()
        }
    }
}

/// The top `bits` bits of the word `index`. No layout has a word that touches three limbs.
#[inline(always)]
fn top_of_word<V: Vector>(limbs: &[V; 12], layout: Layout, index: usize, bits: usize) -> V {
    let start = (index + 1) * layout.width - bits;
    let (limb, shift) = (start / 48, start % 48);
    let low = limbs[limb].shift_right(shift);
    match (shift + bits).cmp(&48) {
        core::cmp::Ordering::Less => low.low_bits(bits),
        core::cmp::Ordering::Equal => low,
        core::cmp::Ordering::Greater => {
            low.or(limbs[limb + 1].shift_left(48 - shift).low_bits(bits))
        }
    }
}
