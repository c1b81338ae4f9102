/* RANLUX++ in 80 bytes, for a generator on each track or lattice site of a GPU or a CPU.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * This file stands alone, and compiles as C99, C++, CUDA, HIP and OpenCL C 1.2. Its manual is
 * docs/gpu.md in the ranluxpp project. The functions under "The interface" are public. Every
 * seed, key and count is valid, and only a generator that was never started stops the program.
 * Names that start with rlxc_ or RLXC_ are private.
 */
#ifndef RANLUXPP_COMPACT_H
#define RANLUXPP_COMPACT_H

/* ---- What differs between compilers ---- */

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
#define RLXC_OPENCL
typedef ulong rlxc_word;
typedef long rlxc_integer;
#elif defined(__CUDACC_RTC__) || defined(__HIPCC_RTC__)
typedef unsigned long long rlxc_word; /* These compilers have no standard headers. */
typedef long long rlxc_integer;
#else
#include <stdint.h>
typedef uint64_t rlxc_word;
typedef int64_t rlxc_integer;
#endif

/* The portable code has no 128-bit integers, and indexes arrays by constants only, which lets a
 * GPU keep them in registers. Define RANLUXPP_COMPACT_PORTABLE to run it on a 64-bit CPU too.
 * A compiler that offloads defines the host's __SIZEOF_INT128__ for the device as well, and with
 * OpenACC or NVIDIA's HPC compilers one pass of the preprocessor serves both. */
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__) || defined(__SYCL_DEVICE_ONLY__) ||  \
    defined(__NVPTX__) || defined(__AMDGCN__) || defined(__SPIR__) || defined(__SPIRV__) ||        \
    (defined(RLXC_OPENCL) && !defined(__x86_64__) && !defined(__aarch64__))
#define RLXC_DEVICE
#endif
#if defined(RANLUXPP_COMPACT_PORTABLE) || !defined(__SIZEOF_INT128__) || defined(RLXC_DEVICE) ||   \
    defined(_OPENACC) || defined(__NVCOMPILER)
#define RLXC_PORTABLE
#endif

/* OpenMP and SYCL find the functions that device code calls, but OpenACC has to be told. */
#ifdef _OPENACC
#define RLXC_ROUTINE _Pragma("acc routine seq")
#else
#define RLXC_ROUTINE
#endif

#if defined(__clang__) && (defined(__CUDA__) || defined(__HIP__))
#define RLXC_FUNCTION static inline __attribute__((host, device, always_inline))
#elif defined(__CUDACC__)
#define RLXC_FUNCTION static __host__ __device__ __forceinline__
#elif defined(RLXC_OPENCL) && defined(RLXC_PORTABLE)
#define RLXC_FUNCTION static inline __attribute__((always_inline))
#else
#define RLXC_FUNCTION RLXC_ROUTINE static inline
#endif

/* GCC's -O3 would copy a whole product into the caller's loop, where it takes far longer. */
#if defined(__GNUC__) && !defined(__clang__) && !defined(__CUDACC__) && !defined(_OPENACC)
#define RLXC_LONG_FUNCTION static __attribute__((noinline, unused))
#else
#define RLXC_LONG_FUNCTION RLXC_FUNCTION
#endif

#if defined(__CUDA_ARCH__) || defined(RLXC_OPENCL) || (defined(__clang__) && !defined(__NVCC__))
#define RLXC_UNROLL _Pragma("unroll")
#define RLXC_DO_NOT_UNROLL _Pragma("unroll 1")
#elif defined(__GNUC__) && __GNUC__ >= 8 && !defined(__NVCC__) && !defined(__NVCOMPILER)
#define RLXC_UNROLL _Pragma("GCC unroll 18")
#define RLXC_DO_NOT_UNROLL
#else
#define RLXC_UNROLL
#define RLXC_DO_NOT_UNROLL
#endif

#if defined(__CUDACC_RTC__) || (defined(__CUDA_ARCH__) && defined(__NVCC__))
#define RLXC_TRAP() __trap()
#elif defined(__GNUC__) || defined(__clang__) || defined(RLXC_OPENCL)
#define RLXC_TRAP() __builtin_trap()
#else
#include <stdlib.h>
#define RLXC_TRAP() abort()
#endif

