"""`default_rng`: its numbers, its arguments beside NumPy's, and its place among NumPy's tools."""

import copy
import pickle
import random
import warnings
from collections import Counter, deque

import numba
import numpy as np
import pytest
from expected import DATA
from scipy import stats

import ranluxpp
from ranluxpp import Ranluxpp, default_rng

# reference/check_distributions.py describes this file. Python cannot be given a bare fraction.
KNOWN_ANSWERS = [
    line
    for line in (DATA / "distributions.txt").read_text().splitlines()
    if not line.split()[1].startswith(("fraction", "none"))
]
INTEGER_TYPES = [bool, np.bool_, int, *"bBhHiIlLqQ"]


def ways_to_draw(what, most, count):
    name, dtype = what.removesuffix("-f32"), np.float32 if what.endswith("-f32") else np.float64
    if what == "integer":
        arguments = {"dtype": np.uint64, "endpoint": True}
        yield lambda rng: rng.integers(most, size=count, **arguments)
        yield lambda rng: [int(rng.integers(most, **arguments)) for _ in range(count)]
        yield lambda rng: rng.integers([most] * count, **arguments)
    elif what == "shuffle":
        yield lambda rng: rng.permutation(count)
        yield lambda rng: rng.permutation(range(count))
        yield lambda rng: rng.permuted(np.arange(count), axis=0)
        yield lambda rng: shuffled(rng, list(range(count)))
    elif what.startswith(("poisson", "binomial", "gamma", "choice")):
        yield from ways_with_parameters(*what.split("-"), most=most, count=count)
    else:
        yield lambda rng: rng.bit_generator.fill(count, dtype, distribution=name)
        if name != "open":
            method = getattr(ranluxpp.Generator, f"standard_{name}")
            yield lambda rng: method(rng, count, dtype)
            yield lambda rng: [method(rng, dtype=dtype) for _ in range(count)]


def ways_with_parameters(name, n=None, *, most, count):
    if name == "choice":
        weights = [most >> 4 * (i % 16) & 15 for i in range(int(n))]
        p = np.divide(weights, sum(weights))
        yield lambda rng: rng.bit_generator.fill(count, distribution=(name, weights))
        yield lambda rng: rng.choice(len(p), count, p=p)
        yield lambda rng: [rng.choice(len(p), p=p) for _ in range(count)]
        return
    parameter = np.uint64(most).view(float).item()
    trials = () if n is None else (int(n),)
    yield lambda rng: rng.bit_generator.fill(count, distribution=(name, *trials, parameter))
    # NumPy's rules refuse a shape of -0.0.
    method, parameters = getattr(ranluxpp.Generator, name), (*trials, abs(parameter))
    yield lambda rng: method(rng, *parameters, size=count)
    yield lambda rng: method(rng, *([each] * count for each in parameters))
    yield lambda rng: [method(rng, *parameters) for _ in range(count)]


def shuffled(rng, items, axis=0):
    rng.shuffle(items, axis)
    return items


@pytest.mark.parametrize("line", KNOWN_ANSWERS, ids=lambda line: " ".join(line.split()[:5]))
def test_known_answers(line):
    what, engine, *integers = line.split()
    seed, most, count, checksum, after = (int(integer) % 2**64 for integer in integers)
    are_reals = what.startswith(("open", "normal", "exponential", "gamma"))
    for draw in ways_to_draw(what, most, count):
        rng = default_rng(seed, engine=engine)
        numbers = np.array(draw(rng), np.float64 if are_reals else np.uint64)
        found = 0
        for bits in numbers.view(np.uint64).tolist():
            found = (found << 1 | found >> 63) % 2**64 ^ bits
        assert (found, int(np.float64(rng.random()).view(np.uint64))) == (checksum, after)


@pytest.mark.parametrize(
    ("method", "parameters", "formula"),
    [
        ("uniform", (-1.5, 3.1), lambda rng, a, b: a + (b - a) * rng.random()),
        ("normal", (0.1, 2.7), lambda rng, a, b: a + b * rng.standard_normal()),
        ("normal", (0, 1), lambda rng, a, b: rng.standard_normal()),
        ("exponential", (0.3,), lambda rng, a: a * rng.standard_exponential()),
    ],
)
def test_parameters_scale_the_standard_numbers(method, parameters, formula):
    rng = default_rng(1)
    expected = [formula(rng, *parameters) for _ in range(60)]
    draw = getattr(default_rng(1), method)
    found = [draw(*parameters) for _ in range(20)]
    found += draw(*parameters, size=(4, 5)).ravel().tolist()
    found += draw(*([each] * 20 for each in parameters)).tolist()
    assert found == expected


@pytest.mark.parametrize("dtype", "bBhHiIqQ")
def test_integers_depend_on_the_range_alone(dtype):
    low, high = int(np.iinfo(dtype).min), int(np.iinfo(dtype).max) + 1
    expected = [low + each for each in default_rng(1).integers(0, high - low, 50, "Q").tolist()]
    assert default_rng(1).integers(low, high, 50, dtype).tolist() == expected
    assert default_rng(1).integers([low] * 50, [high], dtype=dtype).tolist() == expected


