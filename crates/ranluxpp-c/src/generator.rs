//! What a `ranluxpp_rng` is: an engine, and numbers made in advance for C++ to read inline.
//!
//! Looking ahead must not show, yet what an engine gives next depends on the types drawn so far.
//! So a batch keeps the engine as it was before the batch. Whatever is not a draw of the batch's
//! type goes back to that copy, and draws again the numbers that were really taken.
//!
//! A batch is never longer than the run of same-typed draws before it. That bounds the work thrown
//! away by the work asked for, and a generator that is made for a few numbers never has a batch.

use std::alloc::{Layout, alloc};
use std::borrow::Cow;
use std::mem::needs_drop;
use std::{ptr, slice};

use ranluxpp::{Engine, NumberType};

/// The run of draws after which a batch repays the copy of the engine.
const SHORTEST_BATCH: usize = 128;
/// Long enough to hide that copy, and well within a level 2 cache.
const LONGEST_BATCH: usize = 8192;

/// `ranluxpp_cursor`. All but the pair of the batch's type are null.
#[repr(C)]
pub struct Cursor {
    next_f64: *const f64,
    end_f64: *const f64,
    next_f32: *const f32,
    end_f32: *const f32,
    next_int: *const u64,
    end_int: *const u64,
}

impl Cursor {
    const EMPTY: Self = Self {
        next_f64: ptr::null(),
        end_f64: ptr::null(),
        next_f32: ptr::null(),
        end_f32: ptr::null(),
        next_int: ptr::null(),
        end_int: ptr::null(),
    };

    #[inline]
    fn is_empty(&self) -> bool {
        self.next_f64 == self.end_f64
            && self.next_f32 == self.end_f32
            && self.next_int == self.end_int
    }

    /// The address of the next number of whichever type there is, if the cursor is not empty.
    fn address(&self) -> usize {
        self.next_f64.addr() | self.next_f32.addr() | self.next_int.addr()
    }
}

/// A type that is drawn through the cursor.
///
/// # Safety
/// Its alignment is at most 64, and every bit pattern is a value of it.
pub unsafe trait Number: Copy + Default {
    const TYPE: NumberType;
    fn next(engine: &mut Engine) -> Self;
    fn fill(engine: &mut Engine, numbers: &mut [Self]);
    /// The cursor's next and end pointers for this type.
    fn pointers(cursor: &mut Cursor) -> (&mut *const Self, &mut *const Self);
}

macro_rules! number {
    ($type:ty, $variant:ident, $next:ident, $end:ident, $fill:ident) => {
        // SAFETY: used only for the three primitive types below.
        unsafe impl Number for $type {
            const TYPE: NumberType = NumberType::$variant;
            fn next(engine: &mut Engine) -> Self {
                engine.$next()
            }
            fn fill(engine: &mut Engine, numbers: &mut [Self]) {
                engine.$fill(numbers);
            }
            fn pointers(cursor: &mut Cursor) -> (&mut *const Self, &mut *const Self) {
                (&mut cursor.$next, &mut cursor.$end)
            }
        }
    };
}
number!(f64, F64, next_f64, end_f64, fill_f64);
number!(f32, F32, next_f32, end_f32, fill_f32);
number!(u64, Int, next_int, end_int, fill_int);

/// Room for numbers of any type, aligned so that vector stores do not straddle cache lines.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
struct Line([u64; 8]);

struct Batch {
    numbers: Vec<Line>,
    before: Engine,
}

/// `ranluxpp_rng`.
#[repr(C)]
pub struct Generator {
    /// First, as the header promises. It points into `batch`.
    cursor: Cursor,
    /// The type of the latest draws, and how many of them the engine has made in a row.
    run_type: NumberType,
    run_length: usize,
    batch: Option<Box<Batch>>,
    /// Ahead of the caller by what is left in the cursor.
    engine: Engine,
}

impl Generator {
    /// `None` if memory has run out.
    pub fn boxed(engine: Engine) -> Option<Box<Self>> {
        try_box(|| Self {
            cursor: Cursor::EMPTY,
            run_type: NumberType::F64,
            run_length: 0,
            batch: None,
            engine,
        })
    }

