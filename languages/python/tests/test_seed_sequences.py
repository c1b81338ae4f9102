"""`seed_seq`, and the children of generators that share a `SeedSequence`."""

import copy
import pickle
import weakref

import numpy as np
import pytest
from numpy.random import Generator, SeedSequence
from scipy.stats import qmc

import ranluxpp
from ranluxpp import Ranluxpp


def unpickled(value):
    return pickle.loads(pickle.dumps(value))


def next_key(bit_generator):
    (key,) = bit_generator.spawn(1)[0].seed_seq.spawn_key
    return key


def test_generators_from_one_sequence_spawn_different_children():
    sequence = SeedSequence(5)
    children = [*Ranluxpp(sequence).spawn(2), *Ranluxpp(sequence).spawn(1)]
    children.append(Generator(Ranluxpp(sequence)).spawn(1)[0].bit_generator)
    expected = [Ranluxpp(SeedSequence(5), key=key).state for key in range(4)]
    assert [child.state for child in children] == expected


def test_samplers_from_one_sequence_get_different_scrambles():
    def points(sequence):
        return qmc.Sobol(2, rng=Generator(Ranluxpp(sequence))).random(4).tolist()

    sequence = SeedSequence(5)
    assert points(sequence) == points(SeedSequence(5)) != points(sequence)


@pytest.mark.parametrize("kind", [Ranluxpp, np.random.PCG64])
def test_the_sequence_keeps_the_count(kind):
    sequence = SeedSequence(5)
    sequence.spawn(3)
    assert next_key(kind(sequence)) == 3
    assert sequence.spawn(1)[0].spawn_key == (4,)
    assert next_key(kind(unpickled(sequence))) == next_key(kind(copy.copy(sequence))) == 5
    assert next_key(kind(sequence)) == 5


def test_generators_that_are_pickled_together_still_share_the_count():
    sequence = SeedSequence(5)
    first, second = unpickled([Ranluxpp(sequence), Ranluxpp(sequence)])
    assert [next_key(first), next_key(second), next_key(first)] == [0, 1, 2]


def test_a_state_brings_its_count_to_the_sequence():
    resumed = Ranluxpp(SeedSequence(5, spawn_key=(2,), pool_size=8))
    resumed.state |= {"n_children_spawned": 10**9}
    assert [next_key(resumed), next_key(Ranluxpp(resumed.seed_seq))] == [10**9, 10**9 + 1]
    assert Ranluxpp(resumed.seed_seq).state == resumed.state


def test_restoring_a_state_does_not_rewind_the_others():
    sequence = SeedSequence(5)
    first, second = Ranluxpp(sequence), Ranluxpp(sequence)
    first.state = saved = first.state
    assert [next_key(first), next_key(second)] == [0, 1]
    first.state = saved
    assert [next_key(first), next_key(second)] == [0, 2]


def test_the_count_survives_a_pickle_of_the_generator():
    original = Ranluxpp(SeedSequence(5))
    original.spawn(3)
    twin = unpickled(original)
    assert [next_key(Ranluxpp(twin.seed_seq)), next_key(twin), next_key(original)] == [3, 4, 3]


def test_a_sequence_is_not_kept_for_ever():
    sequence = SeedSequence(5)
    pool = weakref.ref(sequence.pool)
    Ranluxpp(sequence).spawn(1)
    del sequence
    assert pool() is None


@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_the_entropy_of_an_integer_seed_is_that_integer(engine):
    bit_generator = Ranluxpp(np.int64(7), engine=engine)
    bit_generator.state = bit_generator.advance(100).state
    for each in (bit_generator, unpickled(bit_generator), bit_generator.jumped()):
        for sequence in (each.seed_seq, unpickled(each.seed_seq)):
            assert (sequence.entropy, sequence.spawn_key) == (7, ())
    assert "entropy=7" in repr(bit_generator.seed_seq)