@pytest.mark.parametrize(
    "make",
    [
        lambda values: values.astype("f4")[:, 0, 0].copy(),
        lambda values: values,
        lambda values: values[::-1, ::2],
        lambda values: values.astype("U3"),
        lambda values: values.astype("M8[s]"),
        lambda values: values.astype(object),
        lambda values: values.astype([("a", "i1"), ("b", ">f8")]),
        lambda values: np.ma.masked_array(values, values % 3 == 0),
        np.asfortranarray,
    ],
)
def test_every_array_is_shuffled_in_the_same_order(make):
    def fresh():
        return make(np.arange(9 * 7 * 5).reshape(9, 7, 5))

    for axis in range(-1, fresh().ndim):
        expected = fresh().take(default_rng(1).permutation(fresh().shape[axis]), axis)
        assert shuffled(default_rng(1), fresh(), axis).tolist() == expected.tolist()


def test_permuted_shuffles_each_slice_in_turn():
    values, rng = np.arange(60).reshape(5, 12), default_rng(1)
    expected = np.transpose([rng.permutation(column) for column in values.T])
    assert default_rng(1).permuted(values, axis=0, out=values) is values
    assert np.array_equal(values, expected)


def test_empty_bounds_give_no_integers():
    """With a size, NumPy would read past their end."""
    assert default_rng(1).integers([], 5).shape == (0,)
    with pytest.raises(ValueError, match="empty bounds"):
        default_rng(1).integers([], 5, size=1)


def random_call(choose):
    """Return a method's name, and a function that makes its arguments, good or bad, afresh."""

    def maybe_array(scalar, *more_shapes):
        shape = choose([(), (), (), (1,), (3,), (2, 1), (2, 3), *more_shapes])
        values = np.array([scalar() for _ in range(int(np.prod(shape)))], object).reshape(shape)
        return choose([lambda each: each, np.array])(values.tolist())

    def real():
        return choose([0, 1, 2.5, 7, True, np.float32(3), 1e300, -0.0, -1.0, np.inf, np.nan])

    def reals():
        return maybe_array(real, (0,))

    def integer():
        return choose([0, 1, 1, 2, 2 ** choose([7, 8, 16, 31, 32, 62])]) * choose([1, 1, -1])

    def bound():
        if choose([True, False]):
            return maybe_array(integer)
        return choose([2**63, -(2**63), 2**64, 2**64 - 1, 2**64 + 1, 5.7, np.int8(-3), 100])

    size = choose([None, None, (), 0, 3, np.int8(3), [2, 3], (4, 2, 3), (0, 3), -1, 2.0])
    size = choose([size] * 9 + [np.array(()), np.array([2, 3])])
    dtype = choose([np.float64, float, None, "f4", np.float32, np.int64, np.float16])
    out = choose([None, None, np.empty(3), np.empty((2, 3), "f4"), np.empty((3, 2)).T])
    items = choose(
        [5, np.int8(0), -1, [], [1, 2, 3], deque("abc"), (1, 2), "ab", np.array(1), np.eye(2, 3)]
    )
    axis = choose([0, 0, 1, -1, 2])
    trials = maybe_array(lambda: choose([0, 1, 7, 7, 2**62, 3.0, -1]))
    chance = maybe_array(lambda: choose([0, 0.3, 0.3, 0.9, 1, -0.0, 1.5, np.nan]), (0,))
    p = [[1], [0.2, 0.3, 0.5], [0, 0.5, 0.5], [0.2] * 5, [0.5, 0.5], [0.9, 0.9, 0], [2, -1], []]
    p = choose([list, np.array, np.float32])(choose([*p, [[0.5, 0.5]] * 3, [np.nan, 1]]))
    # NumPy 1.26 fails to choose one row of a matrix if the size is an empty shape.
    samples = 1 if np.__version__ < "2" and not np.size(size) else size
    sample = {"a": items, "size": samples, "axis": axis, "replace": choose([True, False])}
    cov = [np.eye(2), [[1, 1], [1, 1]], [[1, 2], [2, 1]], [[2, 0], [1, 2]], [[0]], [1, 1]]
    gaussian = {
        "mean": choose([[0, 1], np.ones(2, "f4"), [3], 0]),
        "cov": choose(cov),
        "check_valid": choose(["warn", "raise", "ignore", "no"]),
        "method": choose(["svd", "eigh", "cholesky", "qr"]),
    }
    name, keywords = choose(
        [
            ("random", {"size": size, "dtype": dtype, "out": out}),
            ("standard_normal", {"size": size, "dtype": dtype, "out": out}),
            ("standard_exponential", {"size": size, "dtype": dtype, "out": out, "method": "inv"}),
            ("uniform", {"low": reals(), "high": reals(), "size": size}),
            ("normal", {"loc": reals(), "scale": reals(), "size": size}),
            ("exponential", {"scale": reals(), "size": size}),
            ("poisson", {"lam": reals(), "size": size}),
            ("binomial", {"n": trials, "p": chance, "size": size}),
            ("standard_gamma", {"shape": reals(), "size": size}),
            ("standard_gamma", {"shape": real(), "size": size, "dtype": dtype, "out": out}),
            ("gamma", {"shape": reals(), "scale": reals(), "size": size}),
            ("chisquare", {"df": reals(), "size": size}),
            ("lognormal", {"mean": reals(), "sigma": reals(), "size": size}),
            ("standard_cauchy", {"size": size}),
            ("multinomial", {"n": trials, "pvals": p, "size": size}),
            ("multivariate_normal", gaussian | {"size": size}),
            ("choice", sample | {"shuffle": choose([True, False])}),
            ("choice", sample | {"p": p}),
            ("shuffle", {"x": items, "axis": axis}),
            ("permutation", {"x": items, "axis": axis}),
            ("permuted", {"x": items, "axis": choose([None, axis]), "out": out}),
            ("integers", {"low": bound(), "size": size, "dtype": choose(INTEGER_TYPES)}),
            ("integers", {"low": bound(), "high": bound(), "size": size}),
            ("integers", {"low": 0, "high": bound(), "dtype": choose("Qd"), "endpoint": True}),
        ]
    )
    return name, lambda: copy.deepcopy(keywords)


