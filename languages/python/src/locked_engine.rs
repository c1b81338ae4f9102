//! The mutable engine of one bit generator: at a fixed address, and behind NumPy's lock.

use std::cell::UnsafeCell;

use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::types::{PyCapsule, PyInt};
use pyo3::{intern, prelude::*};
use ranluxpp::internal::Cursor;

use crate::allocation::boxed;
use crate::fill::{Distribution, Plan, fill};
use crate::{bitgen, convert, engine::Engine, integers, shuffle};

#[pyclass(frozen, module = "ranluxpp._native")]
pub(crate) struct LockedEngine {
    cursor: Box<UnsafeCell<Cursor>>,
    /// A `threading.RLock`. NumPy holds it while it draws, and so do the methods here.
    #[pyo3(get)]
    lock: Py<PyAny>,
}

// SAFETY: the engine is only reached with `lock` held.
unsafe impl Sync for LockedEngine {}

/// Releases a Python lock when it is dropped, and so also in a panic.
struct HeldLock<'a, 'py>(&'a Bound<'py, PyAny>);

impl<'a, 'py> HeldLock<'a, 'py> {
    fn acquire(lock: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        lock.call_method0(intern!(lock.py(), "acquire"))?;
        Ok(Self(lock))
    }
}

impl Drop for HeldLock<'_, '_> {
    fn drop(&mut self) {
        let py = self.0.py();
        if let Err(error) = self.0.call_method0(intern!(py, "release")) {
            error.write_unraisable(py, Some(self.0));
        }
    }
}

impl LockedEngine {
    /// `work` must run no Python code: the lock is re-entrant and would let that in again.
    fn locked<T>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut ranluxpp::Engine) -> T,
    ) -> PyResult<T> {
        let _held = HeldLock::acquire(self.lock.bind(py))?;
        // SAFETY: the lock keeps other threads out, and `work` does not come back here.
        Ok(work(unsafe { &mut *self.cursor.get() }.settled()))
    }

    fn fill_by(&self, out: &Bound<'_, PyAny>, distribution: &str, plan: Plan) -> PyResult<()> {
        let (py, distribution) = (out.py(), Distribution::named(distribution)?);
        let out = PyUntypedBuffer::get(out)?;
        self.locked(py, |engine| fill(py, engine, &out, distribution, &plan))?
    }
}

#[pymethods]
impl LockedEngine {
    #[new]
    fn new(engine: &Engine, lock: Py<PyAny>) -> PyResult<Self> {
        let cursor = boxed(UnsafeCell::new(Cursor::new(boxed((*engine.0).clone())?)))?;
        Ok(Self { cursor, lock })
    }

    /// Makes NumPy draw from this engine. The capsule's owner must keep it alive.
    fn install(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        // SAFETY: the box never moves, and the one caller, `Ranluxpp`, owns both the capsule and
        // this engine and replaces neither.
        unsafe { bitgen::install(capsule, self.cursor.get()) }
    }

    fn get(&self, py: Python<'_>) -> PyResult<Engine> {
        self.locked(py, |engine| Engine::new(engine.clone()))?
    }

    fn set(&self, py: Python<'_>, engine: &Engine) -> PyResult<()> {
        self.locked(py, |current| current.clone_from(&engine.0))
    }

    fn next_raw(&self, py: Python<'_>) -> PyResult<u64> {
        self.locked(py, ranluxpp::Engine::next_int)
    }

    /// One number of a fill of doubles, or of floats if it `is_float`.
    fn next(&self, py: Python<'_>, distribution: &str, is_float: bool) -> PyResult<f64> {
        let distribution = Distribution::named(distribution)?;
        self.locked(py, |engine| match (distribution, is_float) {
            (Distribution::Uniform, false) => engine.next_f64(),
            (Distribution::Uniform, true) => engine.next_f32().into(),
            (Distribution::Open, false) => engine.next_open_f64(),
            (Distribution::Open, true) => engine.next_open_f32().into(),
            (Distribution::Normal, false) => engine.next_normal(),
            (Distribution::Normal, true) => engine.next_normal_f32().into(),
            (Distribution::Exponential, false) => engine.next_exponential(),
            (Distribution::Exponential, true) => engine.next_exponential_f32().into(),
        })
    }

    fn next_up_to(&self, py: Python<'_>, last: u64) -> PyResult<u64> {
        let drawn = self.locked(py, |engine| engine.next_in_range(0..=last))?;
        drawn.map_err(convert::value_error)
    }

    fn skip(&self, dtype: &str, distribution: &str, count: &Bound<'_, PyInt>) -> PyResult<()> {
        let (numbers, distribution) = (
            convert::number_type(dtype)?,
            Distribution::named(distribution)?,
        );
        let distance = convert::magnitude("distance", count)?;
        self.locked(count.py(), |engine| {
            distribution.skip(engine, numbers, distance)
        })
    }

    fn fill(&self, out: &Bound<'_, PyAny>, distribution: &str, threads: usize) -> PyResult<()> {
        self.fill_by(out, distribution, Plan::Consecutive { threads })
    }

    fn fill_runs(
        &self,
        out: &Bound<'_, PyAny>,
        distribution: &str,
        skips: PyBuffer<u64>,
    ) -> PyResult<()> {
        let skips = skips.to_vec(out.py())?;
        self.fill_by(out, distribution, Plan::Runs { skips })
    }

    fn fill_integers(&self, out: &Bound<'_, PyAny>, first: i128, last: i128) -> PyResult<()> {
        let (py, out) = (out.py(), PyUntypedBuffer::get(out)?);
        self.locked(py, |engine| integers::fill(py, engine, &out, (first, last)))?
    }

    fn draw_up_to(&self, py: Python<'_>, limits: PyBuffer<u64>) -> PyResult<()> {
        self.locked(py, |engine| integers::draw_up_to(py, engine, &limits))?
    }

    /// The other arguments are those of [`shuffle::shuffle`].
    fn shuffle(
        &self,
        py: Python<'_>,
        parts: Vec<shuffle::Part<'_>>,
        outer_axes: usize,
        shuffled_axes: usize,
    ) -> PyResult<()> {
        self.locked(py, |engine| {
            shuffle::shuffle(py, engine, &parts, outer_axes, shuffled_axes);
        })
    }
}
