"""An array of generators, with a keyed stream for each row."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from . import _fills, _keys, _native
from ._arguments import Distribution, Shape
from ._lineage import Lineage
from ._methods import Methods

# `ranluxpp_compact`, as pickles hold it. In memory it is plain words, which NumPy copies faster.
_STORED = np.dtype([("block", "<u8", 9), ("used", "<u4"), ("holds_digits", "<u4")])
_NATIVE = _STORED.newbyteorder("=")
_WORDS = _STORED.itemsize // 8
_INTEGER_DISTRIBUTIONS = "poisson", "binomial"


class _Selection:
    """Some or all rows of one table of compact generators, as `Generators`."""

    def __init__(
        self,
        table: NDArray[np.uint64],
        shape: Shape,
        places: NDArray[np.intp] | None = None,
        lock: "threading.RLock | None" = None,
    ) -> None:
        self.table, self.shape, self._places = table, shape, places
        self.lock = lock or threading.RLock()

    @cached_property
    def places(self) -> NDArray[np.intp]:
        if self._places is None:
            return np.arange(len(self.table)).reshape(self.shape)
        return self._places

    def select(self, index: Any) -> "_Selection":
        places = np.asarray(self.places[index])
        if places.size > 1 and not np.may_share_memory(places, self.places):
            is_selected = np.zeros(len(self.table), bool)
            is_selected[places] = True
            if np.count_nonzero(is_selected) < places.size:
                raise ValueError(
                    "the index selects a row twice, and both would get the same numbers: draw "
                    "several with size=, or give children a further key"
                )
        return _Selection(self.table, places.shape, places, self.lock)

    def gathered(self) -> NDArray[np.uint64]:
        """Return the rows in C order. The caller holds the lock."""
        return self.table if self._places is None else self.table.take(self._places.ravel(), 0)

    @contextmanager
    def _rows(self) -> Iterator[_native.Rows]:
        with self.lock:
            yield _native.Rows(words := self.gathered())
            if self._places is not None:
                self.table[self._places.ravel()] = words

    def next(self, distribution: Distribution) -> NDArray[Any]:
        is_count = distribution[0] in _INTEGER_DISTRIBUTIONS
        self.fill(out := np.empty(self.shape, np.int64 if is_count else np.float64), distribution)
        return out

    def next_float(self, distribution: Distribution) -> NDArray[Any]:
        self.fill(out := np.empty(self.shape, np.float32), distribution)
        return out

    def fill(self, out: NDArray[Any], distribution: Distribution) -> None:
        if distribution == "uniform" and out.dtype == np.float32:
            raise TypeError(
                "a row has no uniform float32 numbers, which default_rng cuts from bits of their "
                "own: draw float64"
            )
        with self._rows() as rows:
            rows.fill(out.reshape(-1), distribution)

    def draw_up_to(self, limits: NDArray[np.uint64]) -> None:
        with self._rows() as rows:
            rows.draw_up_to(limits)

    def draw_multinomials(self, vectors: NDArray[np.uint64]) -> None:
        with self._rows() as rows:
            rows.draw_multinomials(vectors)


class Children(Methods):
    """An array of generators, which `Generator.children` returns.

    A draw gives a number for each row, or `size` further axes, and its parameters broadcast against
    that result. Each row gets what the generator of its keys would give for the same calls.

    Indexing selects rows that stay a part of this array, so a draw from ``rows[mask]`` advances
    them in ``rows`` too. A copy or a pickle holds the selected rows alone, and goes on by itself
    from the same positions. Threads may share an array.

    Examples
    --------
    >>> rows = ranluxpp.default_rng(1).children(3, [17, 4])
    >>> float(rows.normal()[1]) == ranluxpp.default_rng(1, key=(3, 4)).normal()
    True
    """

    __module__ = "ranluxpp"

    _generators: _Selection

    def __init__(self) -> None:
        raise TypeError("Children come from default_rng(seed).children(*keys)")

    @classmethod
    def _of(cls, selection: _Selection) -> Self:
        children = cls.__new__(cls)
        children._generators, children._row_shape = selection, selection.shape
        return children

    @property
    def shape(self) -> Shape:
        """The shape of the array of generators."""
        return self._generators.shape

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("a single row has no length")
        return self.shape[0]

    def __iter__(self) -> Iterator[Self]:
        return (self[index] for index in range(len(self)))

    def __getitem__(self, index: Any) -> Self:
        return self._of(self._generators.select(index))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of shape {self.shape} at {id(self):#x}>"

    def __reduce__(self) -> tuple[Any, ...]:
        with self._generators.lock:
            words = self._generators.gathered().reshape(-1)
            stored = words.view(_NATIVE).astype(_STORED, copy=False).tobytes()
        return _unpickle, (stored, self.shape)

    def _fill(self, out: NDArray[Any], distribution: Distribution) -> None:
        arrays = _fills.varying(distribution)
        if not out.size:
            return _native.check_parameters(_fills.with_values(distribution, arrays))
        values = [np.broadcast_to(array, out.shape) for array in arrays]
        numbers = out if _fills.is_plain(out) else np.empty(out.shape, out.dtype)
        self._generators.fill(numbers, _fills.with_values(distribution, values))
        if numbers is not out:
            out[...] = numbers


def children_of(lineage: Lineage, columns: tuple[Any, ...]) -> Children:
    parent, keys = lineage.parent(), _keys.table_of(columns)
    table = np.empty((math.prod(keys.shape[:-1]), _WORDS), np.uint64)
    _native.Rows(table).start(parent, keys)
    if (first := keys[..., 0]).size:
        lineage.note_named(int(first.min()), int(first.max()), first)
    return Children._of(_Selection(table, keys.shape[:-1]))


# Stored pickles call this function by its name and module.
def _unpickle(stored: bytes, shape: Shape) -> Children:
    words = np.frombuffer(stored, _STORED).astype(_NATIVE).view(np.uint64)
    return Children._of(_Selection(words.reshape(math.prod(shape), _WORDS), shape))
