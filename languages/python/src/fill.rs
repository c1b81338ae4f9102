//! Filling a Python buffer straight from the kernel.

use std::{num::NonZero, thread::available_parallelism};

use pyo3::buffer::{Element, PyBuffer, PyUntypedBuffer};
use pyo3::{exceptions::PyOSError, prelude::*};
use ranluxpp::{Engine, NumberType};

use crate::convert::value_error;

/// A thread must have this much to fill. The fastest kernel needs about 400 µs for it. Starting
/// and stopping the threads takes about 100 µs, and on a busy machine several times as long.
const BYTES_PER_THREAD: usize = 8 << 20;

/// Which of the stream's numbers a buffer gets.
pub(crate) enum Plan {
    /// The next ones.
    Consecutive { threads: usize },
    /// Runs of one length, each after passing over the given count.
    Runs { skips: Vec<u64> },
}

/// How an engine draws numbers of type `T`.
struct Draws<T> {
    numbers: NumberType,
    serial: fn(&mut Engine, &mut [T]),
    parallel: fn(&mut Engine, &mut [T]),
}

/// Fills `out` with the numbers that its element type stands for, with the GIL released.
pub(crate) fn fill(
    py: Python<'_>,
    engine: &mut Engine,
    out: &PyUntypedBuffer,
    plan: &Plan,
) -> PyResult<()> {
    if let Ok(out) = out.as_typed() {
        DOUBLES.fill(py, engine, out, plan)
    } else if let Ok(out) = out.as_typed() {
        FLOATS.fill(py, engine, out, plan)
    } else if let Ok(out) = out.as_typed() {
        INTEGERS.fill(py, engine, out, plan)
    } else {
        BYTES.fill(py, engine, out.as_typed()?, plan)
    }
}

const DOUBLES: Draws<f64> = Draws::new(NumberType::F64, Engine::fill_f64, Engine::par_fill_f64);
const FLOATS: Draws<f32> = Draws::new(NumberType::F32, Engine::fill_f32, Engine::par_fill_f32);
const INTEGERS: Draws<u64> = Draws::new(NumberType::Int, Engine::fill_int, Engine::par_fill_int);
const BYTES: Draws<u8> = Draws::new(
    NumberType::Bytes,
    Engine::fill_bytes,
    Engine::par_fill_bytes,
);

impl<T: Element + Send> Draws<T> {
    const fn new(
        numbers: NumberType,
        serial: fn(&mut Engine, &mut [T]),
        parallel: fn(&mut Engine, &mut [T]),
    ) -> Self {
        Self {
            numbers,
            serial,
            parallel,
        }
    }

    fn fill(
        &self,
        py: Python<'_>,
        engine: &mut Engine,
        out: &PyBuffer<T>,
        plan: &Plan,
    ) -> PyResult<()> {
        let mut memory = out
            .as_slice_ptr()
            .filter(|_| !out.readonly())
            .ok_or_else(|| value_error("the buffer must be writable and contiguous"))?;
        // SAFETY: the buffer is writable, contiguous and aligned for `T`, and exporting it pins
        // its memory. As with NumPy's own `out=`, other threads must leave it alone meanwhile.
        let out = unsafe { memory.as_mut() };
        py.detach(|| match plan {
            Plan::Consecutive { threads } => self.consecutive(engine, out, *threads),
            Plan::Runs { skips } => self.runs(engine, out, skips),
        })
    }

    fn consecutive(&self, engine: &mut Engine, out: &mut [T], threads: usize) -> PyResult<()> {
        let mut threads = threads.min(size_of_val(out) / BYTES_PER_THREAD);
        if threads > 1 {
            threads = threads.min(available_parallelism().map_or(threads, NonZero::get));
        }
        if threads <= 1 {
            (self.serial)(engine, out);
            return Ok(());
        }
        // A pool that outlived the call would hang the children of `multiprocessing`, which
        // inherit it without its threads.
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build_scoped(
                |thread| thread.run(),
                |pool| pool.install(|| (self.parallel)(engine, out)),
            )
            .map_err(|error| PyOSError::new_err(format!("cannot start threads: {error}")))
    }

    fn runs(&self, engine: &mut Engine, out: &mut [T], skips: &[u64]) -> PyResult<()> {
        if out.is_empty() || !out.len().is_multiple_of(skips.len()) {
            return Err(value_error("the runs must divide the buffer evenly"));
        }
        for (run, &skip) in out.chunks_exact_mut(out.len() / skips.len()).zip(skips) {
            engine.skip(self.numbers, skip);
            (self.serial)(engine, run);
        }
        Ok(())
    }
}
