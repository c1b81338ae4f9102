/* Distributions from the generators of compact.h, with the library's bits.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * This file needs only compact.h and the directory distributions/ beside it, and compiles wherever
 * compact.h does, if there are doubles. docs/distributions.md in the ranluxpp project defines the
 * numbers. The functions under "The interface" are public. With a bad parameter they return -1 or
 * NaN, and the generator does not move.
 */
#ifndef RANLUXPP_DISTRIBUTIONS_H
#define RANLUXPP_DISTRIBUTIONS_H

#include "distributions/choice.h"
#include "distributions/counts.h"
#include "distributions/gamma.h"

/* The next open double, in units of 2^-53. */
RLXC_FUNCTION rlxc_word rlxc_next_units(ranluxpp_compact *rng) {
    return (2 * ranluxpp_compact_next_bits(rng) + 1) << (rng->is_root ? 4 : 0);
}

/* ---- The interface ---- */

/* Draws a normal number of mean 0 and variance 1, which is never zero. */
RLXC_FUNCTION double ranluxpp_compact_next_normal(ranluxpp_compact *rng) {
    return rlxc_normal(rlxc_next_units(rng));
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

/* Draws a Poisson number, for a mean from 0 to 9.223372006484771e18. */
RLXC_FUNCTION rlxc_integer ranluxpp_compact_next_poisson(ranluxpp_compact *rng, double mean) {
    const rlxc_word bits = rlxc_parameter_bits(mean);
    if (bits > 0x43dffffffe3b73a0) return -1;
    return rlxc_poisson(rlxc_from_bits(bits), rlxc_next_units(rng));
}

/* Draws the number of successes in n trials, for n under 2^63 and p from 0 to 1. */
RLXC_FUNCTION rlxc_integer ranluxpp_compact_next_binomial(ranluxpp_compact *rng, rlxc_word n,
                                                          double p) {
    const rlxc_word bits = rlxc_parameter_bits(p);
    if (n >> 63 != 0 || bits > rlxc_to_bits(1)) return -1;
    /* Where p is over 1/2, the failures are counted, at the mirrored double. */
    const int mirrored = bits > rlxc_to_bits(rlxc_power_of_two(-1));
    const rlxc_word units = rlxc_next_units(rng);
    const rlxc_integer count =
        rlxc_binomial((rlxc_integer)n, mirrored ? rlxc_sum(1, -p) : rlxc_from_bits(bits),
                      mirrored ? ((rlxc_word)1 << 53) - units : units);
    return mirrored ? (rlxc_integer)n - count : count;
}

/* Draws a gamma number of scale 1, for a finite shape that is not negative. It takes two numbers
 * from the generator. */
RLXC_FUNCTION double ranluxpp_compact_next_gamma(ranluxpp_compact *rng, double shape) {
    if (rlxc_parameter_bits(shape) > RLXC_LARGEST_BITS) return rlxc_nan();
    double z = ranluxpp_compact_next_normal(rng), e = ranluxpp_compact_next_exponential(rng);
    double number = rlxc_gamma_attempt(shape, z, e);
    if (number >= 0) return number;
    /* A rejected pair becomes the block of a spare generator, which supplies further pairs. */
    ranluxpp_compact spare;
    rlxc_set(spare.block, rlxc_to_bits(z), rlxc_to_bits(e), 1, 0, 0, 0, 0, 0, 0);
    spare.used = 11, spare.is_root = 0;
    do {
        z = ranluxpp_compact_next_normal(&spare), e = ranluxpp_compact_next_exponential(&spare);
        number = rlxc_gamma_attempt(shape, z, e);
    } while (number < 0);
    return number;
}

/* Fills a row for each of 1 to 2^32 - 1 weights, and returns 0. They must be finite, none may be
 * negative, and one must be positive. Otherwise it returns -1, and so do draws from these rows. */
RLXC_FUNCTION int ranluxpp_compact_prepare_choice(RLXC_GLOBAL ranluxpp_choice_row *rows,
                                                  RLXC_GLOBAL const double *weights,
                                                  rlxc_word count) {
    if (count == 0 || count >> 32 != 0) return -1;
    rlxc_word largest = 0;
    for (rlxc_word i = 0; i < count; i++) {
        const rlxc_word bits = rlxc_parameter_bits(weights[i]);
        if (bits > largest) largest = bits;
    }
    if (largest == 0 || largest > RLXC_LARGEST_BITS) {
        rows[count - 1].sum = 0;
        return -1;
    }
    rlxc_fill_rows(rows, weights, count, largest);
    return 0;
}

/* Draws the index of one of the `count` weights for which the rows were prepared. */
RLXC_FUNCTION rlxc_integer ranluxpp_compact_next_choice(
    ranluxpp_compact *rng, RLXC_GLOBAL const ranluxpp_choice_row *rows, rlxc_word count) {
    if (count == 0 || count >> 32 != 0) return -1;
    /* Prepared rows have a total from 1 to 2^33. */
    if ((rlxc_parameter_bits(rows[count - 1].sum) >> 52) - 1023 > 33) return -1;
    return rlxc_choice(rows, count, rlxc_next_units(rng));
}

/* The library's exp, which errs by under one unit in the last place. Under 2^-1022 it is 0. */
RLXC_FUNCTION double ranluxpp_compact_exp(double x) {
    if (rlxc_parameter_bits(x) << 1 >> 1 > RLXC_LARGEST_BITS + 1) return rlxc_nan();
    return rlxc_times_exp(1, x);
}

#endif
