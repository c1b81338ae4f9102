// The GNU Scientific Library's seven RANLUX generators.
#include "cases.hpp"

#define HAVE_INLINE
#include <gsl/gsl_rng.h>
#include <gsl/gsl_version.h>

static void add_cases(bench::Cases &cases) {
    using Rng = std::unique_ptr<gsl_rng, void (*)(gsl_rng *)>;
    cases.built_as("GSL " GSL_VERSION "; " BENCH_LIBRARY);
    for (auto *type : {gsl_rng_ranlux, gsl_rng_ranlux389, gsl_rng_ranlxs0, gsl_rng_ranlxs1,
                       gsl_rng_ranlxs2, gsl_rng_ranlxd1, gsl_rng_ranlxd2}) {
        const std::string name = std::string("GSL ") + type->name;
        auto make = [type] {
            Rng rng(gsl_rng_alloc(type), gsl_rng_free);
            gsl_rng_set(rng.get(), 1);
            return rng;
        };
        auto uniform = [](Rng &rng) { return gsl_rng_uniform(rng.get()); };
        cases.add_draws<double>(name, make, uniform);
        cases.add_draws<float>(name, make, uniform);
        cases.add_steps(name, "seed", make, [](Rng &rng, uint64_t i) {
            gsl_rng_set(rng.get(), bench::scattered(i) >> 33);
            return gsl_rng_uniform(rng.get());
        });
    }
}
