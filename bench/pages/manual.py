"""The tables of docs/performance.md and of the README. Each figure has one place in the run."""

from .layout import figure, markdown, ratio
from .results import Json, Results, Run

OUTSIDE = " \N{DAGGER}"
POPULAR = ["xoshiro256++", "PCG64", "MT19937-64"]

# What a program does, and the work and generator that measure it.
USES = [
    ("fills 2,112 doubles", "fill-f64", "ranluxpp"),
    ("fills 2,112 floats", "fill-f32", "ranluxpp"),
    ("fills 96 doubles", "fills-of-96", "ranluxpp"),
    ("draws single doubles", "next-f64", "ranluxpp"),
    ("draws 18 doubles from each of 8,000 compact generators", "sites", "compact"),
    ("seeds a generator and draws once", "seed", "ranluxpp"),
    ("starts an event's stream and draws 1,000 doubles", "event-of-1000", "ranluxpp"),
]

# The original as users know it, its name in the run, and the type that it returns.
ORIGINALS = [
    ("Sibidanov's RANLUX++, in assembly", "Sibidanov", "f64"),
    ("ROOT's `TRandomRanluxpp`", "ROOT RANLUX++ 2048", "f64"),
    ("CLHEP's `RanluxppEngine`", "CLHEP RanluxppEngine", "f64"),
    ("CLHEP's `RanluxEngine`, level 3", "CLHEP RanluxEngine 3", "f64"),
    ("CERNLIB's `RANLUX`, level 4", "CERNLIB RANLUX 4", "f32"),
    ("Lüscher's `ranlxs`, level 0", "Lüscher ranlxs 0", "f32"),
    ("Lüscher's `ranlxd`, level 2", "Lüscher ranlxd 2", "f64"),
    ("GSL's `ranlxd2`", "GSL ranlxd2", "f64"),
    ("`std::ranlux24`", "std::ranlux24", "int"),
    ("`std::ranlux48`", "std::ranlux48", "int"),
    ("`std::ranlux48_base`", "std::ranlux48_base", "int"),
]
HEADLINE_ORIGINALS = [
    "Sibidanov",
    "ROOT RANLUX++ 2048",
    "CERNLIB RANLUX 4",
    "Lüscher ranlxd 2",
    "std::ranlux48",
]
HEADLINE_OTHERS = ["xoshiro256++", "dSFMT"]
NORMAL_PEERS = [
    ("`<random>` on `mt19937_64`", "std::mt19937_64"),
    ("Boost's ziggurat on xoshiro256++", "Boost ziggurat on xoshiro256++"),
    ("MKL's inversion on SFMT", "MKL inversion on SFMT"),
    ("Randompack's default engine", "Randompack"),
]

CERNLIB, LUSCHER = f"CERNLIB's{OUTSIDE}", f"Lüscher's{OUTSIDE}"
# The call, what it is compared with, and the file in bench/results and label that have it.
CALLS = [
    ("C: 2,112 doubles", "Rust", "c", "fill_f64, 2112 numbers"),
    (
        "C++: a [Langevin sweep](../examples/langevin)",
        "Box-Muller",
        "c",
        "Langevin sweep, each site",
    ),
    (
        "C++: a [calorimeter's event](../examples/calorimeter)",
        "`<random>`",
        "distributions",
        "calorimeter, each event",
    ),
    ("C++: one `ranlux48`", "`std::ranlux48`", "c", "ranlux48, a long run"),
    ("Fortran: one double", "`random_number`", "fortran", "Fortran real64, one number of ranluxpp"),
    ("relinked `RANLUX`, level 3, one number", CERNLIB, "relink", "RANLUX, level 3, length 1"),
    ("relinked `ranlxs`, level 0, one number", LUSCHER, "relink", "ranlxs, level 0, length 1"),
    ("relinked `ranlxd`, level 2, 24 numbers", LUSCHER, "relink", "ranlxd, level 2, length 24"),
    ("`libranluxpp-gsl`: `ranlxd2`", "GSL's", "adapters", "libranluxpp-gsl ranlxd2"),
    ("CLHEP adapter: `RanluxEngine::flat`", "CLHEP's", "adapters", "RanluxEngine flat"),
    ("`compact.h` on the CPU", f"ROOT's code{OUTSIDE}", "compact", "compact.h, ROOT's numbers"),
]
# The methods of Python's `default_rng`, each of which python.txt has for an array and singly.
METHODS = ["random", "standard_normal", "integers", "poisson", "binomial", "gamma", "multinomial"]


def mark(row: Json) -> str:
    return OUTSIDE if row["peer"]["build"].endswith("built outside") else ""


def speed(row: Json) -> str:
    return ratio(row["ratio"]["median"], 2) + mark(row)


def uses(results: Results) -> str:
    lines, marks = [], dict.fromkeys(POPULAR, "")
    for use, work, ours in USES:
        rows = {peer: results.row("everyday", work, peer, ours) for peer in POPULAR}
        time = figure(rows[POPULAR[0]]["ours"]["nanoseconds"]["median"], 2)
        speeds = [ratio(row["ratio"]["median"], 2) for row in rows.values()]
        lines.append([use, time, *speeds])
        marks = {peer: marks[peer] or mark(row) for peer, row in rows.items()}
    peers = [f"speed against {peer}{marks[peer]}" for peer in POPULAR]
    return markdown([f"on {results.processor}, a program that", "ns", *peers], lines)


