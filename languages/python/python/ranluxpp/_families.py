"""One count of children for all the bit generators that are made from one `SeedSequence`.

NumPy's generators keep that count in the sequence. Ours cannot, because our children are keyed
streams: if they used up the sequence's count, programs that also call ``SeedSequence.spawn`` would
get other numbers than they got from the first release. So the count is kept here, for as long as
the sequence is in use.
"""

import sys
from collections.abc import Hashable

from ._lineage import Lineage

_SMALLEST_SWEEP = 64


class _Family:
    def __init__(self, sequence: object) -> None:
        self.sequence = sequence
        self.lineages: dict[Hashable, Lineage] = {}

    def references(self) -> int:
        return sys.getrefcount(self.sequence)


class Families:
    """The lineage of each stream that a seed sequence has started."""

    def __init__(self) -> None:
        self._by_id: dict[int, _Family] = {}
        self._next_sweep = _SMALLEST_SWEEP

    def join(self, sequence: object, lineage: Lineage) -> Lineage:
        """Return the lineage that `sequence` has for this stream, or else adopt the given one."""
        if lineage.stream is None:
            return lineage
        if len(self._by_id) >= self._next_sweep:
            self._forget_unused()
        # Each step is atomic. A lock could be left held in the child of a fork.
        family = self._by_id.setdefault(id(sequence), _Family(sequence))
        return family.lineages.setdefault((lineage.stream, lineage.jumps), lineage)

    def _forget_unused(self) -> None:
        # A SeedSequence takes neither weak references nor attributes.
        unused = _Family(object()).references()
        for key, family in self._by_id.copy().items():
            if family.references() <= unused:
                self._by_id.pop(key, None)
        self._next_sweep = max(2 * len(self._by_id), _SMALLEST_SWEEP)


FAMILIES = Families()
