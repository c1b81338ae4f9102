"""``Generator.integers``, with NumPy's rules for its bounds."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Integers, shape_of

_LIMITS: dict[np.dtype[Any], tuple[int, int]] = {
    np.dtype(code): (np.iinfo(code).min, np.iinfo(code).max) for code in "bBhHiIlLqQ"
}
_LIMITS[np.dtype(bool)] = (0, 1)
# C has two types of one size, which are equal as dtypes. NumPy returns the usual one.
_USUAL_DTYPES = {kind: np.dtype(kind.name) for kind in _LIMITS}


def integers(
    source: _native.Source, low: Any, high: Any, size: Integers | None, dtype: Any, endpoint: bool
) -> Any:
    kind = np.dtype(dtype)
    if not kind.isnative:
        raise ValueError(f"dtype must have the native byteorder, but is {kind}")
    if kind not in _LIMITS:
        raise TypeError(f"dtype must be an integer type or bool, not {kind}")
    kind = _USUAL_DTYPES[kind]
    shape = None if size is None else shape_of(size)
    if shape is not None and 0 in shape:
        return np.empty(shape, kind)
    if high is None:
        low, high = 0, low
    excess = 0 if endpoint else 1
    if not (_is_scalar(low) and _is_scalar(high)):
        return _each_in_its_range(source, _exact(low), _exact(high), excess, shape, kind)

    first, last = int(low), int(high) - excess
    _check_limits(first, last, kind)
    if first > last:
        raise _empty(first == 0, excess)
    if shape is None:
        number = first + source.next_up_to(last - first)
        return dtype(number) if dtype is int or dtype is bool else kind.type(number)
    out = np.empty(shape, kind)
    source.fill_integers(out.reshape(-1).view(np.uint8 if kind.kind == "b" else kind), first, last)
    return out


def _each_in_its_range(
    source: _native.Source,
    low: NDArray[Any],
    high: NDArray[Any],
    excess: int,
    size: tuple[int, ...] | None,
    kind: np.dtype[Any],
) -> NDArray[Any]:
    full = np.broadcast_shapes(low.shape, high.shape, size or ())
    shape = full if size is None else size
    if 0 in full:
        if shape != full:
            raise ValueError(f"Output size {size} is not compatible with empty bounds")
        return np.empty(shape, kind)
    least_low, least_last = int(low.min()), int(high.min()) - excess
    most_low, most_last = int(low.max()), int(high.max()) - excess
    _check_limits(least_low, most_last, kind)
    if least_last < least_low or most_last < most_low:
        raise _empty(not low.any(), excess)
    # All bounds now fit one of these two types, and arithmetic modulo 2**64 is exact.
    wide = np.int64 if kind.kind == "i" else np.uint64
    first, last = _shifted(low, 0, wide), _shifted(high, excess, wide)
    if (first > last).any():
        raise _empty(not low.any(), excess)
    # Where there are more bounds than `size` asks for, NumPy uses the first ones.
    first, last = (
        np.broadcast_to(each, full).reshape(-1)[: math.prod(shape)].view(np.uint64)
        for each in (first, last)
    )
    source.draw_up_to(out := last - first)
    out += first
    return out.astype(kind, copy=False).reshape(shape)


def _is_scalar(bound: Any) -> bool:
    return isinstance(bound, int) or np.ndim(bound) == 0


def _exact(bound: Any) -> NDArray[Any]:
    """Return an array of integers, which are Python's own if no dtype holds them all."""
    array = np.atleast_1d(bound)
    if array.dtype.kind in "iu":
        return np.asarray(array)
    # A list of both signs can become floats, and lose digits.
    array = np.atleast_1d(np.asarray(bound, object))
    return np.array([int(each) for each in array.flat], object).reshape(array.shape)


def _shifted(bound: NDArray[Any], down: int, wide: Any) -> NDArray[Any]:
    shifted: NDArray[Any] = (bound if bound.dtype == object else bound.astype(wide)) - down
    return shifted.astype(wide, copy=False)


def _check_limits(first: int, last: int, kind: np.dtype[Any]) -> None:
    least, most = _LIMITS[kind]
    if first < least:
        raise ValueError(f"low is out of bounds for {kind}")
    if last > most:
        raise ValueError(f"high is out of bounds for {kind}")


def _empty(is_from_zero: bool, excess: int) -> ValueError:
    """Return the error in NumPy's words."""
    equal = "=" if excess else ""
    return ValueError(f"high <{equal} 0" if is_from_zero else f"low >{equal} high")
