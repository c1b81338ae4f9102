"""Lazy arrays, in this process and on a cluster of two worker processes."""

import os
import subprocess
import sys

import dask
import numpy as np
import pytest
from distributed import Client, LocalCluster
from expected import ALL_DTYPES, fields

from ranluxpp import Ranluxpp, dask_array, default_rng


@pytest.mark.parametrize(
    ("size", "chunks"),
    [
        (1000, "auto"),
        (1000, 77),
        (10, ((3, 0, 7),)),
        ((30, 40), (7, -1)),
        ((30, 40), (-1, 1)),
        ((30, 40), (7, 13)),
        ((6, 7, 8), (4, 3, -1)),
        ((6, 7, 8), (4, -1, 5)),
        ((6, 1, 8), (1, 1, 3)),
        ((0, 4), 2),
        ((), ()),
    ],
    ids=str,
)
@pytest.mark.parametrize("dtype", ALL_DTYPES)
@pytest.mark.parametrize("engine", ["ranluxpp", "james", "ranlxd"])
def test_a_lazy_array_is_a_fill(engine, dtype, size, chunks):
    lazy, eager = Ranluxpp(1, engine=engine), Ranluxpp(1, engine=engine)
    assert lazy.fill(5, dtype).tolist() == eager.fill(5, dtype).tolist()
    array, expected = dask_array(lazy, size, dtype, chunks=chunks), eager.fill(size, dtype)
    assert lazy.state == eager.state
    computed = array.compute(scheduler="synchronous")
    assert array.dtype == computed.dtype == dtype
    assert np.array_equal(computed, expected)


@pytest.mark.parametrize("distribution", ["open", "normal", "exponential"])
@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize("engine", ["ranluxpp", "james", "ranlxd", "gsl-ranlxd2"])
def test_a_lazy_array_has_a_distribution(engine, dtype, distribution):
    lazy, eager = Ranluxpp(1, engine=engine), Ranluxpp(1, engine=engine)
    array = dask_array(lazy, (30, 40), dtype, distribution=distribution, chunks=(7, 13))
    expected = eager.fill((30, 40), dtype, distribution=distribution)
    assert lazy.state == eager.state
    assert np.array_equal(array.compute(scheduler="synchronous"), expected)


@pytest.mark.parametrize(
    ("distribution", "draw"),
    [
        (("poisson", 30), lambda rng, size: rng.poisson(30, size)),
        (("binomial", 40, 0.3), lambda rng, size: rng.binomial(40, 0.3, size)),
        (("gamma", 0.7), lambda rng, size: rng.standard_gamma(0.7, size)),
        (
            ("choice", np.array([2.0, 0, 6])),
            lambda rng, size: rng.choice(3, size, p=[0.25, 0, 0.75]),
        ),
        (("integers", -3, 2**40), lambda rng, size: rng.integers(-3, 2**40, size)),
    ],
)
@pytest.mark.parametrize("engine", ["ranluxpp", "james"])
def test_a_lazy_array_has_parameters(engine, distribution, draw):
    lazy, eager = default_rng(1, engine=engine), default_rng(1, engine=engine)
    array = dask_array(lazy, (30, 40), distribution=distribution, chunks=(7, 13))
    expected = draw(eager, (30, 40))
    assert (array.dtype, lazy.random()) == (expected.dtype, eager.random())
    assert np.array_equal(array.compute(scheduler="synchronous"), expected)


def test_a_lazy_array_keeps_its_own_weights():
    weights = np.array([0.0, 1.0])
    ones = dask_array(Ranluxpp(1), 5, distribution=("choice", weights))
    weights[:] = 1, 0
    zeros = dask_array(Ranluxpp(1), 5, distribution=("choice", weights))
    assert (ones - zeros).compute().tolist() == [1] * 5


def test_only_the_chunks_in_use_are_made():
    array = dask_array(Ranluxpp(1), (10**8, 9), np.uint64, chunks=(10**5, 9))
    assert array[-1].compute().tolist() == fields(1, 64, 9, 10**8 - 1)


def test_arrays_share_a_name_only_if_they_are_the_same():
    def name(seed=1, size=20, dtype=float, chunks=5):
        return dask_array(Ranluxpp(seed), size, dtype, chunks=chunks).name

    assert len({name(), name(), name(2), name(size=25), name(dtype="f4"), name(chunks=4)}) == 5


def test_refusals_draw_nothing():
    bit_generator = Ranluxpp(0, engine="clhep-ranluxpp")
    with pytest.raises(ValueError, match="pass over zeros"):
        dask_array(bit_generator, 10)
    with pytest.raises(ValueError, match="pass over zeros"):
        dask_array(bit_generator, 10, distribution=("poisson", 1))
    with pytest.raises(ValueError, match="the mean is -1"):
        dask_array(bit_generator, 10, distribution=("poisson", -1))
    with pytest.raises(ValueError, match="number of elements"):
        dask_array(bit_generator, (2**40, 2**40), np.uint64)
    with pytest.raises(ValueError, match="Chunks"):
        dask_array(bit_generator, 10, np.uint64, chunks=((3, 3),))
    with pytest.raises(ValueError, match="distribution must be one of"):
        dask_array(bit_generator, 10, distribution="gauss")
    with pytest.raises(TypeError, match="normal numbers are float64 or float32"):
        dask_array(bit_generator, 10, np.uint64, distribution="normal")
    with pytest.raises(TypeError, match="must be a Ranluxpp"):
        dask_array(1, 10)
    assert bit_generator.state == Ranluxpp(0, engine="clhep-ranluxpp").state


def test_dask_is_optional():
    script = """if True:
        import sys
        sys.modules["dask"] = None
        import ranluxpp
        ranluxpp.dask_array(ranluxpp.Ranluxpp(1), 10)
    """
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "ImportError: dask_array needs Dask" in run.stderr


@pytest.fixture
def client():
    settings = {
        "distributed.scheduler.http.routes": [],
        "distributed.worker.http.routes": [],
        "distributed.comm.timeouts.connect": "300s",
        "distributed.comm.timeouts.tcp": "300s",
    }
    with (
        dask.config.set(settings),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            processes=True,
            host="127.0.0.1",
            dashboard_address=None,
            # Even without a dashboard the scheduler opens an HTTP port, by default a fixed one.
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        Client(cluster) as client,
    ):
        yield client


def test_a_cluster_gives_the_same_values_on_one_worker_and_on_two(client):
    processes = client.run(os.getpid)
    assert len({os.getpid(), *processes.values()}) == 3
    expected = Ranluxpp(1, key=3).fill((600, 500))
    both = list(processes)
    for workers, chunks in [(both, (70, 500)), (both, (250, 99)), (both[:1], (301, 200))]:
        array = dask_array(Ranluxpp(1, key=3), expected.shape, chunks=chunks)
        held = client.persist(array, workers=workers)
        assert np.array_equal(held.compute(), expected)
        makers = client.who_has(client.futures_of(held)).values()
        assert {worker for holders in makers for worker in holders} >= set(workers)


def test_a_generator_of_default_rng_moves_past_the_array():
    rng, expected = default_rng(1), default_rng(1).standard_normal(101)
    lazy = dask_array(rng, 100, distribution="normal", chunks=30)
    assert [*lazy.compute(), rng.standard_normal()] == expected.tolist()
