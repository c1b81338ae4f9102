#!/usr/bin/env python3
"""Rewrite the tables of docs/performance.md from bench/results.json.

A table stands between the lines `<!-- table: NAME -->` and `<!-- end -->`.
"""

import argparse
import json
import math
import re
from collections.abc import Iterable
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
RESULTS = REPOSITORY / "bench/results.json"
PAGE = REPOSITORY / "docs/performance.md"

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


def figure(value: float) -> str:
    """At least three significant digits, without an exponent."""
    return f"{value:,.{max(0, 2 - math.floor(math.log10(value)))}f}"


def markdown(header: list[str], rows: Iterable[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def nanoseconds(timing: dict) -> str:
    return figure(timing["nanoseconds"]["median"])


def ratio(row: dict) -> str:
    """The median, in bold where we lose, and the quartiles."""
    median, low, high = (figure(row["ratio"][key]) for key in ("median", "low", "high"))
    bold = "**" if row["ratio"]["median"] < 1 else ""
    return f"{bold}{median}{bold} ({low}\N{EN DASH}{high})"


def target(row: dict) -> str:
    if row["target"] is None:
        return ""
    return f"{row['target']:g}" + (", **missed**" if row["ratio"]["median"] < row["target"] else "")


class Tables:
    """The page's tables, from the results of a run of every group."""

    def __init__(self, results: dict) -> None:
        self.machine = results["machine"]
        self.rounds = results["rounds"]
        self.groups = {
            group["name"]: [row for row in group["comparisons"] if row["peer"]]
            for group in results["groups"]
        }

    def table(self, name: str) -> str:
        special = {
            "machine": self.hardware,
            "builds": self.builds,
            "classic": self.classic,
            "sums": self.sums,
        }
        if name in special:
            return special[name]()
        if name.startswith("paper "):
            return self.beside_the_paper(self.groups[name.removeprefix("paper ")])
        return self.comparisons(self.groups[name])

    def hardware(self) -> str:
        machine = self.machine
        cells = [machine["cpu"], f"{machine['clock_ghz']:.1f} GHz", machine["kernel"]]
        return markdown(["processor", "clock", "kernel", "rounds"], [[*cells, str(self.rounds)]])

    def builds(self) -> str:
        generators: dict[str, set[str]] = {}
        for rows in self.groups.values():
            for row in rows:
                generators.setdefault(row["peer"]["build"], set()).add(row["peer"]["generator"])
        rows = ([build, ", ".join(sorted(names))] for build, names in sorted(generators.items()))
        return markdown(
            ["build", "the fastest, for some work, of"],
            (row for row in rows if not row[0].startswith("ranluxpp")),
        )

    def comparisons(self, rows: list[dict]) -> str:
        def cells(row: dict) -> list[str]:
            ours, peer = row["ours"], row["peer"]
            other_work = "" if peer["work"] == ours["work"] else f" ({peer['work']})"
            return [
                *(ours["work"], ours["generator"], nanoseconds(ours)),
                *(peer["generator"] + other_work, nanoseconds(peer), ratio(row), target(row)),
            ][:columns]

        columns = 7 if any(row["target"] for row in rows) else 6
        header = ["work", "ours", "ns", "peer", "ns", "ratio", "target"]
        return markdown(header[:columns], map(cells, rows))

    def classic(self) -> str:
        def cells(row: dict) -> list[str]:
            # Every row has the target 1, which the page says once.
            aim = f"; target {target(row)}" if row["target"] > 1 else ""
            return [f"{nanoseconds(row['ours'])} / {nanoseconds(row['peer'])}", ratio(row) + aim]

        pairs = zip(self.groups["classic-fill"], self.groups["classic-next"], strict=True)
        return markdown(
            ["engine, luxury", "original", "arrays, ns", "ratio", "calls, ns", "ratio"],
            (
                [fill["ours"]["generator"], fill["peer"]["generator"], *cells(fill), *cells(call)]
                for fill, call in pairs
            ),
        )

    def clocks(self, timing: dict) -> str:
        """Clocks here, and the paper's in brackets."""
        paper = PAPER.get((timing["generator"], timing["work"]))
        here = figure(timing["nanoseconds"]["median"] * self.machine["clock_ghz"])
        return f"{here} [{paper}]" if paper else here

    def beside_the_paper(self, rows: list[dict]) -> str:
        def cells(timing: dict) -> list[str]:
            return [timing["generator"], self.clocks(timing)]

        return markdown(
            ["work", "ours", "clocks", "peer", "clocks [paper]", "ratio"],
            ([r["ours"]["work"], *cells(r["ours"]), *cells(r["peer"]), ratio(r)] for r in rows),
        )

    def sums(self) -> str:
        cells: dict[str, dict[str, str]] = {}
        for row in self.groups["sums"]:
            for timing in (row["ours"], row["peer"]):
                cells.setdefault(timing["generator"], {})[timing["work"]] = self.clocks(timing)
        return markdown(
            ["generator", "doubles, calls", "floats, calls", "doubles, arrays", "floats, arrays"],
            ([name, *(works.get(work, "") for work in SUMS)] for name, works in cells.items()),
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if the page would change")
    check = parser.parse_args().check
    tables = Tables(json.loads(RESULTS.read_text(encoding="utf-8")))
    old = PAGE.read_text(encoding="utf-8")
    try:
        new = re.sub(
            r"(<!-- table: (.+?) -->\n).*?(<!-- end -->)",
            lambda match: f"{match[1]}\n{tables.table(match[2])}\n{match[3]}",
            old,
            flags=re.DOTALL,
        )
    except KeyError as missing:
        raise SystemExit(f"error: {RESULTS} lacks {missing}: run every group") from None
    if not check:
        PAGE.write_text(new, encoding="utf-8")
    elif new != old:
        raise SystemExit(f"error: {PAGE} differs from {RESULTS}: run bench/tables.py")


if __name__ == "__main__":
    main()
