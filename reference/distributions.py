"""A slow, readable definition of the distributions. docs/distributions.md says it in words.

Python's floats are IEEE doubles, and it rounds each product, sum, quotient and square root to the
nearest, so the brackets below are part of the definition. What is marked as exact may be computed
in any way. No subnormal number influences a result, since a program linked with -Ofast takes them
for zeros.
"""

import struct
from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from math import copysign, floor, frexp, inf, isnan, ldexp, sqrt

import model
from coefficients import (
    LN_2,
    LN_2_HIGH,
    LN_2_LOW,
    LOG2_E,
    TAIL_AREA,
    TAIL_SCALE,
    THRESHOLD_SERIES,
    exp_series,
    logarithm_rows,
    logarithm_series,
    normal_rows,
)

# The bits in an engine's doubles. The engines that are not listed have 24.
DOUBLE_BITS = {
    "ranluxpp": 52,
    "ranluxpp-primitive": 52,
    "root-ranluxpp": 48,
    "clhep-ranluxpp": 48,
    "gsl-ranlxd1": 48,
    "gsl-ranlxd2": 48,
    "ranlxd": 48,
    "std-ranlux48": 48,
    "std-ranlux48-base": 48,
}


def minus_log(x: float) -> float:
    """-ln x, for a positive x. Below 1 no term is negative, so nothing cancels."""
    mantissa, exponent = frexp(x)  # The mantissa lies in [1/2, 1).
    row = floor(256 * mantissa) - 128
    gap = (row + 129) / 256 - mantissa  # exact
    reciprocal, logarithm = logarithm_rows()[row]
    c = logarithm_series()
    r = gap * reciprocal
    r2 = r * r
    series = (c[0] + c[1] * r) + ((c[2] + c[3] * r) + (c[4] + c[5] * r) * r2) * r2
    return (-exponent * LN_2 + logarithm) + series * r


def times_exp(factor: float, x: float) -> float:
    """factor * exp(x), for a factor from 2^-200 to 2^100. A result under 2^-1022 is 0."""
    x = min(max(x, -800.0), 800.0)
    doublings = round(x * LOG2_E)  # A tie goes to the even number.
    high, low = x - doublings * LN_2_HIGH, doublings * LN_2_LOW
    r = high - low
    r2 = r * r
    r4 = r2 * r2
    c = exp_series()
    f = [c[k] + c[k + 1] * r for k in range(0, 10, 2)]
    series = (f[0] + f[1] * r2) + ((f[2] + f[3] * r2) + f[4] * r4) * r4
    mantissa, exponent = frexp(factor * (1 + (high + (series * r2 - low))))
    exponent += doublings
    return 0.0 if exponent <= -1022 else inf if exponent > 1024 else ldexp(mantissa, exponent)


def exp(x: float) -> float:
    return x if isnan(x) else times_exp(1.0, x)


def piecewise(x: float) -> float:
    """The polynomial of the piece in which x lies, for x in [2^-15, 2)."""
    mantissa, exponent = frexp(x)
    part = floor(32 * mantissa)
    t = x - part * 2.0 ** (exponent - 5)  # exact
    c = normal_rows()[16 * (exponent + 14) + part - 16]
    t2 = t * t
    t4 = t2 * t2
    f = [c[k] + c[k + 4] * t4 for k in range(4)]
    return (f[0] + f[2] * t2) + (f[1] + f[3] * t2) * t


def normal_quantile(v: float) -> float:
    centred = v - 0.5  # exact
    area = 0.5 - abs(centred)  # exact
    if area >= TAIL_AREA:
        return centred * piecewise(area)
    return copysign(piecewise(minus_log(area) * TAIL_SCALE), centred)


def exponential_quantile(v: float) -> float:
    return minus_log(1 - v)  # The difference is exact.


def count_by_sums(mean: float, p: float, v: float) -> int:
    """Sums the nearer tail from its far end. Masses are relative to the one at the mean's whole
    part, so they need no exp and no factorial."""
    q = 1 - p

    def ratio(k: int, step: int) -> float:
        """The mass of k + step over that of k, which is 0 at either end of the range."""
        if step > 0:
            return (mean - p * k) / (q * (k + 1))
        return (q * k) / (mean - p * (k - 1))

    outwards = -1 if v < 0.5 else 1
    total = 1.0
    for step, least in (-outwards, 2.0**-60), (outwards, 2.0**-90):
        k, mass = floor(mean), 1.0
        while (following := mass * ratio(k, step)) >= least:
            k, mass, total = k + step, following, total + following
    goal = min(v, 1 - v) * total  # The difference is exact.
    tail = mass
    while tail <= goal:
        k, mass = k - outwards, mass * ratio(k, -outwards)
        tail += mass
    return k


def count_by_series(exact_mean: Fraction, variance: float, p: float, v: float) -> int:
    """The expansion of the steps in powers of 1/sigma, in the manner of Cornish and Fisher."""
    w = normal_quantile(v)
    w2 = w * w
    pq, skew = p * (1 - p), 1 - 2 * p
    sigma = sqrt(variance)
    r = 1 / sigma
    first = (skew * (1 / 6)) * (w2 - 1)
    second = (w * (1 / 72)) * ((14 * pq - 2) - (1 + 2 * pq) * w2)
    third = ((skew * (2 + pq)) * (1 / 1620)) * (w2 * (7 + 3 * w2) - 16)
    offset = (sigma * w + first) + (second + third * r) * r
    whole, rest = divmod(floor(exact_mean * 2**52), 2**52)
    return whole + floor((rest / 2**52 + 0.5) + offset)


