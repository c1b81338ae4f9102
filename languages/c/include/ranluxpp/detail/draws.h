/* The inline draws that ranluxpp.h declares, and includes this file for.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * In each of them both branches end in the same store, though one changes nothing. That lets a
 * compiler carry the index through the caller's loop in a register, rather than reload it.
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

#define RANLUXPP_DETAIL_DOUBLES 384

static inline ranluxpp_detail_rng *ranluxpp_detail_fields(ranluxpp_rng *rng) {
    return (ranluxpp_detail_rng *)(void *)rng;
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
    ranluxpp_detail_rng *const own = ranluxpp_detail_fields(rng);
    ranluxpp_detail_index next = own->next_double;
    double number;
    if (RANLUXPP_DETAIL_LIKELY(next < RANLUXPP_DETAIL_DOUBLES)) {
        number = own->buffer.doubles[next++];
    } else {
        number = ranluxpp_detail_draw_f64(rng);
        next = own->next_double;
    }
    own->next_double = next;
    return number;
}

static inline float ranluxpp_draw_f32(ranluxpp_rng *rng) {
    ranluxpp_detail_rng *const own = ranluxpp_detail_fields(rng);
    ranluxpp_detail_index next = own->next_float;
    float number;
    if (RANLUXPP_DETAIL_LIKELY(next < own->end_float)) {
        number = own->buffer.floats[next++];
    } else if (RANLUXPP_DETAIL_LIKELY(own->float_mask && own->next_double < RANLUXPP_DETAIL_DOUBLES)) {
        const int64_t bits = (int64_t)(own->buffer.doubles[own->next_double++] * 4503599627370496.0);
        number = (float)(bits & own->float_mask) / 4503599627370496.0f;
    } else {
        number = ranluxpp_detail_draw_f32(rng);
        next = own->next_float;
    }
    own->next_float = next;
    return number;
}

static inline uint64_t ranluxpp_draw_int(ranluxpp_rng *rng) {
    ranluxpp_detail_rng *const own = ranluxpp_detail_fields(rng);
    ranluxpp_detail_index next = own->next_byte;
    uint64_t number;
    if (RANLUXPP_DETAIL_LIKELY(next + 8 <= own->end_byte)) {
        number = ranluxpp_detail_eight_bytes(own->buffer.bytes + next);
        next += 8;
    } else if (RANLUXPP_DETAIL_LIKELY(own->float_mask && own->next_double < RANLUXPP_DETAIL_DOUBLES)) {
        number = (uint64_t)(int64_t)(own->buffer.doubles[own->next_double++] * own->int_scale);
    } else {
        number = ranluxpp_detail_draw_int(rng);
        next = own->next_byte;
    }
    own->next_byte = next;
    return number;
}

static inline uint32_t ranluxpp_draw_u32(ranluxpp_rng *rng) {
    ranluxpp_detail_rng *const own = ranluxpp_detail_fields(rng);
    ranluxpp_detail_index next = own->next_byte;
    uint32_t number;
    if (RANLUXPP_DETAIL_LIKELY(next + 4 <= own->end_byte)) {
        number = ranluxpp_detail_four_bytes(own->buffer.bytes + next);
        next += 4;
    } else {
        number = ranluxpp_detail_draw_u32(rng);
        next = own->next_byte;
    }
    own->next_byte = next;
    return number;
}

static inline uint64_t ranluxpp_draw_u64(ranluxpp_rng *rng) {
    ranluxpp_detail_rng *const own = ranluxpp_detail_fields(rng);
    ranluxpp_detail_index next = own->next_byte;
    uint64_t number;
    if (RANLUXPP_DETAIL_LIKELY(next + 8 <= own->end_byte)) {
        number = ranluxpp_detail_eight_bytes(own->buffer.bytes + next);
        next += 8;
    } else {
        number = ranluxpp_detail_draw_u64(rng);
        next = own->next_byte;
    }
    own->next_byte = next;
    return number;
}

#if defined(__clang__) && defined(__cplusplus)
#pragma clang diagnostic pop
#endif

#endif
