/* The stack that each call takes is within what docs/legacy.md says. Each runs in a new thread, whose
 * stack is first filled with a pattern. That thread is not the one that drew last, so a save takes
 * the path of a signal handler that has interrupted a draw, which is the longer one. */
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAVING = 2 * 1024, OTHER = 32 * 1024, STACK = 1024 * 1024, PATTERN = 0xa5, COUNT = 100000 };

static double numbers[COUNT];
static int state[2 + 102 * 2];

#ifdef OPENQCD
#include "openqcd.h"
#define CALLS(X) \
    X(rlxs_init(2, 0, 1, 1)) X(rlxd_init(2, 1, 1, 1)) LUSCHER_CALLS(X)
#else
#include "entry_points.h"
static int count = COUNT, level = 3, seed = 7, zero, inside = 5, discarded = 100, giga = 223, p = 1234;
#define CERNLIB_CALLS(X) \
    X(rluxut_(state)) X(ranlux_((float *)numbers, &count)) \
    X(rluxgo_(&level, &seed, &inside, &giga)) X(rluxgo_(&level, &seed, &discarded, &zero)) \
    X(rluxat_(state, state, state, state)) X(ranlux_((float *)numbers, &inside)) \
    X(rluxut_(&state[0])) X(rluxin_(state)) \
    X(rluxgo_(&p, &seed, &zero, &zero)) X(ranlux_((float *)numbers, &count)) X(rluxut_(state)) \
    /* After so many p, the kernels have no room to keep their tables. */ \
    X(for (p = 500; p < 550; p++) (rluxgo_(&p, &seed, &zero, &zero), ranlux_((float *)numbers, &count))) \
    X(for (int i = 0; i < 200; i++) ranlux_((float *)numbers, &discarded))
#ifdef REAL8
#define CALLS CERNLIB_CALLS
#else
#define CALLS(X) \
    CERNLIB_CALLS(X) X(ranlxs((float *)numbers, 1)) X(ranlxd(numbers, 1)) \
    X(rlxs_init(0, 1)) X(rlxd_init(1, 1)) LUSCHER_CALLS(X)
#endif
#endif
#define LUSCHER_CALLS(X) \
    X(ranlxs((float *)numbers, COUNT)) X(rlxs_get(state)) X(rlxs_reset(state)) \
    X(ranlxd(numbers, COUNT)) X(rlxd_get(state)) X(rlxd_reset(state)) \
    X(for (int i = 0; i < 20; i++) ranlxd(numbers, 100))

static int wanted;
static uintptr_t top;

static void *make_call(void *name) {
    int index = 0;
    top = (uintptr_t)__builtin_frame_address(0);
#define MAKE_IF_WANTED(call) if (index++ == wanted) { *(const char **)name = #call; call; }
    CALLS(MAKE_IF_WANTED)
    return NULL;
}

int main(void) {
    int failures = 0;
    void *stacks;
    if (posix_memalign(&stacks, 65536, 2 * STACK) != 0) abort();
    for (;; wanted++) {
        /* Threads with the same stack would pass for one. */
        void *const memory = (char *)stacks + wanted % 2 * STACK;
        const char *name = NULL;
        const unsigned char *lowest = memset(memory, PATTERN, STACK);
        pthread_attr_t attributes;
        pthread_t thread;
        if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, memory, STACK) ||
            pthread_create(&thread, &attributes, make_call, &name) || pthread_join(thread, NULL))
            abort();
        if (!name) return failures != 0;
        while (*lowest == PATTERN) lowest++;
        const size_t used = top - (uintptr_t)lowest;
        const size_t limit = strstr(name, "rluxut") || strstr(name, "rluxat") || strstr(name, "_get") ? SAVING : OTHER;
        printf("%s %6zu bytes: %s\n", used <= limit ? "ok" : "FAILED", used, name);
        failures += used > limit;
    }
}