/* A generator. It may be copied byte by byte, and its layout never changes. */
typedef struct ranluxpp_compact {
    /* The 576 bits from which the numbers are now being taken, lowest word first. */
    rlxc_word block[9];
    /* How many of the block's numbers have been drawn. */
    unsigned int used;
    /* 0 for the engine "ranluxpp", whose block is the state x and gives 11 numbers of 52 bits.
     * 1 for "root-ranluxpp", whose block is RANLUX's 24 digits and gives 12 of 48 bits. */
    unsigned int is_root;
} ranluxpp_compact;

/* ---- Arithmetic modulo m = R - 2^240 + 1, where R = 2^576 ---- */

/* At -Os, GCC would copy an array's initialiser from a constant that OpenACC's device lacks. */
RLXC_FUNCTION void rlxc_set(rlxc_word *x, rlxc_word x0, rlxc_word x1, rlxc_word x2, rlxc_word x3,
                            rlxc_word x4, rlxc_word x5, rlxc_word x6, rlxc_word x7, rlxc_word x8) {
    x[0] = x0, x[1] = x1, x[2] = x2, x[3] = x3, x[4] = x4, x[5] = x5, x[6] = x6, x[7] = x7;
    x[8] = x8;
}

/* Returns a - b - *borrow, and leaves the new borrow, 0 or 1, in *borrow. */
RLXC_FUNCTION rlxc_word rlxc_subtract(rlxc_word a, rlxc_word b, rlxc_word *borrow) {
    const rlxc_word difference = a - b, result = difference - *borrow;
    *borrow = (a < b) | (difference < *borrow);
    return result;
}

/* Returns the low word of a * b + c + *carry, and leaves the high word in *carry. */
RLXC_FUNCTION rlxc_word rlxc_multiply_add(rlxc_word a, rlxc_word b, rlxc_word c, rlxc_word *carry) {
    const rlxc_word mask = 0xffffffff;
    const rlxc_word low = (a & mask) * (b & mask) + (c & mask) + (*carry & mask);
    const rlxc_word cross = (a & mask) * (b >> 32) + (c >> 32) + (low >> 32);
    const rlxc_word middle = (a >> 32) * (b & mask) + (*carry >> 32) + (cross & mask);
    *carry = (a >> 32) * (b >> 32) + (cross >> 32) + (middle >> 32);
    return (middle << 32) | (low & mask);
}

/* Word i of x * 2^240, where x has nine words. */
RLXC_FUNCTION rlxc_word rlxc_shifted(const rlxc_word *x, int i) {
    return (i >= 3 && i < 12 ? x[i - 3] << 48 : 0) | (i >= 4 && i < 13 ? x[i - 4] >> 16 : 0);
}

/* Both forms of rlxc_wide_product set the 18 words of t to x * y + q * 2^240, where q is the low
 * half of t itself. Each word of q is complete three words before it is needed. */
#ifdef RLXC_PORTABLE

RLXC_FUNCTION void rlxc_wide_product(rlxc_word *t, const rlxc_word *x, const rlxc_word *y) {
    rlxc_word carry;
    RLXC_UNROLL for (int i = 0; i < 9; i++) t[i] = x[i], t[i + 9] = 0;
    /* Each row takes a word of x from the bottom of t, and shifts t down. If the rows were
     * unrolled, a draw would need over 80 registers and twice the code. */
    RLXC_DO_NOT_UNROLL for (int row = 0; row < 9; row++) {
        const rlxc_word factor = t[0];
        carry = 0;
        RLXC_UNROLL for (int i = 0; i < 8; i++) t[i] = t[i + 1];
        RLXC_UNROLL for (int i = 0; i < 9; i++) {
            t[i + 8] = rlxc_multiply_add(factor, y[i], t[i + 9], &carry);
        }
        t[17] = carry;
    }
    carry = 0;
    RLXC_UNROLL for (int i = 3; i < 18; i++) {
        const rlxc_word sum = t[i] + rlxc_shifted(t, i), result = sum + carry;
        carry = (sum < t[i]) | (result < sum);
        t[i] = result;
    }
}

#else

