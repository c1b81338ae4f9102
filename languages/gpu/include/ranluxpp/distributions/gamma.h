/* One attempt at a gamma number, as reference/distributions.py defines it.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DISTRIBUTIONS_GAMMA_H
#define RANLUXPP_DISTRIBUTIONS_GAMMA_H

#include "functions.h"

/* The number that the normal z and the exponential e give, or -1 if they are rejected. */
RLXC_FUNCTION double rlxc_gamma_attempt(double shape, double z, double e) {
    const double third = rlxc_coefficient(RLXC_THIRD), least = rlxc_power_of_two(-200);
    const double d = rlxc_sum(shape < 1 ? rlxc_sum(shape, 1) : shape, -third);
    const double t = rlxc_quotient(z, rlxc_product(3, rlxc_root(d))), u = rlxc_sum(1, t);
    if (u <= 0) return -1;
    const double zt = rlxc_product(z, t), square = rlxc_product(zt, zt);
    /* From 1024 on, 1 + t would lose too many of t's bits. */
    const double number = d < 1024
        ? rlxc_product(d, rlxc_product(rlxc_product(u, u), u))
        : rlxc_line(d, d, rlxc_product(t, rlxc_line(3, t, rlxc_sum(3, t))));
    /* A shortcut: here the threshold is under 0.85 of square / 6, apart from its roundings. */
    if (shape >= 1 && 2 * u > 1 && 6 * e > square + rlxc_power_of_two(-27)) return number;
    double threshold = 0;
    if (d < 1024) {
        const double cubic = rlxc_line(1, t, rlxc_line(-rlxc_power_of_two(-1), t, third));
        threshold = rlxc_product(rlxc_product(3, d), rlxc_line(rlxc_minus_log(u), t, cubic));
    } else {
        RLXC_UNROLL for (unsigned int i = 0; i < 10; i++) {
            threshold = rlxc_line(rlxc_coefficient(RLXC_THRESHOLD_SERIES + 9 - i), threshold, t);
        }
        threshold = rlxc_product(square, threshold);
    }
    if (e <= threshold) return -1;
    if (shape >= 1) return number;
    /* What is left of e is again exponential, and independent of z. */
    const double exponent = rlxc_quotient(rlxc_sum(threshold, -e), shape < least ? least : shape);
    return rlxc_times_exp(number, exponent);
}

#endif
