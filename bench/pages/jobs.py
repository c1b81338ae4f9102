"""The tables from bench/languages/distributions.cpp and layouts.cpp.

They need nothing from outside Debian, so they may come from another machine than the main run, and
each names its own.
"""

from .layout import figure, markdown, ratio
from .results import Results

# A row's name, and the starts of its labels in distributions.txt.
DISTRIBUTIONS = [
    ("Poisson", ["Poisson 4 to 84", "Poisson under 4"]),
    ("binomial", ["binomial 4 to 84", "binomial under 4"]),
    ("gamma", ["gamma 4 to 84", "gamma under 4"]),
    ("a choice among 1,000", ["choice among 1000"]),
]

# The job with its layout, what a time is for, and its label in layouts.txt.
LAYOUTS = [
    ("events, with a `child` for each", "48 doubles", "event of 48 doubles, by child"),
    ("events, with `next_sibling`", "48 doubles", "event of 48 doubles, by next_sibling"),
    ("longer events, with a `child` for each", "1,000 doubles", "event of 1000 doubles, by child"),
    ("a column of (run, event) keys", "a normal", "column of (run, event), a normal each"),
    ("a field, with keys for step and slice", "a normal", "field by (step, slice), a normal each"),
    ("particles that carry generators", "3 normals", "particle with its generator, 3 normals"),
    (
        "particles, with (step, particle) keys",
        "3 normals",
        "particle by (step, particle), 3 normals",
    ),
    ("pairs, with (step, i, j) keys", "a double", "pair by (step, i, j), a double each"),
]


def machine(results: Results, file: str) -> str:
    processor, kernel = results.machine_of(file)
    return f"These times are from an {processor}, with the kernel `{kernel}`.\n"


def distributions(results: Results) -> str:
    def cells(starts: list[str]) -> list[str]:
        standard, boost, arrays = (
            [results.call("distributions", f"{start}, {end}") for start in starts]
            for end in ("singly, std", "singly, Boost", "arrays, std")
        )
        times = ([figure(call.nanoseconds, 2) for call in calls] for calls in (arrays, standard))
        speeds = ([ratio(call.ratio, 2) for call in calls] for calls in (standard, boost))
        return ["; ".join(cell) for cell in (*times, *speeds)]

    lines = [[name, *cells(starts)] for name, starts in DISTRIBUTIONS]
    event = results.call("distributions", "calorimeter, each event")
    name = "an event of the [calorimeter](../examples/calorimeter)"
    lines.append([name, "", figure(event.nanoseconds, 2), ratio(event.ratio, 2), ""])
    heads = [
        "means or shapes from 4 to 84; under 4",
        "ns in arrays",
        "ns one at a time",
        "its speed against `<random>` on `mt19937_64`",
        "against Boost on xoshiro256++",
    ]
    return f"{markdown(heads, lines)}\n{machine(results, 'distributions')}"


def layouts(results: Results) -> str:
    def line(job: str, unit: str, label: str) -> list[str]:
        call = results.call("layouts", label)
        values = call.nanoseconds, call.peer_nanoseconds, call.nanoseconds / call.peer_nanoseconds
        return [job, unit, *(figure(value, 2) for value in values)]

    heads = ["job and layout", "time for", "ranluxpp, ns", "Philox, ns", "times as long"]
    note = "Philox4x32-10 makes normals by Box and Muller's method, vectorised with `-ffast-math`."
    table = markdown(heads, (line(*row) for row in LAYOUTS))
    return f"{table}\n{note}\n{machine(results, 'layouts')}"
