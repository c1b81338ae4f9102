// The stack that the manual promises for the adapters and the C++ drop-ins. This is compiled
// without exceptions.
#include <ranluxpp/clhep.hpp>
#include <ranluxpp/gsl.h>

#include <pthread.h>

#include <algorithm>
#include <random>

namespace {

// Runs `calls` on a stack full of one byte, and finds the deepest byte that they changed.
bool fits(const char *name, void (*calls)(), std::ptrdiff_t kilobytes = 32) {
    constexpr unsigned char untouched = 0xa5;
    alignas(4096) static unsigned char stack[1 << 20];
    static const void *top;
    static void (*action)();
    action = calls;
    std::fill(std::begin(stack), std::end(stack), untouched);
    const auto run = [](void *) -> void * {
        top = __builtin_frame_address(0);
        action();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, stack, sizeof stack) ||
        pthread_create(&thread, &attributes, run, nullptr) || pthread_join(thread, nullptr)) {
        return false;
    }
    const auto deepest =
        std::find_if(stack, std::end(stack), [](auto byte) { return byte != untouched; });
    const std::ptrdiff_t depth = static_cast<const unsigned char *>(top) - deepest;
    std::printf("%s: %td bytes\n", name, depth);
    return depth <= kilobytes * 1024;
}

template <class Engine> void use_clhep() {
    static double numbers[20000];
    static Engine engine(7);
    const long seeds[] = {1, 2, 0};
    engine.setSeeds(seeds, 4);
    for (double &number : numbers) number = engine.flat() + static_cast<unsigned>(engine);
    engine.flatArray(20000, numbers);
    engine.saveStatus("stack.status");
    engine.restoreStatus("stack.status");
    engine.get(engine.put());
    static const Engine twin(engine.as_generator());
    engine = twin;
}

template <class Engine> void draw_from_drop_in() {
    Engine engine(7), copy = engine;
    std::seed_seq sequence{1, 2};
    engine.seed(sequence);
    for (int i = 0; i < 20000; ++i) engine();
    if (engine == copy) std::abort();
}

template <class Engine> void use_drop_in() {
    static typename Engine::result_type numbers[20000];
    Engine engine(7);
    engine.fill(numbers, 20000);
    engine.discard(1ull << 60);
    std::stringstream text;
    text << engine;
    text >> engine;
    engine.as_generator().save("stack.status");
    engine = Engine(ranluxpp::generator::load("stack.status"));
}

void use_gsl(const gsl_rng_type *type) {
    gsl_rng *const rng = gsl_rng_alloc(type);
    ranluxpp_rng *source = nullptr;
    for (int i = 0; i < 20000; ++i) gsl_rng_get(rng);
    if (type->size == ranluxpp_gsl_ranluxpp->size) {
        ranluxpp_new(&source, type->name, 1, RANLUXPP_DEFAULT_LUXURY, nullptr);
        ranluxpp_gsl_assign(rng, source);
        gsl_rng_get(rng);
    }
    ranluxpp_free(source);
    gsl_rng_free(rng);
}

} // namespace

int main() {
    const bool results[] = {
        fits("RanluxEngine", use_clhep<ranluxpp::clhep::RanluxEngine>),
        fits("RanluxppEngine", use_clhep<ranluxpp::clhep::RanluxppEngine>),
        fits("draws of ranlux48", draw_from_drop_in<ranluxpp::ranlux48>, 20),
        fits("draws of ranlux24", draw_from_drop_in<ranluxpp::ranlux24>, 20),
        fits("all of ranlux48", use_drop_in<ranluxpp::ranlux48>),
        fits("all of ranlux24_base", use_drop_in<ranluxpp::ranlux24_base>),
        fits("ranluxpp_gsl_ranluxpp", [] { use_gsl(ranluxpp_gsl_ranluxpp); }),
        fits("ranluxpp_gsl_ranlux", [] { use_gsl(ranluxpp_gsl_ranlux); }),
        fits("ranluxpp_gsl_ranlxd2", [] { use_gsl(ranluxpp_gsl_ranlxd2); }),
        // These are libranluxpp-gsl's.
        fits("gsl_rng_ranlux", [] { use_gsl(gsl_rng_ranlux); }),
        fits("gsl_rng_ranlxs2", [] { use_gsl(gsl_rng_ranlxs2); }),
        fits("gsl_rng_ranlxd2", [] { use_gsl(gsl_rng_ranlxd2); }),
    };
    return std::count(std::begin(results), std::end(results), false) != 0;
}
