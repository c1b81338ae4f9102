"""The text of a bit generator's ``repr``: the call that starts its stream again."""

from typing import Any

import numpy as np
from numpy.random.bit_generator import ISeedSequence, SeedSequence

from ._lineage import Lineage
from ._seeding import DEFAULT_ENGINE, engine_of


def describe(
    class_name: str, lineage: Lineage, luxury: int | None, sequence: ISeedSequence | None
) -> str:
    """Return that call, or else, in words that are no call, what is known of the stream."""
    seed = _seed(lineage, luxury, sequence)
    arguments = [] if seed is None else [f"seed={seed}"]
    if lineage.spawn_key:
        arguments.append(f"key={lineage.spawn_key}")
    if lineage.engine != DEFAULT_ENGINE or seed is None:
        arguments.append(f"engine={lineage.engine!r}")
    if luxury is not None:
        arguments.append(f"luxury={luxury}")
    if seed is None:
        if lineage.entropy is not None:
            arguments.insert(0, f"derived from entropy={_plain(lineage.entropy)}")
        return f"{class_name} {', '.join(arguments)}"
    jumps = f".jumped({lineage.jumps})" if lineage.jumps else ""
    return f"{class_name}({', '.join(arguments)}){jumps}"


def _seed(lineage: Lineage, luxury: int | None, sequence: ISeedSequence | None) -> str | None:
    stream, entropy = lineage.stream, lineage.entropy
    if stream is None:
        if sequence is not None:
            return _sequence(sequence)
        # A jumped copy no longer knows whether its entropy was a seed or a sequence's.
        return None if entropy is None or lineage.jumps else str(entropy)
    if stream.seed is not None:
        return str(entropy)  # Unlike the stream's seed, it keeps its sign.
    # The stream is a hash, but perhaps of something else: a label may have gone into it, or a
    # sequence's `spawn_key`, or another generator's state may have been assigned.
    if sequence is None:
        try:
            sequence = SeedSequence(entropy)
        except (TypeError, ValueError):
            return None
    root = engine_of(sequence, lineage.engine, luxury)
    return _sequence(sequence) if root.descendant(stream.keys).stream == stream else None


def _sequence(sequence: ISeedSequence) -> str:
    if not isinstance(sequence, SeedSequence):
        return repr(sequence)
    arguments = [str(_plain(sequence.entropy))]
    if sequence.spawn_key:
        arguments.append(f"spawn_key={tuple(_plain(sequence.spawn_key))}")
    if sequence.pool_size != Lineage.pool_size:
        arguments.append(f"pool_size={sequence.pool_size}")
    return f"SeedSequence({', '.join(arguments)})"


def _plain(integers: Any) -> Any:
    """Return Python's integers for NumPy's, whose text drops commas or cuts long arrays short."""
    if isinstance(integers, np.ndarray | list | tuple | range):
        return [_plain(integer) for integer in integers]
    return int(integers) if isinstance(integers, np.integer) else integers
