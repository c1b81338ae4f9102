// One random sequence of calls, over every member, on each engine of <random> and on its drop-in.
// An argument, if there is one, seeds another sequence.
#include <ranluxpp.hpp>

#include <array>
#include <random>
#include <sstream>

#include "check.h"

namespace {

std::mt19937_64 choices;

std::size_t below(std::size_t limit) { return static_cast<std::size_t>(choices() % limit); }

// Every order of magnitude is as likely as any other.
std::uint64_t up_to_bits(std::size_t bits) { return choices() >> (63 - below(bits)); }

std::uint64_t any_seed() {
    switch (below(4)) {
    case 0: return 2147483563 * up_to_bits(32) + below(3) - 1;
    case 1: return (std::uint64_t{1} << below(64)) - below(2);
    case 2: return 0 - up_to_bits(32);
    default: return up_to_bits(64);
    }
}

// A seed sequence with many words of all zeros or all ones, which put the carry to the test.
struct extreme_sequence {
    using result_type = std::uint32_t;

    extreme_sequence() {
        const std::size_t zeros = below(9), ones = below(9 - zeros);
        for (auto &word : words) {
            const std::size_t choice = below(8);
            word = choice < zeros ? 0 : choice < zeros + ones ? UINT32_MAX : result_type(choices());
        }
    }

    template <class Iterator> void generate(Iterator first, Iterator last) const {
        CHECK(last - first == 24);
        std::copy(words.begin(), words.end(), first);
    }

