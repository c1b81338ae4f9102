/* The smallest plug-in: a 64-bit LCG that fills arrays of doubles. */
#include "plugin.h"

#include <string.h>

#ifndef NAME
#define NAME "my LCG"
#endif

static uint64_t state;
static double array[BENCH_ARRAY_LENGTH];

static void start(void *context) { *(uint64_t *)context = 1; }

static uint64_t run(void *context, uint64_t repeats) {
    uint64_t x = *(uint64_t *)context, digest = 0, last;
    while (repeats--) {
        for (int i = 0; i < BENCH_ARRAY_LENGTH; ++i) {
            x = x * 6364136223846793005u + 1;
            array[i] = (double)(x >> 11) * 0x1p-53;
        }
        __asm__ volatile("" : : "r"(array) : "memory"); /* every number is stored */
        memcpy(&last, &array[BENCH_ARRAY_LENGTH - 1], sizeof last);
        digest ^= last;
    }
    *(uint64_t *)context = x;
    return digest;
}

const struct bench_case *ranluxpp_bench_cases(size_t *count) {
    static const struct bench_case cases[] = {{NAME, "fill-f64", "cc -O2", &state, start, run}};
    *count = sizeof cases / sizeof cases[0];
    return cases;
}
