/* What is linked into every program, so that one that calls nothing still gets a verdict. */
#include "wrap.h"

/* The check makes calls of its own, also of routines that the program has and never calls. */
#define FIND(index, name) \
    __attribute__((weak)) routine __real_##name; \
    FIRST static void find_##name(void) { ranluxpp_check_find(index, __real_##name); }
#include "routines.inc"

__attribute__((weak)) extern int __luxury_MOD_isdext[];

/* The link line asks for this name. */
FIRST HIDDEN void ranluxpp_check_anchor(void) { ranluxpp_check_start(__luxury_MOD_isdext); }

__attribute__((destructor(101))) static void finish(void) { ranluxpp_check_finish(); }
