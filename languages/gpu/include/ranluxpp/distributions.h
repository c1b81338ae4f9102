/* Normals, exponentials and integers from the generators of compact.h, with the library's bits.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * This file needs only compact.h beside it, and compiles wherever that does, if there are doubles.
 * docs/distributions.md in the ranluxpp project defines the numbers. The functions under "The
 * interface" are public, and none of them can fail.
 */
#ifndef RANLUXPP_DISTRIBUTIONS_H
#define RANLUXPP_DISTRIBUTIONS_H

#include "compact.h"

#if !defined(RLXC_DEVICE) && ((defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2) ||        \
                              (defined(__i386__) && !defined(__SSE2_MATH__)) ||                    \
                              (defined(_M_IX86_FP) && _M_IX86_FP < 2))
#error "The x87 unit rounds twice, which would give other numbers: use -msse2 -mfpmath=sse"
#endif

/* ---- Operations that no compiler flag fuses, reorders or narrows ---- */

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
    __asm__("" : "+" RLXC_REGISTER(number));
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

/* units / 2^53, which is exact. */
RLXC_FUNCTION double rlxc_from_units(rlxc_word units) {
    return rlxc_product((double)units, rlxc_from_bits((rlxc_word)(1023 - 53) << 52));
}

/* ---- The quantiles, as reference/distributions.py has them ---- */

/* The places of the coefficients: 256 rows of 8, 128 rows of 2, a series of 6, and two constants. */
enum { RLXC_LOGARITHMS = 2048, RLXC_SERIES = 2304, RLXC_LN_2 = 2310, RLXC_TAIL_SCALE = 2311 };

RLXC_FUNCTION double rlxc_coefficient(unsigned int place);

/* -ln x, for x in (0, 1). */
RLXC_FUNCTION double rlxc_minus_log(double x) {
    const rlxc_word bits = rlxc_to_bits(x), step = (rlxc_word)1 << 45;
    const unsigned int row = RLXC_LOGARITHMS + 2 * ((unsigned int)(bits >> 45) & 127);
    const double gap = rlxc_from_units(step - (bits & (step - 1)));
    const double r = rlxc_product(gap, rlxc_coefficient(row)), r2 = rlxc_product(r, r);
    const double halvings = (double)(1022 - (int)(bits >> 52));
    double pairs[3];
    RLXC_UNROLL for (unsigned int i = 0; i < 3; i++) {
        const unsigned int place = RLXC_SERIES + 2 * i;
        pairs[i] = rlxc_line(rlxc_coefficient(place), rlxc_coefficient(place + 1), r);
    }
    const double series = rlxc_line(pairs[0], rlxc_line(pairs[1], pairs[2], r2), r2);
    const double end = rlxc_line(rlxc_coefficient(row + 1), halvings, rlxc_coefficient(RLXC_LN_2));
    return rlxc_line(end, series, r);
}

/* The polynomial of the sixteenth of a binade in which x lies, for x in [2^-15, 2). */
RLXC_FUNCTION double rlxc_piecewise(double x) {
    const rlxc_word piece = rlxc_to_bits(x) >> 48;
    const unsigned int row = 8 * ((unsigned int)piece & 255);
    const double t = rlxc_sum(x, -rlxc_from_bits(piece << 48));
    const double t2 = rlxc_product(t, t), t4 = rlxc_product(t2, t2);
    double f[4];
    RLXC_UNROLL for (unsigned int i = 0; i < 4; i++) {
        f[i] = rlxc_line(rlxc_coefficient(row + i), rlxc_coefficient(row + i + 4), t4);
    }
    return rlxc_line(rlxc_line(f[0], f[2], t2), rlxc_line(f[1], f[3], t2), t);
}

/* The next open double, in units of 2^-53. */
RLXC_FUNCTION rlxc_word rlxc_next_units(ranluxpp_compact *rng) {
    return (2 * ranluxpp_compact_next_bits(rng) + 1) << (rng->is_root ? 4 : 0);
}

/* ---- The interface ---- */

/* Draws a normal number of mean 0 and variance 1, which is never zero. */
RLXC_FUNCTION double ranluxpp_compact_next_normal(ranluxpp_compact *rng) {
    const rlxc_word units = rlxc_next_units(rng), middle = (rlxc_word)1 << 52;
    /* All ones in the lower half. A branch on the sign would be mispredicted half of the time. */
    const rlxc_word negative = (units >> 52) - 1, offset = ((units - middle) ^ negative) - negative;
    double x = rlxc_from_units(middle - offset), factor = rlxc_from_units(offset);
    if (middle - offset < middle >> 14) {
        x = rlxc_product(rlxc_minus_log(x), rlxc_coefficient(RLXC_TAIL_SCALE));
        factor = 1;
    }
    return rlxc_product(rlxc_from_bits(rlxc_to_bits(factor) | negative << 63), rlxc_piecewise(x));
}

/* Draws an exponential number of mean 1, which is never zero. */
RLXC_FUNCTION double ranluxpp_compact_next_exponential(ranluxpp_compact *rng) {
    return rlxc_minus_log(rlxc_from_units(((rlxc_word)1 << 53) - rlxc_next_units(rng)));
}

/* The same two, rounded to floats. */
RLXC_FUNCTION float ranluxpp_compact_next_normal_f32(ranluxpp_compact *rng) {
    return (float)ranluxpp_compact_next_normal(rng);
}

RLXC_FUNCTION float ranluxpp_compact_next_exponential_f32(ranluxpp_compact *rng) {
    return (float)ranluxpp_compact_next_exponential(rng);
}

/* Draws an integer from 0 to `most`, both included, so that no range is empty. */
RLXC_FUNCTION rlxc_word ranluxpp_compact_next_up_to(ranluxpp_compact *rng, rlxc_word most) {
    const unsigned int width = rng->is_root ? 48 : 52;
    rlxc_word high = ranluxpp_compact_next_bits(rng) << (64 - width), low = 0, result = 0;
    if (most >> (width - 32) != 0) {
        const rlxc_word second = ranluxpp_compact_next_bits(rng);
        high |= second >> (2 * width - 64);
        low = second << (128 - 2 * width);
    }
    /* The whole part of (most + 1) times the fraction whose 128 bits are `high` and `low`. */
    rlxc_multiply_add(most, low, low, &result);
    rlxc_multiply_add(most, high, high, &result);
    return result;
}

/* ---- The coefficients ----
 * reference/check_distributions.py writes them. They are the bits of doubles, because some flags
 * turn decimal constants into floats. */

