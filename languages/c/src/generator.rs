//! What a `ranluxpp_rng` is: an engine behind a cursor, which the headers read inline.
//!
//! An engine takes kilobytes and callers' stacks may be small, so copies are made on the heap.

use std::alloc::{Layout, alloc};

use ranluxpp::internal::{self, Cursor};
use ranluxpp::{Engine, Stream};
use ranluxpp_support::drop_in::{DropIn, Variant};

use crate::status::{Failure, RANLUXPP_ERROR_MEMORY};

/// `ranluxpp_rng`.
#[repr(C)]
pub struct Generator {
    /// First, as the header promises. While it is a view, no number is ready here.
    pub cursor: Cursor,
    /// The C++ drop-in whose position this generator has, until it is first changed itself.
    viewed: Option<(*const DropIn, Variant)>,
}

impl Generator {
    pub fn boxed(engine: &Engine) -> Result<Box<Self>, Failure> {
        Self::owning(boxed_copy(engine)?)
    }

    /// A generator at the start of `stream`, which descends from that of `parent`.
    #[inline]
    pub fn descendant(parent: &Engine, stream: &Stream) -> Result<Box<Self>, Failure> {
        let place = allocate::<Engine>()?;
        // SAFETY: the memory is a box's, and is written before the box owns it.
        Self::owning(unsafe {
            internal::write_descendant(parent, stream, &mut *place.cast());
            Box::from_raw(place)
        })
    }

    fn owning(engine: Box<Engine>) -> Result<Box<Self>, Failure> {
        let (cursor, viewed) = (Cursor::new(engine), None);
        let place = allocate::<Self>()?;
        // SAFETY: the memory is a box's, and is written before the box owns it.
        unsafe {
            place.write(Self { cursor, viewed });
            Ok(Box::from_raw(place))
        }
    }

    /// A generator that stands wherever `state` does.
    ///
    /// # Safety
    /// `state` outlives the generator, and does not change during a call that takes that.
    pub unsafe fn view(state: *const DropIn, variant: Variant) -> Result<Box<Self>, Failure> {
        // SAFETY: the caller's promise.
        let mut view = Self::owning(copy_of_drop_in(unsafe { &*state }, variant)?)?;
        view.viewed = Some((state, variant));
        Ok(view)
    }

    /// An independent generator at the same position.
    pub fn duplicate(&self) -> Result<Box<Self>, Failure> {
        Self::owning(self.current()?)
    }

    /// The engine, for what does not depend on its position: its name, luxury and stream.
    pub fn identity(&self) -> &Engine {
        self.cursor.engine()
    }

    /// A copy of the engine at the caller's position.
    pub fn current(&self) -> Result<Box<Engine>, Failure> {
        if let Some((state, variant)) = self.viewed {
            // SAFETY: the promise of `view`.
            return copy_of_drop_in(unsafe { &*state }, variant);
        }
        let mut copy = boxed_copy(self.cursor.engine())?;
        self.cursor.catch_up(&mut copy);
        Ok(copy)
    }

    /// The engine at the caller's position, to do anything with.
    #[inline]
    pub fn settled(&mut self) -> &mut Engine {
        self.own_cursor().settled()
    }

    /// The cursor, for a draw that may not be ready.
    #[inline(always)]
    pub fn own_cursor(&mut self) -> &mut Cursor {
        if self.viewed.is_some() {
            self.stop_viewing();
        }
        &mut self.cursor
    }

    #[cold]
    #[inline(never)]
    fn stop_viewing(&mut self) {
        if let Some((state, variant)) = self.viewed.take() {
            // SAFETY: the promise of `view`.
            let made = unsafe { &*state }.to_engine(variant);
            // SAFETY: both are engines, and different ones.
            unsafe { copy_engine(made.as_ref().expect(OVERWRITTEN), self.cursor.settled()) };
        }
    }
}

/// The memory of a `Box<T>`. `Box::new` would abort the caller's program when memory runs out.
fn allocate<T>() -> Result<*mut T, Failure> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty.
    let place = unsafe { alloc(Layout::new::<T>()) };
    if place.is_null() {
        return Err(Failure::new(RANLUXPP_ERROR_MEMORY, "out of memory"));
    }
    Ok(place.cast())
}

fn boxed_copy(engine: &Engine) -> Result<Box<Engine>, Failure> {
    let place = allocate()?;
    // SAFETY: the memory is a box's, and is written before the box owns it.
    unsafe {
        copy_engine(engine, place);
        Ok(Box::from_raw(place))
    }
}

#[inline(never)]
fn copy_of_drop_in(state: &DropIn, variant: Variant) -> Result<Box<Engine>, Failure> {
    boxed_copy(state.to_engine(variant).as_ref().expect(OVERWRITTEN))
}

const OVERWRITTEN: &str = "the memory of a C++ engine was overwritten";

/// Writing a clone would go through the stack.
///
/// # Safety
/// `to` is valid for writing an engine, and is not `from`.
#[inline]
pub unsafe fn copy_engine(from: &Engine, to: *mut Engine) {
    const { assert!(!std::mem::needs_drop::<Engine>()) };
    // SAFETY: an engine is plain data that owns nothing, and the caller promises the rest.
    unsafe { to.copy_from_nonoverlapping(from, 1) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ranluxpp::{EngineKind, Ranluxpp};

    #[test]
    fn the_cursor_never_shows() {
        let mut choices = Ranluxpp::new(5);
        for &kind in EngineKind::ALL {
            let mut plain = Engine::new(kind, 7u64, None).unwrap();
            let mut rng = Generator::boxed(&plain).unwrap();
            let mut comparisons_while_behind = 0;
            for _ in 0..200 {
                let mut pick = |range: usize| choices.next_u32() as usize % range;
                let (count, action) = ([1, 2, 11, 24, 100, 700][pick(6)], pick(6));
                macro_rules! compare {
                    ($ready:ident, $next:ident) => {
                        assert_eq!(
                            (rng.cursor.$ready()).unwrap_or_else(|| rng.own_cursor().$next()),
                            plain.$next()
                        )
                    };
                }
                for _ in 0..count {
                    match action {
                        0 => compare!(ready_f64, next_f64),
                        1 => compare!(ready_f32, next_f32),
                        2 => compare!(ready_int, next_int),
                        3 => compare!(ready_u32, next_u32),
                        4 => compare!(ready_u64, next_u64),
                        _ => assert_eq!(rng.settled().next_f64(), plain.next_f64()),
                    }
                }
                assert!(*rng.current().unwrap() == plain, "{kind}");
                comparisons_while_behind += usize::from(*rng.identity() != plain);
            }
            assert!(comparisons_while_behind > 20, "{kind}");
        }
    }

    /// docs/c.md gives this size.
    #[test]
    fn a_generator_is_its_engine_and_a_few_pointers() {
        assert!(size_of::<Generator>() <= 128);
        assert!(size_of::<Generator>() + size_of::<Engine>() <= 7 << 10);
    }
}