@pytest.mark.parametrize("seed", [lambda: 7, lambda: [7, 8], lambda: SeedSequence(7)])
def test_children_have_the_entropy_and_the_keys_that_numpys_have(seed):
    def grandchild(kind):
        sequence = unpickled(kind(seed()).spawn(3)[2].spawn(2)[1].seed_seq)
        return sequence.entropy, sequence.spawn_key, sequence.n_children_spawned

    assert grandchild(Ranluxpp) == grandchild(np.random.PCG64)


@pytest.mark.parametrize(
    "original",
    [Ranluxpp(2**200 + 5), Ranluxpp(7, key=(1, 2**40)).child(3), Ranluxpp(2**128 - 1, key=0)],
)
def test_the_entropy_and_the_keys_name_the_stream_even_after_loading(original):
    for each in (original, assigned(original.state, 1), Ranluxpp.loads(original.dumps())):
        again = Ranluxpp(each.seed_seq.entropy, key=each.seed_seq.spawn_key)
        assert again.state == original.state


def test_a_file_that_names_no_seed_has_no_entropy():
    assert Ranluxpp.loads(Ranluxpp(7, engine="ranlxd").dumps()).seed_seq.entropy is None
    assert Ranluxpp.loads(Ranluxpp([7, 8]).dumps()).seed_seq.entropy is None


def test_the_stand_in_has_all_that_a_seed_sequence_has():
    ours, theirs = (kind(7).spawn(3)[2].seed_seq for kind in (Ranluxpp, np.random.PCG64))
    assert [name for name in dir(theirs) if name[0] != "_" and not hasattr(ours, name)] == []
    ours.spawn(2)
    theirs.spawn(2)
    assert unpickled(ours).state == ours.state == theirs.state
    assert (ours.pool.dtype, ours.pool.shape) == (theirs.pool.dtype, theirs.pool.shape)
    assert unpickled(ours).pool.tolist() == ours.pool.tolist() != Ranluxpp(7).seed_seq.pool.tolist()


def assigned(state, seed=None):
    bit_generator = Ranluxpp(seed)
    bit_generator.state = state
    return bit_generator


def shown(bit_generator):
    return repr(bit_generator).removeprefix("<").removesuffix(f" at {id(bit_generator):#x}>")


@pytest.mark.parametrize(
    "original",
    [
        *(Ranluxpp(seed, engine=name) for name in ranluxpp.engines() for seed in (7, None)),
        Ranluxpp(7, key=3, luxury=389).spawn(2)[1].jumped(5),
        Ranluxpp(-7, engine="clhep-ranluxpp", key=1),
        Ranluxpp(key=(3, 17)),
        Ranluxpp([7, 8]).spawn(2)[1].jumped(),
        Ranluxpp(SeedSequence(np.arange(2000), spawn_key=np.arange(2), pool_size=8)),
        Ranluxpp.loads(Ranluxpp(7, key=3).dumps()),
        Ranluxpp.loads(Ranluxpp(-7, engine="clhep-ranluxpp").dumps()),
        assigned(Ranluxpp(7, key=3).state),
    ],
)
def test_repr_shows_the_call_that_repeats_the_run(original):
    start = original.state
    original.fill(3)
    for each in (original, unpickled(original)):
        assert eval(shown(each)).state == start


@pytest.mark.parametrize(
    ("bit_generator", "text"),
    [
        (Ranluxpp(7, key=(3, 17)), "Ranluxpp(seed=7, key=(3, 17), luxury=2048)"),
        (
            Ranluxpp(7).hashed_child("muon").child(3),
            "Ranluxpp derived from entropy=7, key=(3,), engine='ranluxpp', luxury=2048",
        ),
        (
            Ranluxpp(SeedSequence(7, spawn_key=(2,)), key=3),
            "Ranluxpp derived from entropy=7, key=(3,), engine='ranluxpp', luxury=2048",
        ),
        (assigned(Ranluxpp([7, 8]).state), "Ranluxpp engine='ranluxpp', luxury=2048"),
        (Ranluxpp.clhep_set_seed(7), "Ranluxpp engine='clhep-ranlux', luxury=3"),
    ],
)
def test_repr_shows_no_call_unless_it_is_right(bit_generator, text):
    assert shown(bit_generator) == text
