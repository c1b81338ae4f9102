/* The logarithm, exp and the normal quantile, as reference/distributions.py has them.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DISTRIBUTIONS_FUNCTIONS_H
#define RANLUXPP_DISTRIBUTIONS_FUNCTIONS_H

#include "coefficients.h"

/* -ln x, for a positive x that is not subnormal. */
RLXC_FUNCTION double rlxc_minus_log(double x) {
    const rlxc_word bits = rlxc_to_bits(x), step = (rlxc_word)1 << 45;
    const unsigned int row = RLXC_LOGARITHMS + 2 * ((unsigned int)(bits >> 45) & 127);
    const double gap = rlxc_from_units(step - (bits & (step - 1)));
    const double r = rlxc_product(gap, rlxc_coefficient(row)), r2 = rlxc_product(r, r);
    const double halvings = (double)(1022 - (int)(bits >> 52));
    double pairs[3];
    RLXC_UNROLL for (unsigned int i = 0; i < 3; i++) {
        const unsigned int place = RLXC_LOGARITHM_SERIES + 2 * i;
        pairs[i] = rlxc_line(rlxc_coefficient(place), rlxc_coefficient(place + 1), r);
    }
    const double series = rlxc_line(pairs[0], rlxc_line(pairs[1], pairs[2], r2), r2);
    const double end = rlxc_line(rlxc_coefficient(row + 1), halvings, rlxc_coefficient(RLXC_LN_2));
    return rlxc_line(end, series, r);
}

/* factor * exp(x), for a factor from 2^-200 to 2^100. A result under 2^-1022 is 0. */
RLXC_FUNCTION double rlxc_times_exp(double factor, double x) {
    const rlxc_word bits = rlxc_parameter_bits(x), limit = rlxc_to_bits(800);
    if (bits << 1 > limit << 1) x = rlxc_from_bits(bits >> 63 << 63 | limit);
    /* Adding this rounds to an integer, which the sum's low bits then hold. */
    const double rounder = rlxc_from_bits((rlxc_word)0x4338 << 48);
    const double rounded = rlxc_line(rounder, x, rlxc_coefficient(RLXC_LOG2_E));
    const double doublings = rlxc_sum(rounded, -rounder);
    const double high = rlxc_line(x, -doublings, rlxc_coefficient(RLXC_LN_2_HIGH));
    const double low = rlxc_product(doublings, rlxc_coefficient(RLXC_LN_2_LOW));
    const double r = rlxc_sum(high, -low), r2 = rlxc_product(r, r), r4 = rlxc_product(r2, r2);
    double f[5];
    RLXC_UNROLL for (unsigned int i = 0; i < 5; i++) {
        const unsigned int place = RLXC_EXP_SERIES + 2 * i;
        f[i] = rlxc_line(rlxc_coefficient(place), rlxc_coefficient(place + 1), r);
    }
    const double upper = rlxc_line(rlxc_line(f[2], f[3], r2), f[4], r4);
    const double series = rlxc_line(rlxc_line(f[0], f[1], r2), upper, r4);
    const double near_1 = rlxc_sum(1, rlxc_sum(high, rlxc_line(-low, series, r2)));
    const rlxc_word product = rlxc_to_bits(rlxc_product(factor, near_1));
    const rlxc_word shift = rlxc_to_bits(rounded) - rlxc_to_bits(rounder);
    const rlxc_integer exponent = (rlxc_integer)((product >> 52) + shift);
    if (exponent >= 2047) return rlxc_from_bits(rlxc_opaque_bits(RLXC_LARGEST_BITS + 1));
    return rlxc_from_bits(exponent > 0 ? product + (shift << 52) : 0);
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

/* The normal of an open double that is given in units of 2^-53. */
RLXC_FUNCTION double rlxc_normal(rlxc_word units) {
    const rlxc_word middle = (rlxc_word)1 << 52;
    /* All ones in the lower half. A branch on the sign would be mispredicted half of the time. */
    const rlxc_word negative = (units >> 52) - 1, offset = ((units - middle) ^ negative) - negative;
    double x = rlxc_from_units(middle - offset), factor = rlxc_from_units(offset);
    if (middle - offset < middle >> 14) {
        x = rlxc_product(rlxc_minus_log(x), rlxc_coefficient(RLXC_TAIL_SCALE));
        factor = 1;
    }
    return rlxc_product(rlxc_from_bits(rlxc_to_bits(factor) | negative << 63), rlxc_piecewise(x));
}

#endif
