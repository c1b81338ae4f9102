"""The published run: bench/results/run.json, and the text that the other benchmarks printed."""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

DIRECTORY = Path(__file__).resolve().parent.parent / "results"

Json = dict[str, Any]

# label  nanoseconds  peer  nanoseconds  ratio (low to high)
LINE = re.compile(r"(\S.*?)\s+(\d+\.\d+)  +(\S.*?)\s+([\d.]+)\s+([\d.]+) \([\d.]+ to [\d.]+\)")
# Under a hypervisor, a processor's own name does not tell its generation.
GENERATIONS = {
    "AMD EPYC (family 25, model 1)": "Zen 3",
    "AMD EPYC (family 26, model 2)": "Zen 5",
}


class Call(NamedTuple):
    """One line of another language's benchmark."""

    nanoseconds: float
    peer_nanoseconds: float
    ratio: float


class Run:
    """What `bench/run --json` wrote."""

    def __init__(self, path: Path) -> None:
        run = json.loads(path.read_text(encoding="utf-8"))
        self.machine: Json = run["machine"]
        self.processor: str = GENERATIONS.get(self.machine["cpu"], self.machine["cpu"])
        self.rounds: int = run["rounds"]
        self.groups: dict[str, list[Json]] = {
            group["name"]: [row for row in group["comparisons"] if row["peer"]]
            for group in run["groups"]
        }

    def row(self, group: str, work: str, peer: str, ours: str | None = None) -> Json:
        """The first comparison of the group that has this work and this peer."""
        for row in self.groups[group]:
            names = row["ours"]["work"], row["peer"]["generator"], ours and row["ours"]["generator"]
            if names == (work, peer, ours):
                return row
        raise KeyError(f"{peer} ({work}) in the group {group}")


class Results(Run):
    """All that was measured on one processor, and in `ifma` a few fills from another."""

    def __init__(self) -> None:
        super().__init__(DIRECTORY / "run.json")
        self.ifma = Run(DIRECTORY / "ifma.json")
        self._calls: dict[tuple[str, str], Call] = {}
        heading = f"processor {self.machine['cpu']}"
        for path in DIRECTORY.glob("*.txt"):
            lines = path.read_text(encoding="utf-8").splitlines()
            if lines[:1] != [heading]:
                raise SystemExit(f"error: to go with run.json, {path} must start with '{heading}'")
            for match in filter(None, map(LINE.match, lines)):
                self._calls[path.stem, match[1]] = Call(*map(float, match.group(2, 4, 5)))

    def call(self, file: str, label: str) -> Call:
        return self._calls[file, label]
