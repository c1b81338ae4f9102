// Times the C and C++ interfaces beside what they replace. `.ci/native speed` builds and runs it.
#include <ranluxpp.hpp>
#include <ranluxpp/clhep.hpp>
#include <ranluxpp/gsl.h>

#include <CLHEP/Random/RanluxEngine.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <memory>
#include <random>

extern "C" void rust_fills(void *numbers, bool floats, std::size_t length, std::size_t repeats);

namespace {

// Draws that many numbers.
using Work = std::function<void(std::size_t)>;

template <class T> void consume(T value) { asm volatile("" : : "g"(value) : "memory"); }

double nanoseconds_each(const Work &work, std::size_t count) {
    const auto start = std::chrono::steady_clock::now();
    work(count);
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    return time.count() / static_cast<double>(count);
}

// Rounds of about 2 ms alternate between the two, so that both meet the same conditions.
void compare(const char *label, const Work &ours, const char *peer_label, const Work &peer) {
    constexpr std::size_t rounds = 41, unit = 21120;
    const auto count_for = [&](const Work &work) {
        work(unit);
        return unit * (1 + static_cast<std::size_t>(2e6 / (nanoseconds_each(work, unit) * unit)));
    };
    const std::size_t our_count = count_for(ours), peer_count = count_for(peer);
    std::vector<double> our_times, peer_times, ratios;
    for (std::size_t round = 0; round < rounds; ++round) {
        our_times.push_back(nanoseconds_each(ours, our_count));
        peer_times.push_back(nanoseconds_each(peer, peer_count));
        ratios.push_back(peer_times.back() / our_times.back());
    }
    for (auto *values : {&our_times, &peer_times, &ratios}) {
        std::sort(values->begin(), values->end());
    }
    std::printf("%-30s %6.2f  %-22s %7.2f  %6.2f (%.2f to %.2f)\n", label, our_times[rounds / 2],
                peer_label, peer_times[rounds / 2], ratios[rounds / 2], ratios[rounds / 4],
                ratios[3 * rounds / 4]);
}

// One call a number.
template <class Draw> Work summing(Draw draw) {
    return [draw](std::size_t count) mutable {
        decltype(draw()) sum = 0;
        for (std::size_t i = 0; i < count; ++i) sum += draw();
        consume(sum);
    };
}

template <class T> void compare_fills(const char *label, std::size_t length) {
    alignas(64) static T numbers[2112];
    const Work ours = [length](std::size_t count) {
        ranluxpp::generator rng("ranluxpp", 1);
        for (std::size_t i = 0; i < count / length; ++i) {
            rng.fill(numbers, length);
            consume(numbers);
        }
    };
    compare(label, ours, "Rust", [length](std::size_t count) {
        rust_fills(numbers, std::is_same_v<T, float>, length, count / length);
    });
}

Work gsl(const gsl_rng_type *type) {
    return summing([rng = std::shared_ptr<gsl_rng>(gsl_rng_alloc(type), gsl_rng_free)] {
        return gsl_rng_uniform(rng.get());
    });
}

template <class Engine> Work clhep() {
    return summing([engine = std::shared_ptr<CLHEP::HepRandomEngine>(new Engine(1))] {
        return engine->flat();
    });
}

} // namespace

int main() {
    ranluxpp::generator rng("ranluxpp", 1);
    std::printf("kernel %s; median ns a number, and the ratio with its quartiles\n",
                rng.info().kernel);

    compare_fills<double>("fill_f64, 2112 numbers", 2112);
    compare_fills<float>("fill_f32, 2112 numbers", 2112);
    compare_fills<double>("fill_f64, 96 numbers", 96);

    const auto twister = summing(std::mt19937_64());
    compare("ranluxpp::engine()", summing(ranluxpp::engine()), "std::mt19937_64", twister);
    compare("ranluxpp::engine::next_f64",
            summing([engine = ranluxpp::engine()]() mutable { return engine.next_f64(); }),
            "std::mt19937_64", twister);
    const auto from_c = [&] {
        double number;
        ranluxpp_next_f64(rng.handle(), &number);
        return number;
    };
    compare("ranluxpp_next_f64", summing(from_c), "std::mt19937_64", twister);

    compare("ranluxpp::ranlux48", summing(ranluxpp::ranlux48()), "std", summing(std::ranlux48()));
    compare("ranluxpp::ranlux24", summing(ranluxpp::ranlux24()), "std", summing(std::ranlux24()));
    compare("ranluxpp::ranlux48_base", summing(ranluxpp::ranlux48_base()), "std",
            summing(std::ranlux48_base()));
    compare("ranluxpp::ranlux24_base", summing(ranluxpp::ranlux24_base()), "std",
            summing(std::ranlux24_base()));

    compare("ranluxpp_gsl_ranluxpp", gsl(ranluxpp_gsl_ranluxpp), "gsl_rng_mt19937",
            gsl(gsl_rng_mt19937));
    compare("ranluxpp_gsl_ranlux", gsl(ranluxpp_gsl_ranlux), "GSL", gsl(gsl_rng_ranlux));
    compare("ranluxpp_gsl_ranlxs0", gsl(ranluxpp_gsl_ranlxs0), "GSL", gsl(gsl_rng_ranlxs0));
    compare("ranluxpp_gsl_ranlxd2", gsl(ranluxpp_gsl_ranlxd2), "GSL", gsl(gsl_rng_ranlxd2));
    compare("clhep::RanluxEngine::flat", clhep<ranluxpp::clhep::RanluxEngine>(), "CLHEP",
            clhep<CLHEP::RanluxEngine>());
}
