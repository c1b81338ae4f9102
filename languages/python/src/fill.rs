//! Filling a Python buffer straight from the kernel.

use std::{num::NonZero, thread::available_parallelism};

use pyo3::buffer::{Element, PyBuffer, PyUntypedBuffer};
use pyo3::{exceptions::PyOSError, prelude::*};
use ranluxpp::{Engine, NumberType, U576};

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

/// What the numbers of a fill are. Only doubles and floats have the last three.
#[derive(Clone, Copy)]
pub(crate) enum Distribution {
    Uniform,
    Open,
    Normal,
    Exponential,
}

impl Distribution {
    pub(crate) fn named(name: &str) -> PyResult<Self> {
        Ok(match name {
            "uniform" => Self::Uniform,
            "open" => Self::Open,
            "normal" => Self::Normal,
            "exponential" => Self::Exponential,
            _ => {
                return Err(value_error(format!(
                    "distribution must be 'uniform', 'open', 'normal' or 'exponential', not '{name}'"
                )));
            }
        })
    }

    /// Passes over what a fill of `count` such numbers would take.
    pub(crate) fn skip(self, engine: &mut Engine, numbers: NumberType, count: U576) {
        match (self, numbers) {
            (Self::Uniform, _) | (Self::Open, NumberType::F32) => engine.skip(numbers, count),
            _ => (0..engine.kind().doubles_per_variate())
                .for_each(|_| engine.skip(NumberType::F64, count)),
        }
    }
}

type Fill<T> = fn(&mut Engine, &mut [T]);

/// How an engine draws numbers of type `T`.
struct Draws<T> {
    distribution: Distribution,
    numbers: NumberType,
    serial: Fill<T>,
    parallel: Fill<T>,
}

/// Fills `out` with the numbers that its element type stands for, with the GIL released.
pub(crate) fn fill(
    py: Python<'_>,
    engine: &mut Engine,
    out: &PyUntypedBuffer,
    distribution: Distribution,
    plan: &Plan,
) -> PyResult<()> {
    use Distribution::{Exponential, Normal, Open, Uniform};
    macro_rules! by {
        ($out:expr, $numbers:ident, $serial:ident, $parallel:ident) => {
            Draws {
                distribution,
                numbers: NumberType::$numbers,
                serial: Engine::$serial,
                parallel: Engine::$parallel,
            }
            .fill(py, engine, $out, plan)
        };
    }
    if let Ok(out) = out.as_typed() {
        match distribution {
            Uniform => by!(out, F64, fill_f64, par_fill_f64),
            Open => by!(out, F64, fill_open_f64, par_fill_open_f64),
            Normal => by!(out, F64, fill_normal, par_fill_normal),
            Exponential => by!(out, F64, fill_exponential, par_fill_exponential),
        }
    } else if let Ok(out) = out.as_typed() {
        match distribution {
            Uniform => by!(out, F32, fill_f32, par_fill_f32),
            Open => by!(out, F32, fill_open_f32, par_fill_open_f32),
            Normal => by!(out, F32, fill_normal_f32, par_fill_normal_f32),
            Exponential => by!(out, F32, fill_exponential_f32, par_fill_exponential_f32),
        }
    } else if let Ok(out) = out.as_typed() {
        by!(out, Int, fill_int, par_fill_int)
    } else {
        by!(out.as_typed()?, Bytes, fill_bytes, par_fill_bytes)
    }
}

/// Lets `work` change the elements of a buffer, with the GIL released.
pub(crate) fn with_elements<T: Element + Send>(
    py: Python<'_>,
    buffer: &PyBuffer<T>,
    work: impl Send + FnOnce(&mut [T]) -> PyResult<()>,
) -> PyResult<()> {
    let mut memory = buffer
        .as_slice_ptr()
        .filter(|_| !buffer.readonly())
        .ok_or_else(|| value_error("the buffer must be writable and contiguous"))?;
    // SAFETY: the buffer is writable, contiguous and aligned for `T`, and exporting it pins its
    // memory. As with NumPy's own `out=`, other threads must leave it alone meanwhile.
    let elements = unsafe { memory.as_mut() };
    py.detach(|| work(elements))
}

impl<T: Element + Send> Draws<T> {
    fn fill(
        &self,
        py: Python<'_>,
        engine: &mut Engine,
        out: &PyBuffer<T>,
        plan: &Plan,
    ) -> PyResult<()> {
        with_elements(py, out, |out| match plan {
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
            self.distribution.skip(engine, self.numbers, skip.into());
            (self.serial)(engine, run);
        }
        Ok(())
    }
}
