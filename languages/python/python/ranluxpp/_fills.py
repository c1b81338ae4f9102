"""Fills of arrays of any strides, with parameters that broadcast against them."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _native
from ._arguments import PIECE, Distribution, number_dtype

# A piece of doubles that gives work to eight threads.
_PARALLEL_PIECE = 1 << 23


def dtype_for(distribution: Distribution, dtype: DTypeLike | None) -> np.dtype[Any]:
    """Check a distribution that a user has named, and return its usual dtype or the given one."""
    is_name = isinstance(distribution, str)
    kinds = _dtypes_of_name(distribution) if is_name else _dtypes_of(distribution)
    kind = kinds[0] if dtype is None else number_dtype(dtype)
    if kind not in kinds:
        name = distribution if is_name else distribution[0]
        raise TypeError(f"these {name} numbers are {' or '.join(map(str, kinds))}, not {kind}")
    return kind


def _dtypes_of(distribution: Distribution) -> list[np.dtype[Any]]:
    return [np.dtype(name) for name in _native.dtypes_of(distribution)]


_dtypes_of_name = cache(_dtypes_of)


def varying(distribution: Distribution) -> list[NDArray[Any]]:
    """Return the parameters that have a value for each number."""
    if isinstance(distribution, str) or distribution[0] == "choice":
        return []
    return [each for each in distribution if isinstance(each, np.ndarray) and each.ndim]


def with_values(distribution: Distribution, values: list[NDArray[Any]]) -> Distribution:
    """Return the distribution with other values for those parameters, as flat arrays."""
    if not values:
        return distribution
    flat = (np.require(each, requirements=["C", "A"]).reshape(-1) for each in values)
    return tuple(next(flat) if np.ndim(each) else each for each in distribution)


def is_plain(array: NDArray[Any]) -> bool:
    """Whether the native code can take the array as it is."""
    flags = array.flags
    return flags.c_contiguous and flags.aligned and array.ndim > 0


def fill(
    engine: _native.LockedEngine, out: NDArray[Any], distribution: Distribution, threads: int = 1
) -> None:
    """Fill `out` in C order. A bad parameter raises an exception before anything is drawn."""
    if isinstance(distribution, str) and is_plain(out):  # Small fills would notice the rest.
        return engine.fill(out, distribution, threads)
    arrays = varying(distribution)
    if all(is_plain(array) and array.shape == out.shape for array in (out, *arrays)):
        return engine.fill(out, distribution, threads)
    _native.check_parameters(with_values(distribution, arrays))
    flags: Any = ["buffered", "external_loop", "zerosize_ok"]
    access: Any = [["writeonly"], *[["readonly"]] * len(arrays)]
    length = PIECE if threads == 1 else _PARALLEL_PIECE
    pieces = np.nditer([out, *arrays], flags, access, order="C", buffersize=length)
    with engine.lock, pieces:
        for _ in pieces:
            numbers = np.empty(pieces[0].shape, out.dtype)
            values = [pieces[1 + index] for index in range(len(arrays))]
            engine.fill(numbers, with_values(distribution, values), threads)
            pieces[0] = numbers
