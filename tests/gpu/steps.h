/* One call of the header on one generator. The same code is built for the host, OpenCL and CUDA,
 * and backends.py drives it. */
#include <ranluxpp/distributions.h>

typedef struct job {
    ranluxpp_compact rng, child;
    rlxc_word first_argument, second_argument;
} job;

enum { INIT, INIT_ROOT, INIT_KEYED, INIT_ROOT_KEYED, SKIP, BRANCH, BITS, F64, OPEN_F64 };
enum { NORMAL = OPEN_F64 + 1, EXPONENTIAL, NORMAL_F32, EXPONENTIAL_F32, UP_TO };
enum { POISSON = UP_TO + 1, BINOMIAL, GAMMA, EXP, QUOTIENT, ROOT, PREPARE, CHOICE };

/* The jobs of a batch share one table, for choices. */
typedef struct table {
    double weights[1000];
    ranluxpp_choice_row rows[1000];
} table;

static inline double step_job(job *work, int call, RLXC_GLOBAL table *shared) {
    ranluxpp_compact *rng = &work->rng;
    const rlxc_word first = work->first_argument, second = work->second_argument;
    const double x = rlxc_from_bits(first), y = rlxc_from_bits(second);
    rlxc_integer count = 0;
    switch (call) {
    case INIT: ranluxpp_compact_init(rng, first); break;
    case INIT_ROOT: ranluxpp_compact_init_root(rng, first); break;
    case INIT_KEYED: ranluxpp_compact_init_keyed(rng, first, second); break;
    case INIT_ROOT_KEYED: ranluxpp_compact_init_root_keyed(rng, first, second); break;
    case SKIP: ranluxpp_compact_skip(rng, first); break;
    case BRANCH: work->child = ranluxpp_compact_branch(rng); break;
    case BITS: return (double)ranluxpp_compact_next_bits(rng);
    case F64: return ranluxpp_compact_next_f64(rng);
    case OPEN_F64: return ranluxpp_compact_next_open_f64(rng);
    case NORMAL: return ranluxpp_compact_next_normal(rng);
    case EXPONENTIAL: return ranluxpp_compact_next_exponential(rng);
    /* The compiler may not take the rounding back. */
    case NORMAL_F32: { volatile float f = ranluxpp_compact_next_normal_f32(rng); return f; }
    case EXPONENTIAL_F32: { volatile float f = ranluxpp_compact_next_exponential_f32(rng); return f; }
    case UP_TO: return rlxc_from_bits(ranluxpp_compact_next_up_to(rng, first));
    case POISSON: count = ranluxpp_compact_next_poisson(rng, x); break;
    case BINOMIAL: count = ranluxpp_compact_next_binomial(rng, second, x); break;
    case GAMMA: return ranluxpp_compact_next_gamma(rng, x);
    case EXP: return ranluxpp_compact_exp(x);
    case QUOTIENT: return rlxc_quotient(x, y);
    case ROOT: return rlxc_root(x);
    case PREPARE: count = ranluxpp_compact_prepare_choice(shared->rows, shared->weights, second); break;
    case CHOICE: count = ranluxpp_compact_next_choice(rng, shared->rows, second); break;
    }
    return rlxc_from_bits((rlxc_word)count);
}

#ifdef __OPENCL_C_VERSION__
__kernel void run(__global job *jobs, int call, __global double *results, uint times,
                  __global table *shared) {
    const size_t index = get_global_id(0);
    job work = jobs[index];
    for (uint i = 0; i < times; i++) results[index * times + i] = step_job(&work, call, shared);
    jobs[index] = work;
}
#endif
