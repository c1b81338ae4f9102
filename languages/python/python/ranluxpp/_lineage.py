"""Where a bit generator's children come from."""

import os
import sys
import threading
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.random.bit_generator import ISpawnableSeedSequence, SeedSequence
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _native
from ._arguments import whole

CHECKPOINT = "ranluxpp"

# A stream is 2**96 blocks long and the next seed's starts right after it, so a jump must be much
# shorter. Jumps divide the stream into 2**32 parts, each with 2**32 keys of its own to spawn.
BLOCKS_PER_JUMP = 2**64
JUMP_BITS = 32
CHILD_BITS = 32

# One lock for all counts, since lineages may share a sequence. A fork waits for it, so that the new
# process finds it free. It is not the lock for draws, so such a process can always make children.
_COUNTING = threading.RLock()
if sys.platform != "win32":
    os.register_at_fork(
        before=_COUNTING.acquire,
        after_in_parent=_COUNTING.release,
        after_in_child=_COUNTING.release,
    )


class SpawnCounts(NamedTuple):
    """What a checkpoint keeps of a lineage, so that a resumed job hands out no stream twice."""

    spawned: int = 0
    jumps: int = 0
    # The lowest key that `child` was given. `spawn` counts upwards and stops there, so the higher
    # ones need no record.
    lowest_named: int | None = None


NO_COUNTS = SpawnCounts()


