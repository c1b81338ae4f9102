// The members for distributions that `generator` and `engine` share. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_DISTRIBUTIONS_HPP
#define RANLUXPP_DETAIL_DISTRIBUTIONS_HPP

#include <ranluxpp/detail/error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <type_traits>
#include <vector>

namespace ranluxpp {

// Weights that are prepared, so that a choice among them takes constant time on average. They need
// not add up to 1, and one that is zero is never chosen.
class choice_table {
public:
    choice_table(const double *weights, std::size_t count) : rows_(count) {
        detail::call(ranluxpp_prepare_choice, rows_.data(), weights, count);
    }
    explicit choice_table(const std::vector<double> &weights)
        : choice_table(weights.data(), weights.size()) {}
    choice_table(std::initializer_list<double> weights)
        : choice_table(weights.begin(), weights.size()) {}

    // For the functions of ranluxpp.h and ranluxpp/distributions.h.
    const ranluxpp_choice_row *data() const noexcept { return rows_.data(); }
    std::size_t size() const noexcept { return rows_.size(); }

private:
    std::vector<ranluxpp_choice_row> rows_;
};

namespace detail {

// A fill's parameter: one value, or a pointer to a value for each number.
template <class Value> struct parameter {
    template <class Number, class = typename std::enable_if<std::is_arithmetic<Number>::value>::type>
    parameter(Number value) : one(static_cast<Value>(value)) {
        static_assert(std::is_integral<Number>::value || !std::is_integral<Value>::value,
                      "a count of trials must be an integer");
    }
    template <class Element, class = typename std::enable_if<std::is_same<Element, Value>::value>::type>
    parameter(const Element *values) : each(values) {}

    Value one = 0;
    const Value *each = nullptr;
};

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

    // Counts, a gamma number of scale 1, and the index of a weight. A bad parameter is an error.
    std::int64_t next_poisson(double mean) { return checked_draw<std::int64_t>(ranluxpp_draw_poisson, mean); }
    std::int64_t next_binomial(std::int64_t n, double p) { return checked_draw<std::int64_t>(ranluxpp_draw_binomial, n, p); }
    double next_gamma(double shape) { return checked_draw<double>(ranluxpp_draw_gamma, shape); }
    std::size_t next_choice(const choice_table &table) {
        return static_cast<std::size_t>(checked_draw<std::int64_t>(ranluxpp_draw_choice, table.data(), table.size()));
    }

    // Counts and indices go into integers of 32 or 64 bits, and gamma numbers into doubles or floats.
    template <class Integer> void fill_poisson(Integer *numbers, std::size_t count, parameter<double> mean) {
        fill_variates(with(RANLUXPP_DISTRIBUTION_POISSON, mean), numbers, count);
    }
    template <class Integer>
    void fill_binomial(Integer *numbers, std::size_t count, parameter<std::int64_t> n, parameter<double> p) {
        ranluxpp_distribution law = with(RANLUXPP_DISTRIBUTION_BINOMIAL, p);
        law.trials = n.one;
        law.each_trials = n.each;
        fill_variates(law, numbers, count);
    }
    template <class Real> void fill_gamma(Real *numbers, std::size_t count, parameter<double> shape) {
        fill_variates(with(RANLUXPP_DISTRIBUTION_GAMMA, shape), numbers, count);
    }
    template <class Integer> void fill_choice(Integer *numbers, std::size_t count, const choice_table &table) {
        ranluxpp_distribution law = with(RANLUXPP_DISTRIBUTION_CHOICE, 0);
        law.table = table.data();
        law.rows = table.size();
        fill_variates(law, numbers, count);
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

    // It looks at the message, because under -ffast-math no test finds a NaN.
    template <class Number, class Function, class... Arguments>
    Number checked_draw(Function function, Arguments... arguments) {
        ranluxpp_error cause;
        cause.message[0] = '\0';
        const Number number = function(own(), arguments..., &cause);
        if (cause.message[0] != '\0') fail(RANLUXPP_ERROR_ARGUMENT, cause.message);
        return number;
    }

    static ranluxpp_distribution with(int kind, parameter<double> real) {
        return {kind, 0, 0, 0, real.one, nullptr, real.each, nullptr, 0};
    }

    // None of these numbers is negative, so an unsigned type has the signed one's bits.
    template <class Number>
    void fill_variates(const ranluxpp_distribution &law, Number *numbers, std::size_t count) {
        static_assert(std::is_arithmetic<Number>::value && (sizeof(Number) == 4 || sizeof(Number) == 8),
                      "the numbers must have 32 or 64 bits");
        const int integer = sizeof(Number) == 4 ? RANLUXPP_I32 : RANLUXPP_I64;
        const int real = sizeof(Number) == 4 ? RANLUXPP_F32 : RANLUXPP_F64;
        call(ranluxpp_fill_variates, own(), &law, std::is_integral<Number>::value ? integer : real, numbers, count);
    }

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
