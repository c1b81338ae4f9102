// Replacements for the four RANLUX engines of <random>. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_DROP_INS_HPP
#define RANLUXPP_DETAIL_DROP_INS_HPP

#include <ranluxpp/detail/drop_in.h>
#include <ranluxpp/detail/text.hpp>

#include <atomic>
#include <memory>
#include <type_traits>

namespace ranluxpp {

namespace detail {

// libstdc++ writes its ring buffer and an index. Other libraries write the standard's form.
#ifdef __GLIBCXX__
constexpr const char *std_format = "libstdc++";
constexpr std::size_t std_numbers_after_words = 2;
#else
constexpr const char *std_format = "libc++";
constexpr std::size_t std_numbers_after_words = 1;
#endif

// The generator that as_generator() returns. It is made on first use and then follows its engine's
// state, so it stays with that engine when the engine is copied or assigned to.
class lasting_view {
public:
    lasting_view() = default;
    lasting_view(const lasting_view &) noexcept {}
    lasting_view &operator=(const lasting_view &) noexcept { return *this; }
    ~lasting_view() { delete view_.load(std::memory_order_relaxed); }

    // Threads that share a const engine may get here together.
    template <class Make> const generator &get(Make make) const {
        const generator *view = view_.load(std::memory_order_acquire);
        if (view) return *view;
        std::unique_ptr<const generator> made(make());
        return *(view_.compare_exchange_strong(view, made.get()) ? made.release() : view);
    }

private:
    mutable std::atomic<const generator *> view_{nullptr};
};

// What a base engine holds. An engine that discards holds a base engine instead.
template <int Bits> class std_state {
public:
    explicit std_state(std::uint64_t value) { seed(value); }
    template <class Sequence, class = if_seed_sequence<Sequence, std::uint64_t>>
    explicit std_state(Sequence &sequence) {
        seed(sequence);
    }

    void seed(std::uint64_t value) { ranluxpp_detail_drop_in_seed(&state_, variant, value); }
    template <class Sequence, class = if_seed_sequence<Sequence, std::uint64_t>>
    void seed(Sequence &sequence) {
        std::uint32_t words[24];
        sequence.generate(words + 0, words + 24);
        ranluxpp_detail_drop_in_seed_sequence(&state_, variant, &words);
    }

    ranluxpp_detail_drop_in &state() noexcept { return state_; }
    const ranluxpp_detail_drop_in &state() const noexcept { return state_; }

    static constexpr int variant = Bits == 48 ? 1 : 0;

private:
    ranluxpp_detail_drop_in state_;
};

// All that the four engines have in common.
template <class Derived, class Result, int Bits, class Inner> class std_drop_in {
    template <class, class, int, class> friend class std_drop_in;

public:
    using result_type = Result;

    static constexpr result_type default_seed = 19780503;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return static_cast<Result>(UINT64_MAX >> (64 - Bits)); }

    std_drop_in() : inner_(default_seed) {}
    explicit std_drop_in(result_type value) : inner_(value) {}
    template <class Sequence, class = if_seed_sequence<Sequence, Result>>
    explicit std_drop_in(Sequence &sequence) : inner_(sequence) {}

    // Continues a generator of the same engine, such as one that was loaded.
    explicit std_drop_in(const generator &source) : std_drop_in() { assign(source); }

    void seed() { seed(default_seed); }
    void seed(result_type value) { inner_.seed(value); }
    template <class Sequence, class = if_seed_sequence<Sequence, Result>>
    void seed(Sequence &sequence) {
        inner_.seed(sequence);
    }

    result_type operator()() {
        ranluxpp_detail_drop_in &block = state();
        std::uint32_t index = block.used;
        if (!RANLUXPP_DETAIL_LIKELY(index < block_length)) {
            ranluxpp_detail_drop_in_next_block(&block, variant);
            index = 0;
        }
        block.used = index + 1;
        if (Bits == 48) return static_cast<result_type>(block.words[index]);
        return static_cast<result_type>(block.words[index / 2] >> (index % 2 * 24)) & max();
    }

    // Takes logarithmic time.
    void discard(unsigned long long count) {
        if (count >= many)
            return through_generator([&](generator &g) { g.skip(RANLUXPP_INT, count); });
        auto used = static_cast<std::uint32_t>(state().used + count);
        for (; used > block_length; used -= block_length) {
            ranluxpp_detail_drop_in_next_block(&state(), variant);
        }
        state().used = used;
    }

    // The same numbers as that many calls.
    void fill(std::uint64_t *numbers, std::size_t count) {
        if (count >= many || !numbers)
            return through_generator([&](generator &g) { g.fill(numbers, count); });
        for (std::size_t i = 0; i < count; ++i) numbers[i] = (*this)();
    }

    // For saving states, and whatever else a generator offers. The result follows this engine for
    // as long as that lives. The first call allocates it, which takes a few kilobytes.
    const generator &as_generator() const noexcept {
        return view_.get([this] { return new generator(internal{}, new_rng(), &state(), update); });
    }

