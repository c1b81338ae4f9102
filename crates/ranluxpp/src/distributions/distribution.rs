//! A distribution as one value, and the one way to draw from it and to fill with it.

use core::ops::RangeBounds;

use super::doubles::{Doubles, PIECE, STACK_PIECE, doubles_per_fraction, fraction_bits};
use super::gamma::gamma_of;
use super::integers::Interval;
use super::parameter::Parameter;
use super::variate::{Array, Integer, Variate};
use super::varying;
use crate::error::{Cause, Error};
use crate::kernel::quantile::Quantile::{self, Exponential, Normal, Open};
use crate::kernel::variates::{self, ChoiceRow};
use crate::slot::Slot;
use crate::{EngineKind, NumberType};

/// NumPy's limit, under which every count fits in an `i64`.
const GREATEST_MEAN: f64 = 9.223372006484771e18;
/// For fewer numbers than this, a fill's set-up costs more than its vectors save.
const LEAST_FOR_VECTORS: usize = 8;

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
pub struct Distribution<'a>(Law<'a>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Law<'a> {
    Uniform,
    Quantile(Quantile),
    Gamma(Parameter<'a, f64>),
    Integers(Interval),
    Poisson(Parameter<'a, f64>),
    Binomial(Parameter<'a, u64>, Parameter<'a, f64>),
    /// The table, and the index of its first weight.
    Choice(&'a [ChoiceRow], u8),
}

impl<'a> Distribution<'a> {
    /// The engine's own doubles or floats, in [0, 1). A compact generator's float is the top 24
    /// bits of a double.
    pub const UNIFORM: Self = Self(Law::Uniform);
    /// Uniform in (0, 1).
    pub const OPEN: Self = Self(Law::Quantile(Open));
    /// Normal, with mean 0 and variance 1.
    pub const NORMAL: Self = Self(Law::Quantile(Normal));
    /// Exponential, with mean 1.
    pub const EXPONENTIAL: Self = Self(Law::Quantile(Exponential));

    /// The integers of a range such as `1..=6` or `0..length`.
    ///
    /// # Errors
    /// If the range is empty.
    #[inline(always)]
    pub fn integers<T: Integer>(range: impl RangeBounds<T>) -> Result<Self, Error> {
        Interval::new(range).map(Self::from)
    }

    /// Poisson, with this mean.
    ///
    /// # Errors
    /// Unless every mean is from 0 to 9.2·10^18.
    #[inline(always)]
    pub fn poisson(mean: impl Into<Parameter<'a, f64>>) -> Result<Self, Error> {
        let mean = (mean.into()).check("mean", GREATEST_MEAN, "from 0 to 9.223372006484771e18")?;
        Ok(Self(Law::Poisson(mean)))
    }

    /// The successes in `n` trials, each of which has the probability `p`.
    ///
    /// # Errors
    /// Unless every `n` is under 2^63, and every `p` from 0 to 1.
    #[inline(always)]
    pub fn binomial(
        n: impl Into<Parameter<'a, u64>>,
        p: impl Into<Parameter<'a, f64>>,
    ) -> Result<Self, Error> {
        let n = (n.into()).check("count of trials n", u64::MAX >> 1, "from 0 to 2^63 - 1")?;
        let p = p.into().check("probability p", 1.0, "from 0 to 1")?;
        Ok(Self(Law::Binomial(n, p)))
    }

    /// Gamma, with this shape and the scale 1.
    ///
    /// # Errors
    /// If a shape is negative or not finite.
    #[inline(always)]
    pub fn gamma(shape: impl Into<Parameter<'a, f64>>) -> Result<Self, Error> {
        let shape = (shape.into()).check("shape", f64::MAX, "finite and not negative")?;
        Ok(Self(Law::Gamma(shape)))
    }

    /// The index of one of the table's weights, counted from 0.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub fn choice(table: &'a super::ChoiceTable) -> Self {
        Self(Law::Choice(&table.0, 0))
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
            Law::Uniform | Law::Quantile(Open) if T::IS_FLOAT => {
                return (NumberType::F32, 1);
            }
            Law::Uniform => return (NumberType::F64, 1),
            Law::Quantile(_) | Law::Poisson(_) | Law::Binomial(..) | Law::Choice(..) => 1,
            Law::Gamma(_) => 2,
            Law::Integers(interval) => interval.fractions(fraction_bits(bits)) as u32,
        };
        (NumberType::F64, fractions * doubles_per_fraction(bits))
    }

    /// Bounds on its numbers, if they are integers.
    #[inline(always)]
    fn limits(&self) -> Option<(i128, i128)> {
        match self.0 {
            Law::Uniform | Law::Quantile(_) | Law::Gamma(_) => None,
            Law::Integers(interval) => Some(interval.limits()),
            Law::Poisson(mean) => {
                // The largest open double lies 8.3 standard deviations out.
                let mean = mean.greatest().unwrap_or(0.0) as u64;
                Some((0, (mean + 9 * mean.isqrt() + 40).into()))
            }
            Law::Binomial(n, _) => Some((0, n.greatest().unwrap_or(0).into())),
            Law::Choice(rows, first) => {
                Some((first.into(), i128::from(first) + rows.len() as i128 - 1))
            }
        }
    }

    /// Checks that it can give `count` numbers of type `T`. All draws and fills do so first.
    ///
    /// # Errors
    /// If it gives reals and `T` is an integer, or the reverse, if `T` might not hold a number, or
    /// if a parameter has values for another count of numbers.
    #[inline(always)]
    pub fn check<T: Variate>(&self, count: usize) -> Result<(), Error> {
        let holds =
            |(least, greatest)| T::LIMITS.is_some_and(|own| own.0 <= least && greatest <= own.1);
        match self.0 {
            Law::Poisson(each) | Law::Gamma(each) => each.check_count(count)?,
            Law::Binomial(n, p) => n.check_count(count).and(p.check_count(count))?,
            _ => {}
        }
        match self.0 {
            Law::Poisson(_) | Law::Binomial(..) if holds((0, i64::MAX.into())) => Ok(()),
            Law::Gamma(shape) if T::IS_FLOAT => shape
                .check("shape", 1e38, "at most 1e38 for floats")
                .map(drop),
            _ => match self.limits() {
                limits if limits.map_or(T::LIMITS.is_none(), holds) => Ok(()),
                limits => Err(Cause::VariateType(T::NAME, limits).into()),
            },
        }
    }

    /// The distribution of a fill's numbers from `start` on.
    #[inline(always)]
    pub(super) fn starting_at(&self, start: usize) -> Self {
        Self(match self.0 {
            Law::Gamma(shape) => Law::Gamma(shape.starting_at(start)),
            Law::Poisson(mean) => Law::Poisson(mean.starting_at(start)),
            Law::Binomial(n, p) => Law::Binomial(n.starting_at(start), p.starting_at(start)),
            law => law,
        })
    }

    /// This and the fills below come after [`check`](Self::check).
    #[inline(always)]
    pub(super) fn next<T: Variate>(&self, generator: &mut impl Doubles) -> T {
        match self.0 {
            Law::Uniform if T::IS_FLOAT => T::from_double(generator.next_float().into()),
            Law::Uniform => T::from_double(generator.next_double()),
            Law::Quantile(Open) if T::IS_FLOAT => {
                T::from_double(open(generator.next_float()).into())
            }
            Law::Quantile(quantile) => T::from_double(generator.next_quantile(quantile)),
            Law::Gamma(shape) => {
                let (z, e) = (
                    generator.next_quantile(Normal),
                    generator.next_quantile(Exponential),
                );
                let number = gamma_of(shape.first(), z, e);
                T::from_double(if T::IS_FLOAT {
                    rounded(number).into()
                } else {
                    number
                })
            }
            Law::Integers(interval) => T::from_low_bits(interval.next(generator)),
            Law::Poisson(mean) => T::from_low_bits(variates::poisson(
                mean.first(),
                generator.next_quantile(Open),
            )),
            Law::Binomial(n, p) => T::from_low_bits(variates::binomial(
                n.first(),
                p.first(),
                generator.next_quantile(Open),
            )),
            Law::Choice(rows, first) => T::from_low_bits(
                variates::choice(rows, generator.next_quantile(Open)) as u64 + u64::from(first),
            ),
        }
    }

    #[inline(always)]
    pub(super) fn fill<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [T]) {
        if numbers.len() < LEAST_FOR_VECTORS && !matches!(self.0, Law::Uniform) {
            return self.fill_singly(generator, Slot::over(numbers));
        }
        self.fill_many(generator, numbers);
    }

    #[inline(always)]
    fn fill_many<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [T]) {
        match T::array(numbers) {
            Array::Doubles(doubles) => self.fill_doubles(generator, doubles),
            Array::Floats(floats) => self.fill_floats(generator, floats),
            Array::Integers(integers) => self.fill_integers(generator, integers),
        }
    }

    /// The same into memory that need not be initialised.
    #[inline(always)]
    pub(super) fn fill_slots<T: Variate>(
        &self,
        generator: &mut impl Doubles,
        numbers: &mut [Slot<T>],
    ) {
        if numbers.len() < LEAST_FOR_VECTORS {
            return self.fill_singly(generator, numbers);
        }
        self.fill_zeroed_pieces(generator, numbers);
    }

    #[inline(never)]
    fn fill_zeroed_pieces<T: Variate>(
        &self,
        generator: &mut impl Doubles,
        numbers: &mut [Slot<T>],
    ) {
        for (index, piece) in numbers.chunks_mut(PIECE).enumerate() {
            (self.starting_at(index * PIECE)).fill_many(generator, Slot::zeroed(piece));
        }
    }

    #[inline(always)]
    fn fill_singly<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [Slot<T>]) {
        for (index, number) in numbers.iter_mut().enumerate() {
            number.set(self.starting_at(index).next(generator));
        }
    }

    fn fill_doubles(&self, generator: &mut impl Doubles, numbers: &mut [f64]) {
        match self.0 {
            Law::Uniform => generator.fill_doubles(numbers),
            Law::Quantile(quantile) => generator.fill_quantiles(quantile, numbers),
            Law::Gamma(shape) => varying::fill_gamma(generator, shape, numbers),
            _ => unreachable!("the type was checked"),
        }
    }

    fn fill_floats(&self, generator: &mut impl Doubles, numbers: &mut [f32]) {
        match self.0 {
            Law::Uniform => generator.fill_floats(numbers),
            Law::Quantile(Open) => {
                for piece in numbers.chunks_mut(PIECE) {
                    generator.fill_floats(piece);
                    piece.iter_mut().for_each(|float| *float = open(*float));
                }
            }
            _ => {
                let mut doubles = [0.0; STACK_PIECE];
                for (index, piece) in numbers.chunks_mut(STACK_PIECE).enumerate() {
                    let own = self.starting_at(index * STACK_PIECE);
                    own.fill_doubles(generator, &mut doubles[..piece.len()]);
                    for (float, &double) in piece.iter_mut().zip(&doubles) {
                        *float = rounded(double);
                    }
                }
            }
        }
    }

    fn fill_integers<T: Variate>(&self, generator: &mut impl Doubles, numbers: &mut [T]) {
        match self.0 {
            Law::Integers(interval) => interval.fill(generator, numbers),
            Law::Poisson(mean) => varying::fill_poisson(generator, mean, numbers),
            Law::Binomial(n, p) => varying::fill_binomial(generator, n, p, numbers),
            Law::Choice(rows, first) => varying::fill_choice(generator, rows, first, numbers),
            _ => unreachable!("the type was checked"),
        }
    }
}

impl From<Interval> for Distribution<'_> {
    #[inline(always)]
    fn from(interval: Interval) -> Self {
        Self(Law::Integers(interval))
    }
}

/// [`Distribution::choice`] for other languages, which keep the rows and may count from 1.
///
/// # Errors
/// If the rows were plainly never prepared.
#[inline]
pub fn choice_of_rows(rows: &[ChoiceRow], from_one: bool) -> Result<Distribution<'_>, Error> {
    match rows.last() {
        Some(last) if last.sum > 0.0 => Ok(Distribution(Law::Choice(rows, from_one.into()))),
        _ => Err(Cause::Choice("its table was never prepared").into()),
    }
}

/// The nearest float, or 0 in place of a subnormal one, which -Ofast would make of it anyway.
#[inline(always)]
fn rounded(double: f64) -> f32 {
    if double.abs() < f32::MIN_POSITIVE.into() {
        0.0
    } else {
        double as f32
    }
}

/// The float with its 24th bit set.
#[inline(always)]
fn open(float: f32) -> f32 {
    const SCALE: f32 = (1 << 24) as f32;
    ((float * SCALE) as i32 | 1) as f32 / SCALE
}
