"""The bulk method."""

import os
import subprocess
import sys
import threading

import numpy as np
import pytest
from expected import ALL_DTYPES, doubles, fields

from ranluxpp import Ranluxpp


def test_each_dtype_is_the_papers():
    assert Ranluxpp(1).fill(1000).tolist() == doubles(1, 1000)
    assert (Ranluxpp(1).fill(1000, "f4") * 2**24).tolist() == fields(1, 24, 1000)
    assert Ranluxpp(1).fill(1000, np.ulonglong).tolist() == fields(1, 64, 1000)
    assert Ranluxpp(1).fill(1000, np.uint8).tolist() == fields(1, 8, 1000)


@pytest.mark.parametrize("size", [0, 5, np.int32(5), (), (2, 0), [2, 3, 4], np.array([2, 3])])
def test_shapes(size):
    numbers = Ranluxpp(1).fill(size)
    assert numbers.shape == np.empty(size).shape
    assert numbers.ravel().tolist() == doubles(1, numbers.size)


def test_fills_and_generators_share_one_stream():
    bit_generator = Ranluxpp(1)
    rng = np.random.Generator(bit_generator)
    drawn = [*rng.random(7), *bit_generator.fill(1500), *rng.random(1500), *bit_generator.fill(3)]
    assert drawn == doubles(1, len(drawn))


@pytest.mark.parametrize("dtype", ALL_DTYPES)
@pytest.mark.parametrize(
    "view",
    [np.s_[...], np.s_[1:3], np.s_[::2, 1:4], np.s_[::-1], np.s_[:, 2], np.s_[1, 2, ...]],
    ids=str,
)
@pytest.mark.parametrize("order", "CF")
def test_out_is_filled_in_index_order_and_nothing_around_it(order, view, dtype):
    whole, expected = np.zeros((6, 5), dtype, order), np.zeros((6, 5), dtype)
    out = whole[view]
    assert Ranluxpp(1).fill(out=out) is out
    expected[view] = Ranluxpp(1).fill(out.shape, dtype)
    assert np.array_equal(whole, expected)


def test_unaligned_and_mapped_arrays(tmp_path):
    unaligned = np.zeros(81, np.uint8)[1:].view(np.float64)
    assert not unaligned.flags.aligned
    assert Ranluxpp(1).fill(out=unaligned).tolist() == doubles(1, 10)
    Ranluxpp(1).fill(out=np.memmap(tmp_path / "map", np.float64, "w+", shape=10)).flush()
    assert np.fromfile(tmp_path / "map").tolist() == doubles(1, 10)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({}, TypeError, "size or out"),
        ({"size": -1}, ValueError, "size"),
        ({"size": 1e3}, TypeError, "size"),
        ({"size": 2**62}, ValueError, "too big"),
        ({"size": 3, "dtype": np.int64}, TypeError, "not int64"),
        ({"size": 3, "threads": 0}, ValueError, "threads"),
        ({"out": [0.0]}, TypeError, "NumPy array"),
        ({"out": np.zeros(3, np.float16)}, TypeError, "not float16"),
        ({"out": np.zeros(3, np.dtype(float).newbyteorder())}, TypeError, "byte order"),
        ({"out": np.zeros(3), "dtype": np.float32}, TypeError, "out holds float64"),
        ({"out": np.zeros(3), "size": 4}, ValueError, "shape"),
        ({"out": np.frombuffer(bytes(24))}, ValueError, "read-only"),
        ({"out": np.frombuffer(bytes(48))[::2]}, ValueError, "read-only"),
    ],
)
def test_a_refused_fill_draws_nothing(arguments, error, message):
    bit_generator = Ranluxpp(1)
    with pytest.raises(error, match=message):
        bit_generator.fill(**arguments)
    assert bit_generator.state == Ranluxpp(1).state


@pytest.mark.parametrize("dtype", ALL_DTYPES)
@pytest.mark.parametrize("engine", ["ranluxpp", "james", "ranlxd"])
def test_threads_change_neither_numbers_nor_position(engine, dtype):
    size = 17_000_011 // np.dtype(dtype).itemsize
    serial, parallel = Ranluxpp(1, engine=engine), Ranluxpp(1, engine=engine)
    for threads in (2, 3, 10**6):
        assert np.array_equal(parallel.fill(size, dtype, threads=threads), serial.fill(size, dtype))
        assert parallel.state == serial.state


def test_other_threads_run_during_a_fill():
    out, bit_generator = np.ones(2_000_000), Ranluxpp(1)
    ends, seen_half_done = out[:: len(out) - 1], threading.Event()

    def fill_until_seen():
        for _ in range(2000):
            ends[:] = 1
            bit_generator.fill(out=out)
            if seen_half_done.is_set():
                return

    thread = threading.Thread(target=fill_until_seen)
    thread.start()
    while thread.is_alive():
        first, last = ends.tolist()  # One step for the GIL.
        if first < 1 == last:
            seen_half_done.set()
    assert seen_half_done.is_set()


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_threads_work_after_a_fork():
    script = """if True:
        import os, signal, ranluxpp
        before = ranluxpp.Ranluxpp(1).fill(2**21, threads=2)
        if os.fork() == 0:
            signal.alarm(120)
            os._exit(int((ranluxpp.Ranluxpp(1).fill(2**21, threads=2) != before).any()))
        raise SystemExit(os.waitstatus_to_exitcode(os.wait()[1]))
    """
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("dtype", ALL_DTYPES)
def test_an_array_in_place_of_the_size_gets_a_hint(dtype):
    for array in (np.zeros(1000, dtype), np.zeros((2, 2), dtype)):
        with pytest.raises(TypeError, match=r"fill\(out=array\)"):
            Ranluxpp(1).fill(array)
    assert Ranluxpp(1).fill(np.array([2, 3]), dtype).shape == (2, 3)


@pytest.mark.parametrize("distribution", ["open", "normal", "exponential"])
@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_a_distribution_depends_on_neither_threads_nor_strides(dtype, distribution):
    count = 2**24 // np.dtype(dtype).itemsize
    expected = Ranluxpp(1).fill(count, dtype, distribution=distribution)
    threaded = Ranluxpp(1).fill(count, dtype, distribution=distribution, threads=2)
    assert np.array_equal(threaded, expected)
    strided = Ranluxpp(1).fill(out=np.empty(200, dtype)[::2], distribution=distribution)
    assert np.array_equal(strided, expected[:100])
