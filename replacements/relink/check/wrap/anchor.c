/* What is linked into every program, so that one that calls nothing still gets a verdict. */
#include "wrap.h"

/* The check asks for the size of a state even if the program does not. */
WRAP(14, rlxs_size)
WRAP(19, rlxd_size)

__attribute__((weak)) extern int __luxury_MOD_isdext[];

/* The link line asks for this name. */
FIRST HIDDEN void ranluxpp_check_anchor(void) { ranluxpp_check_start(__luxury_MOD_isdext); }

__attribute__((destructor(101))) static void finish(void) { ranluxpp_check_finish(); }
