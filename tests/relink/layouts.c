/* Programs that resume from the states of Luscher's 3.3 and 3.4, and the layouts that they get back. */
#define _POSIX_C_SOURCE 200809L

#include "entry_points.h"
#include "in_child.h"

#define DOUBLE_33 STATES_DIR "/ranlxd.luscher-3.3.after-1001.txt"
#define DOUBLE_34 STATES_DIR "/ranlxd.luscher-3.4.after-1001.txt"
#define SINGLE_33 STATES_DIR "/ranlxs.luscher-3.3.after-1001.txt"

/* Each array has just its length, so that a sanitizer sees any access beyond it. */
static void resume(void (*reset)(int *), const char *path, int length) {
    FILE *file = fopen(path, "r");
    int *state = malloc((size_t)length * sizeof *state);
    for (int i = 0; i < length; i++) {
        if (fscanf(file, "%d", state + i) != 1) exit(2);
    }
    reset(state);
    free(state);
    fclose(file);
}

/* The state of ranlxd must be the one in that file, which Luscher's code wrote. */
static void compare(const char *path, int length) {
    FILE *file = fopen(path, "r");
    int *state = malloc((size_t)length * sizeof *state);
    rlxd_get(state);
    for (int i = 0, wanted; i < length; i++) {
        if (fscanf(file, "%d", &wanted) != 1 || state[i] != wanted) exit(3);
    }
    free(state);
    fclose(file);
}

/* The recorded state of 3.3 is at level 1, and that of 3.4 at level 2. */
static void run_at(int level) {
    double numbers[1001];
    rlxd_init(level, 12345);
    ranlxd(numbers, 1001);
}

static void name_layout(const char *version) { setenv("RANLUXPP_LUSCHER_LAYOUT", version, 1); }

int main(void) {
    /* A program that reads as many integers as it is told loses the last one of 3.3's. */
    EXPECT(1, "rlxd_reset: this state has 105 integers", resume(rlxd_reset, DOUBLE_33, rlxd_size()));
    EXPECT(1, "set RANLUXPP_LUSCHER_LAYOUT=3.3", resume(rlxs_reset, SINGLE_33, rlxd_size()));
    EXPECT(0, "", (name_layout("3.3"), resume(rlxd_reset, DOUBLE_33, rlxd_size()),
                   compare(DOUBLE_33, 105)));
    EXPECT(0, "", (resume(rlxd_reset, DOUBLE_34, rlxd_size()), compare(DOUBLE_34, 104)));

    /* One with arrays of a fixed length gets back what it loaded, whatever it saved before. */
    EXPECT(0, "", (resume(rlxd_reset, DOUBLE_33, 105), compare(DOUBLE_33, rlxd_size())));
    EXPECT(0, "", (resume(rlxd_reset, DOUBLE_34, 104), compare(DOUBLE_34, 104)));
    EXPECT(0, "", (run_at(2), compare(DOUBLE_34, 104),
                   resume(rlxd_reset, DOUBLE_33, 105), compare(DOUBLE_33, 105)));
    EXPECT(0, "", (resume(rlxs_reset, SINGLE_33, 105), run_at(1), compare(DOUBLE_33, 105)));
    EXPECT(0, "", (resume(rlxd_reset, DOUBLE_34, 104), resume(rlxs_reset, SINGLE_33, 105),
                   compare(DOUBLE_34, 104)));

    /* The environment overrides that. */
    EXPECT(0, "", (name_layout("3.4"), resume(rlxd_reset, DOUBLE_33, 105), run_at(2),
                   compare(DOUBLE_34, 104)));
    return failures != 0;
}
