//! A distribution as one value, and the one way to draw from it and to fill with it.

use core::ops::RangeBounds;

use super::doubles::{Doubles, PIECE, STACK_PIECE, doubles_per_fraction, fraction_bits};
use super::integers::Interval;
use super::variate::{Array, Integer, Variate};
use crate::error::{Cause, Error};
use crate::kernel::quantile::Quantile;
use crate::slot::Slot;
use crate::{EngineKind, NumberType};

/// A distribution whose parameters have been checked, for code that is the same for all of them.
///
/// Each number takes a fixed count of the generator's doubles, so any mix of draws, fills, skips
/// and threads gives the same numbers. Methods such as `next_normal` are short for these calls.
///
/// ```
/// use ranluxpp::{Distribution, Ranluxpp};
///
/// let (die, mut faces) = (Distribution::integers(1..=6)?, [0_u8; 100]);
/// Ranluxpp::new(1).fill_variates(&die, &mut faces)?;
///
/// let mut rng = Ranluxpp::new(1);
/// rng.skip_variates::<u8>(&die, 99_u32);
/// assert_eq!(rng.next_variate::<u8>(&die)?, faces[99]);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distribution(Law);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Law {
    Uniform,
    Quantile(Quantile),
    Integers(Interval),
}

impl Distribution {
    /// The engine's own doubles or floats, in [0, 1). A compact generator's float is the top 24
    /// bits of a double.
    pub const UNIFORM: Self = Self(Law::Uniform);
    /// Uniform in (0, 1).
    pub const OPEN: Self = Self(Law::Quantile(Quantile::Open));
    /// Normal, with mean 0 and variance 1.
    pub const NORMAL: Self = Self(Law::Quantile(Quantile::Normal));
    /// Exponential, with mean 1.
    pub const EXPONENTIAL: Self = Self(Law::Quantile(Quantile::Exponential));

    /// The integers of a range such as `1..=6` or `0..length`.
    ///
    /// # Errors
    /// If the range is empty.
    #[inline(always)]
    pub fn integers<T: Integer>(range: impl RangeBounds<T>) -> Result<Self, Error> {
        Interval::new(range).map(Self::from)
    }

    /// Whether its numbers are integers, and not reals.
    pub fn gives_integers(&self) -> bool {
        self.limits().is_some()
    }

    /// How many doubles one `f64` or integer takes from an engine of this kind.
    pub fn doubles_per_number(&self, kind: EngineKind) -> u32 {
        self.takes::<f64>(kind.double_bits()).1
    }

    /// What one number of type `T` takes from a generator whose doubles have `bits` bits.
    #[inline(always)]
    pub(super) fn takes<T: Variate>(&self, bits: u32) -> (NumberType, u32) {
        let fractions = match self.0 {
            Law::Uniform | Law::Quantile(Quantile::Open) if T::IS_FLOAT => {
                return (NumberType::F32, 1);
            }
            Law::Uniform => return (NumberType::F64, 1),
            Law::Quantile(_) => 1,
            Law::Integers(interval) => interval.fractions(fraction_bits(bits)) as u32,
        };
        (NumberType::F64, fractions * doubles_per_fraction(bits))
    }

    /// The least and the greatest integer that it can give, if it gives integers.
    #[inline(always)]
    fn limits(&self) -> Option<(i128, i128)> {
        match self.0 {
            Law::Uniform | Law::Quantile(_) => None,
            Law::Integers(interval) => Some(interval.limits()),
        }
    }

    /// Checks that `T` holds every number that this can give. All draws and fills do so first.
    ///
    /// # Errors
    /// If it gives reals and `T` is an integer, or the reverse, or if `T` is too narrow.
    #[inline(always)]
    pub fn check_type<T: Variate>(&self) -> Result<(), Error> {
        match (self.limits(), T::LIMITS) {
            (None, None) => Ok(()),
            (Some(ours), Some(held)) if held.0 <= ours.0 && ours.1 <= held.1 => Ok(()),
            (limits, _) => Err(Cause::VariateType(T::NAME, limits).into()),
        }
    }

    /// The type has been checked.
    #[inline(always)]
    pub(super) fn next<T: Variate>(&self, generator: &mut impl Doubles) -> T {
        T::from_double(match self.0 {
            Law::Uniform if T::IS_FLOAT => generator.next_float().into(),
            Law::Uniform => generator.next_double(),
            Law::Quantile(Quantile::Open) if T::IS_FLOAT => open(generator.next_float()).into(),
            Law::Quantile(quantile) => generator.next_quantile(quantile),
            Law::Integers(interval) => return T::from_low_bits(interval.next(generator)),
        })
    }

    /// The type has been checked.
    #[inline(always)]
    pub(super) fn fill<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [T]) {
        match T::array(numbers) {
            Array::Doubles(doubles) => self.fill_doubles(generator, doubles),
            Array::Floats(floats) => self.fill_floats(generator, floats),
            Array::Integers(integers) => self.fill_integers(generator, integers),
        }
    }

    /// The same into memory that need not be initialised.
    pub(super) fn fill_slots<T: Variate>(
        &self,
        generator: &mut impl Doubles,
        numbers: &mut [Slot<T>],
    ) {
        for piece in numbers.chunks_mut(PIECE) {
            self.fill(generator, Slot::zeroed(piece));
        }
    }

    fn fill_doubles(&self, generator: &mut impl Doubles, numbers: &mut [f64]) {
        match self.0 {
            Law::Uniform => generator.fill_doubles(numbers),
            Law::Quantile(quantile) => generator.fill_quantiles(quantile, numbers),
            Law::Integers(_) => unreachable!("the type was checked"),
        }
    }

    fn fill_floats(&self, generator: &mut impl Doubles, numbers: &mut [f32]) {
        match self.0 {
            Law::Uniform => generator.fill_floats(numbers),
            Law::Quantile(Quantile::Open) => {
                for piece in numbers.chunks_mut(PIECE) {
                    generator.fill_floats(piece);
                    piece.iter_mut().for_each(|float| *float = open(*float));
                }
            }
            _ => {
                let mut doubles = [0.0; STACK_PIECE];
                for piece in numbers.chunks_mut(STACK_PIECE) {
                    self.fill_doubles(generator, &mut doubles[..piece.len()]);
                    for (float, &double) in piece.iter_mut().zip(&doubles) {
                        *float = double as f32;
                    }
                }
            }
        }
    }

    fn fill_integers<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [T]) {
        match self.0 {
            Law::Integers(interval) => interval.fill(generator, numbers),
            Law::Uniform | Law::Quantile(_) => unreachable!("the type was checked"),
        }
    }
}

impl From<Interval> for Distribution {
    #[inline(always)]
    fn from(interval: Interval) -> Self {
        Self(Law::Integers(interval))
    }
}

/// The float with its 24th bit set.
#[inline(always)]
fn open(float: f32) -> f32 {
    const SCALE: f32 = (1 << 24) as f32;
    ((float * SCALE) as i32 | 1) as f32 / SCALE
}
