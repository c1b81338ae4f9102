"""The bit generator."""

import copy
import math
import os
import threading
from collections.abc import Mapping
from typing import Any, Literal, Self, SupportsIndex, overload

import numpy as np
from numpy.random.bit_generator import BitGenerator, ISeedSequence
from numpy.typing import DTypeLike, NDArray

from . import _fills, _global_seed, _native
from ._arguments import (
    Distribution,
    Integers,
    checked_output,
    luxury_level,
    new_array,
    path_of,
    shape_of,
    whole,
    wholes,
)
from ._description import describe
from ._lineage import BLOCKS_PER_JUMP, CHECKPOINT, CHILD_BITS, JUMP_BITS, Lineage, SpawnCounts
from ._seeding import Seed, Start, restored, seeded
from ._warnings import warn

_RLOCK_TYPE = type(threading.RLock())


class Ranluxpp(BitGenerator):
    """RANLUX++, or one of the classic RANLUX generators, as a NumPy bit generator.

    Parameters
    ----------
    seed
        An integer gives the same numbers as in Rust, C and the command. A `SeedSequence` or a
        list of integers is hashed to choose a stream. None takes a seed from the system.
    engine
        A name from `ranluxpp.engines`. The default is "ranluxpp", Sibidanov's RANLUX++.
    luxury
        The luxury level, or the number of steps p, if the engine lets you choose it.
    key
        An integer, or a tuple or list of them, each under 2**64. Together they name one stream.
        The streams of different keys never overlap.

    Examples
    --------
    >>> rng = np.random.Generator(ranluxpp.Ranluxpp(1, key=(3, 17)))
    >>> rng.normal(size=(2, 3)).shape
    (2, 3)
    >>> ranluxpp.Ranluxpp(0, engine="std-ranlux24").advance(9999).random_raw()
    9901578
    """

    __module__ = "ranluxpp"

    # Generators keep a pointer into the engine, so it is made once and never replaced.
    _attached: _native.LockedEngine | None = None
    # These three are read without the lock, which a forked worker may find held for ever.
    _lineage: Lineage
    _luxury: int | None
    _seed_sequence: ISeedSequence | None
    # The seed, if the constructor was given nothing else: see `_global_seed`.
    _bare_seed: Seed = None
    # What followed the state in a CLHEP file. CLHEP's distributions keep cached numbers there.
    _trailer = ""

    def __init__(
        self,
        seed: Seed = None,
        *,
        engine: str | None = None,
        luxury: SupportsIndex | None = None,
        key: Integers = (),
    ) -> None:
        keys = path_of(key)
        start = seeded(seed, engine, luxury_level(luxury), keys)
        self._restart(start)
        if engine is None and luxury is None and not keys and not isinstance(seed, Lineage):
            self._bare_seed = start.seed_sequence if seed is None else seed

    @classmethod
    def _from(cls, start: Start) -> Self:
        bit_generator = cls.__new__(cls)
        bit_generator._restart(start)
        return bit_generator

    def _restart(self, start: Start) -> None:
        self._bare_seed, self._trailer = None, ""
        if self._attached is None:
            super().__init__(start.lineage)  # type: ignore[arg-type]
            # Older NumPy makes a plain lock, on which `with bg.lock: bg.state` would hang.
            lock: Any = super().lock
            lock = lock if isinstance(lock, _RLOCK_TYPE) else threading.RLock()
            self._adopt(start)
            self._attached = _native.LockedEngine(start.engine, lock)
            self._install()
        else:
            with self.lock:
                self._locked_engine.set(start.engine)
                self._adopt(start)

    def _adopt(self, start: Start) -> None:
        self._lineage, self._seed_sequence = start.lineage, start.seed_sequence
        self._luxury = start.engine.luxury

    @property
    def _locked_engine(self) -> _native.LockedEngine:
        return self._attached or self._require_initialised()

    def _require_initialised(self) -> _native.LockedEngine:
        if self._attached is None:
            raise ValueError(f"this {type(self).__name__} was never initialised by __init__")
        return self._attached

    def _install(self) -> None:
        """Make sure that C callers find working pointers, where the base class has null ones."""
        self._locked_engine.install(super().capsule)

    def __repr__(self) -> str:
        if self._attached is None:
            return f"<{type(self).__name__} uninitialised at {id(self):#x}>"
        return f"<{self._description()} at {id(self):#x}>"

    def _description(self) -> str:
        return describe(type(self).__name__, self._lineage, self._luxury, self._seed_sequence)

    @property
    def engine(self) -> str:
        """The engine's name."""
        return self._seed_seq.engine

    @property
    def luxury(self) -> int | None:
        """The value of ``luxury=`` for this generator, or None if the engine offers no choice."""
        self._require_initialised()
        return self._luxury

    @property
    def kernel(self) -> str:
        """The name of the arithmetic code chosen for this CPU. The numbers do not depend on it."""
        return self._locked_engine.get().kernel

    # NumPy's interfaces for other code

    @property
    def lock(self) -> threading.RLock:  # type: ignore[override]
        """The re-entrant lock that anyone who draws through the C interfaces must hold."""
        return self._locked_engine.lock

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
        """The `SeedSequence` that seeded this generator, or a stand-in if there was none.

        The stand-in has the attributes and methods of a `SeedSequence`, with the keys as its
        `spawn_key`. Given to the constructor as the seed, it starts the same stream again.
        """
        lineage = self._seed_seq
        return lineage if self._seed_sequence is None else self._seed_sequence

    @property
    def _seed_seq(self) -> Lineage:
        self._require_initialised()
        return self._lineage

    # Drawing

    def fill(
        self,
        size: Integers | None = None,
        dtype: DTypeLike | None = None,
        *,
        distribution: Distribution = "uniform",
        out: NDArray[Any] | None = None,
        threads: SupportsIndex = 1,
    ) -> NDArray[Any]:
        """Return an array of the next numbers. Other Python threads can run in the meantime.

        Parameters
        ----------
        size
            The shape of a new array.
        dtype
            float64 (the default) or float32 for numbers in [0, 1), uint64 for the integers of
            `random_raw`, or uint8 for their bits packed without padding.
        distribution
            This may also be "open" for uniform numbers in (0, 1), "normal", "exponential" or
            ``("gamma", shape)``, which give float64 or float32. ``("poisson", mean)``,
            ``("binomial", n, p)``, ``("choice", weights)`` and ``("integers", low, high)`` give
            int64. The weights need not add up to 1, and `high` is left out.
        out
            An array of one of those dtypes to fill and return instead. Whatever its strides, it
            gets the values that a new array of its shape would.
        threads
            The largest number of threads to use. The numbers do not depend on it.

        Examples
        --------
        >>> ranluxpp.Ranluxpp(1).fill(1).item()
        0.5843872153779086
        """
        engine, threads = self._locked_engine, whole("threads", threads, 31, least=1)
        if out is None:
            out = new_array(size, _fills.dtype_for(distribution, dtype))
        else:
            _fills.dtype_for(distribution, checked_output(size, dtype, out).dtype)
        _fills.fill(engine, out, distribution, threads)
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

        Without `size` it returns one Python integer. With ``output=False`` it skips the numbers.
        """
        if not output:
            self.advance(1 if size is None else math.prod(shape_of(size)))
            return None
        return self._locked_engine.next_raw() if size is None else self.fill(size, np.uint64)

    def advance(
        self,
        delta: SupportsIndex,
        dtype: DTypeLike = np.uint64,
        *,
        distribution: Distribution = "uniform",
    ) -> Self:
        """Skip `delta` numbers, and return this bit generator. Any distance takes microseconds.

        It counts the integers of `random_raw`, unless `dtype` and `distribution` name other numbers
        of `fill`. To skip calls of ``Generator.random``, give ``dtype=float``, because the default
        engine makes 11 doubles from the bits that give 9 integers.
        """
        dtype = _fills.dtype_for(distribution, dtype)
        self._locked_engine.skip(dtype.name, distribution, whole("delta", delta, 576))
        return self

    # Other streams

    def jumped(self, jumps: SupportsIndex = 1) -> Self:
        """Return a copy that is ``jumps * 2**64`` blocks further on.

        A block is the 576 bits that the engine makes at a time. You can make 2**32 - 1 jumps in
        all, and they never reach the stream of another seed or key. The copy spawns other children
        than the original. It refuses `child` and `hashed_child`, which would give the same ones.
        """
        jumps = whole("jumps", jumps, JUMP_BITS)
        with self.lock:
            engine, lineage = self._locked_engine.get(), self._lineage
        total = whole("the total of jumps", lineage.jumps + jumps, JUMP_BITS)
        counts = SpawnCounts(jumps=total) if jumps else lineage.counts
        engine = engine.jumped(jumps * BLOCKS_PER_JUMP) if jumps else engine
        return self._from(Start(engine, lineage.with_counts(counts)))

    def spawn(self, n_children: int) -> list[Self]:
        """Return new bit generators that overlap neither this one nor its earlier children.

        Their further keys are 0, 1 and so on. The count goes on from call to call, and after
        `save` and `load`. A `SeedSequence` that seeded this generator keeps it, as in NumPy.

        Raises
        ------
        TypeError
            If the engine has no keyed streams.
        ValueError
            If `child` has been given one of those keys, or if the stream has too many keys to take
            another. `hashed_child` makes room again.
        """
        return [type(self)(child) for child in self._seed_seq.spawn(n_children)]

    def child(self, *key: SupportsIndex) -> Self:
        """Return a new bit generator for the stream that has this one's keys followed by `key`.

        It raises ValueError if `spawn` has handed out the first of those keys.
        """
        lineage = self._seed_seq
        return self._from(Start.at(lineage.child(path_of(key)), lineage.entropy))

    def hashed_child(self, label: str | bytes) -> Self:
        """Return a new bit generator whose stream is chosen by hashing this one's and `label`.

        A string counts as its UTF-8 bytes. The new stream has no keys yet, so it has room for as
        many as a fresh seed.
        """
        if not isinstance(label, str | bytes):
            raise TypeError(f"label must be a string or bytes, not {label!r}")
        label = label.encode() if isinstance(label, str) else label
        lineage = self._seed_seq
        return self._from(Start.at(lineage.parent().hashed_child(label), lineage.entropy))

    # The originals' other ways to seed

    @classmethod
    def clhep_set_seed(
        cls,
        seed: SupportsIndex,
        *,
        engine: str = "clhep-ranlux",
        luxury: SupportsIndex | None = None,
    ) -> Self:
        """Return a generator seeded as by CLHEP's ``setSeed``, which its constructor is not."""
        seed, luxury = whole("seed", seed, 32), luxury_level(luxury)
        return cls._from(Start.at(_native.Engine.clhep_set_seed(engine, seed, luxury)))

    @classmethod
    def clhep_set_seeds(
        cls, seeds: Integers, *, engine: str = "clhep-ranlux", luxury: SupportsIndex | None = None
    ) -> Self:
        """Return a generator seeded as by CLHEP's ``setSeeds``, from 1 to 24 seeds."""
        table, luxury = wholes("each seed", seeds, 32), luxury_level(luxury)
        return cls._from(Start.at(_native.Engine.clhep_set_seeds(engine, table, luxury)))

    @classmethod
    def james_restart(
        cls, seed: SupportsIndex, steps: SupportsIndex, *, luxury: SupportsIndex | None = None
    ) -> Self:
        """Return a "james" generator restarted as by ``RLUXGO(luxury, seed, K1, K2)``.

        `steps` is K1 + 10**9 * K2.
        """
        seed, steps = whole("seed", seed, 32), whole("steps", steps, 64)
        return cls._from(Start.at(_native.Engine.james_restart(seed, steps, luxury_level(luxury))))

    def james_count(self) -> tuple[int, int] | None:
        """Return the seed and the steps made so far, as ``RLUXAT`` does.

        It returns None for other engines than "james", and after loading a state without them.
        """
        return self._locked_engine.get().james_count()

    # States

    def _snapshot(self) -> _native.Engine:
        """Return the engine with all that a checkpoint keeps."""
        with self.lock:
            return self._locked_engine.get().with_spawn_counts(*self._lineage.counts)

    @property
    def state(self) -> dict[str, Any]:
        """The position and the count of children, as a dict that JSON can hold.

        Its "state" is the text of a checkpoint. Assigning a bad state, or another engine's,
        raises an exception and changes nothing.
        """
        with self.lock:
            engine = self._snapshot()
            counts = SpawnCounts(*engine.spawn_counts)
            state = {
                "bit_generator": type(self).__name__,
                "state": engine.encode(CHECKPOINT).decode(),
                "jumps": counts.jumps,
                "n_children_spawned": counts.spawned,
            }
            if self._trailer:
                state["trailer"] = self._trailer
            if self._bare_seed is not None and engine.is_at_start():
                _global_seed.note(state, self._bare_seed)
        return state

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
        if not isinstance(trailer := value.get("trailer", ""), str):
            raise TypeError("state['trailer'] must be text")
        jumps = whole("jumps", value["jumps"], JUMP_BITS)
        spawned = whole("n_children_spawned", value["n_children_spawned"], CHILD_BITS)
        with self.lock:
            seed = _global_seed.requested_seed(self, value)
            if seed is None:
                self._restore(value["state"], jumps, spawned)
                self._trailer = trailer
            else:
                self._restart(seeded(seed, self.engine, self.luxury, []))

    def _restore(self, checkpoint: str, jumps: int, spawned: int) -> None:
        engine = _native.Engine.from_checkpoint(checkpoint.encode(), self.engine)
        # The dict's counts decide, because a checkpoint of version 1 has none.
        lowest_named = SpawnCounts(*engine.spawn_counts).lowest_named
        engine = engine.with_spawn_counts(spawned, jumps, lowest_named)
        self._restart(restored(engine, self._lineage, self._seed_sequence))

    def dumps(self, format: str = CHECKPOINT) -> bytes:
        """Return the bytes that `save` would write to a file."""
        return self._snapshot().encode(format) + self._trailer_for(format).encode()

    def save(self, path: str | os.PathLike[str], format: str = CHECKPOINT) -> None:
        """Write the position to a file. After a crash, the file holds the old state or the new.

        `format` is one of ``engines()[name].formats``. The default is the checkpoint that the
        command, Rust and C read. It also keeps the counts of children and jumps.
        """
        self._snapshot().save(path, format, self._trailer_for(format))

    def _trailer_for(self, format: str) -> str:
        if not self._trailer or format == "clhep":
            return self._trailer
        warn(
            "the saved state lacks the text that followed the loaded one, such as a cached "
            f"Gaussian, which only the clhep format can hold: {self._trailer.splitlines()[0]}"
        )
        return ""

    @classmethod
    def _loaded(cls, engine: _native.Engine, trailer: str) -> Self:
        bit_generator = cls._from(Start.at(engine))
        bit_generator._trailer = trailer
        return bit_generator

    @classmethod
    def loads(
        cls, data: bytes | str, format: str | None = None, *, engine: str | None = None
    ) -> Self:
        """Return a bit generator from the bytes of a state file, as `load` does from the file."""
        data = data.encode() if isinstance(data, str) else bytes(memoryview(data))
        return cls._loaded(*_native.Engine.loads(data, format, engine))

    @classmethod
    def load(
        cls, path: str | os.PathLike[str], format: str | None = None, *, engine: str | None = None
    ) -> Self:
        """Return a bit generator that goes on from a checkpoint or another program's state file.

        `format` and `engine` are needed only where the content does not show them, and then the
        ValueError says so.
        """
        return cls._loaded(*_native.Engine.load(path, format, engine))

    def __copy__(self) -> Self:
        # A shallow copy would share the count of children, if a seed sequence holds it.
        return copy.deepcopy(self)

    def __getstate__(self) -> dict[str, Any]:
        return self.state

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self.state = state

    def __reduce__(self) -> tuple[Any, ...]:
        # NumPy 1.26 takes this apart to pickle a Generator. It passes on one argument only, and
        # assigns the third item to `state`.
        state = self.state
        parts = type(self), state["state"], self._seed_sequence, self._lineage.entropy
        return _unpickle, (parts,), state


# Stored pickles call this function by its name and module. The first release's lack the entropy.
def _unpickle(parts: tuple[Any, ...]) -> Ranluxpp:
    cls: type[Ranluxpp] = parts[0]
    checkpoint, seed_sequence, *entropy = parts[1:]
    engine = _native.Engine.from_checkpoint(checkpoint.encode(), None)
    return cls._from(Start.at(engine, *entropy)._replace(seed_sequence=seed_sequence))
