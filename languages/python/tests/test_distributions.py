"""The distributions that have parameters, and the formulas that docs/python.md builds on them."""

import math
import sys

import numpy as np
import pytest
from expected import DATA
from scipy import stats

from ranluxpp import Ranluxpp, _native, default_rng


def state(rng):
    return rng.bit_generator.state


def test_exp_has_the_known_answers():
    lines = [line.split() for line in (DATA / "distributions.txt").read_text().splitlines()]
    x, answers = np.array([(w[3], w[5]) for w in lines if w[0] == "exp"], np.int64).T.view(float)
    assert len(x) > 40
    assert default_rng(1).lognormal(x, 0).tobytes() == answers.tobytes()
    singly = [default_rng(1).lognormal(each, 0) for each in x]
    assert np.array(singly).tobytes() == answers.tobytes()


def multinomial(rng, n, pvals):
    counts, rest = [], 1.0
    for p in pvals[:-1]:
        counts.append(rng.binomial(n, p / rest if p < rest else 1.0))
        n, rest = n - counts[-1], rest - p
    return [*counts, n]


def factor(cov):
    a, d = np.array(cov, float), len(cov)
    result = np.zeros((d, d))
    while True:
        parts = [a[i, i] / cov[i][i] if cov[i][i] > 0 else 0 for i in range(d)]
        if max(parts) <= 2**-48:
            return result
        i = next(i for i in range(d) if parts[i] >= max(parts) / 16)
        limits = np.sqrt(np.maximum(a.diagonal(), 0))
        column = np.clip(a[:, i] / limits[i], -limits, limits)
        column[i] = limits[i]
        result[:, i] = column
        a -= np.outer(column, column)
        a[i, i] = 0


def multivariate_normal(rng, mean, cov):
    result = np.array(mean, float)
    for column in factor(cov).T:
        result += column * rng.standard_normal()
    return result.tolist()


def covariance(rank, d, seed=1):
    root = np.random.default_rng(seed).integers(-9, 10, (d, rank))
    return (root @ root.T) / 7


FORMULAS = [
    ("poisson", (7.5,), lambda rng, mean: stats.poisson.ppf(open_double(rng), mean)),
    ("binomial", (40, 0.3), lambda rng, n, p: stats.binom.ppf(open_double(rng), n, p)),
    ("gamma", (0.7, 3.1), lambda rng, shape, scale: scale * rng.standard_gamma(shape)),
    ("chisquare", (3,), lambda rng, df: 2 * rng.standard_gamma(df / 2)),
    ("lognormal", (0.3, 1.7), lambda rng, m, s: _native.exp(m + s * rng.standard_normal())),
    ("standard_cauchy", (), lambda rng: rng.standard_normal() / rng.standard_normal()),
    ("multinomial", (50, [0.1, 0.0, 0.3, 0.25, 0.35]), multinomial),
    ("multinomial", (2, [0.75, 0.25, 0.0, 0.0]), multinomial),
    ("multinomial", (2**62, [0.1, 0.2, 0.0]), multinomial),
    ("multinomial", (3, [1.0]), multinomial),
    ("multivariate_normal", ([1, -2], [[2, 0.3], [0.3, 0.5]]), multivariate_normal),
    ("multivariate_normal", (range(3), np.diag([2, 0, 3])), multivariate_normal),
    ("multivariate_normal", (range(9), covariance(9, 9)), multivariate_normal),
    ("multivariate_normal", (range(9), covariance(4, 9)), multivariate_normal),
]


def open_double(rng):
    return rng.bit_generator.fill(1, distribution="open").item()


@pytest.mark.parametrize(("method", "parameters", "formula"), FORMULAS)
@pytest.mark.parametrize("engine", ["ranluxpp", "james"])
def test_a_method_is_its_formula(engine, method, parameters, formula):
    rng, by_formula = default_rng(1, engine=engine), default_rng(1, engine=engine)
    draw = getattr(rng, method)
    found = [np.asarray(draw(*parameters)).tolist() for _ in range(20)]
    found += np.concatenate(draw(*parameters, size=(4, 5))).tolist()
    if parameters and method != "multivariate_normal":
        found += draw(*([each] * 20 for each in parameters)).tolist()
    assert found == [formula(by_formula, *parameters) for _ in found]
    assert state(rng) == state(by_formula)


