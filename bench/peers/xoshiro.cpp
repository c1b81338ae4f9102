// Blackman and Vigna's xoshiro256++, built for this processor: one generator, and eight in the
// lanes of a vector. The eight give other numbers than one would, which is why they can be so fast.
#include "cases.hpp"
#include "xoshiro.hpp"

using Words = uint64_t __attribute__((vector_size(64)));
using Doubles = double __attribute__((vector_size(64)));

static void add_one(bench::Cases &cases) {
    using One = Xoshiro<uint64_t>;
    using bench::scattered;
    auto make = [] { return One{scattered(0), scattered(1), scattered(2), scattered(3)}; };
    cases.add_draws<double>("xoshiro256++", make, [](One &generator) {
        uint64_t word;
        generator.next(word);
        return double(int64_t(word >> 11)) * 0x1p-53;
    });
}

static void add_eight(bench::Cases &cases) {
    using Eight = Xoshiro<Words>;
    auto make = [] {
        Eight generator{};
        uint64_t index = 0;
        for (Words *words : {&generator.a, &generator.b, &generator.c, &generator.d})
            for (int lane = 0; lane < 8; ++lane) (*words)[lane] = bench::scattered(index++);
        return generator;
    };
    cases.add_fills<double>("xoshiro256++ in 8 lanes", make, [](Eight &state, double *array, int n) {
        Eight generator = state;
        for (int i = 0; i < n; i += 8) {
            Words words;
            generator.next(words);
            const Doubles numbers = Doubles(words >> 12 | bench::bits(1.0)) - 1.0;
            std::memcpy(array + i, &numbers, sizeof numbers);
        }
        state = generator;
    });
}

static void add_cases(bench::Cases &cases) {
    cases.built_as("peers/xoshiro.cpp; " BENCH_COMPILER);
    add_one(cases);
    add_eight(cases);
}
