"""What NumPy, SciPy, Numba and C callers expect of a bit generator."""

import ctypes
import threading
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest
from expected import doubles, fields
from numpy.random import Generator, RandomState
from scipy import stats

import ranluxpp
from ranluxpp import Ranluxpp

DISTRIBUTIONS = {
    "beta": (2, 3),
    "binomial": (100, 0.3),
    "chisquare": (3,),
    "choice": (10,),
    "dirichlet": ([1, 2, 3],),
    "exponential": (),
    "f": (5, 20),
    "gamma": (2,),
    "geometric": (0.3,),
    "gumbel": (),
    "hypergeometric": (30, 20, 15),
    "integers": (1000,),
    "laplace": (),
    "logistic": (),
    "lognormal": (),
    "logseries": (0.6,),
    "multinomial": (20, [0.2, 0.8]),
    "multivariate_hypergeometric": ([5, 10, 15], 8),
    "multivariate_normal": ([0, 1], [[1, 0.5], [0.5, 2]]),
    "negative_binomial": (5, 0.4),
    "noncentral_chisquare": (3, 2),
    "noncentral_f": (3, 20, 2),
    "normal": (),
    "pareto": (3,),
    "poisson": (40,),
    "power": (3,),
    "random": (),
    "rayleigh": (),
    "standard_cauchy": (),
    "standard_exponential": (),
    "standard_gamma": (0.5,),
    "standard_normal": (),
    "standard_t": (5,),
    "triangular": (0, 1, 3),
    "uniform": (),
    "vonmises": (0, 2),
    "wald": (1, 2),
    "weibull": (2,),
    "zipf": (3,),
}


@pytest.mark.parametrize("name", DISTRIBUTIONS)
@pytest.mark.parametrize("engine", ["ranluxpp", "james", "std-ranlux48"])
def test_distribution_agrees_with_pcg64(engine, name):
    def sample(rng):
        return getattr(rng, name)(*DISTRIBUTIONS[name], size=5000).reshape(5000, -1)[:, 0]

    ours, theirs = sample(Generator(Ranluxpp(1, engine=engine))), sample(np.random.default_rng(1))
    assert stats.ks_2samp(ours, theirs, method="asymp").pvalue > 1e-6


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_default_rng_has_numpys_distributions_and_inherits_their_numbers(name):
    def sample(rng):
        return getattr(rng, name)(*DISTRIBUTIONS[name], size=5000).reshape(5000, -1)[:, -1]

    ours, plain = sample(ranluxpp.default_rng(1)), sample(Generator(Ranluxpp(1)))
    if getattr(ranluxpp.Generator, name) is getattr(Generator, name):
        assert np.array_equal(ours, plain)
    else:
        assert stats.ks_2samp(ours, plain, method="asymp").pvalue > 1e-6


def test_the_inherited_bytes_come_from_our_integers():
    expected = ranluxpp.default_rng(1).integers(2**32, size=5, dtype=np.uint32).astype("<u4")
    assert ranluxpp.default_rng(1).bytes(20) == expected.tobytes()


def test_shuffles_and_bytes():
    shuffled = Generator(Ranluxpp(1)).permutation(100).tolist()
    assert shuffled != sorted(shuffled) == list(range(100))
    assert Generator(Ranluxpp(1)).bytes(100) == Ranluxpp(1).fill(100, np.uint8).tobytes()


@pytest.mark.parametrize("dtype", [np.uint32, np.uint64])
@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_every_bit_of_an_integer_is_filled(engine, dtype):
    rng = Generator(Ranluxpp(1, engine=engine))
    words = rng.integers(np.iinfo(dtype).max, size=4000, dtype=dtype, endpoint=True)
    share_of_ones = np.unpackbits(words.view(np.uint8)).reshape(len(words), -1).mean(axis=0)
    assert np.abs(share_of_ones - 0.5).max() < 0.05  # Six standard deviations.


def test_random_raw():
    bit_generator, expected = Ranluxpp(1), fields(1, 64, 15)
    assert isinstance(bit_generator, np.random.BitGenerator)
    first = bit_generator.random_raw()
    assert (type(first), first) == (int, expected[0])
    assert bit_generator.random_raw((2, 3)).tolist() == [expected[1:4], expected[4:7]]
    assert bit_generator.random_raw(output=False) is None
    assert bit_generator.random_raw((2, 3), output=False) is None
    assert bit_generator.random_raw() == expected[14]


@pytest.mark.parametrize("name", ["ctypes", "cffi"])
def test_foreign_interface(name):
    bit_generator = Ranluxpp(1)
    interface, (first, second, third) = getattr(bit_generator, name), fields(1, 64, 3)
    assert interface.next_uint64(interface.state) == first
    assert interface.next_uint32(interface.state) == second % 2**32
    assert interface.next_uint32(interface.state) == second >> 32
    assert bit_generator.random_raw() == third
    bit_generator.state = Ranluxpp(2).state
    assert interface.next_double(interface.state) == doubles(2, 1)[0]