    friend bool operator==(const Derived &a, const Derived &b) {
        return ranluxpp_detail_drop_in_equal(&a.state(), &b.state(), variant);
    }
    friend bool operator!=(const Derived &a, const Derived &b) { return !(a == b); }

    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const Derived &source) {
        const plain_format<Char, Traits> format(out);
        const auto numbers = numbers_in(generator(source.new_rng()).encode(std_format));
        out << numbers[0];
        for (std::size_t i = 1; i < numbers.size(); ++i) out << out.widen(' ') << numbers[i];
        return out;
    }

    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        Derived &target) {
        const plain_format<Char, Traits> format(in);
        const std::size_t count = 576 / Bits + std_numbers_after_words + (discards ? 1 : 0);
        const auto read = generator_or_fail(in, read_numbers(in, count), std_format, name);
        if (read) target.assign(*read);
        return in;
    }

protected:
    std_drop_in(internal, const Inner &base) : inner_(base) {
        ranluxpp_detail_drop_in_start_block(&state(), Inner::variant);
    }

    Inner inner_;

private:
    static constexpr bool discards = !std::is_same<Inner, std_state<Bits>>::value;
    static constexpr int variant = Inner::variant + (discards ? 2 : 0);
    static constexpr std::uint32_t block_length = 576 / Bits - (discards ? 1 : 0);
    static constexpr const char *name = Bits == 24
                                            ? (discards ? "std-ranlux24" : "std-ranlux24-base")
                                            : (discards ? "std-ranlux48" : "std-ranlux48-base");
    // From this many numbers on, a generator's fill or skip repays the making of one.
    static constexpr std::size_t many = 1024;

    ranluxpp_detail_drop_in &state() noexcept { return inner_.state(); }
    const ranluxpp_detail_drop_in &state() const noexcept { return inner_.state(); }

    ranluxpp_rng *new_rng() const {
        ranluxpp_rng *rng = nullptr;
        check(ranluxpp_detail_drop_in_to_rng(&rng, &state(), variant));
        return rng;
    }

    static void update(ranluxpp_rng *rng, const void *own) {
        ranluxpp_detail_drop_in_update(rng, static_cast<const ranluxpp_detail_drop_in *>(own), variant);
    }

    void assign(const generator &source) {
        call(ranluxpp_detail_drop_in_assign, &state(), variant, source.handle());
    }

    template <class Action> void through_generator(Action action) {
        generator moved_on(new_rng());
        action(moved_on);
        assign(moved_on);
    }

    lasting_view view_{};
};

template <std::size_t W, std::size_t S, std::size_t R> struct std_lags {
    static constexpr std::size_t word_size = W, short_lag = S, long_lag = R;
};
template <std::size_t P, std::size_t R> struct std_blocks {
    static constexpr std::size_t block_size = P, used_block = R;
};

// Before C++17, a constant needs a definition, which a header can give only in a template.
#if !RANLUXPP_DETAIL_CXX17
template <class Derived, class Result, int Bits, class Inner>
constexpr Result std_drop_in<Derived, Result, Bits, Inner>::default_seed;
template <std::size_t W, std::size_t S, std::size_t R>
constexpr std::size_t std_lags<W, S, R>::word_size;
template <std::size_t W, std::size_t S, std::size_t R>
constexpr std::size_t std_lags<W, S, R>::short_lag;
template <std::size_t W, std::size_t S, std::size_t R>
constexpr std::size_t std_lags<W, S, R>::long_lag;
template <std::size_t P, std::size_t R> constexpr std::size_t std_blocks<P, R>::block_size;
template <std::size_t P, std::size_t R> constexpr std::size_t std_blocks<P, R>::used_block;
#endif

} // namespace detail

// Each has the numbers, the members and the text of the engine of the same name in <random>.
class ranlux24_base
    : public detail::std_drop_in<ranlux24_base, std::uint_fast32_t, 24, detail::std_state<24>>,
      public detail::std_lags<24, 10, 24> {
public:
    using std_drop_in::std_drop_in;
};

class ranlux48_base
    : public detail::std_drop_in<ranlux48_base, std::uint_fast64_t, 48, detail::std_state<48>>,
      public detail::std_lags<48, 5, 12> {
public:
    using std_drop_in::std_drop_in;
};

class ranlux24 : public detail::std_drop_in<ranlux24, std::uint_fast32_t, 24, ranlux24_base>,
                 public detail::std_blocks<223, 23> {
public:
    using std_drop_in::std_drop_in;
    ranlux24() = default;
    explicit ranlux24(const ranlux24_base &source) : std_drop_in(detail::internal{}, source) {}
    const ranlux24_base &base() const noexcept { return inner_; }
};

class ranlux48 : public detail::std_drop_in<ranlux48, std::uint_fast64_t, 48, ranlux48_base>,
                 public detail::std_blocks<389, 11> {
public:
    using std_drop_in::std_drop_in;
    ranlux48() = default;
    explicit ranlux48(const ranlux48_base &source) : std_drop_in(detail::internal{}, source) {}
    const ranlux48_base &base() const noexcept { return inner_; }
};

} // namespace ranluxpp

#endif
