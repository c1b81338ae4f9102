"""Prints samples of what the installed release stores, for a new file in tests/data.

Run it with each supported NumPy when a version is released. Never rewrite an older file.
"""

import base64
import json
import pickle

import numpy as np
from numpy.random import Generator, RandomState, SeedSequence

from ranluxpp import Ranluxpp


def bit_generators():
    yield Ranluxpp(1)
    yield Ranluxpp(2, luxury=389, key=(3, 17))
    yield Ranluxpp(SeedSequence(5, spawn_key=(2,)))
    yield Ranluxpp([5, 6]).hashed_child("muon").jumped(3)
    yield Ranluxpp(-7, engine="clhep-ranluxpp")
    yield Ranluxpp(12345, engine="james", luxury=4)
    yield Ranluxpp(SeedSequence(8), engine="std-ranlux48")
    yield Ranluxpp(9, engine="ranlxd", luxury=2)


def future(value):
    """What a bit generator, its wrapper or its seed sequence goes on to give."""
    if isinstance(value, Generator | RandomState):
        return [value.standard_normal(3).round(9).tolist(), future(value._bit_generator)]
    if not isinstance(value, Ranluxpp):
        return [value.n_children_spawned, future(Ranluxpp(value))]
    numbers = [value.fill(2, dtype).tolist() for dtype in ("f8", "f4", "u8", "u1")]
    has_children = "ranluxpp" in value.engine
    return [*numbers, value.spawn(1)[0].random_raw() if has_children else None]


def origin(value):
    """The entropy and the keys of a value's seed sequence. Pickles hold them since 0.1.1."""
    value = getattr(value, "_bit_generator", value)
    sequence = getattr(value, "seed_seq", value)
    return [sequence.entropy, list(sequence.spawn_key)]


def stored(value):
    return base64.b64encode(pickle.dumps(value)).decode()


def samples():
    for used in bit_generators():
        future(used)
        pickles = [stored(used), stored(Generator(used))]
        if "ranluxpp" in used.engine:
            pickles.append(stored(used.seed_seq))
        legacy = RandomState(used)
        legacy.standard_normal()
        for text in [*pickles, stored(legacy)]:
            loaded = pickle.loads(base64.b64decode(text))
            yield {"pickle": text, "origin": origin(loaded), "future": future(loaded)}
        yield {"engine": used.engine, "state": used.state, "future": future(used)}


if __name__ == "__main__":
    for sample in samples():
        print(json.dumps({"numpy": np.__version__, **sample}))
