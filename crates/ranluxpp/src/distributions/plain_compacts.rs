//! Draws from a whole array of the compact generators of `<ranluxpp/compact.h>`.

use super::doubles::Doubles;
use super::{Distribution, Variate};
use crate::Error;
use crate::engines::compact::plain::PlainCompact;
use crate::slot::Slot;

impl PlainCompact {
    /// Draws the same count of numbers from each generator, and puts the first one's first.
    ///
    /// # Errors
    /// If a generator was never started, or `T` does not fit. None has drawn then.
    pub fn fill_each<T: Variate>(
        generators: &mut [Self],
        distribution: &Distribution,
        mut numbers: &mut [Slot<T>],
    ) -> Result<(), Error> {
        distribution.check::<T>(numbers.len())?;
        generators.iter().try_for_each(Self::check)?;
        let each = numbers.len().checked_div(generators.len()).unwrap_or(0);
        let mut distribution = *distribution;
        // An integer may take more doubles in one engine than in the other.
        for generators in generators.chunk_by_mut(|a, b| a.double_bits() == b.double_bits()) {
            let own;
            (own, numbers) = numbers.split_at_mut(each * generators.len());
            let doubles_each =
                each * distribution.takes::<T>(generators[0].double_bits()).1 as usize;
            let mut in_turn = InTurn {
                generators,
                index: 0,
                doubles_each,
                left: doubles_each,
            };
            distribution.fill_slots(&mut in_turn, own);
            distribution = distribution.starting_at(own.len());
        }
        Ok(())
    }

    /// The same for one number from one generator, as a loop over sites mostly asks for.
    ///
    /// # Errors
    /// As above.
    #[inline(always)]
    pub fn next_variate<T: Variate>(&mut self, distribution: &Distribution) -> Result<T, Error> {
        distribution.check::<T>(1)?;
        self.check()?;
        Ok(distribution.next(self))
    }
}

/// The generator has passed its check.
impl Doubles for PlainCompact {
    #[inline(always)]
    fn double_bits(&self) -> u32 {
        self.width() as u32
    }

    #[inline(always)]
    fn next_double(&mut self) -> f64 {
        self.take_double()
    }
}

/// Generators of one engine as one supply, which takes so many doubles from each in turn.
struct InTurn<'a> {
    generators: &'a mut [PlainCompact],
    /// The one whose turn it is, which has `left` doubles to give.
    index: usize,
    doubles_each: usize,
    left: usize,
}

impl Doubles for InTurn<'_> {
    #[inline(always)]
    fn double_bits(&self) -> u32 {
        self.generators[0].double_bits()
    }

    #[inline(always)]
    fn next_double(&mut self) -> f64 {
        let double = self.generators[self.index].take_double();
        self.left -= 1;
        if self.left == 0 {
            (self.index, self.left) = (self.index + 1, self.doubles_each);
        }
        double
    }

    fn fill_doubles(&mut self, doubles: &mut [f64]) {
        if self.doubles_each > 1 {
            return doubles.fill_with(|| self.next_double());
        }
        let generators = &mut self.generators[self.index..];
        for (double, generator) in doubles.iter_mut().zip(generators) {
            *double = generator.take_double();
        }
        self.index += doubles.len();
    }
}
