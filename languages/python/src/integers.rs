//! Integers in a range, in Python's buffers. The callers have checked the ranges.

use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::prelude::*;
use ranluxpp::Engine;

use crate::convert::value_error;
use crate::fill::with_elements;

/// Fills `out` with integers from `first` to `last`, which its element type holds.
pub(crate) fn fill(
    py: Python<'_>,
    engine: &mut Engine,
    out: &PyUntypedBuffer,
    (first, last): (i128, i128),
) -> PyResult<()> {
    macro_rules! try_types {
        ($($type:ty),*) => {$(
            if let Ok(out) = out.as_typed::<$type>() {
                let range = first as $type..=last as $type;
                return with_elements(py, out, |out| {
                    engine.fill_in_range(out, range).map_err(value_error)
                });
            }
        )*};
    }
    try_types!(i64, u64, i32, u32, i16, u16, i8, u8);
    Err(value_error("the buffer must hold integers"))
}

/// Replaces each element by an integer from 0 to that element.
pub(crate) fn draw_up_to(
    py: Python<'_>,
    engine: &mut Engine,
    limits: &PyBuffer<u64>,
) -> PyResult<()> {
    with_elements(py, limits, |limits| {
        for limit in limits {
            *limit = engine.next_in_range(0..=*limit).map_err(value_error)?;
        }
        Ok(())
    })
}
