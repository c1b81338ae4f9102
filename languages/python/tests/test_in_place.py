"""Shuffles harm no data, and nothing takes much more memory than its result."""

import itertools
import signal
import tracemalloc
from collections import UserList
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from ranluxpp import Ranluxpp, default_rng
from ranluxpp._arguments import PIECE


@pytest.mark.parametrize("last_assignment", range(6))
def test_an_interruption_between_two_assignments_loses_no_item(last_assignment):
    assignments = itertools.count()

    class Interrupted(UserList):
        def __setitem__(self, place, item):
            super().__setitem__(place, item)
            if next(assignments) == last_assignment:
                raise KeyboardInterrupt

    items = Interrupted(range(20))
    with pytest.raises(KeyboardInterrupt):
        default_rng(1).shuffle(items)
    assert sorted(items) == list(range(20))


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="there is no timer")
@pytest.mark.parametrize("make", [list, np.array, np.ma.masked_array])
def test_a_signal_loses_no_item(make):
    items, rng = make(range(30_000)), default_rng(1)
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        for delay in np.linspace(0.001, 0.01, 10):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_REAL, delay)
                while True:
                    rng.shuffle(items)
            assert np.array_equal(np.sort(items), np.arange(30_000))
    finally:
        signal.signal(signal.SIGALRM, previous)


def test_a_long_list_is_shuffled_as_an_array_is():
    default_rng(1).shuffle(items := list(range(2 * PIECE + 2)))
    assert items == default_rng(1).permutation(len(items)).tolist()


@pytest.mark.parametrize("hard_mask", [False, True])
def test_a_mask_moves_with_its_items_or_the_array_is_refused(hard_mask):
    x = np.ma.masked_array(np.arange(20), np.arange(20) < 7, hard_mask=hard_mask)
    with pytest.raises(TypeError, match="not a MaskedArray"):
        default_rng(1).permuted(x, out=x)
    default_rng(1).shuffle(x)
    assert x.data.tolist() == default_rng(1).permutation(20).tolist()
    assert np.array_equal(x.mask, x.data < 7)


def test_a_subclass_makes_its_own_assignments():
    class Mirrored(np.ndarray):
        def __setitem__(self, index, value):
            super().__setitem__(index, value)
            mirror[index] = value

    x = np.arange(24).reshape(3, 8)
    expected, mirror = default_rng(1).permutation(x, axis=1), x.copy()
    default_rng(1).shuffle(x.view(Mirrored), axis=1)
    assert x.tolist() == mirror.tolist() == expected.tolist()


@pytest.mark.parametrize("shape", [(9,), (9, 1), (9, 4)])
@pytest.mark.parametrize("last", ["i4", "O"])
@pytest.mark.parametrize(
    "work",
    [
        lambda rng, x: rng.shuffle(x),
        lambda rng, x: rng.shuffle(x, axis=-1),
        lambda rng, x: rng.permuted(x, out=x),
        lambda rng, x: rng.permuted(x, axis=0, out=x),
    ],
)
def test_a_view_of_two_fields_leaves_the_third(shape, last, work):
    x = np.zeros(shape, [("a", "i2"), ("b", "i4"), (("title", "c"), last)])
    x["a"] = x["b"] = x["c"] = values = np.arange(x.size).reshape(shape)
    work(default_rng(1), x[["a", "c"]])
    work(default_rng(1), expected := values.copy())
    assert x["b"].tolist() == values.tolist()
    assert x["a"].tolist() == x["c"].tolist() == expected.tolist()


def test_the_gaps_within_nested_fields_stay():
    inner = np.dtype({"names": ["a"], "formats": ["u1"], "offsets": [1], "itemsize": 3})
    raw = np.arange(60, dtype=np.uint8).reshape(10, 6)
    expected = raw.copy()
    expected[:, 1::3] = default_rng(1).permutation(raw[:, 1::3])
    default_rng(1).shuffle(raw.view([("pair", inner, 2)]))
    assert raw.tolist() == expected.tolist()


@pytest.mark.parametrize("dtype", ["i1", "c16", "O", "M8[s]", "U30", "T"])
@pytest.mark.parametrize("axis", [None, 0, 1, -1])
def test_permuted_is_the_same_for_any_dtype_and_strides(dtype, axis):
    if dtype == "T" and not hasattr(np.dtypes, "StringDType"):
        pytest.skip("this NumPy has no StringDType")
    values = np.arange(60).reshape(3, 4, 5)
    scale = 10**16 if dtype == "T" else 1  # Long strings lie outside the array.
    expected = (default_rng(1).permuted(values, axis=axis) * scale).astype(dtype)
    x = np.empty((5, 8, 3), dtype).T[::-1, ::2]
    x[...] = (values * scale).astype(dtype)
    assert default_rng(1).permuted(x, axis=axis, out=x).tolist() == expected.tolist()


@pytest.mark.parametrize("dtype", [np.int64, np.uint16, np.float32, object])
def test_bounds_in_many_pieces_give_the_numbers_of_single_draws(dtype):
    low, high = np.array([[0], [1], [2]], dtype), np.arange(5, 5 + PIECE // 2).astype(dtype)[::-1]
    rng = default_rng(1)
    expected = [[rng.integers(first, end) for end in high] for first in low[:, 0]]
    assert default_rng(1).integers(low, high, dtype=np.int16).tolist() == expected


def test_a_bad_bound_in_the_last_piece_draws_nothing():
    rng = default_rng(1)
    with pytest.raises(ValueError, match="high <= 0"):
        rng.integers(np.arange(3 * PIECE)[::-1])
    assert rng.random() == default_rng(1).random()


@pytest.mark.parametrize(
    ("work", "results"),
    [
        (lambda rng, x: rng.shuffle(x), 0),
        (lambda rng, x: rng.shuffle(x, axis=1), 0),
        (lambda rng, x: rng.shuffle(x.reshape(-1)[::2]), 0),
        (lambda rng, x: rng.shuffle(np.ma.masked_array(x, x.view(bool))), 0),
        (lambda rng, x: rng.permuted(x, axis=0, out=x), 0),
        (lambda rng, x: rng.permuted(x.T, out=x.T), 0),
        (lambda rng, x: rng.random(out=x.view(np.float64).T), 0),
        (lambda rng, x: rng.permuted(x, axis=1), 1),
        (lambda rng, x: rng.permutation(x.reshape(-1)), 1),
        (lambda rng, x: rng.integers(x, 5, dtype=np.int8), 1),
        (lambda rng, x: rng.integers(x.view(bool), [5.0], dtype=np.int8), 1),
        (lambda rng, x: rng.integers(x[:, :1], x[0] + 5, dtype=np.int8), 1),
    ],
)
def test_there_is_no_temporary_copy(work, results, tmp_path):
    x = np.memmap(tmp_path / "data", np.int8, "w+", shape=(2000, 2000))
    rng, _ = default_rng(1), np.ma.nomask  # NumPy imports that module on its first use.
    tracemalloc.start()
    try:
        work(rng, x)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < (results + 0.5) * x.nbytes


def test_a_panic_releases_the_lock():
    bit_generator = Ranluxpp(1)
    with pytest.raises(BaseException, match="the parts differ in shape") as caught:
        bit_generator._locked_engine.shuffle([(np.zeros(2), 0, 8), (np.zeros(3), 0, 8)], 0, 1)
    assert caught.typename == "PanicException"
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(bit_generator.lock.acquire, blocking=False).result()
