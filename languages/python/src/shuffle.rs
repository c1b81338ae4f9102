//! Shuffles NumPy arrays of any dtype and strides in place, by exchanging their bytes.

use std::ffi::{c_char, c_int};
use std::{ptr, slice};

use pyo3::types::PyCapsule;
use pyo3::{intern, prelude::*};
use ranluxpp::Engine;

use crate::convert::value_error;

/// The start of NumPy's `PyArrayInterface`. Unlike a buffer, it exists for every dtype.
#[repr(C)]
struct ArrayInterface {
    two: c_int,
    axes: c_int,
    kind: c_char,
    element_size: c_int,
    flags: c_int,
    shape: *const usize,
    strides: *const isize,
    data: *mut u8,
}

#[derive(Clone, Copy)]
struct Axis {
    length: usize,
    stride: isize,
}

impl Axis {
    #[inline(always)]
    fn moved(self, place: *mut u8, steps: usize) -> *mut u8 {
        place.wrapping_offset(steps as isize * self.stride)
    }
}

/// The same bytes of every element of an array: all of them, or some of its fields. Python gives
/// the array, which is writable and not empty, and the offset and the number of those bytes.
pub(crate) struct Part<'py> {
    /// It keeps the array alive.
    _capsule: Bound<'py, PyCapsule>,
    has_objects: bool,
    memory: Memory,
}

/// A run of `size` bytes at `start`, and at each place that the axes lead to from there.
#[derive(Clone)]
struct Memory {
    start: *mut u8,
    size: usize,
    axes: Vec<Axis>,
}

// SAFETY: the memory belongs to an array, and to no thread.
unsafe impl Sync for Memory {}

impl<'py> FromPyObject<'_, 'py> for Part<'py> {
    type Error = PyErr;

