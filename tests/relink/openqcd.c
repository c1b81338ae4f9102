/* A user of openQCD 2.4's generators that knows nothing of this project. openqcd.expected is its
 * output with openQCD 2.4.2's own. */
#include <omp.h>
#include <stdint.h>
#include <stdio.h>

#include "openqcd.h"

enum { MOST_THREADS = 5, STATE = 2 + 102 * MOST_THREADS, LONGEST = 300 };

static uint64_t mix(uint64_t digest, uint64_t word) { return (digest ^ word) * 0x100000001b3u; }

static void show_state(int size, void (*get)(int *)) {
    int state[STATE];
    uint64_t digest = 0;
    get(state);
    for (int i = 0; i < size; i++) digest = mix(digest, (uint64_t)state[i]);
    printf(" state %d %016llx", size, (unsigned long long)digest);
}

/* Thread k draws (k + 1) * count numbers from each generator, in arrays of 1, 2, 3, ... */
static void draw(int threads, int count) {
    uint64_t digests[MOST_THREADS] = {0}, digest = 0;
#pragma omp parallel num_threads(threads)
    {
        const int k = omp_get_thread_num();
        float singles[LONGEST];
        double doubles[LONGEST];
        for (int n = 1, left = (k + 1) * count; left > 0; left -= n, n = n % LONGEST + 1) {
            if (n > left) n = left;
            ranlxs(singles, n);
            ranlxd(doubles, n);
            for (int i = 0; i < n; i++) {
                digests[k] = mix(digests[k], (uint64_t)(singles[i] * 0x1p24));
                digests[k] = mix(digests[k], (uint64_t)(doubles[i] * 0x1p48));
            }
        }
    }
    for (int k = 0; k < threads; k++) digest = mix(digest, digests[k]);
    printf("digest %016llx", (unsigned long long)digest);
    show_state(rlxs_size(), rlxs_get);
    show_state(rlxd_size(), rlxd_get);
    putchar('\n');
}

int main(void) {
    /* The arguments of a linear congruential generator, with levels and seeds out of range too. */
    uint32_t random = 1;
#define NEXT(range) (int)((random = random * 1664525u + 1013904223u) / 256 % (range))
    for (int round = 0; round < 12; round++) {
        const int threads = 1 + NEXT(MOST_THREADS), level = NEXT(5) - 1;
        const int seed = 100 * NEXT(1 << 23) - 100000001, shift = NEXT(1 << 24);
        int single_state[STATE], double_state[STATE];
        printf("# %d threads, level %d, seed %d, shift %d\n", threads, level, seed, shift);
        rlxs_init(threads, level, seed, shift);
        rlxd_init(threads, level, seed, shift);
        draw(threads, round % 3 == 0 ? 48 * round : NEXT(20000));
        rlxs_get(single_state);
        rlxd_get(double_state);

        rlxs_init(2, 0, 5, 1);
        rlxd_init(2, 1, 5, 1);
        rlxs_reset(single_state);
        rlxd_reset(double_state);
        draw(threads, 200);
    }
    return 0;
}
