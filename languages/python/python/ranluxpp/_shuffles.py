"""Shuffles of arrays and sequences. They all put n items in the order that Rust and C do.

They work in place, and an interruption leaves every item there once.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.exceptions import AxisError
from numpy.typing import NDArray

from . import _native
from ._arguments import PIECE
from ._warnings import warn


def shuffle(engine: _native.LockedEngine, x: Any, axis: int) -> None:
    count = len(x)
    if not isinstance(x, np.ndarray):
        if axis != 0:
            raise NotImplementedError("Axis argument is only supported on ndarray objects")
        if not isinstance(x, Sequence):
            warn(
                f"you are shuffling a '{type(x).__name__}' object which is not a subclass of "
                "'Sequence'. If its items are views, the result will contain duplicates."
            )
        return _shuffle_by_assignment(engine, x, count)
    if not x.flags.writeable:
        raise ValueError("array is read-only")
    axis = axis_of(x, axis)
    if not x.size:
        return None
    if arrays := _plain_arrays(x):
        return _shuffle_bytes(engine, [each.swapaxes(0, axis) for each in arrays], 0, 1)
    return _shuffle_by_assignment(engine, _Slices(x, axis), x.shape[axis])


def permutation(engine: _native.LockedEngine, x: Any, axis: int) -> NDArray[Any]:
    if isinstance(x, int | np.integer):
        indices: NDArray[Any] = np.arange(x)
        shuffle(engine, indices, 0)
        return indices
    array = np.asarray(x)
    axis = axis_of(array, axis)
    if array.ndim > 1:
        return array.take(permutation(engine, array.shape[axis], 0), axis)
    shuffle(engine, array := array.copy(), 0)
    return array


def permuted(engine: _native.LockedEngine, x: Any, axis: int | None, out: Any) -> Any:
    array = np.asarray(x)
    if not array.ndim:
        raise TypeError("x must have at least one dimension")
    axis = None if axis is None else axis_of(array, axis)
    if out is None:
        out = np.empty_like(array)
    elif not _is_plain(out):
        raise TypeError(f"out must be a numpy array, not a {type(out).__name__}")
    elif not out.flags.writeable:
        raise ValueError("out is read-only")
    elif out.shape != array.shape:
        raise ValueError("out must have the same shape as x")
    np.copyto(target := np.asarray(out), array, casting="safe")
    if not target.size:
        return out
    if axis is None:
        target = target.reshape(-1) if target.flags.c_contiguous else target
        _shuffle_bytes(engine, [target], 0, target.ndim)
    else:
        _shuffle_bytes(engine, [np.moveaxis(target, axis, -1)], target.ndim - 1, 1)
    return out


def axis_of(array: NDArray[Any], axis: int) -> int:
    if not -array.ndim <= axis < array.ndim:
        raise AxisError(axis, array.ndim)
    return range(array.ndim)[axis]


def _is_plain(x: Any) -> bool:
    """Whether `x` is an array whose elements are all that an assignment changes, as in a memmap."""
    return isinstance(x, np.ndarray) and type(x).__setitem__ is np.ndarray.__setitem__


def _plain_arrays(x: NDArray[Any]) -> list[NDArray[Any]]:
    """Return the arrays that together hold the items of `x`, or none if only its class knows."""
    if _is_plain(x):
        return [np.asarray(x)]
    if type(x).__setitem__ is not np.ma.MaskedArray.__setitem__:
        return []
    mask: Any = np.ma.getmask(x)
    if mask is np.ma.nomask:
        return [np.asarray(x)]
    if not mask.flags.writeable:
        raise ValueError("the array's mask is read-only")
    return [np.asarray(x), mask]


def _shuffle_bytes(
    engine: _native.LockedEngine, arrays: list[NDArray[Any]], outer_axes: int, shuffled_axes: int
) -> None:
    parts = [(array, *run) for array in arrays for run in _runs(array.dtype)]
    engine.shuffle(parts, outer_axes, shuffled_axes)


def _runs(dtype: np.dtype[Any]) -> list[tuple[int, int]]:
    """Return the offset and the size of each run of bytes that an element's fields take.

    In a view of some fields, the gaps are the other fields, which must stay where they are.
    """
    if dtype.base.fields is None:
        return [(0, dtype.itemsize)]
    if dtype.subdtype:
        members = [(dtype.base, at) for at in range(0, dtype.itemsize, dtype.base.itemsize or 1)]
    else:
        members = [(field[0], field[1]) for field in dtype.base.fields.values()]
    runs: list[tuple[int, int]] = []
    for start, size in sorted((at + each, n) for kind, at in members for each, n in _runs(kind)):
        if runs and start <= sum(runs[-1]):
            first, length = runs.pop()
            start, size = first, max(length, start + size - first)
        runs.append((start, size))
    return runs or [(0, 0)]


class _Slices:
    """An array's slices along one axis, as copies. Its own indexing reads and writes them."""

    def __init__(self, array: NDArray[Any], axis: int) -> None:
        self._array, self._earlier_axes = array, (slice(None),) * axis

    def __getitem__(self, place: int) -> Any:
        return self._array[*self._earlier_axes, place : place + 1].copy()

    def __setitem__(self, place: int, item: Any) -> None:
        self._array[*self._earlier_axes, place : place + 1] = item


def _shuffle_by_assignment(engine: _native.LockedEngine, items: Any, count: int) -> None:
    with engine.lock:
        for exchanges in _exchanges(engine, count):
            for one, other in exchanges:
                first, second = items[one], items[other]
                try:
                    items[one], items[other] = second, first
                except BaseException:  # Ctrl-C between the two would lose an item.
                    items[one], items[other] = first, second
                    raise


def _exchanges(engine: _native.LockedEngine, count: int) -> Iterator[Iterator[tuple[int, int]]]:
    """Yield the places that Fisher and Yates's shuffle exchanges, a piece at a time."""
    for last in range(count - 1, 0, -PIECE):
        places = range(last, max(last - PIECE, 0), -1)
        partners = np.arange(places.start, places.stop, -1).astype(np.uint64)
        engine.draw_up_to(partners)
        yield zip(places, partners.tolist(), strict=True)
