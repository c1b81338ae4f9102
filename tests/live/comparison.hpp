// Runs one of our engines beside the program that it reproduces.
//
// An `Original` wraps that program's engine. It can be copied, and has:
//   static constexpr const char *format;   our name for its state format
//   bool next_agrees(ranluxpp_rng *);      draws one number from each and compares them
//   bool fill_agrees(ranluxpp_rng *, n);   the same for n numbers, ours in one fill
//   std::string save() const;
//   void load(const std::string &);
#pragma once

#include <ranluxpp.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <random>
#include <string>
#include <vector>

namespace live {

using Rng = std::unique_ptr<ranluxpp_rng, void (*)(ranluxpp_rng *)>;

inline Rng own(ranluxpp_rng *rng) { return {rng, ranluxpp_free}; }

inline void require(bool holds, const std::string &context, const char *problem) {
    if (holds) return;
    std::fprintf(stderr, "%s: %s\n", context.c_str(), problem);
    std::exit(1);
}

// Our engine, or null if it refuses the arguments.
inline Rng seeded(const char *engine, std::uint64_t seed, int luxury = RANLUXPP_DEFAULT_LUXURY) {
    ranluxpp_rng *rng = nullptr;
    ranluxpp_new(&rng, engine, seed, luxury, nullptr);
    return own(rng);
}

// `edges`, and then seeds of every width up to `bits` that no recorded stream has.
inline std::vector<std::uint64_t> with_random_seeds(std::vector<std::uint64_t> edges, int bits) {
    std::mt19937_64 source(576);
    for (int width = bits; width > 8; width -= 3) edges.push_back(source() >> (64 - width) | 2);
    return edges;
}

template <class Number>
std::vector<Number> filled(int (*fill)(ranluxpp_rng *, Number *, std::size_t), ranluxpp_rng *rng,
                           std::size_t count) {
    std::vector<Number> numbers(count);
    require(fill(rng, numbers.data(), count) == RANLUXPP_OK, "fill", "failed");
    return numbers;
}

template <class Number>
Number drawn(int (*next)(ranluxpp_rng *, Number *), ranluxpp_rng *rng) {
    Number number;
    require(next(rng, &number) == RANLUXPP_OK, "next", "failed");
    return number;
}

inline Rng cloned(const Rng &rng) {
    ranluxpp_rng *copy = nullptr;
    require(ranluxpp_clone(&copy, rng.get()) == RANLUXPP_OK, "clone", "failed");
    return own(copy);
}

class Comparison {
public:
    // `block` is the count of numbers between two discards.
    Comparison(const char *engine, int block, const std::string &start)
        : engine_(engine), block_(block), context_(engine_ + ", " + start) {}

    // Checks the numbers from here on, then passes states both ways at every offset.
    template <class Original>
    void run(const Original &original, const Rng &ours, int blocks_of_states = 2) const {
        require(ours != nullptr, context_, "refused");
        compare_numbers(original, cloned(ours));
        exchange_states(original, cloned(ours), blocks_of_states);
    }

    Rng decode(const std::string &state, const char *format, const std::string &context) const {
        ranluxpp_rng *rng = nullptr;
        ranluxpp_error error{};
        const int status =
            ranluxpp_decode(&rng, state.data(), state.size(), format, engine_.c_str(), &error);
        require(status == RANLUXPP_OK, context, error.message);
        return own(rng);
    }

private:
    // Some 20,000 numbers, in fills that are shorter and longer than the look-ahead.
    template <class Original>
    void compare_numbers(Original original, Rng ours) const {
        for (std::size_t count = 1; count < 20000; count = 3 * count + 1) {
            require(original.fill_agrees(ours.get(), count), context_, "a fill differs");
            require(original.next_agrees(ours.get()), context_, "a single draw differs");
        }
    }

    template <class Original>
    void exchange_states(Original original, Rng ours, int blocks) const {
        // It stands elsewhere in the stream, so a load that does nothing shows.
        Original resumed = original;
        require(resumed.fill_agrees(cloned(ours).get(), 1000), context_, "a fill differs");

        for (int offset = 0; offset <= blocks * block_; ++offset) {
            const std::string context = context_ + ", after " + std::to_string(offset);

            resumed.load(encode(ours, Original::format, context));
            require(resumed.fill_agrees(cloned(ours).get(), 3 * block_), context,
                    "the original goes astray from our state");

            const Rng guest = decode(original.save(), Original::format, context);
            Original ahead = original;
            require(ahead.fill_agrees(guest.get(), 2 * block_ + 5), context,
                    "we go astray from the original's state");

            resumed.load(encode(guest, Original::format, context));
            require(resumed.fill_agrees(guest.get(), 3 * block_), context,
                    "the original goes astray when its run is handed back");

            require(original.next_agrees(ours.get()), context, "a single draw differs");
        }
    }

    static std::string encode(const Rng &rng, const char *format, const std::string &context) {
        char buffer[4096];
        std::size_t size = 0;
        ranluxpp_error error{};
        const int status = ranluxpp_encode(rng.get(), buffer, sizeof buffer, &size, format, &error);
        require(status == RANLUXPP_OK, context, error.message);
        return {buffer, size};
    }

    std::string engine_;
    int block_;
    std::string context_;
};

// Enough blocks for the start of an original's ring to visit each of its 24 places.
constexpr int whole_ring = 25;

inline std::string seed_name(std::uint64_t seed) { return "seed " + std::to_string(seed); }

}  // namespace live
