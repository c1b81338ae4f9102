"""Checks the distributions' accuracy against mpmath, and that the files made from their
definition are up to date.

Each line of the known answers has two words and five signed decimal integers of 64 bits:

    WHAT ENGINE SEED MAX COUNT CHECKSUM NEXT

A new generator makes COUNT numbers, and then one plain double, whose bits are NEXT. CHECKSUM starts
at zero, and for each number it is rotated left by one bit and xored with the number's 64 bits.
WHAT is one of:

    open, normal, exponential      doubles
    normal-f32, exponential-f32    floats, each widened to a double for the checksum
    integer                        integers from 0 to MAX inclusive, where -1 means 2^64 - 1
    shuffle                        the integers from 0 to COUNT - 1, shuffled
    poisson                        counts, whose mean has the bits MAX
    binomial-N                     counts of N trials, whose probability has the bits MAX
    gamma                          doubles, whose shape has the bits MAX
    choice-N                       indices among N weights, where weight i, counted from 0, is
                                   (MAX >> 4 * (i % 16)) & 15
    exp                            exp of the double with the bits MAX; the ENGINE is "none"

The ENGINEs fraction52 and fraction48 stand for a generator whose next two fractions have that many
bits, and are both SEED in units of the last. For them and for "none", COUNT is 1 and NEXT is 0. A
compact generator gives the numbers of ranluxpp, or of root-ranluxpp.
"""

import argparse
import math
import random
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path

import coefficients
from count_steps import LAWS, Law, steps
from distributions import (
    Generator,
    bits_of,
    choice_quantile,
    exp,
    exponential_quantile,
    gamma_of,
    middle,
    normal_quantile,
    running_sums,
    to_float,
)
from mpmath import mp, mpf

ROOT = Path(__file__).parents[1]
ERROR_BOUND = 2e-15
# How far a step of a count may lie from its true place: absolutely, and over its tail's area.
STEP_BOUND, TAIL_STEP_BOUND = 3e-13, 1e-8
QUANTILES = {"normal": normal_quantile, "exponential": exponential_quantile}

# ---- The fractions at which something changes ----


def normal_joints(width: int) -> list[int]:
    """The first fraction of each piece in the lower half, and that of the upper half."""
    edges = [
        mpf(part) / 16 * mpf(2) ** binade for binade in range(-15, 1) for part in range(16, 32)
    ]
    areas = [x if x < 0.5 else mp.exp(-x / coefficients.TAIL_SCALE) for x in edges]
    # The logarithm has joints of its own in the tail.
    areas += [mpf(2) ** binade for binade in range(-width, 0)]
    return sorted({0, *(int(mp.ceil(area * 2**width - 0.5)) for area in areas)})


def exponential_joints(width: int, binades: Iterable[int]) -> list[int]:
    """The first fraction of each binade of 1 - v, and of each piece of some of them."""
    rests = {2**binade for binade in range(width + 1)}
    rests |= {(part << width - 8) >> binade for binade in binades for part in range(128, 256)}
    return sorted(2**width - rest for rest in rests | {0})


def both_sides(joints: list[int], width: int) -> list[int]:
    return sorted(
        {
            fraction
            for joint in joints
            for fraction in (joint - 1, joint)
            if 0 <= fraction < 2**width
        }
    )


# ---- Accuracy ----


def normal_error(v: float) -> float:
    """One step of Newton's method gives the distance to the true quantile."""
    z = mpf(normal_quantile(v))
    if normal_quantile(1 - v) != -z or not 0 < abs(z) < 9:
        sys.exit(f"the normal of {v!r} is zero, too large, or not the opposite of its mirror image")
    return float(abs((mp.ncdf(z) - v) / mp.npdf(z) / z))


def exponential_error(v: float) -> float:
    return float(abs(exponential_quantile(v) / mp.log1p(-v) + 1))