@pytest.mark.parametrize(
    ("method", "parameters"),
    [
        ("poisson", [(0, 90)]),
        ("standard_gamma", [(0, 3)]),
        ("gamma", [(0, 90), (1, 2)]),
        ("binomial", [(0, 300), (0, 1)]),
    ],
)
def test_each_number_has_its_own_parameters(method, parameters):
    """They broadcast over more numbers than are made at a time."""
    first, *second = (np.random.default_rng(1).uniform(*each, 150) for each in parameters)
    arrays = [first.astype(int) if method == "binomial" else first, *(a[:, None] for a in second)]
    found = getattr(default_rng(1), method)(*arrays, size=(150, 150))
    whole = [np.broadcast_to(array, found.shape).ravel() for array in arrays]
    assert np.array_equal(getattr(default_rng(1), method)(*whole), found.ravel())
    draw = getattr(default_rng(1), method)
    assert [draw(*each) for each in zip(*whole, strict=True)] == found.ravel().tolist()


def test_gamma_fills_floats_and_its_own_shapes():
    shapes = np.linspace(0.1, 5, 600).reshape(20, 30)
    expected = default_rng(1).standard_gamma(shapes)
    own = shapes.copy()
    assert default_rng(1).standard_gamma(own, out=own) is own
    assert np.array_equal(own, expected)
    floats = default_rng(1).standard_gamma(shapes, dtype="f4", out=np.empty((20, 30), "f4"))
    assert np.array_equal(floats, expected.astype("f4"))


def test_a_shape_that_is_not_finite_comes_back_as_in_numpy():
    found = default_rng(1).standard_gamma([np.nan, np.inf, 2])
    expected = [np.nan, np.inf, default_rng(1).standard_gamma(2, 3)[2]]
    assert np.array_equal(found, expected, equal_nan=True)
    assert default_rng(1).standard_gamma(1e300, dtype="f4") == np.inf


LAST_IS_BAD = [1.0] * 20_000 + [-1.0]


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        *(("poisson", (mean,), "the mean is") for mean in (-10, np.nan, np.inf, 1e19, 1e306)),
        ("poisson", (LAST_IS_BAD, (2, 20_001)), "the mean at index 20000 is -1"),
        ("binomial", ([3, -1], 0.5), "n at index 1 is -1"),
        ("binomial", (3, LAST_IS_BAD, (2, 20_001)), "p at index 20000"),
        ("binomial", (3, np.nan), "p is NaN"),
        ("standard_gamma", (LAST_IS_BAD,), "shape < 0"),
        ("gamma", (1, LAST_IS_BAD), "scale < 0"),
        ("chisquare", ([1, 0],), "df <= 0"),
        ("lognormal", (0, [1, -1]), "sigma < 0"),
        ("multinomial", ([1, -1], [0.5, 0.5]), "n < 0"),
        ("multinomial", (1, [[0.5, 0.5, 0], [0.6, 0.6, 0]]), "sum"),
        ("multivariate_normal", ([0, 0], [[1, 2], [2, 1]], 5, "raise"), "positive-semidefinite"),
        ("multivariate_normal", ([0], [[np.inf]]), "finite"),
        *(("choice", (2, 5, True, p), "Probabilities") for p in ([0, 0], [2, -1], [np.nan, 1])),
        ("choice", (2, 2, False, [0, 1]), "Fewer non-zero"),
    ],
)
def test_a_bad_parameter_is_named_and_draws_nothing(method, arguments, message):
    rng = default_rng(1)
    with pytest.raises(ValueError, match=message):
        getattr(rng, method)(*arguments)
    assert state(rng) == state(default_rng(1))


@pytest.mark.parametrize("mean", [745, 604800, 2**31, 4.3e9, 1e12, 1e16, 1e17, 9e18])
def test_large_means_have_the_right_spread(mean):
    deviations = (default_rng(1).poisson(mean, 5000) - int(mean)) / math.sqrt(mean)
    assert abs(deviations.mean()) < 0.07 and abs(deviations.var() - 1) < 0.1  # Five sigma.


@pytest.mark.parametrize(("population", "size"), [(1, 1), (50, 50), (50, 7), (5000, 200)])
def test_a_sample_without_replacement_is_the_start_of_a_shuffle(population, size):
    rng, expected = default_rng(1), default_rng(1).permutation(population)[::-1][:size]
    assert rng.choice(population, size, replace=False, shuffle=False).tolist() == expected.tolist()
    assert rng.random() == default_rng(1).random(size + 1)[-1]


