/* What libranluxpp-legacy does with bad arguments. */
#define _POSIX_C_SOURCE 200809L

#include "entry_points.h"
#include "in_child.h"

static int state[105];

static void go(int luxury, int seed, int k1, int k2) { rluxgo_(&luxury, &seed, &k1, &k2); }

/* Hands back a good state of which one integer is replaced. */
static void alter_cernlib(int index, int value) {
    go(3, 1, 0, 0);
    rluxut_(state);
    state[index] = value;
    rluxin_(state);
}

static void alter_luscher(int index, int value) {
    rlxd_init(1, 1);
    rlxd_get(state);
    state[index] = value;
    rlxd_reset(state);
}

static void save_at_exit(void) {
    rluxut_(state);
    fprintf(stderr, "kept %d\n", state[24]);
}

int main(void) {
    /* CERNLIB goes on after these. cernlib.f checks with which numbers. */
    EXPECT(0, "RLUXGO: luxury 5 ", go(5, 1, 0, 0));
    EXPECT(0, "RLUXGO: luxury 2001 ", go(2001, 1, 0, 0));
    EXPECT(0, "RLUXGO: seed -7 ", go(3, -7, 0, 0));
    EXPECT(0, "RLUXGO: a count of 100 ", go(3, 1, 100, 0));
    EXPECT(0, "RLUXIN: luxury 7 ", alter_cernlib(24, 7001024));

    /* After these its numbers are no RANLUX stream. */
    EXPECT(1, "RLUXGO: K1 = -1,", go(3, 1, -1, 0));
    EXPECT(1, "K2 = -1:", go(3, 1, 0, -1));
    EXPECT(1, "16777216", alter_cernlib(3, 1 << 24));
    EXPECT(1, "RLUXIN: ", alter_cernlib(24, 0));
    EXPECT(1, "RLUXIN: ", alter_cernlib(24, 3001124));
    EXPECT(1, "RLUXIN: ", alter_cernlib(24, 3241024));
    EXPECT(1, "RLUXIN: ", alter_cernlib(24, -2147483647 - 1));
    EXPECT(1, "RLUXIN: ", (rluxut_(state), rluxin_(state)));
    EXPECT(1, "RLUXAT: ", (go(0, 1, 1000000000, 2147483647), rluxat_(state, state, state, state)));
    EXPECT(1, "kept 3001024", (atexit(save_at_exit), alter_cernlib(0, -1)));

    /* Luscher's code ends the program too. */
    EXPECT(1, "rlxs_init: level -1 ", rlxs_init(-1, 1));
    EXPECT(1, "rlxs_init: ", rlxs_init(3, 1));
    EXPECT(1, "rlxs_init: ", rlxs_init(218, 1));
    EXPECT(1, "rlxd_init: ", rlxd_init(0, 1));
    EXPECT(1, "rlxd_init: ", rlxd_init(1, 0));
    EXPECT(1, "-5", rlxs_init(1, -5));
    EXPECT(1, "rlxs_get: there is no state", rlxs_get(state));
    EXPECT(1, "rlxd_get: there is no state", (rlxs_init(0, 1), rlxd_get(state)));
    EXPECT(1, "104 or 105, not with 25", alter_luscher(0, 25));
    EXPECT(1, "16777216", alter_luscher(1, 1 << 24));
    EXPECT(1, "rlxd_reset: ", alter_luscher(97, 2));
    EXPECT(1, "rlxd_reset: ", alter_luscher(101, 109));
    EXPECT(1, "rlxd_reset: ", alter_luscher(102, 12));
    EXPECT(1, "rlxd_reset: ", alter_luscher(103, 48));

    EXPECT(1, "ranlxd: the array is a null pointer", ranlxd(NULL, 1));
    EXPECT(1, "rlxs_reset: the array is a null pointer", rlxs_reset(NULL));
    EXPECT(1, "use 3.3 or 3.4", (setenv("RANLUXPP_LUSCHER_LAYOUT", "3.5", 1), rlxd_size()));
    return failures != 0;
}
