// The timed loops for peers written in C++; src/cases/loops.rs has their Rust twins.
// A plug-in is one source file that includes this header and defines `add_cases`.
#pragma once

#include "plugin.h"

#include <array>
#include <cstring>
#include <deque>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace bench {

/// Makes the compiler assume that `value` is read and written here.
template <class T> void touch(T &value) { asm volatile("" : : "r"(&value) : "memory"); }

template <class T> uint64_t bits(T value) {
    std::conditional_t<sizeof(T) == 4, uint32_t, uint64_t> word;
    std::memcpy(&word, &value, sizeof word);
    return word;
}

/// The seed, key or distance of repeat `index`: about half of its 64 bits are set.
inline uint64_t scattered(uint64_t index) { return (index + 1) * 0x9e3779b97f4a7c15; }

template <class Next, class Generator>
__attribute__((noinline)) auto call(Next next, Generator &generator) {
    asm volatile(""); // keeps the call even if `next` returns a constant
    return next(generator);
}

class Cases {
public:
    /// The version and flags to record with the cases that are added from now on.
    void built_as(std::string build) { build_ = std::move(build); }

    /// `make()` returns a seeded state, and `run(state, repeats)` the digest.
    template <class Make, class Run>
    void add(const std::string &generator, const std::string &work, Make make, Run run) {
        using State = decltype(make());
        struct Context {
            Make make;
            Run run;
            std::unique_ptr<State> state;
        };
        auto context = std::make_shared<Context>(Context{make, run, nullptr});
        contexts_.push_back(context);
        cases_.push_back({keep(generator), keep(work), keep(build_), context.get(),
                          [](void *raw) {
                              auto &self = *static_cast<Context *>(raw);
                              self.state.reset(new State(self.make()));
                          },
                          [](void *raw, uint64_t repeats) -> uint64_t {
                              auto &self = *static_cast<Context *>(raw);
                              return self.run(*self.state, repeats);
                          }});
    }

    /// Work whose results are XORed together: `step(state, index)` does one repeat.
    template <class Make, class Step>
    void add_steps(const std::string &generator, const std::string &work, Make make, Step step) {
        add(generator, work, make, [step](auto &state, uint64_t repeats) {
            uint64_t digest = 0;
            for (uint64_t i = 0; i < repeats; ++i) digest ^= bits(step(state, i));
            return digest;
        });
    }

    /// Only the fills of type T, from `fill(state, array, n)`.
    template <class T, class Make, class Fill>
    void add_fills(const std::string &generator, Make make, Fill fill) {
        add_steps(generator, "fill-" + type_name<T>(), make, [fill](auto &state, uint64_t) {
            return filled<T>(fill, state).back();
        });
    }

    /// Every work that draws numbers of type T, from `next(state)` and `fill(state, array, n)`.
    template <class T, class Make, class Next, class Fill>
    void add_draws(const std::string &generator, Make make, Next next, Fill fill) {
        const std::string type = type_name<T>();
        add_steps(generator, "next-" + type, make,
                  [next](auto &state, uint64_t) -> T { return next(state); });
        add_fills<T>(generator, make, fill);
        if constexpr (std::is_floating_point_v<T>) {
            add(generator, "sum-calls-" + type, make, [next](auto &state, uint64_t repeats) {
                T sums[4] = {};
                for (uint64_t i = 0; i < repeats; ++i) sums[i % 4] += T(call(next, state));
                return bits(sums[0]) ^ bits(sums[1]) ^ bits(sums[2]) ^ bits(sums[3]);
            });
            add(generator, "sum-arrays-" + type, make, [fill](auto &state, uint64_t repeats) {
                T total = 0;
                for (uint64_t i = 0; i < repeats; ++i) {
                    T sum = 0;
                    for (T number : filled<T>(fill, state)) sum += number;
                    total += sum;
                }
                return bits(total);
            });
        }
    }

    /// The same for a generator that has no call for arrays.
    template <class T, class Make, class Next>
    void add_draws(const std::string &generator, Make make, Next next) {
        add_draws<T>(generator, make, next, [next](auto &state, T *__restrict array, int length) {
            for (int i = 0; i < length; ++i) array[i] = T(next(state));
        });
    }

    /// The works next-NAME and fill-NAME, for a distribution of doubles.
    template <class Make, class Next>
    void add_variates(const std::string &generator, const std::string &name, Make make, Next next) {
        add_steps(generator, "next-" + name, make, [next](auto &state, uint64_t) { return next(state); });
        add_variate_fills(generator, name, make, [next](auto &state, double *__restrict array, int length) {
            for (int i = 0; i < length; ++i) array[i] = next(state);
        });
    }

    /// Only fill-NAME, from `fill(state, array, n)`.
    template <class Make, class Fill>
    void add_variate_fills(const std::string &generator, const std::string &name, Make make, Fill fill) {
        add_steps(generator, "fill-" + name, make, [fill](auto &state, uint64_t) {
            return filled<double>(fill, state).back();
        });
    }

    const std::vector<bench_case> &all() const { return cases_; }

private:
    template <class T> static std::string type_name() {
        return std::is_integral_v<T> ? "int" : sizeof(T) == 4 ? "f32" : "f64";
    }

    template <class T, class Fill, class State> static const auto &filled(Fill fill, State &state) {
        alignas(64) static std::array<T, BENCH_ARRAY_LENGTH> array;
        fill(state, array.data(), BENCH_ARRAY_LENGTH);
        touch(array);
        return array;
    }

    const char *keep(const std::string &text) { return texts_.emplace_back(text).c_str(); }

    std::string build_;
    std::deque<std::string> texts_;
    std::vector<std::shared_ptr<void>> contexts_;
    std::vector<bench_case> cases_;
};

} // namespace bench

static void add_cases(bench::Cases &cases);

const bench_case *ranluxpp_bench_cases(size_t *count) {
    static bench::Cases cases;
    if (cases.all().empty()) add_cases(cases);
    *count = cases.all().size();
    return cases.all().data();
}
