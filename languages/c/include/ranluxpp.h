/* ranluxpp: RANLUX++ and the classic RANLUX generators, for C99 and later.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Errors
 *   A function that can fail returns RANLUXPP_OK or an error code, which
 *   ranluxpp_strerror() puts into words. Where there is more to say, the last
 *   argument is a ranluxpp_error, which receives the cause; it may be NULL.
 *   After an error every generator is as it was, and a generator that was to
 *   be made is NULL. A null pointer is an error wherever this file does not
 *   allow one. An array of no elements may always be NULL.
 *
 * Threads
 *   Different generators may be used on different threads at once, and a
 *   generator may move between threads. Any number of threads may pass one
 *   generator as `const`, but a call that takes it without `const` must be the
 *   only one that is using it. No call needs more than 32 KB of stack.
 */
#ifndef RANLUXPP_H
#define RANLUXPP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Errors ---- */

#define RANLUXPP_OK 0
/* A pointer that is needed is NULL. */
#define RANLUXPP_ERROR_NULL 1
/* A name, seed, luxury level, key or count is not allowed. */
#define RANLUXPP_ERROR_ARGUMENT 2
/* A state cannot be read or written, or its file cannot. */
#define RANLUXPP_ERROR_STATE 3
/* The caller's buffer is too small. */
#define RANLUXPP_ERROR_CAPACITY 4
/* Memory ran out. */
#define RANLUXPP_ERROR_MEMORY 5
/* A bug in this library. Free the generator that the call was given. */
#define RANLUXPP_ERROR_INTERNAL 6

typedef struct ranluxpp_error {
    /* One line of UTF-8 that ends in '\0'. It is written only on failure. */
    char message[512];
} ranluxpp_error;

/* What a return code means. Never NULL. */
const char *ranluxpp_strerror(int status);

/* ---- The library ---- */

/* Its version, such as "1.2.3". */
const char *ranluxpp_version(void);

/* The engines' names for index 0, 1, ..., and then NULL. */
const char *ranluxpp_engine_name(size_t index);

/* ---- Making generators ---- */

/* A generator: one of the engines, at some position in one of its streams. */
typedef struct ranluxpp_rng ranluxpp_rng;

/* The engine's usual luxury, and the only choice for an engine that has none. */
#define RANLUXPP_DEFAULT_LUXURY -1

/* Seeds the engine of that name, such as "ranluxpp", "james" or "gsl-ranlxd2".
 * `luxury` is a level or p. The message of an error names the engine's ranges. */
int ranluxpp_new(ranluxpp_rng **rng, const char *engine, uint64_t seed, int luxury,
                 ranluxpp_error *error);

/* The same with a seed of `count` 64-bit words, the lowest first. */
int ranluxpp_new_wide(ranluxpp_rng **rng, const char *engine, const uint64_t *seed, size_t count,
                      int luxury, ranluxpp_error *error);

/* Seeds a "std-*" engine from the 24 words that a C++ seed sequence generates. */
int ranluxpp_new_seed_sequence(ranluxpp_rng **rng, const char *engine, const uint32_t *words,
                               size_t count, ranluxpp_error *error);

/* Seeds "clhep-ranlux" or "root-trandom1" as CLHEP's setSeed does. */
int ranluxpp_new_clhep_seed(ranluxpp_rng **rng, const char *engine, uint64_t seed, int luxury,
                            ranluxpp_error *error);

/* The same as CLHEP's setSeeds does, from 1 to 24 seeds. */
int ranluxpp_new_clhep_seeds(ranluxpp_rng **rng, const char *engine, const uint32_t *seeds,
                             size_t count, int luxury, ranluxpp_error *error);

/* Makes an independent generator that gives the numbers that `rng` would. */
int ranluxpp_clone(ranluxpp_rng **copy, const ranluxpp_rng *rng);

/* Frees a generator. As with free(), NULL is allowed. */
void ranluxpp_free(ranluxpp_rng *rng);

