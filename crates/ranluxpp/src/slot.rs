//! Memory that a fill only writes to. Other languages pass arrays that are not initialised, and
//! no `&mut [T]` may be made of those.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::{ptr, slice};

// SAFETY: it is a transparent `f64`. A derived implementation would cost every user a macro crate.
unsafe impl bytemuck::Zeroable for crate::cut::Unrounded {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for crate::cut::Unrounded {}

/// The place for one number. It can be given a value, but can neither be read nor lose one.
#[repr(transparent)]
pub struct Slot<T>(MaybeUninit<T>);

impl<T: Copy> Slot<T> {
    /// The slots of numbers that are to be overwritten.
    #[inline(always)]
    pub fn over(numbers: &mut [T]) -> &mut [Self] {
        // SAFETY: the layout is the same, and no method takes a slot's value away.
        unsafe { &mut *(ptr::from_mut(numbers) as *mut [Self]) }
    }

    /// The slots of a foreign array.
    ///
    /// # Safety
    /// As for [`slice::from_raw_parts_mut`], except that the memory need not be initialised. These
    /// slots must not be swapped with others.
    #[inline(always)]
    pub unsafe fn from_raw_parts<'a>(start: *mut T, count: usize) -> &'a mut [Self] {
        // SAFETY: the caller's promise, and any bytes are a `MaybeUninit`.
        unsafe { slice::from_raw_parts_mut(start.cast(), count) }
    }

    /// Stores a number.
    #[inline(always)]
    pub fn set(&mut self, number: T) {
        self.0.write(number);
    }

    /// Stores as many numbers as there are slots.
    #[inline(always)]
    pub fn set_all(slots: &mut [Self], numbers: &[T]) {
        assert_eq!(slots.len(), numbers.len());
        // SAFETY: the lengths and layouts agree, and a mutable slice overlaps no other.
        unsafe {
            ptr::copy_nonoverlapping(numbers.as_ptr(), slots.as_mut_ptr().cast(), slots.len())
        }
    }

    /// Sets the slots to zero, for work that reads what it has written. That is a pass over the
    /// memory, so take a long array in pieces that fit in the cache.
    #[inline]
    pub fn zeroed(slots: &mut [Self]) -> &mut [T]
    where
        T: Default,
    {
        slots.iter_mut().for_each(|slot| slot.set(T::default()));
        // SAFETY: the layout is the same, and every slot now has a value.
        unsafe { &mut *(ptr::from_mut(slots) as *mut [T]) }
    }

    /// Slots for `N` numbers at a time, and those that are left over.
    #[inline(always)]
    pub(crate) fn chunks<const N: usize>(slots: &mut [Self]) -> (&mut [Slot<[T; N]>], &mut [Self]) {
        let (chunks, rest) = slots.as_chunks_mut::<N>();
        // SAFETY: an array of slots has the layout of the slot of an array.
        (
            unsafe { &mut *(ptr::from_mut(chunks) as *mut [Slot<[T; N]>]) },
            rest,
        )
    }
}
