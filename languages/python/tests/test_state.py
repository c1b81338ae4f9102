"""States, copies, pickles and files, and objects whose construction went wrong."""

import copy
import gc
import json
import pickle

import numpy as np
import pytest
from expected import ALL_DTYPES, DATA, doubles
from numpy.random import Generator, RandomState, SeedSequence

import ranluxpp
from ranluxpp import Ranluxpp


class Subclass(Ranluxpp):
    pass


def unpickled(value):
    return pickle.loads(pickle.dumps(value))


def draw_a_mix(bit_generator, count):
    return [bit_generator.fill(count, dtype).tolist() for dtype in ALL_DTYPES]


@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_state_resumes_at_every_place_in_a_block(engine):
    running, resumed = Ranluxpp(1, engine=engine), Ranluxpp(2, engine=engine)
    for _ in range(100):
        resumed.state = json.loads(json.dumps(running.state))
        pickled, expected = unpickled(running), draw_a_mix(copy.copy(running), 30)
        assert draw_a_mix(resumed, 30) == draw_a_mix(pickled, 30) == expected
        assert draw_a_mix(running, 1)[0] == expected[0][:1]


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, unpickled])
@pytest.mark.parametrize("seed_type", [int, SeedSequence])
def test_a_copy_is_separate_and_keeps_the_count_of_children(seed_type, duplicate):
    original = Subclass(seed_type(5))
    original.spawn(3)
    draw_a_mix(original, 5)
    twin = duplicate(original)
    assert type(twin) is Subclass
    assert type(twin.seed_seq) is type(original.seed_seq)
    assert draw_a_mix(twin, 30) == draw_a_mix(original, 30)
    assert (
        twin.spawn(1)[0].state == original.spawn(1)[0].state == Subclass(seed_type(5), key=3).state
    )


@pytest.mark.parametrize("duplicate", [copy.deepcopy, unpickled])
@pytest.mark.parametrize("wrapper", [Generator, RandomState])
def test_numpys_generators_can_be_copied(wrapper, duplicate):
    original = wrapper(Ranluxpp(SeedSequence(5), engine="root-ranluxpp").jumped(2))
    original._bit_generator.spawn(3)
    original.standard_normal(5)
    twin = duplicate(original)
    assert twin.standard_normal(30).tolist() == original.standard_normal(30).tolist()
    assert twin._bit_generator.spawn(1)[0].state == original._bit_generator.spawn(1)[0].state


def test_a_seed_seq_can_be_pickled():
    parent = Ranluxpp(5, engine="clhep-ranluxpp", key=2)
    parent.spawn(3)
    assert Ranluxpp(unpickled(parent.seed_seq)).state == parent.state


GOOD = Ranluxpp(2).state


@pytest.mark.parametrize(
    ("state", "error", "message"),
    [
        (None, TypeError, "dict"),
        ({}, ValueError, "bit_generator"),
        (np.random.PCG64(1).state, ValueError, "PCG64"),
        ({"bit_generator": "Ranluxpp"}, ValueError, "lacks"),
        (GOOD | {"state": 5}, TypeError, "checkpoint"),
        (GOOD | {"state": ""}, ValueError, "empty"),
        (GOOD | {"state": GOOD["state"][:100]}, ValueError, "cut"),
        (GOOD | {"state": GOOD["state"].replace("2048", "2047")}, ValueError, "checksum"),
        (GOOD | {"jumps": -1}, ValueError, "jumps"),
        (GOOD | {"n_children_spawned": 2**32}, ValueError, "n_children_spawned"),
        (Ranluxpp(1, engine="james").state, ValueError, "james"),
    ],
)
def test_a_bad_state_changes_nothing(state, error, message):
    bit_generator = Ranluxpp(1)
    with pytest.raises(error, match=message):
        bit_generator.state = state
    assert bit_generator.state == Ranluxpp(1).state


