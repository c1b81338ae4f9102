// Times Poisson, binomial and gamma numbers, weighted choices and examples/calorimeter beside
// <random> on mt19937_64 and Boost on xoshiro256++. `.ci/native speed` builds and runs it.
#include <ranluxpp.hpp>

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/discrete_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <cmath>
#include <random>

#include "../../examples/calorimeter/calorimeter.hpp"
#include "../peers/xoshiro.hpp"
#include "compare.hpp"

namespace {

using Count = std::int64_t;
constexpr std::size_t length = 2112;

struct XoshiroEngine : Xoshiro<std::uint64_t> {
    using result_type = std::uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    explicit XoshiroEngine(std::mt19937_64 seeds = {}) : Xoshiro{seeds(), seeds(), seeds(), seeds()} {}

    result_type operator()() {
        result_type word;
        next(word);
        return word;
    }
};

// `fill(engine, numbers)` stores `length` numbers. A local engine can stay in registers.
template <class Number, class Engine, class Fill> Work in_arrays(Fill fill) {
    return [fill, kept = Engine()](std::size_t count) mutable {
        Number numbers[length];
        Engine engine = kept;
        for (; count > 0; count -= length) {
            fill(engine, numbers);
            consume(numbers);
        }
        kept = engine;
    };
}

// `draw(engine, i)` returns a number for the i-th parameters.
template <class Number, class Engine, class Draw> Work singly(Draw draw) {
    return in_arrays<Number, Engine>([draw](Engine &engine, Number *numbers) mutable {
        for (std::size_t i = 0; i < length; ++i) numbers[i] = draw(engine, i);
    });
}

template <class Number, class Draw, class Fill, class Standard, class Boost>
void compare_with_both(const std::string &name, Draw draw, Fill fill, Standard standard, Boost boost) {
    const std::pair<std::string, Work> ours[] = {{"singly", singly<Number, ranluxpp::engine>(draw)},
                                                 {"arrays", in_arrays<Number, ranluxpp::engine>(fill)}};
    const std::pair<const char *, Work> peers[] = {{"std", singly<Number, std::mt19937_64>(standard)},
                                                   {"Boost", singly<Number, XoshiroEngine>(boost)}};
    for (const auto &[way, work] : ours) {
        for (const auto &[peer, peer_work] : peers) {
            compare(name + ", " + way + ", " + peer, work, peer, peer_work, length);
        }
    }
}

// Every number has new parameters. The means and shapes are spread evenly from `low` to `high`.
void compare_laws(const std::string &range, double low, double high) {
    ranluxpp::engine source(1);
    double means[length], ps[length];
    Count ns[length];
    for (std::size_t i = 0; i < length; ++i) {
        means[i] = low + (high - low) * source.next_open_f64();
        ns[i] = 1 + static_cast<Count>(means[i] / (0.1 + 0.8 * source.next_f64()));
        ps[i] = means[i] / static_cast<double>(ns[i]);
    }
    namespace br = boost::random;
    compare_with_both<Count>(
        "Poisson " + range, [&](auto &rng, auto i) { return rng.next_poisson(means[i]); },
        [&](auto &rng, auto numbers) { rng.fill_poisson(numbers, length, means); },
        [&](auto &rng, auto i) { return std::poisson_distribution<Count>(means[i])(rng); },
        [&](auto &rng, auto i) { return br::poisson_distribution<Count>(means[i])(rng); });
    compare_with_both<Count>(
        "binomial " + range, [&](auto &rng, auto i) { return rng.next_binomial(ns[i], ps[i]); },
        [&](auto &rng, auto numbers) { rng.fill_binomial(numbers, length, ns, ps); },
        [&](auto &rng, auto i) { return std::binomial_distribution<Count>(ns[i], ps[i])(rng); },
        [&](auto &rng, auto i) { return br::binomial_distribution<Count>(ns[i], ps[i])(rng); });
    compare_with_both<double>(
        "gamma " + range, [&](auto &rng, auto i) { return rng.next_gamma(means[i]); },
        [&](auto &rng, auto numbers) { rng.fill_gamma(numbers, length, means); },
        [&](auto &rng, auto i) { return std::gamma_distribution<>(means[i])(rng); },
        [&](auto &rng, auto i) { return br::gamma_distribution<>(means[i])(rng); });
}

void compare_choices() {
    std::vector<double> weights(1000);
    ranluxpp::engine(1).fill_exponential(weights.data(), weights.size());
    const ranluxpp::choice_table table(weights);
    std::discrete_distribution<Count> standard(weights.begin(), weights.end());
    boost::random::discrete_distribution<Count> alias(weights.begin(), weights.end());
    compare_with_both<Count>(
        "choice among 1000", [&](auto &rng, auto) { return rng.next_choice(table); },
        [&](auto &rng, auto numbers) { rng.fill_choice(numbers, length, table); },
        [&](auto &rng, auto) { return standard(rng); }, [&](auto &rng, auto) { return alias(rng); });
}

// What the calorimeter asks of a generator, on <random>. An event's seed is a plain sum, which
// takes far less time than a std::seed_seq.
class StandardGenerator {
public:
    struct Table {
        Table(std::initializer_list<double> weights) : choose(weights) {}
        mutable std::discrete_distribution<int> choose;
    };

    explicit StandardGenerator(std::uint64_t seed) : seed_(seed), engine_(seed) {}
    StandardGenerator child(std::uint64_t key) const { return StandardGenerator(seed_ + key); }

    int next_choice(const Table &table) { return table.choose(engine_); }
    Count next_poisson(double mean) { return std::poisson_distribution<Count>(mean)(engine_); }

    void fill_choice(int *numbers, std::size_t count, const Table &table) {
        std::generate_n(numbers, count, [&] { return next_choice(table); });
    }
    void fill_poisson(Count *numbers, std::size_t count, const double *means) {
        std::generate_n(numbers, count, [&] { return next_poisson(*means++); });
    }
    void fill_binomial(Count *numbers, std::size_t count, const Count *ns, double p) {
        std::generate_n(numbers, count, [&] { return std::binomial_distribution<Count>(*ns++, p)(engine_); });
    }
    void fill_gamma(double *numbers, std::size_t count, double shape) {
        std::gamma_distribution<> gamma(shape);
        std::generate_n(numbers, count, [&] { return gamma(engine_); });
    }
    // One distribution serves all shapes, so that it wastes none of the normals that it makes in pairs.
    void fill_gamma(double *numbers, std::size_t count, const double *shapes) {
        std::gamma_distribution<> gamma;
        for (std::size_t i = 0; i < count; ++i) {
            numbers[i] = shapes[i] > 0 ? gamma(engine_, decltype(gamma)::param_type(shapes[i])) : 0;
        }
    }

private:
    std::uint64_t seed_;
    std::mt19937_64 engine_;
};

// Each round has a new seed, so that both sides meet the same mix of energies on average.
template <class Table, class Generator> Work calorimeter_events() {
    return [seed = std::uint64_t{0}](std::size_t count) mutable {
        const Generator run(seed += 1 << 20);
        const auto totals = calorimeter::simulate<Table>(run, static_cast<int>(count));
        consume(totals.data());
    };
}

} // namespace

int main(int argc, char **argv) {
    begin_report(argc, argv);
    compare_laws("4 to 84", 4, 84);
    compare_laws("under 4", 0, 4);
    compare_choices();
    compare("calorimeter, each event", calorimeter_events<ranluxpp::choice_table, ranluxpp::engine>(),
            "std", calorimeter_events<StandardGenerator::Table, StandardGenerator>(), 500);
}
