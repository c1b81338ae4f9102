/* A user of ranlxs and ranlxd that knows nothing of this project. luscher-3.3.expected and
 * luscher-3.4.expected are its output with those versions of Luscher's code. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "entry_points.h"

enum { LONGEST = 500 };

static uint64_t mix(uint64_t digest, uint64_t word) { return (digest ^ word) * 0x100000001b3u; }

static void show_state(int size, void (*get)(int *)) {
    int *state = malloc((size_t)size * sizeof *state);
    uint64_t digest = 0;
    get(state);
    for (int i = 0; i < size; i++) digest = mix(digest, (uint64_t)state[i]);
    printf(" state %d %016llx", state[0], (unsigned long long)digest);
    free(state);
}

/* Draws `count` numbers from each generator in turn, in arrays of 1, 2, 3, ... */
static void draw(int count) {
    float singles[LONGEST];
    double doubles[LONGEST];
    uint64_t digest = 0;
    for (int n = 1; count > 0; count -= n, n = n % LONGEST + 1) {
        if (n > count) n = count;
        ranlxs(singles, n);
        ranlxd(doubles, n);
        for (int i = 0; i < n; i++) {
            digest = mix(digest, (uint64_t)(singles[i] * 0x1p24));
            digest = mix(digest, (uint64_t)(doubles[i] * 0x1p48));
        }
    }
    printf("digest %016llx", (unsigned long long)digest);
    show_state(rlxs_size(), rlxs_get);
    show_state(rlxd_size(), rlxd_get);
    putchar('\n');
}

static void seed_both(int level, int seed) {
    printf("# level %d, seed %d\n", level, seed);
    rlxs_init(level, seed);
    rlxd_init(level == 0 ? 1 : level, seed);
}

int main(void) {
    if (rlxd_size() == 105) {
        puts("# without seeding");
        draw(200);
    }

    const int seeds[] = {1, 4711, 2147483647};
    for (int level = 0; level <= 2; level++) {
        seed_both(level, seeds[level]);
        draw(0);
        ranlxs(NULL, 0);
        ranlxd(NULL, -1);
        draw(50000);
    }

    const int offsets[] = {0, 1, 47, 48, 49, 95, 96, 97};
    for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++) {
        int single_state[105], double_state[105];
        seed_both(2, 99);
        draw(offsets[i]);
        rlxs_get(single_state);
        rlxd_get(double_state);
        seed_both(1, 5);
        rlxs_reset(single_state);
        rlxd_reset(double_state);
        draw(300);
    }
    return 0;
}
