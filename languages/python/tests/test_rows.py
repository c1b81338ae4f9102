"""`children`: an array of generators, with a stream for each row."""

import copy
import pickle
import struct
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from expected import MODULUS, MULTIPLIER, keyed_index

from ranluxpp import Children, default_rng

EVENTS = np.array([[17, 0, 2**64 - 1], [4, 17, 3 * 10**9]], np.uint64)
CALLS = [
    ("random", (), {}),
    ("standard_normal", (), {}),
    ("standard_normal", (), {"dtype": np.float32}),
    ("standard_exponential", (), {"dtype": np.float32}),
    ("standard_gamma", (0.4,), {}),
    ("standard_gamma", (2,), {"dtype": np.float32}),
    ("standard_cauchy", (), {}),
    ("uniform", (-1, 3.3), {}),
    ("normal", (0.1, 2.7), {}),
    ("lognormal", (0.1, 2.7), {}),
    ("exponential", (0.3,), {}),
    ("gamma", (2.5, 0.3), {}),
    ("chisquare", (3,), {}),
    ("poisson", (30,), {}),
    ("binomial", (40, 0.3), {}),
    ("integers", (-5, 100), {"dtype": np.int8}),
    ("integers", (2**18,), {}),
    ("integers", (2**64,), {"dtype": np.uint64}),
    ("integers", (2,), {"dtype": bool}),
    ("multinomial", (20, [0.2, 0.3, 0.5]), {}),
    ("multivariate_normal", ([1, 2], [[2, 1], [1, 2]]), {}),
    ("choice", (list("abcde"),), {}),
    ("choice", (np.arange(12).reshape(3, 4),), {"axis": 1, "p": [0.1, 0.2, 0.3, 0.4]}),
    ("choice", (50,), {"replace": False}),
    ("choice", (10**6,), {"replace": False}),
    ("choice", (40,), {"replace": False, "p": np.arange(40) / 780}),
]


def one_by_one(events, **options):
    return [default_rng(1, key=(3, int(event)), **options) for event in np.ravel(events)]


@pytest.mark.parametrize("events", [EVENTS, EVENTS[0, 0], np.arange(70)[::-1] ** 3], ids=np.shape)
@pytest.mark.parametrize("engine", ["ranluxpp", "root-ranluxpp"])
def test_each_row_gets_what_its_own_generator_gives(engine, events):
    rows = default_rng(1, engine=engine).children(3, events)
    singles = one_by_one(events, engine=engine)
    assert rows.shape == events.shape
    for size in None, 1, (2, 13), 0:
        for name, parameters, options in CALLS:
            found = np.asarray(getattr(rows, name)(*parameters, size=size, **options))
            own = np.array(
                [getattr(rng, name)(*parameters, size=size, **options) for rng in singles]
            )
            assert found.shape == rows.shape + own.shape[1:], name
            assert found.ravel().tolist() == own.ravel().tolist(), name
            assert found.dtype == options.get("dtype", own.dtype), name


@pytest.mark.parametrize(
    ("name", "others"),
    [
        *((name, ()) for name in ("normal", "poisson", "standard_gamma", "chisquare", "integers")),
        ("binomial", (0.3,)),
        ("multinomial", ([0.3, 0.7],)),
    ],
)
def test_parameters_broadcast_against_the_result(name, others):
    values = np.array([[1, 2**30, 70], [5, 9, 2**18]])
    rows, singles = default_rng(1).children(3, EVENTS), one_by_one(EVENTS)
    for given, size in (values, None), (values[0], None), (values[..., None], 4), (values[0], 3):
        found = getattr(rows, name)(given, *others, size=size)
        each = np.broadcast_to(given, rows.shape + ((size,) if size else ()))
        each = each.reshape(6, *each.shape[2:])
        own = [getattr(rng, name)(value, *others) for rng, value in zip(singles, each, strict=True)]
        assert found.ravel().tolist() == np.ravel(own).tolist()


