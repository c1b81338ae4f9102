//! Integers in a range and shuffles, in Python's buffers. The callers have checked the ranges.

use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::prelude::*;
use ranluxpp::Engine;
use ranluxpp::internal::shuffle_with;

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

/// Shuffles each run of `count` items, which have `size` bytes each.
pub(crate) fn shuffle(
    py: Python<'_>,
    engine: &mut Engine,
    bytes: &PyBuffer<u8>,
    count: usize,
    size: usize,
) -> PyResult<()> {
    with_elements(py, bytes, |bytes| {
        for run in bytes.chunks_exact_mut((count * size).max(1)) {
            match size {
                4 => engine.shuffle(run.as_chunks_mut::<4>().0),
                8 => engine.shuffle(run.as_chunks_mut::<8>().0),
                _ => shuffle_with(engine, count, |later, earlier| {
                    let (before, after) = run.split_at_mut(later * size);
                    if let Some(item) = before.get_mut(earlier * size..(earlier + 1) * size) {
                        item.swap_with_slice(&mut after[..size]);
                    }
                }),
            }
        }
        Ok(())
    })
}
