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
