// Installs an engine of ranluxpp/clhep.hpp in a Geant4 application, for Geant4 11 and later.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     auto *runManager = G4RunManagerFactory::CreateRunManager();
//     ranluxpp::geant4::install(runManager, new ranluxpp::clhep::RanluxppEngine(seed));
#ifndef RANLUXPP_GEANT4_HPP
#define RANLUXPP_GEANT4_HPP

#include <ranluxpp/clhep.hpp>

#if RANLUXPP_DETAIL_CXX17

#include <CLHEP/Random/RanluxEngine.h>
#include <CLHEP/Random/RanluxppEngine.h>
#include <G4MTRunManager.hh>
#include <G4StateManager.hh>
#include <G4TaskRunManager.hh>
#include <G4UserTaskThreadInitialization.hh>
#include <G4UserWorkerThreadInitialization.hh>
#include <Randomize.hh>
#if __has_include(<G4UserSubEvtThreadInitialization.hh>)
#include <G4SubEvtRunManager.hh>
#include <G4UserSubEvtThreadInitialization.hh>
#endif

#include <memory>
#include <typeinfo>

namespace ranluxpp {
namespace detail {

// Geant4 finds a worker's engine, and its luxury level, by dynamic_cast to CLHEP's classes. So it
// is shown CLHEP's engine at those two moments, and each worker gets ours in place of the one that
// Geant4 makes. All other work is left to the initialization that the manager would have used.
class geant4_workers final : public G4UserWorkerThreadInitialization {
public:
    explicit geant4_workers(G4UserWorkerThreadInitialization *usual) : usual_(usual) {}

    G4Thread *CreateAndStartWorker(G4WorkerThread *context) override {
        return usual_->CreateAndStartWorker(context);
    }
    void JoinWorker(G4Thread *thread) override { usual_->JoinWorker(thread); }

    void SetupRNGEngine(const CLHEP::HepRandomEngine *master) const override {
        const auto original = original_of(master);
        usual_->SetupRNGEngine(original ? original.get() : master);
        if (!original) return;
        const CLHEP::HepRandomEngine &made = *G4Random::getTheEngine();
        if (typeid(made) == typeid(CLHEP::RanluxEngine)) take_over<clhep::RanluxEngine>(made);
        if (typeid(made) == typeid(CLHEP::RanluxppEngine)) take_over<clhep::RanluxppEngine>(made);
    }

    G4WorkerRunManager *CreateWorkerRunManager() const override {
        CLHEP::HepRandomEngine *const engine = G4Random::getTheEngine();
        const auto original = original_of(engine);
        if (original) G4Random::setTheEngine(original.get());
        G4WorkerRunManager *const manager = usual_->CreateWorkerRunManager();
        if (original && G4Random::getTheEngine() == original.get()) G4Random::setTheEngine(engine);
        return manager;
    }

private:
    // CLHEP's engine of the same class and level, or null if `engine` is not ours.
    static std::unique_ptr<CLHEP::HepRandomEngine>
    original_of(const CLHEP::HepRandomEngine *engine) {
        if (const auto *ranlux = dynamic_cast<const clhep::RanluxEngine *>(engine)) {
            return std::make_unique<CLHEP::RanluxEngine>(1, ranlux->getLuxury());
        }
        if (!dynamic_cast<const clhep::RanluxppEngine *>(engine)) return nullptr;
        return std::make_unique<CLHEP::RanluxppEngine>(1);
    }

    // As Geant4's own engines do, the new one lasts until the program ends.
    template <class Engine> static void take_over(const CLHEP::HepRandomEngine &made) {
        auto *const ours = new Engine(made.getSeed());
        if (!ours->get(made.put())) fail(RANLUXPP_ERROR_STATE, "a worker's engine is not valid");
        G4Random::setTheEngine(ours);
    }

    std::unique_ptr<G4UserWorkerThreadInitialization> usual_;
};

// A manager notes the engine that seeds the events when it is constructed, in a member that is
// private before Geant4 11.3. G4TaskRunManager has a second one of the same name. An explicit
// instantiation may name a private member, and hands it to the function that it defines.
//
// A program may have each explicit instantiation only once, so every source file gets its own.
namespace {

inline void set_master_engine(G4MTRunManager &, CLHEP::HepRandomEngine *);
inline void set_master_engine(G4TaskRunManager &, CLHEP::HepRandomEngine *);

template <class Manager, CLHEP::HepRandomEngine *Manager::*member> struct geant4_master {
    friend void set_master_engine(Manager &manager, CLHEP::HepRandomEngine *engine) {
        manager.*member = engine;
    }
};
template struct geant4_master<G4MTRunManager, &G4MTRunManager::masterRNGEngine>;
template struct geant4_master<G4TaskRunManager, &G4TaskRunManager::masterRNGEngine>;

} // namespace

inline G4UserWorkerThreadInitialization *usual_workers(G4MTRunManager &manager) {
    // The manager deletes only the object that it was given last, so this one changes owners.
    if (const auto *own = manager.GetUserWorkerThreadInitialization()) {
        return const_cast<G4UserWorkerThreadInitialization *>(own);
    }
#if __has_include(<G4UserSubEvtThreadInitialization.hh>)
    if (dynamic_cast<G4SubEvtRunManager *>(&manager)) return new G4UserSubEvtThreadInitialization;
#endif
    if (dynamic_cast<G4TaskRunManager *>(&manager)) return new G4UserTaskThreadInitialization;
    return new G4UserWorkerThreadInitialization;
}

} // namespace detail

namespace geant4 {

// Makes `engine` the application's engine, and gives each worker thread one of the same class.
// The events are those that CLHEP's engine gives when it is set before the manager is made.
//
// Call this before the manager's Initialize(), and after any SetUserInitialization() with a thread
// initialization of your own. As with G4Random::setTheEngine(), the engine is never deleted.
static inline void install(G4RunManager *manager, CLHEP::HepRandomEngine *engine) {
    if (!manager || !engine) detail::fail(RANLUXPP_ERROR_NULL, "the manager or the engine is null");
    if (auto *const threaded = dynamic_cast<G4MTRunManager *>(manager)) {
        if (G4StateManager::GetStateManager()->GetCurrentState() != G4State_PreInit) {
            detail::fail(RANLUXPP_ERROR_STATE,
                         "the workers have their engines already: call ranluxpp::geant4::install "
                         "before the run manager is initialized");
        }
        threaded->SetUserInitialization(
            new detail::geant4_workers(detail::usual_workers(*threaded)));
        detail::set_master_engine(*threaded, engine);
    }
    if (auto *const tasking = dynamic_cast<G4TaskRunManager *>(manager)) {
        detail::set_master_engine(*tasking, engine);
        const auto *const ranlux = dynamic_cast<const clhep::RanluxEngine *>(engine);
        if (ranlux && ranlux->getLuxury() != 3) {
            G4Exception("ranluxpp::geant4::install", "ranluxpp001", JustWarning,
                        "The tasking run manager runs every event at luxury level 3, as it does "
                        "with CLHEP's RanluxEngine. G4MTRunManager keeps the level.");
        }
    }
    G4Random::setTheEngine(engine);
}

} // namespace geant4
} // namespace ranluxpp

#endif
#endif
