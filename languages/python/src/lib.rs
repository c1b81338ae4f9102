//! `ranluxpp._native`, the private half of the Python package.
//!
//! The public class must inherit from NumPy's `BitGenerator`, which the stable ABI allows only
//! in Python. So `python/ranluxpp` holds the interface, and this crate gives it these classes:
//!
//! - `Engine`, an immutable generator at one position: seeding and saved states;
//! - `Stream`, the name of a keyed stream;
//! - `LockedEngine`, the one mutable engine of a bit generator, which NumPy draws from;
//! - `Rows`, an array of compact generators.

mod allocation;
mod bitgen;
mod buffers;
mod convert;
mod distribution;
mod engine;
mod fill;
mod formulas;
mod locked_engine;
mod one_by_one;
mod rows;
mod shuffle;
mod stream;
mod table;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        distribution::{check_parameters, dtypes_of},
        engine::Engine,
        formulas::{
            apply_exchanges, correlate, exp, exp_in_place, factor_covariance, greatest_leading_sum,
        },
        locked_engine::LockedEngine,
        rows::Rows,
        stream::Stream,
        table::engine_table,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
