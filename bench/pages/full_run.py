"""The tables of bench/RESULTS.md: every comparison, and the paper's figures beside ours."""

from collections.abc import Iterable
from itertools import chain

from .layout import figure, markdown, ratio
from .manual import machine
from .results import Json, Results, Run

# The paper's clocks. Tables 2 and 3 are its Skylake column; Tables 4 and 5 are on Haswell.
PAPER = {
    ("GMP mpn_mul_n", "product"): 163.0,
    ("Sibidanov mul", "product"): 192.0,
    ("Sibidanov mulx", "product"): 154.5,
    ("Sibidanov mulx/adx", "product"): 119.4,
    ("Sibidanov mulx", "modular-product"): 191.6,
    ("Sibidanov mulx/adx", "modular-product"): 155.4,
    ("Sibidanov scalar", "sum-calls-f32"): 40.3,
    ("Sibidanov scalar asm", "sum-calls-f32"): 28.5,
    ("Sibidanov SSE2", "sum-calls-f32"): 12.0,
    ("Sibidanov AVX2", "sum-calls-f32"): 7.95,
    ("empty call", "sum-calls-f64"): 9.1,
    ("empty call", "sum-calls-f32"): 9.1,
    ("std::minstd_rand", "sum-calls-f64"): 35.1,
    ("std::minstd_rand", "sum-calls-f32"): 20.2,
    ("std::mt19937_64", "sum-calls-f64"): 36.0,
    ("std::mt19937_64", "sum-calls-f32"): 37.0,
    ("std::ranlux24_base", "sum-calls-f64"): 47.2,
    ("std::ranlux24_base", "sum-calls-f32"): 26.0,
    ("std::ranlux48_base", "sum-calls-f64"): 24.4,
    ("std::ranlux48_base", "sum-calls-f32"): 26.1,
    ("std::ranlux24", "sum-calls-f64"): 387.0,
    ("std::ranlux24", "sum-calls-f32"): 197.7,
    ("std::ranlux48", "sum-calls-f64"): 640.5,
    ("std::ranlux48", "sum-calls-f32"): 638.4,
    ("GSL ranlxs0", "sum-calls-f32"): 84.2,
    ("GSL ranlxs1", "sum-calls-f32"): 125.9,
    ("GSL ranlxs2", "sum-calls-f32"): 215.5,
    ("GSL ranlxd1", "sum-calls-f64"): 213.8,
    ("GSL ranlxd2", "sum-calls-f64"): 394.0,
    ("GSL ranlux", "sum-calls-f32"): 185.0,
    ("GSL ranlux389", "sum-calls-f32"): 315.4,
    ("ROOT TRandom1 4", "sum-calls-f64"): 362.7,  # the paper lists it under floats
    ("CERNLIB RANLUX 4", "sum-calls-f32"): 378.3,
    ("Lüscher ranlxs 2", "sum-arrays-f32"): 50.4,
    ("Lüscher ranlxd 2", "sum-arrays-f64"): 95.0,
    ("Sibidanov", "sum-calls-f64"): 29.2,
    ("Sibidanov", "sum-calls-f32"): 20.0,
    ("Sibidanov", "sum-arrays-f64"): 24.7,
    ("Sibidanov", "sum-arrays-f32"): 15.7,
}
SUMS = ["sum-calls-f64", "sum-calls-f32", "sum-arrays-f64", "sum-arrays-f32"]


def spread(row: Json) -> str:
    median, low, high = (row["ratio"][key] for key in ("median", "low", "high"))
    return f"{ratio(median)} ({figure(low)}\N{EN DASH}{figure(high)})"


def comparisons(run: Run, rows: Iterable[Json]) -> str:
    def cells(timing: Json, work: str) -> list[str]:
        other_work = "" if timing["work"] == work else f" ({timing['work']})"
        return [timing["generator"] + other_work, figure(timing["nanoseconds"]["median"])]

    def line(row: Json) -> list[str]:
        work = row["ours"]["work"]
        return [work, *cells(row["ours"], work), *cells(row["peer"], work), spread(row)]

    heads = [f"work on {run.processor}", "ours", "ns", "peer", "ns", "ratio"]
    return markdown(heads, map(line, rows))


def group(results: Results, name: str) -> str:
    return comparisons(results, results.groups[name])


def ifma_fills(results: Results) -> str:
    rows = chain.from_iterable(results.ifma.groups.values())
    return f"{machine(results.ifma)}\n{comparisons(results.ifma, rows)}"


def clocks(results: Results, timing: Json) -> str:
    """Clocks here, and the paper's in brackets."""
    paper = PAPER.get((timing["generator"], timing["work"]))
    here = figure(timing["nanoseconds"]["median"] * results.machine["clock_ghz"])
    return f"{here} [{paper}]" if paper else here


def beside_the_paper(results: Results, name: str) -> str:
    def cells(timing: Json) -> list[str]:
        return [timing["generator"], clocks(results, timing)]

    return markdown(
        [f"work on {results.processor}", "ours", "clocks", "peer", "clocks [paper]", "ratio"],
        (
            [row["ours"]["work"], *cells(row["ours"]), *cells(row["peer"]), spread(row)]
            for row in results.groups[name]
        ),
    )


def sums(results: Results) -> str:
    cells: dict[str, dict[str, str]] = {}
    for row in results.groups["sums"]:
        for timing in (row["ours"], row["peer"]):
            cells.setdefault(timing["generator"], {})[timing["work"]] = clocks(results, timing)
    heads = ["doubles, calls", "floats, calls", "doubles, arrays", "floats, arrays"]
    return markdown(
        [f"generator on {results.processor}", *heads],
        ([name, *(works.get(work, "") for work in SUMS)] for name, works in cells.items()),
    )


def builds(results: Results) -> str:
    generators: dict[str, set[str]] = {}
    for rows in results.groups.values():
        for row in rows:
            generators.setdefault(row["peer"]["build"], set()).add(row["peer"]["generator"])
    lines = ([build, ", ".join(sorted(names))] for build, names in sorted(generators.items()))
    return markdown(
        ["build", "generators for which it was the fastest at some work"],
        (line for line in lines if not line[0].startswith("ranluxpp")),
    )
