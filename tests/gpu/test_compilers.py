"""Compiles the header for real GPUs, which needs neither a GPU nor a driver."""

import ctypes
import os
import re
import subprocess
import tempfile
import unittest

from backends import HERE, INCLUDE

DRAWS = ["draw", "draw_in_place", "draw_many", "branch"]
DISTRIBUTIONS = ["normal", "many_normals", "exponential", "integer"]
DISTRIBUTIONS += ["poisson", "binomial", "gamma_number", "lognormal", "prepare", "choice"]
KERNELS = [*DRAWS, *DISTRIBUTIONS, "start", "skip"]
DMUL, DFMA = 0x28, 0x2B
HOST = "x86_64-unknown-linux-gnu"


def nvrtc_bytes(part, *flags, prelude=""):
    """The compiler's ProgramLog, PTX or CUBIN."""
    nvrtc, program = ctypes.CDLL(os.environ["NVRTC_LIBRARY"]), ctypes.c_void_p()
    source = (prelude + (HERE / "kernels.cu").read_text()).encode()
    assert nvrtc.nvrtcCreateProgram(ctypes.byref(program), source, b"kernels", 0, None, None) == 0
    options = [*flags, "--ptxas-options=-v", f"-I{INCLUDE}"]
    strings = (ctypes.c_char_p * len(options))(*(option.encode() for option in options))
    status, size = nvrtc.nvrtcCompileProgram(program, len(options), strings), ctypes.c_size_t()
    nvrtc.nvrtcGetProgramLogSize(program, ctypes.byref(size))
    log = ctypes.create_string_buffer(size.value)
    nvrtc.nvrtcGetProgramLog(program, log)
    assert status == 0 and b"warning" not in log.value, log.value.decode()
    getattr(nvrtc, f"nvrtcGet{part}Size")(program, ctypes.byref(size))
    output = ctypes.create_string_buffer(size.value)
    getattr(nvrtc, f"nvrtcGet{part}")(program, output)
    return output.raw


def nvrtc_output(part, *flags):
    return nvrtc_bytes(part, *flags).decode()


def opcodes(cubin, kernel):
    """Each instruction of sm_80 has 16 bytes, and its lowest nine bits name the operation."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(cubin)
        file.flush()
        sections = subprocess.check_output(["readelf", "-SW", file.name], stderr=subprocess.DEVNULL)
    place = re.search(rf"\.text\.{kernel} +PROGBITS +\w+ (\w+) (\w+)", sections.decode())
    start, size = (int(number, 16) for number in place.groups())
    return [cubin[at] | (cubin[at + 1] & 1) << 8 for at in range(start, start + size, 16)]


def clang_assembly(options, source, clang="clang"):
    command = [clang, "-O3", "-Wall", "-Wextra", "-Werror", f"-I{INCLUDE}", *options.split()]
    return subprocess.check_output([*command, "-S", "-o", "-", HERE / source], text=True)


def offloaded_code(options):
    """LLVM's code for offload.c. Only clang's inner command works without a GPU's toolkit."""
    resources = subprocess.check_output(["clang", "-print-resource-dir"], text=True).strip()
    headers = ["-ffreestanding", "-internal-isystem", f"{resources}/include", f"-I{INCLUDE}"]
    command = ["clang", "-cc1", "-xc++", "-Wall", "-Werror", *headers, *options.split()]
    return subprocess.check_output([*command, HERE / "offload.c"], text=True)


def entry(ptx, kernel):
    return re.search(rf"(?s)\.entry {kernel}\(.*?\.entry", ptx)[0]


def arithmetic(ptx):
    return set(re.findall(r"\b(?:add|sub|mul|mad|fma)\S*f64", ptx))