RLXC_FUNCTION void rlxc_wide_product(rlxc_word *t, const rlxc_word *x, const rlxc_word *y) {
    __uint128_t sum = 0;
    RLXC_UNROLL for (int column = 0; column < 18; column++) {
        rlxc_word overflows = 0;
        sum += rlxc_shifted(t, column);
        RLXC_UNROLL for (int i = 0; i < 9; i++) {
            if (column - i < 0 || column - i >= 9) continue;
            const __uint128_t product = (__uint128_t)x[i] * y[column - i];
            overflows += __builtin_add_overflow(sum, product, &sum);
        }
        t[column] = (rlxc_word)sum;
        sum = sum >> 64 | (__uint128_t)overflows << 64;
    }
}

#endif

/* Montgomery's product: x becomes x * y / R mod m, so a multiplier is always held times R. */
RLXC_FUNCTION void rlxc_multiply(rlxc_word *x, const rlxc_word *y) {
    rlxc_word t[18] = {0}, borrow = 0;
    rlxc_wide_product(t, x, y);
    /* x * y - q * m = t - q - q * R, which is R times the high half of t less its low half. */
    RLXC_UNROLL for (int i = 0; i < 9; i++) t[i] = rlxc_subtract(t[i + 9], t[i], &borrow);
    /* That lies between -m and m. If it is negative, add m = R - (2^240 - 1). */
    const rlxc_word negative = 0 - borrow;
    borrow = 0;
    RLXC_UNROLL for (int i = 0; i < 9; i++) {
        x[i] = rlxc_subtract(t[i], i < 3 ? negative : i == 3 ? negative >> 16 : 0, &borrow);
    }
}

/* Multiplies x by base^exponent, and overwrites base. */
RLXC_FUNCTION void rlxc_multiply_by_power(rlxc_word *x, rlxc_word *base, rlxc_word exponent) {
    while (exponent != 0) {
        if (exponent & 1) rlxc_multiply(x, base);
        exponent >>= 1;
        if (exponent != 0) rlxc_multiply(base, base);
    }
}

/* The digits of the state x are Y = floor(x * R / m). The remainder r = x * R - Y * m is x * R
 * mod m, which a multiplier moves on just as it does x. Modulo R, r = Y * 2^240 - Y, and these two
 * functions use that to turn ROOT's digits into r and back. */
RLXC_FUNCTION void rlxc_leave_digits(ranluxpp_compact *rng) {
    rlxc_word r[9], borrow = 0;
    if (!rng->is_root) return;
    RLXC_UNROLL for (int i = 0; i < 9; i++) {
        r[i] = rlxc_subtract(rlxc_shifted(rng->block, i), rng->block[i], &borrow);
    }
    RLXC_UNROLL for (int i = 0; i < 9; i++) rng->block[i] = r[i];
}

RLXC_FUNCTION void rlxc_enter_digits(ranluxpp_compact *rng) {
    rlxc_word borrow = 0;
    if (!rng->is_root) return;
    RLXC_UNROLL for (int i = 0; i < 9; i++) {
        rng->block[i] = rlxc_subtract(rlxc_shifted(rng->block, i), rng->block[i], &borrow);
    }
}

/* ---- Blocks and streams ---- */

/* The multiplier A from one block to the next, which makes 2048 steps of RANLUX, times R. */
#define RLXC_MULTIPLIER                                                                            \
    0xc3ae30034e48eefa, 0xcbbfd4126b693795, 0xf91aeb9f5bb1ca4a,                                    \
    0xa37b35d2ab948d9c, 0xa7b771f10483ecad, 0x1048f703c5bef12a,                                    \
    0x72ee21a40cf8557c, 0x7bda8dbebd646d17, 0xeee00835d4aeaae1

RLXC_FUNCTION unsigned int rlxc_numbers_in_block(const ranluxpp_compact *rng) {
    return rng->is_root ? 12 : 11;
}

/* Stops a generator that was never started with ranluxpp_compact_init or one of its relatives.
 * Zeroed memory would give 0 for ever. The library's children stand at the start of a block, but
 * never of one whose top word is zero. */
RLXC_FUNCTION void rlxc_trap_unless_started(const ranluxpp_compact *rng) {
    const int is_blank = (rng->used | rng->is_root | rng->block[8]) == 0;
    if (is_blank || rng->used > rlxc_numbers_in_block(rng)) RLXC_TRAP();
}

RLXC_LONG_FUNCTION void rlxc_next_block(ranluxpp_compact *rng) {
    rlxc_word multiplier[9];
    rlxc_trap_unless_started(rng);
    if (rng->used == 0) return;
    rlxc_set(multiplier, RLXC_MULTIPLIER);
    rlxc_leave_digits(rng);
    rlxc_multiply(rng->block, multiplier);
    rlxc_enter_digits(rng);
    rng->used = 0;
}

