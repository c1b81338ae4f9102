"""The tables from bench/languages/distributions.cpp and layouts.cpp."""

from .layout import figure, markdown, ratio
from .results import Call, Results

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
# The same for layouts-plain.txt.
PLAIN = [
    (f"{job}, with plain `-O3`", unit, label)
    for job, unit, label in LAYOUTS
    if label.startswith("particle")
]


def distributions(results: Results) -> str:
    def cells(starts: list[str]) -> list[str]:
        standard, boost, arrays = (
            [results.call("distributions", f"{start}, {end}") for start in starts]
            for end in ("singly, std", "singly, Boost", "arrays, std")
        )
        times = ([figure(call.nanoseconds, 2) for call in calls] for calls in (arrays, standard))
        speeds = ([ratio(call.ratio, 2) for call in calls] for calls in (standard, boost))
        return ["; ".join(cell) for cell in (*times, *speeds)]

    heads = [
        f"on {results.processor}",
        "ns in arrays",
        "ns singly",
        "speed singly against `<random>`",
        "against Boost",
    ]
    return markdown(heads, ([name, *cells(starts)] for name, starts in DISTRIBUTIONS))


def layouts(results: Results) -> str:
    def cells(call: Call) -> list[str]:
        values = call.nanoseconds, call.peer_nanoseconds, call.nanoseconds / call.peer_nanoseconds
        return [figure(value, 2) for value in values]

    lines = [[job, unit, *cells(results.call("layouts", label))] for job, unit, label in LAYOUTS]
    lines += [
        [job, unit, *cells(results.call("layouts-plain", label))] for job, unit, label in PLAIN
    ]
    heads = [
        f"job and layout, on {results.processor}",
        "time for",
        "ranluxpp, ns",
        "Philox, ns",
        "times as long",
    ]
    note = (
        "Philox4x32-10 makes normals by Box and Muller's method, which `-ffast-math -march=native` "
        "vectorises. The last two rows are built without those flags, as most programs are."
    )
    return f"{markdown(heads, lines)}\n{note}\n"