def test_out_has_the_rows_first():
    out = np.empty((4, 3, 2)).T
    assert default_rng(1).children(3, EVENTS).standard_normal(out=out) is out
    assert np.array_equal(out, default_rng(1).children(3, EVENTS).standard_normal(4))


@pytest.mark.parametrize(
    ("draw", "error", "message"),
    [
        (lambda rows: rows.random(dtype=np.float32), TypeError, "no uniform float32"),
        (lambda rows: rows.random(5, np.float32), TypeError, "no uniform float32"),
        (lambda rows: rows.poisson([1, 1, -1]), ValueError, "the mean at index 2"),
        (lambda rows: rows.integers([1, 1, 0]), ValueError, "high <= 0"),
        (lambda rows: rows.normal(np.ones((4, 2, 3))), ValueError, "not compatible"),
        (lambda rows: rows.random(out=np.empty((3, 2))), ValueError, "out has shape"),
        (lambda rows: rows[[0, 1, 0]], ValueError, "selects a row twice"),
        (lambda rows: rows[1][[2, -1]], ValueError, "selects a row twice"),
        (lambda rows: rows[2], IndexError, "out of bounds"),
        (lambda rows: Children(), TypeError, "come from"),
    ],
)
def test_a_refusal_draws_nothing(draw, error, message):
    rows = default_rng(1).children(3, EVENTS)
    with pytest.raises(error, match=message):
        draw(rows)
    assert rows.random().ravel().tolist() == [rng.random() for rng in one_by_one(EVENTS)]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"engine": "clhep-ranluxpp"}, "no compact form"),
        ({"luxury": 389}, "no compact form at this luxury"),
        ({"engine": "james"}, "no keyed streams"),
    ],
)
def test_an_engine_without_a_compact_form_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        default_rng(1, **options).children([1, 2])


@pytest.mark.parametrize(
    "keys",
    [
        *(np.array([5, 0, 100], code) for code in [*"bBhHiIqQ", ">i4", object]),
        [5, 2**63, 2**64 - 1],
        (5, np.uint64(2**64 - 1), np.int8(1)),
        range(3),
        pd.Series([5, 2**64 - 1], index=[1, 0], dtype="uint64"),
        pd.Series([5, 2**62 + 1], dtype="Int64"),
        [],
    ],
    ids=repr,
)
def test_keys_are_any_integers(keys):
    expected = [default_rng(1, key=(3, int(key))).normal() for key in keys]
    assert default_rng(1).children(3, keys).normal().tolist() == expected


