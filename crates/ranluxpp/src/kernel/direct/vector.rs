//! The paper's Algorithm 2 in vector lanes of 64 bits. A group of generators takes two registers,
//! whose carries do not wait for each other.

use core::arch::{asm, x86_64::*};
use core::hint::black_box;

use super::{DIGIT_MASK, PerLane, Windows};
use crate::arithmetic::words::MASK as WORD_MASK;

pub(super) fn advance_sse2(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    // SAFETY: `x86_kernels` is set only for targets with SSE2.
    unsafe { advance::<__m128i>(windows, passes, block) }
}

#[target_feature(enable = "avx2")]
pub(super) fn advance_avx2(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    // SAFETY: this function runs only with the instructions.
    unsafe { advance::<__m256i>(windows, passes, block) }
}

#[target_feature(enable = "avx512f")]
pub(super) fn advance_avx512(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    // SAFETY: this function runs only with the instructions.
    unsafe { advance::<__m512i>(windows, passes, block) }
}

/// # Safety
/// The CPU has the instructions of `R`.
#[inline(always)]
unsafe fn advance<R: Register>(windows: &mut Windows, passes: u32, block: &mut [u32]) {
    let lanes = windows.lanes;
    for group in 0..lanes / (2 * R::LANES) {
        // SAFETY: the caller vouches for the instructions, which is all that these need.
        unsafe {
            let mut carries = load::<R>(&windows.carries, group);
            let mut recent = [carries; 12];
            unroll!(i < 5 => { recent[7 + i] = load(&windows.words[7 + i], group) });
            for _ in 0..passes {
                // A window does not fit in 16 registers. The five newest words must stay there,
                // since a trip through memory would stall them, so the oldest are read from it.
                let rows = black_box(&mut windows.words);
                unroll!(i < 12 => {
                    let oldest = load::<R>(&rows[i], group);
                    unroll!(half < 2 => {
                        let difference = recent[(i + 7) % 12][half].sub(oldest[half]);
                        let difference = difference.sub_carry(carries[half]);
                        carries[half] = difference.shift_right(63);
                        recent[i][half] = difference.and(WORD_MASK);
                    });
                    store(recent[i], &mut rows[i], group);
                });
            }
            store(carries, &mut windows.carries, group);

            for (row, digits) in windows.words.iter().zip(block.chunks_exact_mut(2 * lanes)) {
                let [even, odd] = load::<R>(row, group);
                let older = even.and(DIGIT_MASK).or(odd.and(DIGIT_MASK).shift_left(32));
                let newer = even.shift_right(24).or(odd.shift_right(24).shift_left(32));
                older.store(&mut digits[2 * R::LANES * group..]);
                newer.store(&mut digits[lanes + 2 * R::LANES * group..]);
            }
        }
    }
}

/// The loads are aligned, so that SSE2 can make them part of a subtraction.
#[inline(always)]
fn load<R: Register>(row: &PerLane, group: usize) -> [R; 2] {
    row.0.each_ref().map(|half| {
        let words = &half[group * R::LANES..][..R::LANES];
        // SAFETY: the words are as long as a register, and start a whole number of registers into
        // a half row, which is aligned for the widest. Any bits are a valid register.
        unsafe { words.as_ptr().cast::<R>().read() }
    })
}

#[inline(always)]
fn store<R: Register>([even, odd]: [R; 2], row: &mut PerLane, group: usize) {
    even.store(&mut row.0[0][group * R::LANES..]);
    odd.store(&mut row.0[1][group * R::LANES..]);
}

/// An integer, for which any bits are a valid value.
trait Integer {}
impl Integer for u32 {}
impl Integer for u64 {}

/// Lanes of 64 bits. The unsafe operations need a CPU with the type's instructions.
trait Register: Copy {
    const LANES: usize = size_of::<Self>() / 8;

    #[inline(always)]
    fn store<T: Integer>(self, to: &mut [T]) {
        let to = &mut to[..size_of::<Self>() / size_of::<T>()];
        // SAFETY: the slice has been cut to the register's size, and any bits are integers.
        unsafe { to.as_mut_ptr().cast::<Self>().write_unaligned(self) }
    }

    unsafe fn sub(self, other: Self) -> Self;
    unsafe fn or(self, other: Self) -> Self;
    unsafe fn and(self, mask: u64) -> Self;
    unsafe fn shift_left(self, bits: i32) -> Self;
    unsafe fn shift_right(self, bits: i32) -> Self;
    /// As `sub`, in assembly. The optimiser would otherwise subtract the carry first, or imitate a
    /// signed shift, and either makes each carry wait for three instructions instead of two.
    unsafe fn sub_carry(self, carry: Self) -> Self;
}

/// The three instruction sets differ only in names.
macro_rules! register {
    ($type:ty, $feature:literal, $class:ident, $sub_carry:literal,
     $sub:ident, $or:ident, $and:ident, $splat:ident, $left:ident, $right:ident) => {
        impl Register for $type {
            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn sub(self, other: Self) -> Self {
                $sub(self, other)
            }

            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn or(self, other: Self) -> Self {
                $or(self, other)
            }

            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn and(self, mask: u64) -> Self {
                $and(self, $splat(mask.cast_signed()))
            }

            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn shift_left(self, bits: i32) -> Self {
                $left(self, _mm_cvtsi32_si128(bits))
            }

            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn shift_right(self, bits: i32) -> Self {
                $right(self, _mm_cvtsi32_si128(bits))
            }

            #[inline]
            #[target_feature(enable = $feature)]
            unsafe fn sub_carry(mut self, carry: Self) -> Self {
                // SAFETY: the caller vouches for the instruction, which changes only its operand.
                unsafe {
                    asm!($sub_carry, inout($class) self, in($class) carry,
                        options(pure, nomem, nostack, preserves_flags));
                }
                self
            }
        }
    };
}

register! {
    __m128i, "sse2", xmm_reg, "psubq {0}, {1}",
    _mm_sub_epi64, _mm_or_si128, _mm_and_si128,
    _mm_set1_epi64x, _mm_sll_epi64, _mm_srl_epi64
}
register! {
    __m256i, "avx2", ymm_reg, "vpsubq {0}, {0}, {1}",
    _mm256_sub_epi64, _mm256_or_si256, _mm256_and_si256,
    _mm256_set1_epi64x, _mm256_sll_epi64, _mm256_srl_epi64
}
register! {
    __m512i, "avx512f", zmm_reg, "vpsubq {0}, {0}, {1}",
    _mm512_sub_epi64, _mm512_or_si512, _mm512_and_si512,
    _mm512_set1_epi64, _mm512_sll_epi64, _mm512_srl_epi64
}
