"""Shuffles of arrays and sequences. They all put n items in the order that Rust and C do."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.exceptions import AxisError
from numpy.typing import NDArray

from . import _native


def orders(source: _native.Source, shape: tuple[int, ...]) -> NDArray[np.intp]:
    """Return an array in which each row, along the last axis, is a new permutation."""
    indices = np.empty(shape, np.intp)
    indices[...] = np.arange(shape[-1])
    source.shuffle(indices.reshape(-1).view(np.uint8), shape[-1], indices.itemsize)
    return indices


def shuffle(source: _native.Source, x: Any, axis: int) -> None:
    count = len(x)
    if not isinstance(x, np.ndarray):
        return _shuffle_sequence(source, x, axis)
    if not x.flags.writeable:
        raise ValueError("array is read-only")
    axis = axis_of(x, axis)
    if not x.size:
        return None
    if type(x) is np.ndarray and axis == 0 and x.flags.c_contiguous and not x.dtype.hasobject:
        # This needs no copy, however large the array is.
        return source.shuffle(x.reshape(-1).view(np.uint8), count, x.nbytes // count)
    x[...] = x[(slice(None),) * axis + (orders(source, (x.shape[axis],)),)]
    return None


def _shuffle_sequence(source: _native.Source, x: Any, axis: int) -> None:
    if axis != 0:
        raise NotImplementedError("Axis argument is only supported on ndarray objects")
    if not isinstance(x, Sequence):
        warnings.warn(
            f"you are shuffling a '{type(x).__name__}' object which is not a subclass of "
            "'Sequence'. If its items are views, the result will contain duplicates.",
            stacklevel=4,
        )
    if len(x) > 1:
        for place, item in enumerate([x[index] for index in orders(source, (len(x),)).tolist()]):
            x[place] = item


def permutation(source: _native.Source, x: Any, axis: int) -> NDArray[Any]:
    if isinstance(x, int | np.integer):
        indices: NDArray[Any] = np.arange(x)
        shuffle(source, indices, 0)
        return indices
    array = np.asarray(x)
    axis = axis_of(array, axis)
    return array.take(orders(source, (array.shape[axis],)), axis)


def permuted(source: _native.Source, x: Any, axis: int | None, out: Any) -> Any:
    array = np.asarray(x)
    if not array.ndim:
        raise TypeError("x must have at least one dimension")
    if out is None:
        out = np.empty_like(array)
    elif not isinstance(out, np.ndarray):
        raise TypeError("out must be a numpy array")
    elif not out.flags.writeable:
        raise ValueError("out is read-only")
    elif out.shape != array.shape:
        raise ValueError("out must have the same shape as x")
    elif not np.can_cast(array.dtype, out.dtype):
        raise TypeError(f"Cannot cast x from {array.dtype} to the {out.dtype} of out")
    if axis is None:
        out[...] = permutation(source, array.reshape(-1), 0).reshape(array.shape)
    else:
        rows = np.moveaxis(array, axis := axis_of(array, axis), -1)
        out[...] = np.moveaxis(np.take_along_axis(rows, orders(source, rows.shape), -1), -1, axis)
    return out


def axis_of(array: NDArray[Any], axis: int) -> int:
    if not -array.ndim <= axis < array.ndim:
        raise AxisError(axis, array.ndim)
    return range(array.ndim)[axis]
