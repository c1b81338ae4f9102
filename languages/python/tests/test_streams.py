"""Seeds, keys, children and jumps, against the generator in big integers."""

import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from expected import ALL_DTYPES, doubles, fields, hashed_index, keyed_index
from numpy.random import Generator, SeedSequence
from numpy.random.bit_generator import ISeedSequence

import ranluxpp
from ranluxpp import Ranluxpp


def assert_stream(bit_generator, index, blocks_passed=0):
    assert bit_generator.random_raw(20).tolist() == fields(index, 64, 20, blocks_passed)


def index_of(sequence):
    words = sequence.generate_state(24).astype("<u4").tobytes()
    return hashed_index(0, b"numpy.random.SeedSequence" + words)


@pytest.mark.parametrize("seed", [0, 1, np.uint64(2**64 - 1), np.array(7), 2**128, 2**448 - 1])
def test_generator_random_gives_the_papers_doubles(seed):
    rng = Generator(Ranluxpp(seed))
    assert [rng.random(), *rng.random(2000), rng.random()] == doubles(int(seed), 2002)


@pytest.mark.parametrize(
    "key", [(), (0,), (0, 0), [3, 17, 4], range(3), np.array([7]), (2**64 - 1,) * 4]
)
def test_keys(key):
    index = keyed_index(5, *map(int, key))
    assert_stream(Ranluxpp(5, key=key), index)
    assert_stream(Ranluxpp(5).advance(100).child(*key), index)


def test_one_integer_is_a_path_of_one_key():
    assert_stream(Ranluxpp(5, key=9), keyed_index(5, 9))


class Column:
    """As a column of pandas or Awkward, it is no NumPy array."""

    def __array__(self, dtype=None, copy=None):
        return np.array([10, 11])

    def __iter__(self):
        return iter([10, 11])


@pytest.mark.parametrize("events", [np.array([10, 11, 12]), np.ones((2, 1), int), Column()])
def test_an_array_of_keys_is_not_taken_for_a_path(events):
    for make in (
        lambda: ranluxpp.default_rng(1, key=events),
        lambda: Ranluxpp(1, key=(3, events)),
        lambda: Ranluxpp(1).child(events),
    ):
        with pytest.raises(ValueError, match=r"key=tuple\(array\)"):
            make()


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("make", [Ranluxpp, ranluxpp.default_rng])
@pytest.mark.parametrize("engine", ["root-ranluxpp", "clhep-ranluxpp"])
def test_only_the_poor_start_of_seed_zero_gets_a_warning(make, engine):
    with pytest.warns(UserWarning, match=f"seed 0 of {engine} starts") as caught:
        make(0, engine=engine)
    assert [warning.filename for warning in caught] == [__file__]
    make(1, engine=engine), make(0, engine=engine, key=0), make(0)


def test_seed_sequences_are_hashed():
    sequence = SeedSequence(5, spawn_key=(2,))
    assert_stream(Ranluxpp(sequence), index_of(sequence))
    assert_stream(Ranluxpp(sequence, key=(1, 2)), keyed_index(index_of(sequence), 1, 2))
    assert_stream(Ranluxpp([5, 6]), index_of(SeedSequence([5, 6])))
    assert Ranluxpp(sequence).seed_seq is sequence


@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_an_unseeded_run_is_new_and_can_be_repeated(engine):
    first = Ranluxpp(engine=engine)
    again = Ranluxpp(SeedSequence(first.seed_seq.entropy), engine=engine)
    assert first.state == again.state != Ranluxpp(engine=engine).state


@pytest.mark.parametrize("engine", ["std-ranlux24", "std-ranlux48"])
def test_cpp_engines_take_a_sequences_words_as_they_are(engine):
    class WordsOfSeed5(ISeedSequence):
        """What the C++ standard expands the integer seed 5 to."""

        def generate_state(self, n_words, dtype):
            return np.array([5 * 40014 ** (i + 1) % 2147483563 for i in range(n_words)], dtype)

    from_words, from_seed = Ranluxpp(WordsOfSeed5(), engine=engine), Ranluxpp(5, engine=engine)
    assert from_words.random_raw(50).tolist() == from_seed.random_raw(50).tolist()


@pytest.mark.parametrize("label", ["muön", "muön".encode()])
def test_hashed_child(label):
    expected = hashed_index(keyed_index(5, 1), "muön".encode())
    assert_stream(Ranluxpp(5, key=1).hashed_child(label), expected)


def test_spawn_counts_its_keys_across_calls():
    parent = Ranluxpp(5, key=7)
    children = [*parent.spawn(3), *parent.spawn(0), *parent.advance(5).spawn(15)]
    children += [rng.bit_generator for rng in Generator(parent).spawn(2)]
    assert len(children) == 20
    for key, child in enumerate(children):
        assert_stream(child, keyed_index(5, 7, key))
    assert_stream(children[2].spawn(2)[1], keyed_index(5, 7, 2, 1))


def test_children_of_a_seed_sequence_are_keyed_too():
    assert_stream(Ranluxpp(SeedSequence(5)).spawn(2)[1], keyed_index(index_of(SeedSequence(5)), 1))


