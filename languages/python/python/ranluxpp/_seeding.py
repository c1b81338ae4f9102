"""From the constructor's arguments to an engine."""

import operator
from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.random.bit_generator import ISeedSequence, SeedSequence

from . import _native
from ._arguments import Integers, wholes
from ._lineage import Lineage, SpawnCounts
from ._warnings import warn

Seed: TypeAlias = Integers | SeedSequence | ISeedSequence | None

DEFAULT_ENGINE = "ranluxpp"
_SEED_WORDS = 24
_ENGINES_THAT_START_AT_ONE = "root-ranluxpp", "clhep-ranluxpp"


class Start(NamedTuple):
    """All that a new bit generator is made from."""

    engine: _native.Engine
    lineage: Lineage
    seed_sequence: ISeedSequence | None = None

    @classmethod
    def at(cls, engine: _native.Engine, entropy: Any = None) -> "Start":
        """Return the start of a generator that has the counts that `engine` was loaded with."""
        counts = SpawnCounts(*engine.spawn_counts)
        return cls(engine, Lineage(engine.name, engine.stream, counts, entropy))


def restored(engine: _native.Engine, lineage: Lineage, sequence: ISeedSequence | None) -> Start:
    """Return what a generator with this lineage and sequence becomes when it is given a state.

    Other generators may share either of them, so neither is changed.
    """
    if engine.stream != lineage.stream:
        return Start.at(engine)._replace(seed_sequence=sequence)
    counts, shares_count = SpawnCounts(*engine.spawn_counts), False
    if isinstance(sequence, SeedSequence) and not counts.jumps:
        if counts.spawned > sequence.n_children_spawned:
            sequence = type(sequence)(**sequence.state | {"n_children_spawned": counts.spawned})
        # A state from before some children rewinds this generator alone, with a count of its own.
        shares_count = counts.spawned == sequence.n_children_spawned
    elif counts == lineage.counts:
        return Start(engine, lineage, sequence)
    return Start(engine, lineage.with_counts(counts, sequence if shares_count else None), sequence)


def seeded(seed: Seed, name: str | None, luxury: int | None, keys: list[int]) -> Start:
    if isinstance(seed, Lineage):
        start = _exact(seed, name, luxury)
    else:
        name = DEFAULT_ENGINE if name is None else name
        entropy = _integer_or_sequence(seed, name)
        if isinstance(entropy, int):
            start = Start.at(_native.Engine.from_seed(name, entropy, luxury), entropy)
            if entropy == 0 and not keys and name in _ENGINES_THAT_START_AT_ONE:
                warn(
                    f"as in the original, seed 0 of {name} starts with the integer 1 and eleven "
                    "zeros: take another seed, or a key"
                )
        else:
            start = _hashed(entropy, name, luxury)
    if not keys:
        return start
    parent = start.lineage.parent() if isinstance(seed, Lineage) else start.engine
    # The seed sequence stays with the root. Shared, it would give every key the same children.
    return Start.at(parent.descendant(keys), start.lineage.entropy)


def engine_of(sequence: ISeedSequence, name: str, luxury: int | None) -> _native.Engine:
    words = sequence.generate_state(_SEED_WORDS, np.uint32).tolist()
    return _native.Engine.from_words(name, words, luxury)


def _hashed(sequence: ISeedSequence, name: str, luxury: int | None) -> Start:
    engine = engine_of(sequence, name, luxury)
    entropy = getattr(sequence, "entropy", None)
    lineage = Lineage(engine.name, engine.stream, entropy=entropy, sequence=sequence)
    return Start(engine, lineage, sequence)


def _exact(lineage: Lineage, name: str | None, luxury: int | None) -> Start:
    engine = lineage.start()
    if name not in (None, engine.name) or luxury not in (None, engine.luxury):
        raise ValueError(
            f"this seed names a stream of {engine.name} with luxury {engine.luxury}, "
            "so it takes no other engine or luxury"
        )
    return Start(engine, lineage)


def _integer_or_sequence(seed: object, name: str) -> int | ISeedSequence:
    if seed is None:
        return SeedSequence()
    if isinstance(seed, ISeedSequence):
        return seed
    if isinstance(seed, np.ndarray):
        seed = seed.tolist()
    if hasattr(seed, "__index__"):
        return operator.index(seed)
    if isinstance(seed, str | bytes | bytearray) or not isinstance(seed, Sequence):
        raise TypeError(
            f"seed must be an integer, a sequence of integers, a SeedSequence or None, not {seed!r}"
        )
    if not seed:
        raise ValueError("the list of seeds is empty: pass None for a seed from the system")
    if name != DEFAULT_ENGINE:
        # The originals have their own ideas of a list of seeds, and NumPy's is none of them.
        raise TypeError(
            f"{name} takes no list of seeds: use Ranluxpp.clhep_set_seeds for CLHEP's setSeeds, "
            "or a SeedSequence to hash the list"
        )
    return SeedSequence(wholes("each seed", seed, 576))
