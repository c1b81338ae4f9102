"""The tables of docs/performance.md and of the README. Each figure has one place in the run."""

from .layout import figure, markdown, ratio
from .results import Json, Results

OUTSIDE = " \N{DAGGER}"
POPULAR = ["xoshiro256++", "PCG64", "MT19937-64"]

# What a program does, what the time is for, and the work and generator that measure it.
USES = [
    ("fills an array of 2,112 doubles", "number", "fill-f64", "ranluxpp"),
    ("fills an array of 2,112 floats", "number", "fill-f32", "ranluxpp"),
    ("fills an array of 96 doubles", "number", "fills-of-96", "ranluxpp"),
    ("draws doubles one at a time", "number", "next-f64", "ranluxpp"),
    ("draws a random site, then a double", "number", "site-then-f64", "ranluxpp"),
    (
        "draws 18 doubles at each of 8,000 sites, each with a generator",
        "number",
        "sites",
        "ranluxpp",
    ),
    ("does the same with `CompactRanluxpp`", "number", "sites", "compact"),
    ("seeds a generator and draws once", "seeding", "seed", "ranluxpp"),
    (
        "starts a stream for each event and draws 1,000 doubles",
        "event",
        "event-of-1000",
        "ranluxpp",
    ),
]

# The original as users know it, its name in the run, and the type that it returns.
ORIGINALS = [
    ("Sibidanov's RANLUX++, in assembly", "Sibidanov", "f64"),
    ("ROOT's `TRandomRanluxpp`", "ROOT RANLUX++ 2048", "f64"),
    ("ROOT's `TRandom1`, level 3", "ROOT TRandom1 3", "f64"),
    ("CLHEP's `RanluxppEngine`", "CLHEP RanluxppEngine", "f64"),
    ("CLHEP's `RanluxEngine`, level 3", "CLHEP RanluxEngine 3", "f64"),
    ("CERNLIB's `RANLUX`, level 3", "CERNLIB RANLUX 3", "f32"),
    ("CERNLIB's `RANLUX`, level 4", "CERNLIB RANLUX 4", "f32"),
    ("Lüscher's `ranlxs`, level 0", "Lüscher ranlxs 0", "f32"),
    ("Lüscher's `ranlxd`, level 2", "Lüscher ranlxd 2", "f64"),
    ("GSL's `ranlux`", "GSL ranlux", "f64"),
    ("GSL's `ranlxs0`", "GSL ranlxs0", "f64"),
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
    ("Randompack's RANLUX++", "Randompack RANLUX++"),
]

CERNLIB, LUSCHER = f"CERNLIB's{OUTSIDE}", f"Lüscher's{OUTSIDE}"
# The call, what it is compared with, and the file in bench/results and label that have it.
CALLS = [
    ("C: an array of 2,112 doubles", "the same in Rust", "c", "fill_f64, 2112 numbers"),
    ("C: `ranluxpp_draw_f64`", "the same in C++", "c", "ranluxpp, C: draw_f64"),
    (
        "C++: a [Langevin sweep](../examples/langevin), for each site",
        "the same with Box-Muller",
        "c",
        "Langevin sweep, each site",
    ),
    (
        "C++: normals, with keys for step and slice",
        "a generator for each site",
        "c",
        "normals by keys for step and slice",
    ),
    (
        "C: a double from each of 8,000 sites, in one call",
        "a loop in `compact.h`",
        "c",
        "a double from each site",
    ),
    ("C++: one `ranlux48`", "`std::ranlux48`", "c", "ranlux48, a long run"),
    ("C++: 8,000 `ranlux48` in turn", "`std::ranlux48`", "c", "ranlux48, 8000 engines in turn"),
    ("C++: seeding a `ranlux48`", "`std::ranlux48`", "c", "ranlux48, seeding and a draw"),
    ("Fortran: one double", "`random_number`", "fortran", "Fortran real64, one number of ranluxpp"),
    ("relinked `RANLUX`, level 3, one number", CERNLIB, "relink", "RANLUX, level 3, length 1"),
    ("relinked `ranlxs`, level 0, one number", LUSCHER, "relink", "ranlxs, level 0, length 1"),
    ("relinked `ranlxd`, level 2, 24 numbers", LUSCHER, "relink", "ranlxd, level 2, length 24"),
    ("`libranluxpp-gsl`: `ranlxd2`", "GSL's", "adapters", "libranluxpp-gsl ranlxd2"),
    ("CLHEP adapter: `RanluxEngine::flat`", "CLHEP's", "adapters", "RanluxEngine flat"),
    ("`compact.h` on the CPU", f"ROOT's code{OUTSIDE}", "compact", "compact.h, ROOT's numbers"),
    ("`default_rng`: a million doubles", "NumPy's", "python", "default_rng.random(10**6)"),
    ("`default_rng`: a million normals", "NumPy's", "python", "default_rng.standard_normal(10**6)"),
    ("NumPy's plain `Generator`: a million doubles", "PCG64", "python", "Generator.random(10**6)"),
]


