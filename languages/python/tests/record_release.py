"""Prints samples of what the installed release stores, for a new file in tests/data.

Run it with each supported NumPy when a version is released. Never rewrite an older file.
"""

import base64
import json
import pickle

import numpy as np
from numpy.random import Generator, RandomState, SeedSequence

from ranluxpp import Ranluxpp, default_rng

CACHED_GAUSSIAN = b"RANDGAUSS CACHED_GAUSSIAN: Uvec 0.945509863 1072578973 3757483264\n"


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


def extras(value):
    """What a value holds that its numbers do not show."""
    bit_generator = getattr(value, "_bit_generator", value)
    trailer = bit_generator.state.get("trailer") if isinstance(bit_generator, Ranluxpp) else None
    return [type(value).__module__.partition(".")[0], type(value).__name__, trailer]


def pickle_sample(text):
    value = pickle.loads(base64.b64decode(text))
    return {
        "pickle": text,
        "origin": origin(value),
        "extras": extras(value),
        "future": future(value),
    }


def samples():
    for used in bit_generators():
        future(used)
        pickles = [stored(used), stored(Generator(used)), stored(default_rng(used))]
        if "ranluxpp" in used.engine:
            pickles.append(stored(used.seed_seq))
        legacy = RandomState(used)
        legacy.standard_normal()
        for text in [*pickles, stored(legacy)]:
            yield pickle_sample(text)
        yield {"engine": used.engine, "state": used.state, "future": future(used)}
    for by_generator, by_sequence in (2, 5), (5, 2):
        rng = default_rng(sequence := SeedSequence(11))
        rng.spawn(by_generator)
        sequence.spawn(by_sequence)
        yield pickle_sample(stored(rng))
    clhep = Ranluxpp(7, engine="clhep-ranlux").dumps("clhep")
    yield pickle_sample(stored(default_rng(Ranluxpp.loads(clhep + CACHED_GAUSSIAN))))


if __name__ == "__main__":
    for sample in samples():
        print(json.dumps({"numpy": np.__version__, **sample}))