def check_error(
    name: str, error: Callable[[float], float], joints: list[int], width: int, samples: int
) -> None:
    """Tries both sides of every joint, the inside of every piece, and places near 0 and 1/2."""
    choose = random.Random(width).randrange
    fractions = both_sides(joints, width)
    for start, end in pairwise(joints):
        fractions += [choose(start, end) for _ in range(samples)]
    for distance in (choose(2**bits) for bits in range(width) for _ in range(samples)):
        fractions += [distance, 2 ** (width - 1) + distance]
    errors = [error(middle(fraction, width)) for fraction in fractions]
    print(f"{name}, {width} bits: relative error at most {max(errors):.2e} in {len(errors)} tries")
    if not all(found <= ERROR_BOUND for found in errors):
        sys.exit(f"that is over {ERROR_BOUND}")


def check_exp(samples: int) -> None:
    uniform = random.Random(0).uniform
    arguments = [uniform(-most, most) for most in (1e-9, 1, 708) for _ in range(500 * samples)]
    error = max(float(abs(exp(x) - mp.exp(x))) / math.ulp(exp(x)) for x in arguments if x > -600)
    print(f"exp: error at most {error:.2f} of the last place")
    if not error < 1:
        sys.exit("that is not under 1")


def check_counts() -> None:
    found = [step for law in LAWS for step in steps(law)]
    absolute = max(step.distance for step in found)
    relative = max(step.distance / step.area for step in found)
    print(f"counts: {len(found)} steps within {absolute:.1e}, and {relative:.1e} of their tails")
    if not (absolute <= STEP_BOUND and relative <= TAIL_STEP_BOUND):
        sys.exit(f"that is over {STEP_BOUND} or {TAIL_STEP_BOUND}")


def check_accuracy(samples: int) -> None:
    check_exp(samples)
    check_counts()
    for width in (52, 48):
        check_error("normal", normal_error, normal_joints(width), width, samples)
        joints = exponential_joints(width, (0, 1, 20))
        check_error("exponential", exponential_error, joints, width, samples)
        if normal_quantile(middle(0, width)) > -7.8:
            sys.exit(f"the tail of {width} bits ends before 7.8 sigma")


# ---- The known answers ----


def line(what: str, engine: str, seed: int, most: int, numbers: list[int], after: int) -> str:
    checksum = 0
    for number in numbers:
        checksum = (checksum << 1 | checksum >> 63) % 2**64 ^ number
    integers = (seed, most, len(numbers), checksum, after)
    return " ".join([what, engine, *(str((n + 2**63) % 2**64 - 2**63) for n in integers)]) + "\n"


def drawn(what: str, engine: str, seed: int, count: int, most: int = 0) -> str:
    generator = Generator(engine, seed)
    if what == "shuffle":
        numbers = list(range(count))
        generator.shuffle(numbers)
    elif what == "integer":
        numbers = [generator.below(most + 1) for _ in range(count)]
    else:
        draw = getattr(generator, what.removesuffix("-f32"))
        rounded = to_float if what.endswith("-f32") else float
        numbers = [bits_of(rounded(draw())) for _ in range(count)]
    return line(what, engine, seed, most, numbers, bits_of(next(generator.doubles)))


def known_answers() -> Iterator[str]:
    # Seed 0 of ROOT's and CLHEP's engines starts with zeros, and James's pads its small numbers.
    generators = [("ranluxpp", 1), ("root-ranluxpp", 1), ("root-ranluxpp", 0)]
    generators += [("clhep-ranluxpp", 0), ("ranlxd", 1), ("gsl-ranlxd2", 1), ("std-ranlux48", 1)]
    generators += [("james", 1), ("ranlxs", 1), ("std-ranlux24", 1)]
    for engine, seed in generators:
        for what in ("open", "normal", "exponential", "normal-f32", "exponential-f32"):
            yield from (drawn(what, engine, seed, count) for count in (1, 2501))
        for n in (1, 6, 2**16, 2**16 + 1, 2**20, 2**20 + 1, 2**32, 10**18, 2**64 - 1, 2**64):
            yield drawn("integer", engine, seed, 601, n - 1)
        yield from (drawn("shuffle", engine, seed, count) for count in (1, 2, 1000))
    # These reach the normal's tails, and the length at which a shuffle takes two fractions a swap.
    yield drawn("normal", "ranluxpp", 2, 70_000)
    yield drawn("normal", "root-ranluxpp", 2, 70_000)
    yield drawn("shuffle", "root-ranluxpp", 2, 70_000)

    ends = {width: [0, 2 ** (width - 1), 2**width] for width in (52, 48)}
    for what, width, joints in [
        ("normal", 52, normal_joints(52) + ends[52]),
        ("exponential", 52, exponential_joints(52, [0])),
        *((what, 48, ends[48]) for what in QUANTILES),
    ]:
        for fraction in both_sides(joints, width):
            answer = bits_of(QUANTILES[what](middle(fraction, width)))
            yield line(what, f"fraction{width}", fraction, 0, [answer], 0)

    yield from answers_with_parameters(generators)


