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
import tracemalloc
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ranluxpp import Ranluxpp, default_rng

SIZES = (4, 6, 7)
# Powers of two, around the size from which a fill uses a second thread.
THREADED_SIZES = (18, 20, 21, 23)
NUMBERS_PER_TIMING = 3 * 10**6
Keys = NDArray[np.uint64]


class Case(NamedTuple):
    name: str
    numbers: int
    ours: Callable[[], object]
    peer: Callable[[], object]
    peer_name: str = "PCG64"
    # If the peer makes another count of numbers in a call.
    peer_numbers: int | None = None
    most_calls: int = 10**4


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
    calls: list[tuple[str, tuple[Any, ...]]] = [
        ("random", ()),
        ("standard_normal", ()),
        ("standard_exponential", ()),
        ("normal", (1, 2)),
        ("integers", (0, 1000)),
        ("uniform", (1, 2)),
        ("exponential", (2,)),
        ("poisson", (30.0,)),
        ("binomial", (100, 0.3)),
        ("standard_gamma", (30.0,)),
        ("gamma", (30.0, 2.0)),
        ("chisquare", (5,)),
        ("lognormal", (1, 2)),
        ("standard_cauchy", ()),
        ("multinomial", (100, [0.2, 0.3, 0.5])),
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


def cases_with_parameters() -> Iterator[Case]:
    own, pcg64, size = default_rng(1), np.random.default_rng(1), 10**5

    def case(method: str, text: str, *arguments: Any, **keywords: Any) -> Case:
        ours, peer = (partial(getattr(rng, method), *arguments, **keywords) for rng in (own, pcg64))
        return Case(f"default_rng.{method}({text})", size, ours, peer, most_calls=3)

    # The parameters are new for every number.
    for text, low, high in ("4 to 84", 4, 84), ("under 4", 0, 4):
        means, trials = pcg64.uniform(low, high, size), pcg64.integers(170, 1000, size)
        yield case("poisson", text, means)
        yield case("binomial", text, trials, means / trials)
        yield case("standard_gamma", text, means)
    yield case("choice", "1000, p=", 1000, size, p=pcg64.dirichlet(np.ones(1000)))
    yield case("multivariate_normal", "5", np.zeros(5), np.eye(5) + 1, size)


@cache
def sparse_keys(count: int) -> tuple[Keys, Keys]:
    """Runs and events as a skimmed file has them."""
    rng = np.random.default_rng(1)
    runs = np.sort(rng.integers(355_100, 355_200, count, np.uint64))
    return runs, rng.integers(3 * 10**9, size=count, dtype=np.uint64)


def row_normals(count: int) -> object:
    return default_rng(1).children(*sparse_keys(count)).standard_normal()


def looped_normals(make: Callable[[int, int], np.random.Generator], count: int) -> object:
    runs, events = (column.tolist() for column in sparse_keys(count))
    return [make(run, event).standard_normal() for run, event in zip(runs, events, strict=True)]


def philox_normals(count: int) -> object:
    """Philox4x32-10 with the run and the event as its counter, and Box and Muller's formula."""
    runs, events = sparse_keys(count)
    low, half = np.uint64(2**32 - 1), np.uint64(32)
    a, b, c, d = events & low, events >> half, runs & low, runs >> half
    for step in range(10):
        first, second = a * np.uint64(0xD2511F53), c * np.uint64(0xCD9E8D57)
        keys = np.array([1 + step * 0x9E3779B9, step * 0xBB67AE85], np.uint64) & low
        a, c = (second >> half) ^ b ^ keys[0], (first >> half) ^ d ^ keys[1]
        b, d = second & low, first & low
    u, v = ((a << half | b) + 0.5) / 2**64, (c << half | d) / 2**64
    return np.sqrt(-2 * np.log(u)) * np.cos(2 * np.pi * v)


def cases_with_keys() -> Iterator[Case]:
    """Each row's stream is started, and gives one normal."""

    def numpys(run: int, event: int) -> np.random.Generator:
        return np.random.default_rng([1, run, event])

    million, ten_million = partial(row_normals, 10**6), partial(row_normals, 10**7)
    loop, philox = partial(looped_normals, numpys, 1000), partial(philox_normals, 10**6)
    yield Case("children(10**6), beside a loop", 10**6, million, loop, "default_rng", 1000, 1)
    yield Case("children(10**6), beside Philox", 10**6, million, philox, "Philox", most_calls=1)
    yield Case("children(10**7)", 10**7, ten_million, million, "10**6 rows", 10**6, 1)
    rng = default_rng(1)

    def few(count: int) -> object:
        return rng.children(*sparse_keys(count)).standard_normal()

    for count in 2, 5:
        loop = partial(looped_normals, rng.child, count)
        yield Case(f"children({count})", count, partial(few, count), loop, "child", most_calls=200)


def peak_bytes_per_row(count: int) -> float:
    sparse_keys(count)
    tracemalloc.start()
    row_normals(count)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / count


@cache
def all_cases() -> list[Case]:
    return [*cases(), *cases_with_parameters(), *cases_with_keys()]


@cache
def cores() -> set[int]:
    return os.sched_getaffinity(0)


def nanoseconds_per_number(index: int, ours: bool) -> float:
    case = all_cases()[index]
    if hasattr(os, "sched_setaffinity"):
        # Both sides use the same core, since a shared machine's cores are not equally busy.
        os.sched_setaffinity(0, cores() if "threads" in case.name else {max(cores())})
    draw = case.ours if ours else case.peer
    numbers = case.numbers if ours else case.peer_numbers or case.numbers
    calls = min(max(NUMBERS_PER_TIMING // numbers, 1), case.most_calls)
    draw()  # Warms the caches, which hold another case's array.
    start = time.perf_counter_ns()
    for _ in range(calls):
        draw()
    return (time.perf_counter_ns() - start) / (calls * numbers)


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
    small, large = map(peak_bytes_per_row, (10**6, 10**7))
    print(f"children: a peak of {small:.1f} bytes a row for 10**6, and {large:.1f} for 10**7")


if __name__ == "__main__":
    main()
