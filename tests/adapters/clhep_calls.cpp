// One random sequence of calls on each of CLHEP's classes and on ours. Debian's CLHEP has only
// RanluxEngine. Built against CLHEP 2.4.7.1 or Geant4's copy of it, this tests both.
#include <ranluxpp/clhep.hpp>

#include <CLHEP/Random/RanluxEngine.h>
#if __has_include(<CLHEP/Random/RanluxppEngine.h>)
#include <CLHEP/Random/RanluxppEngine.h>
#define CLHEP_HAS_RANLUXPP
#endif

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>

#include "arguments.hpp"
#include "check.h"

namespace {

using CLHEP::HepRandomEngine;

std::string text(const HepRandomEngine &engine) {
    std::ostringstream out;
    out << engine;
    return out.str();
}

std::string contents(const char *path) {
    std::ifstream in(path);
    return {std::istreambuf_iterator<char>(in), {}};
}

std::string shown(const HepRandomEngine &engine) {
    std::ostringstream out;
    std::streambuf *const screen = std::cout.rdbuf(out.rdbuf());
    engine.showStatus();
    std::cout.rdbuf(screen);
    return out.str();
}

template <class Engine> bool stays_in_range(Engine engine) {
    double numbers[24];
    engine.flatArray(24, numbers);
    return std::all_of(numbers, numbers + 24, [](double x) { return x >= 0 && x < 1; });
}

// RanluxEngine's state as CLHEP wrote it before 2005.
std::string with_fractions(const std::vector<unsigned long> &state, long seed) {
    std::ostringstream out;
    out.precision(20);
    out << seed << '\n';
    for (std::size_t index = 1; index < state.size(); ++index) {
        const auto field = static_cast<double>(static_cast<long>(state[index]));
        out << (index <= 24 || index == 27 ? std::ldexp(field, -24) : field) << ' ';
    }
    return out.str();
}

template <class Ours, class Theirs> class Comparison {
public:
    void run(int calls) {
        static_assert(Ours::VECTOR_STATE_SIZE == Theirs::VECTOR_STATE_SIZE);
        CHECK(Ours::engineName() == Theirs::engineName() && Ours::beginTag() == Theirs::beginTag());
        // More than the 215 rows of CLHEP's table of seeds.
        for (int made = 0; made < 450; ++made) {
            ours_.emplace();
            theirs_.emplace(ours_->getSeed());
            compare();
        }
        for (int call = 0; call < calls; ++call) {
            const int kind = any_.below(8);
            kind == 0 ? construct() : kind == 1 ? seed() : kind == 2 ? restore() : draw();
            compare();
        }
        std::printf("%s: %d calls agree, and %d seeds leave [0, 1) and are refused\n",
                    Ours::engineName().c_str(), calls - refusals_, refusals_);
        CHECK((refusals_ > 0) == is_classic);
    }

private:
    static constexpr bool is_classic = Ours::VECTOR_STATE_SIZE == 31;

    void compare() {
        CHECK(ours_->put() == theirs_->put());
        CHECK(ours_->getSeed() == theirs_->getSeed() && ours_->name() == theirs_->name());
        if constexpr (is_classic) CHECK(ours_->getLuxury() == theirs_->getLuxury());
        if (any_.below(10) > 0) return;
        CHECK(text(*ours_) == text(*theirs_) && shown(*ours_) == shown(*theirs_));
    }

    // The call may be refused only where CLHEP leaves [0, 1), and must then change nothing.
    template <class Call> bool start(Call call) {
        std::optional<Theirs> trial = theirs_;
        call(trial);
        if (!stays_in_range(*trial)) {
            std::optional<Ours> refused = ours_;
            CHECK(throws("outside [0, 1)", [&] { call(refused); }));
            CHECK(!refused || refused->put() == ours_->put());
            ++refusals_;
            return false;
        }
        call(ours_);
        call(theirs_);
        return true;
    }

    // Where RanluxEngine's list begins with a zero, CLHEP reads memory that it never wrote.
    long listed_seed() {
        const auto seed = static_cast<long>(any_.bits());
        return is_classic && seed == 0 ? 1 : seed;
    }

    int luxury() {
        const int choices[] = {any_.below(5), any_.below(60) - 5, any_.below(3000), -1};
        return any_.below(100) == 0 ? 65500 + any_.below(100) : choices[any_.below(4)];
    }

    void construct() {
        const long seed = listed_seed();
        if (any_.below(3) == 0) {
            start([&](auto &engine) { engine.emplace(seed); });
        } else if (any_.below(3) == 0) {
            const Ours copy = *ours_;
            ours_->flat();
            *ours_ = copy;
        } else if constexpr (is_classic) {
            const int level = luxury(), row = static_cast<int>(any_.bits());
            const int column = static_cast<int>(any_.bits());
            const bool is_tabled = any_.below(2) == 0;
            start([&](auto &engine) {
                is_tabled ? engine.emplace(row, column, level) : engine.emplace(seed, level);
            });
        }
    }

    void seed() {
        const int level = luxury(), way = any_.below(6);
        const auto seed = static_cast<long>(any_.bits());
        if (way == 0) start([&](auto &engine) { engine->setSeed(seed); });
        if (way == 1) start([&](auto &engine) { engine->setSeed(seed, level); });
        if (way == 2 && is_classic) start([&](auto &engine) { engine->setSeeds(nullptr, level); });
        if (way < 3) return;
        for (long &listed : list_) listed = listed_seed();
        list_[1 + any_.below(way == 3 ? 29 : 3)] = 0;
        if (start([&](auto &engine) { engine->setSeeds(list_, level); })) {
            CHECK(ours_->getSeeds() == theirs_->getSeeds());
        }
    }

    void draw() {
        const int count = any_.length();
        const auto each = [&](auto number) {
            for (int i = 0; i < count % 300; ++i) CHECK(number(*ours_) == number(*theirs_));
        };
        switch (any_.below(6)) {
        case 0: return each([](HepRandomEngine &engine) { return engine.flat(); });
        case 1: return each([](HepRandomEngine &engine) { return static_cast<double>(engine); });
        case 2: return each([](HepRandomEngine &engine) { return static_cast<float>(engine); });
        case 3: return each([](HepRandomEngine &engine) { return static_cast<unsigned>(engine); });
        case 4:
            if constexpr (!is_classic) {
                // From 12 * 2^31 on, CLHEP's own skip goes astray.
                const std::uint64_t far = any_.bits() % (12ull << 30);
                const std::uint64_t distance = count % 2 ? far : far % 30;
                ours_->skip(distance);
                return theirs_->skip(distance);
            }
            [[fallthrough]];
        default:
            std::vector<double> a(static_cast<std::size_t>(count)), b = a;
            ours_->flatArray(count - 1, a.data());
            theirs_->flatArray(count - 1, b.data());
            CHECK(a == b);
        }
    }

    // Both go back to where they stand now, from a form that one of them wrote.
    void restore() {
        std::vector<unsigned long> state = theirs_->put();
        // CLHEP cannot read the negative entries that it writes.
        const auto is_negative = [](unsigned long entry) { return entry >> 32 != 0; };
        if (is_classic && std::any_of(&state[1], &state[25], is_negative)) return;
        const std::string trailer = any_.below(2) ? "" : "17 events\nwere made\n";
        std::string stream = text(*theirs_);
        theirs_->saveStatus("calls.status");
        std::string status = contents("calls.status");
        ours_->saveStatus("ours.status");
        CHECK(status == contents("ours.status"));
        if (is_classic && any_.below(4) == 0) {
            status = with_fractions(state, any_.below(1000));
            stream = "RanluxEngine-begin\n" + status + "RanluxEngine-end\n";
        }
        std::ofstream("calls.status") << status << trailer;
        if (is_classic && any_.below(2) == 0) state[0] |= any_.bits() << 32;

        const int way = any_.below(6);
        const auto go_back = [&](auto &engine) {
            engine->flat();
            std::istringstream in(stream + trailer + "end");
            std::string word;
            if (way == 0) CHECK(engine->get(state));
            if (way == 1) CHECK(engine->getState(state));
            if (way == 2) engine->restoreStatus("calls.status");
            if (way == 3) in >> *engine;
            if (way == 4) engine->getState(in >> word);
            if (way == 5) engine.emplace(in);
            CHECK(in >> word);
            return word;
        };
        CHECK(go_back(ours_) == go_back(theirs_));
    }

    Arguments any_;
    std::optional<Ours> ours_;
    std::optional<Theirs> theirs_;
    long list_[30] = {};
    int refusals_ = 0;
};

// Default engines of both classes take their turns in one sequence, which no other engine has entered.
template <class Ours, class Theirs> void default_engines_share_a_count(Theirs (*wanted)(int turn)) {
    for (int turn = 0; turn < 200; ++turn) {
        CHECK((turn % 3 == 1 ? Ours().put() : Theirs().put()) == wanted(turn).put());
    }
}

} // namespace

int main(int count, char **arguments) {
    const int calls = count > 1 ? std::atoi(arguments[1]) : 4000;
    default_engines_share_a_count<ranluxpp::clhep::RanluxEngine, CLHEP::RanluxEngine>(
        [](int turn) { return CLHEP::RanluxEngine(turn, 0, 3); });
    Comparison<ranluxpp::clhep::RanluxEngine, CLHEP::RanluxEngine>().run(calls);
#ifdef CLHEP_HAS_RANLUXPP
    default_engines_share_a_count<ranluxpp::clhep::RanluxppEngine, CLHEP::RanluxppEngine>(
        [](int turn) { return CLHEP::RanluxppEngine(turn + 1); });
    Comparison<ranluxpp::clhep::RanluxppEngine, CLHEP::RanluxppEngine>().run(calls);
#else
    puts("SKIPPED: this CLHEP has no RanluxppEngine to compare with");
#endif
}
