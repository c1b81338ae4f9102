// ranluxpp::clhep::RanluxEngine. It is a part of ranluxpp/clhep.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_CLHEP_RANLUX_HPP
#define RANLUXPP_DETAIL_CLHEP_RANLUX_HPP

#include <ranluxpp/detail/clhep_block.hpp>
#include <ranluxpp/detail/clhep_engine.hpp>

#include <CLHEP/Random/Random.h>
#include <CLHEP/Random/RanluxEngine.h>

#include <cstdlib>
#include <memory>
#include <sstream>

namespace ranluxpp {
namespace clhep {

class RanluxEngine : public detail::clhep_engine {
public:
    static constexpr unsigned int VECTOR_STATE_SIZE = 31;

    // CLHEP counts the engines that are made in this way to give each another seed. Only its own
    // constructor can raise that count.
    RanluxEngine() : RanluxEngine(CLHEP::RanluxEngine().getSeed()) {}
    RanluxEngine(long seed, int luxury = 3) : luxury_(luxury) {
        const long seeds[] = {seed, 0};
        RanluxEngine::setSeeds(seeds, luxury);
        remember_list(nullptr);
    }
    RanluxEngine(int row, int column, int luxury) : RanluxEngine(seed_at(row, column), luxury) {}
    RanluxEngine(std::istream &in) {
        std::string problem = expect(in, beginTag());
        if (problem.empty()) problem = read(in, true);
        require_read(accept(in, problem), engineName());
    }

    // Continues a "clhep-ranlux" generator.
    explicit RanluxEngine(const generator &source) {
        continue_from(detail::require_engine(source, engine));
        remember_seed(0);
    }

    RanluxEngine(const RanluxEngine &other)
        : clhep_engine(other), block_(other.block_), luxury_(other.luxury_) {}
    RanluxEngine &operator=(const RanluxEngine &other) {
        start(other.block_.table(), other.luxury_);
        clhep_engine::operator=(other);
        return *this;
    }
    ~RanluxEngine() override { delete exposed_generator_.load(); }

    // A generator at the same position. From the first call on, it follows every draw and seeding,
    // which halves their speed. It is an error where "clhep-ranlux" has no such state: with a
    // luxury over 2000, or in the first 24 numbers after a negative seed.
    const generator &as_generator() const {
        generator *exposed = exposed_generator_.load();
        if (exposed) return *exposed;
        auto made = std::make_unique<generator>(to_generator(block_.table()));
        const bool is_first = exposed_generator_.compare_exchange_strong(exposed, made.get());
        return is_first ? *made.release() : *exposed;
    }

    double flat() override {
        generator *const exposed = exposed_generator_.load(std::memory_order_relaxed);
        return __builtin_expect(!exposed, 1) ? block_.next() : draw_with(*exposed);
    }
    void flatArray(const int size, double *numbers) override {
        if (size <= 0) return;
        const auto count = static_cast<std::size_t>(size);
        if (generator *const exposed = exposed_generator_.load()) exposed->fill(numbers, count);
        block_.fill(numbers, count);
    }
    operator double() override { return flat(); }
    operator float() override { return static_cast<float>(flat()); }

    // A number has only 24 bits, so CLHEP takes 8 more from its table.
    operator unsigned int() override {
        const auto high = static_cast<unsigned int>(flat() * 0x1p32);
        return high | (static_cast<unsigned int>(block_.oldest_entry()) >> 8 & 0xff);
    }

    void setSeed(long seed, int luxury = 3) override {
        reseed(seed, nullptr, 0, luxury);
        remember_seed(seed);
    }

    // The list ends with a zero, or after 24 seeds. If it is empty, CLHEP reads a word of its stack
    // that it never wrote. This takes that word to be zero.
    void setSeeds(const long *seeds, int luxury = 3) override {
        if (!seeds) {
            setSeed(theSeed, luxury);
        } else {
            std::int64_t listed[24] = {};
            std::size_t count = 0;
            for (; count < 24 && seeds[count] != 0; ++count) listed[count] = seeds[count];
            reseed(0, listed, count, luxury);
            remember_seed(seeds[0]);
        }
        remember_list(seeds);
    }

    // As in CLHEP, this is what the constructor was given, or the last level from 0 to 4 since.
    int getLuxury() const { return luxury_; }

    std::string name() const override { return engineName(); }
    static std::string engineName() { return "RanluxEngine"; }
    static std::string beginTag() { return "RanluxEngine-begin"; }

    void saveStatus(const char filename[] = "Ranlux.conf") const override {
        const ranluxpp_detail_clhep_table table = block_.table();
        detail::call(ranluxpp_detail_clhep_table_save, &table, luxury_, filename);
    }

    void restoreStatus(const char filename[] = "Ranlux.conf") override {
        std::ifstream in(filename ? filename : "");
        if (read(in, false).empty()) return;
        // The library reads some more forms, and says best what is wrong with any other file.
        continue_from(generator(detail::make(ranluxpp_load, filename, "clhep", engine)));
    }

    void showStatus() const override {
        const ranluxpp_detail_clhep_table table = block_.table();
        std::cout << "\n--------- Ranlux engine status ---------\n Initial seed = " << theSeed
                  << "\n float_seed_table[] = ";
        for (std::int32_t entry : table.ring) std::cout << entry * 0x1p-24 << ' ';
        std::cout << "\n i_lag = " << table.oldest << ", j_lag = " << table.tap
                  << "\n carry = " << table.carry * 0x1p-24 << ", count24 = " << table.used
                  << "\n luxury = " << luxury_ << " nskip = " << table.discards << '\n'
                  << std::string(40, '-') << std::endl;
    }

