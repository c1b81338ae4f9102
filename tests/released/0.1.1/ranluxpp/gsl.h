/* ranluxpp's engines as generator types of the GNU Scientific Library, for C and C++.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 *     gsl_rng *rng = gsl_rng_alloc(ranluxpp_gsl_ranlxd2);
 *
 * ranluxpp_gsl_ranlux, _ranlux389, _ranlxs0, _ranlxs1, _ranlxs2, _ranlxd1 and _ranlxd2 give the
 * numbers of GSL's types of those names. ranluxpp_gsl_ranluxpp gives the paper's doubles, and
 * their top 32 bits as integers. Errors go to GSL's error handler.
 *
 * Names with "detail" in them are not part of the interface.
 */
#ifndef RANLUXPP_GSL_H
#define RANLUXPP_GSL_H

#include <ranluxpp.h>

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <math.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whole blocks of 11, 12 or 24 numbers. The first batch is short, so that seeding is cheap. */
#define RANLUXPP_GSL_DETAIL_FIRST_BATCH 264
#define RANLUXPP_GSL_DETAIL_BATCH 4224

/* GSL copies this byte by byte, to memory and to files, so its layout never changes. It holds no
 * generator, only a start and the count of numbers made since, so a file loads on any processor
 * and in any later version. Each batch costs a seeding and a skip. */
typedef struct ranluxpp_gsl_detail_state {
    uint32_t next;
    uint32_t end;
    uint64_t made;
    uint64_t seed;
    /* If the size is 0, `start` is the name of the engine to seed. Otherwise it is a checkpoint. */
    uint64_t checkpoint_size;
    char start[2016];
    double numbers[RANLUXPP_GSL_DETAIL_BATCH];
} ranluxpp_gsl_detail_state;

static inline int ranluxpp_gsl_detail_report(int status, const char *message) {
    GSL_ERROR(message, status == RANLUXPP_ERROR_MEMORY ? GSL_ENOMEM : GSL_EINVAL);
}

/* Draws the next batch from `rng`, which is at the start, and frees it. */
static inline int ranluxpp_gsl_detail_draw(ranluxpp_gsl_detail_state *state, ranluxpp_rng *rng) {
    uint32_t count = state->made ? RANLUXPP_GSL_DETAIL_BATCH : RANLUXPP_GSL_DETAIL_FIRST_BATCH;
    int status = ranluxpp_skip(rng, RANLUXPP_F64, state->made);
    if (status == RANLUXPP_OK) status = ranluxpp_fill_f64(rng, state->numbers, count);
    ranluxpp_free(rng);
    if (status != RANLUXPP_OK) return ranluxpp_gsl_detail_report(status, ranluxpp_strerror(status));
    state->next = 0;
    state->end = count;
    state->made += count;
    return GSL_SUCCESS;
}

/* Not inlined, so that the draws which never reach it need no stack frame. */
__attribute__((noinline)) static double
ranluxpp_gsl_detail_refill(ranluxpp_gsl_detail_state *state) {
    ranluxpp_rng *rng = NULL;
    ranluxpp_error error = {"the generator's state is damaged"};
    int status = RANLUXPP_ERROR_STATE;
    if (state->checkpoint_size == 0 && state->start[sizeof state->start - 1] == '\0') {
        status = ranluxpp_new(&rng, state->start, state->seed, RANLUXPP_DEFAULT_LUXURY, &error);
    } else if (state->checkpoint_size <= sizeof state->start) {
        status = ranluxpp_decode(&rng, state->start, (size_t)state->checkpoint_size, "ranluxpp",
                                 NULL, &error);
    }
    status = status == RANLUXPP_OK ? ranluxpp_gsl_detail_draw(state, rng)
                                   : ranluxpp_gsl_detail_report(status, error.message);
    return status == GSL_SUCCESS ? state->numbers[state->next++] : (double)NAN;
}

/* A seed that is refused is stored all the same. So every draw reports it again and returns NaN,
 * and a program that has turned GSL's error handler off cannot go on with the stream before. */
static inline void ranluxpp_gsl_detail_set(void *opaque, const char *engine, unsigned long seed) {
    ranluxpp_gsl_detail_state *state = (ranluxpp_gsl_detail_state *)opaque;
    memset(state, 0, offsetof(ranluxpp_gsl_detail_state, numbers));
    memcpy(state->start, engine, strlen(engine));
    /* GSL's own types move the seed to a `long`, whose sign matters where it has 32 bits. */
    state->seed = strncmp(engine, "gsl-", 4) == 0 ? (uint64_t)(long)seed : seed;
    ranluxpp_gsl_detail_refill(state);
    state->next = 0;
}

