"""NumPy's `Generator`, with this library's own distributions."""

from typing import Any, Self, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _fills, _native, _shuffles
from ._arguments import Distribution, Integers
from ._bit_generator import Ranluxpp
from ._children import Children, children_of
from ._methods import Methods
from ._seeding import Seed

_OWN_ATTRIBUTES = "_ranluxpp", "_generators"


class Generator(Methods, np.random.Generator):  # type: ignore[misc]
    """The subclass of `numpy.random.Generator` that `default_rng` returns.

    The methods that it overrides take NumPy's arguments, and give the same numbers in every release
    and on every machine. The manual lists them. All other methods are NumPy's.
    """

    __module__ = "ranluxpp"

    _generators: _native.LockedEngine

    def __init__(self, bit_generator: Ranluxpp) -> None:
        if not isinstance(bit_generator, Ranluxpp):
            raise TypeError(f"bit_generator must be a Ranluxpp, not {bit_generator!r}")
        super().__init__(bit_generator)
        self._ranluxpp, self._generators = bit_generator, bit_generator._locked_engine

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

    def children(self, *keys: ArrayLike) -> Children:
        """Return an array of generators, with the stream of ``child(*key)`` for each row of keys.

        The keys are integers or arrays of them, which broadcast. They count as those of `child`
        do, so `spawn` cannot hand out the same streams. The engine must be "ranluxpp" or
        "root-ranluxpp", at the default luxury.
        """
        return children_of(self._ranluxpp._seed_seq, keys)

    def _fill(self, out: NDArray[Any], distribution: Distribution) -> None:
        _fills.fill(self._generators, out, distribution)

    def standard_cauchy(self, size: Integers | None = None) -> Any:
        """Return a normal divided by the next one, which is never zero."""
        return self._generators.next_cauchy() if size is None else super().standard_cauchy(size)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Put an array or a mutable sequence in a random order, in place."""
        _shuffles.shuffle(self._generators, x, axis)

    def permutation(self, x: Any, axis: int = 0) -> NDArray[Any]:
        """Return a shuffled copy of an array, or of ``np.arange(x)`` if `x` is an integer."""
        return _shuffles.permutation(self._generators, x, axis)

    def permuted(self, x: Any, *, axis: int | None = None, out: Any = None) -> Any:
        """Return `x` with each slice along `axis` shuffled by itself, or else all of `x`."""
        return _shuffles.permuted(self._generators, x, axis, out)


# Stored pickles call this function by its name and module.
def _unpickle(cls: type[Generator], bit_generator: Ranluxpp) -> Generator:
    # A subclass's own constructor may take anything.
    generator = cls.__new__(cls)
    Generator.__init__(generator, bit_generator)
    return generator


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
