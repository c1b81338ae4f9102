"""Where a bit generator's children come from."""

import threading
from typing import Any, Self

import numpy as np
from numpy.random.bit_generator import ISpawnableSeedSequence
from numpy.typing import DTypeLike, NDArray

from . import _native
from ._arguments import whole

CHECKPOINT = "ranluxpp"

# A stream is 2**96 blocks long and the next seed's starts right after it, so a jump must be much
# shorter. Jumps divide the stream into 2**32 parts, each with 2**32 keys of its own to spawn.
BLOCKS_PER_JUMP = 2**64
JUMP_BITS = 32
CHILD_BITS = 32


class Lineage(ISpawnableSeedSequence):
    """A seed sequence that names one exact stream, and spawns its keyed children.

    SciPy makes children with ``type(bg)(s) for s in bg._seed_seq.spawn(n)``, bypassing
    ``bg.spawn``. With this class it gets the same children, on the parent's engine.

    Attributes
    ----------
    entropy
        The seed that the stream comes from, or None if that is not known.
    spawn_key
        The keys that lead from the seed to the stream.
    n_children_spawned
        How many children have been spawned so far.
    pool, pool_size, state
        As in a `SeedSequence`, for programs that log or compare them.
    """

    pool_size = 4

    def __init__(
        self,
        engine: str,
        stream: _native.Stream | None,
        jumps: int = 0,
        spawned: int = 0,
        entropy: Any = None,
    ) -> None:
        self.engine = engine
        self.entropy = stream.seed if entropy is None and stream is not None else entropy
        self.jumps = jumps
        self.n_children_spawned = spawned
        self.stream = stream
        self._lock = threading.Lock()

    def __repr__(self) -> str:
        fields = ("engine", "entropy", "spawn_key", "jumps", "n_children_spawned")
        return f"<Lineage {', '.join(f'{name}={getattr(self, name)!r}' for name in fields)}>"

    @property
    def spawn_key(self) -> tuple[int, ...]:
        return () if self.stream is None else tuple(self.stream.keys)

    @property
    def pool(self) -> NDArray[np.uint32]:
        return self.generate_state(self.pool_size)

    @property
    def state(self) -> dict[str, Any]:
        names = ("entropy", "spawn_key", "pool_size", "n_children_spawned")
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def restored(self, stream: _native.Stream | None, jumps: int, spawned: int) -> Self:
        """Return the lineage that a saved state describes. Others may share this one: it stays."""
        if stream != self.stream:
            return type(self)(self.engine, stream, jumps, spawned)
        if (jumps, spawned) == (self.jumps, self.n_children_spawned):
            return self
        return type(self)(self.engine, stream, jumps, spawned, self.entropy)

    def _keyed_stream(self) -> _native.Stream:
        if self.stream is None:
            raise TypeError(
                f"this {self.engine} generator cannot spawn, because it has no keyed streams: only "
                "the RANLUX++ engines have them, and not once loaded from another program's file"
            )
        return self.stream

    def start(self) -> _native.Engine:
        """Return the engine before its first number."""
        engine = _native.Engine.from_stream(self._keyed_stream())
        return engine.jumped(self.jumps * BLOCKS_PER_JUMP) if self.jumps else engine

    def spawn(self, n_children: int) -> list[Self]:
        count = whole("n_children", n_children, CHILD_BITS)
        stream = self._keyed_stream()
        with self._lock:
            total = whole("the count of children", self.n_children_spawned + count, CHILD_BITS)
            first_key = (self.jumps << CHILD_BITS) + self.n_children_spawned
            children = stream.children(first_key, first_key + count)
            self.n_children_spawned = total
        return [type(self)(self.engine, child, entropy=self.entropy) for child in children]

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> NDArray[Any]:
        """Return words to seed another kind of generator, unrelated to the stream's numbers."""
        word = np.dtype(dtype)
        if word not in (np.uint32, np.uint64):
            raise ValueError(f"dtype must be uint32 or uint64, not {word}")
        start = _native.Engine.from_stream(self._keyed_stream())
        engine = start.hashed_child(b"generate_state %d" % self.jumps)
        data = np.empty(whole("n_words", n_words, 32) * word.itemsize, np.uint8)
        _native.Source(engine, threading.RLock()).fill(data, "uniform", 1)
        return data.view(word.newbyteorder("<")).astype(word)

    def __reduce__(self) -> tuple[Any, ...]:
        stream = self.stream
        start = None if stream is None else _native.Engine.from_stream(stream).encode(CHECKPOINT)
        return _unpickle, (self.engine, start, self.jumps, self.n_children_spawned, self.entropy)


# Stored pickles call this function by its name and module. The first release's lack `entropy`.
def _unpickle(
    engine: str, start: bytes | None, jumps: int, spawned: int, entropy: Any = None
) -> Lineage:
    stream = None if start is None else _native.Engine.from_checkpoint(start, engine).stream
    return Lineage(engine, stream, jumps, spawned, entropy)
