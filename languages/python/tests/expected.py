"""What the tests compare with: recorded data, and the paper's generator in big integers."""

import hashlib
import json
from pathlib import Path

import numpy as np

REPOSITORY = Path(__file__).parents[3]
DATA = REPOSITORY / "crates/ranluxpp/tests/data"
DTYPES = {"f64": np.float64, "f32": np.float32, "int": np.uint64}
ALL_DTYPES = [*DTYPES.values(), np.uint8]

MODULUS = 2**576 - 2**240 + 1
MULTIPLIER = pow(2**24, -2048, MODULUS)


def recorded(name):
    return [json.loads(line) for line in (DATA / name).read_text().splitlines()]


def fields(index, width, count, blocks_passed=0):
    """The first `count` numbers of `width` bits of the stream with this index."""
    state = pow(MULTIPLIER, (index << 96) + blocks_passed, MODULUS)
    numbers = []
    while len(numbers) < count:
        state = state * MULTIPLIER % MODULUS
        numbers += [state >> (width * i) & (2**width - 1) for i in range(576 // width)]
    return numbers[:count]


def doubles(index, count):
    return [field / 2**52 for field in fields(index, 52, count)]


def keyed_index(root, *keys):
    """The encoding of docs/streams.md."""
    index, position = root, 128
    for key in keys:
        zeros = next(c for c in range(6) if key < 2 ** (2 << c))
        index |= (key << 1 | 1) << (position + zeros)
        position += zeros + 1 + (2 << zeros)
    return index


def hashed_index(parent_index, label):
    message = b"ranluxpp hashed stream 1" + parent_index.to_bytes(56, "little") + label
    return int.from_bytes(hashlib.sha256(message).digest()[:16], "little") | 2**447
