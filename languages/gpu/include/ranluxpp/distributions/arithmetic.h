/* Operations on doubles that no compiler flag fuses, reorders, narrows or approximates.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DISTRIBUTIONS_ARITHMETIC_H
#define RANLUXPP_DISTRIBUTIONS_ARITHMETIC_H

#include "../compact.h"

#if !defined(RLXC_DEVICE) && ((defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2) ||        \
                              (defined(__i386__) && !defined(__SSE2_MATH__)) ||                    \
                              (defined(_M_IX86_FP) && _M_IX86_FP < 2))
#error "The x87 unit rounds twice, which would give other numbers: use -msse2 -mfpmath=sse"
#endif

typedef union rlxc_double_bits {
    rlxc_word bits;
    double number;
} rlxc_double_bits;

RLXC_FUNCTION double rlxc_from_bits(rlxc_word bits) {
    const rlxc_double_bits both = {bits};
    return both.number;
}

RLXC_FUNCTION rlxc_word rlxc_to_bits(double number) {
    rlxc_double_bits both;
    both.number = number;
    return both.bits;
}

/* Where assembly can name a register. GCC compiles one text for both the host and an offloading
 * device, so with OpenMP or OpenACC it cannot, and nor can NVIDIA's HPC compilers. */
#if defined(__NVPTX__) || (defined(__CUDA_ARCH__) && !defined(__NVCOMPILER))
#define RLXC_PTX
#define RLXC_REGISTER "d"
#elif defined(__AMDGCN__)
#define RLXC_REGISTER "v"
#elif defined(__GNUC__) && !defined(RLXC_DEVICE) && !defined(_OPENACC) && !defined(__NVCOMPILER) && \
    (defined(__clang__) || !defined(_OPENMP))
#if defined(__SSE2__)
#define RLXC_REGISTER "x"
#elif defined(__aarch64__)
#define RLXC_REGISTER "w"
#endif
#endif

/* NVRTC knows only the first spelling, and standard C only the second. */
#ifdef __cplusplus
#define RLXC_ASM asm
#else
#define RLXC_ASM __asm__
#endif

/* Hides from the compiler where a number came from. */
RLXC_FUNCTION double rlxc_opaque(double number) {
#ifdef RLXC_REGISTER
    RLXC_ASM("" : "+" RLXC_REGISTER(number));
    return number;
#else
    /* NVIDIA's compilers see through a volatile variable. They cannot drop the work on the bits,
     * which changes one NaN into another. */
    volatile double stored = number;
    const rlxc_word bits = rlxc_to_bits(stored);
    return rlxc_from_bits(bits - (bits + 1 == 0));
#endif
}

/* NVIDIA's assembler leaves alone an instruction that names its rounding. */
RLXC_FUNCTION double rlxc_sum(double a, double b) {
#ifdef RLXC_PTX
    RLXC_ASM("add.rn.f64 %0, %0, %1;" : "+d"(a) : "d"(b));
    return a;
#else
    return rlxc_opaque(a + b);
#endif
}

RLXC_FUNCTION double rlxc_product(double a, double b) {
#ifdef RLXC_PTX
    RLXC_ASM("mul.rn.f64 %0, %0, %1;" : "+d"(a) : "d"(b));
    return a;
#else
    return rlxc_opaque(a * b);
#endif
}

/* a + b * x. */
RLXC_FUNCTION double rlxc_line(double a, double b, double x) {
    return rlxc_sum(a, rlxc_product(b, x));
}

/* A literal might be turned into a float. */
RLXC_FUNCTION double rlxc_power_of_two(int exponent) {
    return rlxc_from_bits((rlxc_word)(1023 + exponent) << 52);
}

/* units / 2^53, which is exact. */
RLXC_FUNCTION double rlxc_from_units(rlxc_word units) {
    return rlxc_product((double)units, rlxc_power_of_two(-53));
}

/* The 53 bits of a number that is not subnormal, as an integer. */
RLXC_FUNCTION rlxc_word rlxc_mantissa(rlxc_word bits) {
    return bits << 12 >> 12 | (rlxc_word)1 << 52;
}

/* ---- Quotients and roots ----
 * Fast maths may approximate them, and the system's sqrt needs a library. So the instruction is
 * named where that is possible, and elsewhere integers correct an estimate. */

#if defined(RLXC_PTX)
#define RLXC_QUOTIENT "div.rn.f64 %0, %0, %1;" : "+d"(a) : "d"(b)
#define RLXC_ROOT "sqrt.rn.f64 %0, %0;" : "+d"(x)
#elif !defined(RLXC_REGISTER) || defined(RLXC_PORTABLE)
#define RLXC_ESTIMATES
#elif defined(__aarch64__)
#define RLXC_QUOTIENT "fdiv %d0, %d0, %d1" : "+w"(a) : "w"(b)
#define RLXC_ROOT "fsqrt %d0, %d0" : "+w"(x)
#elif defined(__AVX__)
#define RLXC_QUOTIENT "vdivsd {%1, %0, %0|%0, %0, %1}" : "+x"(a) : "x"(b)
#define RLXC_ROOT "vsqrtsd %0, %0, %0" : "+x"(x)
#else
#define RLXC_QUOTIENT "divsd {%1, %0|%0, %1}" : "+x"(a) : "x"(b)
#define RLXC_ROOT "sqrtsd %0, %0" : "+x"(x)
#endif

