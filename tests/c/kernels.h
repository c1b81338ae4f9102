/* The kernels, for tests that run on each of them. */
#ifndef KERNELS_H
#define KERNELS_H

#include <ranluxpp.h>

#include <string.h>

#include "check.h"

static const char *const kernel_names[] = {"portable", "mulx",        "mulx-adx", "avx2",
                                           "avx512",   "avx512-ifma", "neon"};
enum { KERNEL_COUNT = sizeof kernel_names / sizeof *kernel_names };

/* Whether this processor can run the kernel. If it cannot, the test's output says so. */
static inline bool kernel_runs(const char *kernel) {
    ranluxpp_rng *rng;
    ranluxpp_error error;
    size_t commas = 0;
    bool runs;
    CHECK_OK(ranluxpp_new(&rng, "ranluxpp", 1, RANLUXPP_DEFAULT_LUXURY, NULL));

    /* This refusal lists the library's kernels, so one that is missing above is noticed. */
    CHECK(ranluxpp_set_kernel(rng, "none", &error) != RANLUXPP_OK);
    for (const char *c = error.message; *c; ++c) commas += *c == ',';
    CHECK(commas + 1 == KERNEL_COUNT);

    runs = ranluxpp_set_kernel(rng, kernel, &error) == RANLUXPP_OK;
    ranluxpp_free(rng);
    if (!runs) {
        CHECK(strstr(error.message, "this CPU cannot run"));
        printf("SKIPPED: this CPU cannot run the kernel %s\n", kernel);
    }
    return runs;
}

#endif
