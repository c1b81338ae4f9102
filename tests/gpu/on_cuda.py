"""Compiles kernels with NVRTC and runs them on the first GPU, through NVIDIA's Python bindings."""

import contextlib
import ctypes
import functools
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cuda.bindings import driver, nvrtc

THREADS_IN_BLOCK = 128


def checked(returned: tuple[Any, ...]) -> Any:
    """Every call of the bindings returns a status, and then its result if it has one."""
    status, *results = returned
    if status != 0:
        raise RuntimeError(f"CUDA returned {status.name}")
    return results[0] if results else None


@functools.cache
def device() -> Any:
    checked(driver.cuInit(0))
    first = checked(driver.cuDeviceGet(0))
    checked(driver.cuCtxSetCurrent(checked(driver.cuDevicePrimaryCtxRetain(first))))
    return first


def architecture() -> str:
    attribute = driver.CUdevice_attribute
    major = attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR
    minor = attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR
    digits = (checked(driver.cuDeviceGetAttribute(part, device())) for part in (major, minor))
    return "sm_{}{}".format(*digits)


@contextlib.contextmanager
def on_device(data: Any) -> Iterator[ctypes.c_uint64]:
    """The address of a copy of a ctypes object, which is copied back afterwards."""
    host, size = ctypes.addressof(data), ctypes.sizeof(data)
    copy = checked(driver.cuMemAlloc(size))
    checked(driver.cuMemcpyHtoD(copy, host, size))
    yield ctypes.c_uint64(int(copy))
    checked(driver.cuMemcpyDtoH(host, copy, size))
    checked(driver.cuMemFree(copy))


class Module:
    """The kernels of one file. They are compiled to machine code, which older drivers load too."""

    def __init__(self, source: Path, options: list[str]) -> None:
        flags = [flag.encode() for flag in (f"-arch={architecture()}", *options)]
        name = source.name.encode()
        program = checked(nvrtc.nvrtcCreateProgram(source.read_bytes(), name, 0, [], []))
        if nvrtc.nvrtcCompileProgram(program, len(flags), flags)[0] != 0:
            log = bytes(checked(nvrtc.nvrtcGetProgramLogSize(program)))
            checked(nvrtc.nvrtcGetProgramLog(program, log))
            raise RuntimeError(f"{source.name} does not compile:\n{log.decode()}")
        code = bytes(checked(nvrtc.nvrtcGetCUBINSize(program)))
        checked(nvrtc.nvrtcGetCUBIN(program, code))
        self._module = checked(driver.cuModuleLoadData(code))

    def launch(self, kernel: str, threads: int, *arguments: Any) -> None:
        """Runs at least so many threads to their end. The arguments are ctypes objects."""
        function = checked(driver.cuModuleGetFunction(self._module, kernel.encode()))
        pointers = (ctypes.c_void_p * len(arguments))(*map(ctypes.addressof, arguments))
        shape = -(-threads // THREADS_IN_BLOCK), 1, 1, THREADS_IN_BLOCK, 1, 1
        checked(driver.cuLaunchKernel(function, *shape, 0, 0, ctypes.addressof(pointers), 0))
        checked(driver.cuCtxSynchronize())


class Backend(Module):
    """on_cuda.cu, with the function that the other backends export."""

    def run(self, jobs: Any, count: int, call: int, results: Any, times: int, table: Any) -> None:
        word = ctypes.c_uint
        with on_device(jobs) as work, on_device(results) as out, on_device(table[0]) as shared:
            self.launch("run", count, work, word(count), word(call), out, word(times), shared)
