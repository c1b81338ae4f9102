/* A small job for own_luscher.c. Its arguments name what it does, in order. */
#include <errno.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Four arguments for either version, so that the unused ones are as misleading as they can be. */
void rlxs_init(int, int, int, int), rlxd_init(int, int, int, int);
void ranlxs(float *, int), ranlxd(double *, int), rlxd_get(int *), rlxd_reset(int *);
void draw_unseen(void);

static void seed(int level, int value) {
#ifdef OPENQCD
    const int copies = value == 1 ? 1 : 2;
    rlxs_init(copies, level, value, 100);
    rlxd_init(copies, level, value, 100);
#else
    rlxs_init(level, value, value, 1);
    rlxd_init(level, value, value, 1);
#endif
}

static void draw(void) {
    static double doubles[2000];
    float singles[3];
    errno = EDOM;
    ranlxd(doubles, 2000);
    ranlxs(singles, 3);
    printf("%a %a %d\n", doubles[1999], singles[2], errno);
}

/* Thread 1 goes first, so that the thread that ends the program is the last to have drawn. */
static void in_turn_on_threads(int seeds) {
#pragma omp parallel num_threads(2)
    for (int turn = 1; turn >= 0; turn--) {
        if (omp_get_thread_num() == turn) {
            if (seeds) seed(1, 10 + turn);
            draw();
        }
#pragma omp barrier
    }
}

int main(int count, char **steps) {
    int state[2 + 102 * 2];
    for (char **step = steps + 1; step < steps + count; step++) {
        if (!strcmp(*step, "seed")) seed(1, 4711);
        if (!strcmp(*step, "seed-1")) seed(1, 1);
        if (!strcmp(*step, "seed-level-0")) rlxs_init(0, 5, 5, 1);
        if (!strcmp(*step, "seed-level-2")) seed(2, 5);
        if (!strcmp(*step, "draw")) draw();
        if (!strcmp(*step, "save")) rlxd_get(state);
#ifndef NO_RESET
        if (!strcmp(*step, "load")) rlxd_reset(state);
#endif
        if (!strcmp(*step, "unseen")) draw_unseen();
        if (!strcmp(*step, "threads")) in_turn_on_threads(0);
        if (!strcmp(*step, "seeding-threads")) in_turn_on_threads(1);
        if (!strcmp(*step, "fork") && fflush(NULL) == 0 && fork() > 0) wait(NULL);
    }
    return 7;
}
