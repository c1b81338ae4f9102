"""The table of engines."""

from dataclasses import dataclass

from . import _native


@dataclass(frozen=True)
class EngineInfo:
    """What one engine reproduces and accepts.

    Attributes
    ----------
    name
        The value of ``engine=``.
    reproduces, seeds, luxuries
        Text that describes the original program, the range of seeds and the luxury levels.
    default_luxury
        The luxury that is used if none is given, or None if the engine offers no choice.
    native_dtype
        The dtype of the numbers that the original program's usual call returns.
    raw_bits
        The number of bits in the integers of `Ranluxpp.random_raw`.
    has_keys
        Whether ``key=``, `Ranluxpp.child` and `Ranluxpp.spawn` work.
    formats
        The formats that its state can be saved in.
    """

    name: str
    reproduces: str
    seeds: str
    luxuries: str
    default_luxury: int | None
    native_dtype: str
    raw_bits: int
    has_keys: bool
    formats: tuple[str, ...]


def engines() -> dict[str, EngineInfo]:
    """Return every engine's description, by name.

    >>> ranluxpp.engines()["james"].formats
    ('ranluxpp', 'cernlib')
    """
    table = {}
    for row in _native.engine_table():
        row["formats"] = tuple(row["formats"])
        table[row["name"]] = EngineInfo(**row)
    return table
