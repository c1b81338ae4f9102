/* What ranluxpp/clhep.hpp and root.hpp call in the library. Programs must not call it themselves.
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

/* The block of 24 numbers that a table is in, of which `used` have been drawn. */
typedef struct ranluxpp_detail_clhep_block {
    double numbers[24];
    /* The table's oldest entry before each of them is drawn. */
    int32_t oldest[24];
    uint32_t used;
    uint32_t padding;
    uint64_t hidden[43];
} ranluxpp_detail_clhep_block;

/* The block must be all zeros or started, and the table must have passed the check. */
void ranluxpp_detail_clhep_block_start(ranluxpp_detail_clhep_block *block,
                                       const ranluxpp_detail_clhep_table *table);
void ranluxpp_detail_clhep_block_next(ranluxpp_detail_clhep_block *block);
void ranluxpp_detail_clhep_block_table(const ranluxpp_detail_clhep_block *block,
                                       ranluxpp_detail_clhep_table *table);

/* Writes what saveStatus does. It is as ranluxpp_save(), but does not wait for the disk. */
int ranluxpp_detail_clhep_table_save(const ranluxpp_detail_clhep_table *table, int32_t luxury,
                                     const char *path, ranluxpp_error *error);

/* As ranluxpp_next_int(), but "clhep-ranluxpp" does not pass over a zero. */
int ranluxpp_detail_clhep_next_word(ranluxpp_rng *rng, uint64_t *word);

/* RanluxppEngine's getState and saveStatus. The fields are those of its put() after the id. */
int ranluxpp_detail_clhep_ranluxpp_assign(ranluxpp_rng *rng, const unsigned long (*fields)[20],
                                          ranluxpp_error *error);
int ranluxpp_detail_clhep_ranluxpp_save(const unsigned long (*fields)[20], const char *path,
                                        ranluxpp_error *error);

#ifdef __cplusplus
}
#endif

#endif
