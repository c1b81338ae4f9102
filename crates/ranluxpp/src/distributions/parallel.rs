//! Fills of distributions on several threads.

use core::ops::RangeBounds;

use super::methods::impl_for_each;
use super::{Distribution, Integer, Variate};
use crate::engines::parallel::fill_in_pieces;
use crate::{Engine, Error, Ranluxpp};

impl_for_each!(Ranluxpp, Engine => {
    /// [`fill_variates`](Self::fill_variates) on several threads.
    ///
    /// # Errors
    /// As for that. Nothing is drawn then.
    pub fn par_fill_variates<T: Variate>(
        &mut self,
        distribution: &Distribution,
        numbers: &mut [T],
    ) -> Result<(), Error> {
        distribution.check::<T>(numbers.len()).map(|()| self.par_fill_checked(distribution, numbers))
    }

    fn par_fill_checked<T: Variate>(&mut self, distribution: &Distribution, numbers: &mut [T]) {
        let skip = |own: &mut Self, count| own.skip_variates::<T>(distribution, count);
        fill_in_pieces(self, numbers, skip, |own, start, piece| distribution.starting_at(start).fill(own, piece));
    }

    /// [`fill_normal`](Self::fill_normal) on several threads.
    pub fn par_fill_normal(&mut self, numbers: &mut [f64]) {
        self.par_fill_checked(&Distribution::NORMAL, numbers);
    }

    /// [`fill_normal_f32`](Self::fill_normal_f32) on several threads.
    pub fn par_fill_normal_f32(&mut self, numbers: &mut [f32]) {
        self.par_fill_checked(&Distribution::NORMAL, numbers);
    }

    /// [`fill_exponential`](Self::fill_exponential) on several threads.
    pub fn par_fill_exponential(&mut self, numbers: &mut [f64]) {
        self.par_fill_checked(&Distribution::EXPONENTIAL, numbers);
    }

    /// [`fill_exponential_f32`](Self::fill_exponential_f32) on several threads.
    pub fn par_fill_exponential_f32(&mut self, numbers: &mut [f32]) {
        self.par_fill_checked(&Distribution::EXPONENTIAL, numbers);
    }

    /// [`fill_open_f64`](Self::fill_open_f64) on several threads.
    pub fn par_fill_open_f64(&mut self, numbers: &mut [f64]) {
        self.par_fill_checked(&Distribution::OPEN, numbers);
    }

    /// [`fill_open_f32`](Self::fill_open_f32) on several threads.
    pub fn par_fill_open_f32(&mut self, numbers: &mut [f32]) {
        self.par_fill_checked(&Distribution::OPEN, numbers);
    }

    /// [`fill_in_range`](Self::fill_in_range) on several threads.
    ///
    /// # Errors
    /// If the range is empty. Nothing is drawn then.
    pub fn par_fill_in_range<T: Integer>(
        &mut self,
        numbers: &mut [T],
        range: impl RangeBounds<T>,
    ) -> Result<(), Error> {
        self.par_fill_variates(&Distribution::integers(range)?, numbers)
    }
});