class Compilers(unittest.TestCase):
    def test_cuda_needs_no_stack_and_a_draw_at_most_64_registers(self):
        log = nvrtc_output("ProgramLog", "-arch=sm_80")
        for kernel in KERNELS:
            pattern = (
                rf"Function properties for {kernel}\n.*?(\d+ bytes .*)\n.*Used (\d+) registers"
            )
            memory, registers = re.search(pattern, log).groups()
            print(f"sm_80, {kernel}: {registers} registers, {memory}")
            self.assertEqual(re.findall(r"\d+", memory), ["0", "0", "0"], kernel)
            if kernel in DRAWS:
                self.assertLessEqual(int(registers), 64, kernel)

    def test_hip_needs_no_stack_for_a_draw(self):
        options = "-x hip --cuda-device-only --offload-arch=gfx90a -nogpuinc -nogpulib"
        assembly = clang_assembly(options, "kernels.cu")
        for kernel in KERNELS:
            pattern = rf"(?ms)^{kernel}:.*?; NumVgprs: (\d+).*?; ScratchSize: (\d+)"
            registers, stack = map(int, re.search(pattern, assembly).groups())
            print(f"gfx90a, {kernel}: {registers} vector registers, {stack} bytes of stack")
            if kernel in DRAWS + DISTRIBUTIONS:
                self.assertEqual(stack, 0, kernel)
            if kernel in DRAWS:
                # A compute unit then runs five waves on each of its SIMD units.
                self.assertLessEqual(registers, 96, kernel)

    def test_fast_maths_fuses_and_approximates_nothing(self):
        ptx = nvrtc_output("PTX", "-arch=compute_80", "--use_fast_math")
        # NVIDIA's assembler fuses only operations that name no rounding.
        for kernel in "normal", "lognormal", "prepare":
            self.assertEqual(arithmetic(entry(ptx, kernel)), {"add.rn.f64", "mul.rn.f64"})
        roots = re.findall(r"\b(?:div|rcp|r?sqrt)\.\S*f\d+", entry(ptx, "gamma_number"))
        self.assertEqual(set(roots), {"div.rn.f64", "sqrt.rn.f64"})
        options = "-x hip --cuda-device-only --offload-arch=gfx90a -nogpuinc -nogpulib -ffast-math"
        normal = re.search(r"(?ms)^normal:.*?func_end", clang_assembly(options, "kernels.cu"))[0]
        self.assertIn("v_mul_f64", normal)
        self.assertNotIn("v_fma", normal)

    def test_nothing_can_be_fused_where_cuda_arch_is_undefined(self):
        """NVIDIA's HPC compilers do not define it, and share this compiler's optimiser."""
        prelude = "#undef __CUDA_ARCH__\n"
        cubin = nvrtc_bytes("CUBIN", "-arch=sm_80", "--use_fast_math", prelude=prelude)
        for kernel in "normal", "lognormal":
            found = opcodes(cubin, kernel)
            self.assertGreater(found.count(DMUL), 14)
            self.assertEqual(found.count(DFMA), 0)

    def test_c11_and_opencl_compile_for_nvidia(self):
        openmp = "-x c -std=c11 -fopenmp --offload-arch=sm_80 --offload-device-only"
        opencl = "-x cl -cl-std=CL1.2 -target nvptx64-nvidia-nvcl -march=sm_80"
        for options, source in (openmp, "offload.c"), (opencl, "steps.h"):
            ptx = clang_assembly(f"{options} -nogpulib -ffast-math", source, "clang-19")
            self.assertLessEqual({"add.rn.f64", "mul.rn.f64"}, arithmetic(ptx))

    def test_opencl_compiles_for_amd_with_and_without_doubles(self):
        options = "-x cl -cl-std=CL1.2 -target amdgcn-amd-amdhsa -mcpu=gfx90a -nogpulib"
        self.assertIn("v_mad_u64_u32", clang_assembly(options, "steps.h"))
        without = f"{options} -Xclang -cl-ext=-cl_khr_fp64 -Wno-unused-function"
        clang_assembly(without, INCLUDE / "ranluxpp/compact.h")

    def assert_portable(self, options):
        code = offloaded_code(f"{options} -aux-triple {HOST} -emit-llvm -o -")
        self.assertIn("rlxc_multiply_add", code)
        self.assertNotIn(" i128 ", code)

    def test_sycl_gets_no_128_bit_integers(self):
        self.assert_portable("-fsycl-is-device -triple spir64")

    def test_openmp_gets_no_128_bit_integers(self):
        for device in "nvptx64-nvidia-cuda", "amdgcn-amd-amdhsa":
            with tempfile.TemporaryDirectory() as directory:
                host_code = f"{directory}/host.bc"
                for_host = f"-fopenmp -triple {HOST} -fopenmp-targets={device}"
                offloaded_code(f"{for_host} -emit-llvm-bc -o {host_code}")
                for_device = f"-fopenmp -fopenmp-is-device -triple {device}"
                self.assert_portable(f"{for_device} -fopenmp-host-ir-file-path {host_code}")

    def test_gcc_links_openacc_and_openmp_for_nvidia(self):
        """Without a GPU, the programs then run on the host."""
        options = "-Wall -Werror -foffload=nvptx-none -no-pie -fcf-protection=none"
        for compiler in "g++ -O2 -fopenacc", "g++ -O2 -fopenmp", "gcc -Os -fopenacc":
            with tempfile.TemporaryDirectory() as directory:
                program = f"{directory}/offload"
                command = [*compiler.split(), *options.split(), f"-I{INCLUDE}", "-o", program]
                subprocess.run([*command, HERE / "offload.c"], check=True)
                subprocess.run(program, check=True)
