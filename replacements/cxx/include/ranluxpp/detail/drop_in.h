/* What the drop-ins of ranluxpp.hpp need from the library. Programs must not use any of it.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * `variant` is 0 to 3 for ranlux24_base, ranlux48_base, ranlux24 and ranlux48.
 */
#ifndef RANLUXPP_DETAIL_DROP_IN_H
#define RANLUXPP_DETAIL_DROP_IN_H

#include <ranluxpp.h>

#ifdef __cplusplus
extern "C" {
#endif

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

/* Makes a generator at the position of `state`. */
int ranluxpp_detail_drop_in_to_rng(ranluxpp_rng **rng, const ranluxpp_detail_drop_in *state,
                                   int variant);

/* Moves that generator to where `state` is now. Threads that only read both may call this together. */
void ranluxpp_detail_drop_in_update(ranluxpp_rng *rng, const ranluxpp_detail_drop_in *state,
                                    int variant);

#ifdef __cplusplus
}
#endif

#endif