/* ---- Keyed streams (the four RANLUX++ engines) ---- */

/* Starts the stream whose path is the parent's followed by `count` keys,
 * whatever the parent has drawn. Different paths never overlap. A path that
 * does not fit is an error; four 64-bit keys always fit. */
int ranluxpp_descendant(ranluxpp_rng **child, const ranluxpp_rng *parent, const uint64_t *keys,
                        size_t count, ranluxpp_error *error);

/* Moves `rng` to the start of the stream whose last key is one more, whatever
 * it has drawn. A loop over events can so use one generator, and at the default
 * luxury of p = 2048 each event costs one multiplication. It is an error, which
 * changes nothing, if the stream has no key or the next path does not fit. */
int ranluxpp_next_sibling(ranluxpp_rng *rng, ranluxpp_error *error);

/* Starts a stream named by a hash of the parent's name and `size` bytes, for
 * trees of any depth. Overlap is improbable here, rather than impossible. */
int ranluxpp_hashed_child(ranluxpp_rng **child, const ranluxpp_rng *parent, const void *label,
                          size_t size, ranluxpp_error *error);

/* ---- Drawing ----
 * Any mix of single draws and fills gives the same stream. */

/* These five are inline, and are the fastest way to draw one number. They have
 * no way to fail, so `rng` must not be NULL. */

/* A number in [0, 1). */
static inline double ranluxpp_draw_f64(ranluxpp_rng *rng);
static inline float ranluxpp_draw_f32(ranluxpp_rng *rng);

/* The engine's own integer, of ranluxpp_info.int_bits bits. */
static inline uint64_t ranluxpp_draw_int(ranluxpp_rng *rng);

/* The next 4 or 8 bytes, so that every bit is random in every engine. */
static inline uint32_t ranluxpp_draw_u32(ranluxpp_rng *rng);
static inline uint64_t ranluxpp_draw_u64(ranluxpp_rng *rng);

/* The same five as functions of the library, which check their arguments. */
int ranluxpp_next_f64(ranluxpp_rng *rng, double *number);
int ranluxpp_next_f32(ranluxpp_rng *rng, float *number);
int ranluxpp_next_int(ranluxpp_rng *rng, uint64_t *number);
int ranluxpp_next_u32(ranluxpp_rng *rng, uint32_t *number);
int ranluxpp_next_u64(ranluxpp_rng *rng, uint64_t *number);

int ranluxpp_fill_f64(ranluxpp_rng *rng, double *numbers, size_t count);
int ranluxpp_fill_f32(ranluxpp_rng *rng, float *numbers, size_t count);
int ranluxpp_fill_int(ranluxpp_rng *rng, uint64_t *numbers, size_t count);

/* The engine's bits, packed with no padding. */
int ranluxpp_fill_bytes(ranluxpp_rng *rng, void *bytes, size_t count);

/* ---- Distributions ----
 * Each number is a function of the next doubles alone, with the same bits on
 * every machine and under all compiler flags. An open number lies in (0, 1), a
 * normal has mean 0 and variance 1, and an exponential has mean 1. */

/* These have no way to fail, so `rng` must not be NULL. */
double ranluxpp_draw_open_f64(ranluxpp_rng *rng);
float ranluxpp_draw_open_f32(ranluxpp_rng *rng);
double ranluxpp_draw_normal(ranluxpp_rng *rng);
float ranluxpp_draw_normal_f32(ranluxpp_rng *rng);
double ranluxpp_draw_exponential(ranluxpp_rng *rng);
float ranluxpp_draw_exponential_f32(ranluxpp_rng *rng);

