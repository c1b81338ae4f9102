"""Columns of keys, with errors that name the row."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import whole


def table_of(columns: tuple[Any, ...]) -> NDArray[np.uint64]:
    """Return the columns, broadcast against each other, side by side along a new last axis."""
    if not columns:
        raise TypeError("children needs at least one key, or array of keys")
    arrays = [_array(column) for column in columns]
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    table = np.empty((*shape, len(arrays)), np.uint64)
    for place, array in enumerate(arrays):
        kind = array.dtype.kind
        if kind == "u" or (kind == "i" and array.min(initial=0) >= 0):
            table[..., place] = array
        elif table.size:
            table[..., place] = _one_by_one(np.broadcast_to(array, shape), place)
    return table


def _array(column: Any) -> NDArray[Any]:
    if isinstance(column, np.ma.MaskedArray) and column.mask.any():
        return np.array(column.tolist(), object)
    array = np.asarray(column)
    # A list of integers can become floats, and lose digits.
    if array.dtype.kind == "f" and isinstance(column, list | tuple):
        return np.asarray(column, object)
    return array


def _one_by_one(column: NDArray[Any], place: int) -> NDArray[np.uint64]:
    """Return a column of Python's integers as keys. Any other has a row to complain about."""

    def name(index: tuple[Any, ...]) -> str:
        row = int(index[0]) if len(index) == 1 else tuple(map(int, index))
        return f"key {place} of row {row}" if index else f"key {place}"

    if column.dtype == object:
        keys = [whole(name(index), key, 64) for index, key in np.ndenumerate(column)]
        return np.array(keys, np.uint64).reshape(column.shape)
    kind, first = column.dtype.kind, 0
    if kind in "if":
        first = int(np.argmax(column < 0 if kind == "i" else column != np.floor(column)))
    index = np.unravel_index(first, column.shape)
    # Whole floats are refused too, since large event numbers would have lost digits in them.
    error, found = ValueError if kind == "i" else TypeError, f"the {column.dtype} {column[index]}"
    raise error(f"{name(index)} must be an integer from 0 to 2**64 - 1, not {found}")
