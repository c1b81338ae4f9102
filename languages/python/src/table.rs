//! The library's table of engines, for `ranluxpp.engines()`.

use pyo3::prelude::*;
use ranluxpp::{EngineKind, state::Format};

use crate::convert::dtype_name;

/// Becomes a dict with the fields of `ranluxpp.EngineInfo`.
#[derive(IntoPyObject)]
pub(crate) struct Row {
    name: &'static str,
    reproduces: &'static str,
    seeds: &'static str,
    luxuries: &'static str,
    default_luxury: Option<u32>,
    native_dtype: &'static str,
    raw_bits: u32,
    has_keys: bool,
    formats: Vec<&'static str>,
}

#[pyfunction]
pub(crate) fn engine_table() -> Vec<Row> {
    let row = |&kind: &EngineKind| Row {
        name: kind.name(),
        reproduces: kind.reproduces(),
        seeds: kind.seeds(),
        luxuries: kind.luxuries(),
        default_luxury: kind.default_luxury(),
        native_dtype: dtype_name(kind.native_type()),
        raw_bits: kind.int_bits(),
        has_keys: kind.has_keys(),
        formats: Format::ALL
            .iter()
            .filter(|format| format.supports(kind))
            .map(|format| format.name())
            .collect(),
    };
    EngineKind::ALL.iter().map(row).collect()
}
