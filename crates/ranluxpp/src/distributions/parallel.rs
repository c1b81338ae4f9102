//! Fills of distributions on several threads.

use core::ops::RangeBounds;

use super::methods::impl_for_each;
use super::{Doubles, Integer, Interval, doubles_per_fraction};
use crate::engines::parallel::fill_in_pieces;
use crate::{Engine, Error, NumberType, Ranluxpp};

trait Skip: Doubles + Clone + PartialEq + Send + Sync {
    fn skip_doubles(&mut self, count: u128);
    fn skip_floats(&mut self, count: u64);

    fn skip_fractions(&mut self, count: u64) {
        self.skip_doubles(u128::from(count) * u128::from(doubles_per_fraction(self.double_bits())));
    }
}

impl Skip for Ranluxpp {
    fn skip_doubles(&mut self, count: u128) {
        self.skip_f64(count);
    }

    fn skip_floats(&mut self, count: u64) {
        self.skip_f32(count);
    }
}

impl Skip for Engine {
    fn skip_doubles(&mut self, count: u128) {
        self.skip(NumberType::F64, count);
    }

    fn skip_floats(&mut self, count: u64) {
        self.skip(NumberType::F32, count);
    }
}

impl_for_each!(Ranluxpp, Engine => {
    /// [`fill_normal`](Self::fill_normal) on several threads.
    pub fn par_fill_normal(&mut self, numbers: &mut [f64]) {
        fill_in_pieces(self, numbers, Self::skip_fractions, Self::fill_normal);
    }

    /// [`fill_normal_f32`](Self::fill_normal_f32) on several threads.
    pub fn par_fill_normal_f32(&mut self, numbers: &mut [f32]) {
        fill_in_pieces(self, numbers, Self::skip_fractions, Self::fill_normal_f32);
    }

    /// [`fill_exponential`](Self::fill_exponential) on several threads.
    pub fn par_fill_exponential(&mut self, numbers: &mut [f64]) {
        fill_in_pieces(self, numbers, Self::skip_fractions, Self::fill_exponential);
    }

    /// [`fill_exponential_f32`](Self::fill_exponential_f32) on several threads.
    pub fn par_fill_exponential_f32(&mut self, numbers: &mut [f32]) {
        fill_in_pieces(self, numbers, Self::skip_fractions, Self::fill_exponential_f32);
    }

    /// [`fill_open_f64`](Self::fill_open_f64) on several threads.
    pub fn par_fill_open_f64(&mut self, numbers: &mut [f64]) {
        fill_in_pieces(self, numbers, Self::skip_fractions, Self::fill_open_f64);
    }

    /// [`fill_open_f32`](Self::fill_open_f32) on several threads.
    pub fn par_fill_open_f32(&mut self, numbers: &mut [f32]) {
        fill_in_pieces(self, numbers, Self::skip_floats, Self::fill_open_f32);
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
        let interval = Interval::new(range)?;
        let each = interval.fractions(self.fraction_bits()) as u64;
        let skip = |generator: &mut Self, count| generator.skip_fractions(each * count);
        fill_in_pieces(self, numbers, skip, |own, piece| interval.fill(own, piece));
        Ok(())
    }
});
