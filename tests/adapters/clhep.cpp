// ranluxpp/clhep.hpp: recorded values, what it adds to CLHEP's classes, and what it refuses.
#include <ranluxpp/clhep.hpp>

#include <CLHEP/Random/RandFlat.h>
#include <CLHEP/Random/RandGaussQ.h>
#include <CLHEP/Random/Random.h>

#include <fstream>
#include <iterator>
#include <sstream>

#include "check.h"

namespace {

using CLHEP::HepRandomEngine;
using ranluxpp::clhep::RanluxEngine;
using ranluxpp::clhep::RanluxppEngine;

void check_same_numbers(HepRandomEngine &first, HepRandomEngine &second) {
    for (int i = 0; i < 301; ++i) CHECK(first.flat() == second.flat());
    std::vector<double> a(100), b(100);
    first.flatArray(100, a.data());
    second.flatArray(100, b.data());
    CHECK(a == b);
    for (int i = 0; i < 30; ++i) {
        CHECK(static_cast<unsigned>(first) == static_cast<unsigned>(second));
        CHECK(static_cast<float>(first) == static_cast<float>(second));
        CHECK(CLHEP::RandGaussQ::shoot(&first) == CLHEP::RandGaussQ::shoot(&second));
    }
}

std::string text(const HepRandomEngine &engine) {
    std::ostringstream out;
    out << engine;
    return out.str();
}

std::string contents(const std::string &path) {
    std::ifstream in(path);
    return {std::istreambuf_iterator<char>(in), {}};
}

void check_states_pass(HepRandomEngine &from, HepRandomEngine &to) {
    from.flat();
    from.saveStatus("clhep.state");
    to.restoreStatus("clhep.state");
    check_same_numbers(from, to);

    from.flat();
    CHECK(to.get(from.put()));
    check_same_numbers(from, to);

    from.flat();
    std::istringstream in(text(from) + "end");
    std::string rest;
    CHECK(in >> to >> rest && rest == "end");
    check_same_numbers(from, to);
}

// CLHEP printed these numbers.
void ranlux_takes_clheps_seeds() {
    CHECK(RanluxEngine(3000000000).flat() == 0.74924165010452271);
    CHECK(RanluxEngine(1700000000123).flat() == 0.8249847888946533);
    CHECK(RanluxEngine(-1).flat() == 0.52652144432067871);

    // Geant4's `/random/setSeeds 0 456`, and then its seeds for an event.
    RanluxEngine engine(9, 4);
    const long empty[] = {0, 456, 0}, seeds[] = {11, 22, 0};
    engine.setSeeds(empty, -1);
    CHECK(engine.flat() == 0.99999994039535522 && engine.getSeeds()[1] == 456);
    engine.setSeeds(seeds, -1);
    CHECK(engine.getLuxury() == 4 && engine.put()[29] == 4 && engine.put()[30] == 199);

    engine.setSeed(-1, 3);
    CHECK(engine.flat() == 0.054105103015899658);

    // CLHEP writes a negative entry, but only we read it back.
    RanluxEngine negative(-1);
    CHECK(engine.get(negative.put()));
    check_same_numbers(engine, negative);
}

void an_old_id_and_text_after_the_state_load_everywhere() {
    RanluxEngine saved(7), restored(1);
    std::vector<unsigned long> state = saved.put();
    state[0] = 7235716037899608736;
    {
        std::ofstream file("clhep.state");
        file << "Uvec\n";
        for (unsigned long number : state) file << number << '\n';
        file << "saved after event 17\n";
    }
    restored.restoreStatus("clhep.state");
    CHECK(restored.put() == saved.put() && restored.get(state));
    CHECK(ranluxpp::generator::load("clhep.state") == saved.as_generator());
}

void a_held_generator_follows_the_engine() {
    ranluxpp::generator twin("clhep-ranlux", 5, 4);
    RanluxEngine engine(twin);
    const ranluxpp::generator &held = engine.as_generator();
    std::vector<double> numbers(500);
    CHECK(engine.flat() == twin.next_f64() && held == twin);
    engine.flatArray(500, numbers.data());
    CHECK(static_cast<unsigned>(engine) > 0);
    twin.skip(RANLUXPP_F64, 501);
    CHECK(held == twin && engine.flat() == twin.next_f64());
    engine = RanluxEngine(6, 2);
    CHECK(held == ranluxpp::generator("clhep-ranlux", 6, 2));
}

void ranluxpp_has_clheps_default_file() {
    RanluxppEngine first, second, restored(9);
    CHECK(first.getSeed() == 1 && second.getSeed() == 2);
    std::remove("Ranluxpp.conf");
    first.saveStatus("Ranlux.conf");
    CHECK(throws("Ranluxpp.conf", [&] { restored.restoreStatus(); }));
    restored.restoreStatus("Ranlux.conf");
    CHECK(restored.put() == first.put());
    second.saveStatus();
    restored.restoreStatus();
    CHECK(restored.put() == second.put() && contents("Ranluxpp.conf") == text(second));
}

// Not every CLHEP has a RanluxppEngine, so this file, which one saved, stands in for it.
void ranluxpp_matches_a_recorded_state() {
    const long seed = 12345;
    const std::string recorded = DATA_DIR "/states/clhep-ranluxpp.clhep.after-1001.txt";
    RanluxppEngine drawn(seed), skipped(1), restored(1);
    for (int i = 0; i < 1001; ++i) drawn.flat();
    CHECK(text(drawn) == contents(recorded));
    drawn.saveStatus("clhep.state");
    CHECK(contents("clhep.state") == contents(recorded));

    const long seeds[] = {seed, 99, 0};
    skipped.setSeeds(seeds, -1);
    skipped.skip(1001);
    CHECK(text(skipped) == text(drawn));
    restored.restoreStatus(recorded.c_str());
    check_same_numbers(restored, drawn);
    check_states_pass(drawn, skipped);
}

void ranluxpp_takes_every_seed_and_keyed_streams() {
    RanluxppEngine zero(0);
    CHECK(static_cast<unsigned>(zero) == 1 && static_cast<unsigned>(zero) == 0);
    for (int i = 0; i < 30; ++i) CHECK(zero.flat() > 0);
    CHECK(RanluxppEngine(-1).as_generator() == ranluxpp::generator("clhep-ranluxpp", UINT64_MAX));

    auto stream = zero.as_generator().descendant({4, 2});
    RanluxppEngine keyed(stream);
    CHECK(keyed.flat() == stream.next_f64());
    const auto word = static_cast<std::uint64_t>(stream.next_f64() * 0x1p48);
    CHECK(static_cast<unsigned>(keyed) == (word & 0xffffffff));
}

template <class Engine> void serves_as_the_global_engine() {
    Engine engine(5), twin(1);
    HepRandomEngine *const previous = CLHEP::HepRandom::getTheEngine();
    CLHEP::HepRandom::setTheEngine(&engine);
    CLHEP::HepRandom::setTheSeed(77);
    twin.setSeed(77);
    for (int i = 0; i < 300; ++i) CHECK(CLHEP::RandFlat::shoot() == twin.flat());
    CLHEP::HepRandom::saveEngineStatus("clhep.state");
    CLHEP::RandFlat::shoot();
    CLHEP::HepRandom::restoreEngineStatus("clhep.state");
    CHECK(CLHEP::RandFlat::shoot() == twin.flat());
    CLHEP::HepRandom::setTheEngine(previous);

    Engine assigned(2);
    {
        const Engine copy(engine);
        assigned = copy;
    }
    CHECK(assigned.getSeeds()[0] == 77);
    check_same_numbers(assigned, twin);
}

void refusals_change_nothing() {
    RanluxEngine engine(3), twin(3);
    const RanluxppEngine other(3);
    const long negative[] = {-16777215, -16777215, 0};
    other.saveStatus("clhep.state");

    CHECK(throws("absent.state", [&] { engine.restoreStatus("absent.state"); }));
    CHECK(throws("clhep-ranluxpp", [&] { engine.restoreStatus("clhep.state"); }));
    CHECK(throws("absent/a.state", [&] { engine.saveStatus("absent/a.state"); }));
    CHECK(throws("-16777215", [&] { engine.setSeeds(negative, 4); }));
    CHECK(engine.getLuxury() == 3 && engine.getSeed() == 3);
    for (std::size_t field : {1u, 25u, 26u, 27u, 28u, 30u}) {
        std::vector<unsigned long> state = twin.put();
        state[field] = field == 30 ? 1ul << 31 : 1ul << 24;
        CHECK(!engine.get(state));
    }
    CHECK(!engine.get(other.put()) && !engine.get(std::vector<unsigned long>()));
    for (const std::string &bad : {text(other), text(twin).substr(0, 100)}) {
        std::istringstream in(bad);
        CHECK(!(in >> engine));
        in = std::istringstream(bad);
        CHECK(throws("no state", [&] { RanluxEngine{in}; }));
    }
    engine.flatArray(-1, nullptr);
    check_same_numbers(engine, twin);
}

} // namespace

int main() {
    ranlux_takes_clheps_seeds();
    an_old_id_and_text_after_the_state_load_everywhere();
    a_held_generator_follows_the_engine();
    ranluxpp_has_clheps_default_file();
    ranluxpp_matches_a_recorded_state();
    ranluxpp_takes_every_seed_and_keyed_streams();
    serves_as_the_global_engine<RanluxEngine>();
    serves_as_the_global_engine<RanluxppEngine>();
    refusals_change_nothing();
}
