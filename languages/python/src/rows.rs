//! An array of compact generators, in a NumPy array of ten words a row.

use std::slice;

use pyo3::buffer::{Element, PyBuffer, PyUntypedBuffer};
use pyo3::prelude::*;
use ranluxpp::internal::{PlainCompact, Slot};
use ranluxpp::{Distribution, Keys, Variate};

use crate::buffers::{elements, row_length, with_elements, with_type};
use crate::convert::value_error;
use crate::{distribution::Named, engine::Engine, one_by_one::Generator};

const WORDS: usize = 10;

/// Its methods are those of `LockedEngine`, and give each row in turn an equal part of the buffer.
/// The caller holds the array's lock.
#[pyclass(module = "ranluxpp._native")]
pub(crate) struct Rows(PyBuffer<u64>);

impl Rows {
    fn generators(&mut self) -> PyResult<&mut [PlainCompact]> {
        const { assert!(size_of::<PlainCompact>() == size_of::<[u64; WORDS]>()) };
        const { assert!(align_of::<PlainCompact>() == align_of::<u64>()) };
        let words = self.0.as_slice_ptr().filter(|_| !self.0.readonly());
        let words = words.ok_or_else(|| value_error("the rows must be writable and contiguous"))?;
        // SAFETY: the struct has no padding, any bits are one, and the buffer is aligned for it.
        // Exporting the buffer pins it, and the lock keeps other threads out.
        Ok(unsafe { slice::from_raw_parts_mut(words.cast().as_ptr(), words.len() / WORDS) })
    }

    fn each(
        &mut self,
        py: Python<'_>,
        buffer: &PyBuffer<u64>,
        draw: impl Send + Fn(&mut PlainCompact, &mut [u64]) -> PyResult<()>,
    ) -> PyResult<()> {
        let generators = self.generators()?;
        let length = part_length(buffer, generators)?.max(1);
        with_elements(py, buffer, move |all| {
            let mut parts = generators.iter_mut().zip(all.chunks_exact_mut(length));
            parts.try_for_each(|(generator, part)| draw(generator, part))
        })
    }
}

fn part_length(buffer: &PyUntypedBuffer, generators: &[PlainCompact]) -> PyResult<usize> {
    match buffer.item_count().is_multiple_of(generators.len()) {
        true => Ok(buffer.item_count() / generators.len().max(1)),
        false => Err(value_error("the rows must divide the buffer evenly")),
    }
}

fn fill_each<T: Element + Variate>(
    out: &PyBuffer<T>,
    py: Python<'_>,
    generators: &mut [PlainCompact],
    distribution: &Distribution,
) -> PyResult<()> {
    part_length(out, generators)?;
    with_elements(py, out, |out| {
        PlainCompact::fill_each(generators, distribution, Slot::over(out)).map_err(value_error)
    })
}

#[pymethods]
impl Rows {
    #[new]
    fn new(words: PyBuffer<u64>) -> Self {
        Self(words)
    }

    /// Starts the child of `parent` for each row of `keys`.
    fn start(&mut self, py: Python<'_>, parent: &Engine, keys: PyBuffer<u64>) -> PyResult<()> {
        let generators = self.generators()?;
        let keys = Keys::in_rows(elements(&keys)?, row_length(&keys), generators.len())
            .ok_or_else(|| value_error("each row must have its keys"))?;
        py.detach(|| PlainCompact::start_children(&parent.0, keys, Slot::over(generators)))
            .map_err(value_error)
    }

    fn fill(&mut self, out: &Bound<'_, PyAny>, distribution: Named) -> PyResult<()> {
        let (py, out, distribution) = (
            out.py(),
            PyUntypedBuffer::get(out)?,
            distribution.checked()?,
        );
        with_type!(fill_each(out, py, self.generators()?, &distribution))
    }

    fn draw_up_to(&mut self, py: Python<'_>, limits: PyBuffer<u64>) -> PyResult<()> {
        self.each(py, &limits, Generator::draw_up_to)
    }

    fn draw_multinomials(&mut self, py: Python<'_>, vectors: PyBuffer<u64>) -> PyResult<()> {
        let length = row_length(&vectors);
        self.each(py, &vectors, |row, own| row.draw_multinomials(own, length))
    }
}
