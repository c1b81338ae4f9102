"""RANLUX++ and the common classic RANLUX generators as NumPy bit generators.

They are not for cryptography.

>>> import ranluxpp
>>> rng = ranluxpp.default_rng(1)
>>> rng.random()
0.5843872153779086
"""

from ._bit_generator import Ranluxpp
from ._children import Children
from ._dask import dask_array
from ._engines import EngineInfo, engines
from ._generator import Generator, default_rng
from ._native import VERSION as _VERSION

__all__ = [
    "Children",
    "EngineInfo",
    "Generator",
    "Ranluxpp",
    "dask_array",
    "default_rng",
    "engines",
]
__version__ = _VERSION