def gains(results: Results, peer: str, number: str) -> list[str]:
    """In arrays, and one at a time."""
    return [
        speed(results.row(f"classic-{way}", f"{way}-{number}", peer))
        if peer != "Sibidanov"
        else speed(results.row("everyday", f"{way}-{number}", peer))
        for way in ("fill", "next")
    ]


def originals(results: Results) -> str:
    lines = ([name, *gains(results, peer, number)] for name, peer, number in ORIGINALS)
    return markdown([f"on {results.processor}, against", "speed in arrays", "singly"], lines)


def languages(results: Results) -> str:
    def line(call: str, peer: str, file: str, label: str) -> list[str]:
        found = results.call(file, label)
        name, outside, _ = peer.partition(OUTSIDE)
        return [call, figure(found.nanoseconds, 2), name, ratio(found.ratio, 2) + outside]

    heads = [f"on {results.processor}", "ns", "compared with", "speed"]
    return markdown(heads, (line(*call) for call in CALLS))


def python(results: Results) -> str:
    def line(method: str) -> list[str]:
        array, single = (
            results.call("python", f"default_rng.{method}({n})") for n in ("10**6", "")
        )
        speeds = ratio(array.ratio, 2), ratio(single.ratio, 2)
        return [f"`{method}`", figure(array.nanoseconds, 2), *speeds]

    heads = [f"on {results.processor}", "ns in arrays", "speed in arrays", "singly"]
    loop, philox = (
        results.call("python", f"children(10**6), beside {peer}") for peer in ("a loop", "Philox")
    )
    children = (
        f"With `children`, one normal for each of a million (run, event) keys takes "
        f"{figure(loop.nanoseconds, 2)} ns a row. Its speed is {ratio(loop.ratio, 2)}\n"
        f"against a loop that seeds NumPy's generator for each row, and {ratio(philox.ratio, 2)} "
        f"against Philox written with NumPy's arrays."
    )
    return f"{markdown(heads, map(line, METHODS))}\n{children}\n"


def headline(results: Results) -> str:
    runs = results, results.ifma

    def speeds(group: str, work: str, peer: str) -> list[str]:
        return [speed(run.row(group, work, peer)) for run in runs]

    lines = [
        [f"{name}, with the same numbers", *speeds(group, f"fill-{number}", peer)]
        for name, peer, number in ORIGINALS
        for group in ["everyday" if peer == "Sibidanov" else "classic-fill"]
        if peer in HEADLINE_ORIGINALS
    ]
    lines += [[peer, *speeds("everyday", "fill-f64", peer)] for peer in HEADLINE_OTHERS]
    lines += [
        [f"normals from {name}", *speeds("distributions", "fill-normal", peer)]
        for name, peer in NORMAL_PEERS[:2]
    ]
    here, other = (f"on {run.processor} (`{run.machine['kernel']}`)" for run in runs)
    heads = ["filling an array on one core, compared with", f"times as fast {here}", other]
    note = (
        f"{OUTSIDE.strip()} The other program was built outside this repository. "
        f"The figures for {results.ifma.processor} are from an earlier build with the same kernel."
    )
    return f"{markdown(heads, lines)}\n{note}\n"


def normals(results: Results) -> str:
    works = "fill-normal", "next-normal", "fill-exponential"

    def cell(work: str, peer: str) -> str:
        # MKL has no call for one number.
        if work == "next-normal" and peer.startswith("MKL"):
            return ""
        return speed(results.row("distributions", work, peer))

    def time(work: str) -> str:
        row = results.row("distributions", work, NORMAL_PEERS[0][1])
        return figure(row["ours"]["nanoseconds"]["median"], 2)

    lines = [["our time, in ns", *map(time, works)]]
    lines += [
        [f"speed against {name}", *(cell(w, peer) for w in works)] for name, peer in NORMAL_PEERS
    ]
    heads = [f"on {results.processor}", "normals in arrays", "singly", "exponentials in arrays"]
    return markdown(heads, lines)


def ifma(results: Results) -> str:
    run = results.ifma
    doubles = run.row("everyday", "fill-f64", "xoshiro256++")
    normal = run.row("distributions", "fill-normal", NORMAL_PEERS[1][1])
    times = [figure(row["ours"]["nanoseconds"]["median"], 2) for row in (doubles, normal)]
    return (
        f"On {run.processor}, the kernel `{run.machine['kernel']}` fills an array at {times[0]} ns "
        f"a double and {times[1]} ns a normal. Its speeds are {speed(doubles)} against\n"
        f"xoshiro256++ and {speed(normal)} against Boost's ziggurat. "
        f"These figures are from an earlier build with the same kernel.\n"
    )


def machine(run: Run) -> str:
    cpu, clock, kernel = (run.machine[key] for key in ("cpu", "clock_ghz", "kernel"))
    return (
        f"The processor was an {cpu}, or {run.processor}, at about {clock:.1f} GHz. "
        f"The kernel was `{kernel}`.\n"
    )
