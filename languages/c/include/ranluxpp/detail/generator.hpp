// The class `generator`. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_GENERATOR_HPP
#define RANLUXPP_DETAIL_GENERATOR_HPP

#include <ranluxpp/detail/distributions.hpp>
#include <ranluxpp/detail/error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>
#if RANLUXPP_DETAIL_CXX17
#include <string_view>
#endif

namespace ranluxpp {

namespace detail {

#if RANLUXPP_DETAIL_CXX17
using string_argument = std::string_view;
#else
using string_argument = const std::string &;
#endif

// Chooses a constructor that is not for programs to use.
struct internal {};

// A key of any integer type. A plain conversion would turn a negative one into another stream's.
struct key {
    template <class Integer, class = typename std::enable_if<
                                 std::is_convertible<Integer, std::uint64_t>::value>::type>
    key(const Integer &integer) : value(static_cast<std::uint64_t>(integer)) {
        using promoted = decltype(+integer);
        static_assert(std::is_integral<promoted>::value && sizeof(promoted) <= 8,
                      "a key must be an integer of at most 64 bits");
        if (std::is_signed<promoted>::value && value >> 63) {
            fail(RANLUXPP_ERROR_ARGUMENT,
                 "key must be an integer from 0 to 2^64 - 1, not " + std::to_string(+integer));
        }
    }
    operator std::uint64_t() const { return value; }

    std::uint64_t value;
};

} // namespace detail

// Any engine, chosen by name at run time. It is a UniformRandomBitGenerator of 64 bits.
//
// Moving one copies it, so that, as with the standard's engines, every object can always draw.
class generator : public detail::distributions<generator> {
public:
    using result_type = std::uint64_t;

    generator(const std::string &engine, std::uint64_t seed, int luxury = RANLUXPP_DEFAULT_LUXURY)
        : rng_(detail::make(ranluxpp_new, engine.c_str(), seed, luxury)) {}

    // Takes over a generator that a function of ranluxpp.h has made.
    explicit generator(ranluxpp_rng *rng) : rng_(rng) {
        if (!rng) detail::fail(RANLUXPP_ERROR_NULL, nullptr);
    }

    // One that stays at the position of `original`, to which `update` moves it before each use.
    generator(detail::internal, ranluxpp_rng *rng, const void *original,
              void (*update)(ranluxpp_rng *, const void *))
        : rng_(rng), original_(original), update_(update) {}

    generator(const generator &other) : distributions() {
        detail::check(ranluxpp_clone(&rng_, other.handle()));
    }
    generator &operator=(generator other) noexcept {
        swap(*this, other);
        return *this;
    }
    ~generator() { ranluxpp_free(rng_); }
    friend void swap(generator &a, generator &b) noexcept { std::swap(a.rng_, b.rng_); }

    // For the functions of ranluxpp.h. It is valid until this object is assigned to or destroyed.
    ranluxpp_rng *handle() noexcept { return rng_; }
    const ranluxpp_rng *handle() const noexcept {
        if (update_) update_(rng_, original_);
        return rng_;
    }

    ranluxpp_info info() const {
        ranluxpp_info result;
        detail::check(ranluxpp_get_info(handle(), &result));
        return result;
    }

    // Numbers in [0, 1), and the engine's own integer of info().int_bits bits.
    double next_f64() { return draw(ranluxpp_draw_f64); }
    float next_f32() { return draw(ranluxpp_draw_f32); }
    std::uint64_t next_int() { return draw(ranluxpp_draw_int); }

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
    result_type operator()() { return draw(ranluxpp_draw_u64); }

    // The same numbers as that many calls of next_f64, next_f32 or next_int.
    void fill(double *numbers, std::size_t count) {
        detail::check(ranluxpp_fill_f64(rng_, numbers, count));
    }
    void fill(float *numbers, std::size_t count) {
        detail::check(ranluxpp_fill_f32(rng_, numbers, count));
    }
    void fill(std::uint64_t *numbers, std::size_t count) {
        detail::check(ranluxpp_fill_int(rng_, numbers, count));
    }

    // `number_type` is RANLUXPP_F64, RANLUXPP_F32, RANLUXPP_INT or RANLUXPP_BYTES.
    void skip(int number_type, std::uint64_t distance) {
        detail::check(ranluxpp_skip(rng_, number_type, distance));
    }

    // The stream that has this one's keys followed by these. A negative key is an error.
    template <class First, class... More> generator child(First first, More... more) const {
        const std::uint64_t keys[] = {detail::key(first), detail::key(more)...};
        return generator(detail::make(ranluxpp_descendant, rng_, +keys, 1 + sizeof...(more)));
    }

