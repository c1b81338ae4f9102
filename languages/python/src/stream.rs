//! The name of a keyed stream, which is much smaller than an engine.

use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList};
use ranluxpp::EngineKind;

use crate::convert::value_error;

#[pyclass(frozen, eq, hash, module = "ranluxpp._native")]
#[derive(PartialEq, Hash)]
pub(crate) struct Stream {
    pub(crate) kind: EngineKind,
    pub(crate) stream: ranluxpp::Stream,
}

#[pymethods]
impl Stream {
    /// The seed that the keys start from, or `None` if they start from a hash.
    #[getter]
    fn seed<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let digits = (!self.stream.is_hashed()).then(|| format!("{:x}", self.stream.seed()));
        let integer = |digits| py.get_type::<PyInt>().call1((digits, 16));
        digits.map(integer).transpose()
    }

    #[getter]
    fn keys(&self) -> Vec<u64> {
        self.stream.keys().collect()
    }

    /// The list is Python's from the start, so that running out of memory raises an exception.
    fn children<'py>(
        &self,
        py: Python<'py>,
        start: u64,
        stop: u64,
    ) -> PyResult<Bound<'py, PyList>> {
        let (kind, list) = (self.kind, PyList::empty(py));
        for stream in self.stream.children(start..stop).map_err(value_error)? {
            list.append(Self { kind, stream })?;
            py.check_signals()?;
        }
        Ok(list)
    }
}