    /// The engine, for what does not depend on its position: its name, luxury and stream.
    pub fn identity(&self) -> &Engine {
        &self.engine
    }

    /// The engine at the caller's position.
    pub fn current(&self) -> Cow<'_, Engine> {
        match &self.batch {
            Some(batch) if !self.cursor.is_empty() => {
                let mut engine = batch.before.clone();
                batch.redraw(&mut engine, self.run_type, &self.cursor);
                Cow::Owned(engine)
            }
            _ => Cow::Borrowed(&self.engine),
        }
    }

    /// The engine at the caller's position, to do anything with.
    #[inline]
    pub fn settled(&mut self) -> &mut Engine {
        if !self.cursor.is_empty() {
            self.rewind();
        }
        self.run_length = 0;
        &mut self.engine
    }

    /// The next number if it is ready, as the inline code of the C++ header reads it.
    #[inline]
    pub fn ready<T: Number>(&mut self) -> Option<T> {
        self.take(1).first().copied()
    }

    pub fn next<T: Number>(&mut self) -> T {
        self.ready().unwrap_or_else(|| {
            self.continue_run::<T>();
            if self.run_length >= SHORTEST_BATCH {
                self.make_batch::<T>();
            }
            self.ready().unwrap_or_else(|| {
                self.run_length = self.run_length.saturating_add(1);
                T::next(&mut self.engine)
            })
        })
    }

    #[inline]
    pub fn fill<T: Number>(&mut self, numbers: &mut [T]) {
        let ready = self.take(numbers.len());
        let (head, rest) = numbers.split_at_mut(ready.len());
        if !ready.is_empty() {
            head.copy_from_slice(ready);
        }
        if !rest.is_empty() {
            self.continue_run::<T>();
            T::fill(&mut self.engine, rest);
        }
    }

    /// Takes up to `count` numbers from the cursor.
    #[inline]
    fn take<T: Number>(&mut self, count: usize) -> &[T] {
        let (next, end) = T::pointers(&mut self.cursor);
        if *next == *end {
            return &[];
        }
        // SAFETY: pointers that differ bound a part of the batch, which lives as long as `self`.
        unsafe {
            let taken = slice::from_raw_parts(*next, count.min(end.offset_from_unsigned(*next)));
            *next = next.add(taken.len());
            taken
        }
    }

    /// Prepares to draw a `T` from the engine itself, once the cursor has none.
    #[inline]
    fn continue_run<T: Number>(&mut self) {
        if self.run_type != T::TYPE {
            self.settled();
            self.run_type = T::TYPE;
        }
    }

    #[inline(never)]
    fn rewind(&mut self) {
        if let Some(batch) = &self.batch {
            copy(&batch.before, &mut self.engine);
            batch.redraw(&mut self.engine, self.run_type, &self.cursor);
        }
        self.cursor = Cursor::EMPTY;
    }

    /// Without the memory for a batch, draws go on one at a time.
    #[inline(never)]
    fn make_batch<T: Number>(&mut self) {
        if self.batch.is_none() {
            self.batch = Batch::boxed(&self.engine);
        }
        let Some(batch) = &mut self.batch else { return };
        copy(&self.engine, &mut batch.before);
        self.cursor = Cursor::EMPTY;
        let count = self.run_length.min(LONGEST_BATCH);
        let Some(numbers) = batch.room(count) else {
            return;
        };
        T::fill(&mut self.engine, numbers);
        self.run_length = self.run_length.saturating_add(count);

        let made = numbers.as_ptr_range();
        let (next, end) = T::pointers(&mut self.cursor);
        (*next, *end) = (made.start, made.end);
    }
}

impl Batch {
    #[cold]
    #[inline(never)]
    fn boxed(engine: &Engine) -> Option<Box<Self>> {
        try_box(|| Self {
            numbers: Vec::new(),
            before: engine.clone(),
        })
    }

    fn room<T: Number>(&mut self, count: usize) -> Option<&mut [T]> {
        let lines = (count * size_of::<T>()).div_ceil(size_of::<Line>());
        if lines > self.numbers.len() {
            self.numbers = Vec::new();
            self.numbers.try_reserve_exact(lines).ok()?;
            self.numbers.resize(lines, Line::default());
        }
        Some(&mut as_numbers(&mut self.numbers)[..count])
    }

