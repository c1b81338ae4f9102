// CLHEP's RanluxEngine, and its RanluxppEngine in the versions that have one.
#include "cases.hpp"

#include <CLHEP/Random/RanluxEngine.h>
#if __has_include(<CLHEP/Random/RanluxppEngine.h>)
#include <CLHEP/Random/RanluxppEngine.h>
#define HAS_RANLUXPP
#endif

template <class Make> static void add(bench::Cases &cases, const std::string &name, Make make) {
    using Engine = decltype(make());
    // The qualified names make direct calls of the virtual functions.
    cases.add_draws<double>(
        name, make, [](Engine &engine) { return engine.Engine::flat(); },
        [](Engine &engine, double *array, int n) { engine.Engine::flatArray(n, array); });
}

static void add_cases(bench::Cases &cases) {
    cases.built_as(BENCH_CLHEP "; " BENCH_LIBRARY);
    for (int level = 0; level <= 4; ++level)
        add(cases, "CLHEP RanluxEngine " + std::to_string(level),
            [level] { return CLHEP::RanluxEngine(1, level); });
#ifdef HAS_RANLUXPP
    add(cases, "CLHEP RanluxppEngine", [] { return CLHEP::RanluxppEngine(1); });
#endif
}
