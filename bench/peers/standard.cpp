// The C++ standard library's engines.
#include "cases.hpp"

#include <algorithm>
#include <limits>
#include <random>

/// The top bits of a word, or of two where a double would get under 48 bits from one.
/// This is cheaper than std::uniform_real_distribution.
template <class T, int word_bits, class Engine> static T uniform(Engine &engine) {
    constexpr bool two_words = sizeof(T) == 8 && word_bits < 48;
    constexpr int drawn = two_words ? 2 * word_bits : word_bits;
    constexpr int kept = std::min(drawn, std::numeric_limits<T>::digits);
    uint64_t word = engine();
    if (two_words) word = word << (drawn - word_bits) | engine();
    return T(int64_t(word >> (drawn - kept))) * (1 / T(uint64_t{1} << kept));
}

template <class Engine, int word_bits> static void add(bench::Cases &cases, const char *name) {
    auto make = [] { return Engine(1); };
    auto add_draws = [&](auto next) {
        using T = decltype(next(std::declval<Engine &>()));
        cases.add_draws<T>(name, make, next);
        // Inlined, a borrow can compile to an unpredictable branch, and then a call is faster.
        cases.add_draws<T>(name, make, [next](Engine &e) { return bench::call(next, e); });
    };
    add_draws([](Engine &e) { return uint64_t{e()}; });
    add_draws([](Engine &e) { return uniform<double, word_bits>(e); });
    add_draws([](Engine &e) { return uniform<float, word_bits>(e); });
    cases.add_steps(name, "seed", make, [](Engine &e, uint64_t i) {
        e.seed(bench::scattered(i) >> 33);
        return uint64_t{e()};
    });
    cases.add_steps(name, "skip-1e5", make, [](Engine &e, uint64_t) {
        e.discard(100000);
        return uint64_t{e()};
    });
}

template <class Distribution> static void add_distribution(bench::Cases &cases, const char *name) {
    auto make = [] { return std::pair(std::mt19937_64(1), Distribution()); };
    cases.add_variates("std::mt19937_64", name, make, [](auto &both) { return both.second(both.first); });
}

static void add_cases(bench::Cases &cases) {
#ifdef _LIBCPP_VERSION
    cases.built_as("libc++ " + std::to_string(_LIBCPP_VERSION / 1000) + "; " BENCH_COMPILER);
#else
    cases.built_as("libstdc++ " + std::to_string(_GLIBCXX_RELEASE) + "; " BENCH_COMPILER);
#endif
    cases.add_draws<double>("empty call", [] { return 0; }, [](int &) { return 0.5; });
    cases.add_draws<float>("empty call", [] { return 0; }, [](int &) { return 0.5f; });
    add<std::minstd_rand, 31>(cases, "std::minstd_rand");
    add<std::mt19937_64, 64>(cases, "std::mt19937_64");
    add_distribution<std::normal_distribution<double>>(cases, "normal");
    add_distribution<std::exponential_distribution<double>>(cases, "exponential");
    add<std::ranlux24_base, 24>(cases, "std::ranlux24_base");
    add<std::ranlux48_base, 48>(cases, "std::ranlux48_base");
    add<std::ranlux24, 24>(cases, "std::ranlux24");
    add<std::ranlux48, 48>(cases, "std::ranlux48");
}