    /// Takes `engine` from the start of the batch to the cursor.
    fn redraw(&self, engine: &mut Engine, number_type: NumberType, cursor: &Cursor) {
        let bytes = cursor.address() - self.numbers.as_ptr().addr();
        match number_type {
            NumberType::F64 => discard::<f64>(engine, bytes),
            NumberType::F32 => discard::<f32>(engine, bytes),
            _ => discard::<u64>(engine, bytes),
        }
    }
}

fn as_numbers<T: Number>(lines: &mut [Line]) -> &mut [T] {
    let count = size_of_val(lines) / size_of::<T>();
    // SAFETY: by `Number`'s contract, the same bytes are that many valid `T`.
    unsafe { slice::from_raw_parts_mut(lines.as_mut_ptr().cast(), count) }
}

/// Draws `bytes` bytes' worth of numbers. A skip would not do: in `clhep-ranluxpp` it counts the
/// zeros that draws pass over.
fn discard<T: Number>(engine: &mut Engine, bytes: usize) {
    let mut lines = [Line::default(); 128];
    let scratch = as_numbers::<T>(&mut lines);
    let mut left = bytes / size_of::<T>();
    while left > 0 {
        let count = left.min(scratch.len());
        T::fill(engine, &mut scratch[..count]);
        left -= count;
    }
}

/// `clone_from` would go through the stack, and copy the engine several times.
fn copy(from: &Engine, to: &mut Engine) {
    const { assert!(!needs_drop::<Engine>()) };
    // SAFETY: an engine is plain data that owns nothing, and `to` is borrowed exclusively.
    unsafe { ptr::copy_nonoverlapping(from, to, 1) }
}

/// `Box::new` would abort the caller's program when memory runs out.
fn try_box<T>(make: impl FnOnce() -> T) -> Option<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty; the memory is a `T`'s, from the global allocator, and is
    // written before the box owns it.
    unsafe {
        let place = ptr::NonNull::new(alloc(Layout::new::<T>()).cast::<T>())?;
        place.write(make());
        Some(Box::from_raw(place.as_ptr()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ranluxpp::{EngineKind, Ranluxpp};

    fn compare<T: Number + PartialEq + std::fmt::Debug>(
        generator: &mut Generator,
        plain: &mut Engine,
        count: usize,
        as_fill: bool,
    ) {
        let expected: Vec<T> = (0..count).map(|_| T::next(plain)).collect();
        let mut drawn = vec![T::default(); count];
        if as_fill {
            generator.fill(&mut drawn);
        } else {
            drawn.fill_with(|| generator.next());
        }
        assert_eq!(drawn, expected, "{}", plain.kind());
    }

    #[test]
    fn looking_ahead_never_shows() {
        let mut choices = Ranluxpp::new(5);
        for &kind in EngineKind::ALL {
            let mut plain = Engine::new(kind, 7u64, None).unwrap();
            let mut generator = Generator::boxed(plain.clone()).unwrap();
            let mut comparisons_while_ahead = 0;
            for _ in 0..200 {
                let mut pick = |range: usize| choices.next_u32() as usize % range;
                let count = [0, 1, 127, 128, 129, 256, 700, 4096, 17000][pick(9)] + pick(2);
                let as_fill = pick(3) == 0;
                match pick(7) {
                    0 | 1 => compare::<f64>(&mut generator, &mut plain, count, as_fill),
                    2 | 3 => compare::<f32>(&mut generator, &mut plain, count, as_fill),
                    4 | 5 => compare::<u64>(&mut generator, &mut plain, count, as_fill),
                    _ => assert_eq!(generator.settled().next_u32(), plain.next_u32()),
                }
                assert!(*generator.current() == plain, "{kind}");
                comparisons_while_ahead += usize::from(generator.engine != plain);
            }
            assert!(comparisons_while_ahead > 20, "{kind}");
        }
    }

    #[test]
    fn a_few_draws_make_no_batch() {
        let mut generator = Generator::boxed(Ranluxpp::new(1).into()).unwrap();
        for _ in 0..1000 {
            generator.next::<f64>();
            generator.next::<u64>();
        }
        assert!(generator.batch.is_none());
    }
}
