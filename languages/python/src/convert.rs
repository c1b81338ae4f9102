//! Python's values as the library's, and the library's errors as Python's.

use std::{fmt::Display, str::FromStr};

use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::{prelude::*, types::PyInt};
use ranluxpp::{NumberType, Seed, U576, state};

pub(crate) fn value_error(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// An `OSError` for a file, or a `ValueError` for its content, with the keyword argument that
/// would settle it if it is ambiguous.
pub(crate) fn state_error(error: state::Error) -> PyErr {
    if let Some(cause) = error.io_error() {
        return match cause.raw_os_error().filter(|_| cfg!(unix)) {
            // Python picks the subclass, such as `FileNotFoundError`, by the number.
            Some(errno) => PyOSError::new_err((errno, error.to_string())),
            None => std::io::Error::new(cause.kind(), error.to_string()).into(),
        };
    }
    let keywords = match error.missing_hint() {
        None => return value_error(error),
        Some(state::Hint::Engine) => "engine=",
        Some(state::Hint::Format) => "format=",
        Some(state::Hint::Both) => "engine= or format=",
    };
    value_error(format!("{error}; pass {keywords}"))
}

/// An engine or a state format, by its name.
pub(crate) fn named<T: FromStr<Err: Display>>(name: &str) -> PyResult<T> {
    name.parse().map_err(value_error)
}

/// The absolute value of `number`, which error messages call `what`.
pub(crate) fn magnitude(what: &str, number: &Bound<'_, PyInt>) -> PyResult<U576> {
    let bits: usize = number.call_method0("bit_length")?.extract()?;
    let bytes = number
        .abs()?
        .call_method1("to_bytes", (bits.div_ceil(8), "little"))?;
    U576::from_le_bytes(bytes.extract()?)
        .ok_or_else(|| value_error(format!("a {what} of {bits} bits is out of range")))
}

pub(crate) fn seed(number: &Bound<'_, PyInt>) -> PyResult<Seed> {
    let magnitude = magnitude("seed", number)?;
    Ok(if number.lt(0)? {
        Seed::negative(magnitude)
    } else {
        magnitude.into()
    })
}

/// The NumPy dtype that holds each type of number.
pub(crate) fn dtype_name(numbers: NumberType) -> &'static str {
    match numbers {
        NumberType::F64 => "float64",
        NumberType::F32 => "float32",
        NumberType::Int => "uint64",
        NumberType::Bytes => "uint8",
    }
}

pub(crate) fn number_type(dtype: &str) -> PyResult<NumberType> {
    use NumberType::{Bytes, F32, F64, Int};
    let dtype = if dtype == "int64" { "uint64" } else { dtype };
    [F64, F32, Int, Bytes]
        .into_iter()
        .find(|&numbers| dtype_name(numbers) == dtype)
        .ok_or_else(|| value_error(format!("no engine draws {dtype}")))
}
