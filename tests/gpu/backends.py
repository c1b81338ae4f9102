"""Builds the header in every way that can run without a GPU, and calls it through ctypes.

With RANLUXPP_TEST_CUDA set, it builds the header for CUDA instead.
"""

import ctypes
import enum
import functools
import os
import subprocess
import tempfile
from pathlib import Path

from model import WORD, Compact

HERE = Path(__file__).resolve().parent
REPOSITORY = HERE.parents[1]
INCLUDE = REPOSITORY / "languages/gpu/include"
WARNINGS = "-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wundef -Werror"
PORTABLE = "-DRANLUXPP_COMPACT_PORTABLE"
SANITIZED = "-fsanitize=undefined,bounds-strict -fno-sanitize-recover=all"
FAST_MATHS = "-O3 -ffast-math -march=native -ffp-contract=fast"
OPENCL = f"-cl-std=CL1.2 -Werror -I {HERE} -I {INCLUDE}"

# The compiler's command for each backend, and the options of OpenCL's compiler if it is used.
BACKENDS = {
    "C99": ("gcc -std=c99 -O2", None),
    "C99, portable, sanitized": (f"gcc -std=c99 -O0 {PORTABLE} {SANITIZED}", None),
    "C++11, sanitized": (f"g++ -std=c++11 -O0 -Wno-c++17-extensions {SANITIZED}", None),
    "C++20": ("clang++ -x c++ -std=c++20 -O2", None),
    "C99, fastest maths": (f"gcc -std=gnu99 {FAST_MATHS} -fsingle-precision-constant", None),
    "C99, fastest maths, OpenMP": (f"gcc -std=gnu99 {FAST_MATHS} -fopenmp", None),
    "C++20, fastest maths": (f"clang++-19 -x c++ -std=c++20 {FAST_MATHS}", None),
    "OpenCL, fastest maths": ("gcc -std=c99", f"{OPENCL} -cl-fast-relaxed-math -cl-mad-enable"),
    "OpenCL": ("gcc -std=c99", OPENCL),
    "OpenCL, portable, fastest maths": (
        "gcc -std=c99",
        f"{OPENCL} {PORTABLE} -cl-fast-relaxed-math",
    ),
}
ON_CUDA = "RANLUXPP_TEST_CUDA" in os.environ
if ON_CUDA:
    BACKENDS = {"CUDA": ("nvrtc", ""), "CUDA, fastest maths": ("nvrtc", "--use_fast_math")}

Call = enum.IntEnum(
    "Call",
    "INIT INIT_ROOT INIT_KEYED INIT_ROOT_KEYED SKIP BRANCH BITS F64 OPEN_F64 "
    "NORMAL EXPONENTIAL NORMAL_F32 EXPONENTIAL_F32 UP_TO "
    "POISSON BINOMIAL GAMMA EXP QUOTIENT ROOT PREPARE CHOICE",
    start=0,
)


class Struct(ctypes.Structure):
    """ranluxpp_compact."""

    _fields_ = (
        ("block", ctypes.c_uint64 * 9),
        ("used", ctypes.c_uint),
        ("is_root", ctypes.c_uint),
    )

    @classmethod
    def of(cls, rng):
        return cls(tuple(rng.block >> 64 * i & WORD for i in range(9)), rng.used, rng.is_root)

    def value(self):
        block = sum(word << 64 * i for i, word in enumerate(self.block))
        return Compact(block, self.used, bool(self.is_root))


class Job(ctypes.Structure):
    _fields_ = (("rng", Struct), ("child", Struct), ("arguments", ctypes.c_uint64 * 2))


class Row(ctypes.Structure):
    """ranluxpp_choice_row."""

    _fields_ = (("sum", ctypes.c_double), ("first", ctypes.c_uint), ("last", ctypes.c_uint))


class Table(ctypes.Structure):
    _fields_ = (("weights", ctypes.c_uint64 * 1000), ("rows", Row * 1000))


@functools.cache
def load(backend):
    command, options = BACKENDS[backend]
    if ON_CUDA:
        import on_cuda  # Only this backend needs NVIDIA's packages.

        flags = ["-default-device", f"-I{HERE}", f"-I{INCLUDE}", *options.split()]
        return on_cuda.Backend(HERE / "on_cuda.cu", flags)
    source = [HERE / "on_host.c"]
    if options:
        source = [HERE / "on_opencl.c", f'-DOPTIONS="{options}"', "-lOpenCL"]
    with tempfile.TemporaryDirectory() as directory:
        library = f"{directory}/backend.so"
        flags = [*WARNINGS.split(), f"-I{INCLUDE}", "-shared", "-fPIC", "-o", library]
        subprocess.run([*command.split(), *flags, *source], check=True)
        return ctypes.CDLL(library)


class Batch:
    """Generators that make each call together, as the threads of a kernel do."""

    def __init__(self, backend, generators):
        self.library = load(backend)
        self.table = Table()
        self.jobs = (Job * len(generators))(*(Job(Struct.of(rng)) for rng in generators))

    @classmethod
    def started(cls, backend, call, arguments):
        # An initialisation must not depend on what the memory held.
        batch = cls(backend, [Compact(2**576 - 1, 77, True)] * len(arguments))
        batch.call(call, arguments)
        return batch

    def call(self, call, arguments=(), times=1):
        """Returns each generator's list of results."""
        for job, values in zip(self.jobs, arguments, strict=False):
            job.arguments = values
        results = (ctypes.c_double * (len(self.jobs) * times))()
        table = ctypes.pointer(self.table)
        self.library.run(self.jobs, len(self.jobs), int(call), results, times, table)
        return [results[start : start + times] for start in range(0, len(results), times)]

    def generators(self):
        return [job.rng.value() for job in self.jobs]

    def children(self):
        return [job.child.value() for job in self.jobs]
