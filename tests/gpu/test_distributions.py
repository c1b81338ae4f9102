"""Every backend against the known answers, which reference/check_distributions.py describes."""

import struct
import unittest

from backends import BACKENDS, REPOSITORY, Batch, Call
from model import WORD, Compact

CALLS = {
    "open": Call.OPEN_F64,
    "normal": Call.NORMAL,
    "exponential": Call.EXPONENTIAL,
    "normal-f32": Call.NORMAL_F32,
    "exponential-f32": Call.EXPONENTIAL_F32,
    "integer": Call.UP_TO,
}
STARTS = {"ranluxpp": Call.INIT, "root-ranluxpp": Call.INIT_ROOT}


def cases(engines):
    text = (REPOSITORY / "crates/ranluxpp/tests/data/distributions.txt").read_text()
    lines = [line.split() for line in text.splitlines()]
    return [
        (CALLS[what], engine, *(int(number) & WORD for number in numbers))
        for what, engine, *numbers in lines
        if engine in engines and what in CALLS
    ]


def feeding(fraction, is_root=False):
    """A generator whose next two fractions are this one."""
    width = 48 if is_root else 52
    return Compact((fraction << width | fraction) << width, 1, is_root)


def checksum(numbers):
    total = 0
    for bits in struct.unpack(f"{len(numbers)}Q", struct.pack(f"{len(numbers)}d", *numbers)):
        total = (total << 1 | total >> 63) & WORD ^ bits
    return total


class Distributions(unittest.TestCase):
    def test_streams(self):
        streams = cases(STARTS)
        self.assertGreater(len(streams), 50)
        for backend in BACKENDS:
            for call, engine, seed, most, count, expected, after in streams:
                batch = Batch.started(backend, STARTS[engine], [(seed, 0)])
                found = checksum(batch.call(call, [(most, 0)], count)[0])
                self.assertEqual(found, expected, (backend, call, engine, most))
                self.assertEqual(checksum(batch.call(Call.F64)[0]), after)

    def test_ends_and_joints(self):
        for backend in BACKENDS:
            for call in Call.NORMAL, Call.EXPONENTIAL:
                lines = [line for line in cases({"fraction52", "fraction48"}) if line[0] == call]
                self.assertGreater(len(lines), 300)
                generators = [feeding(line[2], line[1] == "fraction48") for line in lines]
                found = list(map(checksum, Batch(backend, generators).call(call)))
                self.assertEqual(found, [line[5] for line in lines], (backend, call))
