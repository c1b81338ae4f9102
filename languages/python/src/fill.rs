//! Filling a Python buffer straight from the kernel.

use std::{num::NonZero, thread::available_parallelism};

use pyo3::buffer::{Element, ElementType, PyBuffer, PyUntypedBuffer};
use pyo3::{exceptions::PyOSError, prelude::*};
use ranluxpp::{Distribution, Engine, NumberType, U576, Variate};

use crate::buffers::{with_elements, with_type};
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

/// Passes over what a fill of `count` numbers would take. Uniform integers and bytes are the
/// engine's own, which are no distribution's.
pub(crate) fn skip(
    engine: &mut Engine,
    distribution: &Distribution,
    numbers: NumberType,
    count: U576,
) {
    match numbers {
        _ if *distribution == Distribution::UNIFORM => engine.skip(numbers, count),
        NumberType::F32 => engine.skip_variates::<f32>(distribution, count),
        _ => engine.skip_variates::<f64>(distribution, count),
    }
}

/// Fills `out` with the numbers that its element type stands for, with the GIL released.
pub(crate) fn fill(
    py: Python<'_>,
    engine: &mut Engine,
    out: &PyUntypedBuffer,
    distribution: &Distribution,
    plan: &Plan,
) -> PyResult<()> {
    macro_rules! raw {
        ($numbers:ident, $serial:ident, $parallel:ident) => {
            with_elements(py, out.as_typed()?, |out| {
                let skip = |engine: &mut Engine, count| engine.skip(NumberType::$numbers, count);
                plan.follow(engine, out, skip, |engine, out, on_threads| {
                    match on_threads {
                        true => engine.$parallel(out),
                        false => engine.$serial(out),
                    }
                    Ok(())
                })
            })
        };
    }
    let is_uniform = *distribution == Distribution::UNIFORM;
    match ElementType::from_format(out.format()) {
        ElementType::UnsignedInteger { bytes: 8 } if is_uniform => {
            raw!(Int, fill_int, par_fill_int)
        }
        ElementType::UnsignedInteger { bytes: 1 } if is_uniform => {
            raw!(Bytes, fill_bytes, par_fill_bytes)
        }
        _ => with_type!(fill_variates(out, py, engine, distribution, plan)),
    }
}

fn fill_variates<T: Element + Variate>(
    out: &PyBuffer<T>,
    py: Python<'_>,
    engine: &mut Engine,
    distribution: &Distribution,
    plan: &Plan,
) -> PyResult<()> {
    with_elements(py, out, |out| {
        let skip = |engine: &mut Engine, count| engine.skip_variates::<T>(distribution, count);
        plan.follow(engine, out, skip, |engine, out, on_threads| {
            match on_threads {
                true => engine.par_fill_variates(distribution, out),
                false => engine.fill_variates(distribution, out),
            }
            .map_err(value_error)
        })
    })
}

impl Plan {
    /// The last argument of `fill` says whether it is to use the threads.
    fn follow<T: Send>(
        &self,
        engine: &mut Engine,
        out: &mut [T],
        skip: impl Fn(&mut Engine, u64),
        fill: impl Sync + Fn(&mut Engine, &mut [T], bool) -> PyResult<()>,
    ) -> PyResult<()> {
        match self {
            Self::Consecutive { threads } => match useful_threads(*threads, size_of_val(out)) {
                0 | 1 => fill(engine, out, false),
                threads => on_threads(threads, &mut || fill(engine, out, true)),
            },
            Self::Runs { skips } => {
                if out.is_empty() || !out.len().is_multiple_of(skips.len()) {
                    return Err(value_error("the runs must divide the buffer evenly"));
                }
                for (run, &count) in out.chunks_exact_mut(out.len() / skips.len()).zip(skips) {
                    skip(engine, count);
                    fill(engine, run, false)?;
                }
                Ok(())
            }
        }
    }
}

fn useful_threads(allowed: usize, bytes: usize) -> usize {
    match allowed.min(bytes / BYTES_PER_THREAD) {
        threads @ 2.. => threads.min(available_parallelism().map_or(threads, NonZero::get)),
        threads => threads,
    }
}

/// A pool that outlived the call would hang the children of `multiprocessing`, which inherit it
/// without its threads.
fn on_threads(threads: usize, work: &mut (dyn Send + FnMut() -> PyResult<()>)) -> PyResult<()> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build_scoped(|thread| thread.run(), |pool| pool.install(work))
        .map_err(|error| PyOSError::new_err(format!("cannot start threads: {error}")))?
}
