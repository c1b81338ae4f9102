//! The pointers through which C and C++ read an engine's ready numbers without a call.
//!
//! The functions that take numbers here do what `ranluxpp/detail/draws.h` does inline.

use std::ops::Range;
use std::ptr;

use ranluxpp::Engine;
use ranluxpp::internal::InlineDraws;

/// `ranluxpp_cursor`.
#[repr(C)]
pub struct TypedCursor {
    next_f64: *const f64,
    end_f64: *const f64,
    next_f32: *const f32,
    end_f32: *const f32,
    // Always null: no engine keeps its integers ready as an aligned array.
    next_int: *const u64,
    end_int: *const u64,
}

/// `ranluxpp_detail_cursor`. Each pair of pointers is null, or bounds the end of a slice of
/// [`InlineDraws::ready`].
#[repr(C)]
pub struct Cursor {
    typed: TypedCursor,
    next_byte: *const u8,
    end_byte: *const u8,
    float_mask: i64,
    int_scale: f64,
}

const TWO_52: f64 = (1_u64 << 52) as f64;

impl Cursor {
    /// A cursor for `engine` that offers nothing yet.
    pub fn empty(engine: &Engine) -> Self {
        let classic = engine.float_mask();
        Self {
            typed: TypedCursor {
                next_f64: ptr::null(),
                end_f64: ptr::null(),
                next_f32: ptr::null(),
                end_f32: ptr::null(),
                next_int: ptr::null(),
                end_int: ptr::null(),
            },
            next_byte: ptr::null(),
            end_byte: ptr::null(),
            float_mask: classic.map_or(0, u64::cast_signed),
            int_scale: classic.map_or(0.0, |_| (1_u64 << engine.kind().int_bits()) as f64),
        }
    }

    /// Offers all that `engine` has ready.
    #[inline]
    pub fn point_into(&mut self, engine: &Engine) {
        let ready = engine.ready();
        if self.is_classic() {
            Range {
                start: self.typed.next_f64,
                end: self.typed.end_f64,
            } = ready.doubles.as_ptr_range();
            return;
        }
        self.set(
            ready.doubles.as_ptr_range(),
            ready.floats.as_ptr_range(),
            ready.bytes.as_ptr_range(),
        );
    }

    #[inline]
    pub fn clear(&mut self) {
        self.set(
            ptr::null()..ptr::null(),
            ptr::null()..ptr::null(),
            ptr::null()..ptr::null(),
        );
    }

    /// Counts as drawn, in the engine that was pointed into or in a copy, what was taken here.
    #[inline]
    pub fn hand_over(&self, engine: &mut Engine) {
        let (ready, at) = (engine.ready(), &self.typed);
        let doubles = ready.doubles.len() - left(at.next_f64, at.end_f64);
        if self.is_classic() {
            return engine.consume(doubles, 0, 0);
        }
        let floats = ready.floats.len() - left(at.next_f32, at.end_f32);
        let bytes = ready.bytes.len() - left(self.next_byte, self.end_byte);
        engine.consume(doubles, floats, bytes);
    }

    /// # Safety
    /// The engine that was pointed into has neither moved nor changed.
    #[inline]
    pub unsafe fn take_f64(&mut self) -> Option<f64> {
        // SAFETY: the caller's promise.
        unsafe { take(&mut self.typed.next_f64, self.typed.end_f64).map(|[number]| number) }
    }

    /// # Safety
    /// As for [`Self::take_f64`].
    #[inline]
    pub unsafe fn take_f32(&mut self) -> Option<f32> {
        // SAFETY: the caller's promise; and a double in [0, 1) times 2^52 fits an `i64`.
        unsafe {
            if !self.is_classic() {
                return take(&mut self.typed.next_f32, self.typed.end_f32).map(|[number]| number);
            }
            let bits = (self.take_f64()? * TWO_52).to_int_unchecked::<i64>();
            Some((bits & self.float_mask) as f32 / TWO_52 as f32)
        }
    }

