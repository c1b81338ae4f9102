"""The bit generator."""

import math
import os
import threading
from collections.abc import Mapping
from typing import Any, Literal, Self, SupportsIndex, overload

import numpy as np
from numpy.random.bit_generator import BitGenerator, ISeedSequence
from numpy.typing import DTypeLike, NDArray

from . import _native
from ._arguments import Integers, luxury_level, number_dtype, output_array, shape_of, whole, wholes
from ._lineage import BLOCKS_PER_JUMP, CHECKPOINT, CHILD_BITS, JUMP_BITS, Lineage
from ._seeding import Seed, Start, seeded

_RLOCK_TYPE = type(threading.RLock())


class Ranluxpp(BitGenerator):
    """RANLUX++, or any classic RANLUX, as a NumPy bit generator.

    Parameters
    ----------
    seed
        An integer gives the same stream as in Rust, C and the command. A `SeedSequence`, a
        sequence of integers, or None for entropy from the system, is hashed to a stream.
    engine
        A name from `ranluxpp.engines`. The default is "ranluxpp", the paper's generator.
    luxury
        The luxury level or p, where the engine takes one.
    key
        An integer or a path of integers, each under 2**64. Different paths give disjoint streams.

    Examples
    --------
    >>> rng = np.random.Generator(ranluxpp.Ranluxpp(1, key=(3, 17)))
    >>> rng.normal(size=(2, 3)).shape
    (2, 3)
    >>> ranluxpp.Ranluxpp(0, engine="std-ranlux24").advance(9999).random_raw()
    9901578
    """

    __module__ = "ranluxpp"

    # Generators keep a pointer into the source, so it is made once and never replaced.
    _attached: _native.Source | None = None
    _lineage: Lineage
    _seed_sequence: ISeedSequence | None

    def __init__(
        self,
        seed: Seed = None,
        *,
        engine: str | None = None,
        luxury: SupportsIndex | None = None,
        key: Integers = (),
    ) -> None:
        self._restart(seeded(seed, engine, luxury_level(luxury), wholes("key", key, 64)))

    @classmethod
    def _from(cls, start: Start) -> Self:
        bit_generator = cls.__new__(cls)
        bit_generator._restart(start)
        return bit_generator

    def _restart(self, start: Start) -> None:
        if self._attached is None:
            super().__init__(start.lineage)  # type: ignore[arg-type]
            # Older NumPy makes a plain lock, on which `with bg.lock: bg.state` would hang.
            lock: Any = super().lock
            lock = lock if isinstance(lock, _RLOCK_TYPE) else threading.RLock()
            self._lineage, self._seed_sequence = start.lineage, start.seed_sequence
            self._attached = _native.Source(start.engine, lock)
            self._install()
        else:
            with self.lock:
                self._source.set(start.engine)
                self._lineage, self._seed_sequence = start.lineage, start.seed_sequence

    @property
    def _source(self) -> _native.Source:
        if self._attached is None:
            raise ValueError(f"this {type(self).__name__} was never initialised by __init__")
        return self._attached

    def _install(self) -> None:
        """Make sure that C callers find working pointers, where the base class has null ones."""
        self._source.install(super().capsule)

    def __repr__(self) -> str:
        engine = "uninitialised" if self._attached is None else f"engine={self.engine!r}"
        return f"<{type(self).__name__} {engine} at {id(self):#x}>"

    @property
    def engine(self) -> str:
        """The engine's name."""
        return self._source.get().name

    @property
    def luxury(self) -> int | None:
        """The luxury as the constructor takes it, or None if the engine takes none."""
        return self._source.get().luxury

    @property
    def kernel(self) -> str:
        """The name of the code that runs on this CPU. The numbers do not depend on it."""
        return self._source.get().kernel

    # NumPy's interfaces for other code

    @property
    def lock(self) -> threading.RLock:  # type: ignore[override]
        """The re-entrant lock that anyone who draws through the C interfaces must hold."""
        return self._source.lock

    @property
    def capsule(self) -> Any:
        """A capsule named "BitGenerator" that points to NumPy's ``bitgen_t``."""
        self._install()
        return super().capsule

    @property
    def ctypes(self) -> Any:
        """The state's address and the drawing functions, for ctypes."""
        self._install()
        return super().ctypes

    @property
    def cffi(self) -> Any:
        """The state's address and the drawing functions, for CFFI."""
        self._install()
        return super().cffi

    @property
    def seed_seq(self) -> ISeedSequence:
        """The seed sequence that was given or made, or else one that names the exact stream."""
        with self.lock:
            return self._lineage if self._seed_sequence is None else self._seed_sequence

    @property
    def _seed_seq(self) -> Lineage:
        with self.lock:
            return self._lineage

    # Drawing

    def fill(
        self,
        size: Integers | None = None,
        dtype: DTypeLike | None = None,
        *,
        out: NDArray[Any] | None = None,
        threads: SupportsIndex = 1,
    ) -> NDArray[Any]:
        """Return an array of the engine's own numbers, made in bulk with the GIL released.

        Parameters
        ----------
        size
            The shape of a new array.
        dtype
            float64 (the default) or float32 for numbers in [0, 1), uint64 for the integers of
            `random_raw`, or uint8 for their bits packed without padding.
        out
            An array of one of those dtypes to fill and return instead. Whatever its strides, it
            gets the values that a new array of its shape would.
        threads
            The most threads to use. The numbers do not depend on it.

        Examples
        --------
        >>> ranluxpp.Ranluxpp(1).fill(1).item()
        0.5843872153779086
        """
        source, threads = self._source, whole("threads", threads, 31, least=1)
        out = output_array(size, dtype, out)
        flags = out.flags
        if flags.c_contiguous and flags.aligned and out.ndim:
            source.fill(out, threads)
        else:
            out[...] = self.fill(out.size, out.dtype, threads=threads).reshape(out.shape)
        return out

    @overload  # type: ignore[override]
    def random_raw(self, size: None = None, output: Literal[True] = True) -> int: ...
    @overload
    def random_raw(self, size: Integers, output: Literal[True] = True) -> NDArray[np.uint64]: ...
    @overload
    def random_raw(self, size: Integers | None = None, *, output: Literal[False]) -> None: ...
    def random_raw(
        self, size: Integers | None = None, output: bool = True
    ) -> int | NDArray[np.uint64] | None:
        """Return the engine's own integers: 64 bits in the default, 24 to 48 in the classic ones.

        Without `size` it returns one Python integer. With ``output=False`` it only passes them.
        """
        if not output:
            self.advance(1 if size is None else math.prod(shape_of(size)))
            return None
        return self._source.next_raw() if size is None else self.fill(size, np.uint64)

    def advance(self, delta: SupportsIndex, dtype: DTypeLike = np.uint64) -> Self:
        """Pass over `delta` numbers in logarithmic time, and return this bit generator.

        It counts the integers of `random_raw`, unless `dtype` names another type of `fill`. To
        pass over calls of ``Generator.random``, give ``dtype=float``: the default engine cuts a
        block into 9 integers, but 11 doubles.
        """
        self._source.skip(number_dtype(dtype).name, whole("delta", delta, 576))
        return self

    # Other streams

    def jumped(self, jumps: SupportsIndex = 1) -> Self:
        """Return a copy that is ``jumps * 2**64`` blocks further on.

        Up to 2**32 - 1 jumps in all stay inside this stream, clear of every other seed and key.
        The copy spawns other children than the original.
        """
        jumps = whole("jumps", jumps, JUMP_BITS)
        with self.lock:
            engine, lineage = self._source.get(), self._lineage
        total = whole("the total of jumps", lineage.jumps + jumps, JUMP_BITS)
        spawned = 0 if jumps else lineage.n_children_spawned
        engine = engine.jumped(jumps * BLOCKS_PER_JUMP) if jumps else engine
        return self._from(Start(engine, Lineage(engine.name, engine.stream, total, spawned)))

    def spawn(self, n_children: int) -> list[Self]:
        """Return new bit generators, disjoint from this one and from all that it spawned before.

        They are ``child(0)``, ``child(1)`` and so on, counted across calls and threads.

        Raises
        ------
        TypeError
            If the engine has no keyed streams.
        ValueError
            If the path has no room for another key. `hashed_child` starts a new path.
        """
        with self.lock:
            children = self._lineage.spawn(n_children)
        return [type(self)(child) for child in children]

    def child(self, *key: SupportsIndex) -> Self:
        """Return the stream whose path is this one's and then `key`, at its start."""
        return self._from(Start.at(self._source.get().descendant(wholes("key", key, 64))))

    def hashed_child(self, label: str | bytes) -> Self:
        """Return the stream that this one's name and `label` hash to, with an empty path.

        A string counts as its UTF-8 bytes.
        """
        if not isinstance(label, str | bytes):
            raise TypeError(f"label must be a string or bytes, not {label!r}")
        label = label.encode() if isinstance(label, str) else label
        return self._from(Start.at(self._source.get().hashed_child(label)))

    # The originals' other ways to seed

    @classmethod
    def clhep_set_seed(
        cls,
        seed: SupportsIndex,
        *,
        engine: str = "clhep-ranlux",
        luxury: SupportsIndex | None = None,
    ) -> Self:
        """Return the engine as CLHEP's ``setSeed`` leaves it, unlike CLHEP's constructor."""
        seed, luxury = whole("seed", seed, 32), luxury_level(luxury)
        return cls._from(Start.at(_native.Engine.clhep_set_seed(engine, seed, luxury)))

    @classmethod
    def clhep_set_seeds(
        cls, seeds: Integers, *, engine: str = "clhep-ranlux", luxury: SupportsIndex | None = None
    ) -> Self:
        """Return the engine as CLHEP's ``setSeeds`` leaves it, given 1 to 24 seeds."""
        table, luxury = wholes("each seed", seeds, 32), luxury_level(luxury)
        return cls._from(Start.at(_native.Engine.clhep_set_seeds(engine, table, luxury)))

    @classmethod
    def james_restart(
        cls, seed: SupportsIndex, steps: SupportsIndex, *, luxury: SupportsIndex | None = None
    ) -> Self:
        """Return "james" as ``RLUXGO(luxury, seed, K1, K2)`` does, for steps = K1 + 10**9 * K2."""
        seed, steps = whole("seed", seed, 32), whole("steps", steps, 64)
        return cls._from(Start.at(_native.Engine.james_restart(seed, steps, luxury_level(luxury))))

    def james_count(self) -> tuple[int, int] | None:
        """Return ``RLUXAT``'s seed and steps, or None unless this is a "james" that knows them."""
        return self._source.get().james_count()

    # States

    @property
    def state(self) -> dict[str, Any]:
        """The position and the count of children, as a dict that JSON can hold.

        Its "state" is the text of a checkpoint. Assigning a bad state, or another engine's,
        raises an exception and changes nothing.
        """
        with self.lock:
            return {
                "bit_generator": type(self).__name__,
                "state": self.dumps().decode(),
                "jumps": self._lineage.jumps,
                "n_children_spawned": self._lineage.n_children_spawned,
            }

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError(f"state must be a dict, not {type(value).__name__}")
        ours, theirs = type(self).__name__, value.get("bit_generator")
        if theirs != ours:
            raise ValueError(f"state must be for a {ours}, but its bit_generator is {theirs!r}")
        for field in ("state", "jumps", "n_children_spawned"):
            if field not in value:
                raise ValueError(f"state lacks the key {field!r}")
        if not isinstance(value["state"], str):
            raise TypeError("state['state'] must be the text of a checkpoint")
        jumps = whole("jumps", value["jumps"], JUMP_BITS)
        spawned = whole("n_children_spawned", value["n_children_spawned"], CHILD_BITS)
        with self.lock:
            engine = _native.Engine.decode(value["state"].encode(), CHECKPOINT, self.engine)
            lineage = Lineage(engine.name, engine.stream, jumps, spawned)
            self._restart(Start(engine, lineage, self._seed_sequence))

    def dumps(self, format: str = CHECKPOINT) -> bytes:
        """Return the position as the content of a state file: see `save`."""
        return self._source.get().encode(format)

    def save(self, path: str | os.PathLike[str], format: str = CHECKPOINT) -> None:
        """Write the position to a file, atomically.

        `format` is one of ``engines()[name].formats``. The default is the checkpoint that the
        command, Rust and C read. No format holds the count of children: `state` and pickles do.
        """
        self._source.get().save(path, format)

    @classmethod
    def loads(
        cls, data: bytes | str, format: str | None = None, *, engine: str | None = None
    ) -> Self:
        """Return a bit generator from the content of a state file: see `load`."""
        data = data.encode() if isinstance(data, str) else bytes(memoryview(data))
        return cls._from(Start.at(_native.Engine.decode(data, format, engine)))

    @classmethod
    def load(
        cls, path: str | os.PathLike[str], format: str | None = None, *, engine: str | None = None
    ) -> Self:
        """Return a bit generator that goes on from a checkpoint or another program's state file.

        `format` and `engine` are needed only where the content does not show them, and then the
        ValueError says so.
        """
        return cls._from(Start.at(_native.Engine.load(path, format, engine)))

    def __getstate__(self) -> dict[str, Any]:
        return self.state

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self.state = state

    def __reduce__(self) -> tuple[Any, ...]:
        # NumPy 1.26 takes this apart to pickle a Generator. It passes on one argument only, and
        # assigns the third item to `state`.
        state = self.state
        return _unpickle, ((type(self), state["state"], self._seed_sequence),), state


def _unpickle(parts: tuple[type[Ranluxpp], str, ISeedSequence | None]) -> Ranluxpp:
    cls, checkpoint, seed_sequence = parts
    engine = _native.Engine.decode(checkpoint.encode(), CHECKPOINT, None)
    return cls._from(Start.at(engine, seed_sequence))
