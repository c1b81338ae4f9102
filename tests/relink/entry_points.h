/* The declarations that old programs bring with them. */
#ifndef ENTRY_POINTS_H
#define ENTRY_POINTS_H

void ranlxs(float *numbers, int count);
void rlxs_init(int level, int seed);
int rlxs_size(void);
void rlxs_get(int *state);
void rlxs_reset(int *state);

void ranlxd(double *numbers, int count);
void rlxd_init(int level, int seed);
int rlxd_size(void);
void rlxd_get(int *state);
void rlxd_reset(int *state);

void ranlux_(float *numbers, int *count);
void rluxgo_(int *luxury, int *seed, int *k1, int *k2);
void rluxat_(int *luxury, int *seed, int *k1, int *k2);
void rluxin_(int *state);
void rluxut_(int *state);

#endif