/* a / b, for a positive b. Neither they nor the result may be subnormal or infinite. */
RLXC_FUNCTION double rlxc_quotient(double a, double b) {
#ifdef RLXC_ESTIMATES
    const rlxc_word a_bits = rlxc_to_bits(a), b_bits = rlxc_to_bits(b);
    if (a_bits << 1 == 0) return a;
    const rlxc_word divisor = rlxc_mantissa(b_bits), doubled = rlxc_mantissa(a_bits) < divisor;
    const rlxc_word dividend = rlxc_mantissa(a_bits) << doubled;
    const double x = (double)(rlxc_integer)dividend, y = (double)(rlxc_integer)divisor;
    /* A reciprocal of 16 bits is enough to come within a few units. */
    const double reciprocal = 1 / y;
    double estimate = x * reciprocal;
    RLXC_UNROLL for (int i = 0; i < 3; i++) {
        estimate = rlxc_line(estimate, rlxc_line(x, -estimate, y), reciprocal);
    }
    rlxc_word q = (rlxc_word)(rlxc_integer)rlxc_product(estimate, rlxc_power_of_two(52));
    /* Twice the remainder is so small that its low word is all of it. There is never a tie. */
    rlxc_integer excess = (rlxc_integer)(2 * ((dividend << 52) - q * divisor));
    for (; excess > (rlxc_integer)divisor; q++) excess -= 2 * (rlxc_integer)divisor;
    for (; excess < -(rlxc_integer)divisor; q--) excess += 2 * (rlxc_integer)divisor;
    /* The top bit of q adds 1 to the exponent, and a's sign stays above it. */
    return rlxc_from_bits((((a_bits >> 52) - (b_bits >> 52) + 1022 - doubled) << 52) + q);
#else
    RLXC_ASM(RLXC_QUOTIENT);
    return a;
#endif
}

/* The square root of a positive number that is neither subnormal nor infinite. */
RLXC_FUNCTION double rlxc_root(double x) {
#ifdef RLXC_ESTIMATES
    const rlxc_word bits = rlxc_to_bits(x), exponent = (bits >> 52) + 1023;
    const rlxc_word square = rlxc_mantissa(bits) << (exponent & 1);
    const double y = (double)(rlxc_integer)square;
    /* Halving the bits gives 1/sqrt(y) within 4%, and each of Newton's steps squares the error. */
    double reciprocal = rlxc_from_bits(((rlxc_word)0x5fe6eb50 << 32) - (rlxc_to_bits(y) >> 1));
    RLXC_UNROLL for (int i = 0; i < 4; i++) {
        reciprocal = rlxc_opaque(reciprocal * (3 - y * reciprocal * reciprocal) / 2);
    }
    rlxc_integer q = (rlxc_integer)(y * reciprocal * (1 << 26));
    rlxc_integer excess = (rlxc_integer)((square << 52) - (rlxc_word)q * (rlxc_word)q);
    for (; excess > q; q++) excess -= 2 * q + 1;
    for (; excess <= -q; q--) excess += 2 * q - 1;
    return rlxc_from_bits(((exponent / 2 - 1) << 52) + (rlxc_word)q);
#else
    RLXC_ASM(RLXC_ROOT);
    return x;
#endif
}

/* ---- Parameters ----
 * They are judged by their bits, because fast maths assumes that no number is NaN or infinite,
 * and may take a subnormal one for zero. */

#define RLXC_LARGEST_BITS 0x7fefffffffffffff

/* Clang would otherwise turn a test of the bits back into one of the double. */
RLXC_FUNCTION rlxc_word rlxc_opaque_bits(rlxc_word bits) {
#if defined(RLXC_PTX)
    RLXC_ASM("" : "+l"(bits));
    return bits;
#elif defined(__AMDGCN__)
    RLXC_ASM("" : "+v"(bits));
    return bits;
#else
    volatile rlxc_word stored = bits;
    return stored;
#endif
}

/* The bits of a parameter, with -0.0 as 0. A negative number or NaN is then above all others. */
RLXC_FUNCTION rlxc_word rlxc_parameter_bits(double parameter) {
    const rlxc_word bits = rlxc_opaque_bits(rlxc_to_bits(parameter));
    return bits << 1 == 0 ? 0 : bits;
}

RLXC_FUNCTION double rlxc_nan(void) {
    return rlxc_from_bits(rlxc_opaque_bits((rlxc_word)0x7ff8 << 48));
}

#endif
