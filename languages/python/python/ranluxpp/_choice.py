"""``Generator.choice``, with NumPy's rules for its arguments."""

import math
import operator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._arguments import Distribution, Integers, Shape, shape_of
from ._generators import Generators

_TOLERANCE = math.sqrt(np.finfo(np.float64).eps)
# Scaling by this is exact, and keeps the least probability from overflowing a quotient.
_LARGE = 2.0**512


def choice(
    generators: Generators,
    row_shape: Shape | None,
    a: Any,
    size: Integers | None,
    replace: bool,
    p: Any,
    axis: int,
) -> Any:
    items, rows = np.asarray(a), row_shape or ()
    own_shape = () if size is None else shape_of(size)
    count = math.prod(own_shape)
    population = _population(a, items, axis, count)
    weights = None if p is None else _probabilities(p, population)
    if not replace:
        indices = _distinct(generators, rows, count, population, weights).reshape(rows + own_shape)
    else:
        indices = np.empty(rows + own_shape, np.int64)
        distribution: Distribution = (
            ("integers", 0, population) if p is None else ("choice", weights)
        )
        if count:
            generators.fill(indices.reshape(-1), distribution)

    is_single = size is None and row_shape is None
    if not items.ndim:
        return indices.item() if is_single else indices
    if not indices.ndim and items.ndim == 1 and not is_single:
        return items.take(indices.reshape(1)).reshape(())
    chosen = items.take(indices, axis)
    if rows and (first := axis % items.ndim):
        return np.moveaxis(chosen, range(first, first + len(rows)), range(len(rows)))
    return chosen


def _population(a: Any, items: NDArray[Any], axis: int, count: int) -> int:
    if items.ndim:
        if count and not items.shape[axis]:
            raise ValueError("a cannot be empty unless no samples are taken")
        return int(items.shape[axis])
    try:
        population = operator.index(items.item())
    except TypeError:
        raise ValueError(f"a must be a sequence or an integer, not {type(a)}") from None
    if count and not 0 < population <= 2**63:
        raise ValueError("a must be a positive integer, up to 2**63, unless no samples are taken")
    return population


def _probabilities(p: Any, population: int) -> NDArray[np.float64]:
    tolerance = _TOLERANCE
    if isinstance(p, np.ndarray):
        if p.dtype.kind == "f" and p.dtype.itemsize < 8:
            tolerance = math.sqrt(np.finfo(p.dtype).eps)
        p = p.astype(np.float64, casting="safe", copy=False)
    weights: NDArray[np.float64] = np.asarray(p, np.float64)
    if weights.ndim != 1:
        raise ValueError("p must be 1-dimensional")
    if len(weights) != population:
        raise ValueError("a and p must have same size")
    least = weights.min(initial=0)
    if math.isnan(least):
        raise ValueError("Probabilities contain NaN")
    if least < 0:
        raise ValueError("Probabilities are not non-negative")
    if abs(weights.sum() - 1) > tolerance:
        raise ValueError("Probabilities do not sum to 1: divide p by its sum")
    return weights if weights.flags.aligned else weights.copy()


def _distinct(
    generators: Generators,
    rows: Shape,
    count: int,
    population: int,
    weights: NDArray[np.float64] | None,
) -> NDArray[np.int64]:
    """Return `count` different indices for each row, in a random order."""
    if count > population:
        raise ValueError("Cannot take a larger sample than population when replace is False")
    if not count:
        return np.empty((*rows, 0), np.int64)
    if weights is None:
        indices = np.empty((*rows, count), np.uint64)
        indices[...] = np.uint64(population - 1) - np.arange(count, dtype=np.uint64)
        generators.draw_up_to(indices)
        _native.apply_exchanges(indices, population)
        return indices.view(np.int64)
    if np.count_nonzero(weights) < count:
        raise ValueError("Fewer non-zero entries in p than size")
    # Each index waits for an exponential time whose rate is its probability, and the first win.
    times = np.empty((*rows, population))
    generators.fill(times, "exponential")
    with np.errstate(divide="ignore"):
        times /= np.abs(weights) * _LARGE
    if rows:
        return times.argsort(kind="stable")[..., :count].astype(np.int64)
    early = np.flatnonzero(times <= np.partition(times, count - 1)[count - 1])
    return early[times[early].argsort(kind="stable")[:count]].astype(np.int64)
