"""``Generator.integers``, with NumPy's rules for its bounds."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import PIECE, Integers, shape_of
from ._generators import Generators

_LIMITS: dict[np.dtype[Any], tuple[int, int]] = {
    np.dtype(code): (np.iinfo(code).min, np.iinfo(code).max) for code in "bBhHiIlLqQ"
}
_LIMITS[np.dtype(bool)] = (0, 1)
# C has two types of one size, which are equal as dtypes. NumPy returns the usual one.
_USUAL_DTYPES = {kind: np.dtype(kind.name) for kind in _LIMITS}


def integers(
    generators: Generators,
    has_rows: bool,
    low: Any,
    high: Any,
    size: Integers | None,
    dtype: Any,
    endpoint: bool,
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
        low, high = _array(low), _array(high)
        return _each_in_its_range(generators, has_rows, low, high, excess, shape, kind)

    first, last = int(low), int(high) - excess
    _check_limits(first, last, kind)
    if first > last:
        raise _empty(first == 0, excess)
    if shape is None:
        number = first + generators.next(("integers", 0, last - first + 1))
        return dtype(number) if dtype is int or dtype is bool else kind.type(number)
    out = np.empty(shape, kind)
    numbers = out.reshape(-1).view(np.uint8 if kind.kind == "b" else kind)
    generators.fill(numbers, ("integers", first, last + 1))
    return out


def _each_in_its_range(
    generators: Generators,
    has_rows: bool,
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
    # A refusal draws nothing, so all bounds are checked first.
    for lows, highs in _pieces(low, high):
        least_low, most_last = int(lows.min()), int(highs.max()) - excess
        _check_limits(least_low, most_last, kind)
        if (
            int(highs.min()) - excess < least_low
            or most_last < int(lows.max())
            or (_shifted(lows, 0, kind) > _shifted(highs, excess, kind)).any()
        ):
            raise _empty(not low.any(), excess)
    out = np.empty(shape, kind)
    rest = out.reshape(-1)
    pieces: Iterable[list[NDArray[Any]]] = _pieces(np.broadcast_to(low, full), high)
    if has_rows:  # They all draw at once.
        pieces = [[_exact(np.broadcast_to(bounds, full).ravel()) for bounds in (low, high)]]
    with generators.lock:
        for lows, highs in pieces:
            # Where there are more bounds than `size` asks for, NumPy uses the first ones.
            first = _shifted(lows[: len(rest)], 0, kind).view(np.uint64)
            numbers = _shifted(highs[: len(rest)], excess, kind).view(np.uint64) - first
            generators.draw_up_to(numbers)
            rest[: len(numbers)] = numbers + first
            if not len(rest := rest[len(numbers) :]):
                break
    return out


def _pieces(low: NDArray[Any], high: NDArray[Any]) -> Iterator[list[NDArray[Any]]]:
    """Yield the bounds in C order, broadcast against each other, a piece at a time."""
    flags: Any = ["buffered", "external_loop", "refs_ok"]
    for pair in np.nditer([low, high], flags, order="C", buffersize=PIECE):
        yield [_exact(bounds) for bounds in pair]


def _is_scalar(bound: Any) -> bool:
    return isinstance(bound, int) or np.ndim(bound) == 0


def _array(bound: Any) -> NDArray[Any]:
    array = np.asarray(bound)
    # A list of both signs can become floats, and lose digits.
    if array.dtype.kind not in "iu" and not hasattr(bound, "dtype"):
        array = np.asarray(bound, object)
    return np.atleast_1d(array)


def _exact(bounds: NDArray[Any]) -> NDArray[Any]:
    """Return an array of integers, which are Python's own if no dtype is sure to hold them all."""
    if bounds.dtype.kind in "iu":
        return bounds
    if bounds.dtype.kind in "bf" and (np.abs(bounds) < np.float64(2**63)).all():
        return bounds.astype(np.int64)
    return np.array([int(each) for each in bounds.tolist()], object)


def _shifted(bounds: NDArray[Any], down: int, kind: np.dtype[Any]) -> NDArray[Any]:
    """Return `bounds - down` in 64 bits. It fits `kind`, so arithmetic modulo 2**64 is exact."""
    wide = np.int64 if kind.kind == "i" else np.uint64
    shifted: NDArray[Any] = (bounds if bounds.dtype == object else bounds.astype(wide)) - down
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
