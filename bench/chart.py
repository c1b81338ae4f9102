#!/usr/bin/env python3
"""Draw docs/speed.svg, the README's chart, from bench/results. Needs matplotlib."""

import argparse
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.patches import Patch
from pages.results import Json, Results

REPOSITORY = Path(__file__).resolve().parent.parent
OURS, RANLUX, OTHER = "ranluxpp", "other RANLUX programs", "other generators"
COLOURS = {OURS: "#0b62c4", RANLUX: "#e08a1e", OTHER: "#a3abb5"}

# The label and the family of each generator that is drawn, for doubles and for normals.
DOUBLES = {
    "ranluxpp portable": ("ranluxpp, portable", OURS),
    "Sibidanov": ("RANLUX++, its author's assembly", RANLUX),
    "Lüscher ranlxd 2": ("Lüscher's ranlxd, level 2, AVX2", RANLUX),
    "ROOT RANLUX++ 2048": ("ROOT's RANLUX++", RANLUX),
    "Randompack RANLUX++": ("Randompack's RANLUX++", RANLUX),
    "GSL ranlxd2": ("GSL's ranlxd2", RANLUX),
    "std::ranlux48": ("std::ranlux48", RANLUX),
    "xoshiro256++ in 8 lanes": ("eight xoshiro256++ in one vector", OTHER),
    "ROOT MIXMAX 17": ("ROOT's MIXMAX", OTHER),
    **{name: (name, OTHER) for name in ("xoshiro256++", "PCG64", "dSFMT", "Philox4x64")},
    **{name: (name, OTHER) for name in ("ChaCha8", "MT19937-64")},
}
NORMALS = {
    "Randompack RANLUX++": ("Randompack's RANLUX++", RANLUX),
    "Randompack": ("Randompack's default engine", OTHER),
    "MKL inversion on SFMT": ("MKL's inversion on SFMT", OTHER),
    "Boost ziggurat on xoshiro256++": ("Boost's ziggurat on xoshiro256++", OTHER),
    "std::mt19937_64": ("std::normal_distribution", OTHER),
}
PANELS = [
    ("doubles", "everyday", "fill-f64", DOUBLES),
    ("normals", "distributions", "fill-normal", NORMALS),
]

Bar = tuple[float, str, str]


def timings(results: Results, group: str, work: str) -> dict[str, Json]:
    sides = (row[side] for row in results.groups[group] for side in ("ours", "peer"))
    return {timing["generator"]: timing for timing in sides if timing["work"] == work}


def bar(timing: Json, label: str, family: str) -> Bar:
    label += " \N{DAGGER}" if timing["build"].endswith("built outside") else ""
    return 1000 / timing["nanoseconds"]["median"], label, COLOURS[family]


def bars(results: Results, group: str, work: str, peers: dict[str, tuple[str, str]]) -> list[Bar]:
    found = timings(results, group, work)
    ours = [bar(found["ranluxpp"], f"ranluxpp, {results.machine['kernel']}", OURS)]
    return sorted(ours + [bar(found[name], *peers[name]) for name in peers.keys() & found.keys()])


def draw(results: Results, output: Path) -> None:
    panels = {numbers: bars(results, group, work, peers) for numbers, group, work, peers in PANELS}
    # A fixed salt and no date: the same results give the same file.
    plt.rcParams.update({"svg.hashsalt": "ranluxpp", "font.size": 10})
    heights = [len(measured) for measured in panels.values()]
    figure, all_axes = plt.subplots(2, figsize=(8, 8), height_ratios=heights, layout="constrained")
    for axes, (numbers, measured) in zip(all_axes, panels.items(), strict=True):
        rates, labels, colours = zip(*measured, strict=True)
        axes.bar_label(
            axes.barh(labels, rates, color=colours, height=0.7), fmt="{:,.0f}", padding=4
        )
        axes.set_title(
            f"Millions of {numbers} per second in arrays, on one {results.processor} core",
            loc="left",
        )
        axes.set_xticks([])
        axes.margins(x=0.08, y=0.01)
        axes.tick_params(left=False)
        axes.spines[["top", "right", "bottom"]].set_visible(False)
    note = f"{results.machine['cpu']}.  \N{DAGGER} Built outside the repository."
    all_axes[1].set_xlabel(note, loc="left", color="#555555", fontsize=9)
    legend = [Patch(color=colour, label=family) for family, colour in COLOURS.items()]
    all_axes[0].legend(handles=legend, loc="lower right", frameon=False)
    figure.savefig(output, metadata={"Date": None})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=REPOSITORY / "docs/speed.svg")
    draw(Results(), parser.parse_args().output)
