/* Poisson and binomial numbers, as reference/distributions.py defines them.
 * Everywhere here p is at most 1/2, and Poisson's law has p = 0.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DISTRIBUTIONS_COUNTS_H
#define RANLUXPP_DISTRIBUTIONS_COUNTS_H

#include "functions.h"

/* The mass of k + step over that of k, which is 0 at either end of the range. */
RLXC_FUNCTION double rlxc_mass_ratio(double mean, double p, int k, int step) {
    const int upper = step > 0 ? k + 1 : k;
    const double gain = rlxc_line(mean, -p, upper - 1), loss = rlxc_product(rlxc_sum(1, -p), upper);
    return rlxc_quotient(step > 0 ? gain : loss, step > 0 ? loss : gain);
}

/* Totals the masses, relative to the one at the mean, and sums the nearer tail from its end. */
RLXC_FUNCTION int rlxc_count_by_sums(double mean, double p, rlxc_word units) {
    const int outwards = units >> 52 ? 1 : -1;
    int k = 0;
    double mass = 1, total = 1;
    RLXC_DO_NOT_UNROLL for (int side = -1; side <= 1; side += 2) {
        const double least = rlxc_power_of_two(side < 0 ? -60 : -90);
        for (k = (int)mean, mass = 1;; k += side * outwards) {
            const double ratio = rlxc_mass_ratio(mean, p, k, side * outwards);
            const double following = rlxc_product(mass, ratio);
            if (following < least) break;
            mass = following, total = rlxc_sum(total, following);
        }
    }
    const double area = rlxc_from_units(outwards < 0 ? units : ((rlxc_word)1 << 53) - units);
    const double goal = rlxc_product(area, total);
    for (double tail = mass; tail <= goal; k -= outwards) {
        mass = rlxc_product(mass, rlxc_mass_ratio(mean, p, k, -outwards));
        tail = rlxc_sum(tail, mass);
    }
    return k;
}

/* The count less the mean, before it is rounded, as a series in r = 1/sigma at the normal w. */
RLXC_FUNCTION double rlxc_count_offset(double p, double sigma, double r, double w) {
    const double w2 = rlxc_product(w, w), skew = rlxc_line(1, -2, p);
    const double pq = rlxc_product(p, rlxc_sum(1, -p));
    const double first = rlxc_product(skew, rlxc_coefficient(RLXC_COUNT_SERIES));
    const double second = rlxc_product(rlxc_product(w, rlxc_coefficient(RLXC_COUNT_SERIES + 1)),
                                       rlxc_line(rlxc_line(-2, 14, pq), -rlxc_line(1, 2, pq), w2));
    const double scale = rlxc_product(skew, rlxc_sum(2, pq));
    const double third = rlxc_product(rlxc_product(scale, rlxc_coefficient(RLXC_COUNT_SERIES + 2)),
                                      rlxc_line(-16, w2, rlxc_line(7, 3, w2)));
    const double leading = rlxc_line(rlxc_product(sigma, w), first, rlxc_sum(w2, -1));
    return rlxc_line(leading, rlxc_line(second, third, r), r);
}

/* A shortcut for a mean under 4, which gives -1 if v lies within 2^-14 of a step. That leaves room
 * for whatever a compiler does to these operations. */
RLXC_FUNCTION int rlxc_small_count(double mean, double p, double v) {
    /* The mass of 0 is exp(-8 * y), and -ln(1 - p) is 2 * atanh(u). */
    const double scale = 1 / (2 - p), u = p * scale, over_q = 1 / (1 - p);
    double y = 0, goal = 1, mass = 1, sum = 1;
    RLXC_UNROLL for (int i = 11; i > 0; i -= 2) y = y * (u * u) + (double)1 / i;
    y *= mean * scale / 4;
    RLXC_UNROLL for (int i = 7; i > 0; i--) goal = 1 + goal * (y * ((double)1 / i));
    RLXC_UNROLL for (int i = 0; i < 3; i++) goal *= goal;
    goal *= v;
    int surely = 0, perhaps = 0;
    RLXC_UNROLL for (int k = 0; k < 14; k++) {
        surely += sum < goal - goal / 16384, perhaps += sum < goal + goal / 16384;
        mass *= (mean - p * k) * (over_q * ((double)1 / (k + 1))), sum += mass;
    }
    return surely == perhaps && surely < 14 ? surely : -1;
}

/* The exact mean is `whole` + `fraction`, which matter only from 4 on. */
RLXC_FUNCTION rlxc_integer rlxc_count(double mean, double p, rlxc_integer whole, double fraction,
                                      rlxc_word units) {
    if (mean < rlxc_power_of_two(-60)) return 0;
    if (mean < 4) {
        const int count = rlxc_small_count(mean, p, rlxc_from_units(units));
        if (count >= 0) return count;
    } else {
        const double variance = rlxc_product(mean, rlxc_sum(1, -p)), sigma = rlxc_root(variance);
        const double w = rlxc_normal(units), r = rlxc_quotient(1, sigma);
        const double offset = rlxc_count_offset(p, sigma, r, w);
        const double x = rlxc_sum(rlxc_sum(fraction, rlxc_power_of_two(-1)), offset);
        const rlxc_integer truncated = (rlxc_integer)x, below = truncated - ((double)truncated > x);
        if (variance >= 1 << 20) return whole + below;
        /* The series is a shortcut too, unless it lies nearer to a step than its error. */
        const double growth = 1 + w * w, rest = x - (double)below;
        const double omitted = growth * growth * (w < 0 ? 2 - w : 2 + w) * (r * r * r) / 160;
        const double guard = omitted + rlxc_power_of_two(-24);
        if (rest > guard && 1 - rest > guard && whole + below >= 0) return whole + below;
    }
    return rlxc_count_by_sums(mean, p, units);
}

RLXC_FUNCTION rlxc_integer rlxc_poisson(double mean, rlxc_word units) {
    const rlxc_integer whole = (rlxc_integer)mean;
    return rlxc_count(mean, 0, whole, rlxc_sum(mean, -(double)whole), units);
}

RLXC_FUNCTION rlxc_integer rlxc_binomial(rlxc_integer n, double p, rlxc_word units) {
    /* n * p is the 128 bits of n times p's mantissa, in units of 2^-(52 + shift). */
    const rlxc_word bits = rlxc_to_bits(p), shift = 1023 - (bits >> 52);
    rlxc_word high = 0, low = rlxc_multiply_add((rlxc_word)n, rlxc_mantissa(bits), 0, &high);
    /* With a longer shift the mean is under 4. */
    if (shift < 64) low = low >> shift | high << (64 - shift), high >>= shift;
    const double mean = rlxc_product(rlxc_opaque((double)n), p);
    const rlxc_integer whole = (rlxc_integer)(high << 12 | low >> 52);
    return rlxc_count(mean, p, whole, rlxc_from_units(low << 12 >> 11), units);
}

#endif
