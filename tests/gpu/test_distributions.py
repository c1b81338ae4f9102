"""Every backend against the known answers, which reference/check_distributions.py describes."""

import math
import random
import struct
import unittest
from bisect import bisect_right
from itertools import accumulate

from backends import BACKENDS, REPOSITORY, Batch, Call, Row
from model import WORD, Compact

CALLS = {
    "open": Call.OPEN_F64,
    "normal": Call.NORMAL,
    "exponential": Call.EXPONENTIAL,
    "normal-f32": Call.NORMAL_F32,
    "exponential-f32": Call.EXPONENTIAL_F32,
    "integer": Call.UP_TO,
    "poisson": Call.POISSON,
    "binomial": Call.BINOMIAL,
    "gamma": Call.GAMMA,
    "choice": Call.CHOICE,
    "exp": Call.EXP,
}
STARTS = {"ranluxpp": Call.INIT, "root-ranluxpp": Call.INIT_ROOT}


def cases(engines):
    """Each is a call, its two arguments, and the engine, seed, count, checksum and next double."""
    text = (REPOSITORY / "crates/ranluxpp/tests/data/distributions.txt").read_text()
    for what, engine, *numbers in map(str.split, text.splitlines()):
        seed, most, *rest = (int(number) & WORD for number in numbers)
        name, n = what.split("-") if what.startswith(("binomial", "choice")) else (what, 0)
        if engine in engines and name in CALLS:
            yield CALLS[name], (most, int(n)), engine, seed, *rest


def feeding(fraction, is_root=False):
    """A generator whose next two fractions are this one."""
    width = 48 if is_root else 52
    return Compact((fraction << width | fraction) << width, 1, is_root)


def bits_of(numbers):
    return list(struct.unpack(f"{len(numbers)}Q", struct.pack(f"{len(numbers)}d", *numbers)))


def checksum(numbers):
    total = 0
    for bits in bits_of(numbers):
        total = (total << 1 | total >> 63) & WORD ^ bits
    return total


def prepare(batch, weights):
    """Fills the table from the weights' bits, and returns the status."""
    batch.table.weights[: len(weights)] = weights
    return bits_of(batch.call(Call.PREPARE, [(0, len(weights))])[0])[0]


def draw(batch, call, arguments, count):
    """The checksum of a known answer's numbers."""
    if call == Call.CHOICE:
        digits, n = arguments
        assert prepare(batch, bits_of([digits >> 4 * (i % 16) & 15 for i in range(n)])) == 0
    return checksum(batch.call(call, [arguments], count)[0])


def first_results(batch, call, arguments):
    return bits_of([results[0] for results in batch.call(call, arguments)])


