// Uses all that each release offered in C and C++, and prints what it gets. <version>.expected is
// what it printed with that release's headers and library.
#include <ranluxpp.hpp>
#include <ranluxpp/clhep.hpp>
#include <ranluxpp/gsl.h>
#if PATCH_RELEASE >= 1
#include <ranluxpp/compact.h>
#endif

#include <unistd.h>

#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <random>
#include <sstream>

namespace {

// A hash of everything that it is given, in order.
class digest {
public:
    template <class Number> void add(Number number) {
        std::uint64_t bits = 0;
        std::memcpy(&bits, &number, sizeof number);
        hash_ = (hash_ ^ bits) * 0x9e3779b97f4a7c15;
        hash_ ^= hash_ >> 29;
    }
    void add(const std::string &text) {
        for (char c : text) add(c);
    }
    void print(const char *label) const { std::printf("%-20s %016" PRIx64 "\n", label, hash_); }

private:
    std::uint64_t hash_ = 0;
};

template <class Number> void fill(ranluxpp::generator &rng, std::size_t count, digest &seen) {
    std::vector<Number> numbers(count);
    rng.fill(numbers.data(), count);
    for (Number number : numbers) seen.add(number);
}

void through_flat_memory(ranluxpp::generator &rng, digest &seen) {
    std::vector<char> flat(ranluxpp_flat_size());
    ranluxpp_rng *loaded = nullptr;
    unsigned char bytes[5] = {};
    seen.add(ranluxpp_flat_store(flat.data(), rng.handle()));
    seen.add(ranluxpp_flat_fill(flat.data(), RANLUXPP_BYTES, bytes, 5));
    seen.add(ranluxpp_flat_load(&loaded, flat.data()));
    seen.add(bytes[4]);
    rng = ranluxpp::generator(loaded);
}

// Runs of every length and type, since the header reads the library's buffers inline.
void by_name(const char *engine) {
    ranluxpp::generator rng(engine, 12345);
    std::minstd_rand choose;
    digest seen;
    for (int run = 0; run < 300; ++run) {
        const std::size_t longest = std::size_t{1} << choose() % 12;
        std::size_t count = choose() % longest;
        std::uint32_t word = 0;
        switch (choose() % 12) {
        case 0:
            while (count--) seen.add(rng.next_f64());
            break;
        case 1:
            while (count--) seen.add(rng.next_f32());
            break;
        case 2:
            while (count--) seen.add(rng.next_int());
            break;
        case 3:
            while (count--) seen.add(rng()), seen.add(rng.next_f64());
            break;
        case 4:
            while (count--) ranluxpp_next_u32(rng.handle(), &word), seen.add(word);
            break;
        case 5: fill<double>(rng, count, seen); break;
        case 6: fill<float>(rng, count, seen); break;
        case 7: fill<std::uint64_t>(rng, count, seen); break;
        case 8: rng.skip(RANLUXPP_F64 + static_cast<int>(choose() % 4), count); break;
        case 9: rng = ranluxpp::generator(rng); break;
        case 10: through_flat_memory(rng, seen); break;
        default: seen.add(rng.encode()), rng = ranluxpp::generator::decode(rng.encode());
        }
    }
    seen.add(rng.info().luxury);
    seen.add(rng.info().int_bits);
    seen.print(engine);
}

template <class Engine> void standard(const char *label) {
    std::seed_seq sequence{1, 2, 3};
    Engine engine(sequence), read(7);
    const ranluxpp::generator &held = engine.as_generator();
    digest seen;
    for (int i = 0; i < 3000; ++i) seen.add(engine());
    engine.discard(1ull << 40);
    std::stringstream text;
    text << engine;
    seen.add(text.str());
    seen.add(held.encode());
    seen.add(read());
    text >> read;
    seen.add(read == engine);
    seen.print(label);
}

void keyed_streams() {
    digest seen;
    seen.add(ranluxpp::engine(1).descendant({3, 17}).next_f64());
    seen.add(ranluxpp::engine(1).hashed_child("muon").next_f32());
    seen.print("keyed streams");
}

void gsl(const gsl_rng_type *type) {
    gsl_rng *rng = gsl_rng_alloc(type);
    digest seen;
    gsl_rng_set(rng, 99);
    for (int i = 0; i < 5000; ++i) seen.add(gsl_rng_uniform(rng)), seen.add(gsl_rng_get(rng));
    gsl_rng_free(rng);
    seen.print("GSL");
}

template <class Engine> void clhep() {
    Engine engine(19);
    const long seeds[] = {4, 5, 0};
    digest seen;
    for (int i = 0; i < 1000; ++i) seen.add(engine.flat());
    engine.setSeed(8, 4);
    seen.add(static_cast<unsigned>(engine));
    engine.setSeeds(seeds, 2);
    seen.add(engine.flat());
    for (unsigned long number : engine.put()) seen.add(number);
    seen.print("CLHEP");
}

#define PRINT(value) std::printf("%s = %zu\n", #value, value)

void layouts() {
    PRINT(sizeof(ranluxpp_error));
    PRINT(sizeof(ranluxpp_info));
    PRINT(offsetof(ranluxpp_info, kernel));
    PRINT(offsetof(ranluxpp_info, luxury));
    PRINT(offsetof(ranluxpp_info, int_bits));
    PRINT(sizeof(ranluxpp_cursor));
    PRINT(offsetof(ranluxpp_cursor, end_f64));
    PRINT(offsetof(ranluxpp_cursor, next_f32));
    PRINT(offsetof(ranluxpp_cursor, end_f32));
    PRINT(offsetof(ranluxpp_cursor, next_int));
    PRINT(offsetof(ranluxpp_cursor, end_int));
    PRINT(ranluxpp_gsl_ranluxpp->size);
}

#if PATCH_RELEASE >= 1
void c_draws(const char *engine) {
    ranluxpp::generator owner(engine, 7);
    ranluxpp_rng *const rng = owner.handle();
    std::minstd_rand choose;
    digest seen;
    for (int run = 0; run < 200; ++run) {
        const auto type = choose() % 5;
        for (auto count = choose() % 500; count > 0; --count) {
            if (type == 0) seen.add(ranluxpp_draw_f64(rng));
            if (type == 1) seen.add(ranluxpp_draw_f32(rng));
            if (type == 2) seen.add(ranluxpp_draw_int(rng));
            if (type == 3) seen.add(ranluxpp_draw_u32(rng));
            if (type == 4) seen.add(ranluxpp_draw_u64(rng));
        }
    }
    seen.print("C draws");
}

template <class Engine, class Base> void drop_in() {
    Base base(3);
    base.discard(5);
    Engine engine(base);
    digest seen;
    for (std::size_t count : {1, 700, 5000}) {
        std::vector<std::uint64_t> numbers(count);
        engine.fill(numbers.data(), count);
        engine.discard(count);
        Engine copy = engine;
        seen.add(numbers.back()), seen.add(copy());
        seen.add(Engine(engine.as_generator())());
        seen.add(engine.base().as_generator().encode());
    }
    seen.print("drop-in");
}

void compact(const char *engine) {
    ranluxpp_compact children[3];
    ranluxpp_rng *rng = nullptr;
    digest seen;
    const ranluxpp::generator parent(engine, 5);
    seen.add(ranluxpp_compact_children(children, 3, parent.handle(), 9, nullptr));
    for (int i = 0; i < 30; ++i) seen.add(ranluxpp_compact_next_f64(&children[2]));
    seen.add(ranluxpp_compact_to_rng(&rng, &children[2], nullptr));
    ranluxpp::generator continued(rng);
    seen.add(continued.next_f64());
    seen.add(ranluxpp_compact_from_rng(&children[0], continued.handle(), nullptr));
    for (int i = 0; i < 30; ++i) seen.add(ranluxpp_compact_next_bits(&children[0]));
    seen.print("compact");
}

// The header holds numbers in advance, and has the library find the state behind them.
template <class Engine> void clhep_states() {
    Engine engine(19), restored(1);
    digest seen;
    for (int luxury : {0, 1, 2, 3, 4, 30, 70000}) {
        engine.setSeed(luxury == 3 ? -1 : luxury + 1, luxury);
        for (int count : {1, 30, 1000}) {
            std::vector<double> numbers(count);
            engine.flatArray(count, numbers.data());
            seen.add(numbers.back());
            for (int i = 0; i < count; ++i) seen.add(static_cast<unsigned>(engine));
            for (unsigned long number : engine.put()) seen.add(number);
            seen.add(restored.get(engine.put())), seen.add(restored.flat());
        }
        const std::string path = "released-" + std::to_string(getpid()) + ".status";
        engine.saveStatus(path.c_str());
        restored.restoreStatus(path.c_str());
        std::remove(path.c_str());
        seen.add(restored.flat());
    }
    engine.setSeed(4, 2);
    const ranluxpp::generator &held = engine.as_generator();
    seen.add(engine.flat()), seen.add(Engine(held).flat());
    seen.print("CLHEP states");
}
#endif

} // namespace

