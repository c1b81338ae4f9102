// The members for distributions that `generator` and `engine` share. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_DISTRIBUTIONS_HPP
#define RANLUXPP_DETAIL_DISTRIBUTIONS_HPP

#include <ranluxpp/detail/error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>

namespace ranluxpp {

namespace detail {

// Unlike those of <random>, these give the same numbers with every compiler and standard library.
template <class Owner> class distributions {
public:
    // A number in (0, 1), a normal of mean 0 and variance 1, and an exponential of mean 1.
    double next_open_f64() { return ranluxpp_draw_open_f64(own()); }
    float next_open_f32() { return ranluxpp_draw_open_f32(own()); }
    double next_normal() { return ranluxpp_draw_normal(own()); }
    float next_normal_f32() { return ranluxpp_draw_normal_f32(own()); }
    double next_exponential() { return ranluxpp_draw_exponential(own()); }
    float next_exponential_f32() { return ranluxpp_draw_exponential_f32(own()); }

    // The same numbers as that many single draws.
    void fill_open(double *numbers, std::size_t count) {
        check(ranluxpp_fill_open_f64(own(), numbers, count));
    }
    void fill_open(float *numbers, std::size_t count) {
        check(ranluxpp_fill_open_f32(own(), numbers, count));
    }
    void fill_normal(double *numbers, std::size_t count) {
        check(ranluxpp_fill_normal(own(), numbers, count));
    }
    void fill_normal(float *numbers, std::size_t count) {
        check(ranluxpp_fill_normal_f32(own(), numbers, count));
    }
    void fill_exponential(double *numbers, std::size_t count) {
        check(ranluxpp_fill_exponential(own(), numbers, count));
    }
    void fill_exponential(float *numbers, std::size_t count) {
        check(ranluxpp_fill_exponential_f32(own(), numbers, count));
    }

    // An integer from `low` to `high`, both included. An empty range is an error.
    template <class Integer> Integer next_in_range(Integer low, Integer high) {
        wide<Integer> number;
        next_wide(&number, low, high);
        return static_cast<Integer>(number);
    }

    template <class Integer, class Bound>
    void fill_in_range(Integer *numbers, std::size_t count, Bound low, Bound high) {
        if (!fits<Integer>(low) || !fits<Integer>(high)) {
            fail(RANLUXPP_ERROR_ARGUMENT, "the range does not fit in the array's type");
        }
        if (!numbers && count > 0) fail(RANLUXPP_ERROR_NULL, nullptr);
        constexpr std::size_t most = 264;
        wide<Bound> piece[most];
        do {
            const std::size_t length = count < most ? count : most;
            fill_wide(piece, length, low, high);
            for (std::size_t i = 0; i < length; ++i) *numbers++ = static_cast<Integer>(piece[i]);
            count -= length;
        } while (count > 0);
    }

    // Puts the items between two random-access iterators in a random order.
    template <class Iterator> void shuffle(Iterator first, Iterator last) {
        using distance = typename std::iterator_traits<Iterator>::difference_type;
        for (distance place = last - first - 1; place > 0; --place) {
            const distance other = next_in_range<distance>(0, place);
            if (other != place) std::iter_swap(first + place, first + other);
        }
    }

private:
    template <class Integer> struct widening {
        static_assert(std::is_integral<Integer>::value && sizeof(Integer) <= 8,
                      "a range needs integers of at most 64 bits");
        using type = typename std::conditional<std::is_signed<Integer>::value, std::int64_t,
                                               std::uint64_t>::type;
    };
    template <class Integer> using wide = typename widening<Integer>::type;

    template <class Integer, class Bound> static bool fits(Bound bound) {
        const wide<Integer> narrowed = static_cast<Integer>(bound);
        const wide<Bound> original = bound;
        return static_cast<wide<Bound>>(narrowed) == original && (narrowed > 0) == (original > 0);
    }

    ranluxpp_rng *own() { return static_cast<Owner *>(this)->handle(); }

    void next_wide(std::int64_t *number, std::int64_t low, std::int64_t high) {
        call(ranluxpp_next_in_range_i64, own(), number, low, high);
    }
    void next_wide(std::uint64_t *number, std::uint64_t low, std::uint64_t high) {
        call(ranluxpp_next_in_range_u64, own(), number, low, high);
    }
    void fill_wide(std::int64_t *numbers, std::size_t count, std::int64_t low, std::int64_t high) {
        call(ranluxpp_fill_in_range_i64, own(), numbers, count, low, high);
    }
    void fill_wide(std::uint64_t *numbers, std::size_t count, std::uint64_t low,
                   std::uint64_t high) {
        call(ranluxpp_fill_in_range_u64, own(), numbers, count, low, high);
    }
};

} // namespace detail

} // namespace ranluxpp

#endif
