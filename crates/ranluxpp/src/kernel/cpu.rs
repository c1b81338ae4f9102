//! What this processor and its operating system support. On x86-64 this asks `cpuid` itself, since
//! the standard library's detection is not in `core`.

use core::sync::atomic::{AtomicU32, Ordering};

// Bits of EBX in leaf 7.
pub(super) const AVX2: u32 = 1 << 5;
pub(super) const BMI2: u32 = 1 << 8;
pub(super) const AVX512F: u32 = 1 << 16;
pub(super) const ADX: u32 = 1 << 19;
pub(super) const AVX512IFMA: u32 = 1 << 21;
pub(super) const AVX512BW: u32 = 1 << 30;
pub(super) const AVX512VL: u32 = 1 << 31;
/// It has this bit in ECX of leaf 1, and takes the place of one that we do not need.
pub(super) const FMA: u32 = 1 << 12;
/// Marks the cached value as present.
const DETECTED: u32 = 1;

/// Whether the processor has all of these features, and the system saves their registers.
#[inline]
pub(super) fn has(features: u32) -> bool {
    static CACHE: AtomicU32 = AtomicU32::new(0);
    let mut bits = CACHE.load(Ordering::Relaxed);
    if bits == 0 {
        bits = detect() | DETECTED;
        CACHE.store(bits, Ordering::Relaxed);
    }
    bits & features == features
}

#[cfg(not(x86_kernels))]
fn detect() -> u32 {
    0
}

#[cfg(x86_kernels)]
#[cold]
#[allow(
    unused_unsafe,
    reason = "`cpuid` is unsafe in the oldest Rust that we support"
)]
fn detect() -> u32 {
    use core::arch::x86_64::{__cpuid_count, _xgetbv};

    // Bits of ECX in leaf 1.
    const OSXSAVE_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const FMA_AND_F16C: u32 = FMA | 1 << 29;
    // The registers that the operating system saves, as bits of XCR0.
    const YMM: u64 = 0b110;
    const ZMM: u64 = 0b1110_0110;

    // SAFETY: every x86-64 processor has `cpuid`.
    let leaf = |number| unsafe { __cpuid_count(number, 0) };
    if leaf(0).eax < 7 {
        return 0;
    }
    let basic = leaf(1).ecx;
    let mut usable = BMI2 | ADX;
    if basic & OSXSAVE_AND_AVX == OSXSAVE_AND_AVX {
        // SAFETY: OSXSAVE says that `xgetbv` is enabled.
        let saved = unsafe { _xgetbv(0) };
        if saved & YMM == YMM {
            usable |= AVX2;
        }
        // The compiler may use FMA and F16C wherever it may use AVX-512.
        if saved & ZMM == ZMM && basic & FMA_AND_F16C == FMA_AND_F16C {
            usable |= AVX512F | AVX512VL | AVX512BW | AVX512IFMA;
        }
    }
    leaf(7).ebx & usable | basic & FMA
}