def outcome(rng, name, keywords):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            result = getattr(rng, name)(**keywords)
        except (TypeError, ValueError, OverflowError, IndexError, NotImplementedError):
            return None
    return type(result), np.shape(result), np.asarray(result).dtype


def test_arguments_are_numpys():
    choose, accepted = random.Random(1).choice, Counter()
    for _ in range(12_000):
        name, keywords = random_call(choose)
        rng = default_rng(1)
        ours = outcome(rng, name, keywords())
        assert ours == outcome(np.random.default_rng(1), name, keywords()), (name, keywords())
        if ours is None and name != "shuffle":
            assert rng.random() == default_rng(1).random(), "a refusal drew numbers"
        accepted[name] += ours is not None
    assert len(accepted) == 20 and min(accepted.values()) > 30


class Seeded(ranluxpp.Generator):
    __slots__ = ["seed"]

    def __init__(self, seed):
        super().__init__(Ranluxpp(seed))
        self.seed = seed


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda rng: pickle.loads(pickle.dumps(rng))]
)
def test_it_stays_ours(duplicate):
    seeded = Seeded(1)
    seeded.itself = seeded
    twin = duplicate(seeded)
    assert (type(twin), twin.seed, twin.normal()) == (Seeded, 1, default_rng(1).normal())
    assert type(twin.itself) is Seeded

    rng = default_rng(1, engine="root-ranluxpp", key=3)
    rng.normal()
    expected = Ranluxpp.loads(rng.bit_generator.dumps()).fill(9, distribution="normal")
    twin = duplicate(rng)
    assert type(twin) is ranluxpp.Generator
    assert np.array_equal(twin.normal(size=9), expected)
    child = twin.spawn(2)[1]
    assert child.normal() == default_rng(1, engine="root-ranluxpp", key=(3, 1)).normal()


def test_a_generator_as_the_seed():
    rng = default_rng(1)
    assert default_rng(rng) is rng and np.random.default_rng(rng) is rng
    for wrap in (lambda bare: bare, np.random.Generator, np.random.RandomState):
        assert default_rng(wrap(rng.bit_generator)).bit_generator is rng.bit_generator
    with pytest.raises(TypeError, match="takes no engine, luxury or key"):
        default_rng(rng, key=0)
    with pytest.raises(TypeError, match="must be a Ranluxpp"):
        default_rng(np.random.PCG64(1))


def test_a_child_is_a_generator_whose_repr_repeats_it():
    child = default_rng(7, key=3).child(17, 4)
    call = "Generator(Ranluxpp(seed=7, key=(3, 17, 4), luxury=2048))"
    assert repr(child) == f"{call} at 0x{id(child):X}"
    assert child.normal() == eval(call, vars(ranluxpp)).normal()


def test_scipy_draws_one_number_with_an_empty_array_as_the_size():
    assert 0 <= stats.nhypergeom.rvs(20, 7, 1, random_state=default_rng(1)) <= 7


def test_it_follows_an_assigned_state():
    rng = default_rng(1)
    rng.bit_generator.state = Ranluxpp(2).state
    assert rng.normal() == default_rng(2).normal()


def test_what_other_code_sees():
    plain = np.random.Generator(Ranluxpp(1))
    assert np.random.Generator.gamma(default_rng(1), 2.5) == plain.gamma(2.5)
    assert stats.norm.rvs(random_state=default_rng(1)) == default_rng(1).normal()
    assert default_rng(1).choice(1000, 5).tolist() == default_rng(1).integers(1000, size=5).tolist()
    compiled = numba.njit(lambda rng: rng.standard_normal())
    assert compiled(default_rng(1)) == np.random.Generator(Ranluxpp(1)).standard_normal()
