/* The half of ranluxpp-check that is linked into the program, since only there does the linker's
 * --wrap connect __wrap_X to the program's calls of X, and __real_X to the program's own X. */
#ifndef RANLUXPP_CHECK_WRAP_H
#define RANLUXPP_CHECK_WRAP_H

#include <errno.h>
#include <stdint.h>

/* An edited routine may take other arguments than its name promises, or return something. So a
 * wrapper passes on every register that can hold an argument, and the first words of the stack. */
typedef uintptr_t word;
#define PARAMETERS \
    word w0, word w1, word w2, word w3, word w4, word w5, word w6, word w7, word w8, word w9, \
    word w10, word w11, double r0, double r1, double r2, double r3, double r4, double r5, \
    double r6, double r7

#ifdef __x86_64__
/* This is returned in both of the registers that can hold a result. */
typedef struct {
    word integer;
    double real;
} result;
#else
typedef word result;
#endif

typedef result routine(PARAMETERS);

/* The members up to `own` are those of Call in src/routine.rs. */
struct call {
    word words[12];
    void (*make)(struct call *);
    result result;
    routine *own;
    double reals[8];
    int error_number;
};

void ranluxpp_check_start(int *module_state);
void ranluxpp_check_add(unsigned index, routine *own);
void ranluxpp_check_find(unsigned index, routine *own);
void ranluxpp_check_call(unsigned index, struct call *);
void ranluxpp_check_finish(void);

static inline void make(struct call *call) {
    const word *w = call->words;
    const double *r = call->reals;
    errno = call->error_number;
    call->result = call->own(w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10],
                             w[11], r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7]);
    call->error_number = errno;
}

/* This runs before the program's constructors, and its counterpart after the exit handlers. */
#define FIRST __attribute__((constructor(101)))
/* So that a program and its shared libraries can each be linked with the check. */
#define HIDDEN __attribute__((visibility("hidden")))

/* The reference is weak because lld takes every wrapper, whether or not the program calls it. */
#define WRAP(index, name) \
    __attribute__((weak)) routine __real_##name; \
    FIRST static void add_##name(void) { ranluxpp_check_add(index, __real_##name); } \
    HIDDEN result __wrap_##name(PARAMETERS) { \
        struct call call = {.words = {w0, w1, w2, w3, w4, w5, w6, w7, w8, w9, w10, w11}, \
                            .reals = {r0, r1, r2, r3, r4, r5, r6, r7}, \
                            .make = make, .own = __real_##name, .error_number = errno}; \
        ranluxpp_check_call(index, &call); \
        errno = call.error_number; \
        return call.result; \
    }

#endif
