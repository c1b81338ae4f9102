"""Derives the coefficients of the normal quantile, the logarithm and exp, with mpmath.

They are part of the numbers' definition, so they never change. distributions.py shows how they
are used, and check_distributions.py writes and checks the tables that hold them.

The reasons for this form:

- Every operation is one product or one sum of doubles, which IEEE 754 rounds in the same way
  everywhere. Fused multiply-adds would save a few operations, but old processors and `no_std`
  would have to emulate them, a default build of Rust or C cannot inline them, and -Ofast may split
  them. Quotients and roots are slow, and on GPUs it takes care to keep them exact. Integers alone
  would be safe from every flag and rounding mode, but AVX2 and NEON have no product of 64 bits.
- A polynomial of degree 7 fills one cache line, which vectors load faster than they gather.
  Sixteen pieces in a binade are the fewest that keep the error under 2e-15, and they make the
  piece's number one byte of the argument.
- Pieces for all 52 binades would take 52 KB, of the 64 KB of constants that a GPU guarantees. So
  the one number in 16,384 that lies beyond 4 sigma takes a logarithm first, and the tables take
  18 KB, of which a third serves 98% of the numbers.
"""

from collections.abc import Callable
from functools import cache

from mpmath import mp, mpf

mp.dps = 60

# The tail's area below which the normal quantile starts from the area's logarithm.
TAIL_AREA = 2.0**-15
# This takes those logarithms, from 10.4 to 36.8, into the two binades from 1/2 to 2.
TAIL_SCALE = 13 / 256
LN_2 = float(mp.ln2)
LOG2_E = float(1 / mp.ln2)
# The first part has 32 bits, so its product with an exponent is exact.
LN_2_HIGH = float(mp.floor(mp.ln2 * 2**32) / 2**32)
LN_2_LOW = float(mp.ln2 - LN_2_HIGH)
# 3d(t - t^2/2 + t^3/3 - ln(1 + t)) over (zt)^2, where z^2 = 9dt^2, as a series in t.
THRESHOLD_SERIES = [(-1) ** k / (3 * k) for k in range(4, 14)]


def fit(
    function: Callable[[mpf], mpf], start: mpf, width: mpf, terms: int, lead: float = 0
) -> list[float]:
    """The polynomial in t, lowest term first, that equals function(start + t) at Chebyshev's
    nodes in an interval of this `width`, of which the share `lead` lies below t = 0."""
    nodes = [(1 - mp.cospi(mpf(2 * i + 1) / (2 * terms))) / 2 - lead for i in range(terms)]
    powers = mp.matrix([[node**k for k in range(terms)] for node in nodes])
    solution = mp.lu_solve(powers, [function(start + width * node) for node in nodes])
    return [float(solution[k] / width**k) for k in range(terms)]


def deviate(area: mpf) -> mpf:
    """The z beyond which the normal distribution has this area."""
    return mp.sqrt(2) * mp.erfinv(1 - 2 * area)


def approximated(x: mpf) -> mpf:
    """Below 1/2, x is an area, and the division keeps the relative error small where z is near
    zero. Above 1/2, x is the scaled logarithm of an area."""
    return deviate(x) / (0.5 - x) if x < 0.5 else deviate(mp.exp(-x / TAIL_SCALE))


@cache
def normal_rows() -> list[list[float]]:
    """256 polynomials, one for each sixteenth of each binade from 2^-15 to 2."""
    widths = [mpf(2) ** exponent / 16 for exponent in range(-15, 1)]
    return [fit(approximated, part * width, width, 8) for width in widths for part in range(16, 32)]


@cache
def logarithm_rows() -> list[list[float]]:
    """128 pairs of 1/a and -ln a, for a = 129/256, 130/256, ... 1."""
    ends = [mpf(end) / 256 for end in range(129, 257)]
    return [[float(1 / end), float(-mp.ln(end))] for end in ends]


@cache
def logarithm_series() -> list[float]:
    """A polynomial for -ln(1 - r)/r, where r is at most 1/129."""
    return fit(lambda r: -mp.log1p(-r) / r, mpf(0), mpf(1) / 129, 6)


@cache
def exp_series() -> list[float]:
    """A polynomial for (exp(r) - 1 - r)/r^2, where |r| is at most (ln 2)/2."""
    return fit(lambda r: (mp.expm1(r) - r) / r**2, mpf(0), +mp.ln2, 10, lead=0.5)
