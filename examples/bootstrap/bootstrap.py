"""Finds the error of a difference between two selections that share events.

In each replica of this bootstrap, an event has a Poisson weight of mean 1. The weights come from
the event's own stream, so separate analyses give it the same ones, and see their correlation.
"""

import numpy as np
from numpy.typing import NDArray

import ranluxpp

SEED, RUN, REPLICAS = 2026, 355_100, 500


def replica_counts(events: NDArray[np.int64]) -> NDArray[np.int64]:
    weights = ranluxpp.default_rng(SEED).children(RUN, events).poisson(1, size=REPLICAS)
    return weights.sum(axis=0)


# These columns stand for a file of 10,000 events.
toy = ranluxpp.default_rng(1)
event = toy.choice(3 * 10**9, 10_000, replace=False)
energy = toy.exponential(50, len(event))

loose, tight = event[energy > 20], event[energy > 25]
error = np.std(replica_counts(loose) - replica_counts(tight), ddof=1)
difference = len(loose) - len(tight)
print(
    f"the difference is {difference} +- {error:.1f}, and Poisson's error is {difference**0.5:.1f}"
)