#define RLXC_COEFFICIENTS \
    0x4020093bd3c38788, 0xc0ce33c2b5190806, 0x41ac9f2b15b3ebce, 0xc292a1078decf914, \
    0x437b8586f2fa3a03, 0xc465c2c8e417dfac, 0x4551b46b8d9dba49, 0xc638c15bd31255d1, \
    0x401ff51ff68fffc6, 0xc0cc8422d6dd71cf, 0x41a96d3a0b019532, 0xc28f25d8386eb88d, \
    0x4375a72f56c79874, 0xc4601d4920aa25ff, 0x4548b7a6ba3562de, 0xc6306f9812ea93e5, \
    0x401fd95fc6d838b3, 0xc0cb03642fc35184, 0x41a6bdf1790a291b, 0xc28a4edda6be16e9, \
    0x43714574d0730798, 0xc458478c3b07f06e, 0x45419c05f86edb54, 0xc62653f21cc02fbb, \
    0x401fbf0c00ab888b, 0xc0c9aa3a4a4eb1cc, 0x41a476d0414e5c99, 0xc2866ca7c1ed917d, \
    0x436be44c7e6db785, 0xc45292bd05dd565d, 0x45398d6989f5e65f, 0xc61ef4f60c155b72, \
    0x401fa60017482aee, 0xc0c872caaad278a1, 0x41a283bd6b6addc0, 0xc2834586f1c13a46, \
    0x4366c52bef99a14c, 0xc44ccf327021ed7a, 0x4532d84b3e955ed8, 0xc615db90a76a4b23, \
    0x401f8e1cc4f68583, 0xc0c75855646799a9, 0x41a0d541e146fef9, 0xc280af635a57332e, \
    0x4362c630b0df3216, 0xc4469f53d07fc31b, 0x452c35c96f25fe76, 0xc60f61f021dbd44a, \
    0x401f774711f85b0d, 0xc0c656f55fe8e6b0, 0x419ebe9d206fc4c1, 0xc27d160f7c0b7c8f, \
    0x435f3d04554c1143, 0xc441f70f1f7f487c, 0x4525665e5e415495, 0xc606df1a51bdc6ba, \
    0x401f61679272ef7a, 0xc0c56b7128249742, 0x419c30bed89a42d6, 0xc27981f630039fd9, \
    0x435a33cf941eb1b4, 0xc43cd3c12052cc96, 0x45206ef728745136, 0xc600e65986913a14, \
    0x401f4c69cd5c8cb9, 0xc0c493177015eb22, 0x4199f1ba5d8ee7bb, 0xc2767eb4cc620f3c, \
    0x435624bd2f11bc14, 0xc43758a6f7fbd9f0, 0x451985fd1ec00ece, 0xc5f94ab741300dec, \
    0x401f383bc26f7a5e, 0xc0c3cba40ef48a62, 0x4197f5547d2ffb23, 0xc273f0b51b96141d, \
    0x4352d7b02bf4f336, 0xc4331230aebfbe34, 0x4514068bbca7ac49, 0xc5f3258ac30e93b5, \
    0x401f24cd87dfd120, 0xc0c3132b2e0e8803, 0x4196319b9c2897a3, 0xc271c2756038c446, \
    0x435022b595a312b1, 0xc42f67dcc1364e8b, 0x450fb930fad9539b, 0xc5ed4d2ceb3fdbcb, \
    0x401f1210fa7a772e, 0xc0c268090f7a76ee, 0x41949e68e1df18f8, 0xc26fc60c1a86fd07, \
    0x434bcc2517d4ad2d, 0xc42a0cacccb899a7, 0x4509593cfcb3f09d, 0xc5e6a50708001ba9, \
    0x401efff97c2eb6e7, 0xc0c1c8d548ff5bfe, 0x4193350058a5a7e0, 0xc26c89e2b1e032ff, \
    0x434813085f076e21, 0xc425c11bce673ba7, 0x45046b9554404edf, 0xc5e1a9807708eb8f, \
    0x401eee7bbdfdea8d, 0xc0c134589eebe86b, 0x4191efc7a935109d, 0xc269bada35084fab, \
    0x4344f49bab914958, 0xc422485d18d488d7, 0x45009335d1264cb3, 0xc5dbca0578ea0be4, \
    0x401edd8d9303310b, 0xc0c0a984e2eefa41, 0x4190ca0d8be5bdc5, 0xc2674783054cf8a9, \
    0x434253a8f37cfcbd, 0xc41ee96ef1d1fff2, 0x44fb192c4aa99ff9, 0xc5d6097e9d36917b, \
    0x401ecd25cacbe97d, 0xc0c0276e6310e94a, 0x418f7fbb6e7f9f90, 0xc26521abcea21682, \
    0x434019387d64eeba, 0xc41a46e18e9f46ac, 0x44f64c45b9cfa994, 0xc5d19b64262d95be, \
    0x401ebd3c119e631b, 0xc0bf5a8d2384dab1, 0x418d9bbc79ec06ee, 0xc2633db268811e6e, \
    0x433c6610d5d02590, 0xc416707803ef3327, 0x44f23f60112cf37c, 0xc5c981585310edc3, \
    0x401e9ec52fc76c0b, 0xc0bd9c01f36b6a03, 0x418a4eda90588994, 0xc2601699da77d67c, \
    0x433658c516b33da3, 0xc4109e901672f15d, 0x44e97a9e76027fc4, 0xc5c0efae34203ecf, \
    0x401e81f3eec7ddc6, 0xc0bc0de4482264f1, 0x418788d076e25c51, 0xc25b2e6f5c2c0c2d, \
    0x4331d3ceb38aa602, 0xc4090b46ace01f3a, 0x44e22795e7e5b18a, 0xc5b702c0636d0d98, \
    0x401e669bc9b84c61, 0xc0baa8abae906458, 0x41852e47fd5a0dc9, 0xc2572c24603311dc, \
    0x432ccb446da89992, 0xc40329282fcc72ad, 0x44da58d755bf38d9, 0xc5afe862da848b6d, \
    0x401e4c96fc8b4c2a, 0xc0b9664d527e5111, 0x41832a85d53e8757, 0xc253ead93f262db1, \
    0x43278293179b1b52, 0xc3fdb98a8a4641ee, 0x44d36ef819d24964, 0xc5a688288d027817, \
    0x401e33c535ed7041, 0xc0b841e1ddd03f0b, 0x41816d956c0ef808, 0xc2513f267b12445b, \
    0x43236305d5881fc3, 0xc3f7581dfe91632b, 0x44cd184520a65d55, 0xc5a02d5dbaf03212, \
    0x401e1c0a964ff638, 0xc0b73763c38764d1, 0x417fd60ad3f2e1b9, 0xc24e11b9dfaea07f, \
    0x432021850d2e7297, 0xc3f28a6533629ca5, 0x44c612da55483def, 0xc597951deba4b158, \
    0x401e054ee7a59189, 0xc0b6437e920e9fed, 0x417d3207ca74dad4, 0xc24a5f8dbe021416, \
    0x431b10749c0207f5, 0xc3edc115732e6dc6, 0x44c0f3eb9897b60c, 0xc5916d558821fe06, \
    0x401def7cff6b952d, 0xc0b5636a5c4751fc, 0x417adf767546c03d, 0xc24742e1cdad1d9d, \
    0x4316dfe86d4fabbf, 0xc3e81991bec77008, 0x44ba553c2126ae1f, 0xc58a15717b6140a1, \
    0x401dda8240b26644, 0xc0b494cfdb949c48, 0x4178d1b6c5491fdb, 0xc2449f405928b633, \
    0x4313778880bb7d6b, 0xc3e3b057241fce43, 0x44b4a9b7dc17c6bb, 0xc583bf88a9c0d94e, \
    0x401dc64e36a8e45e, 0xc0b3d5b2f50d409f, 0x4176fe84d2a27b76, 0xc2425e78c4f01cd5, \
    0x4310ac11b7eab89c, 0xc3e03698acd4abdc, 0x44b05e465fb637e4, 0xc57e399cab91f386, \
    0x401db2d242265f54, 0xc0b32461fc492a24, 0x41755d76108705da, 0xc2406f1156993b1b, \
    0x430cb9941e73df72, 0xc3dae6272638f910, 0x44aa2926d47cb1fc, 0xc5775c53cb2f30d0, \
    0x401da00156148cad, 0xc0b27f68861ce560, 0x4173e7966a9e5413, 0xc23d864c299c8688, \
    0x4308e155db9a7662, 0xc3d6774ee00980db, 0x44a513996faf4df4, 0xc57238e83ec67d52, \
    0x401d8dcfbf9cb594, 0xc0b1e584f0670cb1, 0x4172971cb180b793, 0xc23a9f28759d5074, \
    0x4305a8c00ad0ea65, 0xc3d2e1f5d759d852, 0x44a11c009bcf7ac8, 0xc56cac51dcafe542, \
    0x401d7c32f7b77a88, 0xc0b1559ffe278d90, 0x4171673042477130, 0xc23816b84f6d2969, \
    0x4302f1af8040a723, 0xc3cfede87b549606, 0x449bf9788042e551, 0xc566bd7760aaefae, \
    0x401d6b217c49874a, 0xc0b0cec61062542d, 0x417053bb8f6b564a, 0xc235de551dca782a, \
    0x4300a47181bbe4c2, 0xc3cb24f152f010a6, 0x4497055ce0ab901b, 0xc5622b955d9d2146, \
    0x401d5a92af5f66e4, 0xc0b05021a20877df, 0x416eb290c78a5e11, 0xc233e9fc50cc7555, \
    0x42fd5c5e3a937c8d, 0xc3c72ea38f0e9fc0, 0x4492d74ee4515df2, 0xc55a530e410b1862, \
    0x401d3ade7b914cc2, 0xc0aed13eb9534581, 0x416b480cabac37eb, 0xc230a77922b0e5fb, \
    0x42f71ba6c49f1d30, 0xc3c12c2ba7015f65, 0x448a4fe210793d08, 0xc5517ba5ad675ab7, \
    0x401d1cdf81d6c5fe, 0xc0ad345bb4a43cf9, 0x416868f80ae8f170, 0xc22c2481d843d8bc, \
    0x42f27016524b6b7d, 0xc3b9e1c22eed402c, 0x4482c04dd8f33ac5, 0xc547c1d7aaef302b, \
    0x401d0067ab6a2879, 0xc0abc1cfea6d241c, 0x4165f91346a6bcf9, 0xc227fefc70d3014c, \
    0x42edc8ef0bb400c5, 0xc3b3ce0d03953fce, 0x447b37877d390220, 0xc540794ac2cb638c, \
    0x401ce54fdd8d20c0, 0xc0aa735b708eeb64, 0x4163e2f124dc9a01, 0xc224a0f3681efd08, \
    0x42e852aae99269bf, 0xc3aeba87a8f65be8, 0x447413f7ab1a9d5f, 0xc53744f66c802424, \
    0x401ccb76a035e5da, 0xc0a943eba6618be3, 0x416216137dacbf0b, 0xc221dd8fcba95d97, \
    0x42e40f646c0a98d7, 0xc3a822d54a2de630, 0x446e105dc4a7a935, 0xc530b57de08350d4, \
    0x401cb2bf14729cd0, 0xc0a82f57539556eb, 0x4160859d31057dc3, 0xc21f27218d9a21ce, \
    0x42e0b18ef8b3c3df, 0xc3a32c13f5ef28d7, 0x4466cfdbb5713506, 0xc5285c5aa1a19124, \
    0x401c9b10255fc120, 0xc0a7322c5ca3107a, 0x415e4ecdccbdcc71, 0xc21b53e3b104b174, \
    0x42dc031e7e3d6a68, 0xc39ec59ae86cb1aa, 0x446185a7bef8f031, 0xc5220122c86253d3, \
    0x401c8453e4d3475d, 0xc0a64989f36ce336, 0x415be6ad124eb0cd, 0xc2181b42cd2117b2, \
    0x42d7add1b1089833, 0xc398ed672a011567, 0x445b38785be57322, 0xc51af37c216ad38f, \
    0x401c6e770918c8bf, 0xc0a57303ca5d4d7b, 0x4159c5c967848076, 0xc2155fd42972f3bb, \
    0x42d4276fdfa6585c, 0xc3945e0c93776553, 0x44555cae2199d43e, 0xc514683e6623ea06, \
    0x401c59688403322b, 0xc0a4ac8be0b5d8d3, 0x4157e18483140e55, 0xc2130aa7691eb425, \
    0x42d14345bd9d9e19, 0xc390c6282612f872, 0x4450ec8acf3f4854, 0xc50f3cb75bd6243e, \
    0x401c45192da0cbe1, 0xc0a3f46134bbca64, 0x415631297877343c, 0xc21109ab412798a9, \
    0x42cdbf038505a1c0, 0xc38bd528a8f47050, 0x444b0d4f01f8c5e4, 0xc5082540bb3df1e4, \
    0x401c317b7e500073, 0xc0a34902242faaf2, 0x4154ad8688e2fc28, 0xc20e9d05a679d91e, \
    0x42c9c48db2350116, 0xc3873f98a49065b1, 0x4445cc05a63af228, 0xc502d6244828e470, \
    0x401c1e8354fd890e, 0xc0a2a92198ff2819, 0x4153509f082389fb, 0xc20b9b5436c6122a, \
    0x42c66f34f6ea93eb, 0xc3838ad95f287118, 0x4441b2309b55e7b1, 0xc4fda48064685ce5, \
    0x401c0c25c716fd91, 0xc0a2139e5c19790f, 0x4152156f0e852929, 0xc208fba543964ea0, \
    0x42c39fd2285545fc, 0xc38086317fcc9726, 0x443cefcae58cd803, 0xc4f782e3654230db, \
    0x401bfa58f84c5d7d, 0xc0a1877c12f1e6b4, 0x4150f7bc7985b1b4, 0xc206aed16f60f202, \
    0x42c13de576df6686, 0xc37c193b57418473, 0x4437d0acee82ec43, 0xc4f2c9cb04cfacb9, \
    0x401be913f8a66ea1, 0xc0a103dd8aef6896, 0x414fe7e3f32f7b74, 0xc204a86c48ef7c1d, \
    0x42be6be8d26a5369, 0xc377ffe4b84daa80, 0x44337e3dbfc83884, 0xc4eb393a99ed9d8b, \
    0x401bc8019c7440bf, 0xc0a013377f32ffc9, 0x414c5c9cacaf8bf9, 0xc20147ad933524ce, \
    0x42b7f29989cc5663, 0xc371c80f0125e4b5, 0x442b3a4e01c4c8e7, 0xc4e2155608746685, \
    0x401ba8b5ca110afa, 0xc09e79269188cf77, 0x414961d594be854c, 0xc1fd34bce3932667, \
    0x42b31c8849a3bac5, 0xc36acdf853f827cc, 0x4423683e371e308e, 0xc4d893c07b3fcb57, \
    0x401b8b00ae3a9896, 0xc09cf7cedffbcae8, 0x4146da4e0832c930, 0xc1f8e85640dcc999, \
    0x42aee0f3c62f3e32, 0xc36483b8ff2e21ff, 0x441c2c81e92c40e2, 0xc4d10b8de40968b2, \
    0x401b6eb9b301da60, 0xc09b9bed6948a054, 0x4144afd4d276f861, 0xc1f56a916c8ae821, \
    0x42a9387765fd9238, 0xc35fd5c66cf16e75, 0x4414c98ca4387569, 0xc4c81483c339b409, \
    0x401b53be1a2265a2, 0xc09a603fc0d08e61, 0x4142d15430213d6b, 0xc1f28d0329bc21cd, \
    0x42a4cdcf8d1214ac, 0xc359025779c5f561, 0x440f217eed7a3510, 0xc4c14b2fb4aa1318, \
    0x401b39efe9dccbb7, 0xc099407548d0a156, 0x4141317830f5ae00, 0xc1f02d3d671d5f22, \
    0x42a150bc30c3848c, 0xc353de67ffd30f04, 0x4407a0017887e2f2, 0xc4b9378634364b42, \
    0x401b213516752600, 0xc09838fb1f4f9df6, 0x413f8b768d622935, 0xc1ec62aff9b9b1df, \
    0x429d0f5fff613f82, 0xc34fe50b0e6c8f90, 0x44022633e0f02ead, 0xc4b2a3c6d62006c2, \
    0x401b0976d8f30ce6, 0xc09746d4f6c33870, 0x413d0b6fb9503c60, 0xc1e90b2618fe2007, \
    0x42989184e3b7dc9e, 0xc349d73290e495eb, 0x43fc32e15ee8316d, 0xc4abe7e4e8f743b4, \
    0x401af2a128200c06, 0xc096677f4208c6ab, 0x413ad552e90d8c47, 0xc1e63564811d3258, \
    0x4294ea03894a3675, 0xc3451dd331403ed0, 0x43f621f4217af838, 0xc4a52200f9dd7c74, \
    0x401adca24bc38a7b, 0xc09598d835008b22, 0x4138de1e0fb27a3a, 0xc1e3c9a77f16e9c4, \
    0x4291ea9360e0df11, 0xc34164b20441bc69, 0x43f189698092c10e, 0xc4a02d0b2ffdaba6, \
    0x401ac76a843588a8, 0xc094d90dd7554392, 0x41371cca21ec827a, 0xc1e1b536b062a3a9, \
    0x428ee05e3e528a6a, 0xc33cdd2d0026fdce, 0x43ec08f469d12a39, 0xc499029bb6bacdfc, \
    0x401ab2ebc1e00791, 0xc094268fe6fb656a, 0x413589e14535c5df, 0xc1dfd25fca804e76, \
    0x428ac01aea83a56f, 0xc3381ce78033a9f4, 0x43e6977c9500e289, 0xc4938368e1ffa1fb, \
    0x401a9f19695a7d9e, 0xc0938004a06ae9aa, 0x41341f2deb6dca45, 0xc1dcb347a8f85c51, \
    0x42874af97f728822, 0xc33445830147ad41, 0x43e257ed89b71462, 0xc48eb60fa427124e, \
    0x401a8be82193e832, 0xc092e43fc0a3f161, 0x4132d77c5c1d9aa6, 0xc1d9f9da1232af1b, \
    0x428460b4515da05c, 0xc331248c2ab64fa0, 0x43ddffb01171f0c8, 0xc4885c8d3fe772c4, \
    0x401a794daa14af59, 0xc092523b412e1ff2, 0x4131ae6a05014361, 0xc1d796618b7902a0, \
    0x4281e7e9839c2e7d, 0xc32d275d8d8252ac, 0x43d8b126c855c977, 0xc48378440eb78693, \
    0x401a6740b7d0a3e3, 0xc091c9116e087a8a, 0x4130a03f32f11030, 0xc1d57bfcc12de210, \
    0x427f98d4a3f8bc93, 0xc328e757803047ce, 0x43d43699668702c2, 0xc47c37269f4b4dac, \
    0x401a44ae53603199, 0xc090ce3c5c24a5f8, 0x412d90cf8bcc0a56, 0xc1d1f9bb403208b0, \
    0x4278e0e9750f57d8, 0xc322748f1e6bb3d3, 0x43cc3d503733dd2c, 0xc472bef50a18cdc4, \
    0x401a23f5c3634b63, 0xc08fdcea190f8e9a, 0x412a773e7ec53045, 0xc1ce636af6692f7a, \
    0x4273dbcd68b41287, 0xc31bd3774a402695, 0x43c421e01cd3a83b, 0xc4697b84c43418a6, \
    0x401a04e5467ee725, 0xc08e4b13823f76c9, 0x4127d56e26158861, 0xc1c9ebe26a9b8ffc, \
    0x42700bd4c9b05876, 0xc3154cec2e54307e, 0x43bd3b67d2c2b09e, 0xc461ad1c4a932acc, \
    0x4019e752a11713eb, 0xc08ce03974cc4d58, 0x412594544e924f44, 0xc1c64ae5b8638ebc, \
    0x426a378c64893840, 0xc31087cb2f94301f, 0x43b5926bbee3b5c5, 0xc458f9db333c3bd9, \
    0x4019cb19a9fe3817, 0xc08b96e478b15fc9, 0x4123a233463186c1, 0xc1c3504a81f5061b, \
    0x4265a14144da6892, 0xc309fa0fac605aed, 0x43b027e01a89419b, 0xc451f0a7ec8289fa, \
    0x4019b01b2cbf91b0, 0xc08a6a983347d87c, 0x4121f13374bad55c, 0xc1c0d8556dac3bf4, \
    0x4262018c28a70bb0, 0xc304a41ec593698a, 0x43a8866e06c78214, 0xc44a29dfc67a81eb, \
    0x4019963c0ad74537, 0xc089579d5c40085f, 0x41207666dd9a6af7, 0xc1bd9044bbcca571, \
    0x425e39728d6972d7, 0xc30091eab60cd56c, 0x43a2d7fddab1443e, 0xc44357ad846b76f1, \
    0x40197d648be2cd0b, 0xc0885ad919918a31, 0x411e5228678fc6be, 0xc1ba166106415f2e, \
    0x42598e9aeb753c2e, 0xc2fada934b0b60bd, 0x439d4845744c2fe4, 0xc43cf653a24eadea, \
    0x4019657fd15d976e, 0xc08771ae081bc73f, 0x411c046667823aae, 0xc1b7235c167ddc70, \
    0x4255c258c3e6a2a1, 0xc2f5f2a68bc9c40d, 0x4396fc8ca85e15c2, 0xc435ef9acf0457dd, \
    0x40194e7b659bedb3, 0xc08699e45aa75fbe, 0x4119f816fbfb305e, 0xc1b49e8816f41ce4, \
    0x4252a4a320f8167f, 0xc2f214afbda29570, 0x43923749d68d9ae3, 0xc430cb03eda8f6d6, \
    0x40193846dfe49d41, 0xc085d1973c173d12, 0x411823d7f44dcbc7, 0xc1b2747378b1ae8b, \
    0x42501120170d50e5, 0xc2ee0256996091e8, 0x438d1ff5f859a8c1, 0xc429f7bf1182347c, \
    0x401922d3991688e9, 0xc0851726264e456b, 0x41167fe7d86549c5, 0xc1b095a8424b9bd9, \
    0x424bd801a086833b, 0xc2e912b56f001e50, 0x438779224d8edb5b, 0xc424435879259e9d, \
    0x40190e146d6524ca, 0xc08469293b09dfb2, 0x411505d1eeb7745b, 0xc1adeb8070b0bacd, \
    0x42483f91bff30822, 0xc2e514e39ae7f34d, 0x43830fc89b0a9210, 0xc41fe52c45f2dd04, \
    0x4018f9fd88879615, 0xc083c667ec4b5839, 0x4113b02d61880a0d, 0xc1ab156ad4562214, \
    0x4245376d82cb6bfe, 0xc2e1d484b1f0c254, 0x437f2d61a42fe3d3, 0xc4194dca3014d403, \
    0x4018e6843a506e76, 0xc0832dd16fadcb62, 0x41127a6ab0be3560, 0xc1a898bc8a7cfe59, \
    0x4242a53894c676be, 0xc2de539f54b389f1, 0x4379aa4a2694c7ea, 0xc41439aeadcfa8a2, \
    0x4018d39ed217408f, 0xc0829e7698fbb55b, 0x411160abf123f623, 0xc1a668128a793fb5, \
    0x424073fc60b7adbf, 0xc2d9e8a8b85895dc, 0x43750343dac3ca09, 0xc40d50bda14ea551, \
    0x4018af6d391131f6, 0xc0819841ea20b578, 0x410ee9079804f4cb, 0xc1a2c07ccd67317e, \
    0x4239ea6e8d19852f, 0xc2d3346c52177028, 0x436d5cfb16dba84f, 0xc4037b24c912a835, \
    0x40188d2b005033b1, 0xc080ae4610a1ca06, 0x410bad16d3ae2784, 0xc19fb5647c5cc8ad, \
    0x4234b0fd45a02a39, 0xc2ccf66ef954121b, 0x4364f02241234d8d, 0xc3fa7cc2748a67cb, \
    0x40186ca43ed9ce26, 0xc07fb848d9ebd235, 0x4108edec0a978ff4, 0xc19b0dc6ae0b0840, \
    0x4230b90c58115fa8, 0xc2c62ce22e342e9e, 0x435e688595507e5d, 0xc3f2607e87ad42d5, \
    0x40184dace22a6326, 0xc07e3cb60b23bd5a, 0x4106938b8c271884, 0xc1974583ec61f0a7, \
    0x422b540cf8dab80f, 0xc2c136832502b47f, 0x435671c827b43d48, 0xc3e9f899896e9dee, \
    0x4018301f2bb1911a, 0xc07ce42116006777, 0x41048b7cb0ee7c54, 0xc1942a80c75d34f0, \
    0x42268d285ddbb55a, 0xc2bb0dfeb9e3fb3f, 0x4350cffb59c3d0ae, 0xc3e2a88483d6b03a, \
    0x401813da875a91d6, 0xc07ba9dcd5d89f86, 0x4102c755410ca0c9, 0xc191978f40734e59, \
    0x4222c6de3a123188, 0xc2b5806c2abc56a6, 0x434986d393d676ad, 0xc3db374054d290f8, \
    0x4017f8c2a38cfdbd, 0xc07a8a0964cdb1e6, 0x41013bb2e88a9fdd, 0xc18ee165d9559d11, \
    0x421f862e42d63909, 0xc2b1439356fb1120, 0x43439de1ea886fce, 0xc3d41fb48d90b6a1, \
    0x4017debeba0e2cb5, 0xc0798169d03554c2, 0x40ffbefe1c85869f, 0xc18b41288b1502c7, \
    0x421aa930ca9c9139, 0xc2abfbc109201e7e, 0x433e7d1e2a8d1b2b, 0xc3ce231ad129ef4a, \
    0x4017c5b8fde20dd7, 0xc0788d43dd0289f3, 0x40fd56cbc6751e19, 0xc1882d762120d631, \
    0x4216b3f377aedffe, 0xc2a6dffddf896812, 0x4337f000ab713cb9, 0xc3c6d457a518ea3f, \
    0x4017ad9e258822de, 0xc077ab472ba4b29d, 0x40fb32e2a2050446, 0xc1858c9c0f205397, \
    0x4213747a9fa446ea, 0xc2a2d8ffeb8b7787, 0x4332f8fd3bdeee14, 0xc3c17acff7abbe97, \
    0x4017965d0b35d245, 0xc076d979d596ee5f, 0x40f9497ad6704466, 0xc1834a5a8599d253, \
    0x4210c4f163a04f48, 0xc29f496e655abef7, 0x432e56db95f640e8, 0xc3bb089e1c70562f, \
    0x40177fe65e4bbfe2, 0xc076162928c8ad79, 0x40f7927e9079fc37, 0xc1815696e395f9b0, \
    0x420d10cbcac3149a, 0xc29a25065876c77d, 0x432874a2919c7075, 0xc3b5190cbb55e9c8, \
    0x40176a2c626d27f1, 0xc0755fdd84635383, 0x40f6073299a5f158, 0xc17f48ccbf3ed237, \
    0x420950f3fdee25ca, 0xc295fc5eecec6d85, 0x4323dcc0bd2bf384, 0xc3b09b5f31a702cf, \
    0x40175522b97952c1, 0xc074b5509d581c96, 0x40f4a1f2d4435bbc, 0xc17c52aef989a428, \
    0x42062776fc4f670c, 0xc29298fbbf2e4eb8, 0x43203ee5f0170127, 0xc3aa5a83e1992c65, \
    0x401740be3647ae58, 0xc0741565a0b78d87, 0x40f35dfd98473e0a, 0xc179b9d187796827, \
    0x420378e181a266e1, 0xc28fa2e9fa9d24b7, 0x431ac0290f41d939, 0xc3a5112f72c8022d, \
    0x40172cf4b67f0bd6, 0xc0737f22cc1a6cef, 0x40f2374a4df56d6e, 0xc1777040ba93a1c8, \
    0x42012f5e6410bb28, 0xc28b080e013a6a4a, 0x4315e7962e7611f3, 0xc39e8a95d0e129bb, \
    0x4017070eb07815b0, 0xc0726c3f4d6af260, 0x40f0346637403fb1, 0xc1739eeb797563b2, \
    0x41fb136ce25e5e8f, 0xc2840ac9f24482f1, 0x430e9e055bf44d2f, 0xc3944cf82b638049, \
    0x4016e3301050aa8d, 0xc07176e357169d04, 0x40ed066356b2faa1, 0xc17097d3c9b86afc, \
    0x41f59f80e4a994de, 0xc27e3ba0bc9bfb52, 0x4305d666ea1a19c3, 0xc38b9bafa9a93007, \
    0x4016c12283b3d09c, 0xc0709a7e14d6f8fe, 0x40ea265e2ef84edc, 0xc16c523cb646fe3e, \
    0x41f17ae27038477c, 0xc2772742d72fff6c, 0x42ffb8cccc836d6a, 0xc38328a5cebeb2d6, \
    0x4016a0b7e9119484, 0xc06fa6ca08b6ca53, 0x40e7afb3589fc465, 0xc1685e06109138e2, \
    0x41ec927a5044078f, 0xc271f9e3f00023b1, 0x42f76b4cf7dff365, 0xc37b14edf28c7fe5, \
    0x401681c8bc1e695b, 0xc06e3d3b797de5b3, 0x40e58f19236c7d8c, 0xc1651ebd056423f2, \
    0x41e7953b7b6c4fa0, 0xc26c42a14d24cd6d, 0x42f18bd3f251a7f3, 0xc37375cb715cd185, \
    0x40166432df360288, 0xc06cf36cbafc77e4, 0x40e3b5815d124d0f, 0xc1626d957e7ccec6, \
    0x41e3a3c89b461912, 0xc26676e302c642e3, 0x42eaa5679abc3c1d, 0xc36c6416ab9a739d, \
    0x401647d8a90d932d, 0xc06bc5506f56fb92, 0x40e217078d5c6f7e, 0xc1602d59d1d13063, \
    0x41e07d5f6780be70, 0xc2620a5f1750c045, 0x42e47b1f11ce1152, 0xc364ff26f9df25cc, \
    0x40162ca025683511, 0xc06aaf8376fb9281, 0x40e0aa2cb8564bc2, 0xc15c8f84ebf1ac9b, \
    0x41dbe5a2d629748d, 0xc25d3f6588b345af, 0x42dfd67b1cad1c49, 0xc35f732e5550326a, \
    0x401612727c69bd15, 0xc069af2b4aa1bd23, 0x40dece9109bd4e0e, 0xc159573a439b56bd, \
    0x41d7c2871409075a, 0xc257e9a9947d6fcf, 0x42d9004c1d5c0007, 0xc357d3fb9a9c4a55, \
    0x4015f93b7785440c, 0xc068c1dc06607ecb, 0x40dc903f92dcb21f, 0xc15696fd8e24c8aa, \
    0x41d45d42a55d7df1, 0xc253b4c73106a7ce, 0x42d3d1adee9ecbfd, 0xc3523f540a6efd33, \
    0x4015e0e91d61e994, 0xc067e5842b5860d7, 0x40da8f2b66ecfafe, 0xc15439a847e5d3da, \
    0x41d18e5927d7e3d5, 0xc2505bd5e0fb15fe, 0x42cfb2b763437320, 0xc34c39b5fa533a86, \
    0x4015c96b5fbe7881, 0xc067185cad3043d7, 0x40d8c2e040cd9d91, 0xc1522e679a3db264, \
    0x41ce6f26d261d038, 0xc24b58356f264e2d, 0x42c98e1560871d64, 0xc3460808f193ff96, \
    0x4015b2b3d792a67a, 0xc06658dc4409dd01, 0x40d72453fc4fda45, 0xc15067bc68d3185b, \
    0x41ca832dc6d9397b, 0xc246ff9dd9d8a924, 0x42c4c22a210bddc5, 0xc341582894290a7c, \
    0x40159cb58c8f201b, 0xc065a5ad41533d48, 0x40d5ada0189c26a7, 0xc14db579b43f74e5, \
    0x41c73457a1bf401b, 0xc2437508c6fccd2b, 0x42c0fb3107f0669b, 0xc33b8722c934df97, \
    0x40158764c5c4fd5b, 0xc064fda557798788, 0x40d459cac1075f61, 0xc14afd0a2ad872fb, \
    0x41c465f921c26b95, 0xc2408d3ed0ac3b18, 0x42bbf740f6684402, 0xc336024e2398dc2b, \
    0x401572b6e1ba614b, 0xc0645fbee8402dc1, 0x40d3249b91509877, 0xc14897949922da30, \
    0x41c201441df720cd, 0xc23c4a0198286f4e, 0x42b6e73dfafe0af1, 0xc32fe9d066c609be, \
    0x40154b1deb27e9af, 0xc0633ed773bc560e, 0x40d1084e85f2b529, 0xc144977bdf09c8c9, \
    0x41bc601756ecf4f8, 0xc234faf5cf7fd368, 0x42b002c97283e6fc, 0xc32537da0cb339b7, \
    0x401525a6e1e9e4bc, 0xc0623ced8d8a3ee6, 0x40ce8338c9f66a12, 0xc1416b1763f696f4, \
    0x41b6aaa5a7de37f3, 0xc22fa80102d8bdd0, 0x42a6d8578d496de0, 0xc31cdcf3cf74ee26, \
    0x40150218c1eae755, 0xc06155382556cca4, 0x40cb7e830720a8e8, 0xc13dbc825bfdf322, \
    0x41b253f72ee9bdbf, 0xc2283fd2edb6dd8a, 0x42a098c641c8b5f3, 0xc31408cd6868218b, \
    0x4014e0431cffaf20, 0xc06083df5305f51b, 0x40c8e843ae98f416, 0xc139971341ce1917, \
    0x41adf70b6fb60103, 0xc222d4d4c970fca9, 0x429882e2b2d44311, 0xc30c5369af9cecc7, \
    0x4014bffc745d6417, 0xc05f8b87395e1497, 0x40c6ac46d2ee0db9, 0xc1362f2cd7b07910, \
    0x41a8bce431a50a4c, 0xc21d9c7db7c43776, 0x42925e54d67fe940, 0xc3045bc43c37d679, \
    0x4014a120f3412385, 0xc05e30a91dd4bf28, 0x40c4bac6808a2b8a, 0xc1335c3305a0dd90, \
    0x41a49b13faedc845, 0xc2178b1355e9a934, 0x428be693a00850f3, 0xc2fdb529e2d36e06, \
    0x40148391711584e5, 0xc05cf2e40e72966b, 0x40c3074c68b80698, 0xc130ff9117644480, \
    0x41a14ddb83d39f49, 0xc212e922dcff5eb7, 0x428573153ea2aed8, 0xc2f5f98b8bb0977b, \
    0x40146732a8fd98b4, 0xc05bceaa30c56da1, 0x40c187e4963ce50f, 0xc12e03e50c219e2d, \
    0x419d47b8be1532bf, 0xc20eaa0b059ced36, 0x4280acc9f0fdf98b, 0xc2f075e97e907473, \
    0x40144bec99cf609d, 0xc05ac0fcd8bb702b, 0x40c03487f4f45d02, 0xc12aa2a8ffa18a06, \
    0x4198f137cf73f316, 0xc2091354b1729c09, 0x427a3181664593e3, 0xc2e8f2818800a9d1, \
    0x401431aa05102480, 0xc059c751590502e5, 0x40be0d5beb83f3a2, 0xc127bf512048c30b, \
    0x4195619ade29a8e0, 0xc204ab01b3004440, 0x4274c490c84d8e65, 0xc2e31b99a7124427, \
    0x4014185805fdf742, 0xc058df7bce4670f0, 0x40bbf1f40c4fc96c, 0xc12543b45319820c, \
    0x41926f8adba7b903, 0xc20128f9480a203b, 0x42709c5065a04944, 0xc2dd8fb497b35a66, \
    0x4013ffe5bb73a443, 0xc058079e69a3148f, 0x40ba0dfa38af3a34, 0xc1231e3146e9b810, \
    0x418ff6c7dc9244c6, 0xc1fcb04a64e4b170, 0x426ac98d74850c34, 0xc2d713f010b6662d, \
    0x4013e84400b89ff0, 0xc0573e1c2718a95d, 0x40b85a0be2593606, 0xc12140a29e6855ae, \
    0x418bd96153e393b4, 0xc1f821f7629c4f67, 0x4265c34cd8a53749, 0xc2d22bcbb0d731a4, \
    0x4013d165323b8be9, 0xc056818e2512aab8, 0x40b6cff82cfb28ff, 0xc11f3f2f2eb50259, \
    0x418860b79b0c4afe, 0xc1f46b740753f305, 0x4261ce3b581e2f38, 0xc2ccd82691da5717, \
    0x4013bb3cfbe51398, 0xc055d0bb0683b526, 0x40b56a865aeb85fb, 0xc11c637c28ecf6a3, \
    0x41856ec1b0af7577, 0xc1f15f814d26fff3, 0x425d53e981ff6a77, 0xc2c7109e6a5e6784, \
    0x4013a5c02f33e58b, 0xc0552a8fee37e374, 0x40b42548820cacdf, 0xc119dee112725367, \
    0x4182eb9a480254b3, 0xc1edb26d3577795e, 0x425805c011d48787, 0xc2c0b9c89c9552d5, \
    0x40137ca104bb2cd7, 0xc053fa85532210ed, 0x40b1ecd6eecc2bd8, 0xc115aa9746876f78, \
    0x417dd33d7f3a5a2c, 0xc1e607bc91d09b21, 0x4250cc3aa46099f5, 0xc2b63f29bc8808aa, \
    0x401355c06443a212, 0xc052eb1640bcdad4, 0x40b00e5fbe850ad0, 0xc1125498fdfc8b9f, \
    0x4177d47ba3eead86, 0xc1e09fcfe53436e6, 0x4247f9509b7209c8, 0xc2ae451432482710, \
    0x401330e24ec99a95, 0xc051f73aee5efd6b, 0x40acef833f09ad78, 0xc10f4c5dd9db8e82, \
    0x417345cee627d355, 0xc1d9798e3f799a67, 0x42416bc46ecf2913, 0xc2a5040bee5f21ed, \
    0x40130dd3cbf8ef8a, 0xc0511ae8db2fe080, 0x40aa366ec2979046, 0xc10af01e2ef8f16d, \
    0x416f83faaa101330, 0xc1d3c98c7ebe4ff7, 0x4239bbf717cc4188, 0xc29db8577cc22b2b, \
    0x4012ec692e58aac0, 0xc05052d7458a3c8f, 0x40a7dc483892e985, 0xc1075b05b53e3781, \
    0x416a05c311f72eea, 0xc1cf1ee49dc92ca4, 0x423349fdaa66d414, 0xc2955d7625bc351d, \
    0x4012cc7cbd7a247a, 0xc04f38a768528efa, 0x40a5d07c54696e0a, 0xc1046270c99f4cc1, \
    0x4165aded6688e818, 0xc1c8bf7d1e40a64c, 0x422d4e06ade66784, 0xc28f2ecf362ad794, \
    0x4012adedab365012, 0xc04dea436f8e1734, 0x40a405f1e193ebd0, 0xc101e641c582dc6a, \
    0x4162356126220643, 0xc1c3e1c4260beb7f, 0x42268882c9a4909f, 0xc2871205c93b18d1, \
    0x4012909f40fceb3d, 0xc04cb6c54d397fe2, 0x40a27232533575a5, 0xc0ff9bee3da44c03, \
    0x415ed09906f5abd0, 0xc1c01f4abda15bd4, 0x422185442259fbcc, 0xc28148d11a469d33, \
    0x40127478379ba58e, 0xc04b9b063614abd1, 0x40a10ccce0b4fdf7, 0xc0fc0d4975a981cf, \
    0x415a40c6c4b723f6, 0xc1ba5f34f7be4178, 0x421b86c090ab5f56, 0xc27a3351069ac88a, \
    0x401259622f97e23c, 0xc04a9459577f59dc, 0x409f9dc553a1ac0e, 0xc0f9030ad37b6fdc, \
    0x415681f6c8946786, 0xc1b5bd60c4ae40f0, 0x4215d4086cb0d704, 0xc274122c1bc2e509, \
    0x40123f4942cdaf99, 0xc049a0758f0886ad, 0x409d65a01a763af8, 0xc0f665e826c819aa, \
    0x415368be8884945b, 0xc1b20d6d605802e1, 0x42117620f5235579, 0xc26f0e6fb8021dbd, \
    0x4012261ba9de9daa, 0xc048bd63db0a86c2, 0x409b67d623c8f044, 0xc0f4235960d247ff, \
    0x4150d3e1f819ed53, 0xc1ae2f41162fca7a, 0x420c29df6b9512f0, 0xc2683fabda826d78, \
    0x40120dc9714f881c, 0xc047e97163241846, 0x40999ca27171c697, 0xc0f22c7f6c8f721a, \
    0x414d535e22f9fea0, 0xc1a964ee94dd6024, 0x4206e25b495c722a, 0xc2631883127a8013, \
    0x4011f6443b2d20c3, 0xc047232443e383ab, 0x4097fd816a677287, 0xc0f07552e317291c, \
    0x4149ac318d0fb485, 0xc1a57d62a0ef80bd, 0x4202b9bb21d43212, 0xc25e50fdeadcae87, \
    0x4011df7f0ac6f5c6, 0xc04669327f6cd996, 0x409684f45be858f6, 0xc0ede80d26778334, \
    0x414692adf986a035, 0xc1a2491847a7bd73, 0x41fed8cff81e97fb, 0xc2583ec8eb18c83c, \
    0x4011c96e189a3a2f, 0xc045ba7a9c222ed7, 0x40952e51e080e7f6, 0xc0eb411f64c7ffb4, \
    0x4143edb5f9a9bf92, 0xc19f429536e0b1ab, 0x41f9452c5bac39ea, 0xc25195c16a2b5eb6, \
    0x40119f3effee053c, 0xc0447ad9e4082339, 0x4092d776a806c48f, 0xc0e6d366d43ef90d, \
    0x413f6b3f1a9115fe, 0xc19731c22505e05c, 0x41f1ac9c25df8e93, 0xc247652adf679793, \
    0x4011776bd2015cef, 0xc0435d9361ec3b7c, 0x4090df648d32a164, 0xc0e34fb83fe6131b, \
    0x41391b3ffda0a115, 0xc191817f7092ba15, 0x41e93ae40c7f7525, 0xc23fd6e73c6100c9, \
    0x401151b559e75023, 0xc0425d5a69ce4de8, 0x408e66093a37c993, 0xc0e07c806ebcae47, \
    0x41344e9cac971c54, 0xc18ad47cefeda65f, 0x41e256563d787faa, 0xc2361c2d6f251a40, \
    0x40112de5e5207be5, 0xc04175ed04a15acb, 0x408b87aceb2477be, 0xc0dc60cb5f13f209, \
    0x41309adc0556a3c1, 0xc184d7c9a050308d, 0x41db17ae39a4bb7f, 0xc22f4601ff397533, \
    0x40110bcf70364eee, 0xc040a3d5483f4a99, 0x40890d58f279b82d, 0xc0d89a5c8b3280b1, \
    0x412b6c63e8bdce26, 0xc180647e8afd8273, 0x41d44f73daee54c4, 0xc2267c580eebba26, \
    0x4010eb4a3eb614eb, 0xc03fc8772d7da062, 0x4086e597644f6df5, 0xc0d578cff27e0c4a, \
    0x4126d9069ad0cecb, 0xc17a13186bb737e9, 0x41cedc69b7c98457, 0xc220697221be721c, \
    0x4010cc33c22f83bf, 0xc03e698957f31e65, 0x4085029b87938f39, 0xc0d2da54227076d8, \
    0x412330cd3fc8bdc0, 0xc174f324e321a3c9, 0x41c7bba983c49003, 0xc21849c2d7534c45, \
    0x4010ae6dbc3ca980, 0xc03d26f01f9a5122, 0x4083595f1a41b19e, 0xc0d0a51a15775651, \
    0x41203d2c20b91741, 0xc170fd5e1374ba3d, 0x41c274acf13b82db, 0xc2123307f4e7255f, \
    0x401091dd8d42cfc9, 0xc03bfd5931f23971, 0x4081e0fd2d61fca2, 0xc0cd8a670b17deee, \
    0x411baba383654200, 0xc16bcb08c3839cd5, 0x41bcffbaff83ac59, 0xc20b974723127bd8, \
    0x4010766ba581bb3a, 0xc03ae9f2c4ee3db8, 0x408092382c2e5b78, 0xc0ca562285408273, \
    0x4117b91ed2a2f880, 0xc166e9b5e5f52295, 0x41b6ff96a2695d8e, 0xc20523859e0e5749, \
    0x40105c0310c14489, 0xc039ea541dcefe87, 0x407ece3d398e838b, 0xc0c794dd333802ba, \
    0x41147511e5c51520, 0xc163071dbfd42927, 0x41b26634e942b3af, 0xc2005b2d6673fe8e, \
    0x4010429116de072c, 0xc038fc6b111679a2, 0x407cb58c1d5c57a7, 0xc0c53310869a3712, \
    0x4111bc7c230ff644, 0xc15fd12c1cbb33d5, 0x41adadc1bf1a1417, 0xc1f98b5c69b1478a, \
    0x40102a04ecdc28f0, 0xc0381e6d4b357392, 0x407ad22c82916251, 0xc0c32110cf7f28bb, \
    0x410ee899a87ee3dc, 0xc15ac4d469c90726, 0x41a81e0556fc25e2, 0xc1f41e39ec755b2c, \
    0x4010124f732d0cf7, 0xc0374ecc82124dff, 0x40791d409684261d, 0xc0c15230e1a90866, \
    0x410b0ec95e8bd95b, 0xc156a76419cc9437, 0x41a3bc6520a0e1e5, 0xc1eff13e185bdd7a, \
    0x400ff6c5fd2cce70, 0xc0368c2ce8d660d1, 0x407790fd7af0d11b, 0xc0bf7838896333fb, \
    0x4107ca46aa77a5dc, 0xc15346d0443da0bc, 0x41a041bac67abefc, 0xc1e98c3cede09db2, \
    0x400fca665373ef12, 0xc035d55d68bb8bb6, 0x4076287920ca7bda, 0xc0bcacb210dbf6e9, \
    0x4105009b525c87bf, 0xc1507a43b047d364, 0x419aa32338c9d517, 0xc1e28828f0c9ac86, \
    0x400f75ba809e4fd2, 0xc034871abbec4a5e, 0x4073b281db372bf8, 0xc0b801efb60bf463, \
    0x41008deef9dbcb84, 0xc14873ea3af08f41, 0x4192a1d97447fba0, 0xc1d8a887284dfe6a, \
    0x400f25fd612e2eac, 0xc0335cf9a6b79178, 0x4071a06ce5d3afcd, 0xc0b44de9d1cebd5c, \
    0x40fa742f9b0bcb2c, 0xc14274ac8fd5e916, 0x418a997f423550f2, 0xc1d0c7fd7bb3984c, \
    0x400edaaa0513939c, 0xc032516496e521ad, 0x406fbc344b469043, 0xc0b153ede50245b9, \
    0x40f564e2c12f744e, 0xc13c49175c6d1e2a, 0x4183557221655f0e, 0xc1c74f0f31c99dd8, \
    0x400e934f866e0a95, 0xc0315fdf27d08308, 0x406cb87f9a73368f, 0xc0add0c6d2ac458f, \
    0x40f17dbb9c845d31, 0xc135f911ea975de2, 0x417c90e40964dd36, 0xc1c07c62360199ac, \
    0x400e4f8d300bb10b, 0xc03084c4136d1f21, 0x406a1e2a1a077939, 0xc0a9d6d80d3006c0, \
    0x40ece1dc022c8eba, 0xc13147cd20ad33a2, 0x41756a5f14e4fa7f, 0xc1b7b55803d5c852, \
    0x400e0f0f86526c97, 0xc02f7a29e9f53195, 0x4067dacba0588067, 0xc0a68ab9e859ee41, \
    0x40e80f14fe1d4c00, 0xc12b7c3999dc931a, 0x417045319ef464d1, 0xc1b14e225fd7e85e, \
    0x400dd18df6c7d5d6, 0xc02e0cacfbb1e0e6, 0x4065dfd833e503e3, 0xc0a3c8c3d7229eaf, \
    0x40e4343de10a69da, 0xc12614df83cf5662, 0x4169064f3299d88e, 0xc1a99c773d704e16, \
    0x400d96c9041859d2, 0xc02cbceb07a5e478, 0x406421b0fc16d559, 0xc0a175bf42ba60d8, \
    0x40e117d2f7cfca97, 0xc121e7ee90f95617, 0x416375ba0e38cb76, 0xc1a330f7f10093b8, \
    0x400d5e88d06e5859, 0xc02b8764e8f17a02, 0x406296f62083b4c3, 0xc09ef95083e8a390, \
    0x40dd1ea12241fe5d, 0xc11d4a04cb597f01, 0x415e936cbe832588, 0xc19d1864c238f781, \
    0x400d289bf021d3f2, 0xc02a6922f1e11baa, 0x406138062b5aa75e, 0xc09b9a2df606af4b, \
    0x40d8f5c5ab655d97, 0xc11824c765a9d804, 0x41583f866b07f834, 0xc1964aa02f133dc0, \
    0x400cf4d6748a4f5d, 0xc0295f9c2be8f69c, 0x405ffd3ba211fc47, 0xc098b437fc07c70e, \
    0x40d584dd1efc7c25, 0xc1140c288c6ad428, 0x415365efe09a7fd5, 0xc1913f82c82d4f32, \
    0x400cc31122d3f4ad, 0xc02868a2d6215313, 0x405dcb1e356c04ff, 0xc09632d88102a044, \
    0x40d2a6fe41aca345, 0xc110c24b485156f5, 0x414f49d315d0b705, 0xc18aefe5df616c3c, \
    0x400c9328cdacb18a, 0xc0278254e14e400a, 0x405bd113560504ae, 0xc094058a1f5c7aa4, \
    0x40d03f9e891248b1, 0xc10c323148ed018f, 0x41496c76d031d6e4, 0xc18536ee3f232309, \
    0x400c64fdcac61993, 0xc026ab0f7d5eb64a, 0x405a07df566d1498, 0xc0921eefc0de4add, \
    0x40cc70efb5c098d0, 0xc107dbb968bfcadf, 0x4144cdb4cde4e747, 0xc180d75b79634c04, \
    0x400c38737ec14300, 0xc025e16508ba4cbd, 0x4058696862e515fb, 0xc0907425c23feade, \
    0x40c90003b6bab768, 0xc1044c689793121d, 0x414122853c59fed7, 0xc17af04f945fc07f, \
    0x400c0d6ffb4b4321, 0xc0252414dd40fd7b, 0x4056f081a0831203, 0xc08df879c84321bb, \
    0x40c61091cf10e20d, 0xc101592ec82d4993, 0x413c12ce9959a375, 0xc1738a2628a26b53, \
    0x400bbba1101746d5, 0xc023ca3a85238504, 0x40545e5ee9d9c45d, 0xc089119acdb4b064, \
    0x40c161e7ae39159e, 0xc0f9bc91a3f0e311, 0x4133a215cf06e0f9, 0xc169ff22856d4dff, \
    0x400b6eebea1be93d, 0xc022961ae1c6caeb, 0x4052351e02e0dd34, 0xc0852e6d8cf3ea8a, \
    0x40bbc2f9ea6ea028, 0xc0f36afe783c3dfc, 0x412c05cd477c726e, 0xc161b099296e7238, \
    0x400b26c5c8b5985f, 0xc02181d93e6c8930, 0x40505f9120b906eb, 0xc0820efe07bf383d, \
    0x40b6706196fedf94, 0xc0edbfcfa4f85f43, 0x41245d0c237f8630, 0xc1589142b0013f5d, \
    0x400ae2b8f3437073, 0xc02088c0befc62fc, 0x404d9b46217722ac, 0xc07f0abf3b2f7a3e, \
    0x40b255b69e7003dc, 0xc0e719e5ccba71a5, 0x411e1479698cad80, 0xc1515f9104bb63c6, \
    0x400aa260ac6b3143, 0xc01f4dfd933253a0, 0x404ae5ded89c5cdb, 0xc07ae0047b24e6de, \
    0x40ae41f268d9b9d9, 0xc0e22919e4aa6a9b, 0x41168b6e26906e21, 0xc148faf22512c8cb, \
    0x400a656613d92326, 0xc01db2e071541410, 0x40488b932580b9d6, 0xc0776bf5434418db, \
    0x40a930896acbe057, 0xc0dcdf8ae83aa4b6, 0x41111f996b0d86ae, 0xc1423aec34daf643, \
    0x400a2b7db775813a, 0xc01c3af755bdcf53, 0x40467d1a1ae671e0, 0xc0748908b9f4fc21, \
    0x40a524123cc11d67, 0xc0d72fd527dd7529, 0x410a544b1b20f9df, 0xc13af98618346855, \
    0x4009f465a7ab21d5, 0xc01ae1ea4cf1f8e8, 0x4044ae3f3bf87b8d, 0xc0721a9bcb7a2a22, \
    0x40a1dff6004dc120, 0xc0d2cb4eef104663, 0x410477e0ecc40ab6, 0xc134356f3472d40a, \
    0x4009bfe3eef15c06, 0xc019a410f2b1e58c, 0x4043152b0bee672e, 0xc0700a92bd98fd02, \
    0x409e6edade1024e3, 0xc0ceba79baabee08, 0x410013402e35f890, 0xc12ea189689e7a43, \
    0x40098dc55574ff30, 0xc0187e51132bd020, 0x4041a9db96caad4c, 0xc06c8f593a25bd35, \
    0x409a11e93ac33416, 0xc0c951987282d349, 0x40f97d1cd11a7d56, 0xc12776719374aeb8, \
    0x40095ddc5fccdf54, 0xc0176e04a35ca69a, 0x404065bf1e8115a8, 0xc069889fc87f67ab, \
    0x4096765508100e13, 0xc0c5037ba76ed489, 0x40f4624da1f1c9af, 0xc12226610569387d, \
    0x400930007bf676db, 0xc01670e53f0199cb, 0x403e86ced9b056c6, 0xc066eb5629f37ba7, \
    0x409375447541c5d0, 0xc0c18ef71b157007, 0x40f06f09d81fe193, 0xc11c56a741f05499, \
    0x4009040d52f34efe, 0xc01584fbd9e867e2, 0x403c7c9e547687cb, 0xc064a620a25aa8fe, \
    0x4090f0aed62ed4b1, 0xc0bd86fd7f6a54f3, 0x40eab29f0b36f710, 0xc1165002e3814b6f, \
    0x4008d9e237a59f14, 0xc014a893abe84280, 0x403aa559142f85b7, 0xc062aaf5f1790c71, \
    0x408da24aab2eb6ea, 0xc0b8f90d5d11ecf7, 0x40e5d6a8ab6174a0, 0xc111b54dc3a9bcde, \
    0x4008b161ad38c82d, 0xc013da2f9e7bfe5b, 0x4038fa9be2aeaaee, 0xc060ee672bed0f37, \
    0x408a086e768d51b5, 0xc0b53c8c62e32a96, 0x40e1fb21c78c72b1, 0xc10c51617534e34f, \
    0x40088a7100a40733, 0xc0131881b0dbac2b, 0x403776fc4ef46339, 0xc05ece2741fb8bc1, \
    0x4086f671ef6f6339, 0xc0b22425a6b3ee16, 0x40dd72bf64b88f68, 0xc1048814772c1d95, \
    0x400840e069678055, 0xc011b6d28003dd6b, 0x4034d3485c93a317, 0xc059b4f342174a97, \
    0x40821194d2fc0a74, 0xc0aae2e0e0216adf, 0x40d49465ff83d86b, 0xc0fb4cfe9512d8c5, \
    0x4007fc86e7c56ded, 0xc0107bd47a28550e, 0x40329c9b8ba5dcff, 0xc055ab0e36ef21d9, \
    0x407cd32164d9d7ab, 0xc0a443d542c34a0f, 0x40cd5a1ce52ca40d, 0xc0f290fbd7bb3e90, \
    0x4007bcd65b27ef1f, 0xc00ec2e0eae7eeb0, 0x4030bcd84c7c1739, 0xc0526d7343f32a7e, \
    0x407745c91bea98e3, 0xc09f03e5b34fe744, 0x40c5504284ce1482, 0xc0e9c4e6c67b6636, \
    0x4007815679a7c2b1, 0xc00cc5881f9f1226, 0x402e466f6e63bacf, 0xc04f9816bea9b279, \
    0x4072fef2b3c0e97c, 0xc0980f255696f719, 0x40bf75a6104cd4bf, 0xc0e2363db71ea1bd, \
    0x400749a096847c41, 0xc00af7b19f49b1bb, 0x402b859fc683bb11, 0xc04b47702cd9ce5c, \
    0x406f5134ee5d5496, 0xc092e4c3f06152b7, 0x40b78f8ba55a545b, 0xc0da2b653e82cb3b, \
    0x4007155c624359ca, 0xc00952ddf4b246b3, 0x4029231d5ab3b8e6, 0xc047b4d6df7f2924, \
    0x406a0c1f4cea017e, 0xc08e01959b9c0579, 0x40b1e1adedf34bac, 0xc0d315f88425823a, \
    0x4006e43d62570d36, 0xc007d1ac5895b497, 0x40270f033b5fb49c, 0xc044b913cb5fdd20, \
    0x4065d78e589821db, 0xc08811eb27ad13f9, 0x40ab795ee230b4f7, 0xc0cc38ee757030ba, \
    0x4006b600f1c645ad, 0xc0066f9f6d890f22, 0x40253ca3e8ea6345, 0xc04236417f29b3b7, \
    0x406274126f249868, 0xc0837ce133f082b8, 0x40a5579808e1c0bf, 0xc0c5212434d28841, \
    0x40068a6ca97e5ec5, 0xc00528f018d581fd, 0x4023a1c943518f45, 0xc040154fdf7b608a, \
    0x405f65a311a8cd41, 0xc07fd33b34972e14, 0x40a0bfc13a4f4cb3, 0xc0c000a4d5cfbd96, \
    0x4006614d18174b48, 0xc003fa6ab27dc9b8, 0x40223626cc1ae527, 0xc03c888573645b91, \
    0x405ae180db4fe1dd, 0xc07a30c25378fc74, 0x409a89a9c3a26f81, 0xc0b87f95071f6a3f, \
    0x40063a74b72a8cf2, 0xc002e153e2eac988, 0x4020f2efb3aa20b9, 0xc03969df43af2228, \
    0x405726b4b8b90653, 0xc075b5a5327e57a3, 0x4095353318b27a2f, 0xc0b2f01967a0c124, \
    0x400615bb10e47f0d, 0xc001db534631c8d0, 0x401fa50d723132f5, 0xc036b827dbd6b437, \
    0x40540cad63b33c10, 0xc0721da8768a688f, 0x4091160e1b77246d, 0xc0ad8c39097f453f, \
    0x4005f2fc0bb9863d, 0xc000e66272ad3246, 0x401da081d20f6916, 0xc03461512b64bc04, \
    0x4051741410c58c11, 0xc06e6bffa65895e9, 0x408bbd4affd4dca1, 0xc0a73f68e66aaac7, \
    0x4005d2175489fa73, 0xc00000bf5e817515, 0x401bd06ca2c99d8b, 0xc03256c446039cc0, \
    0x404e88f361144303, 0xc069b0e5db705dcc, 0x4086ad390a803291, 0xc0a26fc13e7a19a3, \
    0x4005b2efe141eef6, 0xbffe51c2c4df7e25, 0x401a2e3a4a301641, 0xc0308ca0cc28fe91, \
    0x404ad54f00524926, 0xc065cfeec84110a3, 0x4082a91a20204f52, 0xc09d75ac97085891, \
    0x4005956b87528a48, 0xbffcbae090e72f34, 0x4018b4598488bdf8, 0xc02df254f3df6651, \
    0x4047aeae9b52f008, 0xc06299c026bc857d, 0x407e8b38d736f2c5, 0xc095554e81e3ca96, \
    0x40055eefc84731d0, 0xbff9ce76d2985dd6, 0x4016274917a7ffd4, 0xc028af08874df2f7, \
    0x4042ac689d718e88, 0xc05b755568865e68, 0x40755465c6f4dd1b, 0xc08c50b1ad127c4e, \
    0x40052e00326bdcec, 0xbff72c5f1ae22e5b, 0x40140ae686cbbba2, 0xc02480dbacd22638, \
    0x403de528dc76f19a, 0xc05498afd0464772, 0x406e6a064b6c5b54, 0xc083371d43837e55, \
    0x40050215357d0e82, 0xbff4c7fda3b1ad42, 0x401248a7b03697b4, 0xc0212258c1dfb52e, \
    0x4038448e209ba15b, 0xc04f54f1223ac19a, 0x4066186801ee5e74, 0xc07a99907a30b76a, \
    0x4004dabde7773345, 0xbff2972a818084dd, 0x4010cf8acf95378a, 0xc01cc34fdc9be437, \
    0x4033f676dd3bab64, 0xc0481da516d2ef36, 0x406055028bd52c8c, 0xc072bc14872e6785, \
    0x4004b79bbc1180c0, 0xbff0919a92c2c242, 0x400f251f113f6ad0, 0xc01834b4f259bc21, \
    0x4030a215f256048c, 0xc042bec9f27d2e20, 0x40588a0d59caeadb, 0xc06acb72c182f724, \
    0x4004985f3f12fa7f, 0xbfed60e263c78658, 0x400d0f525cfed9e5, 0xc01462b3565c89e0, \
    0x402c11f3c1a96dae, 0xc03d5e0c7cc69c48, 0x4052b999ae84b5a4, 0xc063694b5a5a1b36, \
    0x40047cc58d3ba1ce, 0xbfe9dbdc887fb123, 0x400b4e02a5effb31, 0xc011245ace84e47c, \
    0x4027fd162083a14d, 0xc03720ac95591848, 0x404d0545bdc52a1d, 0xc05c6bf47e046d67, \
    0x400464965bdc7eaf, 0xbfe68a60b7193a35, 0x4009d4e140cf4237, 0xc00cb47dfeefa6d1, \
    0x4024c50ab4b5ffd7, 0xc0324252fc316657, 0x4046d89f838d1563, 0xc054f6c8e7c2362c, \
    0x40044fa26cfc040a, 0xbfe3640a81c94bd1, 0x40089a3a49679a56, 0xc007d7bed9c287cb, \
    0x40223a9f7c05b0d0, 0xc02ccbc6c638cf91, 0x40424a2dc437f86c, 0xc04f08f1f21a1fa7, \
    0x40043dc2575eaa55, 0xbfe06189f31de7b6, 0x40079665d3460ac9, 0xc0038ba10b892b3f, \
    0x40203b0c84ad83e9, 0xc026901789a64986, 0x403dd4d942e708db, 0xc046eb0928892449, \
    0x40042ed590723d46, 0xbfdaf8d1ed8000cf, 0x4006c35ebc0c12c4, 0xbfff619dea255cda, \
    0x401d593020af5c04, 0xc0216e5df977f82b, 0x4038d8ae6eee287a, 0xc040ba0f2dc3f976, \
    0x400422c1aadb2493, 0xbfd55db83579dc0d, 0x40061c74eabd8d07, 0xbff85aff15b6a6eb, \
    0x401af88bb5c23fff, 0xc01a37c1e600ecd4, 0x403534f4c152dc0a, 0xc037bb7527e3dc17, \
    0x40041971bfd8f527, 0xbfcfce6ecc4d73b2, 0x40059e13f4c12b0d, 0xbff1d7fad5ba89d2, \
    0x40193878e855a9d5, 0xc012bdc372ce6793, 0x40329fc253a947e2, 0xc02fa13a2eb8acd4, \
    0x400412d5fc4a071a, 0xbfc5170c95a30be5, 0x400545994afb8a59, 0xbfe7660f3c26fade, \
    0x40180553738579a6, 0xc008251b0b32756a, 0x4030e6f6107eb895, 0xc0221dac4d30f7dc, \
    0x40040ee34c0ace26, 0xbfb505a527c82127, 0x400511369396a224, 0xbfd72ab2d9deac30, \
    0x40175205956d0479, 0xbff7a590bdc076cc, 0x402fd497788a4180, 0xc007991a51d59e22, \
    0x400f03656e8bdddd, 0x40132c80ea93bad2, 0xc00546f648d3b5b1, 0x4006ede6c9284bc0, \
    0xc00e6ae39cd2368e, 0x40165d6fa2eb5a0e, 0xc02142c71f3b6d13, 0x4027478577642344, \
    0x40101883e50b920a, 0x40128a6f5e03e6ef, 0xc0034b074ab0774c, 0x4003865f28494b9b, \
    0xc008572b955ed095, 0x4010d38dc689be7d, 0xc01875b49262feb0, 0x401f5944d7865e57, \
    0x4010aa80cac4020a, 0x4011f70d26d8132f, 0xc001987b5c8c3872, 0x4000c87fa4ca4345, \
    0xc003bb61beec2199, 0x4009bd5cca9202a6, 0xc011ad3d8d6d24da, 0x401594e8af953b31, \
    0x40113816555f1cc9, 0x4011704961358b88, 0xc00021650c1a2975, 0x3ffd1889f62b4798, \
    0xc0002e93eac011a7, 0x4003fa8e6510a094, 0xc00a0117115a4ed0, 0x400e4fbb3e8b9b7a, \
    0x4011c1a283642807, 0x4010f47512302c6b, 0xbffdb61804294efe, 0x3ff9692ddb4f9d13, \
    0xbffad1537c45939a, 0x3fff6cfed5bc6077, 0xc0036ed1e71d1323, 0x4005ab7e82a846aa, \
    0x40124777178f237b, 0x4010822d209eb957, 0xbffb7a23d9a8c3b4, 0x3ff657dff6340245, \
    0xbff66e335dc3ab53, 0x3ff902dff36e3a05, 0xbffd766bb87c0b5a, 0x3fff7d11665e529a, \
    0x4012c9dbb3918dd7, 0x4010184a0dcc9c20, 0xbff981b24288a290, 0x3ff3c44b053eb232, \
    0xbff2eba1cf13b4c2, 0x3ff41f209e7ded51, 0xbff6a041d4ed46ab, 0x3ff7375e06ffe066, \
    0x4013490f81c0c31e, 0x400f6ba77b516894, 0xbff7c22e80af9e77, 0x3ff195ce4c3ba4da, \
    0xbff015459789f218, 0x3ff058f017c97ea6, 0xbff19518b00fda9d, 0x3ff15916c3a1a965, \
    0x4013c54a89522139, 0x400eb3f0540adfa4, 0xbff6330be4ccc0a0, 0x3fef72d51ac7fbb0, \
    0xbfeb89231ce4bb45, 0x3feacd3388aec9bc, 0xbfeb9f908135057b, 0x3fea3f04d4cee8d1, \
    0x40143ebec1266cd0, 0x400e08086e9b5736, 0xbff4cd5126dfb12c, 0x3fec409a23009b15, \
    0xbfe7b97d3705a0ec, 0x3fe626f271795466, 0xbfe5ea6d7edf0eb5, 0x3fe4145aacd4f47b, \
    0x4014b598efd9c4c6, 0x400d66bc3a7827d2, 0xbff38b416225bdff, 0x3fe97d8b19a03111, \
    0xbfe49019986fd57b, 0x3fe272d644c649fd, 0xbfe18c1e6acdb380, 0x3fdf0b86a0d44123, \
    0x40152a01640ebbac, 0x400ccf01fd84e517, 0xbff2681a5bf66fd4, 0x3fe7170b051ca5c8, \
    0xbfe1ebb781b838d2, 0x3fdef1c4045fb7da, 0xbfdc568f1e336bd2, 0x3fd83b57cf559007, \
    0x40159c1c8d3b0b11, 0x400c3ff2d06d2515, 0xbff15fe24d347955, 0x3fe4fe2600db6d50, \
    0xbfdf654d83ba2c9a, 0x3fda1efa41e92cc0, 0xbfd71004d8b5a6d6, 0x3fd315718a0ba124, \
    0x40160c0b7b47790c, 0x400bb8c4fca8b606, 0xbff06f411d01721f, 0x3fe326bf7b57fab8, \
    0xbfdba1bb2dac26ff, 0x3fd62ecf2b9f9dbb, 0xbfd2e812ad7d1e02, 0x3fce4f61fd5bfedf, \
    0x401679ec49e34a3a, 0x400b38c76cdeb885, 0xbfef26c44bf60433, 0x3fe186f4b96b2081, \
    0xbfd86d2ca5077a17, 0x3fd2f1d102c44792, 0xbfcf35d8460d3d95, 0x3fc8420524e740d2, \
    0x4016e5da7b582730, 0x400abf5df427844f, 0xbfed93b8dad75c0f, 0x3fe016a55aed650f, \
    0xbfd5ae983b7b04ac, 0x3fd043a29a01ee64, 0xbfc9ecb678019282, 0x3fc38e406ba7cc15, \
    0x40174fef45dba014, 0x400a4bfe3f0f1c98, 0xbfec213f880babf8, 0x3fdd9e2f689993d7, \
    0xbfd351e7f3b08300, 0x3fcc0ca8e5a7890d, 0xbfc56e8d0d0b829a, 0x3fbcb28c40fe56ca, \
    0x40181ee786560d8f, 0x4009757d4efad08e, 0xbfe9904a7d0dd0e2, 0x3fd9498a5745a619, \
    0xbfcf01fb22bd185c, 0x3fc52a102b8f945b, 0xbfbe7549539ac97e, 0x3fb360768d216e78, \
    0x4018e779c318cb97, 0x4008b200cd08d09d, 0xbfe75ccfd92e6ec1, 0x3fd5ca41e93c7518, \
    0xbfc93419b72f80b9, 0x3fc03b5ee6e3b8a5, 0xbfb6125e067fa2c1, 0x3faac02bcec1b826, \
    0x4019aa3337efc5d1, 0x4007fee629d381f3, 0xbfe57545bbc38b93, 0x3fd2ee76ae40a455, \
    0xbfc4b87826599d33, 0x3fb9434142ff407c, 0xbfb046e019f8c31e, 0x3fa2d54eb4ce933e, \
    0x401a678e0f4be5f8, 0x40075a064a5305d1, 0xbfe3cc2307f73ad7, 0x3fd091cbef8b3579, \
    0xbfc135bf0fa356f8, 0x3fb3eabbd71d7ad3, 0xbfa8630d2d708294, 0x3f9afe321f14a3c8, \
    0x401b1ff4ca270f0b, 0x4006c19a01238a84, 0xbfe256cff2df3777, 0x3fcd3294c38dfed3, \
    0xbfbcda4a2afbf58c, 0x3fafc6ad59869197, 0xbfa287a1f99008df, 0x3f93a82326bfef09, \
    0x401bd3c4e9e8097d, 0x40063425a9aa2cce, 0xbfe10ce77f53c5d3, 0x3fc9e147b167bf04, \
    0xbfb8637a4b8bd43b, 0x3fa99eaa256fcf6e, 0xbf9c85f9e8d15e49, 0x3f8d0c9683fa4d3a, \
    0x401c83510c7397a0, 0x4005b069cff860c1, 0xbfdfcf5ea4c52202, 0x3fc710af9a896b15, \
    0xbfb4c5b5fb6e721e, 0x3fa4db8836b1b608, 0xbf963648976925ea, 0x3f85c086396c5d9d, \
    0x401d2ee29ccfec6d, 0x400535577bfc7f4d, 0xbfddc369871d9c27, 0x3fc4a8d4bb8ba330, \
    0xbfb1d0c2850d9048, 0x3fa121bc166937db, 0xbf917bd060489c04, 0x3f807cd316c43179, \
    0x401dd6bb3151f1d8, 0x4004c20726376736, 0xbfdbed07cd9466bb, 0x3fc296f96f77a88e, \
    0xbfaec117de334c74, 0x3f9c5f807ab10682, 0xbf8bcbbf65d9158b, 0x3f7946ab968adec5, \
    0x401e7b15a9b9d30e, 0x400455b1a655317d, 0xbfda44e204d2b4fc, 0x3fc0cc4f0500977b, \
    0xbfaab37f6c3abe86, 0x3f97ac08261c49a1, 0xbf864bece6919113, 0x3f739367706c640a, \
    0x401f1c271afc9bf0, 0x4003efaa9e33c692, 0xbfd8c4de906c3542, 0x3fbe7a0b1b052a67, \
    0xbfa74ee136752cb9, 0x3f93e318a62c626c, 0xbf82092fd339b36a, 0x3f6e9d0f5824b423, \
    0x401fba1f931fa1e2, 0x40038f5c066c7ec5, 0xbfd767e2790cf665, 0x3fbbbf36b5a0d6d0, \
    0xbfa472d8cfede53f, 0x3f90d09eb532f506, 0xbf7d680d6297c6e1, 0x3f68269c871b2daa, \
    0x40202a955e8ca883, 0x40033442999d75e6, 0xbfd629a089f07314, 0x3fb958b36b14edb9, \
    0xbfa206162ebc21f6, 0x3f8c9ad1961900ea, 0xbf7825890c762b27, 0x3f6335e224adf1a6, \
    0x402076b8356e9fd6, 0x4002ddeaecd23b9e, 0xbfd5067321d58b7d, 0x3fb739e43a6de4e8, \
    0xbf9fe948297448f5, 0x3f88775271047182, 0xbf73f62b5595df63, 0x3f5ecc4449c99c81, \
    0x4020c18a85302b3c, 0x40028bef0fbdb1a5, 0xbfd3fb3e1ad1ffa6, 0x3fb55866774e738c, \
    0xbf9c5d48e1596ea5, 0x3f8508fcd5f299da, 0xbf709b27f16973f8, 0x3f58ddaad450c2fd, \
    0x3fffc07f01fc07f0, 0x3fe5ee82aa241920, 0x3fff81f81f81f820, 0x3fe5af405c3649e0, \
    0x3fff44659e4a4271, 0x3fe5707a26bb8c66, 0x3fff07c1f07c1f08, 0x3fe5322e26867857, \
    0x3ffecc07b301ecc0, 0x3fe4f45a835a4e19, 0x3ffe9131abf0b767, 0x3fe4b6fd6f970c1f, \
    0x3ffe573ac901e574, 0x3fe47a1527e8a2d3, 0x3ffe1e1e1e1e1e1e, 0x3fe43d9ff2f923c5, \
    0x3ffde5d6e3f8868a, 0x3fe4019c2125ca93, 0x3ffdae6076b981db, 0x3fe3c6080c36bfb5, \
    0x3ffd77b654b82c34, 0x3fe38ae2171976e7, 0x3ffd41d41d41d41d, 0x3fe35028ad9d8c86, \
    0x3ffd0cb58f6ec074, 0x3fe315da4434068b, 0x3ffcd85689039b0b, 0x3fe2dbf557b0df43, \
    0x3ffca4b3055ee191, 0x3fe2a2786d0ec107, 0x3ffc71c71c71c71c, 0x3fe269621134db92, \
    0x3ffc3f8f01c3f8f0, 0x3fe230b0d8bebc98, 0x3ffc0e070381c0e0, 0x3fe1f8635fc61659, \
    0x3ffbdd2b899406f7, 0x3fe1c07849ae6007, 0x3ffbacf914c1bad0, 0x3fe188ee40f23ca6, \
    0x3ffb7d6c3dda338b, 0x3fe151c3f6f29612, 0x3ffb4e81b4e81b4f, 0x3fe11af823c75aa8, \
    0x3ffb2036406c80d9, 0x3fe0e4898611cce1, 0x3ffaf286bca1af28, 0x3fe0ae76e2d054fa, \
    0x3ffac5701ac5701b, 0x3fe078bf0533c568, 0x3ffa98ef606a63be, 0x3fe04360be7603ad, \
    0x3ffa6d01a6d01a6d, 0x3fe00e5ae5b207ab, 0x3ffa41a41a41a41a, 0x3fdfb358af7a4884, \
    0x3ffa16d3f97a4b02, 0x3fdf4aa7ee03192d, 0x3ff9ec8e951033d9, 0x3fdee2a156b413e5, \
    0x3ff9c2d14ee4a102, 0x3fde7b42c3ddad73, 0x3ff999999999999a, 0x3fde148a1a2726ce, \
    0x3ff970e4f80cb872, 0x3fddae75484c9616, 0x3ff948b0fcd6e9e0, 0x3fdd490246defa6b, \
    0x3ff920fb49d0e229, 0x3fdce42f18064743, 0x3ff8f9c18f9c18fa, 0x3fdc7ff9c74554c9, \
    0x3ff8d3018d3018d3, 0x3fdc1c60693fa39e, 0x3ff8acb90f6bf3aa, 0x3fdbb9611b80e2fb, \
    0x3ff886e5f0abb04a, 0x3fdb56fa04462909, 0x3ff8618618618618, 0x3fdaf5295248cdd0, \
    0x3ff83c977ab2bedd, 0x3fda93ed3c8ad9e3, 0x3ff8181818181818, 0x3fda33440224fa79, \
    0x3ff7f405fd017f40, 0x3fd9d32bea15ed3b, 0x3ff7d05f417d05f4, 0x3fd973a3431356ae, \
    0x3ff7ad2208e0ecc3, 0x3fd914a8635bf68a, 0x3ff78a4c8178a4c8, 0x3fd8b639a88b2df5, \
    0x3ff767dce434a9b1, 0x3fd85855776dcbfb, 0x3ff745d1745d1746, 0x3fd7fafa3bd8151c, \
    0x3ff724287f46debc, 0x3fd79e26687cfb3e, 0x3ff702e05c0b8170, 0x3fd741d876c67bb1, \
    0x3ff6e1f76b4337c7, 0x3fd6e60ee6af1972, 0x3ff6c16c16c16c17, 0x3fd68ac83e9c6a14, \
    0x3ff6a13cd1537290, 0x3fd630030b3aac49, 0x3ff6816816816817, 0x3fd5d5bddf595f30, \
    0x3ff661ec6a5122f9, 0x3fd57bf753c8d1fb, 0x3ff642c8590b2164, 0x3fd522ae0738a3d8, \
    0x3ff623fa77016240, 0x3fd4c9e09e172c3c, 0x3ff6058160581606, 0x3fd4718dc271c41b, \
    0x3ff5e75bb8d015e7, 0x3fd419b423d5e8c7, 0x3ff5c9882b931057, 0x3fd3c25277333184, \
    0x3ff5ac056b015ac0, 0x3fd36b6776be1117, 0x3ff58ed2308158ed, 0x3fd314f1e1d35ce4, \
    0x3ff571ed3c506b3a, 0x3fd2bef07cdc9354, 0x3ff5555555555555, 0x3fd269621134db92, \
    0x3ff5390948f40feb, 0x3fd214456d0eb8d4, 0x3ff51d07eae2f815, 0x3fd1bf99635a6b95, \
    0x3ff5015015015015, 0x3fd16b5ccbacfb73, 0x3ff4e5e0a72f0539, 0x3fd1178e8227e47c, \
    0x3ff4cab88725af6e, 0x3fd0c42d676162e3, 0x3ff4afd6a052bf5b, 0x3fd07138604d5862, \
    0x3ff49539e3b2d067, 0x3fd01eae5626c691, 0x3ff47ae147ae147b, 0x3fcf991c6cb3b379, \
    0x3ff460cbc7f5cf9a, 0x3fcef5ade4dcffe6, 0x3ff446f86562d9fb, 0x3fce530effe71012, \
    0x3ff42d6625d51f87, 0x3fcdb13db0d48940, 0x3ff4141414141414, 0x3fcd1037f2655e7b, \
    0x3ff3fb013fb013fb, 0x3fcc6ffbc6f00f71, 0x3ff3e22cbce4a902, 0x3fcbd087383bd8ad, \
    0x3ff3c995a47babe7, 0x3fcb31d8575bce3d, 0x3ff3b13b13b13b14, 0x3fca93ed3c8ad9e3, \
    0x3ff3991c2c187f63, 0x3fc9f6c407089664, 0x3ff3813813813814, 0x3fc95a5adcf7017f, \
    0x3ff3698df3de0748, 0x3fc8beafeb38fe8c, 0x3ff3521cfb2b78c1, 0x3fc823c16551a3c2, \
    0x3ff33ae45b57bcb2, 0x3fc7898d85444c73, 0x3ff323e34a2b10bf, 0x3fc6f0128b756abc, \
    0x3ff30d190130d190, 0x3fc6574ebe8c133a, 0x3ff2f684bda12f68, 0x3fc5bf406b543db2, \
    0x3ff2e025c04b8097, 0x3fc527e5e4a1b58d, 0x3ff2c9fb4d812ca0, 0x3fc4913d8333b561, \
    0x3ff2b404ad012b40, 0x3fc3fb45a59928cc, 0x3ff29e4129e4129e, 0x3fc365fcb0159016, \
    0x3ff288b01288b013, 0x3fc2d1610c86813a, 0x3ff27350b8812735, 0x3fc23d712a49c202, \
    0x3ff25e22708092f1, 0x3fc1aa2b7e23f72a, 0x3ff2492492492492, 0x3fc1178e8227e47c, \
    0x3ff23456789abcdf, 0x3fc08598b59e3a07, 0x3ff21fb78121fb78, 0x3fbfe89139dbd566, \
    0x3ff20b470c67c0d9, 0x3fbec739830a1120, 0x3ff1f7047dc11f70, 0x3fbda727638446a2, \
    0x3ff1e2ef3b3fb874, 0x3fbc885801bc4b23, 0x3ff1cf06ada2811d, 0x3fbb6ac88dad5b1c, \
    0x3ff1bb4a4046ed29, 0x3fba4e7640b1bc38, 0x3ff1a7b9611a7b96, 0x3fb9335e5d594989, \
    0x3ff19453808ca29c, 0x3fb8197e2f40e3f0, 0x3ff1811811811812, 0x3fb700d30aeac0e1, \
    0x3ff16e0689427379, 0x3fb5e95a4d9791cb, 0x3ff15b1e5f75270d, 0x3fb4d3115d207eac, \
    0x3ff1485f0e0acd3b, 0x3fb3bdf5a7d1ee64, 0x3ff135c81135c811, 0x3fb2aa04a44717a5, \
    0x3ff12358e75d3033, 0x3fb1973bd1465567, 0x3ff1111111111111, 0x3fb08598b59e3a07, \
    0x3ff0fef010fef011, 0x3faeea31c006b87c, 0x3ff0ecf56be69c90, 0x3faccb73cdddb2cc, \
    0x3ff0db20a88f4696, 0x3faaaef2d0fb10fc, 0x3ff0c9714fbcda3b, 0x3fa894aa149fb343, \
    0x3ff0b7e6ec259dc8, 0x3fa67c94f2d4bb58, 0x3ff0a6810a6810a7, 0x3fa466aed42de3ea, \
    0x3ff0953f39010954, 0x3fa252f32f8d183f, 0x3ff0842108421084, 0x3fa0415d89e74444, \
    0x3ff073260a47f7c6, 0x3f9c63d2ec14aaf2, 0x3ff0624dd2f1a9fc, 0x3f98492528c8cabf, \
    0x3ff05197f7d73404, 0x3f9432a925980cc1, 0x3ff0410410410410, 0x3f90205658935847, \
    0x3ff03091b51f5e1a, 0x3f882448a388a2aa, 0x3ff0204081020408, 0x3f8010157588de71, \
    0x3ff0101010101010, 0x3f70080559588b35, 0x3ff0000000000000, 0x0000000000000000, \
    0x3ff0000000000000, 0x3fe000000000050c, 0x3fd55555551a0201, 0x3fd000007f6bd432, \
    0x3fc998a26a93877e, 0x3fc5c398a0e1889e, 0x3fe62e42fefa39ef, 0x3faa000000000000,

#if defined(RLXC_OPENCL)
static __constant rlxc_word rlxc_coefficients[] = {RLXC_COEFFICIENTS};
#elif defined(_OPENACC)
static const rlxc_word rlxc_coefficients[] = {RLXC_COEFFICIENTS};
#pragma acc declare copyin(rlxc_coefficients)
#endif

RLXC_FUNCTION double rlxc_coefficient(unsigned int place) {
#if !defined(RLXC_OPENCL) && !defined(_OPENACC)
    /* CUDA and HIP give both the host and the device a copy of a function's own constants. */
    static const rlxc_word rlxc_coefficients[] = {RLXC_COEFFICIENTS};
#endif
    return rlxc_from_bits(rlxc_coefficients[place]);
}

#endif