@pytest.mark.parametrize("bits", [9, 32, 64])
def test_many_rows_give_what_few_do(bits):
    """Many are started from tables of powers."""
    choose = np.random.default_rng(1).integers
    runs, events = choose(355_100, 355_200, 30_000), choose(2**bits, size=30_000, dtype=np.uint64)
    events[::7] >>= np.uint64(bits // 2)
    found = default_rng(1).children(runs, events).random()[::50]
    keys = zip(runs[::50], events[::50], strict=True)
    assert found.tolist() == [default_rng(1, key=key).random() for key in keys]


def test_keys_broadcast_and_follow_those_of_the_parent():
    parent = default_rng([5, 6], key=9)
    parent.normal()
    found = parent.children([[1], [2]], 7, [0, 1, 0]).normal()
    assert found.tolist() == [[parent.child(a, 7, b).normal() for b in (0, 1, 0)] for a in (1, 2)]


@pytest.mark.parametrize(
    ("keys", "error", "message"),
    [
        ((3, np.array([1, 2, -4])), ValueError, "key 1 of row 2 .* -4"),
        (([[0], [-1]], [1, 2]), ValueError, r"key 0 of row \(1, 0\)"),
        ((np.array([1, 2.5]),), TypeError, "key 0 of row 1 .* 2.5"),
        (([1, 2.5],), TypeError, "key 0 of row 1 .* 2.5"),
        ((np.array([1.0, 2.0]),), TypeError, "row 0 .* float64"),
        (([1, 2**64],), ValueError, "row 1"),
        (([2**63, -1],), ValueError, "row 1"),
        ((pd.Series([1, None], dtype="Int64"),), TypeError, "row 1"),
        ((np.ma.masked_array([1, 2], [False, True]),), TypeError, "row 1"),
        ((np.array([True, False]),), TypeError, "bool"),
        (("muon",), TypeError, "muon"),
        ((*[2**63] * 4, [0, 2**63]), ValueError, "row 1 does not fit"),
        (([1, 2], [1, 2, 3]), ValueError, "broadcast"),
        ((), TypeError, "at least one key"),
    ],
)
def test_a_bad_key_names_its_row(keys, error, message):
    rng = default_rng(1)
    with pytest.raises(error, match=message):
        rng.children(*keys)
    assert rng.bit_generator.state == default_rng(1).bit_generator.state


def test_children_count_as_child_does():
    rng = default_rng(1)
    rng.spawn(2)
    with pytest.raises(ValueError, match="spawn has handed out the key 1 "):
        rng.children([7, 1], 5)
    rng.children([9, 3], 0)
    rng.spawn(1)
    with pytest.raises(ValueError, match="child has been given the key 3 "):
        rng.spawn(1)
    with pytest.raises(ValueError, match="jumped"):
        default_rng(rng.bit_generator.jumped()).children([5])


@pytest.mark.parametrize(
    "select",
    [
        lambda array: array[EVENTS > 10],
        lambda array: array[1],
        lambda array: array[1, 2],
        lambda array: array[::-1, None, 1:],
        lambda array: array[:, [2, 0]][1],
        lambda array: array[EVENTS > 10][[3, 0]],
        lambda array: array[EVENTS == 1],
        lambda array: list(array)[1],
    ],
)
def test_a_selection_advances_its_rows_in_the_whole_array(select):
    rows, expected = (default_rng(1).children(3, EVENTS) for _ in range(2))
    first, second, third = np.moveaxis(expected.normal(size=3), -1, 0)
    selection = select(rows)
    assert np.array_equal(selection.normal(), select(first))
    is_selected = np.isin(np.arange(6), select(np.arange(6).reshape(2, 3))).reshape(2, 3)
    assert np.array_equal(rows.normal(), np.where(is_selected, second, first))
    assert np.array_equal(selection.normal(), select(third))


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda rows: pickle.loads(pickle.dumps(rows))]
)
@pytest.mark.parametrize("index", [..., (0, 1), EVENTS > 10, EVENTS == 1])
def test_a_copy_goes_on_by_itself(duplicate, index):
    rows = default_rng(1, engine="root-ranluxpp").children(3, EVENTS)
    rows.normal(size=5)
    for original in rows, rows[index]:
        assert np.array_equal(duplicate(original).normal(size=20), original.normal(size=20))


def test_the_stored_form_is_the_little_endian_struct():
    block = pow(MULTIPLIER, (keyed_index(1, 3, 17) << 96) + 1, MODULUS).to_bytes(72, "little")
    stored = block + struct.pack("<II", 2, 0)
    by_hand = b"cranluxpp._children\n_unpickle\n(C\x50" + stored + b"(K\x01ttR."
    assert pickle.loads(by_hand).random()[0] == default_rng(1, key=(3, 17)).random(3)[2]
    rows = default_rng(1).children(3, [17])
    rows.random(2)
    assert stored in pickle.dumps(rows)
    with pytest.raises(ValueError, match="overwritten"):
        pickle.loads(by_hand.replace(stored, bytes(80))).random()


def test_a_row_takes_80_bytes():
    rng, events = default_rng(1), np.arange(100_000)
    tracemalloc.start()
    rows = rng.children(3, events)
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert held // len(rows) == 80


def test_threads_that_share_rows_lose_no_number():
    rows, expected = (default_rng(1).children(np.arange(5000)) for _ in range(2))
    draws = [rows.random, lambda size: rows[::-1].random(size)[::-1]] * 30
    with ThreadPoolExecutor(4) as pool:
        drawn = np.hstack(list(pool.map(lambda draw: draw(7), draws)))
    assert np.array_equal(np.sort(drawn), np.sort(expected.random(7 * len(draws))))