int ranluxpp_fill_open_f64(ranluxpp_rng *rng, double *numbers, size_t count);
int ranluxpp_fill_open_f32(ranluxpp_rng *rng, float *numbers, size_t count);
int ranluxpp_fill_normal(ranluxpp_rng *rng, double *numbers, size_t count);
int ranluxpp_fill_normal_f32(ranluxpp_rng *rng, float *numbers, size_t count);
int ranluxpp_fill_exponential(ranluxpp_rng *rng, double *numbers, size_t count);
int ranluxpp_fill_exponential_f32(ranluxpp_rng *rng, float *numbers, size_t count);

/* Integers from `low` to `high`, both included. An empty range is an error. */
int ranluxpp_next_in_range_i64(ranluxpp_rng *rng, int64_t *number, int64_t low, int64_t high,
                               ranluxpp_error *error);
int ranluxpp_next_in_range_u64(ranluxpp_rng *rng, uint64_t *number, uint64_t low, uint64_t high,
                               ranluxpp_error *error);
int ranluxpp_fill_in_range_i64(ranluxpp_rng *rng, int64_t *numbers, size_t count, int64_t low,
                               int64_t high, ranluxpp_error *error);
int ranluxpp_fill_in_range_u64(ranluxpp_rng *rng, uint64_t *numbers, size_t count, uint64_t low,
                               uint64_t high, ranluxpp_error *error);

/* Puts `count` items of `size` bytes each in a random order. */
int ranluxpp_shuffle(ranluxpp_rng *rng, void *items, size_t count, size_t size);

/* Poisson and binomial counts, and gamma numbers of scale 1. After a bad
 * parameter, a draw returns -1 or NaN. `rng` must not be NULL in the draws. For
 * parameters that differ within an array, use ranluxpp_fill_variates(). */
int64_t ranluxpp_draw_poisson(ranluxpp_rng *rng, double mean, ranluxpp_error *error);
int64_t ranluxpp_draw_binomial(ranluxpp_rng *rng, int64_t n, double p, ranluxpp_error *error);
double ranluxpp_draw_gamma(ranluxpp_rng *rng, double shape, ranluxpp_error *error);

int ranluxpp_fill_poisson(ranluxpp_rng *rng, int64_t *numbers, size_t count, double mean,
                          ranluxpp_error *error);
int ranluxpp_fill_binomial(ranluxpp_rng *rng, int64_t *numbers, size_t count, int64_t n, double p,
                           ranluxpp_error *error);
int ranluxpp_fill_gamma(ranluxpp_rng *rng, double *numbers, size_t count, double shape,
                        ranluxpp_error *error);

/* A table for weighted choices is an array with one of these for each weight.
 * It may be copied to a GPU, and threads may share it. */
#ifndef RANLUXPP_CHOICE_ROW_DEFINED
#define RANLUXPP_CHOICE_ROW_DEFINED
typedef struct ranluxpp_choice_row {
    double sum;
    unsigned int first, last;
} ranluxpp_choice_row;
#endif

/* The weights need not add up to 1, and one that is zero is never chosen. */
int ranluxpp_prepare_choice(ranluxpp_choice_row *table, const double *weights, size_t count,
                            ranluxpp_error *error);

/* The index of a weight, counted from 0, in constant time on average. */
int64_t ranluxpp_draw_choice(ranluxpp_rng *rng, const ranluxpp_choice_row *table, size_t rows,
                             ranluxpp_error *error);
int ranluxpp_fill_choice(ranluxpp_rng *rng, int64_t *numbers, size_t count,
                         const ranluxpp_choice_row *table, size_t rows, ranluxpp_error *error);

/* e^x with the same bits everywhere, such as a lognormal number needs. */
double ranluxpp_exp(double x);

/* Any distribution as one value, for code that is the same for all of them. Set
 * `kind` and the fields that it names, and leave the others zero. */
typedef struct ranluxpp_distribution {
    int kind;
    int64_t low;
    int64_t high;
    int64_t trials;
    double parameter;
    /* Unless it is NULL, each replaces its field by a value for every number. */
    const int64_t *each_trials;
    const double *each_parameter;
    const ranluxpp_choice_row *table;
    size_t rows;
} ranluxpp_distribution;

