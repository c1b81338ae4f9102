// The kernels that cuda_speed.py times. Each thread keeps its generator in registers, and adds up
// its numbers. Philox gives two doubles a call where it can, which is its fastest way.
#include <curand_kernel.h>
#include <ranluxpp/distributions.h>

typedef curandStatePhilox4_32_10_t philox;
static_assert(sizeof(philox) <= sizeof(ranluxpp_compact), "one array serves both generators");

#define THREAD (blockIdx.x * blockDim.x + threadIdx.x)

extern "C" __global__ void start_ranluxpp(ranluxpp_compact *states) {
    ranluxpp_compact_init_keyed(&states[THREAD], 2026, THREAD);
}

extern "C" __global__ void start_philox(philox *states) { curand_init(2026, THREAD, 0, &states[THREAD]); }

static __device__ double both(double2 pair) { return pair.x + pair.y; }

// A mean from 4 to 84, which differs between neighbouring threads and between numbers.
static __device__ double mean(unsigned i) { return 4 + (THREAD + i) * 2654435761u * (80 * 0x1p-32); }

#define SUM(name, State, numbers_in_draw, draw)                                    \
    extern "C" __global__ void name(State *states, double *sums, unsigned count) { \
        State rng = states[THREAD];                                                \
        double sum = 0;                                                            \
        for (unsigned i = 0; i < count; i += numbers_in_draw) sum += draw;         \
        sums[THREAD] = sum;                                                        \
        states[THREAD] = rng;                                                      \
    }

SUM(uniform_ranluxpp, ranluxpp_compact, 1, ranluxpp_compact_next_f64(&rng))
SUM(normal_ranluxpp, ranluxpp_compact, 1, ranluxpp_compact_next_normal(&rng))
SUM(poisson_ranluxpp, ranluxpp_compact, 1, ranluxpp_compact_next_poisson(&rng, mean(i)))
SUM(uniform_philox, philox, 2, both(curand_uniform2_double(&rng)))
SUM(normal_philox, philox, 2, both(curand_normal2_double(&rng)))
SUM(poisson_philox, philox, 1, curand_poisson(&rng, mean(i)))
