//! The mutable engine of one bit generator: at a fixed address, and behind NumPy's lock.

use std::cell::UnsafeCell;

use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::types::{PyCapsule, PyInt};
use pyo3::{intern, prelude::*};
use ranluxpp::internal::Cursor;

use crate::fill::{Plan, fill};
use crate::{bitgen, convert, engine::Engine};

#[pyclass(frozen, module = "ranluxpp._native")]
pub(crate) struct Source {
    cursor: Box<UnsafeCell<Cursor>>,
    /// A `threading.RLock`. NumPy holds it while it draws, and so do the methods here.
    #[pyo3(get)]
    lock: Py<PyAny>,
}

// SAFETY: the engine is only reached with `lock` held.
unsafe impl Sync for Source {}

impl Source {
    /// `work` must run no Python code: the lock is re-entrant and would let that in again.
    fn locked<T>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut ranluxpp::Engine) -> T,
    ) -> PyResult<T> {
        self.lock.call_method0(py, intern!(py, "acquire"))?;
        // SAFETY: the lock keeps other threads out, and `work` does not come back here.
        let result = work(unsafe { &mut *self.cursor.get() }.settled());
        self.lock.call_method0(py, intern!(py, "release"))?;
        Ok(result)
    }

    fn fill_by(&self, out: &Bound<'_, PyAny>, plan: Plan) -> PyResult<()> {
        let py = out.py();
        let out = PyUntypedBuffer::get(out)?;
        self.locked(py, |engine| fill(py, engine, &out, &plan))?
    }
}

#[pymethods]
impl Source {
    #[new]
    fn new(engine: &Engine, lock: Py<PyAny>) -> Self {
        let cursor = Box::new(UnsafeCell::new(Cursor::new(engine.0.clone())));
        Self { cursor, lock }
    }

    /// Makes NumPy draw from this source. The capsule's owner must keep the source alive.
    fn install(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        // SAFETY: the box never moves, and the one caller, `Ranluxpp`, owns both the capsule and
        // this source and replaces neither.
        unsafe { bitgen::install(capsule, self.cursor.get()) }
    }

    fn get(&self, py: Python<'_>) -> PyResult<Engine> {
        self.locked(py, |engine| engine.clone().into())
    }

    fn set(&self, py: Python<'_>, engine: &Engine) -> PyResult<()> {
        self.locked(py, |current| current.clone_from(&engine.0))
    }

    fn next_raw(&self, py: Python<'_>) -> PyResult<u64> {
        self.locked(py, ranluxpp::Engine::next_int)
    }

    fn skip(&self, dtype: &str, count: &Bound<'_, PyInt>) -> PyResult<()> {
        let numbers = convert::number_type(dtype)?;
        let distance = convert::magnitude("distance", count)?;
        self.locked(count.py(), |engine| engine.skip(numbers, distance))
    }

    fn fill(&self, out: &Bound<'_, PyAny>, threads: usize) -> PyResult<()> {
        self.fill_by(out, Plan::Consecutive { threads })
    }

    fn fill_runs(&self, out: &Bound<'_, PyAny>, skips: PyBuffer<u64>) -> PyResult<()> {
        let skips = skips.to_vec(out.py())?;
        self.fill_by(out, Plan::Runs { skips })
    }
}
