"""The parameters of ``multinomial`` and ``multivariate_normal``, by NumPy's rules."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native


class _Judge(np.random.Generator):
    """NumPy's checks of a covariance, with no draw, and so with no lock that a fork could keep."""

    def standard_normal(self, size: Any) -> Any:  # type: ignore[override]
        return np.zeros(size)


_JUDGE = _Judge(np.random.PCG64(0))


def probabilities(pvals: Any) -> NDArray[np.float64]:
    is_array = isinstance(pvals, np.ndarray)
    doubles = pvals.astype(np.float64, casting="safe", copy=False) if is_array else pvals
    p: NDArray[np.float64] = np.asarray(doubles, np.float64, order="C")
    if not p.ndim or not p.shape[-1]:
        raise ValueError(
            "pvals must have at least 1 dimension and the last dimension of pvals must be greater "
            "than 0."
        )
    greatest = _native.greatest_leading_sum(p if p.flags.aligned else p.copy())
    if greatest is None:
        raise ValueError("pvals < 0, pvals > 1 or pvals contains NaNs")
    if greatest > 1 + 1e-12:
        cause = ". The pvals array is cast to 64-bit floating point before it is summed"
        raise ValueError(
            f"sum(pvals[{'...,' if p.ndim > 1 else ''}:-1]) > 1.0"
            + (cause if is_array and doubles is not pvals else "")
        )
    return p


def mean_and_factor(
    mean: Any, cov: Any, check_valid: Any, tol: float, method: Any
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Return the mean, and as rows the columns of a matrix L for which L @ L.T is `cov`."""
    means, covariance = np.asarray(mean), np.asarray(cov)
    if covariance.dtype.kind == "f" and not np.isfinite(covariance).all():
        raise np.linalg.LinAlgError("cov must be finite")
    # A draw of no numbers has all of NumPy's errors and warnings. LAPACK decides nothing else.
    _JUDGE.multivariate_normal(means, covariance, 0, check_valid, tol, method=method)
    covariance = covariance.astype(np.float64)
    is_lower = np.tri(len(means), dtype=bool)
    columns = np.zeros(covariance.shape)
    _native.factor_covariance(np.where(is_lower, covariance, covariance.T), columns)
    return means.astype(np.float64), columns
