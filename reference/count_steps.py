"""Finds the open doubles at which Poisson and binomial numbers step up, and compares them with the
true distribution functions, by mpmath."""

from bisect import bisect_right
from functools import cache
from typing import NamedTuple

from distributions import binomial_quantile, middle, poisson_quantile
from mpmath import mp, mpf


class Law(NamedTuple):
    """Poisson's law with this mean, or the binomial law of n trials with this probability."""

    parameter: float
    n: int | None = None

    @property
    def variance(self) -> float:
        p = self.parameter
        return p if self.n is None else self.n * p * (1 - p)

    def quantile(self, v: float) -> int:
        if self.n is None:
            return poisson_quantile(self.parameter, v)
        return binomial_quantile(self.n, self.parameter, v)

    def log_mass(self, k: int, x: mpf) -> mpf:
        """The logarithm of k's probability, if the parameter were x."""
        if self.n is None:
            return k * mp.ln(x) - x - log_factorial(k)
        ways = log_factorial(self.n) - log_factorial(k) - log_factorial(self.n - k)
        return ways + k * mp.ln(x) + (self.n - k) * mp.ln(1 - x)

    def up_to(self, k: int) -> mpf:
        """The probability of k or less."""
        x = mpf(self.parameter)
        if self.variance < 2000:
            mass, total = mp.exp(self.log_mass(k, x)), mpf(0)
            while mass > total * 1e-35:
                total += mass
                mass *= k / x if self.n is None else k * (1 - x) / ((self.n - k + 1) * x)
                k -= 1
            return total
        # The derivative by the parameter is one term, which is integrated over the nearer tail.
        n = self.n or 1
        sigma = mp.sqrt(self.variance) / n * (1 if k < n * x else -1)

        def slope(sigmas: mpf) -> mpf:
            y = x + sigmas * sigma
            return mp.exp(self.log_mass(k, y)) * (1 if self.n is None else (n - k) / (1 - y))

        area = sigma * mp.quad(slope, [0, 2, 12], method="gauss-legendre", maxdegree=4)
        return area if sigma > 0 else 1 + area


@cache
def log_factorial(k: int) -> mpf:
    return mp.loggamma(k + 1)


# Each side of each change of method, and parameters at which other libraries have failed.
MEANS = [0.0, -0.0, 5e-324, 1e-300, 2.0**-60, 1e-15, 0.01, 1.0, 3.999, 4.0, 17.3, 745.0, 1000.0]
MEANS += [604800.0, 2.0**20 - 0.1, 2.0**20, 2.0**31, 4.3e9, 1e10, 1e12, 1e14, 1e16, 1e17, 9e18]
MEANS += [9.223372006484771e18]
TRIALS = [(0, 0.5), (7, 0.0), (7, 1.0), (1, 0.5), (1, 0.3), (5, 0.9), (8, 0.5), (53, 0.5)]
TRIALS += [(100, 0.01), (1000, 0.4), (16_000_000, 3.1444753148558566e-10), (322_580, 0.000031)]
TRIALS += [(5 * 10**10, 5e-17), (2**61, 1e-18), (4_990_000, 0.3), (5_000_000, 0.3), (2**22, 0.5)]
TRIALS += [(2**30, 0.5), (2**62, 0.999), (2**63 - 1, 0.3), (2**63 - 1, 1 - 2.0**-53)]
TRIALS += [(2**63 - 1, 2.0**-43 * 1.1), (2**63 - 1, 5e-324)]
LAWS = [Law(mean) for mean in MEANS] + [Law(p, n) for n, p in TRIALS]


class Step(NamedTuple):
    # The first fraction of 52 bits that gives a greater count.
    fraction: int
    # How far the furthest open double that gives a wrong count lies from the true step, or 0.
    distance: float
    # The area of the true step's nearer tail.
    area: float


def step_after(law: Law, k: int) -> Step:
    def count(fraction: int) -> int:
        return law.quantile(middle(fraction, 52))

    true = law.up_to(k)
    near, reach = int(true * 2**52), 1
    while True:
        low, high = max(near - reach, 0), min(near + reach, 2**52 - 1)
        if count(low) <= k < count(high):
            break
        reach *= 16
    first = bisect_right(range(2**52), k, low, high, key=count)
    distance = max(middle(first - 1, 52) - true, true - middle(first, 52), 0)
    return Step(first, float(distance), float(min(true, 1 - true)))


@cache
def steps(law: Law) -> list[Step]:
    """A few steps from the middle and from both tails."""
    fractions = (2**25, 2**49, 2**51, 2**52 - 2**27)
    counts = {law.quantile(middle(fraction, 52)) for fraction in fractions}
    last = law.quantile(middle(2**52 - 1, 52))
    return [step_after(law, k) for k in sorted(counts) if k < last]
