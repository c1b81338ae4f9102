//! The generators' methods for distributions.

use core::ops::RangeBounds;

#[cfg(feature = "std")]
use super::ChoiceTable;
use super::integers::Interval;
use super::{Distribution, Integer, Parameter, Variate};
use crate::slot::Slot;
use crate::{CompactRanluxpp, Engine, EngineKind, Error, Ranluxpp, U576};

/// Gives each of the generators the same block of methods.
macro_rules! impl_for_each {
    ($($generator:ty),+ => $methods:tt) => {$(
        impl $generator $methods
    )+};
}
#[cfg(feature = "rayon")]
pub(super) use impl_for_each;

impl_for_each!(Ranluxpp, Engine, CompactRanluxpp => {
    /// The next number of any distribution.
    ///
    /// # Errors
    /// As [`Distribution::check`]. Nothing is drawn then.
    #[inline(always)]
    pub fn next_variate<T: Variate>(&mut self, distribution: &Distribution) -> Result<T, Error> {
        distribution.check::<T>(1)?;
        Ok(distribution.next(self))
    }

    /// Fills a slice as [`next_variate`](Self::next_variate) would.
    ///
    /// # Errors
    /// As for that.
    pub fn fill_variates<T: Variate>(
        &mut self,
        distribution: &Distribution,
        numbers: &mut [T],
    ) -> Result<(), Error> {
        distribution.check::<T>(numbers.len()).map(|()| distribution.fill(self, numbers))
    }

    /// The next double plus half of its last bit, which lies in (0, 1) and is safe to take the
    /// logarithm of. An engine of 24 bits first joins two doubles into one of 48 bits.
    #[inline]
    pub fn next_open_f64(&mut self) -> f64 {
        Distribution::OPEN.next(self)
    }

    /// A normal number of mean 0 and variance 1, which is never zero. It is the quantile of the
    /// next [open double](Self::next_open_f64), with a relative error of at most 2·10^−15.
    #[inline]
    pub fn next_normal(&mut self) -> f64 {
        Distribution::NORMAL.next(self)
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
        Distribution::EXPONENTIAL.next(self)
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
        Ok(Distribution::integers(range)?.next(self))
    }

    /// A Poisson number: the least count at which the distribution function reaches the next
    /// [open double](Self::next_open_f64).
    ///
    /// # Errors
    /// As [`Distribution::poisson`]. Nothing is drawn then.
    #[inline(always)]
    pub fn next_poisson(&mut self, mean: f64) -> Result<u64, Error> {
        Ok(Distribution::poisson(mean)?.next(self))
    }

    /// The successes in `n` trials of probability `p`, found in the same way.
    ///
    /// # Errors
    /// As [`Distribution::binomial`]. Nothing is drawn then.
    #[inline(always)]
    pub fn next_binomial(&mut self, n: u64, p: f64) -> Result<u64, Error> {
        Ok(Distribution::binomial(n, p)?.next(self))
    }

    /// A gamma number of scale 1, which takes the doubles of two normals.
    ///
    /// # Errors
    /// As [`Distribution::gamma`]. Nothing is drawn then.
    #[inline(always)]
    pub fn next_gamma(&mut self, shape: f64) -> Result<f64, Error> {
        Ok(Distribution::gamma(shape)?.next(self))
    }

    /// The index of one of the table's weights, with a probability in proportion to it.
    #[cfg(feature = "std")]
    #[inline]
    pub fn next_choice(&mut self, table: &ChoiceTable) -> usize {
        Distribution::choice(table).next(self)
    }

    /// Fills a slice as [`next_poisson`](Self::next_poisson) would, with one mean or a slice of them.
    ///
    /// # Errors
    /// As for that, or as [`Distribution::check`].
    pub fn fill_poisson<'a, T: Integer>(&mut self, numbers: &mut [T], mean: impl Into<Parameter<'a, f64>>) -> Result<(), Error> {
        self.fill_variates(&Distribution::poisson(mean)?, numbers)
    }

    /// Fills a slice as [`next_binomial`](Self::next_binomial) would. Each parameter may be a slice.
    ///
    /// # Errors
    /// As for that, or as [`Distribution::check`].
    pub fn fill_binomial<'a, T: Integer>(
        &mut self,
        numbers: &mut [T],
        n: impl Into<Parameter<'a, u64>>,
        p: impl Into<Parameter<'a, f64>>,
    ) -> Result<(), Error> {
        self.fill_variates(&Distribution::binomial(n, p)?, numbers)
    }

    /// Fills a slice as [`next_gamma`](Self::next_gamma) would, with one shape or a slice of them.
    ///
    /// # Errors
    /// As for that, or as [`Distribution::check`].
    pub fn fill_gamma<'a>(&mut self, numbers: &mut [f64], shape: impl Into<Parameter<'a, f64>>) -> Result<(), Error> {
        self.fill_variates(&Distribution::gamma(shape)?, numbers)
    }

    /// Fills a slice as [`next_choice`](Self::next_choice) would.
    ///
    /// # Errors
    /// If `T` cannot hold the last index. Nothing is drawn then.
    #[cfg(feature = "std")]
    pub fn fill_choice<T: Integer>(&mut self, numbers: &mut [T], table: &ChoiceTable) -> Result<(), Error> {
        self.fill_variates(&Distribution::choice(table), numbers)
    }

    /// Fills a slice as [`next_normal`](Self::next_normal) would.
    pub fn fill_normal(&mut self, numbers: &mut [f64]) {
        Distribution::NORMAL.fill(self, numbers);
    }

    /// Fills a slice as [`next_normal_f32`](Self::next_normal_f32) would.
    pub fn fill_normal_f32(&mut self, numbers: &mut [f32]) {
        Distribution::NORMAL.fill(self, numbers);
    }

    /// Fills a slice as [`next_exponential`](Self::next_exponential) would.
    pub fn fill_exponential(&mut self, numbers: &mut [f64]) {
        Distribution::EXPONENTIAL.fill(self, numbers);
    }

    /// Fills a slice as [`next_exponential_f32`](Self::next_exponential_f32) would.
    pub fn fill_exponential_f32(&mut self, numbers: &mut [f32]) {
        Distribution::EXPONENTIAL.fill(self, numbers);
    }

    /// Fills a slice as [`next_open_f64`](Self::next_open_f64) would.
    pub fn fill_open_f64(&mut self, numbers: &mut [f64]) {
        Distribution::OPEN.fill(self, numbers);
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
        self.fill_variates(&Distribution::integers(range)?, numbers)
    }

    /// Puts the items in a random order. From the last place down to the second, it exchanges the
    /// item at `place` with the one at `next_in_range(0..=place)`.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.shuffle_with(items.len(), |one, other| items.swap(one, other));
    }

    /// The same for `count` items that lie in no slice. `swap` exchanges those at two places, which
    /// may be the same.
    #[inline]
    pub fn shuffle_with(&mut self, count: usize, mut swap: impl FnMut(usize, usize)) {
        for last in (1..count).rev() {
            swap(last, Interval::up_to(last as u64).next(self) as usize);
        }
    }
});

