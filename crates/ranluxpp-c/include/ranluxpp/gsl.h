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

/* GSL copies this byte by byte, to memory and to files, so its layout never changes. It keeps a
 * checkpoint rather than a generator, so that a file loads on any processor and in any later
 * version. The checkpoint is the position after numbers[end - 1]. */
typedef struct ranluxpp_gsl_detail_state {
    uint32_t next;
    uint32_t end;
    uint64_t checkpoint_size;
    char checkpoint[2032];
    double numbers[RANLUXPP_GSL_DETAIL_BATCH];
} ranluxpp_gsl_detail_state;

/* Draws a batch from `rng` into the state, and frees `rng`. If `status`, from the call that made
 * `rng`, is an error, it only reports that. */
static inline int ranluxpp_gsl_detail_store(void *opaque, ranluxpp_rng *rng, uint32_t count,
                                            int status, ranluxpp_error *error) {
    ranluxpp_gsl_detail_state *state = (ranluxpp_gsl_detail_state *)opaque;
    size_t size = 0;
    if (status == RANLUXPP_OK) {
        error->message[0] = '\0';
        status = ranluxpp_fill_f64(rng, state->numbers, count);
    }
    if (status == RANLUXPP_OK) {
        status = ranluxpp_encode(rng, state->checkpoint, sizeof state->checkpoint, &size, NULL,
                                 error);
    }
    ranluxpp_free(rng);
    if (status != RANLUXPP_OK) {
        GSL_ERROR(error->message[0] ? error->message : ranluxpp_strerror(status),
                  status == RANLUXPP_ERROR_MEMORY ? GSL_ENOMEM : GSL_EINVAL);
    }
    state->next = 0;
    state->end = count;
    state->checkpoint_size = size;
    return GSL_SUCCESS;
}

/* Not inlined, so that the draws which never reach it need no stack frame. */
__attribute__((noinline)) static double ranluxpp_gsl_detail_refill(ranluxpp_gsl_detail_state *state) {
    ranluxpp_rng *rng = NULL;
    ranluxpp_error error;
    size_t size = state->checkpoint_size <= sizeof state->checkpoint ? state->checkpoint_size : 0;
    int status = ranluxpp_decode(&rng, state->checkpoint, size, "ranluxpp", NULL, &error);
    status = ranluxpp_gsl_detail_store(state, rng, RANLUXPP_GSL_DETAIL_BATCH, status, &error);
    return status == GSL_SUCCESS ? state->numbers[state->next++] : (double)NAN;
}

static inline void ranluxpp_gsl_detail_set(void *state, const char *engine, unsigned long seed) {
    ranluxpp_rng *rng = NULL;
    ranluxpp_error error;
    int status = ranluxpp_new(&rng, engine, seed, RANLUXPP_DEFAULT_LUXURY, &error);
    ranluxpp_gsl_detail_store(state, rng, RANLUXPP_GSL_DETAIL_FIRST_BATCH, status, &error);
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
    ranluxpp_rng *copy = NULL;
    ranluxpp_error error;
    ranluxpp_info info;
    int status;
    if (!target || ranluxpp_get_info(source, &info) != RANLUXPP_OK) {
        GSL_ERROR("a generator is null", GSL_EFAULT);
    }
    if (target->type->size != sizeof(ranluxpp_gsl_detail_state) ||
        strcmp(target->type->name, info.engine) != 0) {
        GSL_ERROR("the target's type is not ranluxpp's for the source's engine", GSL_EINVAL);
    }
    error.message[0] = '\0';
    status = ranluxpp_clone(&copy, source);
    return ranluxpp_gsl_detail_store(target->state, copy, RANLUXPP_GSL_DETAIL_FIRST_BATCH, status,
                                     &error);
}

#ifdef __cplusplus
}
#endif

#endif
