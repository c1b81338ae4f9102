//! From Python's name for a distribution, such as `"normal"` or `("binomial", n, p)`, to the
//! library's value. This is the package's only list of them.

use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyString, PyTuple};
use ranluxpp::{ChoiceTable, Distribution, Parameter};

use crate::buffers::elements;
use crate::convert::value_error;

const FORMS: &str = "'uniform', 'open', 'normal', 'exponential', ('gamma', shape), \
    ('poisson', mean), ('binomial', n, p), ('choice', weights) or ('integers', low, high)";

/// Owns what a [`Distribution`] borrows.
pub(crate) enum Named {
    Plain(Distribution<'static>),
    Gamma(Values<f64>),
    Poisson(Values<f64>),
    Binomial(Values<u64>, Values<f64>),
    Choice(ChoiceTable),
}

/// Owns what a [`Parameter`] borrows.
pub(crate) enum Values<T> {
    One(T),
    Each(PyBuffer<T>),
}

impl<T: Element> Values<T> {
    #[inline]
    fn new(value: &Bound<'_, PyAny>, one: fn(&Bound<'_, PyAny>) -> PyResult<T>) -> PyResult<Self> {
        let is_number = value.is_exact_instance_of::<PyFloat>() || value.is_instance_of::<PyInt>();
        match (!is_number).then(|| PyBuffer::get(value)) {
            Some(Ok(buffer)) if buffer.dimensions() > 0 => Ok(Self::Each(buffer)),
            _ => one(value).map(Self::One),
        }
    }

    #[inline]
    fn parameter(&self) -> PyResult<Parameter<'_, T>> {
        match self {
            Self::One(value) => Ok(Parameter::One(*value)),
            Self::Each(buffer) => elements(buffer).map(Parameter::Each),
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Named {
    type Error = PyErr;

    fn extract(given: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let unknown = || {
            value_error(format!(
                "distribution must be one of {FORMS}, not {given:?}"
            ))
        };
        if let Ok(name) = given.cast_exact::<PyString>() {
            return Ok(Self::Plain(match name.to_str()? {
                "uniform" => Distribution::UNIFORM,
                "open" => Distribution::OPEN,
                "normal" => Distribution::NORMAL,
                "exponential" => Distribution::EXPONENTIAL,
                _ => return Err(unknown()),
            }));
        }
        if given.is_instance_of::<PyString>() {
            let plain = PyString::new(given.py(), given.extract()?);
            return plain.extract();
        }
        let tuple = given.cast::<PyTuple>().map_err(|_| unknown())?;
        let item = |index| tuple.get_borrowed_item(index);
        let reals = |index| Values::new(&*item(index)?, |value| value.extract());
        let name = item(0).map_err(|_| unknown())?;
        Ok(match (name.extract().unwrap_or(""), tuple.len()) {
            ("gamma", 2) => Self::Gamma(reals(1)?),
            ("poisson", 2) => Self::Poisson(reals(1)?),
            ("binomial", 3) => {
                // The library's error shows a negative count as such.
                let n = Values::new(&*item(1)?, |n| n.extract().map(i64::cast_unsigned))?;
                Self::Binomial(n, reals(2)?)
            }
            ("choice", 2) => {
                let weights = match PyBuffer::get(&*item(1)?) {
                    Ok(buffer) if buffer.dimensions() == 1 => buffer.to_vec(given.py())?,
                    _ => item(1)?.extract()?,
                };
                Self::Choice(ChoiceTable::new(&weights).map_err(value_error)?)
            }
            ("integers", 3) => Self::Plain(integers(item(1)?.extract()?, item(2)?.extract()?)?),
            _ => return Err(unknown()),
        })
    }
}

/// From `low` to just below `high`.
fn integers(low: i128, high: i128) -> PyResult<Distribution<'static>> {
    let last = high.saturating_sub(1);
    let distribution = match (i64::try_from(low), i64::try_from(last)) {
        (Ok(low), Ok(last)) => Distribution::integers(low..=last),
        _ => Distribution::integers(u64::try_from(low)?..=u64::try_from(last)?),
    };
    distribution.map_err(value_error)
}

impl Named {
    #[inline]
    pub(crate) fn checked(&self) -> PyResult<Distribution<'_>> {
        match self {
            Self::Plain(distribution) => Ok(*distribution),
            Self::Gamma(shape) => Distribution::gamma(shape.parameter()?),
            Self::Poisson(mean) => Distribution::poisson(mean.parameter()?),
            Self::Binomial(n, p) => Distribution::binomial(n.parameter()?, p.parameter()?),
            Self::Choice(table) => Ok(Distribution::choice(table)),
        }
        .map_err(value_error)
    }
}

/// Raises an exception for a bad parameter.
#[pyfunction]
pub(crate) fn check_parameters(distribution: Named) -> PyResult<()> {
    distribution.checked().map(drop)
}

/// The dtypes that can hold the numbers of a distribution whose parameters are single values.
#[pyfunction]
pub(crate) fn dtypes_of(distribution: Named) -> PyResult<Vec<&'static str>> {
    use Values::Each;
    if let Named::Gamma(Each(_))
    | Named::Poisson(Each(_))
    | Named::Binomial(Each(_), _)
    | Named::Binomial(_, Each(_)) = distribution
    {
        return Err(PyTypeError::new_err(
            "a parameter must be one number here: the methods of default_rng take arrays",
        ));
    }
    let distribution = distribution.checked()?;
    let dtypes = [
        ("float64", distribution.check::<f64>(1).is_ok()),
        ("float32", distribution.check::<f32>(1).is_ok()),
        ("int64", distribution.check::<i64>(1).is_ok()),
        ("uint64", distribution.check::<u64>(1).is_ok()),
        ("uint8", distribution.check::<u8>(1).is_ok()),
    ];
    let is_raw = |name: &str| distribution == Distribution::UNIFORM && name.starts_with('u');
    let fitting = dtypes.iter().filter(|(name, fits)| *fits || is_raw(name));
    Ok(fitting.map(|(name, _)| *name).collect())
}
