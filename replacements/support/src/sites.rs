//! Draws from a whole array of the compact generators of `<ranluxpp/compact.h>`.

use ranluxpp::Error;
use ranluxpp::internal::{self, Doubles, Quantile, Slot};

use crate::compact::PlainCompact;

/// Generators that have passed their check, each of which is to draw the same count of numbers.
pub struct Sites<'a> {
    generators: &'a mut [PlainCompact],
    each: usize,
}

/// One of the generators.
pub struct Site<'a>(&'a mut PlainCompact);

impl<'a> Sites<'a> {
    /// Checks all the generators first, so that none has drawn if one is refused.
    #[inline]
    pub fn new(generators: &'a mut [PlainCompact], each: usize) -> Result<Self, Error> {
        let mut doubtful = generators
            .iter()
            .filter(|generator| !generator.is_plainly_valid());
        doubtful.try_for_each(PlainCompact::check)?;
        Ok(Self { generators, each })
    }

    /// Puts the first generator's numbers first, then the second's, and so on.
    #[inline]
    pub fn fill<T: Copy>(self, numbers: &mut [Slot<T>], next: impl Fn(&mut Site<'_>) -> T) {
        let sites = self.generators.iter_mut().map(Site);
        if self.each == 1 {
            for (mut site, number) in sites.zip(numbers) {
                number.set(next(&mut site));
            }
        } else if self.each > 1 {
            for (mut site, own) in sites.zip(numbers.chunks_exact_mut(self.each)) {
                own.iter_mut()
                    .for_each(|number| number.set(next(&mut site)));
            }
        }
    }

    /// The same for variates, which vectors compute from the open doubles of several generators.
    pub fn fill_variates(self, numbers: &mut [Slot<f64>], quantile: Quantile) {
        if numbers.len() < 8 {
            return self.fill(numbers, |site| site.next_variate(quantile));
        }
        let (each, group) = (self.each, (1024 / self.each).max(1));
        for (generators, piece) in self
            .generators
            .chunks_mut(group)
            .zip(numbers.chunks_mut(group * each))
        {
            let piece = Slot::zeroed(piece);
            Sites { generators, each }
                .fill(Slot::over(piece), |site| site.next_variate(Quantile::Open));
            internal::quantiles(quantile, piece, 0.0);
        }
    }
}

impl<'a> Site<'a> {
    /// `None` if the generator needs the full check of [`Sites::new`].
    #[inline(always)]
    pub fn quickly(generator: &'a mut PlainCompact) -> Option<Self> {
        generator.is_plainly_valid().then_some(Self(generator))
    }

    /// The top 24 bits of the next double.
    #[inline(always)]
    pub fn next_float(&mut self) -> f32 {
        const SCALE: f32 = (1 << 24) as f32;
        (self.next_double() * f64::from(SCALE)) as i32 as f32 / SCALE
    }
}

impl Doubles for Site<'_> {
    #[inline(always)]
    fn double_bits(&self) -> u32 {
        self.0.width() as u32
    }

    #[inline(always)]
    fn next_double(&mut self) -> f64 {
        self.0.next_double()
    }
}
