"""A slow, readable definition of the distributions. docs/distributions.md says it in words.

Python's floats are IEEE doubles, and it rounds each product and each sum to the nearest, so the
brackets below are part of the definition. What is marked as exact may be computed in any way.
"""

import struct
from collections.abc import Iterator
from math import copysign, floor, frexp

import model
from coefficients import (
    LN_2,
    TAIL_AREA,
    TAIL_SCALE,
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
    """-ln x, for x in (0, 1). No term is negative, so nothing cancels."""
    mantissa, exponent = frexp(x)  # The mantissa lies in [1/2, 1).
    row = floor(256 * mantissa) - 128
    gap = (row + 129) / 256 - mantissa  # exact
    reciprocal, logarithm = logarithm_rows()[row]
    c = logarithm_series()
    r = gap * reciprocal
    r2 = r * r
    series = (c[0] + c[1] * r) + ((c[2] + c[3] * r) + (c[4] + c[5] * r) * r2) * r2
    return (-exponent * LN_2 + logarithm) + series * r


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