def mark(row: Json) -> str:
    return OUTSIDE if row["peer"]["build"].endswith("built outside") else ""


def speed(row: Json) -> str:
    return ratio(row["ratio"]["median"], 2) + mark(row)


def uses(results: Results) -> str:
    lines, marks = [], dict.fromkeys(POPULAR, "")
    for use, unit, work, ours in USES:
        rows = {peer: results.row("everyday", work, peer, ours) for peer in POPULAR}
        time = figure(rows[POPULAR[0]]["ours"]["nanoseconds"]["median"], 2)
        speeds = [ratio(row["ratio"]["median"], 2) for row in rows.values()]
        lines.append([use, f"{time} ns per {unit}", *speeds])
        marks = {peer: marks[peer] or mark(row) for peer, row in rows.items()}
    peers = [f"speed against {peer}{marks[peer]}" for peer in POPULAR]
    return markdown(["a program that", "takes", *peers], lines)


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
    return markdown(["original", "speed in arrays", "speed one at a time"], lines)


def languages(results: Results) -> str:
    def line(call: str, peer: str, file: str, label: str) -> list[str]:
        found = results.call(file, label)
        name, outside, _ = peer.partition(OUTSIDE)
        return [call, figure(found.nanoseconds, 2), name, ratio(found.ratio, 2) + outside]

    return markdown(["call", "ns", "compared with", "speed"], (line(*call) for call in CALLS))


def on_both(results: Results, group: str, work: str, peer: str) -> list[str]:
    """The speed with IFMA, and with AVX2 alone."""
    return [speed(run.row(group, work, peer)) for run in (results, results.with_avx2())]


def headline(results: Results) -> str:
    lines = [
        [f"{name}, with the same numbers", *on_both(results, group, f"fill-{number}", peer)]
        for name, peer, number in ORIGINALS
        for group in ["everyday" if peer == "Sibidanov" else "classic-fill"]
        if peer in HEADLINE_ORIGINALS
    ]
    lines += [[peer, *on_both(results, "everyday", "fill-f64", peer)] for peer in HEADLINE_OTHERS]
    lines += [
        [f"normals from {name}", *on_both(results, "distributions", "fill-normal", peer)]
        for name, peer in NORMAL_PEERS[:2]
    ]
    heads = ["filling an array on one core, compared with", "times as fast with IFMA", "with AVX2"]
    note = f"{OUTSIDE.strip()} The other program was built outside this repository."
    return f"{markdown(heads, lines)}\n{note}\n"


def normals(results: Results) -> str:
    runs = results, results.with_avx2()
    works = "fill-normal", "next-normal", "fill-exponential"

    def cell(work: str, peer: str) -> str:
        try:
            return "; ".join(on_both(results, "distributions", work, peer))
        except KeyError:
            return ""

    def times(work: str) -> str:
        rows = (run.row("distributions", work, NORMAL_PEERS[0][1]) for run in runs)
        return "; ".join(f"{figure(row['ours']['nanoseconds']['median'], 2)} ns" for row in rows)

    lines = [["ranluxpp's time for a number", *map(times, works)]]
    lines += [
        [f"speed against {name}", *(cell(w, peer) for w in works)] for name, peer in NORMAL_PEERS
    ]
    heads = [
        "with IFMA; with AVX2",
        "normals in arrays",
        "normals one at a time",
        "exponentials in arrays",
    ]
    return markdown(heads, lines)


def machine(results: Results) -> str:
    cpu, clock, kernel = (results.machine[key] for key in ("cpu", "clock_ghz", "kernel"))
    return (
        f"The processor was an {cpu} at about {clock:.1f} GHz, the kernel was `{kernel}`, "
        f"and the main run had {results.rounds} rounds.\n"
    )
