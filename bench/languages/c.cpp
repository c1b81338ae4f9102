// Times the C and C++ interfaces beside what they replace. `.ci/native speed` builds and runs it.
#include <ranluxpp.hpp>

#include <ranluxpp/distributions.h>

#include <random>

#include "../../examples/langevin/phi4.hpp"
#include "compare.hpp"

extern "C" void rust_fills(void *numbers, bool floats, std::size_t length, std::size_t repeats);

namespace {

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

// The draws in turn, on a generator of that engine.
template <auto... draws> Work from_c(const char *engine) {
    return [source = ranluxpp::generator(engine, 1)](std::size_t count) mutable {
        ranluxpp_rng *const rng = source.handle();
        for (std::size_t i = 0; i < count; i += sizeof...(draws)) (use(draws(rng)), ...);
    };
}

template <auto... draws> Work from_cpp(const char *engine) {
    return [rng = ranluxpp::generator(engine, 1)](std::size_t count) mutable {
        for (std::size_t i = 0; i < count; i += sizeof...(draws)) (use((rng.*draws)()), ...);
    };
}

template <class T, int (*next)(ranluxpp_rng *, T *)> T called(ranluxpp_rng *rng) {
    T number;
    next(rng, &number);
    return number;
}

void compare_single_draws(const std::string &engine) {
    using ranluxpp::generator;
    const char *const name = engine.c_str();
    const Work c = from_c<ranluxpp_draw_f64>(name), cpp = from_cpp<&generator::next_f64>(name);
    const auto with_c = [&](const char *label, const Work &work) {
        compare(engine + ", C: " + label, work, "C draw_f64", c);
    };
    const auto with_cpp = [&](const char *label, const Work &work) {
        compare(engine + ", C++: " + label, work, "C++ next_f64", cpp);
    };
    compare(engine + ", C: draw_f64", c, "C++ next_f64", cpp);
    with_c("draw_f32", from_c<ranluxpp_draw_f32>(name));
    with_c("draw_int", from_c<ranluxpp_draw_int>(name));
    with_c("draw_u64", from_c<ranluxpp_draw_u64>(name));
    with_c("draw_f32, draw_f64", from_c<ranluxpp_draw_f32, ranluxpp_draw_f64>(name));
    with_c("draw_int, draw_f64", from_c<ranluxpp_draw_int, ranluxpp_draw_f64>(name));
    with_c("draw_u32, draw_f64", from_c<ranluxpp_draw_u32, ranluxpp_draw_f64>(name));
    with_cpp("next_f32, next_f64", from_cpp<&generator::next_f32, &generator::next_f64>(name));
    with_cpp("(), next_f64", from_cpp<&generator::operator(), &generator::next_f64>(name));

    constexpr auto next_f64 = called<double, ranluxpp_next_f64>;
    with_c("next_f64", from_c<next_f64>(name));
    compare(engine + ", C: next_u32, next_f64",
            from_c<called<std::uint32_t, ranluxpp_next_u32>, next_f64>(name), "C next_f64",
            from_c<next_f64>(name));
}

template <class Engine> Work seeding() {
    return [](std::size_t count) {
        for (std::size_t seed = 1; seed <= count; ++seed) {
            Engine engine(seed);
            consume(&engine);
            consume(engine());
        }
    };
}

// The originals stand at 64 consecutive places of a stream, so some copies begin a new block.
template <class Engine> Work copying() {
    std::vector<Engine> originals(64);
    for (std::size_t i = 0; i < originals.size(); ++i) originals[i].discard(1000 + i);
    return [originals](std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            Engine copy(originals[i % 64]);
            consume(&copy);
            consume(copy());
        }
    };
}

// An engine for each site of a lattice, and the 18 numbers of an SU(3) matrix from each in turn.
constexpr std::size_t sites = 8000, numbers_a_site = 18;

template <class Engine> Work lattice() {
    std::vector<Engine> engines(sites);
    for (std::size_t site = 0; site < sites; ++site) {
        engines[site].seed(site + 1);
        // In step, all engines would begin a block in one sweep and none in the next.
        engines[site].discard(site * 23 / sites);
    }
    return [engines](std::size_t count) mutable {
        typename Engine::result_type sum = 0;
        for (std::size_t sweep = 0; sweep < count / (sites * numbers_a_site); ++sweep) {
            for (Engine &engine : engines) {
                for (std::size_t i = 0; i < numbers_a_site; ++i) sum += engine();
            }
        }
        consume(sum);
    };
}

