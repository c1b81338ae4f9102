//! What a generator supplies: doubles, floats, and fractions, which are uniform numbers of 48 or 52
//! bits. Each fraction has an open number in its middle.

use crate::kernel::quantile::Quantile;
use crate::{CompactRanluxpp, Engine, Kernel, Ranluxpp};

/// The doubles that are made at a time, and replaced while they are in the cache. Both counts are
/// whole groups of blocks of 11 doubles.
pub(super) const PIECE: usize = 4 * 1056;
/// The same, where they have to wait on the stack.
pub(super) const STACK_PIECE: usize = 528;

/// How many doubles of `bits` bits make one fraction.
pub(super) const fn doubles_per_fraction(bits: u32) -> u32 {
    if bits == 24 { 2 } else { 1 }
}

/// The bits in that fraction: 48 or 52.
#[inline(always)]
pub(super) fn fraction_bits(double_bits: u32) -> u32 {
    double_bits.max(48)
}

/// A supply of doubles.
pub(super) trait Doubles {
    /// The bits in a double: 24, 48 or 52.
    fn double_bits(&self) -> u32;

    /// The next double.
    fn next_double(&mut self) -> f64;

    /// The next doubles.
    fn fill_doubles(&mut self, doubles: &mut [f64]) {
        doubles.fill_with(|| self.next_double());
    }

    /// The next float. A generator that has none of its own takes the top 24 bits of a double.
    #[inline(always)]
    fn next_float(&mut self) -> f32 {
        const SCALE: f32 = (1 << 24) as f32;
        (self.next_double() * f64::from(SCALE)) as i32 as f32 / SCALE
    }

    /// The next floats.
    fn fill_floats(&mut self, floats: &mut [f32]) {
        floats.fill_with(|| self.next_float());
    }

    /// The kernel that computes the variates of a fill.
    fn kernel(&self) -> Kernel {
        Kernel::best()
    }

    /// The bits in a fraction: 48 or 52.
    #[inline(always)]
    fn fraction_bits(&self) -> u32 {
        fraction_bits(self.double_bits())
    }

    /// The next fraction.
    #[inline(always)]
    fn next_fraction(&mut self) -> f64 {
        let first = self.next_double();
        match self.double_bits() {
            24 => join(first, self.next_double()),
            _ => first,
        }
    }

    /// The next fractions.
    fn fill_fractions(&mut self, fractions: &mut [f64]) {
        if self.double_bits() != 24 {
            return self.fill_doubles(fractions);
        }
        // Each round draws into all the room that is left, and joins the pairs in its first half.
        let mut rest = fractions;
        while rest.len() > 1 {
            let count = rest.len() / 2;
            self.fill_doubles(&mut rest[..2 * count]);
            for index in 0..count {
                rest[index] = join(rest[2 * index], rest[2 * index + 1]);
            }
            rest = &mut rest[count..];
        }
        rest.fill_with(|| self.next_fraction());
    }

    /// The quantile at the middle of the next fraction's interval.
    #[inline(always)]
    fn next_quantile(&mut self, quantile: Quantile) -> f64 {
        quantile.of(self.next_fraction(), half_unit(self.fraction_bits()))
    }

    /// The next such quantiles.
    fn fill_quantiles(&mut self, quantile: Quantile, numbers: &mut [f64]) {
        for piece in numbers.chunks_mut(PIECE) {
            self.fill_fractions(piece);
            self.kernel()
                .quantiles(quantile, piece, half_unit(self.fraction_bits()));
        }
    }
}

/// Half of a fraction's last bit.
#[inline(always)]
fn half_unit(fraction_bits: u32) -> f64 {
    f64::from_bits(u64::from(1022 - fraction_bits) << 52)
}

/// The 48 bits of two doubles of 24. This drops the padding of James's small numbers.
#[inline(always)]
fn join(high: f64, low: f64) -> f64 {
    const SCALE: f64 = (1 << 24) as f64;
    let digit = |double: f64| f64::from((double * SCALE) as i32);
    (digit(high) * SCALE + digit(low)) / (SCALE * SCALE)
}

macro_rules! impl_doubles {
    ($($generator:ty)*) => {$(
        impl Doubles for $generator {
            #[inline(always)]
            fn double_bits(&self) -> u32 {
                self.double_bits()
            }

            #[inline(always)]
            fn next_double(&mut self) -> f64 {
                self.next_f64()
            }

            fn fill_doubles(&mut self, doubles: &mut [f64]) {
                self.fill_f64(doubles);
            }

            #[inline(always)]
            fn next_float(&mut self) -> f32 {
                self.next_f32()
            }

            fn fill_floats(&mut self, floats: &mut [f32]) {
                self.fill_f32(floats);
            }

            fn kernel(&self) -> Kernel {
                self.kernel()
            }
        }
    )*};
}

impl_doubles!(Ranluxpp Engine);

impl Doubles for CompactRanluxpp {
    #[inline(always)]
    fn double_bits(&self) -> u32 {
        52
    }

    #[inline(always)]
    fn next_double(&mut self) -> f64 {
        self.next_f64()
    }
}
