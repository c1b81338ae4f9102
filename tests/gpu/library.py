"""The C library, whose path is in RANLUXPP_LIBRARY, as a second opinion on the header."""

import contextlib
import ctypes
import os
from ctypes import byref, c_size_t, c_uint64, c_void_p

from backends import Struct

LIBRARY = ctypes.CDLL(os.environ["RANLUXPP_LIBRARY"])
F64 = 1


def call(name, *arguments):
    status = getattr(LIBRARY, f"ranluxpp_{name}")(*arguments)
    assert status == 0, f"ranluxpp_{name} returned {status}"


@contextlib.contextmanager
def made_by(name, *arguments):
    rng = c_void_p()
    call(name, byref(rng), *arguments, None)
    yield rng
    LIBRARY.ranluxpp_free(rng)


def child(seed, key, is_root):
    """The compact generator of (seed, key)."""
    engine, made = b"root-ranluxpp" if is_root else b"ranluxpp", Struct()
    with made_by("new", engine, c_uint64(seed), -1) as parent:
        call("compact_children", byref(made), c_size_t(1), parent, c_uint64(key), None)
    return made.value()


def numbers_of_full_generator(compact, count, skip=0):
    numbers = (ctypes.c_double * count)()
    with made_by("compact_to_rng", byref(Struct.of(compact))) as rng:
        call("skip", rng, F64, c_uint64(skip))
        call("fill_f64", rng, numbers, c_size_t(count))
    return numbers[:]


def numbers_of_compact_generator(compact, count):
    numbers = (ctypes.c_double * count)()
    rng = byref(Struct.of(compact))
    call("compact_fill_each", rng, c_size_t(1), F64, numbers, c_size_t(count), None)
    return numbers[:]


def branch(compact):
    """The parent afterwards, and the child."""
    parent, made = Struct.of(compact), Struct()
    status = ctypes.c_int(-1)
    LIBRARY.ranluxpp_detail_compact_child(byref(made), byref(parent), None, byref(status))
    assert status.value == 0, f"ranluxpp_detail_compact_child gave {status.value}"
    return parent.value(), made.value()
