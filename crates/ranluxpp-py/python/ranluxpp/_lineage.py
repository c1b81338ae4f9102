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
# shorter. It is cut into 2**32 stretches, each of which has 2**32 of the stream's keys to spawn.
BLOCKS_PER_JUMP = 2**64
JUMP_BITS = 32
CHILD_BITS = 32


class Lineage(ISpawnableSeedSequence):
    """A seed sequence that names one exact stream, and spawns its keyed children.

    SciPy makes children with ``type(bg)(s) for s in bg._seed_seq.spawn(n)``, bypassing
    ``bg.spawn``. With this class it gets the same children, on the parent's engine.
    """

    def __init__(
        self, engine: str, stream: _native.Stream | None, jumps: int = 0, spawned: int = 0
    ) -> None:
        self.engine = engine
        self.jumps = jumps
        self.n_children_spawned = spawned
        self._stream = stream
        self._lock = threading.Lock()

    def _keyed_stream(self) -> _native.Stream:
        if self._stream is None:
            raise TypeError(
                f"this {self.engine} generator has no keyed streams to spawn: only the RANLUX++ "
                "engines have them, and another program's state file does not name one"
            )
        return self._stream

    def start(self) -> _native.Engine:
        """Return the engine before its first number."""
        engine = self._keyed_stream().engine()
        return engine.jumped(self.jumps * BLOCKS_PER_JUMP) if self.jumps else engine

    def spawn(self, n_children: int) -> list[Self]:
        count = whole("n_children", n_children, CHILD_BITS)
        stream = self._keyed_stream()
        with self._lock:
            total = whole("the count of children", self.n_children_spawned + count, CHILD_BITS)
            first_key = (self.jumps << CHILD_BITS) + self.n_children_spawned
            children = stream.children(first_key, first_key + count)
            self.n_children_spawned = total
        return [type(self)(self.engine, child) for child in children]

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> NDArray[Any]:
        """Return words to seed another kind of generator, unrelated to the stream's numbers."""
        word = np.dtype(dtype)
        if word not in (np.uint32, np.uint64):
            raise ValueError(f"dtype must be uint32 or uint64, not {word}")
        engine = self._keyed_stream().engine().hashed_child(b"generate_state %d" % self.jumps)
        data = np.empty(whole("n_words", n_words, 32) * word.itemsize, np.uint8)
        _native.Source(engine, threading.RLock()).fill(data, 1)
        return data.view(word.newbyteorder("<")).astype(word)

    def __reduce__(self) -> tuple[Any, ...]:
        start = None if self._stream is None else self._stream.engine().encode(CHECKPOINT)
        return _unpickle, (self.engine, start, self.jumps, self.n_children_spawned)


def _unpickle(engine: str, start: bytes | None, jumps: int, spawned: int) -> Lineage:
    stream = None if start is None else _native.Engine.decode(start, CHECKPOINT, engine).stream
    return Lineage(engine, stream, jumps, spawned)