    /// # Safety
    /// As for [`Self::take_f64`].
    #[inline]
    pub unsafe fn take_int(&mut self) -> Option<u64> {
        // SAFETY: the caller's promise; and a double in [0, 1) times 2^48 fits an `i64`.
        unsafe {
            if !self.is_classic() {
                return self.take_u64();
            }
            Some((self.take_f64()? * self.int_scale).to_int_unchecked::<i64>() as u64)
        }
    }

    /// # Safety
    /// As for [`Self::take_f64`].
    #[inline]
    pub unsafe fn take_u32(&mut self) -> Option<u32> {
        // SAFETY: the caller's promise.
        unsafe { take(&mut self.next_byte, self.end_byte).map(u32::from_le_bytes) }
    }

    /// # Safety
    /// As for [`Self::take_f64`].
    #[inline]
    pub unsafe fn take_u64(&mut self) -> Option<u64> {
        // SAFETY: the caller's promise.
        unsafe { take(&mut self.next_byte, self.end_byte).map(u64::from_le_bytes) }
    }

    /// A classic engine's next 32 or 64 bits, which are put together from several of its words.
    ///
    /// # Safety
    /// As for [`Self::take_f64`], and `engine` is the one that was pointed into.
    #[inline(always)]
    pub unsafe fn take_bits(&mut self, engine: &mut Engine, count: u32) -> Option<u64> {
        if left(self.typed.next_f64, self.typed.end_f64) < 3 {
            return None;
        }
        // SAFETY: the caller's promise. The engine changes only its spare bits here.
        engine.next_bits_from(count, || unsafe { self.take_f64() }.unwrap_or_default())
    }

    /// If the doubles have run out, offers another block of them where that is quick, and says
    /// whether it was. `engine` is the one that was pointed into. The next two are alike.
    #[inline(always)]
    pub fn more_doubles(&mut self, engine: &mut Engine) -> bool {
        renew(
            &mut self.typed.next_f64,
            &mut self.typed.end_f64,
            engine,
            Engine::more_doubles,
        )
    }

    #[inline(always)]
    pub fn more_floats(&mut self, engine: &mut Engine) -> bool {
        renew(
            &mut self.typed.next_f32,
            &mut self.typed.end_f32,
            engine,
            Engine::more_floats,
        )
    }

    #[inline(always)]
    pub fn more_bytes(&mut self, engine: &mut Engine) -> bool {
        renew(
            &mut self.next_byte,
            &mut self.end_byte,
            engine,
            Engine::more_bytes,
        )
    }

    /// Then the cursor has only doubles, which serve every type.
    #[inline]
    fn is_classic(&self) -> bool {
        self.float_mask != 0
    }

    #[inline]
    fn set(
        &mut self,
        doubles: Range<*const f64>,
        floats: Range<*const f32>,
        bytes: Range<*const u8>,
    ) {
        (self.typed.next_f64, self.typed.end_f64) = (doubles.start, doubles.end);
        (self.typed.next_f32, self.typed.end_f32) = (floats.start, floats.end);
        (self.next_byte, self.end_byte) = (bytes.start, bytes.end);
    }
}

#[inline(always)]
fn renew<T>(
    next: &mut *const T,
    end: &mut *const T,
    engine: &mut Engine,
    more: impl FnOnce(&mut Engine) -> Option<&[T]>,
) -> bool {
    if *next == *end
        && let Some(more) = more(engine)
    {
        Range {
            start: *next,
            end: *end,
        } = more.as_ptr_range();
        return true;
    }
    false
}

#[inline]
fn left<T>(next: *const T, end: *const T) -> usize {
    (end.addr() - next.addr()) / size_of::<T>()
}

/// # Safety
/// The pointers are equal, or bound a slice.
#[inline]
unsafe fn take<T, const N: usize>(next: &mut *const T, end: *const T) -> Option<[T; N]> {
    if end.addr() - next.addr() < size_of::<[T; N]>() {
        return None;
    }
    // SAFETY: the slice has at least `N` elements.
    unsafe {
        let taken = next.cast::<[T; N]>().read();
        *next = next.add(N);
        Some(taken)
    }
}
