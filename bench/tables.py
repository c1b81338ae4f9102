#!/usr/bin/env python3
"""Rewrite the tables of the README, the manual and bench/RESULTS.md from bench/results.

A table stands between the lines `<!-- table: NAME -->` and `<!-- end -->`.
"""

import argparse
import re
from collections.abc import Callable
from pathlib import Path

from pages import full_run, jobs, manual
from pages.results import Results

REPOSITORY = Path(__file__).resolve().parent.parent
PAGES = ["README.md", "docs/performance.md", "docs/start.md", "bench/RESULTS.md"]

# The first word of a table's name. Any further word is the name of a group.
TABLES: dict[str, Callable[..., str]] = {
    "headline": manual.headline,
    "uses": manual.uses,
    "normals": manual.normals,
    "distributions": jobs.distributions,
    "layouts": jobs.layouts,
    "originals": manual.originals,
    "languages": manual.languages,
    "python": manual.python,
    "ifma": manual.ifma,
    "machine": manual.machine,
    "group": full_run.group,
    "ifma-fills": full_run.ifma_fills,
    "paper": full_run.beside_the_paper,
    "sums": full_run.sums,
    "builds": full_run.builds,
}


def rewritten(page: str, results: Results) -> str:
    def table(match: re.Match[str]) -> str:
        name, *arguments = match[2].split()
        return f"{match[1]}\n{TABLES[name](results, *arguments)}\n{match[3]}"

    return re.sub(r"(<!-- table: (.+?) -->\n).*?(<!-- end -->)", table, page, flags=re.DOTALL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if a page would change")
    check = parser.parse_args().check
    results = Results()
    old = {page: (REPOSITORY / page).read_text(encoding="utf-8") for page in PAGES}
    try:
        new = {page: rewritten(text, results) for page, text in old.items()}
    except KeyError as missing:
        raise SystemExit(f"error: bench/results lacks {missing}: run every benchmark") from None
    for page in PAGES:
        if new[page] == old[page]:
            continue
        if check:
            raise SystemExit(f"error: {page} differs from bench/results: run bench/tables.py")
        (REPOSITORY / page).write_text(new[page], encoding="utf-8")


if __name__ == "__main__":
    main()