@pytest.mark.parametrize(
    "use",
    [
        Generator,
        copy.copy,
        pickle.dumps,
        lambda blank: blank.capsule,
        lambda blank: blank.cffi,
        lambda blank: blank.ctypes,
        lambda blank: blank.lock,
        lambda blank: blank.seed_seq,
        lambda blank: blank.state,
        lambda blank: setattr(blank, "state", GOOD),
        lambda blank: blank.advance(1),
        lambda blank: blank.child(1),
        lambda blank: blank.dumps(),
        lambda blank: blank.fill(1),
        lambda blank: blank.jumped(),
        lambda blank: blank.random_raw(),
        lambda blank: blank.spawn(1),
    ],
)
def test_an_uninitialised_object_raises(use):
    blank = Ranluxpp.__new__(Ranluxpp)
    with pytest.raises(ValueError, match="never initialised"):
        use(blank)
    with pytest.raises(ValueError, match="-1"):
        blank.__init__(-1)
    with pytest.raises(ValueError, match="never initialised"):
        use(blank)
    assert "uninitialised" in repr(blank)


def test_random_state_refuses_an_uninitialised_object():
    # NumPy 1.26 swallows our ValueError, and then fails to use the object as a seed.
    with pytest.raises((ValueError, TypeError)):
        RandomState(Ranluxpp.__new__(Ranluxpp))


def test_a_second_init_reseeds_in_place_or_changes_nothing():
    bit_generator = Ranluxpp(1)
    rng, lock = Generator(bit_generator), bit_generator.lock
    with pytest.raises(ValueError, match="-1"):
        bit_generator.__init__(-1)
    assert rng.random(3).tolist() == doubles(1, 3)
    bit_generator.__init__(2, engine="james")
    assert bit_generator.lock is lock
    del bit_generator
    gc.collect()
    assert rng.random(30).tolist() == Ranluxpp(2, engine="james").fill(30).tolist()


def test_a_checkpoint_file_needs_no_names(tmp_path):
    original = Ranluxpp(5, luxury=389, key=(1, 2))
    draw_a_mix(original, 5)
    original.save(tmp_path / "run.state")
    assert Ranluxpp.load(str(tmp_path / "run.state")).state == original.state
    text = (tmp_path / "run.state").read_text()
    for data in (text, text.replace("\n", "\r\n").encode("utf-16"), bytearray(text.encode())):
        assert Ranluxpp.loads(data).state == original.state


def test_an_ambiguous_file_names_the_keyword():
    with pytest.raises(ValueError, match="pass engine="):
        Ranluxpp.load(DATA / "states/ranlxs.luscher-3.3.after-1001.txt")


def test_file_errors(tmp_path):
    with pytest.raises(FileNotFoundError, match="missing"):
        Ranluxpp.load(tmp_path / "missing")
    with pytest.raises(FileNotFoundError, match="missing"):
        Ranluxpp(1).save(tmp_path / "missing" / "state")
    kept = tmp_path / "kept"
    kept.write_text("precious")
    with pytest.raises(ValueError, match="cernlib"):
        Ranluxpp(1).save(kept, "cernlib")
    with pytest.raises(ValueError, match="kept"):
        Ranluxpp.load(kept)
    assert kept.read_text() == "precious"


@pytest.mark.parametrize("engine", ["clhep-ranlux", "clhep-ranluxpp"])
def test_the_text_after_a_clhep_state_is_kept_or_its_loss_is_reported(engine, tmp_path):
    trailer = b"RANDGAUSS CACHED_GAUSSIAN: Uvec 0.945509863 1072578973 3757483264\n"
    plain, path = Ranluxpp(7, engine=engine), tmp_path / "run.rndm"
    path.write_bytes(plain.dumps("clhep") + trailer)
    loaded = Ranluxpp.load(path)
    copies = [loaded, Ranluxpp.loads(path.read_bytes()), pickle.loads(pickle.dumps(loaded))]
    plain.fill(5)
    for each in copies:
        each.fill(5)
        each.save(path, "clhep")
        assert path.read_bytes() == each.dumps("clhep") == plain.dumps("clhep") + trailer
    for save in (loaded.dumps, lambda: loaded.save(path)):
        with pytest.warns(UserWarning, match="only the clhep format can hold: RANDGAUSS"):
            save()
    assert Ranluxpp.load(path).random_raw() == plain.random_raw()
    loaded.state = plain.state
    assert loaded.dumps("clhep") == plain.dumps("clhep")
