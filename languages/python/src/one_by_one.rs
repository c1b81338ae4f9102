//! Draws that no fill makes, because each number has a range or a count of its own. They take their
//! parameters from the buffer that they overwrite, so that broadcasting needs no further memory.

use pyo3::prelude::*;
use ranluxpp::internal::PlainCompact;
use ranluxpp::{Distribution, Engine, Error};

use crate::convert::value_error;

/// An engine, or the generator of one row.
pub(crate) trait Generator {
    fn next(&mut self, distribution: &Distribution) -> Result<u64, Error>;

    /// Replaces each element by an integer from 0 to that element.
    fn draw_up_to(&mut self, limits: &mut [u64]) -> PyResult<()> {
        for limit in limits {
            let range = Distribution::integers(0..=*limit).map_err(value_error)?;
            *limit = self.next(&range).map_err(value_error)?;
        }
        Ok(())
    }

    /// Replaces each vector by a multinomial's counts. It holds the bits of all probabilities but
    /// the last, and then the count of trials.
    fn draw_multinomials(&mut self, vectors: &mut [u64], length: usize) -> PyResult<()> {
        for vector in vectors.chunks_exact_mut(length) {
            let [counts @ .., trials] = vector else {
                continue;
            };
            let mut rest = 1.0;
            for count in counts {
                let p = f64::from_bits(*count);
                let share = if p < rest { p / rest } else { 1.0 };
                let binomial = Distribution::binomial(*trials, share).map_err(value_error)?;
                *count = self.next(&binomial).map_err(value_error)?;
                *trials -= *count;
                rest -= p;
            }
        }
        Ok(())
    }
}

impl Generator for Engine {
    #[inline(always)]
    fn next(&mut self, distribution: &Distribution) -> Result<u64, Error> {
        self.next_variate(distribution)
    }
}

impl Generator for PlainCompact {
    #[inline(always)]
    fn next(&mut self, distribution: &Distribution) -> Result<u64, Error> {
        self.next_variate(distribution)
    }
}
