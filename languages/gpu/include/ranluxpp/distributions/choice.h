/* The table for weighted choices, as reference/distributions.py defines them.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DISTRIBUTIONS_CHOICE_H
#define RANLUXPP_DISTRIBUTIONS_CHOICE_H

#include "arithmetic.h"

#ifndef RANLUXPP_CHOICE_ROW_DEFINED
#define RANLUXPP_CHOICE_ROW_DEFINED
/* A table has a row for each weight. It is plain memory, and the same as the library's. */
typedef struct ranluxpp_choice_row {
    /* The sum of the scaled weights up to this one. */
    double sum;
    /* The least and the greatest choice for the doubles in this row's cell. */
    unsigned int first, last;
} ranluxpp_choice_row;
#endif

#ifdef RLXC_OPENCL
#define RLXC_GLOBAL __global
#else
#define RLXC_GLOBAL
#endif

/* The cells are 2^bits equal parts of (0, 1), as many as the rows can hold. */
RLXC_FUNCTION unsigned int rlxc_cell_bits(rlxc_word count) {
    return (unsigned int)(rlxc_to_bits((double)(unsigned int)count) >> 52) - 1023;
}

/* The bits that a positive weight would have if exponents went on below the least. */
RLXC_FUNCTION rlxc_integer rlxc_normalised(rlxc_word bits) {
    const rlxc_integer unit = (rlxc_integer)1 << 52, word = (rlxc_integer)bits;
    return word >= unit ? word : (rlxc_integer)rlxc_to_bits((double)word) - 1074 * unit;
}

/* `largest` is the bits of the largest weight, which a power of two takes into [1, 2). */
RLXC_FUNCTION void rlxc_fill_rows(RLXC_GLOBAL ranluxpp_choice_row *rows,
                                  RLXC_GLOBAL const double *weights, rlxc_word count,
                                  rlxc_word largest) {
    const rlxc_word shift = ((rlxc_word)rlxc_normalised(largest) >> 52 << 52) - rlxc_to_bits(1);
    /* `end` is the last index that can be chosen. */
    unsigned int end = 0, index = 0;
    double sum = 0;
    for (unsigned int i = 0; i < count; i++) {
        const rlxc_word bits = rlxc_parameter_bits(weights[i]);
        const rlxc_word scaled = (rlxc_word)rlxc_normalised(bits) - shift;
        const double before = sum;
        if (bits != 0 && (rlxc_integer)scaled >= (rlxc_integer)(1023 - 900) << 52) {
            sum = rlxc_sum(sum, rlxc_from_bits(scaled));
        }
        if (sum > before) end = i;
        rows[i].sum = sum, rows[i].first = rows[i].last = 0;
    }
    const unsigned int cell_bits = rlxc_cell_bits(count), cells = 1U << cell_bits;
    const double width = rlxc_product(sum, rlxc_power_of_two(-(int)cell_bits));
    for (unsigned int edge = 0; edge <= cells; edge++) {
        while (index < end && rows[index].sum <= rlxc_product(edge, width)) index++;
        if (edge < cells) rows[edge].first = index;
        if (edge > 0) rows[edge - 1].last = index;
    }
}

/* The first index whose running sum exceeds the open double times the total. Whatever the rows
 * hold, it is the index of one. */
RLXC_FUNCTION unsigned int rlxc_choice(RLXC_GLOBAL const ranluxpp_choice_row *rows, rlxc_word count,
                                       rlxc_word units) {
    const unsigned int end = (unsigned int)count - 1;
    const double goal = rlxc_product(rlxc_from_units(units), rows[end].sum);
    const rlxc_word cell = units >> (53 - rlxc_cell_bits(count));
    unsigned int low = rows[cell].first, high = rows[cell].last < end ? rows[cell].last : end;
    while (low < high) {
        const unsigned int middle = low + (high - low) / 2;
        if (rows[middle].sum > goal) high = middle;
        else low = middle + 1;
    }
    return high;
}

#endif
