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

The ENGINEs fraction52 and fraction48 stand for a generator whose next fraction has that many bits,
and is SEED in units of the last. Their COUNT is 1, and their NEXT is 0. A compact generator gives
the numbers of ranluxpp, or of root-ranluxpp.
"""

import argparse
import random
import struct
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from pathlib import Path

import coefficients
from distributions import (
    Generator,
    exponential_quantile,
    middle,
    normal_quantile,
    to_float,
)
from mpmath import mp, mpf

ROOT = Path(__file__).parents[1]
ERROR_BOUND = 2e-15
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


def check_accuracy(samples: int) -> None:
    for width in (52, 48):
        check_error("normal", normal_error, normal_joints(width), width, samples)
        joints = exponential_joints(width, (0, 1, 20))
        check_error("exponential", exponential_error, joints, width, samples)
        if normal_quantile(middle(0, width)) > -7.8:
            sys.exit(f"the tail of {width} bits ends before 7.8 sigma")


# ---- The known answers ----


def bits_of(double: float) -> int:
    return int.from_bytes(struct.pack("<d", double), "little")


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


# ---- The tables ----


def rust_tables() -> str:
    def rows(name: str, table: list[list[float]]) -> str:
        shape = f"Aligned<[[f64; {len(table[0])}]; {len(table)}]>"
        lines = "".join(f"    {row},\n" for row in table)
        return f"#[rustfmt::skip]\npub(super) static {name}: {shape} = Aligned([\n{lines}]);\n"

    series = coefficients.logarithm_series()
    return (
        "//! Written by reference/check_distributions.py, from reference/coefficients.py.\n"
        "\n#![allow(clippy::approx_constant)]\n"
        "\n/// No row crosses a cache line.\n#[repr(align(64))]\n"
        "pub(super) struct Aligned<T>(pub(super) T);\n\n"
        f"#[rustfmt::skip]\npub(super) const LOGARITHM_SERIES: [f64; {len(series)}] = {series};\n\n"
        f"{rows('LOGARITHM', coefficients.logarithm_rows())}\n"
        f"{rows('NORMAL', coefficients.normal_rows())}"
    )


def with_c_tables(header: str) -> str:
    """The header with new lines for its macro of coefficients."""
    numbers = [c for row in coefficients.normal_rows() + coefficients.logarithm_rows() for c in row]
    numbers += [*coefficients.logarithm_series(), coefficients.LN_2, coefficients.TAIL_SCALE]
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
    header = "languages/gpu/include/ranluxpp/distributions.h"
    files = {
        header: with_c_tables((ROOT / header).read_text()),
        "crates/ranluxpp/src/kernel/quantile/tables.rs": rust_tables(),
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