#define RANLUXPP_DISTRIBUTION_UNIFORM 1
#define RANLUXPP_DISTRIBUTION_OPEN 2
#define RANLUXPP_DISTRIBUTION_NORMAL 3
#define RANLUXPP_DISTRIBUTION_EXPONENTIAL 4
#define RANLUXPP_DISTRIBUTION_INTEGERS 5 /* low, high */
#define RANLUXPP_DISTRIBUTION_POISSON 6  /* parameter: the mean */
#define RANLUXPP_DISTRIBUTION_BINOMIAL 7 /* trials; parameter: the probability */
#define RANLUXPP_DISTRIBUTION_GAMMA 8    /* parameter: the shape */
#define RANLUXPP_DISTRIBUTION_CHOICE 9   /* table, rows; low: the first index, 0 or 1 */

/* Arrays of int32_t and int64_t. */
#define RANLUXPP_I32 11
#define RANLUXPP_I64 12

/* `number_type` is RANLUXPP_F64 or RANLUXPP_F32 for reals, and one of the two
 * above for integers. A type that might not hold a number is an error. */
int ranluxpp_fill_variates(ranluxpp_rng *rng, const ranluxpp_distribution *distribution,
                           int number_type, void *numbers, size_t count, ranluxpp_error *error);

/* Each is short for a distribution and a type, in ranluxpp_compact_fill_each()
 * and ranluxpp_flat_fill(). */
#define RANLUXPP_OPEN_F64 5
#define RANLUXPP_OPEN_F32 6
#define RANLUXPP_NORMAL 7
#define RANLUXPP_NORMAL_F32 8
#define RANLUXPP_EXPONENTIAL 9
#define RANLUXPP_EXPONENTIAL_F32 10

/* ---- Skipping ---- */

#define RANLUXPP_F64 1
#define RANLUXPP_F32 2
#define RANLUXPP_INT 3
#define RANLUXPP_BYTES 4

/* Passes over `distance` numbers of one of the four types, in logarithmic time. */
int ranluxpp_skip(ranluxpp_rng *rng, int number_type, uint64_t distance);

/* The same with a distance of `count` 64-bit words, the lowest first, under 2^576. */
int ranluxpp_skip_wide(ranluxpp_rng *rng, int number_type, const uint64_t *distance, size_t count);

/* ---- Looking at generators ---- */

typedef struct ranluxpp_info {
    /* Both names last as long as the library is loaded. */
    const char *engine;
    const char *kernel;
    /* As ranluxpp_new() takes it. */
    int luxury;
    /* 24, 32, 48 or 64. */
    int int_bits;
} ranluxpp_info;

int ranluxpp_get_info(const ranluxpp_rng *rng, ranluxpp_info *info);

/* Whether both are the same engine at the same position. */
int ranluxpp_equal(const ranluxpp_rng *first, const ranluxpp_rng *second, bool *equal);

/* Overrides the choice of the fastest kernel. The numbers stay the same.
 * A kernel that this processor lacks is an error. */
int ranluxpp_set_kernel(ranluxpp_rng *rng, const char *kernel, ranluxpp_error *error);

/* ---- Saved states ----
 * The formats are "ranluxpp" (this library's checkpoint, for every engine),
 * "cernlib", "luscher-3.3", "luscher-3.4", "libstdc++", "libc++", "clhep" and
 * "gsl". In writing, a NULL format means "ranluxpp". In reading, `format` and
 * `engine` may be NULL wherever the content shows them. */

/* Replaces the file atomically: the old state or the new one is there, whole. */
int ranluxpp_save(const ranluxpp_rng *rng, const char *path, const char *format,
                  ranluxpp_error *error);

int ranluxpp_load(ranluxpp_rng **rng, const char *path, const char *format, const char *engine,
                  ranluxpp_error *error);