    fn extract(triple: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let (array, offset, size): (Bound<'py, PyAny>, usize, usize) = triple.extract()?;
        let py = array.py();
        let capsule: Bound<'py, PyCapsule> = array
            .getattr(intern!(py, "__array_struct__"))?
            .cast_into()?;
        // SAFETY: by NumPy's protocol, the capsule points to this struct.
        let interface: &ArrayInterface = unsafe { capsule.pointer_checked(None)?.cast().as_ref() };
        if interface.axes < 1 || offset.saturating_add(size) > interface.element_size as usize {
            return Err(value_error("the array must have an axis, and those bytes"));
        }
        let count = interface.axes as usize;
        // SAFETY: an array that has axes gives a length and a stride for each.
        let (shape, strides) = unsafe {
            (
                slice::from_raw_parts(interface.shape, count),
                slice::from_raw_parts(interface.strides, count),
            )
        };
        let axes = (shape.iter().zip(strides)).map(|(&length, &stride)| Axis { length, stride });
        let dtype = array.getattr(intern!(py, "dtype"))?;
        Ok(Self {
            has_objects: dtype.getattr(intern!(py, "hasobject"))?.extract()?,
            memory: Memory {
                start: interface.data.wrapping_add(offset),
                size,
                axes: axes.collect(),
            },
            _capsule: capsule,
        })
    }
}

/// Shuffles once for each index of the first `outer_axes`, and moves all parts alike. The next
/// `shuffled_axes` count the items, in C order, and any further axes lie within an item.
pub(crate) fn shuffle(
    py: Python<'_>,
    engine: &mut Engine,
    parts: &[Part<'_>],
    outer_axes: usize,
    shuffled_axes: usize,
) {
    let item_axis = outer_axes + shuffled_axes;
    let memories: Vec<Memory> = (parts.iter())
        .map(|part| part.memory.with_longest_runs(item_axis))
        .collect();
    let lengths = |axes: &[Axis]| axes.iter().map(|axis| axis.length).collect::<Vec<_>>();
    let shape = lengths(&memories[0].axes[..item_axis]);
    let has_shape = |memory: &Memory| lengths(&memory.axes[..item_axis]) == shape;
    assert!(memories.iter().all(has_shape), "the parts differ in shape");

    let (outer, shuffled) = shape.split_at(outer_axes);
    let (rows, count) = (outer.iter().product(), shuffled.iter().product());
    let mut work = || {
        for row in 0..rows {
            let start = |memory: &Memory| moved(memory.start, &memory.axes[..outer_axes], row);
            // SAFETY: the indices are within the shape of every part, so each place is an item of
            // a live, writable array. As with NumPy's own shuffle, other threads must leave it
            // alone meanwhile.
            unsafe {
                match &memories[..] {
                    [only] if only.axes.len() == outer_axes + 1 => {
                        let axis = only.axes[outer_axes];
                        match only.size {
                            4 => shuffle_runs(engine, start(only), axis, || 4),
                            8 => shuffle_runs(engine, start(only), axis, || 8),
                            size => shuffle_runs(engine, start(only), axis, || size),
                        }
                    }
                    _ => engine.shuffle_with(count, |one, other| {
                        for memory in &memories {
                            let (items, within) = memory.axes[outer_axes..].split_at(shuffled_axes);
                            let start = start(memory);
                            let [one, other] = [one, other].map(|item| moved(start, items, item));
                            swap_items(one, other, within, memory.size);
                        }
                    }),
                }
            }
        }
    };
    // No other Python thread may see a reference while it is in two places, or in none.
    match parts.iter().any(|part| part.has_objects) {
        true => work(),
        false => py.detach(work),
    }
}

impl Memory {
    /// The same bytes, with the last axes joined into the run where they are contiguous.
    fn with_longest_runs(&self, kept_axes: usize) -> Self {
        let mut joined = self.clone();
        while let Some(last) = joined.axes[kept_axes..].last()
            && last.stride == joined.size as isize
        {
            joined.size *= last.length;
            joined.axes.pop();
        }
        joined
    }
}

/// The place that has this index, in C order.
#[inline]
fn moved(mut place: *mut u8, axes: &[Axis], mut index: usize) -> *mut u8 {
    let [first, later @ ..] = axes else {
        return place;
    };
    for axis in later.iter().rev() {
        place = axis.moved(place, index % axis.length);
        index /= axis.length;
    }
    first.moved(place, index)
}

/// The usual case, in which an item is one run. `size` is a function, so that each constant gets
/// a loop of its own.
///
/// # Safety
///
/// All runs along `axis` must be writable.
#[inline(never)]
unsafe fn shuffle_runs(engine: &mut Engine, start: *mut u8, axis: Axis, size: impl Fn() -> usize) {
    engine.shuffle_with(axis.length, move |one, other| {
        // SAFETY: both are such runs.
        unsafe { swap_runs(axis.moved(start, one), axis.moved(start, other), size()) }
    });
}

/// # Safety
///
/// All runs that `axes` lead to from either place must be writable.
unsafe fn swap_items(one: *mut u8, other: *mut u8, axes: &[Axis], size: usize) {
    // SAFETY: these are those runs.
    unsafe {
        let [axis, later @ ..] = axes else {
            return swap_runs(one, other, size);
        };
        for index in 0..axis.length {
            let (one, other) = (axis.moved(one, index), axis.moved(other, index));
            match (later, size) {
                ([], 4) => swap_runs(one, other, 4),
                ([], 8) => swap_runs(one, other, 8),
                _ => swap_items(one, other, later, size),
            }
        }
    }
}

/// Runs that overlap stay as they are. That is the case when an item is exchanged with itself.
///
/// # Safety
///
/// Both runs must be writable.
#[inline(always)]
unsafe fn swap_runs(one: *mut u8, other: *mut u8, size: usize) {
    if one.addr().abs_diff(other.addr()) >= size {
        // SAFETY: they are writable and apart.
        unsafe { ptr::swap_nonoverlapping(one, other, size) }
    }
}