def test_a_sample_of_a_huge_population():
    expected = default_rng(1).integers([2**63, 2**63 - 1], dtype="u8")
    assert default_rng(1).choice(2**63, 2, replace=False).tolist() == expected.tolist()


def test_a_weighted_sample_without_replacement():
    p, rng = np.array([0.5, 0, 0.3, sys.float_info.min / 8, 0.2]), default_rng(1)
    with np.errstate(all="ignore"):
        order = np.argsort(default_rng(1).standard_exponential((3000, 5)) / p)
    samples = np.array([rng.choice(5, 4, replace=False, p=p) for _ in order])
    assert np.array_equal(samples[:, :3], order[:, :3]) and (samples[:, 3] == 3).all()
    # As in NumPy, each pick is in proportion to the probabilities that are left.
    seen = np.sum((samples[:, 0] == 2) & (samples[:, 1] == 4))
    assert stats.binomtest(int(seen), len(samples), 0.3 * 0.2 / 0.7).pvalue > 1e-4


def test_choice_takes_items_along_an_axis():
    items, p = np.arange(24).reshape(2, 3, 4), [0.2, 0.3, 0.5]
    expected = items.take(default_rng(1).choice(3, (5, 6), p=p), 1)
    assert np.array_equal(default_rng(1).choice(items, (5, 6), p=p, axis=-2), expected)


def smooth(d, length):
    x = np.linspace(0, 1, d)
    return np.exp(-(np.subtract.outer(x, x) ** 2) / length**2)


@pytest.mark.parametrize(
    "cov",
    [
        *(covariance(rank, 30, seed) for rank in (1, 7, 29, 30) for seed in range(3)),
        *(smooth(d, length) for d in (20, 200) for length in (0.03, 0.3, 3)),
        np.eye(50) - 1 / 50,
        covariance(3, 5) * np.outer(*[np.logspace(-12, 1, 5)] * 2),
    ],
)
def test_the_numbers_have_the_covariance_even_if_it_is_singular(cov):
    d = len(cov)
    normals = default_rng(1).standard_normal((2 * d, d))
    numbers = default_rng(1).multivariate_normal(np.zeros(d), cov, 2 * d)
    root = np.linalg.lstsq(normals, numbers, rcond=None)[0]
    scales = np.sqrt(np.outer(cov.diagonal(), cov.diagonal()))
    assert (abs(root.T @ root - cov) <= 1e-10 * scales).all()


def test_a_usual_covariance_has_the_textbook_factor_by_every_method():
    cov = covariance(20, 5)
    expected = default_rng(1).standard_normal((7, 5)) @ np.linalg.cholesky(cov).T
    svd, eigh, cholesky = (
        default_rng(1).multivariate_normal(np.zeros(5), cov, 7, method=method)
        for method in ("svd", "eigh", "cholesky")
    )
    assert svd.tolist() == eigh.tolist() == cholesky.tolist()
    assert np.allclose(svd, expected, rtol=0, atol=1e-12)


def test_the_tolerance_decides_what_is_refused():
    cov = [[1, 1 + 1e-6], [1 + 1e-6, 1]]
    with pytest.raises(ValueError, match="positive-semidefinite"):
        default_rng(1).multivariate_normal([0, 0], cov, check_valid="raise")
    x, y = default_rng(1).multivariate_normal([0, 0], cov, check_valid="raise", tol=1e-4)
    assert x == y == default_rng(1).normal()


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"distribution": ("poisson",)}, ValueError, "must be one of"),
        ({"distribution": ("poisson", np.ones(3))}, TypeError, "must be one number"),
        ({"distribution": ("poisson", 2), "dtype": float}, TypeError, "int64"),
        ({"distribution": ("choice", [0, 0])}, ValueError, "no weight is positive"),
        ({"distribution": ("integers", 3, 3)}, ValueError, "empty"),
        ({"dtype": np.int64}, TypeError, "not int64"),
    ],
)
def test_fill_refuses(arguments, error, message):
    with pytest.raises(error, match=message):
        Ranluxpp(1).fill(3, **arguments)


def test_counts_depend_on_no_threads():
    found = Ranluxpp(1).fill(2**21, distribution=("poisson", 9), threads=2)
    assert np.array_equal(found, default_rng(1).poisson(9, 2**21))
