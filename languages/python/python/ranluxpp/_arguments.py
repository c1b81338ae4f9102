"""Checks of arguments, with errors that name the argument and what is allowed."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any, Literal, SupportsIndex, TypeAlias, get_args

import numpy as np
from numpy.typing import DTypeLike, NDArray

Integers: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | NDArray[np.integer[Any]]
Distribution: TypeAlias = Literal["uniform", "open", "normal", "exponential"]

# Work that needs temporary arrays takes this many elements at a time.
PIECE = 1 << 14

_DISTRIBUTIONS = get_args(Distribution)
_DTYPES = {dtype: dtype for dtype in map(np.dtype, ("float64", "float32", "uint64", "uint8"))}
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


def shape_of(size: Integers) -> tuple[int, ...]:
    if isinstance(size, int):  # The usual case: small fills would notice the general checks.
        return (whole("size", size, 63),)
    return tuple(wholes("size", size, 63))


def broadcast_shape(size: Integers | None, *parameters: Any) -> tuple[int, ...]:
    """Return the shape of the numbers that are drawn with these arrays of parameters."""
    shapes = [np.shape(parameter) for parameter in parameters]
    if size is None:
        return np.broadcast_shapes(*shapes)
    shape = shape_of(size)
    if any(shapes) and np.broadcast_shapes(shape, *shapes) != shape:
        raise ValueError(
            f"Output size {shape} is not compatible with parameters of shapes {shapes}"
        )
    return shape


def _is_shape(array: NDArray[Any]) -> bool:
    # SciPy asks for one number with np.array(()), whose dtype is float.
    has_integers = array.dtype.kind in "iuO" or not array.size
    return has_integers and array.ndim <= 1 and array.size <= _MOST_DIMENSIONS


def number_dtype(dtype: DTypeLike) -> np.dtype[Any]:
    """Return one of the four dtypes that engines draw."""
    asked = np.dtype(dtype)
    if asked not in _DTYPES:
        raise TypeError(f"dtype must be float64, float32, uint64 or uint8, not {asked}")
    return _DTYPES[asked]


def check_distribution(distribution: Distribution, dtype: np.dtype[Any]) -> None:
    if distribution not in _DISTRIBUTIONS:
        raise ValueError(f"distribution must be one of {_DISTRIBUTIONS}, not {distribution!r}")
    if distribution != "uniform" and dtype.kind != "f":
        raise TypeError(f"{distribution} numbers are float64 or float32, not {dtype}")


def output_array(
    size: Integers | None, dtype: DTypeLike | None, out: NDArray[Any] | None
) -> NDArray[Any]:
    """Return `out` if it agrees with the other arguments, or a new array if there is none."""
    if out is None:
        if size is None:
            raise TypeError("fill needs size or out")
        if isinstance(size, np.ndarray) and not _is_shape(size):
            raise TypeError("size must be a shape: to fill an array, call fill(out=array)")
        return np.empty(shape_of(size), np.float64 if dtype is None else number_dtype(dtype))
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    if out.dtype not in _DTYPES:
        raise TypeError(
            f"out must hold float64, float32, uint64 or uint8 in native byte order, not {out.dtype}"
        )
    if dtype is not None and np.dtype(dtype) != out.dtype:
        raise TypeError(f"dtype is {np.dtype(dtype)}, but out holds {out.dtype}")
    if size is not None and shape_of(size) != out.shape:
        raise ValueError(f"size is {size}, but out has shape {out.shape}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    return out
