"""A stream's numbers as a lazy Dask array."""

import copy
import math
import threading
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _fills, _native
from ._arguments import Distribution, Integers, shape_of, whole
from ._bit_generator import Ranluxpp
from ._generator import Generator
from ._lineage import CHECKPOINT

if TYPE_CHECKING:
    import dask.array


def dask_array(
    bit_generator: Ranluxpp | Generator,
    size: Integers,
    dtype: DTypeLike | None = None,
    *,
    distribution: Distribution = "uniform",
    chunks: Any = "auto",
) -> "dask.array.Array":
    """Return what `Ranluxpp.fill` would, as a lazy Dask array.

    Each chunk skips to its own place in the stream, so the values depend neither on the chunks
    nor on the workers. The bit generator moves past all of the numbers at once, as if it had
    drawn them.

    Parameters
    ----------
    bit_generator
        A `Ranluxpp`, or a generator of `default_rng`, whose next numbers the array holds.
    size
        The array's shape.
    dtype, distribution
        As for `Ranluxpp.fill`.
    chunks
        Any of Dask's ways to give chunk sizes.

    Examples
    --------
    >>> lazy = ranluxpp.dask_array(ranluxpp.Ranluxpp(1), 10**12, chunks=10**9)
    >>> lazy.npartitions
    1000
    """
    try:
        import dask.array
    except ImportError as error:
        raise ImportError("dask_array needs Dask: pip install 'dask[array]'") from error

    if isinstance(bit_generator, Generator):
        bit_generator = bit_generator._ranluxpp
    if not isinstance(bit_generator, Ranluxpp):
        raise TypeError(
            f"bit_generator must be a Ranluxpp or come from default_rng, not {bit_generator!r}"
        )
    shape, dtype = shape_of(size), _fills.dtype_for(distribution, dtype)
    count = whole("the number of elements", math.prod(shape), 63)
    if bit_generator.engine == "clhep-ranluxpp" and (
        dtype.kind == "f" or distribution != "uniform"
    ):
        raise ValueError(
            "clhep-ranluxpp's floats pass over zeros, so a chunk cannot know where it starts: "
            "root-ranluxpp gives the same numbers with the zeros left in"
        )
    chunks = dask.array.core.normalize_chunks(chunks, shape, dtype=dtype)
    with bit_generator.lock:
        checkpoint = bit_generator._locked_engine.get().encode(CHECKPOINT)
        array = dask.array.map_blocks(
            # The caller may change an array of weights before a chunk is made.
            partial(_ranluxpp_chunk, checkpoint, copy.deepcopy(distribution)),
            chunks=chunks,
            dtype=dtype,
            meta=np.empty((0,) * len(shape), dtype),
        )
        bit_generator.advance(count, dtype, distribution=distribution)
    return array


def _ranluxpp_chunk(
    checkpoint: bytes, distribution: Distribution, block_info: dict[Any, Any]
) -> NDArray[Any]:
    info = block_info[None]
    chunk = np.empty(info["chunk-shape"], info["dtype"])
    if chunk.size:
        engine = _native.LockedEngine(
            _native.Engine.from_checkpoint(checkpoint, None), threading.RLock()
        )
        engine.fill_runs(
            chunk.reshape(-1), distribution, _skips(info["shape"], info["array-location"])
        )
    return chunk


def _skips(shape: tuple[int, ...], box: list[tuple[int, int]]) -> NDArray[np.uint64]:
    """Return how many numbers lie before each contiguous run of `box`, since the run before."""
    starts = np.zeros(1, np.int64)
    run = stride = 1
    for length, (low, high) in zip(reversed(shape), reversed(box), strict=True):
        if run == stride:  # The box spans all later axes, so this one lengthens the run.
            starts += low * stride
            run *= high - low
        else:
            starts = np.add.outer(np.arange(low, high, dtype=np.int64) * stride, starts).ravel()
        stride *= length
    return (np.diff(starts, prepend=-run) - run).astype(np.uint64)