int main() {
    // Later versions may add engines.
    for (std::size_t i = 0; i < 24; ++i) by_name(ranluxpp_engine_name(i));
    standard<ranluxpp::engine>("engine");
    standard<ranluxpp::ranlux24_base>("ranlux24_base");
    standard<ranluxpp::ranlux48_base>("ranlux48_base");
    standard<ranluxpp::ranlux24>("ranlux24");
    standard<ranluxpp::ranlux48>("ranlux48");
    keyed_streams();
    for (auto type : {ranluxpp_gsl_ranluxpp, ranluxpp_gsl_ranlux, ranluxpp_gsl_ranlxd2}) gsl(type);
    clhep<ranluxpp::clhep::RanluxEngine>();
    clhep<ranluxpp::clhep::RanluxppEngine>();
    layouts();
#if PATCH_RELEASE >= 1
    for (const char *engine : {"ranluxpp", "root-ranluxpp", "james", "ranlxd"}) c_draws(engine);
    drop_in<ranluxpp::ranlux24, ranluxpp::ranlux24_base>();
    drop_in<ranluxpp::ranlux48, ranluxpp::ranlux48_base>();
    for (const char *engine : {"ranluxpp", "root-ranluxpp"}) compact(engine);
    clhep_states<ranluxpp::clhep::RanluxEngine>();
    clhep_states<ranluxpp::clhep::RanluxppEngine>();
    PRINT(sizeof(ranluxpp_compact));
    PRINT(sizeof(ranluxpp::ranlux48_base));
    PRINT(sizeof(ranluxpp::ranlux48));
#endif
}
