//! Python's buffers as slices.

use pyo3::buffer::{Element, PyBuffer};
use pyo3::prelude::*;

use crate::convert::value_error;

/// The elements of a buffer that is only read.
pub(crate) fn elements<T: Element>(buffer: &PyBuffer<T>) -> PyResult<&[T]> {
    let memory = buffer.as_slice_ptr();
    let memory = memory.ok_or_else(|| value_error("the buffer must be contiguous"))?;
    // SAFETY: the buffer is contiguous and aligned for `T`, and exporting it pins its memory. The
    // package never passes it as an output too, and other threads must leave it alone meanwhile.
    Ok(unsafe { memory.as_ref() })
}

/// Lets `work` change the elements of a buffer, with the GIL released.
pub(crate) fn with_elements<T: Element + Send>(
    py: Python<'_>,
    buffer: &PyBuffer<T>,
    work: impl Send + FnOnce(&mut [T]) -> PyResult<()>,
) -> PyResult<()> {
    let mut memory = buffer
        .as_slice_ptr()
        .filter(|_| !buffer.readonly())
        .ok_or_else(|| value_error("the buffer must be writable and contiguous"))?;
    // SAFETY: the buffer is writable, contiguous and aligned for `T`, and exporting it pins its
    // memory. As with NumPy's own `out=`, other threads must leave it alone meanwhile.
    let elements = unsafe { memory.as_mut() };
    py.detach(|| work(elements))
}

/// The length of a buffer's last axis, or 1 in place of 0.
pub(crate) fn row_length<T>(buffer: &PyBuffer<T>) -> usize {
    buffer.shape().last().map_or(1, |&length| length.max(1))
}

/// Calls a generic function with an untyped buffer, as the type of number that it holds.
macro_rules! with_type {
    ($function:ident($buffer:expr, $($argument:expr),*)) => {{
        use pyo3::buffer::ElementType::{self, Float, SignedInteger, UnsignedInteger};
        match ElementType::from_format($buffer.format()) {
            Float { bytes: 4 } => $function::<f32>($buffer.as_typed()?, $($argument),*),
            SignedInteger { bytes: 1 } => $function::<i8>($buffer.as_typed()?, $($argument),*),
            SignedInteger { bytes: 2 } => $function::<i16>($buffer.as_typed()?, $($argument),*),
            SignedInteger { bytes: 4 } => $function::<i32>($buffer.as_typed()?, $($argument),*),
            SignedInteger { .. } => $function::<i64>($buffer.as_typed()?, $($argument),*),
            UnsignedInteger { bytes: 1 } => $function::<u8>($buffer.as_typed()?, $($argument),*),
            UnsignedInteger { bytes: 2 } => $function::<u16>($buffer.as_typed()?, $($argument),*),
            UnsignedInteger { bytes: 4 } => $function::<u32>($buffer.as_typed()?, $($argument),*),
            UnsignedInteger { .. } => $function::<u64>($buffer.as_typed()?, $($argument),*),
            _ => $function::<f64>($buffer.as_typed()?, $($argument),*),
        }
    }};
}
pub(crate) use with_type;
