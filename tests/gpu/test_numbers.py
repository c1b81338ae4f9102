"""Every backend against the recorded streams, the big-integer model and the library."""

import copy
import hashlib
import json
import os
import random
import resource
import signal
import struct
import subprocess
import sys
import unittest

from backends import BACKENDS, HERE, ON_CUDA, REPOSITORY, Batch, Call
from model import WORD, A, Compact, M, R

import library


def recorded_streams():
    """Those that the header can name: one of its engines, and a seed and a skip of 64 bits."""
    for line in (REPOSITORY / "crates/ranluxpp/tests/data/streams.jsonl").read_text().splitlines():
        case = json.loads(line)
        types = {"ranluxpp": ["f64"], "root-ranluxpp": ["f64", "int"]}.get(case["engine"], [])
        fits = all(0 <= int(case[name]) <= WORD for name in ("seed", "skip"))
        if case["type"] in types and case["luxury"] == 2048 and fits:
            yield case


def edge_values():
    """Numbers under R whose long runs of zeros and ones carry and borrow across words."""
    choices = random.Random(1)
    powers = [0, 1, 48, 240, 241, 336, 480, 575, *range(32, 576, 32)]
    near = [2**power + change for power in powers for change in (-1, 0, 1)]
    words = [0, 0, WORD, WORD, 1, WORD - 1, 2**32 - 1, 2**48, WORD << 48 & WORD, 2**63]
    patterns = [sum(choices.choice(words) << 64 * i for i in range(9)) for _ in range(200)]
    return [value % R for value in near + [M - n for n in near] + [-n for n in near] + patterns]


