//! The table of a weighted choice.

#[cfg(feature = "std")]
use std::{vec, vec::Vec};

use super::parameter::{Parameter, Value};
use crate::error::{Cause, Error};
use crate::kernel::variates::{self, ChoiceRow};

/// Weights that have been prepared, so that a choice among them takes constant time on average.
///
/// ```
/// use ranluxpp::{ChoiceTable, Ranluxpp};
///
/// let decays = ChoiceTable::new(&[69.9, 0.0, 20.0, 10.1])?;
/// assert_eq!(Ranluxpp::new(1).next_choice(&decays), 0);
/// # Ok::<(), ranluxpp::Error>(())
/// ```
#[cfg(feature = "std")]
#[derive(Clone, Debug)]
pub struct ChoiceTable(pub(super) Vec<ChoiceRow>);

#[cfg(feature = "std")]
impl ChoiceTable {
    /// The weights need not add up to 1, and one that is zero is never chosen. The table takes 16
    /// bytes for each.
    ///
    /// # Errors
    /// If a weight is negative or not finite, if none is positive, or if there are 2^32 or more.
    pub fn new(weights: &[f64]) -> Result<Self, Error> {
        check_weights(weights)?;
        let mut rows = vec![ChoiceRow::default(); weights.len()];
        variates::prepare_choice(weights, &mut rows);
        Ok(Self(rows))
    }
}

/// [`ChoiceTable::new`] for other languages, which bring a row for each weight.
///
/// # Errors
/// As for that. The rows are unchanged then.
pub fn prepare_choice(
    weights: &[f64],
    rows: &mut [crate::slot::Slot<ChoiceRow>],
) -> Result<(), Error> {
    check_weights(weights)
        .map(|()| variates::prepare_choice(weights, crate::slot::Slot::zeroed(rows)))
}

fn check_weights(weights: &[f64]) -> Result<(), Error> {
    if u32::try_from(weights.len()).is_err() {
        return Err(Cause::Choice("there are more than 2^32 - 1 weights").into());
    }
    Parameter::Each(weights).check("weight", f64::MAX, "finite and not negative")?;
    // The compiler must not make a comparison of doubles of this, for which subnormals may be zero.
    match weights
        .iter()
        .any(|weight| core::hint::black_box(weight.rank()) > 0)
    {
        true => Ok(()),
        false => Err(Cause::Choice("no weight is positive").into()),
    }
}
