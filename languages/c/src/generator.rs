//! What a `ranluxpp_rng` is: an engine, whose buffer the headers read inline.
//!
//! An engine takes kilobytes and callers' stacks may be small, so copies are made in place.

use std::alloc::{Layout, alloc};
use std::mem::{MaybeUninit, needs_drop};

use ranluxpp::{Engine, Stream, internal};

use crate::status::{Failure, RANLUXPP_ERROR_MEMORY};

/// Tells a generator from memory that was only allocated.
const MARK: u64 = u64::from_le_bytes(*b"ranluxpp");

/// `ranluxpp_rng`. It starts as `ranluxpp_detail_rng` in `ranluxpp/detail/library.h` says.
#[repr(C)]
pub struct Generator {
    mark: u64,
    float_mask: u64,
    int_scale: f64,
    /// It may be replaced only by one of the same kind, on which the two fields above depend.
    pub engine: Engine,
}

// What the header promises: malloc's alignment is enough, and there is nothing to free.
const _: () = assert!(align_of::<Generator>() <= 16 && !needs_drop::<Generator>());

impl Generator {
    /// A generator at the position of `engine`.
    pub fn boxed(engine: &Engine) -> Result<Box<Self>, Failure> {
        Self::on_the_heap(|place| Self::write_copy(place, engine))
    }

    /// `Box::new` would abort the caller's program when memory runs out.
    #[inline]
    pub(crate) fn on_the_heap(
        write: impl FnOnce(&mut MaybeUninit<Self>) -> &mut Self,
    ) -> Result<Box<Self>, Failure> {
        // SAFETY: the layout is not empty, and any memory holds a `MaybeUninit`.
        let place = unsafe {
            alloc(Layout::new::<Self>())
                .cast::<MaybeUninit<Self>>()
                .as_mut()
        };
        let place = place.ok_or_else(|| Failure::new(RANLUXPP_ERROR_MEMORY, "out of memory"))?;
        // SAFETY: the memory is a box's, and both writers below return the place that they are given.
        Ok(unsafe { Box::from_raw(write(place)) })
    }

    /// Writes a generator at the position of `engine`.
    pub fn write_copy<'a>(place: &'a mut MaybeUninit<Self>, engine: &Engine) -> &'a mut Self {
        // SAFETY: an engine is plain data that owns nothing. A clone would go through the stack.
        unsafe {
            Self::write(place, engine, |own| {
                own.as_mut_ptr().copy_from_nonoverlapping(engine, 1)
            })
        }
    }

    /// Writes a generator at the start of `stream`, which descends from that of `parent`.
    #[inline]
    pub(crate) fn write_descendant<'a>(
        place: &'a mut MaybeUninit<Self>,
        parent: &Engine,
        stream: &Stream,
    ) -> &'a mut Self {
        // SAFETY: that function writes an engine.
        unsafe {
            Self::write(place, parent, |own| {
                _ = internal::write_descendant(parent, stream, own)
            })
        }
    }

    /// # Safety
    /// `write_engine` writes an engine, which must be of the same kind as `like`.
    #[inline(always)]
    unsafe fn write<'a>(
        place: &'a mut MaybeUninit<Self>,
        like: &Engine,
        write_engine: impl FnOnce(&mut MaybeUninit<Engine>),
    ) -> &'a mut Self {
        let (own, (float_mask, int_scale)) = (place.as_mut_ptr(), internal::word_conversions(like));
        // SAFETY: all fields lie in `place`, and each is written before the whole is used.
        unsafe {
            ((*own).mark, (*own).float_mask, (*own).int_scale) = (MARK, float_mask, int_scale);
            write_engine(&mut *(&raw mut (*own).engine).cast());
            place.assume_init_mut()
        }
    }

    /// Whether the memory holds a generator.
    ///
    /// # Safety
    /// `memory` is aligned, and its first eight bytes can be read.
    pub(crate) unsafe fn is_in(memory: *const Self) -> bool {
        // SAFETY: the caller's promise, and any eight bytes are a `u64`.
        unsafe { (*memory).mark == MARK }
    }
}

#[cfg(test)]
mod tests {
    /// docs/c.md gives this size.
    #[test]
    fn a_generator_is_little_more_than_its_engine() {
        assert!(size_of::<super::Generator>() <= 7 << 10);
    }
}
