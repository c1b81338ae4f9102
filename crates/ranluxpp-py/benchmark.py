"""Times the installed package against NumPy's default generator, PCG64, in interleaved rounds.

Each ratio is our time over PCG64's in the same round: the median, and the quartiles around it.

Each side runs in a process of its own. NumPy calls every bit generator from the same instruction,
and when that has two targets the processor delays one of them, by chance, for the whole run.
"""

import argparse
import multiprocessing
import statistics
import time
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ranluxpp import Ranluxpp

SIZES = (10**4, 10**6, 10**7)
NUMBERS_PER_TIMING = 10**6


class Case(NamedTuple):
    name: str
    numbers: int
    ours: Callable[[], object]
    pcg64: Callable[[], object]


def cases() -> Iterator[Case]:
    bulk, pcg64 = Ranluxpp(1), np.random.default_rng(1)
    rng = np.random.Generator(Ranluxpp(1))
    for size in SIZES:
        out = np.zeros(size)
        new_array, in_place = partial(pcg64.random, size), partial(pcg64.random, out=out)
        yield Case("fill(n)", size, partial(bulk.fill, size), new_array)
        yield Case("fill(out=)", size, partial(bulk.fill, out=out), in_place)
        yield Case("Generator.random(n)", size, partial(rng.random, size), new_array)
    yield Case("fill(out=, threads=2)", size, partial(bulk.fill, out=out, threads=2), in_place)
    yield Case("Generator.random()", 1, rng.random, pcg64.random)
    size = SIZES[1]
    for method, arguments in [("standard_normal", (size,)), ("integers", (0, 1000, size))]:
        ours, theirs = (partial(getattr(source, method), *arguments) for source in (rng, pcg64))
        yield Case(f"Generator.{method}", size, ours, theirs)


@cache
def all_cases() -> list[Case]:
    return list(cases())


def nanoseconds_per_number(index: int, ours: bool) -> float:
    case = all_cases()[index]
    draw = case.ours if ours else case.pcg64
    calls = min(max(NUMBERS_PER_TIMING // case.numbers, 1), 10**4)
    draw()  # Warms the caches, which hold another case's array.
    start = time.perf_counter_ns()
    for _ in range(calls):
        draw()
    return (time.perf_counter_ns() - start) / (calls * case.numbers)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=21, help="at least 2 (default: 21)")
    rounds = parser.parse_args().rounds
    if rounds < 2:
        parser.error("--rounds must be at least 2")

    print(f"NumPy {np.__version__}, kernel {Ranluxpp(1).kernel}, {rounds} rounds")
    print(f"{'call':26}{'n':>10}{'ours, ns':>10}{'PCG64, ns':>11}{'ratio':>7}  quartiles")
    table: dict[Case, list[tuple[float, float]]] = {case: [] for case in all_cases()}
    spawn = multiprocessing.get_context("spawn")
    with spawn.Pool(1) as our_side, spawn.Pool(1) as their_side:
        # Every round visits every case, so that a busy spell of the machine spoils none of them.
        for _ in range(rounds):
            for index, timings in enumerate(table.values()):
                ours = our_side.apply(nanoseconds_per_number, (index, True))
                timings.append((ours, their_side.apply(nanoseconds_per_number, (index, False))))
    for case, timings in table.items():
        ours, pcg64 = map(statistics.median, zip(*timings, strict=True))
        low, ratio, high = statistics.quantiles(a / b for a, b in timings)
        print(
            f"{case.name:26}{case.numbers:>10}{ours:>10.2f}{pcg64:>11.2f}{ratio:>7.2f}"
            f"  {low:.2f} to {high:.2f}"
        )


if __name__ == "__main__":
    main()
