/* What libranluxpp-legacy-openqcd does with bad arguments. */
#define _POSIX_C_SOURCE 200809L

#include "in_child.h"
#include "openqcd.h"

static int state[2 + 102 * 2];
static double number;

/* Hands back a good state of which one integer is replaced. */
static void alter(int index, int value) {
    rlxd_init(2, 1, 1, 1);
    rlxd_get(state);
    state[index] = value;
    rlxd_reset(state);
}

static void draw_on_too_many_threads(void) {
    rlxd_init(2, 1, 1, 1);
#pragma omp parallel num_threads(3) private(number)
    ranlxd(&number, 1);
}

int main(void) {
    EXPECT(1, "ranlxd: there is no state yet", ranlxd(&number, 1));
    EXPECT(1, "rlxs_size: there is no state yet", rlxs_size());
    EXPECT(1, "rlxd_get: there is no state yet", rlxd_get(state));
    EXPECT(1, "rlxd_init: 0 copies", rlxd_init(0, 1, 1, 1));
    EXPECT(1, "rlxd_init: copy 1: ", rlxd_init(2, 1, 5, -5));
    EXPECT(1, "thread 2 draws, but only 2 copies", draw_on_too_many_threads());
    EXPECT(1, "2 + 102 n for n copies, not with 105", alter(0, 105));
    EXPECT(1, "rlxd_reset: copy 0: ", alter(1, 109));
    EXPECT(1, "rlxd_reset: copy 1: ", alter(2 + 102, 1 << 24));
    return failures != 0;
}
