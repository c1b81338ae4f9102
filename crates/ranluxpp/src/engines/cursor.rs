//! Pointers to the numbers that an engine has ready, through which other languages draw.
//!
//! C and C++ read them inline, as `ranluxpp/detail/draws.h` does. NumPy makes a call for each
//! number, which is then a few instructions whatever the engine is.

#![allow(unsafe_code)]

use core::ptr::{self, NonNull};
use std::boxed::Box;

use super::buffer::{Buffered, Queued};
use super::engine::{Engine, Family};
use super::paper_number::PaperNumber;

/// An engine, and pointers into its buffer. The engine learns what was read when it is next used.
///
/// Up to `engine` this is `ranluxpp_detail_cursor`, whose layout is compiled into programs.
#[repr(C)]
pub struct Cursor {
    doubles: Span<f64>,
    floats: Span<f32>,
    /// Always null: no engine keeps its integers ready as an aligned array.
    integers: Span<u64>,
    bytes: Span<u8>,
    /// A window engine offers only doubles, and these two make the other types of them. They are
    /// 0 in the paper's engines.
    float_mask: i64,
    int_scale: f64,
    /// Owned, but no `Box` and no field: a reference to either would invalidate the spans.
    engine: NonNull<Engine>,
}

// SAFETY: the pointers lead only into the engine, which is owned and `Send`.
unsafe impl Send for Cursor {}

/// What is left of one of the buffer's queues. The spans are all null while the engine has changed
/// since they were set.
#[repr(C)]
struct Span<T> {
    next: *const T,
    end: *const T,
}

impl<T> Span<T> {
    const NULL: Self = Self {
        next: ptr::null(),
        end: ptr::null(),
    };

    /// The pointers are derived from `engine`, so that they outlast every reference to it.
    #[inline(always)]
    fn within(engine: NonNull<Engine>, numbers: &[T]) -> Self {
        let next = engine.as_ptr().with_addr(numbers.as_ptr().addr());
        let next = next.cast_const().cast::<T>();
        let end = next.wrapping_add(numbers.len());
        Self { next, end }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        (self.end.addr() - self.next.addr()) / size_of::<T>()
    }

    #[inline(always)]
    fn take<const N: usize>(&mut self) -> Option<[T; N]> {
        if self.end.addr() - self.next.addr() < size_of::<[T; N]>() {
            return None;
        }
        // SAFETY: a span that is not empty lies in its cursor's engine, and has `N` more numbers.
        unsafe {
            let taken = self.next.cast::<[T; N]>().read();
            self.next = self.next.add(N);
            Some(taken)
        }
    }
}

const TWO_52: f64 = (1_u64 << 52) as f64;

macro_rules! next {
    ($next:ident -> $type:ty, $ready:ident, $span:ident $(, $bits:literal)?) => {
        /// The engine's draw of this name. Where a number is ready, its `ready_` twin is quicker.
        #[inline(always)]
        pub fn $next(&mut self) -> $type {
            $(if let Some(bits) = self.joined_bits($bits) {
                return bits as $type;
            })?
            self.renew(|cursor| &mut cursor.$span);
            self.$ready().unwrap_or_else(|| self.draw(Engine::$next))
        }
    };
}

impl Cursor {
    /// A cursor that offers nothing until its first draw.
    #[inline]
    pub fn new(engine: Box<Engine>) -> Self {
        Self {
            doubles: Span::NULL,
            floats: Span::NULL,
            integers: Span::NULL,
            bytes: Span::NULL,
            float_mask: 0,
            int_scale: 0.0,
            engine: NonNull::from(Box::leak(engine)),
        }
    }

    /// Whether [`engine`](Self::engine) may not know of the latest draws.
    #[inline(always)]
    fn is_ahead(&self) -> bool {
        !self.doubles.end.is_null()
    }

    /// The engine, which may not know of the latest draws.
    #[inline(always)]
    pub fn engine(&self) -> &Engine {
        // SAFETY: it is owned.
        unsafe { self.engine.as_ref() }
    }

    /// Brings a copy of [`engine`](Self::engine) to the cursor's position.
    #[inline(always)]
    pub fn catch_up(&self, copy: &mut Engine) {
        if self.is_ahead() {
            copy.buffer().keep_last::<f64>(self.doubles.len());
            copy.buffer().keep_last::<f32>(self.floats.len());
            copy.buffer().keep_last::<u8>(self.bytes.len());
        }
    }

