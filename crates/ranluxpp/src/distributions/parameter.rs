//! A distribution's parameter: one value for all numbers, or a value for each.

use crate::error::{Cause, Error};

/// A parameter of a [`Distribution`](super::Distribution). Numbers and slices convert to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Parameter<'a, T> {
    /// The same value for every number.
    One(T),
    /// A value for each number of a fill, which must have just as many.
    Each(&'a [T]),
}

impl From<f64> for Parameter<'_, f64> {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::One(value)
    }
}

impl From<u64> for Parameter<'_, u64> {
    #[inline(always)]
    fn from(value: u64) -> Self {
        Self::One(value)
    }
}

impl<'a, T, Values: AsRef<[T]> + ?Sized> From<&'a Values> for Parameter<'a, T> {
    fn from(values: &'a Values) -> Self {
        Self::Each(values.as_ref())
    }
}

/// A parameter's type.
pub(super) trait Value: Copy + PartialOrd {
    /// An integer that rises with the value, and lies above all allowed ones for a negative value.
    fn rank(self) -> u64;
    fn as_f64(self) -> f64;
}

impl Value for f64 {
    /// Comparing the doubles would take a negative subnormal for zero in a program linked with -Ofast.
    #[inline(always)]
    fn rank(self) -> u64 {
        let bits = self.to_bits();
        if bits == (-0.0_f64).to_bits() {
            0
        } else {
            bits
        }
    }

    fn as_f64(self) -> f64 {
        self
    }
}

impl Value for u64 {
    #[inline(always)]
    fn rank(self) -> u64 {
        self
    }

    /// C passes a negative count as a huge one.
    fn as_f64(self) -> f64 {
        self.cast_signed() as f64
    }
}

#[allow(private_bounds)]
impl<T: Value> Parameter<'_, T> {
    /// Refuses a value that is not from 0 to `most`. `allowed` says that in words.
    #[inline(always)]
    pub(super) fn check(
        self,
        name: &'static str,
        most: T,
        allowed: &'static str,
    ) -> Result<Self, Error> {
        let is_bad = |value: &T| value.rank() > most.rank();
        let (value, index) = match self {
            Self::One(value) if is_bad(&value) => (value, None),
            // A fold, unlike `any`, is vectorised.
            Self::Each(values) if values.iter().map(is_bad).fold(false, |any, is| any | is) => {
                let index = values.iter().take_while(|value| !is_bad(value)).count();
                (values[index], Some(index))
            }
            _ => return Ok(self),
        };
        let bits = value.as_f64().to_bits();
        Err(Cause::Parameter {
            name,
            bits,
            index,
            allowed,
        }
        .into())
    }

    /// Refuses values that are not one for each of `count` numbers.
    #[inline(always)]
    pub(super) fn check_count(self, count: usize) -> Result<(), Error> {
        match self {
            Self::Each(values) if values.len() != count => {
                Err(Cause::ParameterCount(values.len(), count).into())
            }
            _ => Ok(()),
        }
    }

    /// The value for the first number.
    #[inline(always)]
    pub(super) fn first(self) -> T {
        match self {
            Self::One(value) => value,
            Self::Each(values) => values[0],
        }
    }

    pub(super) fn greatest(self) -> Option<T> {
        match self {
            Self::One(value) => Some(value),
            Self::Each(values) => values.iter().copied().max_by_key(|value| value.rank()),
        }
    }

    /// The parameter of the numbers from `start` on.
    #[inline(always)]
    pub(super) fn starting_at(self, start: usize) -> Self {
        match self {
            Self::One(_) => self,
            Self::Each(values) => Self::Each(&values[start..]),
        }
    }

    /// At least `N` values, or all that are left. `storage` takes the copies of a single one.
    #[inline(always)]
    pub(super) fn values<'a, const N: usize>(&'a self, storage: &'a mut Option<[T; N]>) -> &'a [T] {
        match *self {
            Self::One(value) => storage.get_or_insert([value; N]),
            Self::Each(values) => values,
        }
    }
}
