//! The mutable engine of one bit generator: at a fixed address, and behind NumPy's lock.

use std::cell::UnsafeCell;

use pyo3::buffer::{PyBuffer, PyUntypedBuffer};
use pyo3::types::{PyCapsule, PyInt};
use pyo3::{IntoPyObjectExt, intern, prelude::*};
use ranluxpp::{Distribution, Variate};

use crate::allocation::boxed;
use crate::buffers::{row_length, with_elements};
use crate::convert::{self, value_error};
use crate::fill::{Plan, fill, skip};
use crate::{bitgen, distribution::Named, engine::Engine, one_by_one::Generator, shuffle};

#[pyclass(frozen, module = "ranluxpp._native")]
pub(crate) struct LockedEngine {
    engine: Box<UnsafeCell<ranluxpp::Engine>>,
    /// A `threading.RLock`. NumPy holds it while it draws, and so do the methods here.
    #[pyo3(get)]
    lock: Py<PyAny>,
    /// Its bound methods. Looking them up would take longer than a single draw.
    acquire: Py<PyAny>,
    release: Py<PyAny>,
}

// SAFETY: the engine is only reached with `lock` held.
unsafe impl Sync for LockedEngine {}

/// Calls a lock's `release` when it is dropped, and so also in a panic.
struct Release<'a, 'py>(&'a Bound<'py, PyAny>);

impl Drop for Release<'_, '_> {
    fn drop(&mut self) {
        if let Err(error) = self.0.call0() {
            error.write_unraisable(self.0.py(), Some(self.0));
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
        self.acquire.bind(py).call0()?;
        let _release = Release(self.release.bind(py));
        // SAFETY: the lock keeps other threads out, and `work` does not come back here.
        Ok(work(unsafe { &mut *self.engine.get() }))
    }

    fn fill_by(&self, out: &Bound<'_, PyAny>, distribution: &Named, plan: Plan) -> PyResult<()> {
        let (py, out, distribution) = (
            out.py(),
            PyUntypedBuffer::get(out)?,
            distribution.checked()?,
        );
        self.locked(py, |engine| fill(py, engine, &out, &distribution, &plan))?
    }

    fn next_as<'py, T: Variate + IntoPyObject<'py>>(
        &self,
        py: Python<'py>,
        distribution: &Distribution,
    ) -> PyResult<Bound<'py, PyAny>> {
        let number = self.locked(py, |engine| engine.next_variate::<T>(distribution))?;
        number.map_err(value_error)?.into_bound_py_any(py)
    }
}

#[pymethods]
impl LockedEngine {
    #[new]
    fn new(engine: &Engine, lock: Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self {
            engine: boxed(UnsafeCell::new((*engine.0).clone()))?,
            acquire: lock.getattr(intern!(lock.py(), "acquire"))?.unbind(),
            release: lock.getattr(intern!(lock.py(), "release"))?.unbind(),
            lock: lock.unbind(),
        })
    }

    /// Makes NumPy draw from this engine. The capsule's owner must keep it alive.
    fn install(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        // SAFETY: the box never moves, and the one caller, `Ranluxpp`, owns both the capsule and
        // this engine and replaces neither.
        unsafe { bitgen::install(capsule, self.engine.get()) }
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

    /// One double, or one integer that is not negative.
    fn next<'py>(&self, py: Python<'py>, distribution: Named) -> PyResult<Bound<'py, PyAny>> {
        let distribution = distribution.checked()?;
        match distribution.gives_integers() {
            true => self.next_as::<u64>(py, &distribution),
            false => self.next_as::<f64>(py, &distribution),
        }
    }

    fn next_float<'py>(&self, py: Python<'py>, distribution: Named) -> PyResult<Bound<'py, PyAny>> {
        self.next_as::<f32>(py, &distribution.checked()?)
    }

    fn next_cauchy(&self, py: Python<'_>) -> PyResult<f64> {
        self.locked(py, |engine| engine.next_normal() / engine.next_normal())
    }

    fn skip(&self, dtype: &str, distribution: Named, count: &Bound<'_, PyInt>) -> PyResult<()> {
        let (numbers, distribution) = (convert::number_type(dtype)?, distribution.checked()?);
        let distance = convert::magnitude("distance", count)?;
        self.locked(count.py(), |engine| {
            skip(engine, &distribution, numbers, distance)
        })
    }

    #[pyo3(signature = (out, distribution, threads = 1))]
    fn fill(&self, out: &Bound<'_, PyAny>, distribution: Named, threads: usize) -> PyResult<()> {
        self.fill_by(out, &distribution, Plan::Consecutive { threads })
    }

    fn fill_runs(
        &self,
        out: &Bound<'_, PyAny>,
        distribution: Named,
        skips: PyBuffer<u64>,
    ) -> PyResult<()> {
        let skips = skips.to_vec(out.py())?;
        self.fill_by(out, &distribution, Plan::Runs { skips })
    }

    fn draw_up_to(&self, py: Python<'_>, limits: PyBuffer<u64>) -> PyResult<()> {
        self.locked(py, |engine| {
            with_elements(py, &limits, |limits| engine.draw_up_to(limits))
        })?
    }

    fn draw_multinomials(&self, py: Python<'_>, vectors: PyBuffer<u64>) -> PyResult<()> {
        let length = row_length(&vectors);
        self.locked(py, |engine| {
            with_elements(py, &vectors, |vectors| {
                engine.draw_multinomials(vectors, length)
            })
        })?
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
