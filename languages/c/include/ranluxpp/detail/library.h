/* What the inline code of ranluxpp.h, ranluxpp.hpp and the Fortran module needs from the library.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Programs must not use any of it. Compiled programs contain it all the same, so a change here
 * needs a new soname. ranluxpp.h includes this file.
 */
#ifndef RANLUXPP_DETAIL_LIBRARY_H
#define RANLUXPP_DETAIL_LIBRARY_H

/* ---- Inline draws ---- */

/* As wide as size_t, but not uint64_t's type on Linux, so that a caller's stores cannot alias it. */
#if SIZE_MAX > UINT32_MAX
typedef unsigned long long ranluxpp_detail_index;
#else
typedef size_t ranluxpp_detail_index;
#endif

/* The start of every ranluxpp_rng. */
typedef struct ranluxpp_detail_rng {
    uint64_t mark;
    /* Most engines make a float or an integer of the next double: the bits of its 52 that
     * `float_mask` keeps, or its product with `int_scale`. The two that have queues of floats and
     * bytes have 0 in both. */
    int64_t float_mask;
    double int_scale;
    uint64_t family;
    /* The three queues of numbers made in advance. That of doubles ends where the buffer does. */
    ranluxpp_detail_index next_double, end_double, next_float, end_float, next_byte, end_byte;
    union {
        double doubles[384];
        float floats[768];
        uint8_t bytes[3072];
    } buffer;
} ranluxpp_detail_rng;

/* The same draws by the library, which refills the queue if it is empty. */
double ranluxpp_detail_draw_f64(ranluxpp_rng *rng);
float ranluxpp_detail_draw_f32(ranluxpp_rng *rng);
uint64_t ranluxpp_detail_draw_int(ranluxpp_rng *rng);
uint32_t ranluxpp_detail_draw_u32(ranluxpp_rng *rng);
uint64_t ranluxpp_detail_draw_u64(ranluxpp_rng *rng);

/* ---- The Fortran module's compact generators ----
 * Forms of ranluxpp_compact_fill_variates() and of a branch that a pure procedure can call.
 * Only the module calls them, and it passes no null pointer for a generator or a number. */

void ranluxpp_detail_compact_draw(struct ranluxpp_compact *compacts, size_t count,
                                  const ranluxpp_distribution *distribution, int number_type,
                                  void *numbers, size_t each, ranluxpp_error *error, int *status);
void ranluxpp_detail_compact_child(struct ranluxpp_compact *child, struct ranluxpp_compact *parent,
                                   ranluxpp_error *error, int *status);

#endif
