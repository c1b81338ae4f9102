// Boost's ziggurats, on xoshiro256++.
#include "cases.hpp"
#include "xoshiro.hpp"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/version.hpp>

struct Engine {
    using result_type = uint64_t;
    static constexpr uint64_t min() { return 0; }
    static constexpr uint64_t max() { return UINT64_MAX; }

    uint64_t operator()() {
        uint64_t word;
        state.next(word);
        return word;
    }

    Xoshiro<uint64_t> state{bench::scattered(0), bench::scattered(1), bench::scattered(2),
                            bench::scattered(3)};
};

template <class Distribution> static void add(bench::Cases &cases, const char *name) {
    const char *generator = "Boost ziggurat on xoshiro256++";
    auto make = [] { return Engine(); };
    cases.add_variates(generator, name, make, [](Engine &engine) { return Distribution()(engine); });
    // A local copy of the state can stay in registers.
    cases.add_variate_fills(generator, name, make, [](Engine &engine, double *array, int length) {
        Engine local = engine;
        for (int i = 0; i < length; ++i) array[i] = Distribution()(local);
        engine = local;
    });
}

static void add_cases(bench::Cases &cases) {
    cases.built_as("Boost " BOOST_LIB_VERSION "; " BENCH_COMPILER);
    add<boost::random::normal_distribution<double>>(cases, "normal");
    add<boost::random::exponential_distribution<double>>(cases, "exponential");
}
