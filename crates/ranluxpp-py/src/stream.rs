//! The name of a keyed stream: a few hundred bytes, where an engine has a buffer of kilobytes.

use pyo3::prelude::*;
use ranluxpp::EngineKind;

use crate::{convert::value_error, engine::Engine};

#[pyclass(frozen, module = "ranluxpp._native")]
pub(crate) struct Stream {
    pub(crate) kind: EngineKind,
    pub(crate) stream: ranluxpp::Stream,
}

#[pymethods]
impl Stream {
    /// The engine at this stream's start.
    fn engine(&self) -> PyResult<Engine> {
        Engine::checked(ranluxpp::Engine::from_stream(self.kind, &self.stream))
    }

    fn children(&self, start: u64, stop: u64) -> PyResult<Vec<Self>> {
        let kind = self.kind;
        let children = self.stream.children(start..stop).map_err(value_error)?;
        Ok(children.map(|stream| Self { kind, stream }).collect())
    }
}
