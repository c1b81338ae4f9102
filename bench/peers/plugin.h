/* The interface between the benchmark and a shared library of peers.
 * bench/README.md defines each kind of work. */
#ifndef RANLUXPP_BENCH_PLUGIN_H
#define RANLUXPP_BENCH_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The numbers in one array of the fill-* and sum-arrays-* works. */
#define BENCH_ARRAY_LENGTH 2112

/* One generator doing one kind of work. The loop is inside `run`, so the peer's
 * own compiler optimises it and no call across this interface is timed. */
struct bench_case {
    const char *generator; /* as the benchmark's comparisons name it */
    const char *work;      /* "fill-f64", "seed", ... */
    const char *build;     /* version, compiler and flags, for the record */
    void *context;
    /* Puts the generator at the start of the stream of seed 1. Not timed. */
    void (*start)(void *context);
    /* Does the work `repeats` times, and returns the digest of the results. */
    uint64_t (*run)(void *context, uint64_t repeats);
};

/* The plug-in's one export. What it returns lives as long as the library. */
__attribute__((visibility("default")))
const struct bench_case *ranluxpp_bench_cases(size_t *count);

#ifdef __cplusplus
}
#endif

#endif
