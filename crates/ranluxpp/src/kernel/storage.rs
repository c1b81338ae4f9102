//! Memory that holds numbers of different types at different times.

use core::slice;

/// A number for which any bits are a value.
///
/// # Safety
/// It has no padding, and its size and alignment divide those of `u64`.
pub(crate) unsafe trait Plain: Copy {}

// SAFETY: this and the next three are primitive numbers of at most eight bytes.
unsafe impl Plain for u8 {}
// SAFETY: as above.
unsafe impl Plain for u64 {}
// SAFETY: as above.
unsafe impl Plain for f32 {}
// SAFETY: as above.
unsafe impl Plain for f64 {}
// SAFETY: it is a transparent `f64`.
unsafe impl Plain for crate::cut::Unrounded {}

/// `WORDS` times eight bytes, which can be read and written as any [`Plain`] numbers.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(crate) struct Storage<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Storage<WORDS> {
    pub(crate) const ZERO: Self = Self([0; WORDS]);

    #[inline(always)]
    pub(crate) fn view<T: Plain>(&self) -> &[T] {
        // SAFETY: by the contract of `Plain`, these bytes are that many aligned and valid `T`.
        unsafe { slice::from_raw_parts(self.0.as_ptr().cast(), 8 * WORDS / size_of::<T>()) }
    }

    #[inline(always)]
    pub(crate) fn view_mut<T: Plain>(&mut self) -> &mut [T] {
        // SAFETY: as in `view`, and a `T` has no padding that could leave bytes undefined.
        unsafe { slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), 8 * WORDS / size_of::<T>()) }
    }
}
