"""Telling ``np.random.seed`` from the assignment of a saved state.

NumPy reseeds its global bit generator with ``set_state(type(bg)(seed).state)``. That builds the
default engine at the default luxury, whatever `bg` is. So a generator that was given nothing but a
seed notes the state that it hands out, and the global generator takes that very dict as a request
to seed its own engine, at its own luxury.
"""

import threading
from collections.abc import Mapping
from typing import Any

from numpy.random.mtrand import get_bit_generator

from ._seeding import Seed

_latest = threading.local()


def note(state: dict[str, Any], seed: Seed) -> None:
    """Remember that `state` is the start of the stream of `seed`."""
    _latest.offer = state, state.copy(), seed


def requested_seed(receiver: object, state: Mapping[str, Any]) -> Seed:
    """Return the seed if ``np.random.seed`` is giving `state` to `receiver`, or else None."""
    noted, content, seed = vars(_latest).pop("offer", (None, None, None))
    # np.random.get_state adds keys to the dict, and what it returns must be restored as it is.
    is_untouched = state is noted and state == content
    return seed if is_untouched and receiver is get_bit_generator() else None
