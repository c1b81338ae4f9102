"""RANLUX++ and the common classic RANLUX generators as NumPy bit generators.

They are not for cryptography.

>>> import numpy as np
>>> import ranluxpp
>>> rng = np.random.Generator(ranluxpp.Ranluxpp(1))
>>> rng.random()
0.5843872153779086
"""

from ._bit_generator import Ranluxpp
from ._dask import dask_array
from ._engines import EngineInfo, engines
from ._native import VERSION as _VERSION

__all__ = ["EngineInfo", "Ranluxpp", "dask_array", "engines"]
__version__ = _VERSION