/* Writes the state's `*size` bytes to `buffer`, with no '\0' after them. If
 * they do not fit, it sets only `*size` and returns RANLUXPP_ERROR_CAPACITY. */
int ranluxpp_encode(const ranluxpp_rng *rng, void *buffer, size_t capacity, size_t *size,
                    const char *format, ranluxpp_error *error);

int ranluxpp_decode(ranluxpp_rng **rng, const void *state, size_t size, const char *format,
                    const char *engine, ranluxpp_error *error);

/* ---- Compact generators ----
 * <ranluxpp/compact.h> defines this struct of 80 bytes and draws from it, on a
 * CPU or a GPU. It holds "ranluxpp" or "root-ranluxpp" at the default luxury,
 * and these functions refuse any other engine. */

struct ranluxpp_compact;

/* Starts `count` generators on the streams of ranluxpp_descendant(), far faster
 * than one by one. `keys` holds the first child's keys, then the second's, and so
 * on. An error names the row, and then no generator has changed. */
int ranluxpp_compact_descendants(struct ranluxpp_compact *children, size_t count,
                                 const ranluxpp_rng *parent, const uint64_t *keys,
                                 size_t keys_per_child, ranluxpp_error *error);

/* The same for the `count` keys from `first_key` on, at one multiplication each. */
int ranluxpp_compact_children(struct ranluxpp_compact *children, size_t count,
                              const ranluxpp_rng *parent, uint64_t first_key,
                              ranluxpp_error *error);

/* Draws `each` numbers from every one of `count` generators. The numbers of the
 * first generator come first. A uniform float is the top 24 bits of a double. */
int ranluxpp_compact_fill_variates(struct ranluxpp_compact *compacts, size_t count,
                                   const ranluxpp_distribution *distribution, int number_type,
                                   void *numbers, size_t each, ranluxpp_error *error);

/* The same for RANLUXPP_F64, RANLUXPP_NORMAL and their like. */
int ranluxpp_compact_fill_each(struct ranluxpp_compact *compacts, size_t count, int number_type,
                               void *numbers, size_t each, ranluxpp_error *error);

/* Makes `compact` give the doubles that `rng` would give next. It is an error
 * if `rng` began a block of another type of number while doubles were left. */
int ranluxpp_compact_from_rng(struct ranluxpp_compact *compact, const ranluxpp_rng *rng,
                              ranluxpp_error *error);

/* Makes a generator at the position of `compact`, for example to save it. Its
 * seed is unknown, so its keyed children derive from a hash of that position. */
int ranluxpp_compact_to_rng(ranluxpp_rng **rng, const struct ranluxpp_compact *compact,
                            ranluxpp_error *error);

/* ---- For languages that copy objects byte by byte, as in the Fortran module ----
 * A flat generator is a ranluxpp_rng in ranluxpp_flat_size() bytes of the
 * caller's, aligned as malloc() aligns. Every function but ranluxpp_free() takes
 * it. It holds no pointers, so memcpy() clones it. Its bytes mean something only
 * to the process that stored them: for a file or a message, use a saved state. */

size_t ranluxpp_flat_size(void);

/* Both copy the generator, in one direction each. */
int ranluxpp_flat_store(void *flat, const ranluxpp_rng *rng);
int ranluxpp_flat_load(ranluxpp_rng **rng, const void *flat);

/* Stores what ranluxpp_descendant() would make, and allocates nothing. */
int ranluxpp_flat_descendant(void *flat, const ranluxpp_rng *parent, const uint64_t *keys,
                             size_t count, ranluxpp_error *error);

/* Draws `count` numbers of one of the types from RANLUXPP_F64 to RANLUXPP_EXPONENTIAL_F32. */
int ranluxpp_flat_fill(void *flat, int number_type, void *numbers, size_t count);

#include "ranluxpp/detail/library.h"
#include "ranluxpp/detail/draws.h"

#ifdef __cplusplus
}
#endif

#endif
