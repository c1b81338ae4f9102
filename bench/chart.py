#!/usr/bin/env python3
"""Draw docs/speed.svg, the README's chart, from bench/results.json. Needs matplotlib."""

import argparse
import json
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.patches import Patch

REPOSITORY = Path(__file__).resolve().parent.parent
OURS, RANLUX, OTHER = "ranluxpp", "other RANLUX programs", "other generators"
COLOURS = {OURS: "#0b62c4", RANLUX: "#e08a1e", OTHER: "#a3abb5"}

# The label and the family of each generator that is drawn from the group "overview".
BARS = {
    "ranluxpp avx512-ifma": ("ranluxpp, AVX-512 IFMA", OURS),
    "ranluxpp avx2": ("ranluxpp, AVX2", OURS),
    "ranluxpp portable": ("ranluxpp, portable Rust", OURS),
    "Sibidanov": ("RANLUX++, its author's assembly", RANLUX),
    "Lüscher ranlxd 2": ("Lüscher's ranlxd, level 2, AVX2", RANLUX),
    "ROOT RANLUX++ 2048": ("ROOT's RANLUX++", RANLUX),
    "GSL ranlxd2": ("GSL's ranlxd2", RANLUX),
    "std::ranlux48": ("std::ranlux48", RANLUX),
    **{name: (name, OTHER) for name in ("xoshiro256++", "PCG64", "ChaCha8", "std::mt19937_64")},
}


def draw(results: dict, output: Path) -> None:
    groups = {group["name"]: group["comparisons"] for group in results["groups"]}
    measured = []
    for row in groups.get("overview", []):
        if row["peer"] and row["peer"]["generator"] in BARS:
            label, family = BARS[row["peer"]["generator"]]
            measured.append((1000 / row["peer"]["nanoseconds"]["median"], label, COLOURS[family]))
    if not measured:
        raise SystemExit("error: the results hold none of the chart's generators")
    rates, labels, colours = zip(*sorted(measured), strict=True)

    # A fixed salt and no date: the same results give the same file.
    plt.rcParams.update({"svg.hashsalt": "ranluxpp", "font.size": 10})
    figure, axes = plt.subplots(figsize=(8, 4.4), layout="constrained")
    axes.bar_label(axes.barh(labels, rates, color=colours, height=0.7), fmt="{:,.0f}", padding=4)
    axes.set_title("Million doubles a second, filling an array on one core", loc="left")
    axes.set_xlabel(results["machine"]["cpu"], loc="left", color="#555555", fontsize=9)
    axes.set_xticks([])
    axes.margins(x=0.08, y=0.01)
    axes.tick_params(left=False)
    axes.spines[["top", "right", "bottom"]].set_visible(False)
    legend = [Patch(color=colour, label=family) for family, colour in COLOURS.items()]
    axes.legend(handles=legend, loc="lower right", frameon=False)
    figure.savefig(output, metadata={"Date": None})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=Path, default=REPOSITORY / "bench/results.json")
    parser.add_argument("--output", type=Path, default=REPOSITORY / "docs/speed.svg")
    arguments = parser.parse_args()
    draw(json.loads(arguments.results.read_text(encoding="utf-8")), arguments.output)
