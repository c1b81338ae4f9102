"""The published run: bench/results/run*.json, and the text that the other benchmarks printed."""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

DIRECTORY = Path(__file__).resolve().parent.parent / "results"

Json = dict[str, Any]

# label  nanoseconds  peer  nanoseconds  ratio (low to high)
LINE = re.compile(r"(\S.*?)\s+(\d+\.\d+)  +(\S.*?)\s+([\d.]+)\s+([\d.]+) \([\d.]+ to [\d.]+\)")
HEADING = re.compile(r"processor (.+)\nkernel ([\w-]+);")


class Call(NamedTuple):
    """One line of another language's benchmark."""

    nanoseconds: float
    peer_nanoseconds: float
    ratio: float


class Results:
    def __init__(self, directory: Path = DIRECTORY, name: str = "run.json") -> None:
        self._directory = directory
        run = json.loads((directory / name).read_text(encoding="utf-8"))
        self.machine: Json = run["machine"]
        self.rounds: int = run["rounds"]
        self.titles: dict[str, str] = {group["name"]: group["title"] for group in run["groups"]}
        self.groups: dict[str, list[Json]] = {
            group["name"]: [row for row in group["comparisons"] if row["peer"]]
            for group in run["groups"]
        }
        self._calls = {
            (path.stem, match[1]): Call(float(match[2]), float(match[4]), float(match[5]))
            for path in directory.glob("*.txt")
            for match in map(LINE.match, path.read_text(encoding="utf-8").splitlines())
            if match
        }

    def with_avx2(self) -> "Results":
        """The shorter run in which ranluxpp may use only AVX2."""
        return Results(self._directory, "run-avx2.json")

    def row(self, group: str, work: str, peer: str, ours: str | None = None) -> Json:
        """The first comparison of the group that has this work and this peer."""
        for row in self.groups[group]:
            names = row["ours"]["work"], row["peer"]["generator"], ours and row["ours"]["generator"]
            if names == (work, peer, ours):
                return row
        raise KeyError(f"{peer} ({work}) in the group {group}")

    def call(self, file: str, label: str) -> Call:
        return self._calls[file, label]

    def machine_of(self, file: str) -> tuple[str, str]:
        """The processor and the kernel, from the heading that `.ci/native speed` writes."""
        heading = HEADING.match((self._directory / f"{file}.txt").read_text(encoding="utf-8"))
        if not heading:
            raise KeyError(f"the processor and the kernel in {file}.txt")
        return heading[1], heading[2]
