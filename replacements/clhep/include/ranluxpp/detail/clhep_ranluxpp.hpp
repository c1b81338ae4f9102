// ranluxpp::clhep::RanluxppEngine. It is a part of ranluxpp/clhep.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_CLHEP_RANLUXPP_HPP
#define RANLUXPP_DETAIL_CLHEP_RANLUXPP_HPP

#include <ranluxpp/detail/clhep_engine.hpp>

#if __has_include(<CLHEP/Random/RanluxppEngine.h>)
#include <CLHEP/Random/RanluxppEngine.h>
#endif

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace ranluxpp {
namespace detail {

// The next of 1, 2, 3 and so on. Where CLHEP has the class, its engines and ours share its count.
#if __has_include(<CLHEP/Random/RanluxppEngine.h>)
inline long next_default_ranluxpp_seed() { return CLHEP::RanluxppEngine().getSeed(); }
#else
// A program has one count, however many of its shared libraries include this header.
__attribute__((visibility("default"))) inline std::atomic<int> default_ranluxpp_engines{0};
inline long next_default_ranluxpp_seed() { return ++default_ranluxpp_engines; }
#endif

} // namespace detail

namespace clhep {

class RanluxppEngine final : public detail::clhep_engine {
public:
    static constexpr unsigned int VECTOR_STATE_SIZE = 21;

    RanluxppEngine() : RanluxppEngine(detail::next_default_ranluxpp_seed()) {}
    RanluxppEngine(long seed) : generator_(seeded(seed)) { remember_seed(seed); }
    RanluxppEngine(std::istream &in) : generator_(seeded(1)) {
        require_read(get(in), engineName());
    }

    // Continues a "clhep-ranluxpp" generator, such as a keyed stream.
    explicit RanluxppEngine(const generator &source)
        : generator_(detail::require_engine(source, engine)) {
        remember_seed(0);
    }

    const generator &as_generator() const noexcept { return generator_; }

    double flat() override {
        has_just_skipped_ = false;
        return generator_.next_f64();
    }
    void flatArray(const int size, double *numbers) override {
        if (size <= 0) return;
        has_just_skipped_ = false;
        generator_.fill(numbers, static_cast<std::size_t>(size));
    }
    operator double() override { return flat(); }
    operator float() override { return static_cast<float>(flat()); }

    // CLHEP takes the low bits of a word here, even of a zero, which flat() would pass over.
    operator unsigned int() override {
        std::uint64_t word = 0;
        has_just_skipped_ = false;
        detail::check(ranluxpp_detail_clhep_next_word(generator_.handle(), &word));
        return static_cast<unsigned int>(word);
    }

    void skip(std::uint64_t count) {
        generator_.skip(RANLUXPP_F64, count);
        has_just_skipped_ = true;
    }

    void setSeed(long seed, int = 0) override {
        continue_from(seeded(seed));
        remember_seed(seed);
    }

    // As in CLHEP, only the first seed counts.
    void setSeeds(const long *seeds, int = 0) override {
        setSeed(seeds ? *seeds : theSeed);
        remember_list(seeds);
    }

    std::string name() const override { return engineName(); }
    static std::string engineName() { return "RanluxppEngine"; }
    static std::string beginTag() { return "RanluxppEngine-begin"; }

    void saveStatus(const char filename[] = "Ranluxpp.conf") const override {
        unsigned long fields[VECTOR_STATE_SIZE - 1];
        std::copy_n(put().begin() + 1, VECTOR_STATE_SIZE - 1, fields);
        detail::call(ranluxpp_detail_clhep_ranluxpp_save, &fields, filename);
    }

    void restoreStatus(const char filename[] = "Ranluxpp.conf") override {
        std::ifstream in(filename ? filename : "");
        if (expect(in, beginTag()).empty() && load(read_vector(in, VECTOR_STATE_SIZE)).empty()) {
            return;
        }
        // The library reads some more forms, and says best what is wrong with any other file.
        continue_from(generator(detail::make(ranluxpp_load, filename, "clhep", engine)));
    }

    void showStatus() const override {
        const detail::clhep_vector state = put();
        std::ostringstream text;
        text << std::string(21, '-') << " RanluxppEngine status " << std::string(20, '-')
             << "\n fState[] = {" << std::hex << std::setfill('0');
        for (std::size_t word = 0; word < 9; ++word) {
            text << (word % 3 ? " 0x" : "\n     0x") << std::setw(8) << state[2 * word + 2]
                 << std::setw(8) << state[2 * word + 1] << ',';
        }
        text << std::dec << "\n }\n fCarry = " << state[19] << ", fPosition = " << state[position]
             << '\n'
             << std::string(64, '-');
        std::cout << text.str() << std::endl;
    }

    std::vector<unsigned long> put() const override {
        detail::clhep_vector state = detail::to_clhep_vector(generator_);
        // Where a draw stops at the end of a block, CLHEP's skip goes on to the start of the next.
        if (has_just_skipped_ && state[position] == bits_of_a_block) {
            generator ahead = generator_;
            ahead.skip(RANLUXPP_F64, 1);
            state = detail::to_clhep_vector(ahead);
            state[position] = 0;
        }
        return state;
    }
    bool get(const std::vector<unsigned long> &state) override {
        if (!state.empty() && state[0] == id) return getState(state);
        return accept("the vector does not begin with this engine's id");
    }
    bool getState(const std::vector<unsigned long> &state) override { return accept(load(state)); }

    std::ostream &put(std::ostream &out) const override {
        return write_vector(out << beginTag() << '\n', put());
    }
    std::istream &get(std::istream &in) override {
        const std::string problem = expect(in, beginTag());
        return problem.empty() ? getState(in) : accept(in, problem);
    }
    std::istream &getState(std::istream &in) override {
        return accept(in, load(read_vector(in, VECTOR_STATE_SIZE)));
    }

private:
    static constexpr const char *engine = "clhep-ranluxpp";
    static constexpr unsigned long id = 569952518, bits_of_a_block = 576;
    // Where the vector has the count of bits used.
    static constexpr std::size_t position = 20;

    static generator seeded(long seed) { return {engine, static_cast<std::uint64_t>(seed)}; }

    void continue_from(generator source) {
        swap(generator_, source);
        has_just_skipped_ = false;
    }

    // Returns what is wrong with the state, if anything is. As in CLHEP, its id does not matter.
    std::string load(const detail::clhep_vector &state) {
        if (state.size() != VECTOR_STATE_SIZE) return check_size(state, VECTOR_STATE_SIZE);
        unsigned long fields[VECTOR_STATE_SIZE - 1];
        std::copy(state.begin() + 1, state.end(), fields);
        ranluxpp_error cause;
        if (ranluxpp_detail_clhep_ranluxpp_assign(generator_.handle(), &fields, &cause)) {
            return cause.message;
        }
        has_just_skipped_ = false;
        return "";
    }

    generator generator_;
    bool has_just_skipped_ = false;
};

} // namespace clhep
} // namespace ranluxpp

#endif
