/* What the inline code of ranluxpp.h, ranluxpp.hpp and the Fortran module needs from the library.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Programs must not use any of it. Compiled programs contain it all the same, so no layout or
 * function here may ever change. ranluxpp.h includes this file.
 */
#ifndef RANLUXPP_DETAIL_LIBRARY_H
#define RANLUXPP_DETAIL_LIBRARY_H

/* ---- Inline draws ---- */

/* The start of every ranluxpp_rng. The pointers lead into the generator's own buffer. */
typedef struct ranluxpp_detail_cursor {
    ranluxpp_cursor typed;
    /* The paper's engines make their integers of these bytes. */
    const uint8_t *next_byte;
    const uint8_t *end_byte;
    /* The other engines make a float or an integer of the next double: the bits of its 52 that
     * `float_mask` keeps, or its product with `int_scale`. In the paper's engines both are 0. */
    int64_t float_mask;
    double int_scale;
} ranluxpp_detail_cursor;

/* Each makes a draw that the cursor cannot serve, and then renews the cursor. */
double ranluxpp_detail_draw_f64(ranluxpp_rng *rng);
float ranluxpp_detail_draw_f32(ranluxpp_rng *rng);
uint64_t ranluxpp_detail_draw_int(ranluxpp_rng *rng);
uint32_t ranluxpp_detail_draw_u32(ranluxpp_rng *rng);
uint64_t ranluxpp_detail_draw_u64(ranluxpp_rng *rng);

/* The Fortran module's single draws, from a flat generator that was stored. */
void ranluxpp_detail_flat_draw_f64(void *flat, double *number);
void ranluxpp_detail_flat_draw_f32(void *flat, float *number);
void ranluxpp_detail_flat_draw(void *flat, int number_type, void *number);

/* Its signed integers of 32 or 64 bits, and its ranluxpp_next_sibling(). */
int ranluxpp_detail_flat_integers(void *flat, int64_t low, int64_t high, void *numbers,
                                  size_t count, int bits);
int ranluxpp_detail_flat_next_sibling(void *flat, ranluxpp_error *error);

/* ---- The Fortran module's compact generators ----
 * These do what ranluxpp_compact_next_f64() and ranluxpp_compact_branch() do, but refuse a struct
 * that was never started. */

int ranluxpp_detail_compact_fill(struct ranluxpp_compact *compact, double *numbers, size_t count);
int ranluxpp_detail_compact_branch(struct ranluxpp_compact *child, struct ranluxpp_compact *parent);

/* Forms of ranluxpp_compact_fill_each() and of a branch that a pure procedure can call. */
void ranluxpp_detail_compact_draw(struct ranluxpp_compact *compacts, size_t count, int number_type,
                                  void *numbers, size_t each, int *status);
void ranluxpp_detail_compact_integers(struct ranluxpp_compact *compacts, size_t count, int64_t low,
                                      int64_t high, void *numbers, size_t each, int bits,
                                      int *status);
void ranluxpp_detail_compact_child(struct ranluxpp_compact *child, struct ranluxpp_compact *parent,
                                   int *status);

/* ---- The C++ drop-ins ----
 * `variant` is 0 to 3 for ranlux24_base, ranlux48_base, ranlux24 and ranlux48. */

typedef struct ranluxpp_detail_drop_in {
    /* The current block. A word is one number of 48 bits, or two of 24 with the lower first. */
    uint64_t words[12];
    /* How many of its numbers were drawn. */
    uint32_t used;
    uint32_t hidden[7];
} ranluxpp_detail_drop_in;

void ranluxpp_detail_drop_in_seed(ranluxpp_detail_drop_in *state, int variant, uint64_t seed);
void ranluxpp_detail_drop_in_seed_sequence(ranluxpp_detail_drop_in *state, int variant,
                                           const uint32_t (*words)[24]);

/* Both set `used` to 0: at the next block, or by letting a block start at the next number. */
void ranluxpp_detail_drop_in_next_block(ranluxpp_detail_drop_in *state, int variant);
void ranluxpp_detail_drop_in_start_block(ranluxpp_detail_drop_in *state, int variant);

bool ranluxpp_detail_drop_in_equal(const ranluxpp_detail_drop_in *first,
                                   const ranluxpp_detail_drop_in *second, int variant);

/* Takes the position of `rng`, which must be the variant's engine. */
int ranluxpp_detail_drop_in_assign(ranluxpp_detail_drop_in *state, int variant,
                                   const ranluxpp_rng *rng, ranluxpp_error *error);

/* Makes a generator that is always at the position of `state`, which must outlive it. The first
 * call that takes the generator without `const` ends that tie. */
int ranluxpp_detail_drop_in_view(ranluxpp_rng **rng, const ranluxpp_detail_drop_in *state,
                                 int variant);

#endif