    // See ranluxpp_descendant() and ranluxpp_hashed_child().
    generator descendant(std::initializer_list<detail::key> keys) const {
        std::uint64_t few[4];
        if (keys.size() > 4) return descendant(std::vector<std::uint64_t>(keys.begin(), keys.end()));
        std::copy(keys.begin(), keys.end(), few);
        return generator(detail::make(ranluxpp_descendant, rng_, +few, keys.size()));
    }
    generator descendant(const std::vector<std::uint64_t> &keys) const {
        return generator(detail::make(ranluxpp_descendant, rng_, keys.data(), keys.size()));
    }
    generator hashed_child(detail::string_argument label) const {
        return generator(detail::make(ranluxpp_hashed_child, rng_, label.data(), label.size()));
    }

    // Starts `count` compact generators from rows of keys. See ranluxpp_compact_descendants().
    template <class Integer>
    void children(ranluxpp_compact *compacts, std::size_t count, const Integer *keys,
                  std::size_t keys_per_child = 1) const {
        static_assert(std::is_integral<Integer>::value && sizeof(Integer) <= 8,
                      "a key must be an integer of at most 64 bits");
        if (!keys && count > 0) detail::fail(RANLUXPP_ERROR_NULL, nullptr);
        const std::vector<std::uint64_t> words(keys, keys + count * keys_per_child);
        for (std::size_t i = 0; std::is_signed<Integer>::value && i < words.size(); ++i) {
            if (words[i] >> 63 == 0) continue;
            detail::fail(RANLUXPP_ERROR_ARGUMENT, "the key " + std::to_string(+keys[i]) + " in row " +
                                                      std::to_string(i / keys_per_child) + " is negative");
        }
        detail::call(ranluxpp_compact_descendants, compacts, count, rng_, words.data(), keys_per_child);
    }

    // Moves to the start of the stream whose last key is one more. See ranluxpp_next_sibling().
    void next_sibling() { detail::call(ranluxpp_next_sibling, rng_); }

    // Saved states. `format` and `engine` are as in ranluxpp.h.
    void save(const std::string &path, const char *format = nullptr) const {
        detail::call(ranluxpp_save, handle(), path.c_str(), format);
    }
    static generator load(const std::string &path, const char *format = nullptr,
                          const char *engine = nullptr) {
        return generator(detail::make(ranluxpp_load, path.c_str(), format, engine));
    }
    std::string encode(const char *format = nullptr) const {
        std::string state(1024, '\0');
        std::size_t size = 0;
        if (ranluxpp_encode(handle(), &state[0], state.size(), &size, format, nullptr)) {
            state.resize(size);
            detail::call(ranluxpp_encode, handle(), &state[0], state.size(), &size, format);
        }
        state.resize(size);
        return state;
    }
    static generator decode(detail::string_argument state, const char *format = nullptr,
                            const char *engine = nullptr) {
        return generator(detail::make(ranluxpp_decode, state.data(), state.size(), format, engine));
    }

    friend bool operator==(const generator &a, const generator &b) {
        bool equal = false;
        detail::check(ranluxpp_equal(a.handle(), b.handle(), &equal));
        return equal;
    }
    friend bool operator!=(const generator &a, const generator &b) { return !(a == b); }

private:
    // The store tells the compiler that a call into the library has not changed rng_, so that it
    // can keep the index in a register.
    template <class T> T draw(T (&inline_draw)(ranluxpp_rng *)) {
        ranluxpp_rng *const rng = rng_;
        const T number = inline_draw(rng);
        rng_ = rng;
        return number;
    }

    ranluxpp_rng *rng_ = nullptr;
    const void *original_ = nullptr;
    void (*update_)(ranluxpp_rng *, const void *) = nullptr;
};

namespace detail {

// A copy of `source`, which must be the engine of that name.
inline generator require_engine(const generator &source, const char *name) {
    const std::string actual = source.info().engine;
    if (actual != name) {
        fail(RANLUXPP_ERROR_ARGUMENT, "the engine is " + actual + ", not " + name);
    }
    return source;
}

// A seed sequence has `generate`. But the standard says that whatever converts to the engine's
// result_type is a seed, even if it has.
template <class Sequence, class Result>
using if_seed_sequence = typename std::enable_if<
    !std::is_convertible<Sequence, Result>::value,
    decltype(void(std::declval<Sequence &>().generate(std::declval<std::uint32_t *>(),
                                                      std::declval<std::uint32_t *>())))>::type;

} // namespace detail

} // namespace ranluxpp

#endif