/* Counts one number as drawn, and returns its place in the block. */
RLXC_FUNCTION unsigned int rlxc_take_place(ranluxpp_compact *rng) {
    /* A count of 0 wraps around, so one comparison finds it as well as the block's end. */
    if (rng->used - 1 >= rlxc_numbers_in_block(rng) - 1) rlxc_next_block(rng);
    return rng->used++;
}

RLXC_FUNCTION rlxc_word rlxc_block_word(const ranluxpp_compact *rng, unsigned int index) {
#ifdef RLXC_PORTABLE
    rlxc_word word = 0;
    RLXC_UNROLL for (unsigned int i = 0; i < 9; i++) word |= i == index ? rng->block[i] : 0;
    return word;
#else
    return rng->block[index];
#endif
}

/* A seed's stream starts at x = A^(2^96 * seed). Only ROOT draws numbers from that first state. */
RLXC_FUNCTION void rlxc_seed(ranluxpp_compact *rng, rlxc_word seed, unsigned int is_root) {
    rlxc_word stride[9];
    rlxc_set(stride, /* A^(2^96) * R */
        0xf477c2a701be22c8, 0xbaf1bddaa98e7e84, 0xf3807955bf3fb71d,
        0x069f305c25ada3fb, 0x7016e428dc44d5bd, 0x729d735129ed8f3a,
        0xaec27ac29617d454, 0x026034dee0779791, 0xd0c555953f0d3e69);
    const ranluxpp_compact one = {{1}, is_root ? 0U : 11U, is_root}; /* Y is 1 when x is. */
    *rng = one;
    rlxc_leave_digits(rng);
    rlxc_multiply_by_power(rng->block, stride, seed);
    rlxc_enter_digits(rng);
}

/* A key adds 2^(128 + c) * (2 * key + 1) to the seed, for the least c at which the key fits in
 * 2^(c + 1) bits. */
RLXC_FUNCTION void rlxc_add_key(ranluxpp_compact *rng, rlxc_word key) {
    rlxc_word stride[9];
    rlxc_set(stride, /* A^(2^(96 + 128)) * R */
        0x163d72d882239e3b, 0xcbe73db02a4858b0, 0xc360a30b05c7e8b8,
        0x25ce4cf2d4f6493e, 0x0be1bf63c57350dd, 0x24f1e548dbd669c6,
        0xe1e4c28770f04c03, 0xf459460b3a8820a8, 0x954c4d70dca073e5);
    for (int bits = 2; bits < 64 && key >> bits != 0; bits *= 2) rlxc_multiply(stride, stride);
    rlxc_leave_digits(rng);
    rlxc_multiply(rng->block, stride);
    rlxc_multiply(stride, stride);
    rlxc_multiply_by_power(rng->block, stride, key);
    rlxc_enter_digits(rng);
}

/* The function G of the hash BLAKE2b (RFC 7693), with no message. */
RLXC_FUNCTION void rlxc_mix(rlxc_word *a, rlxc_word *b, rlxc_word *c, rlxc_word *d) {
    *a += *b, *d ^= *a, *d = *d >> 32 | *d << 32;
    *c += *d, *b ^= *c, *b = *b >> 24 | *b << 40;
    *a += *b, *d ^= *a, *d = *d >> 16 | *d << 48;
    *c += *d, *b ^= *c, *b = *b >> 63 | *b << 1;
}

/* ---- The interface ---- */

/* Starts the stream of `seed` in the engine "ranluxpp". */
RLXC_FUNCTION void ranluxpp_compact_init(ranluxpp_compact *rng, rlxc_word seed) {
    rlxc_seed(rng, seed, 0);
}

/* Starts the stream of `seed` in the engine "root-ranluxpp", which is ROOT's RanluxppEngine2048. */
RLXC_FUNCTION void ranluxpp_compact_init_root(ranluxpp_compact *rng, rlxc_word seed) {
    rlxc_seed(rng, seed, 1);
}

/* These two start the keyed stream (seed, key), which overlaps no other seed's or key's. */
RLXC_FUNCTION void ranluxpp_compact_init_keyed(ranluxpp_compact *rng, rlxc_word seed,
                                               rlxc_word key) {
    rlxc_seed(rng, seed, 0);
    rlxc_add_key(rng, key);
}