# A WHAT, its MAX, and the function that makes a number's bits from a supply of open doubles.
Case = tuple[str, int, Callable[[Callable[[], float]], int]]


def count_case(law: Law) -> Case:
    what = "poisson" if law.n is None else f"binomial-{law.n}"
    return what, bits_of(law.parameter), lambda draw: law.quantile(draw())


def gamma_case(shape: float) -> Case:
    def number(draw: Callable[[], float]) -> int:
        return bits_of(gamma_of(shape, normal_quantile(draw()), exponential_quantile(draw())))

    return "gamma", bits_of(shape), number


def digit_sums(n: int, digits: int) -> list[float]:
    return running_sums([float(digits >> 4 * (i % 16) & 15) for i in range(n)])


def choice_case(n: int, digits: int) -> Case:
    quantile = partial(choice_quantile, digit_sums(n, digits))
    return f"choice-{n}", digits, lambda draw: quantile(draw())


def drawn_case(case: Case, engine: str, seed: int, count: int) -> str:
    what, most, number = case
    generator = Generator(engine, seed)
    numbers = [number(generator.open) for _ in range(count)]
    return line(what, engine, seed, most, numbers, bits_of(next(generator.doubles)))


def at_fraction(case: Case, fraction: int) -> str:
    what, most, number = case
    return line(what, "fraction52", fraction, most, [number(lambda: middle(fraction, 52))], 0)