def edge_generators():
    """Spent generators with an edge value going into the next product, inside it, or coming out."""
    back, multiplier, inverse_of_r = pow(A, -1, M), A * R % M, pow(R, -1, M)
    # The factor for which Montgomery's quotient is q is q * to_factor mod R, but for the
    # multiplier's factors of two.
    to_factor = M * pow(multiplier // (multiplier & -multiplier), -1, R)
    for value in edge_values():
        for is_root in False, True:
            # ROOT's form multiplies x * R, and its block is the digits.
            scale = inverse_of_r if is_root else 1
            states = {value * scale, value * scale * back, value * to_factor % R * scale}
            # The high half of this product falls just short of the value.
            states.add(value * R // multiplier * scale)
            if is_root:
                of_digits = -(-value * M // R)
                states |= {of_digits, of_digits * back}
            for state in sorted({state % M for state in states} - {0}):
                yield Compact.at(state, 12 if is_root else 11, is_root)


def at_every_place():
    for is_root in False, True:
        for drawn in range(14):
            rng = Compact.start(drawn % 3, None, is_root)
            rng.skip(drawn)
            yield rng


def doubles(rng, count):
    rng = copy.copy(rng)
    return [rng.next_bits() / 2**rng.width for _ in range(count)]


class Numbers(unittest.TestCase):
    def assert_same(self, found, expected, cases, context):
        for ours, theirs, case in zip(found, expected, cases, strict=True):
            self.assertEqual(ours, theirs, f"{context}: {case}")

    def test_recorded_streams(self):
        cases = list(recorded_streams())
        self.assertGreaterEqual(len(cases), 19)
        for backend in BACKENDS:
            for case in cases:
                start = Call.INIT if case["engine"] == "ranluxpp" else Call.INIT_ROOT
                batch = Batch.started(backend, start, [(int(case["seed"]),)])
                batch.call(Call.SKIP, [(int(case["skip"]),)])
                if case["type"] == "int":
                    [numbers] = batch.call(Call.BITS, times=case["count"])
                    data = struct.pack(f"<{len(numbers)}Q", *map(int, numbers))
                else:
                    [numbers] = batch.call(Call.F64, times=case["count"])
                    data = struct.pack(f"<{len(numbers)}d", *numbers)
                self.assertEqual(hashlib.sha256(data).hexdigest(), case["sha256"], (backend, case))

    def test_keys_at_both_ends_of_every_class(self):
        choices = random.Random(2)
        keys = [0, 1, WORD, *(2**bits - less for bits in (2, 4, 8, 16, 32) for less in (0, 1))]
        names = [(seed, key) for seed in (0, 1, WORD) for key in keys]
        names += [(choices.getrandbits(64), choices.getrandbits(bits)) for bits in range(1, 65, 3)]
        for is_root, start in (False, Call.INIT_KEYED), (True, Call.INIT_ROOT_KEYED):
            expected = [Compact.start(*name, is_root) for name in names]
            for backend in BACKENDS:
                found = Batch.started(backend, start, names).generators()
                self.assert_same(found, expected, names, backend)
            # The library has made the first block, which the header leaves to the first draw.
            found = [library.child(*name, is_root) for name in names]
            for rng in found + expected:
                rng.skip(1)
            self.assert_same(found, expected, names, "library")

    def test_edge_states(self):
        cases = list(edge_generators())
        expected = [doubles(rng, 13) for rng in cases]
        for draw in library.numbers_of_full_generator, library.numbers_of_compact_generator:
            self.assert_same([draw(rng, 13) for rng in cases], expected, cases, draw.__name__)
        for backend in BACKENDS:
            found = Batch(backend, cases).call(Call.F64, times=13)
            self.assert_same(found, expected, cases, backend)

    def test_skips_from_every_place(self):
        counts = [*range(26), 2**32 - 1, 2**32, 12 * 2**31, WORD - 11, WORD]
        cases = [(rng, count) for rng in at_every_place() for count in counts]
        expected = [library.numbers_of_full_generator(rng, 13, count) for rng, count in cases]
        for backend in BACKENDS:
            batch = Batch(backend, [rng for rng, _ in cases])
            batch.call(Call.SKIP, [(count,) for _, count in cases])
            self.assert_same(batch.call(Call.F64, times=13), expected, cases, backend)

    def test_branches_of_three_generations(self):
        parents = [*at_every_place(), *list(edge_generators())[::50]]
        for _ in range(3):
            after = [copy.copy(rng) for rng in parents]
            children = [rng.branch() for rng in after]
            expected = list(zip(after, children, strict=True))
            self.assert_same(map(library.branch, parents), expected, parents, "library")
            for backend in BACKENDS:
                batch = Batch(backend, parents)
                batch.call(Call.BRANCH)
                found = zip(batch.generators(), batch.children(), strict=True)
                self.assert_same(found, expected, parents, backend)
            found = [library.numbers_of_full_generator(rng, 13) for rng in children]
            self.assert_same(found, [doubles(rng, 13) for rng in children], children, "library")
            parents = children

    def test_open_draws_reach_neither_end(self):
        cases = [Compact(block, 1, is_root) for is_root in (0, 1) for block in (1, 2**200 - 1)]
        expected = [[2**-53], [1 - 2**-53], [2**-49], [1 - 2**-49]]
        for backend in BACKENDS:
            self.assertEqual(Batch(backend, cases).call(Call.OPEN_F64), expected, backend)

    def test_any_blocks_give_numbers_in_range(self):
        cases = [
            Compact(block, used, is_root)
            for block in (0, M, R - 1)
            for used in (1, 11)
            for is_root in (0, 1, 2**32 - 1)
        ]
        for backend in BACKENDS:
            batch = Batch(backend, cases)
            batch.call(Call.SKIP, [(index % 15,) for index in range(len(cases))])
            for rng, numbers in zip(cases, batch.call(Call.F64, times=30), strict=True):
                self.assertTrue(all(0 <= number < 1 for number in numbers), (backend, rng))

    @unittest.skipIf(ON_CUDA, "on a GPU, a trap is no signal")
    def test_a_generator_that_was_never_started_stops_the_program(self):
        def status(backend, used, is_root, call):
            """The exit status of a fork that makes the call."""
            batch = Batch(backend, [Compact(0, used, is_root)])
            if (child := os.fork()) == 0:
                resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
                batch.call(call, [(3, 0)])
                os._exit(0)
            return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])

        traps = [-signal.SIGILL, -signal.SIGTRAP]
        for backend in (name for name, (_, opencl) in BACKENDS.items() if not opencl):
            for call in Call.BITS, Call.F64, Call.SKIP, Call.BRANCH, Call.NORMAL, Call.UP_TO:
                for used, is_root in (0, 0), (12, 0), (13, 1), (2**32 - 1, 2**32 - 1):
                    self.assertIn(status(backend, used, is_root, call), traps, (backend, call))
                for used, is_root in (1, 0), (11, 0), (0, 1), (12, 1):
                    self.assertEqual(status(backend, used, is_root, call), 0, (backend, call))
        # OpenCL's threads would not survive a fork.
        draw = "from backends import *; Batch('OpenCL', [Compact(0, 0, 0)]).call(Call.BITS)"
        self.assertIn(subprocess.run([sys.executable, "-c", draw], cwd=HERE).returncode, traps)
