//! The engine that cuts its numbers from the state's own bits, as the paper does.

use core::fmt;

use super::position::{ResiduePosition, SpawnCounts};
use super::queues::Queues;
use crate::slot::Slot;
use crate::{Error, Kernel, NumberType, Residue, Stream, U576};

/// The paper's generator, with the same numbers as its author's program.
///
/// One multiplication makes a block of 576 bits, which gives 11 doubles of 52 bits, 24 floats of
/// 24 bits, or 72 bytes. Integers are made from the bytes. Each of these three types takes a whole
/// block when it runs out, and keeps the rest of it for its next draws. The numbers are the same
/// whether you draw them singly, fill a slice, or skip some of them.
///
/// A generator takes about 3.5 KB, most of it for numbers made in advance, and uses no heap.
/// Generators are equal when they will give the same numbers.
///
/// ```
/// use ranluxpp::{Luxury, Ranluxpp, Stream};
///
/// let mut rng = Ranluxpp::new(0);
/// assert_eq!(rng.next_f64(), 0.9791416692702823);
///
/// let mut wide = Ranluxpp::from(Stream::with_luxury(u128::MAX, Luxury::LEVEL_4)?);
/// wide.skip_f64(1_u128 << 80);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone)]
#[repr(C)]
pub struct Ranluxpp {
    pub(super) queues: Queues,
    stream: Stream,
    pub(super) spawn_counts: SpawnCounts,
}

impl Ranluxpp {
    /// The stream of `seed`. For wider seeds and other multipliers, convert a [`Stream`].
    pub fn new(seed: u64) -> Self {
        Stream::new(seed).into()
    }

    /// The stream that this generator started from.
    pub fn stream(&self) -> &Stream {
        &self.stream
    }

    /// A generator at the start of the child stream `key`, whatever this one has drawn.
    ///
    /// # Errors
    /// As [`Stream::child`].
    pub fn child(&self, key: u64) -> Result<Self, Error> {
        Ok(Self::at_start_of(&self.stream.child(key)?))
    }

    /// Moves to the start of the stream whose last key is one more, whatever this one has drawn.
    /// At the default luxury that costs one multiplication, so a loop over events can reuse one
    /// generator.
    ///
    /// # Errors
    /// If the stream has no key, or the next path does not fit. Nothing changes then.
    pub fn next_sibling(&mut self) -> Result<(), Error> {
        self.stream.increment_last_key()?;
        self.spawn_counts = SpawnCounts::default();
        self.queues.restart(&self.stream);
        Ok(())
    }

    /// The kernel in use.
    pub fn kernel(&self) -> Kernel {
        self.queues.lcg.kernel
    }

    /// Changes the kernel, which changes no number.
    pub fn set_kernel(&mut self, kernel: Kernel) {
        self.queues.lcg.kernel = kernel;
    }

    /// A multiple of 2^−52 in [0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        self.queues.next()
    }

    /// A multiple of 2^−24 in [0, 1).
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        self.queues.next()
    }

    /// The next eight bytes, lowest first.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        u64::from_le_bytes(self.queues.next_bytes())
    }

    /// The next four bytes, lowest first.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        u32::from_le_bytes(self.queues.next_bytes())
    }

    /// Fills a slice as [`next_f64`](Self::next_f64) would.
    #[inline]
    pub fn fill_f64(&mut self, numbers: &mut [f64]) {
        self.queues.fill(Slot::over(numbers));
    }

    /// Fills a slice as [`next_f32`](Self::next_f32) would.
    #[inline]
    pub fn fill_f32(&mut self, numbers: &mut [f32]) {
        self.queues.fill(Slot::over(numbers));
    }

    /// Fills a slice as [`next_u64`](Self::next_u64) would.
    #[inline]
    pub fn fill_u64(&mut self, numbers: &mut [u64]) {
        match numbers {
            [number] => *number = self.next_u64(),
            _ => self.queues.fill_words(Slot::over(numbers)),
        }
    }

    /// Fills a slice with the blocks' bytes, lowest first. None is ever dropped.
    pub fn fill_bytes(&mut self, bytes: &mut [u8]) {
        self.queues.fill_many(Slot::over(bytes));
    }

    /// Passes over `count` doubles, in logarithmic time.
    pub fn skip_f64(&mut self, count: impl Into<U576>) {
        self.queues.skip::<f64>(count.into());
    }

    /// Passes over `count` floats, in logarithmic time.
    pub fn skip_f32(&mut self, count: impl Into<U576>) {
        self.queues.skip::<f32>(count.into());
    }

    /// Passes over `count` 64-bit integers, in logarithmic time.
    pub fn skip_u64(&mut self, count: impl Into<U576>) {
        let count = count.into();
        match count.checked_mul_add(8, 0) {
            Some(bytes) => self.skip_bytes(bytes),
            None => (0..8).for_each(|_| self.skip_bytes(count)),
        }
    }

    /// Passes over `count` bytes, in logarithmic time.
    pub fn skip_bytes(&mut self, count: impl Into<U576>) {
        self.queues.skip::<u8>(count.into());
    }

    /// Drops what is left of every begun block, and passes over `count` more blocks.
    pub fn jump_blocks(&mut self, count: impl Into<U576>) {
        self.queues
            .jump(self.stream.luxury().power(count.into(), None));
    }

    /// Drops what is left of every begun block, and moves the state on by `count`
    /// subtract-with-borrow steps, of which a block has p.
    pub fn jump_steps(&mut self, count: impl Into<U576>) {
        self.queues.jump(Residue::STEP.pow(count));
    }

    pub(crate) fn skip(&mut self, number_type: NumberType, count: U576) {
        match number_type {
            NumberType::F64 => self.skip_f64(count),
            NumberType::F32 => self.skip_f32(count),
            NumberType::Int => self.skip_u64(count),
            NumberType::Bytes => self.skip_bytes(count),
        }
    }

    #[inline(always)]
    pub(crate) fn double_bits(&self) -> u32 {
        52
    }

    pub(crate) fn position(&self) -> ResiduePosition {
        self.queues.position(&self.stream, self.spawn_counts)
    }

    #[inline(always)]
    pub(super) fn at_start_of(stream: &Stream) -> Self {
        Self {
            queues: Queues::new(stream),
            stream: *stream,
            spawn_counts: SpawnCounts::default(),
        }
    }

    /// Goes to the start of a stream that has the same multiplier.
    #[inline]
    pub(super) fn restart(&mut self, stream: &Stream) {
        self.stream = *stream;
        self.spawn_counts = SpawnCounts::default();
        self.queues.restart(stream);
    }

    /// The position is valid.
    pub(crate) fn at(position: &ResiduePosition) -> Self {
        let mut generator = Self::from(position.stream);
        generator.spawn_counts = position.spawn_counts;
        generator.queues.resume(position);
        generator
    }
}

impl From<Stream> for Ranluxpp {
    #[inline(never)]
    fn from(stream: Stream) -> Self {
        Self::at_start_of(&stream)
    }
}

impl PartialEq for Ranluxpp {
    fn eq(&self, other: &Self) -> bool {
        self.position().continues_like(&other.position())
    }
}

impl Eq for Ranluxpp {}

impl fmt::Debug for Ranluxpp {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Ranluxpp")
            .field(&self.position())
            .finish()
    }
}
