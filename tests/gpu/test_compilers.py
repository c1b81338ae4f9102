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
KERNELS = [*DRAWS, *DISTRIBUTIONS, "start", "skip"]
HOST = "x86_64-unknown-linux-gnu"


def nvrtc_output(part, *flags):
    """The compiler's ProgramLog or PTX."""
    nvrtc, program = ctypes.CDLL(os.environ["NVRTC_LIBRARY"]), ctypes.c_void_p()
    source = (HERE / "kernels.cu").read_bytes()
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
    return output.value.decode()


def clang_assembly(options, source):
    command = ["clang", "-O3", "-Wall", "-Wextra", "-Werror", f"-I{INCLUDE}", *options.split()]
    return subprocess.check_output([*command, "-S", "-o", "-", HERE / source], text=True)


def offloaded_code(options):
    """LLVM's code for offload.cpp. Only clang's inner command works without a GPU's toolkit."""
    resources = subprocess.check_output(["clang", "-print-resource-dir"], text=True).strip()
    headers = ["-ffreestanding", "-internal-isystem", f"{resources}/include", f"-I{INCLUDE}"]
    command = ["clang", "-cc1", "-Wall", "-Werror", *headers, *options.split()]
    return subprocess.check_output([*command, HERE / "offload.cpp"], text=True)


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

    def test_fast_maths_fuses_nothing_in_a_normal(self):
        ptx = nvrtc_output("PTX", "-arch=compute_80", "--use_fast_math")
        normal = re.search(r"(?s)\.entry normal\(.*?\.entry", ptx)[0]
        # NVIDIA's assembler fuses only operations that name no rounding.
        self.assertEqual(
            set(re.findall(r"\b(?:add|sub|mul|mad|fma)\S*f64", normal)),
            {"add.rn.f64", "mul.rn.f64"},
        )
        options = "-x hip --cuda-device-only --offload-arch=gfx90a -nogpuinc -nogpulib -ffast-math"
        normal = re.search(r"(?ms)^normal:.*?s_endpgm", clang_assembly(options, "kernels.cu"))[0]
        self.assertIn("v_mul_f64", normal)
        self.assertNotIn("v_fma", normal)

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
        options = "-O2 -Wall -Werror -foffload=nvptx-none -no-pie -fcf-protection=none"
        for model in "-fopenacc", "-fopenmp":
            with tempfile.TemporaryDirectory() as directory:
                program = f"{directory}/offload"
                command = ["g++", model, *options.split(), f"-I{INCLUDE}", "-o", program]
                subprocess.run([*command, HERE / "offload.cpp"], check=True)
                subprocess.run(program, check=True)
