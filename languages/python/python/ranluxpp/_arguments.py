"""Checks of arguments, with errors that name the argument and what is allowed."""

import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

Integers: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | NDArray[np.integer[Any]]
Shape: TypeAlias = tuple[int, ...]
# A name, or a tuple of a name and parameters. src/distribution.rs has the list.
Distribution: TypeAlias = str | tuple[Any, ...]

# Work that needs temporary arrays takes this many elements at a time.
PIECE = 1 << 14

_DTYPE_NAMES = "float64, float32, int64, uint64 or uint8"
_DTYPES = {dtype: dtype for dtype in map(np.dtype, ("f8", "f4", "i8", "u8", "u1"))}
_MOST_DIMENSIONS = 64


def whole(name: str, value: Any, bits: int, least: int = 0) -> int:
    """Return `value` as an integer from `least` to 2**bits - 1."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if number < least or number.bit_length() > bits:
        shown = number if number.bit_length() <= 128 else f"one of {number.bit_length()} bits"
        raise ValueError(f"{name} must be an integer from {least} to 2**{bits} - 1, not {shown}")
    return number


def wholes(name: str, values: Any, bits: int) -> list[int]:
    """Return one integer, or a sequence of them, as a list."""
    if isinstance(values, np.ndarray):
        values = values.tolist()
    # Bytes would pass for integers, and a set has no order.
    if isinstance(values, str | bytes | bytearray | set) or not isinstance(values, Iterable):
        values = [values]
    return [whole(name, value, bits) for value in values]


def path_of(key: Any) -> list[int]:
    """Return the keys that lead to one stream."""
    keys = key if isinstance(key, tuple | list) else [key]
    # A column of event numbers looks as if it gave each event its own stream.
    if any(hasattr(each, "__array__") and np.size(each) > 1 for each in keys):
        raise ValueError(
            "key is an array of several keys, but a generator has one stream: make a generator "
            "for each key, or write key=tuple(array) if they are the path to a single stream"
        )
    return wholes("key", key, 64)


def luxury_level(luxury: SupportsIndex | None) -> int | None:
    return None if luxury is None else whole("luxury", luxury, 32)


def shape_of(size: Integers) -> Shape:
    if isinstance(size, int):  # The usual case: small fills would notice the general checks.
        return (whole("size", size, 63),)
    return tuple(wholes("size", size, 63))


def broadcast_shape(rows: Shape | None, size: Integers | None, *parameters: Any) -> Shape:
    """Return the shape of the numbers that a generator, or `rows` of them, draws."""
    if rows is None and size is not None and not parameters:
        return shape_of(size)
    shapes = [np.shape(each) for each in parameters if not isinstance(each, (float, int))]
    if size is None and rows is None:
        return np.broadcast_shapes(*shapes) if shapes else ()
    shape = (rows or ()) + (() if size is None else shape_of(size))
    if any(shapes) and np.broadcast_shapes(shape, *shapes) != shape:
        raise ValueError(
            f"Output size {shape} is not compatible with parameters of shapes {shapes}"
        )
    return shape


def real(name: str, parameter: Any) -> Any:
    """Return a float, or an array of them that has at least one dimension."""
    if isinstance(parameter, (float, int)):
        return float(parameter)
    array = np.asarray(parameter)
    if array.dtype.kind == "c" or parameter is None or isinstance(parameter, str | bytes):
        raise TypeError(f"{name} must be real, not {parameter!r}")
    return array.astype(np.float64, copy=False) if array.ndim else float(parameter)


def not_negative(name: str, scale: Any) -> Any:
    """As in NumPy, -0.0 is negative and NaN is not."""
    if isinstance(scale, float):
        is_negative = math.copysign(1, scale) < 0 and not math.isnan(scale)
    else:
        is_negative = bool((np.signbit(scale) & ~np.isnan(scale)).any())
    if is_negative:
        raise ValueError(f"{name} < 0")
    return scale


def trials(n: Any) -> Any:
    """Return an integer, or an int64 array. As in NumPy, only an array must not hold floats."""
    if type(n) is int and n.bit_length() < 64:
        return n
    if isinstance(n, np.ndarray) and not np.can_cast(n.dtype, np.int64):
        raise TypeError(f"n must hold integers that fit in int64, not {n.dtype}")
    array = np.asarray(n, np.int64)
    return array if array.ndim else int(array)


def _is_shape(array: NDArray[Any]) -> bool:
    # SciPy asks for one number with np.array(()), whose dtype is float.
    has_integers = array.dtype.kind in "iuO" or not array.size
    return has_integers and array.ndim <= 1 and array.size <= _MOST_DIMENSIONS


def number_dtype(dtype: DTypeLike) -> np.dtype[Any]:
    """Return one of the dtypes that `Ranluxpp.fill` takes."""
    asked = np.dtype(dtype)
    if asked not in _DTYPES:
        raise TypeError(f"dtype must be {_DTYPE_NAMES}, not {asked}")
    return _DTYPES[asked]


def new_array(size: Integers | None, dtype: np.dtype[Any]) -> NDArray[Any]:
    if size is None:
        raise TypeError("fill needs size or out")
    if isinstance(size, np.ndarray) and not _is_shape(size):
        raise TypeError("size must be a shape: to fill an array, call fill(out=array)")
    return np.empty(shape_of(size), dtype)


def checked_output(size: Integers | None, dtype: DTypeLike | None, out: Any) -> NDArray[Any]:
    """Return `out` if it agrees with the other arguments."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    if out.dtype not in _DTYPES:
        raise TypeError(f"out must hold {_DTYPE_NAMES} in native byte order, not {out.dtype}")
    if dtype is not None and np.dtype(dtype) != out.dtype:
        raise TypeError(f"dtype is {np.dtype(dtype)}, but out holds {out.dtype}")
    if size is not None and shape_of(size) != out.shape:
        raise ValueError(f"size is {size}, but out has shape {out.shape}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    return out