class Distributions(unittest.TestCase):
    def test_streams(self):
        streams = list(cases(STARTS))
        self.assertEqual({case[0] for case in streams}, set(CALLS.values()) - {Call.EXP})
        for backend in BACKENDS:
            for call, arguments, engine, seed, count, expected, after in streams:
                batch = Batch.started(backend, STARTS[engine], [(seed, 0)])
                found = draw(batch, call, arguments, count)
                self.assertEqual(found, expected, (backend, call, engine, arguments))
                self.assertEqual(checksum(batch.call(Call.F64)[0]), after)

    def test_ends_joints_and_steps(self):
        lines = list(cases({"fraction52", "fraction48", "none"}))
        self.assertGreater(len(lines), 1200)
        for backend in BACKENDS:
            for call, arguments, engine, fraction, _, expected, _ in lines:
                batch = Batch(backend, [feeding(fraction, engine == "fraction48")])
                found = draw(batch, call, arguments, 1)
                self.assertEqual(found, expected, (backend, call, arguments, fraction))

    def test_a_bad_parameter_gives_minus_1_or_nan_and_draws_nothing(self):
        bad = [*bits_of([-10, math.nan, math.inf, -math.inf, -math.nan]), 2**63 + 1, WORD]
        means = bits_of([math.nextafter(9.223372006484771e18, math.inf), 1e19, 1e306])
        half, over_1, nan = bits_of([0.5, 1 + 2**-52, math.nan])
        for call, arguments, result in [
            (Call.POISSON, [(mean, 0) for mean in bad + means], WORD),
            (Call.BINOMIAL, [(p, 7) for p in [*bad, over_1]] + [(half, 2**63), (half, WORD)], WORD),
            (Call.GAMMA, [(shape, 0) for shape in bad], nan),
            # These rows were never prepared.
            (Call.CHOICE, [(0, count) for count in (0, 1, 1000, 2**32, WORD)], WORD),
        ]:
            generators = [feeding(1)] * len(arguments)
            for backend in BACKENDS:
                batch = Batch(backend, generators)
                self.assertEqual(set(first_results(batch, call, arguments)), {result}, backend)
                self.assertEqual(batch.generators(), generators, (backend, call))
        for backend in BACKENDS:
            for weights in [], [0, 2**63], *([half, weight] for weight in bad):
                batch = Batch(backend, [feeding(1)])
                self.assertEqual(prepare(batch, [half, half]), 0)
                self.assertEqual(prepare(batch, weights), WORD, (backend, weights))
                self.assertEqual(first_results(batch, Call.CHOICE, [(0, len(weights))]), [WORD])

    def test_weights_of_any_scale_give_the_same_rows(self):
        weights = [0, 10, 3, 15, 1]
        sums = list(accumulate(weight / 8 for weight in weights))
        edges = [min(bisect_right(sums, sums[-1] * edge / 4), 4) for edge in range(5)]
        expected = list(zip(sums, [*edges[:4], 0], [*edges[1:], 0], strict=True))
        # Read as bits, the weights are subnormal. The second list has weights of both kinds.
        scaled = [weights, [0, 9 << 50, 3 << 50, 23 << 49, 1 << 50]]
        scaled += [[tiny, *bits_of([w * 2.0**1020 for w in weights[1:]])] for tiny in (1, 2**63)]
        for backend in BACKENDS:
            for bits in scaled:
                batch = Batch(backend, [feeding(1)])
                self.assertEqual(prepare(batch, bits), 0)
                rows = [(row.sum, row.first, row.last) for row in batch.table.rows[:5]]
                self.assertEqual(rows, expected, (backend, bits))

    def test_any_rows_give_an_index(self):
        choices = random.Random(1)
        generators = [feeding(choices.getrandbits(52)) for _ in range(500)]
        counts = [choices.randrange(1, 100) for _ in generators]
        rows = [
            Row(
                choices.uniform(1, 9), *(choices.getrandbits(choices.choice([6, 32])) for _ in "ab")
            )
            for _ in range(100)
        ]
        for backend in BACKENDS:
            batch = Batch(backend, generators)
            batch.table.rows[:100] = rows
            found = first_results(batch, Call.CHOICE, [(0, count) for count in counts])
            self.assertTrue(all(map(int.__lt__, found, counts)), backend)

    def test_quotients_and_roots_are_correctly_rounded(self):
        choices = random.Random(2)
        mantissas = [1, 1 + 2**-52, 1 + 2**-51, 1.5, 2 - 2**-51, 2 - 2**-52]

        def number():
            mantissa = choices.choice([1 + choices.random()] * 12 + mantissas)
            return math.ldexp(mantissa, choices.randrange(-500, 500))

        pairs = [(number() * choices.choice([-1, 1]), number()) for _ in range(20_000)]
        quotients = bits_of([a / b for a, b in pairs])
        roots = bits_of([math.sqrt(b) for _, b in pairs])
        arguments = [tuple(bits_of(pair)) for pair in pairs]
        for backend in BACKENDS:
            batch = Batch(backend, [feeding(1)] * len(pairs))
            self.assertTrue(first_results(batch, Call.QUOTIENT, arguments) == quotients, backend)
            found = first_results(batch, Call.ROOT, [pair[::-1] for pair in arguments])
            self.assertTrue(found == roots, backend)
