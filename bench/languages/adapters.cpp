// Times libranluxpp-gsl and the adapters for GSL and CLHEP beside the originals. The arguments are
// the path of libranluxpp-gsl.so and, if you like, a part of the labels to measure.
// `.ci/native speed` builds and runs it.
#include <ranluxpp/clhep.hpp>
#include <ranluxpp/gsl.h>

#include <CLHEP/Random/RanluxEngine.h>
#if __has_include(<CLHEP/Random/RanluxppEngine.h>)
#include <CLHEP/Random/RanluxppEngine.h>
#define CLHEP_HAS_RANLUXPP
#endif
#include <dlfcn.h>

#include <memory>

#include "compare.hpp"

namespace {

// That many generators give `draws` numbers each in turn, through GSL's function and not inlined.
Work gsl_uniform(const gsl_rng_type *type, std::size_t generators = 1, std::size_t draws = 0) {
    std::vector<std::shared_ptr<gsl_rng>> rngs;
    for (std::size_t seed = 1; seed <= generators; ++seed) {
        rngs.emplace_back(gsl_rng_alloc(type), gsl_rng_free);
        gsl_rng_set(rngs.back().get(), seed);
    }
    return [rngs, draws, turn = std::size_t{0}](std::size_t count) mutable {
        const std::size_t each = draws ? draws : count;
        for (std::size_t done = 0; done < count; done += each) {
            const gsl_rng *const rng = rngs[turn].get();
            if (++turn == rngs.size()) turn = 0;
            for (std::size_t i = 0; i < each; ++i) consume(gsl_rng_uniform(rng));
        }
    };
}

void compare_gsl(void *library) {
    // The library was opened privately, so GSL's variables still have GSL's types.
    const auto replacement = [&](const gsl_rng_type *type) {
        const std::string symbol = std::string("gsl_rng_") + type->name;
        return *static_cast<const gsl_rng_type **>(dlsym(library, symbol.c_str()));
    };
    const gsl_rng_type *const pairs[][2] = {{gsl_rng_ranlxd2, ranluxpp_gsl_ranlxd2},
                                            {gsl_rng_ranlxs0, ranluxpp_gsl_ranlxs0},
                                            {gsl_rng_ranlux, ranluxpp_gsl_ranlux}};
    for (const auto &[theirs, adapter] : pairs) {
        const std::string name = theirs->name, peer = "GSL " + name;
        compare("gsl.h " + name, gsl_uniform(adapter), peer.c_str(), gsl_uniform(theirs));
        compare("libranluxpp-gsl " + name, gsl_uniform(replacement(theirs)), peer.c_str(),
                gsl_uniform(theirs));
    }
    compare("gsl.h ranluxpp", gsl_uniform(ranluxpp_gsl_ranluxpp), "GSL mt19937",
            gsl_uniform(gsl_rng_mt19937));
    for (std::size_t draws : {1, 20}) {
        const std::string label = "libranluxpp-gsl, 4000 in turn x " + std::to_string(draws);
        compare(label, gsl_uniform(replacement(gsl_rng_ranlxd2), 4000, draws), "GSL ranlxd2",
                gsl_uniform(gsl_rng_ranlxd2, 4000, draws));
    }
}

template <class Ours, class Theirs> void compare_clhep(const std::vector<int> &levels) {
    using Engine = CLHEP::HepRandomEngine;
    // Each action counts as that many `numbers`.
    const auto row = [](const std::string &call, std::size_t numbers, auto action,
                        std::size_t unit = 21120) {
        const auto work = [&](std::shared_ptr<Engine> engine) -> Work {
            return [=](std::size_t count) {
                Engine *opaque = engine.get();
                asm("" : "+r"(opaque)); // Distributions do not know the class either.
                for (std::size_t done = 0; done < count; done += numbers) action(*opaque, done);
            };
        };
        compare(Ours::engineName() + " " + call, work(std::make_shared<Ours>(1)),
                ("CLHEP " + Ours::engineName()).c_str(), work(std::make_shared<Theirs>(1)), unit);
    };
    const auto draw = [](Engine &engine, int count) {
        for (int i = 0; i < count; ++i) consume(engine.flat());
    };
    row("flat", 1, [](Engine &engine, std::size_t) { consume(engine.flat()); });
    row("unsigned", 1, [](Engine &engine, std::size_t) { consume(static_cast<unsigned>(engine)); });
    row("flatArray", 1056, [](Engine &engine, std::size_t) {
        static double numbers[1056];
        engine.flatArray(1056, numbers);
        consume(&numbers[0]);
    });
    row("setSeeds, 120 draws", 120, [=](Engine &engine, std::size_t event) {
        static long seeds[] = {0, 87654321, 0};
        seeds[0] = 12345678 + static_cast<long>(event);
        engine.setSeeds(seeds, -1);
        draw(engine, 120);
    });
    for (int level : levels) {
        const std::string rest =
            ", 30 draws" + (levels.size() > 1 ? ", level " + std::to_string(level) : "");
        row("setSeed" + rest, 30, [=](Engine &engine, std::size_t event) {
            engine.setSeed(12345678 + static_cast<long>(event), level);
            draw(engine, 30);
        });
        // These stand at every place in a block.
        std::vector<std::vector<unsigned long>> states;
        for (int index = 0; index < 48; ++index) {
            Theirs source(1);
            source.setSeed(1 + index, level);
            draw(source, 100 + index);
            states.push_back(source.put());
        }
        row("getState" + rest, 30, [=](Engine &engine, std::size_t done) {
            engine.getState(states[done / 30 % 48]);
            draw(engine, 30);
        });
    }
    // This one's time is that of a call. It depends on the current directory's file system.
    const auto save = [](Engine &engine, std::size_t) {
        consume(engine.flat());
        engine.saveStatus("adapters-bench.status");
    };
    row("saveStatus", 1, save, 10);
    std::remove("adapters-bench.status");
}

} // namespace

int main(int count, char **arguments) {
    void *const library = count > 1 ? dlopen(arguments[1], RTLD_NOW | RTLD_LOCAL) : nullptr;
    if (!library) {
        std::fprintf(stderr, "%s\n", count > 1 ? dlerror() : "give the path of libranluxpp-gsl.so");
        return 2;
    }
    if (count > 2) only = arguments[2];
    compare_gsl(library);
    compare_clhep<ranluxpp::clhep::RanluxEngine, CLHEP::RanluxEngine>({0, 1, 2, 3, 4});
#ifdef CLHEP_HAS_RANLUXPP
    compare_clhep<ranluxpp::clhep::RanluxppEngine, CLHEP::RanluxppEngine>({0});
#endif
}
