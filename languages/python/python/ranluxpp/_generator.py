"""NumPy's `Generator`, with this library's own distributions."""

import math
from typing import Any, Self, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _integers, _shuffles
from ._arguments import Distribution, Integers, broadcast_shape
from ._bit_generator import Ranluxpp
from ._seeding import Seed

_REALS = np.dtype(np.float64), np.dtype(np.float32)
_OWN_ATTRIBUTES = "_ranluxpp", "_locked_engine"


class Generator(np.random.Generator):
    """The subclass of `numpy.random.Generator` that `default_rng` returns.

    Its methods for uniform, normal and exponential numbers, integers and permutations take NumPy's
    arguments. They give the numbers of Rust, C and Fortran, in every release and on every machine.
    All other methods are NumPy's.
    """

    __module__ = "ranluxpp"

    def __init__(self, bit_generator: Ranluxpp) -> None:
        if not isinstance(bit_generator, Ranluxpp):
            raise TypeError(f"bit_generator must be a Ranluxpp, not {bit_generator!r}")
        super().__init__(bit_generator)
        self._ranluxpp, self._locked_engine = bit_generator, bit_generator._locked_engine

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._ranluxpp._description()}) at 0x{id(self):X}"

    def __reduce__(self) -> tuple[Any, ...]:
        state: Any = object.__getstate__(self)
        attributes, slots = state if isinstance(state, tuple) else (state, {})
        added = [item for item in (attributes | slots).items() if item[0] not in _OWN_ATTRIBUTES]
        return _unpickle, (type(self), self._ranluxpp), added or None

    def __setstate__(self, state: Any) -> None:
        """Take the attributes that a subclass or a user added, or else a state of NumPy's."""
        if not isinstance(state, list):
            return super().__setstate__(state)
        for name, value in state:
            object.__setattr__(self, name, value)

    def child(self, *key: SupportsIndex) -> Self:
        """Return a generator for the stream with these further keys, as `Ranluxpp.child` does."""
        return type(self)(self._ranluxpp.child(*key))

    def _standard(
        self,
        distribution: Distribution,
        size: Integers | None,
        dtype: DTypeLike,
        out: NDArray[Any] | None,
    ) -> Any:
        kind = np.dtype(dtype)
        if kind not in _REALS:
            raise TypeError(f"Unsupported dtype {kind}: it must be float64 or float32")
        if size is None and out is None:
            return self._locked_engine.next(distribution, kind.itemsize == 4)
        return self._ranluxpp.fill(size, kind, distribution=distribution, out=out)

    def _scaled(self, distribution: Distribution, shift: Any, scale: Any, size: Any) -> Any:
        """Return shift + scale * x. The product is rounded by itself, on every machine."""
        are_floats = isinstance(shift, float) and isinstance(scale, float)
        if are_floats and size is None:
            return shift + scale * self._locked_engine.next(distribution, False)
        shape = size if are_floats else broadcast_shape(size, shift, scale)
        numbers = self._ranluxpp.fill(shape, distribution=distribution)
        if not (are_floats and (shift, scale) == (0, 1)):
            with np.errstate(all="ignore"):
                numbers *= scale
                numbers += shift
        return numbers

    def random(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return uniform numbers in [0, 1), as `Ranluxpp.fill` does."""
        return self._standard("uniform", size, dtype, out)

    def standard_normal(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return normal numbers of mean 0 and variance 1."""
        return self._standard("normal", size, dtype, out)

    def standard_exponential(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        method: str = "zig",
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return exponential numbers of mean 1. They are the same whatever `method` is."""
        return self._standard("exponential", size, dtype, out)

    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Integers | None = None
    ) -> Any:
        """Return ``low + (high - low) * random()``."""
        first, last = _real("low", low), _real("high", high)
        if isinstance(first, float) and isinstance(last, float):
            is_finite = math.isfinite(width := last - first)
        else:
            is_finite = bool(np.isfinite(width := np.subtract(last, first)).all())
        if not is_finite:
            raise OverflowError("high - low range exceeds valid bounds")
        return self._scaled("uniform", first, _not_negative("high - low", width), size)

    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Integers | None = None
    ) -> Any:
        """Return ``loc + scale * standard_normal()``."""
        width = _not_negative("scale", _real("scale", scale))
        return self._scaled("normal", _real("loc", loc), width, size)

    def exponential(self, scale: ArrayLike = 1.0, size: Integers | None = None) -> Any:
        """Return ``scale * standard_exponential()``."""
        return self._scaled("exponential", 0.0, _not_negative("scale", _real("scale", scale)), size)

    def integers(  # type: ignore[override]
        self,
        low: Any,
        high: Any = None,
        size: Integers | None = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
    ) -> Any:
        """Return integers from `low` to just below `high`, or from 0 to just below `low`.

        The numbers depend on the range, but not on `dtype`.
        """
        return _integers.integers(self._locked_engine, low, high, size, dtype, endpoint)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Put an array or a mutable sequence in a random order, in place."""
        _shuffles.shuffle(self._locked_engine, x, axis)

    def permutation(self, x: Any, axis: int = 0) -> NDArray[Any]:
        """Return a shuffled copy of an array, or of ``np.arange(x)`` if `x` is an integer."""
        return _shuffles.permutation(self._locked_engine, x, axis)

    def permuted(self, x: Any, *, axis: int | None = None, out: Any = None) -> Any:
        """Return `x` with each slice along `axis` shuffled by itself, or else all of `x`."""
        return _shuffles.permuted(self._locked_engine, x, axis, out)


# Stored pickles call this function by its name and module.
def _unpickle(cls: type[Generator], bit_generator: Ranluxpp) -> Generator:
    # A subclass's own constructor may take anything.
    generator = cls.__new__(cls)
    Generator.__init__(generator, bit_generator)
    return generator


def _real(name: str, parameter: Any) -> Any:
    """Return a float, or an array of them that has at least one dimension."""
    if isinstance(parameter, float | int):
        return float(parameter)
    array = np.asarray(parameter)
    if array.dtype.kind == "c" or parameter is None or isinstance(parameter, str | bytes):
        raise TypeError(f"{name} must be real, not {parameter!r}")
    return array.astype(np.float64, copy=False) if array.ndim else float(parameter)


def _not_negative(name: str, scale: Any) -> Any:
    """As in NumPy, -0.0 is negative and NaN is not."""
    if isinstance(scale, float):
        is_negative = math.copysign(1, scale) < 0 and not math.isnan(scale)
    else:
        is_negative = bool((np.signbit(scale) & ~np.isnan(scale)).any())
    if is_negative:
        raise ValueError(f"{name} < 0")
    return scale


def default_rng(
    seed: Seed | Ranluxpp | np.random.Generator | np.random.RandomState = None,
    *,
    engine: str | None = None,
    luxury: SupportsIndex | None = None,
    key: Integers = (),
) -> Generator:
    """Return a `Generator` for ``Ranluxpp(seed, engine=engine, luxury=luxury, key=key)``.

    `seed` may also be a `Ranluxpp`, or a generator that has one. The result then draws from it.

    Examples
    --------
    >>> rng = ranluxpp.default_rng(1)
    >>> rng.random()
    0.5843872153779086
    """
    if not isinstance(seed, np.random.Generator | np.random.RandomState | np.random.BitGenerator):
        return Generator(Ranluxpp(seed, engine=engine, luxury=luxury, key=key))
    if engine is not None or luxury is not None or np.size(key):  # type: ignore[arg-type]
        raise TypeError("seed is a generator already, so it takes no engine, luxury or key")
    if isinstance(seed, Generator):
        return seed
    return Generator(getattr(seed, "_bit_generator", seed))  # type: ignore[arg-type]
