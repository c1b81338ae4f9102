// ROOT's RANLUX++ and TRandom1, and MIXMAX, which is Geant4's default generator.
#include "cases.hpp"

#include <Math/MixMaxEngine.h>
#include <Math/RanluxppEngine.h>
#include <RVersion.h>
#include <TRandom1.h>

template <class Engine> static void add_ranluxpp(bench::Cases &cases, const char *name) {
    auto make = [] { return Engine(1); };
    cases.add_draws<double>(name, make, [](Engine &engine) { return engine(); });
    cases.add_steps(name, "seed", make, [](Engine &engine, uint64_t i) {
        engine.SetSeed(bench::scattered(i));
        return engine();
    });
    cases.add_steps(name, "skip-1e9", make, [](Engine &engine, uint64_t) {
        engine.Skip(1000000000);
        return engine();
    });
}

static void add_cases(bench::Cases &cases) {
    using namespace ROOT::Math;
    cases.built_as("ROOT " ROOT_RELEASE "; PyPI package");
    add_ranluxpp<RanluxppEngine2048>(cases, "ROOT RANLUX++ 2048");
    add_ranluxpp<RanluxppEngine24>(cases, "ROOT RANLUX++ 24");
    for (int level = 0; level <= 4; ++level)
        cases.add_draws<double>(
            "ROOT TRandom1 " + std::to_string(level), [level] { return TRandom1(1, level); },
            [](TRandom1 &rng) { return rng.TRandom1::Rndm(); },
            [](TRandom1 &rng, double *array, int n) { rng.TRandom1::RndmArray(n, array); });
    cases.add_draws<double>(
        "ROOT MIXMAX 17", [] { return MixMaxEngine17(1); },
        [](MixMaxEngine17 &engine) { return engine(); });
}
