/* The declarations that programs built on openQCD 2.4 bring with them. */
#ifndef OPENQCD_H
#define OPENQCD_H

void ranlxs(float *numbers, int count);
void rlxs_init(int copies, int level, int seed, int seed_shift);
int rlxs_size(void);
void rlxs_get(int *state);
void rlxs_reset(int *state);

void ranlxd(double *numbers, int count);
void rlxd_init(int copies, int level, int seed, int seed_shift);
int rlxd_size(void);
void rlxd_get(int *state);
void rlxd_reset(int *state);

#endif