class _LargeKeys:
    """The keys from 2**32 on, which a generator's `child` and its jumped copies' `spawn` share."""

    def __init__(self) -> None:
        # From the lowest to the highest that `child` was given. A list could grow without end.
        self.named = range(0)
        # How many were spawned, by the first key of each jumped copy.
        self.spawned: dict[int, int] = {}

    def note_named(self, low: int, high: int, keys: ArrayLike) -> None:
        array = np.asarray(keys, np.uint64)
        for first, count in self.spawned.items():
            if high < first or first + count <= low:
                continue
            taken = array[(array >= np.uint64(first)) & (array < np.uint64(first + count))]
            if taken.size:
                raise _named_twice(int(taken[0]), "a jumped copy's spawn has handed out")
        if not low >> CHILD_BITS:
            low = int(array[array >= 1 << CHILD_BITS].min())
        named = self.named or range(low, low)
        self.named = range(min(named.start, low), max(named.stop, high + 1))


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
        How many children have been spawned so far. If a `SeedSequence` chose the stream, this is
        its count, as it is for NumPy's generators.
    pool, pool_size, state
        As in a `SeedSequence`, for programs that log or compare them.
    """

    pool_size = 4

    def __init__(
        self,
        engine: str,
        stream: _native.Stream | None,
        counts: SpawnCounts = NO_COUNTS,
        entropy: Any = None,
        sequence: object = None,
    ) -> None:
        self.engine = engine
        self.entropy = stream.seed if entropy is None and stream is not None else entropy
        self.stream = stream
        self._spawned, self.jumps, self._lowest_named = counts
        keeps_count = stream is not None and isinstance(sequence, SeedSequence)
        self._sequence: Any = sequence if keeps_count else None
        self._large_keys = _LargeKeys()

    def with_counts(self, counts: SpawnCounts, sequence: object = None) -> "Lineage":
        """Return the lineage of this stream after a jump, or at another time."""
        lineage = Lineage(self.engine, self.stream, counts, self.entropy, sequence)
        lineage._large_keys = self._large_keys
        return lineage

    def __repr__(self) -> str:
        fields = ("engine", "entropy", "spawn_key", "jumps", "n_children_spawned")
        return f"<Lineage {', '.join(f'{name}={getattr(self, name)!r}' for name in fields)}>"

    @property
    def n_children_spawned(self) -> int:
        return self._spawned if self._sequence is None else self._sequence.n_children_spawned

    @property
    def counts(self) -> SpawnCounts:
        lowest, named = self._lowest_named, self._large_keys.named
        # A jumped copy counts from its own first key.
        start, stop = (key - (self.jumps << CHILD_BITS) for key in (named.start, named.stop))
        if stop > self._spawned and start < 1 << CHILD_BITS:
            start = max(start, self._spawned)
            lowest = start if lowest is None else min(lowest, start)
        return SpawnCounts(self.n_children_spawned, self.jumps, lowest)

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

    def _keyed_stream(self, error: type[Exception] = TypeError) -> _native.Stream:
        if self.stream is None:
            raise error(
                f"this {self.engine} generator cannot spawn or have children, because it has no "
                "keyed streams: only the RANLUX++ engines have them, and not once loaded from "
                "another program's file"
            )
        return self.stream

    def parent(self) -> _native.Engine:
        """Return an engine from which to derive children by their keys or labels."""
        stream = self._keyed_stream(ValueError)
        if self.jumps:
            raise ValueError(
                "a jumped generator would have the same children for a key or a label as the one "
                "it was jumped from: use spawn, or take the child first and jump that"
            )
        return _native.Engine.from_stream(stream)

    def child(self, keys: list[int]) -> _native.Engine:
        """Return the engine that `keys` lead to, and keep `spawn` away from the first of them."""
        engine = self.parent().descendant(keys)
        if keys:
            self.note_named(keys[0], keys[0], keys[:1])
        return engine

    def note_named(self, low: int, high: int, keys: ArrayLike) -> None:
        """Keep `spawn` from `keys`, which lie from `low` to `high`, unless it has given out one."""
        with _COUNTING:
            if low < self.n_children_spawned:
                raise _named_twice(low, "spawn has handed out")
            if high >> CHILD_BITS:
                self._large_keys.note_named(low, high, keys)
            if not low >> CHILD_BITS and (self._lowest_named is None or low < self._lowest_named):
                self._lowest_named = low

    def start(self) -> _native.Engine:
        """Return the engine before its first number."""
        engine = _native.Engine.from_stream(self._keyed_stream())
        return engine.jumped(self.jumps * BLOCKS_PER_JUMP) if self.jumps else engine

    def spawn(self, n_children: int) -> list[Self]:
        count = whole("n_children", n_children, CHILD_BITS)
        stream = self._keyed_stream()
        with _COUNTING:
            spawned, jumps, lowest_named = self.counts
            total = whole("the count of children", spawned + count, CHILD_BITS)
            first = jumps << CHILD_BITS
            if count and lowest_named is not None and lowest_named < total:
                given = "child has been given" + (" keys that span" if jumps else "")
                raise _named_twice(first + lowest_named, given)
            children = stream.children(first + spawned, first + total)
            if jumps:
                by_copy = self._large_keys.spawned
                by_copy[first] = max(total, by_copy.get(first, 0))
            if self._sequence is None:
                self._spawned = total
            else:
                self._sequence.spawn(count)  # Nothing else can raise its count.
        return [type(self)(self.engine, child, entropy=self.entropy) for child in children]

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> NDArray[Any]:
        """Return words to seed another kind of generator, unrelated to the stream's numbers."""
        word = np.dtype(dtype)
        if word not in (np.uint32, np.uint64):
            raise ValueError(f"dtype must be uint32 or uint64, not {word}")
        start = _native.Engine.from_stream(self._keyed_stream())
        engine = start.hashed_child(b"generate_state %d" % self.jumps)
        data = np.empty(whole("n_words", n_words, 32) * word.itemsize, np.uint8)
        _native.LockedEngine(engine, threading.RLock()).fill(data, "uniform")
        return data.view(word.newbyteorder("<")).astype(word)

    def __reduce__(self) -> tuple[Any, ...]:
        stream = self.stream
        start = None if stream is None else _native.Engine.from_stream(stream).encode(CHECKPOINT)
        spawned, jumps, lowest_named = self.counts
        return _unpickle, (self.engine, start, jumps, spawned, self.entropy, lowest_named)


def _named_twice(key: int, what_happened: str) -> ValueError:
    return ValueError(
        f"{what_happened} the key {key} already, and child and spawn would share its stream. "
        "SciPy's samplers call spawn too, and a SeedSequence's own children count. Give each way "
        "its own parent, such as child(0) and child(1), or name a stream again with key="
    )


# Stored pickles call this function by its name and module. Older ones lack the last arguments.
def _unpickle(
    engine: str,
    start: bytes | None,
    jumps: int,
    spawned: int,
    entropy: Any = None,
    lowest_named: int | None = None,
) -> Lineage:
    stream = None if start is None else _native.Engine.from_checkpoint(start, engine).stream
    return Lineage(engine, stream, SpawnCounts(spawned, jumps, lowest_named), entropy)
