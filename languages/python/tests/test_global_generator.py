"""`np.random.seed` and its relatives, after `np.random.set_bit_generator`."""

import json
import pickle

import numpy as np
import pytest
from expected import doubles
from numpy.random import SeedSequence

import ranluxpp
from ranluxpp import Ranluxpp

SETTINGS = [{"engine": name} for name in ranluxpp.engines()] + [
    {"luxury": 389},
    {"luxury": 3},
    {"engine": "james", "luxury": 4},
    {"engine": "james", "luxury": 75},
    {"engine": "ranlxd", "luxury": 2},
    {"engine": "root-ranluxpp", "luxury": 24},
]


@pytest.fixture(autouse=True)
def restore_the_global_generator():
    previous = np.random.get_bit_generator()
    yield
    np.random.set_bit_generator(previous)


def test_seeding_gives_the_papers_doubles():
    np.random.set_bit_generator(Ranluxpp(1, key=7))
    np.random.seed(2)
    assert np.random.rand(2).tolist() == doubles(2, 2)
    np.random.set_bit_generator(Ranluxpp(1, luxury=389))
    np.random.seed(3)
    assert np.random.rand() == pytest.approx(0.7636473, abs=1e-7)


@pytest.mark.parametrize("seed", [3, np.int64(4), SeedSequence(5)], ids=["int", "int64", "hashed"])
@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_seeding_keeps_the_engine_and_the_luxury(settings, seed):
    np.random.set_bit_generator(Ranluxpp(1, **settings))
    for _ in range(2):
        np.random.seed(seed)
        assert np.random.rand(30).tolist() == Ranluxpp(seed, **settings).fill(30).tolist()


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_seeding_from_the_system_can_be_repeated(settings):
    bit_generator = Ranluxpp(1, **settings)
    np.random.set_bit_generator(bit_generator)
    np.random.seed()
    again = Ranluxpp(SeedSequence(bit_generator.seed_seq.entropy), **settings)
    assert bit_generator.state == again.state != Ranluxpp(1, **settings).state


@pytest.mark.parametrize(
    ("seed", "error", "message"), [(0, ValueError, "ranlxd"), ([1, 2], TypeError, "no list")]
)
def test_a_seed_that_the_engine_refuses_changes_nothing(seed, error, message):
    np.random.set_bit_generator(Ranluxpp(1, engine="ranlxd"))
    with pytest.raises(error, match=message):
        np.random.seed(seed)
    assert np.random.get_bit_generator().state == Ranluxpp(1, engine="ranlxd").state


def from_get_state():
    np.random.set_bit_generator(Ranluxpp(3))
    return np.random.get_state(legacy=False)


@pytest.mark.parametrize(
    "saved",
    [
        from_get_state,
        lambda: json.loads(json.dumps(Ranluxpp(3).state)),
        lambda: pickle.loads(pickle.dumps(Ranluxpp(3).state)),
        lambda: Ranluxpp(3).advance(1).state,
        lambda: Ranluxpp(3, luxury=2048).state,
        lambda: Ranluxpp(3, key=1).state,
    ],
)
def test_a_saved_state_brings_its_own_luxury(saved):
    state, bit_generator = saved(), Ranluxpp(1, luxury=389)
    np.random.set_bit_generator(bit_generator)
    np.random.set_state(state)
    assert bit_generator.state["state"] == state["state"]
    assert bit_generator.luxury == 2048


def test_other_generators_take_a_fresh_state_as_it_is():
    bit_generator = Ranluxpp(1, luxury=389)
    bit_generator.state = Ranluxpp(3).state
    assert bit_generator.fill(2).tolist() == doubles(3, 2)
