/* The legacy library in one program with libranluxpp. */
#include <pthread.h>
#include <ranluxpp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "entry_points.h"

#define CHECK(condition) check(condition, #condition, __LINE__)

static void check(bool holds, const char *condition, int line) {
    if (holds) return;
    fprintf(stderr, "line %d: not so: %s\n", line, condition);
    exit(1);
}

enum { COUNT = 300, THREADS = 3, CALLS = 20000 };

static void accepts_layout(const char *format, int size) {
    ranluxpp_rng *rng;
    char text[4096] = {0}, *rest = text;
    size_t length;
    CHECK(ranluxpp_new(&rng, "ranlxd", 4711, 2, NULL) == RANLUXPP_OK);
    CHECK(ranluxpp_skip(rng, RANLUXPP_F64, 77) == RANLUXPP_OK);
    CHECK(ranluxpp_encode(rng, text, sizeof text - 1, &length, format, NULL) == RANLUXPP_OK);

    /* Of the exact size, so that AddressSanitizer would see it copied past its end. */
    int *state = malloc((size_t)size * sizeof *state);
    for (int i = 0; i < size; i++) state[i] = (int)strtol(rest, &rest, 10);
    CHECK(state[0] == size);
    rlxd_reset(state);

    double old[COUNT], new[COUNT];
    ranlxd(old, COUNT);
    CHECK(ranluxpp_fill_f64(rng, new, COUNT) == RANLUXPP_OK);
    CHECK(memcmp(old, new, sizeof old) == 0);
    free(state);
    ranluxpp_free(rng);
}

/* The sum is exact, so it does not depend on which thread gets which number. */
static void *add_draws(void *sum) {
    for (int i = 0; i < CALLS; i++) {
        float numbers[2] = {0, 0};
        ranlxs(numbers, 1 + i % 2);
        *(double *)sum += (double)numbers[0] + numbers[1];
    }
    return NULL;
}

static void threads_share_one_stream(void) {
    pthread_t threads[THREADS];
    double sums[THREADS] = {0}, together = 0, in_turn = 0;
    rlxs_init(0, 5);
    for (int i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], NULL, add_draws, &sums[i]) == 0);
    for (int i = 0; i < THREADS; i++) {
        CHECK(pthread_join(threads[i], NULL) == 0);
        together += sums[i];
    }
    rlxs_init(0, 5);
    for (int i = 0; i < THREADS; i++) add_draws(&in_turn);
    CHECK(together == in_turn);
}

int main(void) {
    accepts_layout("luscher-3.3", 105);
    accepts_layout("luscher-3.4", 104);
    threads_share_one_stream();
    return 0;
}
