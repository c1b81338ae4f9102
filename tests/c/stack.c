/* No call needs more than 32 KB of stack, with any engine or kernel. A thread runs each call on a
 * stack that is filled with one byte, and the bytes that changed show how deep the call went. An
 * argument makes the program print each call's deepest use. */
#define _POSIX_C_SOURCE 200809L

#include <ranluxpp.h>
#include <ranluxpp/compact.h>
#include <ranluxpp/detail/drop_in.h>

#include <pthread.h>
#include <string.h>

#include "check.h"
#include "kernels.h"

enum { LIMIT = 32 << 10, STACK_SIZE = 256 << 10, FILLER = 0xa5, COUNT = 3000 };

static const char *engine, *kernel, *format;
static ranluxpp_rng *rng, *other;
static ranluxpp_detail_drop_in drop_in;
static ranluxpp_error error;
static double doubles[COUNT];
static float floats[COUNT];
static uint64_t integers[COUNT];
static int64_t counts[COUNT];
static ranluxpp_compact compacts[COUNT];
static const ranluxpp_distribution gamma_law = {.kind = RANLUXPP_DISTRIBUTION_GAMMA, .parameter = 0.5};
static uint32_t words[24] = {1, 2, 3};
static char state[8192];
static size_t size;
static void *flat;
static bool equal;

static int set_kernel(void) {
    CHECK_OK(ranluxpp_set_kernel(rng, kernel, &error));
    return RANLUXPP_OK;
}

static int single_draws(void) {
    for (int i = 0; i < COUNT; ++i) doubles[i] = ranluxpp_draw_f64(rng);
    for (int i = 0; i < COUNT; ++i) {
        floats[i] = ranluxpp_draw_f32(rng);
        integers[i] = ranluxpp_draw_int(rng) + ranluxpp_draw_u32(rng) + ranluxpp_draw_u64(rng);
    }
    return ranluxpp_next_f64(rng, doubles);
}

static int drop_in_draws(void) {
    ranluxpp_detail_drop_in_seed(&drop_in, 3, 1);
    for (int i = 0; i < 500; ++i) ranluxpp_detail_drop_in_next_block(&drop_in, 3);
    return RANLUXPP_OK;
}

static int drop_in_moves_on(void) {
    ranluxpp_detail_drop_in_next_block(&drop_in, 3);
    ranluxpp_detail_drop_in_update(rng, &drop_in, 3);
    return RANLUXPP_OK;
}

/* In this order, each finds what it needs. Some fail for some engines, which also takes stack. */
#define CALLS(X)                                                                                   \
    X(ranluxpp_new(&rng, engine, 1, RANLUXPP_DEFAULT_LUXURY, &error))                              \
    X(set_kernel())                                                                                \
    X(ranluxpp_new_seed_sequence(&other, engine, words, 24, &error))                               \
    X(ranluxpp_new_clhep_seeds(&other, engine, words, 3, RANLUXPP_DEFAULT_LUXURY, &error))         \
    X(ranluxpp_fill_f64(rng, doubles, COUNT))                                                      \
    X(ranluxpp_fill_normal(rng, doubles, COUNT))                                                   \
    X(ranluxpp_fill_exponential_f32(rng, floats, COUNT))                                           \
    X(ranluxpp_fill_in_range_u64(rng, integers, COUNT, 1, 6, &error))                              \
    X(ranluxpp_fill_poisson(rng, counts, COUNT, 30.5, &error))                                     \
    X(ranluxpp_fill_binomial(rng, counts, COUNT, 100, 0.3, &error))                                \
    X(ranluxpp_fill_variates(rng, &gamma_law, RANLUXPP_F32, floats, COUNT, &error))                \
    X(ranluxpp_compact_descendants(compacts, COUNT, rng, integers, 1, &error))                     \
    X(ranluxpp_fill_f32(rng, floats, COUNT))                                                       \
    X(ranluxpp_fill_int(rng, integers, COUNT))                                                     \
    X(ranluxpp_fill_bytes(rng, integers, sizeof integers))                                         \
    X(ranluxpp_skip(rng, RANLUXPP_F64, UINT64_MAX))                                                \
    X(single_draws())                                                                              \
    X(ranluxpp_clone(&other, rng))                                                                 \
    X(ranluxpp_equal(rng, rng, &equal))                                                            \
    X(ranluxpp_descendant(&other, rng, integers, 2, &error))                                       \
    X(ranluxpp_descendant(&other, rng, integers, 1, NULL) || ranluxpp_next_sibling(other, NULL))   \
    X(ranluxpp_hashed_child(&other, rng, "label", 5, &error))                                      \
    X(ranluxpp_encode(rng, state, sizeof state, &size, format, &error))                            \
    X(ranluxpp_decode(&other, state, size, NULL, NULL, &error))                                    \
    X(ranluxpp_save(rng, "stack.state", format, &error))                                           \
    X(ranluxpp_load(&other, "stack.state", format, engine, &error))                                \
    X(ranluxpp_flat_store(flat, rng))                                                              \
    X(ranluxpp_flat_fill(flat, RANLUXPP_F64, doubles, COUNT))                                      \
    X(ranluxpp_flat_load(&other, flat))                                                            \
    X(drop_in_draws())                                                                             \
    X(ranluxpp_detail_drop_in_assign(&drop_in, 3, rng, &error))                                    \
    X((ranluxpp_free(rng), ranluxpp_detail_drop_in_to_rng(&rng, &drop_in, 3)))                       \
    X(drop_in_moves_on())                                                                          \
    X(ranluxpp_save(rng, "stack.state", "libstdc++", &error))                                      \
    X(ranluxpp_equal(rng, rng, &equal))                                                            \
    X(ranluxpp_skip(rng, RANLUXPP_INT, UINT64_MAX))

