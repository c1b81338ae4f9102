// The class `engine`. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_ENGINE_HPP
#define RANLUXPP_DETAIL_ENGINE_HPP

#include <ranluxpp/detail/text.hpp>

namespace ranluxpp {

namespace detail {

// Before C++17, a constant needs a definition, which a header can give only in a template.
template <class Result> struct engine_constants {
    static constexpr Result default_seed = 1;
};
#if !RANLUXPP_DETAIL_CXX17
template <class Result> constexpr Result engine_constants<Result>::default_seed;
#endif

} // namespace detail

// The paper's generator, as a RandomNumberEngine of 64 bits.
class engine : public detail::engine_constants<std::uint64_t>,
               public detail::distributions<engine> {
public:
    using result_type = std::uint64_t;

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    engine() : engine(default_seed) {}
    explicit engine(result_type value) : generator_(name, value) {}

    // The first four words of the sequence, lowest first, make a seed of 128 bits.
    template <class Sequence, class = detail::if_seed_sequence<Sequence, result_type>>
    explicit engine(Sequence &sequence) : generator_(seeded_by(sequence)) {}

    // Continues a "ranluxpp" generator, such as one that was loaded or has another luxury.
    explicit engine(const generator &source) : generator_(detail::require_engine(source, name)) {}

    void seed() { seed(default_seed); }
    void seed(result_type value) { generator_ = generator(name, value); }
    template <class Sequence, class = detail::if_seed_sequence<Sequence, result_type>>
    void seed(Sequence &sequence) {
        generator_ = seeded_by(sequence);
    }

    result_type operator()() { return generator_(); }

    // The paper's doubles of 52 bits and floats of 24 bits, in [0, 1).
    double next_f64() { return generator_.next_f64(); }
    float next_f32() { return generator_.next_f32(); }

    // The same numbers as that many single draws.
    void fill(std::uint64_t *numbers, std::size_t count) { generator_.fill(numbers, count); }
    void fill(double *numbers, std::size_t count) { generator_.fill(numbers, count); }
    void fill(float *numbers, std::size_t count) { generator_.fill(numbers, count); }

    // Takes logarithmic time.
    void discard(unsigned long long count) { generator_.skip(RANLUXPP_INT, count); }

    // The stream that has this one's keys followed by these. A negative key is an error.
    template <class First, class... More> engine child(First first, More... more) const {
        return engine(detail::internal{}, [&] { return generator_.child(first, more...); });
    }
    engine descendant(std::initializer_list<detail::key> keys) const {
        return engine(detail::internal{}, [&] { return generator_.descendant(keys); });
    }
    engine descendant(const std::vector<std::uint64_t> &keys) const {
        return engine(detail::internal{}, [&] { return generator_.descendant(keys); });
    }
    engine hashed_child(detail::string_argument label) const {
        return engine(detail::internal{}, [&] { return generator_.hashed_child(label); });
    }

    // Starts `count` compact generators from rows of keys. See ranluxpp_compact_descendants().
    template <class Integer>
    void children(ranluxpp_compact *compacts, std::size_t count, const Integer *keys,
                  std::size_t keys_per_child = 1) const {
        generator_.children(compacts, count, keys, keys_per_child);
    }

    // Moves to the start of the stream whose last key is one more. See ranluxpp_next_sibling().
    void next_sibling() { generator_.next_sibling(); }

    // For saving states, and whatever else a generator offers.
    const generator &as_generator() const noexcept { return generator_; }

    friend bool operator==(const engine &a, const engine &b) {
        return a.generator_ == b.generator_;
    }
    friend bool operator!=(const engine &a, const engine &b) { return !(a == b); }

    // The text is a checkpoint, which load() and the `ranluxpp` command read too.
    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const engine &source) {
        out.width(0);
        for (char c : source.generator_.encode()) out.put(out.widen(c));
        return out;
    }

    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        engine &target) {
        auto read = detail::generator_or_fail(in, read_checkpoint(in), "ranluxpp", name);
        if (read) swap(target.generator_, *read);
        return in;
    }

private:
    friend class detail::distributions<engine>;

    static constexpr const char *name = "ranluxpp";

    ranluxpp_rng *handle() { return generator_.handle(); }

    // Takes what `make` returns, without a copy.
    template <class Make> engine(detail::internal, Make make) : generator_(make()) {}

    template <class Sequence> static generator seeded_by(Sequence &sequence) {
        std::uint32_t words[4];
        sequence.generate(words, words + 4);
        const std::uint64_t wide[] = {words[0] | std::uint64_t{words[1]} << 32,
                                      words[2] | std::uint64_t{words[3]} << 32};
        return generator(
            detail::make(ranluxpp_new_wide, name, wide, std::size_t{2}, RANLUXPP_DEFAULT_LUXURY));
    }

    // Reads up to the end of the checksum, which is a checkpoint's last line.
    template <class Char, class Traits>
    static std::string read_checkpoint(std::basic_istream<Char, Traits> &in) {
        const std::string last_key = "checksum";
        constexpr std::size_t longest = 1 << 16;
        std::string text;
        bool last_line = false;
        for (Char c; text.size() < longest && in.get(c);) {
            text += in.narrow(c, '?');
            if (last_line && (text.back() == '\n' || in.peek() == Traits::eof())) break;
            last_line = last_line || (text.size() >= last_key.size() &&
                                      text.substr(text.size() - last_key.size()) == last_key);
        }
        return text;
    }

    generator generator_;
};

} // namespace ranluxpp

#endif
