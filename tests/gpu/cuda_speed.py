"""Times the headers on the first NVIDIA GPU, beside cuRAND's Philox4x32-10."""

import ctypes
import statistics
import sysconfig
import timeit
from pathlib import Path

from backends import HERE, INCLUDE, Struct
from on_cuda import Module, architecture, on_device

THREADS, NUMBERS_IN_THREAD, ROUNDS = 2**19, 528, 7
DISTRIBUTIONS = "uniform", "normal", "poisson"


def rates(module: Module, generator: str) -> list[float]:
    """Numbers in a nanosecond from the whole GPU, for each distribution."""
    count = ctypes.c_uint(NUMBERS_IN_THREAD)
    states, sums = (Struct * THREADS)(), (ctypes.c_double * THREADS)()
    with on_device(states) as states_there, on_device(sums) as sums_there:

        def seconds(kernel: str) -> float:
            arguments = kernel, THREADS, states_there, sums_there, count
            times = timeit.repeat(lambda: module.launch(*arguments), number=1, repeat=ROUNDS)
            return statistics.median(times)

        module.launch(f"start_{generator}", THREADS, states_there)
        numbers = THREADS * NUMBERS_IN_THREAD
        return [1e-9 * numbers / seconds(f"{name}_{generator}") for name in DISTRIBUTIONS]


def main() -> None:
    nvidia_headers = Path(sysconfig.get_path("purelib")).glob("nvidia/*/include")
    module = Module(HERE / "cuda_speed.cu", [f"-I{path}" for path in (INCLUDE, *nvidia_headers)])
    print(f"{architecture()}; numbers in a ns from ranluxpp and from Philox, and their ratio")
    ours, theirs = rates(module, "ranluxpp"), rates(module, "philox")
    for name, our_rate, their_rate in zip(DISTRIBUTIONS, ours, theirs, strict=True):
        print(f"{name:10}{our_rate:10.2f}{their_rate:10.2f}{our_rate / their_rate:8.3f}")


if __name__ == "__main__":
    main()