static inline double ranluxpp_gsl_detail_get_double(void *opaque) {
    ranluxpp_gsl_detail_state *state = (ranluxpp_gsl_detail_state *)opaque;
    bool ready = state->next < state->end && state->next < RANLUXPP_GSL_DETAIL_BATCH;
    return ready ? state->numbers[state->next++] : ranluxpp_gsl_detail_refill(state);
}

static inline unsigned long ranluxpp_gsl_detail_scaled(void *state, double range) {
    double number = ranluxpp_gsl_detail_get_double(state);
    return number >= 0 && number < 1 ? (unsigned long)(int64_t)(number * range) : 0;
}

static inline unsigned long ranluxpp_gsl_detail_get24(void *state) {
    return ranluxpp_gsl_detail_scaled(state, 16777216.0);
}

static inline unsigned long ranluxpp_gsl_detail_get32(void *state) {
    return ranluxpp_gsl_detail_scaled(state, 4294967296.0);
}

/* gsl_rng_memcpy compares types by address, so a program must have one of each however many of
 * its files include this one. Weak definitions see to that, and libranluxpp needs no GSL. */
#define RANLUXPP_GSL_DETAIL_TYPE(type, engine, bits)                                               \
    static void ranluxpp_gsl_detail_set_##type(void *state, unsigned long seed) {                  \
        ranluxpp_gsl_detail_set(state, engine, seed);                                              \
    }                                                                                              \
    extern __attribute__((weak, visibility("default")))                                            \
    const gsl_rng_type ranluxpp_gsl_detail_##type;                                                 \
    const gsl_rng_type ranluxpp_gsl_detail_##type = {engine,                                       \
                                                     0xffffffffUL >> (32 - bits),                  \
                                                     0,                                            \
                                                     sizeof(ranluxpp_gsl_detail_state),            \
                                                     ranluxpp_gsl_detail_set_##type,               \
                                                     ranluxpp_gsl_detail_get##bits,                \
                                                     ranluxpp_gsl_detail_get_double};              \
    __attribute__((unused)) static const gsl_rng_type *const ranluxpp_gsl_##type =                 \
        &ranluxpp_gsl_detail_##type

RANLUXPP_GSL_DETAIL_TYPE(ranluxpp, "ranluxpp", 32);
RANLUXPP_GSL_DETAIL_TYPE(ranlux, "gsl-ranlux", 24);
RANLUXPP_GSL_DETAIL_TYPE(ranlux389, "gsl-ranlux389", 24);
RANLUXPP_GSL_DETAIL_TYPE(ranlxs0, "gsl-ranlxs0", 24);
RANLUXPP_GSL_DETAIL_TYPE(ranlxs1, "gsl-ranlxs1", 24);
RANLUXPP_GSL_DETAIL_TYPE(ranlxs2, "gsl-ranlxs2", 24);
RANLUXPP_GSL_DETAIL_TYPE(ranlxd1, "gsl-ranlxd1", 32);
RANLUXPP_GSL_DETAIL_TYPE(ranlxd2, "gsl-ranlxd2", 32);

/* Makes `target`, which has one of the types above, continue from where `source` is: a keyed
 * stream, say, or a state that GSL's own type wrote. Both must be the same engine. Returns
 * GSL_SUCCESS or GSL's error code. */
static inline int ranluxpp_gsl_assign(gsl_rng *target, const ranluxpp_rng *source) {
    ranluxpp_gsl_detail_state *state;
    ranluxpp_error error;
    ranluxpp_info info;
    size_t size;
    int status;
    if (!target || ranluxpp_get_info(source, &info) != RANLUXPP_OK) {
        GSL_ERROR("a generator is null", GSL_EFAULT);
    }
    if (target->type->size != sizeof(ranluxpp_gsl_detail_state) ||
        strcmp(target->type->name, info.engine) != 0) {
        GSL_ERROR("the target's type is not ranluxpp's for the source's engine", GSL_EINVAL);
    }
    state = (ranluxpp_gsl_detail_state *)target->state;
    status = ranluxpp_encode(source, state->start, sizeof state->start, &size, NULL, &error);
    if (status != RANLUXPP_OK) return ranluxpp_gsl_detail_report(status, error.message);
    state->checkpoint_size = size;
    state->next = state->end = 0;
    state->made = 0;
    return GSL_SUCCESS;
}

#ifdef __cplusplus
}
#endif

#endif
