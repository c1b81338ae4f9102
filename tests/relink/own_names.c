/* A program may use some of the library's names for things of its own. */
#include "entry_points.h"

void ranlxd_init(int seed) { rlxd_init(1, seed); }

void ranlxs(float *numbers, int count) { numbers[0] = (float)count; }

int main(void) {
    double wrapped, direct;
    float own;
    ranlxd_init(5);
    ranlxd(&wrapped, 1);
    rlxd_init(1, 5);
    ranlxd(&direct, 1);
    ranlxs(&own, 1);
    return wrapped != direct || own != 1;
}
