"""Times the installed package against NumPy's default generator, PCG64, in interleaved rounds.

Each ratio is the peer's time over ours in the same round, so above 1 we are faster. The table has
the median of the rounds, and the quartiles around it.

Each side runs in a process of its own. NumPy calls every bit generator from the same instruction,
and when that has two targets the processor delays one of them, by chance, for the whole run.
"""

import argparse
import multiprocessing
import os
import statistics
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ranluxpp import Ranluxpp, default_rng

SIZES = (4, 6, 7)
# Powers of two, around the size from which a fill uses a second thread.
THREADED_SIZES = (18, 20, 21, 23)
NUMBERS_PER_TIMING = 3 * 10**6


class Case(NamedTuple):
    name: str
    numbers: int
    ours: Callable[[], object]
    peer: Callable[[], object]
    peer_name: str = "PCG64"


def cases() -> Iterator[Case]:
    bulk, pcg64 = Ranluxpp(1), np.random.default_rng(1)
    rng = np.random.Generator(Ranluxpp(1))
    for exponent in SIZES:
        size, text = 10**exponent, f"10**{exponent}"
        out = np.zeros(size)
        new_array, in_place = partial(pcg64.random, size), partial(pcg64.random, out=out)
        yield Case(f"fill({text})", size, partial(bulk.fill, size), new_array)
        yield Case(f"fill({text}, out=)", size, partial(bulk.fill, out=out), in_place)
        yield Case(f"Generator.random({text})", size, partial(rng.random, size), new_array)
    yield Case("Generator.random()", 1, rng.random, pcg64.random)
    size = 10**6
    for method, arguments in [("standard_normal", (size,)), ("integers", (0, 1000, size))]:
        ours, theirs = (partial(getattr(source, method), *arguments) for source in (rng, pcg64))
        yield Case(f"Generator.{method}(10**6)", size, ours, theirs)
    own = default_rng(1)
    calls: list[tuple[str, tuple[int, ...]]] = [
        ("random", ()),
        ("standard_normal", ()),
        ("standard_exponential", ()),
        ("normal", (1, 2)),
        ("integers", (0, 1000)),
    ]
    for method, parameters in calls:
        for text, sizes in [("10**6", (size,)), ("", ())]:
            draws = (partial(getattr(each, method), *parameters, *sizes) for each in (own, pcg64))
            yield Case(
                f"default_rng.{method}({text})", size if sizes else 1, next(draws), next(draws)
            )
    permutations = partial(own.permutation, size), partial(pcg64.permutation, size)
    yield Case("default_rng.permutation(10**6)", size, *permutations)
    for exponent in THREADED_SIZES:
        one = partial(bulk.fill, out=np.zeros(2**exponent))
        two = partial(one, threads=2)
        yield Case(f"fill(2**{exponent}, out=, threads=2)", 2**exponent, two, one, "one thread")


@cache
def all_cases() -> list[Case]:
    return list(cases())


@cache
def cores() -> set[int]:
    return os.sched_getaffinity(0)


def nanoseconds_per_number(index: int, ours: bool) -> float:
    case = all_cases()[index]
    if hasattr(os, "sched_setaffinity"):
        # Both sides use the same core, since a shared machine's cores are not equally busy.
        os.sched_setaffinity(0, cores() if "threads" in case.name else {max(cores())})
    draw = case.ours if ours else case.peer
    calls = min(max(NUMBERS_PER_TIMING // case.numbers, 1), 10**4)
    draw()  # Warms the caches, which hold another case's array.
    start = time.perf_counter_ns()
    for _ in range(calls):
        draw()
    return (time.perf_counter_ns() - start) / (calls * case.numbers)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=20, help="at least 2 (default: 20)")
    rounds = parser.parse_args().rounds
    if rounds < 2:
        parser.error("--rounds must be at least 2")

    print(f"NumPy {np.__version__}, kernel {Ranluxpp(1).kernel}, {rounds} rounds")
    print(f"{'call':40}{'ns':>8}  {'peer':12}{'ns':>8}{'ratio':>8}")
    table: dict[Case, list[tuple[float, float]]] = {case: [] for case in all_cases()}
    worker = partial(ProcessPoolExecutor, 1, multiprocessing.get_context("spawn"))
    with worker() as our_side, worker() as their_side:
        # Every round visits every case, so that a busy spell of the machine spoils none of them.
        for count in range(rounds):
            # Whichever side goes first meets a colder core, so they take turns at it.
            order = (True, False) if count % 2 else (False, True)
            for index, timings in enumerate(table.values()):
                times = {}
                for is_ours in order:
                    side = our_side if is_ours else their_side
                    times[is_ours] = side.submit(nanoseconds_per_number, index, is_ours).result()
                timings.append((times[True], times[False]))
    for case, timings in table.items():
        ours, peer = map(statistics.median, zip(*timings, strict=True))
        low, ratio, high = statistics.quantiles(b / a for a, b in timings)
        print(
            f"{case.name:40}{ours:8.2f}  {case.peer_name:12}{peer:8.2f}{ratio:8.2f}"
            f" ({low:.2f} to {high:.2f})"
        )


if __name__ == "__main__":
    main()
