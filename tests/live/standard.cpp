// The four std-* engines beside those of the standard library that this file is built with.
#include <sstream>

#include "comparison.hpp"

namespace {

template <class Engine>
struct Standard {
#ifdef _LIBCPP_VERSION
    static constexpr const char *format = "libc++";
#else
    static constexpr const char *format = "libstdc++";
#endif

    Engine engine;

    bool next_agrees(ranluxpp_rng *ours) {
        return live::drawn(ranluxpp_next_int, ours) == engine();
    }

    bool fill_agrees(ranluxpp_rng *ours, std::size_t count) {
        for (std::uint64_t number : live::filled(ranluxpp_fill_int, ours, count))
            if (number != engine()) return false;
        return true;
    }

    std::string save() const {
        std::ostringstream text;
        text << engine;
        return text.str();
    }

    void load(const std::string &state) {
        std::istringstream text(state);
        live::require(bool(text >> engine), state, "the standard library refuses this");
    }
};

// A seed sequence that generates the words it is given.
struct SeedSequence {
    using result_type = std::uint32_t;
    std::vector<std::uint32_t> words;

    template <class Iterator>
    void generate(Iterator first, Iterator last) const {
        for (std::size_t i = 0; first != last; ++first) *first = words.at(i++);
    }
};

template <class Engine>
void compare_sequence(const char *name, int block, const char *description, SeedSequence sequence) {
    ranluxpp_rng *ours = nullptr;
    ranluxpp_new_seed_sequence(&ours, name, sequence.words.data(), sequence.words.size(), nullptr);
    live::Comparison(name, block, description)
        .run(Standard<Engine>{Engine(sequence)}, live::own(ours));
}

template <class Engine>
void compare(const char *name, int block) {
    // Seeds are taken modulo 2147483563.
    std::vector<std::uint64_t> edges{0,          1,          2,          19780503,   2147483562,
                                     2147483563, 2147483564, 2147483648, 4294967126, 4294967295};
    edges.insert(edges.end(), {4294967296, 4294967297, 1ull << 48, 1ull << 63, UINT64_MAX});
    const auto seeds = live::with_random_seeds(edges, 64);
    for (std::uint64_t seed : seeds)
        live::Comparison(name, block, live::seed_name(seed))
            .run(Standard<Engine>{Engine(seed)}, live::seeded(name, seed),
                 seed == seeds.back() ? live::whole_ring : 2);

    SeedSequence mixed{std::vector<std::uint32_t>(24)};
    std::seed_seq{3, 14, 15}.generate(mixed.words.begin(), mixed.words.end());
    compare_sequence<Engine>(name, block, "std::seed_seq", mixed);
    // A last word of zero sets the carry.
    mixed.words[22] = mixed.words[23] = 0;
    compare_sequence<Engine>(name, block, "a sequence that ends in zeros", mixed);
    compare_sequence<Engine>(name, block, "zeros", {std::vector<std::uint32_t>(24, 0)});
    compare_sequence<Engine>(name, block, "ones", {std::vector<std::uint32_t>(24, UINT32_MAX)});

    std::printf("%s: %zu seeds and 4 seed sequences agree with %s\n", name, seeds.size(),
                Standard<Engine>::format);
}

}  // namespace

int main() {
    compare<std::ranlux24>("std-ranlux24", 23);
    compare<std::ranlux48>("std-ranlux48", 11);
    compare<std::ranlux24_base>("std-ranlux24-base", 24);
    compare<std::ranlux48_base>("std-ranlux48-base", 12);
}
