// What the engines share for `<<` and `>>`. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_TEXT_HPP
#define RANLUXPP_DETAIL_TEXT_HPP

#include <ranluxpp/detail/generator.hpp>

#include <istream>
#include <optional>
#include <ostream>

namespace ranluxpp {

namespace detail {

// Gives a stream the flags that the standard prescribes for engines, until the end of the scope.
template <class Char, class Traits> class plain_format {
public:
    explicit plain_format(std::basic_ios<Char, Traits> &stream)
        : stream_(stream),
          flags_(stream.flags(std::ios_base::dec | std::ios_base::left | std::ios_base::skipws)),
          fill_(stream.fill(stream.widen(' '))) {}
    plain_format(const plain_format &) = delete;
    plain_format &operator=(const plain_format &) = delete;
    ~plain_format() {
        stream_.flags(flags_);
        stream_.fill(fill_);
    }

private:
    std::basic_ios<Char, Traits> &stream_;
    std::ios_base::fmtflags flags_;
    Char fill_;
};

// The words of a state's text that are numbers.
inline std::vector<unsigned long long> numbers_in(const std::string &text) {
    std::vector<unsigned long long> numbers;
    bool inside = false;
    for (char c : text) {
        const bool digit = c >= '0' && c <= '9';
        if (digit && !inside) numbers.push_back(0);
        if (digit) numbers.back() = numbers.back() * 10 + static_cast<unsigned>(c - '0');
        inside = digit;
    }
    return numbers;
}

template <class Number> std::string to_text(const std::vector<Number> &numbers) {
    std::string text;
    for (Number number : numbers) text += std::to_string(number) + ' ';
    return text;
}

// Reads `count` numbers. If it cannot, the stream fails.
template <class Char, class Traits>
std::string read_numbers(std::basic_istream<Char, Traits> &in, std::size_t count) {
    std::vector<unsigned long long> numbers(count);
    for (auto &number : numbers) in >> number;
    return to_text(numbers);
}

// The generator that `state`, which was read from `in`, stands for. If there is none, `in` fails.
template <class Char, class Traits>
std::optional<generator> decode_or_fail(std::basic_istream<Char, Traits> &in,
                                        const std::string &state, const char *format,
                                        const char *engine) {
    if (!in) return std::nullopt;
    ranluxpp_rng *rng = nullptr;
    const int status = ranluxpp_decode(&rng, state.data(), state.size(), format, engine, nullptr);
    if (status == RANLUXPP_OK) return std::optional<generator>(std::in_place, rng);
    if (status == RANLUXPP_ERROR_MEMORY) fail(status, nullptr);
    in.setstate(std::ios_base::failbit);
    return std::nullopt;
}

} // namespace detail

} // namespace ranluxpp

#endif
