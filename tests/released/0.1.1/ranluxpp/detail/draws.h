/* The inline draws that ranluxpp.h declares, and includes this file for.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * In each of them both branches end in the same store, though one changes nothing. That lets a
 * compiler carry the pointer through the caller's loop in a register, rather than reload it.
 */
#ifndef RANLUXPP_DETAIL_DRAWS_H
#define RANLUXPP_DETAIL_DRAWS_H

#ifdef __GNUC__
#define RANLUXPP_DETAIL_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define RANLUXPP_DETAIL_LIKELY(condition) (condition)
#endif

/* C++ programs include this C code too. */
#if defined(__clang__) && defined(__cplusplus)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wold-style-cast"
#endif

static inline ranluxpp_detail_cursor *ranluxpp_detail_cursor_of(ranluxpp_rng *rng) {
    return (ranluxpp_detail_cursor *)(void *)rng;
}

/* Compilers make one load of this. */
static inline uint32_t ranluxpp_detail_four_bytes(const uint8_t *bytes) {
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 |
           (uint32_t)bytes[3] << 24;
}

static inline uint64_t ranluxpp_detail_eight_bytes(const uint8_t *bytes) {
    return ranluxpp_detail_four_bytes(bytes) | (uint64_t)ranluxpp_detail_four_bytes(bytes + 4)
                                                   << 32;
}

static inline double ranluxpp_draw_f64(ranluxpp_rng *rng) {
    ranluxpp_cursor *const at = &ranluxpp_detail_cursor_of(rng)->typed;
    const double *next = at->next_f64;
    double number;
    if (RANLUXPP_DETAIL_LIKELY(next != at->end_f64)) {
        number = *next++;
    } else {
        number = ranluxpp_detail_draw_f64(rng);
        next = at->next_f64;
    }
    at->next_f64 = next;
    return number;
}

static inline float ranluxpp_draw_f32(ranluxpp_rng *rng) {
    ranluxpp_detail_cursor *const at = ranluxpp_detail_cursor_of(rng);
    const float *next = at->typed.next_f32;
    float number;
    if (RANLUXPP_DETAIL_LIKELY(next != at->typed.end_f32)) {
        number = *next++;
    } else if (RANLUXPP_DETAIL_LIKELY(at->float_mask && at->typed.next_f64 != at->typed.end_f64)) {
        const int64_t bits = (int64_t)(*at->typed.next_f64++ * 4503599627370496.0);
        number = (float)(bits & at->float_mask) / 4503599627370496.0f;
    } else {
        number = ranluxpp_detail_draw_f32(rng);
        next = at->typed.next_f32;
    }
    at->typed.next_f32 = next;
    return number;
}

static inline uint64_t ranluxpp_draw_int(ranluxpp_rng *rng) {
    ranluxpp_detail_cursor *const at = ranluxpp_detail_cursor_of(rng);
    const uint8_t *next = at->next_byte;
    uint64_t number;
    if (RANLUXPP_DETAIL_LIKELY(at->end_byte - next >= 8)) {
        number = ranluxpp_detail_eight_bytes(next);
        next += 8;
    } else if (RANLUXPP_DETAIL_LIKELY(at->float_mask && at->typed.next_f64 != at->typed.end_f64)) {
        number = (uint64_t)(int64_t)(*at->typed.next_f64++ * at->int_scale);
    } else {
        number = ranluxpp_detail_draw_int(rng);
        next = at->next_byte;
    }
    at->next_byte = next;
    return number;
}

static inline uint32_t ranluxpp_draw_u32(ranluxpp_rng *rng) {
    ranluxpp_detail_cursor *const at = ranluxpp_detail_cursor_of(rng);
    const uint8_t *next = at->next_byte;
    uint32_t number;
    if (RANLUXPP_DETAIL_LIKELY(at->end_byte - next >= 4)) {
        number = ranluxpp_detail_four_bytes(next);
        next += 4;
    } else {
        number = ranluxpp_detail_draw_u32(rng);
        next = at->next_byte;
    }
    at->next_byte = next;
    return number;
}

static inline uint64_t ranluxpp_draw_u64(ranluxpp_rng *rng) {
    ranluxpp_detail_cursor *const at = ranluxpp_detail_cursor_of(rng);
    const uint8_t *next = at->next_byte;
    uint64_t number;
    if (RANLUXPP_DETAIL_LIKELY(at->end_byte - next >= 8)) {
        number = ranluxpp_detail_eight_bytes(next);
        next += 8;
    } else {
        number = ranluxpp_detail_draw_u64(rng);
        next = at->next_byte;
    }
    at->next_byte = next;
    return number;
}

#if defined(__clang__) && defined(__cplusplus)
#pragma clang diagnostic pop
#endif

#endif
