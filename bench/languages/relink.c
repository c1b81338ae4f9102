/* Times the relinked calls beside their originals, each of which is in a shared library:
 *
 *     cc -O2 relink.c -o speed -ldl
 *     ./speed ROUTINES OURS.so [ORIGINAL.so [TEXT]]
 *
 * ROUTINES is cernlib, real8, luscher or openqcd. Only the lines that contain TEXT are measured. A
 * line has our nanoseconds for a number (or for a call, where it names no length), the original's, and
 * the median ratio with its quartiles. Take the WRITE statements out of CERNLIB's, which otherwise
 * prints whenever it is seeded or loaded. */
#define _POSIX_C_SOURCE 200809L

#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { ROUNDS = 15, LONGEST = 10000 };

static const struct generator {
    const char *routines, *label, *draw, *seed, *save, *load;
    int lowest_level, highest_level;
} generators[] = {
    {"cernlib", "RANLUX", "ranlux_", "rluxgo_", "rluxut_", "rluxin_", 0, 4},
    {"real8", "RANLUX (8 bytes)", "ranlux_", "rluxgo_", "rluxut_", "rluxin_", 0, 4},
    {"luscher", "ranlxs", "ranlxs", "rlxs_init", "rlxs_get", "rlxs_reset", 0, 2},
    {"luscher", "ranlxd", "ranlxd", "rlxd_init", "rlxd_get", "rlxd_reset", 1, 2},
    {"openqcd", "ranlxs (openQCD)", "ranlxs", "rlxs_init", "rlxs_get", "rlxs_reset", 0, 2},
    {"openqcd", "ranlxd (openQCD)", "ranlxd", "rlxd_init", "rlxd_get", "rlxd_reset", 1, 2},
}, *generator;

static int level, length, state[105];
static const char *only = "";

static bool is_fortran(void) { return strchr(generator->draw, '_') != NULL; }

typedef void function(void);

static void *libraries[2];
static struct {
    function *draw, *save;
} others[2];
static int sides, side;

static function *find(void *library, const char *name) {
    function *found;
    *(void **)&found = dlsym(library, name);
    if (!found) exit((fprintf(stderr, "%s\n", dlerror()), 1));
    return found;
}

/* Each of these makes that many calls of one routine. */
typedef void work(function *, long calls);

static void draw(function *routine, long calls) {
    static _Alignas(64) double numbers[LONGEST];
    int count = length;
    if (is_fortran()) {
        while (calls--) ((void (*)(void *, int *))routine)(numbers, &count);
    } else {
        while (calls--) ((void (*)(void *, int))routine)(numbers, length);
    }
}

static void seed(function *routine, long calls) {
    const bool has_copies = strcmp(generator->routines, "openqcd") == 0;
    int value = 4711, zero = 0;
    while (calls--) {
        if (is_fortran()) {
            ((void (*)(int *, int *, int *, int *))routine)(&level, &value, &zero, &zero);
        } else if (has_copies) {
            ((void (*)(int, int, int, int))routine)(1, level, value, 1);
        } else {
            ((void (*)(int, int))routine)(level, value);
        }
    }
}

static void pass_state(function *routine, long calls) {
    while (calls--) ((void (*)(int *))routine)(state);
}

/* These draw a few numbers with each call, as a program with a state for each event does. */
static void seed_and_draw(function *routine, long calls) {
    while (calls--) seed(routine, 1), draw(others[side].draw, 1);
}

static void draw_and_save(function *routine, long calls) {
    while (calls--) draw(others[side].draw, 1), pass_state(routine, 1);
}

static void load_draw_and_save(function *routine, long calls) {
    while (calls--) pass_state(routine, 1), draw_and_save(others[side].save, 1);
}

static double nanoseconds_each(work *calls_of, function *routine, long calls) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    calls_of(routine, calls);
    clock_gettime(CLOCK_MONOTONIC, &end);
    return ((end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec)) / calls;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Rounds of about half a millisecond alternate between the two, so that both meet the same
 * conditions. */
