//! An engine, with pointers to the numbers that it has made in advance.
//!
//! NumPy makes a call for each number, so nothing stays in a register from one to the next. With
//! the pointers at a fixed place, such a call is seven instructions for every engine.

use std::ptr::{self, NonNull};

use ranluxpp::internal::InlineDraws;
use ranluxpp::{Engine, EngineKind, NumberType};

/// After so many buffers of doubles and nothing else, a run counts as long. Ending a long run costs
/// a skip, which is then a few per cent of the time that the run took.
const BUFFERS_OF_A_SHORT_RUN: u32 = 64;
/// Six times an engine's own buffer. That makes `Generator.random` a tenth faster.
const LONG_BUFFER: usize = 2112;
const DOUBLES_IN_A_CACHE_LINE: usize = 8;

#[repr(C, align(64))]
pub(crate) struct Reader {
    doubles: Cursor<f64>,
    bytes: Cursor<u8>,
    /// Owned. It is no `Box`, which would claim to be the only pointer into the engine.
    engine: NonNull<Engine>,
    /// How often the doubles have run out since anything else was asked of the engine.
    buffers: u32,
    long_run: Option<LongRun>,
}

/// A copy of the engine that fills a larger buffer, while the engine waits at the run's start.
struct LongRun {
    ahead: Box<Engine>,
    doubles: Vec<f64>,
    /// The doubles of the buffers that have been read to their end.
    finished: u64,
}

/// The numbers from `first` to `next` have been read, but the engine does not know that yet.
#[repr(C)]
struct Cursor<T> {
    next: *const T,
    end: *const T,
    first: *const T,
}

impl<T: Copy> Cursor<T> {
    const EMPTY: Self = Self {
        next: ptr::null(),
        end: ptr::null(),
        first: ptr::null(),
    };

    fn over(numbers: &[T]) -> Self {
        let range = numbers.as_ptr_range();
        Self {
            next: range.start,
            end: range.end,
            first: range.start,
        }
    }

    /// # Safety
    ///
    /// The slice that this cursor is over must be alive and unchanged.
    #[inline(always)]
    unsafe fn take<const N: usize>(&mut self) -> Option<[T; N]> {
        let after = self.next.wrapping_add(N);
        if after > self.end {
            return None;
        }
        // SAFETY: the `N` numbers lie within the slice.
        let numbers = unsafe { self.next.cast::<[T; N]>().read() };
        self.next = after;
        Some(numbers)
    }

    fn taken(&self) -> usize {
        (self.next.addr() - self.first.addr()) / size_of::<T>()
    }
}

impl Reader {
    pub(crate) fn new(engine: Box<Engine>) -> Self {
        Self {
            doubles: Cursor::EMPTY,
            bytes: Cursor::EMPTY,
            engine: NonNull::from(Box::leak(engine)),
            buffers: 0,
            long_run: None,
        }
    }

    #[inline(always)]
    pub(crate) fn ready_double(&mut self) -> Option<f64> {
        // SAFETY: whatever changes the engine or the long run also renews the cursors.
        unsafe { self.doubles.take() }.map(|[number]| number)
    }

    #[inline(always)]
    pub(crate) fn ready_bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        // SAFETY: as above.
        unsafe { self.bytes.take() }
    }

    /// The next double, when [`ready_double`](Self::ready_double) has none.
    pub(crate) fn double_after_refill(&mut self) -> f64 {
        if let Some(run) = &mut self.long_run {
            run.finished += self.doubles.taken() as u64;
            let gap = run.doubles.as_ptr().addr().wrapping_neg() / size_of::<f64>();
            let aligned = &mut run.doubles[gap % DOUBLES_IN_A_CACHE_LINE..][..LONG_BUFFER];
            run.ahead.fill_f64(aligned);
            self.doubles = Cursor::over(aligned);
            return self.ready_double().expect("the buffer is full");
        }
        let buffers = if self.bytes.taken() == 0 {
            self.buffers + 1
        } else {
            0
        };
        let (number, ahead) = self.with_engine(|engine| {
            let number = engine.next_f64();
            // That engine's skips count the zeros that its draws leave out.
            let is_long =
                buffers == BUFFERS_OF_A_SHORT_RUN && engine.kind() != EngineKind::ClhepRanluxpp;
            (number, is_long.then(|| Box::new(engine.clone())))
        });
        self.buffers = buffers % BUFFERS_OF_A_SHORT_RUN;
        if let Some(ahead) = ahead {
            (self.doubles, self.bytes) = (Cursor::EMPTY, Cursor::EMPTY);
            let doubles = vec![0.0; LONG_BUFFER + DOUBLES_IN_A_CACHE_LINE];
            self.long_run = Some(LongRun {
                ahead,
                doubles,
                finished: 0,
            });
        }
        number
    }

    /// Gives `work` the engine, at the position that the reading has reached.
    #[inline(always)]
    pub(crate) fn with_engine<T>(&mut self, work: impl FnOnce(&mut Engine) -> T) -> T {
        // SAFETY: the engine is this reader's own, and the cursors are not read meanwhile.
        let engine = unsafe { self.engine.as_mut() };
        if let Some(run) = &self.long_run {
            engine.skip(NumberType::F64, run.finished + self.doubles.taken() as u64);
            self.long_run = None;
        } else {
            engine.consume(self.doubles.taken(), 0, self.bytes.taken());
        }
        self.buffers = 0;
        // They stay empty if `work` panics.
        (self.doubles, self.bytes) = (Cursor::EMPTY, Cursor::EMPTY);
        let result = work(engine);
        let ready = engine.ready();
        (self.doubles, self.bytes) = (Cursor::over(ready.doubles), Cursor::over(ready.bytes));
        result
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        // SAFETY: `new` leaked this box, and nothing else has it.
        drop(unsafe { Box::from_raw(self.engine.as_ptr()) });
    }
}

// SAFETY: the pointers lead only into what the reader owns, all of which is `Send`.
unsafe impl Send for Reader {}
