// The class `generator`. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_GENERATOR_HPP
#define RANLUXPP_DETAIL_GENERATOR_HPP

#include <ranluxpp/detail/error.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ranluxpp {

// Any engine, chosen by name at run time. It is a UniformRandomBitGenerator of 64 bits.
//
// Moving one copies it, so that, as with the standard's engines, every object can always draw.
class generator {
public:
    using result_type = std::uint64_t;

    generator(const std::string &engine, std::uint64_t seed, int luxury = RANLUXPP_DEFAULT_LUXURY)
        : rng_(detail::make(ranluxpp_new, engine.c_str(), seed, luxury)) {}

    // Takes over a generator that a function of ranluxpp.h has made.
    explicit generator(ranluxpp_rng *rng) : rng_(rng) {
        if (!rng) detail::fail(RANLUXPP_ERROR_NULL, nullptr);
    }

    generator(const generator &other) { detail::check(ranluxpp_clone(&rng_, other.rng_)); }
    generator &operator=(generator other) noexcept {
        swap(*this, other);
        return *this;
    }
    ~generator() { ranluxpp_free(rng_); }
    friend void swap(generator &a, generator &b) noexcept { std::swap(a.rng_, b.rng_); }

    // For the functions of ranluxpp.h. It is valid until this object is assigned to or destroyed.
    ranluxpp_rng *handle() noexcept { return rng_; }
    const ranluxpp_rng *handle() const noexcept { return rng_; }

    ranluxpp_info info() const {
        ranluxpp_info result;
        detail::check(ranluxpp_get_info(rng_, &result));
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

    // See ranluxpp_descendant() and ranluxpp_hashed_child().
    generator descendant(const std::vector<std::uint64_t> &keys) const {
        return generator(detail::make(ranluxpp_descendant, rng_, keys.data(), keys.size()));
    }
    generator hashed_child(std::string_view label) const {
        return generator(detail::make(ranluxpp_hashed_child, rng_, label.data(), label.size()));
    }

    // Saved states. `format` and `engine` are as in ranluxpp.h.
    void save(const std::string &path, const char *format = nullptr) const {
        detail::call(ranluxpp_save, rng_, path.c_str(), format);
    }
    static generator load(const std::string &path, const char *format = nullptr,
                          const char *engine = nullptr) {
        return generator(detail::make(ranluxpp_load, path.c_str(), format, engine));
    }
    std::string encode(const char *format = nullptr) const {
        std::string state(1024, '\0');
        std::size_t size = 0;
        if (ranluxpp_encode(rng_, state.data(), state.size(), &size, format, nullptr)) {
            state.resize(size);
            detail::call(ranluxpp_encode, rng_, state.data(), state.size(), &size, format);
        }
        state.resize(size);
        return state;
    }
    static generator decode(std::string_view state, const char *format = nullptr,
                            const char *engine = nullptr) {
        return generator(detail::make(ranluxpp_decode, state.data(), state.size(), format, engine));
    }

    friend bool operator==(const generator &a, const generator &b) {
        bool equal = false;
        detail::check(ranluxpp_equal(a.rng_, b.rng_, &equal));
        return equal;
    }
    friend bool operator!=(const generator &a, const generator &b) { return !(a == b); }

private:
    // The store tells the compiler that a call into the library has not changed rng_, so that it
    // can keep the cursor in a register.
    template <class T> T draw(T (&inline_draw)(ranluxpp_rng *)) {
        ranluxpp_rng *const rng = rng_;
        const T number = inline_draw(rng);
        rng_ = rng;
        return number;
    }

    ranluxpp_rng *rng_ = nullptr;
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

// Seeds and other engines have no `generate`, so they never pass for seed sequences.
template <class Sequence>
using if_seed_sequence = decltype(std::declval<Sequence &>().generate(
    std::declval<std::uint32_t *>(), std::declval<std::uint32_t *>()));

} // namespace detail

} // namespace ranluxpp

#endif