static void compare(const char *label, const char *name, work *calls_of, int numbers) {
    double times[3][ROUNDS], *const ratios = times[2];
    function *routines[2];
    long calls[2];
    if (!strstr(label, only)) return;
    for (side = 0; side < sides; side++) {
        routines[side] = find(libraries[side], name);
        calls_of(routines[side], 1 + 2000 / numbers);
        calls[side] = 1 + 5e5 / nanoseconds_each(calls_of, routines[side], 1 + 2000 / numbers);
    }
    for (int round = 0; round < ROUNDS; round++) {
        for (side = 0; side < sides; side++)
            times[side][round] = nanoseconds_each(calls_of, routines[side], calls[side]) / numbers;
        if (sides == 2) ratios[round] = times[1][round] / times[0][round];
    }
    for (int row = 0; row < 2 * sides - 1; row++) qsort(times[row], ROUNDS, sizeof(double), ascending);
    printf("%-44s %7.2f", label, times[0][ROUNDS / 2]);
    if (sides == 2) {
        printf("  original %7.2f  %6.2f (%.2f to %.2f)", times[1][ROUNDS / 2], ratios[ROUNDS / 2],
               ratios[ROUNDS / 4], ratios[3 * ROUNDS / 4]);
    }
    putchar('\n');
    fflush(stdout);
}

static void measure_generator(void) {
    static const int lengths[] = {1, 2, 3, 4, 8, 12, 24, 100, 1000, LONGEST};
    char label[80];
    for (level = generator->lowest_level; level <= generator->highest_level; level++) {
        for (side = 0; side < sides; side++) seed(find(libraries[side], generator->seed), 1);
        for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
            length = lengths[i];
            snprintf(label, sizeof label, "%s, level %d, length %d", generator->label, level, length);
            compare(label, generator->draw, draw, length);
        }
    }
    level = generator->highest_level;
    snprintf(label, sizeof label, "%s, saving", generator->label);
    compare(label, generator->save, pass_state, 1);
    pass_state(find(libraries[sides - 1], generator->save), 1);
    snprintf(label, sizeof label, "%s, loading", generator->label);
    compare(label, generator->load, pass_state, 1);
    snprintf(label, sizeof label, "%s, seeding", generator->label);
    compare(label, generator->seed, seed, 1);

    level = is_fortran() ? 3 : 1;
    length = is_fortran() ? 10 : 18;
    for (side = 0; side < sides; side++) {
        others[side].draw = find(libraries[side], generator->draw);
        others[side].save = find(libraries[side], generator->save);
        seed(find(libraries[side], generator->seed), 1);
    }
    pass_state(others[0].save, 1);
    snprintf(label, sizeof label, "%s, seeding and %d numbers", generator->label, length);
    compare(label, generator->seed, seed_and_draw, 1);
    snprintf(label, sizeof label, "%s, %d numbers and saving", generator->label, length);
    compare(label, generator->save, draw_and_save, 1);
    snprintf(label, sizeof label, "%s, loading, %d numbers and saving", generator->label, length);
    compare(label, generator->load, load_draw_and_save, 1);
}

int main(int count, char **arguments) {
    bool is_known = false;
    if (count > 4) only = arguments[4];
    for (; sides < 2 && sides + 2 < count; sides++) {
        libraries[sides] = dlopen(arguments[sides + 2], RTLD_NOW | RTLD_LOCAL);
        if (!libraries[sides]) return fprintf(stderr, "%s\n", dlerror()), 1;
    }
    for (size_t i = 0; sides > 0 && i < sizeof generators / sizeof *generators; i++) {
        generator = &generators[i];
        if (strcmp(generator->routines, arguments[1]) != 0) continue;
        is_known = true;
        measure_generator();
    }
    if (!is_known) fputs("usage: speed cernlib|real8|luscher|openqcd OURS.so [ORIGINAL.so [TEXT]]\n", stderr);
    return !is_known;
}
