"""Smears the momenta of jets under Dask.

Each jet has the stream of its run, its event and its index in that event, so the result does not
depend on the chunk that holds it.
"""

import dask.array as da
import numpy as np
from numpy.typing import NDArray

import ranluxpp

SEED, RESOLUTION = 2026, 0.1
Keys = NDArray[np.int64]


def smeared(pt: NDArray[np.float64], run: Keys, event: Keys, index: Keys) -> NDArray[np.float64]:
    jets = ranluxpp.default_rng(SEED).children(run, event, index)
    return pt * jets.lognormal(sigma=RESOLUTION)


# These columns stand for a file of 10,000 events, with a row for each jet.
toy = ranluxpp.default_rng(1)
counts = toy.poisson(4, 10_000)
event = np.repeat(toy.choice(3 * 10**9, len(counts), replace=False), counts)
run = np.repeat(355_100 + np.arange(len(counts)) // 2500, counts)
index = np.concatenate([np.arange(count) for count in counts])
pt = 20 + toy.exponential(30, len(event))

for chunk in 1000, 7777:
    columns = [da.from_array(column, chunk) for column in (pt, run, event, index)]
    result = da.map_blocks(smeared, *columns, dtype=float).compute()
    print(f"chunks of {chunk}: {np.sum(result > 100)} jets over 100 GeV, the last at {result[-1]}")
