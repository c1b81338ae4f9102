/* What ranluxpp/clhep.hpp calls in the library. Programs must not call it themselves, but it is
 * compiled into them, so it never changes.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */
#ifndef RANLUXPP_DETAIL_CLHEP_H
#define RANLUXPP_DETAIL_CLHEP_H

#include <ranluxpp.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The state of CLHEP's RanluxEngine, in the order of its put(), without the luxury level. */
typedef struct ranluxpp_detail_clhep_table {
    int32_t ring[24];
    int32_t oldest;
    int32_t tap;
    int32_t carry;
    int32_t used;
    int32_t discards;
} ranluxpp_detail_clhep_table;

/* As setSeeds with the `count` seeds at `listed`, or as setSeed(seed) if there are none. */
int ranluxpp_detail_clhep_table_seed(ranluxpp_detail_clhep_table *table, int64_t seed,
                                     const int64_t *listed, size_t count, int32_t discards,
                                     ranluxpp_error *error);

/* Whether CLHEP would go on from this table with random numbers in [0, 1). */
int ranluxpp_detail_clhep_table_check(const ranluxpp_detail_clhep_table *table,
                                      ranluxpp_error *error);

/* Draws from a table that has passed the check. Unless `oldest` is NULL, it gets the table's
 * oldest entry before each draw. */
int ranluxpp_detail_clhep_table_fill(ranluxpp_detail_clhep_table *table, double *numbers,
                                     int32_t *oldest, size_t count);

/* Writes what saveStatus does, as carefully as ranluxpp_save(). */
int ranluxpp_detail_clhep_table_save(const ranluxpp_detail_clhep_table *table, int32_t luxury,
                                     const char *path, ranluxpp_error *error);

/* As ranluxpp_next_int(), but "clhep-ranluxpp" does not pass over a zero. */
int ranluxpp_detail_clhep_next_word(ranluxpp_rng *rng, uint64_t *word);

#ifdef __cplusplus
}
#endif

#endif