    std::array<result_type, 24> words;
};

template <class Engine> std::string text(const Engine &engine) {
    std::ostringstream out;
    out << engine;
    return out.str();
}

template <class Engine> void read(const std::string &state, Engine &engine) {
    std::istringstream in(state);
    CHECK(in >> engine);
}

template <class Engine, class = void> constexpr bool has_base = false;
template <class Engine>
constexpr bool has_base<Engine, std::void_t<decltype(&Engine::base)>> = true;

// Both kinds of engine, to which the same is done.
template <class Ours, class Theirs> struct twins {
    Ours ours;
    Theirs theirs;

    template <class Action> void both(Action action) { action(ours), action(theirs); }

    template <class... Arguments> void construct_or_seed(Arguments &...arguments) {
        if (below(2)) return both([&](auto &engine) { engine.seed(arguments...); });
        ours = Ours(arguments...);
        theirs = Theirs(arguments...);
    }

    void draw(std::size_t count) {
        while (count--) CHECK(ours() == theirs());
    }

    void discard() {
        const auto count = up_to_bits(below(20) ? 6 : 12);
        both([&](auto &engine) { engine.discard(count); });
    }

    void fill() {
        std::vector<std::uint64_t> numbers(up_to_bits(below(8) ? 6 : 12));
        ours.fill(numbers.data(), numbers.size());
        for (std::uint64_t number : numbers) CHECK(number == theirs());
    }

    // A state that no seed leads to: the present one, with any of its words replaced.
    void read_edited_text() {
        std::istringstream in(text(theirs));
        std::string edited;
        const std::size_t words = Ours::max() >> 24 ? 12 : 24;
        std::uint64_t number;
        for (std::size_t i = 0; in >> number; ++i) {
            const std::uint64_t edits[] = {number, 0, 1, Ours::max(), choices() & Ours::max()};
            if (i < words) number = edits[below(5)];
            if (i == words) number = below(2);
            // A state of all zeros or all ones would be refused.
            if (i == 3) number = 2;
            edited += std::to_string(number) + (below(4) ? " " : "\n\t");
        }
        both([&](auto &engine) { read(edited, engine); });
    }

    void use_base() {
        if constexpr (has_base<Theirs>) {
            twins<std::decay_t<decltype(ours.base())>, std::decay_t<decltype(theirs.base())>> base{
                ours.base(), theirs.base()};
            for (std::size_t i = below(40); i > 0; --i) {
                base.draw(1);
                CHECK(text(base.ours) == text(base.theirs));
            }
            if (below(2)) {
                *this = {Ours(base.ours), Theirs(base.theirs)};
            } else {
                *this = {Ours(std::move(base.ours)), Theirs(std::move(base.theirs))};
            }
        }
    }

    void call_anything(twins &other) {
        auto seed = static_cast<typename Theirs::result_type>(any_seed());
        auto narrow_seed = static_cast<unsigned>(seed);
        std::seed_seq sequence{choices(), choices()};
        const extreme_sequence extreme;
        std::uniform_int_distribution<std::uint64_t> integers(0, up_to_bits(64));
        switch (below(20)) {
        case 0: return construct_or_seed();
        case 1: return construct_or_seed(seed);
        case 2: return construct_or_seed(narrow_seed);
        case 3: return construct_or_seed(sequence);
        case 4: return construct_or_seed(extreme);
        case 5: *this = other; return;
        case 6: *this = twins(other); return;
        case 7: return std::swap(ours, other.ours), std::swap(theirs, other.theirs);
        case 8: return read(text(other.theirs), ours), read(text(other.ours), theirs);
        case 9: return read_edited_text();
        case 10: return use_base();
        case 11: return fill();
        case 12: ours = Ours(other.ours.as_generator()), theirs = other.theirs; return;
        case 13: CHECK(integers(ours) == integers(theirs)); return;
        case 14: return draw(up_to_bits(10));
        case 15:
        case 16: return discard();
        default: return draw(below(14));
        }
    }
};

// The generator is where the engine is, and gives the same next number.
template <class Theirs> void check_view(const ranluxpp::generator &view, Theirs theirs) {
    CHECK(view.encode(ranluxpp::detail::std_format) == text(theirs) + '\n');
    CHECK(ranluxpp::generator(view).next_int() == theirs());
}

template <class Ours, class Theirs> void random_calls(int count) {
    std::array<twins<Ours, Theirs>, 3> all;
    auto &watched = all[0];
    const ranluxpp::generator &view = watched.ours.as_generator();
    const ranluxpp_rng *const handle = view.handle();
    const auto base_of = [](const auto &engine) -> const auto & {
        if constexpr (has_base<Theirs>) {
            return engine.base();
        } else {
            return engine;
        }
    };
    const auto &base = base_of(watched.ours);
    const ranluxpp::generator &base_view = base.as_generator();

    int equal_pairs = 0;
    for (int call = 0; call < count; ++call) {
        auto &one = all[below(3)], &other = all[below(3)];
        one.call_anything(other);
        CHECK(text(one.ours) == text(one.theirs));
        const bool equal = one.theirs == other.theirs;
        CHECK((one.ours == other.ours) == equal && (one.ours != other.ours) != equal);
        equal_pairs += equal && &one != &other;

        // References that were taken before all these calls.
        CHECK(text(base) == text(base_of(watched.theirs)));
        check_view(view, watched.theirs);
        check_view(base_view, base_of(watched.theirs));
        CHECK(&view == &watched.ours.as_generator() && handle == view.handle());
    }
    CHECK(equal_pairs > count / 100);
}

// The standard's adaptors take a drop-in as they take the original.
template <class Ours, class Theirs> void adapted() {
    twins<Ours, Theirs> engines{Ours(7), Theirs(7)};
    engines.draw(500);
    CHECK(text(engines.ours) == text(engines.theirs));
}

template <class Ours, class Theirs> constexpr bool light(std::size_t bytes) {
    return sizeof(Ours) <= bytes && std::is_nothrow_copy_constructible_v<Ours> &&
           std::is_nothrow_move_assignable_v<Ours> && has_base<Ours> == has_base<Theirs>;
}
static_assert(light<ranluxpp::ranlux24_base, std::ranlux24_base>(136));
static_assert(light<ranluxpp::ranlux48_base, std::ranlux48_base>(136));
static_assert(light<ranluxpp::ranlux24, std::ranlux24>(144));
static_assert(light<ranluxpp::ranlux48, std::ranlux48>(144));
static_assert(!std::is_convertible_v<ranluxpp::ranlux48_base, ranluxpp::ranlux48>);

} // namespace

int main(int argc, char **argv) {
    choices.seed(argc > 1 ? std::stoull(argv[1]) : 576);
    random_calls<ranluxpp::ranlux24_base, std::ranlux24_base>(3000);
    random_calls<ranluxpp::ranlux48_base, std::ranlux48_base>(3000);
    random_calls<ranluxpp::ranlux24, std::ranlux24>(3000);
    random_calls<ranluxpp::ranlux48, std::ranlux48>(3000);
    adapted<std::discard_block_engine<ranluxpp::ranlux24_base, 389, 24>,
            std::discard_block_engine<std::ranlux24_base, 389, 24>>();
    adapted<std::independent_bits_engine<ranluxpp::ranlux48, 64, std::uint64_t>,
            std::independent_bits_engine<std::ranlux48, 64, std::uint64_t>>();
}
