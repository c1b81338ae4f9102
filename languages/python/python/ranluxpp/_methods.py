"""The drawing methods that `Generator` and `Children` share.

Each begins with a short way for a single number, which would notice the general checks.
"""

import math
import sys
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _choice, _integers, _multivariate, _native
from ._arguments import (
    Distribution,
    Integers,
    Shape,
    broadcast_shape,
    checked_output,
    not_negative,
    real,
    trials,
)
from ._generators import Generators

_DOUBLE, _LONG = np.float64, np.int64
_NUMBER = float, int
# Past these, and at NaN, a gamma number is its shape, as in NumPy.
_GREATEST_SHAPES = {np.dtype(np.float64): sys.float_info.max, np.dtype(np.float32): 1e38}


class Methods:
    """NumPy's methods, with numbers that are the same in every release and on every machine."""

    _generators: Generators
    # The axes that come before those of `size`, or None for a single generator.
    _row_shape: Shape | None = None

    def _fill(self, out: NDArray[Any], distribution: Distribution) -> None:
        """Fill any array, with parameters that broadcast against it."""
        raise NotImplementedError

    def _draw(self, distribution: Distribution, shape: Shape, dtype: DTypeLike = _DOUBLE) -> Any:
        self._fill(out := np.empty(shape, dtype), distribution)
        return out

    def _shape(self, size: Integers | None, *parameters: Any) -> Shape:
        return broadcast_shape(self._row_shape, size, *parameters)

    def _is_single(self, size: Integers | None, *parameters: Any) -> bool:
        if size is not None or self._row_shape is not None:
            return False
        return np.ndarray not in map(type, parameters)

    def _output(self, size: Any, kind: np.dtype[Any], out: Any, *parameters: Any) -> NDArray[Any]:
        if out is None:
            return np.empty(self._shape(size, *parameters), kind)
        array = checked_output(None if size is None else self._shape(size), kind, out)
        if self._shape(array.shape[len(self._row_shape or ()) :], *parameters) != array.shape:
            raise ValueError(f"out has shape {array.shape}, but the rows have {self._row_shape}")
        return array

    def _standard(self, name: Distribution, size: Any, dtype: DTypeLike, out: Any) -> Any:
        kind = _real_dtype(dtype)
        if size is None and out is None:
            generators = self._generators
            return generators.next(name) if kind.itemsize == 8 else generators.next_float(name)
        self._fill(out := self._output(size, kind, out), name)
        return out

    def _scaled(self, name: Distribution, shift: Any, scale: Any, size: Any) -> Any:
        """Return shift + scale * x. The product is rounded by itself, on every machine."""
        if self._is_single(size, shift, scale):
            return shift + scale * self._generators.next(name)
        numbers = self._draw(name, self._shape(size, shift, scale))
        if not (isinstance(shift, float) and isinstance(scale, float) and (shift, scale) == (0, 1)):
            with np.errstate(all="ignore"):
                numbers *= scale
                numbers += shift
        return numbers

    def _gammas(self, shape: Any, out: NDArray[Any]) -> NDArray[Any]:
        shapes, limit = np.asarray(shape), _DOUBLE(_GREATEST_SHAPES[out.dtype])
        # As integers, negative numbers and NaN lie above the limit too, so this takes one pass.
        if shapes.view(np.uint64).max(initial=0) <= limit.view(np.uint64):
            self._fill(out, ("gamma", shapes.copy() if np.may_share_memory(shapes, out) else shape))
            return out
        shapes = not_negative("shape", shapes.copy())
        is_ordinary = shapes <= limit
        self._fill(out, ("gamma", np.where(is_ordinary, shapes, 1.0)))
        with np.errstate(over="ignore"):
            np.copyto(out, shapes, where=~is_ordinary)
        return out

    def random(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return uniform numbers in [0, 1), as `Ranluxpp.fill` does."""
        if size is None and out is None and dtype is _DOUBLE:
            return self._generators.next("uniform")
        return self._standard("uniform", size, dtype, out)

    def standard_normal(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return normal numbers of mean 0 and variance 1."""
        if size is None and out is None and dtype is _DOUBLE:
            return self._generators.next("normal")
        return self._standard("normal", size, dtype, out)

    def standard_exponential(
        self,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        method: str = "zig",
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return exponential numbers of mean 1. They are the same whatever `method` is."""
        if size is None and out is None and dtype is _DOUBLE:
            return self._generators.next("exponential")
        return self._standard("exponential", size, dtype, out)

    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Integers | None = None,
        dtype: DTypeLike = np.float64,
        out: NDArray[Any] | None = None,
    ) -> Any:
        """Return gamma numbers of scale 1. Each takes two doubles."""
        is_short = size is None and out is None and dtype is _DOUBLE
        if is_short and isinstance(shape, _NUMBER) and 0.0 < shape < 1e308:
            return self._generators.next(("gamma", shape))
        kind, shape = _real_dtype(dtype), real("shape", shape)
        numbers = self._output(size, kind, out, shape)
        if not numbers.flags.c_contiguous:
            raise ValueError("Supplied output array must be C-contiguous")
        self._gammas(shape, numbers)
        return numbers.item() if out is None and self._is_single(size, shape) else numbers

    def standard_cauchy(self, size: Integers | None = None) -> Any:
        """Return a normal divided by the next one, which is never zero."""
        pairs = self._draw("normal", (*self._shape(size), 2))
        return np.asarray(pairs[..., 0] / pairs[..., 1])

    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Integers | None = None
    ) -> Any:
        """Return ``low + (high - low) * random()``."""
        first, last = real("low", low), real("high", high)
        if type(first) is float and type(last) is float:
            width = last - first
            if size is None and 0.0 < width < 1e308:
                return first + width * self._generators.next("uniform")
            is_finite = math.isfinite(width)
        else:
            is_finite = bool(np.isfinite(width := np.subtract(last, first)).all())
        if not is_finite:
            raise OverflowError("high - low range exceeds valid bounds")
        return self._scaled("uniform", first, not_negative("high - low", width), size)

    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Integers | None = None
    ) -> Any:
        """Return ``loc + scale * standard_normal()``."""
        if size is None and isinstance(loc, _NUMBER) and isinstance(scale, _NUMBER) and scale > 0:
            return float(loc) + float(scale) * self._generators.next("normal")
        width = not_negative("scale", real("scale", scale))
        return self._scaled("normal", real("loc", loc), width, size)

    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0, size: Integers | None = None
    ) -> Any:
        """Return ``exp(normal(mean, sigma))``, with this library's own exponential function."""
        if size is None and isinstance(mean, _NUMBER) and isinstance(sigma, _NUMBER) and sigma > 0:
            numbers = float(mean) + float(sigma) * self._generators.next("normal")
        else:
            width = not_negative("sigma", real("sigma", sigma))
            numbers = self._scaled("normal", real("mean", mean), width, size)
        if isinstance(numbers, float):
            return _native.exp(numbers)
        _native.exp_in_place(numbers.reshape(-1))
        return numbers

    def exponential(self, scale: ArrayLike = 1.0, size: Integers | None = None) -> Any:
        """Return ``scale * standard_exponential()``."""
        if size is None and isinstance(scale, _NUMBER) and scale > 0:
            return float(scale) * self._generators.next("exponential")
        return self._scaled("exponential", 0.0, not_negative("scale", real("scale", scale)), size)

    def gamma(self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Integers | None = None) -> Any:
        """Return ``scale * standard_gamma(shape)``."""
        is_short = size is None and isinstance(scale, _NUMBER) and scale > 0
        if is_short and isinstance(shape, _NUMBER) and 0.0 < shape < 1e308:
            return float(scale) * self._generators.next(("gamma", shape))
        shape, scale = real("shape", shape), not_negative("scale", real("scale", scale))
        return self._scaled_gammas(shape, scale, size)

    def _scaled_gammas(self, shape: Any, scale: Any, size: Integers | None) -> Any:
        numbers = self._gammas(shape, np.empty(self._shape(size, shape, scale)))
        with np.errstate(all="ignore"):
            numbers *= scale
        return numbers.item() if self._is_single(size, shape, scale) else numbers

    def chisquare(self, df: ArrayLike, size: Integers | None = None) -> Any:
        """Return ``2 * standard_gamma(df / 2)``."""
        if size is None and isinstance(df, _NUMBER) and 0.0 < df < 1e308:
            return 2.0 * self._generators.next(("gamma", df / 2.0))
        degrees = real("df", df)
        if np.any(degrees <= 0):
            raise ValueError("df <= 0")
        return self._scaled_gammas(degrees / 2.0, 2.0, size)

    def poisson(self, lam: ArrayLike = 1.0, size: Integers | None = None) -> Any:
        """Return Poisson counts of mean `lam`. Each is the quantile of one open double."""
        mean = lam if type(lam) is float else real("lam", lam)
        if size is None and type(mean) is float:
            return self._generators.next(("poisson", mean))
        return self._draw(("poisson", mean), self._shape(size, mean), np.int64)

    def binomial(self, n: ArrayLike, p: ArrayLike, size: Integers | None = None) -> Any:
        """Return the successes in `n` trials. Each count is the quantile of one open double."""
        if size is None and type(n) is int and isinstance(p, _NUMBER):
            return self._generators.next(("binomial", n, p))
        count, chance = trials(n), real("p", p)
        if self._is_single(size, count, chance):
            return self._generators.next(("binomial", count, chance))
        unsigned = count if isinstance(count, int) else count.view(np.uint64)
        return self._draw(
            ("binomial", unsigned, chance), self._shape(size, count, chance), np.int64
        )

    def multinomial(self, n: ArrayLike, pvals: ArrayLike, size: Integers | None = None) -> Any:
        """Return the counts of `n` trials with several outcomes, which are the last axis.

        Each count but the last is a binomial of the trials and the probability that are left. As in
        NumPy, the last outcome takes whatever probability the others leave.
        """
        count, p = trials(n), _multivariate.probabilities(pvals)
        if count < 0 if isinstance(count, int) else count.min(initial=0) < 0:
            raise ValueError("n < 0")
        if p.ndim == 1 and self._is_single(size, count):
            counts = p.copy().view(np.int64)
        else:
            counts = np.empty((*self._shape(size, count, p[..., 0]), p.shape[-1]), np.int64)
            counts[...] = p.view(np.int64)
        counts[..., -1] = count
        self._generators.draw_multinomials(counts.view(np.uint64))
        return counts

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Integers | None = None,
        check_valid: Literal["warn", "raise", "ignore"] = "warn",
        tol: float = 1e-8,
        *,
        method: Literal["svd", "eigh", "cholesky"] = "svd",
    ) -> Any:
        """Return ``mean + L @ standard_normal(len(mean))``, where L is Cholesky's factor of `cov`.

        `cov` may be singular, and only its lower triangle is read. Start with A = `cov` and L = 0,
        and let f[i] be A[i, i] / cov[i, i], or 0 without a variance. While some f exceeds 2**-48,
        take the first i whose f is at least 1/16 of the greatest. Column i of L has sqrt(A[i, i])
        at i, and elsewhere A[j, i] / sqrt(A[i, i]), limited in size to sqrt(max(A[j, j], 0)).
        Subtract that column's outer product from A, and set A[i, i] to 0.

        The last three arguments decide which matrices are refused, by NumPy's own test, and
        change no number.
        """
        means, columns = _multivariate.mean_and_factor(mean, cov, check_valid, tol, method)
        numbers = self._draw("normal", (*self._shape(size), len(means)))
        _native.correlate(numbers, means, columns)
        return numbers

    def integers(
        self,
        low: Any,
        high: Any = None,
        size: Integers | None = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
    ) -> Any:
        """Return integers from `low` to just below `high`, or from 0 to just below `low`.

        The numbers depend on the range, but not on `dtype`.
        """
        if has_rows := self._row_shape is not None:
            size = self._shape(size, low, high)
        elif size is None and dtype is _LONG and type(low) is int and not endpoint:
            first, stop = (0, low) if high is None else (low, high)
            if type(stop) is int and 0 <= first < stop <= 1 << 63:
                return _LONG(self._generators.next(("integers", first, stop)))
        return _integers.integers(self._generators, has_rows, low, high, size, dtype, endpoint)

    def choice(
        self,
        a: Any,
        size: Integers | None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Any:
        """Return items of `a`, or integers under it, with equal probabilities or those of `p`.

        The sample is in a random order, and is the same whatever `shuffle` is.
        """
        return _choice.choice(self._generators, self._row_shape, a, size, replace, p, axis)


def _real_dtype(dtype: DTypeLike) -> np.dtype[Any]:
    kind = np.dtype(dtype)
    if kind not in _GREATEST_SHAPES:
        raise TypeError(f"Unsupported dtype {kind}: it must be float64 or float32")
    return kind
