// The same work for SYCL, OpenMP and OpenACC, whose compilers take device code out of a program
// for the host. test_compilers.py compiles it with each of them, as C or as C++.
#include <ranluxpp/distributions.h>

#ifdef _OPENACC
#pragma acc routine seq
#endif
static double work(unsigned event) {
    ranluxpp_compact photon;
    ranluxpp_compact_init_keyed(&photon, 2026, event);
    ranluxpp_compact electron = ranluxpp_compact_branch(&photon);
    ranluxpp_compact_skip(&photon, event);
    double weights[2];
    ranluxpp_choice_row rows[2];
    weights[0] = ranluxpp_compact_next_gamma(&photon, 0.5), weights[1] = ranluxpp_compact_exp(1);
    rlxc_integer count = ranluxpp_compact_prepare_choice(rows, weights, 2);
    count += ranluxpp_compact_next_choice(&photon, rows, 2);
    count += ranluxpp_compact_next_poisson(&photon, 3.0 * event);
    count += ranluxpp_compact_next_binomial(&photon, event, 0.3);
    return (double)count + ranluxpp_compact_next_f64(&electron) +
           ranluxpp_compact_next_open_f64(&photon) + ranluxpp_compact_next_normal(&photon) +
           ranluxpp_compact_next_exponential(&photon);
}

#ifdef __SYCL_DEVICE_ONLY__ // The test has the compiler, but not SYCL's headers.
template <class Name, class Kernel> __attribute__((sycl_kernel)) void launch(const Kernel &kernel) {
    kernel();
}

void run(double *results) {
    launch<class Work>([=] { *results = work(17); });
}
#else
int main(void) {
    double results[4];
#ifdef _OPENACC
#pragma acc parallel loop copyout(results)
#else
#pragma omp target teams distribute parallel for map(from : results)
#endif
    for (unsigned event = 0; event < 4; event++) results[event] = work(event);
    return results[3] != work(3);
}
#endif