#define NAME(call) #call,
static const char *const names[] = {CALLS(NAME)};
enum { CALL_COUNT = sizeof names / sizeof *names };

static size_t which, deepest[CALL_COUNT];
static int successes[CALL_COUNT];
static uintptr_t top;

static void *make_call(void *unused) {
    size_t index = 0;
    top = (uintptr_t)&index;
#define MAKE(call)                                                                                 \
    if (index++ == which) successes[which] += (call) == RANLUXPP_OK;
    CALLS(MAKE)
    return unused;
}

static void measure_calls(unsigned char *stack) {
    for (which = 0; which < CALL_COUNT; ++which) {
        pthread_attr_t attributes;
        pthread_t thread;
        size_t untouched = 0, used;
        memset(stack, FILLER, STACK_SIZE);
        CHECK(pthread_attr_init(&attributes) == 0);
        CHECK(pthread_attr_setstack(&attributes, stack, STACK_SIZE) == 0);
        CHECK(pthread_create(&thread, &attributes, make_call, NULL) == 0);
        CHECK(pthread_join(thread, NULL) == 0 && pthread_attr_destroy(&attributes) == 0);
        while (stack[untouched] == FILLER) ++untouched;
        used = top - (uintptr_t)(stack + untouched);
        if (used > deepest[which]) deepest[which] = used;
        if (used > LIMIT)
            printf("%s, %s, %s: %zu in %s\n", engine, kernel, format, used, names[which]);
        ranluxpp_free(other);
        other = NULL;
    }
    ranluxpp_free(rng);
}

int main(int argc, char **argv) {
    static const char *const formats[][2] = {
        {"james", "cernlib"},          {"ranlxd", "luscher-3.4"},  {"ranlxs", "luscher-3.3"},
        {"std-ranlux48", "libstdc++"}, {"std-ranlux24", "libc++"}, {"clhep-ranlux", "clhep"},
        {"clhep-ranluxpp", "clhep"},   {"gsl-ranlux", "gsl"},      {"gsl-ranlxs0", "gsl"},
        {"gsl-ranlxd2", "gsl"}};
    void *stack;
    bool within_limit = true;
    (void)argv;
    CHECK(posix_memalign(&stack, 1 << 16, STACK_SIZE) == 0 &&
          (flat = malloc(ranluxpp_flat_size())));

    for (size_t k = 0; k < KERNEL_COUNT; ++k) {
        if (!kernel_runs(kernel = kernel_names[k])) continue;
        format = "ranluxpp";
        for (size_t i = 0; (engine = ranluxpp_engine_name(i)); ++i) measure_calls(stack);
        for (size_t i = 0; i < sizeof formats / sizeof *formats; ++i) {
            engine = formats[i][0], format = formats[i][1];
            measure_calls(stack);
        }
    }
    for (which = 0; which < CALL_COUNT; ++which) {
        if (argc > 1) printf("%6zu %s\n", deepest[which], names[which]);
        CHECK(successes[which] > 0);
        within_limit = within_limit && deepest[which] <= LIMIT;
    }
    CHECK(within_limit);
    free(flat);
    free(stack);
    return 0;
}
