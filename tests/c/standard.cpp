// The RandomNumberEngine requirements, and the drop-ins against the standard library in use.
// This file is C++11, as programs that use the originals may be.
#include <ranluxpp.hpp>

#include <algorithm>
#include <iomanip>
#include <random>
#include <sstream>

#include "check.h"

static_assert(__cplusplus == 201103L, "");

namespace {

template <class Engine> std::string text(const Engine &engine) {
    std::ostringstream out;
    out << engine;
    return out.str();
}

template <class Stream> void set_awkward_flags(Stream &stream) {
    stream.flags(std::ios_base::hex | std::ios_base::showbase | std::ios_base::showpos |
                 std::ios_base::uppercase | std::ios_base::internal);
    stream.fill('7');
    stream.width(30);
}

template <class A, class B> bool same_numbers(A a, B b) {
    for (int i = 0; i < 60; ++i) {
        if (a() != b()) return false;
    }
    return true;
}

struct constant_sequence {
    using result_type = std::uint32_t;
    result_type word;
    template <class Iterator> void generate(Iterator first, Iterator last) {
        while (first != last) *first++ = word;
    }
};

// It converts to an integer, so the standard says that it is no seed sequence.
struct convertible_seed : constant_sequence {
    convertible_seed() : constant_sequence{7} {}
    operator std::uint64_t() const { return 5; }
};

template <class Engine> void seeding() {
    static_assert(std::is_unsigned<typename Engine::result_type>::value, "");
    static_assert(!std::is_convertible<int, Engine>::value, "");
    static_assert(!std::is_convertible<std::seed_seq &, Engine>::value, "");

    unsigned narrow_seed = 5; // an lvalue that must not pass for a seed sequence
    Engine engine(narrow_seed), braced = {};
    CHECK(engine == Engine(5) && engine != Engine(6) && braced == Engine(Engine::default_seed));
    for (int i = 0; i < 200; ++i) engine();
    engine.seed();
    CHECK(engine == Engine());
    engine.seed(narrow_seed);
    CHECK(engine == Engine(5));

    std::seed_seq sequence{1, 2, 3}, other{1, 2, 4};
    engine.seed(sequence);
    CHECK(engine == Engine(sequence) && engine != Engine(other));

    convertible_seed convertible;
    engine.seed(convertible);
    CHECK(engine == Engine(5) && Engine(convertible) == engine);
    CHECK(std::max(Engine::default_seed, Engine::min()) > 0);
}

// Single draws make numbers in advance, and discard() does not, so these two must not differ.
template <class Engine> void looking_ahead_never_shows() {
    Engine drawn(3);
    unsigned long long count = 0;
    for (unsigned long long stop : {0u, 1u, 127u, 128u, 129u, 255u, 256u, 257u, 8192u, 27001u}) {
        for (; count < stop; ++count) drawn();
        Engine skipped(3);
        skipped.discard(count);
        CHECK(drawn == skipped && !(drawn != skipped));
        CHECK(text(drawn) == text(skipped));

        Engine copy(drawn), assigned;
        for (int i = 0; i < 200; ++i) assigned();
        assigned = drawn;
        CHECK(same_numbers<Engine &, Engine>(copy, skipped));
        CHECK(same_numbers<Engine &, Engine>(assigned, skipped));
        CHECK(copy != drawn && drawn == skipped);
    }
    drawn.discard(7);
    Engine skipped(3);
    skipped.discard(count + 7);
    CHECK(same_numbers<Engine &, Engine &>(drawn, skipped));

    const Engine moved(std::move(drawn));
    CHECK(moved == skipped && drawn == skipped);
}

template <class Engine> void far_discards_add_up() {
    Engine whole, parts;
    whole.discard(~0ull);
    parts.discard(1ull << 63);
    parts();
    parts.discard((1ull << 63) - 2);
    CHECK(whole == parts && whole != Engine());
}

template <class Engine, class Char> void text_goes_both_ways() {
    Engine first(1), second(2), read_first, read_second;
    for (int i = 0; i < 333; ++i) first(), read_first();
    std::basic_stringstream<Char> stream;
    set_awkward_flags(stream);
    const auto flags = stream.flags();
    stream << first << stream.widen(' ') << second << " end";
    stream >> read_first >> read_second;
    CHECK(stream && read_first == first && read_second == second);
    CHECK(same_numbers(read_first, first));
    CHECK(stream.flags() == flags && stream.fill() == '7');

    std::basic_string<Char> rest;
    stream >> std::ws >> rest;
    CHECK(rest.size() == 3 && rest[0] == 'e');
}

template <class Engine> void bad_text_fails_and_changes_nothing() {
    const std::string good = text(Engine(1));
    for (const std::string &bad : {std::string(), std::string("words"), "-" + good,
                                   "9999999999" + good, good.substr(0, good.size() / 2)}) {
        Engine engine(9);
        std::istringstream in(bad);
        in >> engine;
        CHECK(in.fail() && engine == Engine(9));
    }
    Engine engine;
    std::istringstream trimmed(good.substr(0, good.find_last_not_of('\n') + 1));
    CHECK(trimmed >> engine && engine == Engine(1));
}

template <class Engine> void requirements() {
    seeding<Engine>();
    looking_ahead_never_shows<Engine>();
    far_discards_add_up<Engine>();
    text_goes_both_ways<Engine, char>();
    bad_text_fails_and_changes_nothing<Engine>();
}

struct thousands : std::numpunct<char> {
    std::string do_grouping() const override { return "\3"; }
};

template <class Ours, class Theirs> void drop_in() {
    using Result = typename Theirs::result_type;
    static_assert(std::is_same<typename Ours::result_type, Result>::value, "");
    static_assert(Ours::min() == Theirs::min() && Ours::max() == Theirs::max(), "");
    requirements<Ours>();

    CHECK(same_numbers(Ours(), Theirs()));
    for (Result seed : {0u, 1u, 271828u, 2147483562u, 2147483563u, 4294967295u}) {
        CHECK(same_numbers(Ours(seed), Theirs(seed)));
    }
    std::seed_seq sequence{2, 7, 1, 8};
    CHECK(same_numbers(Ours(sequence), Theirs(sequence)));
    convertible_seed convertible;
    CHECK(same_numbers(Ours(convertible), Theirs(convertible)));
    for (constant_sequence constant : {constant_sequence{0}, constant_sequence{0xffffffff}}) {
        CHECK(same_numbers(Ours(constant), Theirs(constant)));
    }

    // Enough blocks for some to be made in advance.
    Ours ours(42), read_by_ours;
    Theirs theirs(42), read_by_theirs;
    for (int i = 0; i < 200; ++i) {
        CHECK(text(ours) == text(theirs));
        std::stringstream stream;
        stream << theirs << ' ' << ours;
        CHECK(stream >> read_by_ours >> read_by_theirs);
        CHECK(read_by_ours == ours && read_by_theirs == theirs);
        CHECK(text(read_by_ours) == text(theirs));
        CHECK(ours() == theirs());
        CHECK(read_by_ours() == read_by_theirs());
    }
    ours.discard(5000);
    theirs.discard(5000);

    std::ostringstream our_text, their_text;
    for (auto *out : {&our_text, &their_text}) {
        set_awkward_flags(*out);
        out->imbue(std::locale(out->getloc(), new thousands));
    }
    our_text << ours;
    their_text << theirs;
    CHECK(our_text.str() == their_text.str());

    std::normal_distribution<double> our_normal, their_normal;
    for (int i = 0; i < 1000; ++i) CHECK(our_normal(ours) == their_normal(theirs));
}

template <class Ours, class Theirs> constexpr bool same_lags() {
    return Ours::word_size == Theirs::word_size && Ours::short_lag == Theirs::short_lag &&
           Ours::long_lag == Theirs::long_lag && Ours::default_seed == Theirs::default_seed;
}
static_assert(same_lags<ranluxpp::ranlux24_base, std::ranlux24_base>(), "");
static_assert(same_lags<ranluxpp::ranlux48_base, std::ranlux48_base>(), "");

template <class Ours, class Theirs> constexpr bool same_blocks() {
    return Ours::block_size == Theirs::block_size && Ours::used_block == Theirs::used_block;
}
static_assert(same_blocks<ranluxpp::ranlux24, std::ranlux24>(), "");
static_assert(same_blocks<ranluxpp::ranlux48, std::ranlux48>(), "");

template <class Engine> std::uint64_t ten_thousandth() {
    Engine engine;
    for (int i = 1; i < 10000; ++i) engine();
    return engine();
}

} // namespace

