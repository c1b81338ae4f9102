//! The generators' methods for distributions.

use core::ops::RangeBounds;

use super::{Doubles, Integer, Interval, doubles_per_fraction, shuffle_with};
use crate::kernel::quantile::Quantile::{Exponential, Normal, Open};
use crate::{CompactRanluxpp, Engine, EngineKind, Error, Ranluxpp};

/// Gives each of the generators the same block of methods.
macro_rules! impl_for_each {
    ($($generator:ty),+ => $methods:tt) => {$(
        impl $generator $methods
    )+};
}
#[cfg(feature = "rayon")]
pub(super) use impl_for_each;

impl_for_each!(Ranluxpp, Engine, CompactRanluxpp => {
    /// The next double plus half of its last bit, which lies in (0, 1) and is safe to take the
    /// logarithm of. An engine of 24 bits first joins two doubles into one of 48 bits.
    #[inline]
    pub fn next_open_f64(&mut self) -> f64 {
        self.next_variate(Open)
    }

    /// A normal number of mean 0 and variance 1, which is never zero. It is the quantile of the
    /// next [open double](Self::next_open_f64), with a relative error of at most 2·10^−15.
    #[inline]
    pub fn next_normal(&mut self) -> f64 {
        self.next_variate(Normal)
    }

    /// The next normal, rounded to a float.
    #[inline]
    pub fn next_normal_f32(&mut self) -> f32 {
        self.next_normal() as f32
    }

    /// An exponential number of mean 1, which is never zero. It is −ln(1 − v) of the next
    /// [open double](Self::next_open_f64) v, with a relative error of at most 2·10^−15.
    #[inline]
    pub fn next_exponential(&mut self) -> f64 {
        self.next_variate(Exponential)
    }

    /// The next exponential, rounded to a float.
    #[inline]
    pub fn next_exponential_f32(&mut self) -> f32 {
        self.next_exponential() as f32
    }

    /// An integer of a range such as `1..=6` or `0..length`. Each one's probability is right to
    /// within a factor of 1 ± 2^−32.
    ///
    /// # Errors
    /// If the range is empty. Nothing is drawn then.
    #[inline]
    pub fn next_in_range<T: Integer>(&mut self, range: impl RangeBounds<T>) -> Result<T, Error> {
        Ok(Interval::new(range)?.next(self))
    }

    /// Fills a slice as [`next_normal`](Self::next_normal) would.
    pub fn fill_normal(&mut self, numbers: &mut [f64]) {
        self.fill_variates(Normal, numbers);
    }

    /// Fills a slice as [`next_normal_f32`](Self::next_normal_f32) would.
    pub fn fill_normal_f32(&mut self, numbers: &mut [f32]) {
        self.fill_rounded(Normal, numbers);
    }

    /// Fills a slice as [`next_exponential`](Self::next_exponential) would.
    pub fn fill_exponential(&mut self, numbers: &mut [f64]) {
        self.fill_variates(Exponential, numbers);
    }

    /// Fills a slice as [`next_exponential_f32`](Self::next_exponential_f32) would.
    pub fn fill_exponential_f32(&mut self, numbers: &mut [f32]) {
        self.fill_rounded(Exponential, numbers);
    }

    /// Fills a slice as [`next_open_f64`](Self::next_open_f64) would.
    pub fn fill_open_f64(&mut self, numbers: &mut [f64]) {
        self.fill_variates(Open, numbers);
    }

    /// Fills a slice as [`next_in_range`](Self::next_in_range) would.
    ///
    /// # Errors
    /// If the range is empty. Nothing is drawn then.
    pub fn fill_in_range<T: Integer>(
        &mut self,
        numbers: &mut [T],
        range: impl RangeBounds<T>,
    ) -> Result<(), Error> {
        Interval::new(range).map(|interval| interval.fill(self, numbers))
    }

    /// Puts the items in a random order. From the last place down to the second, it exchanges the
    /// item at `place` with the one at `next_in_range(0..=place)`.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        shuffle_with(self, items.len(), |one, other| items.swap(one, other));
    }
});

impl_for_each!(Ranluxpp, Engine => {
    /// The next float with its 24th bit set, which lies in (0, 1). A float has no room for a 25th.
    #[inline]
    pub fn next_open_f32(&mut self) -> f32 {
        open_float(self.next_f32())
    }

    /// Fills a slice as [`next_open_f32`](Self::next_open_f32) would.
    pub fn fill_open_f32(&mut self, numbers: &mut [f32]) {
        // Each piece is changed while it is in the cache.
        for piece in numbers.chunks_mut(32 * 192) {
            self.fill_f32(piece);
            piece.iter_mut().for_each(|float| *float = open_float(*float));
        }
    }
});

/// What a skip over numbers of a distribution has to count.
impl EngineKind {
    /// How many doubles a normal, an exponential or an open double takes: 1, or 2 in an engine of
    /// 24 bits.
    pub fn doubles_per_variate(self) -> u32 {
        doubles_per_fraction(self.double_bits()) as u32
    }

    /// How many doubles an integer takes, if its range's last exceeds its first by `span`.
    pub fn doubles_per_integer(self, span: u64) -> u32 {
        let fractions = Interval::up_to(span).fractions(self.double_bits().max(48));
        fractions as u32 * self.doubles_per_variate()
    }

    fn double_bits(self) -> u32 {
        if self.is_paper() {
            52
        } else {
            self.layout().width as u32
        }
    }
}

/// The float with its 24th bit set.
#[inline(always)]
pub fn open_float(float: f32) -> f32 {
    const SCALE: f32 = (1 << 24) as f32;
    ((float * SCALE) as i32 | 1) as f32 / SCALE
}