def answers_with_parameters(generators: list[tuple[str, int]]) -> Iterator[str]:
    common = [count_case(law) for law in (Law(2.5), Law(30.0), Law(0.3, 7), Law(0.75, 200))]
    common += [gamma_case(0.5), gamma_case(2.0), choice_case(21, 0x1F0_3A07)]
    for engine, seed in generators:
        yield from (drawn_case(case, engine, seed, 601) for case in common)

    ends = [0, 2**52 - 1]
    for law in LAWS:
        case = count_case(law)
        yield drawn_case(case, "ranluxpp", 3, 9 if 2000 < law.variance < 2**20 else 301)
        fractions = both_sides([step.fraction for step in steps(law)], 52)
        yield from (at_fraction(case, fraction) for fraction in sorted({*ends, *fractions}))

    # Near a shape of 1, one pair in 20 is rejected.
    shapes = [0.0, -0.0, 5e-324, 1e-49, 1e-10, 1e-4, 0.01, 1 - 2**-53, 1.0, 8.5, 1024.0, 1025.0]
    for case in map(gamma_case, [*shapes, 1e15, 1e30, 1e300, sys.float_info.max]):
        yield drawn_case(case, "ranluxpp", 3, 1001)
        yield from (at_fraction(case, fraction) for fraction in (*ends, 2**40, 2**51))

    for n, digits in (1, 5), (2, 0x10), (2, 0x01), (4, 0x03A0), (1000, 0x0FED_0001_9000_7310):
        case, sums = choice_case(n, digits), digit_sums(n, digits)
        yield drawn_case(case, "ranluxpp", 3, 1001)
        joints = [round(part / sums[-1] * 2**52) for part in (*sums[:3], sums[n // 2])]
        yield from (at_fraction(case, part) for part in both_sides([0, *joints, 2**52], 52))

    # The least and the largest results lie between the neighbours here.
    limits = [-708.3964185322642, -708.3964185322641, 709.782712893384, 709.7827128933841]
    arguments = [0.0, 5e-324, 1e-17, 1e-8, 0.34657359027997264, 1.0, 800.0, 1e300, math.inf]
    arguments += [-x for x in arguments] + limits + [math.nan]
    arguments += [(-1.37) ** k for k in range(-6, 21)]
    yield from (line("exp", "none", 0, bits_of(x), [bits_of(exp(x))], 0) for x in arguments)


# ---- The tables ----

RUST_HEADING = "//! Written by reference/check_distributions.py, from reference/coefficients.py.\n"


def rust_tables() -> str:
    def rows(name: str, table: list[list[float]]) -> str:
        shape = f"Aligned<[[f64; {len(table[0])}]; {len(table)}]>"
        lines = "".join(f"    {row},\n" for row in table)
        return f"#[rustfmt::skip]\npub(super) static {name}: {shape} = Aligned([\n{lines}]);\n"

    series = coefficients.logarithm_series()
    return (
        f"{RUST_HEADING}\n#![allow(clippy::approx_constant)]\n"
        "\n/// No row crosses a cache line.\n#[repr(align(64))]\n"
        "pub(super) struct Aligned<T>(pub(super) T);\n\n"
        f"#[rustfmt::skip]\npub(super) const LOGARITHM_SERIES: [f64; {len(series)}] = {series};\n\n"
        f"{rows('LOGARITHM', coefficients.logarithm_rows())}\n"
        f"{rows('NORMAL', coefficients.normal_rows())}"
    )


def rust_coefficients() -> str:
    constants = {
        "LN_2_HIGH: f64": coefficients.LN_2_HIGH,
        "LN_2_LOW: f64": coefficients.LN_2_LOW,
        "EXP_SERIES: [f64; 10]": coefficients.exp_series(),
        "THRESHOLD_SERIES: [f64; 10]": coefficients.THRESHOLD_SERIES,
    }
    return RUST_HEADING + "".join(
        f"\n#[rustfmt::skip]\npub(super) const {name} = {value};\n"
        for name, value in constants.items()
    )


def with_c_tables(header: str) -> str:
    """The header with new lines for its places and its macro of coefficients."""
    numbers = [c for row in coefficients.normal_rows() for c in row]
    places = ""
    for name, part in {
        "LOGARITHMS": [c for row in coefficients.logarithm_rows() for c in row],
        "LOGARITHM_SERIES": coefficients.logarithm_series(),
        "LN_2": [coefficients.LN_2],
        "TAIL_SCALE": [coefficients.TAIL_SCALE],
        "EXP_SERIES": coefficients.exp_series(),
        "LOG2_E": [coefficients.LOG2_E],
        "LN_2_HIGH": [coefficients.LN_2_HIGH],
        "LN_2_LOW": [coefficients.LN_2_LOW],
        "COUNT_SERIES": [1 / 6, 1 / 72, 1 / 1620],
        "THIRD": [1 / 3],
        "THRESHOLD_SERIES": coefficients.THRESHOLD_SERIES,
    }.items():
        places += f"    RLXC_{name} = {len(numbers)},\n"
        numbers += part
    header = re.sub(r"(?s)(?<=enum \{\n).*?(?=\};)", places, header, count=1)
    words = [f"0x{bits_of(number):016x}," for number in numbers]
    lines = ["    " + " ".join(words[start : start + 4]) for start in range(0, len(words), 4)]
    before, macro, rest = header.partition("#define RLXC_COEFFICIENTS \\\n")
    return before + macro + " \\\n".join(lines) + rest[rest.index("\n\n") :]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--write", action="store_true", help="write the files instead of comparing")
    parser.add_argument("--samples", type=int, default=8, help="fractions to try within each piece")
    args = parser.parse_args()

    check_accuracy(args.samples)
    header = "languages/gpu/include/ranluxpp/distributions/coefficients.h"
    files = {
        header: with_c_tables((ROOT / header).read_text()),
        "crates/ranluxpp/src/kernel/quantile/tables.rs": rust_tables(),
        "crates/ranluxpp/src/kernel/variates/coefficients.rs": rust_coefficients(),
        "crates/ranluxpp/tests/data/distributions.txt": "".join(known_answers()),
    }
    for name, text in files.items():
        if args.write:
            (ROOT / name).write_text(text, newline="\n")
        elif (ROOT / name).read_text() != text:
            sys.exit(f"{name} is not what the definition gives")
    print(f"{len(files)} files agree with the definition")


if __name__ == "__main__":
    main()