def count(exact_mean: Fraction, mean: float, p: float, v: float) -> int:
    """A binomial number for p up to 1/2, or a Poisson number for p = 0."""
    variance = mean * (1 - p)
    if mean < 2.0**-60:
        return 0
    if variance < 2.0**20:
        return count_by_sums(mean, p, v)
    return count_by_series(exact_mean, variance, p, v)


def poisson_quantile(mean: float, v: float) -> int:
    return count(Fraction(mean), mean, 0.0, v)


def binomial_quantile(n: int, p: float, v: float) -> int:
    if p > 0.5:
        return n - binomial_quantile(n, 1 - p, 1 - v)  # The differences are exact.
    return count(n * Fraction(p), float(n) * p, p, v)


def gamma_attempt(shape: float, z: float, e: float) -> float | None:
    """Marsaglia and Tsang's test of a normal z against an exponential e, in ACM Trans. Math.
    Softw. 26 (2000) 363. None means that the pair is rejected."""
    d = (shape + 1 if shape < 1 else shape) - 1 / 3
    t = z / (3 * sqrt(d))
    if d < 1024:
        u = 1 + t
        if u <= 0:
            return None
        number = d * ((u * u) * u)
        threshold = (3 * d) * (minus_log(u) + t * (1 + t * (t * (1 / 3) - 0.5)))
    else:
        # Here 1 + t would lose too many of t's bits.
        number = d + d * (t * (3 + t * (3 + t)))
        series = 0.0
        for coefficient in reversed(THRESHOLD_SERIES):
            series = coefficient + series * t
        threshold = ((z * t) * (z * t)) * series
    if e <= threshold:
        return None
    if shape < 1:
        # What is left of e is again exponential, and independent of z.
        return times_exp(number, (threshold - e) / max(shape, 2.0**-200))
    return number


def gamma_of(shape: float, z: float, e: float) -> float:
    """A rejected pair becomes the state of a spare `ranluxpp`, which supplies further pairs."""
    state = bits_of(z) | bits_of(e) << 64 | 1 << 128
    spare: list[int] = []

    def next_open() -> float:
        nonlocal state
        if not spare:
            state = state * model.multiplier(2048) % model.MODULUS
            spare.extend(model.fields(state, 52, 11))
        return middle(spare.pop(0), 52)

    while (number := gamma_attempt(shape, z, e)) is None:
        z, e = normal_quantile(next_open()), exponential_quantile(next_open())
    return number


def running_sums(weights: list[float]) -> list[float]:
    """The weights are first scaled exactly, so that the largest lies in [1, 2)."""
    scale = Fraction(2) ** (1 - frexp(max(weights))[1])
    scaled = (Fraction(weight) * scale for weight in weights)
    return list(accumulate(float(weight) if weight >= 2.0**-900 else 0.0 for weight in scaled))


def choice_quantile(sums: list[float], v: float) -> int:
    """The first index whose running sum exceeds the product, which rounds to under the total."""
    return bisect_right(sums, v * sums[-1])


def bits_of(double: float) -> int:
    return int.from_bytes(struct.pack("<d", double), "little")


def middle(fraction: int, width: int) -> float:
    """The middle of a fraction's interval, which is exact."""
    return (2 * fraction + 1) / (2 << width)


def to_float(double: float) -> float:
    rounded: float = struct.unpack("f", struct.pack("f", double))[0]
    return rounded


class Generator:
    """Every draw starts from the engine's next doubles, and nothing else is kept."""

    def __init__(self, engine: str, seed: int) -> None:
        self.doubles: Iterator[float] = model.stream(engine, seed, "f64")
        self.bits = DOUBLE_BITS.get(engine, 24)
        self.width = max(self.bits, 48)

    def fraction(self) -> int:
        """An integer of `width` bits. This drops the padding of James's small numbers."""
        fraction = 0
        for _ in range(self.width // self.bits):
            fraction = fraction << self.bits | floor(next(self.doubles) * 2**self.bits)
        return fraction

    def open(self) -> float:
        return middle(self.fraction(), self.width)

    def normal(self) -> float:
        return normal_quantile(self.open())

    def exponential(self) -> float:
        return exponential_quantile(self.open())

    def poisson(self, mean: float) -> int:
        return poisson_quantile(mean, self.open())

    def binomial(self, n: int, p: float) -> int:
        return binomial_quantile(n, p, self.open())

    def gamma(self, shape: float) -> float:
        return gamma_of(shape, self.normal(), self.exponential())

    def choice(self, sums: list[float]) -> int:
        return choice_quantile(sums, self.open())

    def below(self, n: int) -> int:
        """The fraction has 32 bits more than n, or more, which bounds the bias."""
        if n <= 2 ** (self.width - 32):
            return n * self.fraction() >> self.width
        high, low = self.fraction(), self.fraction()
        return n * (high << self.width | low) >> 2 * self.width

    def shuffle(self, items: list[int]) -> None:
        for i in range(len(items) - 1, 0, -1):
            j = self.below(i + 1)
            items[i], items[j] = items[j], items[i]