    std::vector<unsigned long> put() const override { return to_vector(block_.table(), luxury_); }
    bool get(const std::vector<unsigned long> &state) override {
        // CLHEP before 2.0.4.2 wrote ids of 64 bits.
        if (!state.empty() && (state[0] & 0xffffffff) == id) return getState(state);
        return accept("the vector does not begin with this engine's id");
    }
    bool getState(const std::vector<unsigned long> &state) override { return accept(load(state)); }

    std::ostream &put(std::ostream &out) const override {
        return write_vector(out << beginTag() << "\nUvec\n", put());
    }
    std::istream &get(std::istream &in) override {
        const std::string problem = expect(in, beginTag());
        return problem.empty() ? getState(in) : accept(in, problem);
    }
    std::istream &getState(std::istream &in) override { return accept(in, read(in, true)); }

private:
    static constexpr const char *engine = "clhep-ranlux";
    static constexpr unsigned long id = 1721393824;
    static constexpr int rows_of_seeds = 215;

    // CLHEP has a table of two columns. It starts again after the last row, with some bits flipped.
    static long seed_at(int row, int column) {
        long seeds[2] = {};
        CLHEP::HepRandom::getTheTableSeeds(seeds, std::abs(row % rows_of_seeds));
        return seeds[column & 1] ^ (std::abs(row / rows_of_seeds) & 0x7ff) << 20;
    }

    // What is neither a level nor a p means level 3. Geant4 passes -1.
    void reseed(std::int64_t seed, const std::int64_t *listed, std::size_t count, int luxury) {
        constexpr int p_of_level[] = {24, 48, 97, 223, 389};
        const bool is_level = luxury >= 0 && luxury <= 4;
        const int p = luxury >= 24 ? luxury : p_of_level[is_level ? luxury : 3];
        ranluxpp_detail_clhep_table table;
        detail::call(ranluxpp_detail_clhep_table_seed, &table, seed, listed, count, p - 24);
        start(table, is_level ? luxury : luxury_);
    }

    void start(const ranluxpp_detail_clhep_table &table, int luxury) {
        if (generator *const exposed = exposed_generator_.load()) *exposed = to_generator(table);
        block_.start(table);
        luxury_ = luxury;
    }

    __attribute__((noinline)) double draw_with(generator &exposed) {
        exposed.next_f64();
        return block_.next();
    }

    static detail::clhep_vector to_vector(const ranluxpp_detail_clhep_table &table, int luxury) {
        detail::clhep_vector state = {id};
        for (std::int32_t entry : table.ring) state.push_back(static_cast<unsigned long>(entry));
        for (int field :
             {table.oldest, table.tap, table.carry, table.used, luxury, table.discards}) {
            state.push_back(static_cast<unsigned long>(field));
        }
        return state;
    }

    static generator to_generator(const ranluxpp_detail_clhep_table &table) {
        return generator::decode(detail::to_text(to_vector(table, 0)), "clhep", engine);
    }

    void continue_from(const generator &source) {
        const std::string problem = load(detail::to_clhep_vector(source));
        if (!problem.empty()) detail::fail(RANLUXPP_ERROR_STATE, problem);
    }

    // This and the next two return what is wrong with the state, if anything is. As in CLHEP, its
    // id does not matter here.
    std::string load(const detail::clhep_vector &state) {
        if (state.size() != VECTOR_STATE_SIZE) return check_size(state, VECTOR_STATE_SIZE);
        const auto field = [&](std::size_t index) {
            const auto value = static_cast<long>(state[index]);
            const auto narrow = static_cast<std::int32_t>(value);
            return narrow == value ? narrow : INT32_MIN; // which is outside every field's range
        };
        ranluxpp_detail_clhep_table table = {{},        field(25), field(26),
                                             field(27), field(28), field(30)};
        for (std::size_t index = 0; index < 24; ++index) table.ring[index] = field(1 + index);
        ranluxpp_error cause;
        if (ranluxpp_detail_clhep_table_check(&table, &cause) != RANLUXPP_OK) return cause.message;
        start(table, static_cast<int>(state[29]));
        return "";
    }

    std::string read(std::istream &in, bool is_tagged) {
        const std::string first = next_word(in);
        if (first == "Uvec") return load(read_vector(in, VECTOR_STATE_SIZE));
        long seed = 0;
        if (!(std::istringstream(first) >> seed))
            return "expected 'Uvec', but found '" + first + "'";
        const std::string problem = read_fractions(in, is_tagged);
        if (problem.empty()) remember_seed(seed);
        return problem;
    }

    // The form that CLHEP wrote before 2005 has the seed in place of "Uvec", no id, and the table
    // and the carry as fractions.
    std::string read_fractions(std::istream &in, bool is_tagged) {
        detail::clhep_vector state = {id};
        for (double field; state.size() < VECTOR_STATE_SIZE && in >> field;) {
            const bool is_fraction = state.size() <= 24 || state.size() == 27;
            if (!(std::abs(field) < (is_fraction ? 1 : 0x1p31))) return "a field is out of range";
            if (is_fraction) field = static_cast<double>(static_cast<float>(field)) * 0x1p24;
            const auto whole = static_cast<long>(field);
            if (static_cast<double>(whole) != field) return "a field has lost some of its digits";
            state.push_back(static_cast<unsigned long>(whole));
        }
        const std::string problem = is_tagged ? expect(in, "RanluxEngine-end") : "";
        return problem.empty() ? load(state) : problem;
    }

    // What as_generator() returns, once it has been called. It is kept at the position of block_.
    mutable std::atomic<generator *> exposed_generator_{nullptr};
    detail::clhep_block block_;
    int luxury_ = 3;
};

} // namespace clhep
} // namespace ranluxpp

#endif
