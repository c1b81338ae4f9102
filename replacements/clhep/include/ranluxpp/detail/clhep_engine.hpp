// What the two classes of ranluxpp/clhep.hpp share.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_CLHEP_ENGINE_HPP
#define RANLUXPP_DETAIL_CLHEP_ENGINE_HPP

#include <ranluxpp.hpp>
#include <ranluxpp/detail/clhep.h>

#include <CLHEP/Random/RandomEngine.h>

#include <atomic>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace ranluxpp {
namespace detail {

// What put() returns: the engine's id, and then its state.
using clhep_vector = std::vector<unsigned long>;

inline clhep_vector to_clhep_vector(const generator &source) {
    const auto numbers = numbers_in(source.encode("clhep"));
    return clhep_vector(numbers.begin(), numbers.end());
}

// Remembers the seeds as CLHEP does, and has the steps of reading and writing a state.
class clhep_engine : public CLHEP::HepRandomEngine {
protected:
    clhep_engine() {
        theSeeds = own_seeds_;
        own_seeds_[0] = theSeed;
    }
    clhep_engine(const clhep_engine &other) : HepRandomEngine() { *this = other; }
    clhep_engine &operator=(const clhep_engine &other) {
        remember_seed(other.theSeed);
        remember_list(other.theSeeds == other.own_seeds_ ? nullptr : other.theSeeds);
        return *this;
    }

    void remember_seed(long seed) { theSeed = own_seeds_[0] = seed; }

    // getSeeds() returns the very pointer that setSeeds was given. Without one, it has the seed.
    void remember_list(const long *seeds) { theSeeds = seeds ? seeds : own_seeds_; }

    // CLHEP reports a state that it cannot take in this way, and keeps the one that it has.
    bool accept(const std::string &problem) const {
        if (!problem.empty()) std::cerr << name() << ": state unchanged: " << problem << '\n';
        return problem.empty();
    }
    std::istream &accept(std::istream &in, const std::string &problem) const {
        if (!accept(problem)) in.setstate(std::ios_base::badbit);
        return in;
    }

    // A constructor has no state to keep.
    static void require_read(const std::istream &in, const std::string &engine) {
        if (!in) fail(RANLUXPP_ERROR_STATE, "the stream holds no state of a " + engine);
    }

    // These return what is wrong, or else an empty string.
    static std::string expect(std::istream &in, const std::string &word) {
        const std::string found = next_word(in);
        return found == word ? "" : "expected '" + word + "', but found '" + found + "'";
    }
    static std::string check_size(const clhep_vector &state, std::size_t size) {
        if (state.size() == size) return "";
        return "found " + std::to_string(state.size()) + " numbers, but a state has " +
               std::to_string(size);
    }

    static std::string next_word(std::istream &in) {
        std::string word;
        in >> std::ws;
        in.width(64);
        in >> word;
        return word;
    }

    // The result is shorter if the stream fails.
    static clhep_vector read_vector(std::istream &in, std::size_t size) {
        clhep_vector state;
        for (unsigned long number; state.size() < size && in >> number;) state.push_back(number);
        return state;
    }

    static std::ostream &write_vector(std::ostream &out, const clhep_vector &state) {
        for (unsigned long number : state) out << number << '\n';
        return out;
    }

private:
    long own_seeds_[2] = {};
};

} // namespace detail
} // namespace ranluxpp

#endif
