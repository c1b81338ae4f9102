// ranluxpp::generator, and what ranluxpp::engine offers beyond the standard's requirements.
#include <ranluxpp.hpp>
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wold-style-cast" // It is C.
#include <ranluxpp/compact.h>
#pragma GCC diagnostic pop

#include <fstream>
#include <random>
#include <thread>

#include "check.h"

#if __cplusplus >= 202002L && defined(__cpp_lib_concepts)
static_assert(std::uniform_random_bit_generator<ranluxpp::generator>);
static_assert(std::uniform_random_bit_generator<ranluxpp::engine>);
static_assert(std::uniform_random_bit_generator<ranluxpp::ranlux24>);
#endif

namespace {

using ranluxpp::generator;

// Draws with one fill, and compares with inline single draws.
template <class T, class Next> void compare_run(generator &plain, std::size_t count, Next next) {
    std::vector<T> expected(count);
    plain.fill(expected.data(), count);
    for (T number : expected) CHECK(next() == number);
}

// Seed 0 begins with zeros, which "clhep-ranluxpp" passes over in draws but not in skips.
void mixed_draws_match_fills(const char *engine, std::uint64_t seed) {
    generator ahead(engine, seed), plain(engine, seed);
    std::minstd_rand choose(1);
    for (int run = 0; run < 200; ++run) {
        const std::size_t count = choose() % (run % 10 == 0 ? 30000 : 400);
        switch (choose() % 6) {
        case 0: compare_run<double>(plain, count, [&] { return ahead.next_f64(); }); break;
        case 1: compare_run<float>(plain, count, [&] { return ahead.next_f32(); }); break;
        case 2: compare_run<std::uint64_t>(plain, count, [&] { return ahead.next_int(); }); break;
        case 3: CHECK(ahead() == plain()); break;
        case 4:
            ahead.skip(RANLUXPP_F64, count);
            plain.skip(RANLUXPP_F64, count);
            break;
        default:
            std::vector<double> filled(count), expected(count);
            ahead.fill(filled.data(), count);
            plain.fill(expected.data(), count);
            CHECK(filled == expected);
        }
        CHECK(ahead == plain && ahead.encode() == plain.encode());
    }
}

void a_long_run_is_read_inline() {
    generator rng("ranluxpp", 1);
    const auto *fields = ranluxpp_detail_fields(rng.handle());
    int calls = 0;
    for (int i = 0; i < 100000; ++i) {
        calls += fields->next_double == fields->end_double;
        rng.next_f64();
    }
    CHECK(calls < 1000);
}

void the_engine_is_the_papers_generator() {
    ranluxpp::engine engine(12);
    generator named("ranluxpp", 12);
    CHECK(engine() == named.next_int() && engine.next_f64() == named.next_f64());
    CHECK(engine.next_f32() == named.next_f32());

    double doubles[3];
    float floats[3];
    std::uint64_t integers[3];
    engine.fill(doubles, 3);
    engine.fill(floats, 3);
    engine.fill(integers, 3);
    for (int i = 0; i < 3; ++i) {
        CHECK(doubles[i] == named.next_f64() && floats[i] == named.next_f32());
        CHECK(integers[i] == named());
    }

    CHECK(engine.descendant({3, 17}).as_generator() == named.descendant({3}).descendant({17}));
    CHECK(engine.descendant({0}) != engine.descendant({}));
    CHECK(engine.hashed_child("muon").as_generator() == named.hashed_child("muon"));
    CHECK(engine.hashed_child("muon") != engine.hashed_child(""));
}

void a_child_takes_any_integer_but_a_negative_one() {
    const ranluxpp::engine run(12);
    enum { muon = 13 };
    const int event = 17;
    CHECK(run.child(event).child(muon).child(0) == run.descendant({17, 13, 0}));
    CHECK(run.child(UINT64_MAX) == run.descendant({UINT64_MAX}));
    CHECK(run.child(INT64_MAX).child(std::uint8_t{200}) == run.descendant({INT64_MAX, 200}));
    CHECK(run.as_generator().child(event) == run.child(17u).as_generator());
    CHECK(run.child(event, muon, 0u) == run.descendant(std::vector<std::uint64_t>{17, 13, 0}));
    CHECK(run.descendant({event, muon}) == run.child(17, 13));
    ranluxpp_compact rows[2];
    const int keys[] = {3, 17, 4, 0, 5, -2};
    run.children(rows, 2, keys, 2);
    CHECK(ranluxpp_compact_next_f64(&rows[1]) == run.child(4, 0).next_f64());
    CHECK(throws("-2 in row 1", [&] { run.children(rows, 2, keys + 2, 2); }));
    CHECK(throws("not -11", [&] { run.child(-11); }));
    CHECK(throws("not -11", [&] { run.child(event, -11); }));
    CHECK(throws("not -11", [&] { run.descendant({event, -11}); }));
    CHECK(throws("not -11", [&] { run.as_generator().descendant({event, -11}); }));
    CHECK(throws("not -1", [&] { run.as_generator().child(std::int8_t{-1}); }));
    CHECK(throws("not -9223372036854775808", [&] { run.child(INT64_MIN); }));
    CHECK(throws("james", [] { generator("james", 1).child(1); }));
}

void a_seed_sequence_gives_a_seed_of_128_bits() {
    struct {
        void generate(std::uint32_t *first, std::uint32_t *last) {
            for (std::uint32_t word = 1; first != last;) *first++ = word++;
        }
    } counting;
    const std::uint64_t seed[] = {0x200000001, 0x400000003};
    ranluxpp_rng *wide;
    CHECK_OK(ranluxpp_new_wide(&wide, "ranluxpp", seed, 2, RANLUXPP_DEFAULT_LUXURY, nullptr));
    CHECK(ranluxpp::engine(counting).as_generator() == generator(wide));
}

void files_and_streams_hold_the_same_checkpoint() {
    ranluxpp::engine engine = ranluxpp::engine(5).descendant({1, 2}), read;
    for (int i = 0; i < 500; ++i) engine.next_f64();
    std::ofstream("generator.state") << engine;
    CHECK(ranluxpp::engine(generator::load("generator.state")) == engine);
    engine();
    engine.as_generator().save("generator.state");
    CHECK(std::ifstream("generator.state") >> read && read == engine);
    CHECK(read.descendant({3}) == ranluxpp::engine(5).descendant({1, 2, 3}));

    const generator large("swb-16", 1);
    CHECK(large.encode().size() > 1024 && generator::decode(large.encode()) == large);
}

void one_generator_serves_consecutive_keys() {
    for (const char *name : {"ranluxpp", "root-ranluxpp"}) {
        const generator run = generator(name, 5).child(3);
        generator event = run.child(0);
        for (int key = 0; key < 300; ++key, event.next_sibling()) {
            generator fresh = run.child(key);
            CHECK(event.encode() == fresh.encode());
            for (int i = 0; i < key; ++i) {
                CHECK(event.next_f64() == fresh.next_f64() && (key % 2 || event() == fresh()));
            }
        }
    }
    ranluxpp::engine last = ranluxpp::engine(5).child(UINT64_MAX - 1);
    last.next_sibling();
    last.next_f64();
    const ranluxpp::engine before = last;
    CHECK(throws("2^64 - 1", [&] { last.next_sibling(); }) && last == before);
    CHECK(last.child(0) == ranluxpp::engine(5).descendant({UINT64_MAX, 0}));
}

void errors_are_thrown_with_their_cause() {
    CHECK(throws("mersenne", [] { generator("mersenne", 1); }));
    CHECK(throws("null", [] { generator(nullptr); }));
    CHECK(throws("absent.state", [] { generator::load("absent.state"); }));
    CHECK(throws("cernlib", [] { generator("ranluxpp", 1).encode("cernlib"); }));
    CHECK(throws("is james, not ranluxpp", [] { ranluxpp::engine(generator("james", 1)); }));
    CHECK(throws("not std-ranlux48", [] { ranluxpp::ranlux48(generator("std-ranlux24", 1)); }));
    CHECK(throws("argument", [] { generator("james", 1).skip(0, 1); }));
}

void threads_may_share_a_const_generator() {
    generator shared("ranluxpp", 6);
    for (int i = 0; i < 300; ++i) shared.next_f64();
    const auto work = [&constant = std::as_const(shared)](std::uint64_t key) {
        double sum = 0;
        for (int i = 0; i < 200; ++i) {
            sum += generator(constant).next_f64() + constant.descendant({key}).next_f64();
        }
        return sum;
    };
    double sums[4];
    std::vector<std::thread> threads;
    for (unsigned key = 0; key < 4; ++key) {
        threads.emplace_back([&, key] { sums[key] = work(key); });
    }
    for (auto &thread : threads) thread.join();
    for (unsigned key = 0; key < 4; ++key) CHECK(sums[key] == work(key));
}

void threads_that_share_a_drop_in_get_one_generator() {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const ranluxpp::ranlux48 shared(seed);
        const generator *seen = nullptr;
        std::thread other([&] { seen = &shared.as_generator(); });
        const generator &ours = shared.as_generator();
        other.join();
        CHECK(seen == &ours && ours == generator("std-ranlux48", seed));
    }
}

} // namespace

int main() {
    for (const char *engine : {"ranluxpp", "clhep-ranluxpp", "james", "std-ranlux48"}) {
        mixed_draws_match_fills(engine, 0);
    }
    a_long_run_is_read_inline();
    the_engine_is_the_papers_generator();
    a_child_takes_any_integer_but_a_negative_one();
    one_generator_serves_consecutive_keys();
    a_seed_sequence_gives_a_seed_of_128_bits();
    files_and_streams_hold_the_same_checkpoint();
    errors_are_thrown_with_their_cause();
    threads_may_share_a_const_generator();
    threads_that_share_a_drop_in_get_one_generator();
}
