"""What the drawing methods need of an engine, and of an array of compact generators."""

import threading
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ._arguments import Distribution


class Generators(Protocol):
    """Where there are rows, they are each buffer's first axes, and `next` returns an array."""

    @property
    def lock(self) -> threading.RLock: ...

    def next(self, distribution: Distribution) -> Any:
        """Return a double, or an integer that is not negative."""

    def next_float(self, distribution: Distribution) -> Any: ...

    def fill(self, out: NDArray[Any], distribution: Distribution) -> None: ...

    def draw_up_to(self, limits: NDArray[np.uint64]) -> None:
        """Replace each element by an integer from 0 to that element."""

    def draw_multinomials(self, vectors: NDArray[np.uint64]) -> None:
        """Replace each vector of probabilities, whose last place holds n instead, by counts."""