    /// The engine at the cursor's position, to do anything with.
    #[inline(always)]
    pub fn settled(&mut self) -> &mut Engine {
        // SAFETY: it is owned, and the spans are null before anything else can use it.
        let engine = unsafe { self.engine.as_mut() };
        if self.is_ahead() {
            self.catch_up(engine);
            (self.doubles, self.floats, self.bytes) = (Span::NULL, Span::NULL, Span::NULL);
        }
        engine
    }

    /// Makes a draw that was not ready, and then offers all that the engine has ready.
    #[inline(never)]
    fn draw<T>(&mut self, next: impl FnOnce(&mut Engine) -> T) -> T {
        let number = next(self.settled());
        (self.doubles, self.floats, self.bytes) = (self.span(), self.span(), self.span());
        (self.float_mask, self.int_scale) = match &self.engine().0 {
            Family::Paper(_) => (0, 0.0),
            Family::Window(windowed) => (
                windowed.widths.float_mask.cast_signed(),
                (1_i64 << windowed.widths.int_bits) as f64,
            ),
        };
        number
    }

    #[inline(always)]
    fn span<T: Queued>(&self) -> Span<T> {
        let buffer = match &self.engine().0 {
            Family::Paper(paper) => &paper.queues.buffer,
            Family::Window(windowed) => &windowed.look_ahead.buffer,
        };
        Span::within(self.engine, buffer.waiting())
    }

    next!(next_f64 -> f64, ready_f64, doubles);
    next!(next_f32 -> f32, ready_f32, floats);
    next!(next_int -> u64, ready_int, bytes);
    next!(next_u32 -> u32, ready_u32, bytes, 32);
    next!(next_u64 -> u64, ready_u64, bytes, 64);

    /// What [`Engine::next_f64`] would give, if it is ready. The next four are alike.
    #[inline(always)]
    pub fn ready_f64(&mut self) -> Option<f64> {
        self.doubles.take().map(|[number]| number)
    }

    /// For [`Engine::next_f32`].
    #[inline(always)]
    pub fn ready_f32(&mut self) -> Option<f32> {
        if self.float_mask == 0 {
            return self.floats.take().map(|[number]| number);
        }
        Some((self.ready_scaled(TWO_52)? & self.float_mask) as f32 / TWO_52 as f32)
    }

    /// For [`Engine::next_int`].
    #[inline(always)]
    pub fn ready_int(&mut self) -> Option<u64> {
        if self.float_mask == 0 {
            return self.ready_u64();
        }
        self.ready_scaled(self.int_scale).map(i64::cast_unsigned)
    }

    /// For [`Engine::next_u32`].
    #[inline(always)]
    pub fn ready_u32(&mut self) -> Option<u32> {
        self.bytes.take().map(u32::from_le_bytes)
    }

    /// For [`Engine::next_u64`].
    #[inline(always)]
    pub fn ready_u64(&mut self) -> Option<u64> {
        self.bytes.take().map(u64::from_le_bytes)
    }

    /// A window engine's next 32 or 64 bits, which it puts together from several doubles.
    #[inline(always)]
    fn joined_bits(&mut self, count: u32) -> Option<u64> {
        // SAFETY: it is owned, and only the doubles change, whose span is set again.
        match unsafe { &mut self.engine.as_mut().0 } {
            Family::Window(windowed) if self.doubles.len() >= 3 => {
                windowed
                    .look_ahead
                    .buffer
                    .keep_last::<f64>(self.doubles.len());
                let bits = windowed.next_bits(count);
                let left = windowed.look_ahead.buffer.queue::<f64>().len();
                self.doubles.next = self.doubles.end.wrapping_sub(left);
                Some(bits)
            }
            _ => None,
        }
    }

    /// While types are mixed, each takes its blocks one at a time, and the other spans can stay.
    /// This renews an empty span in that case, and a number must then be taken from it.
    #[inline(always)]
    fn renew<T: PaperNumber>(&mut self, span: fn(&mut Self) -> &mut Span<T>) {
        if self.is_ahead()
            && span(self).len() == 0
            // SAFETY: it is owned, and only this type's queue changes, whose span is set again.
            && let Family::Paper(paper) = unsafe { &mut self.engine.as_mut().0 }
            && let Some(block) = paper.queues.cut_next::<T>()
        {
            *span(self) = Span::within(self.engine, block);
        }
    }

    #[inline(always)]
    fn ready_scaled(&mut self, scale: f64) -> Option<i64> {
        // SAFETY: a double is in [0, 1), and no scale is over 2^52.
        Some(unsafe { (self.ready_f64()? * scale).to_int_unchecked() })
    }
}

impl Drop for Cursor {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `new` leaked this box, and nothing else has it.
        drop(unsafe { Box::from_raw(self.engine.as_ptr()) });
    }
}