@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_numpys_single_draws_mix_with_fills_and_states(engine):
    called, filled = Ranluxpp(1, engine=engine), Ranluxpp(1, engine=engine)
    interface, choices = called.ctypes, np.random.default_rng(1)
    draws = [
        (interface.next_double, lambda n: filled.fill(n)),
        (interface.next_uint64, lambda n: filled.fill(8 * n, np.uint8).view("<u8")),
        (interface.next_uint32, lambda n: filled.fill(4 * n, np.uint8).view("<u4")),
        (lambda _: called.fill(1, np.float32).item(), lambda n: filled.fill(n, np.float32)),
    ]
    for step in range(300):
        (single, bulk), count = draws[choices.integers(4)], choices.choice([1, 2, 13, 150])
        assert [single(interface.state) for _ in range(count)] == bulk(count).tolist()
        if step % 50 == 0:
            assert called.state == filled.state


@pytest.mark.parametrize("engine", ranluxpp.engines())
def test_long_runs_of_doubles_end_where_fills_do(engine):
    called, filled = Ranluxpp(1, engine=engine), Ranluxpp(1, engine=engine)
    rng = Generator(called)
    for step, count in enumerate(range(20_000, 30_000, 251)):
        assert np.array_equal(rng.random(count), filled.fill(count))
        if step % 3 == 0:
            assert called.state == filled.state
        elif step % 3 == 1:
            assert rng.bytes(4) == filled.fill(4, np.uint8).tobytes()


def test_the_capsule_holds_numpys_struct():
    class Bitgen(ctypes.Structure):
        _fields_ = [("state", ctypes.c_void_p)] + [
            (name, ctypes.CFUNCTYPE(result, ctypes.c_void_p))
            for name, result in [
                ("next_uint64", ctypes.c_uint64),
                ("next_uint32", ctypes.c_uint32),
                ("next_double", ctypes.c_double),
                ("next_raw", ctypes.c_uint64),
            ]
        ]

    prototype = ctypes.PYFUNCTYPE(ctypes.POINTER(Bitgen), ctypes.py_object, ctypes.c_char_p)
    pointer_of = prototype(("PyCapsule_GetPointer", ctypes.pythonapi))
    bit_generator = Ranluxpp(0, engine="std-ranlux48").advance(9999)
    bitgen = pointer_of(bit_generator.capsule, b"BitGenerator").contents
    assert bitgen.state == bit_generator.ctypes.state_address
    assert bitgen.next_raw(bitgen.state) == 249142670248501  # From the C++ standard.


@pytest.mark.parametrize("draw", [lambda bg: bg.fill(1), lambda bg: Generator(bg).random()])
def test_draws_wait_for_the_lock(draw):
    bit_generator = Ranluxpp(1)
    thread = threading.Thread(target=draw, args=[bit_generator])
    with bit_generator.lock:
        thread.start()
        thread.join(0.1)
        assert bit_generator.state == Ranluxpp(1).state
    thread.join()
    assert bit_generator.fill(1).item() == doubles(1, 2)[1]


def test_threads_that_share_a_generator_lose_no_number():
    bit_generator = Ranluxpp(1)
    draws = [Generator(bit_generator).random, bit_generator.fill] * 50
    with ThreadPoolExecutor(4) as pool:
        drawn = np.concatenate(list(pool.map(lambda draw: draw(10_007), draws)))
    assert np.array_equal(np.sort(drawn), np.sort(Ranluxpp(1).fill(len(drawn))))


def test_random_state():
    legacy = RandomState(Ranluxpp(1))
    assert legacy.random_sample(20).tolist() == doubles(1, 20)
    legacy.standard_normal()  # It keeps the second of the pair.
    saved, expected = legacy.get_state(legacy=False), legacy.standard_normal(5).tolist()
    legacy.set_state(saved)
    assert legacy.standard_normal(5).tolist() == expected


def test_default_rng():
    assert np.random.default_rng(Ranluxpp(3)).random(2).tolist() == doubles(3, 2)


def test_scipy_draws_from_the_stream():
    assert stats.uniform.rvs(size=5, random_state=Generator(Ranluxpp(1))).tolist() == doubles(1, 5)

    def interval(rng):
        return stats.bootstrap([np.arange(20)], np.mean, n_resamples=99, rng=rng).standard_error

    assert interval(Generator(Ranluxpp(1))) == interval(Ranluxpp(1)) != interval(Ranluxpp(2))


def test_scipy_spawns_keyed_children():
    parent = Ranluxpp(1, engine="root-ranluxpp")
    for key in range(2):
        sampler = stats.qmc.LatinHypercube(2, rng=Generator(parent))
        assert sampler.rng.bit_generator.state == Ranluxpp(1, engine="root-ranluxpp", key=key).state
        points = sampler.random(4)
        assert np.array_equal(sampler.reset().random(4), points)


def test_numba():
    @numba.njit
    def draw(rng):
        return rng.random(), rng.standard_normal(), rng.random(dtype=np.float32), rng.random()

    compiled, plain = Generator(Ranluxpp(1)), Generator(Ranluxpp(1))
    assert [draw(compiled) for _ in range(50)] == [draw.py_func(plain) for _ in range(50)]
    assert compiled.bit_generator.state == plain.bit_generator.state
