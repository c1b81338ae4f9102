// What a program does with a generator on a GPU, for CUDA and HIP. test_compilers.py compiles
// these kernels and reads how many registers they need. Nothing runs them.
#include <ranluxpp/distributions.h>

#ifdef __HIP__ // The test has the compiler, but not HIP's headers.
#define KERNEL extern "C" __attribute__((global)) void
#define THREAD __builtin_amdgcn_workitem_id_x()
#else
#define KERNEL extern "C" __global__ void
#define THREAD threadIdx.x
#endif

static_assert(sizeof(ranluxpp_compact) == 80, "the host and the device share one layout");

KERNEL draw(ranluxpp_compact *tracks, double *numbers) {
    ranluxpp_compact rng = tracks[THREAD];
    numbers[THREAD] = ranluxpp_compact_next_f64(&rng);
    tracks[THREAD] = rng;
}

KERNEL draw_in_place(ranluxpp_compact *tracks, double *numbers) {
    numbers[THREAD] = ranluxpp_compact_next_open_f64(&tracks[THREAD]);
}

KERNEL draw_many(ranluxpp_compact *tracks, double *numbers, int count) {
    ranluxpp_compact rng = tracks[THREAD];
    double sum = 0;
    for (int i = 0; i < count; i++) sum += ranluxpp_compact_next_f64(&rng);
    numbers[THREAD] = sum;
    tracks[THREAD] = rng;
}

KERNEL normal(ranluxpp_compact *tracks, double *numbers) {
    numbers[THREAD] = ranluxpp_compact_next_normal(&tracks[THREAD]);
}

KERNEL many_normals(ranluxpp_compact *tracks, double *numbers, int count) {
    ranluxpp_compact rng = tracks[THREAD];
    for (int i = 0; i < count; i++) numbers[THREAD * count + i] = ranluxpp_compact_next_normal(&rng);
    tracks[THREAD] = rng;
}

KERNEL exponential(ranluxpp_compact *tracks, float *numbers) {
    numbers[THREAD] = ranluxpp_compact_next_exponential_f32(&tracks[THREAD]);
}

KERNEL integer(ranluxpp_compact *tracks, rlxc_word *numbers, rlxc_word most) {
    numbers[THREAD] = ranluxpp_compact_next_up_to(&tracks[THREAD], most);
}

KERNEL poisson(ranluxpp_compact *tracks, rlxc_integer *counts, const double *means) {
    counts[THREAD] = ranluxpp_compact_next_poisson(&tracks[THREAD], means[THREAD]);
}

KERNEL binomial(ranluxpp_compact *tracks, rlxc_integer *counts, rlxc_word n, double p) {
    ranluxpp_compact rng = tracks[THREAD];
    counts[THREAD] = ranluxpp_compact_next_binomial(&rng, n, p);
    tracks[THREAD] = rng;
}

KERNEL gamma_number(ranluxpp_compact *tracks, double *numbers, double shape) {
    ranluxpp_compact rng = tracks[THREAD];
    numbers[THREAD] = ranluxpp_compact_next_gamma(&rng, shape);
    tracks[THREAD] = rng;
}

KERNEL lognormal(ranluxpp_compact *tracks, double *numbers) {
    numbers[THREAD] = ranluxpp_compact_exp(ranluxpp_compact_next_normal(&tracks[THREAD]));
}

KERNEL prepare(ranluxpp_choice_row *rows, const double *weights, unsigned count, int *status) {
    *status = ranluxpp_compact_prepare_choice(rows, weights, count);
}

KERNEL choice(ranluxpp_compact *tracks, rlxc_integer *indices, const ranluxpp_choice_row *rows,
              unsigned count) {
    indices[THREAD] = ranluxpp_compact_next_choice(&tracks[THREAD], rows, count);
}

KERNEL branch(ranluxpp_compact *tracks, ranluxpp_compact *secondaries) {
    secondaries[THREAD] = ranluxpp_compact_branch(&tracks[THREAD]);
}

KERNEL start(ranluxpp_compact *tracks, unsigned long long seed) {
    ranluxpp_compact rng;
    ranluxpp_compact_init_keyed(&rng, seed, THREAD);
    tracks[THREAD] = rng;
}

KERNEL skip(ranluxpp_compact *tracks, unsigned long long count) {
    ranluxpp_compact_skip(&tracks[THREAD], count);
}