RLXC_FUNCTION void ranluxpp_compact_init_root_keyed(ranluxpp_compact *rng, rlxc_word seed,
                                                    rlxc_word key) {
    rlxc_seed(rng, seed, 1);
    rlxc_add_key(rng, key);
}

/* Draws the next number as an integer of 52 bits, or of 48 bits as ROOT's IntRndm does. */
RLXC_FUNCTION rlxc_word ranluxpp_compact_next_bits(ranluxpp_compact *rng) {
    const unsigned int width = rng->is_root ? 48 : 52;
    const unsigned int first = rlxc_take_place(rng) * width, last = first + width - 1;
    /* If the number lies within one word, the mask removes all of `high`. */
    const rlxc_word low = rlxc_block_word(rng, first / 64) >> first % 64;
    const rlxc_word high = rlxc_block_word(rng, last / 64) << 1 << (63 - first % 64);
    return (low | high) & (((rlxc_word)1 << width) - 1);
}

#if !defined(RLXC_OPENCL) || defined(cl_khr_fp64) || defined(__opencl_c_fp64)

/* Draws the next number as a double in [0, 1). */
RLXC_FUNCTION double ranluxpp_compact_next_f64(ranluxpp_compact *rng) {
    const double unit = rng->is_root ? 1.0 / 0x1000000000000 : 1.0 / 0x10000000000000;
    return (double)ranluxpp_compact_next_bits(rng) * unit;
}

/* The same plus half of its last bit, which lies in (0, 1) and so has a logarithm. */
RLXC_FUNCTION double ranluxpp_compact_next_open_f64(ranluxpp_compact *rng) {
    const double half_unit = rng->is_root ? 0.5 / 0x1000000000000 : 0.5 / 0x10000000000000;
    return (double)(2 * ranluxpp_compact_next_bits(rng) + 1) * half_unit;
}

#endif

/* Passes over `count` numbers, in a time that grows with the logarithm of `count`. */
RLXC_FUNCTION void ranluxpp_compact_skip(ranluxpp_compact *rng, rlxc_word count) {
    rlxc_word multiplier[9];
    rlxc_set(multiplier, RLXC_MULTIPLIER);
    const unsigned int numbers = rlxc_numbers_in_block(rng);
    rlxc_word blocks = count / numbers;
    rlxc_trap_unless_started(rng);
    rng->used += (unsigned int)(count % numbers);
    if (rng->used > numbers) rng->used -= numbers, blocks++;
    rlxc_leave_digits(rng);
    rlxc_multiply_by_power(rng->block, multiplier, blocks);
    rlxc_enter_digits(rng);
}

/* Returns a new generator of the same engine, such as a secondary particle needs. The parent
 * gives up one number for it, so every call returns a different child. */
RLXC_FUNCTION ranluxpp_compact ranluxpp_compact_branch(ranluxpp_compact *parent) {
    /* The child's block is a hash of the parent's block and that number's place in it: six rounds
     * of BLAKE2b on those ten words and the first six of BLAKE2b's initial values. */
    rlxc_word v[16];
    v[10] = 0x6a09e667f3bcc908, v[11] = 0xbb67ae8584caa73b, v[12] = 0x3c6ef372fe94f82b;
    v[13] = 0xa54ff53a5f1d36f1, v[14] = 0x510e527fade682d1, v[15] = 0x9b05688c2b3e6c1f;
    v[9] = rlxc_take_place(parent);
    RLXC_UNROLL for (int i = 0; i < 9; i++) v[i] = parent->block[i];
    for (int pass = 0; pass < 6; pass++) {
        RLXC_UNROLL for (int i = 0; i < 4; i++) rlxc_mix(v + i, v + 4 + i, v + 8 + i, v + 12 + i);
        RLXC_UNROLL for (int i = 0; i < 4; i++) {
            rlxc_mix(v + i, v + 4 + (i + 1) % 4, v + 8 + (i + 2) % 4, v + 12 + (i + 3) % 4);
        }
    }
    /* The top bits 01 keep the block above 0 and below m. No number is drawn from the hash. */
    const ranluxpp_compact child = {
        {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8] >> 2 | (rlxc_word)1 << 62},
        rlxc_numbers_in_block(parent),
        parent->is_root};
    return child;
}

#endif