impl_for_each!(Ranluxpp, Engine => {
    /// The next float with its 24th bit set, which lies in (0, 1). A float has no room for a 25th.
    #[inline]
    pub fn next_open_f32(&mut self) -> f32 {
        Distribution::OPEN.next(self)
    }

    /// Fills a slice as [`next_open_f32`](Self::next_open_f32) would.
    pub fn fill_open_f32(&mut self, numbers: &mut [f32]) {
        Distribution::OPEN.fill(self, numbers);
    }

    /// Passes over `count` numbers of type `T` from a distribution, in logarithmic time.
    pub fn skip_variates<T: Variate>(&mut self, distribution: &Distribution, count: impl Into<U576>) {
        let (count, (number_type, each)) = (count.into(), distribution.takes::<T>(self.double_bits()));
        match count.checked_mul_add(each.into(), 0) {
            Some(total) => self.skip(number_type, total),
            None => (0..each).for_each(|_| self.skip(number_type, count)),
        }
    }
});

/// [`Engine::fill_variates`] for other languages, whose arrays need not be initialised.
#[inline(always)]
pub fn fill_slots<T: Variate>(
    engine: &mut Engine,
    distribution: &Distribution,
    numbers: &mut [Slot<T>],
) -> Result<(), Error> {
    distribution.check::<T>(numbers.len())?;
    distribution.fill_slots(engine, numbers);
    Ok(())
}

/// What a skip over numbers of a distribution has to count.
impl EngineKind {
    /// How many doubles a normal, an exponential or an open double takes: 1, or 2 in an engine of
    /// 24 bits.
    pub fn doubles_per_variate(self) -> u32 {
        Distribution::NORMAL.doubles_per_number(self)
    }

    /// How many doubles an integer takes, if its range's last exceeds its first by `span`.
    pub fn doubles_per_integer(self, span: u64) -> u32 {
        Distribution::from(Interval::up_to(span)).doubles_per_number(self)
    }
}