def test_spawning_from_many_threads_hands_out_each_key_once():
    parent, interval = Ranluxpp(5), sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            batches = list(pool.map(parent.spawn, [3] * 1000))
    finally:
        sys.setswitchinterval(interval)
    drawn = sorted(child.random_raw() for batch in batches for child in batch)
    assert drawn == sorted(Ranluxpp(5, key=key).random_raw() for key in range(3000))


def test_a_full_path_refuses_to_spawn_and_counts_nothing():
    parent = Ranluxpp(5, key=(0,) * 105)  # Room for keys under 4 only.
    with pytest.raises(ValueError, match="path"):
        parent.spawn(5)
    assert parent.state["n_children_spawned"] == 0
    assert len(parent.spawn(4)) == 4
    assert len(parent.hashed_child("deeper").spawn(5)) == 5


def test_the_seed_seq_of_an_integer_seed_names_the_stream():
    parent = Ranluxpp(5, engine="root-ranluxpp", luxury=24, key=1)
    assert Ranluxpp(parent.seed_seq).state == parent.state
    assert Ranluxpp(parent.jumped(3).seed_seq).state == parent.jumped(3).state
    first, second = (Ranluxpp(parent.seed_seq, key=key).state for key in range(2))
    assert Ranluxpp(parent.seed_seq.spawn(1)[0]).state == first
    assert parent.spawn(1)[0].state == second
    with pytest.raises(ValueError, match="no other engine or luxury"):
        Ranluxpp(parent.seed_seq, engine="ranluxpp")


def test_the_seed_seq_of_an_integer_seed_seeds_other_generators():
    sequences = Ranluxpp(5).seed_seq.spawn(2)
    first, again, second = (np.random.PCG64(sequences[i]).random_raw() for i in (0, 0, 1))
    assert first == again != second


@pytest.mark.parametrize("dtype", ALL_DTYPES)
@pytest.mark.parametrize("engine", ["ranluxpp", "james", "ranlxd"])
def test_advance_lands_where_drawing_does(engine, dtype):
    for delta in (0, 1, 8, 9, 11, 5000):
        drawn, advanced = Ranluxpp(5, engine=engine), Ranluxpp(5, engine=engine)
        drawn.fill(3 + delta, dtype)
        advanced.fill(3, dtype)
        assert advanced.advance(delta, dtype) is advanced
        assert advanced.fill(30, dtype).tolist() == drawn.fill(30, dtype).tolist()


def test_advance_counts_raw_integers_however_many():
    assert_stream(Ranluxpp(5).advance(9 * 2**300), 5, 2**300)
    assert_stream(Ranluxpp(5).advance(np.int64(18)), 5, 2)


def test_jumped_copies_and_stays_inside_the_stream():
    original = Ranluxpp(5)
    assert_stream(original.jumped(), 5, 2**64)
    assert_stream(original.jumped(2).jumped(3), 5, 5 * 2**64)
    last = original.jumped(2**32 - 1)
    with pytest.raises(ValueError, match="total of jumps"):
        last.jumped()
    assert_stream(original, 5)
    original.spawn(2)
    assert original.jumped(0).state == original.state


def test_jumped_generators_spawn_their_own_children():
    assert_stream(Ranluxpp(5).jumped(3).spawn(2)[1], keyed_index(5, 3 * 2**32 + 1))


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"seed": -1}, ValueError, "-1"),
        ({"seed": 2**448}, ValueError, "448"),
        ({"seed": 10**5000}, ValueError, "16610 bits"),
        ({"seed": 1.0}, TypeError, "seed must be"),
        ({"seed": "1"}, TypeError, "seed must be"),
        ({"seed": [1, -1]}, ValueError, "each seed"),
        ({"seed": []}, ValueError, "empty"),
        ({"seed": [1, 2], "engine": "clhep-ranlux"}, TypeError, "clhep_set_seeds"),
        ({"seed": 2**31, "engine": "james"}, ValueError, "2147483648"),
        ({"engine": "ranlux"}, ValueError, "gsl-ranlux"),
        ({"luxury": 23}, ValueError, "23"),
        ({"luxury": 2**32 + 24}, ValueError, "luxury"),
        ({"luxury": 1, "engine": "std-ranlux24"}, ValueError, "luxury"),
        ({"key": -1}, ValueError, "key"),
        ({"key": 2**64}, ValueError, "key"),
        ({"key": b"ab"}, TypeError, "key"),
        ({"key": {1, 2}}, TypeError, "key"),
        ({"key": [2**63] * 5}, ValueError, "path"),
        ({"key": 1, "seed": 2**128}, ValueError, "key"),
        ({"key": 1, "engine": "james"}, ValueError, "key"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, error, message):
    with pytest.raises(error, match=message):
        Ranluxpp(**arguments)


@pytest.mark.parametrize("method", ["advance", "jumped", "spawn", "child"])
@pytest.mark.parametrize("count", [-1, 2**576, 1e3], ids=["negative", "huge", "float"])
def test_bad_counts_change_nothing(method, count):
    bit_generator = Ranluxpp(5)
    with pytest.raises((ValueError, TypeError), match="must be an integer"):
        getattr(bit_generator, method)(count)
    assert bit_generator.state == Ranluxpp(5).state
