// Times each way to lay streams out over a job beside Philox, a counter-based generator.
// `.ci/native speed` builds and runs it.
#include <ranluxpp.hpp>

#include <ranluxpp/compact.h>

#include <cstdlib>
#include <numeric>

#include "compare.hpp"
#include "philox.hpp"

namespace {

using Key = std::uint64_t;
using Word = std::uint32_t;

const ranluxpp::engine run(2026);

void check(int status) {
    if (status == RANLUXPP_OK) return;
    std::fprintf(stderr, "layouts: %s\n", ranluxpp_strerror(status));
    std::exit(EXIT_FAILURE);
}

// Calls `work(step)` for one step after another, each of which does `unit` of what is counted.
template <class Step> Work in_steps(std::size_t unit, Step work) {
    return [unit, work, step = Word{1000000}](std::size_t count) mutable {
        for (; count > 0; count -= unit) {
            work(step++);
            consume(&philox::seed);
        }
    };
}

template <class Ours, class Philox>
void beside_philox(const std::string &label, std::size_t unit, Ours ours, Philox philox) {
    compare(label, in_steps(unit, ours), "Philox", in_steps(unit, philox), unit);
}

// Compact generators for rows of keys, and room for `each` numbers from every one.
struct Rows {
    Rows(std::size_t count, std::size_t each) : streams(count), numbers(count * each) {}

    void start(const ranluxpp::engine &parent, const std::vector<Key> &keys) {
        check(ranluxpp_compact_descendants(streams.data(), streams.size(), parent.as_generator().handle(),
                                           keys.data(), keys.size() / streams.size(), nullptr));
    }
    void draw(int number_type) {
        check(ranluxpp_compact_fill_each(streams.data(), streams.size(), number_type, numbers.data(),
                                         numbers.size() / streams.size(), nullptr));
    }

    std::vector<ranluxpp_compact> streams;
    std::vector<double> numbers;
};

// An event uses its doubles one at a time.
void compare_events(Word draws) {
    const auto draw = [draws](ranluxpp::engine &rng) {
        for (Word i = 0; i < draws; ++i) use(rng.next_f64());
    };
    const auto with_philox = [draws](Word event) {
        for (Word i = 0; i < draws / 2; ++i) {
            const philox::Pair pair = philox::uniforms({{i, event, 0, 0}});
            use(pair.first), use(pair.second);
        }
    };
    const auto by_child = [draw](Word event) {
        ranluxpp::engine rng = run.child(event);
        draw(rng);
    };
    const auto by_sibling = [draw, rng = run.child(1000000)](Word) mutable {
        rng.next_sibling();
        draw(rng);
    };
    const std::string label = "event of " + std::to_string(draws) + " doubles, by ";
    beside_philox(label + "child", 1, by_child, with_philox);
    beside_philox(label + "next_sibling", 1, by_sibling, with_philox);
}

// Twenty runs, whose events have any numbers under 3e9, as after a selection.
void compare_column() {
    constexpr Word length = 1000000;
    ranluxpp::engine source(1);
    std::vector<Key> keys;
    for (Word row = 0; row < length; ++row) {
        keys.push_back(380000 + row / (length / 20));
        keys.push_back(source.next_in_range<Key>(0, 3000000000));
    }
    Rows rows(length, 1);
    const auto counter = [&](std::size_t row) {
        const Key event = keys[2 * row + 1];
        return philox::Counter{{Word(keys[2 * row]), Word(event), Word(event >> 32), 0}};
    };
    beside_philox(
        "column of (run, event), a normal each", length,
        [&](Word) { rows.start(run, keys), rows.draw(RANLUXPP_NORMAL); },
        [&](Word) { philox::normals(length, counter, rows.numbers.data(), nullptr); });
}

void compare_field() {
    constexpr Word slices = 16, sites = 4096;
    std::vector<double> field(slices * sites);
    const auto ours = [&](Word step) {
        for (Word t = 0; t < slices; ++t) run.child(step, t).fill_normal(&field[t * sites], sites);
    };
    beside_philox("field by (step, slice), a normal each", field.size(), ours, [&](Word step) {
        const auto counter = [step](std::size_t i) { return philox::Counter{{Word(i), step, 0, 0}}; };
        philox::normals(slices * sites / 2, counter, field.data(), &field[field.size() / 2]);
    });
}

void compare_particles() {
    constexpr Word count = 100000;
    std::vector<Key> particles(count);
    std::iota(particles.begin(), particles.end(), 0);
    ranluxpp::engine(1).shuffle(particles.begin(), particles.end());
    Rows rows(count, 3);
    const auto with_philox = [&](Word step) {
        const auto counters = [&](Word call) {
            return [&, call](std::size_t i) { return philox::Counter{{Word(particles[i]), step, call, 0}}; };
        };
        philox::normals(count, counters(0), &rows.numbers[0], &rows.numbers[count]);
        philox::normals(count, counters(1), &rows.numbers[2 * count], nullptr);
    };
    const auto by_keys = [&](Word step) {
        rows.start(run.child(step), particles);
        rows.draw(RANLUXPP_NORMAL);
    };
    beside_philox("particle by (step, particle), 3 normals", count, by_keys, with_philox);
    rows.start(run, particles);
    // All generators need a new block of 11 doubles in the same steps. A round has 11 steps, or else
    // the median would be a round in which they need none.
    compare("particle with its generator, 3 normals", in_steps(count, [&](Word) { rows.draw(RANLUXPP_NORMAL); }),
            "Philox", in_steps(count, with_philox), 11 * count);
}

// A neighbour list: each of 5,000 particles has 20 partners, with any numbers.
void compare_pairs() {
    constexpr Word particles = 5000, partners = 20, count = particles * partners;
    ranluxpp::engine source(1);
    std::vector<Key> pairs;
    for (Word pair = 0; pair < count; ++pair) {
        pairs.push_back(pair / partners);
        pairs.push_back(source.next_in_range<Key>(0, particles - 1));
    }
    Rows rows(count, 1);
    const auto ours = [&](Word step) { rows.start(run.child(step), pairs), rows.draw(RANLUXPP_F64); };
    beside_philox("pair by (step, i, j), a double each", count, ours, [&](Word step) {
        for (std::size_t i = 0; i < count; ++i) {
            rows.numbers[i] = philox::uniforms({{Word(pairs[2 * i]), Word(pairs[2 * i + 1]), step, 0}}).first;
        }
    });
}

// The call for arrays must not lose to a loop when the array is short. Each key gives one double.
void compare_few_keys(std::size_t count) {
    std::vector<Key> keys(count);
    ranluxpp::engine(1).fill_in_range(keys.data(), count, Key{0}, Key{3000000000});
    Rows rows(count, 1);
    const auto in_one_call = [&](Word) { rows.start(run, keys), rows.draw(RANLUXPP_F64); };
    const auto one_by_one = [&](Word) {
        for (const Key &key : keys) {
            ranluxpp_rng *child;
            check(ranluxpp_descendant(&child, run.as_generator().handle(), &key, 1, nullptr));
            use(ranluxpp_draw_f64(child));
            ranluxpp_free(child);
        }
    };
    compare("array of " + std::to_string(count) + " keys, each", in_steps(count, in_one_call), "descendant",
            in_steps(count, one_by_one), count);
}

} // namespace

int main(int argc, char **argv) {
    begin_report(argc, argv);
    for (Word draws : {48, 200, 1000}) compare_events(draws);
    compare_column();
    compare_field();
    compare_particles();
    compare_pairs();
    for (std::size_t count : {1, 4, 16}) compare_few_keys(count);
}
