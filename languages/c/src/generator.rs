//! What a `ranluxpp_rng` is: an engine, and a cursor through which the caller reads the numbers
//! that the engine has ready. The engine learns what was read when it is next used.
//!
//! An engine takes kilobytes and callers' stacks may be small, so copies are made on the heap.

use std::alloc::{Layout, alloc};
use std::ops::Deref;

use ranluxpp::Engine;
use ranluxpp_support::drop_in::{DropIn, Variant};

use crate::cursor::Cursor;
use crate::status::{Failure, RANLUXPP_ERROR_MEMORY};

/// `ranluxpp_rng`. It lives in a box, and so the cursor stays valid.
#[repr(C)]
pub struct Generator {
    /// First, as the header promises. It is empty unless `place` is `Cursor`.
    cursor: Cursor,
    place: Place,
    engine: Engine,
}

/// What knows the caller's position.
#[derive(Clone, Copy)]
enum Place {
    Engine,
    Cursor,
    /// The state of a C++ drop-in, which this generator is a view of.
    DropIn(*const DropIn, Variant),
}

/// Defines a draw through the cursor alone, and one for when that fails. While types are mixed,
/// each takes its blocks one at a time, so that case renews only its own part of the cursor.
macro_rules! draws {
    ($ready:ident, $next:ident, $type:ty, $take:expr, $more:ident $(, $bits:literal)?) => {
        #[inline(always)]
        pub fn $ready(&mut self) -> Option<$type> {
            // SAFETY: the engine never moves, and changes only when the cursor is being renewed.
            unsafe { $take(&mut self.cursor) }
        }

        #[inline]
        pub fn $next(&mut self) -> $type {
            $(
                // SAFETY: as above.
                if let Some(bits) = unsafe { self.cursor.take_bits(&mut self.engine, $bits) } {
                    return bits as $type;
                }
            )?
            if matches!(self.place, Place::Cursor)
                && self.cursor.$more(&mut self.engine)
                && let Some(number) = self.$ready()
            {
                return number;
            }
            self.draw(Engine::$next)
        }
    };
}

impl Generator {
    /// `Box::new` would abort the caller's program when memory runs out.
    pub fn boxed(engine: &Engine) -> Result<Box<Self>, Failure> {
        // SAFETY: the layout is not empty; the memory is a `Self`'s, from the global allocator,
        // and every field is written before the box owns it.
        unsafe {
            let place = alloc(Layout::new::<Self>()).cast::<Self>();
            if place.is_null() {
                return Err(Failure::new(RANLUXPP_ERROR_MEMORY, "out of memory"));
            }
            (&raw mut (*place).cursor).write(Cursor::empty(engine));
            (&raw mut (*place).place).write(Place::Engine);
            copy_engine(engine, &raw mut (*place).engine);
            Ok(Box::from_raw(place))
        }
    }

    /// A generator that stands wherever `state` does.
    ///
    /// # Safety
    /// `state` outlives the generator, and does not change during a call that takes that.
    pub unsafe fn view(state: *const DropIn, variant: Variant) -> Result<Box<Self>, Failure> {
        // SAFETY: the caller's promise.
        let mut view = Self::at_drop_in(unsafe { &*state }, variant)?;
        view.place = Place::DropIn(state, variant);
        Ok(view)
    }

    /// An independent generator, whose engine is at the caller's position in this one.
    pub fn duplicate(&self) -> Result<Box<Self>, Failure> {
        match self.place {
            Place::Engine => Self::boxed(&self.engine),
            Place::Cursor => {
                let mut copy = Self::boxed(&self.engine)?;
                self.cursor.hand_over(&mut copy.engine);
                Ok(copy)
            }
            // SAFETY: the promise of `view`.
            Place::DropIn(state, variant) => Self::at_drop_in(unsafe { &*state }, variant),
        }
    }

    /// The engine, for what does not depend on its position: its name, luxury and stream.
    pub fn identity(&self) -> &Engine {
        &self.engine
    }

    /// The engine at the caller's position.
    pub fn current(&self) -> Result<Current<'_>, Failure> {
        match self.place {
            Place::Engine => Ok(Current::Own(&self.engine)),
            _ => self.duplicate().map(Current::Copied),
        }
    }

    /// The engine at the caller's position, to do anything with but replace it by another kind.
    #[inline]
    pub fn settled(&mut self) -> &mut Engine {
        if !matches!(self.place, Place::Engine) {
            self.catch_up();
            self.cursor.clear();
            self.place = Place::Engine;
        }
        &mut self.engine
    }

    draws!(ready_f64, next_f64, f64, Cursor::take_f64, more_doubles);
    draws!(ready_f32, next_f32, f32, Cursor::take_f32, more_floats);
    draws!(ready_int, next_int, u64, Cursor::take_int, more_bytes);
    draws!(ready_u32, next_u32, u32, Cursor::take_u32, more_bytes, 32);
    draws!(ready_u64, next_u64, u64, Cursor::take_u64, more_bytes, 64);

    #[inline(never)]
    fn draw<T>(&mut self, next: impl FnOnce(&mut Engine) -> T) -> T {
        self.catch_up();
        let number = next(&mut self.engine);
        self.cursor.point_into(&self.engine);
        self.place = Place::Cursor;
        number
    }

    /// Brings the engine to the caller's position. `cursor` and `place` must be set afterwards.
    #[inline(always)]
    fn catch_up(&mut self) {
        match self.place {
            Place::Engine => {}
            Place::Cursor => self.cursor.hand_over(&mut self.engine),
            Place::DropIn(state, variant) => self.catch_up_with(state, variant),
        }
    }

    #[cold]
    #[inline(never)]
    fn catch_up_with(&mut self, state: *const DropIn, variant: Variant) {
        // SAFETY: the promise of `view`.
        let made = unsafe { &*state }.to_engine(variant);
        // SAFETY: both are engines, and different ones.
        unsafe { copy_engine(made.as_ref().expect(OVERWRITTEN), &mut self.engine) };
    }

    #[inline(never)]
    fn at_drop_in(state: &DropIn, variant: Variant) -> Result<Box<Self>, Failure> {
        Self::boxed(state.to_engine(variant).as_ref().expect(OVERWRITTEN))
    }
}

const OVERWRITTEN: &str = "the memory of a C++ engine was overwritten";

/// What [`Generator::current`] gives.
pub enum Current<'a> {
    Own(&'a Engine),
    Copied(Box<Generator>),
}

impl Deref for Current<'_> {
    type Target = Engine;

    fn deref(&self) -> &Engine {
        match self {
            Self::Own(engine) => engine,
            Self::Copied(copy) => &copy.engine,
        }
    }
}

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
                        assert_eq!(rng.$ready().unwrap_or_else(|| rng.$next()), plain.$next())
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
                comparisons_while_behind += usize::from(rng.engine != plain);
            }
            assert!(comparisons_while_behind > 20, "{kind}");
        }
    }

    /// docs/c.md gives this size.
    #[test]
    fn a_generator_is_its_engine_and_a_few_pointers() {
        assert!(size_of::<Generator>() <= size_of::<Engine>() + 128);
        assert!(size_of::<Generator>() <= 7 << 10);
    }
}