template <class Ours, class Theirs> void compare_drop_in(const std::string &name) {
    compare(name + ", a long run", summing(Ours()), "std", summing(Theirs()));
    compare(name + ", 8000 engines in turn", lattice<Ours>(), "std", lattice<Theirs>(),
            sites * numbers_a_site);
    compare(name + ", seeding and a draw", seeding<Ours>(), "std", seeding<Theirs>(), 1024);
    compare(name + ", copying and a draw", copying<Ours>(), "std", copying<Theirs>(), 1024);
    if (name.find(only) != std::string::npos) {
        std::printf("%-46s %6zu  %-16s %7zu\n", (name + ", bytes").c_str(), sizeof(Ours), "std",
                    sizeof(Theirs));
    }
}

// The time for one site's update, with all of the sweep's work.
Work langevin_sweeps(phi4::Field::Noise noise) {
    return [noise, field = phi4::Field({1, 1, 0.02}, 1)](std::size_t count) mutable {
        for (; count > 0; count -= phi4::side * phi4::slice_sites) field.sweep(noise);
    };
}

// One number from each of 8,000 compact generators, by the library's call and by the header's loop.
template <double next(ranluxpp_compact *)> void compare_sites(const char *label, int number_type) {
    constexpr std::size_t length = 8000;
    static ranluxpp_compact sites[length];
    static double numbers[length];
    ranluxpp_compact_children(sites, length, ranluxpp::generator("ranluxpp", 1).handle(), 0, nullptr);
    const Work ours = [number_type](std::size_t count) {
        for (; count > 0; count -= length) {
            ranluxpp_compact_fill_each(sites, length, number_type, numbers, 1, nullptr);
        }
    };
    const Work loop = [](std::size_t count) {
        for (; count > 0; count -= length) {
            for (std::size_t i = 0; i < length; ++i) numbers[i] = next(&sites[i]);
            consume(numbers);
        }
    };
    compare(label, ours, "header's loop", loop, 11 * length);
}

// Normals for a field of 16 slices, with a stream for each step and slice or a generator for each site.
void compare_layouts() {
    constexpr std::size_t slice = phi4::slice_sites, length = phi4::side * slice;
    static ranluxpp_compact sites[length];
    static double numbers[length];
    const ranluxpp::engine run(1);
    ranluxpp_compact_children(sites, length, run.as_generator().handle(), 0, nullptr);
    const Work keys = [run, step = 1000](std::size_t count) mutable {
        for (; count > 0; count -= length, ++step) {
            for (int t = 0; t < phi4::side; ++t) run.child(step).child(t).fill_normal(numbers + t * slice, slice);
        }
    };
    const Work compact = [](std::size_t count) {
        for (; count > 0; count -= length) {
            ranluxpp_compact_fill_each(sites, length, RANLUXPP_NORMAL, numbers, 1, nullptr);
        }
    };
    compare("normals by keys for step and slice", keys, "compact sites", compact, 11 * length);
}

} // namespace

int main(int argc, char **argv) {
    begin_report(argc, argv);

    compare_fills<double>("fill_f64, 2112 numbers", 2112);
    compare_fills<float>("fill_f32, 2112 numbers", 2112);
    compare_fills<double>("fill_f64, 96 numbers", 96);

    compare("ranluxpp::engine()", summing(ranluxpp::engine()), "std::mt19937_64",
            summing(std::mt19937_64()));
    compare_single_draws("ranluxpp");
    compare_single_draws("root-ranluxpp");

    compare("next_normal", summing([rng = ranluxpp::engine()]() mutable { return rng.next_normal(); }),
            "next_f64", summing([rng = ranluxpp::engine()]() mutable { return rng.next_f64(); }));
    compare("Langevin sweep, each site", langevin_sweeps(phi4::normals), "Box-Muller",
            langevin_sweeps(phi4::box_muller), phi4::side * phi4::slice_sites);
    compare_layouts();
    compare_sites<ranluxpp_compact_next_f64>("a double from each site", RANLUXPP_F64);
    compare_sites<ranluxpp_compact_next_normal>("a normal from each site", RANLUXPP_NORMAL);

    compare_drop_in<ranluxpp::ranlux48, std::ranlux48>("ranlux48");
    compare_drop_in<ranluxpp::ranlux24, std::ranlux24>("ranlux24");
    compare_drop_in<ranluxpp::ranlux48_base, std::ranlux48_base>("ranlux48_base");
    compare_drop_in<ranluxpp::ranlux24_base, std::ranlux24_base>("ranlux24_base");
}