int main() {
    requirements<ranluxpp::engine>();
    drop_in<ranluxpp::ranlux24_base, std::ranlux24_base>();
    drop_in<ranluxpp::ranlux48_base, std::ranlux48_base>();
    drop_in<ranluxpp::ranlux24, std::ranlux24>();
    drop_in<ranluxpp::ranlux48, std::ranlux48>();
    text_goes_both_ways<ranluxpp::engine, wchar_t>();
    text_goes_both_ways<ranluxpp::ranlux48, wchar_t>();

    CHECK(ranluxpp::engine(1).hashed_child("muon").child(3) != ranluxpp::engine(1).child(3));

    // std::max takes references, so these need definitions.
    using ranluxpp::ranlux24;
    using ranluxpp::ranlux48_base;
    CHECK(std::max(ranlux24::used_block, ranlux24::block_size) == 223);
    CHECK(std::max(std::max(ranlux48_base::short_lag, ranlux48_base::long_lag),
                   ranlux48_base::word_size) == 48);

    // The values that the standard prescribes.
    CHECK(ten_thousandth<ranluxpp::ranlux24_base>() == 7937952);
    CHECK(ten_thousandth<ranluxpp::ranlux48_base>() == 61839128582725);
    CHECK(ten_thousandth<ranluxpp::ranlux24>() == 9901578);
    CHECK(ten_thousandth<ranluxpp::ranlux48>() == 249142670248501);
}
