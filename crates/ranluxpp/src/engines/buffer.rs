//! The numbers that a generator has made in advance. Every single draw is a load from here.

use core::ops::Range;

use bytemuck::Pod;

use crate::cut::Unrounded;
use crate::slot::Slot;

/// The doubles that fit in an engine's buffer. Floats and bytes use the same memory.
pub(super) const CAPACITY: usize = 384;

/// A type that has a queue in the buffer.
pub(crate) trait Queued: Pod {
    const QUEUE: usize;
}

impl Queued for f64 {
    const QUEUE: usize = 0;
}

impl Queued for Unrounded {
    const QUEUE: usize = f64::QUEUE;
}

impl Queued for f32 {
    const QUEUE: usize = 1;
}

impl Queued for u8 {
    const QUEUE: usize = 2;
}

/// A queue for each type. The owner sees to it that they do not overlap. The inline draws of C and
/// C++ read and advance them too, as `ranluxpp_detail_rng`.
#[derive(Clone)]
#[repr(C, align(8))]
pub(super) struct Buffer<const DOUBLES: usize = CAPACITY> {
    queues: [Queue; 3],
    storage: [u64; DOUBLES],
}

/// The waiting numbers, as indices of their own type.
#[derive(Clone, Copy)]
#[repr(C)]
struct Queue {
    start: usize,
    end: usize,
}

impl Queue {
    const fn new(Range { start, end }: Range<usize>) -> Self {
        Self { start, end }
    }
}

impl<const DOUBLES: usize> Buffer<DOUBLES> {
    pub(super) const EMPTY: Self = Self {
        queues: [
            Queue::new(DOUBLES..DOUBLES),
            Queue::new(0..0),
            Queue::new(0..0),
        ],
        storage: [0; DOUBLES],
    };

    pub(super) fn clear(&mut self) {
        self.queues = Self::EMPTY.queues;
    }

    #[inline(always)]
    pub(super) fn slots<T: Pod>(&self) -> &[T] {
        bytemuck::must_cast_slice(&self.storage)
    }

    #[inline(always)]
    pub(super) fn slots_mut<T: Pod>(&mut self) -> &mut [T] {
        bytemuck::must_cast_slice_mut(&mut self.storage)
    }

    /// The slots of the waiting numbers. Doubles always run to the buffer's end, so that a draw of
    /// one needs a single comparison.
    #[inline(always)]
    pub(super) fn queue<T: Queued>(&self) -> Range<usize> {
        let Queue { start, end } = self.queues[T::QUEUE];
        start..if T::QUEUE == f64::QUEUE { DOUBLES } else { end }
    }

    /// Makes these slots the queue, and returns them.
    #[inline(always)]
    pub(super) fn offer<T: Queued>(&mut self, slots: Range<usize>) -> &mut [T] {
        debug_assert!(T::QUEUE != f64::QUEUE || slots.end == DOUBLES);
        self.queues[T::QUEUE] = Queue::new(slots.clone());
        &mut self.slots_mut()[slots]
    }

    #[inline(always)]
    pub(super) fn waiting<T: Queued>(&self) -> &[T] {
        self.slots().get(self.queue::<T>()).unwrap_or_default()
    }

    /// Passes over `count` of the waiting numbers.
    #[inline(always)]
    pub(super) fn advance<T: Queued>(&mut self, count: usize) {
        self.queues[T::QUEUE].start += count;
    }

    /// Moves waiting numbers to the start of `numbers`, and returns the rest of it.
    #[inline(always)]
    pub(super) fn drain<'a, T: Queued, N>(
        &mut self,
        numbers: &'a mut [Slot<N>],
        copy: impl Fn(&mut [Slot<N>], &[T]),
    ) -> &'a mut [Slot<N>] {
        let waiting = self.waiting::<T>();
        let (served, rest) = numbers.split_at_mut(waiting.len().min(numbers.len()));
        copy(served, &waiting[..served.len()]);
        self.advance::<T>(served.len());
        rest
    }
}

/// A generator that has a buffer.
pub(super) trait Buffered {
    fn buffer(&mut self) -> &mut Buffer;

    /// The next `N` numbers, which `refill_and_take` draws if they are not all waiting.
    #[inline(always)]
    fn take<T: Queued, const N: usize>(
        &mut self,
        refill_and_take: impl FnOnce(&mut Self) -> [T; N],
    ) -> [T; N] {
        let buffer = self.buffer();
        let Range { start, end } = buffer.queue::<T>();
        let slots = buffer.slots::<T>();
        let (numbers, next) = if start <= slots.len() - N && start + N <= end {
            (slots[start..start + N].as_chunks().0[0], start + N)
        } else {
            (refill_and_take(self), self.buffer().queue::<T>().start)
        };
        // Both branches end in this store, although one of them changes nothing. That lets the
        // compiler carry the index through the caller's loop in a register.
        self.buffer().queues[T::QUEUE].start = next;
        numbers
    }
}
